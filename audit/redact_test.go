package audit_test

import (
	"bytes"
	"encoding/json"
	"fmt"
	"reflect"
	"strings"
	"testing"
	"time"
	"unicode/utf8"

	"github.com/google/uuid"
	"pgregory.net/rapid"

	"github.com/keyward/keyward/audit"
	"github.com/keyward/keyward/internal/keyfmt"
)

const secretPart = "S3cretS3cretS3cretS3cretS3cretS3cretS3cretX"

var (
	key   = keyfmt.WithChecksum("kw_live_PublicId0123" + secretPart)
	token = keyfmt.WithChecksum("kw_reg_PublicId0123" + secretPart)
)

func redact(e audit.Event) audit.Event {
	audit.NewRedactor("card_number").Redact(&e)
	return e
}

func TestRedactBody(t *testing.T) {
	publicKey := strings.Repeat("Ab", 32)
	tests := []struct{ body, want string }{
		{``, ``},
		{` null `, ``},
		{`{"token":123,"n":1}`, `{"token":"#","n":1}`},
		{"\uFEFF { \"n\" : [ 1e400, true, null, {} ] }\n", `{"n":[1e400,true,null,{}]}`},
		{`[{"a":{"Pass-Word":{"x":1},"clientSecret":["x"],"X-API-KEY":"x","CardNumber":4}}]`, `[{"a":{"Pass-Word":"#","clientSecret":"#","X-API-KEY":"#","CardNumber":"#"}}]`},
		{`{"p\u0061ssword":"x","ſecret":"x","tokens":["x"],"secret2":"x"}`, `{"password":"#","ſecret":"#","tokens":"#","secret2":"#"}`},
		{`{"token_id":"t","api_key_prefix":"kw_live_PublicId0123"}`, `{"token_id":"t","api_key_prefix":"kw_live_PublicId0123"}`},
		{`{"key":"imported","hash":"ab"}`, `{"key":"#","hash":"#"}`},
		{`{"secret":"a","secret":"b"}`, `{"secret":"#","secret":"#"}`},
		{`{"token":"` + token + `"}`, `{"token":"` + keyfmt.Fingerprint(token) + `"}`},
		{`{"public_key":"` + publicKey + `"}`, `{"public_key":"` + keyfmt.Fingerprint(strings.ToLower(publicKey)) + `"}`},
		{`{"token":"hunter2","public_key":"1234"}`, `{"token":"#","public_key":"#"}`},
		{`{"` + key + `":"` + strings.ReplaceAll(key, "e", `\u0065`) + `"}`, `{"kw_live_PublicId0123#":"kw_live_PublicId0123#"}`},
		{`{"s":"{\"password\": \"a b\",\"n\":1}"}`, `{"s":"{\"password\": #,\"n\":1}"}`},
		{`{"s":"<\u0000\ud800` + "\xff" + `"}`, `{"s":"\u003c���"}`},
		{`{"n":1,"password":"hun`, `{"truncated":true,"bytes":22,"start":{"n":1}}`},
		{`{"n":[1,{"note":"hun`, `{"truncated":true,"bytes":20,"start":{"n":[1,{}]}}`},
		{`{"n":1`, `{"truncated":true,"bytes":6,"start":{"n":1}}`},
		{`{"n":[1,`, `{"truncated":true,"bytes":8,"start":{"n":[1]}}`},
		{`{"n":{"a":"b"},`, `{"truncated":true,"bytes":15,"start":{"n":{"a":"b"}}}`},
		{`{"n":1,"password":`, `{"truncated":true,"bytes":18,"start":{"n":1}}`},
		{`{"n":1,}`, `{"omitted":true,"bytes":8}`},
		{`{"n":1} hunter2`, `{"truncated":true,"bytes":15,"start":{"n":1}}`},
		{`{password:"hunter2"}`, `{"omitted":true,"bytes":20}`},
		{`user%5Bpassword%5D=x&name=a+b`, `{"user[password]":"#","name":"a b"}`},
		{`"hunter2"`, `{"omitted":true,"bytes":9}`},
		{`aHVudGVyMg==`, `{"omitted":true,"bytes":12}`},
		{`aHVudGVyMjI=`, `{"omitted":true,"bytes":12}`},
		{"--b\r\nContent-Disposition: form-data; name=\"password\"\r\n\r\nx\r\n--b--", `{"omitted":true,"bytes":64}`},
		{"\x1f\x8b\x00", `{"omitted":true,"bytes":3}`},
	}
	for _, tt := range tests {
		body := []byte(tt.body)
		got := redact(audit.Event{RequestBody: body}).RequestBody
		if want := strings.ReplaceAll(tt.want, "#", "[REDACTED]"); string(got) != want || string(body) != tt.body {
			t.Errorf("body %s\n got %s\nwant %s", tt.body, got, want)
		}
	}
}

