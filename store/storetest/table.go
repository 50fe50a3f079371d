package storetest

import (
	"fmt"
	"slices"

	"github.com/keyward/keyward/store"
)

const ruleNoSharing = "a store shares no memory with the records that it is given or returns"

func table[R any](of func(store.Tx) store.Table[R]) func(*suite) {
	return func(s *suite) {
		s.run("RoundTrip", func(s *suite) { testRoundTrip(s, of) })
		s.run("Missing", func(s *suite) { testMissing(s, of) })
	}
}

func collection[R, F any](of func(store.Tx) store.Collection[R, F], cases []filterCase[R, F]) func(*suite) {
	return func(s *suite) {
		table(func(tx store.Tx) store.Table[R] { return of(tx) })(s)
		s.run("List", func(s *suite) { testList(s, of) })
		s.run("Paging", func(s *suite) { testPaging(s, of) })
		testFilters(s, cases, func(tx store.Tx, records []R) searchable[R, F] {
			// Each record replaces another, so a stale index gives a wrong answer.
			for i, r := range records {
				check(of(tx).Put(s.ctx, with(records[len(records)-1-i], "ID", idOf(r))))
			}
			check(of(tx).Put(s.ctx, records...))
			return of(tx)
		})
	}
}

func testRoundTrip[R any](s *suite, of func(store.Tx) store.Table[R]) {
	records := func(seed int) []R { return []R{populated[R](s, "a", seed), only[R]("ID", "b")} }
	stored := func(tx store.Tx, rule string, want []R) {
		s.Helper()
		for _, rule := range []string{rule, ruleNoSharing} {
			one, many := must(of(tx).Get(s.ctx, "a")), must(of(tx).GetMany(s.ctx, []string{"b", "absent", "a", "b"}))
			equal(s, "Get: "+rule, one, want[0])
			equal(s, "GetMany: "+rule, many, map[string]R{"a": want[0], "b": want[1]})
			scribble(one)
			scribble(many)
		}
	}
	for seed, rule := range []string{"a record comes back as it was put", "Put replaces a record"} {
		given, want := records(seed), records(seed)
		s.update(func(tx store.Tx) {
			check(of(tx).Put(s.ctx, given...))
			equal(s, "Put leaves its arguments alone", given, want)
			stored(tx, "an Update sees its own writes", want)
			scribble(given)
		})
		s.view(func(tx store.Tx) { stored(tx, rule+", and "+ruleNoSharing, want) })
	}
	bare := each[R]("ID", "a", "b")
	s.update(func(tx store.Tx) { check(of(tx).Put(s.ctx, bare[0])) })
	s.view(func(tx store.Tx) { stored(tx, "Put replaces the whole of a record", bare) })

	s.update(func(tx store.Tx) {
		check(of(tx).Delete(s.ctx, "a", "absent", "a", "b"))
		_, err := of(tx).Get(s.ctx, "a")
		s.is("an Update sees its own deletions", err, store.ErrNotFound)
	})
	s.view(func(tx store.Tx) {
		equal(s, "Delete removes records", must(of(tx).GetMany(s.ctx, []string{"a", "b"})), nil)
	})
}

func testMissing[R any](s *suite, of func(store.Tx) store.Table[R]) {
	present := []string{"a", "a\ufffd", `{"b",'c'}\`, "NULL"}
	absent := append([]string{"", "A", "a ", "%", "_", "b", "' OR ''='"}, unstorable...)
	s.trial(func(tx store.Tx) {
		t := of(tx)
		check(t.Put(s.ctx, each[R]("ID", present...)...))
		for _, id := range absent {
			_, err := t.Get(s.ctx, id)
			s.is(fmt.Sprintf("Get(%q) reports a record that does not exist", id), err, store.ErrNotFound)
		}
		equal(s, "GetMany returns only the records asked for", must(t.GetMany(s.ctx, absent)), nil)
		equal(s, "GetMany of no ids returns nothing", must(t.GetMany(s.ctx, nil)), nil)
		check(t.Put(s.ctx))
		check(t.Delete(s.ctx))
		check(t.Delete(s.ctx, absent...))
		equal(s, "Delete removes only the records named", len(must(t.GetMany(s.ctx, slices.Concat(absent, present)))), len(present))
	})
}

func testList[R, F any](s *suite, of func(store.Tx) store.Collection[R, F]) {
	var all F
	want := populated[R](s, "a", 0)
	if report, ok := any(&want).(*store.Report); ok {
		report.Body = nil
	}
	s.trial(func(tx store.Tx) {
		check(of(tx).Put(s.ctx, populated[R](s, "a", 0)))
		for _, rule := range []string{"List returns whole records, but for a report's Body", ruleNoSharing} {
			got := must(of(tx).List(s.ctx, all, store.Page{}))
			equal(s, rule, got, []R{want})
			scribble(got)
		}
		equal(s, "List changes nothing", must(of(tx).Get(s.ctx, "a")), populated[R](s, "a", 0))
	})
}

func testPaging[R, F any](s *suite, of func(store.Tx) store.Collection[R, F]) {
	var all F
	// In byte order, which is no language's order, nor that of UTF-16.
	ids := []string{"10", "9", "B", "_", "a", "a-c", "ab", "z", "é", "\uff5e", "🔑"}
	down := slices.Clone(ids)
	slices.Reverse(down)
	s.update(func(tx store.Tx) { check(of(tx).Put(s.ctx, each[R]("ID", slices.Concat(down[:5], ids[:6])...)...)) })
	s.view(func(tx store.Tx) {
		for page, want := range map[store.Page][]string{
			{}:                                      down,
			{Limit: 2}:                              down[:2],
			{Limit: 99}:                             down,
			{Offset: 3}:                             down[3:],
			{Offset: 11}:                            nil,
			{After: "a"}:                            down[7:],
			{After: "aa"}:                           down[5:],
			{After: "10"}:                           nil,
			{After: "z", Offset: 1, Limit: 2}:       down[5:7],
			{Ascending: true}:                       ids,
			{Ascending: true, Offset: 9, Limit: 5}:  ids[9:],
			{Ascending: true, After: "a"}:           ids[5:],
			{Ascending: true, After: "C", Limit: 2}: ids[3:5],
			{Ascending: true, After: "🔑"}:           nil,
		} {
			equal(s, fmt.Sprintf("List pages in byte order of ID: %+v", page), idsOf(must(of(tx).List(s.ctx, all, page))), want)
		}
		for _, id := range unstorable {
			must(of(tx).List(s.ctx, all, store.Page{After: id}))
		}
		for limit, want := range map[int]int{0: 11, 1: 1, 11: 11, 12: 11} {
			equal(s, fmt.Sprintf("Count stops at limit unless that is 0: limit %d", limit), must(of(tx).Count(s.ctx, all, limit)), want)
		}
	})
	s.update(func(tx store.Tx) { check(of(tx).Delete(s.ctx, ids...)) })
	s.view(func(tx store.Tx) {
		equal(s, "List leaves out deleted records", must(of(tx).List(s.ctx, all, store.Page{})), nil)
	})
}
