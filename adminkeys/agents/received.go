package agents

import (
	"context"
	"crypto/sha256"
	"encoding/hex"
	"time"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/internal/collect"
	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/adminkeys/internal/txn"
)

const (
	// keepReceipts is how long an agent can ask whether a report arrived.
	keepReceipts = 7 * 24 * time.Hour
	maxChecked   = 10_000
)

func fingerprint(body []byte) string {
	sum := sha256.Sum256(body)
	return hex.EncodeToString(sum[:])
}

// receiptNote remembers the receipt that an agent was given for a report.
func receiptNote(c adminkeys.Caller, fingerprint string) txn.NoteKey[Receipt] {
	return txn.Note[Receipt]("receipt", c.PrincipalID()+"/"+cleanLine(fingerprint))
}

// A ReportCheck sorts fingerprints by whether their reports have arrived.
type ReportCheck struct {
	Existing []string `json:"existing"`
	Missing  []string `json:"missing"`
}

// CheckReports tells an agent which of its own reports arrived in the last
// week, so that it need not send again one whose answer was lost. A fingerprint
// is the SHA-256 of a report's uncompressed body, in lower-case hex; any other
// text is missing. It needs ingest:write.
func (s *Service) CheckReports(ctx context.Context, c adminkeys.Caller, fingerprints []string) (ReportCheck, error) {
	return run(ctx, s, c, gate.AgentCheckReports, "", func(step gate.Step) (ReportCheck, error) {
		if len(fingerprints) > maxChecked {
			return ReportCheck{}, badField(adminkeys.ErrInvalid, "fingerprints", "at most %d are allowed", maxChecked)
		}
		ids := collect.Map(fingerprints, func(f string) string { return receiptNote(c, f).ID() })
		notes, err := step.Tx.Notes().GetMany(step.Ctx, ids)
		check := ReportCheck{Existing: []string{}, Missing: []string{}}
		for i, f := range fingerprints {
			if _, arrived := notes[ids[i]]; arrived {
				check.Existing = append(check.Existing, f)
			} else {
				check.Missing = append(check.Missing, f)
			}
		}
		return check, err
	})
}
