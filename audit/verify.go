package audit

import (
	"crypto/hmac"
	"encoding/json"
	"fmt"
	"iter"
)

// VerifyOptions adjust [Chain.Verify]. The zero value verifies a whole log.
type VerifyOptions struct {
	// Checkpoint is an earlier head of the log. The log must reach it and agree with it.
	Checkpoint Checkpoint
	// Partial says that the events are a selection, such as a filtered export
	// or an archive. They may then start anywhere and have gaps. Every hash,
	// and every link between neighbors, is still checked.
	Partial bool
	// Progress, if set, is called after each event that verifies.
	Progress func(seq int64)
}

// VerifyResult is the result of [Chain.Verify].
type VerifyResult struct {
	Valid    bool       `json:"valid"`
	Checked  int64      `json:"checked"`   // events that verified
	Unkeyed  int64      `json:"unkeyed"`   // those of them with a plain SHA-256 link
	FirstSeq int64      `json:"first_seq"` // the first event that verified
	Head     Checkpoint `json:"head"`      // the last event that verified

	FirstBadSeq int64  `json:"first_bad_seq,omitempty"`
	Reason      string `json:"reason,omitempty"`

	// CheckpointSkipped is set on a valid report if the checkpoint's event was
	// pruned or filtered out, so that the checkpoint proved nothing.
	CheckpointSkipped bool `json:"checkpoint_skipped,omitempty"`
}

// Verify reads events, oldest first, in constant memory, and stops at the first
// break in the chain. A break is reported in the Report; the error is that of
// events, and means that no verdict was reached.
//
// A whole log that starts after seq 1 must hold an [ActionPrune] event that
// vouches for exactly that start. Links may turn from unkeyed to keyed at an
// [ActionSeal] event, and never back. If the chain has keys, a whole log must
// end keyed, since anyone could have written one that does not.
func (c *Chain) Verify(events iter.Seq2[Event, error], opts VerifyOptions) (VerifyResult, error) {
	v := verifier{chain: c, opts: opts, hashers: make(map[string]*hasher)}
	for e, err := range events {
		if err != nil {
			return v.report, err
		}
		if b := v.check(&e); b != nil {
			return v.broken(b), nil
		}
		v.accept(&e)
	}
	if b := v.checkEnds(); b != nil {
		return v.broken(b), nil
	}
	v.report.Valid = true
	v.report.CheckpointSkipped = opts.Checkpoint.Seq > 0 && !v.metCheckpoint
	return v.report, nil
}

// A breach is the place and cause of a break in the chain.
type breach struct {
	seq    int64
	reason string
}

type verifier struct {
	chain   *Chain
	opts    VerifyOptions
	hashers map[string]*hasher
	report  VerifyResult

	start         Checkpoint // what the first event follows
	startVouched  bool       // a prune event names start
	prunedTo      int64      // the furthest that a prune event reaches, up to start
	metCheckpoint bool
}

func (v *verifier) broken(b *breach) VerifyResult {
	v.report.FirstBadSeq, v.report.Reason = b.seq, b.reason
	return v.report
}

func (v *verifier) check(e *Event) *breach {
	if b := v.checkPlace(e); b != nil {
		return b
	}
	if b := v.checkHash(e); b != nil {
		return b
	}
	if b := v.checkLink(e); b != nil {
		return b
	}
	// An event attests to its own hash and to that of the one before.
	for _, seen := range [...]Checkpoint{{e.Seq - 1, e.PrevHash}, {e.Seq, e.Hash}} {
		if seen.Seq > 0 && seen.Seq == v.opts.Checkpoint.Seq {
			if seen != v.opts.Checkpoint {
				return &breach{seen.Seq, "the event differs from the checkpoint: the log was rewritten here or earlier"}
			}
			v.metCheckpoint = true
		}
	}
	return nil
}

func (v *verifier) checkPlace(e *Event) *breach {
	want := v.report.Head.Seq + 1
	switch {
	case e.Seq < 1:
		return &breach{want, fmt.Sprintf("an event has the impossible seq %d", e.Seq)}
	case e.Seq < want:
		return &breach{e.Seq, fmt.Sprintf("seq %d comes after seq %d: an event was inserted or moved", e.Seq, want-1)}
	case e.Seq > want && v.report.Checked > 0 && !v.opts.Partial:
		return &breach{want, fmt.Sprintf("seq %d comes after seq %d: an event was removed or moved", e.Seq, want-1)}
	}
	return nil
}

func (v *verifier) checkHash(e *Event) *breach {
	id := keyID(e.Hash)
	if id == "" {
		return &breach{e.Seq, "the event's hash is missing or malformed"}
	}
	if v.hashers[id] == nil {
		v.hashers[id] = v.chain.hasher(id)
	}
	if v.hashers[id] == nil {
		return &breach{e.Seq, fmt.Sprintf("the event was linked with key %.16q, whose pepper is missing", id)}
	}
	if !hmac.Equal(v.hashers[id].sum(e), []byte(e.Hash)) {
		return &breach{e.Seq, "the event does not match its hash: it was edited, moved or forged"}
	}
	return nil
}

func (v *verifier) checkLink(e *Event) *breach {
	head, keyed := v.report.Head, isKeyed(e.Hash)
	switch {
	case e.Seq == head.Seq+1 && e.PrevHash != head.Hash:
		return &breach{e.Seq, "the event does not follow the one before it: one of them was replaced"}
	case !keyed && (isKeyed(head.Hash) || isKeyed(e.PrevHash)):
		return &breach{e.Seq, "an unkeyed link follows a keyed one"}
	case keyed && e.Seq > 1 && !isKeyed(e.PrevHash) && e.Action != ActionSeal:
		return &breach{e.Seq, "a keyed link follows an unkeyed one without an " + ActionSeal + " event"}
	}
	return nil
}

func (v *verifier) accept(e *Event) {
	if v.report.Checked == 0 {
		v.report.FirstSeq = e.Seq
		v.start = Checkpoint{Seq: e.Seq - 1, Hash: e.PrevHash}
	}
	v.report.Checked++
	v.report.Head = Checkpoint{Seq: e.Seq, Hash: e.Hash}
	if !isKeyed(e.Hash) {
		v.report.Unkeyed++
	}
	// An attempt to prune that failed or was refused vouches for nothing.
	if e.Action == ActionPrune && e.Outcome != Failure && e.Outcome != Denied {
		var pruned Checkpoint
		if json.Unmarshal(e.Details, &pruned) == nil && pruned.Seq <= v.start.Seq {
			v.prunedTo = max(v.prunedTo, pruned.Seq)
			v.startVouched = v.startVouched || pruned == v.start
		}
	}
	if v.opts.Progress != nil {
		v.opts.Progress(e.Seq)
	}
}

// checkEnds checks what can be known only when every event has been read.
func (v *verifier) checkEnds() *breach {
	head, whole := v.report.Head, !v.opts.Partial
	switch {
	case whole && v.start.Seq > 0 && !v.startVouched:
		return &breach{v.prunedTo + 1, fmt.Sprintf("the log starts at seq %d, and no %s event accounts for that", v.report.FirstSeq, ActionPrune)}
	case whole && v.chain.NeedsSeal(head):
		return &breach{v.report.FirstSeq, "a pepper is set but no link is keyed: the log was rewritten, or has not been sealed yet"}
	case head.Seq < v.opts.Checkpoint.Seq:
		return &breach{head.Seq + 1, fmt.Sprintf("the log ends at seq %d, before the checkpoint at seq %d: its tail was cut", head.Seq, v.opts.Checkpoint.Seq)}
	}
	return nil
}
