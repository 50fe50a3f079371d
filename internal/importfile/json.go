package importfile

import (
	"encoding/json"
	"errors"
	"io"
	"regexp"
	"strings"
)

// jsonStart matches any comment lines, then the start of an object or of an
// array of objects, but not a title in square brackets.
var jsonStart = regexp.MustCompile(`^(?:[\s\p{Z}]|(?:#|//).*\n)*(\{|\[\s*(?:[{\]]|$))`)

// A jsonReader walks the objects of a file. It reads them by token, since
// json.Unmarshal would let a repeated field silently replace the first.
type jsonReader struct {
	*json.Decoder
	text   string
	offset int // how far lines are counted
	line   int // of the object being read
}

// readJSON reads objects that follow one another, or that fill one array. The
// text starts with a bracket, on the given line.
func readJSON(text string, line int, opts Options) ([]Row, error) {
	r := &jsonReader{Decoder: json.NewDecoder(strings.NewReader(text)), text: text, line: line}
	inArray := text[0] == '['
	if inArray {
		if _, err := r.Token(); err != nil {
			return nil, r.syntaxError(err)
		}
	}
	var rows []Row
	for r.More() {
		r.seekLine()
		rec, err := r.record()
		if err != nil {
			return nil, err
		}
		if *rec == (record{}) {
			continue
		}
		row, err := rec.row(r.line, opts)
		if err != nil {
			return nil, err
		}
		rows = append(rows, row)
	}
	if inArray {
		r.seekLine()
		if _, err := r.Token(); err != nil {
			return nil, r.syntaxError(err)
		}
	}
	if trim(text[r.InputOffset():]) != "" {
		r.seekLine()
		return nil, &Error{Line: r.line, Cause: "text follows the end of the JSON"}
	}
	return rows, nil
}

// seekLine moves r.line to where the next value starts.
func (r *jsonReader) seekLine() {
	start := len(r.text) - len(strings.TrimLeft(r.text[r.InputOffset():], ", \t\n"))
	r.line += strings.Count(r.text[r.offset:start], "\n")
	r.offset = start
}

func (r *jsonReader) record() (*record, error) {
	if open, err := r.Token(); err != nil {
		return nil, r.syntaxError(err)
	} else if open != json.Delim('{') {
		return nil, &Error{Line: r.line, Cause: "expected a JSON object for each key"}
	}
	var rec record
	var seen [columnCount]bool
	for position := 1; r.More(); position++ {
		token, err := r.Token()
		if err != nil {
			return nil, r.syntaxError(err)
		}
		var value json.RawMessage
		if err := r.Decode(&value); err != nil {
			return nil, r.syntaxError(err)
		}
		name, _ := token.(string) // the decoder allows nothing else here
		c := columnNamed(name)
		cell, isScalar := scalarText(value)
		switch {
		case c == unknownColumn && cell != "":
			return nil, unknownColumnError(r.line, name, position)
		case c == unknownColumn:
			continue
		case seen[c]:
			return nil, c.fault(r.line, "is given twice")
		case c == scopesColumn && !isScalar && value[0] != '[':
			return nil, c.fault(r.line, "must be an array of strings, or a string")
		case c != scopesColumn && !isScalar:
			return nil, c.fault(r.line, "must be a string")
		}
		rec[c], seen[c] = cell, true
	}
	if _, err := r.Token(); err != nil {
		return nil, r.syntaxError(err)
	}
	return &rec, nil
}

// scalarText returns a string, number or null as a table's cell would hold it,
// and any other value as it is written.
func scalarText(value json.RawMessage) (cell string, isScalar bool) {
	if json.Unmarshal(value, &cell) == nil {
		return trim(cell), true
	}
	return string(value), value[0] == '-' || (value[0] >= '0' && value[0] <= '9')
}

// syntaxError drops the decoder's message, which quotes the input.
func (r *jsonReader) syntaxError(err error) *Error {
	if errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF) {
		return &Error{Line: r.line, Cause: "the JSON ends too early; the file may be cut short"}
	}
	return &Error{Line: r.line, Cause: "the JSON that starts here is malformed; check its quotes, commas and brackets"}
}
