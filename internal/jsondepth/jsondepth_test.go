package jsondepth

import (
	"strings"
	"testing"
)

func TestCheck(t *testing.T) {
	nest := func(n int, inner string) string { return strings.Repeat("[", n) + inner + strings.Repeat("]", n) }
	for input, tooDeep := range map[string]bool{
		nest(Max, "1"):                           false,
		nest(Max, "{}"):                          true,
		nest(Max, `"[{\"[{"`):                    false,
		nest(Max, `"\\",[]`):                     true,
		nest(1, strings.Repeat("[],", 1000)+"0"): false,
	} {
		if err := Check([]byte(input)); (err != nil) != tooDeep {
			t.Errorf("Check(%s) = %v", input, err)
		}
	}
}
