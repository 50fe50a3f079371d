package configfile

import (
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"
)

func TestOrdinaryFilesAreRead(t *testing.T) {
	const rocket = `{"roles": {"a": {"description": "\ud83d\ude80 \/"}}}`
	wide, err := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(rocket)
	if err != nil {
		t.Fatal(err)
	}
	for text, want := range map[string]string{
		rocket: "🚀 /", "\ufeff" + rocket: "🚀 /", wide: "🚀 /",
		"{\"roles\"\n:\t{\"a\": {\"description\": \"x\u007f\"}}}":                            "x\u007f",
		"roles:\n\u00a0\u00a0a:\u00a0{description: x}":                                       "x",
		"roles:\n  a:\n    description: x\u00a0\u200b":                                       "x",
		"roles:\n  a:\n    description: 10\u00a0km":                                          "10\u00a0km",
		"roles:\n  b: &b {description: x}\n  a:\n    <<: *b":                                 "x",
		"roles:\n  b: &b {description: x}\n  a:\n    <<: *b\n    description: own":           "own",
		"roles:\n  b: &b {description: x}\n  c: &c {description: y}\n  a: {<<: [*c, *b]}":    "y",
		"roles:\n  b: &b {description: x}\n  c: &c {<<: *b, admin: true}\n  a: {<<: *c}":     "x",
		"roles:\n  a: &a {description: x, <<: *a}":                                           "x",
		"sinks:\n  s: &s {type: log}\n  t: {<<: *s}\nroles: {a: {description: merged type}}": "merged type",
	} {
		got, err := parse("k.yaml", []byte(text), host)
		if roles := got.Service.Roles; err != nil || roles[len(roles)-1].Description != want {
			t.Errorf("%q: got %+v, %v", text, roles, err)
		}
	}
}

func TestOddFilesGetPlainWords(t *testing.T) {
	for text, want := range map[string]string{
		"roles:\n\ta: {}":                          "2: this line is indented with a tab",
		"lockout:\n  threshold: 3\n\tduration: 1m": "3: this line is indented with a tab",
		"# ok\n# caf\xe9\nkey_prefix: a":           "2: the file is not in UTF-8, and may be in Windows-1252",
		"k\x00e\x00y\x00":                          "1: the file is not in UTF-8, and may be in UTF-16",
		"```yaml\nkey_prefix: a\n```":              "1: this line is a Markdown code fence",
		"// ours\n{\n\"key_prefix\": \"a\"\n}":     "1: a comment starts with #",
		"lockout:\n  <<: 3":                        "2: lockout: <<: must name a mapping",
		"{\n\"lockout\": {\n\"treshold\": 3}}":     "3: lockout.treshold: unknown field",
	} {
		if _, err := parse("k.yaml", []byte(text), host); err == nil || !strings.HasPrefix(err.Error(), "k.yaml:"+want) {
			t.Errorf("%q:\n got %v\nwant %s", text, err, want)
		}
	}
}

func TestSecretsLoseTheLineEndOfTheirFile(t *testing.T) {
	for value, want := range map[string]string{"pw\n": "pw", "\ufeffpw\r\n": "pw", " p w ": " p w "} { //nolint:gocritic // the spaces are what is tested
		r := reader{host: &Host{Getenv: func(string) string { return value }}}
		if got, err := r.fromEnvironment("SMTP_PASSWORD"); got != want || err != nil {
			t.Errorf("%q was read as %q, %v", value, got, err)
		}
	}
}
