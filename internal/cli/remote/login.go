package remote

import (
	"cmp"
	"context"
	"crypto/ed25519"
	"crypto/rand"
	"crypto/subtle"
	"errors"
	"fmt"
	"io"
	"net"
	"net/http"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"time"

	"github.com/urfave/cli/v3"

	"github.com/keyward/keyward/internal/cli/ui"
)

const approvalWait = 10 * time.Minute

// loggedInPage names an empty icon, or the browser would ask for one after the port has closed.
const loggedInPage = `<!doctype html><html lang="en"><title>Keyward</title><link rel="icon" href="data:,">
<p>You are logged in. Close this tab, and go back to the terminal.`

func loginCommand() *cli.Command {
	return &cli.Command{
		Name: "login", Usage: "approve this machine in the browser, so that commands need no $KEYWARD_API_KEY", Action: login,
		Description: "The machine becomes one of your devices. It keeps a private key that is never sent.\n\n" +
			ui.Examples("keyward login -url https://keys.example.com", "keyward login -paste"),
		Flags: append([]cli.Flag{
			&cli.StringFlag{Name: "name", DefaultText: "the machine's", Usage: "the device's `NAME`"},
			&cli.StringFlag{Name: "console", DefaultText: "/admin on the server", Usage: "the console's `URL`"},
			&cli.BoolFlag{Name: "no-browser", Usage: "print the link, and do not open it"},
			&cli.BoolFlag{Name: "paste", Usage: "read a pairing token from standard input, for when the browser is on another machine"},
		}, connectionFlags()...),
	}
}

func logoutCommand() *cli.Command {
	return &cli.Command{
		Name: "logout", Usage: "remove this machine from your devices, and delete its key", Action: logout,
		Description: ui.Examples("keyward logout"), Flags: connectionFlags(),
	}
}

func login(ctx context.Context, cmd *cli.Command) error {
	c, err := newClient(cmd)
	if err != nil {
		return err
	}
	if existing, err := loadDevice(c.base); err != nil || existing != nil {
		return cmp.Or(err, errors.New("this machine is already logged in to that server: run keyward logout first"))
	}
	path, err := devicePath(c.base)
	if err == nil { // before anyone is asked to approve a key that could not be kept
		err = os.MkdirAll(filepath.Dir(path), 0o700)
	}
	if err != nil {
		return err
	}
	_, private, err := ed25519.GenerateKey(nil)
	if err != nil {
		return err
	}
	d := &device{Server: c.base, Seed: private.Seed()}
	hostname, _ := os.Hostname()
	pair := func(token string) (err error) {
		body := map[string]any{"token": token, "public_key": d.publicKey(), "name": cmp.Or(cmd.String("name"), hostname)}
		if d.ID, err = c.post(ctx, "/pairings/redeem", body, "id"); err != nil {
			return err
		}
		return d.save(path)
	}

	console := strings.TrimRight(cmp.Or(cmd.String("console"), strings.TrimSuffix(c.base, apiPrefix)+"/admin"), "/")
	if cmd.Bool("paste") {
		ui.Notef(cmd, "Create a pairing token at %s/new/device and paste it here.", console)
		var token string
		if token, err = ui.ReadSecret(cmd); err == nil {
			err = pair(token)
		}
	} else {
		err = awaitApproval(ctx, cmd, console, pair)
	}
	if err != nil {
		return err
	}
	ui.Notef(cmd, "Logged in. This machine is the device %s, and its key is in %s.", ui.Inert(d.ID), path)
	if os.Getenv("KEYWARD_API_KEY") != "" {
		ui.Notef(cmd, "warning: $KEYWARD_API_KEY is set, and commands use it in place of this login")
	}
	return nil
}

