package console

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/internal/collect"
	"github.com/keyward/keyward/adminkeys/internal/ui"
)

// This file holds the notations in which forms take limits.

func formatLimits(limits map[string]int64) string {
	pairs := map[string]string{}
	for name, limit := range limits {
		pairs[name] = strconv.FormatInt(limit, 10)
	}
	return ui.FormatPairs(pairs)
}

func parseLimits(s string) (map[string]int64, error) {
	pairs, err := ui.ParsePairs(s)
	limits := map[string]int64{}
	for name, value := range pairs {
		if limits[name], err = strconv.ParseInt(value, 10, 64); err != nil {
			return nil, fmt.Errorf("the limit %q must be a whole number", name)
		}
	}
	return limits, err
}

var windowUnits = []struct {
	suffix  string
	seconds int64
}{{"d", 86400}, {"h", 3600}, {"m", 60}, {"s", 1}}

// formatRate writes a rate limit as in 100/1m.
func formatRate(r adminkeys.RateLimit) string {
	units := windowUnits
	for r.WindowSeconds%units[0].seconds != 0 {
		units = units[1:]
	}
	return fmt.Sprintf("%d/%d%s", r.Limit, r.WindowSeconds/units[0].seconds, units[0].suffix)
}

func ratesField(rates []adminkeys.RateLimit) *ui.Field {
	f := ui.Line("rate_limits", "Rate limits").With(strings.Join(collect.Map(rates, formatRate), ", ")).Example("100/1m, 5000/1d")
	f.Validate = func(s string) error { return second(parseRates(s)) }
	return f
}

// readRates returns the limits in a field that has passed its check.
func readRates(f *ui.Field) []adminkeys.RateLimit {
	rates, _ := parseRates(f.Value())
	return rates
}

func parseRates(s string) ([]adminkeys.RateLimit, error) {
	var rates []adminkeys.RateLimit
	for i, word := range ui.Words(s) {
		rate, ok := parseRate(word)
		if !ok {
			return nil, fmt.Errorf("limit %d must be requests/window, such as 100/1m, with a window in s, m, h or d", i+1)
		}
		rates = append(rates, rate)
	}
	return rates, nil
}

func parseRate(word string) (rate adminkeys.RateLimit, ok bool) {
	requests, window, _ := strings.Cut(word, "/")
	limit, err := strconv.ParseInt(requests, 10, 64)
	for _, unit := range windowUnits {
		if digits, found := strings.CutSuffix(window, unit.suffix); found && err == nil {
			n, err := strconv.ParseInt(digits, 10, 64)
			return adminkeys.RateLimit{Limit: limit, WindowSeconds: n * unit.seconds}, err == nil && n > 0 && n <= math.MaxInt32
		}
	}
	return rate, false
}
