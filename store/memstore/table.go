package memstore

import (
	"cmp"

	"github.com/tidwall/btree"
)

// A table holds rows in order of their keys. A row is never changed in place,
// so the undo log can keep a pointer to it.
type table[K cmp.Ordered, R any] struct {
	rows    btree.Map[K, *R]
	indexes []*index[K, R]
	key     func(*R) K
	// detach gives a shallow copy its own slices and maps. It is nil if R has none.
	detach func(*R)
}

// An index holds the keys of a table's rows by the value of one field.
type index[K cmp.Ordered, R any] struct {
	field func(*R) string
	keys  map[string]*btree.Set[K]
}

func newTable[K cmp.Ordered, R any](key func(*R) K, detach func(*R)) *table[K, R] {
	return &table[K, R]{key: key, detach: detach}
}

// index adds an index to a table that is still empty.
func (t *table[K, R]) index(field func(*R) string) *index[K, R] {
	x := &index[K, R]{field, map[string]*btree.Set[K]{}}
	t.indexes = append(t.indexes, x)
	return x
}

func (t *table[K, R]) clone(r R) *R {
	if t.detach != nil {
		t.detach(&r)
	}
	return &r
}

func (t *table[K, R]) get(key K) (r R, ok bool) {
	if row, ok := t.rows.Get(key); ok {
		return *t.clone(*row), true
	}
	return r, false
}

func (t *table[K, R]) put(tx *tx, r R) {
	row := t.clone(r)
	t.write(tx, t.key(row), row)
}

// write is swap as part of a transaction.
func (t *table[K, R]) write(tx *tx, key K, row *R) {
	old := t.swap(key, row)
	tx.undo = append(tx.undo, func() { t.swap(key, old) })
}

// swap stores row under key and returns what was there. Nil stands for no row.
func (t *table[K, R]) swap(key K, row *R) (old *R) {
	if row == nil {
		old, _ = t.rows.Delete(key)
	} else {
		old, _ = t.rows.Set(key, row)
	}
	for _, x := range t.indexes {
		if old != nil && row != nil && x.field(old) == x.field(row) {
			continue
		}
		if old != nil {
			x.remove(x.field(old), key)
		}
		if row != nil {
			x.add(x.field(row), key)
		}
	}
	return old
}

// trim removes rows from the start of the table for as long as their keys are stale.
func (t *table[K, R]) trim(tx *tx, stale func(K) bool) {
	for key, _, ok := t.rows.Min(); ok && stale(key); key, _, ok = t.rows.Min() {
		t.write(tx, key, nil)
	}
}

func (x *index[K, R]) add(value string, key K) {
	if x.keys[value] == nil {
		x.keys[value] = new(btree.Set[K])
	}
	x.keys[value].Insert(key)
}

func (x *index[K, R]) remove(value string, key K) {
	x.keys[value].Delete(key)
	if x.keys[value].Len() == 0 {
		delete(x.keys, value)
	}
}
