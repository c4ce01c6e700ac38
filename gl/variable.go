package gl

// A variable is one row of OpenGL's state table (OpenGL 1.5, section 6.2). The row alone gives a
// piece of state its initial value, its answer to GetFloatv and its kin, and its place in PushAttrib.
// Rows are declared in the file of the calls that set them: fog.go is a whole example.
type variable struct {
	name    Enum  // the query, or 0 if other rows or calls report it
	group   Enum  // the bit of PushAttrib that saves it, or 0
	affects dirty // none if no draw depends on it

	read    func(c *Context) answer
	reset   func(a *attributes)
	restore func(a, saved *attributes) (changed bool)

	isSwitch bool // IsEnabled reports it
	slots    int  // in attributes.enabled, if it is a capability: one, or one for each texture unit
}

// table is the state table. It does not change once the package has been initialized.
var table struct {
	rows   []*variable
	byName map[Enum]*variable
	saved  []attributeGroup
}

// An attributeGroup is the rows, other than capabilities, that one bit of PushAttrib saves.
type attributeGroup struct {
	bit  Enum
	rows []*variable
}

// declare adds rows to the table. PushAttrib saves them if its mask has the bit group, and a change
// to one makes affects dirty.
func declare(group Enum, affects dirty, rows ...variable) {
	if table.byName == nil {
		table.byName = map[Enum]*variable{}
	}
	saved := attributeGroup{bit: group}
	for i := range rows {
		v := &rows[i]
		v.group, v.affects = group, affects
		table.rows = append(table.rows, v)
		if v.name != 0 {
			table.byName[v.name] = v
		}
		if v.slots > 0 {
			addCapability(v)
		} else if v.restore != nil {
			saved.rows = append(saved.rows, v)
		}
	}
	if len(saved.rows) > 0 {
		table.saved = append(table.saved, saved)
	}
}

// stored is the row of a field that has no query of its own.
func stored[T comparable](initial T, field func(*attributes) *T) variable {
	return variable{
		reset: func(a *attributes) { *field(a) = initial },
		restore: func(a, saved *attributes) bool {
			to, from := field(a), field(saved)
			changed := *to != *from
			*to = *from
			return changed
		},
	}
}

// storedAs is the row of a field whose value show turns into the answer to the query name.
func storedAs[T comparable](name Enum, initial T, field func(*attributes) *T, show func(T) answer) variable {
	v := stored(initial, field)
	v.name, v.read = name, func(c *Context) answer { return show(*field(&c.attributes)) }
	return v
}

func storedNumber[T number](name Enum, initial T, field func(*attributes) *T) variable {
	return storedAs(name, initial, field, func(x T) answer { return numbers(x) })
}

func storedFraction[T float32 | float64](name Enum, initial T, field func(*attributes) *T) variable {
	return storedAs(name, initial, field, func(x T) answer { return fractions(x) })
}

func storedFlag(name Enum, initial bool, field func(*attributes) *bool) variable {
	return storedAs(name, initial, field, func(x bool) answer { return truths(x) })
}

func storedColor(name Enum, initial [4]float32, field func(*attributes) *[4]float32) variable {
	return storedAs(name, initial, field, func(x [4]float32) answer { return fractions(x[:]...) })
}

// computed is the row of a query whose answer follows from other rows, or from outside the table.
func computed(name Enum, read func(c *Context) answer) variable {
	return variable{name: name, read: read}
}

// computedSwitch is [computed] for something that IsEnabled reports too, but Enable does not set.
func computedSwitch(name Enum, on func(c *Context) bool) variable {
	return variable{name: name, isSwitch: true, read: func(c *Context) answer { return truths(on(c)) }}
}

// constant is the row of a query whose answer never changes.
func constant(name Enum, values ...float64) variable {
	return computed(name, func(*Context) answer { return numbers(values...) })
}

func (c *Context) query(name Enum) answer {
	if v := table.byName[name]; v != nil {
		return v.read(c)
	}
	return answer{}
}
