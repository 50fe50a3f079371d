package configfile

import (
	"errors"
	"strings"

	"go.yaml.in/yaml/v4"

	"github.com/keyward/keyward/adminkeys/httpauth"
)

func (r *reader) keySources(v value) {
	if v.isNull() || v.Kind == yaml.SequenceNode && len(v.Content) == 0 {
		r.failf(v, "needs at least one source; leave it out for the default")
	}
	for _, item := range r.list(v) {
		if item.Kind == yaml.MappingNode {
			r.failf(item, "write a source with no space after its colon, as in header:apikey")
		} else if source, ok := scalar(r, item, keySource); ok {
			r.ForwardAuth.KeySources = append(r.ForwardAuth.KeySources, source)
		}
	}
}

func keySource(s string) (httpauth.KeySource, error) {
	source := httpauth.KeySource(s)
	return source, source.Validate()
}

func (r *reader) forwardAuth(v value) {
	policy := &r.ForwardAuth.Policy
	r.fields(v,
		field{"permissions", func(v value) {
			var items []value
			items, policy.All = r.texts(v)
			for _, item := range items {
				r.check(item, r.checkPermission(item.Value))
			}
		}},
		into(r, "cost", cost, &policy.Cost),
		into(r, "resource", resourceName, &policy.Resource),
		into(r, "any_resource", boolean, &policy.AnyResource),
	)
	if policy.Resource != "" && policy.AnyResource {
		r.failf(v, "takes either resource or any_resource")
	}
}

// checkPermission anticipates Service.CheckPolicy, which cannot judge without a
// database. A bundle also takes declared permissions only, so it tries one.
func (r *reader) checkPermission(permission string) error {
	if strings.Contains(permission, "*") {
		return errors.New("must name permissions, with no wildcard")
	}
	const trialBundle = "forward_auth:permissions"
	trial := r.Service
	trial.Bundles = with(trial.Bundles, trialBundle, []string{permission})
	if err := trial.Validate(); err != nil {
		_, cause, _ := strings.Cut(err.Error(), `"`+trialBundle+`": `)
		return errors.New(cause)
	}
	return nil
}

func cost(s string) (int64, error) {
	n, err := count(s)
	if err == nil && n > 1_000_000_000 {
		err = errors.New("must be at most 1,000,000,000")
	}
	return int64(n), err
}

func resourceName(s string) (string, error) {
	if strings.TrimSpace(s) == "" {
		return "", errors.New("must name a resource, such as project:42")
	}
	return s, nil
}
