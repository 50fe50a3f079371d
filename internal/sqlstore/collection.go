package sqlstore

import (
	"context"
	"database/sql"
	"encoding/json"
	"fmt"
	"slices"
	"strings"

	"github.com/jmoiron/sqlx"

	"github.com/keyward/keyward/store"
)

// A table describes how records of one type are kept and searched.
type table[R, F any] struct {
	name string
	id   func(*R) string
	// columns are those that filter reads, and values gives them for a record.
	columns string
	values  func(*R) []any
	filter  func(*where, F)
	// body, if set, is a field that has its own column and that List leaves out.
	body func(*R) *json.RawMessage
}

func (tb *table[R, F]) in(t *tx) collection[R, F] { return collection[R, F]{tb, t} }

// A collection is a table within a transaction.
type collection[R, F any] struct {
	*table[R, F]
	tx *tx
}

// selectWhole starts a query for whole records, which scanWhole reads. A condition must follow.
func (c collection[R, F]) selectWhole() string {
	if c.body == nil {
		return "SELECT data FROM " + c.name + " WHERE "
	}
	return "SELECT data, body FROM " + c.name + " WHERE "
}

func (c collection[R, F]) scanWhole(rows *sqlx.Rows, record *R) error {
	if c.body == nil {
		return scanRecord(rows, record)
	}
	var data string
	var body sql.NullString
	if err := rows.Scan(&data, &body); err != nil {
		return err
	}
	*c.body(record) = decodeRaw(body)
	return decodeRecord(data, record)
}

func (c collection[R, F]) Get(ctx context.Context, id string) (R, error) {
	return selectOne(ctx, c.tx, is("id", id).within(c.selectWhole(), "").routine(), c.scanWhole, store.ErrNotFound)
}

func (c collection[R, F]) GetMany(ctx context.Context, ids []string) (map[string]R, error) {
	return c.selectMany(ctx, c.selectWhole(), ids, c.scanWhole)
}

func (c collection[R, F]) selectMany(ctx context.Context, head string, ids []string, scan func(*sqlx.Rows, *R) error) (map[string]R, error) {
	if len(ids) == 0 {
		return map[string]R{}, c.tx.ready(ctx)
	}
	query := anyOf(c.tx.Dialect, "id", ids).within(head, "")
	if len(ids) <= maxRoutineRows {
		query = query.routine()
	}
	records, err := selectAll(ctx, c.tx, query, scan)
	if err != nil {
		return nil, err
	}
	byID := make(map[string]R, len(records))
	for i := range records {
		byID[c.id(&records[i])] = records[i]
	}
	return byID, nil
}

// inIDOrder gives the order in which to write records. Writers that take their row locks in the same order cannot deadlock.
func (c collection[R, F]) inIDOrder(records []R) []*R {
	sorted := make([]*R, len(records))
	for i := range records {
		sorted[i] = &records[i]
	}
	slices.SortFunc(sorted, func(a, b *R) int { return strings.Compare(c.id(a), c.id(b)) })
	return sorted
}

func (c collection[R, F]) Put(ctx context.Context, records ...R) error {
	sorted := c.inIDOrder(records)
	return c.upsert().run(ctx, c.tx, len(sorted), func(args []any, i int) ([]any, error) {
		return c.appendRow(args, *sorted[i])
	})
}

func (c collection[R, F]) upsert() insert {
	columns := strings.Fields("id " + c.columns + " data")
	if c.body != nil {
		columns = append(columns, "body")
	}
	var assignments []string
	for _, column := range columns[1:] {
		assignments = append(assignments, column+" = excluded."+column)
	}
	return insert{c.name, columns, "ON CONFLICT (id) DO UPDATE SET " + strings.Join(assignments, ", ")}
}

// idValue returns what the id column holds for a record that is being written.
func idValue(id string) (string, error) {
	if !Storable(id) {
		return "", fmt.Errorf("the ID %q has a NUL or is not UTF-8", id)
	}
	return escape(id), nil
}

func (c collection[R, F]) appendRow(args []any, record R) ([]any, error) {
	id, err := idValue(c.id(&record))
	if err != nil {
		return nil, err
	}
	args = append(args, id)
	for _, value := range c.values(&record) {
		if text, ok := value.(string); ok {
			value = escape(text)
		}
		args = append(args, value)
	}
	var body []any
	if c.body != nil {
		body = []any{encodeRaw(*c.body(&record))}
		*c.body(&record) = nil
	}
	data, err := encodeRecord(&record)
	return append(append(args, data), body...), err
}

func (c collection[R, F]) Delete(ctx context.Context, ids ...string) error {
	if len(ids) == 0 {
		return c.tx.ready(ctx)
	}
	return c.tx.exec(ctx, anyOf(c.tx.Dialect, "id", ids).within("DELETE FROM "+c.name+" WHERE ", ""))
}

// matching returns the conditions of a filter.
func (c collection[R, F]) matching(ctx context.Context, filter F, counting bool) (*where, error) {
	w := &where{Dialect: c.tx.Dialect, counting: counting}
	c.filter(w, filter)
	return w, w.chooseSearch(ctx, c.tx, c.name)
}

func (c collection[R, F]) List(ctx context.Context, filter F, page store.Page) ([]R, error) {
	w, err := c.matching(ctx, filter, false)
	if err != nil {
		return nil, err
	}
	selected := func(column, order string) term {
		return join(" ", expr("SELECT "+column+" FROM "+c.name), w.clause(beyond(order, page)), orderAndPage(order, page))
	}
	if !w.unsorted {
		return selectAll(ctx, c.tx, selected("data", "id"), scanRecord[R])
	}
	// The order is an expression, or the planner may walk the whole primary key
	// to save a sort. Only the ids are sorted, which an index may hold.
	query := join(" ", expr("SELECT data FROM "+c.name+" WHERE"), w.idAmong(selected("id", "(id || '')")),
		orderAndPage("id", store.Page{Ascending: page.Ascending}))
	return selectAll(ctx, c.tx, query, scanRecord[R])
}

func beyond(column string, page store.Page) term {
	switch {
	case page.After == "":
		return term{}
	case !Storable(page.After):
		return never
	case page.Ascending:
		return expr(column+" > ?", escape(page.After))
	}
	return expr(column+" < ?", escape(page.After))
}

func (c collection[R, F]) Count(ctx context.Context, filter F, limit int) (int, error) {
	w, err := c.matching(ctx, filter, true)
	if err != nil {
		return 0, err
	}
	return selectValue[int](ctx, c.tx, w.count(c.name, limit))
}
