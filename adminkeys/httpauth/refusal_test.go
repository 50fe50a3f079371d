package httpauth_test

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"testing"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/httpauth"
	"github.com/keyward/keyward/audit"
)

func TestAHandlersOwnRefusalCountsOnce(t *testing.T) {
	s := newSite(t, adminkeys.Config{}, nil)
	auth, notYours := httpauth.New(s.Service, nil), &adminkeys.Error{Code: adminkeys.ErrForbidden, Message: "not your project"}
	always := func(err error) func(context.Context) error { return func(context.Context) error { return err } }
	for name, c := range map[string]struct {
		fail    func(context.Context) error
		status  int
		refused int64
	}{
		"an error of its own": {always(notYours), 403, 1},
		"a code":              {always(fmt.Errorf("project 7: %w", adminkeys.ErrForbidden)), 403, 1},
		"a limit of its own":  {always(adminkeys.ErrRateLimited), 429, 1},
		"the service's refusal": {func(ctx context.Context) error {
			_, _, err := s.Admit(ctx, httpauth.Caller(ctx), adminkeys.Policy{Admin: true})
			return err
		}, 403, 1},
		"bad input": {always(&adminkeys.Error{Code: adminkeys.ErrInvalid}), 400, 0},
		"a failure": {always(errors.New("disk full")), 503, 0},
	} {
		t.Run(name, func(t *testing.T) {
			key := s.change(t, s.Key(), adminkeys.KeyUpdate{Credits: &adminkeys.Credits{Balance: 5}})
			h := auth.Require()(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) { auth.Error(w, r, c.fail(r.Context())) }))
			answer := expect(t, c.status, h, request(key.APIKey))

			usage, err := s.Keys.Usage(t.Context(), s.Host, key.ID, adminkeys.Period{})
			same(t, "error", err, nil)
			same(t, "requests", usage.Requests, 1)
			same(t, "successes", usage.Success, 1-c.refused)
			same(t, "credits", s.credits(t, key), 4+c.refused)
			events := s.Events(adminkeys.EventFilter{KeyID: key.ID, Outcome: audit.Denied})
			if same(t, "events", int64(len(events)), c.refused); len(events) == 1 {
				same(t, "request id", events[0].RequestID, problemOf(t, answer).RequestID)
			}
		})
	}
	same(t, "the handler's error afterwards", notYours.RequestID, "")
}
