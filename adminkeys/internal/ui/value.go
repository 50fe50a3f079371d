package ui

import (
	"bytes"
	"encoding/json"
	"fmt"
	"strconv"
	"strings"
	"time"
	"unicode"
	"unicode/utf8"

	"github.com/google/uuid"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/internal/collect"
)

const (
	// Day is a day in UTC.
	Day = 24 * time.Hour
	// ExactLayout writes a time in full.
	ExactLayout = "2 Jan 2006, 15:04:05 UTC"
	maxCodeSize = 64 << 10
)

// A Value is the content of a cell or a fact. The zero value shows as a dash.
type Value struct {
	Text, Link string
	Note       string // a second, quieter line
	Tooltip    string
	Tone       Tone // makes it a badge
	Mono       bool
	MonoNote   bool
	Quiet      bool
	Copy       bool
	Chips      []string
	Actions    []Action
	// Spark is a small chart beside the text.
	Spark []barPart
	// ID is that of a record which the site should look up and name before it draws the page.
	ID string
}

// Text returns plain text.
func Text(s string) Value { return Value{Text: s} }

// Quiet returns text in a muted colour.
func Quiet(s string) Value { return Value{Text: s, Quiet: true} }

// Mono returns text in a fixed-width font.
func Mono(s string) Value { return Value{Text: s, Mono: true} }

// Copyable returns text with a button that copies it.
func Copyable(s string) Value { return Value{Text: s, Mono: true, Copy: s != ""} }

// Chips returns a list of short names.
func Chips(list []string) Value { return Value{Chips: list} }

// IsZero reports whether the value has nothing to show.
func (val Value) IsZero() bool { return val.Text == "" && len(val.Chips) == 0 && len(val.Actions) == 0 }

// To makes the value a link, unless link is empty.
func (val Value) To(link string) Value {
	val.Link = link
	return val
}

// Noting adds a second line.
func (val Value) Noting(note string) Value {
	val.Note = note
	return val
}

// Or returns the value, or quiet words in place of an empty one.
func (val Value) Or(words string) Value {
	if val.Text == "" && len(val.Chips) == 0 {
		return Quiet(words)
	}
	return val
}

// SomeChips shows the start of a list that may be long.
func SomeChips(list []string) Value {
	const most = 3
	if len(list) <= most {
		return Chips(list)
	}
	return Chips(append(list[:most-1:most-1], fmt.Sprintf("+%d more", len(list)-most+1)))
}

// LabelChips returns labels as name=value chips.
func LabelChips(labels map[string]string) Value {
	return Chips(collect.Map(SortedKeys(labels), func(name string) string { return name + "=" + labels[name] }))
}

var tones = map[string]Tone{
	"active": Good, "completed": Good, "success": Good, "ok": Good,
	"pending": Info, "acknowledged": Info, "running": Info,
	"locked": Warn, "rotated": Warn, "denied": Warn, "degraded": Warn, "high": Warn,
	"revoked": Bad, "failed": Bad, "failure": Bad, "error": Bad, "critical": Bad,
}

// Badge returns a state in its colour.
func Badge[S ~string](state S) Value {
	t, ok := tones[string(state)]
	if !ok {
		t = Neutral
	}
	return Value{Text: Capital(string(state)), Tone: t}
}

// ActiveBadge returns the badge "Active" or "Inactive".
func ActiveBadge(active bool) Value {
	if active {
		return Badge("active")
	}
	return Badge("inactive")
}

// When shows a time as a distance from now. It is zero for nil.
func (v *Visit) When(t *time.Time) Value {
	if t == nil {
		return Value{}
	}
	return Value{Text: Relative(t.Sub(v.Now)), Tooltip: t.UTC().Format(ExactLayout)}
}

// Exactly shows a time in full. It is zero for nil.
func (v *Visit) Exactly(t *time.Time) Value {
	if t == nil {
		return Value{}
	}
	return Text(t.UTC().Format(ExactLayout)).Noting(Relative(t.Sub(v.Now)))
}

// Record stands for a record by the end of its id, which is the random part,
// until the site names it. See [Page.Unnamed].
func Record(id string) Value {
	if uuid.Validate(id) != nil {
		return Mono(id)
	}
	return Value{Text: "…" + id[len(id)-8:], Mono: true, Tooltip: id, ID: id}
}

// Relative words a distance from now, as in "3 days ago".
func Relative(d time.Duration) string {
	var span string
	switch size := d.Abs(); {
	case size < time.Minute && d > time.Second:
		return "in under a minute"
	case size < time.Minute:
		return "just now"
	case size < time.Hour:
		span = Plural(int64(size.Round(time.Minute)/time.Minute), "minute")
	case size < 2*Day:
		span = Plural(int64(size.Round(time.Hour)/time.Hour), "hour")
	case size < 730*Day:
		span = Plural(int64(size.Round(Day)/Day), "day")
	default:
		span = Plural(int64(size/(365*Day)), "year")
	}
	if d > 0 {
		return "in " + span
	}
	return span + " ago"
}

// Grouped writes a count with separators between its thousands.
func Grouped[N int | int64](n N) string {
	digits := strconv.FormatInt(int64(n), 10)
	for i := len(digits) - 3; i > 0 && digits[i-1] != '-'; i -= 3 {
		digits = digits[:i] + "," + digits[i:]
	}
	return digits
}

// Plural writes a count and its noun.
func Plural[N int | int64](n N, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return Grouped(n) + " " + noun
}

// Total counts a list's records, or says that there are more than were counted.
func Total[T any](list adminkeys.List[T], noun string) string {
	if list.TotalCapped {
		return Grouped(list.Total) + "+ " + noun + "s"
	}
	return Plural(list.Total, noun)
}

// Percent writes a part of a whole.
func Percent(part, whole int64) string {
	if whole == 0 {
		return "–"
	}
	// Rounded down, so that 100% means all.
	return strconv.FormatFloat(float64(int64(1000*float64(part)/float64(whole)))/10, 'f', -1, 64) + "%"
}

// Capital puts the first letter in upper case.
func Capital(s string) string {
	first, size := utf8.DecodeRuneInString(s)
	if size == 0 {
		return ""
	}
	return string(unicode.ToUpper(first)) + s[size:]
}

// Sentence turns one of the service's messages into a sentence.
func Sentence(message string) string {
	if strings.HasSuffix(message, "?") || strings.HasSuffix(message, ".") {
		return Capital(message)
	}
	return Capital(message) + "."
}

// Clip returns the first n characters of s.
func Clip(s string, n int) string {
	for i := range s {
		if n--; n < 0 {
			return s[:i]
		}
	}
	return s
}

// Indented lays JSON out for reading. It is "" for JSON that says nothing.
func Indented(raw json.RawMessage) string {
	var out bytes.Buffer
	if len(raw) > maxCodeSize || json.Indent(&out, raw, "", "  ") != nil {
		return string(raw)
	}
	if s := out.String(); s != "{}" && s != "null" {
		return s
	}
	return ""
}

// CodeCard shows JSON, and is nil if there is none.
func CodeCard(title string, raw json.RawMessage) *Card {
	code := Indented(raw)
	if code == "" {
		return nil
	}
	c := &Card{Title: title, Code: Clip(code, maxCodeSize)}
	if len(c.Code) < len(code) {
		c.Hint = "The start of " + Plural(len(raw), "byte") + ". The API returns all of it."
	}
	return c
}
