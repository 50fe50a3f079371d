package audit_test

import (
	"bytes"
	"encoding/csv"
	"encoding/json"
	"errors"
	"io"
	"log/slog"
	"reflect"
	"slices"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/google/go-cmp/cmp"

	"github.com/keyward/keyward/audit"
)

func write(t *testing.T, sink audit.Sink, events ...audit.Event) {
	t.Helper()
	if err := sink.Write(t.Context(), events); err != nil {
		t.Fatal(err)
	}
}

func readAll(r io.Reader) (events []audit.Event, err error) {
	for e, err := range audit.ReadJSONL(r) {
		if err != nil {
			return events, err
		}
		events = append(events, e)
	}
	return events, nil
}

func TestJSONLRoundTripsAsEditorsSaveIt(t *testing.T) {
	log, _ := newLog(t, audit.NewChain(pepper), 300)
	var file strings.Builder
	write(t, audit.NewJSONLSink(&file), log...)
	for _, text := range []string{file.String(), "\uFEFF" + strings.TrimSpace(strings.ReplaceAll(file.String(), "\n", "\r\n \r\n"))} {
		got, err := readAll(strings.NewReader(text))
		if err != nil || !reflect.DeepEqual(got, log) {
			t.Errorf("%v\n%s", err, cmp.Diff(log, got))
		}
	}
}

func TestReadJSONLNamesTheLineAndCause(t *testing.T) {
	for line, want := range map[string]string{
		`{"seq":1,"note":"x"}`:             `unknown field "note"`,
		`{"action":"a","Action":"b"}`:      `unknown field "Action"`,
		`{"action":"a","\u0061ction":"b"}`: "unknown field",
		`{"action":"a\":","action":"b"}`:   `repeated field "action"`,
		`{"` + key + `":1}`:                "unknown field",
		`{"created_at":"` + key + `"}`:     "parsing time",
		`{"seq":"1"}`:                      "seq",
		`{"seq":1`:                         "unexpected end",
		`{}{}`:                             "after top-level value",
		`null`:                             "not a JSON object",
		"{\"id\":\"\xff\"}":                "not UTF-8",
		strings.Repeat("x", 2<<20):         "longer than 1 MiB",
	} {
		events, err := readAll(strings.NewReader(`{"details":{"x":[{"id":1}]},"id":"a"}` + "\n\n" + line + "\n{}"))
		if len(events) != 1 || err == nil || !strings.Contains(err.Error(), "line 3: ") ||
			!strings.Contains(err.Error(), want) || strings.Contains(err.Error(), "S3cret") {
			t.Errorf("%.40s: %d events, %v; want %s", line, len(events), err, want)
		}
	}
	if _, err := readAll(io.MultiReader(strings.NewReader(`{"id`), iotest.ErrReader(io.ErrClosedPipe))); !errors.Is(err, io.ErrClosedPipe) {
		t.Errorf("a failed read gave %v", err)
	}
}

func FuzzReadJSONL(f *testing.F) {
	line, _ := json.Marshal(fullEvent())
	f.Add(line)
	f.Add([]byte("\uFEFF{}\r\n\n{\"id\":\"\\\\\",\"details\":[{\"a\":\"}\"}]}"))
	f.Fuzz(func(t *testing.T, data []byte) {
		events, err := readAll(bytes.NewReader(data))
		if err != nil && !strings.HasPrefix(err.Error(), "audit: line ") {
			t.Errorf("error = %v", err)
		}
		var file bytes.Buffer
		if audit.NewJSONLSink(&file).Write(t.Context(), events) != nil {
			return // encoding/json reads time zones that it will not write
		}
		if again, err := readAll(&file); err != nil || len(again) != len(events) {
			t.Errorf("%d events came back as %d, %v", len(events), len(again), err)
		}
	})
}

// fullDisk takes a few bytes of its first write, and all of later ones.
type fullDisk struct{ bytes.Buffer }

func (d *fullDisk) Write(p []byte) (int, error) {
	if d.Len() == 0 {
		n, _ := d.Buffer.Write(p[:10])
		return n, io.ErrShortWrite
	}
	return d.Buffer.Write(p)
}

func TestJSONLRetryStartsANewLine(t *testing.T) {
	var disk fullDisk
	sink := audit.NewJSONLSink(&disk)
	if err := sink.Write(t.Context(), []audit.Event{fullEvent()}); !errors.Is(err, io.ErrShortWrite) {
		t.Fatalf("Write: %v", err)
	}
	write(t, sink, fullEvent())
	_, rest, _ := strings.Cut(disk.String(), "\n")
	if events, err := readAll(strings.NewReader(rest)); len(events) != 1 || err != nil {
		t.Errorf("file = %s", &disk)
	}
}

func TestCSV(t *testing.T) {
	var file bytes.Buffer
	sink := audit.NewCSVSink(&file)
	write(t, sink)
	var header []string
	for field := range reflect.TypeFor[audit.Event]().Fields() {
		header = append(header, strings.TrimSuffix(field.Tag.Get("json"), ",omitempty"))
	}
	if want := strings.Join(header, ",") + "\n"; file.String() != want {
		t.Fatalf("an empty export is %q, want %q", &file, want)
	}

	formulas := []string{"=1+1", "+1", "-1", "@SUM(A1)", "\tx", "\rx", "  =1"}
	for _, name := range formulas {
		write(t, sink, audit.Event{ActorName: name})
	}
	write(t, sink, fullEvent())
	rows, err := csv.NewReader(&file).ReadAll()
	if err != nil || len(rows) != len(formulas)+2 {
		t.Fatalf("%d rows, %v", len(rows), err)
	}
	for i, name := range formulas {
		if got := rows[i+1][slices.Index(header, "actor_name")]; got != "'"+name {
			t.Errorf("%q was exported as %q", name, got)
		}
	}
	const want = `id 0 2023-11-14T22:13:20.123456Z tenant actor ops@example.com Opérations key key.create type resource name ` +
		`target key:create success true error POST /keys {"a":1} 201 192.0.2.1 curl request 7 {"b":2} 3  `
	if got := strings.Join(rows[len(rows)-1], " "); got != want {
		t.Errorf("row = %s", got)
	}
}

func TestSlogSink(t *testing.T) {
	var out bytes.Buffer
	sink := audit.NewSlogSink(slog.New(slog.NewJSONHandler(&out, &slog.HandlerOptions{Level: slog.LevelWarn})))
	write(t, sink, fullEvent(), audit.Event{CreatedAt: fullEvent().CreatedAt, Action: "a.b", Outcome: audit.Denied, Count: 2})
	const want = `{"time":"2023-11-14T22:13:20.123456Z","level":"WARN","msg":"audit","action":"a.b","outcome":"denied","success":false,"count":2}`
	if out.String() != want+"\n" {
		t.Errorf("logged %s", &out)
	}
}

func TestMemorySinkKeepsTheLatest(t *testing.T) {
	log, _ := newLog(t, audit.NewChain(), 7)
	sink := &audit.MemorySink{Limit: 3}
	write(t, sink, log[:5]...)
	write(t, sink, log[5:]...)
	if diff := cmp.Diff(log[4:], sink.Events()); diff != "" {
		t.Error(diff)
	}
}
