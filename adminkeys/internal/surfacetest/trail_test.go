package surfacetest

import (
	"slices"
	"testing"

	"github.com/keyward/keyward/adminkeys"
)

func TestTrailFindsWhatEveryOperationMakes(t *testing.T) {
	applies := func(r row) bool {
		return (r.effect == change || r.effect == public) && r.allowed.has(super) && r.method != "Admins.Bootstrap"
	}
	eachCall(t, applies, func(t *testing.T, r row, kind string, via surface, request string) {
		s := newInspected(t, r)
		c, host := s.enter(r, kind, super), s.Host
		stolenID := c.values["me.key"]
		if r.effect == public { // the stolen key issues the token that the call spends
			s.Host = s.Caller(adminkeys.Secret(c.values["me.secret"]))
		}
		request = c.prepare(request)
		s.Host = host
		before := s.contents()
		if got := via.send(c.client, request); got.code != "" {
			t.Fatalf("%s: %q: %.200s", request, got.code, gist(got.text))
		}
		after := s.contents()
		trail := must(s.Keys.Trail(t.Context(), host, stolenID, adminkeys.KeyTrailQuery{}))
		for _, id := range slices.Concat(added(before.keys, after.keys), added(before.tokens, after.tokens), added(before.principals, after.principals)) {
			if !slices.ContainsFunc(trail.Made, func(m adminkeys.KeyTrailRecord) bool { return m.ID == id }) {
				t.Errorf("%s made a record that the trail lacks: its action needs a row in makers", request)
			}
		}
	})
}
