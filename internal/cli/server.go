package cli

import (
	"context"
	"crypto/tls"
	"errors"
	"io"
	"log/slog"
	"net"
	"net/http"
	"sync"
	"time"

	"github.com/felixge/httpsnoop"
)

const (
	headerTimeout = 10 * time.Second
	bodyTimeout   = 2 * time.Minute
	idleTimeout   = 2 * time.Minute
	// writePatience is how long a client may take to accept one write.
	writePatience  = time.Minute
	maxHeaderBytes = 64 << 10
)

// A server serves HTTP until it is told to drain.
type server struct {
	handler      http.Handler
	tls          *tls.Config // nil for plain HTTP
	drainTimeout time.Duration
	logger       *slog.Logger
}

func (s server) scheme() string {
	if s.tls != nil {
		return "https"
	}
	return "http"
}

// run serves until ctx is done, and returns when the requests have ended, so
// that their events are queued by then.
func (s server) run(ctx context.Context, listener net.Listener) error {
	var connections sync.WaitGroup
	srv := &http.Server{
		Handler: withWritePatience(s.handler, writePatience), TLSConfig: s.tls,
		ReadHeaderTimeout: headerTimeout, ReadTimeout: bodyTimeout, IdleTimeout: idleTimeout, MaxHeaderBytes: maxHeaderBytes,
		ErrorLog: slog.NewLogLogger(s.logger.Handler(), slog.LevelWarn),
		ConnState: func(_ net.Conn, state http.ConnState) {
			switch state {
			case http.StateNew:
				connections.Add(1)
			case http.StateClosed, http.StateHijacked:
				connections.Done()
			}
		},
	}
	ctx, failed := context.WithCancel(ctx)
	defer failed()
	served := make(chan error, 1)
	go func() {
		defer failed()
		if s.tls != nil {
			served <- srv.ServeTLS(listener, "", "")
		} else {
			served <- srv.Serve(listener)
		}
	}()

	<-ctx.Done()
	s.logger.Info("draining")
	draining, cancel := context.WithTimeout(context.WithoutCancel(ctx), s.drainTimeout)
	defer cancel()
	if errors.Is(srv.Shutdown(draining), context.DeadlineExceeded) {
		s.logger.Warn("cutting off the requests that outlasted -drain-timeout")
		_ = srv.Close() // only the listener can fail to close, and Shutdown has closed it
	}
	err := <-served
	connections.Wait()
	if errors.Is(err, http.ErrServerClosed) {
		return nil
	}
	return err
}

// withWritePatience bounds each write and not the whole response, as
// [http.Server.WriteTimeout] would. An export may then run for hours, while a
// client that stops reading is dropped.
func withWritePatience(next http.Handler, patience time.Duration) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		control := http.NewResponseController(w)
		// A deadline fails to be set only on a closed connection, which the write reports.
		arm := func() { _ = control.SetWriteDeadline(time.Now().Add(patience)) }
		// HTTP/2 ends a stream at its deadline even between writes.
		disarm := func() { _ = control.SetWriteDeadline(time.Time{}) }
		defer arm() // for what is still buffered

		var patient http.ResponseWriter
		patient = httpsnoop.Wrap(w, httpsnoop.Hooks{
			Write: func(write httpsnoop.WriteFunc) httpsnoop.WriteFunc {
				return func(data []byte) (int, error) {
					arm()
					defer disarm()
					return write(data)
				}
			},
			Flush: func(flush httpsnoop.FlushFunc) httpsnoop.FlushFunc {
				return func() {
					arm()
					defer disarm()
					flush()
				}
			},
			ReadFrom: func(httpsnoop.ReadFromFunc) httpsnoop.ReadFromFunc {
				return func(src io.Reader) (int64, error) { return io.Copy(struct{ io.Writer }{patient}, src) }
			},
		})
		next.ServeHTTP(patient, r)
	})
}
