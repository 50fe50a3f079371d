package postgres

import (
	"context"
	"database/sql/driver"
	"errors"
	"net"
	"net/url"
	"strings"
	"sync/atomic"
	"time"

	"github.com/lib/pq"
)

const (
	defaultConnectTimeout = 10 * time.Second
	cancelTimeout         = 2 * time.Second
)

// errBadURL quotes nothing, since any part of a malformed URL may be the password.
var errBadURL = errors.New("the URL is not of the form postgres://user:password@host:port/database, " +
	"with special characters percent-encoded")

// A connector makes lib/pq connections whose sockets stay within reach, and
// closes them all when life ends.
type connector struct {
	life   context.Context
	config pq.Config
}

func newConnector(life context.Context, rawURL string) (*connector, error) {
	u, err := url.Parse(rawURL)
	if err != nil || !strings.HasPrefix(rawURL, "postgres://") && !strings.HasPrefix(rawURL, "postgresql://") {
		return nil, errBadURL
	}
	// An unescaped / ? or # ends the host early, and the password is taken for other parts.
	firstName, _, _ := strings.Cut(u.RawQuery, "=")
	if _, rest, _ := strings.Cut(rawURL, "://"); strings.Contains(rest, "#") ||
		strings.Contains(u.EscapedPath()+firstName, "@") || u.Path == "" && strings.Contains(u.RawQuery, "@") {
		return nil, errBadURL
	}
	config, err := pq.NewConfig(rawURL)
	if err != nil {
		return nil, withoutPassword(err)
	}
	if config.ConnectTimeout <= 0 {
		config.ConnectTimeout = defaultConnectTimeout
	}
	config.BinaryParameters = true // which makes one round trip of a statement's two
	return &connector{life, config}, nil
}

// withoutPassword replaces those of the drivers' errors that quote a connection string.
func withoutPassword(err error) error {
	if text := err.Error(); errors.As(err, new(*url.Error)) ||
		strings.Contains(text, "connection info string") || strings.Contains(text, "cannot parse `") {
		return errBadURL
	}
	return err
}

func (c *connector) Driver() driver.Driver { return &pq.Driver{} }

func (c *connector) Connect(ctx context.Context) (driver.Conn, error) { return c.connect(ctx) }

// pqConn is what database/sql uses of a lib/pq connection.
type pqConn interface {
	driver.Conn
	driver.ExecerContext
	driver.QueryerContext
	driver.SessionResetter
	driver.Validator
}

type ownConn struct {
	pqConn
	socket net.Conn
}

func (c *connector) connect(ctx context.Context) (*ownConn, error) {
	base, err := pq.NewConnectorConfig(c.config)
	if err != nil {
		return nil, err
	}
	d := &dialer{life: c.life, connecting: ctx, settle: func() bool { return true }}
	base.Dialer(d)
	conn, err := base.Connect(ctx)
	inTime := d.settle()
	d.connected.Store(true)
	if err != nil {
		if d.socket != nil {
			_ = d.socket.Close()
		}
		return nil, err
	}
	full, ok := conn.(pqConn)
	if !ok || !inTime {
		return nil, errors.Join(errors.New("the connection is not usable"), ctx.Err(), conn.Close())
	}
	return &ownConn{full, d.socket}, nil
}

// A dialer dials for one connection: first the connection itself, and later
// the requests to cancel its statements.
type dialer struct {
	life, connecting context.Context
	connected        atomic.Bool

	socket net.Conn
	// settle stops connecting from closing socket, and reports whether it was in time.
	settle func() bool
}

func (d *dialer) DialContext(ctx context.Context, network, address string) (net.Conn, error) {
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	defer context.AfterFunc(d.life, cancel)()
	conn, err := new(net.Dialer).DialContext(ctx, network, address)
	if err != nil {
		return nil, err
	}
	closeConn := func() { _ = conn.Close() }
	s := &socket{conn, context.AfterFunc(d.life, closeConn)}
	if d.connected.Load() {
		// lib/pq waits for the answer to a cancellation for as long as it takes to connect.
		timer := time.AfterFunc(cancelTimeout, closeConn)
		return &socket{s, timer.Stop}, nil
	}
	if d.settle(); d.socket != nil { // an earlier host or SSL mode failed
		_ = d.socket.Close()
	}
	d.socket, d.settle = s, context.AfterFunc(d.connecting, closeConn)
	return s, nil
}

func (d *dialer) Dial(network, address string) (net.Conn, error) {
	return d.DialTimeout(network, address, defaultConnectTimeout)
}

func (d *dialer) DialTimeout(network, address string, timeout time.Duration) (net.Conn, error) {
	ctx, cancel := context.WithTimeout(d.life, timeout)
	defer cancel()
	return d.DialContext(ctx, network, address)
}

// A socket is a connection that something is waiting to close.
type socket struct {
	net.Conn
	stopWaiting func() bool
}

func (s *socket) Close() error {
	s.stopWaiting()
	return s.Conn.Close()
}
