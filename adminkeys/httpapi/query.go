package httpapi

import (
	"maps"
	"net/url"
	"reflect"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"
	"unicode/utf8"
)

// A parameter is a field of a query's struct, under its name in the URL.
type parameter struct {
	name     string
	index    []int
	typ      reflect.Type
	required bool
}

// parameterNames holds the fields whose parameter is not their name in snake
// case. Offset has none, since page does its work.
var parameterNames = map[string]string{
	"Number": "page", "Offset": "", "Search": "q", "ActorID": "admin_id", "ActorEmail": "admin_email",
	"IPAddress": "ip_address", "Labels": "label",
}

var wordStart = regexp.MustCompile(`([a-z])([A-Z])`)

// parameters lets the service's own query types declare what a URL can say.
func parameters(t reflect.Type) []parameter {
	var params []parameter
	for _, f := range reflect.VisibleFields(t) {
		name, renamed := parameterNames[f.Name]
		if !renamed {
			name = strings.ToLower(wordStart.ReplaceAllString(f.Name, "${1}_${2}"))
		}
		if name != "" && !f.Anonymous {
			params = append(params, parameter{name, f.Index, f.Type, f.Tag.Get("query") == "required"})
		}
	}
	return params
}

// decodeQuery reads a query string into a pointer. A parameter that is
// unknown, repeated or empty is refused: dropping it would widen a result, or
// turn a dry run into a real one. Only if lenient is one that is unknown, empty
// or zero taken as left out.
func decodeQuery(raw string, params []parameter, into any, lenient bool) error {
	values, err := url.ParseQuery(raw)
	if err != nil {
		return invalid("", "the query string is malformed")
	}
	for _, p := range params {
		texts := values[p.name]
		if lenient {
			texts = slices.DeleteFunc(texts, func(text string) bool { return text == "" || text == "0" && p.typ.Kind() == reflect.Int })
		}
		if err := p.decode(texts, reflect.ValueOf(into).Elem().FieldByIndex(p.index)); err != nil {
			return err
		}
		delete(values, p.name)
	}
	if len(values) == 0 || lenient {
		return nil
	}
	unknown := quotable(slices.Min(slices.Collect(maps.Keys(values))))
	if len(params) == 0 {
		return invalid(unknown, "is not a known parameter; this route takes none")
	}
	names := make([]string, len(params))
	for i, p := range params {
		names[i] = p.name
	}
	return invalid(unknown, "is not a known parameter; those here are %s", strings.Join(names, ", "))
}

func (p parameter) decode(texts []string, field reflect.Value) error {
	switch {
	case len(texts) == 0 && p.required:
		return invalid(p.name, "is required")
	case len(texts) == 0:
		return nil
	case slices.Contains(texts, "") && p.name != "cursor" && p.name != "q":
		return invalid(p.name, "is empty; give it a value or leave it out")
	case !isText(strings.Join(texts, " ")):
		return invalid(p.name, "must be UTF-8 text without NUL")
	}
	if field.Kind() == reflect.Pointer {
		field.Set(reflect.New(field.Type().Elem()))
		field = field.Elem()
	}
	if field.Kind() == reflect.Slice {
		field.Set(reflect.ValueOf(texts))
		return nil
	}
	if len(texts) > 1 {
		return invalid(p.name, "is given twice")
	}
	if want, ok := setFromText(field, texts[0]); !ok {
		return invalid(p.name, "must be %s", want)
	}
	// The service would take these zero values for parameters that were left out.
	if field.IsZero() && (field.CanInt() || field.Type() == timeType) {
		return invalid(p.name, "must not be zero; leave it out instead")
	}
	return nil
}

func setFromText(field reflect.Value, text string) (want string, ok bool) {
	switch {
	case field.Type() == timeType:
		// The + of an offset, unless escaped, arrives as a space.
		t, err := time.Parse(time.RFC3339, strings.ReplaceAll(text, " ", "+"))
		field.Set(reflect.ValueOf(t))
		return wantTime, err == nil
	case field.Kind() == reflect.Bool:
		b, err := strconv.ParseBool(text)
		field.SetBool(b)
		return wantBool, err == nil
	case field.CanInt():
		n, err := strconv.ParseInt(text, 10, field.Type().Bits())
		field.SetInt(n)
		return wantInt, err == nil
	default:
		field.SetString(text)
		return "", true
	}
}

// isText reports whether every store can hold s.
func isText(s string) bool { return utf8.ValidString(s) && !strings.ContainsRune(s, 0) }
