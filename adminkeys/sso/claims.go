package sso

import (
	"encoding/json"
	"strings"
)

// claims are what a provider states about a person. Providers disagree about
// the types of their values, so each is decoded when it is needed.
type claims map[string]json.RawMessage

// text returns a claim that is a string, or "".
func (c claims) text(name string) (s string) {
	_ = json.Unmarshal(c[name], &s)
	return s
}

// isTrue also accepts the string "true", which some providers send.
func (c claims) isTrue(name string) bool {
	return string(c[name]) == "true" || strings.EqualFold(c.text(name), "true")
}

// find returns the claim with this name, or else follows its dots into nested
// objects. The whole name comes first because some claims are named by a URL.
func (c claims) find(name string) (json.RawMessage, bool) {
	if value, ok := c[name]; ok {
		return value, string(value) != "null"
	}
	outer, rest, nested := strings.Cut(name, ".")
	var inner claims
	if !nested || json.Unmarshal(c[outer], &inner) != nil {
		return nil, false
	}
	return inner.find(rest)
}

// groups reads a claim that holds a list of names, or one name.
func (c claims) groups(name string) ([]string, error) {
	value, ok := c.find(name)
	if !ok {
		// Entra sends one of these in place of the groups of someone who is in too many.
		if _, elsewhere := c.find("_claim_names." + name); elsewhere || name == "groups" && c.isTrue("hasgroups") {
			return nil, errTooManyGroups()
		}
		return nil, nil
	}
	var several []string
	if json.Unmarshal(value, &several) == nil {
		return several, nil
	}
	var one string
	if json.Unmarshal(value, &one) == nil {
		return []string{one}, nil
	}
	return nil, refusal("bad_groups", "the provider's claim "+name+" is not a list of names")
}

func errTooManyGroups() error {
	return refusal("too_many_groups", "you are in too many groups for the provider to list, so your role cannot be worked out")
}

// complete adds the claims that c lacks. An address and whether it is verified
// always come from the same source, or one could vouch for the other.
func (c claims) complete(more claims, takeEmail bool) {
	for name, value := range more {
		if _, has := c.find(name); !has && name != "email" && name != "email_verified" {
			c[name] = value
		}
	}
	if takeEmail && more.text("email") != "" {
		c["email"], c["email_verified"] = more["email"], more["email_verified"]
	}
}
