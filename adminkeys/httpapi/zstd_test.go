package httpapi_test

import (
	"bytes"
	"net/http"
	"strings"
	"testing"

	"github.com/klauspost/compress/zstd"
)

// zstdRequest compresses a body as a stream, so that its frame declares a window and no size.
func zstdRequest(t *testing.T, key, line, body string, window int) *http.Request {
	t.Helper()
	var packed bytes.Buffer
	w, err := zstd.NewWriter(&packed, zstd.WithWindowSize(window), zstd.WithEncoderConcurrency(1), zstd.WithEncoderLevel(zstd.SpeedFastest))
	if err != nil {
		t.Fatal(err)
	}
	_, _ = w.Write([]byte(body))
	_ = w.Flush()
	if err := w.Close(); err != nil {
		t.Fatal(err)
	}
	r := newRequest(key, line, packed.String())
	r.Header.Set("Content-Encoding", "zstd")
	return r
}

func TestEveryAgentRouteTakesZstd(t *testing.T) {
	t.Parallel()
	a := newAPI(t)
	key := a.capableAgent()
	for _, route := range a.spec.routes() {
		if strings.HasPrefix(route, "GET ") || !isAgentSide(route) && !strings.HasSuffix(route, "/register") {
			continue
		}
		line := pathParameter.ReplaceAllString(route, "x")
		plain := a.send(newRequest(key, line, `{}`))
		a.send(zstdRequest(t, key, line, `{}`, 1<<16)).want(plain.Code, "detail", plain.get("detail"))
	}
}

func TestZstdBodiesKeepToTheLimits(t *testing.T) {
	t.Parallel()
	a := newAPI(t)
	key, line := a.capableAgent(), "POST /agent/heartbeat"
	full := `{}` + strings.Repeat(" ", mebibyte-2)
	a.send(zstdRequest(t, key, line, full, 8<<20)).want(200)
	a.send(zstdRequest(t, key, line, full+" ", 1<<16)).want(413).says("1 MiB")
	a.send(zstdRequest(t, key, line, `{}`, 16<<20)).want(413).says("window")

	mislabelled := newRequest(key, line, `{"status":"running"}`)
	mislabelled.Header.Set("Content-Encoding", "zstd")
	a.send(mislabelled).want(400)
}
