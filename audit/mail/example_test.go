package mail_test

import (
	"context"
	"log"
	"os"

	"github.com/keyward/keyward/audit"
	"github.com/keyward/keyward/audit/mail"
)

func Example() {
	sink, err := mail.New("smtp.example.com:587", "Keyward <keys@example.com>", []string{"ops@example.com"},
		&mail.Options{Username: "keys@example.com", Password: os.Getenv("SMTP_PASSWORD")})
	if err != nil {
		log.Fatal(err)
	}
	lockout := audit.Event{Action: "auth.lockout", ResourceName: "deploy key", IPAddress: "192.0.2.1"}
	audit.NewRedactor().Redact(&lockout)
	if err := sink.Write(context.Background(), []audit.Event{lockout}); err != nil {
		log.Fatal(err)
	}
}
