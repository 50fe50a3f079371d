package main

import (
	"database/sql"
	"encoding/json"
	"errors"
	"io"
	"log"
	"net/http"
	"strconv"
	"strings"
)

const (
	maxSentences   = 200
	maxSampleBytes = 100 << 10
)

func (a *app) api() http.Handler {
	mux := http.NewServeMux()
	mux.Handle("GET /v1/me", a.keys.free(a.describeCustomer))
	mux.Handle("POST /v1/projects/{project}/write", a.keys.writing(a.writeText))
	mux.Handle("PUT /v1/projects/{project}/sample", a.keys.uploading(a.uploadSample))
	return mux
}

// allowOrigin lets pages of one other origin call the API. A preflight carries
// no key, so it is answered here, before anything asks for one.
func allowOrigin(origin string, next http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Access-Control-Allow-Origin", origin)
		if r.Method != http.MethodOptions {
			next.ServeHTTP(w, r)
			return
		}
		w.Header().Set("Access-Control-Allow-Methods", "GET, POST, PUT")
		w.Header().Set("Access-Control-Allow-Headers", "Authorization")
		w.WriteHeader(http.StatusNoContent)
	})
}

func (a *app) describeCustomer(w http.ResponseWriter, r *http.Request) {
	w.Header().Set("Content-Type", "application/json")
	_ = json.NewEncoder(w).Encode(struct {
		Account string `json:"account"`
	}{accountOf(r)})
}

// refuse answers in the shape of Keyward's own refusals, so that clients read one kind of error.
func refuse(w http.ResponseWriter, status int, detail string) {
	w.Header().Set("Content-Type", "application/problem+json")
	w.WriteHeader(status)
	_ = json.NewEncoder(w).Encode(struct {
		Status int    `json:"status"`
		Detail string `json:"detail"`
	}{status, detail})
}

func refuseProject(w http.ResponseWriter, err error) {
	if errors.Is(err, sql.ErrNoRows) {
		refuse(w, http.StatusNotFound, "you have no such project")
		return
	}
	log.Printf("reading or changing a project: %v", err)
	refuse(w, http.StatusInternalServerError, "something went wrong on our side")
}

// writeText streams new sentences, and returns the number of words that it sent.
func (a *app) writeText(w http.ResponseWriter, r *http.Request) (words int64) {
	sentences, err := strconv.Atoi(r.URL.Query().Get("sentences"))
	if err != nil || sentences < 1 || sentences > maxSentences {
		refuse(w, http.StatusBadRequest, "sentences must be a number from 1 to 200")
		return 0
	}
	sample, err := a.accounts.sample(r.Context(), accountOf(r), r.PathValue("project"))
	if err != nil {
		refuseProject(w, err)
		return 0
	}
	w.Header().Set("Content-Type", "text/plain; charset=utf-8")
	w.Header().Set("X-Content-Type-Options", "nosniff")
	stream := http.NewResponseController(w)
	for word := range write(sample, sentences) {
		if _, err := io.WriteString(w, word+" "); err != nil || stream.Flush() != nil {
			break // the client has gone, and pays for what was sent
		}
		words++
	}
	return words
}

func (a *app) uploadSample(w http.ResponseWriter, r *http.Request) {
	sample, err := io.ReadAll(http.MaxBytesReader(w, r.Body, maxSampleBytes))
	if err != nil || strings.TrimSpace(string(sample)) == "" {
		refuse(w, http.StatusBadRequest, "the body must be some text, of at most 100 KiB")
		return
	}
	if err := a.accounts.setSample(r.Context(), accountOf(r), r.PathValue("project"), string(sample)); err != nil {
		refuseProject(w, err)
		return
	}
	w.WriteHeader(http.StatusNoContent)
}
