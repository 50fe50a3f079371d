package repotest

import (
	"bytes"
	"encoding/json"
	"os/exec"
	"slices"
	"strings"
	"testing"
)

const (
	module = "github.com/keyward/keyward"
	root   = "../../.."
)

type listedPackage struct {
	ImportPath, Name, Export, Doc string
	Imports                       []string
}

func goList(t *testing.T, args ...string) []listedPackage {
	t.Helper()
	cmd := exec.Command("go", append([]string{"list", "-json=ImportPath,Name,Export,Doc,Imports"}, args...)...)
	cmd.Dir, cmd.Stderr = root, t.Output()
	out, err := cmd.Output()
	if err != nil {
		t.Fatalf("go list: %v", err)
	}
	var packages []listedPackage
	for dec := json.NewDecoder(bytes.NewReader(out)); dec.More(); {
		var p listedPackage
		if err := dec.Decode(&p); err != nil {
			t.Fatal(err)
		}
		packages = append(packages, p)
	}
	return packages
}

// layers lists the packages from the top down. A name covers those below it
// that have no entry of their own.
var layers = [][]string{
	{"examples", "cmd", "internal/cli", "internal/test/clustertest", "internal/test/repotest"},
	{"adminkeys/console", "adminkeys/portal", "adminkeys/sso"},
	{"adminkeys/internal/ui"},
	{"adminkeys/httpapi", "adminkeys/rpc"},
	{"adminkeys/httpauth", "adminkeys/promstats", "adminkeys/adminkeystest", "adminkeys/internal/httpx", "internal/importfile", "internal/test/eachstore"},
	{"adminkeys/agents", "adminkeys/internal/inflight"},
	{"adminkeys"},
	{"adminkeys/internal/gate", "adminkeys/internal/upkeep", "adminkeys/internal/post", "adminkeys/internal/coretest"},
	{"adminkeys/internal/verifier"},
	{"adminkeys/internal/meter"},
	{"adminkeys/internal/fleet"},
	{"adminkeys/internal/auditlog"},
	{"adminkeys/internal/notice"},
	{"adminkeys/internal/txn"},
	{"adminkeys/internal/feed", "adminkeys/internal/staging"},
	{"adminkeys/internal/access"},
	{"adminkeys/internal/keyhash"},
	{"adminkeys/internal/collect", "adminkeys/internal/loop"},
	{"store/memstore", "store/sqlite", "store/postgres", "store/storetest", "internal/sqlstore", "internal/optimistic"},
	{"store"},
	{"rbac", "ratelimit", "audit"},
	{"internal"},
}

func layerOf(t *testing.T, path string) int {
	t.Helper()
	for name := path; ; name = name[:strings.LastIndex(name, "/")] {
		if i := slices.IndexFunc(layers, func(layer []string) bool { return slices.Contains(layer, name) }); i >= 0 {
			return i
		}
		if !strings.Contains(name, "/") {
			t.Fatalf("%s is in no layer", path)
		}
	}
}

func TestImportsPointDown(t *testing.T) {
	for _, p := range goList(t, "./...") {
		from := strings.TrimPrefix(p.ImportPath, module+"/")
		for _, imported := range p.Imports {
			if to, ours := strings.CutPrefix(imported, module+"/"); ours && layerOf(t, to) < layerOf(t, from) {
				t.Errorf("%s imports %s, which is above it", from, to)
			}
		}
	}
}

func TestWhatAHostLinks(t *testing.T) {
	tests := []struct {
		packages []string
		// allowed is every module that they may link, beside our own.
		allowed []string
		// banned are packages that they may not, whatever is allowed.
		banned []string
	}{
		{
			packages: []string{"./adminkeys", "./adminkeys/httpauth", "./store/memstore"},
			allowed: []string{
				"github.com/google/uuid", "github.com/maypok86/otter", "github.com/felixge/httpsnoop", "github.com/tidwall/btree", "golang.org/x/",
			},
			banned: []string{"database/sql"},
		},
		{packages: []string{"./adminkeys"}, allowed: []string{""}, banned: []string{"net/http", "database/sql"}},
		{
			packages: []string{"./adminkeys/console", "./adminkeys/portal", "./adminkeys/httpapi", "./adminkeys/rpc"}, allowed: []string{""},
			banned: []string{"github.com/coreos/go-oidc/v3/oidc", "github.com/go-jose/go-jose/v4", "golang.org/x/oauth2", "github.com/wneessen/go-mail"},
		},
		{packages: []string{"./rbac", "./ratelimit", "./adminkeys/keyscan", "./adminkeys/agentclient"}},
	}
	for _, test := range tests {
		allowed := append([]string{module}, test.allowed...)
		for _, p := range goList(t, append([]string{"-deps"}, test.packages...)...) {
			first, _, _ := strings.Cut(p.ImportPath, "/")
			standard := !strings.Contains(first, ".")
			known := slices.ContainsFunc(allowed, func(prefix string) bool { return strings.HasPrefix(p.ImportPath, prefix) })
			if slices.Contains(test.banned, p.ImportPath) || !standard && !known {
				t.Errorf("%v link %s", test.packages, p.ImportPath)
			}
		}
	}
}
