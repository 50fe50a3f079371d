package console

import (
	"slices"
	"strings"
	"testing"

	"github.com/keyward/keyward/adminkeys/internal/collect"
)

func FuzzRates(f *testing.F) {
	for _, seed := range []string{"100/1m, 5/90s", "1/366d", "1/0s", "5/", "/1h", "9/9999999999999999d"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, s string) {
		rates, err := parseRates(s)
		if err != nil {
			return
		}
		if again, err := parseRates(strings.Join(collect.Map(rates, formatRate), " ")); err != nil || !slices.Equal(again, rates) {
			t.Errorf("%v came back as %v, %v", rates, again, err)
		}
	})
}
