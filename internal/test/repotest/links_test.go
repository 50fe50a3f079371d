package repotest

import (
	"fmt"
	"os"
	"path"
	"regexp"
	"slices"
	"strings"
	"testing"
)

var (
	// relativeLink leaves out a link with a scheme, by its colon.
	relativeLink = regexp.MustCompile(`\]\(([^):#]*)(?:#([^)]*))?\)`)
	heading      = regexp.MustCompile(`(?m)^#+ +(.*)$`)
	notInAnchor  = regexp.MustCompile(`\]\([^)]*\)|[^\pL\pN _-]`)
)

// anchors returns the names that GitHub gives to the page's headings.
func (p page) anchors() (names []string) {
	seen := map[string]int{}
	for _, match := range heading.FindAllStringSubmatch(p.prose, -1) {
		name := strings.ReplaceAll(notInAnchor.ReplaceAllString(strings.ToLower(match[1]), ""), " ", "-")
		if seen[name]++; seen[name] > 1 {
			name = fmt.Sprintf("%s-%d", name, seen[name]-1)
		}
		names = append(names, name)
	}
	return names
}

func TestLinksLeadSomewhere(t *testing.T) {
	for _, from := range readPages(t) {
		for _, link := range relativeLink.FindAllStringSubmatch(from.prose, -1) {
			to, anchor := from.name, link[2]
			if link[1] != "" {
				to = path.Join(path.Dir(from.name), link[1])
			}
			if _, err := os.Stat(path.Join(root, to)); err != nil {
				t.Errorf("%s links to %s, which does not exist", from.name, to)
			} else if anchor != "" && !slices.Contains(readPage(t, to).anchors(), anchor) {
				t.Errorf("%s links to %s#%s, which is not a heading there", from.name, to, anchor)
			}
		}
	}
}

func TestTheReadmeListsEveryPage(t *testing.T) {
	readme := readPage(t, "README.md")
	for _, p := range readPages(t) {
		if strings.HasPrefix(p.name, "docs/") && !strings.Contains(readme.prose, "("+p.name+")") {
			t.Errorf("the README does not list %s", p.name)
		}
	}
}
