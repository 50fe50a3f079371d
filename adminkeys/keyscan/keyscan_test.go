package keyscan_test

import (
	"fmt"
	"regexp"
	"testing"

	"github.com/keyward/keyward/adminkeys/keyscan"
	"github.com/keyward/keyward/internal/keyfmt"
)

func Example() {
	const file = `
API_KEY=kw_live_PublicId0123ExampleExampleExampleExampleExampleExample048P7pg
SAMPLE=kw_test_0000000000000000000000000000000000000000000000000000000000000
`
	for _, found := range regexp.MustCompile(keyscan.Pattern).FindAllString(file, -1) {
		fmt.Println(found[:20], keyscan.Valid(found))
	}
	// Output:
	// kw_live_PublicId0123 true
	// kw_test_000000000000 false
}

func TestPatternFindsEveryKindWhole(t *testing.T) {
	pattern := regexp.MustCompile(keyscan.Pattern)
	for _, prefix := range []string{"k", "my_app", "A2345678901234567890123456789012"} {
		for kind := keyfmt.Live; kind <= keyfmt.Pairing; kind++ {
			key := keyfmt.New(prefix, kind)
			if found := pattern.FindString(`key: "` + key + `",`); found != key || !keyscan.Valid(found) {
				t.Errorf("found %q for %q", found, key)
			}
			if pattern.MatchString(key[:len(key)-1]) || pattern.MatchString(key+"0") {
				t.Errorf("the pattern takes %q at a wrong length", key)
			}
		}
	}
}
