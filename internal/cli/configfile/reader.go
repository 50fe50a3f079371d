package configfile

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"go.yaml.in/yaml/v4"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/sso"
	"github.com/keyward/keyward/internal/cli/when"
)

// A value is a node of the file, and the name by which a mistake refers to it.
type value struct {
	*yaml.Node
	path string
}

func (v value) child(n *yaml.Node, name string) value {
	if n.Kind == yaml.AliasNode {
		n = n.Alias
	}
	return value{n, strings.Trim(v.path+"."+name, ".")}
}

func (v value) isNull() bool { return v.Kind == yaml.ScalarNode && v.ShortTag() == "!!null" }

// A reader builds a File one setting at a time. The service's own validation
// judges each step, so no rule is repeated here and every refusal has a line.
type reader struct {
	File
	path     string
	host     *Host
	mistakes []mistake
	// providers are those read so far. The result has them only if their secrets were read too.
	providers []sso.Provider
}

type mistake struct {
	line int
	text string
}

// goName matches the names of Go fields and packages, which mean nothing in the file.
var goName = regexp.MustCompile(`^(Config\.[\w.]+( or Config\.\w+)?: )?((ratelimit|rbac|keyfmt|redislimit|webhook|mail): )?`)

func (r *reader) failf(v value, format string, args ...any) {
	text := goName.ReplaceAllString(fmt.Sprintf(format, args...), "")
	if v.path != "" {
		text = v.path + ": " + text
	}
	r.mistakes = append(r.mistakes, mistake{v.Line, text})
}

// check notes err, if there is one, as a mistake at v.
func (r *reader) check(v value, err error) bool {
	if err != nil {
		r.failf(v, "%v", err)
	}
	return err == nil
}

// err returns the mistakes in the order of their lines.
func (r *reader) err() error {
	slices.SortStableFunc(r.mistakes, func(a, b mistake) int { return a.line - b.line })
	var errs []error
	for _, m := range r.mistakes {
		errs = append(errs, fmt.Errorf("%s:%d: %s", r.path, m.line, m.text))
	}
	return errors.Join(errs...)
}

// attempt keeps a change if the configuration stays valid. The change gets a
// shallow copy, so it must not write to the maps and slices that it finds.
func (r *reader) attempt(change func(*adminkeys.Config)) error {
	changed := r.Service
	change(&changed)
	err := changed.Validate()
	if err == nil {
		r.Service = changed
	}
	return err
}

// attemptList is attempt for a list of texts. If the list is refused it finds
// the items at fault and keeps the rest, so that one mistake does not cause more.
func (r *reader) attemptList(v value, change func(*adminkeys.Config, []string)) {
	items, texts := r.texts(v)
	set := func(list []string) error { return r.attempt(func(c *adminkeys.Config) { change(c, list) }) }
	whole := set(texts)
	if whole == nil || len(items) == 0 {
		r.check(v, whole)
		return
	}
	var kept []string
	for _, item := range items {
		if longer := append(slices.Clip(kept), item.Value); r.check(item, set(longer)) {
			kept = longer
		}
	}
}

// entries calls visit with each name and value of a mapping.
func (r *reader) entries(v value, visit func(name, content value)) {
	if v.Kind != yaml.MappingNode {
		if !v.isNull() {
			r.failf(v, "must be a mapping of names to values")
		}
		return
	}
	// A mapping's own names come before those that it merges with "<<", and an
	// earlier merge before a later one.
	visited, merged := map[string]bool{}, map[*yaml.Node]bool{}
	var walk func(mapping value)
	walk = func(mapping value) {
		merged[mapping.Node] = true
		var sources []value
		lines := map[string]int{}
		for pair := range slices.Chunk(mapping.Content, 2) {
			if pair[0].ShortTag() == "!!merge" {
				sources = append(sources, r.mergeSources(v.child(pair[1], ""))...)
				continue
			}
			name := v.child(pair[0], pair[0].Value)
			if line, repeated := lines[name.Value]; repeated {
				r.failf(name, "is also on line %d", line)
				continue
			}
			if lines[name.Value] = name.Line; !visited[name.Value] {
				visited[name.Value] = true
				visit(name, v.child(pair[1], name.Value))
			}
		}
		for _, source := range sources {
			if !merged[source.Node] {
				walk(source)
			}
		}
	}
	walk(v)
}

