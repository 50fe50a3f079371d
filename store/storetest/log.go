package storetest

import (
	"context"
	"fmt"
	"strconv"
	"time"

	"github.com/keyward/keyward/audit"
	"github.com/keyward/keyward/store"
)

func testEvents(s *suite) {
	// Neither IDs nor times follow Seq, which has gaps.
	log := func() []audit.Event {
		events := []audit.Event{populated[audit.Event](s, "c", 3), {ID: "a"}, populated[audit.Event](s, "d", 1), populated[audit.Event](s, "b", 2)}
		for i, seq := range []int64{1, 2, 10, 1 << 40} {
			events[i].Seq = seq
		}
		return events
	}
	want := log()
	head := func(rule string, want audit.Checkpoint) {
		s.Helper()
		s.view(func(tx store.Tx) { equal(s, rule, must(tx.Events().Head(s.ctx)), want) })
	}
	lists := func(filter store.EventFilter, page store.Page, want ...string) {
		s.Helper()
		s.view(func(tx store.Tx) {
			rule := fmt.Sprintf("List pages the events in order of Seq: filter %s, page %s", describe(filter), describe(page))
			equal(s, rule, idsOf(must(tx.Events().List(s.ctx, filter, page))), want)
		})
	}
	head("the Head of an empty log is zero", audit.Checkpoint{})
	s.update(func(tx store.Tx) {
		given := log()
		check(tx.Events().Append(s.ctx, nil))
		check(tx.Events().Append(s.ctx, given))
		scribble(given)
	})
	for _, taken := range [][]audit.Event{{{ID: "x", Seq: 3}, {ID: "y", Seq: 2}}, {{ID: "x", Seq: 3}, {ID: "y", Seq: 3}}} {
		err := s.store.Update(s.ctx, func(tx store.Tx) error { return tx.Events().Append(s.ctx, taken) })
		s.holds("Append fails if a Seq is taken", err != nil)
	}
	last := audit.Checkpoint{Seq: want[3].Seq, Hash: want[3].Hash}
	head("Head names the last event", last)
	s.view(func(tx store.Tx) {
		for _, rule := range []string{"an event comes back exactly as it went in", ruleNoSharing} {
			one, all := must(tx.Events().Get(s.ctx, "d")), must(tx.Events().List(s.ctx, store.EventFilter{}, store.Page{Ascending: true}))
			equal(s, "Get: "+rule, one, want[2])
			equal(s, "List: "+rule, all, want)
			scribble(one)
			scribble(all)
		}
		for _, id := range append([]string{"", "A", "x"}, unstorable...) {
			_, err := tx.Events().Get(s.ctx, id)
			s.is(fmt.Sprintf("Get(%q) reports an event that does not exist", id), err, store.ErrNotFound)
		}
		equal(s, "Count stops at limit", must(tx.Events().Count(s.ctx, store.EventFilter{}, 3)), 3)
	})
	lists(store.EventFilter{}, store.Page{After: "b"}, "b", "d", "a", "c")
	lists(store.EventFilter{}, store.Page{Offset: 1, Limit: 2}, "d", "a")
	lists(store.EventFilter{}, store.Page{Ascending: true, Offset: 3}, "b")
	lists(store.EventFilter{BeforeSeq: 10}, store.Page{}, "a", "c")
	lists(store.EventFilter{AfterSeq: 1, BeforeSeq: 11}, store.Page{Ascending: true}, "a", "d")
	lists(store.EventFilter{AfterSeq: 10, BeforeSeq: 2}, store.Page{})

	s.update(func(tx store.Tx) {
		check(tx.Events().DeleteThrough(s.ctx, 0))
		check(tx.Events().DeleteThrough(s.ctx, 2))
	})
	s.view(func(tx store.Tx) {
		equal(s, "DeleteThrough leaves later events", must(tx.Events().List(s.ctx, store.EventFilter{}, store.Page{Ascending: true})), want[2:])
		_, err := tx.Events().Get(s.ctx, "a")
		s.is("DeleteThrough includes seq", err, store.ErrNotFound)
	})
	s.update(func(tx store.Tx) { check(tx.Events().DeleteThrough(s.ctx, last.Seq)) })
	head("the Head of an emptied log is zero", audit.Checkpoint{})
}

func numbered(events []audit.Event) []audit.Event {
	for i := range events {
		events[i].Seq = int64(i + 1)
		if events[i].ID == "" {
			events[i].ID = strconv.Itoa(i)
		}
	}
	return events
}

func testEventFilters(s *suite) {
	testFilters(s, eventCases(), func(tx store.Tx, events []audit.Event) searchable[audit.Event, store.EventFilter] {
		check(tx.Events().Append(s.ctx, numbered(events)))
		return tx.Events()
	})
}

