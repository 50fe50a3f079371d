package storetest

import (
	"context"
	"fmt"
	"reflect"
	"slices"
	"strings"

	"github.com/keyward/keyward/audit"
	"github.com/keyward/keyward/store"
)

// A filterCase is a filter with records that it must and must not match.
type filterCase[R, F any] struct {
	filter       F
	hits, misses []R
}

type searchable[R, F any] interface {
	List(ctx context.Context, filter F, page store.Page) ([]R, error)
	Count(ctx context.Context, filter F, limit int) (int, error)
}

// testFilters runs each case alone and within a tenant, on the records that
// load has written.
func testFilters[R, F any](s *suite, cases []filterCase[R, F], load func(store.Tx, []R) searchable[R, F]) {
	for field := range reflect.TypeFor[F]().Fields() {
		s.run("Filter/"+field.Name, func(s *suite) {
			covered := false
			for _, c := range cases {
				if reflect.ValueOf(c.filter).FieldByIndex(field.Index).IsZero() {
					continue
				}
				covered = true
				c.run(s, load)
				if tenant := reflect.ValueOf(c.filter).FieldByName("TenantID"); tenant.IsValid() && tenant.IsZero() {
					c.withinTenant().run(s, load)
				}
			}
			if !covered {
				s.Error("the suite has no case for this field")
			}
		})
	}
}

func (c filterCase[R, F]) run(s *suite, load func(store.Tx, []R) searchable[R, F]) {
	records := slices.Concat(c.misses, c.hits)
	for i, r := range records {
		if idOf(r) == "" {
			records[i] = with(r, "ID", fmt.Sprintf("#%02d", i))
		}
	}
	want := slices.Sorted(slices.Values(idsOf(records[len(c.misses):])))
	rule := fmt.Sprintf("a record matches when it meets every field that is not zero: %T%s", c.filter, describe(c.filter))
	s.trial(func(tx store.Tx) {
		found := load(tx, records)
		got := idsOf(must(found.List(s.ctx, c.filter, store.Page{Ascending: true})))
		for _, r := range records {
			if matched := slices.Contains(got, idOf(r)); matched != slices.Contains(want, idOf(r)) {
				s.Errorf("rule broken: %s\nmatched is %t for %s", rule, matched, describe(r))
			}
		}
		equal(s, "Count: "+rule, must(found.Count(s.ctx, c.filter, 0)), len(want))
		equal(s, "List: "+rule, len(got), len(want))
		if len(got) > 1 {
			second := must(found.List(s.ctx, c.filter, store.Page{Ascending: true, Offset: 1, Limit: 1}))
			equal(s, "a page is cut from the matching records: "+describe(c.filter), idsOf(second), got[1:2])
		}
	})
}

func (c filterCase[R, F]) withinTenant() filterCase[R, F] {
	move := func(records []R, tenant string) (moved []R) {
		for _, r := range records {
			moved = append(moved, with(r, "TenantID", tenant))
		}
		return moved
	}
	return filterCase[R, F]{with(c.filter, "TenantID", "ours"), move(c.hits, "ours"), append(move(c.misses, "ours"), move(c.hits, "theirs")...)}
}

// describe prints the fields of a struct that are not zero.
func describe(x any) string {
	var parts []string
	for field, v := range reflect.ValueOf(x).Fields() {
		if !v.IsZero() {
			parts = append(parts, fmt.Sprintf("%s:%q", field.Name, fmt.Sprint(reflect.Indirect(v))))
		}
	}
	return "{" + strings.Join(parts, " ") + "}"
}

// decoy returns a record that has text in every text field but those named.
func decoy[R any](text string, except ...string) (r R) {
	for field := range reflect.TypeFor[R]().Fields() {
		if field.Type.Kind() == reflect.String && field.Name != "ID" && !slices.Contains(except, field.Name) {
			r = with(r, field.Name, text)
		}
	}
	return r
}

// exact returns the cases for filter fields that must equal the record's field
// of the same name.
func exact[R, F any](names ...string) (cases []filterCase[R, F]) {
	for _, name := range names {
		cases = append(cases, equals[R, F](name, name)...)
	}
	return cases
}

// equals returns the cases for a filter field that must equal a record's field.
// Either may be a list, of which any one value will do.
func equals[R, F any](filterField, recordField string) []filterCase[R, F] {
	const text = `Val_"é'\`
	near := each[R](recordField, "", strings.ToLower(text), text+" ", "x"+text, text[:4], strings.ReplaceAll(text, "_", "x"))
	cases := []filterCase[R, F]{{only[F](filterField, text), each[R](recordField, text), append(near, decoy[R](text, recordField))}}
	for _, bad := range unstorable {
		cases = append(cases, filterCase[R, F]{only[F](filterField, bad), nil, each[R](recordField, "", "a", "a\ufffd")})
	}
	return cases
}

// anyOf is equals for a filter field that is a list.
func anyOf[R, F any](filterField, recordField string) []filterCase[R, F] {
	return append(equals[R, F](filterField, recordField),
		filterCase[R, F]{only[F](filterField, "b", "c", "b", "absent", "a\x00"), each[R](recordField, "b", "c"), each[R](recordField, "", "a", "b,c")},
		filterCase[R, F]{only[F](filterField), each[R](recordField, "", "a"), nil},
	)
}

// search returns the cases for a Search field that looks in the named fields.
func search[R, F any](names ...string) []filterCase[R, F] {
	var cases []filterCase[R, F]
	add := func(text string, hits, misses []R) {
		cases = append(cases, filterCase[R, F]{only[F]("Search", text), hits, misses})
	}
	var hits []R
	for _, name := range names {
		hits = append(hits, each[R](name, "needle", "a NEEDLE here")...)
	}
	add("NeeDle", hits, append(each[R](names[0], "", "needl", "nee dle"), decoy[R]("needle", names...)))

	last := names[len(names)-1]
	for _, text := range []string{"x%y", "x_y", `x\y`, `x\`, "x'y", `x"y`, "x*y", "x.y", "[xy]", "x!y", "x y", "x鍵y"} {
		add(text, each[R](last, "<"+text+">"), each[R](last, "xy", "xzy", "x"))
	}
	for _, bad := range unstorable {
		add(bad, nil, each[R](last, "a", "aé", "a\ufffd"))
	}
	if len(names) > 1 {
		for _, gap := range []string{"", " ", "\n", "\x1f"} {
			add("left"+gap+"right", nil, []R{with(only[R](names[0], "left"), names[1], "right")})
		}
	}
	if reflect.TypeFor[R]() != reflect.TypeFor[audit.Event]() {
		add("ÉCOLE ж", each[R](last, "école Ж", "École ж"), each[R](last, "ecole ж"))
	}
	return cases
}
