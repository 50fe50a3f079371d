package postgres

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"sync/atomic"
	"time"
)

const (
	// probeInterval is how often the other hosts are asked whether they have been promoted.
	probeInterval = 250 * time.Millisecond
	// slowHost is how long a host may take to answer before another is preferred.
	slowHost = 2 * time.Second
)

// redialInterval is how often each host gets a new connection. Only a new one
// shows that a proxy or a DNS name has moved to another server.
var redialInterval = 5 * time.Second

// A host is one of those in the URL. Each is watched by its own goroutine, so
// that a silent one holds up neither the others nor any caller.
type host struct {
	endpoint
	probes *pool
	// down says that the last probe did not find a primary, or is slow.
	down atomic.Bool
	// doubted asks for a probe soon.
	doubted chan struct{}
}

func newHost(life context.Context, at endpoint) *host {
	probes := newOwnPool(func(ctx context.Context) (*ownConn, error) { return at.connect(ctx, life) })
	probes.SetMaxIdleConns(-1) // so that each session dials
	return &host{endpoint: at, probes: probes, doubted: make(chan struct{}, 1)}
}

// connect makes a connection that lasts for the current term.
func (p *primary) connect(ctx context.Context) (*ownConn, error) {
	t := p.term()
	conn, err := p.hosts[t.host].connect(ctx, t.life)
	if err == nil {
		conn.prepared.term = t
	}
	return conn, err
}

// doubt has the current host probed, after a call to it has failed.
func (p *primary) doubt() {
	if len(p.hosts) > 0 {
		select {
		case p.hosts[p.term().host].doubted <- struct{}{}:
		default:
		}
	}
}

// chooseHost asks all hosts at once, and starts a term at the one that was
// promoted last or, among equals, comes first. A store that only inspects
// makes do with a standby if there is no primary.
func (p *primary) chooseHost(ctx context.Context) error {
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	found, errs := make([]server, len(p.hosts)), make([]error, len(p.hosts))
	answered := make(chan int)
	for i, h := range p.hosts {
		go func() {
			c := &session{pool: h.probes, life: p.life, ctx: ctx}
			found[i], errs[i] = p.ask(h, c)
			c.release()
			answered <- i
		}()
	}
	for range p.hosts {
		if errs[<-answered] == nil {
			defer time.AfterFunc(slowHost, cancel).Stop()
		}
	}
	for i, h := range p.hosts {
		if errs[i] == nil {
			errs[i] = p.consider(found[i], i)
		} else {
			errs[i] = fmt.Errorf("%s: %w", h, errs[i])
		}
	}
	if p.term().startedAt != 0 {
		return nil
	}
	if i := slices.IndexFunc(errs, func(err error) bool { return errors.Is(err, errNotPrimary) }); i >= 0 && p.anyServer {
		p.startTerm(server{}, i)
		return nil
	}
	return errors.Join(errs...)
}

// ask identifies the server at a host. It needs a transaction, for a pooler to keep to one server.
func (p *primary) ask(h *host, c *session) (server, error) {
	ctx, cancel := context.WithTimeout(c.ctx, h.config.ConnectTimeout)
	defer cancel()
	if err := c.Exec(ctx, "BEGIN"); err != nil {
		return server{}, err
	}
	found, err := p.identify(ctx, c)
	_ = c.Exec(ctx, "ROLLBACK") // failing that, the connection is closed
	return found, err
}

// watch probes a host until the store is closed.
func (p *primary) watch(i int) {
	h := p.hosts[i]
	for pause(p.life, probeInterval, nil) {
		if t := p.term(); t.host == i && !h.down.Load() {
			pause(t.life, redialInterval, h.doubted) // the store's own calls show how it is doing
		}
		p.probe(i)
	}
}

// probe asks the current host once, and any other until it is time to dial again.
func (p *primary) probe(i int) {
	h := p.hosts[i]
	c := &session{pool: h.probes, life: p.life, ctx: p.life}
	defer c.release()
	for dialed := time.Now(); ; {
		slow := time.AfterFunc(slowHost, func() { h.down.Store(true) })
		found, err := p.ask(h, c)
		slow.Stop()
		if err == nil {
			h.down.Store(false) // first, or another host could take the new term away again
			err = p.consider(found, i)
		}
		h.down.Store(err != nil)
		if c.err != nil || p.term().host == i || time.Since(dialed) >= redialInterval || !pause(p.life, probeInterval, nil) {
			return
		}
	}
}

// pause waits for d or for wake, and reports false if ctx ended first.
func pause(ctx context.Context, d time.Duration, wake <-chan struct{}) bool {
	select {
	case <-ctx.Done():
		return false
	case <-time.After(d):
	case <-wake:
	}
	return true
}
