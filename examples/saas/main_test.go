package main

import (
	"bufio"
	"bytes"
	"context"
	"fmt"
	"io"
	"net/http"
	"net/http/cookiejar"
	"net/url"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"sync"
	"testing"
)

// start runs Quill on a folder, and returns its URL and a way to stop it early.
func start(t *testing.T, dir string) (base string, stop func()) {
	ctx, cancel := context.WithCancel(t.Context())
	out, in := io.Pipe()
	var running sync.WaitGroup
	running.Go(func() {
		defer in.Close()
		if err := run(ctx, settings{"127.0.0.1:0", "127.0.0.1:0", dir}, in); err != nil {
			t.Error(err)
		}
	})
	stop = func() { cancel(); running.Wait() }
	t.Cleanup(stop)
	line, err := bufio.NewReader(out).ReadString('\n')
	if err != nil {
		t.Fatal("it did not start")
	}
	return strings.TrimSpace(strings.TrimPrefix(line, "Quill is at")), stop
}

type customer struct {
	t      *testing.T
	base   string
	client *http.Client
}

func signUp(t *testing.T, base, email string) *customer {
	jar, _ := cookiejar.New(nil)
	c := &customer{t, base, &http.Client{Jar: jar}}
	c.send(200, "", "POST /signup", url.Values{"email": {email}, "password": {"correct horse"}}.Encode(), "You are on the free plan")
	return c
}

// send makes a request, with a key unless that is empty, and checks the answer.
func (c *customer) send(status int, key, request, body string, phrases ...string) string {
	c.t.Helper()
	method, path, _ := strings.Cut(request, " ")
	r, _ := http.NewRequestWithContext(c.t.Context(), method, c.base+path, strings.NewReader(body))
	r.Header.Set("Content-Type", "application/x-www-form-urlencoded")
	if key != "" {
		r.Header.Set("Authorization", "Bearer "+key)
	}
	response, err := c.client.Do(r)
	if err != nil {
		c.t.Fatal(err)
	}
	defer response.Body.Close()
	answer, err := io.ReadAll(response.Body)
	if err != nil || response.StatusCode != status {
		c.t.Fatalf("%s: status %d, want %d: %v: %s", request, response.StatusCode, status, err, answer)
	}
	for _, phrase := range phrases {
		if !strings.Contains(string(answer), phrase) {
			c.t.Errorf("%s lacks %q: %s", request, phrase, answer)
		}
	}
	return string(answer)
}

func (c *customer) newKey(settings string) string {
	c.t.Helper()
	return regexp.MustCompile(`quill_live_\w{61}`).FindString(c.send(200, "", "POST /portal/keys/new", "name=Backend&expires=never&"+settings))
}

func TestFromSignUpToDeletion(t *testing.T) {
	dir := t.TempDir()
	base, stop := start(t, dir)
	ada, bo := signUp(t, base, "ada@example.com"), signUp(t, base, "bo@example.com")
	ada.send(200, "", "POST /projects", "name=Shop", "/v1/projects/3")
	const write, forFirst = "POST /v1/projects/1/write?sentences=200", "permissions=text:write&resources=project:1"
	key := ada.newKey(forFirst)

	// A key reaches neither her other project nor his, and a mistake costs nothing.
	ada.send(403, key, "POST /v1/projects/3/write?sentences=1", "")
	ada.send(403, key, "POST /v1/projects/2/write?sentences=1", "")
	bo.send(400, "", "POST /portal/keys/new", "name=Theirs&expires=never&"+forFirst)
	ada.send(400, key, "POST /v1/projects/1/write?sentences=many", "")
	ada.send(200, key, "GET /v1/me", "", "acct_")
	ada.send(200, "", "GET /portal/", "", "<strong>1,000</strong> left")

	// One long answer runs past the allowance, and a second key does not bring it back.
	words := 0
	for words <= freeWords-wordsEstimate {
		words += len(strings.Fields(ada.send(200, key, write, "")))
	}
	ada.send(429, key, write, "", "out_of_credits")
	ada.send(429, ada.newKey(forFirst), write, "")
	ada.send(200, "", "GET /invoice", "", fmt.Sprintf("Words written: %d.", words), "<strong>$0.00")

	ada.send(200, "", "POST /upgrade", "", "You are on the pro plan")
	uploader := ada.newKey("permissions=samples:upload&resources=project:1")
	ada.send(403, key, "PUT /v1/projects/1/sample", "Hello.")
	ada.send(204, uploader, "PUT /v1/projects/1/sample", "Only three words.")
	if text := ada.send(200, key, "POST /v1/projects/1/write?sentences=2", ""); text != "Only three words. Only three words. " {
		t.Errorf("it wrote %q", text)
	}
	ada.send(200, "", "GET /invoice", "", fmt.Sprintf("Words written: %d.", words+6), "<strong>$20.00")
	bo.send(200, "", "GET /invoice", "", "Words written: 0.")

	ada.send(200, "", "POST /delete", "", "Create account")
	ada.send(401, key, "GET /v1/me", "")
	ada.send(200, "", "GET /portal/", "", "Create account")
	stop()
	for _, name := range []string{"quill.db", "keyward.db"} {
		content, err := os.ReadFile(filepath.Join(dir, name))
		if err != nil || bytes.Contains(content, []byte("ada@example.com")) || !bytes.Contains(content, []byte("bo@example.com")) {
			t.Errorf("%s should hold his email and not hers: %v", name, err)
		}
	}
}

func TestWordsBeyondProArePriced(t *testing.T) {
	inv := invoice{Plan: "pro", Words: proWords + 12_500}
	if inv.price(); inv.Total.String() != "$26.25" {
		t.Errorf("total = %v, want $26.25", inv.Total)
	}
}
