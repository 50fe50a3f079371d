// Package ui holds the parts that Keyward's web pages are made of: the
// templates, stylesheet and script, and what every page does with a request.
//
// A handler opens a [Visit] with [Site.Open], describes a [Page] in plain Go
// values, and passes it to [Visit.Render]. Each part has a template of the same
// name. No part carries markup, so users' text always stays text.
package ui

import (
	"maps"
	"slices"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/internal/collect"
	"github.com/keyward/keyward/rbac"
)

// A Page is a heading over cards, a form, a secret or a problem.
type Page struct {
	Title, Lead string
	Badge       Value
	// Section is the path of the navigation entry that the page belongs to,
	// where its own path is not below that.
	Section string
	Crumbs  []Action
	Actions []Action
	Tabs    []Action
	Notices []Notice
	Meter   *Meter
	Stats   []Stat

	Main, Side []*Card
	Form       *Form
	Secret     *Secret
	SignIn     *SignInForm
	Problem    *Problem
	Prompt     *Prompt
}

// An Action is a link that is drawn as a button or a tab.
type Action struct {
	Label, Link, Icon string
	Style             string // primary, danger or neither
	// Dialog opens the linked form over the page, where scripts run.
	Dialog  bool
	Current bool
}

// Primary returns the main action of a page, which makes something.
func Primary(label, link string) Action {
	return Action{Label: label, Link: link, Icon: "plus", Style: "primary"}
}

// Secondary returns an ordinary action.
func Secondary(label, link string) Action { return Action{Label: label, Link: link} }

// Dialog returns an action whose form opens over the page.
func Dialog(label, link string) Action { return Action{Label: label, Link: link, Dialog: true} }

// Danger returns a dialog that takes something away.
func Danger(label, link string) Action {
	return Action{Label: label, Link: link, Style: "danger", Dialog: true}
}

// When returns the action, or one that is never offered.
func (a Action) When(applies bool) Action {
	if !applies {
		return Action{}
	}
	return a
}

// A Card shows whichever of its parts are set.
type Card struct {
	Title, Hint string
	Actions     []Action
	Tabs        []Action

	Filters *Filters
	Notices []Notice
	Chart   *Chart
	Table   *Table
	Matrix  *Matrix
	Facts   []Fact
	Alerts  []Alert
	Shares  []Share
	Code    string
	Empty   *Empty
	Pager   *Pager
}

// A Tone is the colour of a state. Its text always says the same.
type Tone string

// The tones.
const (
	Good    Tone = "good"
	Info    Tone = "info"
	Warn    Tone = "warn"
	Bad     Tone = "bad"
	Neutral Tone = "neutral"
)

// A Notice is a banner above a page's or a card's content.
type Notice struct {
	Tone        Tone
	Title, Text string
	Actions     []Action
}

// A Stat is one large figure. Link, if set, leads to what it counts.
type Stat struct{ Label, Figure, Note, Link string }

// A Meter shows how much of something is left.
type Meter struct {
	Title, Badge string
	// Figure is the amount that is left, and Of says of what.
	Figure, Of string
	Percent    float32 // used
	Tone       Tone
	Used, Note string // below the bar, on the left and on the right
	Actions    []Action
}

// A Prompt is a page that says one thing and offers at most one way on.
type Prompt struct {
	Icon, Text string
	// Button leads to Link, or posts Token to it if there is one.
	Button, Link string
	Token        string
}

// A Fact is a labelled value.
type Fact struct {
	Label string
	Value Value
}

// An Empty says why a card has nothing to show, and what to do next.
type Empty struct {
	Icon, Title, Text string
	Actions           []Action
}

// A Table lists records. A column without a title holds actions. On a phone, the
// console puts the columns after the second below those two, and the portal leaves them out.
type Table struct {
	Columns []string
	Rows    [][]Value
}

// TableOf returns a table with a row for each record, or nil if there are none.
func TableOf[T any](records []T, columns []string, row func(T) []Value) *Table {
	if len(records) == 0 {
		return nil
	}
	return &Table{columns, collect.Map(records, row)}
}

// A Secret is shown once, in the answer to the form that made it.
type Secret struct {
	Label, Text string
	Facts       []Fact
	Usage       string // how to use it, without the secret itself
	// Example is a command that tries the secret.
	Example string
	Next    string
}

// Reveal returns a page that shows a secret once, and then leads to the path next.
func (v *Visit) Reveal(title, label string, s adminkeys.Secret, next string, facts ...Fact) *Page {
	return &Page{Title: title, Secret: &Secret{Label: label, Text: s.Reveal(), Facts: facts, Next: v.Base + next}}
}

// SortedKeys returns a map's keys in order.
func SortedKeys[V any](m map[string]V) []string { return slices.Sorted(maps.Keys(m)) }

// A Share is one line of a ranking, with a bar that is Percent of the longest.
type Share struct {
	Name    Value
	Count   string
	Percent float32
}

// An Alert is something that needs attention, with a link to all of it.
type Alert struct {
	Tone                    Tone
	Icon, Title, Text, Link string
}

// Filters is a form that reloads its page with a new query.
type Filters struct {
	Fields, Advanced []*Field
	AdvancedOpen     bool
	Button, Clear    string
	// AdvancedLabel says what the folded fields filter by.
	AdvancedLabel string
}

// A Pager leads through the pages of a list.
type Pager struct{ Summary, Previous, PreviousLabel, Next, NextLabel string }

// A Problem explains an error.
type Problem struct {
	Status                     int
	Message, Advice, RequestID string
}

// A Matrix has a column for each role, and a row for each permission.
type Matrix struct {
	Roles []Value
	Rows  []rbac.MatrixRow
}

// A SignInForm offers single sign-on providers, and asks for an admin key if it has an Action.
type SignInForm struct {
	Action, Error string
	Providers     []Action
}
