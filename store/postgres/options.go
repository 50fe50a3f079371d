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
	readOnly      bool
	listenURL     string
	maxConns      *int
	cancelTimes   cancelTimes // zero for the defaults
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

// WithReadOnly opens the database to inspect it, even on a standby or as a role
// that may only read. The schema is left as it is, and what is read may be out
// of date. Update fails, so a service cannot start on the store.
func WithReadOnly() Option {
	return func(o *options) { o.readOnly = true }
}

// WithListenURL says where to LISTEN for changes, on one connection more. It
// must reach the server itself and not a pooler in transaction mode.
//
// The default is the URL given to [Open], and none for [New]. An empty url
// turns listening off, which leaves changes to spread by polling.
func WithListenURL(url string) Option {
	return func(o *options) { o.listenURL = url }
}

// WithMaxConns bounds the pool of [Open]. The default is 16. One connection is
// kept for the change feed, so a bound of 1 is taken for 2.
func WithMaxConns(n int) Option {
	return func(o *options) { o.maxConns = &n }
}
