package gate

import (
	"cmp"
	"context"
	"encoding/json"
)

// A Subject is what a request says that it is about. Nothing is decided by it: it
// only places the event of a request that is refused before its operation has begun.
type Subject struct{ ID, TenantID string }

type (
	subjectKey struct{}
	inputKey   struct{}
)

// WithSubject returns a context that carries the subject that a URL names.
func WithSubject(ctx context.Context, s Subject) context.Context {
	return context.WithValue(ctx, subjectKey{}, s)
}

// WithSubjectOf returns a context that carries a request's JSON input, which may name its subject.
func WithSubjectOf(ctx context.Context, input []byte) context.Context {
	return context.WithValue(ctx, inputKey{}, input)
}

// SubjectOf returns the subject that a context carries, or the zero Subject.
func SubjectOf(ctx context.Context) Subject {
	s, _ := ctx.Value(subjectKey{}).(Subject)
	input, _ := ctx.Value(inputKey{}).([]byte)
	var named struct {
		TenantID    string `json:"tenant_id"`
		PrincipalID string `json:"principal_id"`
		Principal   string `json:"principal"`
		AgentID     string `json:"agent_id"`
		KeyID       string `json:"key_id"`
		ChargeID    string `json:"charge_id"`
	}
	_ = json.Unmarshal(input, &named) // the input may be the very reason for the refusal
	return Subject{cmp.Or(s.ID, named.KeyID, named.PrincipalID, named.Principal, named.AgentID, named.ChargeID), cmp.Or(s.TenantID, named.TenantID)}
}
