// Package webhook delivers audit events to an HTTP endpoint, signed by the
// Standard Webhooks specification (https://www.standardwebhooks.com).
//
// Each event is one POST, whose body is the event's JSON and whose webhook-id
// header is the event's ID. Events arrive in order and at least once, so a
// receiver should ignore an ID that it has seen. Any 2xx answer acknowledges
// the event. Redirects are not followed.
package webhook

import (
	"bytes"
	"cmp"
	"context"
	"encoding/base64"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"math/rand/v2"
	"net/http"
	"net/url"
	"strconv"
	"strings"
	"time"

	standardwebhooks "github.com/standard-webhooks/standard-webhooks/libraries/go"

	"github.com/keyward/keyward/audit"
	"github.com/keyward/keyward/audit/internal/resume"
)

const (
	minSecretBytes = 16
	maxResponse    = 64 << 10
	firstBackoff   = 250 * time.Millisecond
	maxBackoff     = 10 * time.Second
	maxRetryAfter  = time.Hour
)

// Options configure a [Sink]. The zero value is ready to use.
type Options struct {
	// Timeout bounds one request. The default is 15 seconds.
	Timeout time.Duration
	// RetryFor is how long Write goes on retrying one event before it returns
	// an error. The default is 30 seconds, and a negative value means no retries.
	RetryFor time.Duration
	// Transport sends the requests. Set it for a private certificate
	// authority or extra headers. The default obeys HTTPS_PROXY, HTTP_PROXY and
	// NO_PROXY, as [http.ProxyFromEnvironment] does.
	Transport http.RoundTripper
}

// Sink is an [audit.Sink] that posts events to one URL. It is safe for
// concurrent use, and holds no connection between calls.
type Sink struct {
	url     *url.URL
	signer  *standardwebhooks.Webhook
	opts    Options
	own     *http.Transport // nil if the host gave a transport
	tracker *resume.Tracker

	notBefore time.Time // from Retry-After; guarded by tracker
}

// New returns a sink that posts to rawURL. The secret is the one that the
// receiver verifies with: at least 16 random bytes in base64, usually after
// "whsec_". opts may be nil.
//
// No error of this package holds the secret, or more of the URL than its host.
func New(rawURL, secret string, opts *Options) (*Sink, error) {
	u, err := url.Parse(rawURL)
	if err != nil || u.Scheme != "http" && u.Scheme != "https" || u.Hostname() == "" {
		return nil, errors.New("webhook: the URL must be a valid http or https URL with a host")
	}
	key, err := base64.StdEncoding.DecodeString(strings.TrimPrefix(secret, "whsec_"))
	if err != nil || len(key) < minSecretBytes {
		return nil, fmt.Errorf(`webhook: the secret must be "whsec_" and at least %d bytes in base64, as from "openssl rand -base64 32"`, minSecretBytes)
	}
	s := &Sink{url: u, tracker: resume.New()}
	if s.signer, err = standardwebhooks.NewWebhookRaw(key); err != nil {
		return nil, fmt.Errorf("webhook: %w", err)
	}
	if opts != nil {
		s.opts = *opts
	}
	if s.opts.Timeout < 0 {
		return nil, errors.New("webhook: Timeout is negative")
	}
	s.opts.Timeout = cmp.Or(s.opts.Timeout, 15*time.Second)
	s.opts.RetryFor = cmp.Or(s.opts.RetryFor, 30*time.Second)
	if s.opts.Transport == nil {
		s.own = &http.Transport{Proxy: http.ProxyFromEnvironment, MaxResponseHeaderBytes: maxResponse, DisableCompression: true}
		s.opts.Transport = s.own
	}
	return s, nil
}

// Write posts events in order, and stops at the first that it cannot deliver.
// Given the same batch again, it carries on from that event.
//
// A network error, or the status 408, 429 or 5xx, is retried with backoff for
// [Options.RetryFor]. Other statuses fail at once. A Retry-After of up to an
// hour is honored, across calls too.
//
// The error is an [*audit.DeliveryError]. It wraps [audit.ErrReceiverGone] for
// the status 410, and is a refusal for any other 4xx that is not retried.
func (s *Sink) Write(ctx context.Context, events []audit.Event) error {
	return s.tracker.Write(ctx, events, func(events []audit.Event) (int, error) {
		if s.own != nil {
			defer s.own.CloseIdleConnections()
		}
		var took time.Duration
		for i := range events {
			// A request that the deadline cuts off would reach the receiver twice.
			if deadline, ok := ctx.Deadline(); ok && time.Until(deadline) < took {
				return i, s.stoppedAt(&events[i], context.DeadlineExceeded)
			}
			began := time.Now()
			if err := s.deliver(ctx, &events[i]); err != nil {
				return i, s.stoppedAt(&events[i], err)
			}
			took = min(time.Since(began), s.opts.Timeout)
		}
		return len(events), nil
	})
}

