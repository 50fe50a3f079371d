package repotest

import (
	"io/fs"
	"os"
	"path"
	"slices"
	"strings"
	"testing"
)

// A page is a Markdown file, split into its prose and its fenced blocks.
type page struct {
	// name is the path from the top of the repository, with slashes.
	name   string
	prose  string
	blocks []block
}

type block struct {
	language, text string
	// line is the page's line on which text starts.
	line int
	// lead is the prose between the previous block and this one.
	lead string
}

// readPages returns every Markdown file at the top of the repository, under docs and under examples.
func readPages(t *testing.T) (pages []page) {
	t.Helper()
	err := fs.WalkDir(os.DirFS(root), ".", func(name string, entry fs.DirEntry, err error) error {
		top, _, _ := strings.Cut(name, "/")
		switch {
		case err != nil:
			return err
		case entry.IsDir() && !slices.Contains([]string{".", "docs", "examples"}, top):
			return fs.SkipDir
		case path.Ext(name) == ".md":
			pages = append(pages, readPage(t, name))
		}
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
	return pages
}

func readPage(t *testing.T, name string) page {
	t.Helper()
	return parsePage(t, name, readFile(t, path.Join(root, name)))
}

func parsePage(t *testing.T, name, markdown string) page {
	t.Helper()
	p := page{name: name}
	var open *block
	var lead, indent string
	for i, line := range strings.Split(strings.ReplaceAll(markdown, "\r\n", "\n"), "\n") {
		before, info, isFence := strings.Cut(line, "```")
		isFence = isFence && strings.TrimSpace(before) == ""
		switch {
		case isFence && open == nil:
			language, _, _ := strings.Cut(strings.TrimSpace(info), " ")
			open, indent, lead = &block{language: language, line: i + 2, lead: strings.TrimSpace(lead)}, before, ""
		case isFence:
			p.blocks, open = append(p.blocks, *open), nil
		case open != nil:
			open.text += strings.TrimPrefix(line, indent) + "\n"
		default:
			lead += line + "\n"
			p.prose += line + "\n"
		}
	}
	if open != nil {
		t.Fatalf("%s:%d: the block is never closed", name, open.line-1)
	}
	return p
}
