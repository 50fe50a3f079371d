package clustertest

import (
	"encoding/base64"
	"flag"
	"fmt"
	"math/rand/v2"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/google/uuid"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/audit"
	"github.com/keyward/keyward/store"
	"github.com/keyward/keyward/store/postgres"
)

var eventCount = flag.Int("events", 1_000_000, "the length of the benchmarks' long audit log; the short one has a tenth")

func percentile(samples []time.Duration, p int) time.Duration {
	slices.Sort(samples)
	return samples[(len(samples)-1)*p/100]
}

func milliseconds(d time.Duration) float64 { return float64(d) / float64(time.Millisecond) }

// BenchmarkRevocationDelay measures from when Revoke returns on one node
// until two other nodes, which have the key cached, both refuse it.
func BenchmarkRevocationDelay(b *testing.B) {
	run := func(name string, opts ...postgres.Option) {
		b.Run(name, func(b *testing.B) {
			db := newPostgres(b)
			operator := db.start(b, config(b), opts...)
			nodes := []asker{ask(b, db.start(b, config(b), opts...)), ask(b, db.start(b, config(b), opts...))}
			owner := operator.Key(permission).PrincipalID
			random := rand.New(rand.NewPCG(3, 3))
			var delays, totals []time.Duration
			for b.Loop() {
				key, err := operator.Keys.Create(b.Context(), host, newKeyFor(owner))
				check(b, err)
				if len(opts) > 0 { // or the loop would fall into step with the polls
					time.Sleep(time.Duration(random.Int64N(int64(maxStaleness / 4))))
				}
				for _, n := range nodes {
					n.want(b, "a new key", key.APIKey, 200)
				}
				called := time.Now()
				revoke(b, operator, key)
				returned := time.Now()
				for _, ask := range nodes {
					for ask(key.APIKey) != 401 {
						time.Sleep(100 * time.Microsecond)
					}
				}
				delays, totals = append(delays, time.Since(returned)), append(totals, time.Since(called))
			}
			b.ReportMetric(0, "ns/op")
			b.ReportMetric(milliseconds(percentile(delays, 50)), "p50-ms")
			b.ReportMetric(milliseconds(percentile(delays, 99)), "p99-ms")
			b.ReportMetric(milliseconds(percentile(totals, 99)), "p99-from-call-ms")
		})
	}
	run("listening")
	run("polling", postgres.WithListenURL(""))
}

// A longLog is a database with many events, a second apart.
type longLog struct {
	db     database
	node   node
	length int
}

var logStart = time.Date(2025, 1, 1, 0, 0, 0, 0, time.UTC)

// syntheticEvent has one event in 100 match each filter of BenchmarkLongLog,
// so that both logs fill their pages and a filter without an index shows.
func syntheticEvent(i int) audit.Event {
	n := strconv.Itoa(i % 100)
	return audit.Event{
		ID: uuid.Must(uuid.NewV7()).String(), CreatedAt: logStart.Add(time.Duration(i) * time.Second),
		TenantID: "tenant-" + n, ActorID: "actor-" + n, ActorEmail: "ops@example.com", KeyID: "key-" + n,
		Action: "report.step" + n, ResourceType: "report", ResourceID: "report-" + n,
		Outcome: audit.Success, Success: true, Count: 1,
		RequestMethod: "POST", RequestPath: "/api/v1/reports", RequestBody: []byte(`{"name":"weekly","format":"csv"}`),
		ResponseStatus: 200, IPAddress: "192.0.2.1", UserAgent: "curl/8.5.0", RequestID: uuid.NewString(),
	}
}

