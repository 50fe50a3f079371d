package postgres

import "time"

// The tests would otherwise spend most of their time in these two waits.
func init() { redialInterval, slowStandby = time.Second, 2*time.Second }

// WithPatientCancellation waits for the server to cancel a statement, however busy the machine is.
func WithPatientCancellation() Option {
	return func(o *options) { o.cancelTimes = cancelTimes{time.Hour, time.Hour, time.Hour} }
}

// WithPatientBackground lengthens only the wait for a cancellation that no caller is waiting for.
func WithPatientBackground() Option {
	return func(o *options) {
		o.cancelTimes = defaultCancelTimes
		o.cancelTimes.background = time.Hour
	}
}
