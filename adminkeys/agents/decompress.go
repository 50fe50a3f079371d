package agents

import (
	"bufio"
	"bytes"
	"compress/gzip"
	"errors"
	"io"
	"net/http"
	"strings"

	"github.com/klauspost/compress/zstd"

	"github.com/keyward/keyward/adminkeys"
)

const maxReportBytes = 32 << 20

var (
	gzipMagic = []byte{0x1f, 0x8b}
	zstdMagic = []byte{0x28, 0xb5, 0x2f, 0xfd}
)

// decompress reads a whole body, and stops as soon as it passes the limit.
func decompress(body io.Reader, contentEncoding string) ([]byte, error) {
	if body == nil {
		return nil, nil
	}
	// The input is limited too: endless empty frames expand to nothing.
	body = limited(body)
	wire := bufio.NewReader(body)
	encoding := strings.ToLower(strings.TrimSpace(contentEncoding))
	var raw []byte
	var err error
	if encoding == "" || encoding == "identity" {
		encoding, err = sniff(wire)
	}
	if err == nil {
		raw, err = expand(wire, encoding)
	}
	// A decoder may put its own words to a failure of its input, which limited remembers.
	if _, cause := body.Read(nil); cause != nil && !errors.Is(cause, io.EOF) {
		err = cause
	}

	_, overLimit := errors.AsType[*http.MaxBytesError](err)
	_, refused := errors.AsType[*adminkeys.Error](err)
	switch {
	case err == nil || refused:
		return raw, err
	case overLimit || errors.Is(err, zstd.ErrWindowSizeExceeded) || errors.Is(err, zstd.ErrDecoderSizeExceeded):
		return nil, badField(adminkeys.ErrTooLarge, "body", "must be at most %d MiB after decompression, as must a zstd window", maxReportBytes>>20)
	}
	// The cause can name the server's addresses, so the agent is not shown it.
	return nil, badField(adminkeys.ErrInvalid, "body", "is cut short, or is not valid %s", encoding)
}

// sniff tells an encoding by its first bytes, with which no JSON starts.
func sniff(wire *bufio.Reader) (string, error) {
	head, err := wire.Peek(len(zstdMagic))
	switch {
	case bytes.HasPrefix(head, gzipMagic):
		return "gzip", nil
	case bytes.HasPrefix(head, zstdMagic):
		return "zstd", nil
	case errors.Is(err, io.EOF):
		return plain, nil
	}
	return plain, err
}

// plain is the encoding of a body that has none.
const plain = "JSON"

func expand(wire io.Reader, encoding string) ([]byte, error) {
	switch encoding {
	case plain:
		return io.ReadAll(wire)
	case "gzip", "x-gzip":
		r, err := gzip.NewReader(wire)
		if err != nil {
			return nil, err
		}
		return io.ReadAll(limited(r))
	case "zstd":
		r, err := zstd.NewReader(wire, zstd.WithDecoderConcurrency(1), zstd.WithDecoderMaxMemory(maxReportBytes))
		if err != nil {
			return nil, err
		}
		defer r.Close()
		return io.ReadAll(limited(r))
	}
	return nil, badField(adminkeys.ErrUnsupportedEncoding, "Content-Encoding", "the content encoding must be gzip, zstd or identity")
}

// limited fails with an [*http.MaxBytesError] past the limit, as a server's own limit does.
func limited(r io.Reader) io.Reader { return http.MaxBytesReader(nil, io.NopCloser(r), maxReportBytes) }
