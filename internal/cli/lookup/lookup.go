// Package lookup turns what a person types for a record, such as a key's
// prefix or a user's email, into the record's id. It never guesses: the text
// must match exactly one record, in lists that were read to their end.
package lookup

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/urfave/cli/v3"

	"github.com/keyward/keyward/internal/cli/ui"
	"github.com/keyward/keyward/internal/keyfmt"
)

const (
	// PageSize is how many records a [Lister] reads at a time, which is the most that a page can hold.
	PageSize = 500
	// maxPages bounds one search, so that a short name cannot page through a million records.
	maxPages = 20
	// maxCandidates is how many of the matches an error lists.
	maxCandidates = 20
	// nobody is an id that no record has.
	nobody = "00000000-0000-0000-0000-000000000000"
)

// A Query selects records of one list, whatever their status.
type Query struct {
	List       List
	Search     string
	ExternalID string
	TenantID   string
	Cursor     string
}

// A Page is part of a list, with the field names of the REST API.
type Page struct {
	Data       []Record `json:"data"`
	NextCursor string   `json:"next_cursor"`
}

// A Lister reads one page of a list, from a server or a database.
type Lister func(context.Context, Query) (Page, error)

// ErrForbidden matches a Lister's error for a list that the caller may not read.
var ErrForbidden = errors.New("forbidden")

// ByExternalIDFlag returns the flag with which a [Finder] matches people by their external id alone.
func ByExternalIDFlag() cli.Flag {
	return &cli.BoolFlag{Name: "by-external-id", Usage: "the person is given by their external id, even if it is a UUID"}
}

// CheckNoSecret refuses text that holds a key or a token. The label names the argument or flag.
func CheckNoSecret(cmd *cli.Command, label, text string) error {
	if !keyfmt.Contains(text) {
		return nil
	}
	advice := "give only its prefix"
	if parsed, err := keyfmt.Parse(strings.TrimSpace(text)); err == nil {
		advice += ", " + parsed.Display
	}
	return ui.Usagef(cmd, "%s holds a secret, which is never sent in a URL: %s", label, advice)
}

// A Finder looks up the names on one command line.
type Finder struct {
	cmd  *cli.Command
	list Lister
	// tenantID is what -tenant stands for, once it has been looked up.
	tenantID string
}

// New returns a Finder that obeys the command's -tenant and -by-external-id, if it has them.
func New(cmd *cli.Command, list Lister) *Finder { return &Finder{cmd: cmd, list: list} }

// TenantID returns the id of the tenant that -tenant names, or "" without the flag.
func (f *Finder) TenantID(ctx context.Context) (_ string, err error) {
	if f.tenantID == "" {
		f.tenantID, err = f.Find(ctx, Tenant, "-tenant", f.cmd.String("tenant"))
	}
	return f.tenantID, err
}

// Find returns the id of the record that text names, and says on standard
// error which record that is. The label names the argument or flag. With a nil
// kind, the text is the id.
//
// If nothing matches, Find warns and returns an id that no record has, so the
// command ends as it does for any unknown id. No message quotes the text: it
// may be an imported key, which has no format by which to know it.
func (f *Finder) Find(ctx context.Context, kind *Kind, label, text string) (string, error) {
	if err := CheckNoSecret(f.cmd, label, text); err != nil {
		return "", err
	}
	externalOnly := kind.HasExternalIDs() && f.cmd.Bool("by-external-id")
	if kind == nil || text == "" || !externalOnly && cmp.Or(kind.ids, uuids).MatchString(text) {
		return text, nil
	}

	var matches []Record
	var err error
	names := kind.names
	if externalOnly {
		names = "external id"
		matches, err = f.byExternalID(ctx, kind, text)
	} else {
		matches, err = f.byAnyName(ctx, kind, text)
	}
	if kind == Tenant && (errors.Is(err, ErrForbidden) ||
		err == nil && (len(matches) == 0 || slices.ContainsFunc(matches, func(r Record) bool { return r.ID == text }))) {
		return text, nil // people choose the ids of tenants, so any text may be one
	}

	switch {
	case errors.Is(err, ErrForbidden):
		return "", fmt.Errorf("%s: %w\nwithout that list, a name might stand for the wrong %s: give the id", label, err, kind.noun)
	case err != nil:
		return "", fmt.Errorf("%s: %w", label, err)
	case len(matches) == 0:
		ui.Notef(f.cmd, "warning: %s: found no %s with that %s", label, kind.noun, names)
		return nobody, nil
	case slices.ContainsFunc(matches, func(r Record) bool { return kind.idOf(r) != kind.idOf(matches[0]) }):
		return "", fmt.Errorf("%s is ambiguous; give the id of one of these:\n%s", label, candidates(kind, matches))
	case !externalOnly && kind.HasExternalIDs() && matches[0].posesAs(text):
		return "", fmt.Errorf("%s: nobody has that email, but it is this record's name; if you mean this one, give its id:\n%s", label, candidates(kind, matches))
	case matches[0].list == Keys && keyPrefix.MatchString(text) && !slices.ContainsFunc(matches, func(r Record) bool { return r.Prefix == text }):
		return "", fmt.Errorf("%s: no key has that prefix, but it is this key's name; if you mean this one, give its id:\n%s", label, candidates(kind, matches))
	}
	ui.Notef(f.cmd, "Found %s.", matches[0])
	return kind.idOf(matches[0]), nil
}

