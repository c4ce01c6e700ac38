package geometry

import (
	"slices"

	"github.com/limn/limn/texture"
)

// recentStates remembers the last snapshots of the state. Sprites and text take turns among a few
// textures, and to go back to an earlier snapshot spares copying the state and making its passes again.
// Draws that share those are also shaded together.
type recentStates struct {
	textures [recentCount]*texture.Texture // to search by
	states   [recentCount]*preparedState
	shadings [recentCount]*shading
	count    int // that there have been
}

const recentCount = 32

// lasting reports whether the state has a texture, and a shading that holds whatever the lights and
// materials are.
func (s *settings) lasting() bool {
	return s.state.Shade.Texturing.Texture != nil && !s.state.perPixel && s.state.Feedback == nil
}

// remember notes the latest snapshots, which are new.
func (s *settings) remember() {
	if r := &s.recent; s.lasting() {
		i := r.count % recentCount
		r.textures[i], r.states[i], r.shadings[i] = s.state.Shade.Texturing.Texture, s.latest.state, s.latest.shading
		r.count++
	}
}

// recall makes earlier snapshots the latest, if they are of the present state.
func (s *settings) recall() bool {
	r, now, tries := &s.recent, &s.state, 4
	for n := r.count - 1; n >= max(r.count-recentCount, 0) && tries > 0 && s.lasting(); n-- {
		i := n % recentCount
		if r.textures[i] != now.Shade.Texturing.Texture {
			continue
		}
		if then := r.states[i]; then.State == now.State && slices.Equal(then.mappings, now.mappings) &&
			(!now.Lighting || r.shadings[i].draw.Separate == s.lights.equation.Model().SeparateSpecular) {
			s.latest.state, s.latest.shading = then, r.shadings[i]
			return true
		}
		tries--
	}
	return false
}
