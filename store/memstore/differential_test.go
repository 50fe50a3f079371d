package memstore_test

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"math/rand/v2"
	"net/netip"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"github.com/keyward/keyward/audit"
	"github.com/keyward/keyward/store"
	"github.com/keyward/keyward/store/memstore"
	"github.com/keyward/keyward/store/sqlite"
)

// TestAgreesWithSQLite gives both stores the same random transactions. They
// share no code, so each is the other's reference.
func TestAgreesWithSQLite(t *testing.T) {
	for seed := range uint64(2) {
		t.Run(fmt.Sprint("seed ", seed), func(t *testing.T) {
			db, err := sqlite.Open(t.Context(), filepath.Join(t.TempDir(), "keys.db"))
			if err != nil {
				t.Fatal(err)
			}
			defer db.Close()
			mem := memstore.New()
			for round := range uint64(15) {
				want, got := play(t, db, seed, round), play(t, mem, seed, round)
				for i := range want {
					if diff := cmp.Diff(want[i].result, got[i].result, cmpopts.EquateEmpty()); diff != "" {
						call, _ := json.Marshal(want[i].args)
						t.Fatalf("round %d: %s%s (-sqlite +memstore):\n%s", round, want[i].method, call, diff)
					}
				}
			}
		})
	}
}

type call struct {
	method string
	args   []any
	result any
}

// A player makes random calls and keeps what they return.
type player struct {
	*rand.Rand
	t     *testing.T
	ctx   context.Context
	calls []call
}

// play runs one Update, which may be rolled back, and then a Lookup.
func play(t *testing.T, s store.Store, seed, round uint64) []call {
	p := &player{Rand: rand.New(rand.NewPCG(seed, round)), t: t, ctx: t.Context()}
	err := s.Update(p.ctx, func(tx store.Tx) error {
		playTable(p, tx.KeyUsage())
		playTable(p, tx.Balances())
		playCollection(p, tx.Tenants())
		playCollection(p, tx.Roles())
		playCollection(p, tx.Principals())
		playCollection(p, tx.Keys())
		playCollection(p, tx.Tokens())
		playCollection(p, tx.AgentStates())
		playCollection(p, tx.Reports())
		playCollection(p, tx.Notes())
		playCollection(p, tx.Commands())
		p.pending(tx.Commands())
		p.rollups(tx.Rollups())
		p.logs(tx.Events(), tx.Changes(), int64(round))
		if p.IntN(4) == 0 {
			return errAbort
		}
		return nil
	})
	if !errors.Is(err, errAbort) {
		p.check(err)
	}
	lookups := []string{p.word(), p.word()}
	found, err := s.Lookup(p.ctx, lookups)
	slices.SortFunc(found, func(a, b store.Credential) int { return strings.Compare(a.Key.ID, b.Key.ID) })
	p.note("Lookup", lookups)(found, err)
	return p.calls
}

func (p *player) check(err error) {
	if err != nil {
		p.t.Helper()
		p.t.Fatal(err)
	}
}

func (p *player) note(method string, args ...any) func(any, error) {
	return func(result any, err error) {
		if !errors.Is(err, store.ErrNotFound) {
			p.check(err)
		}
		p.calls = append(p.calls, call{method, args, result})
	}
}

func playTable[R any](p *player, t store.Table[R]) {
	for range 4 {
		r := random[R](p, 0.8)
		reflect.ValueOf(&r).Elem().FieldByName("ID").SetString(p.id())
		p.check(t.Put(p.ctx, r))
	}
	p.check(t.Delete(p.ctx, p.id()))
	ids := []string{p.id(), p.id(), p.id()}
	p.note(fmt.Sprintf("%T.Get", *new(R)), ids[0])(t.Get(p.ctx, ids[0]))
	p.note(fmt.Sprintf("%T.GetMany", *new(R)), ids)(t.GetMany(p.ctx, ids))
}

func playCollection[R, F any](p *player, c store.Collection[R, F]) {
	playTable(p, c)
	for range 6 {
		f, page := filter[F](p), p.page()
		p.note(fmt.Sprintf("%T.List", f), f, page)(c.List(p.ctx, f, page))
		p.note(fmt.Sprintf("%T.Count", f), f, page.Limit)(c.Count(p.ctx, f, page.Limit))
	}
}

func (p *player) pending(c store.Commands) {
	command := random[store.Command](p, 0.6)
	command.ID, command.Status = p.id(), store.CommandPending
	p.check(c.Put(p.ctx, command))
	agent, now, limit := p.word(), p.instant(), p.IntN(4)
	p.note("Pending", command.TenantID, agent, now, limit)(c.Pending(p.ctx, command.TenantID, agent, now, limit))
}

