package httpapi_test

import (
	"bytes"
	"encoding/json"
	"flag"
	"fmt"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/keyward/keyward/internal/test/testserver"
)

var update = flag.Bool("update", false, "rewrite testdata/openapi.json")

const (
	snapshotPath = "testdata/openapi.json"
	// frozenPath is what version 1 promised. It is never rewritten.
	frozenPath = "testdata/openapi-v1.json"
)

func readFile(t testing.TB, path string) []byte {
	t.Helper()
	text, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return bytes.ReplaceAll(text, []byte("\r\n"), []byte("\n"))
}

func TestSnapshotIsCurrent(t *testing.T) {
	var served bytes.Buffer
	if err := json.Indent(&served, newAPI(t).spec.text, "", "  "); err != nil {
		t.Fatal(err)
	}
	if *update {
		if err := os.WriteFile(snapshotPath, served.Bytes(), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	if !bytes.Equal(readFile(t, snapshotPath), served.Bytes()) {
		t.Errorf("%s is out of date: run go test -run TestSnapshotIsCurrent -update", snapshotPath)
	}
}

func TestOpenAPITypeScriptAcceptsTheDocument(t *testing.T) {
	t.Parallel()
	if os.Getenv("CI") == "" {
		t.Skip("this downloads openapi-typescript, so it runs only with CI=true")
	}
	npx, dir := testserver.Binary(t, "npx", "npm"), t.TempDir()
	if err := os.WriteFile(filepath.Join(dir, "openapi.json"), newAPI(t).spec.text, 0o600); err != nil {
		t.Fatal(err)
	}
	cmd := exec.CommandContext(t.Context(), npx, "--yes", "--prefer-offline", "openapi-typescript@7.13.0", "openapi.json", "--output", "api.ts")
	cmd.Dir = dir
	if output, err := cmd.CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, output)
	}
	types := string(readFile(t, filepath.Join(dir, "api.ts")))
	for _, want := range []string{`"/keys/{id}/rotate"`, "keysCreate", "api_key: string;", "max_uses?: number | null;", `credits: components["schemas"]["Credits"] | null;`} {
		if !strings.Contains(types, want) {
			t.Errorf("the generated types lack %s", want)
		}
	}
}

func TestDocsNameEveryRoute(t *testing.T) {
	t.Parallel()
	docs := string(readFile(t, docsPath))
	for route := range newAPI(t).spec.operations {
		method, path, _ := strings.Cut(route, " ")
		if !slices.ContainsFunc(strings.Split(docs, "`"), func(code string) bool {
			words := strings.Fields(code)
			return slices.Contains(words, path) && slices.Contains(words, method)
		}) {
			t.Errorf("%s does not name %s", docsPath, route)
		}
	}
}

func TestCompatibleWithVersion1(t *testing.T) {
	t.Parallel()
	for _, problem := range breakages(parseSpec(t, readFile(t, frozenPath)), parseSpec(t, newAPI(t).spec.text)) {
		t.Error(problem)
	}
}

func TestBreakagesAreCaught(t *testing.T) {
	t.Parallel()
	const (
		key    = "components schemas Key"
		newKey = "components schemas NewKey"
	)
	frozen, changed := parseSpec(t, readFile(t, frozenPath)), parseSpec(t, readFile(t, frozenPath))
	for _, tc := range []struct{ object, member, value, want string }{
		{"paths", "/whoami", "", "GET /whoami: is gone"},
		{"paths /keys", "post", "", "POST /keys: is gone"},
		{"paths /keys post responses", "201", "", "POST /keys 201: is gone"},
		{"paths /forward-auth get responses 200 headers", "X-Keyward-Key-Id", "", "X-Keyward-Key-Id: is gone"},
		{"paths /admin/audit-logs/export get responses 200 content", "text/csv", "", "text/csv: is gone"},
		{"paths /register post", "security", "", "POST /register: now needs a key"},
		{"paths /keys get", "parameters", "[]", "GET /keys ?unused_days: is gone"},
		{"paths /keys get parameters 0 schema", "type", `"string"`, "?page: was integer and is string"},
		{"paths /keys get parameters 0", "required", "true", "?page: is newly required"},
		{"paths /whoami get", "parameters", `[{"name":"v","in":"query","required":true}]`, "?v: is newly required"},
		{"paths /keys/derive post requestBody", "required", "true", "body: is newly required"},
		{newKey, "required", `["name","scopes","tier"]`, ".tier: is newly required"},
		{newKey + " properties", "tier", "", ".tier: is gone"},
		{newKey + " properties environment", "enum", `["live"]`, ".environment: no longer takes test"},
		{"components schemas NewToken properties max_uses", "type", `"integer"`, ".max_uses: was integer null and is integer"},
		{key + " properties", "prefix", "", ".data[].prefix: is gone"},
		{key, "required", `["id"]`, ".prefix: may now be absent"},
		{key + " properties use_count", "type", `"string"`, ".use_count: was integer and is string"},
		{key + " properties name", "type", `["string","null"]`, ".name: was string and is null string"},
		{key + " properties created_at", "format", `"date"`, ".created_at: changed its format"},
		{key + " properties scopes items", "type", `"integer"`, ".scopes[]: was string"},
		{"components schemas Refill properties", "amount", "", ".credits.refill.amount: is gone"},
		{"components schemas Quota properties limits additionalProperties", "type", `"string"`, ".limits[]: was integer"},
		{"components schemas Problem properties", "code", "", ".code: is gone"},

		{"paths", "/new", `{"get":{}}`, ""},
		{key + " properties", "color", `{"type":"string"}`, ""},
		{newKey + " properties", "color", `{"type":"string"}`, ""},
		{newKey, "required", `["scopes"]`, ""},
		{"paths /whoami get", "parameters", `[{"name":"v","in":"query"}]`, ""},
	} {
		target := object(changed.doc, strings.Fields(tc.object)...)
		original := maps.Clone(target)
		if delete(target, tc.member); tc.value != "" {
			target[tc.member] = parseSpec(t, []byte(tc.value)).doc
		}
		changed.index()
		got := strings.Join(breakages(frozen, changed), "\n")
		clear(target)
		maps.Copy(target, original)
		if !strings.Contains(got, tc.want) || tc.want == "" && got != "" {
			t.Errorf("%s %s = %q: found %.300q, want %q", tc.object, tc.member, tc.value, got, tc.want)
		}
	}
}

