// Package testserver starts throwaway PostgreSQL, PgBouncer and Redis servers
// for tests, from installed binaries and on free loopback ports, and a proxy
// that makes the network to them fail.
//
// A server stops when its test ends and, on Unix, when the test binary dies. A
// test that needs a missing binary is skipped, or fails if CI=true. With
// -short, every test that needs a binary is skipped.
package testserver

import (
	"fmt"
	"math/rand/v2"
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"sync"
	"testing"
)

// Main runs the tests and then stops the server behind [PostgresURL]:
//
//	func TestMain(m *testing.M) { os.Exit(testserver.Main(m)) }
func Main(m *testing.M) int {
	defer stopSharedPostgres()
	return m.Run()
}

// Binary returns the path of an installed program. If there is none it skips
// the test, or fails it when CI=true, and names the package to install.
func Binary(t testing.TB, name, debianPackage string) string {
	t.Helper()
	skipIfShort(t, name)
	// Debian puts daemons in /usr/sbin, which is only on root's PATH.
	for _, candidate := range []string{name, filepath.Join("/usr/sbin", name)} {
		if path, err := exec.LookPath(candidate); err == nil {
			return path
		}
	}
	message := fmt.Sprintf("%s is not installed; on Debian or Ubuntu run: apt-get install %s", name, debianPackage)
	if ci, _ := strconv.ParseBool(os.Getenv("CI")); ci {
		t.Fatal(message)
	}
	t.Skip(message)
	return ""
}

func skipIfShort(t testing.TB, server string) {
	t.Helper()
	if testing.Short() {
		t.Skipf("-short starts no %s", server)
	}
}

// claims keeps FreeAddr's sockets from being collected, and so closed.
var claims sync.Map

// FreeAddr returns a loopback host:port that nothing listens on and that it has
// not returned before, here or in another running test binary. The port is below
// the range that the system gives to outgoing connections, so none of them
// takes it while a server restarts.
func FreeAddr(t testing.TB) string {
	t.Helper()
	var err error
	for range 100 {
		addr := net.JoinHostPort(loopback, strconv.Itoa(12_000+rand.IntN(20_000)))
		// Holding the UDP port claims the number, and leaves the TCP port free.
		var claim net.PacketConn
		if claim, err = net.ListenPacket("udp", addr); err != nil {
			continue
		}
		claims.Store(addr, claim)
		var l net.Listener
		if l, err = net.Listen("tcp", addr); err == nil {
			check(t, l.Close())
			return addr
		}
	}
	t.Fatalf("testserver: no free port: %v", err)
	return ""
}

const loopback = "127.0.0.1"

func port(addr string) string {
	_, p, _ := net.SplitHostPort(addr)
	return p
}

func check(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatalf("testserver: %v", err)
	}
}
