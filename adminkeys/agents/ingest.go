package agents

import (
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"io"
	"strings"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/adminkeys/internal/txn"
	"github.com/keyward/keyward/internal/wire"
	"github.com/keyward/keyward/store"
)

// A Report is one push of an agent, as [Options].Ingest is given it.
type Report struct {
	// ID is new for each push.
	ID string
	// FindingsCount and AssetsCount are the lengths of the body's arrays of those names.
	FindingsCount, AssetsCount int
	// Body is a JSON object: decompressed, compact, and with keys masked.
	Body json.RawMessage
}

// A Receipt answers a report.
type Receipt struct {
	// ScanID is the report's ID, unless the host's handler gives another.
	ScanID string `json:"scan_id"`
	// FindingsCreated is added to the agent's total.
	FindingsCreated int `json:"findings_created"`
	AssetsCreated   int `json:"assets_created"`
}

// Ingest takes a report: a JSON object whose "findings" and "assets", where
// present, are arrays. It reads nothing until the agent is authorized, and
// has its turn among [Options].MaxIngests.
//
// contentEncoding is "gzip" or "zstd"; if it is empty or "identity", the
// body's first bytes tell whether it is either. A body of more than 32 MiB,
// before or after decompression, is [adminkeys.ErrTooLarge]. It needs ingest:write.
func (s *Service) Ingest(ctx context.Context, c adminkeys.Caller, body io.Reader, contentEncoding string) (Receipt, error) {
	return s.ingest(ctx, c, func() (upload, error) { return readReport(body, contentEncoding) })
}

// An upload is a report that has been read.
type upload struct {
	Report
	fingerprint string
	// once makes a repeat get the first receipt, instead of being taken again.
	once bool
}

func (s *Service) ingest(ctx context.Context, c adminkeys.Caller, read func() (upload, error)) (Receipt, error) {
	if err := s.authorize(ctx, c, gate.AgentIngest); err != nil {
		return Receipt{}, err
	}
	done, err := s.ingests.Take(ctx, c.PrincipalID())
	if err != nil {
		return Receipt{}, s.refuse(ctx, c, gate.AgentIngest, err)
	}
	defer done()
	report, err := read()
	note, repeat := receiptNote(c, report.fingerprint), false
	receipt := Receipt{FindingsCreated: report.FindingsCount, AssetsCreated: report.AssetsCount}
	if err == nil && report.once {
		err = s.gate.Runner.View(ctx, func(t *txn.Txn) (err error) {
			_, repeat, err = note.Get(t)
			return err
		})
	}
	if err == nil && !repeat && s.opts.Ingest != nil {
		receipt, err = s.opts.Ingest(ctx, c, report.Report)
	}
	if err != nil {
		return Receipt{}, s.refuse(ctx, c, gate.AgentIngest, ownCopy(err))
	}
	receipt.ScanID = cmp.Or(receipt.ScanID, report.ID)

	return run(ctx, s, c, gate.AgentIngest, note.ID(), func(step gate.Step) (_ Receipt, err error) {
		if report.once { // asked again under the lock, since another node may have taken it meanwhile
			if first, found, err := note.Get(step.Txn); found || err != nil {
				about(step, c, cleanLine(first.ScanID), "")
				step.Event.Details = json.RawMessage(`{"repeat":true}`)
				return first, err
			}
		}
		if err := note.Put(step.Txn, receipt, step.Now.Add(keepReceipts)); err != nil {
			return Receipt{}, err
		}
		about(step, c, cleanLine(receipt.ScanID), "")
		if step.Event.Details, err = wire.Verbatim(receipt); err != nil {
			return Receipt{}, err
		}
		if s.opts.Ingest == nil {
			if err := step.Tx.Reports().Put(step.Ctx, store.Report{
				ID: report.ID, TenantID: c.TenantID(), AgentID: c.PrincipalID(),
				Findings: report.FindingsCount, Assets: report.AssetsCount, Body: report.Body, CreatedAt: step.Now,
			}); err != nil {
				return Receipt{}, err
			}
		}
		// Last, so that heartbeats do not wait while a large report is written.
		return receipt, editState(step, c.PrincipalID(), func(state *store.AgentState) {
			state.TotalScans++
			state.TotalFindings += int64(max(receipt.FindingsCreated, 0))
		})
	})
}

// An element is any JSON value. It has no size, so a slice of them is only a count.
type element struct{}

func (*element) UnmarshalJSON([]byte) error { return nil }

func readReport(body io.Reader, contentEncoding string) (upload, error) {
	raw, err := decompress(body, contentEncoding)
	if err != nil {
		return upload{}, err
	}
	doc, err := cleanObject("body", bytes.TrimPrefix(raw, []byte("\uFEFF")), maxReportBytes)
	if err != nil {
		return upload{}, err
	}
	var arrays struct {
		Findings []element `json:"findings"`
		Assets   []element `json:"assets"`
	}
	err = json.Unmarshal(doc, &arrays)
	if mismatch, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
		return upload{}, badField(adminkeys.ErrInvalid, fieldOf(mismatch), "must be an array")
	} else if err != nil {
		return upload{}, err
	}
	report := Report{ID: wire.NewID(), FindingsCount: len(arrays.Findings), AssetsCount: len(arrays.Assets), Body: doc}
	return upload{Report: report, fingerprint: fingerprint(raw)}, nil
}

// fieldOf returns our name for the field that holds a mismatch. The error has the client's spelling, and the whole path.
func fieldOf(mismatch *json.UnmarshalTypeError) string {
	field, _, _ := strings.Cut(mismatch.Field, ".")
	return strings.ToLower(field)
}
