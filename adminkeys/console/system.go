package console

import (
	"strings"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/internal/ui"
)

func backendName(name string) string {
	if sink, ok := strings.CutPrefix(name, "sink:"); ok {
		return "Sink " + sink
	}
	return ui.Capital(strings.ReplaceAll(name, "_", " "))
}

func showSystem(v *visit) (*ui.Page, error) {
	health, err := v.System.Health(v.Ctx, v.Caller)
	state := func(status string) ui.Value {
		if status == "ok" {
			return ui.Value{Text: "Healthy", Tone: ui.Good}
		}
		return ui.Badge(status)
	}
	return &ui.Page{
		Title: "System", Badge: state(string(health.Status)), Lead: "Each backend, as the node that drew this page sees it.",
		Actions: v.offer(ui.Secondary("Audit sinks", "/system/sinks"), ui.Dialog("Flush caches", "/system/flush")),
		Main: []*ui.Card{{Table: ui.TableOf(health.Backends, []string{"Backend", "Status"}, func(b adminkeys.BackendHealth) []ui.Value {
			return []ui.Value{ui.Text(backendName(b.Name)).Noting(ui.Capital(b.Detail)), state(string(b.Status))}
		})}},
	}, err
}

func flushCaches(v *visit) (*ui.Form, error) {
	f := &ui.Form{
		Title: "Flush every node's cache?", Button: "Flush caches", Back: "/system",
		Lead: "This is needed only after the database was changed by hand. Each key is read again when it is next used.",
	}
	return f.Then("flushed", func() error { return v.System.InvalidateCache(v.Ctx, v.Caller) }), nil
}
