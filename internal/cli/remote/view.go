package remote

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/urfave/cli/v3"

	"github.com/keyward/keyward/internal/cli/ui"
)

// A record is a JSON object as text, in the server's order. The names of
// nested objects' fields have dots.
type record []field

type field struct{ name, text string }

func (r record) get(name string) string {
	if i := slices.IndexFunc(r, func(f field) bool { return f.name == name }); i >= 0 {
		return r[i].text
	}
	return ""
}

// flatten appends valid JSON to a record.
func flatten(r record, name string, value json.RawMessage) record {
	if !isObject(value) {
		return append(r, field{name, cellText(name, value)})
	}
	members := json.NewDecoder(bytes.NewReader(value))
	_, _ = members.Token() // the brace
	for members.More() {
		member, _ := members.Token()
		var inner json.RawMessage
		if members.Decode(&inner) != nil {
			break
		}
		r = flatten(r, strings.TrimPrefix(fmt.Sprint(name, ".", member), "."), inner)
	}
	return r
}

func cellText(name string, value json.RawMessage) string {
	var text string
	var texts []string
	switch {
	case json.Unmarshal(value, &text) == nil: // null too
		if t, err := time.Parse(time.RFC3339, text); err == nil && strings.HasSuffix(name, "_at") {
			return t.Format(time.RFC3339) // without the fraction
		}
		return text
	case json.Unmarshal(value, &texts) == nil:
		return strings.Join(texts, ",")
	default:
		return string(value)
	}
}

func showList(cmd *cli.Command, records []json.RawMessage, columns []string) error {
	if cmd.Bool("json") {
		return ui.JSON(cmd, records)
	}
	rows := [][]string{strings.Fields(strings.ToUpper(strings.Join(columns, " ")))}
	for _, raw := range records {
		r, row := flatten(nil, "", raw), make([]string, len(columns))
		for i, column := range columns {
			row[i] = r.get(column)
		}
		rows = append(rows, row)
	}
	return ui.Table(cmd.Root().Writer, rows)
}

// A view is how an answer is shown without -json. The zero view is a table of every field.
type view struct {
	// needs is a field without which the answer is some other server's "OK".
	needs string
	print func(*cli.Command, record) error
	// failure returns an error for an answer that means "no".
	failure func(record) error
}

func showAnswer(cmd *cli.Command, answer json.RawMessage, v view) (err error) {
	if answer == nil {
		ui.Notef(cmd, "Deleted %s.", cmd.Args().First())
		return nil
	}
	r := flatten(nil, "", answer)
	switch {
	case v.needs != "" && r.get(v.needs) == "":
		return errNotKeyward
	case cmd.Bool("json"):
		err = ui.JSON(cmd, answer)
	case v.print != nil:
		err = v.print(cmd, r)
	default:
		err = printFields(cmd, r)
	}
	var warned struct{ Warnings []string }
	_ = json.Unmarshal(answer, &warned) // most answers have none
	for _, warning := range warned.Warnings {
		ui.Notef(cmd, "warning: %s", warning)
	}
	if err == nil && v.failure != nil {
		return v.failure(r)
	}
	return err
}

func printFields(cmd *cli.Command, r record) error {
	var rows [][]string
	for _, f := range r {
		rows = append(rows, []string{f.name, f.text})
	}
	return ui.Table(cmd.Root().Writer, rows)
}

// only shows some of the fields.
func only(names string) view {
	return view{needs: strings.Fields(names)[0], print: func(cmd *cli.Command, r record) error {
		var some record
		for name := range strings.FieldsSeq(names) {
			some = append(some, field{name, r.get(name)})
		}
		return printFields(cmd, some)
	}}
}

// issued shows a new secret alone on standard output, and says on standard
// error which record it belongs to.
func issued(noun string) view {
	return view{needs: "id", print: func(cmd *cli.Command, r record) error {
		secret := cmp.Or(r.get("api_key"), r.get("token"))
		if secret == "" { // an invite that was mailed, or redeemed for a device
			return printFields(cmd, r)
		}
		about := noun + " " + r.get("id")
		if id := r.get("key_id"); id != "" {
			about += ", key " + id
		}
		if at := r.get("expires_at"); at != "" {
			about += ", expires " + at
		}
		ui.Notef(cmd, "%s. Keep the secret: it is not shown again.", about)
		return ui.Resultf(cmd, "%s", secret)
	}}
}

func printLink(cmd *cli.Command, r record) error {
	ui.Notef(cmd, "The link works once, until %s.", r.get("expires_at"))
	return ui.Resultf(cmd, "%s", r.get("url"))
}

// failsUnless shows every field, and fails the command unless one of them has a value.
func failsUnless(name, want, problem string) view {
	return view{failure: func(r record) error {
		if r.get(name) != want {
			return errors.New(problem)
		}
		return nil
	}}
}

// lines shows a list of names, one to a line.
func lines(name string) view {
	return view{print: func(cmd *cli.Command, r record) error {
		for item := range strings.SplitSeq(r.get(name), ",") {
			if err := ui.Resultf(cmd, "%s", item); err != nil {
				return err
			}
		}
		return nil
	}}
}
