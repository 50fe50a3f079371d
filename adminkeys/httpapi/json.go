package httpapi

import (
	"encoding/json"
	"errors"
	"reflect"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"
	"time"
	"unicode/utf8"

	"github.com/keyward/keyward/internal/wire"
)

var (
	timeType = reflect.TypeFor[time.Time]()
	rawType  = reflect.TypeFor[json.RawMessage]()
)

// decodeJSON reads an object into a pointer, and returns the names of its
// fields that are null. It refuses what encoding/json would let by: duplicate
// names, and unless lenient, bad UTF-8 and names that are unknown or in another
// letter case. Its errors say where the fault is, and never quote a value.
func decodeJSON(data []byte, into any, lenient bool) (nulls []string, err error) {
	if err := wire.CheckDepth(data); err != nil {
		return nil, invalid("", "%v", err)
	}
	if !lenient && !utf8.Valid(data) {
		return nil, invalid("", "the body is not UTF-8")
	}
	decodeErr := json.Unmarshal(data, into) // which checks all of the syntax before anything else
	if syntax, ok := errors.AsType[*json.SyntaxError](decodeErr); ok {
		return nil, invalid("", "the body is not valid JSON: the fault is at byte %d of %d", syntax.Offset, len(data))
	}
	c := checker{tokens: tokens{data}, lenient: lenient}
	if err := c.value(reflect.TypeOf(into), false); err != nil {
		return nil, err
	}
	if decodeErr != nil {
		return nil, invalid("", "a field of the body has the wrong type")
	}
	return c.nulls, nil
}

// A checker walks valid JSON beside the type that is to hold it.
type checker struct {
	tokens  tokens
	lenient bool
	path    []step
	nulls   []string
}

// A step leads into an object by a name, or into an array by an index.
type step struct {
	name  string
	index int // -1 in an object
}

func (c *checker) value(t reflect.Type, nullable bool) error {
	token := c.tokens.next()
	for t.Kind() == reflect.Pointer {
		t = t.Elem()
	}
	if token[0] == 'n' && nullable {
		if len(c.path) == 1 {
			c.nulls = append(c.nulls, c.path[0].name)
		}
		return nil
	}
	if want, ok := fits(token, t); !ok {
		return c.fault("must be " + want)
	}
	switch token[0] {
	case '{':
		return c.object(t)
	case '[':
		return c.array(t)
	}
	return nil
}

// fits reports whether a token can start a value of a type, and says what can.
func fits(token token, t reflect.Type) (want string, ok bool) {
	isString := token[0] == '"'
	switch kind := t.Kind(); {
	case t == rawType:
		return "", true
	case t == timeType:
		return wantTime, isString && new(time.Time).UnmarshalText([]byte(token.text())) == nil
	case kind == reflect.String:
		return "a string", isString
	case kind == reflect.Bool:
		return wantBool, token[0] == 't' || token[0] == 'f'
	case kind == reflect.Int || kind == reflect.Int64:
		_, err := strconv.ParseInt(string(token), 10, t.Bits())
		return wantInt, err == nil
	case kind == reflect.Slice:
		return "an array", token[0] == '['
	default:
		return "a JSON object", token[0] == '{'
	}
}

const (
	wantTime = "an RFC 3339 time, such as 2030-01-31T12:00:00Z"
	wantBool = "true or false"
	wantInt  = "a whole number that fits in 64 bits"
)

func (c *checker) object(t reflect.Type) error {
	seen := map[string]bool{}
	for c.tokens.more() {
		name := c.tokens.next().text()
		c.path = append(c.path, step{name, -1})
		if seen[name] {
			return c.fault("is given twice")
		}
		seen[name] = true
		member, err := c.member(t, name)
		if err != nil {
			return err
		}
		if err := c.value(member, t.Kind() == reflect.Struct); err != nil {
			return err
		}
		c.path = c.path[:len(c.path)-1]
	}
	c.tokens.next()
	return nil
}

// member returns the type of an object's member.
func (c *checker) member(t reflect.Type, name string) (reflect.Type, error) {
	if t.Kind() == reflect.Map {
		return t.Elem(), nil
	}
	fields := jsonFields(t)
	if i := slices.IndexFunc(fields, func(f jsonField) bool { return f.name == name }); i >= 0 {
		return fields[i].typ, nil
	}
	if t == rawType || c.lenient {
		return rawType, nil
	}
	if len(fields) == 0 {
		return nil, c.fault("is not a known field; this route takes none")
	}
	names := make([]string, len(fields))
	for i, f := range fields {
		names[i] = f.name
	}
	return nil, c.fault("is not a known field; those here are " + strings.Join(names, ", "))
}

func (c *checker) array(t reflect.Type) error {
	if t != rawType {
		t = t.Elem()
	}
	last := len(c.path)
	for c.path = append(c.path, step{}); c.tokens.more(); c.path[last].index++ {
		if err := c.value(t, false); err != nil {
			return err
		}
	}
	c.path = c.path[:last]
	c.tokens.next()
	return nil
}

func (c *checker) fault(cause string) error {
	if len(c.path) == 0 {
		return invalid("", "the body %s", cause)
	}
	var field strings.Builder
	for _, s := range c.path {
		if s.index >= 0 {
			field.WriteString("[" + strconv.Itoa(s.index) + "]")
		} else {
			field.WriteString("." + quotable(s.name))
		}
	}
	return invalid(strings.TrimPrefix(field.String(), "."), "%s", cause)
}

// fieldLike matches names such as expires_days, expiresDays and sha256, but
// not the long runs of letters and digits that keys are made of.
var fieldLike = regexp.MustCompile(`^[$_]?[A-Za-z]{1,20}([_.-][A-Za-z]{1,12}){0,4}[0-9]{0,3}$`)

// quotable returns a name that the client chose, unless it could be a misplaced secret.
func quotable(name string) string {
	if len(name) < 32 && fieldLike.MatchString(name) {
		return name
	}
	return "(name withheld)"
}

// A jsonField is a field of a struct as encoding/json sees it.
type jsonField struct {
	name     string
	typ      reflect.Type
	optional bool
}

var fieldsByType sync.Map

// jsonFields returns the tagged fields of a struct, those of embedded ones
// included. Any other type has none.
func jsonFields(t reflect.Type) []jsonField {
	if t.Kind() != reflect.Struct {
		return nil
	}
	if known, ok := fieldsByType.Load(t); ok {
		return known.([]jsonField)
	}
	var fields []jsonField
	for _, f := range reflect.VisibleFields(t) {
		if name, options, _ := strings.Cut(f.Tag.Get("json"), ","); name != "" && name != "-" {
			fields = append(fields, jsonField{name, f.Type, strings.Contains(options, "omit")})
		}
	}
	fieldsByType.Store(t, fields)
	return fields
}
