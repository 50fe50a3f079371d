package audit

import (
	"encoding/json"
	"encoding/json/jsontext"
	jsonv2 "encoding/json/v2"
	"strconv"
)

// appendLine appends what a json.Encoder that escapes no HTML would write for
// e. It is spelled out because a request log spends most of its time here.
func appendLine(b []byte, e *Event) ([]byte, error) {
	b = appendText(b, `{"id":`, e.ID)
	b = appendNumber(b, `,"seq":`, e.Seq)
	b, err := e.CreatedAt.AppendText(append(b, `,"created_at":"`...))
	if err != nil {
		return nil, err
	}
	b = appendText(b, `","tenant_id":`, e.TenantID)
	b = appendText(b, `,"actor_id":`, e.ActorID)
	b = appendText(b, `,"actor_email":`, e.ActorEmail)
	b = appendText(b, `,"actor_name":`, e.ActorName)
	b = appendText(b, `,"key_id":`, e.KeyID)
	b = appendText(b, `,"action":`, e.Action)
	b = appendText(b, `,"resource_type":`, e.ResourceType)
	b = appendText(b, `,"resource_id":`, e.ResourceID)
	b = appendText(b, `,"resource_name":`, e.ResourceName)
	b = appendText(b, `,"target_id":`, e.TargetID)
	b = appendText(b, `,"required_permission":`, e.RequiredPermission)
	b = appendText(b, `,"outcome":`, string(e.Outcome))
	b = strconv.AppendBool(append(b, `,"success":`...), e.Success)
	b = appendText(b, `,"error_message":`, e.ErrorMessage)
	b = appendText(b, `,"request_method":`, e.RequestMethod)
	b = appendText(b, `,"request_path":`, e.RequestPath)
	if b, err = appendDocument(b, `,"request_body":`, e.RequestBody); err != nil {
		return nil, err
	}
	b = appendNumber(b, `,"response_status":`, int64(e.ResponseStatus))
	b = appendText(b, `,"ip_address":`, e.IPAddress)
	b = appendText(b, `,"user_agent":`, e.UserAgent)
	b = appendText(b, `,"request_id":`, e.RequestID)
	b = appendNumber(b, `,"duration_ms":`, e.DurationMS)
	if b, err = appendDocument(b, `,"details":`, e.Details); err != nil {
		return nil, err
	}
	b = appendNumber(b, `,"count":`, e.Count)
	b = appendText(b, `,"prev_hash":`, e.PrevHash)
	b = appendText(b, `,"hash":`, e.Hash)
	return append(b, "}\n"...), nil
}

func appendNumber(b []byte, name string, n int64) []byte {
	return strconv.AppendInt(append(b, name...), n, 10)
}

// appendText writes plain text itself, and leaves the rest to encoding/json.
func appendText(b []byte, name, s string) []byte {
	switch b = append(b, name...); {
	case s == "":
		return append(b, '"', '"')
	case needsEscape.foundIn(s):
		quoted, _ := jsonv2.Marshal(s, jsontext.AllowInvalidUTF8(true), jsontext.EscapeForJS(true)) // any string can be encoded
		return append(b, quoted...)
	}
	return append(append(append(b, '"'), s...), '"')
}

var needsEscape = bytesWhere(func(c byte) bool { return c < ' ' || c > '~' || c == '"' || c == '\\' })

func appendDocument(b []byte, name string, raw json.RawMessage) ([]byte, error) {
	if b = append(b, name...); len(raw) == 0 {
		return append(b, "null"...), nil
	}
	// The event's hash covers the document's bytes, so its strings keep their spelling.
	return jsontext.AppendFormat(b, raw, jsontext.PreserveRawStrings(true), jsontext.AllowDuplicateNames(true), jsontext.AllowInvalidUTF8(true))
}
