package redislimit

import (
	"cmp"
	"crypto/sha256"
	_ "embed" // for the script
	"encoding/base64"
	"encoding/binary"
	"fmt"
	"math"
	"slices"
	"strconv"
	"time"

	"github.com/keyward/keyward/ratelimit"
	"github.com/keyward/keyward/ratelimit/internal/sliding"
)

//go:embed take.lua
var takeSource string

const (
	// maxLimit is the largest count that Lua's numbers hold with one to spare.
	maxLimit = 1<<53 - 1
	// Untrusted buckets are spread over 256 pools, by a byte of their group's
	// hash. Each pool holds this many.
	untrustedPoolSize = 1024
	// answerSize is the size of the script's reply for one counter.
	answerSize = 3 * 8
)

// A call is one request as take.lua reads it, which documents the encoding.
type call struct {
	group     string
	untrusted bool

	keys    []string
	args    []byte
	cost    int64
	windows []ratelimit.Window // in the order of the reply
}

func (l *Limiter) newCall(r ratelimit.Request) call {
	buckets := distinct(r.Buckets)
	if len(buckets) == 0 {
		return call{}
	}
	// Names are hashed so that no caller's text picks a cluster slot, makes a
	// key long, or can be read in Redis.
	group := sha256.Sum256([]byte(r.Group))
	space, poolSize := append(append(make([]byte, 0, 96), l.prefix...), '{'), 0
	if r.Untrusted {
		space, poolSize = append(encode(append(space, 'u'), group[:1]), '}'), untrustedPoolSize
	} else {
		space = append(encode(space, group[:6]), '}')
	}

	c := call{group: r.Group, untrusted: r.Untrusted, keys: make([]string, 0, len(buckets)+2), args: make([]byte, 0, 160), cost: max(r.Cost, 1)}
	c.keys = append(c.keys, string(strconv.AppendUint(append(append(space, "r:"...), l.id...), l.calls.Add(1), 36)))
	c.pack(float64(c.cost), float64(len(buckets)), float64(poolSize))
	for _, b := range buckets {
		name := sha256.Sum256(append(append(make([]byte, 0, 128), group[:]...), b.Key...))
		c.keys = append(c.keys, string(encode(append(space, "b:"...), name[:15])))
		for _, w := range b.Windows {
			micros := (w.Period + time.Microsecond - 1) / time.Microsecond
			c.pack(float64(micros), float64(min(w.Limit, maxLimit)))
		}
		c.pack(math.Inf(1), 0)
		c.windows = append(c.windows, b.Windows...)
	}
	if r.Untrusted {
		c.keys = append(c.keys, string(space)+"index")
	}
	return c
}

func encode(to, b []byte) []byte { return base64.RawURLEncoding.AppendEncode(to, b) }

func (c *call) pack(numbers ...float64) {
	for _, n := range numbers {
		c.args = binary.LittleEndian.AppendUint64(c.args, math.Float64bits(n))
	}
}

// distinct returns buckets that name each counter once, with its lowest
// limit, and have their windows in order of period. It does not change its argument.
func distinct(buckets []ratelimit.Bucket) []ratelimit.Bucket {
	if len(buckets) == 1 && len(buckets[0].Windows) > 0 && periodsRise(buckets[0].Windows) { // the usual request
		return buckets
	}
	out := make([]ratelimit.Bucket, 0, len(buckets))
	for _, b := range buckets {
		if len(b.Windows) == 0 {
			continue
		}
		i := slices.IndexFunc(out, func(o ratelimit.Bucket) bool { return o.Key == b.Key })
		if i < 0 {
			i, out = len(out), append(out, ratelimit.Bucket{Key: b.Key})
		}
		windows := slices.Concat(out[i].Windows, b.Windows)
		slices.SortFunc(windows, func(a, b ratelimit.Window) int {
			return cmp.Or(cmp.Compare(a.Period, b.Period), cmp.Compare(a.Limit, b.Limit))
		})
		out[i].Windows = slices.CompactFunc(windows, func(a, b ratelimit.Window) bool { return a.Period == b.Period })
	}
	return out
}

func periodsRise(windows []ratelimit.Window) bool {
	for i := 1; i < len(windows); i++ {
		if windows[i].Period <= windows[i-1].Period {
			return false
		}
	}
	return true
}

func (c *call) replySize() int { return len(c.windows) * answerSize }

// decide turns the script's reply into a decision.
func (c *call) decide(a answer) (ratelimit.Decision, error) {
	if a.err != nil {
		return ratelimit.Decision{}, a.err
	}
	reply := []byte(a.reply)
	if want := c.replySize(); len(reply) != want {
		return ratelimit.Decision{}, fmt.Errorf("the script's reply has %d bytes, not %d", len(reply), want)
	}
	next := func() int64 {
		n := math.Float64frombits(binary.LittleEndian.Uint64(reply))
		reply = reply[8:]
		return int64(n)
	}
	var v sliding.Verdict
	for _, w := range c.windows {
		used, reset, wait := next(), next(), next()
		if wait < 0 {
			v.Admit(w.Limit, w.Limit-used-c.cost, w.Period)
		} else {
			v.Refuse(w.Limit, used, time.Duration(reset)*time.Microsecond, time.Duration(wait)*time.Microsecond)
		}
	}
	return ratelimit.Decision{Allowed: v.Allowed(), Limit: v.Limit, Remaining: v.Remaining, Reset: v.Reset, RetryAfter: v.RetryAfter()}, nil
}
