package agentclient

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"runtime/debug"
	"sync"
	"time"
)

// maxMessageBytes is more than the server keeps of a failure's message.
const maxMessageBytes = 16 << 10

// A Command is work for the agent.
type Command struct {
	ID      string          `json:"id"`
	Type    string          `json:"type"`
	Payload json.RawMessage `json:"payload"`
	// Priority is "low", "normal", "high" or "critical".
	Priority  string    `json:"priority"`
	CreatedAt time.Time `json:"created_at"`
	// TimeoutSeconds is how long it may run before the server fails it.
	TimeoutSeconds int64 `json:"timeout_seconds"`
}

func (cmd Command) path(step string) string {
	return "/agent/commands/" + url.PathEscape(cmd.ID) + "/" + step
}

// A worker claims commands, each only once it has room to run it.
type worker struct {
	*Client
	slots    chan struct{}
	handlers *sync.WaitGroup
}

// poll starts the pending commands that it can, and returns when to poll again.
func (w *worker) poll(ctx context.Context) (time.Duration, error) {
	var pending []Command
	if err := w.call(ctx, get("/agent/commands"), &pending); err != nil || len(pending) == 0 {
		return w.cfg.PollInterval, wrap("polling", err)
	}
	for _, cmd := range pending {
		select {
		case w.slots <- struct{}{}:
		case <-ctx.Done():
		}
		if ctx.Err() != nil {
			break
		}
		if err := w.claim(ctx, cmd); err != nil {
			<-w.slots
			if statusOf(err) == http.StatusConflict { // taken, canceled or expired
				continue
			}
			return w.cfg.PollInterval, wrap("claiming command "+cmd.ID, err)
		}
		w.handlers.Go(func() {
			defer func() { <-w.slots }()
			result, failure := w.handle(ctx, cmd)
			if err := w.finish(ctx, cmd, result, failure); err != nil {
				w.cfg.Logger.WarnContext(ctx, "agentclient: a command's outcome was not recorded", "command", cmd.ID, "error", err)
			}
		})
	}
	return 0, nil
}

// claim acknowledges and starts a command. Once begun it is seen through, so
// that an agent which is stopping leaves no command half claimed.
func (w *worker) claim(ctx context.Context, cmd Command) error {
	ctx, done := outlast(ctx)
	defer done()
	if err := w.call(ctx, trigger(cmd.path("ack")), nil); err != nil {
		return err
	}
	return w.call(ctx, trigger(cmd.path("start")), nil)
}

func (w *worker) handle(ctx context.Context, cmd Command) (result json.RawMessage, err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("the handler panicked: %v", cause)
			w.cfg.Logger.ErrorContext(ctx, "agentclient: a handler panicked", "command", cmd.ID, "stack", string(debug.Stack()))
		}
	}()
	if cmd.TimeoutSeconds > 0 {
		var cancel context.CancelFunc
		ctx, cancel = context.WithTimeout(ctx, time.Duration(cmd.TimeoutSeconds)*time.Second)
		defer cancel()
	}
	result, err = w.cfg.Handler(ctx, cmd)
	if err == nil && len(result) > 0 && !json.Valid(result) {
		return nil, errors.New("the handler's result is not valid JSON")
	}
	return result, err
}

// finish reports how a command ended. A result that the server will not take
// fails the command, which would otherwise be left running.
func (w *worker) finish(ctx context.Context, cmd Command, result json.RawMessage, failure error) error {
	ctx, done := outlast(ctx)
	defer done()
	if failure == nil {
		err := w.complete(ctx, cmd, result)
		if status := statusOf(err); status != http.StatusBadRequest && status != http.StatusRequestEntityTooLarge {
			return err
		}
		failure = fmt.Errorf("the result was refused: %w", err)
	}
	message := failure.Error()
	req, err := post(cmd.path("fail"), struct {
		Message string `json:"error_message"`
	}{message[:min(len(message), maxMessageBytes)]})
	if err != nil {
		return err
	}
	return w.call(ctx, req, nil)
}

func (w *worker) complete(ctx context.Context, cmd Command, result json.RawMessage) error {
	req, err := post(cmd.path("complete"), struct {
		Result json.RawMessage `json:"result,omitempty"`
	}{result})
	if err != nil {
		return err
	}
	return w.call(ctx, req, nil)
}
