package mail

import (
	"bytes"
	"cmp"
	"encoding/json"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"
	"time"
	"unicode"

	gomail "github.com/wneessen/go-mail"

	"github.com/keyward/keyward/audit"
	"github.com/keyward/keyward/internal/keyfmt"
)

const (
	maxSubject = 150  // characters
	maxValue   = 1000 // characters
	maxListed  = 200  // events spelled out in a digest
)

// message returns the message for one event, or the digest of several.
func (s *Sink) message(events []audit.Event) (*gomail.Msg, error) {
	first, last := &events[0], &events[len(events)-1]
	subject, body := headline(first), describe(first)
	if len(events) > 1 {
		subject, body = fmt.Sprintf("%d audit events", len(events)), digest(events)
	}
	msg := gomail.NewMsg(gomail.WithNoDefaultUserAgent())
	msg.FromMailAddress(s.from)
	if err := msg.To(s.to...); err != nil {
		return nil, err
	}
	msg.Subject(oneLine(s.opts.SubjectPrefix+" "+subject, maxSubject))
	msg.SetGenHeader("Auto-Submitted", "auto-generated")
	if first.ID != "" {
		// A repeat has the same Message-ID, by which mailboxes can drop it.
		domain := s.from.Address[strings.LastIndexByte(s.from.Address, '@'):]
		msg.SetMessageIDWithValue(keyfmt.Fingerprint(first.ID + " " + last.ID)[:32] + domain)
	}
	msg.SetBodyString(gomail.TypeTextPlain, body)
	return msg, nil
}

// headline says in a few words what happened.
func headline(e *audit.Event) string {
	line := e.Action
	if about := cmp.Or(e.ResourceName, e.ResourceID); about != "" {
		line += ": " + about
	}
	if e.Outcome == audit.Failure || e.Outcome == audit.Denied {
		line += " (" + string(e.Outcome) + ")"
	}
	return oneLine(line, maxSubject)
}

// describe lists what a reader needs of e. The request's body stays in the log.
func describe(e *audit.Event) string {
	var b strings.Builder
	row := func(label string, values ...string) {
		values = slices.DeleteFunc(values, func(v string) bool { return v == "" })
		if len(values) > 0 {
			fmt.Fprintf(&b, "%-12s %s\n", oneLine(label, maxSubject)+":", oneLine(strings.Join(values, " "), maxValue))
		}
	}
	row("Action", e.Action)
	row("Outcome", string(e.Outcome))
	row("Time", timestamp(e))
	if e.Count > 1 {
		row("Occurrences", strconv.FormatInt(e.Count, 10))
	}
	row("Tenant", e.TenantID)
	row("Resource", e.ResourceType, e.ResourceName, e.ResourceID)
	row("Target", e.TargetID)
	row("Actor", e.ActorName, e.ActorEmail, e.ActorID)
	row("Key", e.KeyID)
	row("Permission", e.RequiredPermission)
	row("Error", e.ErrorMessage)
	row("Request", e.RequestMethod, e.RequestPath)
	row("Address", e.IPAddress)
	row("Event", e.ID)

	var details map[string]json.RawMessage
	if json.Unmarshal(e.Details, &details) != nil {
		row("Details", string(e.Details))
	} else if len(details) > 0 {
		b.WriteString("\nDetails\n")
	}
	for _, name := range slices.Sorted(maps.Keys(details)) {
		var text string
		if !bytes.HasPrefix(details[name], []byte(`"`)) || json.Unmarshal(details[name], &text) != nil {
			text = string(details[name])
		}
		row("  "+name, text)
	}
	return b.String()
}

// digest counts events by action, and then lists the first of them.
func digest(events []audit.Event) string {
	var b strings.Builder
	fmt.Fprintf(&b, "%d events from %s to %s.\n\n", len(events), timestamp(&events[0]), timestamp(&events[len(events)-1]))
	counts := make(map[string]int)
	for i := range events {
		counts[events[i].Action]++
	}
	for _, action := range slices.Sorted(maps.Keys(counts)) {
		fmt.Fprintf(&b, "%6d  %s\n", counts[action], oneLine(action, maxSubject))
	}
	for i := range min(len(events), maxListed) {
		b.WriteString("\n----\n" + describe(&events[i]))
	}
	if rest := len(events) - maxListed; rest > 0 {
		fmt.Fprintf(&b, "\nThe other %d are in the audit log.\n", rest)
	}
	return b.String()
}

func timestamp(e *audit.Event) string {
	return e.CreatedAt.UTC().Format(time.DateTime) + " UTC"
}

// oneLine keeps an event's text from starting a header or a line of its own,
// from reordering the text around it, and from being read as an encoded word.
func oneLine(s string, limit int) string {
	runes := []rune(strings.ReplaceAll(s, "=?", "= ?"))
	if len(runes) > limit {
		runes = append(runes[:limit-1], '…')
	}
	for i, c := range runes {
		if unicode.In(c, unicode.Cc, unicode.Zl, unicode.Zp, unicode.Bidi_Control) {
			runes[i] = ' '
		}
	}
	return string(runes)
}
