package main

import (
	"context"
	"errors"
	"log"
	"net/http"
	"time"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/httpauth"
	"github.com/keyward/keyward/adminkeys/portal"
	"github.com/keyward/keyward/ratelimit"
	"github.com/keyward/keyward/store/sqlite"
)

// This file is all that Quill asks of Keyward. One credit is one word.
const (
	permissionWrite  = "text:write"
	permissionUpload = "samples:upload"

	freeWords, proWords = 1_000, 100_000
	wordsEstimate       = 50
)

var config = adminkeys.Config{
	KeyPrefix:   "quill",
	Permissions: []string{permissionWrite, permissionUpload},
	Audit:       adminkeys.AuditConfig{Pseudonymous: true}, // so that the log holds nothing to erase
	Plans: map[string]adminkeys.Plan{
		"free": {
			Permissions: []string{permissionWrite},
			RateLimits:  ratelimit.Tier{{Limit: 60, Period: time.Minute}},
			Allowance:   &adminkeys.PlanAllowance{Amount: freeWords},
			MaxKeys:     2,
		},
		"pro": {
			Permissions: []string{permissionWrite, permissionUpload},
			RateLimits:  ratelimit.Tier{{Limit: 3000, Period: time.Minute}},
			Allowance:   &adminkeys.PlanAllowance{Amount: proWords, Overage: true},
			MaxKeys:     20,
		},
	},
}

// host is Quill's own code, as the audit log names it.
var host = adminkeys.Host("quill")

type keyward struct {
	db   *sqlite.Store
	svc  *adminkeys.Service
	auth *httpauth.Auth
}

func openKeyward(ctx context.Context, path string) (*keyward, error) {
	db, err := sqlite.Open(ctx, path)
	if err != nil {
		return nil, err
	}
	svc, err := adminkeys.New(ctx, db, config)
	if err != nil {
		return nil, errors.Join(err, db.Close())
	}
	return &keyward{db, svc, httpauth.New(svc, nil)}, nil
}

func (k *keyward) close(ctx context.Context) error {
	return errors.Join(k.svc.Close(ctx), k.db.Close())
}

// setPlan makes the customer if they are new. It is safe to repeat.
func (k *keyward) setPlan(ctx context.Context, acct account, plan string) error {
	_, err := k.svc.Users.Ensure(ctx, host, acct.ID, adminkeys.UserUpdate{Email: &acct.Email, Plan: &plan})
	return err
}

func (k *keyward) plan(ctx context.Context, acct account) (string, error) {
	customer, err := k.svc.CallerFor(ctx, adminkeys.HostLogin{ExternalID: acct.ID})
	return customer.Plan(), err
}

// accountOf returns the id of the account whose key made an API request.
func accountOf(r *http.Request) string { return httpauth.Caller(r.Context()).ExternalID() }

// free admits any working key, and spends no credits.
func (k *keyward) free(next http.HandlerFunc) http.Handler {
	return k.auth.Enforce(adminkeys.Policy{AnyResource: true, Charge: adminkeys.ChargeRate})(next)
}

// uploading admits a key that may upload to the route's project.
func (k *keyward) uploading(next http.HandlerFunc) http.Handler {
	return k.auth.Enforce(adminkeys.Policy{All: []string{permissionUpload}, Resource: "project:{project}", Charge: adminkeys.ChargeRate})(next)
}

// writing spends an estimate up front, and then charges the words that were really sent.
func (k *keyward) writing(serve func(http.ResponseWriter, *http.Request) (words int64)) http.Handler {
	policy := adminkeys.Policy{All: []string{permissionWrite}, Resource: "project:{project}", Credits: wordsEstimate}
	return k.auth.Enforce(policy)(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if err := k.auth.Charge(r, serve(w, r)); err != nil {
			log.Printf("the estimate stands, as the real cost was not recorded: %v", err)
		}
	}))
}

func (a *app) portal() http.Handler {
	return portal.New(a.keys.svc, &portal.Options{
		Name: "Quill", Logo: logo, Color: "#0f766e",
		SignInURL: "/login", BackURL: "/", UpgradeURL: "/#plan", ExampleURL: "/v1/me",
		Customer: func(r *http.Request) (adminkeys.HostLogin, error) {
			acct, err := a.accounts.signedIn(r)
			return adminkeys.HostLogin{ExternalID: acct.ID}, err
		},
		Permissions: []portal.Choice{
			{Value: permissionWrite, Label: "Write text", Description: "Each word costs one credit"},
			{Value: permissionUpload, Label: "Upload samples", Description: "Replace the text that a project imitates"},
		},
		ResourcesLabel: "Projects",
		Resources: func(ctx context.Context, customer adminkeys.Caller) (choices []portal.Choice, _ error) {
			projects, err := a.accounts.projects(ctx, customer.ExternalID())
			for _, p := range projects {
				choices = append(choices, portal.Choice{Value: "project:" + p.ID, Label: p.Name})
			}
			return choices, err
		},
	})
}

// invoice reads an account's row of the billing export for the month that starts at month.
func (k *keyward) invoice(ctx context.Context, acct account, month time.Time) (invoice, error) {
	period := adminkeys.Period{From: month, To: month.AddDate(0, 1, 0)}
	rows, err := k.svc.System.Billing(ctx, host, adminkeys.BillingQuery{ExternalID: acct.ID, Period: period})
	inv := invoice{Email: acct.Email, Month: month}
	for _, row := range rows.Data {
		inv.Plan, inv.Requests, inv.Words = row.Plan, row.Requests, row.Credits
	}
	return inv, err
}

// erase ends an account's keys and blanks its email. Its usage stays on the bill.
func (k *keyward) erase(ctx context.Context, acct account) error {
	found, err := k.svc.Users.List(ctx, host, adminkeys.PrincipalQuery{ExternalID: acct.ID})
	if err != nil || len(found.Data) == 0 {
		return err
	}
	return k.svc.Users.Erase(ctx, host, found.Data[0].ID)
}
