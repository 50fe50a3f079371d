// Package adminkeys is Keyward's service: it verifies API keys and manages
// everything about them. Every rule lives here; it knows no HTTP and no SQL.
//
// Open a store, call [New], and close the [Service] when done. A zero [Config]
// is safe for production. Package httpauth puts [Service.Verify] in front of
// net/http handlers; httpapi, rpc and console expose the rest.
//
// # Callers
//
// Every operation takes a [Caller] and passes one gate, which authorizes it
// and records it in the audit log, a change in the same transaction. A Caller
// comes from [Service.Verify], from [Service.CallerFor] where the host has
// its own login, or from [Host] where the host's code is its own authority.
// Operations are grouped by subject: svc.Keys.Create, svc.Roles.List.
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
// Structs may gain fields, so write their literals with field names. The
// JSON names of the records and inputs are those of the REST API.
package adminkeys
