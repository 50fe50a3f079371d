package httpx

import (
	"encoding/json"
	"reflect"
	"testing"
)

// FuzzProblemLine holds the encoder to encoding/json. It fills the problem by
// reflection, so a field that the encoder lacks fails it too.
func FuzzProblemLine(f *testing.F) {
	f.Add("plain", 401)
	f.Add("\"\\<b>\n\x00\xff é \u2028", -1)
	f.Add("", 0)
	f.Fuzz(func(t *testing.T, text string, status int) {
		p := Problem{Status: status}
		for field, value := range reflect.ValueOf(&p).Elem().Fields() {
			if value.Kind() == reflect.String && text != "" {
				value.SetString(text + field.Name)
			}
		}
		if want, err := json.Marshal(p); err != nil || string(p.line()) != string(want)+"\n" {
			t.Errorf("got %s\nwant %s, %v", p.line(), want, err)
		}
	})
}
