package remote

import (
	"encoding/json"
	"maps"
	"net/http"
	"net/http/httptest"
	"path"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/keyward/keyward/adminkeys/httpapi"
)

const (
	agentsSide  = "a running agent calls it with its own key, through agentclient or the like"
	rediversSDK = "the Rediver SDK's spelling of the agent's protocol"
	usedByLogin = "every command calls it by itself after keyward login"
)

// routesWithoutCommands gives the reason for each route that has no command of its own.
var routesWithoutCommands = map[string]string{
	"GET /forward-auth":                   "it answers a reverse proxy; keys verify asks the same question",
	"POST /auth/challenge":                usedByLogin,
	"POST /auth/login":                    usedByLogin,
	"POST /agents/{}/keys":                "the same as keys create -principal",
	"DELETE /agents/{}/keys/{}":           "the same as keys revoke",
	"POST /agents/{}/keys/{}/rotate":      "the same as keys rotate",
	"GET /agent/commands":                 agentsSide,
	"POST /agent/commands/{}/ack":         agentsSide,
	"POST /agent/commands/{}/acknowledge": agentsSide,
	"POST /agent/commands/{}/start":       agentsSide,
	"POST /agent/commands/{}/complete":    agentsSide,
	"POST /agent/commands/{}/fail":        agentsSide,
	"GET /agent/config":                   agentsSide,
	"PATCH /agent/config":                 agentsSide,
	"POST /agent/heartbeat":               agentsSide,
	"POST /agent/ingest":                  agentsSide,
	"POST /agent/ingest/check":            agentsSide,
	"POST /agent/ingest/chunk":            agentsSide,
	"POST /platform/register":             rediversSDK,
	"POST /platform/poll":                 rediversSDK,
	"POST /platform/jobs/{}/ack":          rediversSDK,
	"POST /platform/jobs/{}/progress":     rediversSDK,
	"POST /platform/jobs/{}/result":       rediversSDK,
}

// inputsWithoutFlags gives the reason for each parameter or field that no flag
// fills. It is keyed by route and input, where * is any route or any input.
var inputsWithoutFlags = map[string]string{
	"* page":                            "a list follows cursors",
	"* per_page":                        "a list follows cursors",
	"* cursor":                          "a list follows cursors",
	"* max_total":                       "no command prints a total",
	"* exact_total":                     "no command prints a total",
	"GET /admin/audit-logs max_scan":    "it only cuts a search into shorter pages",
	"GET /admin/usage format":           "-csv writes the same, and only once it has every row",
	"GET /agents/{}/keys *":             "keys list -principal has the filters",
	"GET /reports q":                    "the same as -agent",
	"POST /keys/import keys":            "the file is the body",
	"POST /keys/verify/batch checks":    "each line of standard input is one",
	"POST /principals/{}/grants grants": "another name for permissions",
	"PUT /principals/{}/grants grants":  "another name for permissions",
	"* denies":                          "another name for permissions",
	"PUT /principals/{}/quota warnings": "part of the answer, accepted so that a quota can be sent back",
	"PATCH /roles/{} name":              "it cannot change",
	"PATCH /admin/admins/{} tenant_id":  "it cannot change",
	"PATCH /admin/users/{} tenant_id":   "it cannot change",

	"PUT /admin/users/by-external-id/{} external_id": "it is the argument",
}

type schema struct {
	Ref        string `json:"$ref"`
	Properties map[string]schema
	Items      *schema
}

type content struct {
	Content map[string]struct{ Schema schema }
}

type operation struct {
	Parameters  []struct{ Name, In string }
	RequestBody content
	Responses   map[string]content
}

// An apiDocument is the OpenAPI document that a server gives out.
type apiDocument struct {
	Paths      map[string]map[string]operation
	Components struct{ Schemas map[string]schema }
}

func readAPI(t *testing.T) (api apiDocument) {
	t.Helper()
	answer := httptest.NewRecorder()
	httpapi.New(newService(t), nil).ServeHTTP(answer, httptest.NewRequest(http.MethodGet, "/api/v1/openapi.json", nil))
	if err := json.Unmarshal(answer.Body.Bytes(), &api); err != nil {
		t.Fatal(err)
	}
	return api
}

