package wire

import (
	"strings"
	"unicode"
)

// CSVText puts an apostrophe before a cell that a spreadsheet would run as a formula.
func CSVText(cell string) string {
	// Some spreadsheets trim a cell before they look at it.
	for _, c := range cell {
		if strings.ContainsRune("=+-@\t\r\n＝＋－＠", c) {
			return "'" + cell
		}
		if !unicode.IsSpace(c) {
			break
		}
	}
	return cell
}
