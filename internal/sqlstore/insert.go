package sqlstore

import (
	"context"
	"fmt"
	"math/bits"
	"strconv"
	"strings"
)

// An insert is a multi-row INSERT.
type insert struct {
	table      string
	columns    []string
	onConflict string
}

// run inserts n rows. The row function appends the values of one to args:
// each is a string, an int64 or nil.
func (in insert) run(ctx context.Context, t *tx, n int, row func(args []any, i int) ([]any, error)) error {
	head := routineMark + "INSERT INTO " + in.table + " (" + strings.Join(in.columns, ", ") + ") "
	for done := 0; done < n; {
		size, spell := min(n-done, t.insertRows), byRow
		if size > shortList && t.hasArrays {
			spell = byColumn
		} else if size > shortList { // a power of two, so that there are few statements to prepare
			size = 1 << (bits.Len(uint(size)) - 1)
		}
		values := make([]any, 0, size*len(in.columns))
		for i := range size {
			var err error
			if values, err = row(values, done+i); err != nil {
				return t.record(err)
			}
		}
		if err := t.exec(ctx, spell(values, len(in.columns)).within(head, " "+in.onConflict)); err != nil {
			return err
		}
		done += size
	}
	return t.ready(ctx)
}

// byRow sends each value of rows that are width long as a parameter.
func byRow(values []any, width int) term {
	tuple := placeholders(width)
	return term{"VALUES " + tuple + strings.Repeat(", "+tuple, len(values)/width-1), values}
}

// byColumn sends each column as one array. The server then parses a short
// statement, where thousands of parameters would cost it more than the rows do.
func byColumn(values []any, width int) term {
	columns := make([]term, width)
	array := make([]byte, 0, 64*len(values)/width)
	for column := range columns {
		array = array[:0]
		var unnest string
		for i := column; i < len(values); i += width {
			array = append(array, ',')
			switch value := values[i].(type) {
			case int64:
				array, unnest = strconv.AppendInt(array, value, 10), "unnest(?::text::bigint[])"
			case string:
				array, unnest = appendQuoted(array, value), "unnest(?::text::text[])"
			case nil:
				array = append(array, "NULL"...)
			default:
				panic(fmt.Sprintf("sqlstore: a column's value is a %T", value))
			}
		}
		if columns[column] = expr("NULL"); unnest != "" {
			columns[column] = expr(unnest, "{"+string(array[1:])+"}")
		}
	}
	// In the select list the arrays advance together, where FROM would first store each one whole.
	return join(", ", columns...).within("SELECT ", "")
}

// appendQuoted spells a text as PostgreSQL's array syntax does.
func appendQuoted(array []byte, text string) []byte {
	array = append(array, '"')
	for _, c := range []byte(text) {
		if c == '\\' || c == '"' {
			array = append(array, '\\')
		}
		array = append(array, c)
	}
	return append(array, '"')
}
