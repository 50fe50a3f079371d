package ui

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

	"github.com/keyward/keyward/adminkeys/internal/collect"
	"github.com/keyward/keyward/internal/wire"
)

// TimeLayouts are what a datetime-local input sends. Every time is in UTC.
var TimeLayouts = []string{"2006-01-02T15:04", "2006-01-02T15:04:05", time.DateOnly}

// A Field is one input of a form. Its Name is the service's name for it, so
// that the service's errors find their way to it.
type Field struct {
	// Kind is the type of an input element, or one of select, textarea, json,
	// pairs, checks, permissions and carried.
	Kind               string
	Name, Label, Help  string
	Placeholder        string
	IsRequired, IsHalf bool
	// Options are a select's or a set of checks', or suggestions for text.
	Options []Option
	Error   string
	// Carried is what a carried filter shows of its value.
	Carried Value
	// IfEmpty is a warning that a permissions field shows while nothing is chosen.
	IfEmpty string
	// Was is the digest of the record's value when the form was drawn.
	Was string

	values  []string
	Changed bool
	// alias is another name under which the service may fault the field.
	alias string
	// volatile marks a value that changes by itself, so that is no conflict.
	Volatile bool
	// validate refuses text that the form's reader could not make sense of.
	Validate func(string) error
}

// An Option is one choice of a field.
type Option struct {
	Value, Label, Hint string
	Selected           bool
	// Idle marks a permission that would have no effect.
	Idle bool
}

// Input returns a field of any kind.
func Input(kind, name, label string) *Field { return &Field{Kind: kind, Name: name, Label: label} }

// Line returns a field for one line of text.
func Line(name, label string) *Field { return Input("text", name, label) }

// Number returns a field for a whole number.
func Number(name, label string) *Field { return Input("number", name, label).Half() }

// Moment returns a field for a date and a time.
func Moment(name, label string) *Field { return Input("datetime-local", name, label+" (UTC)").Half() }

// Choice returns a field that selects one option.
func Choice(name, label string, options ...Option) *Field {
	return &Field{Kind: "select", Name: name, Label: label, Options: options}
}

// PlainOptions returns options that are labelled with their values.
func PlainOptions(values ...string) []Option {
	return collect.Map(values, func(s string) Option { return Option{Value: s, Label: s} })
}

// LabelsField returns a field for names and values.
func LabelsField(name string, labels map[string]string) *Field {
	return Input("pairs", name, "Labels").With(FormatPairs(labels)).Example("region=eu-west").Hint("One name=value on each line.")
}

// With sets the field's values.
func (f *Field) With(values ...string) *Field { f.values = values; return f }

// Hint sets the help below the field.
func (f *Field) Hint(s string) *Field { f.Help = s; return f }

// Example sets the text that an empty field shows.
func (f *Field) Example(s string) *Field { f.Placeholder = s; return f }

// Required has the browser insist on a value.
func (f *Field) Required() *Field { f.IsRequired = true; return f }

// Half lets another field stand beside this one.
func (f *Field) Half() *Field { f.IsHalf = true; return f }

// AlsoNamed gives another name by which the service's errors may refer to the field.
func (f *Field) AlsoNamed(name string) *Field { f.alias = name; return f }

// WithCount sets a number whose zero means that there is none.
func (f *Field) WithCount(n int64) *Field {
	if n == 0 {
		return f
	}
	return f.With(strconv.FormatInt(n, 10))
}

// WithTime sets a time, unless it is nil.
func (f *Field) WithTime(t *time.Time) *Field {
	if t == nil {
		return f
	}
	return f.With(t.UTC().Format(TimeLayouts[0]))
}

// WithCheck sets whether a box is checked.
func (f *Field) WithCheck(checked bool) *Field {
	if !checked {
		return f
	}
	return f.With("on")
}

// When returns the field, or nil to leave it out of the form.
func (f *Field) When(applies bool) *Field {
	if !applies {
		return nil
	}
	return f
}

// Value returns the field's text.
func (f *Field) Value() string { return strings.Join(f.values, " ") }

// Choices returns the options to draw. A value that is not among them is
// added, so that saving the form cannot drop it.
func (f *Field) Choices() []Option {
	choices := slices.Clone(f.Options)
	for _, value := range f.values {
		if i := slices.IndexFunc(choices, func(o Option) bool { return o.Value == value }); i >= 0 {
			choices[i].Selected = true
		} else if value != "" {
			choices = append(choices, Option{Value: value, Label: value, Selected: true})
		}
	}
	return choices
}

func (f *Field) multiple() bool { return f.Kind == "checks" || f.Kind == "permissions" }

// normal removes the differences that a trip through a browser makes.
func (f *Field) normal(values []string) []string {
	joined := strings.TrimSpace(strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(strings.Join(values, " ")))
	switch {
	case joined == "":
		return nil
	case f.multiple():
		return slices.Compact(slices.Sorted(slices.Values(Words(joined))))
	}
	return []string{joined}
}

func (f *Field) digest(values []string) string {
	sum := sha256.Sum256([]byte(strings.Join(f.normal(values), " ")))
	return base64.RawURLEncoding.EncodeToString(sum[:12])
}

// Check refuses what the readers below could not read, so that they cannot fail.
func (f *Field) Check() error {
	s := f.Value()
	switch {
	case s == "":
	case f.Kind == "number":
		return WholeNumber(s)
	case f.Kind == "datetime-local" && f.Time().IsZero():
		return errors.New("must be a date and a time")
	case f.Kind == "json":
		if err := wire.CheckDepth([]byte(s)); err != nil {
			return err
		}
		if err := json.Unmarshal([]byte(s), new(json.RawMessage)); err != nil {
			return fmt.Errorf("is not JSON: %w", err)
		}
	case f.Validate != nil:
		return f.Validate(s)
	case f.Kind == "pairs":
		_, err := ParsePairs(s)
		return err
	}
	return nil
}

// WholeNumber is a Validate function for integers.
func WholeNumber(s string) error {
	if _, err := strconv.ParseInt(s, 10, 64); err != nil {
		return errors.New("must be a whole number")
	}
	return nil
}

// Filled reports whether a field has text, or a box is checked.
func (f *Field) Filled() bool { return f.Value() != "" }

// List returns the field's words. It is never nil, which the service reads as "not given".
func (f *Field) List() []string { return append([]string{}, Words(f.Value())...) }

// Lines returns the field's lines that are not blank.
func (f *Field) Lines() []string { return nonBlankLines(f.Value()) }

// Int64 returns the field's number, or 0.
func (f *Field) Int64() int64 {
	n, _ := strconv.ParseInt(f.Value(), 10, 64)
	return n
}

// Int returns the field's number, or 0.
func (f *Field) Int() int {
	n, _ := strconv.Atoi(f.Value())
	return n
}

// Time returns the field's time, or the zero time.
func (f *Field) Time() time.Time {
	for _, layout := range TimeLayouts {
		if t, err := time.Parse(layout, f.Value()); err == nil {
			return t
		}
	}
	return time.Time{}
}

// JSON returns the field's JSON, or nil.
func (f *Field) JSON() json.RawMessage {
	if f.Value() == "" {
		return nil
	}
	return json.RawMessage(f.Value())
}

// Pairs returns the field's names and values.
func (f *Field) Pairs() map[string]string {
	pairs, _ := ParsePairs(f.Value())
	return pairs
}

// Words splits text at commas and white space.
func Words(s string) []string {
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
