// Package jsondepth bounds how deeply JSON may nest, before anything parses it.
package jsondepth

import "fmt"

// Max is the deepest nesting of arrays and objects that Keyward accepts.
const Max = 64

// ErrTooDeep reports nesting beyond [Max].
var ErrTooDeep = fmt.Errorf("JSON is nested more than %d deep", Max)

// Check returns [ErrTooDeep] or nil. It does not check that data is valid JSON.
func Check(data []byte) error {
	depth, quoted := 0, false
	for i := 0; i < len(data); i++ {
		switch c := data[i]; {
		case quoted && c == '\\':
			i++
		case c == '"':
			quoted = !quoted
		case quoted:
		case c == '{' || c == '[':
			if depth++; depth > Max {
				return ErrTooDeep
			}
		case c == '}' || c == ']':
			depth--
		}
	}
	return nil
}
