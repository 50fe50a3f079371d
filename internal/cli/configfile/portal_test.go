package configfile

import (
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"github.com/keyward/keyward/adminkeys/portal"
)

func TestPortal(t *testing.T) {
	const logo = `<svg xmlns="http://www.w3.org/2000/svg"/>`
	dir := t.TempDir()
	for name, content := range map[string]string{"acme.svg": logo, "notes.txt": "no image"} {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(content), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	path := filepath.Join(dir, "keyward.yaml")
	file, err := parse(path, []byte(`
portal:
  name: Acme
  logo: acme.svg
  color: "#0f766e"
  back_url: https://example.com/account
  permissions:
    reports:write:
    reports:read: {label: Read reports, description: List them}
permissions: [reports:read, reports:write]
public_url: https://keys.example.com
`), nil)
	want := portal.Options{
		Name: "Acme", Logo: []byte(logo), Color: "#0f766e", BackURL: "https://example.com/account",
		Permissions: []portal.Choice{{Value: "reports:write"}, {Value: "reports:read", Label: "Read reports", Description: "List them"}},
	}
	if err != nil || !reflect.DeepEqual(file.Portal, want) || file.Service.PublicURL != "https://keys.example.com" {
		t.Errorf("portal = %+v, %v; want %+v", file.Portal, err, want)
	}

	for text, want := range map[string]string{
		"public_url: keys.example.com":         ":1: public_url: must be an address",
		"portal:\n  color: teal":               `:2: portal.color: the colour "teal"`,
		"portal:\n  color: #0f766e":            ":2: portal.color: is empty; put a colour in quotes",
		"portal:\n  logo: notes.txt":           ":2: portal.logo: the logo must be an SVG",
		"portal:\n  logo: missing.png":         ":2: portal.logo: open ",
		"portal:\n  back_url: example.com":     ":2: portal.back_url: the address",
		"portal:\n  permissions:\n    a:read:": `:3: portal.permissions.a:read: the permission "a:read"`,
	} {
		if _, err := parse(path, []byte(text), nil); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: error = %v, want %s", text, err, want)
		}
	}
}
