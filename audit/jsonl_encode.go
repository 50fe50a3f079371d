package audit

import (
	"bytes"
	"encoding/json"
	"strconv"
)

// appendLine appends what a json.Encoder that escapes no HTML would write for
// e. It is spelled out because a request log spends most of its time here.
func appendLine(b []byte, e *Event) ([]byte, error) {
	w := lineWriter{b: b}
	w.text(`{"id":`, e.ID)
	w.number(`,"seq":`, e.Seq)
	if w.b, w.err = e.CreatedAt.AppendText(append(w.b, `,"created_at":"`...)); w.err != nil {
		return b, w.err
	}
	w.text(`","tenant_id":`, e.TenantID)
	w.text(`,"actor_id":`, e.ActorID)
	w.text(`,"actor_email":`, e.ActorEmail)
	w.text(`,"actor_name":`, e.ActorName)
	w.text(`,"key_id":`, e.KeyID)
	w.text(`,"action":`, e.Action)
	w.text(`,"resource_type":`, e.ResourceType)
	w.text(`,"resource_id":`, e.ResourceID)
	w.text(`,"resource_name":`, e.ResourceName)
	w.text(`,"target_id":`, e.TargetID)
	w.text(`,"required_permission":`, e.RequiredPermission)
	w.text(`,"outcome":`, string(e.Outcome))
	w.b = strconv.AppendBool(append(w.b, `,"success":`...), e.Success)
	w.text(`,"error_message":`, e.ErrorMessage)
	w.text(`,"request_method":`, e.RequestMethod)
	w.text(`,"request_path":`, e.RequestPath)
	w.document(`,"request_body":`, e.RequestBody)
	w.number(`,"response_status":`, int64(e.ResponseStatus))
	w.text(`,"ip_address":`, e.IPAddress)
	w.text(`,"user_agent":`, e.UserAgent)
	w.text(`,"request_id":`, e.RequestID)
	w.number(`,"duration_ms":`, e.DurationMS)
	w.document(`,"details":`, e.Details)
	w.number(`,"count":`, e.Count)
	w.text(`,"prev_hash":`, e.PrevHash)
	w.text(`,"hash":`, e.Hash)
	return append(w.b, "}\n"...), w.err
}

// A lineWriter writes plain values itself, and leaves the rest to encoding/json.
type lineWriter struct {
	b   []byte
	err error
}

func (w *lineWriter) number(name string, n int64) {
	w.b = strconv.AppendInt(append(w.b, name...), n, 10)
}

func (w *lineWriter) text(name, s string) {
	if needsEscape.foundIn(s) {
		w.b = append(w.b, name...)
		w.encode(s)
		return
	}
	w.b = append(append(append(append(w.b, name...), '"'), s...), '"')
}

var needsEscape = bytesWhere(func(c byte) bool { return c < ' ' || c > '~' || c == '"' || c == '\\' })

func (w *lineWriter) document(name string, raw json.RawMessage) {
	if w.b = append(w.b, name...); len(raw) == 0 {
		w.b = append(w.b, "null"...)
		return
	}
	w.encode(raw)
}

func (w *lineWriter) encode(value any) {
	buf := bytes.NewBuffer(w.b)
	encoder := json.NewEncoder(buf)
	encoder.SetEscapeHTML(false)
	if err := encoder.Encode(value); err != nil {
		w.err = err
	}
	w.b = bytes.TrimSuffix(buf.Bytes(), []byte("\n"))
}
