package agentclient_test

import (
	"context"
	"encoding/json"
	"fmt"
	"log"
	"net/http/httptest"
	"os"
	"path/filepath"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/agentclient"
	"github.com/keyward/keyward/adminkeys/httpapi"
	"github.com/keyward/keyward/store/memstore"
)

func Example() {
	check := func(err error) {
		if err != nil {
			log.Fatal(err)
		}
	}
	ctx, stop := context.WithCancel(context.Background())
	defer stop()

	// A server with a registration token and a job.
	svc, err := adminkeys.New(context.Background(), memstore.New(), adminkeys.Config{})
	check(err)
	defer svc.Close(context.Background())
	server := httptest.NewServer(httpapi.New(svc, nil))
	defer server.Close()
	token, err := svc.Tokens.Create(ctx, adminkeys.Host("example"), adminkeys.NewToken{AgentType: "runner"})
	check(err)
	_, err = svc.Jobs.Create(ctx, adminkeys.Host("example"), adminkeys.NewJob{Type: "backup", Payload: json.RawMessage(`{"volume":"data"}`)})
	check(err)
	dir, err := os.MkdirTemp("", "agent")
	check(err)
	defer os.RemoveAll(dir)

	// The agent.
	agent, err := agentclient.New(ctx, agentclient.Config{
		URL:     server.URL + "/api/v1",
		KeyFile: filepath.Join(dir, "key"),
		Token:   token.Secret.Reveal(),
		Handler: func(_ context.Context, cmd agentclient.Command) (json.RawMessage, error) {
			defer stop() // one job is enough here
			fmt.Println(cmd.Type, string(cmd.Payload))
			return json.RawMessage(`{"files":12}`), nil
		},
	})
	check(err)
	check(agent.Run(ctx))
	// Output: backup {"volume":"data"}
}
