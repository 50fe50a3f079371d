package rpc

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"slices"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/internal/wire"
)

const version = "2.0"

// An envelope is a call as JSON-RPC wraps it.
type envelope struct {
	call
	id           json.RawMessage // as it was sent; nil is answered as null
	notification bool
}

type response struct {
	Version string          `json:"jsonrpc"`
	ID      json.RawMessage `json:"id"`
	Result  json.RawMessage `json:"result,omitempty"`
	Error   *Error          `json:"error,omitempty"`
}

func faulty(id json.RawMessage, e *Error) envelope { return envelope{fault: e, id: id} }

func checkBody(body []byte) *Error {
	switch err := checkJSON(body); {
	case err == nil:
		return nil
	case errors.Is(err, wire.ErrTooDeep):
		return invalidRequest(err.Error())
	default:
		return fault(CodeParseError, adminkeys.ErrInvalid, err.Error())
	}
}

// parseBody reads one request, or a batch of them. A body that is at fault as
// a whole is a single request.
func parseBody(body []byte) (_ []envelope, batch bool) {
	if e := checkBody(body); e != nil {
		return []envelope{faulty(nil, e)}, false
	}
	if opener(body) != '[' {
		return []envelope{parseRequest(body, "")}, false
	}
	dec := json.NewDecoder(bytes.NewReader(body))
	_, _ = dec.Token()
	var envelopes []envelope
	for dec.More() {
		var item json.RawMessage
		if len(envelopes) == maxBatch || dec.Decode(&item) != nil {
			tooMany := fault(CodeInvalidRequest, adminkeys.ErrTooLarge, fmt.Sprintf("a batch has at most %d calls", maxBatch))
			return []envelope{faulty(nil, tooMany)}, false
		}
		envelopes = append(envelopes, parseRequest(item, ""))
	}
	if len(envelopes) == 0 {
		return []envelope{faulty(nil, invalidRequest("the batch is empty"))}, false
	}
	return envelopes, true
}

// parseRouted reads a request whose method the URL names.
func parseRouted(body []byte, method string) envelope {
	if opener(body) == blank {
		body = []byte("{}")
	}
	if e := checkBody(body); e != nil {
		return faulty(nil, e)
	}
	return parseRequest(body, method)
}

// parseRequest reads well-formed JSON as a request. If routed names its
// method, every member is optional and it is never a notification.
func parseRequest(data []byte, routed string) envelope {
	given, err := members(data)
	if err != nil {
		return faulty(nil, invalidRequest("the request "+err.Error()))
	}
	id, params := given["id"], given["params"]
	if slices.Contains([]byte("{[tf"), opener(id)) {
		return faulty(nil, invalidRequest("id: must be a string, a number or null"))
	}
	for _, name := range slices.Sorted(maps.Keys(given)) {
		if !slices.Contains([]string{"jsonrpc", "id", "method", "params"}, name) {
			return faulty(id, invalidRequest("the request has the unknown member "+shown(name)))
		}
	}

	method, named := text(given["method"])
	switch v, _ := text(given["jsonrpc"]); {
	case v != version && (routed == "" || !isAbsent(given["jsonrpc"])):
		return faulty(id, invalidRequest(`jsonrpc: must be "2.0"`))
	case !named && (routed == "" || !isAbsent(given["method"])):
		return faulty(id, invalidRequest("method: must be a string"))
	case routed != "" && method != "" && method != routed:
		return faulty(id, invalidRequest("method: differs from the one in the URL"))
	case !isAbsent(params) && opener(params) != '{' && opener(params) != '[':
		return faulty(id, invalidRequest("params: must be an object"))
	case routed != "":
		return envelope{call: newCall(routed, params), id: id}
	}
	return envelope{call: newCall(method, params), id: id, notification: id == nil}
}

func text(value json.RawMessage) (s string, ok bool) {
	ok = opener(value) == '"' && json.Unmarshal(value, &s) == nil
	return s, ok
}
