package adminkeys

import (
	"bytes"
	"cmp"
	"encoding/json"
	"net/mail"
	"net/netip"
	"regexp"
	"slices"
	"strings"
	"time"
	"unicode"
	"unicode/utf8"

	"github.com/keyward/keyward/internal/keyfmt"
	"github.com/keyward/keyward/internal/wire"
)

const (
	maxNameLength    = 255
	maxTextLength    = 2000
	maxDocumentBytes = 16 << 10
	maxPayloadBytes  = 1 << 20
	maxPatterns      = 256
	maxListLength    = 256
)

var slug = regexp.MustCompile(`^[A-Za-z0-9][A-Za-z0-9_.-]{0,63}$`)

// checkSlug checks a name that appears in URLs.
func checkSlug(field, value string) error {
	if !slug.MatchString(value) {
		return invalid(field, "must be 1 to 64 letters, digits, '_', '.' or '-', and start with a letter or digit")
	}
	return nil
}

func checkNoSecret(field, text string) error {
	if keyfmt.Contains(text) {
		return invalid(field, "must not contain a key or a token")
	}
	return nil
}

func checkText(field, text string, limit int) error {
	switch {
	case utf8.RuneCountInString(text) > limit:
		return invalid(field, "must be at most %d characters", limit)
	case !utf8.ValidString(text) || strings.ContainsRune(text, 0):
		return invalid(field, "must be UTF-8 text")
	}
	return checkNoSecret(field, text)
}

// checkLine checks a short, single line of text, which may be empty.
func checkLine(field, text string) error {
	if strings.ContainsFunc(text, unicode.IsControl) {
		return invalid(field, "must not contain control characters")
	}
	return checkText(field, text, maxNameLength)
}

func checkName(field, name string) error {
	if strings.TrimSpace(name) == "" {
		return invalid(field, "is required")
	}
	return checkLine(field, name)
}

func checkNames(field string, names []string) error {
	if len(names) > maxListLength {
		return invalid(field, "at most %d are allowed", maxListLength)
	}
	for _, name := range names {
		if err := checkName(field, name); err != nil {
			return err
		}
	}
	return nil
}

func checkRange[N int | int64](field string, n, least, most N) error {
	if n < least || n > most {
		return invalid(field, "must be from %d to %d", least, most)
	}
	return nil
}

func checkOneOf[S ~string](field string, value S, allowed ...S) error {
	if slices.Contains(allowed, value) {
		return nil
	}
	var names []string
	for _, name := range allowed {
		if name != "" {
			names = append(names, string(name))
		}
	}
	return invalid(field, "must be one of %s", strings.Join(names, ", "))
}

func checkLabels(field string, labels map[string]string) error {
	size := 0
	for name, value := range labels {
		if size += len(name) + len(value); size > maxDocumentBytes {
			return invalid(field, "must be at most %d KiB", maxDocumentBytes>>10)
		}
		if err := cmp.Or(checkName(field, name), checkText(field, value, maxDocumentBytes)); err != nil {
			return err
		}
	}
	return nil
}

func normalEmail(email string) string { return strings.ToLower(strings.TrimSpace(email)) }

func checkEmail(email string) error {
	if parsed, err := mail.ParseAddress(email); err != nil || parsed.Address != email {
		return invalid("email", "must be an address such as ops@example.com")
	}
	return checkLine("email", email)
}

// compactJSON checks a document and returns a compact copy; nil for none or null.
func compactJSON(field string, raw json.RawMessage, limit int) (json.RawMessage, error) {
	if len(raw) == 0 {
		return nil, nil
	}
	if err := wire.CheckDepth(raw); err != nil {
		return nil, invalid(field, "%v", err)
	}
	var compact bytes.Buffer
	switch {
	case json.Compact(&compact, raw) != nil || !utf8.Valid(raw):
		return nil, invalid(field, "must be valid JSON")
	case compact.Len() > limit:
		return nil, invalid(field, "must be at most %d KiB", limit>>10)
	case compact.String() == "null":
		return nil, nil
	}
	return compact.Bytes(), checkNoSecret(field, compact.String())
}

// compactObject is compactJSON for metadata and configuration.
func compactObject(field string, raw json.RawMessage) (json.RawMessage, error) {
	object, err := compactJSON(field, raw, maxDocumentBytes)
	if err == nil && object != nil && object[0] != '{' {
		return nil, invalid(field, "must be a JSON object")
	}
	return object, err
}

// parseCIDRs reads networks, taking a bare address for a network of one.
func parseCIDRs(texts []string) ([]netip.Prefix, error) {
	if len(texts) > maxListLength {
		return nil, invalid("allowed_cidrs", "at most %d are allowed", maxListLength)
	}
	var networks []netip.Prefix
	for i, text := range texts {
		text = strings.TrimSpace(text)
		network, err := netip.ParsePrefix(text)
		if addr, addrErr := netip.ParseAddr(text); addrErr == nil {
			network, err = addr.Prefix(addr.BitLen())
		}
		if err == nil && network.Addr().Is4In6() {
			network, err = network.Addr().Unmap().Prefix(network.Bits() - 96)
		}
		if err != nil {
			return nil, invalid("allowed_cidrs", "entry %d is not an address or a network such as 192.0.2.0/24", i+1)
		}
		networks = append(networks, network.Masked())
	}
	return networks, nil
}

// lifeOf reads a life in seconds, with a default and a maximum.
func lifeOf(field string, ttl int64, usual, most time.Duration) (time.Duration, error) {
	ttl = cmp.Or(ttl, wire.Seconds(usual))
	return time.Duration(ttl) * time.Second, checkRange(field, ttl, 1, wire.Seconds(most))
}
