package agentclient

import (
	"context"
	"net/http"
	"sync"
	"time"
)

// partingTime is how long a stopping agent goes on trying to tell the server something.
const partingTime = 5 * time.Second

// Run sends heartbeats, runs commands and renews the key. When ctx ends it
// waits for the handlers, reports how they ended and that the agent has
// stopped, and returns nil. If the server no longer accepts the key, it
// returns that [*Error]. It logs other failures and carries on.
func (c *Client) Run(ctx context.Context) error {
	running, stop := context.WithCancel(ctx)
	defer stop()
	rejected := make(chan error, 1)
	var wg sync.WaitGroup
	repeat := func(task func(context.Context) (pause time.Duration, err error)) {
		wg.Go(func() {
			for {
				pause, err := task(running)
				if statusOf(err) == http.StatusUnauthorized {
					select {
					case rejected <- err:
					default:
					}
					stop()
				} else if err != nil && running.Err() == nil {
					c.cfg.Logger.WarnContext(running, "agentclient: a task failed", "error", err)
				}
				if !sleep(running, jittered(pause)) {
					return
				}
			}
		})
	}

	repeat(func(ctx context.Context) (time.Duration, error) {
		return c.cfg.HeartbeatInterval, c.heartbeat(ctx, "running")
	})
	repeat(c.renewKey)
	if c.cfg.Handler != nil {
		w := &worker{Client: c, slots: make(chan struct{}, c.cfg.Concurrency), handlers: &wg}
		repeat(w.poll)
	}
	wg.Wait()

	select {
	case err := <-rejected:
		return err
	default:
	}
	parting, done := outlast(ctx)
	defer done()
	if err := c.heartbeat(parting, "stopped"); err != nil {
		c.cfg.Logger.WarnContext(parting, "agentclient: the server was not told that the agent has stopped", "error", err)
	}
	return nil
}

func (c *Client) heartbeat(ctx context.Context, status string) error {
	req, err := post("/agent/heartbeat", struct {
		Status   string `json:"status"`
		Version  string `json:"version,omitempty"`
		Hostname string `json:"hostname,omitempty"`
	}{status, c.cfg.Version, c.cfg.Hostname})
	if err == nil {
		err = c.call(ctx, req, nil)
	}
	return wrap("sending a heartbeat", err)
}

// outlast returns a context that ends partingTime after ctx does, or after
// now if it already has.
func outlast(ctx context.Context) (context.Context, func()) {
	longer, cancel := context.WithCancel(context.WithoutCancel(ctx))
	detach := context.AfterFunc(ctx, func() {
		sleep(longer, partingTime)
		cancel()
	})
	return longer, func() {
		detach()
		cancel()
	}
}
