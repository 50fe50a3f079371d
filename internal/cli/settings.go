package cli

import (
	"context"
	"errors"
	"log/slog"
	"os"
	"strings"

	"github.com/urfave/cli/v3"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/internal/cli/configfile"
	"github.com/keyward/keyward/internal/cli/ui"
)

func configFlag() cli.Flag {
	return &cli.StringFlag{
		Name: "config", Sources: ui.Env("KEYWARD_CONFIG"), TakesFile: true,
		Usage: "the configuration `FILE`, in YAML or JSON",
	}
}

// settings is all that a command knows before it touches the database.
type settings struct {
	configfile.File
	db database
}

// loadSettings reads -db, -config and the peppers. Without a host there are no sinks.
func loadSettings(cmd *cli.Command, host *configfile.Host) (s settings, err error) {
	if s.db, err = databaseOf(cmd); err != nil {
		return s, err
	}
	if cmd.IsSet("config") {
		if s.File, err = configfile.Load(cmd.String("config"), host); err != nil {
			return s, err
		}
	}
	s.db.connections = s.PostgresConnections
	s.Service.Pepper, s.Service.OldPeppers, err = peppersFromEnvironment()
	return s, err
}

func peppersFromEnvironment() (current adminkeys.Secret, old []adminkeys.Secret, err error) {
	current = adminkeys.Secret(os.Getenv("KEYWARD_PEPPER"))
	for pepper := range strings.SplitSeq(os.Getenv("KEYWARD_OLD_PEPPERS"), ",") {
		// Space around an old pepper may be part of it, or only of the list. Old
		// peppers write nothing, so both readings can be tried.
		trimmed := strings.TrimSpace(pepper)
		if trimmed != "" {
			old = append(old, adminkeys.Secret(pepper))
		}
		if trimmed != pepper && (adminkeys.Config{Pepper: adminkeys.Secret(trimmed)}).Validate() == nil && trimmed != "" {
			old = append(old, adminkeys.Secret(trimmed))
		}
	}
	if err := (adminkeys.Config{Pepper: current, OldPeppers: old}).Validate(); err != nil {
		inEnvironment := strings.NewReplacer(
			"Config.Pepper", "$KEYWARD_PEPPER", "Config.OldPeppers", "$KEYWARD_OLD_PEPPERS", "OldPeppers", "$KEYWARD_OLD_PEPPERS")
		return "", nil, errors.New(inEnvironment.Replace(err.Error()))
	}
	return current, old, nil
}

func checkConfigCommand() *cli.Command {
	return &cli.Command{
		Name:      "check-config",
		Usage:     "check a configuration file as serve would, without starting",
		ArgsUsage: "FILE",
		Description: "The environment variables that the file's sinks name must be set.\n\n" +
			ui.Examples("keyward check-config keyward.yaml"),
		Action: func(_ context.Context, cmd *cli.Command) error {
			path := cmd.Args().First()
			if _, err := configfile.Load(path, &configfile.Host{Getenv: os.Getenv, Logger: slog.New(slog.DiscardHandler)}); err != nil {
				return err
			}
			return ui.Resultf(cmd, "%s is valid", path)
		},
	}
}
