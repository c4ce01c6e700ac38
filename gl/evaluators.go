package gl

func init() {
	declare(EVAL_BIT, 0, capability(AUTO_NORMAL, false))
	declare(EVAL_BIT, 0, capabilityRange(MAP1_COLOR_4, MAP1_VERTEX_4)...)
	declare(EVAL_BIT, 0, capabilityRange(MAP2_COLOR_4, MAP2_VERTEX_4)...)
}
