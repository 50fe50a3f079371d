package remote

import (
	"encoding/json"
	"errors"
	"net/http"
	"os"
	"strconv"
	"strings"
	"time"

	"github.com/urfave/cli/v3"

	"github.com/keyward/keyward/internal/cli/lookup"
	"github.com/keyward/keyward/internal/cli/when"
)

// An option is a flag that fills one field of a request. A flag that is not
// given sends nothing, so every default is the server's.
type option struct {
	flag  string
	field string // "?name" is a parameter of the query, whatever the method
	kind  kind
	usage string
}

// A kind is how a flag is written, and what it becomes in JSON.
type kind struct {
	form     form
	required bool
	parse    func(texts []string) (any, error)
	aliases  []string
	// refers is the kind of record that the value names, if it names one.
	refers *lookup.Kind
	// refersByType makes that depend on -resource-type.
	refersByType bool
}

// also gives a flag other spellings.
func (k kind) also(aliases ...string) kind {
	k.aliases = aliases
	return k
}

// ref is the kind of a flag that names a record.
func ref(to *lookup.Kind) kind { return kind{parse: text.parse, refers: to} }

func (o option) refersTo(cmd *cli.Command) *lookup.Kind {
	if o.kind.refersByType {
		return lookup.Resource(cmd.String("resource-type"), cmd.String(o.flag))
	}
	return o.kind.refers
}

// place returns the name of the option's field, and whether it goes in the query or in the body.
func (o option) place(method string) (name string, inQuery bool) {
	name, inQuery = strings.CutPrefix(o.field, "?")
	return name, inQuery || method == http.MethodGet
}

type form int

const (
	valued   form = iota // -name value
	repeated             // -name value -name value
	switched             // -name, or -name=false
)

func (o option) required() option {
	o.kind.required = true
	return o
}

func (o option) newFlag() cli.Flag {
	usage := o.usage
	if o.kind.refers != nil {
		usage += ", by " + o.kind.refers.Names()
	}
	if o.kind.required {
		usage += " (required)"
	}
	switch o.kind.form {
	case switched:
		return &cli.BoolFlag{Name: o.flag, Usage: usage}
	case repeated:
		return &cli.StringSliceFlag{Name: o.flag, Usage: usage, Required: o.kind.required}
	default:
		return &cli.StringFlag{Name: o.flag, Aliases: o.aliases(), Usage: usage, Required: o.kind.required, OnlyOnce: true}
	}
}

// aliases lets a flag such as -principal be spelled as its field is, -principal-id.
func (o option) aliases() []string {
	if spelled := strings.ReplaceAll(strings.TrimPrefix(o.field, "?"), "_", "-"); spelled != o.flag && strings.HasSuffix(spelled, "-id") {
		return append([]string{spelled}, o.kind.aliases...)
	}
	return o.kind.aliases
}

// value returns what a flag that was given stands for.
func (o option) value(cmd *cli.Command) (any, error) {
	switch o.kind.form {
	case switched:
		return o.kind.parse([]string{strconv.FormatBool(cmd.Bool(o.flag))})
	case repeated:
		return o.kind.parse(cmd.StringSlice(o.flag))
	default:
		return o.kind.parse([]string{cmd.String(o.flag)})
	}
}

func one[T any](f form, parse func(string) (T, error)) kind {
	return kind{form: f, parse: func(texts []string) (any, error) { return parse(texts[0]) }}
}

