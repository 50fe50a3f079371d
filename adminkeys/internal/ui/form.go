package ui

import (
	"cmp"
	"encoding/json"
	"errors"
	"net/http"
	"net/url"
	"slices"
	"strings"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/internal/collect"
	"github.com/keyward/keyward/internal/keyfmt"
)

const maxFormBytes = 1 << 20

// A Form is built afresh, from the record as it now stands, both to be shown
// and to be submitted.
type Form struct {
	Title, Lead, Button string
	Danger              bool
	// Edit makes the form remember what each field showed, so that only the
	// fields which the operator changed are applied.
	Edit   bool
	Fields []*Field
	// Advanced fields are folded away until one is changed or at fault.
	Advanced []*Field
	Error    string
	// Warning is something to know before the form is sent.
	Warning string

	// Back is the page that the form returns to, and parent its title.
	Back, Parent string
	// Base and Action are set when the form is drawn.
	Base, Action string

	// A form has one of these. submit returns the page to go on to; answer
	// returns a page that only this response can show.
	Submit func() (next string, err error)
	Answer func() (*Page, error)
}

// Then returns a submit that makes one change, goes back, and says that it is done.
func (f *Form) Then(done string, change func() error) *Form {
	f.Submit = func() (string, error) { return WithQuery(f.Back, "done", done), change() }
	return f
}

// AdvancedOpen reports whether the folded fields hold something to see.
func (f *Form) AdvancedOpen() bool {
	return slices.ContainsFunc(f.Advanced, func(fl *Field) bool { return fl.Changed || fl.Error != "" })
}

// Compact reports whether the form is a short question.
func (f *Form) Compact() bool { return !f.Edit && len(f.Fields) < 2 && len(f.Advanced) == 0 }

// All returns every field of the form.
func (f *Form) All() []*Field { return Shown(slices.Concat(f.Fields, f.Advanced)) }

// Shown drops the fields that are not for this caller.
func Shown(fields []*Field) []*Field {
	return slices.DeleteFunc(fields, func(f *Field) bool { return f == nil })
}

// Field returns a field by name. One that the form lacks is empty and unchanged.
func (f *Form) Field(name string) *Field {
	for _, fl := range f.All() {
		if fl.Name == name {
			return fl
		}
	}
	return &Field{}
}

// ShowForm answers with a form that has not been filled in yet.
func (v *Visit) ShowForm(f *Form) {
	f.remember()
	v.renderForm(http.StatusOK, f)
}

func (v *Visit) renderForm(status int, f *Form) {
	f.Fields, f.Advanced = Shown(f.Fields), Shown(f.Advanced)
	f.Base, f.Action = v.Base, v.Base+JoinQuery(v.Path, v.Query)
	v.Render(status, &Page{Title: f.Title, Form: f})
}

func (f *Form) remember() {
	for _, fl := range f.All() {
		if f.Edit {
			fl.Was = fl.digest(fl.values)
		}
	}
}

// ParseForm reads the posted values into R.PostForm.
func (v *Visit) ParseForm() error {
	err := v.R.ParseForm()
	if _, ok := errors.AsType[*http.MaxBytesError](err); ok {
		return &adminkeys.Error{Code: adminkeys.ErrTooLarge, Message: "a form is at most 1 MiB"}
	} else if err != nil {
		return &adminkeys.Error{Code: adminkeys.ErrInvalid, Message: "the form is malformed, or has more than 10,000 values"}
	}
	return nil
}

// SubmitForm reads what was posted into the form that build returns, and acts on
// it. If that is refused, it shows the form again with the reason.
func (v *Visit) SubmitForm(build func() (*Form, error)) error {
	if err := v.ParseForm(); err != nil {
		return err
	}
	f, err := build()
	if err != nil {
		return err
	}
	f.remember()
	if err = f.take(v.R.PostForm); err == nil {
		err = v.run(f)
	}
	// With nothing to correct there is no point in the form, whose address may hold a pasted key.
	if err == nil || errors.Is(err, adminkeys.ErrNotFound) && len(f.All()) == 0 {
		return err
	}
	e := v.Refusal(err)
	f.blame(e)
	f.mask()
	v.renderForm(e.Code.HTTPStatus(), f)
	return nil
}

// mask keeps a form that is shown again from repeating a pasted key or token.
func (f *Form) mask() {
	f.Error = keyfmt.Mask(f.Error)
	for _, fl := range f.All() {
		if fl.Error = keyfmt.Mask(fl.Error); fl.Changed {
			fl.values = collect.Map(fl.values, keyfmt.Mask)
		}
	}
}

