package sso_test

import (
	"net/http"
	"net/http/httptest"
	"net/url"
	"strings"
	"testing"
)

// A visitor with no key, token or login may send the three sites any address, cookie and form.
func FuzzStranger(f *testing.F) {
	for _, seed := range [][3]string{
		{"/sso/company/login?next=/admin/keys", "", ""}, {"/sso/company/login?next=//example.org", "", ""},
		{"/sso/company/callback?state=a&code=b&error=c", "__Host-keyward_sso_0=a.1.Lw", ""}, {"/sso/assets/%2e%2e/a", "", ""},
		{"/admin/new/login?port=1&state=a", "keyward_console=kw_", ""}, {`/admin/sign-in?next=/\example.org`, "", "key=%00"},
		{"/portal/link?token=kw_", "", "token=%ff"}, {"/portal/invite?token=%00", "", "token=a&name=b"}, {"/portal/", "keyward_portal=a", ""},
	} {
		f.Add(seed[0], seed[1], seed[2])
	}
	f.Fuzz(func(t *testing.T, target, cookies, form string) {
		address, err := url.ParseRequestURI(target)
		if err != nil || !strings.HasPrefix(target, "/") {
			return
		}
		r := newRig(t)
		for _, method := range []string{http.MethodGet, http.MethodPost} {
			request, w := httptest.NewRequest(method, site, strings.NewReader(form)), httptest.NewRecorder()
			request.URL, request.RequestURI = address, target
			request.Header = http.Header{"Cookie": {cookies}, "Content-Type": {"application/x-www-form-urlencoded"}}
			r.net[site].ServeHTTP(w, request)

			to := w.Header().Get("Location")
			local := strings.HasPrefix(to, "/") && !strings.HasPrefix(to, "//") && !strings.HasPrefix(to, `/\`)
			if w.Code >= 500 || to != "" && !local && !strings.HasPrefix(to, issuer+"/authorize?") {
				t.Errorf("%s %s got %d, to %q", method, target, w.Code, to)
			}
			for _, line := range w.Header().Values("Set-Cookie") {
				if cookie := must(http.ParseSetCookie(line)); cookie.Value != "" && !strings.Contains(cookie.Name, "keyward_sso_") {
					t.Errorf("%s %s was given the cookie %s", method, target, cookie.Name)
				}
			}
		}
	})
}
