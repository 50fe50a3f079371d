package audit_test

import (
	"encoding/json"
	"errors"
	"fmt"
	"iter"
	"reflect"
	"slices"
	"strings"
	"testing"
	"time"

	"pgregory.net/rapid"

	"github.com/keyward/keyward/audit"
)

var pepper = []byte("pepper")

// The hashes of fullEvent, computed apart from this package, in Python.
const (
	goldenUnkeyed = "v1:sha256:e4098b1e227cd822f9337319492751b39bfbe9c60b72d7f642e331b2394b95d3"
	goldenKeyed   = "v1:0d6acfa9:eabff5246c88499f795f584befbfb2163d43e286a9c33118f9036e07343a2068"
)

func fullEvent() audit.Event {
	return audit.Event{
		ID: "id", CreatedAt: time.Unix(1700000000, 123456000).UTC(), TenantID: "tenant", ActorID: "actor",
		ActorEmail: "ops@example.com", ActorName: "Opérations", KeyID: "key", Action: "key.create",
		ResourceType: "type", ResourceID: "resource", ResourceName: "name", TargetID: "target",
		RequiredPermission: "key:create", Outcome: audit.Success, Success: true, ErrorMessage: "error",
		RequestMethod: "POST", RequestPath: "/keys", RequestBody: []byte(`{"a":1}`), ResponseStatus: 201,
		IPAddress: "192.0.2.1", UserAgent: "curl", RequestID: "request", DurationMS: 7,
		Details: []byte(`{"b":2}`), Count: 3,
	}
}

type fataler interface {
	Helper()
	Fatalf(format string, args ...any)
}

func headOf(log []audit.Event) audit.Checkpoint {
	if len(log) == 0 {
		return audit.Checkpoint{}
	}
	return audit.Checkpoint{Seq: log[len(log)-1].Seq, Hash: log[len(log)-1].Hash}
}

// extend returns a copy of log with events linked to its end.
func extend(t fataler, c *audit.Chain, log []audit.Event, events ...audit.Event) []audit.Event {
	t.Helper()
	longer := slices.Concat(log, events)
	if head, err := c.Link(headOf(log), longer[len(log):]); err != nil || head != headOf(longer) {
		t.Fatalf("Link = %v, %v", head, err)
	}
	return longer
}

func newLog(t fataler, c *audit.Chain, n int) ([]audit.Event, audit.Checkpoint) {
	log := extend(t, c, nil, slices.Repeat([]audit.Event{fullEvent()}, n)...)
	return log, headOf(log)
}

func stream(log []audit.Event) iter.Seq2[audit.Event, error] {
	return func(yield func(audit.Event, error) bool) {
		for _, e := range log {
			if !yield(e, nil) {
				return
			}
		}
	}
}

const intact = 0

func wantBreak(t fataler, c *audit.Chain, log []audit.Event, opts audit.VerifyOptions, seq int) audit.VerifyResult {
	t.Helper()
	report, err := c.Verify(stream(log), opts)
	if err != nil || report.FirstBadSeq != int64(seq) || report.Valid != (seq == intact) || report.Valid != (report.Reason == "") {
		t.Fatalf("Verify = %+v, %v; want first bad seq %d", report, err, seq)
	}
	return report
}

var whole, partial = audit.VerifyOptions{}, audit.VerifyOptions{Partial: true}

func TestHashFormatNeverChanges(t *testing.T) {
	for want, chain := range map[string]*audit.Chain{goldenUnkeyed: audit.NewChain(nil), goldenKeyed: audit.NewChain(pepper)} {
		if _, head := newLog(t, chain, 1); head.Hash != want {
			t.Errorf("hash = %s, want %s", head.Hash, want)
		}
	}
}

func TestEditOfAnyFieldIsFound(t *testing.T) {
	chain := audit.NewChain(pepper)
	for field := range reflect.TypeFor[audit.Event]().Fields() {
		t.Run(field.Name, func(t *testing.T) {
			log, _ := newLog(t, chain, 3)
			switch v := reflect.ValueOf(&log[1]).Elem().FieldByIndex(field.Index); v.Kind() {
			case reflect.String:
				v.SetString(v.String() + "x")
			case reflect.Int, reflect.Int64:
				v.SetInt(v.Int() + 1)
			case reflect.Bool:
				v.SetBool(!v.Bool())
			case reflect.Slice:
				v.SetBytes(nil)
			default:
				v.Set(reflect.ValueOf(log[1].CreatedAt.Add(1)))
			}
			wantBreak(t, chain, log, whole, 2)
		})
	}
}

func TestTamperingIsFoundAtItsSeq(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		chain := audit.NewChain(rapid.SliceOfN(rapid.Byte(), 0, 2).Draw(t, "key"))
		log, head := newLog(t, chain, rapid.IntRange(2, 20).Draw(t, "length"))
		opts := audit.VerifyOptions{Checkpoint: head}
		if report := wantBreak(t, chain, log, opts, intact); report.Head != head || report.Checked != head.Seq || report.FirstSeq != 1 {
			t.Fatalf("report = %+v", report)
		}
		i := rapid.IntRange(0, len(log)-1).Draw(t, "index")
		switch rapid.SampledFrom([]string{"shift", "delete", "renumber", "swap", "insert", "repeat", "cut"}).Draw(t, "change") {
		case "shift":
			log[i].TenantID, log[i].ActorID = "tenanta", "ctor"
		case "delete":
			log = slices.Delete(log, i, i+1)
		case "renumber":
			log = slices.Delete(log, i, i+1)
			for j := range log {
				log[j].Seq = int64(j + 1)
			}
		case "swap":
			i = min(i, len(log)-2)
			log[i], log[i+1] = log[i+1], log[i]
			if rapid.Bool().Draw(t, "seqs stay in order") {
				log[i].Seq, log[i+1].Seq = log[i+1].Seq, log[i].Seq
			}
		case "insert":
			forged := log[i]
			forged.Action = "admin.delete"
			log = slices.Insert(log, i, forged)
		case "repeat":
			log = slices.Insert(log, i, log[i])
		case "cut":
			log = log[:i]
		}
		wantBreak(t, chain, log, opts, i+1)
	})
}

