// Package remote is the commands that manage a running server through its
// REST API. Each is a row in a table: a route, its flags, and how to show the answer.
package remote

import (
	"context"
	"fmt"
	"net/http"
	"net/url"
	"regexp"
	"slices"
	"strings"

	"github.com/urfave/cli/v3"

	"github.com/keyward/keyward/internal/cli/ui"
	"github.com/keyward/keyward/internal/keyfmt"
)

// Commands returns the commands, new at each call.
func Commands() []*cli.Command {
	return []*cli.Command{
		loginCommand(), logoutCommand(),
		whoami.build(""),
		group("keys", "create, list, rotate and revoke API keys", keys),
		group("admins", "manage admins", admins),
		group("users", "manage users", users),
		group("agents", "manage agents", agents),
		group("principals", "manage the grants, denies and quota of any admin, user or agent", slices.Concat(principals, allowances)),
		group("tokens", "manage the tokens with which agents register", tokens),
		group("invites", "invite people, and join by an invite", invites),
		group("pairings", "pair a device with your own account", pairings),
		group("devices", "list and remove paired devices", devices),
		group("jobs", "send work to agents", jobs),
		group("reports", "read what agents have reported", reports),
		group("roles", "manage roles", roles),
		group("tenants", "manage tenants", tenants),
		group("sinks", "see how far the audit sinks have got, and get one past an event", sinks),
		billingCommand(),
		health.build(""),
	}
}

func group(name, usage string, commands []command) *cli.Command {
	parent := &cli.Command{Name: name, Usage: usage}
	for _, c := range commands {
		parent.Commands = append(parent.Commands, c.build(name+" "))
	}
	return parent
}

// A command is one route of the API.
type command struct {
	name  string
	usage string
	// route is a method and a path, whose {PLACEHOLDERS} are the arguments.
	route string
	// example is what follows the command's name.
	example string
	options []option
	// columns makes the command a list, shown as these fields of each record.
	columns string
	// show prints an answer that is no list. The default is every field.
	show view
	// secret is a field of the body that is read from standard input.
	secret string
	// public routes are sent no key.
	public bool
	// byFingerprint lets the argument be a token, which is sent as its fingerprint.
	byFingerprint bool
	// mayBeBare lets a PUT be sent with no fields.
	mayBeBare bool
}

var placeholder = regexp.MustCompile(`\{([A-Z_]+)\}`)

func (c command) build(parent string) *cli.Command {
	cmd := &cli.Command{
		Name: c.name, Usage: c.usage, Action: c.run,
		Description: ui.Examples(strings.TrimSpace("keyward " + parent + c.name + " " + c.example)),
	}
	for _, match := range placeholder.FindAllStringSubmatch(c.route, -1) {
		cmd.ArgsUsage = strings.TrimSpace(cmd.ArgsUsage + " " + match[1])
	}
	for _, o := range c.options {
		cmd.Flags = append(cmd.Flags, o.newFlag())
	}
	if c.columns != "" {
		cmd.Flags = append(cmd.Flags, &cli.Uint32Flag{Name: "limit", DefaultText: "all", Usage: "list at most `N`"})
	}
	cmd.Flags = append(append(cmd.Flags, ui.JSONFlag()), connectionFlags()...)
	return cmd
}

func (c command) run(ctx context.Context, cmd *cli.Command) error {
	r, err := c.request(cmd)
	if err != nil {
		return err
	}
	client, err := connect(ctx, cmd, !c.public)
	if err != nil {
		return err
	}
	if c.secret != "" {
		if r.body[c.secret], err = ui.ReadSecret(cmd); err != nil {
			return err
		}
	}
	if c.columns != "" {
		records, err := client.list(ctx, r, int(cmd.Uint32("limit")))
		if err != nil {
			return err
		}
		return showList(cmd, records, strings.Fields(c.columns))
	}
	answer, err := client.do(ctx, r)
	if err != nil {
		return err
	}
	return showAnswer(cmd, answer, c.show)
}

func (c command) request(cmd *cli.Command) (request, error) {
	r := request{query: url.Values{}, body: map[string]any{}}
	r.method, r.path, _ = strings.Cut(c.route, " ")
	for i, match := range placeholder.FindAllStringSubmatch(r.path, -1) {
		arg := cmd.Args().Get(i)
		if parsed, err := keyfmt.Parse(arg); c.byFingerprint && err == nil && parsed.Kind.IsToken() {
			arg = keyfmt.Fingerprint(arg)
		}
		switch {
		case strings.Trim(arg, ".") == "":
			return r, ui.Usagef(cmd, "%s is empty or only dots", match[1])
		case keyfmt.Contains(arg):
			return r, ui.Usagef(cmd, "%s is a secret, which is never sent in a URL: give the id that list shows", match[1])
		}
		r.path = strings.Replace(r.path, match[0], url.PathEscape(arg), 1)
	}

	filledBy := map[string]string{}
	for _, o := range c.options {
		if !cmd.IsSet(o.flag) {
			continue
		}
		if other, taken := filledBy[o.field]; taken {
			return r, ui.Usagef(cmd, "-%s and -%s cannot be used together", other, o.flag)
		}
		filledBy[o.field] = o.flag
		value, err := o.value(cmd)
		if err != nil {
			return r, ui.Usagef(cmd, "-%s: %v", o.flag, err)
		}
		name, inQuery := strings.CutPrefix(o.field, "?")
		if !inQuery && r.method != http.MethodGet {
			r.body[name] = value
			continue
		}
		texts, several := value.([]string)
		if !several {
			texts = []string{fmt.Sprint(value)}
		}
		if r.query[name] = texts; slices.ContainsFunc(texts, keyfmt.Contains) {
			return r, ui.Usagef(cmd, "-%s holds a secret, which is never sent in a URL: give only its prefix", o.flag)
		}
	}
	if len(r.body) == 0 && !c.mayBeBare && (r.method == http.MethodPatch || r.method == http.MethodPut) {
		return r, ui.Usagef(cmd, "give at least one flag that says what to change")
	}
	return r, nil
}