func newLongLog(b *testing.B, db database, length int) longLog {
	ctx, st, chain := b.Context(), db.connect(b), audit.NewChain([]byte(pepper))
	var head audit.Checkpoint
	for head.Seq < int64(length) {
		events := make([]audit.Event, min(5000, int64(length)-head.Seq))
		for i := range events {
			events[i] = syntheticEvent(int(head.Seq) + i)
		}
		var err error
		head, err = chain.Link(head, events)
		check(b, err, st.Update(ctx, func(tx store.Tx) error { return tx.Events().Append(ctx, events) }))
	}
	if db.isPostgres() { // or autovacuum would do it in the middle of the measurements
		_, err := db.sql(b).Exec("VACUUM ANALYZE keyward_events")
		check(b, err)
	}
	return longLog{db, db.start(b, config(b)), length}
}

// deepCursor is the cursor that paging reaches nine tenths of the way down the log.
func (l longLog) deepCursor() string {
	return base64.RawURLEncoding.EncodeToString([]byte(strconv.Itoa(l.length / 10)))
}

func (l longLog) timePage(b *testing.B, filter adminkeys.EventFilter, deep bool) time.Duration {
	query := adminkeys.EventQuery{EventFilter: filter}
	if deep {
		query.Cursor = l.deepCursor()
	}
	began := time.Now()
	page, err := l.node.Audit.List(b.Context(), host, query)
	took := time.Since(began)
	if err != nil || len(page.Data) == 0 || deep && page.Data[0].Seq >= int64(l.length/10) {
		b.Fatalf("got %d events, %v; want a page from the right place", len(page.Data), err)
	}
	return took
}

// peakMemory returns the most that the process has had resident, in MiB.
func (c *child) peakMemory(b *testing.B) float64 {
	status, err := os.ReadFile(fmt.Sprintf("/proc/%d/status", c.pid))
	if err != nil {
		b.Skipf("peak memory is read from Linux's /proc: %v", err)
	}
	_, rest, _ := strings.Cut(string(status), "VmHWM:")
	var kib float64
	_, err = fmt.Sscan(rest, &kib)
	check(b, err)
	return kib / 1024
}

// BenchmarkLongLog reports the peak memory of a whole process that verifies or
// exports the long log, and a page's median time as a ratio to the short log's.
func BenchmarkLongLog(b *testing.B) {
	filters := []struct {
		name   string
		filter adminkeys.EventFilter
	}{
		{"all", adminkeys.EventFilter{}},
		{"tenant", adminkeys.EventFilter{TenantID: "tenant-7"}},
		{"actor", adminkeys.EventFilter{ActorID: "actor-7"}},
		{"key", adminkeys.EventFilter{KeyID: "key-7"}},
		{"action", adminkeys.EventFilter{Action: "report.step7"}},
		{"resource", adminkeys.EventFilter{ResourceType: "report", ResourceID: "report-7"}},
		{"from", adminkeys.EventFilter{From: logStart.Add(time.Minute)}},
		{"hour", adminkeys.EventFilter{From: logStart, To: logStart.Add(time.Hour)}},
	}
	for _, kind := range databases {
		b.Run(kind.name, func(b *testing.B) {
			short, long := newLongLog(b, kind.create(b), *eventCount/10), newLongLog(b, kind.create(b), *eventCount)
			for _, job := range []string{"verify", "export"} {
				b.Run(job, func(b *testing.B) {
					c := long.db.spawn(b)
					for b.Loop() {
						_, body := c.post("/"+job, "")
						if n, err := strconv.Atoi(body); err != nil || n < long.length {
							b.Fatalf("got %q, want a count of all %d events", body, long.length)
						}
					}
					b.ReportMetric(c.peakMemory(b), "peak-MiB")
				})
			}
			for _, f := range filters {
				for _, depth := range []string{"first", "deep"} {
					b.Run(f.name+"/"+depth, func(b *testing.B) {
						var shortTimes, longTimes []time.Duration
						for b.Loop() {
							shortTimes = append(shortTimes, short.timePage(b, f.filter, depth == "deep"))
							longTimes = append(longTimes, long.timePage(b, f.filter, depth == "deep"))
						}
						median := percentile(longTimes, 50)
						b.ReportMetric(float64(median), "ns/op")
						b.ReportMetric(float64(median)/float64(percentile(shortTimes, 50)), "x-short")
					})
				}
			}
		})
	}
}
