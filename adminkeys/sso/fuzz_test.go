package sso

import (
	"encoding/json"
	"strings"
	"testing"
	"time"
)

func FuzzAttempt(f *testing.F) {
	f.Add(newAttempt("company", "/admin/keys?q=a", time.Unix(1, 0)).encode())
	f.Add("a.1.Ly9leGFtcGxlLm9yZw")
	f.Fuzz(func(t *testing.T, cookie string) {
		a, ok := decodeAttempt("company", cookie)
		if !ok {
			return
		}
		if again, ok := decodeAttempt("company", a.encode()); !ok || again != a {
			t.Errorf("%+v came back as %+v", a, again)
		}
		if a.next != "" && (a.next[0] != '/' || strings.HasPrefix(a.next, "//") || strings.HasPrefix(a.next, `/\`)) {
			t.Errorf("%q leads to another site", a.next)
		}
	})
}

func FuzzGroups(f *testing.F) {
	f.Add(`{"realm_access":{"roles":["ops"]}}`, "realm_access.roles")
	f.Add(`{"_claim_names":{"groups":"src1"}}`, "groups")
	f.Fuzz(func(t *testing.T, document, name string) {
		var c claims
		if json.Unmarshal([]byte(document), &c) != nil {
			return
		}
		groups, err := c.groups(name)
		if _, found := c.find(name); len(groups) > 0 && (err != nil || !found) {
			t.Errorf("the groups %q came with the error %v, from a claim that was found: %t", groups, err, found)
		}
	})
}
