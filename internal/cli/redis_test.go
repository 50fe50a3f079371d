package cli

import (
	"crypto/ecdsa"
	"crypto/elliptic"
	"crypto/rand"
	"crypto/x509"
	"encoding/pem"
	"errors"
	"net"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/redis/go-redis/v9"

	"github.com/keyward/keyward/internal/cli/ui"
	"github.com/keyward/keyward/internal/test/testserver"
)

func TestRedisOptionsWorkOrAreNamed(t *testing.T) {
	sentinel := "redis://" + testserver.FreeAddr(t) + "?master_name=m&"
	for option, want := range map[string]string{
		"route_by_latency=true": "", "route_randomly=true": "", "replica_only=true&password=x": "replica_only", "pool_size=9999999999": "pool",
	} {
		client, err := newRedisClient(sentinel + option)
		if err == nil {
			_ = client.Close()
		}
		if (err == nil) != (want == "") || err != nil && !strings.Contains(err.Error(), want) {
			t.Errorf("%s: %v", option, err)
		}
	}
}

// startTLSRedis starts a server whose certificate has only the given name, and
// adds that certificate to roots. It returns the server's TLS address.
func startTLSRedis(t *testing.T, name string, roots *x509.CertPool) string {
	t.Helper()
	must := func(err error) {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
	}
	key, err := ecdsa.GenerateKey(elliptic.P256(), rand.Reader)
	must(err)
	template := &x509.Certificate{NotBefore: time.Now().Add(-time.Hour), NotAfter: time.Now().Add(time.Hour), DNSNames: []string{name}}
	if ip := net.ParseIP(name); ip != nil {
		template.DNSNames, template.IPAddresses = nil, []net.IP{ip}
	}
	certificate, err := x509.CreateCertificate(rand.Reader, template, template, key.Public(), key)
	must(err)
	private, err := x509.MarshalPKCS8PrivateKey(key)
	must(err)
	both := append(pem.EncodeToMemory(&pem.Block{Type: "CERTIFICATE", Bytes: certificate}), pem.EncodeToMemory(&pem.Block{Type: "PRIVATE KEY", Bytes: private})...)
	roots.AppendCertsFromPEM(both)
	// The server may run as another user, who cannot enter the test's own folder.
	dir, err := os.MkdirTemp("", "keyward-certificate")
	must(err)
	t.Cleanup(func() { _ = os.RemoveAll(dir) })
	file, addr := filepath.Join(dir, "redis.pem"), testserver.FreeAddr(t)
	must(errors.Join(os.Chmod(dir, 0o755), os.WriteFile(file, both, 0o644)))
	_, port, _ := net.SplitHostPort(addr)
	testserver.StartRedis(t, "tls-port "+port, "tls-cert-file "+file, "tls-key-file "+file, "tls-auth-clients no")
	return addr
}

func TestRedisNodeMayHaveItsOwnCertificate(t *testing.T) {
	roots := x509.NewCertPool()
	client, err := newRedisClient("rediss+cluster://localhost:" + strings.Split(testserver.FreeAddr(t), ":")[1])
	if err != nil {
		t.Fatal(err)
	}
	defer client.Close()
	opts := client.(*redis.ClusterClient).Options()
	opts.TLSConfig.RootCAs = roots
	for name, trusted := range map[string]bool{"localhost": true, "127.0.0.1": true, "other.example.com": false} {
		node := redis.NewClient(&redis.Options{
			Addr: startTLSRedis(t, name, roots), Dialer: opts.Dialer, TLSConfig: opts.TLSConfig, MaxRetries: -1, DialerRetries: 1,
		})
		if err := node.Ping(t.Context()).Err(); (err == nil) != trusted {
			t.Errorf("a node whose certificate names %s: %v", name, err)
		}
		_ = node.Close()
	}
}

func TestVariablesFromASecretsFile(t *testing.T) {
	source := ui.Env("KEYWARD_TEST_VALUE")
	existing := filepath.Join(t.TempDir(), "made earlier.db\n")
	if err := os.WriteFile(existing, nil, 0o600); err != nil {
		t.Fatal(err)
	}
	for value, want := range map[string]string{"keys.db\n": "keys.db", "redis://localhost\r\n": "redis://localhost", existing: existing} {
		t.Setenv("KEYWARD_TEST_VALUE", value)
		if got, _ := source.Lookup(); got != want {
			t.Errorf("%q was read as %q", value, got)
		}
	}

	t.Setenv("KEYWARD_PEPPER", "the current pepper\n")
	t.Setenv("KEYWARD_OLD_PEPPERS", "the first old pepper, the second old pepper,\n")
	current, old, err := peppersFromEnvironment()
	if err != nil || current != "the current pepper\n" || len(old) != 3 || old[1] != " the second old pepper" || old[2] != "the second old pepper" {
		t.Errorf("%d old peppers, %v", len(old), err)
	}
}
