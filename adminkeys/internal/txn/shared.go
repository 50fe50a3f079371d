package txn

import (
	"context"
	"errors"
	"maps"
	"slices"

	"github.com/keyward/keyward/store"
)

// A Shared is a transaction in which several small operations run one after
// another. One that fails leaves no trace, and does not undo the others.
//
// A store has no savepoints, so the operations' writes are held in memory until
// [Shared.Write]. That limits them: an operation may write only keys and notes,
// only with Put, and lists and counts do not show what is being held. In return,
// a record that many of them read is fetched once.
type Shared struct {
	txn  *Txn
	real store.Tx
	tx   *sharedTx
}

// Share turns t into a shared transaction.
func Share(t *Txn) *Shared {
	s := &Shared{txn: t, real: t.Tx, tx: &sharedTx{Tx: t.Tx}}
	s.tx.keys.init(t.Tx.Keys(), func(k store.Key) string { return k.ID })
	s.tx.notes.init(t.Tx.Notes(), func(n store.Note) string { return n.ID })
	s.tx.principals.init(t.Tx.Principals(), nil)
	s.tx.balances.init(t.Tx.Balances(), nil)
	t.Tx = s.tx
	return s
}

// Try runs one operation. If fn fails, its writes and events are dropped.
func (s *Shared) Try(fn func() error) error {
	t := s.txn
	events, subjects := len(t.events), len(t.subjects)
	err := fn()
	if err != nil {
		t.events, t.subjects = t.events[:events], t.subjects[:subjects]
	}
	s.tx.keys.settle(err == nil)
	s.tx.notes.settle(err == nil)
	return err
}

// Write stores what the operations that succeeded have put, and ends the sharing.
func (s *Shared) Write() error {
	s.txn.Tx = s.real
	if err := s.tx.keys.write(s.txn.Ctx); err != nil {
		return err
	}
	return s.tx.notes.write(s.txn.Ctx)
}

type sharedTx struct {
	store.Tx
	keys       heldTable[store.Key]
	notes      heldTable[store.Note]
	principals heldTable[store.Principal]
	balances   heldTable[store.Balance]
}

func (tx *sharedTx) Keys() store.Collection[store.Key, store.KeyFilter] {
	return heldCollection[store.Key, store.KeyFilter]{&tx.keys, tx.Tx.Keys()}
}

func (tx *sharedTx) Notes() store.Collection[store.Note, store.NoteFilter] {
	return heldCollection[store.Note, store.NoteFilter]{&tx.notes, tx.Tx.Notes()}
}

func (tx *sharedTx) Principals() store.Collection[store.Principal, store.PrincipalFilter] {
	return heldCollection[store.Principal, store.PrincipalFilter]{&tx.principals, tx.Tx.Principals()}
}

func (tx *sharedTx) Balances() store.Table[store.Balance] { return &tx.balances }

var errNotShareable = errors.New("a shared transaction can only put keys and notes")

// A heldTable remembers what was read from a table, and holds back what is put.
type heldTable[R any] struct {
	table store.Table[R]
	id    func(R) string // nil if the table may not be written
	// read is what came from the store, kept is what earlier operations put, and
	// tried is what the running operation has put.
	read, kept, tried map[string]R
}

func (h *heldTable[R]) init(table store.Table[R], id func(R) string) {
	*h = heldTable[R]{table: table, id: id, read: map[string]R{}, kept: map[string]R{}, tried: map[string]R{}}
}

func (h *heldTable[R]) known(id string) (record R, ok bool) {
	for _, records := range [...]map[string]R{h.tried, h.kept, h.read} {
		if record, ok = records[id]; ok {
			break
		}
	}
	return record, ok
}

func (h *heldTable[R]) Get(ctx context.Context, id string) (R, error) {
	if record, ok := h.known(id); ok {
		return record, nil
	}
	record, err := h.table.Get(ctx, id)
	if err == nil {
		h.read[id] = record
	}
	return record, err
}

func (h *heldTable[R]) GetMany(ctx context.Context, ids []string) (map[string]R, error) {
	unknown := slices.DeleteFunc(slices.Clone(ids), func(id string) bool {
		_, ok := h.known(id)
		return ok
	})
	if len(unknown) > 0 {
		fetched, err := h.table.GetMany(ctx, unknown)
		if err != nil {
			return nil, err
		}
		maps.Copy(h.read, fetched)
	}
	found := make(map[string]R, len(ids))
	for _, id := range ids {
		if record, ok := h.known(id); ok {
			found[id] = record
		}
	}
	return found, nil
}

func (h *heldTable[R]) Put(_ context.Context, records ...R) error {
	if h.id == nil {
		return errNotShareable
	}
	for _, record := range records {
		h.tried[h.id(record)] = record
	}
	return nil
}

func (h *heldTable[R]) Delete(context.Context, ...string) error { return errNotShareable }

func (h *heldTable[R]) settle(succeeded bool) {
	if succeeded {
		maps.Copy(h.kept, h.tried)
	}
	clear(h.tried)
}

func (h *heldTable[R]) write(ctx context.Context) error {
	if len(h.kept) == 0 {
		return nil
	}
	return h.table.Put(ctx, slices.Collect(maps.Values(h.kept))...)
}

type heldCollection[R, F any] struct {
	*heldTable[R]
	stored store.Collection[R, F]
}

func (c heldCollection[R, F]) List(ctx context.Context, filter F, page store.Page) ([]R, error) {
	return c.stored.List(ctx, filter, page)
}

func (c heldCollection[R, F]) Count(ctx context.Context, filter F, limit int) (int, error) {
	return c.stored.Count(ctx, filter, limit)
}
