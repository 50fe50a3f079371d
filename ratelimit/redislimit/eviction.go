package redislimit

import (
	"context"
	"fmt"
	"strconv"
	"sync"
	"sync/atomic"
	"time"

	"github.com/redis/go-redis/v9"
)

const (
	evictionInterval = 10 * time.Second
	evictionTimeout  = 2 * time.Second
)

// An evictionWatch notices a Redis that drops keys when it is full. Every key of
// the limiter's expires, so any policy but noeviction can reset a limit, and
// the script cannot tell such a count from one that was never used.
type evictionWatch struct {
	began time.Time
	due   atomic.Int64 // a Duration since began

	mu      sync.Mutex
	warning string
	evicted map[string]uint64 // each server's own count, when last read
	total   uint64
}

func (w *evictionWatch) start() {
	w.began, w.evicted = time.Now(), map[string]uint64{}
	w.due.Store(int64(evictionInterval))
}

func (w *evictionWatch) report() (warning string, evictions uint64) {
	w.mu.Lock()
	defer w.mu.Unlock()
	return w.warning, w.total
}

// watchEvictions starts a check in the background when one is due.
func (l *Limiter) watchEvictions() {
	w := l.evictions
	now, due := time.Since(w.began), w.due.Load()
	if int64(now) >= due && w.due.CompareAndSwap(due, int64(now+evictionInterval)) {
		go l.checkEvictions(context.Background())
	}
}

// checkEvictions asks every master. It learns nothing if the user may not run INFO.
func (l *Limiter) checkEvictions(ctx context.Context) {
	ctx, cancel := context.WithTimeout(ctx, evictionTimeout)
	defer cancel()
	w := l.evictions
	var warning string
	var lost uint64
	read := func(ctx context.Context, server *redis.Client) error {
		info := server.InfoMap(ctx)
		if info.Err() != nil {
			return info.Err()
		}
		w.mu.Lock()
		defer w.mu.Unlock()
		policy, limit := info.Item("Memory", "maxmemory_policy"), info.Item("Memory", "maxmemory")
		if policy != "" && policy != "noeviction" && limit != "0" {
			warning = fmt.Sprintf("Redis has maxmemory-policy %s, so limits reset when it is full; set it to noeviction", policy)
		}
		id := info.Item("Server", "run_id")
		evicted, _ := strconv.ParseUint(info.Item("Stats", "evicted_keys"), 10, 64)
		if before, seen := w.evicted[id]; seen && evicted > before {
			lost += evicted - before
		}
		w.evicted[id] = evicted
		return nil
	}
	var err error
	switch client := l.client.(type) {
	case *redis.Client:
		err = read(ctx, client)
	case *redis.ClusterClient:
		err = client.ForEachMaster(ctx, read)
	case *redis.Ring:
		err = client.ForEachShard(ctx, read)
	}

	w.mu.Lock()
	defer w.mu.Unlock()
	if w.total += lost; lost > 0 {
		l.log.WarnContext(ctx, "Redis evicted keys, so some rate limits may have reset", "keys", lost)
	}
	if err != nil || warning == w.warning {
		return
	}
	if w.warning = warning; warning != "" {
		l.log.WarnContext(ctx, warning)
	}
}
