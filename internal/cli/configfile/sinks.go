package configfile

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/audit"
	"github.com/keyward/keyward/audit/mail"
	"github.com/keyward/keyward/audit/webhook"
)

// allNotices stands for [adminkeys.Notices] in a list of actions.
const allNotices = "notices"

var (
	actionPattern = regexp.MustCompile(`^(\*|[\w-]+(\.[\w-]+)*\.([\w-]+|\*))$`)
	// Capitals alone, so that a secret written in a variable's place is not repeated in an error.
	variableName = regexp.MustCompile(`^[A-Z_][A-Z0-9_]*$`)
)

// A destination is the fields of one type of sink. Once they are read,
// complete says whether any is missing, and open makes the sink.
type destination struct {
	fields   []field
	complete func() error
	open     func() (audit.Sink, error)
}

func (r *reader) sink(name, content value) {
	// The stand-in lets the name be checked even if the sink cannot be made.
	sink := adminkeys.SinkConfig{Name: name.Value, Sink: audit.NewJSONLSink(io.Discard)}
	named := r.check(name, config{Audit: adminkeys.AuditConfig{Sinks: []adminkeys.SinkConfig{sink}}}.Validate())

	to, ok := r.destination(name, content)
	if !ok {
		return
	}
	sound := r.flawless(func() {
		r.fields(content, slices.Concat([]field{{"type", func(value) {}}}, to.fields, []field{
			{"actions", func(v value) { sink.Actions = r.actions(v) }},
			into(r, "from_start", boolean, &sink.FromStart),
		})...)
	})
	if !named || !sound || !r.check(name, to.complete()) || r.host == nil {
		return
	}
	var err error
	if sink.Sink, err = to.open(); r.check(name, err) {
		r.Service.Audit.Sinks = append(r.Service.Audit.Sinks, sink)
	}
}

// destination finds a sink's type, which decides what its other fields are.
func (r *reader) destination(name, content value) (destination, bool) {
	at, kind := name, ""
	new(reader).entries(content, func(field, v value) { // its mistakes are noted when it is read again
		if field.Value == "type" {
			at, kind = v, v.Value
		}
	})
	switch kind {
	case "webhook":
		return r.webhook(), true
	case "mail":
		return r.mail(), true
	case "jsonl":
		return r.jsonl(), true
	case "log":
		return destination{
			complete: func() error { return nil },
			open:     func() (audit.Sink, error) { return audit.NewSlogSink(r.host.Logger), nil },
		}, true
	}
	r.failf(at, "the type must be webhook, mail, jsonl or log")
	return destination{}, false
}

func (r *reader) actions(v value) (actions []string) {
	var items []value
	if r.flawless(func() { items, _ = r.texts(v) }) && len(items) == 0 {
		r.failf(v, "is empty; leave it out to send every action")
	}
	for _, item := range items {
		switch {
		case item.Value == allNotices:
			actions = append(actions, adminkeys.Notices()...)
		case actionPattern.MatchString(item.Value):
			actions = append(actions, item.Value)
		default:
			r.failf(item, `must be an action such as key.revoke, a subject such as key.*, "*" or %s`, allNotices)
		}
	}
	return actions
}

// fromEnvironment reads the variable that a field names. Without a host the
// name stands in for the value, which is then never used.
func (r *reader) fromEnvironment(name string) (string, error) {
	if !variableName.MatchString(name) {
		return "", errors.New("must be the name of an environment variable, in capitals")
	}
	if r.host == nil {
		return name, nil
	}
	// A variable that was filled from a file often keeps the file's line end.
	// Spaces stay, since a password can have them.
	secret := strings.Trim(r.host.Getenv(name), "\r\n\uFEFF")
	if secret == "" {
		return "", fmt.Errorf("$%s is not set", name)
	}
	return secret, nil
}

func (r *reader) webhook() destination {
	var url, secretURL, secret string
	var opts webhook.Options
	return destination{
		fields: []field{
			into(r, "url", text, &url),
			into(r, "url_env", r.fromEnvironment, &secretURL),
			into(r, "secret_env", r.fromEnvironment, &secret),
			into(r, "timeout", period, &opts.Timeout),
		},
		complete: func() error {
			if (url == "") == (secretURL == "") {
				return errors.New("needs either url or url_env")
			}
			return required("secret_env", secret)
		},
		open: func() (audit.Sink, error) {
			return webhook.New(strings.TrimSpace(cmp.Or(url, secretURL)), strings.TrimSpace(secret), &opts)
		},
	}
}

func (r *reader) mail() destination {
	var smtp smtpSettings
	var to []string
	return destination{
		fields: append(smtp.fields(r),
			field{"to", func(v value) { _, to = r.texts(v) }},
			into(r, "digest_above", count, &smtp.opts.DigestAbove),
		),
		complete: func() error { return cmp.Or(smtp.complete(), required("to", len(to))) },
		open: func() (audit.Sink, error) {
			smtp.opts.Logger = r.host.Logger
			return mail.New(smtp.server, smtp.from, to, &smtp.opts)
		},
	}
}

func (r *reader) jsonl() destination {
	var path string
	return destination{
		fields:   []field{into(r, "path", text, &path)},
		complete: func() error { return required("path", path) },
		open: func() (audit.Sink, error) {
			if !filepath.IsAbs(path) {
				path = filepath.Join(filepath.Dir(r.path), path)
			}
			if dir, err := os.Stat(filepath.Dir(path)); err != nil || !dir.IsDir() {
				return nil, fmt.Errorf("there is no directory %s", filepath.Dir(path))
			}
			if info, err := os.Stat(path); err == nil && !info.Mode().IsRegular() {
				return nil, fmt.Errorf("%s is not a regular file", path)
			}
			return audit.NewJSONLSink(appender(path)), nil
		},
	}
}

// An appender is the path of a file that it opens for each write, so that a
// log rotator can move the file away without telling anyone.
type appender string

// Write returns once the data is on disk, since the sink's cursor then moves past it.
func (path appender) Write(data []byte) (int, error) {
	f, err := os.OpenFile(string(path), os.O_WRONLY|os.O_APPEND|os.O_CREATE, 0o600)
	if err != nil {
		return 0, err
	}
	n, err := f.Write(data)
	return n, errors.Join(err, f.Sync(), f.Close())
}
