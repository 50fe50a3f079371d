package clustertest

import (
	"context"
	"encoding/json"
	"io"
	"net/http"
	"net/http/httptest"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"testing"

	standardwebhooks "github.com/standard-webhooks/standard-webhooks/libraries/go"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/audit"
	"github.com/keyward/keyward/audit/mail"
	"github.com/keyward/keyward/audit/webhook"
	"github.com/keyward/keyward/internal/test/smtptest"
)

const webhookSecret = "whsec_Y2x1c3RlciB0ZXN0IHdlYmhvb2sgc2VjcmV0"

// A receiver takes signed webhooks while it has room, and otherwise hangs up.
type receiver struct {
	url string

	mu      sync.Mutex
	room    int
	refused int
	seqs    []int64

	writers atomic.Int64
}

const unlimited = 1 << 30

func startReceiver(t *testing.T) *receiver {
	verifier, err := standardwebhooks.NewWebhook(webhookSecret)
	check(t, err)
	r := &receiver{room: unlimited}
	server := httptest.NewServer(http.HandlerFunc(func(_ http.ResponseWriter, req *http.Request) {
		body, err := io.ReadAll(req.Body)
		if err != nil {
			panic(http.ErrAbortHandler)
		}
		var e audit.Event
		if err := verifier.Verify(body, req.Header); err != nil || json.Unmarshal(body, &e) != nil || e.ID != req.Header.Get("webhook-id") {
			t.Errorf("a bad delivery (%v): %s", err, body)
		}
		r.mu.Lock()
		defer r.mu.Unlock()
		if r.room == 0 {
			r.refused++
			panic(http.ErrAbortHandler)
		}
		r.room--
		r.seqs = append(r.seqs, e.Seq)
	}))
	t.Cleanup(server.Close)
	r.url = server.URL
	return r
}

// downAfter makes the receiver go down once it has taken n more events.
func (r *receiver) downAfter(n int) {
	r.mu.Lock()
	defer r.mu.Unlock()
	r.room, r.refused = n, 0
}

func (r *receiver) state() (seqs []int64, refused int) {
	r.mu.Lock()
	defer r.mu.Unlock()
	return slices.Clone(r.seqs), r.refused
}

func (r *receiver) awaitRefusals(t *testing.T, n int) {
	t.Helper()
	eventually(t, "deliveries fail", func() bool { _, refused := r.state(); return refused >= n })
}

// awaitLog waits for the end of n's log, and returns its seq with all that arrived.
func (r *receiver) awaitLog(t *testing.T, n node) (last int64, seqs []int64) {
	t.Helper()
	last = wantWholeChain(t, n).Head.Seq
	eventually(t, "the last event arrives", func() bool { seqs, _ = r.state(); return slices.Contains(seqs, last) })
	return last, seqs
}

// config is for a node that feeds the receiver, and that must be alone in doing so.
func (r *receiver) config(t *testing.T) adminkeys.Config {
	sink, err := webhook.New(r.url, webhookSecret, &webhook.Options{RetryFor: -1, Timeout: patience})
	check(t, err)
	cfg := config(t)
	cfg.Audit.Sinks = []adminkeys.SinkConfig{{Name: "siem", FromStart: true, Sink: audit.SinkFunc(func(ctx context.Context, events []audit.Event) error {
		defer r.writers.Add(-1)
		if r.writers.Add(1) > 1 {
			t.Error("two nodes are delivering at once")
		}
		return sink.Write(ctx, events)
	})}}
	return cfg
}

func wantInOrder(t *testing.T, seqs []int64, last int64) {
	t.Helper()
	for i, seq := range seqs {
		if seq != int64(i+1) {
			t.Fatalf("delivery %d was of seq %d: %v", i+1, seq, seqs)
		}
	}
	if int64(len(seqs)) != last {
		t.Errorf("%d events arrived, want %d", len(seqs), last)
	}
}

