package configfile

import (
	"strings"
	"testing"
)

func TestTheResourceOfForwardAuth(t *testing.T) {
	file, err := parse("k.yaml", []byte(`forward_auth: {resource: "project:42"}`), nil)
	if err != nil || file.ForwardAuth.Policy.Resource != "project:42" {
		t.Errorf("resource: %+v, %v", file, err)
	}
	file, err = parse("k.yaml", []byte(`forward_auth: {any_resource: true}`), nil)
	if err != nil || !file.ForwardAuth.Policy.AnyResource {
		t.Errorf("any_resource: %+v, %v", file, err)
	}
	for _, text := range []string{`{resource: a, any_resource: true}`, `{resource: " "}`} {
		if _, err := parse("k.yaml", []byte("forward_auth: "+text), nil); err == nil || !strings.Contains(err.Error(), "resource") {
			t.Errorf("%s: error = %v, want one about the resource", text, err)
		}
	}
}
