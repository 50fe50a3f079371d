package auditlog_test

import (
	"encoding/json"
	"reflect"
	"testing"

	"github.com/keyward/keyward/adminkeys/internal/auditlog"
	"github.com/keyward/keyward/audit"
)

var pseudonymous = auditlog.Pseudonymous{Secrets: audit.NewRedactor()}

func TestAPseudonymousEventKeepsWhatNamesNobody(t *testing.T) {
	e := audit.Event{
		ActorID: "1", ActorName: "Ada", ActorEmail: "ada@example.com", ResourceType: "key", ResourceID: "2", ResourceName: "Ada's laptop",
		IPAddress: "2001:db8:1:2::7", UserAgent: "ada-bot", RequestBody: []byte(`{"note":"Ada"}`),
		RequestPath: "/api/v1/admin/users/by-external-id/ada", ErrorMessage: `ada@example.com has taken the name "Ada"`,
		Details: []byte(`{"name":{"from":"Ada","to":"Lovelace"},"labels":{},"balance":9007199254740993,
			"allowed_cidrs":["203.0.113.7/32","10.0.0.0/8"],"locks":[{"source":"203.0.113.7"}],"scopes":["a:read"]}`),
	}
	pseudonymous.Redact(&e)
	want := audit.Event{
		ID: e.ID, CreatedAt: e.CreatedAt, Count: 1, Outcome: audit.Failure, ActorID: "1", ResourceType: "key", ResourceID: "2",
		IPAddress: "2001:db8:1::/48", RequestPath: "/api/v1/admin/users/by-external-id/[omitted]", ErrorMessage: "[omitted] has taken the name [omitted]",
		Details: []byte(`{"allowed_cidrs":["203.0.113.0/24","10.0.0.0/8"],"balance":9007199254740993,"labels":{},` +
			`"locks":[{"source":"203.0.113.0/24"}],"name":"[omitted]","scopes":["a:read"]}`),
	}
	if !reflect.DeepEqual(e, want) {
		t.Errorf("got  %+v\nwant %+v\ndetails %s", e, want, e.Details)
	}
}

func FuzzPseudonymousDetails(f *testing.F) {
	for _, seed := range []string{`{"name":"a"}`, `[[{"x":"::1%eth0"}]]`, `"a@b"`, `{`, ``, `null`} {
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, details []byte) {
		e := audit.Event{Details: details}
		if pseudonymous.Redact(&e); e.Details != nil && !json.Valid(e.Details) {
			t.Errorf("the details are not JSON: %s", e.Details)
		}
	})
}
