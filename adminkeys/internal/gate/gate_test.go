package gate_test

import (
	"errors"
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/adminkeystest"
	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/audit"
	"github.com/keyward/keyward/store"
)

func TestTableIsSound(t *testing.T) {
	declared := adminkeystest.New(t, adminkeys.Config{}).Permissions()
	action, seen := regexp.MustCompile(`^[a-z]+\.[a-z_]+$`), map[string]bool{}
	for _, op := range gate.All {
		for fault, found := range map[string]bool{
			"is listed twice":                       seen[op.Method],
			"has an action that is no subject.verb": !action.MatchString(op.Action),
			"needs an undeclared permission":        op.Permission != "" && !slices.Contains(declared, op.Permission),
			"has no declared self: form":            op.Is(gate.Self) && !slices.Contains(declared, "self:"+op.Permission),
			"is public, yet needs a permission":     op.Is(gate.Public) && op.Permission != "",
		} {
			if found {
				t.Errorf("%s %s", op.Method, fault)
			}
		}
		seen[op.Method] = true
	}
}

// Adding to either list opens an operation to more callers, and should take a second thought.
func TestFewOperationsNeedNoPermission(t *testing.T) {
	var public, anyKey []string
	for _, op := range gate.All {
		if op.Is(gate.Public) {
			public = append(public, op.Method)
		} else if op.Permission == "" {
			anyKey = append(anyKey, op.Method)
		}
	}
	for want, got := range map[string][]string{
		"Agents.Register Devices.Challenge Devices.Login Devices.Pair Invites.Redeem Keys.ReportLeaked Users.RedeemPortalLink": public,
		"Admins.Current Keys.Derive Keys.SignIn Keys.SignOut Principals.WhoAmI":                                                anyKey,
	} {
		if slices.Sort(got); strings.Join(got, " ") != want {
			t.Errorf("operations = %v, want %s", got, want)
		}
	}
}

func TestDoorLeadsThroughTheGate(t *testing.T) {
	f := adminkeystest.New(t, adminkeys.Config{})
	passage, scanner := gate.Open[adminkeys.Caller](f.Service), f.Caller(f.Agent(adminkeys.RoleScanner).APIKey)
	for id, c := range map[string]struct {
		caller     adminkeys.Caller
		fail, want error
	}{
		"anonymous": {adminkeys.Caller{}, nil, adminkeys.ErrUnauthenticated},
		"denied":    {f.Caller(f.Key().APIKey), nil, adminkeys.ErrForbidden},
		"failed":    {scanner, errors.New("the disk is full"), adminkeys.ErrUnavailable},
		"stored":    {scanner, nil, nil},
	} {
		err := passage.Run(t.Context(), c.caller, gate.AgentIngest, "reports", func(s gate.Step) error {
			s.Event.ResourceID = id
			return errors.Join(s.Tx.Reports().Put(s.Ctx, store.Report{ID: id, TenantID: adminkeys.DefaultTenant, CreatedAt: s.Now}), c.fail)
		})
		_, missing := f.Reports.Get(t.Context(), f.Host, id)
		if !errors.Is(err, c.want) || (missing == nil) != (c.want == nil) {
			t.Errorf("%s: error = %v, want %v; reading the report gives %v", id, err, c.want, missing)
		}
	}
	all := f.Events(adminkeys.EventFilter{Action: gate.AgentIngest.Action})
	succeeded := f.Events(adminkeys.EventFilter{Action: gate.AgentIngest.Action, Outcome: audit.Success})
	if len(all) != 4 || len(succeeded) != 1 || succeeded[0].ResourceID != "stored" {
		t.Errorf("events = %+v, want one for each call, and one success", all)
	}
}

func TestDocCommentsNameThePermission(t *testing.T) {
	docs := map[string]string{}
	for _, dir := range []string{"../..", "../../agents"} {
		paths, _ := filepath.Glob(dir + "/*.go")
		for _, path := range paths {
			file, err := parser.ParseFile(token.NewFileSet(), path, nil, parser.ParseComments)
			if err != nil {
				t.Fatal(err)
			}
			for _, decl := range file.Decls {
				if fn, ok := decl.(*ast.FuncDecl); ok && fn.Recv != nil {
					group := strings.Replace(types.ExprString(fn.Recv.List[0].Type), "*Service", file.Name.Name, 1)
					docs[group+"."+fn.Name.Name] = strings.Join(strings.Fields(fn.Doc.Text()), " ")
				}
			}
		}
	}
	for _, op := range gate.All {
		want := "It needs " + op.Permission + "."
		if op.Is(gate.Self) {
			want = "It needs " + op.Permission + " or self:" + op.Permission + "."
		}
		if op.Permission != "" && op != gate.AdminsBootstrap && !strings.HasSuffix(docs[op.Method], want) {
			t.Errorf("the comment on %s should end %q", op.Method, want)
		}
	}
}
