package agents

import (
	"bytes"
	"encoding/json"
	"errors"
	"io"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/internal/keyfmt"
)

func FuzzReadReport(f *testing.F) {
	key, token := keyfmt.New("kw", keyfmt.Live), keyfmt.New("kw", keyfmt.Registration)
	for _, seed := range []string{
		`{}`, `{"findings":[1,"\"",{}],"assets":null}`, `{"a":"\\","b":"\u0000\ud800"}`, "{\"\xff\":1}", "\x1f\x8b\x08", "\x28\xb5\x2f\xfd\x00\x00\x11\x00\x00{}",
		`{"` + key + `":"\n` + token[:len(token)-1] + `"}`, `{"a":"` + key[:12] + `\u0000` + key[12:] + `"}`,
	} {
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, body []byte) {
		report, err := readReport(bytes.NewReader(body), "")
		if err != nil {
			if !errors.Is(err, adminkeys.ErrInvalid) && !errors.Is(err, adminkeys.ErrTooLarge) {
				t.Fatalf("a bad body was blamed on the server: %v", err)
			}
			return
		}
		if !json.Valid(report.Body) || !utf8.Valid(report.Body) {
			t.Fatalf("made %q", report.Body)
		}
		tokens := json.NewDecoder(bytes.NewReader(report.Body))
		tokens.UseNumber()
		for token, err := tokens.Token(); !errors.Is(err, io.EOF); token, err = tokens.Token() {
			if text, _ := token.(string); err != nil || keyfmt.Contains(text) || strings.ContainsRune(text, 0) {
				t.Fatalf("left %q in %q (%v)", text, report.Body, err)
			}
		}
	})
}

func FuzzCompact(f *testing.F) {
	f.Add([]byte(" { \"a b\\\\\" :\t[ 1 ,\r\n\"\\\" \u2028\xff\" ] } "))
	f.Fuzz(func(t *testing.T, doc []byte) {
		var want bytes.Buffer
		if json.Compact(&want, doc) == nil && !bytes.Equal(compact(doc), want.Bytes()) {
			t.Errorf("got %q, want %q", compact(doc), &want)
		}
	})
}
