package adminkeys_test

import (
	"context"
	"errors"
	"maps"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/audit"
)

// operationsOf returns every exported method of every group, by its name in the gate's table.
func operationsOf(svc *adminkeys.Service) map[string]reflect.Value {
	methods := map[string]reflect.Value{}
	for group, value := range reflect.ValueOf(svc).Elem().Fields() {
		if group.IsExported() {
			for method, bound := range value.Methods() {
				methods[group.Name+"."+method.Name] = bound
			}
		}
	}
	return methods
}

// callBare calls an operation with a caller and otherwise zero arguments. It
// reports false if the operation takes no caller.
func callBare(ctx context.Context, method reflect.Value, c adminkeys.Caller) (called bool, _ error) {
	var args []reflect.Value
	for in := range method.Type().Ins() {
		args = append(args, reflect.Zero(in))
	}
	if args[1].Type() != reflect.TypeOf(c) {
		return false, nil
	}
	args[0], args[1] = reflect.ValueOf(ctx), reflect.ValueOf(c)
	results := method.Call(args)
	err, _ := reflect.TypeAssert[error](results[len(results)-1])
	return true, err
}

func TestEveryMethodIsInTheGate(t *testing.T) {
	var listed []string
	for _, op := range gate.All {
		if !strings.HasPrefix(op.Method, "agents.") {
			listed = append(listed, op.Method)
		}
	}
	slices.Sort(listed)
	same(t, "methods", slices.Sorted(maps.Keys(operationsOf(memoryRig(t, adminkeys.Config{}).Service))), listed)
}

func TestEveryMethodIsGuardedAsTheGateSays(t *testing.T) {
	r := memoryRig(t, adminkeys.Config{})
	methods := operationsOf(r.Service)
	revoked := r.Key("*")
	stale := r.Caller(revoked.APIKey)
	r.revoke(revoked.ID)
	for _, op := range gate.All {
		method, ours := methods[op.Method]
		if !ours || op.Is(gate.Public) {
			continue
		}
		t.Run(op.Method, func(t *testing.T) {
			for _, c := range []adminkeys.Caller{{}, adminkeys.Caller{}.From(fromAddr("127.0.0.1")), stale} {
				called, err := callBare(r.ctx, method, c)
				if !called {
					same(t, "the method without a caller", op, gate.AdminsBootstrap)
					return
				}
				failsWith(t, err, adminkeys.ErrUnauthenticated)
			}
			if op.Permission == "" {
				return
			}
			almighty := r.Key("*")
			denied := []string{op.Permission}
			if op.Is(gate.Self) {
				denied = append(denied, "self:"+op.Permission)
			}
			try(r.Principals.Deny(r.ctx, r.Host, almighty.PrincipalID, denied)).ok(t)
			_, err := callBare(r.ctx, method, r.Caller(almighty.APIKey))
			same(t, "required_privilege", failsWith(t, err, adminkeys.ErrForbidden).RequiredPermission, op.Permission)
			events := r.Events(adminkeys.EventFilter{KeyID: almighty.ID})
			if len(events) != 1 || events[0].Action != op.Action || events[0].Outcome != audit.Denied {
				t.Errorf("events = %+v, want one denied %s", events, op.Action)
			}
		})
	}
}

func TestViewerChangesNothing(t *testing.T) {
	r := memoryRig(t, adminkeys.Config{})
	viewer, methods := r.Caller(r.RoleKey(adminkeys.RoleViewer).APIKey), operationsOf(r.Service)
	for _, op := range gate.All {
		if method, ours := methods[op.Method]; ours && op.Mode != gate.Read && op.Permission != "" {
			if called, err := callBare(r.ctx, method, viewer); called && !errors.Is(err, adminkeys.ErrForbidden) {
				t.Errorf("%s: %v, want forbidden", op.Method, err)
			}
		}
	}
}

func TestClosedServiceRefusesEverything(t *testing.T) {
	r := memoryRig(t, adminkeys.Config{})
	key := r.Key()
	r.use(key.APIKey).ok(t)
	succeeds(t, r.Close(r.ctx))
	r.use(key.APIKey).fails(t, adminkeys.ErrUnavailable)
	failsWith(t, r.Ready(), adminkeys.ErrUnavailable)
	for name, method := range operationsOf(r.Service) {
		if called, err := callBare(r.ctx, method, r.Host); called && name != "Keys.ReportLeaked" && !errors.Is(err, adminkeys.ErrUnavailable) {
			t.Errorf("%s: %v, want unavailable", name, err)
		}
	}
	failsWith(t, r.Keys.ReportLeaked(r.ctx, adminkeys.Caller{}, key.APIKey), adminkeys.ErrUnavailable)
}
