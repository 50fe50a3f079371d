package httpx

import (
	"bufio"
	"io"
	"net"
	"net/http"

	"github.com/felixge/httpsnoop"
)

// WatchStatus wraps a writer, keeping all that it can do, and returns where
// its final status will be. That stays 0 until a header is sent.
func WatchStatus(w http.ResponseWriter) (http.ResponseWriter, *int) {
	status := new(int)
	sent := func(code int) {
		if *status == 0 && (code >= 200 || code == http.StatusSwitchingProtocols) {
			*status = code
		}
	}
	return httpsnoop.Wrap(w, httpsnoop.Hooks{
		WriteHeader: func(next httpsnoop.WriteHeaderFunc) httpsnoop.WriteHeaderFunc {
			return func(code int) { sent(code); next(code) }
		},
		Write: func(next httpsnoop.WriteFunc) httpsnoop.WriteFunc {
			return func(p []byte) (int, error) { sent(http.StatusOK); return next(p) }
		},
		ReadFrom: func(next httpsnoop.ReadFromFunc) httpsnoop.ReadFromFunc {
			return func(r io.Reader) (int64, error) { sent(http.StatusOK); return next(r) }
		},
		Flush: func(next httpsnoop.FlushFunc) httpsnoop.FlushFunc {
			return func() { sent(http.StatusOK); next() }
		},
		Hijack: func(next httpsnoop.HijackFunc) httpsnoop.HijackFunc {
			return func() (net.Conn, *bufio.ReadWriter, error) { sent(http.StatusSwitchingProtocols); return next() }
		},
	}), status
}
