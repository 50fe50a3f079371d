package adminkeys_test

import (
	"os"
	"testing"

	"github.com/keyward/keyward/internal/test/testserver"
)

func TestMain(m *testing.M) { os.Exit(testserver.Main(m)) }
