package postgres

import "time"

// The tests would otherwise spend most of their time in these two waits.
func init() { redialInterval, slowStandby = time.Second, 2*time.Second }
