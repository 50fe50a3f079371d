package rpc

import (
	"cmp"
	"errors"
	"fmt"
	"strings"
	"time"

	"github.com/keyward/keyward/adminkeys"
)

const (
	defaultKeyLimit = 100
	maxKeyLimit     = 10_000
	keysPerPage     = 500 // the most that the service lists at once
)

// nexusKey is a key as Nexus clients know it. Their user_id is a name.
type nexusKey struct {
	KeyID       string     `json:"key_id"`
	UserID      string     `json:"user_id"`
	Name        string     `json:"name"`
	SubjectType string     `json:"subject_type"`
	SubjectID   string     `json:"subject_id"`
	TenantID    string     `json:"tenant_id"`
	IsAdmin     bool       `json:"is_admin"`
	CreatedAt   time.Time  `json:"created_at"`
	ExpiresAt   *time.Time `json:"expires_at"`
	Revoked     bool       `json:"revoked"`
	RevokedAt   *time.Time `json:"revoked_at"`
	LastUsedAt  *time.Time `json:"last_used_at"`
	APIKey      string     `json:"api_key,omitempty"`
	// Warnings is not a field of Nexus's, so it is left out unless there is one.
	Warnings []string `json:"warnings,omitempty"`
}

func nexusView(k adminkeys.Key) nexusKey {
	return nexusKey{
		KeyID: k.ID, UserID: cmp.Or(k.SubjectOwner, k.PrincipalName), Name: k.Name,
		SubjectType: cmp.Or(k.SubjectType, string(k.PrincipalKind)),
		SubjectID:   cmp.Or(k.SubjectID, strings.TrimPrefix(k.PrincipalName, k.SubjectOwner+"/")),
		TenantID:    k.TenantID, IsAdmin: k.IsAdmin, CreatedAt: k.CreatedAt, ExpiresAt: k.ExpiresAt,
		Revoked: k.RevokedAt != nil, RevokedAt: k.RevokedAt, LastUsedAt: k.LastUsedAt, Warnings: k.Warnings,
	}
}

// nexusTenant takes a tenant by either name: later Nexus clients call it a zone.
type nexusTenant struct {
	TenantID string `json:"tenant_id"`
	ZoneID   string `json:"zone_id"`
}

func (t nexusTenant) id() (string, error) {
	return either("tenant_id", t.TenantID, "zone_id", t.ZoneID)
}

type newKeyParams struct {
	UserID      string `json:"user_id" rpc:"required"`
	Name        string `json:"name" rpc:"required"`
	IsAdmin     bool   `json:"is_admin"`
	ExpiresDays *int   `json:"expires_days"`
	SubjectType string `json:"subject_type"`
	SubjectID   string `json:"subject_id"`
	nexusTenant
}

func createKey(r request, p newKeyParams) (nexusKey, error) {
	tenantID, err := p.id()
	if err != nil {
		return nexusKey{}, err
	}
	if isZero(p.ExpiresDays) { // as in Nexus, where it is the same as none
		p.ExpiresDays = nil
	}
	issued, err := r.svc.Keys.CreateForOwner(r.ctx, r.caller, adminkeys.NewOwnedKey{
		Owner: p.UserID, SubjectType: p.SubjectType, TenantID: tenantID, SubjectID: cmp.Or(p.SubjectID, p.UserID),
		Name: p.Name, IsAdmin: p.IsAdmin, ExpiresDays: p.ExpiresDays,
	})
	key := nexusView(issued.Key)
	key.APIKey = issued.APIKey.Reveal()
	if p.TenantID == "" {
		err = renameField(err, "tenant_id", "zone_id")
	}
	return key, renameField(err, "expires_at", "expires_days")
}

func isZero(days *int) bool { return days != nil && *days == 0 }

// renameField makes an error about one of the service's fields name the param that the client sent.
func renameField(err error, field, param string) error {
	e, ok := errors.AsType[*adminkeys.Error](err)
	if !ok || e.Field != field {
		return err
	}
	renamed := *e
	renamed.Field, renamed.Message = param, param+strings.TrimPrefix(e.Message, field)
	return &renamed
}

