package importfile

import (
	"fmt"
	"strings"
)

const maxCells = 16384 // the width of a spreadsheet

// A cellReader splits delimited text into rows of trimmed cells.
//
// encoding/csv refuses padding after a closing quote and quotes inside a bare
// cell, both common in typed files. Its LazyQuotes option accepts them, but also
// lets an unclosed quote swallow the rows that follow.
type cellReader struct {
	rest      string
	delimiter byte
	line      int // where rest starts
	width     int // how many cells the last row had, with the empty ones
}

// next returns the cells of the next row, without the empty ones at its end.
func (r *cellReader) next() ([]string, error) {
	var cells []string
	filled := 0
	for len(cells) < maxCells {
		cell, err := r.cell()
		if err != nil {
			return nil, err
		}
		if cells = append(cells, trim(cell)); cells[len(cells)-1] != "" {
			filled = len(cells)
		}
		if r.width = len(cells); r.rest == "" {
			return cells[:filled], nil
		}
		end := r.rest[0]
		if r.rest = r.rest[1:]; end == '\n' {
			r.line++
			return cells[:filled], nil
		}
	}
	return nil, &Error{Line: r.line, Cause: fmt.Sprintf("the row has more than %d cells", maxCells)}
}

// cell reads up to the next delimiter, line end or end of text.
func (r *cellReader) cell() (string, error) {
	r.skipPadding()
	// ="0123" is how exports stop a spreadsheet from reading text as a number.
	body, quoted := strings.CutPrefix(strings.TrimPrefix(r.rest, "="), `"`)
	if !quoted {
		end := strings.IndexFunc(r.rest, r.endsCell)
		if end < 0 {
			end = len(r.rest)
		}
		cell := r.rest[:end]
		r.rest = r.rest[end:]
		return cell, nil
	}

	end := closingQuote(body)
	if end < 0 {
		return "", &Error{Line: r.line, Cause: "a quote is never closed"}
	}
	r.rest = body[end+1:]
	r.skipPadding()
	if r.rest != "" && !r.endsCell(rune(r.rest[0])) {
		return "", &Error{Line: r.line, Cause: `text follows a closing quote; close each quoted cell, and write a quote inside one as ""`}
	}
	r.line += strings.Count(body[:end], "\n")
	cell := strings.ReplaceAll(body[:end], `""`, `"`)
	if guarded, ok := strings.CutPrefix(cell, `="`); ok && strings.HasSuffix(guarded, `"`) {
		cell = strings.TrimSuffix(guarded, `"`)
	}
	return cell, nil
}

func (r *cellReader) endsCell(c rune) bool { return c == rune(r.delimiter) || c == '\n' }

func (r *cellReader) skipPadding() {
	r.rest = strings.TrimLeftFunc(r.rest, func(c rune) bool { return isPadding(c) && !r.endsCell(c) })
}

// closingQuote returns the offset of the first quote that is not doubled, or -1.
func closingQuote(s string) int {
	for i := 0; i < len(s); i++ {
		if s[i] != '"' {
			continue
		}
		if !strings.HasPrefix(s[i+1:], `"`) {
			return i
		}
		i++
	}
	return -1
}
