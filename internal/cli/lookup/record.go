package lookup

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/keyward/keyward/internal/cli/ui"
)

// A Record holds the fields by which a record of any list is found, and told from others.
type Record struct {
	ID         string `json:"id"`
	LineageID  string `json:"lineage_id"`
	Name       string `json:"name"`
	Prefix     string `json:"prefix"`
	Email      string `json:"email"`
	ExternalID string `json:"external_id"`
	OwnerName  string `json:"principal_name"`
	OwnerID    string `json:"principal_id"`
	TenantID   string `json:"tenant_id"`
	Status     string `json:"status"`
	Mail       struct {
		Email string `json:"email"`
	} `json:"mail"`

	list List
}

var nouns = map[List]string{
	Keys: "key", Admins: "admin", Users: "user", Agents: "agent", Tokens: "token", Invites: "invite", Devices: "device", Tenants: "tenant",
}

func (r Record) email() string { return cmp.Or(r.Email, r.Mail.Email) }
func (r Record) working() bool { return r.Status == "active" }

func (r Record) isCalled(text string) bool {
	return slices.Contains([]string{r.ID, r.Name, r.Prefix, r.ExternalID}, text) || r.email() == strings.ToLower(text)
}

// posesAs reports whether text is an email address that the record has only as
// its name. People who join by an invite choose their own names.
func (r Record) posesAs(text string) bool {
	return strings.Contains(text, "@") && r.email() != strings.ToLower(text) && r.ExternalID != text
}

// details returns what tells records apart, in the order of detailHeadings.
func (r Record) details() []string {
	return []string{r.Name, r.Prefix, r.email(), r.ExternalID, cmp.Or(r.OwnerName, r.OwnerID), r.TenantID, r.Status}
}

var detailHeadings = []string{"name", "prefix", "email", "external id", "owner", "tenant", "status"}

// String describes the record on one line.
func (r Record) String() string {
	var parts []string
	for i, detail := range r.details() {
		if detail != "" {
			parts = append(parts, detailHeadings[i]+" "+detail)
		}
	}
	return fmt.Sprintf("the %s %s (%s)", nouns[r.list], r.ID, strings.Join(parts, ", "))
}

// candidates returns a table of the matches, without the columns that none of them fills.
func candidates(kind *Kind, matches []Record) string {
	shown := matches[:min(len(matches), maxCandidates)]
	rows := [][]string{{"ID", "KIND"}}
	for _, r := range shown {
		rows = append(rows, []string{kind.idOf(r), nouns[r.list]})
	}
	for column, heading := range detailHeadings {
		if !slices.ContainsFunc(shown, func(r Record) bool { return r.details()[column] != "" }) {
			continue
		}
		rows[0] = append(rows[0], strings.ToUpper(heading))
		for i, r := range shown {
			rows[i+1] = append(rows[i+1], r.details()[column])
		}
	}
	var table strings.Builder
	_ = ui.Table(&table, rows) // a Builder does not fail
	if more := len(matches) - len(shown); more > 0 {
		fmt.Fprintf(&table, "and %d more", more)
	}
	return strings.TrimSuffix(table.String(), "\n")
}
