package remote

import (
	"bytes"
	"context"
	"crypto/tls"
	"crypto/x509"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/netip"
	"net/url"
	"os"
	"strings"
	"time"

	"github.com/urfave/cli/v3"

	"github.com/keyward/keyward/internal/cli/lookup"
	"github.com/keyward/keyward/internal/cli/ui"
)

const (
	apiPrefix = "/api/v1"
	pageSize  = lookup.PageSize
	maxAnswer = 64 << 20
)

// connectionFlags has no flag for the key: other users of the machine can read arguments.
func connectionFlags() []cli.Flag {
	return []cli.Flag{
		&cli.StringFlag{Name: "url", Sources: ui.Env("KEYWARD_URL"), Usage: "the server's `URL`; the key is $KEYWARD_API_KEY"},
		caCertFlag(),
		&cli.DurationFlag{Name: "timeout", Value: time.Minute, Usage: "how long to wait for each answer"},
	}
}

func caCertFlag() cli.Flag {
	return &cli.StringFlag{Name: "ca-cert", Sources: ui.Env("KEYWARD_CA_CERT"), TakesFile: true, Usage: "trust the certificate authority in this PEM `FILE`"}
}

type client struct {
	base string // up to and including the API's prefix
	key  string
	http *http.Client
}

// connect returns a client that has a key, if it needs one.
func connect(ctx context.Context, cmd *cli.Command, needsKey bool) (*client, error) {
	c, err := newClient(cmd)
	if err == nil && needsKey {
		err = c.authenticate(ctx, cmd)
	}
	return c, err
}

func newClient(cmd *cli.Command) (*client, error) {
	address, given := cmd.String("url"), cmd.IsSet("url")
	if !given { // the -url of ChoiceFlags does not read the variable
		variable := ui.Env("KEYWARD_URL")
		address, given = variable.Lookup()
	}
	if !given {
		return nil, ui.Usagef(cmd, "set $KEYWARD_URL to the server's address, such as https://keys.example.com")
	}
	u, err := url.Parse(strings.TrimSpace(address))
	if err != nil || u.Scheme != "http" && u.Scheme != "https" || u.Host == "" || u.User != nil || u.RawQuery != "" || u.Fragment != "" {
		return nil, ui.Usagef(cmd, "-url ($KEYWARD_URL) must start with http:// or https://, and have no password or query")
	}
	transport := http.DefaultTransport.(*http.Transport).Clone()
	c := &client{
		base: strings.TrimSuffix(strings.TrimRight(u.String(), "/"), apiPrefix) + apiPrefix,
		http: &http.Client{
			Transport: transport, Timeout: cmd.Duration("timeout"),
			CheckRedirect: func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse },
		},
	}
	if cmd.IsSet("ca-cert") {
		pem, err := os.ReadFile(cmd.String("ca-cert"))
		if err != nil {
			return nil, err
		}
		transport.TLSClientConfig = &tls.Config{RootCAs: x509.NewCertPool()}
		if !transport.TLSClientConfig.RootCAs.AppendCertsFromPEM(pem) {
			return nil, fmt.Errorf("%s holds no PEM certificate", cmd.String("ca-cert"))
		}
	}
	if u.Scheme == "http" && !isLoopback(u.Hostname()) {
		ui.Notef(cmd, "warning: %s is not HTTPS, so keys cross the network unencrypted", u.Host)
	}
	return c, nil
}

func isLoopback(host string) bool {
	addr, err := netip.ParseAddr(host)
	return host == "localhost" || err == nil && addr.IsLoopback()
}

// send returns the server's answer to a request, unless it is a refusal. The caller closes its body.
func (c *client) send(ctx context.Context, r request) (_ *http.Response, err error) {
	body, contentType := r.file, "application/octet-stream"
	if body == nil && r.method != http.MethodGet && r.method != http.MethodDelete {
		if body, err = json.Marshal(r.body); err != nil {
			return nil, err
		}
		contentType = "application/json"
	}
	req, err := http.NewRequestWithContext(ctx, r.method, c.base+r.path, bytes.NewReader(body))
	if err != nil {
		return nil, err
	}
	req.URL.RawQuery = r.query.Encode()
	req.Header.Set("User-Agent", "keyward")
	if body != nil {
		req.Header.Set("Content-Type", contentType)
	}
	if c.key != "" {
		req.Header.Set("Authorization", "Bearer "+c.key)
	}
	resp, err := c.http.Do(req)
	if err != nil {
		return nil, fmt.Errorf("no answer from %s: %w", req.URL.Host, errors.Unwrap(err))
	}
	if resp.StatusCode >= http.StatusMultipleChoices {
		defer resp.Body.Close()
		problem, _ := io.ReadAll(io.LimitReader(resp.Body, maxAnswer)) // the status is reported even if the rest is lost
		return nil, refusal(resp, problem)
	}
	return resp, nil
}

// read returns the whole answer to a request, or nil if it has no content.
func (c *client) read(ctx context.Context, r request) ([]byte, error) {
	resp, err := c.send(ctx, r)
	if err != nil {
		return nil, err
	}
	defer resp.Body.Close()
	if resp.StatusCode == http.StatusNoContent {
		return nil, nil
	}
	answer, err := io.ReadAll(io.LimitReader(resp.Body, maxAnswer))
	if err != nil {
		return nil, fmt.Errorf("reading the answer: %w", err)
	}
	return answer, nil
}

// do returns the JSON object that answers a request, or nil if it has no content.
func (c *client) do(ctx context.Context, r request) (json.RawMessage, error) {
	answer, err := c.read(ctx, r)
	if answer != nil && !isObject(answer) {
		return nil, errNotKeyward
	}
	return answer, err
}

// decode reads the answer to a request into a pointer.
func (c *client) decode(ctx context.Context, r request, into any) error {
	answer, err := c.read(ctx, r)
	if err == nil && json.Unmarshal(answer, into) != nil {
		return errNotKeyward
	}
	return err
}

var errNotKeyward = errors.New("the answer is not Keyward's: check $KEYWARD_URL")

func isObject(data []byte) bool {
	return json.Valid(data) && bytes.HasPrefix(bytes.TrimSpace(data), []byte("{"))
}

func refusal(resp *http.Response, answer []byte) error {
	if to, err := resp.Location(); err == nil && resp.StatusCode < http.StatusBadRequest {
		return fmt.Errorf("the server redirects to %s://%s, and a key follows no redirect: set $KEYWARD_URL to the final address", to.Scheme, to.Host)
	}
	var problem struct {
		Detail    string `json:"detail"`
		Code      string `json:"code"`
		RequestID string `json:"request_id"`
	}
	if json.Unmarshal(answer, &problem) != nil || problem.Code == "" {
		return fmt.Errorf("HTTP %d: %w", resp.StatusCode, errNotKeyward)
	}
	if resp.StatusCode == http.StatusUnauthorized && resp.Request.Header.Get("Authorization") != "" {
		problem.Detail += "; check $KEYWARD_API_KEY"
	}
	if seconds := resp.Header.Get("Retry-After"); seconds != "" {
		problem.Detail += "; try again in " + seconds + "s"
	}
	return &refusedError{resp.StatusCode, ui.Inert(fmt.Sprintf("%s (%d %s, request %s)", problem.Detail, resp.StatusCode, problem.Code, problem.RequestID))}
}

// A refusedError is an error that Keyward itself answered with.
type refusedError struct {
	status int
	text   string
}

func (e *refusedError) Error() string { return e.text }

func (e *refusedError) Is(target error) bool {
	return e.status == http.StatusForbidden && errors.Is(target, lookup.ErrForbidden)
}