func TestRedactText(t *testing.T) {
	for path, want := range map[string]string{
		"/a?page=2&q=x%20y":                         "/a?page=2&q=x%20y",
		"/a?API%5Fkey=a b&n=1&key=x&token=":         "/a?API%5Fkey=#&n=1&key=#&token=",
		"/a?next=%2Fb%3Ftoken%3Dhunter2&n=1":        "/a?next=%2Fb%3Ftoken%3D#&n=1",
		"/a?token=" + token:                         "/a?token=" + keyfmt.Fingerprint(token),
		"/" + strings.ReplaceAll(key, "c", "%63"):   "/kw_live_PublicId0123#",
		"/a?db=postgres://app:p@ss@db.example.com/": "/a?db=postgres://app:#@db.example.com/",
	} {
		if got := redact(audit.Event{RequestPath: path}).RequestPath; got != strings.ReplaceAll(want, "#", "[REDACTED]") {
			t.Errorf("path %s became %s", path, got)
		}
	}
	got := redact(audit.Event{ErrorMessage: `dial user=app password='a b' secret=x: refused`}).ErrorMessage
	if want := `dial user=app password=[REDACTED] secret=[REDACTED] refused`; got != want {
		t.Errorf("error = %s, want %s", got, want)
	}
}

func TestRedactFillsIn(t *testing.T) {
	e := redact(audit.Event{Outcome: audit.Denied, Success: true, CreatedAt: time.Unix(1e12, 0), ResponseStatus: -1})
	if id, err := uuid.Parse(e.ID); err != nil || id.Version() != 7 {
		t.Errorf("ID = %q", e.ID)
	}
	if e.Success || e.Count != 1 || e.ResponseStatus != 0 || time.Since(e.CreatedAt).Abs() > time.Hour {
		t.Errorf("event = %+v", e)
	}
	e = fullEvent()
	e.CreatedAt = e.CreatedAt.Add(999).In(time.FixedZone("", 8*3600))
	if got := redact(e); !reflect.DeepEqual(got, fullEvent()) {
		t.Errorf("a harmless event became %+v", got)
	}
}

func TestLongBodyIsCutAfterRedaction(t *testing.T) {
	body := `{"password":"` + strings.Repeat("x", 20_000) + `","n":1,"note":"` + strings.Repeat("<é", 20_000) + `"}`
	got := redact(audit.Event{RequestBody: []byte(body)}).RequestBody
	want := fmt.Sprintf(`{"truncated":true,"bytes":%d,"start":{"password":"[REDACTED]","n":1,"note":"\u003cé`, len(body))
	if !strings.HasPrefix(string(got), want) || len(got) > 8<<10 || len(got) < 7<<10 || !json.Valid(got) {
		t.Errorf("%d bytes: %.200s", len(got), got)
	}
}

// filledWith returns an event with s in every field that can hold it.
func filledWith(s string) audit.Event {
	var e audit.Event
	for field, v := range reflect.ValueOf(&e).Elem().Fields() {
		if v.Kind() == reflect.String && !strings.HasSuffix(field.Name, "Hash") {
			v.SetString(s)
		}
	}
	e.RequestBody, e.Details = []byte(s), []byte(s)
	return e
}

// checkStorable redacts an event full of s, and returns its export.
func checkStorable(t fataler, s string) string {
	t.Helper()
	chain := audit.NewChain()
	e := extend(t, chain, nil, redact(filledWith(s)))[0]
	for field, v := range reflect.ValueOf(e).Fields() {
		if text := v.String(); !utf8.ValidString(text) || strings.Contains(text, "\x00") || len(text) > 2048 || keyfmt.Contains(text) {
			t.Fatalf("%s = %q", field.Name, text)
		}
	}
	if max(len(e.ID), len(e.ActorEmail), len(e.Action), len(e.ResourceID), len(e.TenantID), len(e.KeyID)) > 255 ||
		len(e.RequestBody) > 8<<10 || len(e.Details) > 64<<10 {
		t.Fatalf("a field is too long: %+v", e)
	}
	line, err := json.Marshal(e)
	if err != nil {
		t.Fatalf("%v: %s and %s", err, e.RequestBody, e.Details)
	}
	if report, err := chain.Verify(audit.ReadJSONL(bytes.NewReader(line)), whole); !report.Valid {
		t.Fatalf("the export does not verify: %+v, %v\n%s", report, err, line)
	}
	return string(line)
}

