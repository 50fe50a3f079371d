package console

import (
	"maps"
	"net/url"
	"slices"

	"github.com/keyward/keyward/adminkeys"
)

const (
	pageSize = 25
	// maxCursors is how many pages back Previous can go before it jumps to the first.
	maxCursors = 20
	// A filter's matches can be far apart, so they are counted less far than a whole list.
	maxFilteredTotal = 10 * pageSize
	maxPreviewTotal  = 100
)

// A listing describes a page of records that is filtered and paged through the URL.
type listing[T any] struct {
	title, lead, noun string
	actions           []action
	filters           []*field
	// advanced filters are folded away until one is used.
	advanced []*field
	columns  []string
	row      func(T) []value
	// none is shown when there is no record and no filter.
	none empty
}

// filters is a form that reloads its page with a new query.
type filters struct {
	Fields, Advanced []*field
	AdvancedOpen     bool
	Button, Clear    string
}

type pager struct{ Summary, Previous, Next, NextLabel string }

// page returns the page that the URL asks for. Its cursors are those of the
// pages so far, the last being this one's.
func (v *visit) page() adminkeys.Page {
	p := adminkeys.Page{PerPage: pageSize}
	if cursors := v.query["cursor"]; len(cursors) > 0 {
		p.Cursor = cursors[len(cursors)-1]
	}
	for name := range v.query {
		if name != "cursor" && name != "done" && v.param(name) != "" {
			p.MaxTotal = maxFilteredTotal
		}
	}
	return p
}

// preview selects the few records that a card has room for.
func preview(size int) adminkeys.Page {
	return adminkeys.Page{PerPage: size, MaxTotal: maxPreviewTotal}
}

// here returns the address of this page with other values for one parameter.
func (v *visit) here(name string, values ...string) string {
	query := url.Values{}
	maps.Copy(query, v.query)
	query.Del("done")
	if query[name] = values; len(values) == 0 {
		query.Del(name)
	}
	return v.base + joinQuery(v.path, query)
}

// fill gives filters their values from the URL, and reports whether any has one.
func (v *visit) fill(fields []*field) (used bool) {
	for _, f := range fields {
		f.with(v.param(f.Name))
		used = used || f.Value() != ""
	}
	return used
}

// show takes the results of a List call as they come.
func (l listing[T]) show(v *visit) func(adminkeys.List[T], error) (*page, error) {
	return func(list adminkeys.List[T], err error) (*page, error) {
		if err != nil {
			return nil, err
		}
		actions := v.offer(l.actions...)
		f := &filters{Fields: shown(l.filters), Advanced: shown(l.advanced), Button: "Filter"}
		f.AdvancedOpen = v.fill(f.Advanced)
		c := &card{Filters: f, Table: tableOf(list.Data, l.columns, l.row)}
		if filtered := v.fill(f.Fields) || f.AdvancedOpen; filtered {
			f.Clear = v.base + v.path
		}
		switch {
		case c.Table != nil:
			c.Pager = pagerOf(v, list, l.noun)
		case f.Clear != "" || v.page().Cursor != "":
			c.Empty = &empty{"search", "No " + l.noun + "s match", "Try other words, or fewer filters.", v.offer(secondary("Clear filters", v.path))}
		default:
			c.Empty = &l.none
			c.Empty.Actions = slices.DeleteFunc(slices.Clone(actions), func(a action) bool { return a.Style != "primary" })
		}
		return &page{Title: l.title, Lead: l.lead, Actions: actions, Main: []*card{c}}, nil
	}
}

func pagerOf[T any](v *visit, list adminkeys.List[T], noun string) *pager {
	p := &pager{Summary: total(list, noun), NextLabel: "Next"}
	cursors := v.query["cursor"]
	if len(cursors) > 0 {
		p.Previous = v.here("cursor", cursors[:len(cursors)-1]...)
	}
	if list.NextCursor != "" {
		p.Next = v.here("cursor", append(slices.Clone(cursors[max(0, len(cursors)-maxCursors):]), list.NextCursor)...)
	}
	return p
}

func searchFilter(placeholder string) *field {
	return &field{Kind: "search", Name: "q", Label: "Search", Placeholder: placeholder}
}

// choiceFilter offers states, after a first option that does not filter.
func choiceFilter[S ~string](name, label, all string, states ...S) *field {
	options := mapped(states, func(s S) option { return option{Value: string(s), Label: capital(string(s))} })
	return choice(name, label, append([]option{{Label: all}}, options...)...)
}

// carried is a filter that other pages link with. It shows only while it is set.
func (v *visit) carried(name, label string) *field {
	if v.param(name) == "" {
		return nil
	}
	return &field{Kind: "carried", Name: name, Label: label, Placeholder: shortID(v.param(name)).Text}
}

// activeParam reads a filter of "active" or "inactive".
func (v *visit) activeParam() *bool {
	if v.param("status") == "" {
		return nil
	}
	return new(v.param("status") == "active")
}
