package portal

import (
	"cmp"
	"slices"
	"strings"
	"time"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/internal/collect"
	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/adminkeys/internal/ui"
)

const (
	pageSize   = 50
	dateLayout = "2 Jan 2006"
	// soon is how close an expiry must be for the list to warn of it.
	soon = 7 * ui.Day
)

// ownKeys selects the customer's keys. Admin keys belong to the console.
func ownKeys(all bool, page adminkeys.Page) adminkeys.KeyQuery {
	return adminkeys.KeyQuery{Page: page, IsAdmin: new(false), IncludeRevoked: all, IncludeExpired: all}
}

// key returns the key that the path names. Another customer's key is not
// found, just as one that does not exist.
func (v *visit) key() (adminkeys.Key, error) {
	return v.svc.Keys.Get(v.Ctx, v.Caller, v.R.PathValue("id"))
}

func (v *visit) can(op *gate.Operation) bool { return v.Caller.Can("self:" + op.Permission) }

// offer drops the actions that do not apply, and completes the links of the others.
func (v *visit) offer(actions ...ui.Action) []ui.Action {
	actions = slices.DeleteFunc(actions, func(a ui.Action) bool { return a.Link == "" })
	for i := range actions {
		actions[i].Link = v.Base + actions[i].Link
	}
	return actions
}

func listKeys(v *visit) (*ui.Page, error) {
	all, cursor := v.Param("show") == "all", v.Param("cursor")
	keys, err := v.svc.Keys.List(v.Ctx, v.Caller, ownKeys(all, adminkeys.Page{PerPage: pageSize, Cursor: cursor}))
	if err != nil {
		return nil, err
	}
	resources, err := v.resources()
	if err != nil {
		return nil, err
	}
	create := v.offer(ui.Primary("Create key", "/keys/new").When(v.can(gate.KeysCreate)))
	list := &ui.Card{
		Title: "Your keys",
		Tabs:  []ui.Action{{Label: "Active", Link: v.Base + "/", Current: !all}, {Label: "All", Link: v.Base + "/?show=all", Current: all}},
		Table: ui.TableOf(keys.Data, []string{"Name", "Status", "Access", "Last used", ""}, func(k adminkeys.Key) []ui.Value {
			return []ui.Value{
				v.keyName(k), v.status(k), v.access(k, resources), v.When(k.LastUsedAt).Or("Never"), {Actions: v.keyActions(k)},
			}
		}),
	}
	if list.Table == nil {
		list.Empty = &ui.Empty{Icon: "key", Title: "No active keys", Text: "Create a key, and try it with one line of curl.", Actions: create}
	}
	if cursor != "" || keys.NextCursor != "" {
		list.Pager = &ui.Pager{Summary: ui.Total(keys, "key"), PreviousLabel: "Newest", NextLabel: "Older"}
		if cursor != "" {
			list.Pager.Previous = v.Here("cursor")
		}
		if keys.NextCursor != "" {
			list.Pager.Next = v.Here("cursor", keys.NextCursor)
		}
	}
	p := &ui.Page{Title: "API keys", Lead: "A key lets your code call the API as you. Keep it as secret as a password.", Actions: create, Main: []*ui.Card{list}}
	return p, v.addAllowance(p)
}

func (v *visit) keyName(k adminkeys.Key) ui.Value {
	return ui.Value{Text: k.Name, Link: v.Base + "/keys/" + k.ID, Note: start(k), MonoNote: true}
}

// start returns the part of a key that is safe to show. An imported key may have none.
func start(k adminkeys.Key) string {
	if k.Prefix == "" {
		return ""
	}
	return k.Prefix + "…"
}

func date(t *time.Time) ui.Value {
	if t == nil {
		return ui.Value{}
	}
	return ui.Value{Text: t.UTC().Format(dateLayout), Tooltip: t.UTC().Format(ui.ExactLayout)}
}

func (v *visit) status(k adminkeys.Key) ui.Value {
	switch {
	case k.Status != adminkeys.StatusActive && k.ReplacedBy != "":
		return ui.Value{Text: "Replaced", Tone: ui.Neutral}
	case k.Status != adminkeys.StatusActive:
		return ui.Value{Text: ui.Capital(string(k.Status)), Tone: ui.Neutral}
	case k.ExpiresAt != nil && (k.ReplacedBy != "" || k.ExpiresAt.Sub(v.Now) <= soon):
		return ui.Value{Text: "Ends " + v.When(k.ExpiresAt).Text, Tone: ui.Warn}
	case v.permissionNotices(k) != nil:
		return ui.Value{Text: "Lacks access", Tone: ui.Warn}
	}
	return ui.Badge(k.Status)
}

// access sums up what a key may do, and where.
func (v *visit) access(k adminkeys.Key, resources []Choice) ui.Value {
	all := strings.Join(v.permissionLabels(k), ", ")
	return ui.Value{Text: all, Tooltip: all}.Or(v.noPermissions()).Noting(v.resourceSummary(k, resources))
}

// noPermissions is the word for the access of a key without scopes.
func (v *visit) noPermissions() string {
	if len(v.Permissions) > 0 {
		return "None"
	}
	return "Basic"
}

func (v *visit) permissionLabels(k adminkeys.Key) []string {
	if slices.Contains(k.Scopes, ui.Everything) {
		return []string{"Full access"}
	}
	return labels(k.Scopes, v.Permissions)
}

// labels returns the customer's words for values.
func labels(values []string, choices []Choice) []string {
	return collect.Map(values, func(value string) string {
		if i := slices.IndexFunc(choices, func(c Choice) bool { return c.Value == value }); i >= 0 {
			return cmp.Or(choices[i].Label, value)
		}
		return value
	})
}

