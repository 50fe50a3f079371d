package cli

import (
	"context"
	"crypto/tls"
	"errors"
	"fmt"
	"log/slog"
	"net"
	"net/netip"
	"os"
	"strings"
	"time"

	"github.com/redis/go-redis/v9"
	"github.com/urfave/cli/v3"

	"github.com/keyward/keyward/internal/cli/configfile"
	"github.com/keyward/keyward/internal/cli/ui"
	"github.com/keyward/keyward/ratelimit/redislimit"
)

func serveCommand() *cli.Command {
	return &cli.Command{
		Name:  "serve",
		Usage: "serve the API, the console at /admin/, probes and metrics",
		Description: "It prints its URL once it is ready, and logs to standard error. SIGTERM or SIGINT\n" +
			"lets requests finish and writes what is queued. The pepper is $KEYWARD_PEPPER.\n\n" + ui.Examples(
			"keyward serve",
			"keyward serve -addr :8443 -tls-cert cert.pem -tls-key key.pem -config keyward.yaml",
			"keyward serve -db postgres://db.example.com/keyward -redis redis://cache.example.com -trusted-proxies 10.0.0.0/8",
		),
		Flags: []cli.Flag{
			&cli.StringFlag{Name: "addr", Value: "127.0.0.1:8080", Sources: ui.Env("KEYWARD_ADDR"), Usage: "the `HOST:PORT` to listen on; port 0 takes a free one"},
			dbFlag(), configFlag(),
			&cli.StringFlag{Name: "redis", Sources: ui.Env("KEYWARD_REDIS_URL"), Usage: "share rate limits through the Redis at this `URL`; with ?master_name= it is a Sentinel, and with redis+cluster:// or ?addr= a Cluster"},
			&cli.StringFlag{Name: "trusted-proxies", Sources: ui.Env("KEYWARD_TRUSTED_PROXIES"), Usage: "the `CIDRS`, with commas, whose X-Forwarded-For is believed"},
			&cli.StringFlag{Name: "tls-cert", TakesFile: true, Usage: "serve HTTPS with the certificate chain in this PEM `FILE`"},
			&cli.StringFlag{Name: "tls-key", TakesFile: true, Usage: "the PEM `FILE` with the certificate's private key"},
			&cli.DurationFlag{Name: "drain-timeout", Value: 20 * time.Second, Usage: "how long requests get to finish at shutdown"},
			&cli.StringFlag{Name: "log-format", Value: "text", Usage: "the log's `FORMAT`: text or json"},
			&cli.StringFlag{Name: "log-level", Value: "info", Usage: "the lowest `LEVEL` to log: debug, info, warn or error"},
		},
		Action: serve,
	}
}

// serve does all that can fail without the database before it touches it.
func serve(ctx context.Context, cmd *cli.Command) (err error) {
	srv := server{drainTimeout: cmd.Duration("drain-timeout")}
	if srv.logger, err = newLogger(cmd); err != nil {
		return err
	}
	proxies, err := parseProxies(cmd.String("trusted-proxies"))
	if err != nil {
		return ui.Usagef(cmd, "-trusted-proxies: %v", err)
	}
	if srv.tls, err = loadTLS(cmd); err != nil {
		return err
	}
	s, err := loadSettings(cmd, &configfile.Host{Getenv: os.Getenv, Logger: srv.logger})
	if err != nil {
		return err
	}
	s.Service.Logger, s.Redis.Logger = srv.logger, srv.logger

	defer collectLessOften()()
	ctx, stop := untilSignal(ctx)
	defer stop()
	if url := cmd.String("redis"); url != "" {
		redis.SetLogger(redisLogger{srv.logger})
		client, err := newRedisClient(url)
		if err != nil {
			return ui.Usagef(cmd, "-redis %v", err)
		}
		defer client.Close()
		if s.Service.Limiter, err = startLimiter(ctx, client, s.Redis); err != nil {
			return err
		}
	} else if s.Redis != (redislimit.Options{Logger: srv.logger}) {
		srv.logger.Warn("the configuration's redis section has no effect without -redis or $KEYWARD_REDIS_URL")
	}
	if cmd.String("addr") == "" { // which would mean every interface
		return ui.Usagef(cmd, "-addr is empty")
	}
	listener, err := net.Listen("tcp", cmd.String("addr"))
	if err != nil {
		return err
	}
	defer listener.Close()

	st, err := s.db.create(ctx)
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, st.Close()) }()
	svc, err := startService(ctx, st, s.Service)
	if err != nil {
		return err
	}
	defer func() {
		if err = errors.Join(err, svc.Close(ctx)); err == nil {
			srv.logger.Info("stopped")
		}
	}()

	hasAdmin, err := svc.HasAdmin(ctx)
	if err != nil {
		return err
	}
	if !hasAdmin {
		srv.logger.Warn("there is no admin yet; make the first, on the same database and with the same pepper: keyward bootstrap-admin -email ops@example.com")
	}
	if srv.handler, err = routes(svc, s.File, proxies); err != nil {
		return err
	}
	url := srv.scheme() + "://" + listener.Addr().String()
	srv.logger.Info("listening", "url", url, "console", url+"/admin/", "database", s.db.String(), "version", version())
	if err := ui.Resultf(cmd, "%s", url); err != nil {
		return err
	}
	return srv.run(ctx, listener)
}

func newLogger(cmd *cli.Command) (*slog.Logger, error) {
	var level slog.Level
	if level.UnmarshalText([]byte(cmd.String("log-level"))) != nil {
		return nil, ui.Usagef(cmd, "-log-level must be debug, info, warn or error")
	}
	w, opts := cmd.Root().ErrWriter, &slog.HandlerOptions{Level: level}
	switch cmd.String("log-format") {
	case "text":
		return slog.New(slog.NewTextHandler(w, opts)), nil
	case "json":
		return slog.New(slog.NewJSONHandler(w, opts)), nil
	}
	return nil, ui.Usagef(cmd, "-log-format must be text or json")
}

// parseProxies reads CIDRs and single addresses, with commas between them.
func parseProxies(list string) (proxies []netip.Prefix, _ error) {
	for text := range strings.FieldsFuncSeq(list, func(r rune) bool { return r == ',' || r == ' ' }) {
		network, err := netip.ParsePrefix(text)
		if addr, notAddr := netip.ParseAddr(text); notAddr == nil {
			network, err = addr.Unmap().Prefix(addr.Unmap().BitLen())
		}
		if err != nil {
			return nil, fmt.Errorf("%q is neither a CIDR such as 10.0.0.0/8 nor an address", text)
		}
		proxies = append(proxies, network.Masked())
	}
	return proxies, nil
}

// loadTLS returns nil for plain HTTP.
func loadTLS(cmd *cli.Command) (*tls.Config, error) {
	if !cmd.IsSet("tls-cert") && !cmd.IsSet("tls-key") {
		return nil, nil
	}
	cert, key := cmd.String("tls-cert"), cmd.String("tls-key")
	if cert == "" || key == "" {
		return nil, ui.Usagef(cmd, "-tls-cert and -tls-key go together, and each names a file")
	}
	pair, err := tls.LoadX509KeyPair(cert, key)
	if err != nil {
		return nil, fmt.Errorf("loading the TLS certificate: %w", err)
	}
	return &tls.Config{Certificates: []tls.Certificate{pair}}, nil
}
