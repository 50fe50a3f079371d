package httpauth

import (
	"bytes"
	"cmp"
	"io"
	"net/http"
	"sync"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/internal/httpx"
)

// maxKeptBody is a little more than the log keeps, so that the redactor sees
// the whole of a secret that straddles its limit.
const maxKeptBody = 9 << 10

// serveAudited serves a request and ends its trail, however the handler ends.
func serveAudited(next http.Handler, w http.ResponseWriter, r *http.Request, trail *adminkeys.Trail) {
	var body *keptBody
	if r.Body != nil && r.Body != http.NoBody {
		body = &keptBody{ReadCloser: r.Body}
	}
	w, status := httpx.WatchStatus(w)
	returned := false
	defer func() {
		if !returned {
			*status = http.StatusInternalServerError
		}
		trail.End(cmp.Or(*status, http.StatusOK), body.bytes())
	}()
	if body != nil {
		r.Body = body.ahead(r)
	}
	next.ServeHTTP(w, r)
	returned = true
}

// A keptBody keeps the start of a body as the handler reads it.
type keptBody struct {
	io.ReadCloser
	mu   sync.Mutex // a handler may leave a goroutine reading
	kept []byte
}

func (b *keptBody) Read(p []byte) (int, error) {
	n, err := b.ReadCloser.Read(p)
	b.mu.Lock()
	defer b.mu.Unlock()
	b.kept = append(b.kept, p[:min(n, maxKeptBody-len(b.kept))]...)
	return n, err
}

// ahead reads a small body at once, so that it is recorded even if the
// handler ignores it. A stream is left to the handler's own pace.
func (b *keptBody) ahead(r *http.Request) io.ReadCloser {
	if r.ContentLength <= 0 || r.ContentLength > maxKeptBody || r.Header.Get("Expect") != "" {
		return b
	}
	read, err := io.ReadAll(b)
	return struct {
		io.Reader
		io.Closer
	}{io.MultiReader(bytes.NewReader(read), failing{cmp.Or(err, io.EOF)}), b}
}

type failing struct{ err error }

func (f failing) Read([]byte) (int, error) { return 0, f.err }

func (b *keptBody) bytes() []byte {
	if b == nil {
		return nil
	}
	b.mu.Lock()
	defer b.mu.Unlock()
	return b.kept
}
