package importfile

import (
	"bytes"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	utf "golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

const (
	byteOrderMark = "\uFEFF"
	saveAsUTF8    = "save the file as UTF-8"
)

var lineEnds = strings.NewReplacer("\r\r\n", "\n", "\r\n", "\n", "\r", "\n")

// decode returns data as UTF-8 with "\n" for line ends.
func decode(data []byte) (string, error) {
	for _, magic := range []string{"PK\x03\x04", "\xD0\xCF\x11\xE0", "\x1F\x8B"} {
		if bytes.HasPrefix(data, []byte(magic)) {
			return "", &Error{Cause: "this is a workbook or an archive; save its content as CSV or JSON Lines"}
		}
	}
	enc, err := detectEncoding(data)
	if err != nil {
		return "", err
	}
	if data, err = enc.NewDecoder().Bytes(data); err != nil {
		return "", &Error{Cause: "the text cannot be decoded; " + saveAsUTF8}
	}

	text := lineEnds.Replace(string(data))
	// Joining files leaves byte-order marks inside, and can add a DOS end-of-file mark.
	text = strings.ReplaceAll(strings.TrimLeft(text, byteOrderMark), "\n"+byteOrderMark, "\n")
	text = strings.TrimSuffix(text, "\x1A")

	// The decoders turn whatever they cannot read into utf8.RuneError.
	if i := strings.IndexAny(text, "\x00\uFFFD"); i >= 0 {
		return "", &Error{Line: 1 + strings.Count(text[:i], "\n"), Cause: "a character is damaged or is not text; " + saveAsUTF8}
	}
	return unfence(text), nil
}

func detectEncoding(data []byte) (encoding.Encoding, error) {
	starts := func(mark string) bool { return bytes.HasPrefix(data, []byte(mark)) }
	// Column names are ASCII, so in UTF-16 one byte of most early pairs is zero.
	var zeros [2]int
	for i, b := range data[:min(len(data), 1024)] {
		if b == 0 {
			zeros[i%2]++
		}
	}
	const fewZeros = 8

	switch {
	case starts(byteOrderMark):
		return utf.UTF8, nil
	case starts("\xFF\xFE\x00\x00"), starts("\x00\x00\xFE\xFF"):
		return utf32.UTF32(utf32.BigEndian, utf32.ExpectBOM), nil
	case starts("\xFF\xFE"), starts("\xFE\xFF"):
		return utf.UTF16(utf.BigEndian, utf.ExpectBOM), nil
	case zeros[1] > 2*zeros[0]+fewZeros:
		return utf.UTF16(utf.LittleEndian, utf.IgnoreBOM), nil
	case zeros[0] > 2*zeros[1]+fewZeros:
		return utf.UTF16(utf.BigEndian, utf.IgnoreBOM), nil
	case utf8.Valid(data):
		return utf.UTF8, nil
	}
	if i := firstUnlikeWindows1252(data); i >= 0 {
		line := 1 + strings.Count(lineEnds.Replace(string(data[:i])), "\n")
		return nil, &Error{Line: line, Cause: "the file is neither all UTF-8 nor Windows-1252; " + saveAsUTF8}
	}
	return charmap.Windows1252, nil
}

// firstUnlikeWindows1252 returns the offset of the first sign of another
// encoding, or -1. Nearly any bytes decode as Windows-1252, but Western text does
// not happen to form UTF-8 sequences, or whole words without an ASCII letter.
func firstUnlikeWindows1252(data []byte) int {
	const noBreakSpace, longestRun = 0xA0, 3
	run := 0
	for i, b := range data {
		if b < utf8.RuneSelf || b == noBreakSpace {
			run = 0
			continue
		}
		run++
		if _, size := utf8.DecodeRune(data[i:]); size > 1 || run > longestRun {
			return i
		}
	}
	return -1
}

// plainSpaces keeps a no-break space from making a second, look-alike owner.
var plainSpaces = strings.NewReplacer("\u00A0", " ", "\u2007", " ", "\u202F", " ")

// unfence empties the lines of a Markdown code fence around the whole text.
func unfence(text string) string {
	const fence = "```"
	opening, rest, _ := strings.Cut(text, "\n")
	body, closed := strings.CutSuffix(strings.TrimRightFunc(rest, isPadding), "\n"+fence)
	if !closed || !strings.HasPrefix(opening, fence) {
		return text
	}
	return "\n" + body
}

// isPadding includes the invisible characters that copying from a page brings.
func isPadding(r rune) bool {
	return unicode.IsSpace(r) || r == '\u200B' || r == '\u200E' || r == '\u200F' || r == '\u2060' || r == '\uFEFF'
}

func trim(s string) string { return strings.TrimFunc(s, isPadding) }
