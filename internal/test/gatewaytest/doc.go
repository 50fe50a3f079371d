// Package gatewaytest runs the nginx and Caddy configurations of
// docs/gateways.md in the real programs, and holds both to one table of cases.
package gatewaytest
