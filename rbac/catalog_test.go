package rbac_test

import (
	"encoding/json"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/keyward/keyward/rbac"
)

func newCatalog(t *testing.T) *rbac.Catalog {
	t.Helper()
	catalog, err := rbac.NewCatalog(
		[]string{"reports:write", "reports:read", "billing:read", "reports:read"},
		map[string][]string{"auditor": {"*:read", "billing:read"}},
	)
	if err != nil {
		t.Fatal(err)
	}
	return catalog
}

func TestNewCatalogRefuses(t *testing.T) {
	for want, bundles := range map[string]map[string][]string{
		"a permission has the same name": {"a:read": {"a:read"}},
		"a wildcard is not allowed here": {"b:*": {"a:read"}},
		"it has no members":              {"b": nil},
		`did you mean "a:read"?`:         {"b": {"a:red"}},
		"matches no declared permission": {"b": {"c:*"}},
		`unknown permission "b"`:         {"b": {"a:read"}, "c": {"b"}},
	} {
		_, err := rbac.NewCatalog([]string{"a:read"}, bundles)
		wantError(t, err, want)
	}
	_, err := rbac.NewCatalog([]string{"a:*"}, nil)
	wantError(t, err, "a wildcard is not allowed here")
}

func TestCatalogReturnsSortedCopies(t *testing.T) {
	catalog := newCatalog(t)
	catalog.Permissions()[0] = "changed"
	catalog.Bundles()["auditor"][0] = "changed"
	const want = "[billing:read reports:read reports:write] map[auditor:[billing:read reports:read]]"
	if got := fmt.Sprint(catalog.Permissions(), catalog.Bundles()); got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestCheck(t *testing.T) {
	catalog := newCatalog(t)
	for permission, want := range map[string]string{
		"reports:read": "<nil>",
		"reports:raed": `unknown permission "reports:raed"; did you mean "reports:read"?`,
		"REPORTS:READ": `unknown permission "REPORTS:READ"; did you mean "reports:read"?`,
		"launch":       `unknown permission "launch"`,
		"reports:*":    `invalid permission "reports:*": a wildcard is not allowed here`,
		"auditor":      `"auditor" is a bundle; name one of its permissions, such as "billing:read"`,
	} {
		if got := fmt.Sprint(catalog.Check(permission)); got != want {
			t.Errorf("Check(%q) = %s, want %s", permission, got, want)
		}
	}
}

func TestExpand(t *testing.T) {
	catalog := newCatalog(t)
	got, err := catalog.Expand([]string{"reports:read", "reports:*", "auditor", "reports:*", "auditor", "*"})
	if want := []string{"reports:read", "reports:*", "billing:read", "*"}; err != nil || !slices.Equal(got, want) {
		t.Errorf("got %q, %v; want %q", got, err, want)
	}
	if got, err := catalog.Expand(nil); err != nil || got == nil || len(got) > 0 {
		t.Errorf("Expand(nil) = %#v, %v", got, err)
	}
	for pattern, want := range map[string]string{
		"reprots:*":      `matches no declared permission; did you mean "reports:*"?`,
		"*:wrote":        `did you mean "*:write"?`,
		"reports:read:*": `did you mean "reports:read"?`,
		"auditer":        `did you mean "auditor"?`,
		"":               "permission is empty",
	} {
		_, err := catalog.Expand([]string{"reports:read", pattern})
		wantError(t, err, want)
	}
}

func TestErrorsDoNotEchoSecrets(t *testing.T) {
	const secret = "0123456789abcdef0123456789abcdef"
	catalog := newCatalog(t)
	for _, input := range []string{secret, secret + "=", "id:" + secret, secret + ":*", strings.Repeat(secret, 9)} {
		_, expandErr := catalog.Expand([]string{input})
		for _, err := range []error{catalog.Check(input), expandErr} {
			if err == nil || strings.Contains(err.Error(), secret[:8]) {
				t.Errorf("%q gave error %v", input, err)
			}
		}
	}
}

func TestMatrix(t *testing.T) {
	got, err := json.Marshal(newCatalog(t).Matrix([]rbac.Role{
		{Name: "writer", Permissions: []string{"reports:*"}},
		{Name: "bundled", Permissions: []string{"auditor"}},
		{Name: "broken", Permissions: []string{"**"}, IsAdmin: true},
	}))
	const want = `{"roles":["writer","bundled","broken"],"rows":[` +
		`{"permission":"billing:read","allowed":[false,true,false]},` +
		`{"permission":"reports:read","allowed":[true,true,false]},` +
		`{"permission":"reports:write","allowed":[true,false,false]}]}`
	if err != nil || string(got) != want {
		t.Errorf("got %s, %v\nwant %s", got, err, want)
	}
}
