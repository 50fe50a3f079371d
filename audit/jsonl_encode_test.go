package audit

import (
	"bytes"
	"encoding/json"
	"reflect"
	"testing"
	"time"
)

// FuzzAppendLine holds the encoder to encoding/json. It fills the event by
// reflection, so a field that the encoder lacks fails it too.
func FuzzAppendLine(f *testing.F) {
	f.Add("plain <b>&", int64(1_700_000_000), []byte(`{"a": [1, "<"]}`))
	f.Add("\"\\\n\x00\x7f\xff é \u2028", int64(-1), []byte(nil))
	f.Add("", int64(1)<<50, []byte(`{`))
	f.Fuzz(func(t *testing.T, text string, number int64, document []byte) {
		if len(document) == 0 {
			document = nil
		}
		if bytes.ContainsAny(document, "\u2028\u2029") {
			t.Skip("encoding/json escapes these, and a line must not")
		}
		e := Event{CreatedAt: time.Unix(number, number%1e9), Success: number%2 == 0, RequestBody: document, Details: []byte(`1`)}
		for field, value := range reflect.ValueOf(&e).Elem().Fields() {
			switch {
			case value.Kind() == reflect.String:
				value.SetString(text + field.Name)
			case value.CanInt():
				value.SetInt(number + int64(field.Index[0]))
			}
		}
		var want bytes.Buffer
		encoder := json.NewEncoder(&want)
		encoder.SetEscapeHTML(false)
		wantErr := encoder.Encode(e)
		got, err := appendLine(nil, &e)
		if (err == nil) != (wantErr == nil) || err == nil && string(got) != want.String() {
			t.Errorf("got %s, %v\nwant %s, %v", got, err, &want, wantErr)
		}
	})
}

// The hash covers a document's bytes, so a line must not respell them.
func TestALineKeepsItsDocuments(t *testing.T) {
	const document = "{\"a\":\"\u2028<\\u0041\",\"a\":1.0}"
	line, err := appendLine(nil, &Event{Details: []byte(document)})
	if err != nil {
		t.Fatal(err)
	}
	if e, err := decodeEvent(line); err != nil || string(e.Details) != document {
		t.Errorf("read back %q, %v", e.Details, err)
	}
}
