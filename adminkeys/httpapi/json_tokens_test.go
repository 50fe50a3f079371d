package httpapi

import (
	"bytes"
	"encoding/json"
	"fmt"
	"testing"
)

func FuzzTokens(f *testing.F) {
	for _, seed := range []string{`{"a":[1,-2.5e3,true,null,{}],"b\u0062\"":"\\"}`, " [ ]\n", `7`, "\"\xff\\ud83d\""} {
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		if !json.Valid(data) {
			t.Skip()
		}
		ours, theirs := tokens{data}, json.NewDecoder(bytes.NewReader(data))
		theirs.UseNumber()
		for theirs.More() || len(bytes.TrimSpace(ours.rest)) > 0 {
			if got, want := ours.more(), theirs.More(); got != want {
				t.Fatalf("more = %v before %q", got, ours.rest)
			}
			want, err := theirs.Token()
			if want == nil {
				want = "null"
			}
			next := ours.next()
			got := string(next)
			if next[0] == '"' {
				got = next.text()
			}
			if err != nil || got != fmt.Sprint(want) {
				t.Fatalf("token = %q, want %q (%v)", got, want, err)
			}
		}
	})
}