func (p *player) rollups(r store.Rollups) {
	for range 6 {
		rollup := random[store.Rollup](p, 0.8)
		rollup.Hour = p.instant().Truncate(time.Hour)
		p.check(r.Add(p.ctx, []store.Rollup{rollup}))
		q := filter[store.RollupQuery](p)
		q.By = store.Grouping(p.IntN(3))
		p.note("Sum", q)(r.Sum(p.ctx, q))
	}
	if p.IntN(8) == 0 {
		p.check(r.DeleteBefore(p.ctx, p.instant()))
	}
}

func (p *player) logs(events store.Events, changes store.Changes, round int64) {
	const perRound = 5
	anySeq := func() int64 { return p.Int64N(perRound*round + 2*perRound) }
	for i := range int64(perRound) {
		e, c := random[audit.Event](p, 0.8), random[store.Change](p, 0.8)
		e.Seq = perRound*round + i + 1
		e.ID, c.Seq = fmt.Sprint(e.Seq), e.Seq
		p.check(events.Append(p.ctx, []audit.Event{e}))
		p.check(changes.Append(p.ctx, c))

		f, page, seq := filter[store.EventFilter](p), p.page(), anySeq()
		f.AfterSeq, f.BeforeSeq = min(f.AfterSeq, 1)*anySeq(), min(f.BeforeSeq, 1)*anySeq()
		p.note("Events.List", f, page)(events.List(p.ctx, f, page))
		p.note("Events.Count", f, page.Limit)(events.Count(p.ctx, f, page.Limit))
		p.note("Events.Tally", f)(events.Tally(p.ctx, f))
		p.note("Events.Get", seq)(events.Get(p.ctx, fmt.Sprint(seq)))
		p.note("Changes.From", seq, page.Limit)(changes.From(p.ctx, seq, page.Limit))
	}
	if p.IntN(6) == 0 {
		p.check(events.DeleteThrough(p.ctx, anySeq()))
		p.check(changes.DeleteThrough(p.ctx, anySeq()))
	}
	p.note("Events.Head")(events.Head(p.ctx))
	p.note("Changes.Last")(changes.Last(p.ctx))
}

// Values come from small pools, so that filters often match.
func (p *player) word() string { return []string{"a", "A", "ab", "é", "%_"}[p.IntN(5)] }

func (p *player) id() string { return p.word() + []string{"", "0", "-1", "Z", "z", "ж"}[p.IntN(6)] }

func (p *player) instant() time.Time {
	offset := time.Duration(p.IntN(3))*time.Hour + time.Duration(p.IntN(3)-1)*time.Microsecond
	return time.Unix(2_000_001_600, 0).Add(offset).In(time.FixedZone("", 3600*(p.IntN(5)-2)))
}

func (p *player) page() store.Page {
	page := random[store.Page](p, 0.4)
	if page.After != "" {
		page.After = p.id()
	}
	return page
}

// filter sets one or two fields, on average.
func filter[F any](p *player) F {
	return random[F](p, 1.5/float64(reflect.TypeFor[F]().NumField()+1))
}

// random returns a struct in which each field is set with the given chance.
func random[T any](p *player, chance float64) (x T) {
	p.fill(reflect.ValueOf(&x).Elem(), chance)
	return x
}

func (p *player) fill(v reflect.Value, chance float64) {
	switch x := v.Addr().Interface().(type) {
	case *time.Time:
		*x = p.instant()
	case *json.RawMessage:
		*x = fmt.Appendf(nil, `[%d]`, p.IntN(9))
	case *[]netip.Prefix: // no filter looks at them, nor at maps and bytes
	default:
		p.fillKind(v, chance)
	}
}

func (p *player) fillKind(v reflect.Value, chance float64) {
	switch v.Kind() {
	case reflect.String:
		v.SetString(p.word())
	case reflect.Bool:
		v.SetBool(p.IntN(2) == 0)
	case reflect.Int, reflect.Int64:
		v.SetInt(p.Int64N(5))
	case reflect.Pointer:
		v.Set(reflect.New(v.Type().Elem()))
		if p.IntN(3) > 0 {
			p.fill(v.Elem(), chance)
		}
	case reflect.Slice:
		n := p.IntN(4)
		v.Set(reflect.MakeSlice(v.Type(), n, n))
		for i := range n {
			p.fill(v.Index(i), chance)
		}
	case reflect.Struct:
		for _, field := range v.Fields() {
			if p.Float64() < chance {
				p.fill(field, chance)
			}
		}
	}
}
