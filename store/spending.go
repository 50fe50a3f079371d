package store

import (
	"context"
	"time"
)

// Spending is the credits that one principal has spent lately, through any key.
// It says nothing of the principal's plan, so a change of plan never has to rewrite it.
type Spending struct {
	// Extra is what is left of the principal's top-ups.
	Extra int64 `json:"extra,omitempty"`
	// Days holds a little more than a month, in no order.
	Days []DaySpending `json:"days,omitempty"`

	// Hour is the latest hour in which anything was spent, and HourCredits is how
	// much. The hours from FirstHour up to it are kept in notes.
	Hour        time.Time `json:"hour,omitzero"`
	HourCredits int64     `json:"hour_credits,omitempty"`
	FirstHour   time.Time `json:"first_hour,omitzero"`

	// LowAt and SpentAt are when the allowance's two notices were last recorded.
	LowAt   time.Time `json:"low_at,omitzero"`
	SpentAt time.Time `json:"spent_at,omitzero"`
}

// DaySpending is the credits that were spent on one day, in UTC.
type DaySpending struct {
	// Day counts from 1 January 1970.
	Day     int64 `json:"d"`
	Credits int64 `json:"c,omitempty"`
	// FromExtra is the part of Credits that top-ups paid for.
	FromExtra int64 `json:"x,omitempty"`
}

// A PrincipalSummer is a [Rollups] that can total many principals in one read.
// Without it, billing reads the rollups of one principal at a time.
type PrincipalSummer interface {
	// SumPrincipals totals, by principal, the rollups of one outcome whose Hour is
	// at or after from and before to. It may leave out a principal that has none.
	SumPrincipals(ctx context.Context, principalIDs []string, outcome string, from, to time.Time) (map[string]int64, error)
}