func testTally(s *suite) {
	s.update(func(tx store.Tx) {
		check(tx.Events().Append(s.ctx, numbered([]audit.Event{
			{Action: "a.b", Outcome: audit.Success, Count: 1, TenantID: "t"},
			{Action: "a.b", Outcome: audit.Denied, Count: 5},
			{Action: "a.b", Outcome: audit.Success, Count: 1 << 53},
			{Action: "Z", Outcome: audit.Success, Count: 2},
		})))
	})
	s.view(func(tx store.Tx) {
		const rule = "Tally sums the Count of the matching events, in order of action and outcome"
		tally := func(f store.EventFilter) []store.EventTally { return must(tx.Events().Tally(s.ctx, f)) }
		want := []store.EventTally{
			{Action: "Z", Outcome: audit.Success, Count: 2},
			{Action: "a.b", Outcome: audit.Denied, Count: 5},
			{Action: "a.b", Outcome: audit.Success, Count: 1<<53 + 1},
		}
		equal(s, rule, tally(store.EventFilter{}), want)
		equal(s, rule, tally(store.EventFilter{AfterSeq: 3}), want[:1])
		equal(s, rule, tally(store.EventFilter{TenantID: "t"}), []store.EventTally{{Action: "a.b", Outcome: audit.Success, Count: 1}})
		equal(s, rule, tally(store.EventFilter{Action: "Z\x00"}), nil)
		equal(s, "Count counts events, whatever their own Count", must(tx.Events().Count(s.ctx, store.EventFilter{}, 0)), 4)
	})
}

func testChanges(s *suite) {
	feed := func() []store.Change {
		return []store.Change{{Seq: 1, ID: "z"}, {Seq: 2, ID: "y", Subjects: []string{"b", "a,\n\"é"}}, populated[store.Change](s, "x", 0)}
	}
	want := feed()
	holds := func(rule string, want []store.Change, last store.Change) {
		s.Helper()
		s.view(func(tx store.Tx) {
			all, got := must(tx.Changes().From(s.ctx, 0, 0)), must(tx.Changes().Last(s.ctx))
			equal(s, "From: "+rule, all, want)
			equal(s, "Last: "+rule, got, last)
			scribble(all)
			scribble(got)
		})
	}
	holds("a new feed is empty", nil, store.Change{})
	s.update(func(tx store.Tx) {
		given := feed()
		for _, i := range []int{0, 2, 1} {
			check(tx.Changes().Append(s.ctx, given[i]))
		}
		scribble(given)
	})
	err := s.store.Update(s.ctx, func(tx store.Tx) error { return tx.Changes().Append(s.ctx, store.Change{Seq: 2, ID: "w"}) })
	s.holds("Append fails if the Seq is taken", err != nil)
	holds("changes come back as they went in, in order of Seq", want, want[2])
	holds(ruleNoSharing, want, want[2])
	s.view(func(tx store.Tx) {
		equal(s, "From includes seq and stops at limit", must(tx.Changes().From(s.ctx, 2, 1)), want[1:2])
		equal(s, "From needs no change at seq", must(tx.Changes().From(s.ctx, 3, 5)), want[2:])
		equal(s, "From beyond the end is empty", must(tx.Changes().From(s.ctx, want[2].Seq+1, 5)), nil)
	})
	s.update(func(tx store.Tx) { check(tx.Changes().DeleteThrough(s.ctx, 2)) })
	holds("DeleteThrough removes changes up to and including seq", want[2:], want[2])
}

func testNotifier(s *suite) {
	notifier, ok := s.store.(store.Notifier)
	if !ok {
		s.Skip("the store is not a Notifier")
	}
	ctx, cancel := context.WithCancel(s.ctx)
	defer cancel()
	// A wake for nothing is allowed, so only one that finds a change counts.
	heard, hear := context.WithCancel(s.ctx)
	defer hear()
	done := start(func() error {
		notifier.Notify(ctx, func() {
			_ = s.store.View(ctx, guarded(func(tx store.Tx) {
				if must(tx.Changes().Last(ctx)).Seq > 0 {
					hear()
				}
			}, nil))
		})
		return nil
	})
	// Missing a change is allowed too, so they keep coming.
	for seq, deadline := int64(1), time.Now().Add(patience); heard.Err() == nil && time.Now().Before(deadline); seq++ {
		s.update(func(tx store.Tx) { check(tx.Changes().Append(s.ctx, store.Change{Seq: seq, ID: "c"})) })
		time.Sleep(moment / 5)
	}
	s.holds("Notify calls wake after changes are appended", heard.Err() != nil)
	cancel()
	s.succeeds(await(s, "Notify ends when its context is done", done))
}
