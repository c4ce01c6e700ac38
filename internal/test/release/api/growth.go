package api

import (
	"fmt"
	"go/types"
	"reflect"
	"slices"
)

// losses describes how the internal types of one hook have changed other than by growing.
func losses(before, after []use) []string {
	c := comparison{seen: map[*types.Named]bool{}}
	for _, old := range before {
		name := old.named.Obj().Name()
		// If there is none, the signature has changed, which apidiff reports.
		if i := slices.IndexFunc(after, func(u use) bool { return u.named.Obj().Name() == name }); i >= 0 {
			c.compare(name, old.named, after[i].named, old.handedOut)
		}
	}
	return c.found
}

type comparison struct {
	found []string
	seen  map[*types.Named]bool
}

// compare wants a type to keep its kind, so that the same nil or constant can be passed for it. One
// that the caller is handed must also keep what can be reached through it.
func (c *comparison) compare(name string, before, after types.Type, handedOut bool) {
	if !sameKind(before, after) {
		c.found = append(c.found, fmt.Sprintf("%s changed from %s to %s", name, before.Underlying(), after.Underlying()))
		return
	}
	if !handedOut {
		return
	}
	if named, ok := types.Unalias(before).(*types.Named); ok {
		if c.seen[named] || !isInternalType(named) {
			return
		}
		c.seen[named] = true
	}
	switch old := before.Underlying().(type) {
	case *types.Signature:
		now := after.Underlying().(*types.Signature)
		for i := range old.Params().Len() {
			c.compare(name+"'s parameter", old.Params().At(i).Type(), now.Params().At(i).Type(), false)
		}
		for i := range old.Results().Len() {
			c.compare(name+"'s result", old.Results().At(i).Type(), now.Results().At(i).Type(), true)
		}
	case container:
		c.compare(name, old.Elem(), after.Underlying().(container).Elem(), true)
	}
	kept := members(after)
	for _, member := range members(before) {
		name := name + "." + member.Name()
		if i := slices.IndexFunc(kept, func(o types.Object) bool { return o.Name() == member.Name() }); i >= 0 {
			c.compare(name, member.Type(), kept[i].Type(), true)
		} else {
			c.found = append(c.found, name+" removed")
		}
	}
}

func isInternalType(t types.Type) bool {
	named, ok := types.Unalias(t).(*types.Named)
	return ok && named.Obj().Pkg() != nil && named.Obj().Pkg().Path() == anywhereInternal
}

// sameKind compares the outermost layer of two types. An internal integer type may widen, and an
// array may lengthen.
func sameKind(before, after types.Type) bool {
	_, wasNamed := types.Unalias(before).(*types.Named)
	if wasNamed && !isInternalType(before) {
		return types.Unalias(before).String() == types.Unalias(after).String()
	}
	switch old := before.Underlying().(type) {
	case *types.Basic:
		now, ok := after.Underlying().(*types.Basic)
		if !wasNamed || !ok {
			return types.Identical(before, after)
		}
		sizes := types.SizesFor("gc", "amd64")
		return old.Info() == now.Info() && sizes.Sizeof(old) <= sizes.Sizeof(now)
	case *types.Array:
		now, ok := after.Underlying().(*types.Array)
		return ok && old.Len() <= now.Len()
	case *types.Signature:
		now, ok := after.Underlying().(*types.Signature)
		return ok && old.Params().Len() == now.Params().Len() && old.Results().Len() == now.Results().Len()
	}
	return reflect.TypeOf(before.Underlying()) == reflect.TypeOf(after.Underlying())
}
