package console

import (
	"cmp"
	"encoding/json"
	"errors"
	"net/http"
	"net/url"
	"slices"
	"strings"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/internal/keyfmt"
)

const maxFormBytes = 1 << 20

// A form is built afresh, from the record as it now stands, both to be shown
// and to be submitted.
type form struct {
	Title, Lead, Button string
	Danger              bool
	// Edit makes the form remember what each field showed, so that only the
	// fields which the operator changed are applied.
	Edit   bool
	Fields []*field
	// Advanced fields are folded away until one is changed or at fault.
	Advanced []*field
	Error    string

	// Back is the page that the form returns to, and parent its title.
	Back, parent string
	Action       string

	// A form has one of these. submit returns the page to go on to; answer
	// returns a page that only this response can show.
	submit func() (next string, err error)
	answer func() (*page, error)
}

// then returns a submit that makes one change, goes back, and says that it is done.
func (f *form) then(done string, change func() error) *form {
	f.submit = func() (string, error) { return withQuery(f.Back, "done", done), change() }
	return f
}

// AdvancedOpen reports whether the folded fields hold something to see.
func (f *form) AdvancedOpen() bool {
	return slices.ContainsFunc(f.Advanced, func(fl *field) bool { return fl.changed || fl.Error != "" })
}

// Compact reports whether the form is a short question.
func (f *form) Compact() bool { return !f.Edit && len(f.Fields) < 2 && len(f.Advanced) == 0 }

func (f *form) fields() []*field { return shown(slices.Concat(f.Fields, f.Advanced)) }

// shown drops the fields that are not for this caller.
func shown(fields []*field) []*field {
	return slices.DeleteFunc(fields, func(f *field) bool { return f == nil })
}

// field returns a field by name. One that the form lacks is empty and unchanged.
func (f *form) field(name string) *field {
	for _, fl := range f.fields() {
		if fl.Name == name {
			return fl
		}
	}
	return &field{}
}

func (v *visit) showForm(op *gate.Operation, build func(*visit) (*form, error)) error {
	// Nobody should fill in a form only to be refused.
	_, trail, err := v.Admit(v.ctx, v.caller, adminkeys.Policy{Any: v.permissions(op, v.principalID()), Charge: adminkeys.ChargeNothing})
	if err != nil {
		return err
	}
	defer func() { trail.End(*v.status, nil) }()
	f, err := build(v)
	if err != nil {
		return err
	}
	f.remember()
	v.renderForm(http.StatusOK, f)
	return nil
}

func (f *form) remember() {
	for _, fl := range f.fields() {
		if f.Edit {
			fl.Was = fl.digest(fl.values)
		}
	}
}

func (v *visit) renderForm(status int, f *form) {
	p := &page{Title: f.Title, Form: f}
	p.Section, _, _ = strings.Cut(f.Back, "?")
	if f.parent != "" {
		p.Crumbs = v.offer(secondary(f.parent, f.Back))
	}
	f.Fields, f.Advanced = shown(f.Fields), shown(f.Advanced)
	f.Action, f.Back = v.base+joinQuery(v.path, v.query), cmp.Or(v.link(f.Back), v.base+"/")
	v.render(status, p)
}

func (v *visit) parseForm() error {
	err := v.r.ParseForm()
	if _, ok := errors.AsType[*http.MaxBytesError](err); ok {
		return &adminkeys.Error{Code: adminkeys.ErrTooLarge, Message: "a form is at most 1 MiB"}
	} else if err != nil {
		return &adminkeys.Error{Code: adminkeys.ErrInvalid, Message: "the form is malformed, or has more than 10,000 values"}
	}
	return nil
}

func (v *visit) submitForm(build func(*visit) (*form, error)) error {
	if err := v.parseForm(); err != nil {
		return err
	}
	f, err := build(v)
	if err != nil {
		return err
	}
	f.remember()
	if err = f.take(v.r.PostForm); err == nil {
		err = v.run(f)
	}
	// With nothing to correct there is no point in the form, whose address may hold a pasted key.
	if err == nil || errors.Is(err, adminkeys.ErrNotFound) && len(f.fields()) == 0 {
		return err
	}
	e := v.refusal(err)
	f.blame(e)
	f.mask()
	v.renderForm(e.Code.HTTPStatus(), f)
	return nil
}

