package testserver

import (
	"net"
	"sync"
	"testing"
)

type proxyMode int

const (
	forwarding proxyMode = iota
	stalled
	cut
)

// A Proxy forwards TCP connections to a server, and fails when told to.
type Proxy struct {
	listener net.Listener
	wg       sync.WaitGroup

	mu       sync.Mutex
	changed  sync.Cond
	target   string
	mode     proxyMode
	dropNext bool
	links    map[*link]struct{}
}

// A link is one client's connection and its counterpart to the server.
type link struct {
	client, server net.Conn
	dropReply      bool // guarded by Proxy.mu
}

func (l *link) close() {
	_ = l.client.Close()
	_ = l.server.Close()
}

// StartProxy starts a proxy on loopback for the server at target, a host:port.
func StartProxy(t testing.TB, target string) *Proxy {
	t.Helper()
	listener, err := net.Listen("tcp", loopback+":0")
	check(t, err)
	p := &Proxy{listener: listener, target: target, links: make(map[*link]struct{})}
	p.changed.L = &p.mu
	p.wg.Go(func() {
		for {
			client, err := listener.Accept()
			if err != nil {
				return
			}
			p.wg.Go(func() { p.serve(client) })
		}
	})
	t.Cleanup(func() {
		_ = listener.Close()
		p.Cut()
		p.wg.Wait()
	})
	return p
}

// Addr returns the host:port that clients should connect to.
func (p *Proxy) Addr() string { return p.listener.Addr().String() }

// Stall holds all bytes, in both directions and on new connections too, and
// closes nothing. Heal delivers what was held.
func (p *Proxy) Stall() { p.set(stalled) }

// Cut closes every connection, and each new one as it arrives.
func (p *Proxy) Cut() { p.set(cut) }

// Heal ends a Stall or a Cut.
func (p *Proxy) Heal() { p.set(forwarding) }

// MoveTo sends new connections to another server. Open connections stay where
// they are, as they do when a load balancer or a DNS name is moved.
func (p *Proxy) MoveTo(target string) {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.target = target
}

// DropNextReply forwards the next bytes that any client sends, and closes that
// connection instead of passing on the server's answer. Open the connection
// beforehand, or what is lost will be the answer to its handshake.
func (p *Proxy) DropNextReply() {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.dropNext = true
}

func (p *Proxy) set(mode proxyMode) {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.mode = mode
	if mode == cut {
		for l := range p.links {
			l.close()
		}
	}
	p.changed.Broadcast()
}

func (p *Proxy) serve(client net.Conn) {
	p.mu.Lock()
	target := p.target
	p.mu.Unlock()
	server, err := net.Dial("tcp", target)
	if err != nil {
		_ = client.Close()
		return
	}
	l := &link{client: client, server: server}
	p.mu.Lock()
	p.links[l] = struct{}{}
	if p.mode == cut {
		l.close()
	}
	p.mu.Unlock()

	p.wg.Go(func() { p.pump(l, client, server) })
	p.pump(l, server, client)

	p.mu.Lock()
	delete(p.links, l)
	p.mu.Unlock()
}

func (p *Proxy) pump(l *link, from, to net.Conn) {
	defer l.close()
	buf := make([]byte, 32<<10)
	for {
		// A stall hides that one side hung up, as a silent network would.
		n, err := from.Read(buf)
		if !p.pass(l, from == l.client && n > 0, from == l.server) || err != nil {
			return
		}
		if _, err := to.Write(buf[:n]); err != nil {
			return
		}
	}
}

// pass waits out a stall and reports whether to forward what was just read.
func (p *Proxy) pass(l *link, isRequest, isReply bool) bool {
	p.mu.Lock()
	defer p.mu.Unlock()
	for p.mode == stalled {
		p.changed.Wait()
	}
	if isRequest && p.dropNext {
		p.dropNext, l.dropReply = false, true
	}
	dropped := isReply && l.dropReply
	return p.mode == forwarding && !dropped
}
