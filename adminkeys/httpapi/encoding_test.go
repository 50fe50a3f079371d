package httpapi_test

import "testing"

func TestUnknownEncodingIs415(t *testing.T) {
	t.Parallel()
	a := newAPI(t)
	agent := a.Agent("scanner").APIKey.Reveal()
	for line, key := range map[string]string{
		"POST /tenants": a.root, "POST /keys/import": a.root, "POST /agent/heartbeat": agent, "POST /agent/ingest": agent,
	} {
		r := newRequest(key, line, "{}")
		r.Header.Set("Content-Encoding", "br")
		a.send(r).want(415, "code", "unsupported_encoding", "field", "Content-Encoding")
	}
}
