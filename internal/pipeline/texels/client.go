package texels

import (
	"slices"
	"sync/atomic"
)

// A Client is a queue of draws that read images or draw into them. A queued draw must never see a
// later change. So a client finishes its own draws before it changes an image that they use, and
// moves the image to new memory if another client's do.
type Client struct {
	turn    *atomic.Uint64 // counts the times that the queue has been emptied
	finish  func()
	retired int // words that no store holds any longer, but that queued draws may
}

// maxRetired bounds a client's retired words.
const maxRetired = 8 << 20

// NewClient returns a client that calls finish when it needs its queued draws done. After that, it
// must be asked anew for the samplers and the volumes that later draws use.
func NewClient(finish func()) *Client { return &Client{turn: new(atomic.Uint64), finish: finish} }

// Done says that every queued draw has finished, and gives up all samplers and volumes.
func (c *Client) Done() {
	c.turn.Add(1)
	c.retired = 0
}

// A claim says that a client's draws use a slot. It lapses when that client is done.
type claim struct {
	of    *atomic.Uint64
	turn  uint64
	draws bool // into the slot; otherwise they sample it
}

func (k claim) lapsed() bool { return k.of.Load() != k.turn }

func (c *Client) newClaim(draws bool) claim { return claim{c.turn, c.turn.Load(), draws} }

func (c *Client) claim(s *slot, draws bool) {
	if k := c.newClaim(draws); !slices.Contains(s.claims, k) {
		s.claims = append(slices.DeleteFunc(s.claims, claim.lapsed), k)
	}
}

// uses reports whether the client's queued draws sample a slot, or draw into it.
func (c *Client) uses(s *slot, draws bool) bool { return slices.Contains(s.claims, c.newClaim(draws)) }

// othersUse is like uses, for all other clients.
func (c *Client) othersUse(s *slot, draws bool) bool {
	return slices.ContainsFunc(s.claims, func(k claim) bool { return k.of != c.turn && k.draws == draws && !k.lapsed() })
}

// await finishes the client's draws if they sample a slot, or if they draw into it.
func (c *Client) await(s *slot, draws bool) {
	if i := slices.Index(s.claims, c.newClaim(draws)); i >= 0 {
		s.claims = slices.Delete(s.claims, i, i+1)
		c.finish()
	}
}

// awaitAll finishes the client's draws if they use a slot at all. It is for changes between draws,
// when the client needs none of its other claims either.
func (c *Client) awaitAll(s *slot) {
	if c.uses(s, false) || c.uses(s, true) {
		c.finish()
		c.Done()
	}
}

// retire accounts for a slot that its image has left.
func (c *Client) retire(s *slot) {
	if c.uses(s, false) || c.uses(s, true) {
		if c.retired += s.size; c.retired > maxRetired {
			c.awaitAll(s)
		}
	}
}

func (s *slot) claimed() bool {
	return slices.ContainsFunc(s.claims, func(k claim) bool { return !k.lapsed() })
}
