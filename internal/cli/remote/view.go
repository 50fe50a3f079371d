package remote

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/urfave/cli/v3"

	"github.com/keyward/keyward/internal/cli/ui"
)

// A view is how an answer is shown without -json. The zero view is a table of every field.
type view struct {
	// needs is a field without which the answer is some other server's "OK".
	needs string
	print func(*cli.Command, record) error
	// flags returns the flags that print reads.
	flags func() []cli.Flag
	// alwaysJSON is for an answer that is a document.
	alwaysJSON bool
	// failure returns an error for an answer that means "no".
	failure func(record) error
}

func showAnswer(cmd *cli.Command, answer json.RawMessage, v view) (err error) {
	r := slices.DeleteFunc(flatten(nil, "", answer), func(f field) bool { return f.name == "warnings" })
	switch {
	case v.needs != "" && r.get(v.needs) == "":
		return errNotKeyward
	case cmd.Bool("json") || v.alwaysJSON:
		err = ui.JSON(cmd, answer)
	case v.print != nil:
		err = v.print(cmd, r)
	default:
		err = printFields(cmd, r)
	}
	for _, warning := range warningsIn(answer) {
		ui.Notef(cmd, "warning: %s", warning)
	}
	if err == nil && v.failure != nil {
		return v.failure(r)
	}
	return err
}

func warningsIn(answer json.RawMessage) []string {
	var found struct {
		Warnings    []string `json:"warnings"`
		KeysOverMax int      `json:"keys_over_max"`
	}
	_ = json.Unmarshal(answer, &found) // most answers have neither
	if found.KeysOverMax > 0 {
		return append(found.Warnings, fmt.Sprintf("%s will outlive the new limit: a key keeps its expiry until it is rotated",
			ui.Count(found.KeysOverMax, "working key")))
	}
	return found.Warnings
}

// only shows some of the fields.
func only(names string) view {
	return view{needs: strings.Fields(names)[0], print: func(cmd *cli.Command, r record) error {
		var some record
		for name := range strings.FieldsSeq(names) {
			some = append(some, field{name: name, text: r.get(name)})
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
		for item := range strings.FieldsFuncSeq(r.get(name), func(c rune) bool { return c == ',' }) {
			if err := ui.Resultf(cmd, "%s", item); err != nil {
				return err
			}
		}
		return nil
	}}
}
