package httpapi

import (
	"cmp"
	"context"
	"encoding/json"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/internal/gate"
)

func (h *handler) keyRoutes() group {
	s := h.svc.Keys
	revoke := func(r *request, reason string) (adminkeys.Key, error) {
		return s.Revoke(r.ctx, r.caller, r.id(), reason)
	}
	return group{"Keys", []route{
		{"GET /keys", gate.KeysList, 200, selfService, "List keys", withQuery(s.List)},
		{"POST /keys", gate.KeysCreate, 201, selfService, "Create a key", withBody(s.Create)},
		{"GET /keys/{id}", gate.KeysGet, 200, selfService, "Get a key", byID(s.Get)},
		{"PATCH /keys/{id}", gate.KeysUpdate, 200, admin, "Change a key", typed(h.updateKey)},
		{"DELETE /keys/{id}", gate.KeysRevoke, 200, selfService, "Revoke a key", h.revoking(revoke)},
		{"POST /keys/{id}/rename", gate.KeysRename, 200, selfService, "Rename a key", byIDWithBody(h.rename)},
		{"POST /keys/{id}/rotate", gate.KeysRotate, 201, selfService, "Issue a key's successor", byIDWithBody(s.Rotate)},
		{"POST /keys/{id}/unlock", gate.KeysUnlock, 200, admin, "Lift a key's locks", byID(s.Unlock)},
		{"GET /keys/{id}/usage", gate.KeysUsage, 200, selfService, "Get a key's usage", byIDWithQuery(s.Usage)},
		{"GET /keys/{id}/trail", gate.KeysTrail, 200, admin, "Find all that a key did and made", byIDWithQuery(s.Trail)},
		{"POST /keys/{id}/revoke-trail", gate.KeysRevokeTrail, 200, admin, "Revoke a key and all that it made", typed(h.revokeTrail)},
		{"POST /keys/derive", gate.KeysDerive, 201, admin | public, "Issue a short-lived key under the calling one", withBody(s.Derive)},
		{"POST /keys/import", gate.KeysImport, 200, admin | sensitive, "Import keys from another system", h.importing()},
		{"POST /keys/leaked", gate.KeysReportLeaked, 202, public | sensitive, "Have a leaked key revoked", withBody(h.reportLeak)},
	}}
}

func (h *handler) verificationRoutes() group {
	return group{"Verification", []route{
		{"POST /keys/verify", gate.KeysCheck, 200, public | uncharged | sensitive, "Verify someone else's key", withBody(h.svc.Keys.Check)},
		{"POST /keys/verify/batch", gate.KeysCheckBatch, 200, public | uncharged | sensitive, "Verify up to 100 keys at once", withBody(h.svc.Keys.CheckBatch)},
		{"* /forward-auth", nil, 200, public, "Decide a request, of any method, for a reverse proxy", h.forwardAuth()},
	}}
}

func (h *handler) updateKey(r *request, _ none, in adminkeys.KeyUpdate) (adminkeys.Key, error) {
	in.NoExpiry, in.NoCredits, in.Unconfine = r.isNull("expires_at"), r.isNull("credits"), r.isNull("resources")
	if r.isNull("rate_limits") {
		in.RateLimits = &[]adminkeys.RateLimit{}
	}
	if in.Credits != nil {
		in.KeepBalance, in.KeepCost, in.KeepRefill = omittedCredits(r.audited)
	}
	return h.svc.Keys.Update(r.ctx, r.caller, r.id(), in)
}

// omittedCredits reports which parts of its credits a valid update leaves out. A refill of null is not left out: it ends the refill.
func omittedCredits(body []byte) (balance, cost, refill bool) {
	var update struct {
		Credits struct {
			Balance, Cost *int64
			Refill        json.RawMessage
		}
	}
	_ = json.Unmarshal(body, &update)
	return update.Credits.Balance == nil, update.Credits.Cost == nil, update.Credits.Refill == nil
}

type revocationQuery struct {
	Reason string
	Wait   bool
}

type revocation struct {
	Reason string `json:"reason,omitempty"`
}

// revoking takes the reason from the query too, since some clients and proxies
// drop the body of a DELETE.
func (h *handler) revoking(revoke func(r *request, reason string) (adminkeys.Key, error)) endpoint {
	return typed(func(r *request, q revocationQuery, in revocation) (adminkeys.Key, error) {
		if q.Reason != "" && in.Reason != "" && q.Reason != in.Reason {
			return adminkeys.Key{}, r.reject(invalid("reason", "differs between the query and the body"))
		}
		key, err := revoke(r, cmp.Or(q.Reason, in.Reason))
		if err == nil && q.Wait {
			err = h.svc.Settle(r.ctx)
		}
		return key, err
	})
}

type waitQuery struct{ Wait bool }

func (h *handler) revokeTrail(r *request, q waitQuery, in adminkeys.KeyTrailRevocation) (adminkeys.KeyTrailFindings, error) {
	ended, err := h.svc.Keys.RevokeTrail(r.ctx, r.caller, r.id(), in)
	if err == nil && q.Wait {
		err = h.svc.Settle(r.ctx)
	}
	return ended, err
}

type leakReport struct {
	Key adminkeys.Secret `json:"key"`
}

type leakReceipt struct {
	Status string `json:"status" enum:"accepted"`
}

func (h *handler) reportLeak(ctx context.Context, c adminkeys.Caller, in leakReport) (leakReceipt, error) {
	return leakReceipt{"accepted"}, h.svc.Keys.ReportLeaked(ctx, c, in.Key)
}

type keyName struct {
	Name string `json:"name"`
}

func (h *handler) rename(ctx context.Context, c adminkeys.Caller, id string, in keyName) (adminkeys.Key, error) {
	return h.svc.Keys.Rename(ctx, c, id, in.Name)
}
