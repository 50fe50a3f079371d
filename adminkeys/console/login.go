package console

import (
	"fmt"
	"strconv"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/internal/ui"
)

// approveLogin is the page that "keyward login" opens. It hands a pairing token
// to a port on the browser's own machine. A link from someone else therefore
// gains them nothing, as it would if the link carried their public key.
func approveLogin(v *visit) (*ui.Form, error) {
	port, err := strconv.ParseUint(v.Param("port"), 10, 16)
	if err != nil || port == 0 || v.Param("state") == "" {
		return nil, &adminkeys.Error{Code: adminkeys.ErrInvalid, Message: "this link is incomplete: run keyward login again"}
	}
	f := &ui.Form{
		Title: "Let the keyward command act as you?", Button: "Approve this machine", Back: "/",
		Lead: "Approve only if you have just run keyward login on this machine. It becomes one of your devices, with all that you hold.",
	}
	f.Answer = func() (*ui.Page, error) {
		issued, err := v.Devices.CreatePairing(v.Ctx, v.Caller, adminkeys.NewPairing{})
		if err != nil {
			return nil, err
		}
		command := ui.WithQuery(fmt.Sprintf("http://127.0.0.1:%d/keyward-login", port), "state", v.Param("state"), "token", issued.Secret.Reveal())
		v.W.Header().Set("Refresh", "0; url="+command) // the page's policy forbids a form to redirect to another host
		return &ui.Page{Title: "Approved", Prompt: &ui.Prompt{Icon: "device", Text: "Returning to the command.", Button: "Continue", Link: command}}, nil
	}
	return f, nil
}
