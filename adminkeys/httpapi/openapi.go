package httpapi

import (
	"cmp"
	"net/http"
	"reflect"
	"regexp"
	"strconv"
	"strings"

	"github.com/danielgtaylor/huma/v2"

	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/adminkeys/internal/httpx"
)

// openAPI describes the routes that the handler serves.
func (h *handler) openAPI() *huma.OpenAPI {
	types := newSchemas()
	doc := &huma.OpenAPI{
		OpenAPI: "3.1.0",
		Info:    &huma.Info{Title: "Keyward", Version: "1", Description: "API keys, the principals that hold them, and their audit log."},
		Servers: []*huma.Server{{URL: cmp.Or(h.prefix, "/")}},
		Components: &huma.Components{
			Schemas: types.Registry,
			SecuritySchemes: map[string]*huma.SecurityScheme{
				"bearer":   {Type: "http", Scheme: "bearer"},
				"apiKey":   {Type: "apiKey", In: "header", Name: "X-API-Key"},
				"adminKey": {Type: "apiKey", In: "header", Name: "X-Admin-API-Key"},
			},
			Responses: map[string]*huma.Response{"Problem": {
				Description: "An error, as RFC 9457 describes.",
				Content:     map[string]*huma.MediaType{"application/problem+json": {Schema: types.of(reflect.TypeFor[httpx.Problem]())}},
			}},
		},
		Security: []map[string][]string{{"bearer": {}}, {"apiKey": {}}, {"adminKey": {}}},
	}
	taken := map[string]bool{}
	for _, g := range h.groups {
		for _, rt := range g.routes {
			if !rt.servedIn(h.opts.Part) {
				continue
			}
			op := rt.describe(types)
			if op.Tags = []string{g.name}; taken[op.OperationID] {
				op.OperationID += "Alias"
			}
			taken[op.OperationID] = true
			doc.AddOperation(op)
		}
	}
	return doc
}

var pathParameter = regexp.MustCompile(`\{(\w+)\}`)

func (rt *route) describe(types schemas) *huma.Operation {
	method, path := rt.split()
	if method == anyMethod {
		method = http.MethodGet
	}
	op := &huma.Operation{
		Method: method, Path: path, OperationID: rt.operationID(), Summary: rt.summary, Description: rt.describeAccess(),
		RequestBody: rt.describeBody(types),
		Responses: map[string]*huma.Response{
			strconv.Itoa(rt.status): rt.describeAnswer(types),
			"default":               {Ref: "#/components/responses/Problem"},
		},
	}
	if rt.creates {
		created := rt.describeAnswer(types)
		created.Description, op.Responses["201"] = http.StatusText(http.StatusCreated), created
	}
	if !rt.needsKey() {
		op.Security = []map[string][]string{{}}
	}
	for _, match := range pathParameter.FindAllStringSubmatch(path, -1) {
		op.Parameters = append(op.Parameters, &huma.Param{Name: match[1], In: "path", Required: true, Schema: &huma.Schema{Type: huma.TypeString}})
	}
	for _, p := range rt.query {
		op.Parameters = append(op.Parameters, &huma.Param{
			Name: p.name, In: "query", Required: p.required, Description: parameterDocs[p.name], Schema: types.of(p.typ),
		})
	}
	return op
}

// operationIDs names the routes that run no operation, or one whose name belongs to another route.
var operationIDs = map[string]string{
	"/forward-auth": "forwardAuth", "/openapi.json": "openAPI", "/agent/ingest/chunk": "agentsIngestChunk",
	"/platform/register": "platformRegister", "/platform/poll": "platformPoll",
	"/platform/jobs/{id}/progress": "platformProgress", "/platform/jobs/{id}/result": "platformResult",
}

// operationID names the route's method in generated clients, after the service's own.
func (rt *route) operationID() string {
	if _, path := rt.split(); operationIDs[path] != "" {
		return operationIDs[path]
	}
	subject, verb, _ := strings.Cut(rt.op.Method, ".")
	return strings.ToLower(subject) + verb
}

func (rt *route) describeAccess() string {
	switch {
	case !rt.needsKey():
		return "Needs no key."
	case rt.op == nil || rt.op.Permission == "":
		return "Needs a key."
	case rt.op.Is(gate.Self):
		return "Needs `" + rt.op.Permission + "`, or `self:" + rt.op.Permission + "` for the caller's own records."
	case rt.op.Is(gate.Global):
		return "Needs `" + rt.op.Permission + "`, in the default tenant."
	default:
		return "Needs `" + rt.op.Permission + "`."
	}
}

func (rt *route) describeBody(types schemas) *huma.RequestBody {
	if rt.body == noneType {
		return nil
	}
	schema := types.of(rt.body)
	if rt.is(partial) {
		relaxed := *types.SchemaFromRef(schema.Ref)
		relaxed.Required, schema = nil, &relaxed
	}
	return &huma.RequestBody{Required: rt.needsBody(), Content: content(schema, rt.accepts)}
}

func (rt *route) describeAnswer(types schemas) *huma.Response {
	var schema *huma.Schema
	if rt.out != noneType {
		schema = types.of(rt.out)
	}
	answer := &huma.Response{Description: http.StatusText(rt.status), Content: content(schema, rt.answers), Headers: map[string]*huma.Param{}}
	for _, name := range rt.headers {
		answer.Headers[name] = &huma.Param{Required: true, Schema: &huma.Schema{Type: huma.TypeString}}
	}
	return answer
}

// content describes a body that is JSON, if it has a schema, or text of other types.
func content(schema *huma.Schema, textTypes []string) map[string]*huma.MediaType {
	media := map[string]*huma.MediaType{}
	if schema != nil {
		media["application/json"] = &huma.MediaType{Schema: schema}
	}
	for _, name := range textTypes {
		media[name] = &huma.MediaType{Schema: &huma.Schema{Type: huma.TypeString}}
	}
	return media
}

// parameterDocs explains the parameters whose names do not say it all.
var parameterDocs = map[string]string{
	"page":                "Counts from 1.",
	"per_page":            "50 unless given, and at most 500.",
	"cursor":              "The next_cursor of the page before, in place of page.",
	"exact_total":         "Count every match, where counting otherwise stops at 10,000.",
	"label":               "NAME=VALUE. Repeat it to ask for several labels.",
	"q":                   "Text to search for.",
	"from":                "Inclusive.",
	"to":                  "Exclusive.",
	"admin_id":            "The actor's id, whether or not an admin.",
	"admin_email":         "The actor's email, whether or not an admin.",
	"owner":               "A principal's name.",
	"expires_within_days": "Keys that expire no later than that.",
	"unused_days":         "Keys at least that old which were not used in that time.",
	"locked":              "If true, only keys that are locked for some source.",
	"wait":                "Answer only once the revocation holds on every node.",
	"dry_run":             "Check everything and store nothing.",
	"date_order":          "How to read a date such as 03/04/2027 in a file: dmy or mdy.",
	"format":              "jsonl, which is the default, or csv.",
	"checkpoint":          "An earlier checkpoint, as SEQ:HASH, to find a tail that was cut off.",
	"cost":                "How many requests this one counts as; 1 unless given.",
	"recheck":             "Check a request that has already been charged, as after an internal redirect in nginx.",
	"limit":               "10 unless given, and at most 100.",
}
