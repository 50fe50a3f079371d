package keyhash

import (
	"sync"
	"testing"
	"testing/synctest"

	"golang.org/x/crypto/bcrypt"

	"github.com/keyward/keyward/store"
)

// TestOneSlowHashServesEveryRequest counts at the semaphore that each comparison
// passes. Without a buffer, a comparison must shake hands with the test to start and to end.
func TestOneSlowHashServesEveryRequest(t *testing.T) {
	const secret = "legacy_0123456789abcdefghijklmnopqrstuv"
	for name, seal := range map[string]func(*Hasher, *store.Key) error{
		"admin key": func(h *Hasher, k *store.Key) error { return h.SealSecret(k, secret) },
		"imported hash": func(_ *Hasher, k *store.Key) error {
			hash, err := bcrypt.GenerateFromPassword([]byte(secret), bcrypt.MinCost)
			k.Scheme, k.Hash = schemeForeignBcrypt, string(hash)
			return err
		},
	} {
		t.Run(name, func(t *testing.T) {
			synctest.Test(t, func(t *testing.T) {
				h, key := New(Options{AdminBcryptCost: bcrypt.MinCost}), store.Key{Kind: store.APIKey, Admin: true}
				if err := seal(h, &key); err != nil {
					t.Fatal(err)
				}
				h.slow.comparing = make(chan struct{})
				var clients sync.WaitGroup
				for range 50 {
					clients.Go(func() {
						for range 20 {
							if ok, err := h.Matches(t.Context(), key, secret, DigestOf(secret)); !ok || err != nil {
								t.Errorf("Matches = %v, %v", ok, err)
							}
						}
					})
				}
				synctest.Wait() // all 50 are waiting for the comparison

				done := make(chan struct{})
				go func() {
					clients.Wait()
					close(done)
				}()
				if n := countPassages(h.slow.comparing, done); n != 1 {
					t.Errorf("%d bcrypt comparisons, want 1", n)
				}
			})
		})
	}
}

// countPassages lets goroutines through an unbuffered semaphore one at a time.
func countPassages(semaphore chan struct{}, done <-chan struct{}) (n int) {
	for ; ; n++ {
		select {
		case <-semaphore:
			semaphore <- struct{}{}
		case <-done:
			return n
		}
	}
}