// mergeSources returns the mappings that the value of a "<<" names.
func (r *reader) mergeSources(v value) []value {
	sources := []value{v}
	if v.Kind == yaml.SequenceNode {
		sources = r.list(v)
	}
	if slices.ContainsFunc(sources, func(source value) bool { return source.Kind != yaml.MappingNode }) {
		r.failf(v, "<<: must name a mapping, or a list of mappings")
		return nil
	}
	return sources
}

// A field is a name that a mapping may have, and what reads its value.
type field struct {
	name string
	read func(value)
}

// fields reads a mapping in the order of known, whatever order the file has.
func (r *reader) fields(v value, known ...field) {
	var names []string
	for _, f := range known {
		names = append(names, f.name)
	}
	found := map[string]value{}
	r.entries(v, func(name, content value) {
		if found[name.Value] = content; !slices.Contains(names, name.Value) {
			r.failf(name, "unknown field; the fields here are %s", strings.Join(names, ", "))
		}
	})
	for _, f := range known {
		if content, ok := found[f.name]; ok {
			f.read(content)
		}
	}
}

// section returns a field that holds more fields.
func (r *reader) section(name string, known ...field) field {
	return field{name, func(v value) { r.fields(v, known...) }}
}

// flawless reports whether read found no mistake.
func (r *reader) flawless(read func()) bool {
	before := len(r.mistakes)
	read()
	return len(r.mistakes) == before
}

func (r *reader) list(v value) []value {
	if v.Kind != yaml.SequenceNode {
		if !v.isNull() {
			r.failf(v, "must be a list")
		}
		return nil
	}
	var items []value
	for _, n := range v.Content {
		items = append(items, v.child(n, ""))
	}
	return items
}

// texts returns the items of a list that are text, and that text.
func (r *reader) texts(v value) (items []value, texts []string) {
	for _, item := range r.list(v) {
		if s, ok := scalar(r, item, text); ok {
			items, texts = append(items, item), append(texts, s)
		}
	}
	return items, texts
}

func scalar[T any](r *reader, v value, parse func(string) (T, error)) (result T, ok bool) {
	switch {
	case v.Kind != yaml.ScalarNode:
		r.failf(v, "must be a single value")
		return result, false
	case v.isNull() || v.Value == "":
		r.failf(v, "has no value")
		return result, false
	}
	written := v.Value
	if v.Style == 0 { // YAML drops only ordinary spaces around an unquoted value
		written = strings.TrimFunc(written, isPasted)
	}
	result, err := parse(written)
	return result, r.check(v, err)
}

// into returns a field that stores a single value.
func into[T any](r *reader, name string, parse func(string) (T, error), to *T) field {
	return field{name, func(v value) { *to, _ = scalar(r, v, parse) }}
}

// setting returns a field that sets one value of the service's configuration.
func setting[T any](r *reader, name string, parse func(string) (T, error), set func(*config, T)) field {
	return field{name, func(v value) {
		if parsed, ok := scalar(r, v, parse); ok {
			r.check(v, r.attempt(func(c *config) { set(c, parsed) }))
		}
	}}
}

func text(s string) (string, error) { return s, nil }

func boolean(s string) (bool, error) {
	b, err := strconv.ParseBool(s)
	if err != nil {
		return false, errors.New("must be true or false")
	}
	return b, nil
}

// count and period refuse zero, which the service would take for "the default".

func count(s string) (int, error) {
	n, err := strconv.Atoi(strings.ReplaceAll(s, "_", ""))
	if err != nil || n < 1 {
		return 0, errors.New("must be a whole number, 1 or more")
	}
	return n, nil
}

func period(s string) (time.Duration, error) {
	d, err := when.Duration(s)
	if err == nil && d == 0 {
		err = errors.New("must be more than 0; leave it out for the default")
	}
	return d, err
}
