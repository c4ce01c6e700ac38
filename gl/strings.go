package gl

// GetString returns limn's VENDOR, RENDERER or VERSION, or its EXTENSIONS with spaces between them.
// For any other name it returns "".
func (c *Context) GetString(name Enum) string {
	text := ""
	switch name {
	case VENDOR, RENDERER:
		text = "limn"
	case VERSION:
		text = "1.5 limn"
	case EXTENSIONS:
		text = extensions
	}
	if c.inBlock || text == "" {
		c.reject(badEnum("the name must be VENDOR, RENDERER, VERSION or EXTENSIONS"), "GetString", name)
		return ""
	}
	return text
}
