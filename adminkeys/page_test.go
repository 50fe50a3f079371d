package adminkeys_test

import (
	"log/slog"
	"slices"
	"testing"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/adminkeystest"
)

func TestPaging(t *testing.T) {
	eachRig(t, adminkeys.Config{}, func(t *testing.T, r *rig) {
		key := r.Key()
		arrive := func(n int) {
			for range n {
				r.useNamed(key.APIKey, "report.read").ok(t)
			}
		}
		arrive(250) // at one instant, since the clock stands still
		var want, seen []string
		for _, e := range slices.Backward(r.logged("report.read")) {
			want = append(want, e.ID)
		}
		query := adminkeys.EventQuery{PerPage: 100, Action: "report.read"}
		for more := true; more; more = query.Cursor != "" {
			page := try(r.Audit.List(r.ctx, r.Host, query)).ok(t)
			for _, e := range page.Data {
				seen = append(seen, e.ID)
			}
			query.Cursor = page.NextCursor
			arrive(7)
		}
		same(t, "events", len(seen), 250)
		same(t, "their order", seen, want)
	})
}

func TestPagesByNumber(t *testing.T) {
	eachRig(t, adminkeys.Config{}, func(t *testing.T, r *rig) {
		owner := r.Key().PrincipalID
		for range 4 {
			r.issue(owner, adminkeys.NewKey{})
		}
		list := func(p adminkeys.Page) tried[adminkeys.List[adminkeys.Key]] {
			return try(r.Keys.List(r.ctx, r.Host, adminkeys.KeyQuery{Page: p}))
		}
		all := list(adminkeys.Page{}).ok(t)
		same(t, "per_page", all.PerPage, 50)
		for i, want := range [][]adminkeys.Key{all.Data[:2], all.Data[2:4], all.Data[4:], {}} {
			page := list(adminkeys.Page{Number: i + 1, PerPage: 2}).ok(t)
			same(t, "data", page.Data, want)
			same(t, "total", page.Total, 5)
			same(t, "there is a next page", page.NextCursor != "", i < 2)
		}
		list(adminkeys.Page{PerPage: 500}).ok(t)
		list(adminkeys.Page{PerPage: 501}).invalid(t, "per_page")
		list(adminkeys.Page{Number: -1}).invalid(t, "page")
		list(adminkeys.Page{Cursor: "AA"}).invalid(t, "cursor")
	})
}

func FuzzCursor(f *testing.F) {
	kw := adminkeystest.New(f, adminkeys.Config{Logger: slog.New(slog.DiscardHandler)})
	kw.Key()
	kw.Key()
	for _, seed := range []string{"", "!", "AA", "MA", "Mw", "LTE", "_w", "Mw==", "OTIyMzM3MjAzNjg1NDc3NTgwOA", "dXNlciA"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, cursor string) {
		page := adminkeys.Page{PerPage: 1, Cursor: cursor}
		keys, keysErr := kw.Keys.List(t.Context(), kw.Host, adminkeys.KeyQuery{Page: page})
		roles, rolesErr := kw.Roles.List(t.Context(), kw.Host, adminkeys.RoleQuery{Page: page})
		events, eventsErr := kw.Audit.List(t.Context(), kw.Host, adminkeys.EventQuery{Page: page})
		for _, err := range []error{keysErr, rolesErr, eventsErr} {
			if err != nil {
				same(t, "field", failsWith(t, err, adminkeys.ErrInvalid).Field, "cursor")
			}
		}
		if cursor != "" && slices.Contains([]string{keys.NextCursor, roles.NextCursor, events.NextCursor}, cursor) {
			t.Errorf("the cursor %q leads back to itself", cursor)
		}
	})
}