func TestCheckpointExposesRewrittenHistory(t *testing.T) {
	chain := audit.NewChain()
	log, head := newLog(t, chain, 3)
	rewritten := extend(t, chain, log[:1], make([]audit.Event, 4)...)
	wantBreak(t, chain, rewritten, whole, intact)
	wantBreak(t, chain, rewritten, audit.VerifyOptions{Checkpoint: head}, 3)
	wantBreak(t, chain, slices.Concat(rewritten[:2], log[2:]), whole, 3)
}

func TestPrunedLog(t *testing.T) {
	chain := audit.NewChain(pepper)
	log, _ := newLog(t, chain, 6)
	prune := func(to audit.Checkpoint, outcome audit.Outcome) []audit.Event {
		details, _ := json.Marshal(to)
		e := audit.Event{Action: audit.ActionPrune, Outcome: outcome, Details: details}
		audit.NewRedactor().Redact(&e)
		return extend(t, chain, log, e)
	}
	third := headOf(log[:3])
	pruned := prune(third, audit.Success)

	wantBreak(t, chain, pruned[3:], whole, intact)
	wantBreak(t, chain, pruned[:3], partial, intact)
	wantBreak(t, chain, pruned[4:], whole, 4)
	wantBreak(t, chain, pruned[2:], whole, 1)
	wantBreak(t, chain, log[3:], whole, 1)
	wantBreak(t, chain, prune(third, audit.Denied)[3:], whole, 1)
	wantBreak(t, chain, prune(audit.Checkpoint{Seq: 3, Hash: log[0].Hash}, audit.Success)[3:], whole, 4)
	for seq, skipped := range map[int]bool{2: true, 3: false, 5: false} {
		report := wantBreak(t, chain, pruned[3:], audit.VerifyOptions{Checkpoint: headOf(log[:seq])}, intact)
		if report.CheckpointSkipped != skipped {
			t.Errorf("checkpoint %d: %+v", seq, report)
		}
	}
}

func TestPartialAllowsGapsButNoEdits(t *testing.T) {
	chain := audit.NewChain(pepper)
	log, _ := newLog(t, chain, 9)
	some := []audit.Event{log[2], log[3], log[7]}
	wantBreak(t, chain, some, partial, intact)
	wantBreak(t, chain, []audit.Event{log[7], log[2]}, partial, 3)
	some[2].Count++
	wantBreak(t, chain, some, partial, 8)
}

func TestSealAndPepperRotation(t *testing.T) {
	plain, keyed, rotated := audit.NewChain(), audit.NewChain(pepper), audit.NewChain([]byte("new"), pepper)
	log, head := newLog(t, plain, 2)
	wantBreak(t, keyed, nil, whole, intact)
	wantBreak(t, keyed, log, whole, 1)
	wantBreak(t, keyed, log, partial, intact)
	if _, err := keyed.Link(head, []audit.Event{fullEvent()}); err == nil || !keyed.NeedsSeal(head) {
		t.Error("a keyed link followed an unkeyed one without a seal")
	}

	log = extend(t, keyed, log, audit.Event{Action: audit.ActionSeal})
	log = extend(t, rotated, log, fullEvent())
	if report := wantBreak(t, rotated, log, whole, intact); report.Unkeyed != 2 {
		t.Errorf("report = %+v", report)
	}
	for seq, chain := range map[int]*audit.Chain{3: plain, 4: keyed} {
		if report := wantBreak(t, chain, log, whole, seq); !strings.Contains(report.Reason, "pepper is missing") {
			t.Errorf("reason = %q", report.Reason)
		}
	}
	if _, err := plain.Link(headOf(log), []audit.Event{fullEvent()}); err == nil {
		t.Error("an unkeyed link followed a keyed one")
	}
}

func TestVerifyPassesOnReadErrorsAndProgress(t *testing.T) {
	chain, broken := audit.NewChain(), errors.New("connection lost")
	log, _ := newLog(t, chain, 2)
	var progress []int64
	report, err := chain.Verify(func(yield func(audit.Event, error) bool) {
		_ = yield(log[0], nil) && yield(log[1], nil) && yield(audit.Event{}, broken)
	}, audit.VerifyOptions{Progress: func(seq int64) { progress = append(progress, seq) }})
	if !errors.Is(err, broken) || report.Valid || fmt.Sprint(progress) != "[1 2]" {
		t.Errorf("Verify = %+v, %v; progress %v", report, err, progress)
	}
}

func BenchmarkLink(b *testing.B) {
	chain, events := audit.NewChain(pepper), slices.Repeat([]audit.Event{fullEvent()}, 1000)
	for b.Loop() {
		if _, err := chain.Link(audit.Checkpoint{}, events); err != nil {
			b.Fatal(err)
		}
	}
}
