package rbac_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/keyward/keyward/rbac"
)

func compile(t rapid.TB, allow, deny []string) *rbac.Set {
	t.Helper()
	set, err := rbac.Compile(allow, deny)
	if err != nil {
		t.Fatal(err)
	}
	return set
}

func wantError(t *testing.T, err error, want string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), want) {
		t.Errorf("got error %v, want one with %q", err, want)
	}
}

// numbered fills format with 0 to n-1.
func numbered(n int, format string) []string {
	patterns := make([]string, n)
	for i := range patterns {
		patterns[i] = fmt.Sprintf(format, i)
	}
	return patterns
}

func TestMalformedPatterns(t *testing.T) {
	everything := compile(t, []string{"*"}, nil)
	for pattern, cause := range map[string]string{
		"":                       "permission is empty",
		":a":                     "segment 1 is empty",
		"a:":                     "segment 2 is empty",
		"a::b":                   "segment 2 is empty",
		"a:re*":                  "a wildcard is a whole segment",
		"**":                     "a wildcard is a whole segment",
		"a b":                    `contains ' '`,
		"a.b":                    `contains '.'`,
		"a\n":                    `contains '\n'`,
		"r\u0435ad":              `contains '\u0435'`,
		"a\xff":                  `contains '\ufffd'`,
		strings.Repeat("a", 257): "257 bytes long; the limit is 256",
	} {
		wantError(t, rbac.Validate(pattern), cause)
		_, err := rbac.Compile([]string{pattern}, nil)
		wantError(t, err, cause)
		_, err = rbac.Compile(nil, []string{pattern})
		wantError(t, err, cause)
		_, err = everything.Narrow([]string{"*", pattern})
		wantError(t, err, cause)
		if rbac.Match(pattern, pattern) || rbac.Match("*", pattern) || everything.Allows(pattern) {
			t.Errorf("%q was accepted as a permission", pattern)
		}
	}
}

func TestWildcardIsNotAPermission(t *testing.T) {
	for _, pattern := range []string{"*", "a:*", "*:b"} {
		if rbac.Match(pattern, pattern) || compile(t, []string{pattern}, nil).Allows(pattern) {
			t.Errorf("%q matches itself", pattern)
		}
	}
}

func TestNilSetAllowsNothing(t *testing.T) {
	var none *rbac.Set
	some := compile(t, []string{"a"}, nil)
	narrowed, err := none.Narrow([]string{"*"})
	if err != nil || narrowed.Allows("a") || none.Allows("a") {
		t.Errorf("a nil set allows something, or Narrow failed: %v", err)
	}
	if missing, ok := none.Covers(some); ok || missing != "a" {
		t.Errorf("nil.Covers = %q, %v", missing, ok)
	}
	if _, ok := some.Covers(none); !ok {
		t.Error("a set does not cover nil")
	}
	if allow, deny := none.Patterns(); allow == nil || deny == nil || len(allow)+len(deny) > 0 {
		t.Errorf("Patterns() = %#v, %#v", allow, deny)
	}
}

func TestNoScopesLeaveNothing(t *testing.T) {
	for _, scopes := range [][]string{nil, {}} {
		set, err := compile(t, []string{"*"}, nil).Narrow(scopes)
		if err != nil || set.Allows("a") {
			t.Errorf("Narrow(%#v) allows something, or failed: %v", scopes, err)
		}
	}
}

func TestSetSharesNoSlices(t *testing.T) {
	input := []string{"b:*", "a:*"}
	set := compile(t, input, nil)
	if !slices.Equal(input, []string{"b:*", "a:*"}) {
		t.Errorf("Compile changed its input to %q", input)
	}
	output, _ := set.Patterns()
	input[0], output[0] = "*", "*"
	if set.Allows("c") {
		t.Error("changing a slice changed the set")
	}
}

