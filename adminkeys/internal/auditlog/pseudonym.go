package auditlog

import (
	"encoding/json"
	"net/netip"
	"regexp"
	"slices"
	"strings"

	"github.com/keyward/keyward/adminkeys/internal/access"
	"github.com/keyward/keyward/adminkeys/internal/txn"
	"github.com/keyward/keyward/audit"
	"github.com/keyward/keyward/internal/wire"
)

// omitted stands where something personal was.
const omitted = "[omitted]"

var (
	// impersonalTypes are the kinds of resource whose names say nothing of a person.
	impersonalTypes = []string{"role", "tenant", "sink", "job"}
	// personalFields are those in an event's details that name a person, or that
	// hold text which someone typed. The last is the start of details that were too long.
	personalFields = []string{
		"name", "display_name", "principal_name", "email", "external_id", "subject", "subject_id", "subject_owner", "agent_name_prefix",
		"labels", "default_labels", "metadata", "config", "description", "reason", "revoked_reason", "start",
	}

	emailAddress = regexp.MustCompile(`[^\s/"<>]+(@|%40)[^\s/"<>]+`)
	quotedInput  = regexp.MustCompile(`"(\\.|[^"\\])*"`)
	externalID   = regexp.MustCompile(`(?s)(/by-external-id/).+`)
)

// Pseudonymous is a redactor that also takes out of events whatever could name a person.
type Pseudonymous struct{ Secrets txn.Redactor }

// Redact leaves people named by their ids alone, and addresses by their networks.
func (p Pseudonymous) Redact(e *audit.Event) {
	e.RequestBody, e.UserAgent, e.ActorEmail = nil, "", ""
	p.Secrets.Redact(e)
	if e.ActorID != "" { // any other name is that of Keyward or of the host's code
		e.ActorName = ""
	}
	if !slices.Contains(impersonalTypes, e.ResourceType) {
		e.ResourceName, e.Details = "", withoutPeople(e.Details)
	}
	e.IPAddress = networkText(e.IPAddress)
	if strings.Contains(e.RequestPath, "/by-external-id/") {
		e.RequestPath = externalID.ReplaceAllString(e.RequestPath, "${1}"+omitted)
	}
	if strings.Contains(e.ErrorMessage, `"`) {
		e.ErrorMessage = quotedInput.ReplaceAllLiteralString(e.ErrorMessage, omitted)
	}
	for _, text := range [...]*string{&e.ActorName, &e.ResourceID, &e.ResourceName, &e.RequestPath, &e.RequestID, &e.ErrorMessage} {
		*text = withoutEmails(*text)
	}
}

// withoutPeople rewrites a JSON value. A personal field stays, so that an event
// still says that it changed, but its value goes.
func withoutPeople(value json.RawMessage) json.RawMessage {
	if len(value) == 0 {
		return value
	}
	var err error
	switch value[0] {
	case '{':
		var fields map[string]json.RawMessage
		err = json.Unmarshal(value, &fields)
		for name, field := range fields {
			if slices.Contains(personalFields, name) && !slices.Contains([]string{`""`, "{}", "null"}, string(field)) {
				fields[name] = wire.JSON(omitted)
			} else {
				fields[name] = withoutPeople(field)
			}
		}
		value = wire.JSON(fields)
	case '[':
		var items []json.RawMessage
		err = json.Unmarshal(value, &items)
		for i, item := range items {
			items[i] = withoutPeople(item)
		}
		value = wire.JSON(items)
	case '"':
		var text string
		err = json.Unmarshal(value, &text)
		value = wire.JSON(withoutEmails(networkText(text)))
	}
	if err != nil {
		return wire.JSON(omitted)
	}
	return value
}

func withoutEmails(text string) string {
	if !strings.ContainsAny(text, "@%") {
		return text
	}
	return emailAddress.ReplaceAllLiteralString(text, omitted)
}

// networkText widens an address, or a narrow network, to its network. It leaves any other text alone.
func networkText(text string) string {
	if addr, err := netip.ParseAddr(text); err == nil {
		return access.NetworkOf(addr.Unmap()).String()
	}
	if prefix, err := netip.ParsePrefix(text); err == nil {
		if network := access.NetworkOf(prefix.Addr()); network.Bits() < prefix.Bits() {
			return network.String()
		}
	}
	return text
}
