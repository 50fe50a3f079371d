package importfile

import (
	"cmp"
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

func (r *reader) readTable(text string) error {
	h, body, err := r.findHeader(text)
	if err != nil {
		return err
	}
	fields := make([]field, len(h.headings))
	for body.rest != "" {
		line := body.line
		cells, err := body.next()
		if err != nil {
			return err
		}
		// Joining two exports repeats the header.
		if len(cells) == 0 || slices.Equal(cells, h.headings) {
			continue
		}
		if err := h.checkRow(line, cells, body.width); err != nil {
			return err
		}
		for i, heading := range h.headings {
			if fields[i] = (field{heading: heading}); i < len(cells) {
				fields[i].cell = cells[i]
			}
		}
		if err := r.add(line, fields); err != nil {
			return err
		}
	}
	return nil
}

// findHeader returns the first line that names enough columns to be a header,
// and a reader of the rows below it.
func (r *reader) findHeader(text string) (*header, *cellReader, error) {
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
			familiar := 0
			for _, heading := range headings {
				c := r.columnOf(heading)
				if h.columns = append(h.columns, c); c != unknownColumn || likelyHeadings[spelling(heading)] != unknownColumn {
					familiar++
				}
			}
			if familiar < 2 && r.sourceAdvice(headings) == "" {
				continue
			}
			if err := r.checkHeader(h); err == nil {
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
	if r.source != nil {
		return nil, nil, &Error{Line: 1, Cause: "no header found with the columns of " + r.source.title + "; export the table with its headings"}
	}
	return nil, nil, &Error{Line: 1, Cause: "no header found; start with a line such as owner,name,scopes,expires_at,key, or explain your own headings with " +
		r.option("map", "HEADING=COLUMN")}
}

func (r *reader) checkHeader(h *header) error {
	var has [columnCount]bool
	for _, c := range h.columns {
		if has[c] && c.single() {
			return c.fault(h.line, "the header has this column twice")
		}
		has[c] = true
	}
	switch {
	case r.source == nil && !has[ownerColumn] && !has[externalIDColumn]:
		return ownerColumn.fault(h.line, "the header lacks this column; "+r.headerAdvice(h, ownerColumn))
	case r.source == nil && !has[scopesColumn] && r.opts.Scopes == "":
		return scopesColumn.fault(h.line, "the header lacks this column; give every key the same with "+r.option("scopes", "PERMISSIONS")+
			", or "+r.headerAdvice(h, scopesColumn))
	case !has[keyColumn] && !has[hashColumn]:
		return keyColumn.fault(h.line, "the header has neither a key column nor a hash column; "+r.headerAdvice(h, hashColumn))
	}
	return nil
}

// headerAdvice shows the option that would supply a missing column, and others that are likely to be wanted.
func (r *reader) headerAdvice(h *header, missing column) string {
	var pairs []string
	taken := slices.Clone(h.columns)
	for i, heading := range h.headings {
		if c := likelyHeadings[spelling(heading)]; h.columns[i] == unknownColumn && c != unknownColumn && !slices.Contains(taken, c) {
			pairs, taken = append(pairs, spellable(heading)+"="+columnNames[c]), append(taken, c)
		}
	}
	likely := strings.Join(pairs, ",")
	advice := "say which heading holds it, as in " + r.option("map", likely)
	if !slices.Contains(taken, missing) {
		advice = "say which heading holds it with " + r.option("map", "HEADING="+columnNames[missing]) + ", putting your own heading in place of HEADING"
		if likely != "" {
			advice += ". Your other headings probably need " + likely
		}
	}
	return cmp.Or(r.sourceAdvice(h.headings), advice)
}

// spellable writes a heading so that it needs no quotes in a shell or a URL.
func spellable(heading string) string {
	return strings.Join(strings.FieldsFunc(heading, isPadding), "_")
}

// checkTitle refuses a key among the lines above the header, where sorting a
// sheet can put it.
func (h *header) checkTitle(title string, delimiter byte) error {
	for i, line := range strings.Split(title, "\n") {
		cells, err := (&cellReader{rest: line, delimiter: delimiter}).next()
		if err != nil {
			continue
		}
		filled, hasSecret := 0, false
		for n, cell := range cells[:min(len(cells), len(h.columns))] {
			if cell != "" {
				filled, hasSecret = filled+1, hasSecret || h.columns[n] == keyColumn || h.columns[n] == hashColumn
			}
		}
		if hasSecret && filled >= min(3, len(h.columns)) {
			return &Error{Line: i + 1, Cause: fmt.Sprintf("this looks like a key, but is above the header on line %d; move it below, or delete it", h.line)}
		}
	}
	return nil
}

func (h *header) checkRow(line int, cells []string, width int) error {
	if len(cells) > len(h.columns) {
		return &Error{Line: line, Field: fmt.Sprintf("column %d", len(cells)),
			Cause: "holds data but has no heading; if a cell contains the delimiter, put it in double quotes"}
	}
	if strings.HasPrefix(cells[0], "#") && h.columns[0] != nameColumn && !mangled.MatchString(cells[0]) {
		return &Error{Line: line, Cause: "this looks like a comment; delete the line, or its leading #"}
	}
	// Other cells may be left off the end of a row, but a cut must not undo a revocation.
	for i := width; i < len(h.columns); i++ {
		if h.columns[i].saysIfRevoked() {
			return &Error{Line: line, Field: h.headings[i], Cause: "the row ends before this column; the file may be cut short"}
		}
	}
	return nil
}
