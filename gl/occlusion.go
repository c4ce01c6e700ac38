package gl

import (
	"math"
	"sync/atomic"
)

// A queryObject is an occlusion query.
type queryObject struct {
	name   uint32
	passed *atomic.Uint64 // new at each BeginQuery, since queued draws may still count in the last
}

// GenQueries fills ids with names that are not in use. An occlusion query counts the samples that pass
// the depth test, which tells a program whether something is hidden.
func (c *Context) GenQueries(ids []uint32) {
	if c.inBlock {
		c.reject(insideBlock, "GenQueries", sliceLength(len(ids)))
		return
	}
	for i := range ids {
		ids[i] = c.queries.reserve(1)
	}
}

// DeleteQueries frees the queries' names, and ends one that is active. Names that are not in use are
// ignored.
func (c *Context) DeleteQueries(ids []uint32) {
	if c.inBlock {
		c.reject(insideBlock, "DeleteQueries", sliceLength(len(ids)))
		return
	}
	for _, id := range ids {
		if c.queries.get(id) == c.activeQuery {
			change(c, dirtyState, &c.activeQuery, nil)
		}
		c.queries.release(id, 1)
	}
}

// IsQuery reports whether a query has this name. A name gets its query when that is first begun.
func (c *Context) IsQuery(id uint32) bool {
	if c.inBlock {
		c.reject(insideBlock, "IsQuery", id)
		return false
	}
	return c.queries.get(id) != nil
}

var unknownQueryTarget = badEnum("the target must be SAMPLES_PASSED")

// BeginQuery starts a query from 0. The target is SAMPLES_PASSED, and one query at a time may be
// active. A multisampled pixel counts as four samples, and clears and blits do not count.
func (c *Context) BeginQuery(target Enum, id uint32) {
	switch {
	case c.recording:
		c.record(func(c *Context) { c.BeginQuery(target, id) })
	case c.inBlock || target != SAMPLES_PASSED:
		c.reject(unknownQueryTarget, "BeginQuery", target, id)
	case id == 0:
		c.reject(badOperation("no query has the name 0"), "BeginQuery", target, id)
	case c.activeQuery != nil:
		c.reject(badOperation("another query is active"), "BeginQuery", target, id)
	default:
		q := c.queries.get(id)
		if q == nil {
			q = &queryObject{name: id}
			c.queries.put(id, q)
		}
		if q.passed == nil || c.shadowPass == nil {
			q.passed = new(atomic.Uint64)
		}
		change(c, dirtyState, &c.activeQuery, q)
	}
}

// EndQuery ends the active query. [Context.GetQueryObjectuiv] then gives its count.
func (c *Context) EndQuery(target Enum) {
	switch {
	case c.recording:
		c.record(func(c *Context) { c.EndQuery(target) })
	case c.inBlock || target != SAMPLES_PASSED:
		c.reject(unknownQueryTarget, "EndQuery", target)
	case c.activeQuery == nil:
		c.reject(badOperation("no query is active"), "EndQuery", target)
	default:
		change(c, dirtyState, &c.activeQuery, nil)
	}
}

// GetQueryiv reads CURRENT_QUERY, which is the name of the active query or 0, or QUERY_COUNTER_BITS.
func (c *Context) GetQueryiv(target, pname Enum, params []int) {
	var a answer
	switch {
	case target != SAMPLES_PASSED:
		a.fault = unknownQueryTarget
	case pname == QUERY_COUNTER_BITS:
		a = numbers(64)
	case pname == CURRENT_QUERY && c.activeQuery == nil:
		a = numbers(0)
	case pname == CURRENT_QUERY:
		a = numbers(c.activeQuery.name)
	}
	if f := c.giveIntegers(&a, params); f.failed() {
		c.reject(f, "GetQueryiv", target, pname, sliceLength(len(params)))
	}
}

// GetQueryObjectuiv reads QUERY_RESULT, which finishes drawing, or QUERY_RESULT_AVAILABLE, which is
// always TRUE. A count that is too large gives the largest value.
func (c *Context) GetQueryObjectuiv(id uint32, pname Enum, params []uint32) {
	a := c.queryResult(id, pname, math.MaxUint32)
	if f := give(c, &a, params, func(x float64) uint32 { return uint32(x) }); f.failed() {
		c.reject(f, "GetQueryObjectuiv", id, pname, sliceLength(len(params)))
	}
}

// GetQueryObjectiv is [Context.GetQueryObjectuiv] for counts up to math.MaxInt32.
func (c *Context) GetQueryObjectiv(id uint32, pname Enum, params []int) {
	a := c.queryResult(id, pname, math.MaxInt32)
	if f := c.giveIntegers(&a, params); f.failed() {
		c.reject(f, "GetQueryObjectiv", id, pname, sliceLength(len(params)))
	}
}

func (c *Context) queryResult(id uint32, pname Enum, largest uint64) answer {
	switch q := c.queries.get(id); {
	case q == nil || q == c.activeQuery:
		return answer{fault: badOperation("it must be a query that has been begun and ended")}
	case pname == QUERY_RESULT_AVAILABLE:
		return truths(true)
	case pname == QUERY_RESULT:
		c.flushQueue()
		return numbers(uint32(min(q.passed.Load(), largest)))
	}
	return answer{}
}
