package meter

import (
	"maps"
	"slices"
	"time"

	"github.com/keyward/keyward/adminkeys/internal/collect"
	"github.com/keyward/keyward/adminkeys/internal/txn"
	"github.com/keyward/keyward/store"
)

// monthCredits is a principal's credits in one month, by the hour since the month began.
type monthCredits map[int]int64

func monthOf(at time.Time) time.Time {
	year, month, _ := at.UTC().Date()
	return time.Date(year, month, 1, 0, 0, 0, 0, time.UTC)
}

func monthNote(principalID string, month time.Time) txn.NoteKey[monthCredits] {
	return txn.Note[monthCredits]("billing", principalID+"/"+month.Format("2006-01"))
}

// pastHours is what a transaction must add to the notes of past hours. The
// current hour stays in the principal's [store.Spending], so most requests write no note.
// The lock on that balance guards the notes too.
type pastHours map[txn.NoteKey[monthCredits]]monthCredits

// add counts credits in the hour of a request.
func (past pastHours) add(s *store.Spending, principalID string, credits int64, at time.Time) {
	hour := at.UTC().Truncate(time.Hour)
	if s.FirstHour.IsZero() || hour.Before(s.FirstHour) {
		s.FirstHour = hour
	}
	switch {
	case hour.Before(s.Hour):
		past.keep(principalID, hour, credits)
	case hour.After(s.Hour):
		past.keep(principalID, s.Hour, s.HourCredits)
		s.Hour, s.HourCredits = hour, credits
	default:
		s.HourCredits += credits
	}
}

func (past pastHours) keep(principalID string, hour time.Time, credits int64) {
	if credits == 0 {
		return
	}
	month := monthOf(hour)
	note := monthNote(principalID, month)
	if past[note] == nil {
		past[note] = monthCredits{}
	}
	past[note][int(hour.Sub(month)/time.Hour)] += credits
}

// notes returns the stored notes with the additions made.
func (past pastHours) notes(t *txn.Txn) ([]store.Note, error) {
	stored, err := txn.GetNotes(t, slices.Collect(maps.Keys(past)))
	if err != nil {
		return nil, err
	}
	notes := make([]store.Note, 0, len(past))
	for note, hours := range past {
		for hour, credits := range stored[note] {
			hours[hour] += credits
		}
		notes = append(notes, note.Holding(hours, time.Time{}))
	}
	return notes, nil
}

// CreditsBetween returns what each principal's requests cost, in the hours that
// start at or after from and before to.
func CreditsBetween(t *txn.Txn, principalIDs []string, from, to time.Time) (map[string]int64, error) {
	accounts, err := t.Tx.Balances().GetMany(t.Ctx, collect.Map(principalIDs, accountID))
	if err != nil {
		return nil, err
	}
	within := func(hour time.Time) bool { return !hour.Before(from) && hour.Before(to) }
	credits := make(map[string]int64, len(accounts))
	byMonth := map[time.Time][]string{}
	for _, id := range principalIDs {
		s := accounts[accountID(id)].Spending
		if s == nil {
			continue
		}
		if within(s.Hour) {
			credits[id] = s.HourCredits
		}
		first := slices.MaxFunc([]time.Time{from, s.FirstHour}, time.Time.Compare)
		for month := monthOf(first); first.Before(s.Hour) && month.Before(s.Hour) && month.Before(to); month = month.AddDate(0, 1, 0) {
			byMonth[month] = append(byMonth[month], id)
		}
	}
	for month, ids := range byMonth {
		notes := collect.Map(ids, func(id string) txn.NoteKey[monthCredits] { return monthNote(id, month) })
		stored, err := txn.GetNotes(t, notes)
		if err != nil {
			return nil, err
		}
		for i, id := range ids {
			for hour, spent := range stored[notes[i]] {
				if within(month.Add(time.Duration(hour) * time.Hour)) {
					credits[id] += spent
				}
			}
		}
	}
	return credits, nil
}

// RequestsBetween is like [CreditsBetween], for the number of requests that were admitted.
func RequestsBetween(t *txn.Txn, principalIDs []string, from, to time.Time) (map[string]int64, error) {
	if summer, ok := t.Tx.Rollups().(store.PrincipalSummer); ok {
		return summer.SumPrincipals(t.Ctx, principalIDs, Success, from, to)
	}
	requests := make(map[string]int64, len(principalIDs))
	for _, id := range principalIDs {
		_, total, err := Hours(t, store.RollupQuery{PrincipalID: id, From: from, To: to})
		if err != nil {
			return nil, err
		}
		requests[id] = total.Success
	}
	return requests, nil
}
