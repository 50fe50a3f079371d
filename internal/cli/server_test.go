package cli

import (
	"context"
	"errors"
	"io"
	"log/slog"
	"net"
	"net/http"
	"net/http/httptest"
	"os"
	"sync/atomic"
	"testing"
	"time"

	"github.com/redis/go-redis/v9"

	"github.com/keyward/keyward/internal/test/testserver"
)

func TestALongResponseIsNotCut(t *testing.T) {
	const patience = 500 * time.Millisecond
	for _, http2 := range []bool{false, true} {
		srv := httptest.NewUnstartedServer(withWritePatience(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
			_, _ = io.WriteString(w, "first ")
			_ = http.NewResponseController(w).Flush()
			time.Sleep(patience * 3 / 2)
			_, _ = io.WriteString(w, "last")
		}), patience))
		srv.EnableHTTP2 = http2
		srv.StartTLS()
		defer srv.Close()
		resp, err := srv.Client().Get(srv.URL)
		if err != nil {
			t.Fatal(err)
		}
		defer resp.Body.Close()
		if body, err := io.ReadAll(resp.Body); string(body) != "first last" || err != nil {
			t.Errorf("%s: got %q, %v", resp.Proto, body, err)
		}
	}
}

func TestAClientThatStopsReadingIsDropped(t *testing.T) {
	ended := make(chan error, 1)
	srv := httptest.NewServer(withWritePatience(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
		var err error
		for chunk, i := make([]byte, 1<<20), 0; i < 1000 && err == nil; i++ {
			_, err = w.Write(chunk)
		}
		ended <- err
	}), 100*time.Millisecond))
	defer srv.Close()
	conn, err := net.Dial("tcp", srv.Listener.Addr().String())
	if err != nil {
		t.Fatal(err)
	}
	defer conn.Close()
	_, _ = io.WriteString(conn, "GET / HTTP/1.1\r\nHost: example.com\r\n\r\n")
	if err := <-ended; !errors.Is(err, os.ErrDeadlineExceeded) {
		t.Errorf("the writes ended with %v", err)
	}
}

func TestRunWaitsForTheRequestsThatItCutsOff(t *testing.T) {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	ctx, signal := context.WithCancel(t.Context())
	var ended atomic.Bool
	srv := server{drainTimeout: time.Millisecond, logger: slog.New(slog.DiscardHandler)}
	srv.handler = http.HandlerFunc(func(_ http.ResponseWriter, r *http.Request) {
		signal()
		<-r.Context().Done()
		time.Sleep(50 * time.Millisecond)
		ended.Store(true)
	})
	go func() {
		if resp, err := http.Get("http://" + listener.Addr().String()); err == nil {
			resp.Body.Close()
		}
	}()
	if err := srv.run(ctx, listener); err != nil || !ended.Load() {
		t.Errorf("run returned %v; the handler had ended: %v", err, ended.Load())
	}
}

func TestRedisClientsObeyContexts(t *testing.T) {
	a, b := testserver.FreeAddr(t), testserver.FreeAddr(t)
	for url, wantCluster := range map[string]bool{
		"redis://" + a + "/1":                          false,
		"redis://" + a + "?master_name=main&addr=" + b: false,
		"rediss://" + a + "?addr=" + b:                 true,
		"redis+cluster://" + a:                         true,
	} {
		client, err := newRedisClient(url)
		if err != nil {
			t.Fatalf("%s: %v", url, err)
		}
		defer client.Close()
		var obeys bool
		switch c := client.(type) {
		case *redis.Client:
			obeys = !wantCluster && c.Options().ContextTimeoutEnabled
		case *redis.ClusterClient:
			obeys = wantCluster && c.Options().ContextTimeoutEnabled
		}
		if !obeys {
			t.Errorf("%s: the %T is of the wrong kind, or ignores contexts", url, client)
		}
	}
}
