package sqlstore_test

import (
	"encoding/hex"
	"math/rand/v2"
	"slices"
	"strconv"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/keyward/keyward/audit"
	"github.com/keyward/keyward/store"
)

func inBothDialects(t *testing.T, test func(*testing.T, store.Tx)) {
	for name, open := range map[string]func(*testing.T) *database{"SQLite": openSQLite, "PostgreSQL": openPostgres} {
		t.Run(name, func(t *testing.T) {
			db := open(t)
			db.explain = ""
			must(t, db.Run(t.Context(), db, func(tx store.Tx) error {
				test(t, tx)
				return nil
			}))
		})
	}
}

func TestTimeFiltersAcrossBlocks(t *testing.T) {
	inBothDialects(t, func(t *testing.T, tx store.Tx) {
		random := rand.New(rand.NewPCG(1, 2))
		var log []audit.Event
		for i, seq := int64(0), int64(0); i < 300; i++ {
			seq += []int64{1, 1, 1, 1, 1, 4096, 16383, 1 << 40}[random.IntN(8)]
			at := i + random.Int64N(20)
			if random.IntN(50) == 0 { // a node with a wrong clock
				at = random.Int64N(300)
			}
			log = append(log, audit.Event{ID: strconv.FormatInt(i, 10), Seq: seq, CreatedAt: time.UnixMicro(at)})
		}
		must(t, tx.Events().Append(t.Context(), log))

		for range 100 {
			var f store.EventFilter
			for _, set := range []func(){
				func() { f.From = time.UnixMicro(random.Int64N(340)) },
				func() { f.To = time.UnixMicro(random.Int64N(340)) },
				func() { f.AfterSeq = log[random.IntN(150)].Seq },
				func() { f.BeforeSeq = log[150+random.IntN(150)].Seq },
			} {
				if random.IntN(3) > 0 {
					set()
				}
			}
			want := slices.DeleteFunc(slices.Clone(log), func(e audit.Event) bool {
				return e.CreatedAt.Before(f.From) || !f.To.IsZero() && !e.CreatedAt.Before(f.To) ||
					e.Seq <= f.AfterSeq || f.BeforeSeq != 0 && e.Seq >= f.BeforeSeq
			})
			got, err := tx.Events().List(t.Context(), f, store.Page{Ascending: true})
			must(t, err)
			if !slices.EqualFunc(got, want, func(a, b audit.Event) bool { return a.Seq == b.Seq }) {
				t.Fatalf("%+v found %d events, want %d", f, len(got), len(want))
			}
		}
	})
}

func TestNoContentFailsABatch(t *testing.T) {
	noise := make([]byte, 8000) // too long for an index entry, even compressed
	_, _ = rand.NewChaCha8([32]byte{}).Read(noise)
	long := hex.EncodeToString(noise)
	inBothDialects(t, func(t *testing.T, tx store.Tx) {
		var batch []audit.Event
		for i, s := range []string{long, long + "x", long[:200], long[:199], "a\x00b", "\xff", "\uFFFF\"a\"", string(noise)} {
			batch = append(batch, audit.Event{
				Seq: int64(i + 1), ID: s, TenantID: s, ActorID: s, KeyID: s, Action: s, ResourceID: s, UserAgent: s, Details: []byte(s),
			})
		}
		must(t, tx.Events().Append(t.Context(), batch))
		got, err := tx.Events().List(t.Context(), store.EventFilter{}, store.Page{Ascending: true})
		must(t, err)
		if !cmp.Equal(got, batch) {
			t.Error("the events came back changed")
		}
		for _, e := range batch[:4] {
			n, err := tx.Events().Count(t.Context(), store.EventFilter{ResourceID: e.ResourceID}, 0)
			if err != nil || n != 1 {
				t.Errorf("a resource ID of %d bytes matches %d events (%v), want 1", len(e.ResourceID), n, err)
			}
		}
	})
}

func TestABatchKeepsTextThatLooksLikeSyntax(t *testing.T) {
	inBothDialects(t, func(t *testing.T, tx store.Tx) {
		var log []audit.Event
		for i, text := range []string{"", "NULL", `"`, `\`, `\"`, `a","b`, "{1,2}", " padded ", "');--", "?", "é\n\t", "\x00\xff"} {
			e := audit.Event{ID: strconv.Itoa(i), Seq: int64(i + 1), CreatedAt: time.UnixMicro(1).UTC(), UserAgent: text, DurationMS: -1}
			if text != "" {
				e.Details = []byte(text)
			}
			log = append(log, e)
		}
		must(t, tx.Events().Append(t.Context(), log))
		got, err := tx.Events().List(t.Context(), store.EventFilter{}, store.Page{Ascending: true})
		must(t, err)
		if diff := cmp.Diff(log, got); diff != "" {
			t.Error(diff)
		}
	})
}
