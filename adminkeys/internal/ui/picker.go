package ui

import (
	"slices"
	"strings"

	"github.com/keyward/keyward/adminkeys/internal/collect"
	"github.com/keyward/keyward/adminkeys/internal/gate"
)

// Everything is the pattern that matches every permission.
const Everything = "*"

// A Picker is a permissions field, laid out by subject.
type Picker struct {
	All *Option // the pattern "*", where it is offered
	// Host is the application's permissions, and Own is Keyward's.
	Host, Own []PermissionGroup
	OwnOpen   bool
	// Idle holds the permissions of both kinds that would have no effect.
	Idle     []PermissionGroup
	IdleOpen bool
	// Patterns is every value that has no box: wildcards, bundles, and
	// permissions that are no longer declared.
	Patterns string
}

// A PermissionGroup holds the permissions of one subject.
type PermissionGroup struct {
	Field, Subject string
	Options        []Option
}

// Picker lays out a permissions field.
func (f *Field) Picker() Picker {
	var p Picker
	choices := f.Choices()
	p.Patterns = strings.Join(collect.Map(choices[len(f.Options):], func(o Option) string { return o.Value }), " ")
	for _, o := range choices[:len(f.Options)] {
		if o.Value == Everything {
			p.All = &o
			continue
		}
		groups, subject := &p.Host, SubjectOf(o.Value)
		if o.Idle {
			groups, p.IdleOpen = &p.Idle, p.IdleOpen || o.Selected
		} else if OwnSubject(subject) {
			groups, p.OwnOpen = &p.Own, p.OwnOpen || o.Selected
		}
		if n := len(*groups); n == 0 || (*groups)[n-1].Subject != subject {
			*groups = append(*groups, PermissionGroup{Field: f.Name, Subject: subject})
		}
		last := &(*groups)[len(*groups)-1]
		last.Options = append(last.Options, o)
	}
	p.OwnOpen = p.OwnOpen || len(p.Host) == 0
	return p
}

// SubjectOf returns the part of a permission before its first colon.
func SubjectOf(permission string) string {
	subject, _, _ := strings.Cut(permission, ":")
	return subject
}

// OwnSubject tells Keyward's permissions from the host's, only to list the host's first.
func OwnSubject(subject string) bool {
	return subject == "api" || subject == "debug" || subject == "integration" ||
		slices.ContainsFunc(gate.All, func(op *gate.Operation) bool { return SubjectOf(op.Permission) == subject })
}
