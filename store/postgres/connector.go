package postgres

import (
	"context"
	"database/sql/driver"
	"errors"
	"net"
	"strconv"
	"sync/atomic"
	"time"

	"github.com/lib/pq"
)

const (
	// cancelTimeout bounds a request to cancel a statement.
	cancelTimeout = 2 * time.Second
	// awaitedCancelTimeout takes its place when a caller whose context has ended is waiting for the request.
	awaitedCancelTimeout = 250 * time.Millisecond
	// severDelay lets lib/pq see that a context has ended before it sees the
	// statement fail. In the other order it does not ask the server to cancel.
	severDelay = 10 * time.Millisecond
)

// cancelTimes holds those three times for one endpoint, so that a test can lengthen them.
type cancelTimes struct{ background, awaited, sever time.Duration }

var defaultCancelTimes = cancelTimes{cancelTimeout, awaitedCancelTimeout, severDelay}

// An endpoint is one host of a URL, with the URL's other parameters.
type endpoint struct {
	config pq.Config
	dialer net.Dialer
	times  cancelTimes
}

func (e endpoint) String() string {
	host := e.config.Host
	if e.config.Hostaddr.IsValid() {
		host = e.config.Hostaddr.String()
	}
	return net.JoinHostPort(host, strconv.Itoa(int(e.config.Port)))
}

// A connector gives database/sql its connections.
type connector func(context.Context) (*ownConn, error)

func (connect connector) Driver() driver.Driver { return &pq.Driver{} }

func (connect connector) Connect(ctx context.Context) (driver.Conn, error) { return connect(ctx) }

// pqConn is what database/sql uses of a lib/pq connection.
type pqConn interface {
	driver.Conn
	driver.ConnPrepareContext
	driver.ExecerContext
	driver.QueryerContext
	driver.SessionResetter
	driver.Validator
}

// An ownConn is a lib/pq connection whose socket stays within reach.
type ownConn struct {
	pqConn
	socket net.Conn
	dialer *dialer
	life   context.Context
	// warned is set when the server sends a general warning.
	warned   bool
	prepared prepared
}

// sever makes the statement in progress fail, however the server has stalled.
func (c *ownConn) sever() { _ = c.socket.SetDeadline(time.Now().Add(c.dialer.times.sever)) }

func (c *ownConn) ResetSession(ctx context.Context) error {
	if c.life.Err() != nil {
		return driver.ErrBadConn
	}
	return c.pqConn.ResetSession(ctx)
}

// connect makes a connection that is closed when life ends.
func (e endpoint) connect(ctx, life context.Context) (*ownConn, error) {
	base, err := pq.NewConnectorConfig(e.config)
	if err != nil {
		return nil, err
	}
	d := &dialer{base: e.dialer, times: e.times, life: life, connecting: ctx, settle: func() bool { return true }}
	base.Dialer(d)
	conn, err := base.Connect(ctx)
	inTime := d.settle()
	d.connected.Store(true)
	if err != nil {
		if d.socket != nil {
			_ = d.socket.Close()
		}
		return nil, withAdvice(err)
	}
	full, ok := conn.(pqConn)
	if !ok || !inTime {
		return nil, errors.Join(errors.New("the connection is not usable"), ctx.Err(), conn.Close())
	}
	own := &ownConn{pqConn: full, socket: d.socket, dialer: d, life: life}
	pq.SetNoticeHandler(conn, func(notice *pq.Error) { own.warned = own.warned || notice.Code == generalWarning })
	return own, nil
}

// A dialer dials for one connection: first the connection itself, and later
// the requests to cancel its statements.
type dialer struct {
	base             net.Dialer
	times            cancelTimes
	life, connecting context.Context
	connected        atomic.Bool
	// awaited is set while a prepared statement runs on its caller's goroutine.
	// lib/pq does not return from such a statement until its cancellation has ended.
	awaited atomic.Bool

	socket net.Conn
	// settle stops connecting from closing socket, and reports whether it was in time.
	settle func() bool
}

func (d *dialer) DialContext(ctx context.Context, network, address string) (net.Conn, error) {
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	defer context.AfterFunc(d.life, cancel)()
	patience := d.times.background
	if d.awaited.Load() {
		patience = d.times.awaited
		defer time.AfterFunc(patience, cancel).Stop()
	}
	conn, err := d.base.DialContext(ctx, network, address)
	if err != nil {
		return nil, err
	}
	closeConn := func() { _ = conn.Close() }
	s := &socket{conn, context.AfterFunc(d.life, closeConn)}
	if d.connected.Load() {
		// lib/pq waits for the answer to a cancellation for as long as it takes to connect.
		timer := time.AfterFunc(patience, closeConn)
		return &socket{s, timer.Stop}, nil
	}
	if d.settle(); d.socket != nil { // an earlier SSL mode failed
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
