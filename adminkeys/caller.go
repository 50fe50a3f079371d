package adminkeys

import (
	"cmp"
	"context"
	"encoding/json"
	"fmt"
	"io"
	"net/netip"
	"slices"

	"github.com/keyward/keyward/adminkeys/internal/access"
	"github.com/keyward/keyward/adminkeys/internal/auditlog"
	"github.com/keyward/keyward/adminkeys/internal/meter"
	"github.com/keyward/keyward/adminkeys/internal/txn"
	"github.com/keyward/keyward/adminkeys/internal/verifier"
	"github.com/keyward/keyward/ratelimit"
)

// An Origin says where a request came from, for address checks, lockout and
// the audit log. Every field is optional. Without Addr, a key that is bound
// to addresses is refused, and failures lock and throttle nothing.
type Origin struct {
	Addr      netip.Addr
	Method    string
	Path      string
	UserAgent string
	// RequestID is made up when it is empty and an event needs one.
	RequestID string

	// within is set when Addr is only one tenant's word. The request then
	// reaches that tenant's keys only, and throttles the address for no other.
	within string
}

// client returns the part of the origin that decides whether a key works.
func (o *Origin) client() access.Client {
	return access.Client{Addr: o.Addr, Method: o.Method, Within: o.within}
}

// A Caller is whoever runs an operation. It is a small, immutable value.
//
// Its methods describe the caller as it was when verified; operations look
// again, so a Caller whose key has since been revoked can do nothing. Neither
// can the zero Caller, except what is open to the public.
type Caller struct {
	_ [0]func() // == would say nothing of who they are

	id         *verifier.Entry
	origin     Origin
	limit      ratelimit.Decision
	counted    meter.Receipt
	charged    int32  // the route cost taken from rate limits so far, at most maxCost
	estimated  bool   // this caller was admitted with the tab's estimate
	tab        *tab   // what the request has spent, if it spends credits
	verifiedAt int64  // in Unix microseconds
	resource   string // the request's, once a confined key has been admitted to it
	presented  auditlog.Mask
	request    *auditlog.Request // the event of the request, if the log records it
	exchange   *exchange
}

// exchange is the part of a request that a change's event records.
type exchange struct {
	body   []byte
	status int
}

// nobody stands in for the identity of the zero Caller.
var nobody = &verifier.Entry{Identity: access.Nobody()}

// Host returns a caller for the host's own code, which holds every permission
// in every tenant. The name appears in the audit log. Never give it to code
// that acts on a client's say-so.
func Host(name string) Caller {
	return Caller{id: &verifier.Entry{Identity: access.Host(name)}}
}

// A HostLogin is someone whom the host has authenticated itself, as by
// password or single sign-on.
type HostLogin struct {
	PrincipalID string
	Origin      Origin
	// ExternalID names a user by the host's own id, in place of PrincipalID.
	// If there is no such user, the error is [ErrNotFound].
	ExternalID string
	// TenantID is where to look for ExternalID. The default is [DefaultTenant].
	TenantID string
}

// CallerFor returns a caller for a principal whom the host vouches for. It
// holds all that the principal holds, admin roles included. For an unknown
// PrincipalID the error matches both [ErrUnauthenticated] and [ErrNotFound].
func (s *Service) CallerFor(ctx context.Context, in HostLogin) (Caller, error) {
	var id *verifier.Entry
	err := s.runner.View(ctx, func(t *txn.Txn) (err error) {
		if in.PrincipalID, err = loginPrincipal(t, in); err != nil {
			return err
		}
		id, err = s.verifier.Records(t).Identify(verifier.Keyless(in.PrincipalID))
		return err
	})
	if err != nil {
		return Caller{}, AsError(err)
	}
	if id.Kind == "" {
		return Caller{}, &Error{Code: ErrUnauthenticated, Reason: ReasonUnknown, Message: "no principal has this id", Err: ErrNotFound}
	}
	if reason := id.Refused(s.runner.Now(), access.Client{}); reason != "" {
		return Caller{}, unauthenticated(Reason(reason))
	}
	return Caller{id: id}.From(in.Origin), nil
}

