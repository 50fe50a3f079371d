package httpapi

import (
	"cmp"
	"maps"
	"reflect"
	"slices"

	"github.com/danielgtaylor/huma/v2"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/agents"
	"github.com/keyward/keyward/audit"
)

// schemas derives JSON Schemas from Go types. It corrects huma's afterwards,
// since the switches for that are package variables, which a host may rely on.
type schemas struct {
	huma.Registry
	corrected map[reflect.Type]bool
}

func newSchemas() schemas {
	return schemas{huma.NewMapRegistry("#/components/schemas/", schemaName), map[reflect.Type]bool{}}
}

func schemaName(t reflect.Type, hint string) string {
	return cmp.Or(schemaNames[t], huma.DefaultSchemaNamer(t, hint))
}

// schemaNames holds the types whose names say too little without their package's.
var schemaNames = map[reflect.Type]string{
	reflect.TypeFor[audit.VerifyResult](): "ChainReport",
	reflect.TypeFor[agents.Profile]():     "AgentConfig",
	reflect.TypeFor[agents.Receipt]():     "ReportReceipt",
}

var enums = map[reflect.Type][]any{
	reflect.TypeFor[adminkeys.Environment](): {adminkeys.EnvLive, adminkeys.EnvTest},
	reflect.TypeFor[adminkeys.Status]():      {adminkeys.StatusActive, adminkeys.StatusExpired, adminkeys.StatusRevoked, adminkeys.StatusSpent},
	reflect.TypeFor[adminkeys.AgentStatus](): {
		adminkeys.AgentPending, adminkeys.AgentActive, adminkeys.AgentInactive, adminkeys.AgentError, adminkeys.AgentRevoked,
	},
	reflect.TypeFor[adminkeys.JobStatus](): {
		adminkeys.JobPending, adminkeys.JobAcknowledged, adminkeys.JobRunning,
		adminkeys.JobCompleted, adminkeys.JobFailed, adminkeys.JobCanceled, adminkeys.JobExpired,
	},
	reflect.TypeFor[adminkeys.Priority](): {adminkeys.PriorityLow, adminkeys.PriorityNormal, adminkeys.PriorityHigh, adminkeys.PriorityCritical},
	reflect.TypeFor[adminkeys.Decider](): {
		adminkeys.DecidedByInactive, adminkeys.DecidedByDeny, adminkeys.DecidedByGrant, adminkeys.DecidedByRole, adminkeys.DecidedByDefault,
	},
	reflect.TypeFor[adminkeys.RefillInterval](): {adminkeys.RefillDaily, adminkeys.RefillMonthly},
	reflect.TypeFor[adminkeys.HealthStatus]():   {adminkeys.HealthOK, adminkeys.HealthDegraded},
	reflect.TypeFor[adminkeys.PrincipalKind]():  {adminkeys.KindUser, adminkeys.KindAgent},
	reflect.TypeFor[agents.State]():             {agents.StateRunning, agents.StateStopping, agents.StateStopped, agents.StateError},
	reflect.TypeFor[audit.Outcome]():            {audit.Success, audit.Failure, audit.Denied},
}

// meaningfulNulls lists the fields in which null is not the same as absent or empty.
var meaningfulNulls = map[reflect.Type][]string{
	reflect.TypeFor[adminkeys.KeyUpdate]():   {"expires_at", "credits", "resources", "rate_limits"},
	reflect.TypeFor[adminkeys.NewToken]():    {"max_uses"},
	reflect.TypeFor[adminkeys.NewInvite]():   {"max_uses"},
	reflect.TypeFor[adminkeys.Token]():       {"default_scopes"},
	reflect.TypeFor[adminkeys.IssuedToken](): {"default_scopes"},
}

func (s schemas) of(t reflect.Type) *huma.Schema {
	if t.Kind() == reflect.Pointer {
		t = t.Elem()
	}
	schema := s.Schema(t, true, "")
	s.correct(schema, t)
	return schema
}

func (s schemas) correct(schema *huma.Schema, t reflect.Type) {
	switch kind := t.Kind(); {
	case t == rawType || t == timeType:
	case kind == reflect.Pointer:
		s.correct(schema, t.Elem())
	case kind == reflect.Slice:
		schema.Nullable = false // the service answers []
		s.correct(schema.Items, t.Elem())
	case kind == reflect.Map:
		s.correct(schema.AdditionalProperties.(*huma.Schema), t.Elem())
	case kind == reflect.Struct && !s.corrected[t]:
		s.corrected[t] = true
		s.correctObject(s.SchemaFromRef(schema.Ref), t)
	case enums[t] != nil:
		schema.Enum = enums[t]
	}
}

// creditsPatch returns the schema of credits in an update, which keeps the parts that it leaves out.
func (s schemas) creditsPatch(credits *huma.Schema) *huma.Schema {
	parts := maps.Clone(s.SchemaFromRef(credits.Ref).Properties)
	parts["refill"] = &huma.Schema{AnyOf: []*huma.Schema{parts["refill"], {Type: "null"}}}
	return &huma.Schema{Type: "object", Properties: parts}
}

func (s schemas) correctObject(object *huma.Schema, t reflect.Type) {
	object.AdditionalProperties = nil // a later release may answer with more
	for _, f := range jsonFields(t) {
		property := object.Properties[f.name]
		s.correct(property, f.typ)
		nullable := slices.Contains(meaningfulNulls[t], f.name)
		if t == reflect.TypeFor[adminkeys.KeyUpdate]() && f.name == "credits" {
			object.Properties[f.name] = &huma.Schema{AnyOf: []*huma.Schema{s.creditsPatch(property), {Type: "null"}}}
			continue
		}
		if property.Ref != "" && (nullable || f.typ.Kind() == reflect.Pointer && !f.optional) {
			object.Properties[f.name] = &huma.Schema{AnyOf: []*huma.Schema{property, {Type: "null"}}}
		} else if nullable {
			property.Nullable = true
		}
	}
}
