package sqlstore

import (
	"context"
	"database/sql"
	"strings"
	"time"

	"github.com/jmoiron/sqlx"

	"github.com/keyward/keyward/audit"
	"github.com/keyward/keyward/store"
)

// eventColumns ends with the columns of eventTexts, in the same order.
const eventColumns = "seq, created_at, success, response_status, duration_ms, count, request_body, details, " +
	"id, tenant_id, actor_id, actor_email, actor_name, key_id, action, resource_type, resource_id, resource_name, " +
	"target_id, required_permission, outcome, error_message, request_method, request_path, ip_address, " +
	"user_agent, request_id, prev_hash, hash"

func eventTexts(e *audit.Event) [21]*string {
	return [...]*string{
		&e.ID, &e.TenantID, &e.ActorID, &e.ActorEmail, &e.ActorName, &e.KeyID, &e.Action, &e.ResourceType, &e.ResourceID, &e.ResourceName,
		&e.TargetID, &e.RequiredPermission, (*string)(&e.Outcome), &e.ErrorMessage, &e.RequestMethod, &e.RequestPath, &e.IPAddress,
		&e.UserAgent, &e.RequestID, &e.PrevHash, &e.Hash,
	}
}

var insertEvents = insert{table: "keyward_events", columns: strings.Split(eventColumns, ", ")}

func appendEvent(args []any, e *audit.Event) []any {
	args = append(args, e.Seq, e.CreatedAt.UnixMicro(), flag(e.Success), int64(e.ResponseStatus), e.DurationMS, e.Count,
		encodeRaw(e.RequestBody), encodeRaw(e.Details))
	for _, text := range eventTexts(e) {
		args = append(args, escape(*text))
	}
	return args
}

func scanEvent(rows *sqlx.Rows, e *audit.Event) error {
	var createdAt, success int64
	var body, details sql.NullString
	texts := eventTexts(e)
	into := append(make([]any, 0, len(insertEvents.columns)),
		&e.Seq, &createdAt, &success, &e.ResponseStatus, &e.DurationMS, &e.Count, &body, &details)
	for _, text := range texts {
		into = append(into, text)
	}
	if err := rows.Scan(into...); err != nil {
		return err
	}
	for _, text := range texts {
		*text = unescape(*text)
	}
	e.CreatedAt, e.Success = time.UnixMicro(createdAt).UTC(), success != 0
	e.RequestBody, e.Details = decodeRaw(body), decodeRaw(details)
	return nil
}

type events struct{ *tx }

func (ev events) Head(ctx context.Context) (audit.Checkpoint, error) {
	query := expr("SELECT seq, hash FROM keyward_events ORDER BY seq DESC LIMIT 1").routine()
	return selectOne(ctx, ev.tx, query, func(rows *sqlx.Rows, head *audit.Checkpoint) error {
		err := rows.Scan(&head.Seq, &head.Hash)
		head.Hash = unescape(head.Hash)
		return err
	}, nil)
}

func (ev events) Append(ctx context.Context, batch []audit.Event) error {
	return insertEvents.run(ctx, ev.tx, len(batch), func(args []any, i int) ([]any, error) {
		return appendEvent(args, &batch[i]), nil
	})
}

func (ev events) Get(ctx context.Context, id string) (audit.Event, error) {
	match := ev.indexed("id", id)
	if !match.set() {
		match = never
	}
	query := match.within("SELECT "+eventColumns+" FROM keyward_events WHERE ", " ORDER BY seq LIMIT 1")
	return selectOne(ctx, ev.tx, query, scanEvent, store.ErrNotFound)
}

func (ev events) List(ctx context.Context, filter store.EventFilter, page store.Page) ([]audit.Event, error) {
	w, bounds, err := ev.conditions(ctx, filter)
	if err != nil {
		return nil, err
	}
	query := join(" ", expr("SELECT "+eventColumns+" FROM keyward_events"), w.clause(bounds), orderAndPage("seq", page))
	return selectAll(ctx, ev.tx, query, scanEvent)
}

func (ev events) Count(ctx context.Context, filter store.EventFilter, limit int) (int, error) {
	w, bounds, err := ev.conditions(ctx, filter)
	if err != nil {
		return 0, err
	}
	return selectValue[int](ctx, ev.tx, w.count("keyward_events", limit, bounds))
}

func (ev events) Tally(ctx context.Context, filter store.EventFilter) ([]store.EventTally, error) {
	w, bounds, err := ev.conditions(ctx, filter)
	if err != nil {
		return nil, err
	}
	query := join(" ", expr("SELECT action, outcome, CAST(sum(count) AS BIGINT) FROM keyward_events"),
		w.clause(bounds), expr("GROUP BY 1, 2 ORDER BY 1, 2"))
	return selectAll(ctx, ev.tx, query, func(rows *sqlx.Rows, tally *store.EventTally) error {
		var action, outcome string
		err := rows.Scan(&action, &outcome, &tally.Count)
		tally.Action, tally.Outcome = unescape(action), audit.Outcome(unescape(outcome))
		return err
	})
}

func (ev events) DeleteThrough(ctx context.Context, seq int64) error {
	for _, statement := range []string{
		"INSERT INTO keyward_pruning (through) VALUES (?) ON CONFLICT DO NOTHING",
		"DELETE FROM keyward_events WHERE seq <= ?",
		"DELETE FROM keyward_pruning WHERE through = ?",
	} {
		if err := ev.exec(ctx, expr(statement, seq)); err != nil {
			return err
		}
	}
	return nil
}
