package sqlstore

import (
	"context"
	"database/sql"
	"math"

	"github.com/keyward/keyward/store"
)

var searchedEventColumns = []string{
	"action", "actor_email", "actor_name", "resource_id", "resource_name",
	"error_message", "request_path", "ip_address", "request_id",
}

// conditions translates a filter. It returns the bounds on seq apart.
func (ev events) conditions(ctx context.Context, f store.EventFilter) (*where, term, error) {
	w := &where{}
	w.index(inIDOrder, ev.indexed("resource_id", f.ResourceID))
	w.index(inIDOrder, ev.indexed("key_id", f.KeyID))
	w.index(inIDOrder, ev.indexed("actor_id", f.ActorID))
	w.index(inIDOrder, ev.indexed("action", f.Action))
	w.index(inIDOrder, ev.indexed("tenant_id", f.TenantID))

	var found []term
	for _, column := range searchedEventColumns {
		found = append(found, ev.contains("lower("+column+")", lowerASCII(f.Search)))
	}
	period := and(compare("created_at >=", f.From), compare("created_at <", f.To))
	w.require(equals("actor_email", f.ActorEmail), equals("resource_type", f.ResourceType),
		anyOf(ev.Dialect, "action", f.NotActions).within("NOT (", ")"),
		anyOf(ev.Dialect, "outcome", f.Outcomes), period, join(" OR ", found...).within("(", ")"))

	// One bound a side, since an index would be entered at just one of two.
	after, before := expr("seq > ?", f.AfterSeq).when(f.AfterSeq != 0), expr("seq < ?", f.BeforeSeq).when(f.BeforeSeq != 0)
	if !f.From.IsZero() {
		first, err := ev.edge(ctx, period, "min", "seq > last_seq", math.MaxInt64)
		if err != nil {
			return nil, term{}, err
		}
		if !after.set() || first > f.AfterSeq {
			after = expr("seq >= ?", first)
		}
	}
	if !f.To.IsZero() {
		last, err := ev.edge(ctx, period, "max", "seq < last_seq - 16383", math.MinInt64)
		if err != nil {
			return nil, term{}, err
		}
		if !before.set() || last < f.BeforeSeq {
			before = expr("seq <= ?", last)
		}
	}
	return w, and(after, before), nil
}

// edge returns the min or max seq in a period, or none if it has no event.
//
// Events are only roughly in order of time, so a plain index on time could
// answer only by reading the whole period. This walks in from one end of the
// log, a block of 16384 events at a step, until keyward_events_by_time shows a
// block to have a match. The next block is the nearest that meets further.
func (ev events) edge(ctx context.Context, period term, extreme, further string, none int64) (int64, error) {
	inBlock := period.within("FROM keyward_events WHERE (seq | 16383) = last_seq AND ", "")
	query := join(" ",
		expr("WITH RECURSIVE blocks (last_seq) AS ("),
		expr("SELECT (SELECT "+extreme+"(seq) FROM keyward_events) | 16383 UNION ALL"),
		expr("SELECT (SELECT "+extreme+"(seq) FROM keyward_events WHERE "+further+") | 16383 FROM blocks"),
		inBlock.within("WHERE last_seq IS NOT NULL AND (SELECT 1 ", " LIMIT 1) IS NULL)"),
		inBlock.within("SELECT (SELECT "+extreme+"(seq + 0) ", ")"),
		expr("FROM (SELECT "+opposite[extreme]+"(last_seq) AS last_seq FROM blocks) AS reached"))
	seq, err := selectValue[sql.NullInt64](ctx, ev.tx, query)
	if !seq.Valid {
		return none, err
	}
	return seq.Int64, nil
}

var opposite = map[string]string{"min": "max", "max": "min"}

// indexedPrefix is how many characters of a value PostgreSQL's event indexes hold.
const indexedPrefix = 200

// indexed is like equals, in the words of the column's partial index.
func (ev events) indexed(column, value string) term {
	match := equals(column, value)
	if !match.set() || !Storable(value) {
		return match
	}
	if !ev.indexesPrefixes {
		return and(match, expr(column+" <> ''"))
	}
	prefix, stored := "substr("+column+", 1, 200)", escape(value)
	return and(expr(prefix+" = substr(?::text, 1, 200)", stored), expr(prefix+" <> ''"), match.when(len(stored) >= indexedPrefix))
}
