package httpapi_test

import (
	"context"
	"errors"
	"log/slog"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/audit"
	"github.com/keyward/keyward/store/memstore"
)

// tourSinks has a service of its own, whose sink stays at the start of the log.
func tourSinks(tour *api) {
	down := audit.SinkFunc(func(context.Context, []audit.Event) error { return errors.New("down") })
	a := newAPIWith(tour.t, memstore.New(), adminkeys.Config{
		Logger: slog.New(slog.DiscardHandler),
		Audit:  adminkeys.AuditConfig{Sinks: []adminkeys.SinkConfig{{Name: "down", Sink: down, FromStart: true}}},
	})
	a.served = tour.served
	a.admin("GET /admin/sinks", "").want(200).says(`"name":"down"`)
	a.admin("POST /admin/sinks/down/skip", `{"seq":1}`).want(200).says(`"seq":1,`)
	a.admin("POST /admin/sinks/down/move", `{}`).want(400, "field", "seq")
	a.admin("POST /admin/sinks/down/move", `{"seq":0}`).want(200).says(`"seq":0,`)
}