type keyListParams struct {
	UserID         string `json:"user_id"`
	IsAdmin        *bool  `json:"is_admin"`
	IncludeRevoked bool   `json:"include_revoked"`
	IncludeExpired bool   `json:"include_expired"`
	Limit          *int   `json:"limit"`
	Offset         int    `json:"offset"`
	nexusTenant
}

type keyList struct {
	Keys  []nexusKey `json:"keys"`
	Total int        `json:"total"`
}

func listKeys(r request, p keyListParams) (keyList, error) {
	limit := *cmp.Or(p.Limit, new(defaultKeyLimit))
	if limit < 1 || limit > maxKeyLimit {
		return keyList{}, invalidParam("limit", fmt.Sprintf("must be from 1 to %d", maxKeyLimit))
	}
	tenantID, err := p.id()
	if err != nil {
		return keyList{}, err
	}
	query := adminkeys.KeyQuery{
		Offset: p.Offset, ExactTotal: true, TenantID: tenantID, Owner: p.UserID, IncludeSubjects: true,
		IsAdmin: p.IsAdmin, IncludeRevoked: p.IncludeRevoked, IncludeExpired: p.IncludeExpired,
	}
	list := keyList{Keys: []nexusKey{}}
	for {
		query.PerPage = min(limit-len(list.Keys), keysPerPage)
		page, err := r.svc.Keys.List(r.ctx, r.caller, query)
		if err != nil {
			return keyList{}, err
		}
		if query.ExactTotal {
			list.Total = page.Total
		}
		for _, key := range page.Data {
			list.Keys = append(list.Keys, nexusView(key))
		}
		if page.NextCursor == "" || len(list.Keys) == limit {
			return list, nil
		}
		query.Page = adminkeys.Page{Cursor: page.NextCursor}
	}
}

type keyName struct {
	KeyID string `json:"key_id" rpc:"required"`
}

func getKey(r request, p keyName) (nexusKey, error) {
	key, err := r.svc.Keys.Get(r.ctx, r.caller, p.KeyID)
	return nexusView(key), err
}

type keyChangeParams struct {
	keyName
	Name        *string `json:"name"`
	ExpiresDays *int    `json:"expires_days"`
	IsAdmin     *bool   `json:"is_admin"`
}

func updateKey(r request, p keyChangeParams) (nexusKey, error) {
	update := adminkeys.KeyUpdate{Name: p.Name, ExpiresDays: p.ExpiresDays, IsAdmin: p.IsAdmin, Promote: true}
	if isZero(p.ExpiresDays) { // here Nexus counts it from now
		update.ExpiresDays, update.ExpireNow = nil, true
	}
	key, err := r.svc.Keys.Update(r.ctx, r.caller, p.KeyID, update)
	return nexusView(key), renameField(err, "expires_at", "expires_days")
}

type revokedKey struct {
	Success bool   `json:"success"`
	KeyID   string `json:"key_id"`
}

func revokeKey(r request, p keyName) (revokedKey, error) {
	key, err := r.svc.Keys.Revoke(r.ctx, r.caller, p.KeyID, "")
	return revokedKey{true, key.ID}, err
}

// identity is the answer of whoami. Without a key its names are null.
type identity struct {
	Authenticated bool    `json:"authenticated"`
	SubjectType   *string `json:"subject_type"`
	SubjectID     *string `json:"subject_id"`
	TenantID      *string `json:"tenant_id"`
	IsAdmin       bool    `json:"is_admin"`
	User          *string `json:"user"`
}

func identityOf(caller adminkeys.Caller, key adminkeys.Key) identity {
	view := nexusView(key)
	return identity{
		Authenticated: true, SubjectType: &view.SubjectType, SubjectID: &view.SubjectID,
		TenantID: &view.TenantID, IsAdmin: caller.IsAdmin(), User: &view.UserID,
	}
}
