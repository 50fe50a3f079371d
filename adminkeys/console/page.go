package console

import (
	"maps"
	"slices"

	"github.com/keyward/keyward/adminkeys"
)

// This file holds the parts that pages are put together from. Each has a
// template of its name, and none carries markup, so users' text stays text.

// A page is a heading over cards, a form, a secret or a problem.
type page struct {
	Title, Lead string
	Badge       value
	// Section is the path of the navigation entry that the page belongs to,
	// where its own path is not below that.
	Section string
	Crumbs  []action
	Actions []action
	Tabs    []action
	Notices []notice
	Stats   []stat

	Main, Side []*card
	Form       *form
	Secret     *secret
	SignIn     *signInForm
	Problem    *problem
}

// An action is a link that is drawn as a button or a tab.
type action struct {
	Label, Link, Icon string
	Style             string // primary, danger or neither
	// Dialog opens the linked form over the page, where scripts run.
	Dialog  bool
	Current bool
}

func primary(label, link string) action {
	return action{Label: label, Link: link, Icon: "plus", Style: "primary"}
}

func secondary(label, link string) action { return action{Label: label, Link: link} }
func dialog(label, link string) action    { return action{Label: label, Link: link, Dialog: true} }

func danger(label, link string) action {
	return action{Label: label, Link: link, Style: "danger", Dialog: true}
}

// when returns the action, or one that is never offered.
func (a action) when(applies bool) action {
	if !applies {
		return action{}
	}
	return a
}

// A card shows whichever of its parts are set.
type card struct {
	Title, Hint string
	Actions     []action
	Tabs        []action

	Filters *filters
	Notices []notice
	Chart   *chart
	Table   *table
	Matrix  *matrix
	Facts   []fact
	Alerts  []alert
	Shares  []share
	Code    string
	Empty   *empty
	Pager   *pager
}

// A tone is the colour of a state. Its text always says the same.
type tone string

const (
	good    tone = "good"
	info    tone = "info"
	warn    tone = "warn"
	bad     tone = "bad"
	neutral tone = "neutral"
)

type notice struct {
	Tone        tone
	Title, Text string
}

type stat struct{ Label, Figure, Note string }

type fact struct {
	Label string
	Value value
}

// An empty says why a card has nothing to show, and what to do next.
type empty struct {
	Icon, Title, Text string
	Actions           []action
}

// A table's first two columns, and any column without a title, are all that a phone shows.
type table struct {
	Columns []string
	Rows    [][]value
}

func tableOf[T any](records []T, columns []string, row func(T) []value) *table {
	if len(records) == 0 {
		return nil
	}
	return &table{columns, mapped(records, row)}
}

// A secret is shown once, in the answer to the form that made it.
type secret struct {
	Label, Text string
	Facts       []fact
	Usage       string // how to use it, without the secret itself
	Next        string
}

func (v *visit) reveal(title, label string, s adminkeys.Secret, next string, facts ...fact) *page {
	return &page{Title: title, Secret: &secret{Label: label, Text: s.Reveal(), Facts: facts, Next: v.base + next}}
}

func mapped[A, B any](from []A, convert func(A) B) []B {
	to := make([]B, len(from))
	for i, a := range from {
		to[i] = convert(a)
	}
	return to
}

func sortedKeys[V any](m map[string]V) []string { return slices.Sorted(maps.Keys(m)) }

// second returns the error of a call whose result is not needed.
func second[T any](_ T, err error) error { return err }
