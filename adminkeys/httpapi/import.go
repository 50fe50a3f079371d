package httpapi

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/internal/importfile"
)

// maxImports bounds the files that are in memory at once.
const maxImports = 2

type importQuery struct {
	DryRun    bool
	DateOrder string
	TenantID  string
}

var dateOrders = map[string]importfile.DateOrder{"": 0, "dmy": importfile.DayFirst, "mdy": importfile.MonthFirst}

func (h *handler) importing() endpoint {
	e := unread[adminkeys.Import](func(r *request, q importQuery) (result adminkeys.ImportResult, err error) {
		// First, so that not every key can make the server hold so large a body.
		if err := h.gate.Authorize(r.ctx, r.caller, r.route.op); err != nil {
			return result, err
		}
		done, err := h.imports.Take(r.ctx, r.caller.PrincipalID())
		if err != nil {
			return result, r.reject(err)
		}
		defer done()
		in, err := readImport(r, q)
		if err != nil {
			return result, r.reject(err)
		}
		return h.svc.Keys.Import(r.ctx, r.caller, in)
	})
	e.accepts = []string{mediaCSV, mediaJSONL}
	return e
}

func readImport(r *request, q importQuery) (in adminkeys.Import, err error) {
	order, ok := dateOrders[q.DateOrder]
	if !ok {
		return in, invalid("date_order", "must be dmy or mdy")
	}
	body, err := r.readBody(maxImport)
	if err != nil {
		return in, err
	}
	if object := trimJSON(body); hasKeysField(object) {
		_, err = decodeJSON(object, &in, false)
	} else {
		in.Keys, err = readKeyFile(body, order)
	}
	if err == nil && q.TenantID != "" && in.TenantID != "" && q.TenantID != in.TenantID {
		err = invalid("tenant_id", "differs between the query and the body")
	}
	in.DryRun, in.TenantID = in.DryRun || q.DryRun, cmp.Or(in.TenantID, q.TenantID)
	return in, err
}

// hasKeysField tells an [adminkeys.Import] from a file, which can start with an object too.
func hasKeysField(body []byte) bool {
	tokens := json.NewDecoder(bytes.NewReader(body))
	if first, _ := tokens.Token(); first != json.Delim('{') {
		return false
	}
	for tokens.More() {
		if name, _ := tokens.Token(); name == "keys" {
			return true
		}
		if tokens.Decode(new(json.RawMessage)) != nil {
			break
		}
	}
	return false
}

func readKeyFile(file []byte, order importfile.DateOrder) ([]adminkeys.ImportedKey, error) {
	rows, err := importfile.Read(bytes.NewReader(file), importfile.Options{DateOrder: order})
	if fault, ok := errors.AsType[*importfile.Error](err); ok {
		return nil, &adminkeys.Error{Code: adminkeys.ErrInvalid, Field: fault.Field, Message: fault.Error()}
	} else if err != nil {
		return nil, tooLarge(maxImport)
	}
	keys := make([]adminkeys.ImportedKey, len(rows))
	for i, row := range rows {
		keys[i] = adminkeys.ImportedKey{
			Line: row.Line, Owner: row.Owner, TenantID: row.TenantID, Name: row.Name, Scopes: row.Scopes, ExpiresAt: row.ExpiresAt,
			APIKey: adminkeys.Secret(row.Key), Hash: adminkeys.Secret(row.Hash), Prefix: row.Prefix,
		}
	}
	return keys, nil
}
