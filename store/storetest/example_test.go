package storetest_test

import (
	"testing"

	"github.com/keyward/keyward/store"
	"github.com/keyward/keyward/store/memstore"
	"github.com/keyward/keyward/store/storetest"
)

func ExampleRun() {
	// In your adapter's tests, this is func TestConformance.
	_ = func(t *testing.T) {
		storetest.Run(t, func(*testing.T) store.Store { return memstore.New() })
	}
}
