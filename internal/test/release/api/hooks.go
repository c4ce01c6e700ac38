package api

import (
	"go/types"
	"slices"
	"strings"

	"golang.org/x/exp/apidiff"
)

// A use is a place where a signature names an internal type.
type use struct {
	named *types.Named
	// The caller is handed a value of the type, as a result or a callback's argument, and so can
	// reach its fields and methods.
	handedOut bool
}

// hooks returns the module's exported names that use an internal type, such as "./shade.Program.Set".
func hooks(m *apidiff.Module) map[string][]use {
	found := map[string][]use{}
	for _, p := range m.Packages {
		add := func(name string, t types.Type) {
			w := walker{seen: map[use]bool{}}
			if w.walk(t, true); w.uses != nil {
				found["."+strings.TrimPrefix(p.Path(), m.Path)+"."+name] = w.uses
			}
		}
		for _, name := range p.Scope().Names() {
			object := p.Scope().Lookup(name)
			if !object.Exported() {
				continue
			}
			typeName, isType := object.(*types.TypeName)
			if !isType || typeName.IsAlias() {
				add(name, object.Type())
				continue
			}
			for _, member := range members(object.Type()) {
				add(name+"."+member.Name(), member.Type())
			}
			if !hasMembers(object.Type().Underlying()) {
				add(name, object.Type().Underlying())
			}
		}
	}
	return found
}

func hasMembers(t types.Type) bool {
	switch t.(type) {
	case *types.Struct, *types.Interface:
		return true
	}
	return false
}

// members returns the exported fields and methods of a type, promoted ones too.
func members(t types.Type) []types.Object {
	all := fields(t, nil)
	if !types.IsInterface(t) {
		t = types.NewPointer(t)
	}
	for selection := range types.NewMethodSet(t).Methods() {
		all = append(all, selection.Obj())
	}
	return slices.DeleteFunc(all, func(o types.Object) bool { return !o.Exported() })
}

// fields returns those of a struct, or of what a pointer leads to, and of the structs embedded in it.
func fields(t types.Type, within []*types.Struct) (all []types.Object) {
	if pointer, ok := t.Underlying().(*types.Pointer); ok {
		t = pointer.Elem()
	}
	s, ok := t.Underlying().(*types.Struct)
	if !ok || slices.Contains(within, s) {
		return nil
	}
	for field := range s.Fields() {
		all = append(all, field)
		if field.Embedded() {
			all = append(all, fields(field.Type(), append(within, s))...)
		}
	}
	return all
}

// A walker finds the internal types in a signature.
type walker struct {
	uses []use
	seen map[use]bool
}

func (w *walker) walk(t types.Type, handedOut bool) {
	switch t := types.Unalias(t).(type) {
	case *types.Named:
		w.walkNamed(t, handedOut)
	case *types.Signature:
		for parameter := range t.Params().Variables() {
			w.walk(parameter.Type(), !handedOut)
		}
		for result := range t.Results().Variables() {
			w.walk(result.Type(), handedOut)
		}
		for parameter := range t.TypeParams().TypeParams() {
			w.walk(parameter.Constraint(), false)
		}
	case *types.Struct, *types.Interface:
		w.walkMembers(t, handedOut)
	case *types.Map:
		w.walk(t.Key(), handedOut)
		w.walk(t.Elem(), handedOut)
	case container:
		w.walk(t.Elem(), handedOut)
	}
}

// A container is a pointer, an array, a slice, a map or a channel.
type container interface{ Elem() types.Type }

func (w *walker) walkNamed(t *types.Named, handedOut bool) {
	u, object := use{t, handedOut}, t.Obj()
	if w.seen[u] || object.Pkg() == nil {
		return
	}
	w.seen[u] = true
	for argument := range t.TypeArgs().Types() {
		w.walk(argument, handedOut)
	}
	switch {
	case object.Pkg().Path() == anywhereInternal:
		w.uses = append(w.uses, u)
	case !object.Exported(): // An exported type answers for itself.
		w.walkMembers(t, handedOut)
		w.walk(t.Underlying(), handedOut)
	}
}

func (w *walker) walkMembers(t types.Type, handedOut bool) {
	for _, member := range members(t) {
		w.walk(member.Type(), handedOut)
	}
}
