package mesa

import (
	"fmt"

	"github.com/limn/limn/bench/internal/scene"
)

// Mesa has no PHONG, so it gets the lighting equation in GLSL. The shader is written for the scene
// at hand, as an expert's would be: no loop, no test of a light's kind, and whatever is constant
// taken ready-made from OpenGL's derived state. The linker drops the position if no light uses it.

const vertexShader = `#version 120
varying vec3 normal, position;
void main() {
	normal = gl_NormalMatrix * gl_Normal;
	position = vec3(gl_ModelViewMatrix * gl_Vertex);
	gl_Position = ftransform();
}`

const fragmentShader = `#version 120
varying vec3 normal, position;
void main() {
	vec3 N = normalize(normal), L, H, color = gl_FrontLightModelProduct.sceneColor.rgb;
	float strength, range, facing;
	%s
	gl_FragColor = vec4(color, gl_FrontMaterial.diffuse.a);
}`

// Each of these is a format for the light's number and the three coordinates of its axis.
const (
	directional = `
	L = vec3(%[2]g, %[3]g, %[4]g);
	H = gl_LightSource[%[1]d].halfVector.xyz;
	strength = 1.0;`

	point = `
	L = gl_LightSource[%[1]d].position.xyz - position;
	range = length(L);
	L /= range;
	H = normalize(L + vec3(0, 0, 1));
	strength = 1.0 / (1.0 + gl_LightSource[%[1]d].linearAttenuation * range);`

	spot = point + `
	facing = -dot(L, vec3(%[2]g, %[3]g, %[4]g));
	strength *= facing < gl_LightSource[%[1]d].spotCosCutoff ? 0.0 : pow(facing, gl_LightSource[%[1]d].spotExponent);`

	reflection = `
	facing = dot(N, L);
	color += (facing > 0.0 ? strength : 0.0) * (gl_FrontLightProduct[%[1]d].diffuse.rgb * facing +
		gl_FrontLightProduct[%[1]d].specular.rgb * pow(max(dot(N, H), 0.0), gl_FrontMaterial.shininess));`
)

var incidence = map[scene.Kind]string{scene.Directional: directional, scene.Point: point, scene.Spot: spot}

// phongShaders returns the shaders for a scene that has no texture.
func phongShaders(s *scene.Scene) (vertex, fragment string) {
	terms := ""
	for i, lamp := range scene.Lamps[:s.Lights] {
		axis := lamp.Axis()
		terms += fmt.Sprintf(incidence[lamp.Kind]+reflection, i, axis.X, axis.Y, axis.Z)
	}
	return vertexShader, fmt.Sprintf(fragmentShader, terms)
}
