package rpc

import (
	"context"
	"encoding/json"
	"maps"
	"slices"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/internal/gate"
)

// methods is every method, with the operation behind it. The operation says
// whether the method is a read, and whether it needs a key.
var methods = map[string]method{
	"admin.agent.create":  define(gate.AgentsCreate, createAgent),
	"admin.agent.delete":  define(gate.AgentsDelete, deleteAgent),
	"admin.agent.enable":  define(gate.AgentsEnable, enableAgent),
	"admin.agent.disable": define(gate.AgentsDisable, disableAgent),
	"admin.agent.modify":  define(gate.AgentsUpdate, modifyAgent),
	"admin.agent.list":    define(gate.AgentsList, listAgents),

	"admin.group.create": define(gate.RolesCreate, createGroup),
	"admin.group.delete": define(gate.RolesDelete, deleteGroup),
	"admin.group.modify": define(gate.RolesUpdate, modifyGroup),
	"admin.group.list":   define(gate.RolesList, listGroups),

	"admin.caps.grant":  define(gate.PrincipalsGrant, grantCaps),
	"admin.caps.revoke": define(gate.PrincipalsDeny, revokeCaps),
	"admin.caps.lift":   define(gate.PrincipalsLiftDenies, liftDenies),
	"admin.quota.get":   define(gate.PrincipalsQuota, getQuota),
	"admin.quota.set":   define(gate.PrincipalsSetQuota, setQuota),
	"admin.usage.get":   define(gate.PrincipalsUsage, getUsage),

	"admin.invite.issue":     define(gate.InvitesCreate, issueInvite),
	"admin.invite.redeem":    define(gate.InvitesRedeem, redeemInvite),
	"admin.invite.list":      define(gate.InvitesList, listInvites),
	"admin.invite.revoke":    define(gate.InvitesRevoke, revokeInvite),
	"admin.auth.pair.issue":  define(gate.DevicesCreatePairing, issuePairing),
	"admin.auth.pair.redeem": define(gate.DevicesPair, redeemPairing),

	"admin_create_key": globalOnly(define(gate.KeysCreateForOwner, createKey)),
	"admin_list_keys":  globalOnly(define(gate.KeysList, listKeys)),
	"admin_get_key":    globalOnly(define(gate.KeysGet, getKey)),
	"admin_update_key": globalOnly(define(gate.KeysUpdate, updateKey)),
	"admin_revoke_key": globalOnly(define(gate.KeysRevoke, revokeKey)),
}

// Methods returns the name of every method, sorted.
func Methods() []string { return slices.Sorted(maps.Keys(methods)) }

type method struct {
	op  *gate.Operation
	run func(request) (json.RawMessage, error)
}

// noMethod is what a call that reaches no method is audited as.
var noMethod = &gate.Operation{Action: "rpc.call", Mode: gate.Read}

// A request is a call that has been admitted.
type request struct {
	ctx    context.Context
	svc    *adminkeys.Service
	caller adminkeys.Caller
	op     *gate.Operation
	params json.RawMessage
}

// isNull reports whether a param was given as null, which decodes as if it were absent.
func (r request) isNull(name string) bool {
	given, _ := members(r.params)
	return opener(given[name]) == 'n'
}

// reject ends a call that cannot reach its operation. It passes through the
// gate all the same, as a read so that it takes no lock: a caller with no right
// to the operation hears that instead, and the event bears the operation's name.
func (r request) reject(fault *Error) error {
	if r.op.Is(gate.Public) {
		return fault
	}
	op, reached := *r.op, false
	op.Mode, op.Traits = gate.Read, op.Traits&^gate.Flush
	err := gate.Open[adminkeys.Caller](r.svc).Run(r.ctx, r.caller, &op, "", func(gate.Step) error {
		reached = true
		return fault.cause
	})
	if reached {
		return &Error{Code: fault.Code, cause: err}
	}
	return err
}

func define[P, R any](op *gate.Operation, fn func(request, P) (R, error)) method {
	return method{op, func(r request) (json.RawMessage, error) {
		params, err := decodeParams[P](r.params)
		if err != nil {
			return nil, err
		}
		result, err := fn(r, params)
		if err != nil {
			return nil, err
		}
		return json.Marshal(result)
	}}
}

// globalOnly closes a method to callers who hold only the self: form of its permission.
func globalOnly(m method) method {
	return method{m.op, func(r request) (json.RawMessage, error) {
		if err := r.needGlobal(); err != nil {
			return nil, err
		}
		return m.run(r)
	}}
}

// needGlobal has the gate refuse, and audit under the operation's own action,
// a caller without the global form of the operation's permission.
func (r request) needGlobal() error {
	op := *r.op
	op.Traits &^= gate.Self | gate.Flush
	return gate.Open[adminkeys.Caller](r.svc).Authorize(r.ctx, r.caller, &op)
}

// listParams are what every admin.*.list method takes.
type listParams struct {
	TenantID string `json:"tenant_id"`
	Search   string `json:"q"`
	Page     int    `json:"page"`
	PerPage  int    `json:"per_page"`
	Cursor   string `json:"cursor"`
}

func (p listParams) page() adminkeys.Page {
	return adminkeys.Page{Number: p.Page, PerPage: p.PerPage, Cursor: p.Cursor}
}

// done is the result of a method that leaves nothing to show.
type done struct {
	Success bool `json:"success"`
}
