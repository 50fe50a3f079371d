package cli

import (
	"context"
	"crypto/tls"
	"crypto/x509"
	"errors"
	"fmt"
	"log/slog"
	"net"
	"net/url"
	"strings"
	"time"

	"github.com/redis/go-redis/v9"

	"github.com/keyward/keyward/ratelimit/redislimit"
)

var errReplicaOnly = errors.New("has replica_only, but limits are written to the master: remove that option")

// newRedisClient makes the client that a URL calls for, without connecting.
func newRedisClient(text string) (redis.UniversalClient, error) {
	client, err := parseRedis(text)
	if errors.Is(err, errReplicaOnly) {
		return nil, err
	}
	// A password with an unescaped character ends up in the part that the error quotes.
	if err != nil && (strings.Contains(text, "@") || strings.Contains(text, "password")) {
		return nil, errors.New("is not a Redis URL such as redis://:password@host:6379/0; check its options, and percent-encode the password")
	} else if err != nil {
		return nil, fmt.Errorf("is not a Redis URL such as redis://host:6379/0: %w", err)
	}
	return client, nil
}

func parseRedis(text string) (_ redis.UniversalClient, err error) {
	defer func() {
		if refusal := recover(); refusal != nil { // how the client refuses some options, such as a huge pool
			err = fmt.Errorf("%v", refusal)
		}
	}()
	u, err := url.Parse(text)
	if err != nil {
		return nil, err
	}
	var cluster bool
	u.Scheme, cluster = strings.CutSuffix(u.Scheme, "+cluster")
	switch query := u.Query(); {
	case query.Has("master_name") && !cluster:
		opts, err := redis.ParseFailoverURL(u.String())
		if err != nil {
			return nil, err
		}
		if opts.ReplicaOnly {
			return nil, errReplicaOnly
		}
		// These two choose a server for reads, and every call of the limiter's writes.
		opts.RouteByLatency, opts.RouteRandomly = false, false
		opts.ContextTimeoutEnabled, opts.Dialer = true, dialEitherName(opts.TLSConfig)
		return redis.NewFailoverClient(opts), nil
	case query.Has("addr") || cluster:
		opts, err := redis.ParseClusterURL(u.String())
		if err != nil {
			return nil, err
		}
		opts.ContextTimeoutEnabled, opts.Dialer = true, dialEitherName(opts.TLSConfig)
		return redis.NewClusterClient(opts), nil
	default:
		opts, err := redis.ParseURL(text)
		if err != nil {
			return nil, err
		}
		opts.ContextTimeoutEnabled = true
		return redis.NewClient(opts), nil
	}
}

// dialEitherName returns a dialer for servers that the client discovers. Some
// services give all of them a certificate for the name in the URL, which is the
// one in config, and others give each a certificate for its own address.
func dialEitherName(config *tls.Config) func(ctx context.Context, network, addr string) (net.Conn, error) {
	if config == nil {
		return nil
	}
	return func(ctx context.Context, network, addr string) (net.Conn, error) {
		conn, err := (&tls.Dialer{Config: config}).DialContext(ctx, network, addr)
		if _, otherName := errors.AsType[x509.HostnameError](err); otherName {
			byAddress := config.Clone()
			byAddress.ServerName = ""
			return (&tls.Dialer{Config: byAddress}).DialContext(ctx, network, addr)
		}
		return conn, err
	}
}

// startLimiter makes the limiter, and has it log at once what the first request would find.
func startLimiter(ctx context.Context, client redis.UniversalClient, opts redislimit.Options) (*redislimit.Limiter, error) {
	limiter, err := redislimit.New(client, &opts)
	if err != nil {
		return nil, err
	}
	// The first connection can take longer than the limiter's own timeout.
	connecting, cancel := context.WithTimeout(ctx, time.Second)
	defer cancel()
	switch err := client.Ping(connecting).Err(); {
	case err == nil || redis.HasErrorPrefix(err, "NOPERM"):
		_ = limiter.Probe(ctx) // it logs a failure, and the server starts as it would in any outage
	case opts.FailClosed:
		opts.Logger.Warn("Redis does not answer; refusing requests until it does", "error", err)
	default:
		opts.Logger.Warn("Redis does not answer; limiting locally until it does", "error", err)
	}
	return limiter, nil
}

// redisLogger demotes the client's line for each failed dial, since the
// limiter reports an outage once.
type redisLogger struct{ *slog.Logger }

func (l redisLogger) Printf(ctx context.Context, format string, args ...any) {
	l.DebugContext(ctx, fmt.Sprintf(format, args...))
}