func (v *visit) keyActions(k adminkeys.Key) []ui.Action {
	if k.Status != adminkeys.StatusActive {
		return nil
	}
	path := "/keys/" + k.ID
	return v.offer(
		ui.Dialog("Rename", path+"/rename").When(v.can(gate.KeysRename)),
		ui.Dialog("Roll", path+"/roll").When(v.can(gate.KeysRotate) && k.ReplacedBy == ""),
		ui.Danger("Revoke", path+"/revoke").When(v.can(gate.KeysRevoke)),
	)
}

func showKey(v *visit) (*ui.Page, error) {
	k, err := v.key()
	if err != nil {
		return nil, err
	}
	usage, err := v.svc.Keys.Usage(v.Ctx, v.Caller, k.ID, v.Period())
	if err != nil {
		return nil, err
	}
	if k, err = v.key(); err != nil { // reading usage has brought its last use up to date
		return nil, err
	}
	resources, err := v.resources()
	facts := append([]ui.Fact{{Label: "Key", Value: ui.Mono(start(k))}}, v.settings(k, resources)...)
	facts = append(facts,
		ui.Fact{Label: "Last used", Value: v.When(k.LastUsedAt).Or("Never").Noting(k.LastUsedIP)},
		ui.Fact{Label: "Created", Value: date(&k.CreatedAt)},
	)
	return &ui.Page{
		Title: k.Name, Badge: v.status(k), Actions: v.keyActions(k), Notices: v.keyNotices(k),
		Main: []*ui.Card{v.usageCard(usage)}, Side: []*ui.Card{{Title: "Details", Facts: facts}},
	}, err
}

// settings lists what limits a key, including what only an operator can set.
func (v *visit) settings(k adminkeys.Key, resources []Choice) []ui.Fact {
	facts := []ui.Fact{{Label: "Permissions", Value: ui.Chips(v.permissionLabels(k)).Or(v.noPermissions())}}
	facts = append(facts, v.resourceFacts(k, resources)...)
	if len(k.AllowedCIDRs) > 0 {
		facts = append(facts, ui.Fact{Label: "Works from", Value: ui.Chips(k.AllowedCIDRs)})
	}
	if len(k.RateLimits) > 0 {
		facts = append(facts, ui.Fact{Label: "Limit on this key", Value: ui.Chips(collect.Map(k.RateLimits, rateInWords))})
	}
	if k.Credits != nil {
		facts = append(facts, ui.Fact{Label: "Credits on this key", Value: ui.Text(ui.Grouped(k.Credits.Balance) + " left")})
	}
	if k.RevokedAt == nil {
		facts = append(facts, ui.Fact{Label: "Expires", Value: date(k.ExpiresAt).Or("Never")})
	}
	return facts
}

func rateInWords(r adminkeys.RateLimit) string {
	window := ui.Plural(r.WindowSeconds, "second")
	for _, unit := range []struct {
		name    string
		seconds int64
	}{{"minute", 60}, {"hour", 3600}, {"day", 86400}} {
		if r.WindowSeconds%unit.seconds == 0 {
			window = ui.Plural(r.WindowSeconds/unit.seconds, unit.name)
		}
	}
	return ui.Plural(r.Limit, "request") + " in " + window
}

func (v *visit) keyNotices(k adminkeys.Key) []ui.Notice {
	switch {
	case k.RevokedAt != nil:
		return []ui.Notice{{Tone: ui.Neutral, Title: "This key stopped working " + v.When(k.RevokedAt).Text, Text: "Requests that use it are refused."}}
	case k.Status == adminkeys.StatusExpired:
		return []ui.Notice{{Tone: ui.Neutral, Title: "This key stopped working " + v.When(k.ExpiresAt).Text, Text: "Requests that use it are refused."}}
	case k.ReplacedBy != "":
		return []ui.Notice{{Tone: ui.Warn, Title: "This key has been rolled", Text: "It stops working " + v.When(k.ExpiresAt).Text + ". Move your code to the new key before then."}}
	case len(k.Locks) > 0:
		return []ui.Notice{{Tone: ui.Warn, Title: "This key is locked for some addresses", Text: "They sent it with a wrong secret several times. The lock ends by itself."}}
	}
	return v.permissionNotices(k)
}

// lostScopes returns the permissions of a key that the customer does not hold.
func (v *visit) lostScopes(k adminkeys.Key) []string {
	return slices.DeleteFunc(slices.Clone(k.Scopes), func(scope string) bool {
		return !slices.ContainsFunc(v.Permissions, func(c Choice) bool { return c.Value == scope }) || v.Caller.Can(scope)
	})
}

// permissionNotices is the service's warnings about a key's scopes, in a customer's words.
func (v *visit) permissionNotices(k adminkeys.Key) []ui.Notice {
	lost := v.lostScopes(k)
	switch {
	case len(lost) > 0:
		return []ui.Notice{{
			Tone: ui.Warn, Title: "Your account does not include: " + strings.Join(labels(lost, v.Permissions), ", "),
			Text: "Requests that need this are refused, even with this key.",
		}}
	case len(v.Permissions) == 0: // where nothing is on offer, no key needs a permission
	case len(k.Scopes) == 0 || slices.Contains(k.Scopes, ui.Everything) && !slices.ContainsFunc(v.passage.HostPermissions, v.Caller.Can):
		return []ui.Notice{{Tone: ui.Warn, Title: "This key has no permissions", Text: "Every request that needs one is refused."}}
	}
	return nil
}
