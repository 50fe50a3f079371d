// Package when reads the lengths of time and the moments that people type in
// flags and configuration files.
package when

import (
	"errors"
	"math"
	"strconv"
	"strings"
	"time"
)

const day = 24 * time.Hour

var (
	errDuration = errors.New("must be a length of time such as 45s, 30m, 12h or 90d")
	errMoment   = errors.New("must be a date (2027-03-04), an RFC 3339 time (2027-03-04T15:00:00Z) or a length of time (90d)")
)

// Duration is [time.ParseDuration] with leading whole days, as in "90d" or
// "1d12h". It refuses a sign.
func Duration(text string) (time.Duration, error) {
	if strings.ContainsAny(text, "+-") {
		return 0, errDuration
	}
	var days uint64
	if count, rest, found := strings.Cut(text, "d"); found {
		var err error
		if days, err = strconv.ParseUint(count, 10, 16); err != nil {
			return 0, errDuration
		}
		if text = rest; rest == "" {
			text = "0"
		}
	}
	whole := time.Duration(days) * day
	part, err := time.ParseDuration(text)
	if err != nil || part > math.MaxInt64-whole {
		return 0, errDuration
	}
	return whole + part, nil
}

// Past reads an RFC 3339 time, a date in UTC, or a [Duration] before now.
func Past(text string, now time.Time) (time.Time, error) { return moment(text, now, -1) }

// Future reads an RFC 3339 time, a date in UTC, or a [Duration] after now.
func Future(text string, now time.Time) (time.Time, error) { return moment(text, now, 1) }

func moment(text string, now time.Time, direction time.Duration) (time.Time, error) {
	for _, layout := range []string{time.RFC3339, time.DateOnly} {
		if t, err := time.Parse(layout, text); err == nil {
			return t.UTC(), nil
		}
	}
	d, err := Duration(text)
	if err != nil {
		return time.Time{}, errMoment
	}
	return now.Add(direction * d).UTC(), nil
}
