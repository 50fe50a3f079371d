package adminkeys

import (
	"sync"
	"testing"
	"testing/synctest"

	"golang.org/x/crypto/bcrypt"

	"github.com/keyward/keyward/store/memstore"
)

// TestSlowHashPerRequest counts at the semaphore that every bcrypt comparison
// passes. Without a buffer, each must shake hands with the test to start and to end.
func TestSlowHashPerRequest(t *testing.T) {
	const key = "legacy_0123456789abcdefghijklmnopqrstuv"
	for name, issue := range map[string]func(*testing.T, *Service) error{
		"admin key": func(t *testing.T, s *Service) error {
			_, err := s.Admins.Bootstrap(t.Context(), Bootstrap{Email: "ops@example.com", APIKey: key})
			return err
		},
		"imported hash": func(t *testing.T, s *Service) error {
			hash, err := bcrypt.GenerateFromPassword([]byte(key), bcrypt.MinCost)
			if err == nil {
				row := ImportedKey{Owner: "legacy", Scopes: []string{}, Hash: Secret(hash), Prefix: key[:12]}
				_, err = s.Keys.Import(t.Context(), Host("test"), Import{Keys: []ImportedKey{row}})
			}
			return err
		},
	} {
		t.Run(name, func(t *testing.T) {
			synctest.Test(t, func(t *testing.T) {
				s, err := New(t.Context(), memstore.New(), Config{BcryptAdminKeys: true, BcryptCost: bcrypt.MinCost})
				if err != nil {
					t.Fatal(err)
				}
				defer s.Close(t.Context())
				if err := issue(t, s); err != nil {
					t.Fatal(err)
				}
				s.hasher.comparing = make(chan struct{})
				var clients sync.WaitGroup
				for range 50 {
					clients.Go(func() {
						for range 20 {
							if _, err := s.Verify(t.Context(), key, Origin{}, Policy{}); err != nil {
								t.Error(err)
							}
						}
					})
				}
				synctest.Wait() // all 50 have missed the cache

				done := make(chan struct{})
				go func() {
					clients.Wait()
					close(done)
				}()
				if n := countPassages(s.hasher.comparing, done); n != 1 {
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