// awaitApproval sends the browser to the console, which sends it back to a port on loopback with a pairing token.
func awaitApproval(ctx context.Context, cmd *cli.Command, console string, pair func(token string) error) error {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		return err
	}
	state, first, outcome := rand.Text(), make(chan struct{}, 1), make(chan error, 1)
	first <- struct{}{}
	server := &http.Server{ReadHeaderTimeout: time.Minute, Handler: http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		// Without the state, any web page could pair this machine with an account of its own choosing.
		if subtle.ConstantTimeCompare([]byte(r.FormValue("state")), []byte(state)) != 1 {
			http.NotFound(w, r)
			return
		}
		select {
		case <-first:
		default:
			http.Error(w, "This login is over. See the terminal.", http.StatusGone)
			return
		}
		err := pair(r.FormValue("token"))
		if err != nil {
			http.Error(w, "The login failed. The terminal says why.", http.StatusBadGateway)
		} else {
			_, _ = io.WriteString(w, loggedInPage)
		}
		outcome <- err
	})}
	go func() { _ = server.Serve(listener) }()
	defer func() {
		soon, cancel := context.WithTimeout(ctx, time.Second) // long enough for the browser to get its answer
		defer cancel()
		_ = server.Shutdown(soon)
	}()

	_, port, _ := net.SplitHostPort(listener.Addr().String())
	link := console + "/new/login?" + url.Values{"port": {port}, "state": {state}}.Encode()
	ui.Notef(cmd, "Approve this machine in its browser: %s", link)
	if !cmd.Bool("no-browser") {
		openBrowser(link)
	}
	select {
	case err := <-outcome:
		return err
	case <-time.After(approvalWait):
		return errors.New("nobody approved the login within 10 minutes; if the browser is on another machine, use -paste")
	case <-ctx.Done():
		return ctx.Err()
	}
}

// openBrowser ignores any failure, since the link has been printed.
func openBrowser(link string) {
	opener := exec.Command("xdg-open", link)
	switch runtime.GOOS {
	case "darwin":
		opener = exec.Command("open", link)
	case "windows":
		opener = exec.Command("rundll32", "url.dll,FileProtocolHandler", link)
	}
	go func() { _ = opener.Run() }()
}

func logout(ctx context.Context, cmd *cli.Command) error {
	c, err := newClient(cmd)
	if err != nil {
		return err
	}
	d, err := loadDevice(c.base)
	if err != nil {
		return err
	} else if d == nil {
		ui.Notef(cmd, "This machine is not logged in to that server.")
		return nil
	}
	path, err := devicePath(c.base)
	if err != nil {
		return err
	}
	if err = c.logIn(ctx, d); err == nil {
		_, err = c.do(ctx, request{method: http.MethodDelete, path: "/devices/" + url.PathEscape(d.ID)})
	}
	refused, _ := errors.AsType[*refusedError](err)
	switch {
	case errors.Is(err, errDeviceRefused), refused != nil && refused.status == http.StatusForbidden:
		ui.Notef(cmd, "The device %s could not remove itself, and may still be listed. Without its key it is of no use.", ui.Inert(d.ID))
	case err != nil:
		return fmt.Errorf("%w\nthis machine is still logged in; to forget its key anyway, delete %s", err, path)
	}
	if err := os.Remove(path); err != nil {
		return err
	}
	ui.Notef(cmd, "Logged out.")
	return nil
}

// authenticate gives the client $KEYWARD_API_KEY, or else a key from this machine's login.
func (c *client) authenticate(ctx context.Context, cmd *cli.Command) error {
	if c.key = strings.TrimSpace(os.Getenv("KEYWARD_API_KEY")); c.key != "" {
		return nil
	}
	d, err := loadDevice(c.base)
	if err != nil || d == nil {
		return cmp.Or(err, ui.Usagef(cmd, "set $KEYWARD_API_KEY to your key, or run keyward login"))
	}
	if err = c.logIn(ctx, d); errors.Is(err, errDeviceRefused) {
		return fmt.Errorf("%w\nsign in to the console again, or run keyward logout and then keyward login", err)
	}
	return err
}
