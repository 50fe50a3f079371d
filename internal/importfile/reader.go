package importfile

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/keyward/keyward/adminkeys"
)

// A reader turns the rows of one file into keys, whichever format they are in.
type reader struct {
	opts   Options
	source *source // nil for Keyward's own columns
	mapped headings

	keys []adminkeys.ImportedKey
	// met holds the spelling of each heading that the rows have had.
	met map[string]bool
	// known remembers the column of each heading as written, since JSON repeats them on every row.
	known   map[string]column
	notices []*notice
}

// A notice is a warning that is given once, however many rows it concerns.
type notice struct {
	text            string
	firstLine, rows int
}

// A field is one trimmed cell, with the heading that it stands under.
type field struct {
	heading, cell string
	// nested says that the cell is a JSON object, array or boolean, as written.
	nested bool
}

func newReader(opts Options) (*reader, error) {
	r := &reader{opts: opts, met: map[string]bool{}, known: map[string]column{}}
	if opts.From != "" {
		if r.source = sourceNamed(opts.From); r.source == nil {
			return nil, &Error{Field: "from", Cause: "must be one of " + strings.Join(Sources(), ", ")}
		}
	}
	if opts.Scopes != "" {
		if _, err := parseScopes(trim(opts.Scopes)); err != nil {
			return nil, scopesColumn.fault(0, err.Error())
		}
	}
	var err error
	if r.mapped, err = parseMap(opts.Map); err != nil {
		return nil, err
	}
	for _, heading := range slices.Sorted(maps.Keys(r.mapped)) {
		// Whether "status" is about revocation depends on the table, so its owner may say that it is not.
		if c := r.unmapped(heading); c.saysIfRevoked() && c != statusColumn && !r.mapped[heading].saysIfRevoked() {
			return nil, &Error{Field: "map", Cause: heading + " says which keys are revoked, and they would work again without it"}
		}
	}
	return r, nil
}

// option spells an option as the user would give it.
func (r *reader) option(name, value string) string {
	return fmt.Sprintf(cmp.Or(r.opts.OptionFormat, "%s=%s"), name, value)
}

// columnOf returns what a heading means in this file.
func (r *reader) columnOf(heading string) column {
	spelt := spelling(heading)
	return cmp.Or(r.mapped[spelt], r.unmapped(spelt))
}

func (r *reader) unmapped(spelt string) column {
	if r.source != nil && r.source.headings[spelt] != unknownColumn {
		return r.source.headings[spelt]
	}
	return ownHeadings[spelt]
}

// meet is columnOf for a heading that the rows really have.
func (r *reader) meet(heading string) column {
	c, ok := r.known[heading]
	if !ok {
		c = r.columnOf(heading)
		r.known[heading], r.met[spelling(heading)] = c, true
	}
	return c
}

// add reads one row. A row with no data is passed over.
func (r *reader) add(line int, fields []field) error {
	rec := record{line: line}
	var seen [columnCount]bool
	hasData := false
	for i, f := range fields {
		if isNull(f.cell) {
			f.cell = ""
		}
		hasData = hasData || f.cell != ""
		switch c := r.meet(f.heading); {
		case c == skippedColumn, (c == unknownColumn || c == unsupportedColumn) && isEmptyValue(f.cell):
		case c == unknownColumn:
			return r.unknownColumnError(line, fields, i)
		case c == unsupportedColumn:
			r.warn(line, f.heading+" is not imported, and Keyward does not enforce it")
		case c.saysIfRevoked():
			rec.states = append(rec.states, state{c, f.heading, f.cell})
		case seen[c]:
			return c.fault(line, "is given twice")
		case f.nested && c == scopesColumn && !strings.ContainsAny(f.cell[:1], "[{"):
			return c.fault(line, "must be an array of strings, or a string")
		case f.nested && c != scopesColumn && c != networksColumn && c != metadataColumn:
			return c.fault(line, "must be a string")
		default:
			rec.cells[c], seen[c] = f.cell, true
		}
	}
	if !hasData {
		return nil
	}
	if r.source != nil {
		if err := r.source.adapt(r, &rec); err != nil {
			return err
		}
	}
	r.fillScopes(&rec)
	key, err := rec.key(r.opts.DateOrder)
	if err == nil {
		r.keys = append(r.keys, key)
	}
	return err
}

