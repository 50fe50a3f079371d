package agentclient

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"slices"
	"time"
)

// keyCheckInterval is how soon a manager's change to the key's expiry is noticed.
const keyCheckInterval = 10 * time.Minute

var errRotatedElsewhere = errors.New("someone else has rotated the key: put its successor in the key file")

// identity is the server's account of the key in use.
type identity struct {
	Key struct {
		ID         string    `json:"id"`
		ReplacedBy string    `json:"replaced_by"`
		CreatedAt  time.Time `json:"created_at"`
		ExpiresAt  time.Time `json:"expires_at"`
	} `json:"key"`
	Permissions []string `json:"permissions"`
}

// untilRotation is how long the key can be left: until two thirds of its
// life have passed, and no longer than until the next check.
func (me identity) untilRotation(now time.Time) time.Duration {
	switch {
	case me.Key.ReplacedBy != "":
		return 0
	case me.Key.ExpiresAt.IsZero():
		return keyCheckInterval
	}
	due := me.Key.ExpiresAt.Add(-me.Key.ExpiresAt.Sub(me.Key.CreatedAt) / 3)
	return min(max(due.Sub(now), 0), keyCheckInterval)
}

func (me identity) mayRotate() bool {
	return slices.Contains(me.Permissions, "self:key:rotate") || slices.Contains(me.Permissions, "key:rotate")
}

// renewKey rotates the key if that is due, and returns when to look again.
func (c *Client) renewKey(ctx context.Context) (time.Duration, error) {
	var me identity
	if err := c.call(ctx, get("/whoami"), &me); err != nil {
		return keyCheckInterval, wrap("checking the key", err)
	}
	if wait := me.untilRotation(time.Now()); wait > 0 {
		return wait, nil
	}
	// Soon enough for several more tries before the key expires.
	soon := min(max(time.Until(me.Key.ExpiresAt)/4, time.Second), keyCheckInterval)
	if me.Key.ReplacedBy == "" && !me.mayRotate() {
		return soon, fmt.Errorf("agentclient: the key expires at %s, and rotating it needs self:key:rotate", me.Key.ExpiresAt.Format(time.RFC3339))
	}
	return soon, c.Rotate(ctx)
}

// Rotate replaces the agent's key now; [Client.Run] does so by itself once two
// thirds of a key's life have passed. The old key works for the server's grace
// period, so no request fails. It needs self:key:rotate, and self:key:revoke to
// recover if the server's answer is lost.
func (c *Client) Rotate(ctx context.Context) error {
	return wrap("rotating the key", c.retry(ctx, transient, func() error {
		return c.withFile(ctx, func() error { return c.rotateOnce(ctx) })
	}))
}

func (c *Client) rotateOnce(ctx context.Context) error {
	if replaced, err := c.reload(); replaced || err != nil {
		return err
	}
	key, inDoubt := *c.key.Load(), c.file.reserved()
	var me identity
	if err := c.send(ctx, get("/whoami"), key, &me); err != nil {
		return err
	}
	if successor := me.Key.ReplacedBy; successor != "" {
		if !inDoubt { // it is not ours to revoke
			return errRotatedElsewhere
		}
		if err := c.send(ctx, request{method: http.MethodDelete, path: "/keys/" + url.PathEscape(successor)}, key, nil); err != nil {
			return fmt.Errorf("revoking the key from a lost answer: %w", err)
		}
	}
	if err := c.file.reserve(key); err != nil {
		return err
	}
	var issued issuedKey
	err := c.send(ctx, trigger("/keys/"+url.PathEscape(me.Key.ID)+"/rotate"), key, &issued)
	if refused := statusOf(err) != 0 && statusOf(err) < 500; refused && !inDoubt {
		return errors.Join(err, c.file.release())
	} else if err != nil {
		return err
	}
	if err := c.file.commit(issued.APIKey); err != nil {
		return err
	}
	c.key.Store(&issued.APIKey)
	return nil
}

// reload takes up a key that has been put in the file, and reports whether there was one.
func (c *Client) reload() (bool, error) {
	key, err := c.file.load()
	if err != nil || key == "" || key == *c.key.Load() {
		return false, err
	}
	c.key.Store(&key)
	return true, nil
}

// hasKeyOtherThan reports whether a refused key has since been replaced, here or in the file.
func (c *Client) hasKeyOtherThan(ctx context.Context, refused string) bool {
	err := c.withFile(ctx, func() error {
		_, err := c.reload()
		return err
	})
	return err == nil && *c.key.Load() != refused
}

func (c *Client) withFile(ctx context.Context, fn func() error) error {
	select {
	case c.fileTurn <- struct{}{}:
		defer func() { <-c.fileTurn }()
		return fn()
	case <-ctx.Done():
		return ctx.Err()
	}
}
