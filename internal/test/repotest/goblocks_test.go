package repotest

import (
	"fmt"
	"go/ast"
	"go/importer"
	"go/parser"
	"go/token"
	"go/types"
	"io"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"
)

var (
	wholeFile = regexp.MustCompile(`(?m)^package \w+$`)
	// declaration matches a function or a type at the left margin, of one line or of many.
	declaration = regexp.MustCompile(`(?ms)^(func|type) ([^\n]*\{\n.*?^\}|[^\n]*)$`)
	unusedName  = regexp.MustCompile(`: declared and not used|imported (as \w+ )?and not used$`)
)

// A goChecker type-checks the docs' Go blocks against the compiled packages.
type goChecker struct {
	files    *token.FileSet
	packages types.Importer
	preamble string
}

func newGoChecker(t *testing.T) goChecker {
	t.Helper()
	exports := map[string]string{}
	for _, p := range goList(t, "-export", "-deps", "./...") {
		exports[p.ImportPath] = p.Export
	}
	files := token.NewFileSet()
	open := func(path string) (io.ReadCloser, error) {
		if exports[path] == "" {
			return nil, fmt.Errorf("nothing in this module imports %s", path)
		}
		return os.Open(exports[path])
	}
	return goChecker{files, importer.ForCompiler(files, "gc", open), readFile(t, "preamble.go.txt")}
}

// mistakes returns the compiler's complaints about a block, each with its line in the page.
func (c goChecker) mistakes(p page, b block) (found []string) {
	// A directive makes the compiler report the page's lines as its own.
	at := func(offset int) string {
		return fmt.Sprintf("\n//line %s:%d\n", p.name, b.line+strings.Count(b.text[:offset], "\n"))
	}
	source, isFragment := at(0)+b.text, !wholeFile.MatchString(b.text)
	if isFragment {
		var declarations, statements string
		end := 0
		for _, span := range declaration.FindAllStringIndex(b.text, -1) {
			statements += at(end) + b.text[end:span[0]]
			declarations += at(span[0]) + b.text[span[0]:span[1]]
			end = span[1]
		}
		statements += at(end) + b.text[end:]
		source = c.preamble + declarations + "\nfunc _() error {" + statements + "\nreturn nil\n}"
	}
	file, err := parser.ParseFile(c.files, "preamble.go.txt", source, parser.SkipObjectResolution)
	if err != nil {
		return []string{err.Error()}
	}
	config := types.Config{Importer: c.packages, Error: func(err error) {
		// A fragment leaves its results to the reader, and uses few of the preamble's imports.
		if !isFragment || !unusedName.MatchString(err.Error()) {
			found = append(found, err.Error())
		}
	}}
	_, _ = config.Check("docs", c.files, []*ast.File{file}, nil) // Error has had every mistake
	return found
}

func TestGoBlocksCompile(t *testing.T) {
	checker := newGoChecker(t)
	checked := 0
	for _, p := range readPages(t) {
		for _, b := range p.blocks {
			// Go under another label, or under none, would go unchecked.
			if !slices.Contains([]string{"go", "sh", "text", "json", "yaml", "csv", "js", "sql", "nginx", "caddyfile"}, b.language) {
				t.Errorf("%s:%d: the block's language %q is not one that this test knows", p.name, b.line-1, b.language)
			}
			if b.language == "go" {
				checked++
				for _, mistake := range checker.mistakes(p, b) {
					t.Error(mistake)
				}
			}
		}
	}
	if checked == 0 {
		t.Error("found no Go block")
	}
	t.Logf("checked %d blocks; names that fragments may take for granted are in preamble.go.txt", checked)

	for code, want := range map[string]string{
		"_ = svc\n_ = httpapi.NoSuchPart":                    "page.md:3: undefined: httpapi.NoSuchPart",
		"_ = adminkeys.Config{Permission: nil}":              "page.md:2: unknown field Permission",
		"svc.Keys.Revoke(ctx, caller)":                       "page.md:2: not enough arguments",
		"_ = svc\nfunc f() {\n\tsvc.Shut()\n}":               "page.md:4: svc.Shut undefined",
		"func f() {\n}\n_ = stranger":                        "page.md:4: undefined: stranger",
		"Name: \"a field alone\",":                           "page.md:2: expected",
		"package main\nfunc main() { _ = svc }":              "page.md:3: undefined: svc",
		"package main\nimport \"os\"\nfunc main() { _ = 1 }": `page.md:3: "os" imported and not used`,
	} {
		p := parsePage(t, "page.md", "```go\n"+code+"\n```")
		if got := strings.Join(checker.mistakes(p, p.blocks[0]), "\n"); !strings.Contains(got, want) {
			t.Errorf("the wrong block %q drew %q, want %q", code, got, want)
		}
	}
}
