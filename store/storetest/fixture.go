package storetest

import (
	"bytes"
	"encoding/json"
	"fmt"
	"net/netip"
	"reflect"
	"time"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"github.com/keyward/keyward/audit"
)

// Three instants a microsecond apart, whose wall clocks run the other way.
var (
	at     = time.Date(2040, 3, 4, 5, 6, 7, 123456000, time.UTC)
	before = at.Add(-time.Microsecond).In(time.FixedZone("east", 8*3600))
	after  = at.Add(time.Microsecond).In(time.FixedZone("west", -(3*3600 + 1800)))
)

// unstorable is text that some databases refuse and others cut short or repair.
var unstorable = []string{"a\x00", "\x00", "a\xff", "a\xc3"}

// populated returns a record in which no field is zero and no two are alike.
// It works by reflection, so a new field is covered at once, and a field of a
// type that it cannot fill fails the suite.
func populated[R any](s *suite, id string, seed int) R {
	var r R
	n := seed * 1000
	var fill func(reflect.Value)
	fill = func(v reflect.Value) {
		n++
		switch p := v.Addr().Interface().(type) {
		case *time.Time:
			*p = after.Add(time.Duration(n) * time.Second)
		case *netip.Prefix:
			*p = netip.MustParsePrefix([]string{"192.0.2.0/24", "2001:db8::/32"}[n%2])
		case *json.RawMessage:
			*p = fmt.Appendf(nil, `{"z": [9007199254740993, null],  "a":"<é\u00e9\u0000>", "n":%d}`, n)
		case *[]byte:
			*p = []byte{0, 0xff, byte(n)}
		default:
			fillKind(v, n, fill)
		}
		if v.IsZero() {
			s.Fatalf("the fixture for %T leaves a field of type %v zero", r, v.Type())
		}
	}
	fill(reflect.ValueOf(&r).Elem())
	return with(r, "ID", id)
}

func fillKind(v reflect.Value, n int, fill func(reflect.Value)) {
	switch v.Kind() {
	case reflect.String:
		v.SetString(fmt.Sprintf("%d Ünï 鍵🔑 %%_\\'\"<&>?$1\n ", n))
	case reflect.Bool:
		v.SetBool(true)
	case reflect.Int:
		v.SetInt(int64(n))
	case reflect.Int64:
		v.SetInt(1<<53 + 2*int64(n) + 1) // no float64 holds it
	case reflect.Struct:
		for i := range v.NumField() {
			fill(v.Field(i))
		}
	case reflect.Pointer:
		v.Set(reflect.New(v.Type().Elem()))
		fill(v.Elem())
	case reflect.Slice:
		v.Set(reflect.MakeSlice(v.Type(), 2, 2))
		fill(v.Index(1))
		fill(v.Index(0))
	case reflect.Map:
		key, elem := reflect.New(v.Type().Key()).Elem(), reflect.New(v.Type().Elem()).Elem()
		fill(key)
		fill(elem)
		v.Set(reflect.MakeMap(v.Type()))
		v.SetMapIndex(key, elem)
	}
}

// scribble wipes all the memory that x refers to.
func scribble(x any) {
	switch v := reflect.ValueOf(x); v.Kind() {
	case reflect.Struct:
		for i := range v.NumField() {
			if f := v.Field(i); f.CanInterface() {
				scribble(f.Interface())
			}
		}
	case reflect.Pointer:
		if !v.IsNil() {
			scribble(v.Elem().Interface())
			v.Elem().SetZero()
		}
	case reflect.Slice:
		for i := range v.Len() {
			scribble(v.Index(i).Interface())
		}
		v.Clear()
	case reflect.Map:
		for _, elem := range v.Seq2() {
			scribble(elem.Interface())
		}
		v.Clear()
	}
}

// with returns r with a text field set, or a list of text set to the values.
func with[R any](r R, name string, values ...string) R {
	f := reflect.ValueOf(&r).Elem().FieldByName(name)
	if f.Kind() == reflect.String {
		f.SetString(values[0])
		return r
	}
	f.Set(reflect.MakeSlice(f.Type(), len(values), len(values)))
	for i, value := range values {
		f.Index(i).SetString(value)
	}
	return r
}

// only returns a record or filter that is zero but for one field.
func only[R any](name string, values ...string) R { return with(*new(R), name, values...) }

// each returns one record for each value, zero but for the named field.
func each[R any](name string, values ...string) []R {
	records := make([]R, len(values))
	for i, value := range values {
		records[i] = only[R](name, value)
	}
	return records
}

func idOf[R any](r R) string { return reflect.ValueOf(r).FieldByName("ID").String() }

func idsOf[R any](records []R) []string {
	ids := make([]string, len(records))
	for i, r := range records {
		ids[i] = idOf(r)
	}
	return ids
}

var equality = cmp.Options{
	cmpopts.EquateEmpty(),
	cmpopts.EquateComparable(netip.Prefix{}),
	cmp.FilterPath(outsideEvent, cmp.FilterValues(
		func(a, b json.RawMessage) bool { return json.Valid(a) && json.Valid(b) },
		cmp.Comparer(func(a, b json.RawMessage) bool { return reflect.DeepEqual(decode(a), decode(b)) }),
	)),
}

func outsideEvent(path cmp.Path) bool { return path.Index(-2).Type() != reflect.TypeFor[audit.Event]() }

func decode(valid json.RawMessage) (v any) {
	d := json.NewDecoder(bytes.NewReader(valid))
	d.UseNumber()
	_ = d.Decode(&v)
	return v
}
