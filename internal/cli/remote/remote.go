// Package remote is the commands that manage a running server through its
// REST API. Each is a row in a table: a route, its flags, and how to show the answer.
package remote

import (
	"cmp"
	"context"
	"regexp"
	"slices"
	"strings"

	"github.com/urfave/cli/v3"

	"github.com/keyward/keyward/internal/cli/lookup"
	"github.com/keyward/keyward/internal/cli/ui"
)

var groups = []group{
	{"keys", "create, list, rotate and revoke API keys", lookup.Key, keys},
	{"admins", "manage admins", lookup.Admin, admins},
	{"users", "manage users", lookup.User, users},
	{"agents", "manage agents", lookup.Agent, agents},
	{"principals", "manage the grants, denies and quota of any admin, user or agent", lookup.Principal, slices.Concat(principals, allowances)},
	{"tokens", "manage the tokens with which agents register", lookup.Token, tokens},
	{"invites", "invite people, and join by an invite", lookup.Invite, invites},
	{"pairings", "pair a device with your own account", nil, pairings},
	{"devices", "list and remove paired devices", lookup.Device, devices},
	{"jobs", "send work to agents", nil, jobs},
	{"reports", "read what agents have reported", nil, reports},
	{"roles", "manage roles", nil, roles},
	{"tenants", "manage tenants", lookup.Tenant, tenants},
	{"sinks", "see how far the audit sinks have got, and get one past an event", nil, sinks},
	{"cache", "empty the nodes' caches", nil, cache},
}

// ungrouped is the commands that have no verb.
var ungrouped = []command{whoami, analytics, billing, health, openAPI}

// Commands returns the commands, new at each call.
func Commands() []*cli.Command {
	commands := []*cli.Command{loginCommand(), logoutCommand()}
	for _, c := range ungrouped {
		commands = append(commands, c.build(""))
	}
	for _, g := range groups {
		commands = append(commands, g.build())
	}
	return commands
}

// A group is the commands for one kind of record.
type group struct {
	name  string
	usage string
	// argument is what the commands' {ID} names, unless a command says otherwise.
	argument *lookup.Kind
	commands []command
}

func (g group) build() *cli.Command {
	parent := &cli.Command{Name: g.name, Usage: g.usage}
	for _, c := range g.commands {
		if strings.Contains(c.route, "{ID}") {
			c.argument = cmp.Or(c.argument, g.argument)
		}
		parent.Commands = append(parent.Commands, c.build(g.name+" "))
	}
	return parent
}

// A command is one route of the API.
type command struct {
	name  string
	usage string
	// route is a method and a path, whose {PLACEHOLDERS} are the arguments.
	route string
	// argument is the kind of record that the first argument names. If it is nil, the argument is sent as typed.
	argument *lookup.Kind
	// example is what follows the command's name.
	example string
	options []option
	// columns makes the command a list, shown as these fields of each record.
	columns string
	// row, if set, changes each record of a list before it is shown as text.
	row func(record) record
	// defaultLimit is where a list stops without -limit. If it is 0, the list is read to its end.
	defaultLimit uint32
	// csv lets a list be written as CSV.
	csv bool
	// show prints an answer that is no list. The default is every field.
	show view
	// done is what to say when the route answers with no content.
	done string
	// secret is a field of the body that is read from standard input.
	secret string
	// action, if set, sends the prepared request and shows its answer.
	action func(context.Context, *cli.Command, *client, request) error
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
		Name: c.name, Usage: c.usage, Action: c.run, Flags: c.requestFlags(),
		Description: ui.Examples(strings.TrimSpace("keyward " + parent + c.name + " " + c.example)),
	}
	for _, match := range placeholder.FindAllStringSubmatch(c.route, -1) {
		cmd.ArgsUsage = strings.TrimSpace(cmd.ArgsUsage + " " + match[1])
	}
	if c.argument != nil {
		cmd.Description = "ID may be the " + c.argument.Names() + ".\n\n" + cmd.Description
	}
	if c.columns != "" {
		cmd.Flags = append(cmd.Flags, c.listFlags()...)
	}
	if c.show.flags != nil {
		cmd.Flags = append(cmd.Flags, c.show.flags()...)
	}
	cmd.Flags = append(append(cmd.Flags, ui.JSONFlag()), connectionFlags()...)
	return cmd
}

// requestFlags returns the options' flags, and those that steer the look-up of names.
func (c command) requestFlags() (flags []cli.Flag) {
	kinds := []*lookup.Kind{c.argument}
	for _, o := range c.options {
		flags, kinds = append(flags, o.newFlag()), append(kinds, o.kind.refers)
	}
	if !slices.Contains(kinds, lookup.Tenant) && cmp.Or(kinds...) != nil {
		flags = append(flags, option{"tenant", "tenant_id", tenantRef, "look names up only in this `TENANT`"}.newFlag())
	}
	if slices.ContainsFunc(kinds, (*lookup.Kind).HasExternalIDs) {
		flags = append(flags, lookup.ByExternalIDFlag())
	}
	return flags
}

func (c command) run(ctx context.Context, cmd *cli.Command) error {
	if cmd.Bool("csv") && cmd.Bool("json") {
		return ui.Usagef(cmd, "-csv and -json cannot be used together")
	}
	client, r, err := c.prepare(ctx, cmd)
	if err != nil {
		return err
	}
	if c.secret != "" {
		if r.body[c.secret], err = ui.ReadSecret(cmd); err != nil {
			return err
		}
	}
	switch {
	case c.action != nil:
		return c.action(ctx, cmd, client, r)
	case c.columns != "":
		return c.runList(ctx, cmd, client, r)
	}
	answer, err := client.do(ctx, r)
	switch {
	case err != nil:
		return err
	case answer != nil:
		return showAnswer(cmd, answer, c.show)
	case c.done != "":
		ui.Notef(cmd, "%s", c.done)
	case strings.HasPrefix(c.route, "DELETE "):
		ui.Notef(cmd, "Deleted %s.", cmd.Args().First())
	default:
		return errNotKeyward
	}
	return nil
}
