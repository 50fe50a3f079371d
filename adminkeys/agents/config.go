package agents

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"time"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/internal/wire"
	"github.com/keyward/keyward/store"
)

const (
	maxConfigBytes = 16 << 10
	// maxPatchBytes leaves room to remove one whole configuration and set another.
	maxPatchBytes = 4 * maxConfigBytes
)

// Profile is an agent's configuration, with what it may want to know of itself.
type Profile struct {
	AgentID      string            `json:"agent_id"`
	Name         string            `json:"name"`
	Type         string            `json:"type"`
	Capabilities []string          `json:"capabilities"`
	Labels       map[string]string `json:"labels"`
	// Config is a JSON object, and the only part that the agent can change.
	Config    json.RawMessage `json:"config"`
	UpdatedAt time.Time       `json:"updated_at"`
}

func configView(agent store.Principal) Profile {
	view := Profile{
		AgentID: agent.ID, Name: agent.Name, Type: agent.AgentType, Capabilities: append([]string{}, agent.Capabilities...),
		Labels: agent.Labels, Config: agent.Config, UpdatedAt: agent.UpdatedAt.UTC(),
	}
	if view.Labels == nil {
		view.Labels = map[string]string{}
	}
	if len(view.Config) == 0 {
		view.Config = json.RawMessage("{}")
	}
	return view
}

// Profile returns the agent's configuration. It needs agent:read.
func (s *Service) Profile(ctx context.Context, c adminkeys.Caller) (Profile, error) {
	return run(ctx, s, c, gate.AgentProfile, "", func(step gate.Step) (Profile, error) {
		agent, err := findAgent(step, c)
		return configView(agent), err
	})
}

// UpdateConfig applies a JSON merge patch (RFC 7396) to the Config field of
// the agent's [Profile]: objects are merged, and null removes a member. The
// outcome can be 16 KiB at most. It needs agent:write.
func (s *Service) UpdateConfig(ctx context.Context, c adminkeys.Caller, patch json.RawMessage) (Profile, error) {
	patch, patchErr := cleanObject("config", patch, maxPatchBytes)
	return run(ctx, s, c, gate.AgentUpdateConfig, "", func(step gate.Step) (Profile, error) {
		agent, err := findAgent(step, c)
		if err = errors.Join(err, patchErr); err != nil {
			return Profile{}, err
		}
		var details configDetails
		details.Config.From = agent.Config
		if agent.Config, err = mergePatch(agent.Config, patch); err != nil {
			return Profile{}, err
		}
		if len(agent.Config) > maxConfigBytes {
			return Profile{}, tooLarge("config", maxConfigBytes)
		}
		details.Config.To, agent.UpdatedAt = agent.Config, step.Now
		if step.Event.Details, err = wire.Verbatim(details); err != nil {
			return Profile{}, err
		}
		return configView(agent), step.Tx.Principals().Put(step.Ctx, agent)
	})
}

// configDetails has the shape of the details of a manager's update.
type configDetails struct {
	Config struct {
		From json.RawMessage `json:"from"`
		To   json.RawMessage `json:"to"`
	} `json:"config"`
}

func findAgent(step gate.Step, c adminkeys.Caller) (store.Principal, error) {
	about(step, c, c.PrincipalID(), c.Name())
	agent, err := step.Tx.Principals().Get(step.Ctx, c.PrincipalID())
	if errors.Is(err, store.ErrNotFound) {
		return agent, refusal(adminkeys.ErrNotFound, "no such agent")
	}
	return agent, err
}

// mergePatch applies a patch to a target, both compact. Values that it does
// not merge stay as they were written, so large numbers lose no digits.
func mergePatch(target, patch json.RawMessage) (json.RawMessage, error) {
	if !isObject(patch) {
		return patch, nil
	}
	members := map[string]json.RawMessage{}
	if isObject(target) {
		if err := json.Unmarshal(target, &members); err != nil {
			return nil, err
		}
	}
	var changes map[string]json.RawMessage
	if err := json.Unmarshal(patch, &changes); err != nil {
		return nil, err
	}
	for name, change := range changes {
		if string(change) == "null" {
			delete(members, name)
			continue
		}
		merged, err := mergePatch(members[name], change)
		if err != nil {
			return nil, err
		}
		members[name] = merged
	}
	return wire.Verbatim(members)
}

func isObject(compact json.RawMessage) bool { return bytes.HasPrefix(compact, []byte("{")) }
