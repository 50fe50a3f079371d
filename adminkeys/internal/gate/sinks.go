package gate

// The operations on sinks. Leaving an event out of a sink takes evidence away
// from whoever reads that sink, so it needs the same right as pruning.
var (
	AuditSinks     = define("Audit.Sinks", "sink.list", "sink", "system:monitoring", Read, Global)
	AuditSkipEvent = define("Audit.SkipEvent", "sink.skip", "sink", "audit:prune", Manage, Platform)
	AuditMoveSink  = define("Audit.MoveSink", "sink.move", "sink", "audit:prune", Manage, Platform)
)
