package portal_test

import (
	"net/http"
	"net/http/httptest"
	"net/url"
	"regexp"
	"strings"
	"testing"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/adminkeystest"
	"github.com/keyward/keyward/adminkeys/portal"
)

func TestTheInvitePage(t *testing.T) {
	kw := adminkeystest.New(t, adminkeys.Config{})
	invite, err := kw.Invites.Create(t.Context(), kw.Host, adminkeys.NewInvite{})
	if err != nil {
		t.Fatal(err)
	}
	handler, form := portal.New(kw.Service, nil), url.Values{"token": {invite.Secret.Reveal()}}.Encode()
	send := func(method, target string, want int) string {
		t.Helper()
		w, r := httptest.NewRecorder(), httptest.NewRequest(method, target, strings.NewReader(form))
		r.Header.Set("Content-Type", "application/x-www-form-urlencoded")
		if handler.ServeHTTP(w, r); w.Code != want {
			t.Fatalf("%s answered %d, want %d", method, w.Code, want)
		}
		return w.Body.String()
	}
	send(http.MethodGet, "/portal/invite?"+form[:30], http.StatusBadRequest)
	for range 2 { // as a mail scanner does, and then the person
		send(http.MethodGet, "/portal/invite?"+form, http.StatusOK)
	}
	welcome := send(http.MethodPost, "/portal/invite", http.StatusOK)
	send(http.MethodGet, regexp.MustCompile(`href="([^"]*)">Done`).FindStringSubmatch(welcome)[1], http.StatusOK)
	key := regexp.MustCompile(`kw_live_\w{61}`).FindString(welcome)
	if !kw.Caller(adminkeys.Secret(key)).HasRole(adminkeys.RoleUser) {
		t.Error("the page's key lacks the invite's role")
	}
	send(http.MethodPost, "/portal/invite", http.StatusForbidden)
}
