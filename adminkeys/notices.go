package adminkeys

// The actions of notices: events that want someone's attention. Each is
// recorded once, however many nodes run.
const (
	NoticeKeyExpiring = "key.expiring"      // 14, 7 and 1 days before
	NoticeGraceInUse  = "key.grace_in_use"  // a rotated key, used in the last quarter of its grace
	NoticeNewNetwork  = "key.new_network"   // an IPv4 /24 or IPv6 /48 that the key has not used of late
	NoticeLowCredits  = "key.low_credits"   // down to a tenth
	NoticeKeyLeaked   = "key.leaked"        // reported by its holder
	NoticeLockout     = "auth.lockout"      // too many wrong secrets
	NoticeFailureRate = "auth.failure_rate" // in one hour, 100 or more failures that are a quarter of a tenant's requests
	NoticeAgentSilent = "agent.silent"      // for Config.AgentSilence

	NoticeAllowanceLow   = "allowance.low"   // 80% of a period's amount is used
	NoticeAllowanceSpent = "allowance.spent" // all of it is

	NoticeSinkSetAside = "sink.set_aside" // a sink's receiver refused one event and accepted a later one
	NoticeSinkStopped  = "sink.stopped"   // a sink's receiver asked for no more events
)

// Notices returns the actions of all notices, for [SinkConfig].Actions.
func Notices() []string {
	return []string{
		NoticeKeyExpiring, NoticeGraceInUse, NoticeNewNetwork, NoticeLowCredits,
		NoticeKeyLeaked, NoticeLockout, NoticeFailureRate, NoticeAgentSilent,
		NoticeAllowanceLow, NoticeAllowanceSpent,
		NoticeSinkSetAside, NoticeSinkStopped,
	}
}
