package ui

import (
	"encoding/json"
	"fmt"
	"io"
	"strconv"
	"strings"
	"text/tabwriter"
	"unicode"

	"github.com/urfave/cli/v3"

	"github.com/keyward/keyward/internal/keyfmt"
)

// Inert spells out the characters that would move a terminal's cursor, break
// the line or reverse the text, so that what others wrote stays text.
func Inert(text string) string {
	var b strings.Builder
	for _, r := range text {
		if unicode.In(r, unicode.Cc, unicode.Zl, unicode.Zp, unicode.Bidi_Control) {
			b.WriteString(strings.Trim(strconv.QuoteRuneToASCII(r), "'"))
		} else {
			b.WriteRune(r)
		}
	}
	return b.String()
}

// Notef writes one line to standard error, with any key in it masked.
func Notef(cmd *cli.Command, format string, args ...any) {
	fmt.Fprintln(cmd.Root().ErrWriter, Inert(keyfmt.Mask(fmt.Sprintf(format, args...))))
}

// Resultf writes one line to standard output.
func Resultf(cmd *cli.Command, format string, args ...any) error {
	_, err := fmt.Fprintln(cmd.Root().Writer, Inert(fmt.Sprintf(format, args...)))
	return err
}

// JSON writes a value to standard output, indented.
func JSON(cmd *cli.Command, value any) error {
	encoder := json.NewEncoder(cmd.Root().Writer)
	encoder.SetIndent("", "  ")
	encoder.SetEscapeHTML(false)
	return encoder.Encode(value)
}

// Table writes rows in aligned columns. An empty cell shows as "-".
func Table(w io.Writer, rows [][]string) error {
	table := tabwriter.NewWriter(w, 0, 0, 2, ' ', 0)
	for _, row := range rows {
		cells := make([]string, len(row))
		for i, cell := range row {
			if cells[i] = Inert(cell); cell == "" {
				cells[i] = "-"
			}
		}
		if _, err := fmt.Fprintln(table, strings.Join(cells, "\t")); err != nil {
			return err
		}
	}
	return table.Flush()
}

// Count returns a number with its noun, as in "1 key" and "2 keys".
func Count[N int | int64](n N, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return fmt.Sprintf("%d %s", n, noun)
}
