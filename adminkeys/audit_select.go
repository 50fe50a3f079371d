package adminkeys

import (
	"cmp"
	"encoding/json"
	"math"
	"net/netip"
	"slices"
	"strings"

	"github.com/keyward/keyward/adminkeys/internal/auditlog"
	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/adminkeys/internal/txn"
	"github.com/keyward/keyward/audit"
	"github.com/keyward/keyward/store"
)

// A selection is an [EventFilter] in the terms of a store. A store's filter never
// grows, so what it cannot say is done here, by merging reads and sifting events.
type selection struct {
	// whole is one filter that matches all of the selection, and perhaps more.
	whole store.EventFilter
	// parts together match the selection too. Each suits an index better than whole does.
	parts []store.EventFilter
	// tests are what an event must also pass. Without any, whole is exact and is the only part.
	tests []func(audit.Event) bool
}

func (o *op) selectEvents(in EventFilter) (selection, error) {
	filter, err := o.eventFilter(in)
	if err != nil {
		return selection{}, err
	}
	s := selection{whole: filter}
	if in.SearchBodies && in.Search != "" {
		s.whole.Search = ""
		s.tests = append(s.tests, mentioning(in.Search))
	}
	if in.IPAddress != "" {
		network, ok := parseNetwork(in.IPAddress)
		if !ok {
			return s, invalid("ip_address", "must be an IP address, or a network such as 203.0.113.0/24")
		}
		s.whole.Search = cmp.Or(s.whole.Search, commonStart(network))
		s.tests = append(s.tests, func(e audit.Event) bool {
			source, ok := parseNetwork(e.IPAddress) // a pseudonymous event holds a network
			return ok && source.Overlaps(network)
		})
	}
	if in.ResponseStatus != 0 {
		s.tests = append(s.tests, func(e audit.Event) bool { return e.ResponseStatus == in.ResponseStatus })
	}
	s.parts = []store.EventFilter{s.whole}
	if in.About != "" {
		keys, err := o.Tx.Keys().GetMany(o.Ctx, []string{in.About})
		if err != nil {
			return s, err
		}
		s.keepAbout(in.About, keys[in.About].PrincipalID)
	}
	if in.HideSuccessfulReads {
		s.dropSuccessfulReads()
	}
	return s, checkRange("response_status", in.ResponseStatus, 0, 999)
}

// keepAbout narrows the selection to one record's events. ownerID is set if the record
// is a key, because a first key is made by an event about its principal.
func (s *selection) keepAbout(id, ownerID string) {
	s.parts = nil
	add := func(field func(*store.EventFilter) *string, value string) {
		if part := s.whole; value != "" && cmp.Or(*field(&part), value) == value {
			*field(&part) = value
			s.parts = append(s.parts, part)
		}
	}
	resource := func(f *store.EventFilter) *string { return &f.ResourceID }
	add(resource, id)
	add(resource, ownerID)
	add(func(f *store.EventFilter) *string { return &f.KeyID }, id)
	add(func(f *store.EventFilter) *string { return &f.ActorID }, id)
	s.tests = append(s.tests, func(e audit.Event) bool {
		return e.ResourceID == id || e.KeyID == id || e.ActorID == id || ownerID != "" && e.ResourceID == ownerID && e.TargetID == id
	})
}

// dropSuccessfulReads splits each part into its successes that are not reads, and all that did not succeed.
func (s *selection) dropSuccessfulReads() {
	reads := readActions()
	var parts []store.EventFilter
	for _, part := range s.parts {
		outcomes := part.Outcomes
		if outcomes == nil {
			outcomes = []audit.Outcome{audit.Success, audit.Failure, audit.Denied}
		}
		if changes := part; slices.Contains(outcomes, audit.Success) {
			changes.Outcomes, changes.NotActions = []audit.Outcome{audit.Success}, reads
			parts = append(parts, changes)
		}
		part.Outcomes = slices.DeleteFunc(slices.Clone(outcomes), func(o audit.Outcome) bool { return o == audit.Success })
		if len(part.Outcomes) > 0 {
			parts = append(parts, part)
		}
	}
	s.parts = parts
	s.tests = append(s.tests, func(e audit.Event) bool { return e.Outcome != audit.Success || !slices.Contains(reads, e.Action) })
}