func (v *Visit) run(f *Form) error {
	if f.Answer != nil {
		v.Caller = v.Caller.WithExchange(f.body(), http.StatusOK)
		p, err := f.Answer()
		if err == nil {
			p.Section = f.Back
			v.Render(http.StatusOK, p)
		}
		return err
	}
	v.Caller = v.Caller.WithExchange(f.body(), http.StatusSeeOther)
	next, err := f.Submit()
	if err == nil {
		v.Redirect(next)
	}
	return err
}

// take puts what was posted into the fields, and returns the first fault.
//
// In an edit, a field that the operator left alone keeps the record's present
// value, and one that somebody else changed as well is a conflict.
func (f *Form) take(posted url.Values) (first error) {
	for _, fl := range f.All() {
		values, was := fl.normal(posted[fl.Name]), posted.Get("was."+fl.Name)
		if f.Edit && (was == "" || was == fl.digest(values)) {
			continue
		}
		present := fl.normal(fl.values)
		fl.values, fl.Changed = values, !slices.Equal(values, present)
		code := adminkeys.ErrInvalid
		if err := fl.Check(); err != nil {
			fl.Error = Sentence(err.Error())
		}
		if f.Edit && fl.Changed && was != fl.Was && !fl.Volatile {
			code = adminkeys.ErrConflict
			fl.Error = "Somebody changed this while you were editing, to: " +
				cmp.Or(Clip(strings.Join(present, ", "), 200), "nothing") + ". Save again to replace that."
		}
		if fl.Error != "" && first == nil {
			first = &adminkeys.Error{Code: code, Field: fl.Name, Message: fl.Error}
		}
	}
	return first
}

// blame shows an error above the form, and beside the field that it names.
func (f *Form) blame(e *adminkeys.Error) {
	f.Error = Sentence(e.Message)
	for _, fl := range f.All() {
		if e.Field != "" && (e.Field == fl.Name || e.Field == fl.alias || strings.HasPrefix(e.Field, fl.Name+".")) {
			fl.Error = Sentence(strings.TrimPrefix(e.Message, e.Field+": "))
			f.Error = fl.Label + ": " + fl.Error
			return
		}
	}
}

// body is the form as the audit log keeps it. JSON stays JSON, so that the
// service can redact it by field name.
func (f *Form) body() []byte {
	entries := map[string]any{}
	for _, fl := range f.All() {
		switch {
		case !fl.Changed && (f.Edit || fl.Value() == ""):
		case fl.Kind == "json":
			entries[fl.Name] = fl.JSON()
		case fl.Kind == "pairs":
			entries[fl.Name] = fl.Pairs()
		case fl.multiple():
			entries[fl.Name] = fl.List()
		default:
			entries[fl.Name] = fl.Value()
		}
	}
	if len(entries) == 0 {
		return nil
	}
	body, _ := json.Marshal(entries)
	return body
}

// IfChanged returns a field's new value for an update, or nil to leave it as it is.
func IfChanged[T any](f *Field, read func(*Field) T) *T {
	if !f.Changed {
		return nil
	}
	return new(read(f))
}

// IfSet returns a field's value, or nil if it was left empty.
func IfSet[T any](f *Field, read func(*Field) T) *T {
	if f.Value() == "" {
		return nil
	}
	return new(read(f))
}

// Text returns the text of a field.
func (f *Form) Text(name string) string { return f.Field(name).Value() }

// ChangedText is [IfChanged] for text.
func (f *Form) ChangedText(name string) *string { return IfChanged(f.Field(name), (*Field).Value) }

// ChangedInt is [IfChanged] for a number.
func (f *Form) ChangedInt(name string) *int { return IfChanged(f.Field(name), (*Field).Int) }

// ChangedList is [IfChanged] for a list of words.
func (f *Form) ChangedList(name string) *[]string {
	return IfChanged(f.Field(name), (*Field).List)
}

// ChangedPairs is [IfChanged] for names and values.
func (f *Form) ChangedPairs(name string) *map[string]string {
	return IfChanged(f.Field(name), (*Field).Pairs)
}

// ChangedObject returns a JSON object for an update: nil to leave it, and {} for an emptied field.
func (f *Form) ChangedObject(name string) json.RawMessage {
	if fl := f.Field(name); fl.Changed {
		return json.RawMessage(cmp.Or(fl.Value(), "{}"))
	}
	return nil
}
