package main

import (
	"context"
	"crypto/rand"
	"crypto/sha256"
	"database/sql"
	"errors"
	"net/http"
	"time"

	"golang.org/x/crypto/bcrypt"
	_ "modernc.org/sqlite" // registers the driver
)

// These are Quill's own tables. They hold no API key, no plan and no usage.
const schema = `
CREATE TABLE IF NOT EXISTS accounts (id TEXT PRIMARY KEY, email TEXT NOT NULL UNIQUE COLLATE NOCASE, password BLOB NOT NULL);
CREATE TABLE IF NOT EXISTS sessions (hash BLOB PRIMARY KEY, account TEXT NOT NULL REFERENCES accounts ON DELETE CASCADE, expires INTEGER NOT NULL);
CREATE TABLE IF NOT EXISTS projects (id INTEGER PRIMARY KEY AUTOINCREMENT, account TEXT NOT NULL REFERENCES accounts ON DELETE CASCADE, name TEXT NOT NULL, sample TEXT NOT NULL);`

const (
	sessionCookie = "quill_session"
	sessionLife   = 7 * 24 * time.Hour
)

// A mistake is an error that the user can correct.
type mistake string

func (m mistake) Error() string { return string(m) }

type accounts struct{ db *sql.DB }

type account struct{ ID, Email string }

type project struct{ ID, Name string }

func openAccounts(ctx context.Context, path string) (*accounts, error) {
	db, err := sql.Open("sqlite", path+"?_pragma=foreign_keys(1)&_pragma=secure_delete(1)")
	if err != nil {
		return nil, err
	}
	db.SetMaxOpenConns(1)
	if _, err := db.ExecContext(ctx, schema); err != nil {
		return nil, errors.Join(err, db.Close())
	}
	return &accounts{db}, nil
}

func (a *accounts) create(ctx context.Context, email, password string) (account, error) {
	if len(password) < 8 || len(password) > 72 {
		return account{}, mistake("A password has 8 to 72 characters.")
	}
	hash, err := bcrypt.GenerateFromPassword([]byte(password), bcrypt.DefaultCost)
	if err != nil {
		return account{}, err
	}
	acct := account{Email: email}
	err = a.db.QueryRowContext(ctx, `INSERT INTO accounts VALUES (?, ?, ?) ON CONFLICT DO NOTHING RETURNING id`, "acct_"+rand.Text(), email, hash).Scan(&acct.ID)
	if errors.Is(err, sql.ErrNoRows) {
		err = mistake("That email already has an account.")
	}
	return acct, err
}

func (a *accounts) checkPassword(ctx context.Context, email, password string) (acct account, _ error) {
	var hash []byte
	err := a.db.QueryRowContext(ctx, `SELECT id, email, password FROM accounts WHERE email = ?`, email).Scan(&acct.ID, &acct.Email, &hash)
	if errors.Is(err, sql.ErrNoRows) || err == nil && bcrypt.CompareHashAndPassword(hash, []byte(password)) != nil {
		return account{}, mistake("The email or the password is wrong.")
	}
	return acct, err
}

func (a *accounts) delete(ctx context.Context, id string) error {
	_, err := a.db.ExecContext(ctx, `DELETE FROM accounts WHERE id = ?`, id)
	return err
}

func (a *accounts) startSession(w http.ResponseWriter, r *http.Request, acct account) error {
	token, expires := rand.Text(), time.Now().Add(sessionLife)
	hash := sha256.Sum256([]byte(token))
	if _, err := a.db.ExecContext(r.Context(), `INSERT INTO sessions VALUES (?, ?, ?)`, hash[:], acct.ID, expires.Unix()); err != nil {
		return err
	}
	http.SetCookie(w, &http.Cookie{Name: sessionCookie, Value: token, Path: "/", Expires: expires, HttpOnly: true, SameSite: http.SameSiteLaxMode, Secure: r.TLS != nil})
	return nil
}

func sessionHash(r *http.Request) []byte {
	cookie, err := r.Cookie(sessionCookie)
	if err != nil {
		return nil
	}
	hash := sha256.Sum256([]byte(cookie.Value))
	return hash[:]
}

// signedIn returns the request's account, or the zero account if there is none.
func (a *accounts) signedIn(r *http.Request) (acct account, _ error) {
	const query = `SELECT id, email FROM accounts JOIN sessions ON account = id WHERE hash = ? AND expires > unixepoch()`
	err := a.db.QueryRowContext(r.Context(), query, sessionHash(r)).Scan(&acct.ID, &acct.Email)
	if errors.Is(err, sql.ErrNoRows) {
		err = nil
	}
	return acct, err
}

func (a *accounts) endSession(r *http.Request) error {
	_, err := a.db.ExecContext(r.Context(), `DELETE FROM sessions WHERE hash = ?`, sessionHash(r))
	return err
}

func (a *accounts) addProject(ctx context.Context, accountID, name string) error {
	if name == "" || len(name) > 60 {
		return mistake("A project's name has 1 to 60 characters.")
	}
	_, err := a.db.ExecContext(ctx, `INSERT INTO projects (account, name, sample) VALUES (?, ?, ?)`, accountID, name, firstSample)
	return err
}

func (a *accounts) projects(ctx context.Context, accountID string) (all []project, _ error) {
	rows, err := a.db.QueryContext(ctx, `SELECT id, name FROM projects WHERE account = ? ORDER BY id`, accountID)
	if err != nil {
		return nil, err
	}
	defer rows.Close()
	for rows.Next() {
		var p project
		if err := rows.Scan(&p.ID, &p.Name); err != nil {
			return nil, err
		}
		all = append(all, p)
	}
	return all, rows.Err()
}

// sample returns the text of a project, or sql.ErrNoRows if the account has no such project.
func (a *accounts) sample(ctx context.Context, accountID, projectID string) (text string, _ error) {
	err := a.db.QueryRowContext(ctx, `SELECT sample FROM projects WHERE account = ? AND id = ?`, accountID, projectID).Scan(&text)
	return text, err
}

// setSample changes the text of a project, or returns sql.ErrNoRows.
func (a *accounts) setSample(ctx context.Context, accountID, projectID, text string) error {
	const query = `UPDATE projects SET sample = ? WHERE account = ? AND id = ? RETURNING id`
	return a.db.QueryRowContext(ctx, query, text, accountID, projectID).Scan(new(string))
}