func (c Caller) identity() *verifier.Entry {
	if c.id == nil {
		return nobody
	}
	return c.id
}

// From returns the caller with an origin. Use it on the zero Caller for the
// public operations, so that their failures are limited by source.
func (c Caller) From(origin Origin) Caller {
	origin.Addr = plainAddr(origin.Addr)
	c.origin = origin
	return c
}

func plainAddr(addr netip.Addr) netip.Addr { return addr.Unmap().WithZone("") }

// WithExchange returns a caller whose operations' events also hold the
// request's body, redacted, and the status that answers it on success.
func (c Caller) WithExchange(body []byte, status int) Caller {
	c.exchange = &exchange{body, status}
	return c
}

// String names the caller, for logs. It leaves out the origin, which is the client's text.
func (c Caller) String() string {
	if c.id == nil {
		return "anonymous"
	}
	return fmt.Sprintf("%q (tenant %s, principal %s, key %s)", c.id.Name, c.id.TenantID, cmp.Or(c.id.PrincipalID, "none"), cmp.Or(c.id.KeyID, "none"))
}

// Format writes [Caller.String], whatever the verb.
func (c Caller) Format(f fmt.State, _ rune) { _, _ = io.WriteString(f, c.String()) }

// Origin returns where the caller's request came from.
func (c Caller) Origin() Origin { return c.origin }

// Authenticated reports whether the caller is anyone at all.
func (c Caller) Authenticated() bool { return c.id != nil }

// PrincipalID returns the id of the user or agent.
func (c Caller) PrincipalID() string { return c.identity().PrincipalID }

// TenantID returns the principal's tenant.
func (c Caller) TenantID() string { return c.identity().TenantID }

// Kind returns whether the principal is a user or an agent.
func (c Caller) Kind() PrincipalKind { return c.identity().Kind }

// Name returns the principal's name.
func (c Caller) Name() string { return c.identity().Name }

// Email returns the principal's email, if it has one.
func (c Caller) Email() string { return c.identity().Email }

// Label returns one of the principal's labels.
func (c Caller) Label(name string) string { return c.identity().Labels[name] }

// Limit returns a named limit of the principal's quota, if it has one.
func (c Caller) Limit(name string) (limit int64, ok bool) {
	limit, ok = c.identity().Limits[name]
	return limit, ok
}

// KeyID returns the id of the key that was presented, if one was.
func (c Caller) KeyID() string { return c.identity().KeyID }

// Environment returns the key's environment.
func (c Caller) Environment() Environment { return Environment(c.identity().Environment()) }

// Metadata returns the key's metadata, or nil.
func (c Caller) Metadata() json.RawMessage { return slices.Clone(c.identity().Metadata()) }

// IsAdmin reports whether the caller is an admin using an admin key.
func (c Caller) IsAdmin() bool { return c.identity().Admin }

// IsPlatformAdmin reports whether the caller is an admin of [DefaultTenant],
// and so sees every tenant.
func (c Caller) IsPlatformAdmin() bool { return c.identity().Platform() }

// Can reports whether the caller holds a permission. It records nothing; to
// refuse a request and have that audited, use [Service.Admit].
func (c Caller) Can(permission string) bool { return c.identity().Set.Allows(permission) }

// Roles returns the principal's roles that count for this key. An admin role
// counts only for an admin key, and no role counts once a deny or the key's
// scopes take away part of it.
func (c Caller) Roles() []string { return slices.Clone(c.identity().Roles) }

// HasRole reports whether name is one of [Caller.Roles].
func (c Caller) HasRole(name string) bool { return slices.Contains(c.identity().Roles, name) }

// RateLimit describes the tightest window after this request was counted.
// Its Limit is 0 if the request was not.
func (c Caller) RateLimit() ratelimit.Decision { return c.limit }
