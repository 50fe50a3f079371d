package httpx

import (
	"bufio"
	"io"
	"net"
	"net/http"
	"time"

	"github.com/felixge/httpsnoop"
)

// noteStatus keeps the first status that is final.
func noteStatus(status *int, code int) {
	if *status == 0 && (code >= 200 || code == http.StatusSwitchingProtocols) {
		*status = code
	}
}

// WatchStatus wraps a writer, keeping all that it can do, and returns where
// its final status will be. That stays 0 until a header is sent.
func WatchStatus(w http.ResponseWriter) (http.ResponseWriter, *int) {
	_, pushes := w.(http.Pusher)
	if usual, ok := w.(http1Writer); ok && !pushes {
		watched := &watchedHTTP1{http1Writer: usual}
		return watched, &watched.status
	}
	status := new(int)
	return httpsnoop.Wrap(w, httpsnoop.Hooks{
		WriteHeader: func(next httpsnoop.WriteHeaderFunc) httpsnoop.WriteHeaderFunc {
			return func(code int) { noteStatus(status, code); next(code) }
		},
		Write: func(next httpsnoop.WriteFunc) httpsnoop.WriteFunc {
			return func(p []byte) (int, error) { noteStatus(status, http.StatusOK); return next(p) }
		},
		ReadFrom: func(next httpsnoop.ReadFromFunc) httpsnoop.ReadFromFunc {
			return func(r io.Reader) (int64, error) { noteStatus(status, http.StatusOK); return next(r) }
		},
		Flush: func(next httpsnoop.FlushFunc) httpsnoop.FlushFunc {
			return func() { noteStatus(status, http.StatusOK); next() }
		},
		Hijack: func(next httpsnoop.HijackFunc) httpsnoop.HijackFunc {
			return func() (net.Conn, *bufio.ReadWriter, error) {
				noteStatus(status, http.StatusSwitchingProtocols)
				return next()
			}
		},
	}), status
}

// An http1Writer can do all that net/http's writer for HTTP/1 can.
type http1Writer interface {
	http.ResponseWriter
	http.Flusher
	http.Hijacker
	io.ReaderFrom
	io.StringWriter
	FlushError() error
	CloseNotify() <-chan bool
	SetReadDeadline(time.Time) error
	SetWriteDeadline(time.Time) error
	EnableFullDuplex() error
}

// watchedHTTP1 watches the usual writer in one allocation. httpsnoop, which can
// match any other writer's methods, takes a dozen.
type watchedHTTP1 struct {
	http1Writer
	status int
}

// Unwrap is for [http.ResponseController].
func (w *watchedHTTP1) Unwrap() http.ResponseWriter { return w.http1Writer }

func (w *watchedHTTP1) WriteHeader(code int) {
	noteStatus(&w.status, code)
	w.http1Writer.WriteHeader(code)
}

// answering returns the writer, for a call that sends the header if it has not been sent.
func (w *watchedHTTP1) answering() http1Writer {
	noteStatus(&w.status, http.StatusOK)
	return w.http1Writer
}

func (w *watchedHTTP1) Write(p []byte) (int, error)         { return w.answering().Write(p) }
func (w *watchedHTTP1) WriteString(s string) (int, error)   { return w.answering().WriteString(s) }
func (w *watchedHTTP1) ReadFrom(r io.Reader) (int64, error) { return w.answering().ReadFrom(r) }
func (w *watchedHTTP1) Flush()                              { w.answering().Flush() }
func (w *watchedHTTP1) FlushError() error                   { return w.answering().FlushError() }

func (w *watchedHTTP1) Hijack() (net.Conn, *bufio.ReadWriter, error) {
	noteStatus(&w.status, http.StatusSwitchingProtocols)
	return w.http1Writer.Hijack()
}
