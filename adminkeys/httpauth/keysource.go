package httpauth

import (
	"net/http"

	"github.com/keyward/keyward/adminkeys/internal/httpx"
)

// A KeySource is a place in a request where a key may be:
//
//	bearer          Authorization: Bearer K
//	scheme:Api-Key  Authorization: Api-Key K, in any letter case
//	header:apikey   the whole value of that header
//	basic           the password of Basic credentials, or the user name if the password is empty
//	websocket       Sec-WebSocket-Protocol: bearer, K
//
// With websocket, the handler sees the subprotocols without the key, and with
// "bearer" last. It must accept one of them, or a browser hangs up.
type KeySource string

// Validate reports a source that is none of those above.
func (s KeySource) Validate() error {
	_, err := httpx.NewKeyReader([]KeySource{s}, nil)
	return err
}

// hideWebSocketKey takes the key out of a WebSocket handshake. It changes a
// copy of the headers, since the original request shares them.
func (a *Auth) hideWebSocketKey(r *http.Request) {
	if protocols := a.keys.ProtocolsWithoutKey(r.Header); protocols != "" {
		r.Header = r.Header.Clone()
		r.Header.Set(httpx.WebSocketProtocol, protocols)
	}
}
