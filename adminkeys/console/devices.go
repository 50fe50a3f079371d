package console

import (
	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/adminkeys/internal/ui"
	"github.com/keyward/keyward/store"
)

// devicesCard is nil for a principal with no device, unless the caller could pair one.
func (v *visit) devicesCard(p adminkeys.Principal) (*ui.Card, error) {
	if !v.canOn(p.ID, gate.DevicesList) {
		return nil, nil
	}
	devices, err := v.Devices.List(v.Ctx, v.Caller, adminkeys.DeviceQuery{Page: preview(maxOptions), PrincipalID: p.ID})
	c := &ui.Card{Title: "Devices", Actions: v.offer(ui.Dialog("Pair a device", "/new/device").When(p.ID == v.Caller.PrincipalID()))}
	home := users.path
	if p.Kind == store.AgentPrincipal {
		home = agents.path
	}
	c.Table = ui.TableOf(devices.Data, []string{"Device", "Last used", "Paired", ""}, func(d adminkeys.Device) []ui.Value {
		remove := ui.Danger("Remove", ui.WithQuery("/devices/"+d.ID+"/remove", "next", home+"/"+p.ID))
		return []ui.Value{
			{Text: d.Name, Note: ui.Clip(d.Fingerprint, 16), MonoNote: true}, v.When(d.LastUsedAt).Or("Never"), v.When(&d.CreatedAt),
			{Actions: v.offerOn(p.ID, remove.When(!p.IsAdmin || v.canChangeAdmin(p.ID)))},
		}
	})
	switch {
	case c.Table == nil && c.Actions == nil:
		return nil, err
	case c.Table == nil:
		c.Empty = &ui.Empty{Icon: "device", Title: "No devices", Text: "A paired device logs in with its own public key, and holds no secret of yours."}
	}
	return c, err
}

func pairDevice(v *visit) (*ui.Form, error) {
	f := &ui.Form{
		Title: "Pair a device", Button: "Create pairing token", Back: "/admins/" + v.Caller.PrincipalID(),
		Lead:   "The device will log in as you, with what your key holds.",
		Fields: []*ui.Field{ui.Line("name", "Device name").Example("Work laptop")},
	}
	f.Answer = func() (*ui.Page, error) {
		issued, err := v.Devices.CreatePairing(v.Ctx, v.Caller, adminkeys.NewPairing{Name: f.Text("name")})
		return v.revealToken("Pairing token created", issued, f.Back, "The device sends it with its public key to POST /api/v1/pairings/redeem."), err
	}
	return f, nil
}

func removeDevice(v *visit) (*ui.Form, error) {
	f := &ui.Form{
		Title: "Remove this device?", Button: "Remove device", Danger: true, Back: ui.LocalPath(v.Param("next")),
		Lead: "It can no longer log in, and the keys that it logged in for stop working.",
	}
	return f.Then("removed", func() error { return v.Devices.Remove(v.Ctx, v.Caller, v.id()) }), nil
}
