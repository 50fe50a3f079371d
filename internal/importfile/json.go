package importfile

import (
	"encoding/json"
	"encoding/json/jsontext"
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
	*jsontext.Decoder
	rows   *reader
	text   string
	offset int // how far lines are counted
	line   int // of the object being read
	// morePages says that the last page of a list named another after it.
	morePages bool
}

// newJSONReader leaves a repeated name to the reader of rows, which can say what is wrong with it.
func newJSONReader(rows *reader, text string, line int) *jsonReader {
	tokens := jsontext.NewDecoder(strings.NewReader(text), jsontext.AllowDuplicateNames(true), jsontext.AllowInvalidUTF8(true))
	return &jsonReader{Decoder: tokens, rows: rows, text: text, line: line}
}

// readJSON reads objects that follow one another, or that fill one array. The
// text starts with a bracket, on the given line.
func (r *reader) readJSON(text string, line int) error {
	j := newJSONReader(r, text, line)
	var err error
	if text[0] == '[' {
		err = j.array(true)
	} else {
		err = j.objects(true)
	}
	switch {
	case err != nil:
		return err
	case trim(text[j.InputOffset():]) != "":
		j.seekLine()
		return &Error{Line: j.line, Cause: "text follows the end of the JSON"}
	case j.morePages:
		return &Error{Field: "next", Cause: "the list has more pages; fetch each of them, and add it to the end of the file"}
	}
	return nil
}

// array and objects read rows, or whole pages of rows if they are at the top of the file.
func (j *jsonReader) array(top bool) error {
	if _, err := j.ReadToken(); err != nil {
		return j.syntaxError(err)
	}
	if err := j.objects(top); err != nil {
		return err
	}
	j.seekLine()
	_, err := j.ReadToken()
	return j.syntaxError(err)
}

func (j *jsonReader) objects(top bool) error {
	for j.more() {
		j.seekLine()
		line := j.line
		fields, isPage, err := j.object(top)
		if err == nil && isPage {
			err = j.checkPage(line, fields)
		} else if err == nil {
			err = j.rows.add(line, j.flatten(fields))
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// ahead returns the text from where the next value starts.
func (j *jsonReader) ahead() string { return strings.TrimLeft(j.text[j.InputOffset():], ",: \t\r\n") }

// more reports whether another value follows, or something malformed in its place.
func (j *jsonReader) more() bool {
	rest := j.ahead()
	return rest != "" && rest[0] != ']' && rest[0] != '}'
}

// seekLine moves j.line to where the next value starts.
func (j *jsonReader) seekLine() {
	start := len(j.text) - len(j.ahead())
	j.line += strings.Count(j.text[j.offset:start], "\n")
	j.offset = start
}

// object returns the fields of the next object. If it is a page of a list, such
// as {"data":[…],"next":null}, the rows are read and the other fields returned.
func (j *jsonReader) object(mayBePage bool) (fields []field, isPage bool, _ error) {
	if open, err := j.ReadToken(); err != nil {
		return nil, false, j.syntaxError(err)
	} else if open.Kind() != '{' {
		return nil, false, &Error{Line: j.line, Cause: "expected a JSON object for each key"}
	}
	for j.more() {
		token, err := j.ReadToken()
		if err != nil {
			return nil, false, j.syntaxError(err)
		}
		name := token.String()
		if mayBePage && name == "data" && j.rows.columnOf(name) == unknownColumn && strings.HasPrefix(j.ahead(), "[") {
			if err := j.array(false); err != nil {
				return nil, false, err
			}
			isPage = true
			continue
		}
		value, err := j.ReadValue()
		if err != nil {
			return nil, false, j.syntaxError(err)
		}
		fields = append(fields, jsonField(name, value))
	}
	_, err := j.ReadToken()
	return fields, isPage, j.syntaxError(err)
}

// checkPage notes whether more pages follow. It refuses data beside the rows, which might be meant for all of them.
func (j *jsonReader) checkPage(line int, fields []field) error {
	j.morePages = false
	for _, f := range fields {
		switch {
		case f.heading == "next" || f.heading == "offset":
			j.morePages = j.morePages || f.cell != ""
		case f.heading != "total" && f.cell != "":
			return &Error{Line: line, Cause: "beside its data, a list may have only next, offset and total"}
		}
	}
	return nil
}

// flatten lifts the fields that Django's dumpdata keeps under "fields", and the id that Kong keeps under "consumer".
func (j *jsonReader) flatten(fields []field) []field {
	for i, f := range fields {
		prefix, wraps := "consumer_", f.heading == "consumer"
		if f.heading == "fields" {
			prefix, wraps = "", true
		}
		if !wraps || !f.nested || j.rows.columnOf(f.heading) != unknownColumn {
			continue
		}
		if lifted, _, err := newJSONReader(j.rows, f.cell, j.line).object(false); err == nil {
			fields[i].cell = ""
			for _, f := range lifted {
				f.heading = prefix + f.heading
				fields = append(fields, f)
			}
		}
	}
	return fields
}

// jsonField holds a string, number or null as a table's cell would, and any
// other value as it is written.
func jsonField(name string, value json.RawMessage) field {
	var text string
	if json.Unmarshal(value, &text) == nil {
		return field{heading: name, cell: trim(text)}
	}
	isNumber := value[0] == '-' || (value[0] >= '0' && value[0] <= '9')
	return field{heading: name, cell: string(value), nested: !isNumber}
}

// syntaxError drops the decoder's message, which quotes the input.
func (j *jsonReader) syntaxError(err error) error {
	switch {
	case err == nil:
		return nil
	case errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF):
		return &Error{Line: j.line, Cause: "the JSON ends too early; the file may be cut short"}
	}
	return &Error{Line: j.line, Cause: "the JSON that starts here is malformed; check its quotes, commas and brackets"}
}
