package keyfmt

import (
	"errors"
	"strings"
	"testing"
)

// golden's checksum was computed with Python's zlib.
const golden = "kw_live_PublicId0123ExampleExampleExampleExampleExampleExample048P7pg"

func TestParseGolden(t *testing.T) {
	got, err := Parse(golden)
	if want := (Parsed{Live, "PublicId0123", "kw_live_PublicId0123"}); got != want || err != nil {
		t.Errorf("Parse = %+v, %v; want %+v", got, err, want)
	}
}

func TestEveryKindParsesUnderEveryPrefix(t *testing.T) {
	for _, prefix := range []string{"k", "kw", "my_app", "Acme2", "a_live", "test", "sysadmin", "admin_x", strings.Repeat("p", 32)} {
		for kind := Live; kind <= Pairing; kind++ {
			key := New(prefix, kind)
			got, err := Parse(key)
			if err != nil || got.Kind != kind || got.Display != prefix+tags[kind]+got.PublicID || len(key) != len(got.Display)+49 {
				t.Errorf("Parse(%q) = %+v, %v", key, got, err)
			}
			if want := kind == Registration || kind == Invite || kind == Pairing; kind.IsToken() != want {
				t.Errorf("kind %d: IsToken = %t", kind, !want)
			}
		}
	}
}

func TestManyKeysAreValidDistinctAndUniform(t *testing.T) {
	const n = 10_000
	ids, counts := map[string]bool{}, map[rune]int{}
	for range n {
		key := New("my_app", Live)
		parsed, err := Parse(key)
		if err != nil {
			t.Fatalf("Parse(%q): %v", key, err)
		}
		ids[parsed.PublicID] = true
		for _, c := range key[len("my_app_live_") : len(key)-checksumLen] {
			counts[c]++
		}
	}
	if len(ids) != n {
		t.Errorf("%d distinct ids in %d keys", len(ids), n)
	}
	// Modulo bias would be 21%; the margin is nine standard deviations.
	for _, c := range alphabet {
		if mean := n * 55 / 62; counts[c] < mean*9/10 || counts[c] > mean*11/10 {
			t.Errorf("%q drawn %d times, want about %d", c, counts[c], mean)
		}
	}
}

func TestValidatePrefixRefuses(t *testing.T) {
	for _, prefix := range []string{"", "_kw", "kw_", "a__b", "1kw", "k-w", "k w", "ké", "admin", "kw_admin", strings.Repeat("p", 33)} {
		if ValidatePrefix(prefix) == nil {
			t.Errorf("ValidatePrefix(%q) = nil", prefix)
		}
	}
}

func TestParseRefuses(t *testing.T) {
	for _, s := range []string{"", golden[:68], golden + "x", " " + golden, golden[2:], golden[8:], strings.ToUpper(golden),
		strings.Replace(golden, "live", "prod", 1), golden[:30] + "-" + golden[31:]} {
		if _, err := Parse(s); !errors.Is(err, ErrForeign) {
			t.Errorf("Parse(%q): %v, want ErrForeign", s, err)
		}
	}
	for i := len("kw_live_"); i < len(golden); i++ {
		if _, err := Parse(golden[:i] + "Z" + golden[i+1:]); !errors.Is(err, ErrChecksum) {
			t.Errorf("byte %d changed: %v, want ErrChecksum", i, err)
		}
	}
}

func TestMask(t *testing.T) {
	const masked = "kw_live_PublicId0123" + marker
	token, admin := New("my_app", Invite), New("kw", AdminTest)
	encode := strings.NewReplacer("_", "%5F").Replace
	for text, want := range map[string]string{
		golden:                           masked,
		"/x?k=" + golden + "&y=1":        "/x?k=" + masked + "&y=1",
		"abc" + golden + "def":           "abc" + masked + "def",
		golden + golden:                  masked + masked,
		golden[:21]:                      masked,
		golden[:40] + golden:             masked + masked[2:],
		golden[:68] + "X":                masked,
		golden[2:]:                       masked[2:],
		strings.ToLower(golden):          "kw_live_publicid0123" + marker,
		strings.ToUpper(golden):          "KW_LIVE_PUBLICID0123" + marker,
		encode(golden):                   "kw%5Flive%5FPublicId0123" + marker,
		`kw\u005flive%255f` + golden[8:]: `kw\u005flive%255fPublicId0123` + marker,
		admin:                            admin[:26] + marker,
		token:                            Fingerprint(token),
		"(" + encode(token) + ")":        "(" + Fingerprint(token) + ")",
		"a_test_" + token + "tail":       "a_test_ " + Fingerprint(token) + "tail",
		token[:50]:                       Fingerprint(token[:50]),
	} {
		if got := Mask(text); got != want || !Contains(text) || Contains(got) {
			t.Errorf("Mask(%q) = %q, want %q", text, got, want)
		}
	}
}

func TestOrdinaryTextIsLeftAloneWithoutAllocating(t *testing.T) {
	for _, text := range []string{"", golden[:20], golden[:20] + " was revoked", "load_test_configuration", "MY_TEST_ENVIRONMENTNAME", "100%_live_%5"} {
		allocs := testing.AllocsPerRun(10, func() {
			if Contains(text) || Mask(text) != text {
				t.Errorf("%q was taken for a secret", text)
			}
			_, _ = Parse(text)
			_, _ = Parse(golden)
		})
		if allocs != 0 {
			t.Errorf("%q: %v allocations", text, allocs)
		}
	}
}

func FuzzParse(f *testing.F) {
	f.Add(golden)
	f.Add(New("my_app", AdminLive))
	f.Add("_live_")
	f.Fuzz(func(t *testing.T, s string) {
		parsed, err := Parse(s)
		if err == nil && (WithChecksum(s[:len(s)-checksumLen]) != s || !strings.HasPrefix(s, parsed.Display) || !Contains(s)) {
			t.Errorf("Parse(%q) = %+v", s, parsed)
		}
	})
}

func FuzzMask(f *testing.F) {
	f.Add("", "", uint8(0))
	f.Add("a_test_", "_reg_", uint8(4))
	f.Add("_live%5", golden[:30], uint8(5))
	f.Add("_inv_Abcdefghijklmnop", "_pair_Abcdefghijklmnop", uint8(2))
	f.Fuzz(func(t *testing.T, before, after string, kind uint8) {
		const secret = "S3cretS3cretS3cretS3cretS3cretS3cretS3cretX"
		key := WithChecksum("kw" + tags[Live+Kind(kind%7)] + "PublicId0123" + secret)
		got := Mask(before + key + after)
		if Contains(got) || strings.Contains(got, secret[:12]) && !strings.Contains(before+after, "S3") {
			t.Errorf("Mask(%q) = %q", before+key+after, got)
		}
	})
}

func BenchmarkParse(b *testing.B) {
	for b.Loop() {
		_, _ = Parse(golden)
	}
}
