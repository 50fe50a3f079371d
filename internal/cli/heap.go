package cli

import (
	"os"
	"runtime"
)

// heapFloor is counted as live by the collector, but takes no memory, since nothing touches it.
const heapFloor = 16 << 20

// collectLessOften keeps a small heap from being collected every few hundred
// requests, until release is called. It leaves a collector that the operator has tuned alone.
func collectLessOften() (release func()) {
	if os.Getenv("GOGC") != "" || os.Getenv("GOMEMLIMIT") != "" {
		return func() {}
	}
	floor := make([]byte, heapFloor)
	return func() { runtime.KeepAlive(floor) }
}
