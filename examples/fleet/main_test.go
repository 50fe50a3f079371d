package main

import (
	"regexp"
	"strings"
	"testing"
)

var transcript = regexp.MustCompile(`^The server is at http://\S+/api/v1

Registration, with a token of 3 uses
  edge-1 registered and saved its key
  edge-2 registered and saved its key
  edge-3 registered and saved its key
  edge-4 was refused: .+

A job for whichever agent is first
  edge-[123] completed sum \[20,15,7\]: 42

Rotation
  edge-1 went from (kw_live_\w{1,12})… to (kw_live_\w{1,12})…
  the old key is revoked
  edge-1 completed sum \[20,15,7\]: 42
$`)

func TestRun(t *testing.T) {
	var out strings.Builder
	if err := run(t.Context(), &out); err != nil {
		t.Fatal(err)
	}
	if prefixes := transcript.FindStringSubmatch(out.String()); prefixes == nil || prefixes[1] == prefixes[2] {
		t.Errorf("printed:\n%s", &out)
	}
}
