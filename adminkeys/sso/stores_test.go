package sso_test

import (
	"net/http"
	"os"
	"slices"
	"testing"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/internal/test/eachstore"
	"github.com/keyward/keyward/internal/test/testserver"
	"github.com/keyward/keyward/store"
)

func TestMain(m *testing.M) { os.Exit(testserver.Main(m)) }

func TestASignOnOutlastsARestart(t *testing.T) {
	eachstore.Run(t, func(t *testing.T, connect func() store.Store) {
		first := newRigOn(t, connect())
		first.lands(first.login(), "/admin/")
		user, key, session := first.user(), first.keyOf(first.user()), first.session("/admin/")
		if err := first.Close(t.Context()); err != nil {
			t.Fatal(err)
		}

		r := newRigOn(t, connect())
		r.browser.Jar = first.browser.Jar
		r.lands(r.open("/admin/"), "/admin/")

		r.idp.Token = claims{"groups": "staff"}
		r.lands(r.login(), "/portal/")
		if now := r.user(); now.ID != user.ID || !slices.Equal(now.Roles, []string{adminkeys.RoleUser}) || r.Caller(session).IsAdmin() {
			t.Errorf("after a change of group the user is %+v, want %s with the role user and no admin's session", now, user.ID)
		}

		r.idp.Token = claims{"groups": []string{}}
		if r.refused(r.login(), http.StatusForbidden, "no_group"); r.verdict(key) != adminkeys.ReasonSuspended {
			t.Errorf("the key of someone who left every group gets %q", r.verdict(key))
		}

		must(r.Users.UnlinkSSO(t.Context(), r.Host, user.ID))
		if got := r.verdict(session); got != adminkeys.ReasonRevoked {
			t.Errorf("after unlinking, the session gets %q", got)
		}
		r.idp.Token = nil
		r.refused(r.login(), http.StatusForbidden, "email_taken")
	})
}
