package redislimit

import (
	"context"
	"fmt"

	"github.com/redis/go-redis/v9"
)

// maxRunKeys keeps a shared run well below the number of values that Lua can unpack.
const maxRunKeys = 4096

// An answer is the script's reply for one call, or why there is none.
type answer struct {
	reply string
	err   error
}

// run runs the script once. The client may send any run twice, which does no harm, since its receipt answers the copy.
func (l *Limiter) run(ctx context.Context, keys []string, args []byte) (a answer) {
	a.reply, a.err = l.script.Run(ctx, l.client, keys, args, l.receiptMillis).Text()
	return a
}

// runTogether answers several calls in one round trip.
func (l *Limiter) runTogether(ctx context.Context, calls []*call) []answer {
	if len(calls) > 1 && keyCount(calls) <= maxRunKeys && l.hasOneServer() {
		answers := l.runAsOne(ctx, calls)
		if !isCrossSlot(answers[0].err) {
			return answers
		}
		l.layout.state.Store(sharded) // and nothing was counted
	}
	return l.runEach(ctx, calls)
}

func keyCount(calls []*call) (n int) {
	for _, c := range calls {
		n += len(c.keys)
	}
	return n
}

// runAsOne decides the calls in one run of the script, which costs Redis about half
// as much as a run for each. It is right only if one server holds all of their keys.
func (l *Limiter) runAsOne(ctx context.Context, calls []*call) []answer {
	keys := append(make([]string, 0, keyCount(calls)), calls[0].keys[0]) // the first call's receipt serves them all
	args, size := make([]byte, 0, len(calls)*len(calls[0].args)), 0
	for _, c := range calls {
		keys, args, size = append(keys, c.keys[1:]...), append(args, c.args...), size+c.replySize()
	}
	whole := l.run(ctx, keys, args)
	if whole.err == nil && len(whole.reply) != size {
		whole.err = fmt.Errorf("the script's reply has %d bytes, not %d", len(whole.reply), size)
	}
	answers := make([]answer, len(calls))
	for i, c := range calls {
		if answers[i].err = whole.err; whole.err == nil {
			answers[i].reply, whole.reply = whole.reply[:c.replySize()], whole.reply[c.replySize():]
		}
	}
	return answers
}

// runEach sends a pipeline with a run for each call, so the calls may be for different servers.
func (l *Limiter) runEach(ctx context.Context, calls []*call) []answer {
	runs := make([]*redis.Cmd, len(calls))
	pipe := l.client.Pipeline()
	for i, c := range calls {
		runs[i] = l.script.EvalSha(ctx, pipe, c.keys, c.args, l.receiptMillis)
	}
	if _, err := pipe.Exec(ctx); err != nil {
		// In a pipeline the client does not load a script that the server has forgotten.
		for i, c := range calls {
			if redis.HasErrorPrefix(runs[i].Err(), "NOSCRIPT") {
				runs[i] = l.script.Eval(ctx, pipe, c.keys, c.args, l.receiptMillis)
			}
		}
		_, _ = pipe.Exec(ctx) // each run has its own error
	}
	answers := make([]answer, len(calls))
	for i, run := range runs {
		answers[i].reply, answers[i].err = run.Text()
	}
	return answers
}
