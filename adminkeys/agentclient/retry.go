package agentclient

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"net"
	"net/http"
	"strconv"
	"time"
)

const (
	firstBackoff = 250 * time.Millisecond
	maxBackoff   = 30 * time.Second
	// maxRetryAfter is the longest of Keyward's standard rate-limit windows.
	maxRetryAfter = 24 * time.Hour
)

// retry calls attempt until it succeeds, fails in a way that again does not
// accept, or ctx ends. Each pause is jittered, and comes on top of the wait
// that the server asked for, so that a fleet does not return all at once.
func (c *Client) retry(ctx context.Context, again func(error) bool, attempt func() error) error {
	for backoff := firstBackoff; ; backoff = min(2*backoff, maxBackoff) {
		err := attempt()
		if err == nil || !again(err) {
			return err
		}
		pause := backoff/2 + rand.N(backoff/2)
		if e, ok := errors.AsType[*Error](err); ok {
			pause += e.retryAfter
		}
		if ctx.Err() == nil {
			c.cfg.Logger.WarnContext(ctx, "agentclient: a request failed and will be tried again", "error", err, "in", pause)
		}
		if !sleep(ctx, pause) {
			return fmt.Errorf("%w; last attempt: %w", ctx.Err(), err)
		}
	}
}

// transient reports whether the same request might succeed later.
func transient(err error) bool {
	_, unfinished := errors.AsType[networkError](err)
	status := statusOf(err)
	return unfinished || status == http.StatusRequestTimeout || status == http.StatusTooManyRequests || status >= 500
}

// turnedAway reports whether a request never left, or was told to come back.
func turnedAway(err error) bool {
	if op, ok := errors.AsType[*net.OpError](err); ok && op.Op == "dial" {
		return true
	}
	return statusOf(err) == http.StatusTooManyRequests || statusOf(err) == http.StatusServiceUnavailable
}

// parseRetryAfter reads the header in either form, seconds or a date.
func parseRetryAfter(header string, now time.Time) time.Duration {
	if seconds, err := strconv.ParseUint(header, 10, 64); err == nil || errors.Is(err, strconv.ErrRange) {
		return time.Duration(min(seconds, uint64(maxRetryAfter/time.Second))) * time.Second
	}
	if at, err := http.ParseTime(header); err == nil {
		return min(max(at.Sub(now), 0), maxRetryAfter)
	}
	return 0
}

// jittered shortens d by up to a fifth, so that agents started together drift apart.
func jittered(d time.Duration) time.Duration { return d - rand.N(d/5+1) }

// sleep reports whether d passed before ctx ended.
func sleep(ctx context.Context, d time.Duration) bool {
	select {
	case <-time.After(d):
	case <-ctx.Done():
	}
	return ctx.Err() == nil
}