// breakages lists what would stop a client of one document from working with another.
func breakages(old, next *spec) []string {
	c := &comparison{old: old, next: next}
	for route, was := range old.operations {
		if is := next.operations[route]; c.exists(route, is) {
			c.operation(route, was, is)
		}
	}
	return c.found
}

type node = map[string]any

type comparison struct {
	old, next *spec
	found     []string
}

func (c *comparison) check(ok bool, where, format string, args ...any) bool {
	if !ok {
		c.found = append(c.found, where+": "+fmt.Sprintf(format, args...))
	}
	return ok
}

func (c *comparison) exists(where string, is node) bool { return c.check(is != nil, where, "is gone") }

func (c *comparison) stillOptional(where string, was, is node) {
	c.check(is["required"] != true || was["required"] == true, where, "is newly required")
}

func (c *comparison) operation(route string, was, is node) {
	c.check(was["security"] == nil || is["security"] != nil, route, "now needs a key")
	oldParams, params := parametersOf(was), parametersOf(is)
	for name, param := range oldParams {
		if c.exists(route+" ?"+name, params[name]) {
			c.schema(route+" ?"+name, object(param, "schema"), object(params[name], "schema"), true)
		}
	}
	for name, param := range params {
		c.stillOptional(route+" ?"+name, oldParams[name], param)
	}
	c.stillOptional(route+" body", object(was, "requestBody"), object(is, "requestBody"))
	c.content(route+" body", object(was, "requestBody"), object(is, "requestBody"), true)
	for status := range object(was, "responses") {
		where := route + " " + status
		oldAnswer, answer := c.old.resolve(object(was, "responses", status)), c.next.resolve(object(is, "responses", status))
		if c.exists(where, answer) {
			c.content(where, oldAnswer, answer, false)
			for name := range object(oldAnswer, "headers") {
				c.exists(where+" "+name, object(answer, "headers", name))
			}
		}
	}
}

func (c *comparison) content(where string, was, is node, input bool) {
	for mediaType, media := range object(was, "content") {
		if c.exists(where+" "+mediaType, object(is, "content", mediaType)) {
			c.schema(where+" ", object(media, "schema"), object(is, "content", mediaType, "schema"), input)
		}
	}
}

// schema lets an input grow wider, and an output narrower.
func (c *comparison) schema(where string, was, is node, input bool) {
	was, oldTypes := c.old.flatten(was)
	is, types := c.next.flatten(is)
	narrow, wide := types, oldTypes
	if input {
		narrow, wide = wide, narrow
	}
	fits := len(wide) == 0 || len(narrow) > 0 && !slices.ContainsFunc(narrow, func(t string) bool { return !slices.Contains(wide, t) })
	if !c.check(fits, where, "was %s and is %s", strings.Join(oldTypes, " "), strings.Join(types, " ")) {
		return
	}
	c.check(was["format"] == is["format"], where, "changed its format")
	if input && is["enum"] != nil {
		c.check(was["enum"] != nil, where, "no longer takes any value")
		for _, value := range texts(was["enum"]) {
			c.check(slices.Contains(texts(is["enum"]), value), where, "no longer takes %s", value)
		}
	}
	for _, member := range []string{"items", "additionalProperties"} {
		if object(was, member) != nil {
			c.schema(where+"[]", object(was, member), object(is, member), input)
		}
	}
	for name, property := range object(was, "properties") {
		if c.exists(where+"."+name, object(is, "properties", name)) {
			c.schema(where+"."+name, object(property), object(is, "properties", name), input)
		}
	}
	for _, name := range texts(is["required"]) {
		c.check(!input || slices.Contains(texts(was["required"]), name), where+"."+name, "is newly required")
	}
	for _, name := range texts(was["required"]) {
		c.check(input || slices.Contains(texts(is["required"]), name), where+"."+name, "may now be absent")
	}
}

func parametersOf(operation node) map[string]node {
	byName := map[string]node{}
	params, _ := operation["parameters"].([]any)
	for _, param := range params {
		byName[object(param)["name"].(string)] = object(param)
	}
	return byName
}

func (s *spec) resolve(n node) node {
	if ref, ok := n["$ref"].(string); ok {
		return object(s.doc, strings.Split(ref, "/")[1:]...)
	}
	return n
}

// flatten returns a schema without its reference or its choice of null, and
// the types that it allows; none means any.
func (s *spec) flatten(n node) (node, []string) {
	if choice := object(n, "anyOf", "0"); choice != nil {
		n, types := s.flatten(choice)
		return n, append(types, "null")
	}
	n = s.resolve(n)
	return n, slices.Sorted(slices.Values(texts(n["type"])))
}

// texts returns a JSON string, or an array of them, as a slice.
func texts(value any) (list []string) {
	if text, ok := value.(string); ok {
		return []string{text}
	}
	values, _ := value.([]any)
	for _, v := range values {
		list = append(list, v.(string))
	}
	return list
}