// WriteTimeout implements [audit.TimedSink]. It returns [Options.Timeout].
func (s *Sink) WriteTimeout() time.Duration { return s.opts.Timeout }

func (s *Sink) stoppedAt(e *audit.Event, cause error) error {
	status, _ := errors.AsType[statusError](cause)
	return &audit.DeliveryError{
		EventID: e.ID,
		Refused: status/100 == 4 && status != http.StatusGone && !status.transient(),
		Err:     fmt.Errorf("webhook: deliver event %q to %s: %w", e.ID, s.url.Host, cause),
	}
}

// A statusError is an answer that does not acknowledge the event.
type statusError int

func (status statusError) Error() string {
	return fmt.Sprintf("the receiver answered %d %s", int(status), http.StatusText(int(status)))
}

func (status statusError) Is(target error) bool {
	return status == http.StatusGone && target == audit.ErrReceiverGone
}

func (status statusError) transient() bool {
	return status >= 500 || status == http.StatusRequestTimeout || status == http.StatusTooManyRequests
}

func (s *Sink) deliver(ctx context.Context, e *audit.Event) error {
	if e.ID == "" {
		return errors.New("the event has no ID")
	}
	body, err := json.Marshal(e)
	if err != nil {
		return err
	}
	deadline := time.Now().Add(max(s.opts.RetryFor, 0))
	if s.notBefore.After(deadline) {
		return fmt.Errorf("the receiver asked for no requests before %s", s.notBefore.UTC().Format(time.RFC3339))
	}
	next := s.notBefore
	for backoff := firstBackoff; ; backoff = min(2*backoff, maxBackoff) {
		select {
		case <-time.After(time.Until(next)):
		case <-ctx.Done():
			return errors.Join(err, ctx.Err())
		}
		var transient bool
		if transient, err = s.post(ctx, e.ID, body); !transient {
			return err
		}
		next = time.Now().Add(max(backoff/2+rand.N(backoff/2), time.Until(s.notBefore)))
		if next.After(deadline) {
			return err
		}
	}
}

// post makes one attempt, and reports whether its error may pass by itself.
func (s *Sink) post(ctx context.Context, id string, body []byte) (transient bool, err error) {
	ctx, cancel := context.WithTimeout(ctx, s.opts.Timeout)
	defer cancel()
	req, err := s.request(ctx, id, body)
	if err != nil {
		return false, s.withoutURL(err)
	}
	// Unlike a Client, a transport follows no redirect and quotes no URL.
	resp, err := s.opts.Transport.RoundTrip(req)
	if err != nil {
		return true, s.withoutURL(err)
	}
	defer resp.Body.Close()
	_, _ = io.CopyN(io.Discard, resp.Body, maxResponse) // only so that the connection can be reused

	status := statusError(resp.StatusCode)
	if status/100 == 2 {
		return false, nil
	}
	s.notBefore = time.Now().Add(retryAfter(resp.Header.Get("Retry-After")))
	return status.transient(), status
}

func (s *Sink) request(ctx context.Context, id string, body []byte) (*http.Request, error) {
	now := time.Now()
	signature, err := s.signer.Sign(id, now, body)
	if err != nil {
		return nil, err
	}
	req, err := http.NewRequestWithContext(ctx, http.MethodPost, s.url.String(), bytes.NewReader(body))
	if err != nil {
		return nil, err
	}
	req.Header.Set("Content-Type", "application/json")
	req.Header.Set("User-Agent", "keyward")
	req.Header.Set(standardwebhooks.HeaderWebhookID, id)
	req.Header.Set(standardwebhooks.HeaderWebhookTimestamp, strconv.FormatInt(now.Unix(), 10))
	req.Header.Set(standardwebhooks.HeaderWebhookSignature, signature)
	if user := s.url.User; user != nil {
		password, _ := user.Password()
		req.SetBasicAuth(user.Username(), password)
	}
	return req, nil
}

// withoutURL keeps the URL, which is often a credential, out of an error. A
// host's transport may quote it, and so may a peer that does not speak HTTP.
func (s *Sink) withoutURL(err error) error {
	password, _ := s.url.User.Password()
	for _, part := range []string{s.url.User.String(), password, s.url.EscapedPath(), s.url.Path, s.url.RawQuery} {
		if len(part) > 1 && strings.Contains(err.Error(), part) {
			err = errors.New(strings.ReplaceAll(err.Error(), part, "…"))
		}
	}
	return err
}

// retryAfter returns the wait that a Retry-After header asks for, or 0.
func retryAfter(header string) time.Duration {
	if seconds, err := strconv.ParseUint(header, 10, 64); err == nil {
		return time.Duration(min(seconds, uint64(maxRetryAfter/time.Second))) * time.Second
	}
	if when, err := http.ParseTime(header); err == nil {
		return min(max(time.Until(when), 0), maxRetryAfter)
	}
	return 0
}
