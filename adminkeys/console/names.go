package console

import (
	"cmp"
	"net/url"

	"github.com/keyward/keyward/adminkeys/internal/collect"
	"github.com/keyward/keyward/adminkeys/internal/ui"
)

// recordPages gives the path of the page for each type of resource that has one.
var recordPages = map[string]string{
	"key": "/keys/", "user": "/users/", "admin": "/admins/", "agent": "/agents/",
	"tenant": "/tenants/", "job": "/jobs/", "report": "/reports/", "token": "/tokens/",
}

// recordLink returns the address of a record's page, or "" if it has none that the caller can open.
func (v *visit) recordLink(resourceType, id string) string {
	path, ok := recordPages[resourceType]
	if !ok || id == "" {
		return ""
	}
	return v.link(path + url.PathEscape(id))
}

// nameRecords replaces the ids on a page with names, and links them to their records.
// It takes one look-up for the whole page. A record that is gone keeps the end of its id.
func (v *visit) nameRecords(p *ui.Page) error {
	values := p.Unnamed()
	if len(values) == 0 {
		return nil
	}
	names, err := v.console.passage.Lookups.Names(v.Ctx, v.Caller, collect.Distinct(values, func(val *ui.Value) string { return val.ID }))
	for _, val := range values {
		name, found := names[val.ID]
		if !found {
			continue
		}
		if val.Text == ui.Record(val.ID).Text { // an event keeps the name that the record had at the time
			val.Text, val.Mono = name.Text, false
		}
		if val.Link = cmp.Or(val.Link, v.recordLink(name.Kind, val.ID)); name.Owner != "" {
			val.Note = "key of " + name.Owner
		}
	}
	return err
}
