// Package adminkeys is Keyward's service: it verifies API keys and manages
// everything about them. Every rule lives here; it serves no HTTP and runs no SQL.
//
// # Where to start
//
// Most hosts need only the names below. Each has an example.
//
// Start the service:
//
//   - [New] starts it on a store: SQLite, PostgreSQL or memory.
//   - [Config] declares your permissions and roles. Its zero value is safe for production.
//   - [Admins.Bootstrap] makes the first admin.
//   - [Service.Ready] answers a load balancer's health check.
//   - [Service.Close] writes what is queued, and stops the service.
//
// Check a request:
//
//   - [Service.Verify] checks a key. For net/http, the middleware in
//     [github.com/keyward/keyward/adminkeys/httpauth] calls it for you.
//   - [Policy] says what the request needs, and what it costs.
//   - [Caller] says who sent it, and what they may do.
//   - [AsError] says why it was refused.
//
// Give out keys:
//
//   - [Host] lets your own code call an operation.
//   - [Service.CallerFor] acts for a person who used your own login.
//   - [Users.Create] makes a user, who can then own keys.
//   - [Keys.Create] issues a key.
//   - [Secret] holds that key, and keeps it out of your logs.
//   - [Keys.List] finds keys.
//   - [Keys.Rotate] replaces a key, with a grace period.
//   - [Tokens.Create] lets a fleet of agents ask for their own keys.
//
// Sell access:
//
//   - [Plan] sets a customer's permissions, rate limits and allowance.
//   - [Users.Ensure] makes or changes a customer, by your own id for them.
//   - [Service.Charge] records what a request really cost.
//   - [Principals.TopUp] adds credits that a customer has bought.
//   - [System.Billing] gives the figures for invoices.
//
// Take access away:
//
//   - [Keys.Revoke] stops a key.
//   - [Keys.RevokeTrail] stops a stolen key and all that was created with it.
//   - [Audit.List] shows who did what.
//
// The packages under this one add the rest: httpapi is the REST API, console is
// for operators, portal is for customers, and adminkeystest is for your tests.
//
// # Terms
//
// A host is the program that uses this package. A principal is a user or an
// agent. Each principal belongs to a tenant, and gets permissions from its roles
// and grants. A key belongs to one principal, and the key's scopes can only
// narrow that principal's permissions. A working key is neither revoked nor
// expired. A derived key is a short-lived key that was made from a parent key.
// An admin is a principal with an admin role, and that role counts only when they
// use an admin key. A platform admin is an admin of [DefaultTenant], and sees every tenant.
//
// # Requests
//
// [Service.Verify] has three relatives. [Service.Begin] also records the request's
// outcome in the audit log. [Service.Admit] checks a further condition on a request
// that is already verified. [Keys.Check] verifies a key for another service.
//
// # Callers
//
// Operations are grouped by subject: svc.Keys.Create, svc.Roles.List. Each takes a
// [Caller] and passes through one gate, which checks the caller's permissions and
// writes the audit event. A change and its event are stored in one transaction.
// A Caller comes from [Service.Verify], [Service.CallerFor] or [Host]. For an
// operation that needs no key, pass Caller{}.From(origin).
//
// The gate enforces five rules, for every caller and on any number of nodes:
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
// with no JSON name stands for something that the API says another way, such as with a null.
package adminkeys
