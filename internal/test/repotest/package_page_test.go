package repotest

import (
	"go/ast"
	"go/doc"
	"go/parser"
	"go/token"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
)

// go vet checks the name of an example, so a name that has one also exists.
func TestEachNameToStartWithHasAnExample(t *testing.T) {
	parse := func(name string) *ast.File {
		file, err := parser.ParseFile(token.NewFileSet(), filepath.Join(root, "adminkeys", name), nil, parser.ParseComments)
		if err != nil {
			t.Fatal(err)
		}
		return file
	}
	examples := doc.Examples(parse("example_test.go"))
	listed := regexp.MustCompile(`(?m)^ +- \[([\w.]+)\]`).FindAllStringSubmatch(parse("doc.go").Doc.Text(), -1)
	if len(listed) == 0 {
		t.Fatal("the package comment lists no names")
	}
	for _, item := range listed {
		runs := func(e *doc.Example) bool { return e.Name == strings.ReplaceAll(item[1], ".", "_") && e.Output != "" }
		if !slices.ContainsFunc(examples, runs) {
			t.Errorf("%s has no example with an output", item[1])
		}
	}
}
