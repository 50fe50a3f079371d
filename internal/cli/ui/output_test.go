package ui

import (
	"strings"
	"testing"
)

func TestTableKeepsTextInert(t *testing.T) {
	var out strings.Builder
	err := Table(&out, [][]string{{"a\tb\nc", "Zoë"}, {"\x1b[2J", "\u009b\u202e\xff"}, {"", "end"}})
	want := `a\tb\nc  Zoë` + "\n" + `\x1b[2J  \u009b\u202e` + "\uFFFD\n" + "-        end\n"
	if err != nil || out.String() != want {
		t.Errorf("got %q, %v; want %q", out.String(), err, want)
	}
}
