package importfile_test

import (
	"testing"

	"github.com/google/go-cmp/cmp"
)

func TestOnlyAnEmptyCellLeavesAKeyUnconfined(t *testing.T) {
	for cell, want := range map[string][]string{
		``: nil, `[]`: {}, `{}`: {}, `";"`: {}, `project:42 project:7`: {"project:42", "project:7"}, `"[""team: red, blue""]"`: {"team: red, blue"},
	} {
		keys, err := read("owner,scopes,key,resources\nops@example.com,a:read," + secret + "," + cell + "\n")
		if err != nil {
			t.Errorf("%s: %v", cell, err)
		} else if diff := cmp.Diff(want, keys[0].Resources); diff != "" {
			t.Errorf("%s: %s", cell, diff)
		}
	}
}
