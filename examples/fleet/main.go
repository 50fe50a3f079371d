// Fleet starts a Keyward server on the loopback interface and three agents.
// The agents enrol with one token, run a job and rotate a key; then it exits.
//
//	go run ./examples/fleet
package main

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"log"
	"net/http/httptest"
	"os"
	"path/filepath"
	"time"

	"golang.org/x/sync/errgroup"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/agentclient"
	"github.com/keyward/keyward/adminkeys/httpapi"
	"github.com/keyward/keyward/store"
	"github.com/keyward/keyward/store/memstore"
)

const fleetSize = 3

// operator is this program acting as the fleet's manager.
var operator = adminkeys.Host("fleet example")

func main() {
	if err := run(context.Background(), os.Stdout); err != nil {
		log.Fatal(err)
	}
}

func run(ctx context.Context, out io.Writer) (err error) {
	ctx, cancel := context.WithTimeout(ctx, time.Minute)
	defer cancel()
	svc, err := adminkeys.New(ctx, memstore.New(), adminkeys.Config{
		// No built-in agent role may rotate its own key until the host says so.
		ExtendRoles: map[string][]string{adminkeys.RoleAgent: {"self:key:rotate", "self:key:revoke"}},
	})
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, svc.Close(context.WithoutCancel(ctx))) }()
	server := httptest.NewServer(httpapi.New(svc, nil))
	defer server.Close()
	dir, err := os.MkdirTemp("", "fleet")
	if err != nil {
		return err
	}
	defer os.RemoveAll(dir)

	d := demo{svc: svc, url: server.URL + "/api/v1", keyDir: dir, out: out}
	fmt.Fprintln(out, "The server is at", d.url)
	fleet, err := d.enrol(ctx)
	if err != nil {
		return err
	}

	running, stop := context.WithCancel(ctx)
	var agents errgroup.Group
	for _, agent := range fleet {
		agents.Go(func() error { return agent.Run(running) })
	}
	defer func() {
		stop()
		err = errors.Join(err, agents.Wait())
	}()

	fmt.Fprintln(out, "\nA job for whichever agent is first")
	if err := d.runJob(ctx, ""); err != nil {
		return err
	}
	return d.rotate(ctx, fleet[0])
}

type demo struct {
	svc         *adminkeys.Service
	url, keyDir string
	out         io.Writer
}

// enrol starts the fleet with one token, and shows that the token is then spent.
func (d demo) enrol(ctx context.Context) (fleet []*agentclient.Client, _ error) {
	token, err := d.svc.Tokens.Create(ctx, operator, adminkeys.NewToken{MaxUses: new(fleetSize)})
	if err != nil {
		return nil, err
	}
	fmt.Fprintf(d.out, "\nRegistration, with a token of %d uses\n", fleetSize)
	for i := range fleetSize + 1 {
		name := fmt.Sprintf("edge-%d", i+1)
		agent, err := agentclient.New(ctx, agentclient.Config{
			URL: d.url, KeyFile: filepath.Join(d.keyDir, name), Token: token.Secret.Reveal(), Name: name,
			Handler: sum, PollInterval: 200 * time.Millisecond,
		})
		if refusal, ok := errors.AsType[*agentclient.Error](err); ok && i == fleetSize {
			fmt.Fprintf(d.out, "  %s was refused: %s\n", name, refusal.Detail)
			continue
		} else if err != nil {
			return nil, err
		}
		fmt.Fprintf(d.out, "  %s registered and saved its key\n", name)
		fleet = append(fleet, agent)
	}
	return fleet, nil
}

// sum is the agents' work: it adds up the numbers in a payload.
func sum(_ context.Context, cmd agentclient.Command) (json.RawMessage, error) {
	var numbers []int
	if err := json.Unmarshal(cmd.Payload, &numbers); err != nil {
		return nil, err
	}
	total := 0
	for _, n := range numbers {
		total += n
	}
	return json.Marshal(total)
}

// runJob sends a job to one agent, or to any if agentID is empty, and waits for it.
func (d demo) runJob(ctx context.Context, agentID string) error {
	job, err := d.svc.Jobs.Create(ctx, operator, adminkeys.NewJob{Type: "sum", AgentID: agentID, Payload: json.RawMessage("[20,15,7]")})
	for err == nil && job.FinishedAt == nil {
		time.Sleep(20 * time.Millisecond)
		job, err = d.svc.Jobs.Get(ctx, operator, job.ID)
		err = errors.Join(err, ctx.Err())
	}
	if err != nil {
		return err
	}
	if job.Status != store.CommandCompleted {
		return fmt.Errorf("the job is %s: %s", job.Status, job.ErrorMessage)
	}
	agent, err := d.svc.Agents.Get(ctx, operator, job.AgentID)
	if err != nil {
		return err
	}
	fmt.Fprintf(d.out, "  %s completed %s %s: %s\n", agent.Name, job.Type, job.Payload, job.Result)
	return nil
}

// rotate has a running agent replace its key, as it would by itself before an
// expiry, and shows that it no longer needs the old one.
func (d demo) rotate(ctx context.Context, agent *agentclient.Client) error {
	profile, err := agent.Profile(ctx)
	if err != nil {
		return err
	}
	if err := agent.Rotate(ctx); err != nil {
		return err
	}
	keys, err := d.svc.Agents.ListKeys(ctx, operator, profile.AgentID, adminkeys.KeyQuery{})
	if err != nil {
		return err
	}
	successor, old := keys.Data[0], keys.Data[1]
	fmt.Fprintf(d.out, "\nRotation\n  %s went from %s… to %s…\n", profile.Name, old.Prefix, successor.Prefix)
	if _, err := d.svc.Keys.Revoke(ctx, operator, old.ID, "rotated"); err != nil {
		return err
	}
	fmt.Fprintln(d.out, "  the old key is revoked")
	return d.runJob(ctx, profile.AgentID)
}
