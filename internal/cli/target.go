package cli

import (
	"context"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/urfave/cli/v3"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/internal/cli/lookup"
	"github.com/keyward/keyward/internal/cli/remote"
	"github.com/keyward/keyward/internal/cli/ui"
)

// withTargetFlags adds the flags of a command that can use either a database or a server.
func withTargetFlags(own ...cli.Flag) []cli.Flag {
	return slices.Concat(own, []cli.Flag{dbFlag(), configFlag()}, remote.ChoiceFlags())
}

// readTarget asks the server if the command line chose it, and otherwise reads the database.
func readTarget[T any](
	ctx context.Context, cmd *cli.Command,
	fromServer func(context.Context, *cli.Command) (T, error),
	fromDatabase func(context.Context, *adminkeys.Service) (T, error),
) (result T, err error) {
	if remote.Chosen(cmd) {
		return fromServer(ctx, cmd)
	}
	err = withService(ctx, cmd, readOnly, func(ctx context.Context, svc *adminkeys.Service) (err error) {
		result, err = fromDatabase(ctx, svc)
		return err
	})
	return result, err
}

// announceDatabase names the database before a command touches it. Someone who
// has set $KEYWARD_URL may well expect the command to use that server.
func announceDatabase(cmd *cli.Command, db database) {
	name := db.String()
	if db.path != "" {
		if absolute, err := filepath.Abs(db.path); err == nil {
			name = absolute
		}
		name = "the database " + name
	}
	switch {
	case strings.TrimSpace(os.Getenv("KEYWARD_URL")) == "":
		ui.Notef(cmd, "Using %s.", name)
	case cmd.Value("remote") == nil: // the command has no such flag
		ui.Notef(cmd, "Using %s directly, not through $KEYWARD_URL.", name)
	default:
		ui.Notef(cmd, "Using %s directly. To use the server at $KEYWARD_URL, add -remote.", name)
	}
}

// newFinder looks names up in the database.
func newFinder(cmd *cli.Command, svc *adminkeys.Service) *lookup.Finder {
	return lookup.New(cmd, func(ctx context.Context, q lookup.Query) (lookup.Page, error) {
		page := adminkeys.Page{PerPage: lookup.PageSize, Cursor: q.Cursor}
		people := adminkeys.PrincipalQuery{Page: page, TenantID: q.TenantID, Search: q.Search, ExternalID: q.ExternalID}
		tokens := adminkeys.TokenQuery{Page: page, TenantID: q.TenantID, Search: q.Search}
		switch q.List {
		case lookup.Keys:
			return lookupPage(svc.Keys.List(ctx, operator, adminkeys.KeyQuery{
				Page: page, TenantID: q.TenantID, Search: q.Search, IncludeRevoked: true, IncludeExpired: true,
			}))
		case lookup.Admins:
			return lookupPage(svc.Admins.List(ctx, operator, people))
		case lookup.Users:
			return lookupPage(svc.Users.List(ctx, operator, people))
		case lookup.Agents:
			return lookupPage(svc.Agents.List(ctx, operator, adminkeys.AgentQuery{Page: page, TenantID: q.TenantID, Search: q.Search}))
		case lookup.Tokens:
			return lookupPage(svc.Tokens.List(ctx, operator, tokens))
		case lookup.Invites:
			return lookupPage(svc.Invites.List(ctx, operator, tokens))
		case lookup.Devices:
			return lookupPage(svc.Devices.List(ctx, operator, adminkeys.DeviceQuery{Page: page, TenantID: q.TenantID, Search: q.Search}))
		case lookup.Tenants:
			return lookupPage(svc.Tenants.List(ctx, operator, adminkeys.TenantQuery{Page: page, Search: q.Search}))
		}
		return lookup.Page{}, fmt.Errorf("the database has no list %s", q.List)
	})
}

// lookupPage converts through JSON, so that the database's records are read exactly as a server's are.
func lookupPage[T any](list adminkeys.List[T], err error) (page lookup.Page, _ error) {
	if err != nil {
		return page, err
	}
	data, err := json.Marshal(list)
	if err == nil {
		err = json.Unmarshal(data, &page)
	}
	return page, err
}
