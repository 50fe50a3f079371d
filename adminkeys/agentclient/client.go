// Package agentclient connects a program to a Keyward server as an agent. It
// depends on the standard library alone.
//
// [New] registers the agent on its first start and keeps its key in a private
// file. [Client.Run] then sends heartbeats, runs commands and renews the key.
//
// Every call waits and tries again while the server is unreachable, failing or
// limiting it, until its context ends. Refusals are returned as an [*Error].
package agentclient

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"log/slog"
	"net/http"
	"net/url"
	"strings"
	"sync/atomic"
	"time"
)

// Config configures a [Client]. URL and KeyFile are required.
type Config struct {
	// URL is where the API is mounted, such as "https://example.com/api/v1".
	URL string
	// KeyFile holds the agent's key, and is for one process only. It must be
	// writable, as must its directory, to register and to rotate.
	KeyFile string

	// Token is a registration token, used only while KeyFile holds no key.
	// Printing a Config shows it.
	Token string
	// Name and Capabilities are for registration. They default to the token's.
	Name         string
	Capabilities []string

	// Version and Hostname are reported in heartbeats.
	Version, Hostname string

	// Handler runs a command, once, and returns its result or why it failed.
	// Its context ends with that of [Client.Run], or at the command's timeout.
	// Without a Handler the agent does not poll.
	Handler func(ctx context.Context, cmd Command) (json.RawMessage, error)
	// Concurrency is how many commands may run at once. The default is 1.
	Concurrency int

	// HeartbeatInterval defaults to 30 seconds.
	HeartbeatInterval time.Duration
	// PollInterval is the pause after finding no command. The default is 5 seconds.
	PollInterval time.Duration

	// HTTPClient is copied, and the copy follows no redirect. Unless it has a
	// timeout, each attempt gets 2 minutes.
	HTTPClient *http.Client
	// Logger gets the failures that are retried. The default is [slog.Default].
	Logger *slog.Logger
}

func (cfg Config) validate() error {
	base, err := url.Parse(cfg.URL)
	switch {
	case err != nil || base.Scheme != "http" && base.Scheme != "https" || base.Host == "" || base.User != nil || strings.ContainsAny(cfg.URL, "?#"):
		return errors.New("agentclient: Config.URL must be an address such as https://example.com/api/v1")
	case cfg.KeyFile == "":
		return errors.New("agentclient: Config.KeyFile is required")
	case cfg.Concurrency < 0 || cfg.HeartbeatInterval < 0 || cfg.PollInterval < 0:
		return errors.New("agentclient: Config.Concurrency, HeartbeatInterval and PollInterval must not be negative")
	}
	return nil
}

// A Client is one agent. It is safe for concurrent use.
type Client struct {
	cfg      Config
	http     http.Client
	file     keyFile
	key      atomic.Pointer[string]
	fileTurn chan struct{} // held while the key is being replaced
}

// New returns a client with the key in cfg.KeyFile. If there is none it
// registers with cfg.Token, having first made sure that it can save the key.
func New(ctx context.Context, cfg Config) (*Client, error) {
	if err := cfg.validate(); err != nil {
		return nil, err
	}
	token := strings.TrimSpace(cfg.Token)
	cfg.Token, cfg.URL = "", strings.TrimRight(cfg.URL, "/")
	cfg.Concurrency = cmp.Or(cfg.Concurrency, 1)
	cfg.HeartbeatInterval = cmp.Or(cfg.HeartbeatInterval, 30*time.Second)
	cfg.PollInterval = cmp.Or(cfg.PollInterval, 5*time.Second)
	cfg.Logger = cmp.Or(cfg.Logger, slog.Default())

	c := &Client{cfg: cfg, http: *cmp.Or(cfg.HTTPClient, &http.Client{}), file: keyFile(cfg.KeyFile), fileTurn: make(chan struct{}, 1)}
	c.http.Timeout = cmp.Or(c.http.Timeout, 2*time.Minute)
	c.http.CheckRedirect = func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse }

	key, err := c.file.load()
	if err != nil {
		return nil, fmt.Errorf("agentclient: reading the key: %w", err)
	}
	if key == "" {
		if key, err = c.register(ctx, token); err != nil {
			return nil, fmt.Errorf("agentclient: registering: %w", err)
		}
	} else if err := c.file.makePrivate(); err != nil {
		cfg.Logger.WarnContext(ctx, "agentclient: others may be able to read the key file", "error", err)
	}
	c.key.Store(&key)
	return c, nil
}

// issuedKey is the part of an answer that holds a new key.
type issuedKey struct {
	APIKey string `json:"api_key"`
}

func (c *Client) register(ctx context.Context, token string) (string, error) {
	if token == "" {
		return "", fmt.Errorf("%s holds no key, and Config.Token is empty", c.file)
	}
	req, err := post("/register", struct {
		Token        string   `json:"token"`
		Name         string   `json:"name,omitempty"`
		Capabilities []string `json:"capabilities,omitzero"`
	}{token, c.cfg.Name, c.cfg.Capabilities})
	if err != nil {
		return "", err
	}
	if err := c.file.reserve(""); err != nil {
		return "", fmt.Errorf("the token was not used, because a key could not be saved: %w", err)
	}
	var issued issuedKey
	// A second try after an answer was lost would spend a second use.
	if err := c.retry(ctx, turnedAway, func() error { return c.send(ctx, req, "", &issued) }); err != nil {
		return "", errors.Join(err, c.file.release())
	}
	return issued.APIKey, c.file.commit(issued.APIKey)
}

// A Receipt answers a report.
type Receipt struct {
	ScanID          string `json:"scan_id"`
	FindingsCreated int    `json:"findings_created"`
	AssetsCreated   int    `json:"assets_created"`
}

// Ingest pushes a report, compressed: a JSON object with "findings" and
// "assets" arrays. If an answer is lost, the server can get the report twice.
func (c *Client) Ingest(ctx context.Context, report json.RawMessage) (Receipt, error) {
	var receipt Receipt
	req, err := gzipped("/agent/ingest", report)
	if err == nil {
		err = c.call(ctx, req, &receipt)
	}
	return receipt, wrap("pushing a report", err)
}

// A Profile is what the server holds about the agent.
type Profile struct {
	AgentID      string            `json:"agent_id"`
	Name         string            `json:"name"`
	Type         string            `json:"type"`
	Capabilities []string          `json:"capabilities"`
	Labels       map[string]string `json:"labels"`
	// Config is the JSON object that its managers have set for it.
	Config json.RawMessage `json:"config"`
}

// Profile returns the agent's name and configuration. It needs agent:read.
func (c *Client) Profile(ctx context.Context) (Profile, error) {
	var profile Profile
	err := c.call(ctx, get("/agent/config"), &profile)
	return profile, wrap("reading the configuration", err)
}

func wrap(doing string, err error) error {
	if err == nil {
		return nil
	}
	return fmt.Errorf("agentclient: %s: %w", doing, err)
}
