package testserver

import (
	"fmt"
	"net"
	"strings"
	"syscall"
	"testing"
)

// Nginx runs nginx with the given content of its http block, which must listen
// on addr alone. The files go in nginx's own directory, for a relative root.
func Nginx(t testing.TB, addr, httpBlock string, files map[string]string) {
	t.Helper()
	nginx := Binary(t, "nginx", "nginx")
	p := newGateway(t, "nginx", addr)
	var temp strings.Builder
	for _, kind := range []string{"client_body", "proxy", "fastcgi", "uwsgi", "scgi"} {
		fmt.Fprintf(&temp, "%s_temp_path %[1]s;\n", kind)
	}
	const head = "daemon off; master_process off; pid nginx.pid; error_log stderr; events {}\nhttp { access_log off;\n"
	check(t, p.writeFile("nginx.conf", head+temp.String()+httpBlock+"}\n"))
	for name, content := range files {
		check(t, p.writeFile(name, content))
	}
	p.argv = []string{nginx, "-p", p.dir, "-c", "nginx.conf", "-e", "stderr"}
	check(t, p.start())
}

// Caddy runs Caddy with the given site block, whose address must be
// http://addr. It binds to loopback, with no admin endpoint or automatic HTTPS.
func Caddy(t testing.TB, addr, site string) {
	t.Helper()
	caddy := Binary(t, "caddy", "caddy")
	p := newGateway(t, "caddy", addr)
	check(t, p.writeFile("Caddyfile", "{\n\tadmin off\n\tauto_https off\n\tdefault_bind "+loopback+"\n}\n\n"+site))
	// Caddy saves its state under these, and would otherwise use the tester's home.
	p.argv = []string{"env", "XDG_CONFIG_HOME=" + p.dir, "XDG_DATA_HOME=" + p.dir, caddy, "run", "--config", "Caddyfile"}
	check(t, p.start())
}

func newGateway(t testing.TB, name, addr string) *process {
	t.Helper()
	p, err := newProcess(name, syscall.SIGTERM)
	check(t, err)
	t.Cleanup(p.remove)
	p.ready = func() error {
		conn, err := net.Dial("tcp", addr)
		if err != nil {
			return err
		}
		return conn.Close()
	}
	return p
}
