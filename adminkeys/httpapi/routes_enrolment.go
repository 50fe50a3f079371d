package httpapi

import (
	"context"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/internal/gate"
)

func (h *handler) enrolmentRoutes() group {
	tokens, invites := h.svc.Tokens, h.svc.Invites
	return group{"Enrolment", []route{
		{"GET /registration-tokens", gate.TokensList, 200, admin, "List registration tokens", withQuery(tokens.List)},
		{"POST /registration-tokens", gate.TokensCreate, 201, admin, "Create a registration token", typed(h.createToken)},
		{"GET /registration-tokens/{id}", gate.TokensGet, 200, admin, "Get a registration token", byID(tokens.Get)},
		{"DELETE /registration-tokens/{id}", gate.TokensRevoke, 200, admin, "Revoke a registration token", byID(tokens.Revoke)},
		{"POST /register", gate.AgentsRegister, 201, agentSide, "Register an agent with a token", withBody(h.registerAgent)},
		{"GET /invites", gate.InvitesList, 200, admin, "List invites", withQuery(invites.List)},
		{"POST /invites", gate.InvitesCreate, 201, admin, "Issue an invite", typed(h.issueInvite)},
		{"POST /invites/{id}/resend", gate.InvitesResend, 200, admin, "Mail an invite again, with a new link", byID(invites.Resend)},
		{"DELETE /invites/{id}", gate.InvitesRevoke, 200, admin, "Revoke an invite, by its id or fingerprint", byID(invites.Revoke)},
		{"POST /invites/redeem", gate.InvitesRedeem, 201, public, "Join with an invite", withBody(invites.Redeem)},
	}}
}

func (h *handler) createToken(r *request, _ none, in adminkeys.NewToken) (adminkeys.IssuedToken, error) {
	in.Unlimited = r.isNull("max_uses")
	return h.svc.Tokens.Create(r.ctx, r.caller, in)
}

func (h *handler) issueInvite(r *request, _ none, in adminkeys.NewInvite) (adminkeys.IssuedToken, error) {
	in.Unlimited = r.isNull("max_uses")
	return h.svc.Invites.Create(r.ctx, r.caller, in)
}

type registeredAgent struct {
	AgentID string `json:"agent_id"`
	adminkeys.IssuedAgent
}

func (h *handler) registerAgent(ctx context.Context, c adminkeys.Caller, in adminkeys.Registration) (registeredAgent, error) {
	agent, err := h.svc.Agents.Register(ctx, c, in)
	return registeredAgent{agent.ID, agent}, err
}

func (h *handler) deviceRoutes() group {
	s := h.svc.Devices
	return group{"Devices", []route{
		{"POST /pairings", gate.DevicesCreatePairing, 201, selfService, "Issue a token that pairs a device with the caller", withBody(s.CreatePairing)},
		{"POST /pairings/redeem", gate.DevicesPair, 201, public, "Pair a device", withBody(s.Pair)},
		{"POST /auth/challenge", gate.DevicesChallenge, 200, public, "Get a challenge for a device to sign", withBody(h.challenge)},
		{"POST /auth/login", gate.DevicesLogin, 200, public, "Trade a signed challenge for a short-lived key", withBody(s.Login)},
		{"GET /devices", gate.DevicesList, 200, selfService, "List devices", withQuery(s.List)},
		{"DELETE /devices/{id}", gate.DevicesRemove, 204, selfService, "Remove a device and end its keys", removal(s.Remove)},
	}}
}

type challengeRequest struct {
	PublicKey string `json:"public_key,omitempty" doc:"Ignored: any device can sign any challenge."`
}

func (h *handler) challenge(ctx context.Context, c adminkeys.Caller, _ challengeRequest) (adminkeys.Challenge, error) {
	return h.svc.Devices.Challenge(ctx, c)
}
