package remote

import (
	"context"
	"fmt"
	"net/http"
	"net/url"
	"strconv"
	"strings"

	"github.com/urfave/cli/v3"

	"github.com/keyward/keyward/internal/cli/lookup"
	"github.com/keyward/keyward/internal/cli/ui"
	"github.com/keyward/keyward/internal/keyfmt"
)

// A request is one call of the API.
type request struct {
	method string
	path   string
	query  url.Values
	body   map[string]any
	// file, if not nil, is sent in place of the body.
	file []byte
}

// A reference is text on the command line that names a record, and the place in the request for that record's id.
type reference struct {
	kind  *lookup.Kind
	label string
	text  string
	fill  func(id string)
}

// prepare reads a command line, connects to the server, and looks up the
// records that the line names. A mistake in the line is reported before
// anything is sent.
func (c command) prepare(ctx context.Context, cmd *cli.Command) (*client, request, error) {
	r := request{query: url.Values{}, body: map[string]any{}}
	r.method, r.path, _ = strings.Cut(c.route, " ")
	inPath, err := c.readArguments(cmd, &r)
	if err != nil {
		return nil, r, err
	}
	inFlags, err := c.readFlags(cmd, &r)
	if err != nil {
		return nil, r, err
	}
	client, err := connect(ctx, cmd, !c.public)
	if err != nil {
		return nil, r, err
	}
	finder := lookup.New(cmd, client.lookUp)
	for _, ref := range append(inPath, inFlags...) {
		var id string
		if ref.label == "-tenant" {
			id, err = finder.TenantID(ctx)
		} else {
			id, err = finder.Find(ctx, ref.kind, ref.label, ref.text)
		}
		if err != nil {
			return nil, r, err
		}
		ref.fill(id)
	}
	return client, r, nil
}

func (c command) readArguments(cmd *cli.Command, r *request) (refs []reference, _ error) {
	for i, match := range placeholder.FindAllStringSubmatch(r.path, -1) {
		ref := reference{label: match[1], text: cmd.Args().Get(i), fill: func(id string) {
			r.path = strings.Replace(r.path, match[0], url.PathEscape(id), 1)
		}}
		if i == 0 {
			ref.kind = c.argument
		}
		if parsed, err := keyfmt.Parse(ref.text); c.byFingerprint && err == nil && parsed.Kind.IsToken() {
			ref.text = keyfmt.Fingerprint(ref.text)
		}
		if strings.Trim(ref.text, ".") == "" {
			return nil, ui.Usagef(cmd, "%s is empty or only dots", ref.label)
		}
		if err := lookup.CheckNoSecret(cmd, ref.label, ref.text); err != nil {
			return nil, err
		}
		refs = append(refs, ref)
	}
	return refs, nil
}

func (c command) readFlags(cmd *cli.Command, r *request) (refs []reference, _ error) {
	filledBy := map[string]string{}
	for _, o := range c.options {
		if !cmd.IsSet(o.flag) {
			continue
		}
		if other, taken := filledBy[o.field]; taken {
			return nil, ui.Usagef(cmd, "-%s and -%s cannot be used together", other, o.flag)
		}
		filledBy[o.field] = o.flag
		value, err := o.value(cmd)
		if err != nil {
			return nil, ui.Usagef(cmd, "-%s: %v", o.flag, err)
		}
		name, inQuery := o.place(r.method)
		set := func(value any) { r.body[name] = value }
		if inQuery {
			set = func(value any) { r.query[name] = queryTexts(value) }
		}
		set(value)
		kind := o.refersTo(cmd)
		if inQuery || kind != nil {
			if err := lookup.CheckNoSecret(cmd, "-"+o.flag, strings.Join(queryTexts(value), " ")); err != nil {
				return nil, err
			}
		}
		if kind != nil {
			refs = append(refs, reference{kind, "-" + o.flag, cmd.String(o.flag), func(id string) { set(id) }})
		}
	}
	if len(r.body) == 0 && !c.mayBeBare && (r.method == http.MethodPatch || r.method == http.MethodPut) {
		return nil, ui.Usagef(cmd, "give at least one flag that says what to change")
	}
	return refs, nil
}

func queryTexts(value any) []string {
	if texts, several := value.([]string); several {
		return texts
	}
	return []string{fmt.Sprint(value)}
}

// lookUp is the server's [lookup.Lister].
func (c *client) lookUp(ctx context.Context, q lookup.Query) (page lookup.Page, err error) {
	query := url.Values{"per_page": {strconv.Itoa(pageSize)}}
	for name, value := range map[string]string{"q": q.Search, "external_id": q.ExternalID, "tenant_id": q.TenantID, "cursor": q.Cursor} {
		if value != "" {
			query.Set(name, value)
		}
	}
	if q.List == lookup.Keys {
		query.Set("include_revoked", "true")
		query.Set("include_expired", "true")
	}
	if err = c.decode(ctx, request{method: http.MethodGet, path: string(q.List), query: query}, &page); err == nil && page.Data == nil {
		err = errNotKeyward
	}
	return page, err
}
