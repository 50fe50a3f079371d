package agents_test

import (
	"context"
	"encoding/json"
	"fmt"
	"log"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/agents"
	"github.com/keyward/keyward/store/memstore"
)

func Example() {
	check := func(err error) {
		if err != nil {
			log.Fatal(err)
		}
	}
	ctx, host := context.Background(), adminkeys.Host("example")
	svc, err := adminkeys.New(ctx, memstore.New(), adminkeys.Config{})
	check(err)
	defer svc.Close(ctx)

	// A manager makes an agent and queues a job.
	runner, err := svc.Agents.Create(ctx, host, adminkeys.NewAgent{Name: "runner-1", Type: "runner"})
	check(err)
	_, err = svc.Jobs.Create(ctx, host, adminkeys.NewJob{Type: "backup"})
	check(err)

	// The agent presents its key and does the job.
	caller, err := svc.Verify(ctx, runner.APIKey, adminkeys.Origin{}, adminkeys.Policy{})
	check(err)
	side := agents.New(svc, nil)
	pending, err := side.Poll(ctx, caller, 0)
	check(err)
	for _, cmd := range pending {
		_, err = side.Acknowledge(ctx, caller, cmd.ID)
		check(err)
		_, err = side.Start(ctx, caller, cmd.ID)
		check(err)
		cmd, err = side.Complete(ctx, caller, cmd.ID, json.RawMessage(`{"files": 12}`))
		check(err)
		fmt.Println(cmd.Type, cmd.Status, string(cmd.Result))
	}
	// Output: backup completed {"files":12}
}