// isNull reports whether a cell is how a database prints null.
func isNull(cell string) bool { return cell == "NULL" || cell == "null" || cell == `\N` }

func isEmptyValue(cell string) bool { return cell == "" || cell == "{}" || cell == "[]" }

// fillScopes settles the scopes of a row that does not list any.
func (r *reader) fillScopes(rec *record) {
	scopes := &rec.cells[scopesColumn]
	if *scopes = cmp.Or(*scopes, trim(r.opts.Scopes)); *scopes == "" && r.source != nil {
		*scopes = "[]"
		r.warn(rec.line, "the key has no scopes, so it verifies but holds no permission; give it some with "+r.option("scopes", "PERMISSIONS"))
	}
}

// unknownColumnError is about fields[i]. It names the column by its position if the heading might be a key.
func (r *reader) unknownColumnError(line int, fields []field, i int) *Error {
	name, heading := fields[i].heading, spellable(fields[i].heading)
	if !safeToQuote(name) {
		name, heading = fmt.Sprintf("column %d", i+1), "HEADING"
	}
	names := make([]string, len(fields))
	for n, f := range fields {
		names[n] = f.heading
	}
	target := cmp.Or(columnNames[likelyHeadings[spelling(heading)]], "COLUMN")
	advice := fmt.Sprintf("say which column it is with %s, or leave it out with %s unless it marks revoked keys. The columns are %s",
		r.option("map", heading+"="+target), r.option("map", heading+"=-"), ownColumnNames())
	return &Error{Line: line, Field: name, Cause: "this unknown column holds data that would be lost; " + cmp.Or(r.sourceAdvice(names), advice)}
}

// sourceAdvice names another system whose export has these headings, if there is one.
func (r *reader) sourceAdvice(names []string) string {
	for _, s := range sources {
		if s != r.source && s.recognises(names) {
			return fmt.Sprintf("if the file is from %s, pass %s", s.title, r.option("from", s.name))
		}
	}
	return ""
}

func (r *reader) warn(line int, text string) {
	i := slices.IndexFunc(r.notices, func(n *notice) bool { return n.text == text })
	if i < 0 {
		i, r.notices = len(r.notices), append(r.notices, &notice{text: text, firstLine: line})
	}
	r.notices[i].rows++
}

// finish checks what only the whole file can show.
func (r *reader) finish() (File, error) {
	if len(r.keys) == 0 {
		return File{}, &Error{Cause: "the file holds no keys"}
	}
	for _, heading := range slices.Sorted(maps.Keys(r.mapped)) {
		if !r.met[heading] {
			return File{}, &Error{Field: "map", Cause: fmt.Sprintf("the file has no heading like %q", heading)}
		}
	}
	file := File{Keys: r.keys}
	if r.source != nil {
		if r.source.caveat != "" {
			file.Warnings = append(file.Warnings, r.source.caveat)
		}
		for _, heading := range r.source.revokedBy {
			if !r.met[spelling(heading)] {
				file.Warnings = append(file.Warnings, "the file lacks the column "+heading+
					": unless the export left them out, keys that "+r.source.title+" refuses will work here")
			}
		}
	}
	for _, n := range r.notices {
		where := fmt.Sprintf("line %d", n.firstLine)
		if n.rows > 1 {
			where += fmt.Sprintf(" and %d more", n.rows-1)
		}
		file.Warnings = append(file.Warnings, where+": "+n.text)
	}
	return file, nil
}
