package remote

import (
	"bytes"
	"encoding/json"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/urfave/cli/v3"

	"github.com/keyward/keyward/internal/cli/ui"
)

// A record is a JSON object as text, in the server's order. The names of
// nested objects' fields have dots.
type record []field

// A field has either text, or the rows of a list of objects.
type field struct {
	name string
	text string
	rows []record
}

func (r record) find(name string) field {
	if i := slices.IndexFunc(r, func(f field) bool { return f.name == name }); i >= 0 {
		return r[i]
	}
	return field{}
}

func (r record) get(name string) string { return r.find(name).text }

// cell returns the text of a column. The column "a|b" is a, or b where a is empty.
func (r record) cell(column string) string {
	for name := range strings.SplitSeq(column, "|") {
		if text := r.get(name); text != "" {
			return text
		}
	}
	return ""
}

// flatten appends valid JSON to a record.
func flatten(r record, name string, value json.RawMessage) record {
	var items []json.RawMessage
	switch {
	case json.Unmarshal(value, &items) == nil: // null too
		return flattenList(r, name, items)
	case !isObject(value):
		return append(r, field{name: name, text: scalarText(name, value)})
	}
	members := json.NewDecoder(bytes.NewReader(value))
	_, _ = members.Token() // the brace
	for members.More() {
		member, _ := members.Token()
		var inner json.RawMessage
		if members.Decode(&inner) != nil {
			break
		}
		r = flatten(r, strings.TrimPrefix(fmt.Sprint(name, ".", member), "."), inner)
	}
	return r
}

// flattenList makes one field of a list of objects, or of plain values. Any other list gets a field for each item.
func flattenList(r record, name string, items []json.RawMessage) record {
	var rows []record
	var texts []string
	for _, item := range items {
		if isObject(item) {
			rows = append(rows, flatten(nil, "", item))
		} else if !bytes.HasPrefix(item, []byte("[")) {
			texts = append(texts, scalarText(name, item))
		}
	}
	if len(rows) == len(items) || len(texts) == len(items) {
		return append(r, field{name, strings.Join(texts, ","), rows})
	}
	for i, item := range items {
		r = flatten(r, fmt.Sprint(name, ".", i), item)
	}
	return r
}

func scalarText(name string, value json.RawMessage) string {
	var text string
	if json.Unmarshal(value, &text) != nil {
		return string(value)
	}
	if t, err := time.Parse(time.RFC3339, text); err == nil && strings.HasSuffix(name, "_at") {
		return t.Format(time.RFC3339) // without the fraction
	}
	return text
}

// maxColumns is the widest list that is printed as a table when nobody chose its columns.
const maxColumns = 12

// columnsOf returns the names of all the rows' fields, or nil if the rows do not fit a table.
func columnsOf(rows []record) (columns []string) {
	for _, row := range rows {
		for _, f := range row {
			if !slices.Contains(columns, f.name) {
				columns = append(columns, f.name)
			}
			if f.rows != nil || len(columns) > maxColumns {
				return nil
			}
		}
	}
	return columns
}

// headings gives a column with several sources a name that fits them all.
var headings = strings.NewReplacer("actor_email|actor_name", "actor", "resource_name|resource_id", "resource")

func printRows(cmd *cli.Command, rows []record, columns []string) error {
	table := make([][]string, len(rows)+1)
	for _, column := range columns {
		table[0] = append(table[0], strings.ToUpper(headings.Replace(column)))
		for i, row := range rows {
			table[i+1] = append(table[i+1], row.cell(column))
		}
	}
	return ui.Table(cmd.Root().Writer, table)
}

// printFields prints a line for each field, and then a table for each list of objects.
func printFields(cmd *cli.Command, r record) error {
	lines, lists := splitFields("", r)
	if err := ui.Table(cmd.Root().Writer, lines); err != nil {
		return err
	}
	for _, list := range lists {
		if _, err := fmt.Fprintf(cmd.Root().Writer, "\n%s:\n", ui.Inert(list.name)); err != nil {
			return err
		}
		if err := printRows(cmd, list.rows, columnsOf(list.rows)); err != nil {
			return err
		}
	}
	return nil
}

// splitFields sets apart the lists that fit a table. The others become lines, with each item's position in its names.
func splitFields(prefix string, r record) (lines [][]string, lists []field) {
	for _, f := range r {
		switch f.name = prefix + f.name; {
		case f.rows == nil:
			lines = append(lines, []string{f.name, f.text})
		case columnsOf(f.rows) != nil:
			lists = append(lists, f)
		default:
			for i, row := range f.rows {
				if len(row) == 0 {
					lines = append(lines, []string{fmt.Sprint(f.name, ".", i), ""})
				}
				moreLines, moreLists := splitFields(fmt.Sprint(f.name, ".", i, "."), row)
				lines, lists = append(lines, moreLines...), append(lists, moreLists...)
			}
		}
	}
	return lines, lists
}
