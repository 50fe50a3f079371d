package main

import (
	"encoding/json"
	"net/http"
	"sync"

	"github.com/keyward/keyward/adminkeys/httpauth"
)

const (
	reportsKept    = 100
	maxReportBytes = 4 << 10
)

// reports is the application: each tenant's latest reports, kept in memory.
// Its handlers check no key, since the middleware has done that.
type reports struct {
	mu       sync.Mutex
	byTenant map[string][]report
}

type report struct {
	Title  string `json:"title"`
	Author string `json:"author"`
}

type reportList struct {
	Reader  string   `json:"reader"`
	Reports []report `json:"reports"`
}

func (app *reports) list(w http.ResponseWriter, r *http.Request) {
	caller := httpauth.Caller(r.Context())
	app.mu.Lock()
	list := reportList{caller.Name(), append([]report{}, app.byTenant[caller.TenantID()]...)}
	app.mu.Unlock()
	w.Header().Set("Content-Type", "application/json")
	_ = json.NewEncoder(w).Encode(list)
}

func (app *reports) add(w http.ResponseWriter, r *http.Request) {
	r.Body = http.MaxBytesReader(w, r.Body, maxReportBytes)
	caller, title := httpauth.Caller(r.Context()), r.PostFormValue("title")
	if title == "" {
		http.Error(w, "a report needs a title, of at most 4 KiB", http.StatusBadRequest)
		return
	}
	app.mu.Lock()
	defer app.mu.Unlock()
	kept := app.byTenant[caller.TenantID()]
	kept = append(kept, report{title, caller.Name()})
	app.byTenant[caller.TenantID()] = kept[max(0, len(kept)-reportsKept):]
	w.WriteHeader(http.StatusCreated)
}