// readActions are those of lists, reads and plain requests.
func readActions() []string {
	actions := []string{auditlog.ActionRequest, gate.RecordNames.Action}
	for _, spec := range gate.All {
		if spec.Mode == gate.Read {
			actions = append(actions, spec.Action)
		}
	}
	return actions
}

func (s *selection) passes(e audit.Event) bool {
	return !slices.ContainsFunc(s.tests, func(test func(audit.Event) bool) bool { return !test(e) })
}

// newest returns up to n of the events that lie between two seqs, newest first.
// A bound of 0 is no bound, and nor is an n of 0.
func (s *selection) newest(t *txn.Txn, after, before int64, n int) ([]audit.Event, error) {
	var found []audit.Event
	for _, part := range s.parts {
		part.AfterSeq, part.BeforeSeq = after, before
		for kept, batch := 0, min(cmp.Or(n, maxPerPage), maxPerPage); n == 0 || kept < n; batch = min(4*batch, maxPerPage) {
			events, err := t.Tx.Events().List(t.Ctx, part, store.Page{Limit: batch})
			if err != nil {
				return nil, err
			}
			for _, e := range events {
				if part.BeforeSeq = e.Seq; s.passes(e) {
					found = append(found, e)
					kept++
				}
			}
			if len(events) < batch {
				break
			}
		}
		slices.SortFunc(found, func(a, b audit.Event) int { return cmp.Compare(b.Seq, a.Seq) })
		found = slices.CompactFunc(found, func(a, b audit.Event) bool { return a.Seq == b.Seq })
		if n > 0 && len(found) >= n { // the other parts need not be read past the oldest of these
			found, after = found[:n], found[n-1].Seq
		}
	}
	return found, nil
}

// list returns a page of the events that lie between two seqs.
func (s *selection) list(t *txn.Txn, after, before int64, p store.Page) ([]audit.Event, error) {
	if filter := s.whole; len(s.tests) == 0 {
		filter.AfterSeq, filter.BeforeSeq = after, before
		return t.Tx.Events().List(t.Ctx, filter, p)
	}
	events, err := s.newest(t, after, before, p.Offset+p.Limit)
	return cut(events, p), err
}

// count counts the events that lie between two seqs, up to a limit unless that is 0.
func (s *selection) count(t *txn.Txn, after, before int64, limit int) (n int, _ error) {
	if filter := s.whole; len(s.tests) == 0 {
		filter.AfterSeq, filter.BeforeSeq = after, before
		return t.Tx.Events().Count(t.Ctx, filter, limit)
	}
	err := s.each(t, after, before, limit, func(audit.Event) { n++ })
	return n, err
}

func (s *selection) tally(t *txn.Txn) ([]store.EventTally, error) {
	if len(s.tests) == 0 {
		return t.Tx.Events().Tally(t.Ctx, s.whole)
	}
	var tallies []store.EventTally
	err := s.each(t, 0, 0, 0, func(e audit.Event) {
		i := slices.IndexFunc(tallies, func(t store.EventTally) bool { return t.Action == e.Action && t.Outcome == e.Outcome })
		if i < 0 {
			i, tallies = len(tallies), append(tallies, store.EventTally{Action: e.Action, Outcome: e.Outcome})
		}
		tallies[i].Count += e.Count
	})
	return tallies, err
}

