package adminkeys

import "context"

// Maintain does the service's housekeeping once: it records the notices that
// are due, expires jobs and takes them back from silent agents, sweeps
// expired derived keys, applies Config.Retention, and ranks the usage of past
// hours. It runs by itself every Config.MaintenanceInterval, and any number of
// nodes may run it at once.
func (s *Service) Maintain(ctx context.Context) error {
	if s.closed.Load() {
		return AsError(errClosed)
	}
	return s.upkeep.Run(ctx)
}
