package agentclient

import (
	"bytes"
	"cmp"
	"compress/gzip"
	"context"
	"encoding/json"
	"encoding/json/jsontext"
	jsonv2 "encoding/json/v2"
	"errors"
	"fmt"
	"io"
	"net/http"
	"time"
)

// maxAnswerBytes has room for a poll whose every payload is of the greatest size.
const maxAnswerBytes = 64 << 20

// An Error is a server's answer other than success.
type Error struct {
	// Status is the HTTP status.
	Status int `json:"-"`
	// Code is the kind of failure, such as "forbidden", if Keyward gave the answer.
	Code      string `json:"code"`
	Detail    string `json:"detail"`
	RequestID string `json:"request_id"`

	retryAfter time.Duration
}

// Error returns the status and what the server said of it.
func (e *Error) Error() string {
	return fmt.Sprintf("the server answered %d: %s", e.Status, cmp.Or(e.Detail, http.StatusText(e.Status)))
}

// statusOf returns the HTTP status that err reports, or 0.
func statusOf(err error) int {
	if e, ok := errors.AsType[*Error](err); ok {
		return e.Status
	}
	return 0
}

// A networkError is an exchange that did not finish.
type networkError struct{ error }

func (e networkError) Unwrap() error { return e.error }

// A request can be sent any number of times.
type request struct {
	method, path string
	body         []byte
	encoding     string
}

func get(path string) request { return request{method: http.MethodGet, path: path} }

func post[T any](path string, body T) (request, error) {
	// Escapes could take a result past the server's limit.
	encoded, err := jsonv2.Marshal(body, json.DefaultOptionsV1(), jsontext.EscapeForHTML(false), jsontext.EscapeForJS(false))
	return request{method: http.MethodPost, path: path, body: encoded}, err
}

// trigger is a POST with nothing to say.
func trigger(path string) request {
	return request{method: http.MethodPost, path: path, body: []byte("{}")}
}

func gzipped(path string, body []byte) (request, error) {
	var packed bytes.Buffer
	w := gzip.NewWriter(&packed)
	_, err := w.Write(body)
	err = errors.Join(err, w.Close())
	return request{method: http.MethodPost, path: path, body: packed.Bytes(), encoding: "gzip"}, err
}

// call sends a request with the agent's key until it succeeds or is refused,
// and decodes the answer into out unless that is nil.
func (c *Client) call(ctx context.Context, req request, out any) error {
	return c.retry(ctx, transient, func() error {
		for {
			key := *c.key.Load()
			err := c.send(ctx, req, key, out)
			if statusOf(err) != http.StatusUnauthorized || !c.hasKeyOtherThan(ctx, key) {
				return err
			}
		}
	})
}

// send makes one attempt at a request.
func (c *Client) send(ctx context.Context, req request, key string, out any) error {
	r, err := http.NewRequestWithContext(ctx, req.method, c.cfg.URL+req.path, bytes.NewReader(req.body))
	if err != nil {
		return err
	}
	r.Header.Set("User-Agent", "keyward-agentclient")
	if key != "" {
		r.Header.Set("Authorization", "Bearer "+key)
	}
	if req.body != nil {
		r.Header.Set("Content-Type", "application/json")
	}
	if req.encoding != "" {
		r.Header.Set("Content-Encoding", req.encoding)
	}
	resp, err := c.http.Do(r)
	if err != nil {
		return networkError{err}
	}
	defer resp.Body.Close()
	answer, err := io.ReadAll(io.LimitReader(resp.Body, maxAnswerBytes))

	switch {
	case resp.StatusCode < 200 || resp.StatusCode > 299:
		e := &Error{Status: resp.StatusCode, retryAfter: parseRetryAfter(resp.Header.Get("Retry-After"), time.Now())}
		_ = json.Unmarshal(answer, e) // a proxy's error page is not JSON
		return e
	case err != nil:
		return networkError{err}
	case out == nil:
		return nil
	}
	if err := json.Unmarshal(answer, out); err != nil {
		return fmt.Errorf("the answer to %s %s is not Keyward's: %w", req.method, req.path, err)
	}
	return nil
}
