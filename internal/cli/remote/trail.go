package remote

import (
	"strconv"
	"strings"

	"github.com/urfave/cli/v3"

	"github.com/keyward/keyward/internal/cli/ui"
)

// trailView shows the records that a key made, then the events if the answer has any.
func trailView(nothingMade string) view {
	return view{needs: "key_id", print: func(cmd *cli.Command, r record) error {
		made, events := r.find("made").rows, r.find("events.data").rows
		if len(made) == 0 {
			ui.Notef(cmd, "%s", nothingMade)
		} else if err := printRows(cmd, made, strings.Fields("kind id name tenant_id working created_at")); err != nil {
			return err
		}
		if len(made) > 0 && len(events) > 0 {
			if err := ui.Resultf(cmd, ""); err != nil {
				return err
			}
		}
		for i, event := range events {
			events[i] = eventRow(event)
		}
		if len(events) > 0 {
			if err := printRows(cmd, events, strings.Fields("created_at action outcome actor_name resource_id resource_name ip_address count error_message")); err != nil {
				return err
			}
		}
		if total := r.get("made_total"); total != strconv.Itoa(len(made)) {
			ui.Notef(cmd, "These are the first %d of %s records.", len(made), total)
		}
		if cursor := r.get("events.next_cursor"); cursor != "" {
			ui.Notef(cmd, "For older events, add -cursor %s", cursor)
		}
		if r.get("pruned") == "true" {
			ui.Notef(cmd, "Part of the log has been pruned, so the key may have made more. Look in the archive.")
		}
		return nil
	}}
}
