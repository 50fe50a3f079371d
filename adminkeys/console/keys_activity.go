package console

import (
	"slices"
	"strings"
	"time"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/internal/collect"
	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/adminkeys/internal/meter"
	"github.com/keyward/keyward/adminkeys/internal/ui"
	"github.com/keyward/keyward/store"
)

const (
	// recentDays is how many days of requests a row of keys shows, today included.
	recentDays = 7
	// maxFailuresRead is how many of a key's newest failures its page sums up.
	maxFailuresRead = 500
)

// recentRequests returns a value for each of a page of keys, by id. The keys must have
// come from the service, for this caller. It makes one indexed read for each, all in one snapshot.
func (v *visit) recentRequests(keys []adminkeys.Key) (map[string]ui.Value, error) {
	values, from := map[string]ui.Value{}, v.Now.UTC().Truncate(ui.Day).AddDate(0, 0, 1-recentDays)
	err := v.console.passage.Run(v.Ctx, v.Caller, gate.KeysUsage, "", func(step gate.Step) error {
		for _, k := range keys {
			hours, total, err := meter.Hours(step.Txn, store.RollupQuery{KeyID: k.ID, From: from, To: from.AddDate(0, 0, recentDays)})
			if err != nil {
				return err
			}
			byDay := make([]int64, recentDays)
			for _, h := range hours {
				byDay[h.Start.Sub(from)/ui.Day] += h.Requests
			}
			val := ui.Text(ui.Grouped(total.Requests)).Sparking(byDay).Noting("Never used")
			if val.Tooltip = ui.Grouped(total.Requests-total.Success) + " refused"; k.LastUsedAt != nil {
				val.Note = "Used " + v.When(k.LastUsedAt).Text
			}
			if total.Requests > 0 && total.Success == 0 {
				val.Note = "All refused"
			}
			values[k.ID] = val
		}
		return nil
	})
	return values, err
}

// A failureSource is an address that failed to authenticate with a key.
type failureSource struct {
	address  string
	attempts int64
	reasons  []string
	last     time.Time
}

// failuresCard sums up the failed attempts with a key by their source. It is nil if there were none.
func (v *visit) failuresCard(k adminkeys.Key, usage adminkeys.Usage) (*ui.Card, error) {
	if !v.can(gate.AuditList) || usage.Unauthenticated == 0 && len(k.Locks) == 0 {
		return nil, nil
	}
	filter, span := adminkeys.EventFilter{KeyID: k.ID, Action: actionAuthFailure, From: usage.From}, " in the last "+v.Span().Label
	if len(k.Locks) > 0 { // a lock can outlast the period in which it was earned
		filter.From, span = time.Time{}, ""
	}
	events, err := v.Audit.List(v.Ctx, v.Caller, adminkeys.EventQuery{Page: preview(maxFailuresRead), EventFilter: filter, MaxScan: v.console.maxScan})
	if len(events.Data) == 0 {
		return nil, err
	}
	var sources []*failureSource
	var total int64
	for _, e := range events.Data {
		i := slices.IndexFunc(sources, func(s *failureSource) bool { return s.address == e.IPAddress })
		if i < 0 {
			i, sources = len(sources), append(sources, &failureSource{address: e.IPAddress, last: e.CreatedAt})
		}
		count := max(e.Count, 1)
		sources[i].attempts, sources[i].reasons = sources[i].attempts+count, collect.Union(sources[i].reasons, []string{reasonOf(e)})
		total += count
	}
	c := &ui.Card{
		Title: "Failed attempts", Hint: ui.Plural(total, "attempt") + " from " + ui.Plural(len(sources), "source") + span + ".",
		Actions: v.offer(ui.Secondary("View all", ui.WithQuery("/audit", "about", k.ID, "action", actionAuthFailure))),
	}
	if events.NextCursor != "" {
		c.Hint = "At least " + c.Hint
	}
	if len(sources) > previewRows {
		sources, c.Hint = sources[:previewRows], c.Hint+" These are the latest."
	}
	c.Table = ui.TableOf(sources, []string{"Source", "Attempts", "Why", "Latest"}, func(s *failureSource) []ui.Value {
		return []ui.Value{v.address(s.address, "about", k.ID).Or("Unknown"), ui.Text(ui.Grouped(s.attempts)), ui.Text(strings.Join(s.reasons, ", ")), v.When(&s.last)}
	})
	return c, nil
}