var (
	// text refuses "", which is usually a shell variable that was never set,
	// and which the server would take for "the default".
	text = one(valued, func(s string) (string, error) {
		if s == "" {
			return "", errors.New("is empty")
		}
		return s, nil
	})
	textOrEmpty = one(valued, func(s string) (string, error) { return s, nil })

	tenantRef   = ref(lookup.Tenant)
	resourceRef = kind{parse: text.parse, refersByType: true}

	number = one(valued, func(s string) (int64, error) {
		n, err := strconv.ParseInt(s, 10, 64)
		if err != nil {
			return 0, errors.New("must be a whole number")
		}
		return n, nil
	})

	toggle = one(switched, strconv.ParseBool)

	// null is a switch that takes a setting away.
	null = one(switched, func(s string) (json.RawMessage, error) {
		if s != "true" {
			return nil, errors.New("cannot be false; leave it out")
		}
		return json.RawMessage("null"), nil
	})

	seconds  = one(valued, parseSeconds)
	lifetime = one(valued, func(s string) (int64, error) {
		n, err := parseSeconds(s)
		if err == nil && n == 0 {
			err = errors.New("must be more than 0")
		}
		return n, err
	})

	future = one(valued, func(s string) (string, error) {
		t, err := when.Future(s, time.Now())
		return t.Format(time.RFC3339), err
	})
	past = one(valued, func(s string) (string, error) {
		t, err := when.Past(s, time.Now())
		return t.Format(time.RFC3339), err
	})

	object  = one(valued, parseObject)
	credits = one(valued, func(s string) (json.RawMessage, error) {
		if balance, err := strconv.ParseInt(s, 10, 64); err == nil {
			return json.Marshal(map[string]int64{"balance": balance})
		}
		return parseObject(s)
	})

	// list takes commas or repeats, and "" for the empty list.
	list = kind{form: repeated, parse: func(texts []string) (any, error) {
		items := strings.FieldsFunc(strings.Join(texts, ","), func(r rune) bool { return r == ',' || r == ' ' })
		return append([]string{}, items...), nil
	}}

	// verbatim takes repeats, and keeps each as it was typed.
	verbatim = kind{form: repeated, parse: func(texts []string) (any, error) { return texts, nil }}

	labels = pairs(func(value string) (string, error) { return value, nil })

	namedLimits = pairs(func(value string) (int64, error) {
		n, err := strconv.ParseInt(value, 10, 64)
		if err != nil {
			return 0, errors.New("must be NAME=NUMBER")
		}
		return n, nil
	})

	// windows takes repeats of COUNT/DURATION, and "" for none.
	windows = kind{form: repeated, parse: func(texts []string) (any, error) {
		all := []map[string]int64{}
		for _, s := range texts {
			if s == "" {
				continue
			}
			count, period, _ := strings.Cut(s, "/")
			limit, badLimit := strconv.ParseInt(count, 10, 64)
			length, badLength := parseSeconds(period)
			if badLimit != nil || badLength != nil {
				return nil, errors.New("must be a count and a length of time, such as 100/1m")
			}
			all = append(all, map[string]int64{"limit": limit, "window_seconds": length})
		}
		return all, nil
	}}
)

// pairs is the kind of NAME=VALUE, repeated; "" alone is no pairs at all.
func pairs[T any](parse func(value string) (T, error)) kind {
	return kind{form: repeated, parse: func(texts []string) (_ any, err error) {
		all := map[string]T{}
		for _, s := range texts {
			name, value, found := strings.Cut(s, "=")
			if s == "" {
				continue
			} else if !found {
				return nil, errors.New("must be NAME=VALUE")
			}
			if all[name], err = parse(value); err != nil {
				return nil, err
			}
		}
		return all, nil
	}}
}

func parseSeconds(s string) (int64, error) {
	d, err := when.Duration(s)
	if err == nil && d%time.Second != 0 {
		err = errors.New("must be whole seconds")
	}
	return int64(d / time.Second), err
}

// parseObject reads a JSON object, or the file that @path names.
func parseObject(s string) (data json.RawMessage, err error) {
	data = json.RawMessage(s)
	if path, isFile := strings.CutPrefix(s, "@"); isFile {
		if data, err = os.ReadFile(path); err != nil {
			return nil, err
		}
	}
	if !isObject(data) {
		return nil, errors.New("must be a JSON object, or @FILE for one in a file")
	}
	return data, nil
}
