package audit

import (
	"bufio"
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"iter"
	"sync"
	"unicode/utf8"

	"github.com/keyward/keyward/internal/keyfmt"
)

// maxLine is several times the longest line that a redacted event can make.
const maxLine = 1 << 20

// NewJSONLSink returns a sink that writes each event as one line of JSON, which
// [ReadJSONL] reads back. It gives w whole lines only, buffers nothing between
// calls, and is safe for concurrent use.
func NewJSONLSink(w io.Writer) Sink { return &jsonlSink{w: w} }

type jsonlSink struct {
	mu   sync.Mutex
	w    io.Writer
	buf  []byte
	torn bool // a failed write left part of a line behind
}

func (s *jsonlSink) Write(_ context.Context, events []Event) error {
	const chunk = 64 << 10

	s.mu.Lock()
	defer s.mu.Unlock()
	buf := s.buf[:0]
	defer func() { s.buf = buf }()
	if s.torn {
		buf = append(buf, '\n')
	}
	for i := range events {
		var err error
		if buf, err = appendLine(buf, &events[i]); err != nil {
			return fmt.Errorf("audit: encode the event with seq %d: %w", events[i].Seq, err)
		}
		if len(buf) < chunk && i < len(events)-1 {
			continue
		}
		n, err := s.w.Write(buf)
		if n > 0 {
			s.torn = buf[n-1] != '\n'
		}
		if err != nil {
			return err
		}
		buf = buf[:0]
	}
	return nil
}

// ReadJSONL reads events from JSON Lines, one line at a time. It stops after
// the first error, which names the line. It accepts a byte-order mark, CRLF and
// blank lines. It refuses unknown and repeated fields, because no hash covers them.
func ReadJSONL(r io.Reader) iter.Seq2[Event, error] {
	return func(yield func(Event, error) bool) {
		lines := bufio.NewScanner(r)
		lines.Buffer(make([]byte, 64<<10), maxLine)
		number := 1
		fail := func(err error) { yield(Event{}, fmt.Errorf("audit: line %d: %w", number, err)) }
		for ; lines.Scan(); number++ {
			line := bytes.TrimSpace(bytes.TrimPrefix(lines.Bytes(), []byte(byteOrderMark)))
			if len(line) == 0 {
				continue
			}
			e, err := decodeEvent(line)
			if err != nil {
				fail(errors.Join(lines.Err(), err)) // a failed read also cuts a line short
				return
			}
			if !yield(e, nil) {
				return
			}
		}
		if err := lines.Err(); errors.Is(err, bufio.ErrTooLong) {
			fail(errors.New("longer than 1 MiB"))
		} else if err != nil {
			fail(err)
		}
	}
}

var columnIndex = func() map[string]int {
	index := make(map[string]int, len(columns))
	for i, column := range columns {
		index[column.name] = i
	}
	return index
}()

func decodeEvent(line []byte) (Event, error) {
	if !utf8.Valid(line) {
		return Event{}, errors.New("not UTF-8")
	}
	if line[0] != '{' {
		return Event{}, errors.New("not a JSON object")
	}
	var e Event
	if err := json.Unmarshal(line, &e); err != nil {
		return Event{}, errors.New(shorten(keyfmt.Mask(err.Error()), maxIndexed)) // it may quote the line
	}
	e.RequestBody, e.Details = unlessNull(e.RequestBody), unlessNull(e.Details)
	// encoding/json takes names in any letter case, and the last of repeated ones.
	var seen uint64
	for name := range memberNames(line) {
		i, known := columnIndex[string(name)]
		if !known {
			return Event{}, fmt.Errorf("unknown field %.64q", keyfmt.Mask(string(name)))
		}
		if seen&(1<<i) != 0 {
			return Event{}, fmt.Errorf("repeated field %q", name)
		}
		seen |= 1 << i
	}
	return e, nil
}

// memberNames yields the top-level names of a valid JSON object, as they are spelled.
func memberNames(object []byte) iter.Seq[[]byte] {
	return func(yield func([]byte) bool) {
		var lastString []byte
		depth := 0
		for i := 0; i < len(object); i++ {
			switch object[i] {
			case '{':
				depth++
			case '}':
				depth--
			case '"':
				start := i + 1
				for i++; object[i] != '"'; i++ {
					if object[i] == '\\' {
						i++
					}
				}
				lastString = object[start:i]
			case ':':
				if depth == 1 && !yield(lastString) {
					return
				}
			}
		}
	}
}
