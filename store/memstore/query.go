package memstore

import (
	"cmp"
	"context"
	"iter"
	"slices"

	"github.com/tidwall/btree"

	"github.com/keyward/keyward/store"
)

// A query selects the rows that meet all of its terms and pass its test.
type query[K cmp.Ordered, R any] struct {
	terms []term[K, R]
	test  func(*R) bool
	// above and below bound the keys, exclusively, unless they are zero.
	above, below K
	descending   bool
}

// A term asks that an indexed field have one of some values. With no values it
// asks nothing.
type term[K cmp.Ordered, R any] struct {
	index  *index[K, R]
	values set
}

func where[K cmp.Ordered, R any](test func(*R) bool, terms ...term[K, R]) query[K, R] {
	return query[K, R]{test: test, terms: slices.DeleteFunc(terms, func(t term[K, R]) bool { return len(t.values) == 0 })}
}

func (x *index[K, R]) in(values set) term[K, R] { return term[K, R]{x, values} }

// is returns the term for a filter field, which asks nothing if it is empty.
func (x *index[K, R]) is(value string) term[K, R] {
	if value == "" {
		return term[K, R]{}
	}
	return x.in(set{value: true})
}

func (q *query[K, R]) matches(row *R) bool {
	for _, t := range q.terms {
		if !t.values[t.index.field(row)] {
			return false
		}
	}
	return q.test == nil || q.test(row)
}

// mergeCost is about how many rows can be scanned in the time that it takes to
// merge one key into a set.
const mergeCost = 8

// narrowest returns the keys that meet the most selective term, or nil if it
// is quicker to scan all of a table's rows.
func (q *query[K, R]) narrowest(rows int) *btree.Set[K] {
	var best []*btree.Set[K]
	least := rows
	for _, t := range q.terms {
		var sets []*btree.Set[K]
		cost := 0
		for value := range t.values {
			if keys := t.index.keys[value]; keys != nil {
				sets, cost = append(sets, keys), cost+keys.Len()
			}
		}
		if len(sets) > 1 {
			cost *= mergeCost
		}
		if cost < least {
			best, least = sets, cost
		}
	}
	if least == rows {
		return nil
	}
	if len(best) == 1 {
		return best[0]
	}
	merged := new(btree.Set[K])
	for _, keys := range best {
		for key := range keys.Scan {
			merged.Insert(key)
		}
	}
	return merged
}

// candidates yields, in order, rows among which are all that match. It starts
// at the key from unless that is zero.
func (t *table[K, R]) candidates(q *query[K, R], from K) iter.Seq2[K, *R] {
	var zero K
	return func(yield func(K, *R) bool) {
		keys := q.narrowest(t.rows.Len())
		fetch := func(key K) bool {
			row, _ := t.rows.Get(key)
			return yield(key, row)
		}
		switch {
		case keys == nil && !q.descending && from == zero:
			t.rows.Scan(yield)
		case keys == nil && !q.descending:
			t.rows.Ascend(from, yield)
		case keys == nil && from == zero:
			t.rows.Reverse(yield)
		case keys == nil:
			t.rows.Descend(from, yield)
		case !q.descending && from == zero:
			keys.Scan(fetch)
		case !q.descending:
			keys.Ascend(from, fetch)
		case from == zero:
			keys.Reverse(fetch)
		default:
			keys.Descend(from, fetch)
		}
	}
}

// scan calls visit with each matching row, in order, until it returns false.
func (t *table[K, R]) scan(ctx context.Context, tx *tx, q query[K, R], visit func(*R) bool) error {
	if err := tx.mayRead(ctx); err != nil {
		return err
	}
	var zero K
	from, to, beyond := q.above, q.below, +1
	if q.descending {
		from, to, beyond = q.below, q.above, -1
	}
	for key, row := range t.candidates(&q, from) {
		if from != zero && key == from {
			continue
		}
		if to != zero && (key == to || cmp.Compare(key, to) == beyond) {
			break
		}
		if q.matches(row) && !visit(row) || ctx.Err() != nil {
			break
		}
	}
	return ctx.Err()
}

// list returns copies of a page of the matching rows. It ignores page.After.
// If shape is not nil, it is applied to each row before the deep copy is made.
func (t *table[K, R]) list(ctx context.Context, tx *tx, q query[K, R], page store.Page, shape func(R) R) ([]R, error) {
	q.descending = !page.Ascending
	var found []R
	err := t.scan(ctx, tx, q, func(row *R) bool {
		if page.Offset > 0 {
			page.Offset--
			return true
		}
		r := *row
		if shape != nil {
			r = shape(r)
		}
		found = append(found, *t.clone(r))
		return len(found) != page.Limit
	})
	if err != nil {
		return nil, err
	}
	return found, nil
}

func (t *table[K, R]) count(ctx context.Context, tx *tx, q query[K, R], limit int) (n int, err error) {
	err = t.scan(ctx, tx, q, func(*R) bool {
		n++
		return n != limit
	})
	return n, err
}

// first returns at most limit of the items, or all of them if limit is 0.
func first[T any](items []T, limit int) []T {
	if limit > 0 && limit < len(items) {
		return items[:limit]
	}
	return items
}
