package audit_test

import (
	"testing"

	"github.com/keyward/keyward/audit"
)

func TestQuantitiesAreNotSecrets(t *testing.T) {
	for doc, want := range map[string]string{
		`{"limits":{"tokens":1000,"api_key":2,"passwords":3}}`: "",
		`{"limits":{"from":{"token":1},"to":{"token":2}}}`:     "",
		`{"max_tokens":4096,"apiKeys":3}`:                      "",
		`{"limits":{"tokens":"abc"},"token":123456}`:           `{"limits":{"tokens":"[REDACTED]"},"token":"[REDACTED]"}`,
		`{"tokens":[123456],"pins":1234}`:                      `{"tokens":"[REDACTED]","pins":"[REDACTED]"}`,
		`{"limits":{"pin":1234}}`:                              `{"limits":{"pin":"[REDACTED]"}}`,
	} {
		if want == "" {
			want = doc
		}
		e := audit.Event{RequestBody: []byte(doc), Details: []byte(doc)}
		audit.NewRedactor("pin").Redact(&e)
		if string(e.RequestBody) != want || string(e.Details) != want {
			t.Errorf("%s became %s and %s", doc, e.RequestBody, e.Details)
		}
	}
}
