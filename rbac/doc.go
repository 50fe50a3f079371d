// Package rbac decides what a holder of permissions may do, and whether one
// holder has everything that another has. It keeps no state and depends on the
// standard library only.
//
// # Permissions and patterns
//
// A permission is one or more segments joined by colons, such as
// "reports:read". A segment is made of ASCII letters, digits, "_" and "-". Case
// matters, and the whole is at most 256 bytes.
//
// A pattern is a permission in which whole segments may be "*". A final "*"
// stands for one or more segments, and any other for exactly one:
//
//	pattern     matches                        does not match
//	*           every permission
//	reports:*   reports:read, reports:eu:read  reports
//	*:read      reports:read                   reports:eu:read
//
// # Sets
//
// [Compile] turns allowed and denied patterns into a [Set]. A deny always wins,
// and what no pattern allows is refused. [Set.Allows] answers a request,
// [Set.Narrow] restricts a set to the scopes of a credential, and [Set.Covers]
// stops anyone from handing out more than they hold.
//
// # Catalogs
//
// A [Catalog] lists the permissions that an application checks. It turns a
// misspelt grant into an error, expands named bundles, and tabulates which
// [Role] holds what.
package rbac
