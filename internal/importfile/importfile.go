// Package importfile reads files of existing API keys: CSV, JSON Lines or a JSON
// array, as spreadsheets, editors and databases write them. The columns are
// Keyward's own, those of a system that it knows, or mapped by the caller.
//
// A file is read whole or refused. Nothing with two meanings is guessed, and a
// column that limits a key is never dropped without a warning. Any cell of a
// malformed file might be a key, so errors never quote one.
package importfile

import (
	"fmt"
	"io"
	"strings"
	"time"

	"github.com/keyward/keyward/adminkeys"
)

// maxSize bounds the memory that a file can take, since it is read whole.
const maxSize = 512 << 20

// DateOrder says how to read a date such as 03/04/2027. With the zero value, a
// date that has two readings is an error.
type DateOrder int

// The orders that a numeric date can have, other than starting with the year.
const (
	DayFirst DateOrder = iota + 1
	MonthFirst
)

// Options settles what a file cannot say about itself.
type Options struct {
	DateOrder DateOrder
	// From names the system that made the file, and is one of [Sources].
	// Without it, the file has Keyward's own columns.
	From string
	// Map holds pairs such as "user_id=owner", with commas between them. The
	// pair "notes=-" leaves a column out.
	Map string
	// Scopes is written like a cell of scopes. It is for the rows that have
	// none, and replaces the "everything" of the system named by From.
	Scopes string
	// Now is the time from which a key's remaining life is counted.
	Now time.Time
	// OptionFormat spells an option and its value for advice, such as "-%s %s".
	// The default is "%s=%s".
	OptionFormat string
}

// A File is the keys that were read, in order.
type File struct {
	Keys []adminkeys.ImportedKey
	// Warnings says what the file holds that the keys do not.
	Warnings []string
}

// An Error says where a file is wrong, and why.
type Error struct {
	Line  int    // 0 if the fault is in the file as a whole
	Field string // the column or the option, if the fault is in one
	Cause string

	err error
}

func (e *Error) Error() string {
	var b strings.Builder
	if e.Line > 0 {
		fmt.Fprintf(&b, "line %d: ", e.Line)
	}
	if e.Field != "" {
		b.WriteString(e.Field + ": ")
	}
	return b.String() + e.Cause
}

// Unwrap returns the reader's error, if reading is what failed.
func (e *Error) Unwrap() error { return e.err }

// Check reports a mistake in the options themselves, as an [*Error].
func (o Options) Check() error {
	_, err := newReader(o)
	return err
}

// Read returns the keys of an import file, whose format and encoding it detects
// from the content. A file without any key is an error. Every error is an [*Error].
func Read(in io.Reader, opts Options) (File, error) {
	r, err := newReader(opts)
	if err != nil {
		return File{}, err
	}
	data, err := io.ReadAll(io.LimitReader(in, maxSize+1))
	if err != nil {
		return File{}, &Error{Cause: "cannot read the file: " + err.Error(), err: err}
	}
	if len(data) > maxSize {
		return File{}, &Error{Cause: "the file is larger than 512 MiB; split it"}
	}
	text, err := decode(data)
	if err != nil {
		return File{}, err
	}

	if m := jsonStart.FindStringSubmatchIndex(text); m != nil {
		comments, body := text[:m[2]], text[m[2]:]
		err = r.readJSON(body, 1+strings.Count(comments, "\n"))
	} else if trim(text) != "" {
		err = r.readTable(text)
	}
	if err != nil {
		return File{}, err
	}
	return r.finish()
}