// mask keeps a form that is shown again from repeating a pasted key or token.
func (f *form) mask() {
	f.Error = keyfmt.Mask(f.Error)
	for _, fl := range f.fields() {
		if fl.Error = keyfmt.Mask(fl.Error); fl.changed {
			fl.values = mapped(fl.values, keyfmt.Mask)
		}
	}
}

func (v *visit) run(f *form) error {
	if f.answer != nil {
		v.caller = v.caller.WithExchange(f.body(), http.StatusOK)
		p, err := f.answer()
		if err == nil {
			p.Section = f.Back
			v.render(http.StatusOK, p)
		}
		return err
	}
	v.caller = v.caller.WithExchange(f.body(), http.StatusSeeOther)
	next, err := f.submit()
	if err == nil {
		v.redirect(next)
	}
	return err
}

// take puts what was posted into the fields, and returns the first fault.
//
// In an edit, a field that the operator left alone keeps the record's present
// value, and one that somebody else changed as well is a conflict.
func (f *form) take(posted url.Values) (first error) {
	for _, fl := range f.fields() {
		values, was := fl.normal(posted[fl.Name]), posted.Get("was."+fl.Name)
		if f.Edit && (was == "" || was == fl.digest(values)) {
			continue
		}
		present := fl.normal(fl.values)
		fl.values, fl.changed = values, !slices.Equal(values, present)
		code := adminkeys.ErrInvalid
		if err := fl.check(); err != nil {
			fl.Error = sentence(err.Error())
		}
		if f.Edit && fl.changed && was != fl.Was && !fl.volatile {
			code = adminkeys.ErrConflict
			fl.Error = "Somebody changed this while you were editing, to: " +
				cmp.Or(clip(strings.Join(present, ", "), 200), "nothing") + ". Save again to replace that."
		}
		if fl.Error != "" && first == nil {
			first = &adminkeys.Error{Code: code, Field: fl.Name, Message: fl.Error}
		}
	}
	return first
}

// blame shows an error above the form, and beside the field that it names.
func (f *form) blame(e *adminkeys.Error) {
	f.Error = sentence(e.Message)
	for _, fl := range f.fields() {
		if e.Field != "" && (e.Field == fl.Name || e.Field == fl.alias || strings.HasPrefix(e.Field, fl.Name+".")) {
			fl.Error = sentence(strings.TrimPrefix(e.Message, e.Field+": "))
			f.Error = fl.Label + ": " + fl.Error
			return
		}
	}
}

// body is the form as the audit log keeps it. JSON stays JSON, so that the
// service can redact it by field name.
func (f *form) body() []byte {
	entries := map[string]any{}
	for _, fl := range f.fields() {
		switch {
		case !fl.changed && (f.Edit || fl.Value() == ""):
		case fl.Kind == "json":
			entries[fl.Name] = fl.json()
		case fl.Kind == "pairs":
			entries[fl.Name] = fl.pairs()
		case fl.multiple():
			entries[fl.Name] = fl.list()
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

// ifChanged returns a field's new value for an update, or nil to leave it as it is.
func ifChanged[T any](f *field, read func(*field) T) *T {
	if !f.changed {
		return nil
	}
	return new(read(f))
}

// ifSet returns a field's value, or nil if it was left empty.
func ifSet[T any](f *field, read func(*field) T) *T {
	if f.Value() == "" {
		return nil
	}
	return new(read(f))
}

func (f *form) text(name string) string         { return f.field(name).Value() }
func (f *form) changedText(name string) *string { return ifChanged(f.field(name), (*field).Value) }
func (f *form) changedInt(name string) *int     { return ifChanged(f.field(name), (*field).int) }

func (f *form) changedList(name string) *[]string {
	return ifChanged(f.field(name), (*field).list)
}

func (f *form) changedPairs(name string) *map[string]string {
	return ifChanged(f.field(name), (*field).pairs)
}

// changedObject returns a JSON object for an update: nil to leave it, and {} for an emptied field.
func (f *form) changedObject(name string) json.RawMessage {
	if fl := f.field(name); fl.changed {
		return json.RawMessage(cmp.Or(fl.Value(), "{}"))
	}
	return nil
}
