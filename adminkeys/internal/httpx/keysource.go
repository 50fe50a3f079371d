package httpx

import (
	"encoding/base64"
	"errors"
	"fmt"
	"net/http"
	"regexp"
	"slices"
	"strings"

	"github.com/keyward/keyward/adminkeys"
)

// A KeyReader finds the key in a request. It never looks in the URL, which
// ends up in logs.
type KeyReader struct {
	schemes   []string // of Authorization, other than Basic
	headers   []string // in canonical form
	basic     bool
	webSocket bool
	custom    func(*http.Request) adminkeys.Secret

	challenges []string // for WWW-Authenticate, in the order of the sources
}

// DefaultKeyReader reads the places where Keyward's own clients put a key.
var DefaultKeyReader = &KeyReader{schemes: []string{"Bearer"}, headers: []string{"X-Api-Key", "X-Admin-Api-Key"}}

// NewKeyReader returns a reader of the given sources and of custom, which may
// be nil. With neither, it reads the default places.
func NewKeyReader[Source ~string](sources []Source, custom func(*http.Request) adminkeys.Secret) (*KeyReader, error) {
	if len(sources) == 0 && custom == nil {
		return DefaultKeyReader, nil
	}
	k := &KeyReader{custom: custom}
	for _, source := range sources {
		if err := k.add(string(source)); err != nil {
			return nil, fmt.Errorf("key source %q: %w", source, err)
		}
	}
	return k, nil
}

// token matches the name of a header or of a scheme (RFC 9110, section 5.6.2).
var token = regexp.MustCompile("^[A-Za-z0-9!#$%&'*+.^_`|~-]+$")

func (k *KeyReader) add(source string) error {
	kind, name, _ := strings.Cut(source, ":")
	switch {
	case source == "bearer":
		k.addScheme("Bearer")
	case source == "basic":
		k.basic = true
		k.addChallenge("Basic")
	case source == "websocket":
		k.webSocket = true
	case kind != "scheme" && kind != "header":
		return errors.New("must be bearer, basic, websocket, scheme:NAME or header:NAME")
	case !token.MatchString(name):
		return fmt.Errorf("needs a name with no spaces after the colon, as in %s:Api-Key", kind)
	case kind == "scheme" && strings.EqualFold(name, "Basic"):
		return errors.New("write basic, which decodes the credentials")
	case kind == "scheme":
		k.addScheme(name)
	case strings.EqualFold(name, WebSocketProtocol):
		return errors.New("write websocket, which keeps the key from being echoed")
	case slices.Contains(recordedHeaders, http.CanonicalHeaderKey(name)):
		return errors.New("the audit log records that header, so it cannot carry a key")
	default:
		k.headers = append(k.headers, http.CanonicalHeaderKey(name))
	}
	return nil
}

var recordedHeaders = []string{"User-Agent", "X-Request-Id"}

func (k *KeyReader) addScheme(name string) {
	k.schemes = append(k.schemes, name)
	k.addChallenge(name)
}

func (k *KeyReader) addChallenge(scheme string) {
	if !slices.Contains(k.challenges, scheme) {
		k.challenges = append(k.challenges, scheme)
	}
}

// Key returns the key that a request presents in the default places, or "".
func Key(h http.Header) (adminkeys.Secret, error) { return DefaultKeyReader.read(h, "") }

// Key returns the key that a request presents, or "" if there is none. Two
// different keys are an error.
func (k *KeyReader) Key(r *http.Request) (adminkeys.Secret, error) {
	if k.custom != nil {
		return k.read(r.Header, k.custom(r).Reveal())
	}
	return k.read(r.Header, "")
}

func (k *KeyReader) read(h http.Header, key string) (adminkeys.Secret, error) {
	ambiguous := false
	offer := func(value string) {
		if value = trimBlanks(value); value != "" {
			key, ambiguous = value, ambiguous || key != "" && key != value
		}
	}
	for _, value := range h["Authorization"] {
		offer(k.fromAuthorization(value))
	}
	for _, name := range k.headers {
		if name != "Authorization" {
			for _, value := range h[name] {
				offer(value)
			}
		}
	}
	if k.webSocket {
		keys, _ := splitProtocols(h)
		for _, value := range keys {
			offer(value)
		}
	}
	if ambiguous {
		return "", &adminkeys.Error{Code: adminkeys.ErrInvalid, Field: "Authorization", Message: "the request presents two different keys"}
	}
	return adminkeys.Secret(key), nil
}

