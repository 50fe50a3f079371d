package adminkeys

import (
	"cmp"
	"context"

	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/store"
)

// naming is the part of a key that [Keys.Rename] changes.
type naming struct {
	Name string `json:"name"`
}

// Rename changes a key's name, the only setting that its owner can change without key:update. Renaming
// another principal's key also takes key:update. It needs key:create or self:key:create.
func (g Keys) Rename(ctx context.Context, c Caller, id string, name string) (Key, error) {
	return run(ctx, g.s, c, gate.KeysRename, func(o *op) (Key, error) {
		key, _, err := o.keyToChange(id)
		if err == nil && key.PrincipalID != o.actor.PrincipalID {
			err = o.need(gate.KeysUpdate.Permission)
		}
		if err = cmp.Or(err, checkName("name", name)); err != nil {
			return Key{}, err
		}
		if key.Kind != store.APIKey || !key.RevokedAt.IsZero() {
			return Key{}, conflict("a derived or revoked key cannot be changed")
		}
		o.event.Details = changes(naming{key.Name}, naming{name})
		key.Name = name
		if err := o.changeKeys(key); err != nil {
			return Key{}, err
		}
		return o.keyView(key)
	})
}