var pathParameter = regexp.MustCompile(`\{\w+\}`)

func unnamed(route string) string { return pathParameter.ReplaceAllString(route, "{}") }

func (api apiDocument) operations() map[string]operation {
	operations := map[string]operation{}
	for pattern, methods := range api.Paths {
		for method, op := range methods {
			operations[strings.ToUpper(method)+" "+unnamed(strings.TrimPrefix(pattern, apiPrefix))] = op
		}
	}
	return operations
}

func (api apiDocument) fields(s schema) map[string]schema {
	if s.Ref != "" {
		s = api.Components.Schemas[path.Base(s.Ref)]
	}
	return s.Properties
}

func (api apiDocument) inputs(op operation) (query, body []string) {
	for _, p := range op.Parameters {
		if p.In == "query" {
			query = append(query, p.Name)
		}
	}
	fields := api.fields(op.RequestBody.Content["application/json"].Schema)
	if checks, isBatch := fields["checks"]; isBatch { // the flags apply to each check
		body = slices.Collect(maps.Keys(api.fields(*checks.Items)))
		body = slices.DeleteFunc(body, func(name string) bool { return name == "key" })
	}
	return query, slices.AppendSeq(body, maps.Keys(fields))
}

func commandsByRoute() map[string]command {
	all := slices.Concat(ungrouped, events, []command{verifyLog, checkpointLog, exportLog, countPeppers, importFile})
	for _, g := range groups {
		all = append(all, g.commands...)
	}
	byRoute := map[string]command{}
	for _, c := range all {
		byRoute[unnamed(c.route)] = c
	}
	return byRoute
}

func TestEveryRouteHasACommandOrAReason(t *testing.T) {
	operations, commands := readAPI(t).operations(), commandsByRoute()
	for route := range operations {
		_, hasCommand := commands[route]
		if hasReason := routesWithoutCommands[route] != ""; !hasCommand && !hasReason {
			t.Errorf("%s: give it a command, or a reason in routesWithoutCommands", route)
		} else if hasCommand && hasReason {
			t.Errorf("%s has a command, so take it out of routesWithoutCommands", route)
		}
	}
	for _, route := range slices.AppendSeq(slices.Collect(maps.Keys(commands)), maps.Keys(routesWithoutCommands)) {
		if _, ok := operations[route]; !ok {
			t.Errorf("%s: the API has no such route", route)
		}
	}
}

func TestEveryInputHasAFlagOrAReason(t *testing.T) {
	api, unusedReasons := readAPI(t), maps.Clone(inputsWithoutFlags)
	operations := api.operations()
	for route, c := range commandsByRoute() {
		method, _, _ := strings.Cut(route, " ")
		query, body := api.inputs(operations[route])
		filled := []string{c.secret}
		for _, o := range c.options {
			name, inQuery := o.place(method)
			if inQuery && !slices.Contains(query, name) || !inQuery && !slices.Contains(body, name) {
				t.Errorf("%s: -%s fills %s, which the route does not take", route, o.flag, o.field)
			}
			filled = append(filled, name)
		}
		for _, name := range slices.Concat(query, body) {
			if slices.Contains(filled, name) {
				continue
			}
			spellings := []string{"* " + name, route + " " + name, route + " *"}
			if i := slices.IndexFunc(spellings, func(s string) bool { return inputsWithoutFlags[s] != "" }); i >= 0 {
				delete(unusedReasons, spellings[i])
			} else {
				t.Errorf("%s: give %s a flag, or a reason in inputsWithoutFlags", route, name)
			}
		}
	}
	for input := range unusedReasons {
		t.Errorf("%s needs no reason any more", input)
	}
}

func TestEveryColumnIsAFieldOfItsRecords(t *testing.T) {
	api := readAPI(t)
	operations := api.operations()
	for route, c := range commandsByRoute() {
		for column := range strings.FieldsSeq(strings.ReplaceAll(c.columns, "|", " ")) {
			field := *api.fields(operations[route].Responses["200"].Content["application/json"].Schema)["data"].Items
			for name := range strings.SplitSeq(column, ".") {
				var ok bool
				if field, ok = api.fields(field)[name]; !ok {
					t.Errorf("%s: its records have no field %s", route, column)
				}
			}
		}
	}
}
