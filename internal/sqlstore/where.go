package sqlstore

import (
	"encoding/json"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/keyward/keyward/store"
)

// A term is a piece of SQL with its arguments. As a condition, the zero term
// comes from a filter field that is not set.
type term struct {
	sql  string
	args []any
}

var never = term{sql: "1 = 0"}

func expr(sql string, args ...any) term { return term{sql, args} }

func (t term) set() bool { return t.sql != "" }

// when returns t if ok, and otherwise no term.
func (t term) when(ok bool) term {
	if ok {
		return t
	}
	return term{}
}

// join puts separator between those of the terms that are set.
func join(separator string, terms ...term) term {
	var joined term
	for _, t := range terms {
		if joined.set() && t.set() {
			joined.sql += separator
		}
		joined.sql += t.sql
		joined.args = append(joined.args, t.args...)
	}
	return joined
}

func and(terms ...term) term { return join(" AND ", terms...) }

func (t term) within(before, after string) term {
	return term{before + t.sql + after, t.args}.when(t.set())
}

// is matches value, even the empty one.
func is[S ~string](column string, value S) term {
	if !Storable(string(value)) {
		return never
	}
	return expr(column+" = ?", escape(string(value)))
}

func equals[S ~string](column string, value S) term { return is(column, value).when(value != "") }

// flagged spells its value out, since a partial index is not chosen for a parameter.
func flagged(column string, value *bool) term {
	if value == nil {
		return term{}
	}
	return expr(column + " = " + strconv.FormatInt(flag(*value), 10))
}

func compare(columnAndOperator string, t time.Time) term {
	return expr(columnAndOperator+" ?", t.UnixMicro()).when(!t.IsZero())
}

func unexpired(now time.Time) term {
	return compare("expires_at >", now).within("(expires_at IS NULL OR ", ")")
}

// shortList is the most values that get a placeholder each. More go in one
// JSON array, which has no limit.
const shortList = 4

func anyOf[S ~string](d *Dialect, column string, values []S) term {
	if len(values) == 0 {
		return term{}
	}
	args := make([]any, 0, len(values))
	for _, value := range values {
		if Storable(string(value)) {
			args = append(args, escape(string(value)))
		}
	}
	switch {
	case len(args) == 0:
		return never
	case len(args) == 1:
		return term{column + " = ?", args}
	case len(args) <= shortList:
		return term{column + " IN " + placeholders(len(args)), args}
	}
	return expr(column+d.inTexts, jsonArray(args))
}

// idAmong selects the rows whose ids a query returns. The query runs first, and once.
func (d *Dialect) idAmong(query term) term {
	return term{"id" + fmt.Sprintf(d.inQuery, query.sql), query.args}
}

func jsonArray[T any](values []T) string {
	array, _ := json.Marshal(values) // strings and integers always encode
	return string(array)
}

func placeholders(n int) string { return "(?" + strings.Repeat(", ?", n-1) + ")" }

func (d *Dialect) contains(column, part string) term {
	if !Storable(part) {
		return never
	}
	return expr(d.position+"("+column+", ?) > 0", part).when(part != "")
}

func (d *Dialect) search(text string) term {
	if !Storable(text) {
		return never
	}
	return d.contains("search", strings.ToLower(text))
}

// A where is a filter's conditions, and which of them an index is to serve.
//
// A planner without statistics cannot tell a selective column from one that is
// the same in every row. So each filter offers its indexes, best first. The
// first that applies is the only one that the planner gets to see.
type where struct {
	*Dialect
	// counting says that no order is wanted.
	counting bool

	indexed  term
	unsorted bool
	rest     []term
	// searched is a text that the trigram index could serve.
	searched string
}

// The orders in which an index can yield its matches.
const (
	inIDOrder  = true
	inAnyOrder = false
)

// index requires the terms, and offers an index that needs all of them set.
func (w *where) index(sorted bool, terms ...term) {
	if w.indexed.set() || slices.ContainsFunc(terms, func(t term) bool { return !t.set() }) {
		w.require(terms...)
		return
	}
	w.indexed, w.unsorted = and(terms...), !sorted
}

// require adds conditions that no index is to serve.
func (w *where) require(terms ...term) {
	for _, t := range terms {
		same := func(other term) bool { return other.sql == t.sql && slices.Equal(other.args, t.args) }
		if t.set() && !slices.ContainsFunc(w.rest, same) {
			w.rest = append(w.rest, t)
		}
	}
}

// clause returns the WHERE clause. The bounds are on the column of the order,
// and are left for the index to use.
func (w *where) clause(bounds ...term) term {
	// A planner sees no index in a CASE, and expects <> to pass nearly every row.
	hidden := and(w.rest...).within("CASE WHEN ", " THEN 1 ELSE 0 END <> 0")
	return and(w.indexed, and(bounds...), hidden).within("WHERE ", "")
}

// count returns a query that counts the matches, up to limit.
func (w *where) count(table string, limit int, bounds ...term) term {
	matches := join(" ", expr("SELECT 1 FROM "+table), w.clause(bounds...), limitTo(limit))
	return matches.within("SELECT count(*) FROM (", ") AS matches")
}

// limitTo has a cast because SQLite plans a statement anew for each bare limit.
func limitTo(limit int) term {
	if limit <= 0 {
		return term{}
	}
	return expr("LIMIT CAST(? AS BIGINT)", int64(limit))
}

func orderAndPage(column string, page store.Page) term {
	order := expr("ORDER BY " + column + " DESC")
	if page.Ascending {
		order = expr("ORDER BY " + column)
	}
	if page.Offset <= 0 {
		return join(" ", order, limitTo(page.Limit))
	}
	if page.Limit <= 0 {
		page.Limit = math.MaxInt32 // SQLite has no OFFSET without a LIMIT
	}
	return join(" ", order, limitTo(page.Limit), expr("OFFSET ?", int64(page.Offset)))
}
