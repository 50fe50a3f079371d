package sso

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/url"
	"slices"
	"sync"
	"time"

	"golang.org/x/oauth2"
)

const (
	maxAnswer = 4 << 20
	// retryAfter is how long a failed fetch is remembered, so that the logins
	// which waited for it fail together and do not each wait again.
	retryAfter = 2 * time.Second
)

// newClient follows no redirect, which could carry a secret elsewhere, and bounds what it reads.
func newClient(transport http.RoundTripper, timeout time.Duration) *http.Client {
	if transport == nil {
		transport = http.DefaultTransport
	}
	return &http.Client{
		Transport: boundedTransport{transport}, Timeout: timeout,
		CheckRedirect: func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse },
	}
}

type boundedTransport struct{ http.RoundTripper }

func (t boundedTransport) RoundTrip(r *http.Request) (*http.Response, error) {
	resp, err := t.RoundTripper.RoundTrip(r)
	if err == nil {
		resp.Body = http.MaxBytesReader(nil, resp.Body, maxAnswer)
	}
	return resp, err
}

// A remote makes the requests that both protocols have in common.
type remote struct {
	*Provider
	client      *http.Client
	callbackURL string
}

func (r remote) oauth(endpoint oauth2.Endpoint, scopes ...string) *oauth2.Config {
	return &oauth2.Config{
		ClientID: r.ClientID, ClientSecret: r.ClientSecret.Reveal(), Endpoint: endpoint,
		RedirectURL: r.callbackURL, Scopes: slices.Concat(scopes, r.Scopes),
	}
}

func noAnswer(cause error) error {
	return unavailable("the provider did not answer as it should", cause)
}

// exchange trades a code for tokens. The library's errors quote the provider's
// answer, which may repeat what was sent, so none of them is passed on.
func (r remote) exchange(ctx context.Context, endpoint oauth2.Endpoint, a attempt, code string) (*oauth2.Token, error) {
	token, err := r.oauth(endpoint).Exchange(context.WithValue(ctx, oauth2.HTTPClient, r.client), code, oauth2.VerifierOption(a.verifier()))
	if err == nil {
		return token, nil
	}
	if failure, ok := errors.AsType[*url.Error](err); ok {
		return nil, noAnswer(failure)
	}
	answer, ok := errors.AsType[*oauth2.RetrieveError](err)
	switch {
	case !ok:
		return nil, noAnswer(fmt.Errorf("%s answered with no usable token", endpoint.TokenURL))
	case answer.ErrorCode == "" || answer.Response.StatusCode >= http.StatusInternalServerError:
		return nil, noAnswer(fmt.Errorf("%s answered with status %d", endpoint.TokenURL, answer.Response.StatusCode))
	}
	return nil, refusal("code_refused", "the provider refused to complete the sign-in ("+knownError(answer.ErrorCode)+")")
}

// get returns the body at an address. accessToken may be empty.
func (r remote) get(ctx context.Context, address, accessToken string) ([]byte, error) {
	req, err := http.NewRequestWithContext(ctx, http.MethodGet, address, nil)
	if err != nil {
		return nil, noAnswer(err)
	}
	req.Header.Set("Accept", "application/json")
	req.Header.Set("User-Agent", "keyward")
	if accessToken != "" {
		req.Header.Set("Authorization", "Bearer "+accessToken)
	}
	resp, err := r.client.Do(req)
	if err != nil {
		return nil, noAnswer(err)
	}
	defer resp.Body.Close()
	if resp.StatusCode != http.StatusOK {
		return nil, noAnswer(fmt.Errorf("%s answered with status %d", address, resp.StatusCode))
	}
	body, err := io.ReadAll(resp.Body)
	if err != nil {
		return nil, noAnswer(fmt.Errorf("reading %s: %w", address, err))
	}
	return body, nil
}

func getJSON[T any](ctx context.Context, r remote, address, accessToken string) (value T, _ error) {
	body, err := r.get(ctx, address, accessToken)
	if err == nil && json.Unmarshal(body, &value) != nil {
		err = noAnswer(fmt.Errorf("%s did not answer with the JSON that was expected", address))
	}
	return value, err
}

// A cached holds something that was fetched from a provider. One fetch runs at a time.
type cached[T any] struct {
	mu        sync.Mutex
	value     T
	fetchedAt time.Time
	failure   error
	failedAt  time.Time
}

// get returns the value, and fetches it first if it is older than maxAge. The
// fetch ignores the end of ctx, since other logins may be waiting for it.
func (c *cached[T]) get(ctx context.Context, now func() time.Time, maxAge time.Duration, fetch func(context.Context) (T, error)) (none T, _ error) {
	c.mu.Lock()
	defer c.mu.Unlock()
	switch {
	case now().Sub(c.fetchedAt).Abs() < maxAge:
		return c.value, nil
	case now().Sub(c.failedAt).Abs() < retryAfter:
		return none, noAnswer(c.failure)
	}
	value, err := fetch(context.WithoutCancel(ctx))
	if err != nil {
		c.failure, c.failedAt = errors.Unwrap(err), now()
		return none, err
	}
	c.value, c.fetchedAt = value, now()
	return value, nil
}