// each visits the events that lie between two seqs, up to a limit unless that is 0. It holds one page in memory.
func (s *selection) each(t *txn.Txn, after, before int64, limit int, visit func(audit.Event)) error {
	for left := cmp.Or(limit, math.MaxInt); left > 0; left -= maxPerPage {
		events, err := s.newest(t, after, before, min(left, maxPerPage))
		for _, e := range events {
			before = e.Seq
			visit(e)
		}
		if err != nil || len(events) < maxPerPage {
			return err
		}
	}
	return nil
}

// reach returns the seq above which a page finds at most maxScan events to look
// through in each part, or 0 if it can look through all that lie below before.
// Where an index leads to one record's events or to a period, only those count.
func (s *selection) reach(t *txn.Txn, before, maxScan int64) (after int64, _ error) {
	for _, part := range s.parts {
		indexed := store.EventFilter{From: part.From, To: part.To, BeforeSeq: before}
		switch {
		case part.ResourceID != "":
			indexed.ResourceID = part.ResourceID
		case part.KeyID != "":
			indexed.KeyID = part.KeyID
		case part.ActorID != "":
			indexed.ActorID = part.ActorID
		case part.Action != "":
			indexed.Action = part.Action
		case part.From.IsZero() && part.To.IsZero():
			oldest, err := t.Tx.Events().List(t.Ctx, store.EventFilter{}, store.Page{Ascending: true, Limit: 1})
			if after = before - 1 - maxScan; len(oldest) == 0 || oldest[0].Seq > after {
				after = 0
			}
			return after, err
		}
		indexed.TenantID = part.TenantID // or a cursor would tell when another tenant's events happened
		beyond, err := t.Tx.Events().List(t.Ctx, indexed, store.Page{Offset: int(min(maxScan, math.MaxInt32)), Limit: 1})
		if err != nil {
			return 0, err
		}
		if len(beyond) > 0 {
			after = max(after, beyond[0].Seq)
		}
	}
	return after, nil
}

// mentioning returns a test for text in the fields that a store searches, in the
// user agent, and in an event's details and request body.
func mentioning(text string) func(audit.Event) bool {
	text = strings.ToLower(text)
	found := func(s string) bool { return strings.Contains(strings.ToLower(s), text) }
	// JSON may spell a character as an escape, so its strings are also read one by one.
	foundInJSON := func(raw json.RawMessage) bool {
		written := string(raw)
		if matches := found(written); matches || !strings.Contains(written, `\`) {
			return matches
		}
		for tokens := json.NewDecoder(strings.NewReader(written)); ; {
			token, err := tokens.Token()
			if s, _ := token.(string); err != nil || found(s) {
				return err == nil
			}
		}
	}
	return func(e audit.Event) bool {
		fields := []string{e.Action, e.ActorEmail, e.ActorName, e.ResourceID, e.ResourceName, e.ErrorMessage, e.RequestPath, e.IPAddress, e.RequestID, e.UserAgent}
		return slices.ContainsFunc(fields, found) || foundInJSON(e.Details) || foundInJSON(e.RequestBody)
	}
}

// parseNetwork reads a network, or an address as the network of that address alone.
func parseNetwork(text string) (_ netip.Prefix, ok bool) {
	if addr, err := netip.ParseAddr(text); err == nil {
		addr = addr.Unmap().WithZone("")
		return netip.PrefixFrom(addr, addr.BitLen()), true
	}
	network, err := netip.ParsePrefix(text)
	return network.Masked(), err == nil
}

// commonStart returns text with which every address in a network is written, so
// that the store can pass over most other events. It stops after three octets or
// groups, which is all that a pseudonymous event keeps.
func commonStart(network netip.Prefix) (start string) {
	separator, bitsEach := ".", 8
	if network.Addr().Is6() {
		separator, bitsEach = ":", 16
	}
	for i, group := range strings.Split(network.Addr().String(), separator) {
		// An IPv6 group of zero is written in some addresses and left out of others.
		if i >= min(3, network.Bits()/bitsEach) || group == "" || separator == ":" && group == "0" {
			break
		}
		start += group + separator
	}
	return start
}
