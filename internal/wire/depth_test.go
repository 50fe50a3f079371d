package wire

import (
	"encoding/json"
	"strings"
	"testing"
)

func TestCheck(t *testing.T) {
	nest := func(n int, inner string) string { return strings.Repeat("[", n) + inner + strings.Repeat("]", n) }
	for input, tooDeep := range map[string]bool{
		nest(MaxDepth, "1"):                      false,
		nest(MaxDepth, "{}"):                     true,
		nest(MaxDepth, `"[{\"[{"`):               false,
		nest(MaxDepth, `"\\",[]`):                true,
		nest(1, strings.Repeat("[],", 1000)+"0"): false,
	} {
		if err := CheckDepth([]byte(input)); (err != nil) != tooDeep {
			t.Errorf("CheckDepth(%s) = %v", input, err)
		}
	}
}

func FuzzCheckDepth(f *testing.F) {
	for _, seed := range []string{`1`, `{"a":[]}`, `["[{\"[{"]`, `["\\",[[]]]`} {
		f.Add(seed, uint8(MaxDepth-2))
	}
	f.Fuzz(func(t *testing.T, inner string, wraps uint8) {
		text := strings.Repeat("[", int(wraps)) + inner + strings.Repeat("]", int(wraps))
		err := CheckDepth([]byte(text))
		if !json.Valid([]byte(text)) {
			return
		}
		tokens, depth, deepest := json.NewDecoder(strings.NewReader(text)), 0, 0
		tokens.UseNumber()
		for token, end := tokens.Token(); end == nil; token, end = tokens.Token() {
			switch token {
			case json.Delim('['), json.Delim('{'):
				depth++
			case json.Delim(']'), json.Delim('}'):
				depth--
			}
			deepest = max(deepest, depth)
		}
		if (err != nil) != (deepest > MaxDepth) {
			t.Errorf("%s is nested %d deep, and gets %v", text, deepest, err)
		}
	})
}
