package adminkeys

import (
	"cmp"
	"encoding/base64"
	"math"
	"slices"
	"sort"

	"github.com/keyward/keyward/adminkeys/internal/collect"
	"github.com/keyward/keyward/store"
)

const (
	defaultPerPage = 50
	maxPerPage     = 500
	// maxCount keeps the first page of a million records as quick as that of a thousand.
	maxCount = 10_000
)

// A Page selects part of a list. The zero value is the first 50 records.
type Page struct {
	// Number counts pages from 1.
	Number int
	// PerPage is the records on a page, at most 500.
	PerPage int
	// Cursor is the NextCursor of the page before. Unlike Number, it neither
	// skips nor repeats a record while others are added.
	Cursor string
	// Offset skips records, in place of Number.
	Offset int
	// MaxTotal is where counting the matches stops. The default is 10,000, or
	// 1,000 for the audit events of a tenant, actor, key, action or resource.
	MaxTotal int
	// ExactTotal counts every match, whatever MaxTotal says.
	ExactTotal bool
}

// A List is one page of records.
type List[T any] struct {
	Data  []T `json:"data"`
	Total int `json:"total"`
	// TotalCapped reports that counting stopped early, so there may be more than Total.
	TotalCapped bool `json:"total_capped"`
	Page        int  `json:"page"`
	PerPage     int  `json:"per_page"`
	// NextCursor is empty on the last page.
	NextCursor string `json:"next_cursor"`
}

// A source is an ordered set of records that can be paged.
type source[R any] struct {
	list  func(store.Page) ([]R, error)
	count func(limit int) (int, error)
	id    func(R) string
}

// matches is the records of a collection that meet a filter.
func matches[R, F any](o *op, c store.Collection[R, F], filter F, id func(R) string) source[R] {
	return source[R]{
		list:  func(p store.Page) ([]R, error) { return c.List(o.Ctx, filter, p) },
		count: func(limit int) (int, error) { return c.Count(o.Ctx, filter, limit) },
		id:    id,
	}
}

// inMemory is records that are already in order.
func inMemory[R any](records []R, id func(R) string, compare func(a, b string) int) source[R] {
	return source[R]{
		list: func(p store.Page) ([]R, error) {
			rest := records
			if p.After != "" {
				rest = rest[sort.Search(len(rest), func(i int) bool { return compare(id(rest[i]), p.After) > 0 }):]
			}
			return cut(rest, p), nil
		},
		count: func(int) (int, error) { return len(records), nil },
		id:    id,
	}
}

// sift is the views of a source's records that keep accepts. It reads only as
// far as it must.
func sift[R, V any](src source[R], views func([]R) ([]V, error), keep func(V) bool, id func(V) string) source[V] {
	first := func(most int, after string) (kept []V, _ error) {
		for batch := 32; most == 0 || len(kept) < most; batch = min(2*batch, maxPerPage) {
			records, err := src.list(store.Page{After: after, Limit: batch})
			if err != nil {
				return nil, err
			}
			seen, err := views(records)
			kept = append(kept, slices.DeleteFunc(seen, func(v V) bool { return !keep(v) })...)
			if err != nil || len(records) < batch {
				return kept, err
			}
			after = src.id(records[batch-1])
		}
		return kept, nil
	}
	return source[V]{
		list: func(p store.Page) ([]V, error) {
			kept, err := first(p.Offset+p.Limit, p.After)
			return cut(kept, p), err
		},
		count: func(limit int) (int, error) {
			kept, err := first(limit, "")
			return len(kept), err
		},
		id: id,
	}
}

// cut applies a page's offset and limit.
func cut[R any](records []R, p store.Page) []R {
	records = records[min(p.Offset, len(records)):]
	return records[:min(p.Limit, len(records))]
}

func newestFirst(a, b string) int { return cmp.Compare(b, a) }

// paginate reads one page from a source, and shows its records with views.
func paginate[R, V any](p Page, src source[R], views func([]R) ([]V, error)) (list List[V], err error) {
	list.Page, list.PerPage = cmp.Or(p.Number, 1), cmp.Or(p.PerPage, defaultPerPage)
	after, err := parseCursor(p.Cursor)
	switch {
	case err != nil:
		return list, err
	case p.Cursor != "" && list.Page > 1:
		return list, invalid("cursor", "cannot be used with page")
	}
	if err := cmp.Or(
		checkRange("page", list.Page, 1, math.MaxInt32/maxPerPage),
		checkRange("per_page", list.PerPage, 1, maxPerPage),
		checkRange("offset", p.Offset, 0, math.MaxInt32),
		checkRange("max_total", p.MaxTotal, 0, math.MaxInt32-1),
	); err != nil {
		return list, err
	}

	offset := cmp.Or(p.Offset, (list.Page-1)*list.PerPage)
	records, err := src.list(store.Page{After: after, Offset: offset, Limit: list.PerPage + 1})
	if err != nil {
		return list, err
	}
	if len(records) > list.PerPage {
		records = records[:list.PerPage]
		list.NextCursor = cursorAfter(src.id(records[list.PerPage-1]))
	}
	switch {
	case list.NextCursor == "" && p.Cursor == "" && offset == 0:
		list.Total = len(records)
	case p.ExactTotal:
		list.Total, err = src.count(0)
	default:
		most := cmp.Or(p.MaxTotal, maxCount)
		list.Total, err = src.count(most + 1)
		list.Total, list.TotalCapped = min(list.Total, most), list.Total > most
	}
	if err != nil {
		return list, err
	}
	list.Data, err = views(records)
	list.Data = orEmpty(list.Data)
	return list, err
}

func cursorAfter(id string) string { return base64.RawURLEncoding.EncodeToString([]byte(id)) }

func parseCursor(cursor string) (after string, _ error) {
	id, err := base64.RawURLEncoding.DecodeString(cursor)
	if err != nil || checkLine("cursor", string(id)) != nil {
		return "", errBadCursor()
	}
	return string(id), nil
}

func errBadCursor() error { return invalid("cursor", "is not the next_cursor of this list") }

// each makes a view of many records from a view of one.
func each[R, V any](view func(R) V) func([]R) ([]V, error) {
	return func(records []R) ([]V, error) { return collect.Map(records, view), nil }
}
