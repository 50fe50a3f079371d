package sqlstore_test

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/keyward/keyward/store"
)

// The conformance suite's tables are too small for the trigram index to be chosen.
func TestIndexedSearchFindsWhatAScanWould(t *testing.T) {
	for name, open := range map[string]func(*testing.T) *database{"sqlite": openSQLite, "postgres": openPostgres} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			db := open(t)
			must(t, db.Run(t.Context(), db, func(tx store.Tx) error {
				t.Run("keys", func(t *testing.T) {
					testSearch(t, db, tx.Keys(), func(id, name string) store.Key { return store.Key{ID: id, Name: name} },
						func(k store.Key) string { return k.ID }, func(text string) store.KeyFilter { return store.KeyFilter{Search: text} })
				})
				t.Run("principals", func(t *testing.T) {
					testSearch(t, db, tx.Principals(), func(id, name string) store.Principal { return store.Principal{ID: id, Name: name} },
						func(p store.Principal) string { return p.ID }, func(text string) store.PrincipalFilter { return store.PrincipalFilter{Search: text} })
				})
				return nil
			}))
		})
	}
}

func testSearch[R, F any](t *testing.T, db *database, c store.Collection[R, F], record func(id, name string) R, idOf func(R) string, filter func(string) F) {
	random, alphabet := rand.New(rand.NewPCG(1, 2)), []rune(`abX "'%_*-\É日😀`+"\u0301\uFFFF")
	names := map[string]string{}
	name := func(ids []int) {
		var records []R
		for _, n := range ids {
			text := make([]rune, random.IntN(9))
			for i := range text {
				text[i] = alphabet[random.IntN(len(alphabet))]
			}
			id := fmt.Sprintf("%04d", n)
			names[id] = string(text)
			records = append(records, record(id, names[id]))
		}
		must(t, c.Put(t.Context(), records...))
	}
	name(random.Perm(1200))
	for n := 1100; n < 1200; n++ { // the last to be indexed, whose numbers SQLite uses again
		must(t, c.Delete(t.Context(), fmt.Sprint(n)))
		delete(names, fmt.Sprint(n))
	}
	name(random.Perm(1150)[:300])

	ids := slices.Sorted(maps.Keys(names))
	check := func(text string, byIndex bool) {
		t.Helper()
		want := slices.DeleteFunc(slices.Sorted(maps.Keys(names)), func(id string) bool {
			return !strings.Contains(strings.ToLower(names[id]), strings.ToLower(text))
		})
		db.query = ""
		found, err := c.List(t.Context(), filter(text), store.Page{Ascending: true})
		must(t, err)
		if indexed := strings.Contains(db.query, "WHERE id"); indexed != byIndex {
			t.Errorf("%q should be found by the index: %t, but the query was %s", text, byIndex, db.query)
		}
		count, err := c.Count(t.Context(), filter(text), 0)
		must(t, err)
		if !slices.EqualFunc(found, want, func(r R, id string) bool { return idOf(r) == id }) || count != len(want) {
			t.Fatalf("%q: listed %d and counted %d, want %v", text, len(found), count, want)
		}
	}
	for tried := 0; tried < 40; {
		whole := []rune(names[ids[random.IntN(len(ids))]])
		if len(whole) < 3 {
			continue
		}
		tried++
		start := random.IntN(len(whole) - 2)
		check(string(whole[start:start+3+random.IntN(len(whole)-start-2)]), true)
	}
	check("absent", true)

	// Many matches: none of them recent, and then all.
	for _, first := range []string{"!", "~"} {
		var records []R
		for n := range 1050 {
			id := fmt.Sprint(first, n)
			names[id] = "many" + first
			records = append(records, record(id, names[id]))
		}
		must(t, c.Put(t.Context(), records...))
		check("many"+first, first == "!")
	}
}
