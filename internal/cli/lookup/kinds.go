package lookup

import (
	"regexp"
	"strings"
)

// A List is one of the lists that a [Lister] can read. Its value is its path in the REST API.
type List string

// The lists in which names are looked up.
const (
	Keys    List = "/keys"
	Admins  List = "/admin/admins"
	Users   List = "/admin/users"
	Agents  List = "/agents"
	Tokens  List = "/registration-tokens"
	Invites List = "/invites"
	Devices List = "/devices"
	Tenants List = "/tenants"
)

// A Kind is a kind of record that can be named.
type Kind struct {
	noun string
	// names lists what stands for a record, for help and messages.
	names string
	lists []List
	// ids matches the text that is taken as an id, with no look-up. The default is a UUID.
	ids *regexp.Regexp
	// workingOnly lets the name of a working record win over the same name on its owner's records that have ended.
	workingOnly bool
	// lineage makes the result a key's lineage id.
	lineage bool
}

const (
	uuidPattern = `[0-9a-fA-F]{8}(-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}`
	keyNames    = "id, prefix or name"
	peopleNames = "id, email, name or external id"
)

var uuids = regexp.MustCompile(`^` + uuidPattern + `$`)

// The kinds of record.
var (
	// Key is for commands that read a key's history, where a revoked key is as likely to be meant as a working one.
	Key = &Kind{noun: "key", names: keyNames, lists: []List{Keys}}
	// WorkingKey is for commands that change a key. Without it, one rotation would make a name ambiguous for good.
	WorkingKey = &Kind{noun: "key", names: keyNames, lists: []List{Keys}, workingOnly: true}
	Lineage    = &Kind{noun: "key", names: "lineage id, prefix or name", lists: []List{Keys}, lineage: true}

	Admin     = &Kind{noun: "admin", names: peopleNames, lists: []List{Admins}}
	User      = &Kind{noun: "user", names: peopleNames, lists: []List{Users}}
	Person    = &Kind{noun: "user or admin", names: peopleNames, lists: []List{Users, Admins}}
	Principal = &Kind{noun: "admin, user or agent", names: peopleNames, lists: []List{Users, Admins, Agents}}
	Agent     = &Kind{noun: "agent", names: "id or name", lists: []List{Agents}}

	Token  = &Kind{noun: "token", names: keyNames, lists: []List{Tokens}}
	Invite = &Kind{
		noun: "invite", names: "id, prefix, name, email or fingerprint", lists: []List{Invites}, workingOnly: true,
		ids: regexp.MustCompile(`^(` + uuidPattern + `|[0-9a-fA-F]{64})$`),
	}
	Device = &Kind{noun: "device", names: "id or name", lists: []List{Devices}}

	// Tenant takes text that looks like an id for one, so that a script which gives ids needs no tenant:list.
	Tenant = &Kind{noun: "tenant", names: "id or name", lists: []List{Tenants}, ids: regexp.MustCompile(`^[a-z0-9_.-]+$`)}
)

// Names lists what may be written for a record of this kind, as in "id or name".
func (k *Kind) Names() string { return k.names }

// HasExternalIDs reports whether records of this kind can have an external id.
func (k *Kind) HasExternalIDs() bool { return k != nil && k.names == peopleNames }

// keyPrefix matches the prefix of a key in Keyward's own format.
var keyPrefix = regexp.MustCompile(`_(live|test)_[0-9A-Za-z]{12}$`)

// Resource returns the kind of record that text names among audit events
// about a type of resource, which may be empty. It returns nil for text that
// is best left as it is, such as the name of a role.
func Resource(resourceType, text string) *Kind {
	switch {
	case resourceType == "key", resourceType == "" && keyPrefix.MatchString(text):
		return Key
	case resourceType == "principal", resourceType == "" && strings.Contains(text, "@"):
		return Principal
	}
	return map[string]*Kind{
		"admin": Admin, "user": Person, "agent": Agent, "token": Token, "invite": Invite, "device": Device, "tenant": Tenant,
	}[resourceType]
}