func (k *Kind) idOf(r Record) string {
	if k.lineage {
		return r.LineageID
	}
	return r.ID
}

// byExternalID can stop at the first match, since an external id is unique in its tenant.
func (f *Finder) byExternalID(ctx context.Context, kind *Kind, text string) ([]Record, error) {
	for _, list := range kind.lists {
		if list == Agents {
			continue
		}
		if matches, err := f.search(ctx, Query{List: list, ExternalID: text}, text); err != nil || len(matches) > 0 {
			return matches, err
		}
	}
	return nil, nil
}

func (f *Finder) byAnyName(ctx context.Context, kind *Kind, text string) (matches []Record, _ error) {
	seen := map[string]bool{}
	for _, list := range kind.lists {
		for _, q := range queriesFor(list, text) {
			found, err := f.search(ctx, q, text)
			if err != nil {
				return nil, err
			}
			for _, r := range found {
				if !seen[r.ID] {
					seen[r.ID], matches = true, append(matches, r)
				}
			}
		}
	}
	if i := slices.IndexFunc(matches, Record.working); kind.workingOnly && i >= 0 {
		// A match by prefix stays, and so does one of another owner. Otherwise anyone could
		// stand in for an expired key by giving their own key its name or its prefix.
		working := matches[i]
		matches = slices.DeleteFunc(matches, func(r Record) bool {
			return !r.working() && r.Prefix != text && r.OwnerID == working.OwnerID && r.TenantID == working.TenantID
		})
	}
	return matches, nil
}

// queriesFor returns queries that between them find every record of a list that text could name.
func queriesFor(list List, text string) []Query {
	switch {
	case list == Users || list == Admins:
		return []Query{{List: list, Search: text}, {List: list, ExternalID: text}}
	case list == Keys && !keyPrefix.MatchString(text):
		return []Query{{List: list, Search: harmlessEnd(text)}}
	case list == Invites && strings.Contains(text, "@"): // a search does not look in an invite's email
		return []Query{{List: list}}
	}
	return []Query{{List: list, Search: text}}
}

// harmlessEnd returns enough of the end of text to search by, and too little
// to give away an imported key that was typed in place of its prefix.
func harmlessEnd(text string) string {
	const shortestKey, longestEnd = 8, 6
	if len(text) < shortestKey {
		return text
	}
	runes := []rune(text)
	return string(runes[len(runes)-min(longestEnd, len(runes)/2):])
}

// search reads a query's pages to their end, and keeps the records that text names exactly.
func (f *Finder) search(ctx context.Context, q Query, text string) (matches []Record, err error) {
	if q.List != Tenants {
		if q.TenantID, err = f.TenantID(ctx); err != nil {
			return nil, err
		}
	}
	for range maxPages {
		page, err := f.list(ctx, q)
		if err != nil {
			return nil, err
		}
		for _, r := range page.Data {
			if r.list = q.List; r.isCalled(text) {
				matches = append(matches, r)
			}
		}
		if q.Cursor = page.NextCursor; q.Cursor == "" {
			return matches, nil
		}
	}
	return nil, errors.New("too many records have similar names to check them all: give the id")
}
