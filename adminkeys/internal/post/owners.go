package post

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"
	"time"

	"github.com/keyward/keyward/adminkeys/internal/collect"
	"github.com/keyward/keyward/adminkeys/internal/notice"
	"github.com/keyward/keyward/adminkeys/internal/txn"
	"github.com/keyward/keyward/audit"
	"github.com/keyward/keyward/store"
)

const (
	// maxDeferral is how long one mailbox that says "try later" may hold up the mail of others.
	maxDeferral = 15 * time.Minute
	// staleAfter is the age past which a notice is no longer mailed, as after a long outage.
	staleAfter = 3 * 24 * time.Hour
	// noticesPerDay is how many notices of one kind a tenant may cause in one mailbox in a UTC day.
	// Whoever can make keys can cause any number, and an admin can give a user any address.
	noticesPerDay = 10
)

// A wording says what happened and what to do. key names the key, if the notice is about one.
type wording func(key string, d notice.Details) (subject, text string)

func date(t time.Time) string { return t.UTC().Format("2 January 2006 at 15:04 UTC") }

var wordings = map[string]wording{
	notice.KeyExpiring: func(key string, d notice.Details) (string, string) {
		return "Your API key expires soon", fmt.Sprintf("Your API key %s stops working on %s.\n\n"+
			"Replace it before then, and put the new key wherever the old one is used.", key, date(d.ExpiresAt))
	},
	notice.GraceInUse: func(key string, d notice.Details) (string, string) {
		return "An API key that you replaced is still in use", fmt.Sprintf("Your API key %s was replaced, but something still used it on %s.\n\n"+
			"Give that program the new key. The old one stops working on %s.", key, date(d.LastSeenAt), date(d.ExpiresAt))
	},
	notice.NewNetwork: func(key string, d notice.Details) (string, string) {
		return "Your API key was used from a new network", fmt.Sprintf("Your API key %s was used from the network %s, for the first time in a while.\n\n"+
			"If that was you, there is nothing to do. If not, revoke the key and create another.", key, d.Network)
	},
	notice.LowCredits: func(key string, _ notice.Details) (string, string) {
		return "Your API key is running out of credits", fmt.Sprintf("Your API key %s has a tenth of its credits left, or less.\n\n"+
			"Its requests are refused once they run out. Ask for more if you need them.", key)
	},
	"key.leaked": func(key string, _ notice.Details) (string, string) {
		return "Your API key was leaked, and has been revoked", fmt.Sprintf("Someone who had your API key %s reported it as leaked, so it no longer works.\n\n"+
			"Create a new key, and find out where the old one was exposed.", key)
	},
	notice.Lockout: func(key string, _ notice.Details) (string, string) {
		return "Wrong secrets were tried for your API key", fmt.Sprintf("Your API key %s was tried many times with a wrong secret, and is locked for a while where that came from.\n\n"+
			"If one of your programs is being refused, check that it has the whole key.", key)
	},
	notice.AllowanceLow: func(_ string, d notice.Details) (string, string) {
		return "You have used most of your API allowance", fmt.Sprintf("You have used %d of the %d credits in your allowance. It starts again on %s.\n\n"+
			"If you need more before then, top it up or change your plan.", d.Used, d.Amount, date(d.PeriodEnd))
	},
	notice.AllowanceSpent: func(_ string, d notice.Details) (string, string) {
		return "You have used all of your API allowance", fmt.Sprintf("You have used all %d credits in your allowance. It starts again on %s.\n\n"+
			"Until then, requests are refused unless you have extra credits or your plan bills for more. To go on, top it up or change your plan.", d.Amount, date(d.PeriodEnd))
	},
}

// OwnerActions returns the actions of the notices that [Owners] mails.
func OwnerActions() []string { return slices.Sorted(maps.Keys(wordings)) }

