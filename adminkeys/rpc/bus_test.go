package rpc_test

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"strings"
	"sync"
	"testing"

	"go.uber.org/goleak"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/rpc"
	"github.com/keyward/keyward/store/memstore"
)

// echoBus hands every message back to its one subscriber, answers included,
// and keeps the answers.
type echoBus struct {
	refusal error

	mu      sync.Mutex
	deliver func(context.Context, rpc.Message)
	answers []rpc.Message
}

func (b *echoBus) Subscribe(_ string, deliver func(context.Context, rpc.Message)) (func(), error) {
	set := func(to func(context.Context, rpc.Message)) {
		b.mu.Lock()
		defer b.mu.Unlock()
		b.deliver = to
	}
	set(deliver)
	return func() { set(func(context.Context, rpc.Message) {}) }, b.refusal
}

func (b *echoBus) Publish(ctx context.Context, m rpc.Message) error {
	b.mu.Lock()
	deliver := b.deliver
	if m.Result != nil || m.Error != nil {
		b.answers = append(b.answers, m)
	}
	b.mu.Unlock()
	deliver(ctx, m)
	return nil
}

// exchange publishes requests, stops listening, and returns the answers by request id.
func (s *site) exchange(requests ...rpc.Message) map[string]rpc.Message {
	s.t.Helper()
	bus := &echoBus{}
	stop, err := s.server.Listen(bus, "app.v1")
	if err != nil {
		s.t.Fatal(err)
	}
	for _, m := range requests {
		_ = bus.Publish(s.t.Context(), m)
	}
	stop()
	stop()
	answers := map[string]rpc.Message{}
	for _, m := range bus.answers {
		answers[m.RequestID] = m
	}
	if len(answers) != len(bus.answers) {
		s.t.Errorf("a request was answered twice: %+v", bus.answers)
	}
	return answers
}

func TestBusAnswersRequestsOnly(t *testing.T) {
	s := newSite(t)
	root := s.root.APIKey
	invite := s.ok(root, "admin.invite.issue", `{}`)
	const list = "app.v1.admin.agent.list"
	answers := s.exchange(
		rpc.Message{RequestID: "key", Topic: list, APIKey: root},
		rpc.Message{RequestID: "caller", Topic: list, Caller: s.Caller(root)},
		rpc.Message{RequestID: "public", Topic: "app.v1.admin.invite.redeem", Params: fmt.Appendf(nil, `{"token":%q}`, invite["token"])},
		rpc.Message{RequestID: "nobody", Topic: list},
		rpc.Message{RequestID: "weak", Topic: list, APIKey: s.Key().APIKey},
		rpc.Message{RequestID: "both", Topic: list, APIKey: "wrong", Caller: s.Host},
		rpc.Message{RequestID: "unknown", Topic: "app.v1.admin.responses.list", APIKey: root},
		rpc.Message{RequestID: "response", Topic: "app.v1.admin.response.agent.list", APIKey: root},
		rpc.Message{RequestID: "foreign", Topic: "other.admin.agent.list", APIKey: root},
	)
	want := map[string]rpc.Code{
		"key": 0, "caller": 0, "public": 0, "nobody": rpc.CodeUnauthenticated, "weak": rpc.CodeForbidden,
		"both": rpc.CodeInvalidRequest, "unknown": rpc.CodeMethodNotFound,
	}
	if len(answers) != len(want) {
		t.Errorf("got %d answers, want %d: %+v", len(answers), len(want), answers)
	}
	for id, code := range want {
		m := answers[id]
		if (reply{Error: m.Error}).code() != code || !strings.HasPrefix(m.Topic, "app.v1.admin.response.") || m.APIKey != "" || m.Caller.Authenticated() {
			t.Errorf("%s: got %+v, want the code %d", id, m, code)
		}
	}
	if got := answers["key"].Topic; got != "app.v1.admin.response.agent.list" {
		t.Errorf("answered on %s", got)
	}
	if events := s.Events(adminkeys.EventFilter{Search: "weak"}); len(events) != 1 || events[0].RequestPath != list {
		t.Errorf("want the denial under its request id and topic, got %+v", events)
	}
}

func TestBusKeepsOrderAndDrainsOnStop(t *testing.T) {
	s := newSite(t)
	defer goleak.VerifyNone(t, goleak.IgnoreCurrent())
	var requests []rpc.Message
	for i := range 600 {
		m := rpc.Message{RequestID: fmt.Sprint(i), Topic: "app.v1.admin.agent.list", APIKey: s.root.APIKey, Params: []byte(`{"per_page":1}`)}
		if i%20 == 0 {
			m.Topic, m.Params = "app.v1.admin.agent.create", fmt.Appendf(nil, `{"name":"a%d"}`, i)
		}
		requests = append(requests, m)
	}
	answers := s.exchange(requests...)
	for i := range requests {
		if i%20 != 0 {
			s.has(decode[object](t, answers[fmt.Sprint(i)].Result), `{"total":%d}`, i/20+1)
		}
	}
}

func TestBusReadsRunInParallel(t *testing.T) {
	limiter := newCrowd()
	s := siteOn(t, memstore.New(), adminkeys.Config{Limiter: limiter})
	var requests []rpc.Message
	for i := range 20 {
		requests = append(requests, rpc.Message{RequestID: fmt.Sprint(i), Topic: "app.v1.admin.group.list", APIKey: s.root.APIKey})
	}
	if s.exchange(requests...); limiter.most != parallelReads {
		t.Errorf("%d reads ran at once, want %d", limiter.most, parallelReads)
	}
}

func TestListenReportsWhyItCannot(t *testing.T) {
	s := newSite(t)
	defer goleak.VerifyNone(t, goleak.IgnoreCurrent())
	for _, prefix := range []string{"", "app."} {
		if _, err := s.server.Listen(&echoBus{}, prefix); err == nil {
			t.Errorf("the prefix %q was taken", prefix)
		}
	}
	closed := errors.New("closed")
	if _, err := s.server.Listen(&echoBus{refusal: closed}, "app"); !errors.Is(err, closed) {
		t.Errorf("got %v, want the bus's error", err)
	}
}

type fullBus struct{ echoBus }

func (*fullBus) Publish(context.Context, rpc.Message) error { return errors.New("the bus is full") }

func TestAnAnswerThatCannotBeSentIsLogged(t *testing.T) {
	s, bus := newSite(t), &fullBus{}
	var log strings.Builder
	stop, err := rpc.New(s.Service, &rpc.Options{Logger: slog.New(slog.NewTextHandler(&log, nil))}).Listen(bus, "app")
	if err != nil {
		t.Fatal(err)
	}
	bus.deliver(t.Context(), rpc.Message{Topic: "app.admin.agent.list", RequestID: "lost-1", APIKey: s.root.APIKey})
	stop()
	if got := log.String(); !strings.Contains(got, "lost-1") || !strings.Contains(got, "the bus is full") {
		t.Errorf("logged %q", got)
	}
}
