package console

import (
	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/store"
)

// devicesCard is nil for a principal with no device, unless the caller could pair one.
func (v *visit) devicesCard(p adminkeys.Principal) (*card, error) {
	if !v.canOn(p.ID, gate.DevicesList) {
		return nil, nil
	}
	devices, err := v.Devices.List(v.ctx, v.caller, adminkeys.DeviceQuery{Page: preview(maxOptions), PrincipalID: p.ID})
	c := &card{Title: "Devices", Actions: v.offer(dialog("Pair a device", "/new/device").when(p.ID == v.caller.PrincipalID()))}
	home := users.path
	if p.Kind == store.AgentPrincipal {
		home = agents.path
	}
	c.Table = tableOf(devices.Data, []string{"Device", "Last used", "Paired", ""}, func(d adminkeys.Device) []value {
		remove := danger("Remove", withQuery("/devices/"+d.ID+"/remove", "next", home+"/"+p.ID))
		return []value{
			{Text: d.Name, Note: clip(d.Fingerprint, 16), MonoNote: true}, v.when(d.LastUsedAt).or("Never"), v.when(&d.CreatedAt),
			{Actions: v.offerOn(p.ID, remove.when(!p.IsAdmin || v.canChangeAdmin(p.ID)))},
		}
	})
	switch {
	case c.Table == nil && c.Actions == nil:
		return nil, err
	case c.Table == nil:
		c.Empty = &empty{Icon: "device", Title: "No devices", Text: "A paired device logs in with its own public key, and holds no secret of yours."}
	}
	return c, err
}

func pairDevice(v *visit) (*form, error) {
	f := &form{
		Title: "Pair a device", Button: "Create pairing token", Back: "/admins/" + v.caller.PrincipalID(),
		Lead:   "The device will log in as you, with what your key holds.",
		Fields: []*field{line("name", "Device name").example("Work laptop")},
	}
	f.answer = func() (*page, error) {
		issued, err := v.Devices.CreatePairing(v.ctx, v.caller, adminkeys.NewPairing{Name: f.text("name")})
		return v.revealToken("Pairing token created", issued, f.Back, "The device sends it with its public key to POST /api/v1/pairings/redeem."), err
	}
	return f, nil
}

func removeDevice(v *visit) (*form, error) {
	f := &form{
		Title: "Remove this device?", Button: "Remove device", Danger: true, Back: localPath(v.param("next")),
		Lead: "It can no longer log in, and the keys that it logged in for stop working.",
	}
	return f.then("removed", func() error { return v.Devices.Remove(v.ctx, v.caller, v.id()) }), nil
}