// Owners is an [audit.Sink] that mails each notice to the person whom it is about.
type Owners struct {
	opts Options
	// portal is where owners manage their keys, or "".
	portal string
	// lastSent holds back the notices that traffic can repeat without end.
	lastSent collect.Cache[string, time.Time]
	// sentToday counts towards noticesPerDay.
	sentToday collect.Cache[string, int]
}

// NewOwners returns the sink. publicURL may be empty.
func NewOwners(opts Options, publicURL string) *Owners {
	s := &Owners{opts: opts, lastSent: collect.NewCache[string, time.Time](10_000), sentToday: collect.NewCache[string, int](10_000)}
	if publicURL != "" {
		s.portal = publicURL + "/portal/"
	}
	return s
}

// Write mails the events in order, and says at which one it stopped.
func (s *Owners) Write(ctx context.Context, events []audit.Event) error {
	for _, e := range events {
		err := s.tell(ctx, e)
		turnedDown, ok := errors.AsType[*audit.DeliveryError](err)
		if ok && (turnedDown.Refused || s.opts.Runner.Now().Sub(e.CreatedAt) > maxDeferral) {
			s.opts.Logger.WarnContext(ctx, "keyward: a notice could not be mailed to its owner", "event", e.ID, "error", err)
		} else if err != nil {
			return &audit.DeliveryError{EventID: e.ID, Err: err}
		}
	}
	return nil
}

func (s *Owners) tell(ctx context.Context, e audit.Event) error {
	word, now := wordings[e.Action], s.opts.Runner.Now()
	repeats, topic := e.Action == notice.NewNetwork || e.Action == notice.Lockout, e.Action+" "+e.ResourceID
	last, _ := s.lastSent.GetIfPresent(topic)
	// A report of a leak that failed has the same action as one that revoked the key.
	if word == nil || e.Outcome == audit.Failure || now.Sub(e.CreatedAt) > staleAfter || repeats && now.Sub(last) < 24*time.Hour {
		return nil
	}
	owner, key, err := s.subjectOf(ctx, e)
	if errors.Is(err, store.ErrNotFound) || err == nil && (owner.Email == "" || !owner.Active) {
		return nil
	} else if err != nil {
		return err
	}
	tally := strings.Join([]string{now.UTC().Format(time.DateOnly), e.Action, owner.TenantID, mailbox(owner.Email)}, " ")
	sent, _ := s.sentToday.GetIfPresent(tally)
	if sent >= noticesPerDay {
		return nil
	}
	var details notice.Details
	_ = json.Unmarshal(e.Details, &details) // some notices have none
	name := fmt.Sprintf("%q", key.Name)
	if key.Prefix != "" {
		name += " (" + key.Prefix + "...)"
	}
	subject, text := word(name, details)
	if sent == noticesPerDay-1 {
		text += "\n\nYou will get no more mail of this kind today, so check your other keys too."
	}
	if s.portal != "" && !owner.Admin {
		text += "\n\nYour keys and usage: " + s.portal + "\n\n" +
			"That link does not sign you in. If you have no way to sign in, ask whoever gave you access to the API for a sign-in link."
	}
	if err := s.opts.Mailer.SendMail(ctx, audit.Mail{To: owner.Email, Subject: subject, Text: text + "\n"}); err != nil {
		return err
	}
	s.sentToday.Set(tally, sent+1)
	if repeats {
		s.lastSent.Set(topic, now)
	}
	return nil
}

// subjectOf reads the records, since an event may name people and keys by id alone.
func (s *Owners) subjectOf(ctx context.Context, e audit.Event) (owner store.Principal, key store.Key, err error) {
	err = s.opts.Runner.View(ctx, func(t *txn.Txn) (err error) {
		ownerID := e.TargetID
		if e.ResourceType == "key" {
			if key, err = t.Tx.Keys().Get(t.Ctx, e.ResourceID); err != nil {
				return err
			}
			ownerID = key.PrincipalID
		}
		owner, err = t.Tx.Principals().Get(t.Ctx, ownerID)
		return err
	})
	return owner, key, err
}
