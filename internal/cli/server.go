package cli

import (
	"context"
	"crypto/tls"
	"errors"
	"log/slog"
	"net"
	"net/http"
	"sync"
	"time"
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
		patient := &patientWriter{w, patience}
		defer patient.arm() // for what is still buffered
		next.ServeHTTP(patient, r)
	})
}

// A patientWriter gives each write a deadline of its own. Handlers reach the
// other methods of net/http's writer through [http.ResponseController].
type patientWriter struct {
	http.ResponseWriter
	patience time.Duration
}

func (w *patientWriter) Unwrap() http.ResponseWriter { return w.ResponseWriter }

func (w *patientWriter) Write(data []byte) (int, error) {
	w.arm()
	defer w.disarm()
	return w.ResponseWriter.Write(data)
}

func (w *patientWriter) FlushError() error {
	w.arm()
	defer w.disarm()
	return http.NewResponseController(w.ResponseWriter).Flush()
}

func (w *patientWriter) arm() { w.setDeadline(time.Now().Add(w.patience)) }

// disarm is needed because HTTP/2 ends a stream at its deadline even between writes.
func (w *patientWriter) disarm() { w.setDeadline(time.Time{}) }

func (w *patientWriter) setDeadline(at time.Time) {
	// It fails only on a closed connection, which the write reports.
	_ = http.NewResponseController(w.ResponseWriter).SetWriteDeadline(at)
}
