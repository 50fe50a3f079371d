package remote

import (
	"context"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"

	"github.com/urfave/cli/v3"
)

// runChosen runs the server's half of a database command against a handler.
func runChosen(t *testing.T, h http.Handler, action cli.ActionFunc) error {
	t.Helper()
	srv := httptest.NewServer(h)
	defer srv.Close()
	t.Setenv("KEYWARD_API_KEY", "a-key")
	cmd := &cli.Command{Name: "keyward", Flags: ChoiceFlags(), Action: action, Writer: io.Discard, ErrWriter: io.Discard}
	return cmd.Run(t.Context(), []string{"keyward", "-url", srv.URL})
}

func errorOf[T any](_ T, err error) error { return err }

func TestAnExportThatIsCutShortFails(t *testing.T) {
	err := runChosen(t, http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
		w.Header().Set("Content-Type", "application/x-ndjson")
		fmt.Fprintln(w, `{"seq":1}`)
		_ = http.NewResponseController(w).Flush()
		panic(http.ErrAbortHandler)
	}), Export)
	if err == nil || !strings.Contains(err.Error(), "incomplete") {
		t.Errorf("got %v", err)
	}
}

func TestAnotherServersAnswerIsNoEvidence(t *testing.T) {
	for name, action := range map[string]cli.ActionFunc{
		"export":     Export,
		"verify":     func(ctx context.Context, cmd *cli.Command) error { return errorOf(VerifyLog(ctx, cmd)) },
		"checkpoint": func(ctx context.Context, cmd *cli.Command) error { return errorOf(Checkpoint(ctx, cmd)) },
		"peppers":    func(ctx context.Context, cmd *cli.Command) error { return errorOf(Peppers(ctx, cmd)) },
		"import":     func(ctx context.Context, cmd *cli.Command) error { return errorOf(Import(ctx, cmd, []byte("key\n"))) },
	} {
		for _, body := range []string{"{}", "[]", "<html>"} {
			if err := runChosen(t, answering(200, body), action); err == nil || !strings.Contains(err.Error(), "not Keyward's") {
				t.Errorf("%s, answered by %s: got %v", name, body, err)
			}
		}
	}
}

func TestAnImportThatMayHaveHappenedIsNotCalledRefused(t *testing.T) {
	for status, want := range map[int]bool{400: true, 429: true, 503: false} {
		err := runChosen(t, answering(status, `{"code":"some"}`), func(ctx context.Context, cmd *cli.Command) error {
			return errorOf(Import(ctx, cmd, []byte("key\n")))
		})
		if Refused(err) != want {
			t.Errorf("%d: Refused(%v) is not %v", status, err, want)
		}
	}
}
