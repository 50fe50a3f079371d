package console

import (
	"strconv"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/internal/ui"
)

func listSinks(v *visit) (*ui.Page, error) {
	sinks, err := v.Audit.Sinks(v.Ctx, v.Caller, adminkeys.SinkQuery{})
	page := &ui.Page{Title: "Audit sinks", Lead: "Where audit events are sent, and how far each destination has got."}
	if len(sinks.Data) == 0 {
		page.Lead = "No sink is configured. Sinks are declared in the server's configuration."
		return page, err
	}
	platform := v.Caller.IsPlatformAdmin()
	columns := []string{"Sink", "Status", "Done up to seq", "Behind", "Set aside", ""}
	page.Main = []*ui.Card{{Table: ui.TableOf(sinks.Data, columns, func(s adminkeys.SinkProgress) []ui.Value {
		status := ui.Value{Text: "Healthy", Tone: ui.Good}
		if s.Stopped {
			status = ui.Value{Text: "Stopped", Tone: ui.Bad}
		} else if s.Failure != "" {
			status = ui.Value{Text: "Failing", Tone: ui.Bad}
		}
		form := func(action string, seq int64) string {
			return ui.WithQuery("/system/sinks/"+s.Name+"/"+action, "at", strconv.FormatInt(seq, 10))
		}
		return []ui.Value{
			ui.Text(s.Name).Noting(s.Failure), status, ui.Mono(strconv.FormatInt(s.Seq, 10)), ui.Text(ui.Grouped(s.Lag)), ui.Text(ui.Grouped(s.SetAside)),
			{Actions: v.offer(
				ui.Dialog("Skip event", form("skip", s.Seq+1)).When(platform && s.Lag > 0),
				ui.Dialog("Move cursor", form("move", s.Seq)).When(platform),
			)},
		}
	})}}
	return page, nil
}

func skipEvent(v *visit) (*ui.Form, error) {
	f := &ui.Form{
		Title: "Skip an event for " + v.id() + "?", Button: "Skip event", Back: "/system/sinks",
		Lead:   "This sink will not get the event. It stays in the audit log.",
		Fields: []*ui.Field{ui.Number("seq", "The event's seq").With(v.Param("at")).Required()},
	}
	return f.Then("saved", func() error {
		return second(v.Audit.SkipEvent(v.Ctx, v.Caller, v.id(), f.Field("seq").Int64()))
	}), nil
}

func moveSink(v *visit) (*ui.Form, error) {
	f := &ui.Form{
		Title: "Move the cursor of " + v.id() + "?", Button: "Move cursor", Back: "/system/sinks",
		Lead:   "An earlier seq sends events again, and a later one leaves them out. A sink that has stopped starts again.",
		Fields: []*ui.Field{ui.Number("seq", "Go on after seq").With(v.Param("at")).Required()},
	}
	return f.Then("saved", func() error {
		return second(v.Audit.MoveSink(v.Ctx, v.Caller, v.id(), f.Field("seq").Int64()))
	}), nil
}
