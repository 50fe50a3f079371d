package console

import "net/http"

// LimitScan lets a short log stand in for a long one.
func LimitScan(h http.Handler, events int64) { h.(*console).maxScan = events }
