package console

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
)

const (
	day         = 24 * time.Hour
	exactLayout = "2 Jan 2006, 15:04:05 UTC"
	maxCodeSize = 64 << 10
)

// A value is the content of a cell or a fact. The zero value shows as a dash.
type value struct {
	Text, Link string
	Note       string // a second, quieter line
	Tooltip    string
	Tone       tone // makes it a badge
	Mono       bool
	MonoNote   bool
	Quiet      bool
	Copy       bool
	Chips      []string
	Actions    []action
}

func text(s string) value       { return value{Text: s} }
func quiet(s string) value      { return value{Text: s, Quiet: true} }
func mono(s string) value       { return value{Text: s, Mono: true} }
func copyable(s string) value   { return value{Text: s, Mono: true, Copy: s != ""} }
func chips(list []string) value { return value{Chips: list} }

func (val value) to(link string) value {
	val.Link = link
	return val
}

func (val value) noting(note string) value {
	val.Note = note
	return val
}

// or returns the value, or quiet words in place of an empty one.
func (val value) or(words string) value {
	if val.Text == "" && len(val.Chips) == 0 {
		return quiet(words)
	}
	return val
}

// someChips shows the start of a list that may be long.
func someChips(list []string) value {
	const most = 3
	if len(list) <= most {
		return chips(list)
	}
	return chips(append(list[:most-1:most-1], fmt.Sprintf("+%d more", len(list)-most+1)))
}

func labelChips(labels map[string]string) value {
	return chips(mapped(sortedKeys(labels), func(name string) string { return name + "=" + labels[name] }))
}

var tones = map[string]tone{
	"active": good, "completed": good, "success": good, "ok": good,
	"pending": info, "acknowledged": info, "running": info,
	"locked": warn, "rotated": warn, "denied": warn, "degraded": warn, "high": warn,
	"revoked": bad, "failed": bad, "failure": bad, "error": bad, "critical": bad,
}

func badge[S ~string](state S) value {
	t, ok := tones[string(state)]
	if !ok {
		t = neutral
	}
	return value{Text: capital(string(state)), Tone: t}
}

func activeBadge(active bool) value {
	if active {
		return badge("active")
	}
	return badge("inactive")
}

// when shows a time as a distance from now. It is zero for nil.
func (v *visit) when(t *time.Time) value {
	if t == nil {
		return value{}
	}
	return value{Text: relative(t.Sub(v.now)), Tooltip: t.UTC().Format(exactLayout)}
}

// exactly shows a time in full. It is zero for nil.
func (v *visit) exactly(t *time.Time) value {
	if t == nil {
		return value{}
	}
	return text(t.UTC().Format(exactLayout)).noting(relative(t.Sub(v.now)))
}

// creator shows who made a record: a principal's id, or the name of host code.
func (v *visit) creator(by string) value {
	switch {
	case by == v.caller.PrincipalID():
		return text("You")
	case uuid.Validate(by) == nil:
		return shortID(by).to(v.link("/users/" + by))
	}
	return text(by)
}

// shortID shows the end of an id, which is its random part.
func shortID(id string) value {
	if uuid.Validate(id) != nil {
		return mono(id)
	}
	return value{Text: "…" + id[len(id)-8:], Mono: true, Tooltip: id}
}

func relative(d time.Duration) string {
	var span string
	switch size := d.Abs(); {
	case size < time.Minute && d > time.Second:
		return "in under a minute"
	case size < time.Minute:
		return "just now"
	case size < time.Hour:
		span = plural(int64(size.Round(time.Minute)/time.Minute), "minute")
	case size < 2*day:
		span = plural(int64(size.Round(time.Hour)/time.Hour), "hour")
	case size < 730*day:
		span = plural(int64(size.Round(day)/day), "day")
	default:
		span = plural(int64(size/(365*day)), "year")
	}
	if d > 0 {
		return "in " + span
	}
	return span + " ago"
}

// grouped writes a count with separators between its thousands.
func grouped[N int | int64](n N) string {
	digits := strconv.FormatInt(int64(n), 10)
	for i := len(digits) - 3; i > 0 && digits[i-1] != '-'; i -= 3 {
		digits = digits[:i] + "," + digits[i:]
	}
	return digits
}

func plural[N int | int64](n N, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return grouped(n) + " " + noun
}

// total counts a list's records, or says that there are more than were counted.
func total[T any](list adminkeys.List[T], noun string) string {
	if list.TotalCapped {
		return grouped(list.Total) + "+ " + noun + "s"
	}
	return plural(list.Total, noun)
}

func percent(part, whole int64) string {
	if whole == 0 {
		return "–"
	}
	// Rounded down, so that 100% means all.
	return strconv.FormatFloat(float64(int64(1000*float64(part)/float64(whole)))/10, 'f', -1, 64) + "%"
}

func capital(s string) string {
	first, size := utf8.DecodeRuneInString(s)
	if size == 0 {
		return ""
	}
	return string(unicode.ToUpper(first)) + s[size:]
}

// sentence turns one of the service's messages into a sentence.
func sentence(message string) string {
	if strings.HasSuffix(message, "?") || strings.HasSuffix(message, ".") {
		return capital(message)
	}
	return capital(message) + "."
}

// clip returns the first n characters of s.
func clip(s string, n int) string {
	for i := range s {
		if n--; n < 0 {
			return s[:i]
		}
	}
	return s
}

// indented lays JSON out for reading. It is "" for JSON that says nothing.
func indented(raw json.RawMessage) string {
	var out bytes.Buffer
	if len(raw) > maxCodeSize || json.Indent(&out, raw, "", "  ") != nil {
		return string(raw)
	}
	if s := out.String(); s != "{}" && s != "null" {
		return s
	}
	return ""
}

// codeCard shows JSON, and is nil if there is none.
func codeCard(title string, raw json.RawMessage) *card {
	code := indented(raw)
	if code == "" {
		return nil
	}
	c := &card{Title: title, Code: clip(code, maxCodeSize)}
	if len(c.Code) < len(code) {
		c.Hint = "The start of " + plural(len(raw), "byte") + ". The API returns all of it."
	}
	return c
}
