package agents

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/internal/wire"
)

// A Chunk is the body that [Service.IngestChunk] reads: one part of a large report.
type Chunk struct {
	// ReportID is the agent's own name for the whole report.
	ReportID string `json:"report_id"`
	// Index counts from 0, and is less than Total.
	Index int `json:"chunk_index"`
	Total int `json:"total_chunks"`
	// Compression is that of Data: "gzip", "zstd" or "none". If it is empty, the first bytes tell.
	Compression string `json:"compression,omitempty"`
	// Data is a report that holds this part's findings and assets.
	Data []byte `json:"data"`
}

// A ChunkReceipt answers a [Chunk].
type ChunkReceipt struct {
	Receipt
	ReportID string `json:"report_id"`
	Index    int    `json:"chunk_index"`
	// Status is "accepted".
	Status string `json:"status"`
}

// IngestChunk takes a [Chunk] as JSON, and treats its data as [Service.Ingest]
// treats a body. Each chunk becomes a report of its own, so chunks can come in
// any order and to any node. A chunk that is sent again within a week gets its
// first receipt, and is not taken twice. It needs ingest:write.
func (s *Service) IngestChunk(ctx context.Context, c adminkeys.Caller, body io.Reader, contentEncoding string) (ChunkReceipt, error) {
	var chunk Chunk
	receipt, err := s.ingest(ctx, c, func() (part upload, err error) {
		if chunk, err = readChunk(body, contentEncoding); err != nil {
			return part, err
		}
		part, err = readReport(bytes.NewReader(chunk.Data), chunk.Compression)
		if e, ok := errors.AsType[*adminkeys.Error](err); ok && e.Field == "body" {
			err = badField(e.Code, "data", "%s", strings.TrimPrefix(e.Message, "body: "))
		}
		part.fingerprint = fingerprint(fmt.Appendf(nil, "%q %d %s", chunk.ReportID, chunk.Index, part.fingerprint))
		part.once = true
		return part, err
	})
	if err != nil {
		return ChunkReceipt{}, err
	}
	return ChunkReceipt{Receipt: receipt, ReportID: cleanLine(chunk.ReportID), Index: chunk.Index, Status: "accepted"}, nil
}

func readChunk(body io.Reader, contentEncoding string) (chunk Chunk, _ error) {
	raw, err := decompress(body, contentEncoding)
	if err != nil {
		return chunk, err
	}
	if err := wire.CheckDepth(raw); err != nil {
		return chunk, badField(adminkeys.ErrInvalid, "body", "%v", err)
	}
	err = json.Unmarshal(raw, &chunk)
	switch mismatch, ok := errors.AsType[*json.UnmarshalTypeError](err); {
	case ok && fieldOf(mismatch) == "data":
		return chunk, badField(adminkeys.ErrInvalid, "data", "must be a string in base64")
	case ok && mismatch.Field != "":
		return chunk, badField(adminkeys.ErrInvalid, fieldOf(mismatch), "must not be a JSON %s", mismatch.Value)
	case err != nil:
		return chunk, badField(adminkeys.ErrInvalid, "body", "must be a JSON object with its data in base64")
	case chunk.ReportID == "":
		return chunk, badField(adminkeys.ErrInvalid, "report_id", "is required")
	case chunk.Index < 0 || chunk.Index >= chunk.Total:
		return chunk, badField(adminkeys.ErrInvalid, "chunk_index", "must be 0 or more, and less than total_chunks")
	}
	switch chunk.Compression {
	case "none":
		chunk.Compression = ""
	case "", "gzip", "zstd":
	default:
		return chunk, badField(adminkeys.ErrInvalid, "compression", "must be gzip, zstd or none")
	}
	return chunk, nil
}
