package sqlstore

import (
	"context"

	"github.com/keyward/keyward/store"
)

type changes struct{ *tx }

func (c changes) Last(ctx context.Context) (store.Change, error) {
	return selectOne(ctx, c.tx, expr("SELECT data FROM keyward_changes ORDER BY seq DESC LIMIT 1").routine(), scanRecord[store.Change], nil)
}

func (c changes) Append(ctx context.Context, change store.Change) error {
	data, err := encodeRecord(change)
	if err != nil {
		return err
	}
	err = c.exec(ctx, expr("INSERT INTO keyward_changes (seq, data) VALUES (?, ?)", change.Seq, data).routine())
	if err != nil || c.notify == "" {
		return err
	}
	return c.exec(ctx, expr(c.notify))
}

func (c changes) From(ctx context.Context, seq int64, limit int) ([]store.Change, error) {
	query := join(" ", expr("SELECT data FROM keyward_changes WHERE seq >= ? ORDER BY seq", seq), limitTo(limit))
	return selectAll(ctx, c.tx, query, scanRecord[store.Change])
}

func (c changes) DeleteThrough(ctx context.Context, seq int64) error {
	return c.exec(ctx, expr("DELETE FROM keyward_changes WHERE seq <= ?", seq))
}