func TestWebhookGetsEveryEventInOrder(t *testing.T) {
	t.Parallel()
	onEachDatabase(t, func(t *testing.T, db database) {
		r := startReceiver(t)
		nodes := []node{db.start(t, r.config(t)), db.start(t, r.config(t))}
		b := newBooks(t, nodes[0])
		l := b.work(nodes...)
		b.awaitProgress()
		r.downAfter(0)
		r.awaitRefusals(t, 1)
		b.awaitProgress()
		l.stop()
		check(t, nodes[0].Flush(t.Context()), nodes[1].Flush(t.Context()))
		r.downAfter(unlimited)

		// Delivery is at least once, so a receiver skips what it has seen.
		last, seqs := r.awaitLog(t, nodes[0])
		seen := map[int64]bool{}
		wantInOrder(t, slices.DeleteFunc(seqs, func(seq int64) bool {
			defer func() { seen[seq] = true }()
			return seen[seq]
		}), last)
	})
}

// Only the node that was delivering knows how far into a batch it got.
func TestFailureWithinABatchRepeatsNothing(t *testing.T) {
	t.Parallel()
	db, r := newPostgres(t), startReceiver(t)
	fillLog(t, db.start(t, config(t)), logLength)
	r.downAfter(logLength / 2)
	first := db.start(t, r.config(t))
	r.awaitRefusals(t, 1)
	r.downAfter(unlimited)
	db.start(t, r.config(t))

	last, seqs := r.awaitLog(t, first)
	wantInOrder(t, seqs, last)
}

func TestAnotherNodeTakesTheSinkOver(t *testing.T) {
	t.Parallel()
	db, r := newPostgres(t), startReceiver(t)
	r.downAfter(0)
	leaving := db.start(t, r.config(t))
	fillLog(t, leaving, logLength)
	r.awaitRefusals(t, 1)
	staying := db.start(t, r.config(t))
	check(t, leaving.Close(t.Context()))
	r.downAfter(unlimited)

	last, seqs := r.awaitLog(t, staying)
	wantInOrder(t, seqs, last)
}

func TestExpiryNoticeIsMailedOnce(t *testing.T) {
	t.Parallel()
	onEachDatabase(t, func(t *testing.T, db database) {
		server := smtptest.Start(t, &smtptest.Options{StartTLS: true})
		nodes := make([]node, 3)
		for i := range nodes {
			sink, err := mail.New(server.Addr, "keyward@example.com", []string{"ops@example.com"}, &mail.Options{TLSConfig: server.ClientTLS})
			check(t, err)
			cfg := config(t)
			cfg.Audit.Sinks = []adminkeys.SinkConfig{{Name: "ops", Sink: sink, Actions: adminkeys.Notices()}}
			nodes[i] = db.start(t, cfg)
		}
		in := newKeyFor(nodes[0].Key(permission).PrincipalID)
		in.Name, in.ExpiresDays = "nightly-backup", new(5)
		key, err := nodes[0].Keys.Create(t.Context(), host, in)
		check(t, err)

		if got := inParallel(9, func(i int) int { return statusOf(t, nodes[i%len(nodes)].Maintain(t.Context())) }); got[200] != 9 {
			t.Fatalf("maintenance failed: %v", got)
		}
		eventually(t, "the notice arrives", func() bool { return len(server.Messages()) > 0 })
		for _, n := range nodes { // each makes a last delivery as it closes
			check(t, n.Maintain(t.Context()), n.Close(t.Context()))
		}
		messages := server.Messages()
		if len(messages) != 1 {
			t.Fatalf("got %d messages, want 1", len(messages))
		}
		text := messages[0].Subject + messages[0].Body
		if !strings.Contains(text, adminkeys.NoticeKeyExpiring) || !strings.Contains(text, key.Name) || strings.Contains(text, key.APIKey.Reveal()) {
			t.Errorf("want a notice that names the key and does not reveal it, got:\n%s", text)
		}
	})
}