// document generates JSON with secrets by name and by value at any depth.
func document(depth int) *rapid.Generator[any] {
	return rapid.Custom(func(t *rapid.T) any {
		switch rapid.IntRange(0, 2+2*min(depth, 1)).Draw(t, "shape") {
		case 0:
			return strings.Repeat(rapid.String().Draw(t, "text"), rapid.SampledFrom([]int{1, 500}).Draw(t, "times"))
		case 1:
			return rapid.String().Draw(t, "before") + rapid.SampledFrom([]string{key, token, key[:50]}).Draw(t, "secret")
		case 2:
			return map[string]any{rapid.SampledFrom([]string{"password", "ApiKey", "refresh-token"}).Draw(t, "name"): "hunter2"}
		case 3:
			return rapid.SliceOfN(document(depth-1), 0, 4).Draw(t, "array")
		}
		return rapid.MapOfN(rapid.String(), document(depth-1), 0, 4).Draw(t, "object")
	})
}

func TestNoSecretSurvivesAnyDocumentOrCut(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		doc, _ := json.Marshal(document(3).Draw(t, "document"))
		for _, s := range []string{string(doc), string(doc[:rapid.IntRange(0, len(doc)).Draw(t, "cut")])} {
			if line := checkStorable(t, s); strings.Contains(line, "S3cret") || strings.Contains(line, "hunter") {
				t.Fatalf("a secret is left in %s", line)
			}
		}
	})
}

func FuzzRedact(f *testing.F) {
	for _, seed := range []string{
		`{"token":123,"n":1}`, `a=b&password=%ff`, "\x00\xff\u2028", `{"a":[1,`, `{"a":1]`, `]`, `x=%5Flive%5F`, `"password":"`,
		strings.Repeat("[", 20_000), strings.Repeat(`{"a":`, 40) + "1" + strings.Repeat("}", 40),
		"[" + strings.Repeat("1,", 5000) + "1]", strings.Repeat("é", 3000), strings.Repeat("=", 10_000),
	} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, s string) {
		checkStorable(t, s)
		if line := checkStorable(t, s+key); strings.Contains(line, secretPart[:12]) && !strings.Contains(s, "S3") {
			t.Errorf("the key is left in %s", line)
		}
	})
}

func TestCommonEventIsRedactedWithoutAllocating(t *testing.T) {
	r, e := audit.NewRedactor(), fullEvent()
	e.RequestBody, e.Details, e.Action = nil, nil, "admin.rotate_key"
	if allocs := testing.AllocsPerRun(10, func() { r.Redact(&e) }); allocs != 0 {
		t.Errorf("%v allocations", allocs)
	}
}

func BenchmarkRedact(b *testing.B) {
	r := audit.NewRedactor()
	for name, body := range map[string][]byte{"bare": nil, "body": []byte(`{"name":"ci","scopes":["a:read"],"token":"x"}`)} {
		b.Run(name, func(b *testing.B) {
			e := fullEvent()
			for b.Loop() {
				e.ID, e.RequestBody, e.Details = "", body, nil
				r.Redact(&e)
			}
		})
	}
}

func TestABodyOfExactlyTheLimitIsKeptWhole(t *testing.T) {
	for size, whole := range map[int]bool{8191: true, 8192: true, 8193: false} {
		body := `{"note":"` + strings.Repeat("x", size-len(`{"note":"","n":"y"}`)) + `","n":"y"}`
		e := audit.Event{RequestBody: []byte(body)}
		audit.NewRedactor().Redact(&e)
		if (string(e.RequestBody) == body) != whole || len(e.RequestBody) > 8192 {
			t.Errorf("%d bytes became %d: %.40s", size, len(e.RequestBody), e.RequestBody)
		}
	}
}
