// Package adminkeys is Keyward's service: it verifies API keys and manages
// everything about them. Every rule lives here; it serves no HTTP and runs no SQL.
//
// Open a store, call [New], and close the [Service] when done. A zero [Config]
// is safe for production. Package httpauth puts [Service.Verify] in front of
// net/http handlers; httpapi, rpc and console expose the rest.
//
// # Terms
//
// A principal is a user or an agent. It belongs to a tenant, and holds
// permissions by its roles and grants. A key is one principal's credential,
// and its scopes only narrow what the principal holds. A working key is neither
// revoked nor expired; a derived key is a short-lived one under a parent. An
// admin is a principal with an admin role, which counts only for its admin
// keys. A platform admin is an admin of [DefaultTenant], and sees every tenant.
//
// # Requests
//
// [Service.Verify] decides a request. [Service.Begin] also lets its outcome be
// audited, [Service.Admit] adds a condition to a request that is verified
// already, and [Keys.Check] verifies a key on another service's behalf.
//
// # Callers
//
// An operation takes a [Caller] and passes one gate, which authorizes it
// and records it in the audit log, a change in the same transaction. A Caller
// comes from [Service.Verify], from [Service.CallerFor] where the host has
// its own login, or from [Host] where the host's code is its own authority.
// Operations are grouped by subject: svc.Keys.Create, svc.Roles.List. One that
// needs no key takes Caller{}.From(origin).
//
// The gate holds five rules, whoever calls and on however many nodes:
//
//  1. Nobody gives what they do not hold.
//  2. An admin cannot delete, deactivate or demote themselves.
//  3. No change removes the last working platform super admin key.
//  4. A tenant sees nothing of another.
//  5. Deleting a principal revokes its keys and the tokens that it issued.
//
// # Errors
//
// Operations fail with an [*Error]. Test for its kind with [errors.Is] and a
// [Code], as in errors.Is(err, adminkeys.ErrNotFound).
//
// # Compatibility
//
// In every package of this module, a struct may gain fields of any type, so
// write its literals with field names, and do not rely on == to compare it. A set
// of constants may gain values, so give a switch a default. An interface never
// gains a method. The text of an error may change.
//
// The JSON names of the records and inputs are those of the REST API. A field
// that has none stands for what the API says another way, such as by a null.
package adminkeys
