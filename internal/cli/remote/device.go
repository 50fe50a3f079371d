package remote

import (
	"context"
	"crypto/ed25519"
	"encoding/hex"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"net/http"
	"os"
	"path/filepath"

	"github.com/keyward/keyward/internal/keyfmt"
)

// A device is this machine's key pair for one server. Its private half is never sent.
type device struct {
	Server string `json:"server"`
	ID     string `json:"device_id"`
	Seed   []byte `json:"ed25519_seed"`
}

// devicePath gives each server a file of its own, so that no server can have a challenge signed for another.
func devicePath(server string) (string, error) {
	dir, err := os.UserConfigDir()
	return filepath.Join(dir, "keyward", "device-"+keyfmt.Fingerprint(server)[:16]+".json"), err
}

// loadDevice returns nil if this machine has not logged in to the server.
func loadDevice(server string) (*device, error) {
	path, err := devicePath(server)
	if err != nil {
		return nil, nil //nolint:nilerr // with no home directory, nothing can have been saved
	}
	data, err := os.ReadFile(path)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, nil
	} else if err != nil {
		return nil, err
	}
	d := new(device)
	if json.Unmarshal(data, d) != nil || d.Server != server || len(d.Seed) != ed25519.SeedSize {
		return nil, fmt.Errorf("%s is damaged: delete it, and run keyward login", path)
	}
	return d, nil
}

// save writes a file that only its owner can read, whole or not at all.
func (d *device) save(path string) error {
	f, err := os.CreateTemp(filepath.Dir(path), "new-")
	if err != nil {
		return err
	}
	defer os.Remove(f.Name())
	if err := errors.Join(json.NewEncoder(f).Encode(d), f.Sync(), f.Close()); err != nil {
		return err
	}
	return os.Rename(f.Name(), path)
}

func (d *device) publicKey() string {
	return hex.EncodeToString(ed25519.NewKeyFromSeed(d.Seed).Public().(ed25519.PublicKey))
}

// errDeviceRefused is the server's verdict on a device, as opposed to a failure to reach the server.
var errDeviceRefused = errors.New("the server refuses this machine: it was removed or has expired, or your account is suspended")

// post sends a request, and returns one text field of the answer.
func (c *client) post(ctx context.Context, path string, body map[string]any, name string) (string, error) {
	answer, err := c.do(ctx, request{method: http.MethodPost, path: path, body: body})
	if err != nil {
		return "", err
	}
	if text := flatten(nil, "", answer).get(name); text != "" {
		return text, nil
	}
	return "", errNotKeyward
}

// logIn signs a challenge, and from then on uses the short-lived key that it earns.
func (c *client) logIn(ctx context.Context, d *device) error {
	challenge, err := c.post(ctx, "/auth/challenge", map[string]any{}, "challenge")
	if err != nil {
		return err
	}
	signature := hex.EncodeToString(ed25519.Sign(ed25519.NewKeyFromSeed(d.Seed), []byte(challenge)))
	c.key, err = c.post(ctx, "/auth/login", map[string]any{"public_key": d.publicKey(), "challenge": challenge, "signature": signature}, "api_key")
	if refused, ok := errors.AsType[*refusedError](err); ok && refused.status == http.StatusUnauthorized {
		return errDeviceRefused
	}
	return err
}
