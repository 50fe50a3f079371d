package repotest

import (
	"flag"
	"fmt"
	"go/ast"
	"go/importer"
	"go/parser"
	"go/token"
	"go/types"
	"io"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"
)

var update = flag.Bool("update", false, "add what is new to testdata/api.txt")

const snapshot = "testdata/api.txt"

func isPublic(p listedPackage) bool {
	return strings.HasPrefix(p.ImportPath, module) && p.Name != "main" && !strings.Contains(p.ImportPath+"/", "/internal/")
}

// TestExportedAPI fails when a line of the snapshot no longer holds, which
// would break a user's program, and when a new name is not yet in it.
func TestExportedAPI(t *testing.T) {
	packages := goList(t, "-export", "-deps", "./...")
	compiled := importer.ForCompiler(token.NewFileSet(), "gc", func(path string) (io.ReadCloser, error) {
		return os.Open(packages[slices.IndexFunc(packages, func(p listedPackage) bool { return p.ImportPath == path })].Export)
	})
	var now []string
	for _, p := range packages {
		if isPublic(p) {
			pkg, err := compiled.Import(p.ImportPath)
			if err != nil {
				t.Fatal(err)
			}
			now = append(now, promises(pkg)...)
		}
	}
	slices.Sort(now)

	text, err := os.ReadFile(snapshot)
	if err != nil {
		t.Fatal(err)
	}
	promised := strings.FieldsFunc(string(text), func(r rune) bool { return r == '\n' || r == '\r' })
	for _, line := range missing(promised, now) {
		t.Errorf("incompatible change: %s", line)
	}
	added := missing(now, promised)
	switch {
	case len(added) == 0 || t.Failed():
	case *update:
		if err := os.WriteFile(snapshot, []byte(strings.Join(now, "\n")+"\n"), 0o644); err != nil {
			t.Fatal(err)
		}
	default:
		t.Errorf("new promises; if they are meant, run this test with -update:\n%s", strings.Join(added, "\n"))
	}
}

func missing(lines, from []string) []string {
	return slices.DeleteFunc(slices.Clone(lines), func(line string) bool { return slices.Contains(from, line) })
}

// promises returns a line for each thing that a user's program can rely on.
// An interface is one line, so that adding a method breaks it.
func promises(pkg *types.Package) (lines []string) {
	add := func(format string, args ...any) {
		lines = append(lines, strings.TrimPrefix(pkg.Path(), module+"/")+": "+fmt.Sprintf(format, args...))
	}
	for _, name := range pkg.Scope().Names() {
		if !token.IsExported(name) {
			continue
		}
		switch obj := pkg.Scope().Lookup(name).(type) {
		case *types.Const:
			add("const %s %s = %s", name, spell(obj.Type()), obj.Val().ExactString())
		case *types.Var:
			add("var %s %s", name, spell(obj.Type()))
		case *types.Func:
			add("func %s%s", name, spell(obj.Type()))
		case *types.TypeName:
			record, isStruct := obj.Type().Underlying().(*types.Struct)
			if isStruct {
				add("type %s struct", name)
				for i := range record.NumFields() {
					if field := record.Field(i); field.Exported() {
						wire, _, _ := strings.Cut(reflect.StructTag(record.Tag(i)).Get("json"), ",")
						add("field %s.%s %s json:%q", name, field.Name(), spell(field.Type()), wire)
					}
				}
			} else {
				add("type %s %s", name, spell(obj.Type().Underlying()))
			}
			for method := range types.NewMethodSet(types.NewPointer(obj.Type())).Methods() {
				if method.Obj().Exported() {
					add("method %s.%s%s", name, method.Obj().Name(), spell(method.Type()))
				}
			}
		}
	}
	return lines
}

// spell writes a type without the names of its parameters, which are free to change.
func spell(t types.Type) string {
	tuple := func(vars *types.Tuple, variadic bool) string {
		var parts []string
		for v := range vars.Variables() {
			parts = append(parts, spell(v.Type()))
		}
		if variadic {
			parts[len(parts)-1] = "..." + strings.TrimPrefix(parts[len(parts)-1], "[]")
		}
		return "(" + strings.Join(parts, ", ") + ")"
	}
	switch t := types.Unalias(t).(type) {
	case *types.Signature:
		return tuple(t.Params(), t.Variadic()) + " " + tuple(t.Results(), false)
	case *types.Interface:
		var methods []string
		for method := range t.Methods() {
			methods = append(methods, method.Name()+spell(method.Type()))
		}
		return "interface{" + strings.Join(methods, "; ") + "}"
	default:
		// These are one type, and the snapshot has the name that it was released under.
		return strings.ReplaceAll(types.TypeString(t, (*types.Package).Name), "jsontext.Value", "json.RawMessage")
	}
}

func TestTheSnapshotCatchesBreaks(t *testing.T) {
	const before = "type I interface{ A() }; type S struct{ F int `json:\"f\"` }; func (S) M(a int) {}; const C = 1"
	promisesOf := func(source string) []string {
		files := token.NewFileSet()
		file, err := parser.ParseFile(files, "p.go", "package p; "+source, 0)
		if err != nil {
			t.Fatal(err)
		}
		pkg, err := new(types.Config).Check("p", files, []*ast.File{file}, nil)
		if err != nil {
			t.Fatal(err)
		}
		return promises(pkg)
	}
	for _, test := range []struct {
		old, new string
		breaks   bool
	}{
		{"A()", "A(); B()", true},
		{"F int", "F string", true},
		{`"f"`, `"g"`, true},
		{"a int", "a, b int", true},
		{"C = 1", "C = 2", true},
		{"a int", "renamed int", false},
		{"F int", "G bool; F int", false},
	} {
		after := promisesOf(strings.Replace(before, test.old, test.new, 1))
		if broken := missing(promisesOf(before), after); (len(broken) > 0) != test.breaks {
			t.Errorf("changing %s to %s: broke %q", test.old, test.new, broken)
		}
	}
}

func TestPublicPackagesAreDocumented(t *testing.T) {
	for _, p := range goList(t, "./...") {
		if !isPublic(p) {
			continue
		}
		if !strings.HasPrefix(p.Doc, "Package "+p.Name) {
			t.Errorf("%s has no package comment", p.ImportPath)
		}
		tests, _ := filepath.Glob(filepath.Join(root, strings.TrimPrefix(p.ImportPath, module), "*_test.go"))
		if !slices.ContainsFunc(tests, func(path string) bool { return strings.Contains(readFile(t, path), "\nfunc Example") }) {
			t.Errorf("%s has no example", p.ImportPath)
		}
	}
}

func readFile(t *testing.T, path string) string {
	t.Helper()
	text, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}
