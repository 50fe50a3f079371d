package txn

import (
	"context"
	"fmt"
	"time"

	"github.com/keyward/keyward/adminkeys/internal/feed"
	"github.com/keyward/keyward/adminkeys/internal/keyhash"
)

// FormatVersion is the format of the records that this release understands. A
// node rewrites a record whole, so it would ignore and then drop a field from a
// later release. A release that adds a field which must not be ignored therefore
// calls [Txn.RequireFormat] when the field is first used.
const FormatVersion = Format2

// Format2 is needed by plans, confined keys, single sign-on and the other fields that format 1 lacks.
const Format2 = 2

// Settings is what all the nodes of a store must agree on.
type Settings struct {
	reading feed.Reading
	// OldestFormat is the lowest FormatVersion that may still use the store.
	OldestFormat int `json:"oldest_format,omitempty"`
	// PepperID is the pepper that was last made current, and PepperIDs are all that ever were.
	PepperID  string   `json:"pepper_id,omitempty"`
	PepperIDs []string `json:"pepper_ids,omitempty"`
	keyhash.Formats
	// MaxStaleness is the largest that any node has been started with.
	MaxStaleness time.Duration `json:"max_staleness"`
	// HostAdminRoles are the host's roles that were last declared as admin roles.
	HostAdminRoles []string `json:"host_admin_roles,omitempty"`
	// KeepsCustomers notes that the store was found to keep the fields of customers.
	KeepsCustomers bool `json:"keeps_customers,omitempty"`
	// ChallengeKey signs login challenges, to show that Keyward made one and when.
	// It gives no access by itself.
	ChallengeKey string `json:"challenge_key"`
}

var settingsNote = Note[Settings]("settings", "shared")

// Settings reads the settings. It fails if the store's format is too new for this release.
func (t *Txn) Settings() (*Settings, error) {
	shared, _, err := settingsNote.Get(t)
	if shared.OldestFormat > FormatVersion {
		err = fmt.Errorf("the store holds records of format %d, newer than the format %d that this release knows: upgrade Keyward",
			shared.OldestFormat, FormatVersion)
	}
	shared.reading = t.runner.opts.Feed.Reading(t.Began, feed.SettingsSubject)
	return &shared, err
}

// SaveSettings stores the settings, and drops every node's copy. The transaction must hold [ManageLock].
func (t *Txn) SaveSettings(shared *Settings) error {
	t.Invalidate(feed.SettingsSubject)
	return settingsNote.Put(t, *shared, time.Time{})
}

// RequireFormat stops every node that knows only older formats than this one. The
// transaction must hold [ManageLock], and must not save settings that it read before the call.
func (t *Txn) RequireFormat(format int) error {
	shared, err := t.Settings()
	if err != nil || shared.OldestFormat >= format {
		return err
	}
	shared.OldestFormat = format
	t.Invalidate(feed.AllSubjects) // so that an older node reads the settings before it answers again
	return t.SaveSettings(shared)
}

// CachedSettings returns this node's copy of the settings, or nil if that can
// no longer be trusted. The caller must not change it.
func (r *Runner) CachedSettings() *Settings {
	if cached := r.settings.Load(); cached != nil && r.opts.Feed.Trusts(cached.reading, r.opts.Feed.Uptime()) {
		return cached
	}
	return nil
}

// Settings is [Runner.CachedSettings], but reads the store when it must.
func (r *Runner) Settings(ctx context.Context) (*Settings, error) {
	if cached := r.CachedSettings(); cached != nil {
		return cached, nil
	}
	var shared *Settings
	err := r.View(ctx, func(t *Txn) (err error) {
		shared, err = t.Settings()
		return err
	})
	if err == nil {
		r.settings.Store(shared)
	}
	return shared, err
}
