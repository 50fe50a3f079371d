package console

import (
	"slices"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/internal/collect"
	"github.com/keyward/keyward/adminkeys/internal/ui"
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
	actions           []ui.Action
	filters           []*ui.Field
	// advanced filters are folded away until one is used.
	advanced      []*ui.Field
	advancedLabel string
	columns       []string
	row           func(T) []ui.Value
	// none is shown when there is no record and no filter.
	none ui.Empty
}

// page returns the page that the URL asks for. Its cursors are those of the
// pages so far, the last being this one's.
func (v *visit) page() adminkeys.Page {
	p := adminkeys.Page{PerPage: pageSize}
	if cursors := v.Query["cursor"]; len(cursors) > 0 {
		p.Cursor = cursors[len(cursors)-1]
	}
	for name := range v.Query {
		if name != "cursor" && name != "done" && v.Param(name) != "" {
			p.MaxTotal = maxFilteredTotal
		}
	}
	return p
}

// preview selects the few records that a card has room for.
func preview(size int) adminkeys.Page {
	return adminkeys.Page{PerPage: size, MaxTotal: maxPreviewTotal}
}

// fill gives filters their values from the URL, and reports whether any has one.
func (v *visit) fill(fields []*ui.Field) (used bool) {
	for _, f := range fields {
		f.With(v.Param(f.Name))
		used = used || f.Value() != ""
	}
	return used
}

// show takes the results of a List call as they come.
func (l listing[T]) show(v *visit) func(adminkeys.List[T], error) (*ui.Page, error) {
	return func(list adminkeys.List[T], err error) (*ui.Page, error) {
		if err != nil {
			return nil, err
		}
		actions := v.offer(l.actions...)
		f := &ui.Filters{Fields: ui.Shown(l.filters), Advanced: ui.Shown(l.advanced), AdvancedLabel: l.advancedLabel, Button: "Filter"}
		f.AdvancedOpen = v.fill(f.Advanced)
		c := &ui.Card{Filters: f, Table: ui.TableOf(list.Data, l.columns, l.row)}
		if filtered := v.fill(f.Fields) || f.AdvancedOpen; filtered {
			f.Clear = v.Base + v.Path
		}
		switch {
		case c.Table != nil:
			c.Pager = pagerOf(v, list, l.noun)
		case f.Clear != "" || v.page().Cursor != "":
			c.Empty = &ui.Empty{Icon: "search", Title: "No " + l.noun + "s match", Text: "Try other words, or fewer filters.", Actions: v.offer(ui.Secondary("Clear filters", v.Path))}
		default:
			c.Empty = &l.none
			c.Empty.Actions = slices.DeleteFunc(slices.Clone(actions), func(a ui.Action) bool { return a.Style != "primary" })
		}
		return &ui.Page{Title: l.title, Lead: l.lead, Actions: actions, Main: []*ui.Card{c}}, nil
	}
}

func pagerOf[T any](v *visit, list adminkeys.List[T], noun string) *ui.Pager {
	p := &ui.Pager{Summary: ui.Total(list, noun), NextLabel: "Next"}
	cursors := v.Query["cursor"]
	if len(cursors) > 0 {
		p.Previous = v.Here("cursor", cursors[:len(cursors)-1]...)
	}
	if list.NextCursor != "" {
		p.Next = v.Here("cursor", append(slices.Clone(cursors[max(0, len(cursors)-maxCursors):]), list.NextCursor)...)
	}
	return p
}

func searchFilter(placeholder string) *ui.Field {
	return &ui.Field{Kind: "search", Name: "q", Label: "Search", Placeholder: placeholder}
}

// choiceFilter offers states, after a first option that does not filter.
func choiceFilter[S ~string](name, label, all string, states ...S) *ui.Field {
	options := collect.Map(states, func(s S) ui.Option { return ui.Option{Value: string(s), Label: ui.Capital(string(s))} })
	return ui.Choice(name, label, append([]ui.Option{{Label: all}}, options...)...)
}

// carried is a filter that other pages link with. It shows only while it is set.
func (v *visit) carried(name, label string) *ui.Field {
	if v.Param(name) == "" {
		return nil
	}
	return &ui.Field{Kind: "carried", Name: name, Label: label, Carried: ui.Record(v.Param(name))}
}

// activeParam reads a filter of "active" or "inactive".
func (v *visit) activeParam() *bool {
	if v.Param("status") == "" {
		return nil
	}
	return new(v.Param("status") == "active")
}
