package console

import (
	"slices"
	"strings"
	"testing"

	"github.com/keyward/keyward/adminkeys/internal/collect"
	"github.com/keyward/keyward/adminkeys/internal/ui"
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

func FuzzLabels(f *testing.F) {
	for _, seed := range []string{"a=b, c=d", "a=b,c", ",,a="} {
		f.Add(seed)
	}
	content := func(s string) string { return strings.Join(ui.Words(s), " ") }
	f.Fuzz(func(t *testing.T, typed string) {
		if labels := splitLabels(typed); content(strings.Join(labels, ",")) != content(typed) {
			t.Errorf("%q is read as %q", typed, labels)
		}
	})
}
