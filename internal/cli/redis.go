package cli

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"net/url"
	"strings"
	"time"

	"github.com/redis/go-redis/v9"
)

// newRedisClient makes the client that a URL calls for, without connecting.
func newRedisClient(text string) (redis.UniversalClient, error) {
	client, err := parseRedis(text)
	// A password with an unescaped character ends up in the part that the error quotes.
	if err != nil && (strings.Contains(text, "@") || strings.Contains(text, "password")) {
		return nil, errors.New("is not a Redis URL such as redis://:password@host:6379/0; check its options, and percent-encode the password")
	} else if err != nil {
		return nil, fmt.Errorf("is not a Redis URL such as redis://host:6379/0: %w", err)
	}
	return client, nil
}

func parseRedis(text string) (redis.UniversalClient, error) {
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
		opts.ContextTimeoutEnabled = true
		return redis.NewFailoverClient(opts), nil
	case query.Has("addr") || cluster:
		opts, err := redis.ParseClusterURL(u.String())
		if err != nil {
			return nil, err
		}
		opts.ContextTimeoutEnabled = true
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

// probeRedis tells the operator at once of what the first request would find.
func probeRedis(ctx context.Context, client redis.UniversalClient, failClosed bool, logger *slog.Logger) {
	ctx, cancel := context.WithTimeout(ctx, time.Second)
	defer cancel()
	if err := client.Ping(ctx).Err(); err != nil && failClosed {
		logger.Warn("Redis does not answer; refusing requests until it does", "error", err)
	} else if err != nil {
		logger.Warn("Redis does not answer; limiting locally until it does", "error", err)
	}
}

// redisLogger demotes the client's line for each failed dial, since the
// limiter reports an outage once.
type redisLogger struct{ *slog.Logger }

func (l redisLogger) Printf(ctx context.Context, format string, args ...any) {
	l.DebugContext(ctx, fmt.Sprintf(format, args...))
}
