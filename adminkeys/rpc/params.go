package rpc

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"reflect"
	"slices"
	"strings"
	"time"
	"unicode/utf8"

	"github.com/keyward/keyward/internal/wire"
)

// Left to itself encoding/json matches names in any case, lets the last of two
// equal names win and quotes input in its errors. So it decodes only the
// leaves here, and the audit log cannot show one value while another is used.

var errNotObject = errors.New("must be an object")

// checkJSON reports why data is not JSON that Keyward reads.
func checkJSON(data []byte) error {
	if err := wire.CheckDepth(data); err != nil {
		return err
	}
	if !utf8.Valid(data) {
		return errors.New("JSON is not valid UTF-8")
	}
	if syntax, ok := errors.AsType[*json.SyntaxError](json.Unmarshal(data, new(json.RawMessage))); ok {
		return fmt.Errorf("JSON is malformed at byte %d", syntax.Offset)
	}
	return nil
}

// blank is the opener of nothing but white space.
const blank = ' '

// opener returns the byte that tells a JSON value's type.
func opener(value []byte) byte {
	if value = bytes.TrimLeft(value, " \t\r\n"); len(value) == 0 {
		return blank
	}
	return value[0]
}

func isAbsent(value []byte) bool { return opener(value) == blank || opener(value) == 'n' }

func errDuplicate(name string) error { return fmt.Errorf("has the member %s twice", shown(name)) }

// members splits a well-formed JSON object.
func members(object []byte) (map[string]json.RawMessage, error) {
	dec := json.NewDecoder(bytes.NewReader(object))
	if open, _ := dec.Token(); open != json.Delim('{') {
		return nil, errNotObject
	}
	found := map[string]json.RawMessage{}
	for dec.More() {
		token, _ := dec.Token()
		name, _ := token.(string)
		var value json.RawMessage
		if err := dec.Decode(&value); err != nil {
			return nil, errNotObject
		}
		if found[name] != nil {
			return nil, errDuplicate(name)
		}
		found[name] = value
	}
	return found, nil
}

// checkUnique reads the next value, and refuses a repeated name at any depth.
func checkUnique(dec *json.Decoder) error {
	token, err := dec.Token()
	open, nested := token.(json.Delim)
	if !nested {
		return err
	}
	seen := map[string]bool{}
	for dec.More() {
		if open == '{' {
			token, _ := dec.Token()
			name, _ := token.(string)
			if seen[name] {
				return errDuplicate(name)
			}
			seen[name] = true
		}
		if err := checkUnique(dec); err != nil {
			return err
		}
	}
	_, err = dec.Token()
	return err
}

// decodeParams fills a struct from a method's params. A field with the tag
// rpc:"required" must be given, one with the tag also:"a,b" has those names
// too, and a null param is an absent one.
func decodeParams[P any](data []byte) (params P, err error) {
	if opener(data) == blank {
		data = []byte("{}")
	}
	if err := checkJSON(data); err != nil {
		return params, invalidParam("params", err.Error())
	}
	// Clients that pass params by position send an empty list for none.
	if isAbsent(data) || opener(data) == '[' && opener(data[bytes.IndexByte(data, '[')+1:]) == ']' {
		data = []byte("{}")
	}
	dec := json.NewDecoder(bytes.NewReader(data))
	dec.UseNumber()
	if err := checkUnique(dec); err != nil {
		return params, invalidParam("params", err.Error())
	}
	err = decodeStruct(data, reflect.ValueOf(&params).Elem(), "params")
	return params, err
}

func decodeStruct(data []byte, into reflect.Value, path string) error {
	given, err := members(data)
	if err != nil {
		return invalidParam(path, err.Error())
	}
	maps.DeleteFunc(given, func(_ string, value json.RawMessage) bool { return isAbsent(value) })

	var known []string
	fields := slices.DeleteFunc(reflect.VisibleFields(into.Type()), func(f reflect.StructField) bool { return paramName(f) == "" })
	for _, field := range fields {
		known = append(known, paramName(field))
	}
	var missing error
	for i, field := range fields {
		name := known[i]
		fieldPath := strings.TrimPrefix(path+"."+name, "params.")
		for alias := range strings.SplitSeq(field.Tag.Get("also"), ",") {
			if alias == "" || given[alias] == nil || slices.Contains(known, alias) {
				continue
			}
			if given[name] != nil && !bytes.Equal(given[name], given[alias]) {
				return errDiffers(name, alias)
			}
			given[name] = given[alias]
			delete(given, alias)
		}
		if value, ok := given[name]; ok {
			if err := decodeValue(value, into.FieldByIndex(field.Index), fieldPath); err != nil {
				return err
			}
			delete(given, name)
		} else if field.Tag.Get("rpc") == "required" && missing == nil {
			missing = invalidParam(fieldPath, "is required")
		}
	}
	if len(given) > 0 {
		unknown := slices.Min(slices.Collect(maps.Keys(given)))
		return invalidParam(path, fmt.Sprintf("%s is unknown; expected any of %s", shown(unknown), strings.Join(known, ", ")))
	}
	return missing
}

// paramName returns "" for a field that is no param.
func paramName(field reflect.StructField) string {
	name, _, _ := strings.Cut(field.Tag.Get("json"), ",")
	return strings.TrimPrefix(name, "-")
}

func errDiffers(name, alias string) error {
	return invalidParam(alias, "is another name for "+name+", and they differ")
}

func isObject(t reflect.Type) bool {
	return t.Kind() == reflect.Struct && t != reflect.TypeFor[time.Time]()
}

func decodeValue(data []byte, into reflect.Value, path string) error {
	switch t := into.Type(); {
	case isObject(t):
		return decodeStruct(data, into, path)
	case t.Kind() == reflect.Pointer && isObject(t.Elem()):
		into.Set(reflect.New(t.Elem()))
		return decodeStruct(data, into.Elem(), path)
	case t.Kind() == reflect.Slice && isObject(t.Elem()):
		var items []json.RawMessage
		if json.Unmarshal(data, &items) != nil {
			return invalidParam(path, "must be "+describe(t))
		}
		into.Set(reflect.MakeSlice(t, len(items), len(items)))
		for i, item := range items {
			if err := decodeStruct(item, into.Index(i), path); err != nil {
				return err
			}
		}
	case json.Unmarshal(data, into.Addr().Interface()) != nil:
		return invalidParam(path, "must be "+describe(t))
	}
	return nil
}

// describe says what JSON a Go type takes.
func describe(t reflect.Type) string {
	switch t.Kind() {
	case reflect.Pointer:
		return describe(t.Elem())
	case reflect.String:
		return "a string"
	case reflect.Bool:
		return "true or false"
	case reflect.Int, reflect.Int64:
		return "a whole number"
	case reflect.Slice:
		return "a list, each item " + describe(t.Elem())
	case reflect.Map:
		return "an object, each value " + describe(t.Elem())
	}
	if isObject(t) {
		return "an object"
	}
	return "an RFC 3339 time"
}
