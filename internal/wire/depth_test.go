package wire

import (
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
