package rbac_test

import (
	"flag"
	"regexp"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/keyward/keyward/rbac"
)

// Every run tries the same cases, unless it is given -rapid.seed=0.
func TestMain(m *testing.M) {
	if err := flag.Set("rapid.seed", "1"); err != nil {
		panic(err)
	}
	m.Run()
}

// Generated patterns have up to three segments out of "a", "ab" and "*". No
// pattern can tell other segments from "fresh", or longer permissions from those
// of four segments, so these words stand for all permissions.
var words = func() (all []string) {
	level := []string{""}
	for range 4 {
		var next []string
		for _, prefix := range level {
			for _, segment := range []string{"a", "ab", "fresh"} {
				next = append(next, strings.TrimPrefix(prefix+":"+segment, ":"))
			}
		}
		all, level = append(all, next...), next
	}
	return all
}()

var (
	anyPattern = rapid.Map(rapid.SliceOfN(rapid.SampledFrom([]string{"a", "ab", "*", "*"}), 1, 3),
		func(segments []string) string { return strings.Join(segments, ":") })
	anyPatterns = rapid.SliceOfN(anyPattern, 0, 4)
)

func naiveMatch(pattern, word []string) bool {
	switch {
	case len(pattern) == 0 || len(word) == 0:
		return len(pattern) == len(word)
	case len(pattern) == 1 && pattern[0] == "*":
		return true
	}
	return (pattern[0] == "*" || pattern[0] == word[0]) && naiveMatch(pattern[1:], word[1:])
}

func naiveAny(patterns []string, word string) bool {
	return slices.ContainsFunc(patterns, func(p string) bool {
		return naiveMatch(strings.Split(p, ":"), strings.Split(word, ":"))
	})
}

// A model is a set as it was described, without any simplification.
type model struct {
	allow, deny []string
	scopes      [][]string
}

func (m model) allows(word string) bool {
	return naiveAny(m.allow, word) && !naiveAny(m.deny, word) &&
		!slices.ContainsFunc(m.scopes, func(scopes []string) bool { return !naiveAny(scopes, word) })
}

func drawModel(t *rapid.T) model {
	return model{
		allow:  anyPatterns.Draw(t, "allow"),
		deny:   anyPatterns.Draw(t, "deny"),
		scopes: rapid.SliceOfN(rapid.SliceOfN(anyPattern, 1, 5), 0, 4).Draw(t, "scopes"),
	}
}

func (m model) build(t rapid.TB) *rbac.Set {
	set := compile(t, m.allow, m.deny)
	for _, scopes := range m.scopes {
		var err error
		if set, err = set.Narrow(scopes); err != nil {
			t.Fatal(err)
		}
	}
	return set
}

func TestMatchAgreesWithReference(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		pattern := anyPattern.Draw(t, "pattern")
		for _, word := range words {
			if got := rbac.Match(pattern, word); got != naiveAny([]string{pattern}, word) {
				t.Fatalf("Match(%q, %q) = %v", pattern, word, got)
			}
		}
	})
}

func TestAllowsAndNarrowAgreeWithReference(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		m := drawModel(t)
		set := m.build(t)
		for _, word := range words {
			if got := set.Allows(word); got != m.allows(word) {
				t.Fatalf("Allows(%q) = %v", word, got)
			}
		}
	})
}

func TestPatternsAreFaithfulAndMinimal(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		m := drawModel(t)
		allow, deny := m.build(t).Patterns()
		differs := func(other model) bool {
			return slices.ContainsFunc(words, func(w string) bool { return other.allows(w) != m.allows(w) })
		}
		if differs(model{allow: allow, deny: deny}) || !slices.IsSorted(allow) || !slices.IsSorted(deny) {
			t.Fatalf("Patterns() = %q, %q", allow, deny)
		}
		for i := range allow {
			if !differs(model{allow: slices.Concat(allow[:i], allow[i+1:]), deny: deny}) {
				t.Fatalf("%q adds nothing to %q without %q", allow[i], allow, deny)
			}
		}
	})
}

func TestCoversAgreesWithReference(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		// Unrelated sets mostly fail on their allows, so also try a holder of
		// everything, where the denies alone decide.
		held, given := drawModel(t), drawModel(t)
		for _, given := range []model{given, {allow: given.allow, deny: given.deny}} {
			checkCovers(t, held, given)
			checkCovers(t, model{allow: []string{"*"}, deny: held.deny}, given)
		}
	})
}

func TestCoversWithEveryTripleOfPatterns(t *testing.T) {
	var patterns []string
	for _, word := range words {
		if strings.Count(word, ":") < 3 && !strings.Contains(word, "ab") {
			patterns = append(patterns, strings.ReplaceAll(word, "fresh", "*"))
		}
	}
	for _, heldDeny := range patterns {
		for _, allow := range patterns {
			for _, deny := range patterns {
				checkCovers(t, model{allow: []string{"*"}, deny: []string{heldDeny}}, model{allow: []string{allow}, deny: []string{deny}})
			}
		}
	}
}

func checkCovers(t rapid.TB, held, given model) {
	escapes := func(word string) bool { return given.allows(word) && !held.allows(word) }
	missing, ok := held.build(t).Covers(given.build(t))
	if ok == slices.ContainsFunc(words, escapes) || ok != (missing == "") {
		t.Fatalf("%q covers %q: got %q, %v", held, given, missing, ok)
	}
	if !ok && !escapes(strings.ReplaceAll(missing, "*", "fresh")) {
		t.Fatalf("%q covers %q: %q is no witness", held, given, missing)
	}
}

func FuzzPatterns(f *testing.F) {
	f.Add("a:*", "*:b", "a:b")
	f.Add("*", "a:*:c", "a:b:c")
	f.Add("a::b", "a*", "*")
	f.Add("*:", "", "a:")
	f.Add("a*", "*", "ab")
	f.Add(strings.Repeat("*:", 127)+"a", "b:*", strings.Repeat("b:", 127)+"a")
	grammar := regexp.MustCompile(`^([\w-]+|\*)(:([\w-]+|\*))*$`)
	valid := func(s string) bool { return len(s) <= 256 && grammar.MatchString(s) }

	f.Fuzz(func(t *testing.T, p, q, word string) {
		matches := func(pattern string) bool {
			return valid(pattern) && valid(word) && !strings.Contains(word, "*") && naiveAny([]string{pattern}, word)
		}
		if err := rbac.Validate(p); (err == nil) != valid(p) {
			t.Fatalf("Validate(%q) = %v", p, err)
		}
		if got := rbac.Match(p, word); got != matches(p) {
			t.Fatalf("Match(%q, %q) = %v", p, word, got)
		}
		if !valid(p) || !valid(q) {
			return
		}
		both := model{allow: []string{p}, scopes: [][]string{{q}}}.build(t)
		if got := both.Allows(word); got != (matches(p) && matches(q)) {
			t.Fatalf("%q narrowed to %q: Allows(%q) = %v", p, q, word, got)
		}
		if missing, ok := compile(t, []string{q}, nil).Covers(both); !ok {
			t.Fatalf("%q narrowed to %q gained %q", p, q, missing)
		}
		whole, except := compile(t, []string{p}, nil), compile(t, []string{p}, []string{q})
		if _, ok := except.Covers(whole); ok && both.Allows(word) {
			t.Fatalf("%q without %q covers itself, though it lacks %q", p, q, word)
		}
	})
}
