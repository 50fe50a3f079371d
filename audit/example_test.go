package audit_test

import (
	"bytes"
	"context"
	"fmt"
	"log"
	"strings"

	"github.com/keyward/keyward/audit"
)

func Example() {
	ctx := context.Background()
	var stored audit.MemorySink
	queue := audit.NewQueue(&stored, audit.QueueOptions{Prepare: audit.NewRedactor().Redact})

	err := queue.Add(ctx, audit.Event{
		Action:      "user.create",
		Outcome:     audit.Success,
		RequestBody: []byte(`{"email": "ops@example.com", "password": "hunter2"}`),
	})
	if err != nil {
		log.Fatal(err)
	}
	if err := queue.Close(ctx); err != nil {
		log.Fatal(err)
	}
	for _, e := range stored.Events() {
		fmt.Println(e.Action, string(e.RequestBody))
	}
	// Output: user.create {"email":"ops@example.com","password":"[REDACTED]"}
}

func ExampleChain_Verify() {
	chain := audit.NewChain([]byte("a secret kept outside the database"))
	events := []audit.Event{{Action: "key.create"}, {Action: "key.revoke"}, {Action: "key.rotate"}}
	head, err := chain.Link(audit.Checkpoint{}, events)
	if err != nil {
		log.Fatal(err)
	}
	var export bytes.Buffer
	if err := audit.NewJSONLSink(&export).Write(context.Background(), events); err != nil {
		log.Fatal(err)
	}

	edited := strings.Replace(export.String(), "key.revoke", "key.update", 1)
	report, err := chain.Verify(audit.ReadJSONL(strings.NewReader(edited)), audit.VerifyOptions{Checkpoint: head})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(report.Valid, report.FirstBadSeq, report.Reason)
	// Output: false 2 the event does not match its hash: it was edited, moved or forged
}
