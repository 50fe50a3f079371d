package audit

import (
	"context"
	"encoding/csv"
	"io"
	"log/slog"
	"slices"
	"strconv"
	"sync"
	"time"

	"github.com/keyward/keyward/internal/wire"
)

// columns spell an event as text, under the names and in the order of its JSON.
var columns = []struct {
	name string
	text func(*Event) string
}{
	{"id", func(e *Event) string { return e.ID }},
	{"seq", func(e *Event) string { return strconv.FormatInt(e.Seq, 10) }},
	{"created_at", func(e *Event) string { return e.CreatedAt.UTC().Format(time.RFC3339Nano) }},
	{"tenant_id", func(e *Event) string { return e.TenantID }},
	{"actor_id", func(e *Event) string { return e.ActorID }},
	{"actor_email", func(e *Event) string { return e.ActorEmail }},
	{"actor_name", func(e *Event) string { return e.ActorName }},
	{"key_id", func(e *Event) string { return e.KeyID }},
	{"action", func(e *Event) string { return e.Action }},
	{"resource_type", func(e *Event) string { return e.ResourceType }},
	{"resource_id", func(e *Event) string { return e.ResourceID }},
	{"resource_name", func(e *Event) string { return e.ResourceName }},
	{"target_id", func(e *Event) string { return e.TargetID }},
	{"required_permission", func(e *Event) string { return e.RequiredPermission }},
	{"outcome", func(e *Event) string { return string(e.Outcome) }},
	{"success", func(e *Event) string { return strconv.FormatBool(e.Success) }},
	{"error_message", func(e *Event) string { return e.ErrorMessage }},
	{"request_method", func(e *Event) string { return e.RequestMethod }},
	{"request_path", func(e *Event) string { return e.RequestPath }},
	{"request_body", func(e *Event) string { return string(e.RequestBody) }},
	{"response_status", func(e *Event) string { return strconv.Itoa(e.ResponseStatus) }},
	{"ip_address", func(e *Event) string { return e.IPAddress }},
	{"user_agent", func(e *Event) string { return e.UserAgent }},
	{"request_id", func(e *Event) string { return e.RequestID }},
	{"duration_ms", func(e *Event) string { return strconv.FormatInt(e.DurationMS, 10) }},
	{"details", func(e *Event) string { return string(e.Details) }},
	{"count", func(e *Event) string { return strconv.FormatInt(e.Count, 10) }},
	{"prev_hash", func(e *Event) string { return e.PrevHash }},
	{"hash", func(e *Event) string { return e.Hash }},
}

// NewCSVSink returns a sink that writes a header, on its first Write even of no
// events, and then a row for each event. A cell that a spreadsheet would run as
// a formula gets a leading apostrophe, so CSV is for reading; to verify an
// export, use [NewJSONLSink]. The sink is safe for concurrent use.
func NewCSVSink(w io.Writer) Sink { return &csvSink{w: w} }

type csvSink struct {
	mu        sync.Mutex
	w         io.Writer
	hasHeader bool
}

func (s *csvSink) Write(_ context.Context, events []Event) error {
	s.mu.Lock()
	defer s.mu.Unlock()
	out := csv.NewWriter(s.w) // new each time, as it never forgets an error
	row := make([]string, len(columns))
	if !s.hasHeader {
		for i, column := range columns {
			row[i] = column.name
		}
		if err := out.WriteAll([][]string{row}); err != nil {
			return err
		}
		s.hasHeader = true
	}
	for i := range events {
		for j, column := range columns {
			row[j] = wire.CSVText(column.text(&events[i]))
		}
		if err := out.Write(row); err != nil {
			return err
		}
	}
	out.Flush()
	return out.Error()
}

// NewSlogSink returns a sink that logs each event with the message "audit", at
// level Info for a success and Warn otherwise. The record has the event's time,
// and its fields that are not empty under their JSON names. A nil logger means
// [slog.Default].
func NewSlogSink(logger *slog.Logger) Sink {
	if logger == nil {
		logger = slog.Default()
	}
	handler := logger.Handler()
	return SinkFunc(func(ctx context.Context, events []Event) error {
		for i := range events {
			e, level := &events[i], slog.LevelWarn
			if e.Outcome == Success {
				level = slog.LevelInfo
			}
			if !handler.Enabled(ctx, level) {
				continue
			}
			if err := handler.Handle(ctx, logRecord(e, level)); err != nil {
				return err
			}
		}
		return nil
	})
}

func logRecord(e *Event, level slog.Level) slog.Record {
	attrs := make([]slog.Attr, 0, 32)
	for _, column := range columns {
		switch text := column.text(e); column.name {
		case "created_at":
		case "success":
			attrs = append(attrs, slog.Bool(column.name, e.Success))
		case "seq", "response_status", "duration_ms", "count":
			if n, _ := strconv.ParseInt(text, 10, 64); n != 0 {
				attrs = append(attrs, slog.Int64(column.name, n))
			}
		default:
			if text != "" {
				attrs = append(attrs, slog.String(column.name, text))
			}
		}
	}
	record := slog.NewRecord(e.CreatedAt, level, "audit", 0)
	record.AddAttrs(attrs...)
	return record
}

// MemorySink keeps the latest events in memory. The zero value is ready to use,
// and it is safe for concurrent use.
type MemorySink struct {
	// Limit is how many events are kept; the default is 10,000. Set it before use.
	Limit int

	mu     sync.Mutex
	events []Event
}

// Write keeps events, and forgets the oldest ones beyond the limit.
func (s *MemorySink) Write(_ context.Context, events []Event) error {
	limit := s.Limit
	if limit <= 0 {
		limit = 10_000
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	s.events = append(s.events, events[max(len(events)-limit, 0):]...)
	excess := max(len(s.events)-limit, 0)
	clear(s.events[:excess])
	s.events = s.events[excess:]
	return nil
}

// Events returns the events kept, oldest first, in a new slice.
func (s *MemorySink) Events() []Event {
	s.mu.Lock()
	defer s.mu.Unlock()
	return slices.Clone(s.events)
}
