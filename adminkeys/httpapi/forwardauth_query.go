package httpapi

import (
	"net/http"
	"net/url"
	"slices"
	"strings"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/internal/collect"
)

// forwardAuthQuery is what a gateway's own configuration says about a route.
type forwardAuthQuery struct {
	Permission  []string
	Cost        int64
	Recheck     bool
	Resource    string
	AnyResource bool
}

// Anyone can send a query, so only so many are remembered, and only short ones.
const (
	maxGatewayRoutes = 1024
	maxGatewayQuery  = 512
)

// gatewayRoutes reads the queries of /forward-auth. A gateway sends the same few with
// every request, so each is read once. Nothing in one depends on the rest of the request.
type gatewayRoutes struct {
	svc    *adminkeys.Service
	base   adminkeys.Policy
	params []parameter
	known  collect.Cache[string, *gatewayRoute]
}

// A gatewayRoute is a query that has been read. Requests share it, and must not change it.
type gatewayRoute struct {
	forwardAuthQuery
	all     []string // the permissions of the base policy, then those of the query
	mistake error    // why the service cannot enforce what the query asks for
}

func (g *gatewayRoutes) read(rawQuery string) (*gatewayRoute, error) {
	if route, ok := g.known.GetIfPresent(rawQuery); ok {
		return route, nil
	}
	rawQuery = strings.Clone(rawQuery) // or the cache would hold the whole request line
	route := new(gatewayRoute)
	if err := decodeQuery(rawQuery, g.params, &route.forwardAuthQuery, false); err != nil {
		return nil, err
	}
	route.all = slices.Concat(g.base.All, route.Permission)
	route.mistake = g.svc.CheckPolicy(adminkeys.Policy{All: route.Permission, Cost: route.Cost})
	if route.mistake == nil && len(rawQuery) <= maxGatewayQuery {
		g.known.Set(rawQuery, route)
	}
	return route, nil
}

// applyResource takes the resource from the query, unless the gateway has only passed
// on its client's. A client that could name the resource would escape its confinement.
// Where the policy admits any resource, naming one can only narrow it, and so always counts.
func (q forwardAuthQuery) applyResource(policy *adminkeys.Policy, h http.Header) error {
	switch {
	case q.Resource == "" && !q.AnyResource:
		return nil
	case q.Resource != "" && q.AnyResource:
		return invalid("any_resource", "cannot be used with a resource")
	}
	for _, clientQuery := range clientQueries(h) {
		if !policy.AnyResource && slices.Contains(clientQuery["resource"], q.Resource) {
			q.Resource = ""
		}
		q.AnyResource = q.AnyResource && !clientQuery.Has("any_resource")
	}
	switch {
	case policy.Resource != "" && (q.AnyResource || q.Resource != "" && q.Resource != policy.Resource):
		return invalid("resource", "differs from the one in the server's configuration")
	case q.Resource != "":
		policy.Resource, policy.AnyResource = q.Resource, false
	case q.AnyResource:
		policy.AnyResource = true
	}
	return nil
}

// gatewayAsksForRecheck reports whether the recheck parameter is the gateway's
// own. A gateway with no query in its configuration may pass on its client's,
// and a client that could ask for a recheck would never be charged.
func gatewayAsksForRecheck(h http.Header) bool {
	return len(h["X-Forwarded-Uri"]) == 1 && !slices.ContainsFunc(clientQueries(h), func(q url.Values) bool { return q.Has("recheck") })
}

// clientQueries returns the query of each URI that claims to be the client's. A
// gateway sets one of the two headers, and may pass on its client's under the other.
func clientQueries(h http.Header) (queries []url.Values) {
	for _, uri := range slices.Concat(h["X-Forwarded-Uri"], h["X-Original-Uri"]) {
		_, rawQuery, _ := strings.Cut(uri, "?")
		query, _ := url.ParseQuery(rawQuery) // what does parse is still returned
		queries = append(queries, query)
	}
	return queries
}
