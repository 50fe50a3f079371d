package console

import (
	"crypto/sha256"
	"encoding/base64"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"
	"unicode"

	"github.com/keyward/keyward/internal/wire"
)

// timeLayouts are what a datetime-local input sends. Every time is in UTC.
var timeLayouts = []string{"2006-01-02T15:04", "2006-01-02T15:04:05", time.DateOnly}

// A field is one input of a form. Its Name is the service's name for it, so
// that the service's errors find their way to it.
type field struct {
	// Kind is the type of an input element, or one of select, textarea, json,
	// pairs, checks, permissions and carried.
	Kind              string
	Name, Label, Hint string
	Placeholder       string
	Required, Half    bool
	// Options are a select's or a set of checks', or suggestions for text.
	Options []option
	Error   string
	// Was is the digest of the record's value when the form was drawn.
	Was string

	values  []string
	changed bool
	// alias is another name under which the service may fault the field.
	alias string
	// volatile marks a value that changes by itself, so that is no conflict.
	volatile bool
	// validate refuses text that the form's reader could not make sense of.
	validate func(string) error
}

type option struct {
	Value, Label, Hint string
	Selected           bool
}

func input(kind, name, label string) *field { return &field{Kind: kind, Name: name, Label: label} }
func line(name, label string) *field        { return input("text", name, label) }
func number(name, label string) *field      { return input("number", name, label).half() }
func moment(name, label string) *field      { return input("datetime-local", name, label+" (UTC)").half() }

func choice(name, label string, options ...option) *field {
	return &field{Kind: "select", Name: name, Label: label, Options: options}
}

func plainOptions(values ...string) []option {
	return mapped(values, func(s string) option { return option{Value: s, Label: s} })
}

func labelsField(name string, labels map[string]string) *field {
	return input("pairs", name, "Labels").with(formatPairs(labels)).example("region=eu-west").hint("One name=value on each line.")
}

func (f *field) with(values ...string) *field { f.values = values; return f }
func (f *field) hint(s string) *field         { f.Hint = s; return f }
func (f *field) example(s string) *field      { f.Placeholder = s; return f }
func (f *field) required() *field             { f.Required = true; return f }
func (f *field) half() *field                 { f.Half = true; return f }
func (f *field) alsoNamed(name string) *field { f.alias = name; return f }

// withCount sets a number whose zero means that there is none.
func (f *field) withCount(n int64) *field {
	if n == 0 {
		return f
	}
	return f.with(strconv.FormatInt(n, 10))
}

func (f *field) withTime(t *time.Time) *field {
	if t == nil {
		return f
	}
	return f.with(t.UTC().Format(timeLayouts[0]))
}

func (f *field) withCheck(checked bool) *field {
	if !checked {
		return f
	}
	return f.with("on")
}

// when returns the field, or nil to leave it out of the form.
func (f *field) when(applies bool) *field {
	if !applies {
		return nil
	}
	return f
}

// Value returns the field's text.
func (f *field) Value() string { return strings.Join(f.values, " ") }

// Choices returns the options to draw. A value that is not among them is
// added, so that saving the form cannot drop it.
func (f *field) Choices() []option {
	choices := slices.Clone(f.Options)
	for _, value := range f.values {
		if i := slices.IndexFunc(choices, func(o option) bool { return o.Value == value }); i >= 0 {
			choices[i].Selected = true
		} else if value != "" {
			choices = append(choices, option{Value: value, Label: value, Selected: true})
		}
	}
	return choices
}

func (f *field) multiple() bool { return f.Kind == "checks" || f.Kind == "permissions" }

// normal removes the differences that a trip through a browser makes.
func (f *field) normal(values []string) []string {
	joined := strings.TrimSpace(strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(strings.Join(values, " ")))
	switch {
	case joined == "":
		return nil
	case f.multiple():
		return slices.Compact(slices.Sorted(slices.Values(words(joined))))
	}
	return []string{joined}
}

func (f *field) digest(values []string) string {
	sum := sha256.Sum256([]byte(strings.Join(f.normal(values), " ")))
	return base64.RawURLEncoding.EncodeToString(sum[:12])
}

// check refuses what the readers below could not read, so that they cannot fail.
func (f *field) check() error {
	s := f.Value()
	switch {
	case s == "":
	case f.Kind == "number":
		return wholeNumber(s)
	case f.Kind == "datetime-local" && f.time().IsZero():
		return errors.New("must be a date and a time")
	case f.Kind == "json":
		if err := wire.CheckDepth([]byte(s)); err != nil {
			return err
		}
		if err := json.Unmarshal([]byte(s), new(json.RawMessage)); err != nil {
			return fmt.Errorf("is not JSON: %w", err)
		}
	case f.validate != nil:
		return f.validate(s)
	case f.Kind == "pairs":
		return second(parsePairs(s))
	}
	return nil
}

func wholeNumber(s string) error {
	if _, err := strconv.ParseInt(s, 10, 64); err != nil {
		return errors.New("must be a whole number")
	}
	return nil
}

// filled reports whether a field has text, or a box is checked.
func (f *field) filled() bool { return f.Value() != "" }

// list returns the field's words. It is never nil, which the service reads as "not given".
func (f *field) list() []string { return append([]string{}, words(f.Value())...) }

func (f *field) lines() []string { return nonBlankLines(f.Value()) }

func (f *field) int64() int64 {
	n, _ := strconv.ParseInt(f.Value(), 10, 64)
	return n
}

func (f *field) int() int {
	n, _ := strconv.Atoi(f.Value())
	return n
}

func (f *field) time() time.Time {
	for _, layout := range timeLayouts {
		if t, err := time.Parse(layout, f.Value()); err == nil {
			return t
		}
	}
	return time.Time{}
}

func (f *field) json() json.RawMessage {
	if f.Value() == "" {
		return nil
	}
	return json.RawMessage(f.Value())
}

func (f *field) pairs() map[string]string {
	pairs, _ := parsePairs(f.Value())
	return pairs
}

func words(s string) []string {
	return strings.FieldsFunc(s, func(r rune) bool { return r == ',' || unicode.IsSpace(r) })
}

func nonBlankLines(s string) []string {
	lines := []string{}
	for line := range strings.Lines(s) {
		if line = strings.TrimSpace(line); line != "" {
			lines = append(lines, line)
		}
	}
	return lines
}
