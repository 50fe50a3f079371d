package portal_test

import (
	"context"
	"slices"
	"testing"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/portal"
)

func projects(_ context.Context, customer adminkeys.Caller) ([]portal.Choice, error) {
	return map[string][]portal.Choice{
		"Ada": {{Value: "project:1", Label: "Shop"}, {Value: "project:a, b", Label: "Blog"}},
		"Bo":  {{Value: "project:3", Label: "Secret plans"}},
	}[customer.Name()], nil
}

func TestKeysAreConfinedToTheCustomersResources(t *testing.T) {
	h := newHost(t, newConfig(), portal.Options{Resources: projects, ResourcesLabel: "Projects"})
	ada := h.customer("Ada")
	ada.get("/keys/new").want(200, "Projects Shop Blog").lacks("Secret plans")
	ada.create("Unconfined").want(400, "Projects: Choose at least one.")
	for _, other := range []string{"project:3", "*", "", "project:a"} {
		ada.create("Theirs", "resources", "project:1", "resources", other).want(400, "Choose among those listed")
	}
	h.customer("Cy").create("Unconfined").want(409, "one of your projects")

	ada.create("Backend", "resources", "project:a, b").want(200, "Projects Blog")
	ada.post("/keys/"+h.keys(ada)[0].ID+"/roll", "grace", "0").secret()
	keys := h.keys(ada)
	for _, key := range keys {
		if len(keys) != 2 || !slices.Equal(key.Resources, []string{"project:a, b"}) {
			t.Errorf("one of %d keys is confined to %q", len(keys), key.Resources)
		}
	}
}

func TestHostMayAllowUnconfinedKeys(t *testing.T) {
	h := newHost(t, newConfig(), portal.Options{Resources: projects, ResourcesLabel: "Projects", AllowUnconfined: true})
	for _, c := range []*client{h.customer("Ada"), h.customer("Cy")} {
		if err := h.use(c.create("Backend").want(200, "All projects").secret()); err != nil {
			t.Errorf("the key is confined: %v", err)
		}
		c.create("Theirs", "resources", "project:3").want(400)
	}
}
