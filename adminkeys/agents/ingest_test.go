package agents_test

import (
	"bytes"
	"compress/gzip"
	"context"
	"errors"
	"io"
	"net/http"
	"runtime"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/klauspost/compress/zstd"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/agents"
	"github.com/keyward/keyward/audit"
	"github.com/keyward/keyward/internal/test/eachstore"
	"github.com/keyward/keyward/store"
	"github.com/keyward/keyward/store/memstore"
)

const (
	reportLimit = 32 << 20
	report      = `{"tool":"nmap","findings":[{"findings":[1,2,3]},null,"],"],"assets":[[],{}]}`
)

func (n *node) ingest(c adminkeys.Caller, body string) (agents.Receipt, error) {
	return n.side.Ingest(n.t.Context(), c, strings.NewReader(body), "")
}

func gzipped(t *testing.T, text string) string {
	t.Helper()
	var out strings.Builder
	w := gzip.NewWriter(&out)
	if err := errors.Join(errOf(io.WriteString(w, text)), w.Close()); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func zstdPacked(t *testing.T, text string) string {
	t.Helper()
	return string(must(zstd.NewWriter(nil, zstd.WithEncoderConcurrency(1)))(t).EncodeAll([]byte(text), nil))
}

func TestIngestStoresReports(t *testing.T) {
	onEachStore(t, func(t *testing.T, n *node) {
		ctx, c := t.Context(), n.agent()
		bodies := [][2]string{
			{"", report}, {"identity", report}, {"", gzipped(t, report)}, {" GZIP", gzipped(t, report)},
			{"", zstdPacked(t, report)}, {"zstd", zstdPacked(t, report)},
		}
		for _, body := range bodies {
			receipt := must(n.side.Ingest(ctx, c, iotest.OneByteReader(strings.NewReader(body[1])), body[0]))(t)
			stored := must(n.Reports.Get(ctx, n.Host, receipt.ScanID))(t)
			if receipt.FindingsCreated != 3 || receipt.AssetsCreated != 2 || stored.FindingsCount != 3 || stored.AssetsCount != 2 ||
				stored.AgentID != c.PrincipalID() || string(stored.Body) != report {
				t.Errorf("encoding %q: got %+v and %+v", body[0], receipt, stored)
			}
		}
		if got := n.seen(c); got.TotalScans != 6 || got.TotalFindings != 18 {
			t.Errorf("counted %d scans and %d findings", got.TotalScans, got.TotalFindings)
		}
	})
}

func TestAgentReadsOnlyItsOwnReports(t *testing.T) {
	onEachStore(t, func(t *testing.T, n *node) {
		reader := n.Caller(must(n.Agents.Create(t.Context(), n.Host, adminkeys.NewAgent{Name: "reader", Scopes: []string{"ingest:*"}}))(t).APIKey)
		own, others := must(n.ingest(reader, report))(t), must(n.ingest(n.agent(), report))(t)
		wantCode(t, errOf(n.Reports.Get(t.Context(), reader, others.ScanID)), adminkeys.ErrNotFound)
		if got := must(n.Reports.List(t.Context(), reader, adminkeys.ReportQuery{}))(t).Data; len(got) != 1 || got[0].ID != own.ScanID {
			t.Errorf("it lists %+v", got)
		}
	})
}

func TestIngestRefusesBadBodies(t *testing.T) {
	n := newNode(t, memstore.New())
	c, packed := n.agent(), gzipped(t, report)
	nested := func(depth int) string {
		return `{"a":` + strings.Repeat("[", depth-1) + strings.Repeat("]", depth-1) + "}"
	}
	for _, tc := range []struct{ encoding, body, want string }{
		{"", "", "JSON object"},
		{"", "[]", "JSON object"},
		{"", "null", "JSON object"},
		{"", "{}{}", "valid JSON"},
		{"", `{"findings":{}}`, "findings: must be an array"},
		{"", `{"assets":"many"}`, "assets: must be an array"},
		{"", nested(65), "64 deep"},
		{"br", report, "content encoding"},
		{"gzip", report, "not valid gzip"},
		{"zstd", packed, "not valid zstd"},
		{"", packed[:len(packed)-4], "cut short"},
		{"", gzipped(t, packed), "valid JSON"},
	} {
		_, err := n.side.Ingest(t.Context(), c, strings.NewReader(tc.body), tc.encoding)
		if !errors.Is(err, adminkeys.ErrInvalid) || !strings.Contains(err.Error(), tc.want) {
			t.Errorf("%q as %q: got %v, want invalid with %q", tc.body, tc.encoding, err, tc.want)
		}
	}
	capped := http.MaxBytesReader(nil, io.NopCloser(strings.NewReader(report)), 2)
	wantCode(t, errOf(n.side.Ingest(t.Context(), c, capped, "")), adminkeys.ErrTooLarge)
	if got := n.seen(c).TotalScans; got != 0 || len(n.Events(adminkeys.EventFilter{Action: "report.ingest", Outcome: audit.Failure})) == 0 {
		t.Errorf("refusals counted as %d scans, or were not audited", got)
	}
	must(n.ingest(c, nested(64)))(t)
}

// endless repeats its text for ever, and counts what is read.
type endless struct {
	text string
	read int
}

func (e *endless) Read(p []byte) (int, error) {
	n := copy(p, e.text[e.read%len(e.text):])
	e.read += n
	return n, nil
}

func allocatedBy(fn func()) uint64 {
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	fn()
	runtime.ReadMemStats(&after)
	return after.TotalAlloc - before.TotalAlloc
}

// Not parallel, since it counts the whole process's allocations.
func TestBodyPastTheLimitIsRefusedInBoundedMemory(t *testing.T) {
	mebibyte := strings.Repeat(" ", 1<<20)
	gzipFrame, zstdFrame := gzipped(t, mebibyte), zstdPacked(t, mebibyte)
	const (
		zstdMagic      = "\x28\xb5\x2f\xfd"
		gibibyteWindow = zstdMagic + "\x00\xa0" + "\x11\x00\x00{}"
		gibibyteFrame  = zstdMagic + "\xa0\x00\x00\x00\x40" + "\x11\x00\x00{}"
	)
	maxAllocated := uint64(3 * reportLimit)
	if raceDetector { // which makes each growth of a slice allocate twice
		maxAllocated *= 2
	}
	skippable := "\x50\x2a\x4d\x18\x00\x00\x10\x00" + mebibyte
	for name, database := range map[string]func(testing.TB) func() store.Store{
		"memory": eachstore.Memory, "sqlite": eachstore.SQLite, "postgres": eachstore.Postgres,
	} {
		t.Run(name, func(t *testing.T) {
			n := newNode(t, database(t)())
			c := n.agent()
			for _, tc := range []struct {
				name, encoding, frame string
				maxRead               int
			}{
				{"plain", "", mebibyte, reportLimit + 1},
				{"gzip", "", gzipFrame, 34 * len(gzipFrame)},
				{"zstd", "", zstdFrame, 34 * len(zstdFrame)},
				{"zstd with a huge window", "", gibibyteWindow, 0},
				{"zstd that declares a huge size", "", gibibyteFrame, 0},
				{"zstd that never yields", "zstd", skippable, reportLimit + 1},
			} {
				body := &endless{text: tc.frame}
				var err error
				allocated := allocatedBy(func() { _, err = n.side.Ingest(t.Context(), c, body, tc.encoding) })
				if !errors.Is(err, adminkeys.ErrTooLarge) || !strings.Contains(err.Error(), "32 MiB") {
					t.Errorf("%s: got %v, want the limit named", tc.name, err)
				}
				if allocated > maxAllocated || body.read > tc.maxRead+4096 {
					t.Errorf("%s: read %d bytes and allocated %d MiB", tc.name, body.read, allocated>>20)
				}
			}
		})
	}
}

func TestBodyAtTheLimitIsTaken(t *testing.T) {
	t.Parallel()
	n := newNode(t, memstore.New())
	body := report + strings.Repeat(" ", reportLimit-len(report))
	must(n.ingest(n.agent(), zstdPacked(t, body)))(t)
	wantCode(t, errOf(n.ingest(n.agent(), body+" ")), adminkeys.ErrTooLarge)
}

// Not parallel, since it counts the whole process's allocations.
func TestCountingBuildsNoTree(t *testing.T) {
	n := newNode(t, memstore.New())
	c, body := n.agent(), `{"findings":[`+strings.Repeat("{},", 199_999)+`{}]}`
	var receipt agents.Receipt
	allocated := allocatedBy(func() { receipt = must(n.ingest(c, body))(t) })
	if receipt.FindingsCreated != 200_000 || allocated > 8*uint64(len(body)) {
		t.Errorf("counted %d findings, and allocated %d bytes for a body of %d", receipt.FindingsCreated, allocated, len(body))
	}
}

func TestHostHandlerTakesReports(t *testing.T) {
	onEachStore(t, func(t *testing.T, n *node) {
		c := n.agent()
		var outcome error
		n.side = agents.New(n.Service, &agents.Options{
			Ingest: func(ctx context.Context, from adminkeys.Caller, r agents.Report) (agents.Receipt, error) {
				if from.PrincipalID() != c.PrincipalID() || r.FindingsCount != 3 || r.AssetsCount != 2 || !bytes.Equal(r.Body, []byte(report)) {
					t.Errorf("the handler got %+v from %s", r, from.Name())
				}
				// This would never return if the handler ran inside a write.
				must(n.side.Heartbeat(ctx, from, agents.Heartbeat{}))(t)
				return agents.Receipt{ScanID: "scan-1", FindingsCreated: 1}, outcome
			},
		})
		if got := must(n.ingest(c, report))(t); got != (agents.Receipt{ScanID: "scan-1", FindingsCreated: 1}) {
			t.Errorf("got %+v", got)
		}

		refusal := &adminkeys.Error{Code: adminkeys.ErrConflict, Message: "seen before"}
		outcome = refusal
		if got := adminkeys.AsError(errOf(n.ingest(c, report))); got.Code != refusal.Code || got.Message != refusal.Message || refusal.RequestID != "" {
			t.Errorf("got %+v, and the host's own error is now %+v", got, refusal)
		}
		outcome = errors.New("warehouse is down")
		if got := adminkeys.AsError(errOf(n.ingest(c, report))); got.Code != adminkeys.ErrUnavailable || strings.Contains(got.Message, "warehouse") {
			t.Errorf("got %+v", got)
		}

		stored := must(n.Reports.List(t.Context(), n.Host, adminkeys.ReportQuery{}))(t)
		if got := n.seen(c); got.TotalScans != 1 || got.TotalFindings != 1 || stored.Total != 0 {
			t.Errorf("counted %d scans and %d findings, and stored %d reports", got.TotalScans, got.TotalFindings, stored.Total)
		}
	})
}
