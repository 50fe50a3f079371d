package console_test

import (
	"net/http"
	"regexp"
	"strings"
	"testing"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/adminkeystest"
	"github.com/keyward/keyward/adminkeys/console"
	"github.com/keyward/keyward/store/memstore"
)

// linkTo returns the path of the link with a text.
func (r response) linkTo(text string) string {
	r.t.Helper()
	return r.one(regexp.MustCompile(`href="/admin([^"]*)"[^>]*>` + text + `</a>`))
}

func TestHistoryHidesReads(t *testing.T) {
	kw := adminkeystest.NewOn(t, memstore.New(), config)
	c, key := signedIn(t, kw, adminkeys.RoleSuperAdmin), kw.Key()
	const read = ">key.get</a>"
	history := c.get("/keys/" + key.ID).linkTo("History")
	c.get(history+"&reads=show").want(http.StatusOK, read)
	if page := c.get(history).want(http.StatusOK, ">key.create</a>"); strings.Contains(page.Body.String(), read) {
		t.Errorf("the history shows a read: %s", page.text())
	}
}

func TestSearchSaysHowFarItLooked(t *testing.T) {
	kw := adminkeystest.NewOn(t, memstore.New(), config)
	create := func(name string) { must(kw.Users.Create(t.Context(), kw.Host, adminkeys.NewUser{Name: name})) }
	create("needle-old")
	for _, name := range strings.Fields("a b c d e f g h i j k l m n o p q r s t") {
		create(name)
	}
	c := signedIn(t, kw, adminkeys.RoleSuperAdmin)
	create("needle-new")
	console.LimitScan(c.handler, 10)

	const partial, onward = "Only part of the log was searched", "Search older events"
	page := c.get("/audit?q=needle").want(http.StatusOK, "needle-new", partial)
	page = c.get(page.linkTo(onward)).want(http.StatusOK, "Nothing in this part matches", partial)
	page = c.get(page.linkTo(onward)).want(http.StatusOK, "needle-old")
	for _, whole := range []response{page, c.get("/audit?action=user.create").want(http.StatusOK, "needle-old", "needle-new")} {
		if strings.Contains(whole.text(), partial) {
			t.Errorf("%s reached the start of the log, and says: %s", whole.request, whole.text())
		}
	}
}

func TestBusiestKeysShowTheirOwners(t *testing.T) {
	kw := adminkeystest.NewOn(t, memstore.New(), config)
	key := kw.UserKey(adminkeys.NewUser{Name: "warehouse"})
	must(kw.Verify(t.Context(), key.APIKey, adminkeys.Origin{}, adminkeys.Policy{}))
	signedIn(t, kw, adminkeys.RoleSuperAdmin).get("/").want(http.StatusOK, key.Name+"</a><small>warehouse</small>")
}

func TestKeyInAnAddressIsNotRepeated(t *testing.T) {
	kw := adminkeystest.NewOn(t, memstore.New(), config)
	key := kw.Key().APIKey.Reveal()
	in := signedIn(t, kw, adminkeys.RoleSuperAdmin)
	in.get("/keys?q=Bearer+"+key).want(http.StatusOK, "1 key")
	for _, c := range []*client{newClient(t, kw), in} {
		for _, path := range []string{"/keys?api_key=", "/keys/", "/keys?", "/keys?q=see+", "/audit?action=", "/audit?resource=", "/sign-in?next=%2Fkeys%2F"} {
			if page := c.get(path + key); strings.Contains(page.location()+page.Body.String(), key) {
				t.Errorf("the answer to %s repeats the key", path)
			}
		}
	}
}
