package main

import (
	"bytes"
	"embed"
	"errors"
	"html/template"
	"log"
	"net/http"
	"net/mail"
	"strings"
)

//go:embed pages.html
var files embed.FS

//go:embed logo.svg
var logo []byte

var pages = template.Must(template.ParseFS(files, "pages.html"))

func render(w http.ResponseWriter, status int, page string, data any) error {
	var html bytes.Buffer
	if err := pages.ExecuteTemplate(&html, page, data); err != nil {
		return err
	}
	w.Header().Set("Content-Type", "text/html; charset=utf-8")
	w.Header().Set("Cache-Control", "no-store")
	w.WriteHeader(status)
	_, _ = html.WriteTo(w)
	return nil
}

type pageFunc func(http.ResponseWriter, *http.Request) error

func (serve pageFunc) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	err := serve(w, r)
	if m, ok := errors.AsType[mistake](err); ok {
		err = render(w, http.StatusBadRequest, "mistake", m)
	}
	if err != nil {
		log.Printf("%s: %v", r.Pattern, err)
		http.Error(w, "Something went wrong on our side.", http.StatusInternalServerError)
	}
}

func (a *app) site() http.Handler {
	mux := http.NewServeMux()
	mux.Handle("GET /login", pageFunc(func(w http.ResponseWriter, _ *http.Request) error { return render(w, http.StatusOK, "login", nil) }))
	mux.Handle("POST /login", pageFunc(a.login))
	mux.Handle("POST /signup", pageFunc(a.signUp))
	mux.Handle("GET /{$}", a.private(a.showAccount))
	mux.Handle("GET /invoice", a.private(a.showInvoice))
	mux.Handle("POST /logout", a.action(func(r *http.Request, _ account) error { return a.accounts.endSession(r) }))
	mux.Handle("POST /projects", a.action(func(r *http.Request, acct account) error {
		return a.accounts.addProject(r.Context(), acct.ID, strings.TrimSpace(r.PostFormValue("name")))
	}))
	// A real product would do this when its payment provider confirms the subscription.
	mux.Handle("POST /upgrade", a.action(func(r *http.Request, acct account) error { return a.keys.setPlan(r.Context(), acct, "pro") }))
	mux.Handle("POST /delete", a.action(func(r *http.Request, acct account) error {
		// Keys go first, so that a failure leaves an account that can try again.
		if err := a.keys.erase(r.Context(), acct); err != nil {
			return err
		}
		return a.accounts.delete(r.Context(), acct.ID)
	}))
	mux.HandleFunc("GET /logo.svg", func(w http.ResponseWriter, _ *http.Request) {
		w.Header().Set("Content-Type", "image/svg+xml")
		_, _ = w.Write(logo)
	})
	return http.NewCrossOriginProtection().Handler(mux)
}

// private serves a page to whoever is signed in, and sends others to the login.
func (a *app) private(serve func(http.ResponseWriter, *http.Request, account) error) pageFunc {
	return func(w http.ResponseWriter, r *http.Request) error {
		acct, err := a.accounts.signedIn(r)
		switch {
		case err != nil:
			return err
		case acct.ID == "":
			http.Redirect(w, r, "/login", http.StatusSeeOther)
			return nil
		}
		return serve(w, r, acct)
	}
}

// action makes a change for whoever is signed in, and goes back to their account.
func (a *app) action(change func(*http.Request, account) error) pageFunc {
	return a.private(func(w http.ResponseWriter, r *http.Request, acct account) error {
		err := change(r, acct)
		if err == nil {
			http.Redirect(w, r, "/", http.StatusSeeOther)
		}
		return err
	})
}

func (a *app) signUp(w http.ResponseWriter, r *http.Request) error {
	address, err := mail.ParseAddress(r.PostFormValue("email"))
	if err != nil {
		return mistake("That is not an email address.")
	}
	ctx := r.Context()
	acct, err := a.accounts.create(ctx, address.Address, r.PostFormValue("password"))
	if err != nil {
		return err
	}
	if err := errors.Join(a.accounts.addProject(ctx, acct.ID, "First project"), a.keys.setPlan(ctx, acct, "free")); err != nil {
		return errors.Join(err, a.accounts.delete(ctx, acct.ID))
	}
	return a.enter(w, r, acct)
}

func (a *app) login(w http.ResponseWriter, r *http.Request) error {
	acct, err := a.accounts.checkPassword(r.Context(), strings.TrimSpace(r.PostFormValue("email")), r.PostFormValue("password"))
	if err != nil {
		return err
	}
	return a.enter(w, r, acct)
}

func (a *app) enter(w http.ResponseWriter, r *http.Request, acct account) error {
	err := a.accounts.startSession(w, r, acct)
	if err == nil {
		http.Redirect(w, r, "/", http.StatusSeeOther)
	}
	return err
}

func (a *app) showAccount(w http.ResponseWriter, r *http.Request, acct account) error {
	plan, planErr := a.keys.plan(r.Context(), acct)
	projects, err := a.accounts.projects(r.Context(), acct.ID)
	if err := errors.Join(planErr, err); err != nil {
		return err
	}
	return render(w, http.StatusOK, "account", struct {
		Email, Plan, Playground string
		Projects                []project
	}{acct.Email, plan, a.playgroundURL, projects})
}

func (a *app) showPlayground(w http.ResponseWriter, _ *http.Request) {
	if err := render(w, http.StatusOK, "playground", a.url); err != nil {
		log.Print(err)
	}
}
