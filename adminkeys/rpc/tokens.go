package rpc

import (
	"cmp"

	"github.com/keyward/keyward/adminkeys"
)

// either returns the value of a param that has two names.
func either(name, value, alias, aliasValue string) (string, error) {
	if value != "" && aliasValue != "" && value != aliasValue {
		return "", errDiffers(name, alias)
	}
	return cmp.Or(value, aliasValue), nil
}

type issuedToken struct {
	adminkeys.Token
	Secret string `json:"token"`
}

func revealToken(issued adminkeys.IssuedToken, err error) (issuedToken, error) {
	return issuedToken{issued.Token, issued.Secret.Reveal()}, err
}

type inviteParams struct {
	adminkeys.NewInvite
	Group    string `json:"group"`
	Metadata string `json:"metadata"`
}

func issueInvite(r request, p inviteParams) (issuedToken, error) {
	var roleErr, nameErr error
	p.Role, roleErr = either("role", p.Role, "group", p.Group)
	p.Name, nameErr = either("name", p.Name, "metadata", p.Metadata)
	if err := cmp.Or(roleErr, nameErr); err != nil {
		return issuedToken{}, err
	}
	p.Unlimited = r.isNull("max_uses")
	return revealToken(r.svc.Invites.Create(r.ctx, r.caller, p.NewInvite))
}

type invitedUser struct {
	adminkeys.IssuedUser
	APIKey string `json:"api_key,omitempty"`
}

func redeemInvite(r request, p adminkeys.InviteRedemption) (invitedUser, error) {
	user, err := r.svc.Invites.Redeem(r.ctx, r.caller, p)
	return invitedUser{user, user.APIKey.Reveal()}, err
}

func listInvites(r request, p listParams) (adminkeys.List[adminkeys.Token], error) {
	return r.svc.Invites.List(r.ctx, r.caller, adminkeys.TokenQuery{Page: p.page(), TenantID: p.TenantID, Search: p.Search})
}

type inviteName struct {
	// Token may also be the invite's fingerprint or id.
	Token adminkeys.Secret `json:"token" also:"fingerprint,id" rpc:"required"`
}

func revokeInvite(r request, p inviteName) (adminkeys.Token, error) {
	return r.svc.Invites.Revoke(r.ctx, r.caller, p.Token.Reveal())
}

type pairingParams struct {
	adminkeys.NewPairing
	Label string `json:"label"`
}

func issuePairing(r request, p pairingParams) (_ issuedToken, err error) {
	if p.Name, err = either("name", p.Name, "label", p.Label); err != nil {
		return issuedToken{}, err
	}
	return revealToken(r.svc.Devices.CreatePairing(r.ctx, r.caller, p.NewPairing))
}

func redeemPairing(r request, p adminkeys.PairingRedemption) (adminkeys.Device, error) {
	return r.svc.Devices.Pair(r.ctx, r.caller, p)
}
