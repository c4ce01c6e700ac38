// Package api holds a module to the API of its last release, by the rules that CONTRIBUTING.md
// gives under Compatibility. Package apidiff judges the public types. What this adds is about hooks:
// exported names whose signatures name an internal type.
package api

import (
	"fmt"
	"slices"

	"golang.org/x/exp/apidiff"
)

// Breaches compares two results of [Export], and describes each change that the rules forbid.
func Breaches(released, current []byte) ([]string, error) {
	before, err := read(released)
	if err != nil {
		return nil, fmt.Errorf("reading the released API: %w", err)
	}
	after, err := read(current)
	if err != nil {
		return nil, fmt.Errorf("reading the current API: %w", err)
	}

	var found []string
	for _, change := range apidiff.ModuleChanges(before, after).Changes {
		if !change.Compatible {
			found = append(found, change.Message)
		}
	}
	oldHooks := hooks(before)
	for name, uses := range hooks(after) {
		if oldHooks[name] == nil {
			found = append(found, fmt.Sprintf("%s: a new hook, which names the internal type %s", name, uses[0].named.Obj().Name()))
		}
		for _, loss := range losses(oldHooks[name], uses) {
			found = append(found, name+": "+loss)
		}
	}
	slices.Sort(found)
	return slices.Compact(found), nil
}
