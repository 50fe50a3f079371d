package audit

import (
	"encoding/hex"
	"slices"
	"strings"
	"time"
	"unicode"

	"github.com/keyward/keyward/internal/keyfmt"
	"github.com/keyward/keyward/internal/wire"
)

// redacted stands where a secret was.
const redacted = "[REDACTED]"

// Limits on the fields of a redacted event, in bytes.
const (
	maxIndexed = 255
	maxName    = 1024 // 255 characters of any script
	maxText    = 2048
	maxBody    = 8 << 10
	maxDetails = 64 << 10
)

// secretEndings end the names of secret fields, as normalName spells them.
var secretEndings = []string{
	"apikey", "token", "secret", "privatekey", "secretkey", "accesskey",
	"authorization", "cookie", "credential", "passwd", "passphrase", "pwd", "pepper",
}

// Redactor removes secrets from events and makes them fit to store. It is safe
// for concurrent use.
//
// A field is secret if its name ends in a word such as password, secret, token,
// api_key or private_key, whatever its letter case, punctuation, numbering or
// plural: so are "clientSecret" and "X-API-Key", but not "token_id". In what a
// client sent, so are "key" and "hash". Fields are found at any depth of JSON,
// in forms and query strings, and as name=value in other text. Keyward's own
// keys and tokens are found by their shape, wherever they are.
//
// A JSON number is a quantity, and is kept, under a plural such as "max_tokens"
// or within an object named "limits".
type Redactor struct {
	endings []string
}

// NewRedactor returns a Redactor that also treats extraFields as secret names.
func NewRedactor(extraFields ...string) *Redactor {
	r := &Redactor{endings: slices.Clone(secretEndings)}
	for _, field := range extraFields {
		if name := normalName(field); name != "" {
			r.endings = append(r.endings, name)
		}
	}
	return r
}

// Redact removes the secrets from e, and leaves it storable whatever it held.
// It never writes to the bytes that e.RequestBody and e.Details pointed to.
//
// It fills in ID, CreatedAt (UTC, in microseconds), Count, Outcome and Success.
// Text becomes valid UTF-8 without NUL, of bounded length: 255 bytes for ids,
// the action, the email and the address.
//
// RequestBody, which may be any bytes, and Details become compact JSON or nil.
// What is cut off, or longer than 8 KiB (64 KiB for Details), becomes
// {"truncated":true,"bytes":N,"start":…}. What is neither JSON nor a form
// becomes {"omitted":true,"bytes":N}.
//
// A Keyward token, and a hex public_key, become their SHA-256 fingerprints. So
// redact an event once: a second pass would take those for secrets.
func (r *Redactor) Redact(e *Event) {
	fillDefaults(e)
	for _, f := range textFields(e) {
		if *f.text != "" {
			*f.text = r.text(*f.text, f.limit, f.text == &e.RequestPath)
		}
	}
	e.RequestBody = r.body(e.RequestBody)
	e.Details = r.details(e.Details)
}

// fillDefaults brings the fields that are not text into the range of any store.
func fillDefaults(e *Event) {
	if e.ID == "" {
		e.ID = wire.NewID()
	}
	if year := e.CreatedAt.UTC().Year(); year < 1970 || year > 2261 { // as int64 nanoseconds
		e.CreatedAt = time.Now()
	}
	e.CreatedAt = e.CreatedAt.UTC().Truncate(time.Microsecond)
	switch {
	case e.Outcome == "" && e.Success:
		e.Outcome = Success
	case e.Outcome != Success && e.Outcome != Denied:
		e.Outcome = Failure
	}
	e.Success = e.Outcome == Success
	e.Count = max(e.Count, 1)
	e.DurationMS = max(e.DurationMS, 0)
	if e.ResponseStatus < 0 || e.ResponseStatus > 999 {
		e.ResponseStatus = 0
	}
}

type textField struct {
	text  *string
	limit int
}

// textFields lists the fields of e that hold free text.
func textFields(e *Event) [18]textField {
	return [...]textField{
		{&e.ID, maxIndexed}, {&e.TenantID, maxIndexed}, {&e.ActorID, maxIndexed},
		{&e.ActorEmail, maxIndexed}, {&e.ActorName, maxName}, {&e.KeyID, maxIndexed},
		{&e.Action, maxIndexed}, {&e.ResourceType, maxIndexed}, {&e.ResourceID, maxIndexed},
		{&e.ResourceName, maxName}, {&e.TargetID, maxIndexed}, {&e.RequiredPermission, maxName},
		{&e.ErrorMessage, maxText}, {&e.RequestMethod, maxIndexed}, {&e.RequestPath, maxText},
		{&e.IPAddress, maxIndexed}, {&e.UserAgent, maxName}, {&e.RequestID, maxIndexed},
	}
}

// normalName returns the letters and digits of a field's name, in one case.
func normalName(name string) string {
	return strings.Map(func(c rune) rune {
		if !unicode.IsLetter(c) && !unicode.IsDigit(c) {
			return -1
		}
		return unicode.ToLower(unicode.ToUpper(c)) // also folds the long s and the Kelvin sign
	}, name)
}

// isSecret reports whether the field of that normal name holds a secret.
func (r *Redactor) isSecret(name string, fromClient bool) bool {
	// Requests to verify or import keys carry them, in any format, under these names.
	if fromClient && (name == "key" || name == "hash") {
		return true
	}
	return endsInAny(name, r.endings) || strings.Contains(name, "password") || name == "publickey"
}

// mayBeQuantity reports whether a number in the secret field of that normal name
// counts something. A name that the host declared secret never does.
func (r *Redactor) mayBeQuantity(name string, inLimits bool) bool {
	hosts := r.endings[len(secretEndings):]
	return (inLimits || strings.HasSuffix(name, "s") && endsInAny(name, secretEndings)) && !endsInAny(name, hosts)
}

// endsInAny ignores the name's numbering and plural.
func endsInAny(name string, endings []string) bool {
	stem := strings.TrimSuffix(strings.TrimRight(name, "0123456789"), "s")
	return slices.ContainsFunc(endings, func(ending string) bool {
		return strings.HasSuffix(name, ending) || strings.HasSuffix(stem, ending)
	})
}

// standIn returns what replaces the value of the secret field of that normal
// name. Only values too random to guess get a fingerprint: the hash of a weak
// secret gives it away.
func standIn(name, value string) string {
	const publicKeyLen = 32 // ed25519

	value = strings.TrimSpace(value)
	if name == "publickey" {
		if key, err := hex.DecodeString(value); err == nil && len(key) == publicKeyLen {
			return keyfmt.Fingerprint(strings.ToLower(value))
		}
	}
	if parsed, err := keyfmt.Parse(value); err == nil && parsed.Kind.IsToken() {
		return keyfmt.Fingerprint(value)
	}
	return redacted
}
