package postgres

import "time"

const (
	defaultMaxConns = 16
	maxIdleTime     = 5 * time.Minute
)

// An Option changes how [Open] or [New] sets a store up.
type Option func(*options)

type options struct {
	skipMigration bool
	listenURL     string
	maxConns      *int
}

func (o options) with(opts []Option) options {
	for _, opt := range opts {
		if opt != nil {
			opt(&o)
		}
	}
	return o
}

// WithoutMigration leaves the schema alone, for deployments that run [Migrate]
// as a step of its own. A missing or outdated schema is then an error.
func WithoutMigration() Option {
	return func(o *options) { o.skipMigration = true }
}

// WithListenURL says where to LISTEN for changes, on one connection more. It
// must reach the server itself and not a pooler in transaction mode.
//
// The default is the URL given to [Open], and none for [New]. An empty url
// turns listening off, which leaves changes to spread by polling.
func WithListenURL(url string) Option {
	return func(o *options) { o.listenURL = url }
}

// WithMaxConns bounds the pool of [Open]. The default is 16.
func WithMaxConns(n int) Option {
	return func(o *options) { o.maxConns = &n }
}
