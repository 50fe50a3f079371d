package httpapi

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"slices"
	"strings"
	"time"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/internal/importfile"
)

// maxImports bounds the files that are in memory at once.
const maxImports = 2

type importQuery struct {
	DryRun    bool
	DateOrder string
	TenantID  string
	From      string
	Map       []string
	Scopes    string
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
		in, warnings, err := readImport(r, q)
		if err != nil {
			return result, r.reject(err)
		}
		result, err = h.svc.Keys.Import(r.ctx, r.caller, in)
		result.Warnings = slices.Insert(result.Warnings, 0, warnings...)
		return result, err
	})
	e.accepts = []string{mediaCSV, mediaJSONL}
	return e
}

func readImport(r *request, q importQuery) (in adminkeys.Import, warnings []string, err error) {
	order, ok := dateOrders[q.DateOrder]
	if !ok {
		return in, nil, invalid("date_order", "must be dmy or mdy")
	}
	opts := importfile.Options{DateOrder: order, From: q.From, Map: strings.Join(q.Map, ","), Scopes: q.Scopes, Now: time.Now()}
	body, err := r.readBody(maxImport)
	if err != nil {
		return in, nil, err
	}
	switch object := trimJSON(body); {
	case !hasKeysField(object):
		var file importfile.File
		file, err = readKeyFile(body, opts)
		in.Keys, warnings = file.Keys, file.Warnings
	case opts.From+opts.Map+opts.Scopes != "":
		err = invalid("keys", `from, map and scopes are for a file, not for a body with "keys"`)
	default:
		_, err = decodeJSON(object, &in, false)
	}
	if err == nil && q.TenantID != "" && in.TenantID != "" && q.TenantID != in.TenantID {
		err = invalid("tenant_id", "differs between the query and the body")
	}
	in.DryRun, in.TenantID = in.DryRun || q.DryRun, cmp.Or(in.TenantID, q.TenantID)
	return in, warnings, err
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

func readKeyFile(body []byte, opts importfile.Options) (importfile.File, error) {
	file, err := importfile.Read(bytes.NewReader(body), opts)
	if fault, ok := errors.AsType[*importfile.Error](err); ok {
		err = &adminkeys.Error{Code: adminkeys.ErrInvalid, Field: fault.Field, Message: fault.Error()}
	}
	return file, err
}
