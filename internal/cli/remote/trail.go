package remote

import (
	"encoding/json"
	"strconv"

	"github.com/urfave/cli/v3"

	"github.com/keyward/keyward/internal/cli/ui"
)

// trailView shows the records that a key made, then the events if the answer has any.
func trailView(nothingMade string) view {
	return view{needs: "key_id", print: func(cmd *cli.Command, r record) error {
		var made, events []json.RawMessage
		_ = json.Unmarshal([]byte(r.get("made")), &made) // an empty list is flattened to no text
		_ = json.Unmarshal([]byte(r.get("events.data")), &events)
		if len(made) == 0 {
			ui.Notef(cmd, "%s", nothingMade)
		} else if err := showList(cmd, made, []string{"kind", "id", "name", "tenant_id", "working", "created_at"}); err != nil {
			return err
		}
		if len(made) > 0 && len(events) > 0 {
			if err := ui.Resultf(cmd, ""); err != nil {
				return err
			}
		}
		if len(events) > 0 {
			if err := showList(cmd, events, []string{"created_at", "action", "outcome", "actor_name", "resource_id", "resource_name", "ip_address"}); err != nil {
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
