package wire

import "fmt"

// MaxDepth is the deepest nesting of arrays and objects that Keyward accepts.
const MaxDepth = 64

// ErrTooDeep reports nesting beyond [MaxDepth].
var ErrTooDeep = fmt.Errorf("JSON is nested more than %d deep", MaxDepth)

// CheckDepth returns [ErrTooDeep] or nil. It does not check that data is valid JSON.
func CheckDepth(data []byte) error {
	depth, quoted := 0, false
	for i := 0; i < len(data); i++ {
		switch c := data[i]; {
		case quoted && c == '\\':
			i++
		case c == '"':
			quoted = !quoted
		case quoted:
		case c == '{' || c == '[':
			if depth++; depth > MaxDepth {
				return ErrTooDeep
			}
		case c == '}' || c == ']':
			depth--
		}
	}
	return nil
}
