package adminkeys_test

import (
	"testing"

	"github.com/keyward/keyward/adminkeys"
)

func TestAnOwnersNameDoesNotReachAnothersSubject(t *testing.T) {
	r := memoryRig(t, adminkeys.Config{})
	for subjectType, askedAs := range map[string]string{"service": "user", "agent": "agent"} {
		try(r.Keys.CreateForOwner(r.ctx, r.Host, adminkeys.NewOwnedKey{Owner: "alice", SubjectType: subjectType, SubjectID: "bot", Name: "k"})).ok(t)
		try(r.Keys.CreateForOwner(r.ctx, r.Host, adminkeys.NewOwnedKey{Owner: "alice/bot", SubjectType: askedAs, Name: "k"})).fails(t, adminkeys.ErrConflict)
	}
}
