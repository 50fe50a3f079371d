// Package importfile reads files of existing API keys: CSV, JSON Lines or a JSON
// array, as spreadsheets, editors and databases write them.
//
// The columns are owner, scopes, and key or hash, and optionally name,
// expires_at, prefix and tenant_id. A file is read whole or refused: nothing
// with two meanings is guessed, and no column of data is dropped. Any cell of a
// malformed file might be a key, so errors never quote one.
package importfile

import (
	"errors"
	"fmt"
	"io"
	"strings"
	"time"
)

const maxSize = 32 << 20

// ErrTooLarge is returned for a file of more than 32 MiB.
var ErrTooLarge = errors.New("import file is larger than 32 MiB")

// A Row is one key to import. Exactly one of Key and Hash is set; fmt masks
// both, and JSON omits them. The syntax of scopes and hashes is not checked.
type Row struct {
	Line      int // where the row starts, counting from 1
	Owner     string
	Name      string
	Scopes    []string   // never nil
	ExpiresAt *time.Time // in UTC; nil if the key never expires
	Key       string     `json:"-"`
	Hash      string     `json:"-"`
	Prefix    string
	TenantID  string
}

// Format implements [fmt.Formatter], so that no verb prints the key or hash.
func (r Row) Format(f fmt.State, _ rune) {
	expires := "never"
	if r.ExpiresAt != nil {
		expires = r.ExpiresAt.Format(time.RFC3339Nano)
	}
	fmt.Fprintf(f, "{Line:%d Owner:%q Name:%q Scopes:%q ExpiresAt:%s Key:%s Hash:%s Prefix:%q TenantID:%q}",
		r.Line, r.Owner, r.Name, r.Scopes, expires, mask(r.Key), mask(r.Hash), r.Prefix, r.TenantID)
}

func mask(secret string) string {
	if secret == "" {
		return `""`
	}
	return "****"
}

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
}

// An Error says where a file is wrong, and why.
type Error struct {
	Line  int    // 0 if the fault is in the file as a whole
	Field string // the column, if the fault is in one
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

// Read returns the rows of an import file, whose format and encoding it detects
// from the content. A file without any row is an error. Every error is either
// [ErrTooLarge] or an [*Error].
func Read(r io.Reader, opts Options) ([]Row, error) {
	data, err := io.ReadAll(io.LimitReader(r, maxSize+1))
	if err != nil {
		return nil, &Error{Cause: "cannot read the file: " + err.Error(), err: err}
	}
	if len(data) > maxSize {
		return nil, ErrTooLarge
	}
	text, err := decode(data)
	if err != nil {
		return nil, err
	}

	var rows []Row
	if m := jsonStart.FindStringSubmatchIndex(text); m != nil {
		comments, body := text[:m[2]], text[m[2]:]
		rows, err = readJSON(body, 1+strings.Count(comments, "\n"), opts)
	} else if trim(text) != "" {
		rows, err = readTable(text, opts)
	}
	if err != nil {
		return nil, err
	}
	if len(rows) == 0 {
		return nil, &Error{Cause: "the file holds no keys"}
	}
	return rows, nil
}
