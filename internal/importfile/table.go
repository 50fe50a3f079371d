package importfile

import (
	"fmt"
	"slices"
	"strings"
)

const (
	// The header shows which delimiter is in use, so a "sep=" line is just a title.
	delimiters    = ",;\t|"
	maxTitleLines = 100
)

type header struct {
	line     int
	headings []string
	columns  []column
}

func readTable(text string, opts Options) ([]Row, error) {
	h, body, err := findHeader(text)
	if err != nil {
		return nil, err
	}
	var rows []Row
	for body.rest != "" {
		line := body.line
		cells, err := body.next()
		if err != nil {
			return nil, err
		}
		// Joining two exports repeats the header.
		if len(cells) == 0 || slices.Equal(cells, h.headings) {
			continue
		}
		rec, err := h.record(line, cells)
		if err != nil {
			return nil, err
		}
		row, err := rec.row(line, opts)
		if err != nil {
			return nil, err
		}
		rows = append(rows, row)
	}
	return rows, nil
}

// findHeader returns the first line that names enough columns to be a header,
// and a reader of the rows below it.
func findHeader(text string) (*header, *cellReader, error) {
	var nearMiss error
	rest := text
	for line := 1; line <= maxTitleLines && rest != ""; line++ {
		for _, delimiter := range []byte(delimiters) {
			body := &cellReader{rest: rest, delimiter: delimiter, line: line}
			headings, err := body.next()
			if err != nil {
				continue // a title, or the wrong delimiter
			}
			h := &header{line: line, headings: headings}
			known := 0
			for _, heading := range headings {
				c := columnNamed(heading)
				if h.columns = append(h.columns, c); c != unknownColumn {
					known++
				}
			}
			if known < 2 {
				continue
			}
			if err := h.check(); err == nil {
				return h, body, h.checkTitle(text[:len(text)-len(rest)], delimiter)
			} else if nearMiss == nil {
				nearMiss = err
			}
		}
		_, rest, _ = strings.Cut(rest, "\n")
	}
	if nearMiss != nil {
		return nil, nil, nearMiss
	}
	return nil, nil, &Error{Line: 1, Cause: "no header found; start with a line such as owner,name,scopes,expires_at,key"}
}

func (h *header) check() error {
	var has [columnCount]bool
	for _, c := range h.columns {
		if has[c] && c != unknownColumn {
			return c.fault(h.line, "the header has this column twice")
		}
		has[c] = true
	}
	switch {
	case !has[ownerColumn]:
		return ownerColumn.fault(h.line, "the header lacks this column")
	case !has[scopesColumn]:
		return scopesColumn.fault(h.line, "the header lacks this column; add it, with * for all that the owner holds or [] for nothing")
	case !has[keyColumn] && !has[hashColumn]:
		return keyColumn.fault(h.line, "the header has neither a key column nor a hash column")
	}
	return nil
}

// checkTitle refuses a key among the lines above the header, where sorting a
// sheet can put it.
func (h *header) checkTitle(title string, delimiter byte) error {
	for i, line := range strings.Split(title, "\n") {
		cells, err := (&cellReader{rest: line, delimiter: delimiter}).next()
		if err != nil {
			continue
		}
		var rec record
		for n, cell := range cells[:min(len(cells), len(h.columns))] {
			rec[h.columns[n]] = cell
		}
		if rec[ownerColumn] != "" && rec[scopesColumn] != "" && rec[keyColumn]+rec[hashColumn] != "" {
			return &Error{Line: i + 1, Cause: fmt.Sprintf("this looks like a key, but is above the header on line %d; move it below, or delete it", h.line)}
		}
	}
	return nil
}

func (h *header) record(line int, cells []string) (*record, error) {
	if len(cells) > len(h.columns) {
		return nil, &Error{Line: line, Field: fmt.Sprintf("column %d", len(cells)),
			Cause: "holds data but has no heading; if a cell contains the delimiter, put it in double quotes"}
	}
	if strings.HasPrefix(cells[0], "#") && h.columns[0] != nameColumn && !mangled.MatchString(cells[0]) {
		return nil, &Error{Line: line, Cause: "this looks like a comment; delete the line, or its leading #"}
	}
	var rec record
	for i, cell := range cells {
		if h.columns[i] == unknownColumn && cell != "" {
			return nil, unknownColumnError(line, h.headings[i], i+1)
		}
		rec[h.columns[i]] = cell
	}
	return &rec, nil
}
