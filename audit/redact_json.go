package audit

import (
	"bytes"
	"encoding/json"
	"encoding/json/jsontext"
	"errors"
	"fmt"
	"io"
	"net/url"
	"regexp"
	"strings"

	"github.com/keyward/keyward/internal/wire"
)

const (
	byteOrderMark = "\uFEFF"
	// maxDepth keeps events readable by parsers that refuse deep nesting.
	maxDepth = 32
	// cutRoom is kept free for closing brackets and the note of a cut.
	cutRoom = maxDepth + 64
)

// formPair is strict, so that prose and base64 are not taken for a form.
var formPair = regexp.MustCompile(`^[\w.%+\[\]-]{1,128}=[^=\x00-\x20\x7f]*$`)

// errFull says that the output has reached its limit.
var errFull = errors.New("no room left")

func (r *Redactor) body(raw []byte) json.RawMessage {
	doc := trimDocument(raw)
	if len(doc) == 0 {
		return nil
	}
	// A bare string or number has no name to tell whether it is a secret.
	if doc[0] != '{' && doc[0] != '[' {
		if doc = formAsJSON(string(doc)); doc == nil {
			return omitted(len(raw))
		}
	}
	w := rewriter{redactor: r, fromClient: true, limit: maxBody}
	return w.rewrite(doc, len(raw))
}

func (r *Redactor) details(raw []byte) json.RawMessage {
	doc := trimDocument(raw)
	if len(doc) == 0 {
		return nil
	}
	w := rewriter{redactor: r, limit: maxDetails}
	return w.rewrite(doc, len(raw))
}

// trimDocument returns raw without padding, and nothing for a JSON null.
func trimDocument(raw []byte) []byte {
	doc := bytes.TrimSpace(bytes.TrimPrefix(raw, []byte(byteOrderMark)))
	if string(doc) == "null" {
		return nil
	}
	return doc
}

func omitted(size int) json.RawMessage {
	return fmt.Appendf(nil, `{"omitted":true,"bytes":%d}`, size)
}

// formAsJSON returns a URL-encoded form as a JSON object, or nil if it is not one.
func formAsJSON(form string) []byte {
	out := []byte{'{'}
	hasValue := false
	for pair := range strings.SplitSeq(form, "&") {
		name, value, _ := strings.Cut(pair, "=")
		name, nameErr := url.QueryUnescape(name)
		value, valueErr := url.QueryUnescape(value)
		if nameErr != nil || valueErr != nil || !formPair.MatchString(pair) {
			return nil
		}
		hasValue = hasValue || value != ""
		out = append(wire.AppendQuoted(append(wire.AppendQuoted(out, name), ':'), value), ',')
	}
	if !hasValue {
		return nil
	}
	out[len(out)-1] = '}'
	return out
}

// A rewriter copies one JSON document token by token, redacting on the way. It
// sees strings decoded, so escapes hide nothing, and whatever stops it, it has
// written valid JSON or nothing.
type rewriter struct {
	redactor   *Redactor
	fromClient bool
	limit      int

	in   *jsontext.Decoder
	out  []byte
	stop int // the length of out at which copying ends

	inLimits bool // within an object named "limits"
}

// rewrite returns doc redacted. size is that of the original, for the notes.
func (w *rewriter) rewrite(doc []byte, size int) json.RawMessage {
	err := w.copyUpTo(doc, w.limit-cutRoom)
	if errors.Is(err, errFull) && len(doc) <= w.limit { // it may fit without the note of a cut
		whole := *w
		if whole.copyUpTo(doc, w.limit+cutRoom) == nil && whole.in.InputOffset() == int64(len(doc)) && len(whole.out) <= w.limit {
			*w, err = whole, nil
		}
	}
	if err == nil && w.in.InputOffset() == int64(len(doc)) {
		return w.out
	}
	cutOff := errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF)
	if len(w.out) == 0 || err != nil && !cutOff && !errors.Is(err, errFull) {
		return omitted(size)
	}
	return fmt.Appendf(nil, `{"truncated":true,"bytes":%d,"start":%s}`, size, w.out)
}

func (w *rewriter) copyUpTo(doc []byte, stop int) error {
	w.in = jsontext.NewDecoder(bytes.NewBuffer(doc), jsontext.AllowDuplicateNames(true), jsontext.AllowInvalidUTF8(true))
	w.out, w.stop = make([]byte, 0, min(len(doc), stop)), stop
	return w.value(0)
}

func (w *rewriter) room() int { return w.stop - len(w.out) }

func (w *rewriter) literal(s string) error {
	if len(s) > w.room() {
		return errFull
	}
	w.out = append(w.out, s...)
	return nil
}

// quoted writes s as a string, or as much of it as there is room for.
func (w *rewriter) quoted(s string) error {
	const leastWorthKeeping = 8
	var err error
	for room := w.room(); room >= leastWorthKeeping; err = errFull {
		out := wire.AppendQuoted(w.out, s)
		width := len(out) - len(w.out)
		if width <= room {
			w.out = out
			return err
		}
		s = shorten(s, int(int64(len(s))*int64(room)/int64(width))-1)
	}
	return errFull
}

func (w *rewriter) value(depth int) error {
	if depth == maxDepth {
		return w.hide("")
	}
	token, err := w.in.ReadToken()
	if err != nil {
		return err
	}
	switch token.Kind() {
	case '{':
		return w.container("{", w.member, '}', depth)
	case '[':
		return w.container("[", w.value, ']', depth)
	case '"':
		return w.quoted(w.redactor.text(token.String(), w.limit, false))
	default:
		return w.literal(token.String())
	}
}

// hide replaces the next value, whatever its type, with a stand-in.
func (w *rewriter) hide(name string) error {
	raw, err := w.in.ReadValue()
	if err != nil {
		return err
	}
	isNumber := raw[0] >= '0' && raw[0] <= '9'
	if isNumber && name != "" && w.redactor.mayBeQuantity(name, w.inLimits) {
		return w.literal(string(raw))
	}
	var value string
	if json.Unmarshal(raw, &value) != nil {
		return w.quoted(redacted)
	}
	return w.quoted(standIn(name, value))
}

func (w *rewriter) container(opening string, element func(depth int) error, closing jsontext.Kind, depth int) error {
	if err := w.literal(opening); err != nil {
		return err
	}
	var err error
	for first := true; err == nil && w.in.PeekKind() != closing; first = false {
		mark := len(w.out)
		if !first {
			w.out = append(w.out, ',')
		}
		start := len(w.out)
		if err = element(depth + 1); len(w.out) == start {
			w.out = w.out[:mark]
		}
	}
	if err == nil {
		_, err = w.in.ReadToken()
	}
	w.out = append(w.out, byte(closing))
	return err
}

// member copies a name and its value, or neither.
func (w *rewriter) member(depth int) error {
	token, err := w.in.ReadToken()
	if err != nil {
		return err
	}
	name := token.String()
	mark := len(w.out)
	w.out = append(wire.AppendQuoted(w.out, w.redactor.text(name, maxIndexed, false)), ':')
	start := len(w.out)
	if name = normalName(name); w.redactor.isSecret(name, w.fromClient) {
		err = w.hide(name)
	} else {
		outer := w.inLimits
		w.inLimits = outer || name == "limits"
		err = w.value(depth)
		w.inLimits = outer
	}
	if len(w.out) == start {
		w.out = w.out[:mark]
	}
	return err
}
