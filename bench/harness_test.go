package bench

import (
	"io"
	"net/http"
	"os"
	"runtime"
	"slices"
	"sync"
	"testing"
	"time"

	"github.com/keyward/keyward/internal/test/testserver"
)

func TestMain(m *testing.M) { os.Exit(testserver.Main(m)) }

// A side does one round of its work, and returns the nanoseconds an operation took.
type side struct {
	name  string
	round func() float64
}

// compare reports top's time over bottom's. The sides take turns to go first.
func compare(b *testing.B, top, bottom side) {
	b.Helper()
	sides := [2]side{top, bottom}
	var times [2][]float64
	var ratios []float64
	for _, s := range sides {
		s.round() // to warm up
	}
	for round := 0; b.Loop(); round++ {
		for turn := range sides {
			i := (round + turn) % 2
			runtime.GC()
			times[i] = append(times[i], sides[i].round())
		}
		ratios = append(ratios, times[0][round]/times[1][round])
	}
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(median(ratios), "ratio")
	b.ReportMetric(slices.Min(ratios), "ratio-least")
	b.ReportMetric(slices.Max(ratios), "ratio-most")
	for i, s := range sides {
		b.ReportMetric(median(times[i]), s.name+"-ns")
	}
}

func median(values []float64) float64 { return slices.Sorted(slices.Values(values))[len(values)/2] }

// p99 is in milliseconds.
func p99(took []time.Duration) float64 {
	return slices.Sorted(slices.Values(took))[(len(took)-1)*99/100].Seconds() * 1000
}

// A worker makes the operation that one goroutine repeats.
type worker func() (operation func(i int))

// timed shares n operations among goroutines, calls finish, and returns the
// nanoseconds that each took on average.
func timed(n, goroutines int, work worker, finish ...func()) float64 {
	var wg sync.WaitGroup
	began := time.Now()
	for g := range goroutines {
		wg.Go(func() {
			operation := work()
			for i := g * n / goroutines; i < (g+1)*n/goroutines; i++ {
				operation(i)
			}
		})
	}
	wg.Wait()
	for _, f := range finish {
		f()
	}
	return float64(time.Since(began)) / float64(n)
}

func repeating(name string, n, goroutines int, work worker, finish ...func()) side {
	return side{name, func() float64 { return timed(n, goroutines, work, finish...) }}
}

func shared(operation func(int)) worker { return func() func(int) { return operation } }

func serialAndParallel(b *testing.B, run func(b *testing.B, goroutines int)) {
	b.Run("serial", func(b *testing.B) { run(b, 1) })
	b.Run("parallel", func(b *testing.B) { run(b, runtime.GOMAXPROCS(0)) })
}

func reportAllocations(b *testing.B, name string, work worker) {
	operation, i := work(), 0
	b.ReportMetric(testing.AllocsPerRun(20_000, func() { operation(i); i++ }), name+"-allocs")
}

func liveHeap() float64 {
	runtime.GC()
	runtime.GC()
	var stats runtime.MemStats
	runtime.ReadMemStats(&stats)
	return float64(stats.HeapAlloc)
}

// check panics, since operations run on many goroutines and a figure that
// includes a refused request is worthless.
func check(err error) {
	if err != nil {
		panic(err)
	}
}

func must[T any](value T, err error) T {
	check(err)
	return value
}

// A discard is a ResponseWriter that costs nothing, and can be used again. It
// has the optional methods of net/http's own, though nothing here calls them.
type discard struct {
	optionalMethods
	header http.Header
	status int
}

type optionalMethods interface {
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

func (d *discard) Header() http.Header         { return d.header }
func (d *discard) Write(p []byte) (int, error) { return len(p), nil }
func (d *discard) WriteHeader(status int)      { d.status = status }

func (d *discard) serve(h http.Handler, r *http.Request) int {
	clear(d.header)
	d.status = http.StatusOK
	h.ServeHTTP(d, r)
	return d.status
}
