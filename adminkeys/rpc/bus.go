package rpc

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strings"
	"sync"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/internal/keyfmt"
)

// busBacklog is how many requests wait for their turn before publishers do.
const busBacklog = 256

// A Bus is a host's in-process message bus. Its methods are called from
// several goroutines. This interface will never gain a method.
//
// Answers hold the secrets that methods issue, so only trusted code may
// subscribe to them.
type Bus interface {
	// Subscribe has deliver called, from any goroutine, with each message whose
	// topic starts with prefix, until unsubscribe is called. The call sees the
	// values of deliver's context, such as a trace, but outlives it.
	Subscribe(prefix string, deliver func(context.Context, Message)) (unsubscribe func(), err error)
	// Publish sends a message. It must not wait for the delivery of an earlier
	// one, since deliver blocks while the server's backlog is full. An answer
	// that cannot be sent is lost, and the error is logged.
	Publish(ctx context.Context, m Message) error
}

// A Message is a request or an answer on a [Bus].
type Message struct {
	Topic string
	// RequestID is the requester's to choose, and comes back in the answer
	// and in the audit log.
	RequestID string

	// A request has an APIKey to be verified, or a Caller whom the host vouches
	// for, and not both. Redeeming an invite or a pairing needs neither.
	APIKey adminkeys.Secret
	Caller adminkeys.Caller
	// Origin says where a request came from. The default is the Caller's.
	Origin adminkeys.Origin
	Params json.RawMessage

	// An answer has a Result or an Error.
	Result json.RawMessage
	Error  *Error
}

// Listen answers each request on the topic <prefix>.admin.<op>, by running the
// method admin.<op>, on <prefix>.admin.response.<op>. Consecutive reads run in
// parallel, and changes in the order of their delivery.
//
// It is subscribed when it returns. stop unsubscribes, and waits until the
// requests already delivered are answered; do not call it from a subscriber.
func (s *Server) Listen(bus Bus, prefix string) (stop func(), err error) {
	if prefix == "" || strings.HasSuffix(prefix, ".") {
		return nil, errors.New(`rpc: a topic prefix is a name such as "myapp.v1", with no dot at its end`)
	}
	l := &listener{
		server: s, bus: bus, topics: prefix + ".admin.",
		backlog: make(chan delivery, busBacklog), stopping: make(chan struct{}),
	}
	var serving sync.WaitGroup
	serving.Go(l.serve)
	drain := func() {
		close(l.stopping)
		serving.Wait()
	}
	unsubscribe, err := bus.Subscribe(l.topics, l.deliver)
	if err != nil {
		drain()
		return nil, fmt.Errorf("rpc: subscribe to %s: %w", l.topics, err)
	}
	return sync.OnceFunc(func() {
		unsubscribe()
		drain()
	}), nil
}

type listener struct {
	server   *Server
	bus      Bus
	topics   string
	backlog  chan delivery
	stopping chan struct{}
}

type delivery struct {
	ctx context.Context
	Message
}

func (l *listener) deliver(ctx context.Context, m Message) {
	op, ours := strings.CutPrefix(m.Topic, l.topics)
	if first, _, _ := strings.Cut(op, "."); !ours || first == "response" {
		return
	}
	m.Params = slices.Clone(m.Params) // the publisher may reuse its buffer
	select {
	case l.backlog <- delivery{context.WithoutCancel(ctx), m}:
	case <-l.stopping:
	}
}

func (l *listener) serve() {
	calls := newSchedule()
	defer calls.wait()
	for {
		select {
		case m := <-l.backlog:
			l.start(calls, m)
		case <-l.stopping:
			for range len(l.backlog) {
				l.start(calls, <-l.backlog)
			}
			return
		}
	}
}

func (l *listener) start(calls *schedule, m delivery) {
	op := strings.TrimPrefix(m.Topic, l.topics)
	c := newCall("admin."+op, m.Params)
	from := sender{key: m.APIKey, caller: m.Caller, origin: cmp.Or(m.Origin, m.Caller.Origin())}
	from.origin.Path = cmp.Or(from.origin.Path, m.Topic)
	from.origin.RequestID = cmp.Or(m.RequestID, from.origin.RequestID)
	if m.APIKey != "" && m.Caller.Authenticated() {
		c, from = call{fault: invalidRequest("the message has both a key and a caller")}, sender{origin: from.origin}
	}
	calls.add(c, func() {
		out := l.server.execute(m.ctx, from, c)
		answer := Message{Topic: l.topics + "response." + op, RequestID: m.RequestID, Result: out.result, Error: out.err}
		if err := l.bus.Publish(m.ctx, answer); err != nil {
			l.server.logger.ErrorContext(m.ctx, "keyward: an answer could not be published",
				"topic", keyfmt.Mask(answer.Topic), "request_id", keyfmt.Mask(m.RequestID), "error", keyfmt.Mask(err.Error()))
		}
	})
}