// fromAuthorization tries the schemes before the header as a whole, so that a
// host can take both "Bearer K" and a bare K.
func (k *KeyReader) fromAuthorization(value string) string {
	for value != "" && isBlank(value[0]) {
		value = value[1:]
	}
	for _, scheme := range k.schemes {
		if credentials, ok := cutScheme(value, scheme); ok {
			return credentials
		}
	}
	if credentials, ok := cutScheme(value, "Basic"); ok && k.basic {
		return basicKey(credentials)
	}
	if slices.Contains(k.headers, "Authorization") {
		return value
	}
	return ""
}

func cutScheme(value, scheme string) (credentials string, ok bool) {
	n := len(scheme)
	if len(value) > n && isBlank(value[n]) && (value[:n] == scheme || strings.EqualFold(value[:n], scheme)) {
		return value[n:], true
	}
	return "", false
}

// basicKey returns the password, or the user name if the password is empty.
// Credentials that cannot be decoded are returned as they are, so that they
// are refused as a bad key and not mistaken for no key.
func basicKey(credentials string) string {
	decoded, err := base64.RawStdEncoding.DecodeString(strings.TrimRight(trimBlanks(credentials), "="))
	if err != nil {
		return "Basic" + credentials
	}
	user, password, _ := strings.Cut(string(decoded), ":")
	if password == "" {
		return user
	}
	return password
}

// trimBlanks is several times faster than [strings.Trim], and every request needs it.
func trimBlanks(text string) string {
	for text != "" && isBlank(text[0]) {
		text = text[1:]
	}
	for text != "" && isBlank(text[len(text)-1]) {
		text = text[:len(text)-1]
	}
	return text
}

func isBlank(c byte) bool { return c == ' ' || c == '\t' }

// WebSocketProtocol is the one header that a page can set on a WebSocket.
const WebSocketProtocol = "Sec-Websocket-Protocol"

// keyMarker is the subprotocol that says that the next one is a key.
const keyMarker = "bearer"

// splitProtocols separates the keys in a WebSocket handshake from its real subprotocols.
func splitProtocols(h http.Header) (keys, protocols []string) {
	afterMarker := false
	for _, line := range h[WebSocketProtocol] {
		for item := range strings.SplitSeq(line, ",") {
			switch item = trimBlanks(item); {
			case item == "":
			case afterMarker:
				keys, afterMarker = append(keys, item), false
			case strings.EqualFold(item, keyMarker):
				afterMarker = true
			default:
				protocols = append(protocols, item)
			}
		}
	}
	return keys, protocols
}

// ProtocolsWithoutKey returns the Sec-WebSocket-Protocol to pass on in place of
// one that holds a key, or "" if the header holds none. A server echoes one of
// the subprotocols, so it must not see the key among them.
//
// The marker stays, since a browser hangs up unless the server picks something
// that it offered. It goes last, so that nothing after it is taken for a key.
func (k *KeyReader) ProtocolsWithoutKey(h http.Header) string {
	if !k.webSocket {
		return ""
	}
	keys, protocols := splitProtocols(h)
	if len(keys) == 0 {
		return ""
	}
	return strings.Join(append(protocols, keyMarker), ", ")
}

// Challenging returns an ErrorWriter whose 401s name the reader's own schemes,
// and which leaves the rest to write, or to [WriteProblem] if that is nil.
// Clients such as git send Basic credentials only after such a challenge.
func (k *KeyReader) Challenging(write ErrorWriter) ErrorWriter {
	if write == nil {
		write = WriteProblem
	}
	if len(k.challenges) == 0 {
		return write
	}
	return func(w http.ResponseWriter, r *http.Request, e *adminkeys.Error) {
		if bearer := w.Header().Get("WWW-Authenticate"); bearer != "" {
			w.Header().Del("WWW-Authenticate")
			for _, scheme := range k.challenges {
				challenge := scheme + ` realm="api"`
				if strings.EqualFold(scheme, "Bearer") {
					challenge = bearer
				}
				w.Header().Add("WWW-Authenticate", challenge)
			}
		}
		write(w, r, e)
	}
}
