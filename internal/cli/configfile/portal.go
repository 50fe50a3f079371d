package configfile

import (
	"io"
	"os"
	"path/filepath"

	"github.com/keyward/keyward/adminkeys/portal"
)

func (r *reader) portal(v value) {
	r.fields(v,
		into(r, "name", text, &r.Portal.Name),
		field{"logo", r.portalLogo},
		field{"color", r.portalColor},
		r.portalText("sign_in_url", func(o *portal.Options, s string) { o.SignInURL = s }),
		r.portalText("back_url", func(o *portal.Options, s string) { o.BackURL = s }),
		r.portalText("upgrade_url", func(o *portal.Options, s string) { o.UpgradeURL = s }),
		r.portalText("example_url", func(o *portal.Options, s string) { o.ExampleURL = s }),
		into(r, "example_header", text, &r.Portal.ExampleHeader),
		field{"permissions", func(v value) {
			r.Portal.Permissions = []portal.Choice{} // an empty section offers none, where a missing one offers all
			r.entries(v, r.portalPermission)
		}},
	)
}

// attemptPortal keeps a change if the portal accepts it.
func (r *reader) attemptPortal(v value, change func(*portal.Options)) {
	changed := r.Portal
	if change(&changed); r.check(v, changed.Validate(r.Service.Permissions)) {
		r.Portal = changed
	}
}

func (r *reader) portalText(name string, set func(*portal.Options, string)) field {
	return field{name, func(v value) {
		var s string
		into(r, name, text, &s).read(v)
		r.attemptPortal(v, func(o *portal.Options) { set(o, s) })
	}}
}

func (r *reader) portalColor(v value) {
	if v.isNull() {
		r.failf(v, "is empty; put a colour in quotes, since # starts a comment")
		return
	}
	r.portalText("color", func(o *portal.Options, s string) { o.Color = s }).read(v)
}

// portalLogo reads an image, whose path is relative to the configuration file.
func (r *reader) portalLogo(v value) {
	var path string
	if into(r, "logo", text, &path).read(v); path == "" {
		return
	}
	if !filepath.IsAbs(path) {
		path = filepath.Join(filepath.Dir(r.path), path)
	}
	f, err := os.Open(path)
	if !r.check(v, err) {
		return
	}
	defer f.Close()
	image, err := io.ReadAll(io.LimitReader(f, maxSize+1))
	switch {
	case !r.check(v, err):
	case len(image) == 0 || len(image) > maxSize:
		r.failf(v, "must be an image of at most 1 MiB")
	default:
		r.attemptPortal(v, func(o *portal.Options) { o.Logo = image })
	}
}

func (r *reader) portalPermission(name, content value) {
	choice := portal.Choice{Value: name.Value}
	r.fields(content, into(r, "label", text, &choice.Label), into(r, "description", text, &choice.Description))
	r.attemptPortal(name, func(o *portal.Options) { o.Permissions = append(o.Permissions, choice) })
}
