package httpapi

import (
	"bytes"
	"cmp"
	"compress/gzip"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net/http"
	"slices"
	"strings"

	"github.com/klauspost/compress/zstd"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/internal/gate"
)

const (
	maxBody   = 1 << 20
	maxImport = 32 << 20
	// maxZstdWindow is the most that RFC 9659 lets an HTTP body ask for. An
	// encoder that streams asks for that much, however little it then writes.
	maxZstdWindow = 8 << 20
)

// decodeBody reads the request's JSON into a pointer, whatever its Content-Type.
func (r *request) decodeBody(into any) error {
	if r.http.Method == http.MethodGet || r.http.Method == http.MethodHead {
		return nil
	}
	if r.encoding() != "identity" && !r.route.is(lenient) {
		return unsupportedEncoding("this route takes no compressed body")
	}
	body, err := r.readBody(maxBody)
	if err != nil {
		return err
	}
	body = trimJSON(body)
	r.ctx = gate.WithSubjectOf(r.ctx, body)
	if r.route.is(bareList) && bytes.HasPrefix(bytes.TrimSpace(body), []byte("[")) && json.Valid(body) {
		body = fmt.Appendf(nil, `{"permissions":%s}`, body)
	}
	if len(body) == 0 || string(body) == "null" {
		if r.route.needsBody() {
			return invalid("", "this route needs a JSON object as its body")
		}
		body = nil
	} else if r.nulls, err = decodeJSON(body, into, r.route.is(lenient)); err != nil {
		return err
	}
	if !r.route.is(sensitive) {
		r.audited = body
	}
	r.caller = r.caller.WithExchange(r.audited, r.route.status)
	return nil
}

// trimJSON removes the byte-order mark that some Windows tools write, and final space.
func trimJSON(body []byte) []byte {
	return bytes.TrimRight(bytes.TrimPrefix(body, []byte("\uFEFF")), " \t\r\n")
}

// isNull reports whether the body gave a field as null, which decodes as if it were absent.
func (r *request) isNull(field string) bool { return slices.Contains(r.nulls, field) }

func (r *request) encoding() string {
	return strings.ToLower(cmp.Or(r.http.Header.Get("Content-Encoding"), "identity"))
}

// readBody returns the body, which is held to the limit both as sent and decompressed.
func (r *request) readBody(limit int64) ([]byte, error) {
	if r.http.ContentLength > limit {
		return nil, tooLarge(limit)
	}
	from := http.MaxBytesReader(r.w, r.bodyReader(), limit)
	switch r.encoding() {
	case "identity":
	case "gzip":
		expanded, err := gzip.NewReader(from)
		if err != nil {
			return nil, invalid("Content-Encoding", "the body is not gzip")
		}
		from = http.MaxBytesReader(r.w, expanded, limit)
	case "zstd":
		expanded, err := zstd.NewReader(from, zstd.WithDecoderConcurrency(1), zstd.WithDecoderMaxWindow(maxZstdWindow))
		if err != nil {
			return nil, err
		}
		defer expanded.Close()
		from = http.MaxBytesReader(r.w, io.NopCloser(expanded), limit)
	default:
		return nil, unsupportedEncoding("must be gzip, zstd or identity")
	}
	body, err := io.ReadAll(from)
	if cut, ok := errors.AsType[*http.MaxBytesError](err); ok {
		return nil, tooLarge(cut.Limit) // which may be the host's own
	} else if errors.Is(err, zstd.ErrWindowSizeExceeded) || errors.Is(err, zstd.ErrDecoderSizeExceeded) {
		return nil, &adminkeys.Error{Code: adminkeys.ErrTooLarge, Message: "the body's zstd window is larger than 8 MiB"}
	} else if err != nil {
		return nil, invalid("", "the body could not be read to its end")
	}
	return body, nil
}

// bodyReader allows for a request that was made in-process, whose Body can be nil.
func (r *request) bodyReader() io.ReadCloser {
	if r.http.Body == nil {
		return http.NoBody
	}
	return r.http.Body
}

func unsupportedEncoding(message string) error {
	const field = "Content-Encoding"
	return &adminkeys.Error{Code: adminkeys.ErrUnsupportedEncoding, Field: field, Message: field + ": " + message}
}

func tooLarge(limit int64) error {
	size := fmt.Sprintf("%d bytes", limit)
	if limit > 0 && limit%(1<<20) == 0 {
		size = fmt.Sprintf("%d MiB", limit>>20)
	}
	return &adminkeys.Error{Code: adminkeys.ErrTooLarge, Message: "the body is larger than " + size}
}
