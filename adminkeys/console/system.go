package console

import (
	"strings"

	"github.com/keyward/keyward/adminkeys"
)

func backendName(name string) string {
	if sink, ok := strings.CutPrefix(name, "sink:"); ok {
		return "Sink " + sink
	}
	return capital(strings.ReplaceAll(name, "_", " "))
}

func showSystem(v *visit) (*page, error) {
	health, err := v.System.Health(v.ctx, v.caller)
	state := func(status string) value {
		if status == "ok" {
			return value{Text: "Healthy", Tone: good}
		}
		return badge(status)
	}
	return &page{
		Title: "System", Badge: state(string(health.Status)), Lead: "Each backend, as the node that drew this page sees it.",
		Actions: v.offer(dialog("Flush caches", "/system/flush")),
		Main: []*card{{Table: tableOf(health.Backends, []string{"Backend", "Status"}, func(b adminkeys.BackendHealth) []value {
			return []value{text(backendName(b.Name)).noting(capital(b.Detail)), state(string(b.Status))}
		})}},
	}, err
}

func flushCaches(v *visit) (*form, error) {
	f := &form{
		Title: "Flush every node's cache?", Button: "Flush caches", Back: "/system",
		Lead: "This is needed only after the database was changed by hand. Each key is read again when it is next used.",
	}
	return f.then("flushed", func() error { return v.System.InvalidateCache(v.ctx, v.caller) }), nil
}