func TestCovers(t *testing.T) {
	for _, tt := range []struct{ allow, deny, otherAllow, otherDeny, missing string }{
		{allow: "a:*", otherAllow: "a:b a:*:c"},
		{allow: "a:b a:c a:*:*", otherAllow: "a:*", missing: "a:*"},
		{allow: "a:*", otherAllow: "a", missing: "a"},
		{allow: "a:read", otherAllow: "a:Read", missing: "a:Read"},
		{allow: "*", deny: "a:b", otherAllow: "a:*", missing: "a:b"},
		{allow: "*", deny: "a:b", otherAllow: "a:*", otherDeny: "*:b"},
		{allow: "*", deny: "*:b", otherAllow: "a:*", otherDeny: "a:b"},
		{allow: "*", deny: "*:b:*", otherAllow: "a:*", otherDeny: "a:b:c", missing: "a:b:*"},
		{allow: "*", deny: "*:b:*", otherAllow: "a:*", otherDeny: "a:b:*"},
		{otherAllow: "a:*", otherDeny: "*:*"},
	} {
		held := compile(t, strings.Fields(tt.allow), strings.Fields(tt.deny))
		given := compile(t, strings.Fields(tt.otherAllow), strings.Fields(tt.otherDeny))
		if missing, ok := held.Covers(given); missing != tt.missing || ok != (tt.missing == "") {
			t.Errorf("%+v: got %q, %v", tt, missing, ok)
		}
	}
}

// crossedSets returns sets of 256 very long patterns in which each allow meets
// each deny, and only the last deny of given removes what they share.
func crossedSets(t rapid.TB) (held, given *rbac.Set) {
	stem := strings.Repeat("s:", 120)
	allow := numbered(256, stem+"a%03d:*:p:*:zz")
	held = compile(t, allow, numbered(256, stem+"*:d%03d:*:q:zz"))
	return held, compile(t, allow, append(numbered(255, stem+"*:*:p:q:x%07d"), stem+"*:*:p:q:zz"))
}

func TestCoversLargeSets(t *testing.T) {
	stem := strings.Repeat("s:", 70) // past the first word of a mask
	allow := numbered(256, stem+"a%d:*:p:*:z")
	held := compile(t, allow, numbered(256, stem+"*:d%d:*:q:z"))
	decoys := numbered(255, stem+"*:*:p:q:x%d")
	if missing, ok := held.Covers(compile(t, allow, append(decoys, stem+"*:*:p:q:z"))); !ok {
		t.Errorf("missing %q", missing)
	}
	if missing, _ := held.Covers(compile(t, allow, decoys)); missing != stem+"a0:d0:p:q:z" {
		t.Errorf("missing %q", missing)
	}
}

func TestLimits(t *testing.T) {
	compile(t, numbered(4096, "p%d"), numbered(512, "p%d:*"))
	_, err := rbac.Compile(numbered(4097, "p%d"), nil)
	wantError(t, err, "more than 4096")
	_, err = rbac.Compile(nil, numbered(513, "p%d:*"))
	wantError(t, err, "more than 512")

	rows := numbered(256, "r%d:*:*")
	set := compile(t, rows, nil)
	_, err = set.Narrow(numbered(256, "*:c%d:*"))
	wantError(t, err, "narrowing to these scopes takes more than 4096")

	for _, scopes := range [][]string{rows, {"*:*:*"}, numbered(256, "r%d:*"), numbered(256, "r%d:x:*")} {
		if set, err = set.Narrow(scopes); err != nil {
			t.Fatal(err)
		}
	}
	if allow, _ := set.Patterns(); len(allow) != 256 || !set.Allows("r255:x:y") || set.Allows("r255:y:y") {
		t.Errorf("narrowing four times left %q", allow)
	}
}

func TestAllowsDoesNotAllocate(t *testing.T) {
	set := compile(t, []string{"a:b", "c:*"}, []string{"c:*:d"})
	allocs := testing.AllocsPerRun(10, func() {
		for _, permission := range []string{"a:b", "c:d", "c:d:d", "e", "c:not valid"} {
			set.Allows(permission)
		}
	})
	if allocs != 0 {
		t.Errorf("Allows made %v allocations", allocs)
	}
}

func BenchmarkAllows(b *testing.B) {
	const permission = "reports7:read"
	literals := numbered(50, "reports%d:read")
	b.Run("plain map", func(b *testing.B) {
		held := make(map[string]bool)
		for _, p := range literals {
			held[p] = true
		}
		for b.Loop() {
			if !held[permission] {
				b.Fatal("refused")
			}
		}
	})
	for name, allow := range map[string][]string{"literal": literals, "star": {"*"}, "wildcards": numbered(8, "reports%d:*")} {
		b.Run(name, func(b *testing.B) {
			set := compile(b, allow, nil)
			for b.Loop() {
				if !set.Allows(permission) {
					b.Fatal("refused")
				}
			}
		})
	}
}

func BenchmarkCoversCrossedSets(b *testing.B) {
	held, given := crossedSets(b)
	for b.Loop() {
		if missing, ok := held.Covers(given); !ok {
			b.Fatal(missing)
		}
	}
}
