package httpx_test

import (
	"encoding/base64"
	"net/http"
	"slices"
	"strings"
	"testing"

	"github.com/keyward/keyward/adminkeys/internal/httpx"
)

func FuzzKeySources(f *testing.F) {
	f.Add("user", "k", "chat, bearer, k")
	f.Add("k", "", "bearer,,bearer , k,BEARER")
	f.Add("", "a:b", "bearer")
	keys, err := httpx.NewKeyReader([]string{"basic", "websocket"}, nil)
	if err != nil {
		f.Fatal(err)
	}
	f.Fuzz(func(t *testing.T, user, password, protocols string) {
		r := &http.Request{Header: http.Header{"Authorization": {"Basic " + base64.StdEncoding.EncodeToString([]byte(user+":"+password))}}}
		user, want, _ := r.BasicAuth()
		if want == "" {
			want = user
		}
		if got, err := keys.Key(r); err != nil || got.Reveal() != strings.Trim(want, " \t") {
			t.Errorf("the Basic key is %q (%v), want %q", got.Reveal(), err, want)
		}

		r.Header = http.Header{httpx.WebSocketProtocol: {protocols}}
		key, err := keys.Key(r)
		rest := keys.ProtocolsWithoutKey(r.Header)
		if (key != "" || err != nil) != (rest != "") {
			t.Fatalf("the key is %q (%v), but the rest is %q", key.Reveal(), err, rest)
		}
		if strings.Count(strings.ToLower(protocols+",bearer"), strings.ToLower(key.Reveal())) == 1 && slices.Contains(strings.Split(rest, ", "), key.Reveal()) {
			t.Errorf("%q still holds the key", rest)
		}
		r.Header.Set(httpx.WebSocketProtocol, rest)
		if again, err := keys.Key(r); again != "" || err != nil {
			t.Errorf("%q is read as holding the key %q (%v)", rest, again.Reveal(), err)
		}
	})
}
