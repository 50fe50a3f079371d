// Package surfacetest holds the tests that span every surface of the service:
// Go, REST, JSON-RPC, the bus, the Nexus API and the console. One checks who
// may run each operation and what the audit log then says. The other checks
// that no secret is kept, logged or repeated in an error.
package surfacetest
