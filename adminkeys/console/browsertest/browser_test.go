package browsertest

import (
	"context"
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/chromedp/chromedp"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/adminkeystest"
	"github.com/keyward/keyward/adminkeys/console"
)

const stepTimeout = 45 * time.Second

var config = adminkeys.Config{Permissions: []string{"reports:read", "reports:write"}}

func findChromium(t *testing.T) string {
	for _, name := range []string{"chromium", "chromium-browser", "google-chrome"} {
		if path, err := exec.LookPath(name); err == nil {
			return path
		}
	}
	if os.Getenv("CI") == "true" {
		t.Fatal("chromium is not on PATH")
	}
	t.Skip("chromium is not on PATH")
	return ""
}

// A browser is Chromium on one site. Any script error, policy
// violation or failed request that the test does not expect fails it.
type browser struct {
	t    *testing.T
	ctx  context.Context
	base string
	// clicks counts those that click has made.
	clicks int
}

// open starts a browser on a console of its own.
func open(t *testing.T, kw *adminkeystest.Fixture, tolerated ...int) *browser {
	t.Helper()
	mux := http.NewServeMux()
	mux.Handle("/ops/", http.StripPrefix("/ops", console.New(kw.Service, nil)))
	server := httptest.NewServer(mux)
	t.Cleanup(server.Close)
	return launch(t, server.URL+"/ops", tolerated...)
}

// launch starts a browser. tolerated are the statuses of the refusals that the test provokes.
func launch(t *testing.T, base string, tolerated ...int) *browser {
	t.Helper()
	opts := append(chromedp.DefaultExecAllocatorOptions[:], chromedp.ExecPath(findChromium(t)), chromedp.DisableGPU, chromedp.WindowSize(1280, 900),
		chromedp.Flag("disable-quic", true), chromedp.Flag("disable-component-update", true), chromedp.WSURLReadTimeout(time.Minute))
	if os.Geteuid() == 0 {
		opts = append(opts, chromedp.NoSandbox)
	}

	allocator, stop := chromedp.NewExecAllocator(context.Background(), opts...)
	ctx, cancel := chromedp.NewContext(allocator)
	messages := chromedp.Console(ctx)
	var watching sync.WaitGroup
	watching.Go(func() {
		for m, err := range messages {
			if err != nil {
				return
			}
			expected := m.Type == "debug" || m.Type == "info"
			for _, status := range tolerated {
				expected = expected || strings.Contains(m.Text, fmt.Sprint("responded with a status of ", status))
			}
			if !expected {
				t.Errorf("the browser's console says: %s: %s", m.Type, m.Text)
			}
		}
	})
	t.Cleanup(func() { cancel(); stop(); watching.Wait() })
	if err := chromedp.Do(ctx); err != nil {
		t.Fatal(err)
	}
	return &browser{t: t, ctx: ctx, base: base}
}

func eval[T any](b *browser, format string, args ...any) T {
	b.t.Helper()
	ctx, cancel := context.WithTimeout(b.ctx, stepTimeout)
	defer cancel()
	script := fmt.Sprintf(format, args...)
	result, err := chromedp.Run(ctx, chromedp.Evaluate[T](script))
	if err != nil {
		b.t.Fatalf("%s: %v", script, err)
	}
	return result
}

func (b *browser) do(steps ...chromedp.Action[chromedp.Void]) {
	b.t.Helper()
	ctx, cancel := context.WithTimeout(b.ctx, stepTimeout)
	defer cancel()
	if err := chromedp.Do(ctx, steps...); err != nil {
		b.t.Fatalf("%v, on the page: %s", err, b.text())
	}
}

// until waits for a condition, through the page loads that interrupt it.
func (b *browser) until(condition string) {
	b.t.Helper()
	ctx, cancel := context.WithTimeout(b.ctx, stepTimeout)
	defer cancel()
	for ctx.Err() == nil {
		if met, _ := chromedp.Run(ctx, chromedp.Evaluate[bool]("Boolean("+condition+")")); met {
			return
		}
		time.Sleep(15 * time.Millisecond)
	}
	b.t.Fatalf("never %s, on the page: %s", condition, b.text())
}

func (b *browser) visit(path string) *browser {
	b.t.Helper()
	b.do(chromedp.Navigate(b.base + path))
	return b
}

// leading does something that leads to a new page or a dialog, and waits for that.
func (b *browser) leading(act func()) *browser {
	b.t.Helper()
	eval[bool](b, `window.before = document.querySelector("dialog") ?? true; true`)
	act()
	b.until(`window.before ? (document.querySelector("dialog[open]") ?? before) !== before : document.readyState === "complete"`)
	return b
}

// click follows each of the links or buttons with these words, with the mouse.
func (b *browser) click(labels ...string) *browser {
	b.t.Helper()
	for _, label := range labels {
		at := eval[[2]float64](b, `(() => {
			const within = document.querySelector("dialog[open]") ?? document.querySelector("main");
			const find = (root) => [...root.querySelectorAll("a, button")].find((e) => (e.ariaLabel ?? e.textContent.trim()) === %[1]q);
			const target = find(within) ?? find(document);
			if (!target) throw new Error("no such control in: " + document.body.innerText);
			target.scrollIntoView({block: "center"});
			const box = target.getBoundingClientRect();
			return [box.x + box.width / 2, box.y + box.height / 2];
		})()`, label)
		b.clicks++
		b.leading(func() { b.do(chromedp.MouseClickXY(at[0], at[1])) })
	}
	return b
}

// fill sets fields, given as their labels and values.
func (b *browser) fill(pairs ...string) *browser {
	b.t.Helper()
	for i := 0; i < len(pairs); i += 2 {
		eval[string](b, `[...document.querySelectorAll("label")].find((l) => l.textContent.trim() === %q).control.value = %q`, pairs[i], pairs[i+1])
	}
	return b
}

func (b *browser) tick(value string) *browser {
	b.t.Helper()
	eval[bool](b, `document.querySelector('[type=checkbox][value=%q]').click(); true`, value)
	return b
}

func (b *browser) text() string { return eval[string](b, `document.body.innerText`) }

func (b *browser) sees(phrases ...string) *browser {
	b.t.Helper()
	text := b.text()
	for _, phrase := range phrases {
		if !strings.Contains(text, phrase) {
			b.t.Fatalf("the page lacks %q:\n%s", phrase, text)
		}
	}
	return b
}

func (b *browser) lacks(phrases ...string) *browser {
	b.t.Helper()
	text := b.text()
	for _, phrase := range phrases {
		if strings.Contains(text, phrase) {
			b.t.Errorf("the page has %q:\n%s", phrase, text)
		}
	}
	return b
}

func (b *browser) secret() adminkeys.Secret {
	b.t.Helper()
	return adminkeys.Secret(eval[string](b, `document.getElementById("secret").textContent`))
}

// signIn uses the keyboard alone: the field has the focus, and Enter submits.
func (b *browser) signIn(key adminkeys.Secret) *browser {
	b.t.Helper()
	b.visit("/").until(`document.activeElement.id === "key"`)
	b.fill("Admin key", key.Reveal())
	return b.leading(func() { b.do(chromedp.KeyEvent("\r")) }).sees("Needs attention")
}

// must returns a result, and ends the test binary on an error in set-up.
func must[T any](result T, err error) T {
	if err != nil {
		panic(err)
	}
	return result
}
