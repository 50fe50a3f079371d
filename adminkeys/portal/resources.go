package portal

import (
	"strings"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/internal/ui"
)

// resources asks the host for the customer's resources, if it has any.
func (v *visit) resources() ([]Choice, error) {
	if v.Resources == nil {
		return nil, nil
	}
	return v.Resources(v.Ctx, v.Caller)
}

func (v *visit) resourcesField(resources []Choice) *ui.Field {
	f := checks("resources", v.ResourcesLabel, resources)
	switch {
	case f == nil:
		return nil
	case v.AllowUnconfined:
		return f.Hint("Choose none, and the key works for all of them, including those that you add later.")
	case len(resources) == 1:
		f.With(resources[0].Value)
	}
	return f.Hint("The key works only for those that you choose.")
}

// pickedResources returns what a new key is confined to, or nil if it is not confined.
func (v *visit) pickedResources(f *ui.Field) ([]string, error) {
	values, err := v.picked(f)
	switch {
	case err != nil || len(values) > 0:
		return values, err
	case v.Resources != nil && !v.AllowUnconfined:
		return nil, problem(adminkeys.ErrInvalid, "resources", "choose at least one")
	}
	return nil, nil
}

// resourceNames returns the customer's words for the resources that confine a key.
func (v *visit) resourceNames(k adminkeys.Key, resources []Choice) []string {
	switch {
	case k.Resources == nil && v.Resources != nil:
		return []string{"All " + strings.ToLower(v.ResourcesLabel)}
	case k.Resources != nil && len(k.Resources) == 0:
		return []string{"No " + strings.ToLower(v.ResourcesLabel)}
	}
	return labels(k.Resources, resources)
}

func (v *visit) resourceSummary(k adminkeys.Key, resources []Choice) string {
	return strings.Join(v.resourceNames(k, resources), ", ")
}

func (v *visit) resourceFacts(k adminkeys.Key, resources []Choice) []ui.Fact {
	if names := v.resourceNames(k, resources); len(names) > 0 {
		return []ui.Fact{{Label: v.ResourcesLabel, Value: ui.Chips(names)}}
	}
	return nil
}
