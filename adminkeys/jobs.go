package adminkeys

import (
	"cmp"
	"context"
	"encoding/json"
	"slices"
	"time"

	"github.com/keyward/keyward/adminkeys/internal/fleet"
	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/internal/wire"
	"github.com/keyward/keyward/store"
)

// Jobs manages the work that is sent to agents, who know it as commands.
type Jobs struct{ s *Service }

// A JobStatus is how far a job has come.
type JobStatus = store.CommandStatus

// The states of a job. The last four are final.
const (
	JobPending      = store.CommandPending
	JobAcknowledged = store.CommandAcknowledged
	JobRunning      = store.CommandRunning
	JobCompleted    = store.CommandCompleted
	JobFailed       = store.CommandFailed
	JobCanceled     = store.CommandCanceled
	JobExpired      = store.CommandExpired
)

// A Priority orders the jobs that wait for an agent.
type Priority string

// The priorities, lowest first.
const (
	PriorityLow      Priority = "low"
	PriorityNormal   Priority = "normal"
	PriorityHigh     Priority = "high"
	PriorityCritical Priority = "critical"
)

// A Job is work for an agent.
type Job struct {
	ID       string `json:"id"`
	TenantID string `json:"tenant_id"`
	// AgentID is empty until an agent claims a job that was sent to none.
	AgentID        string          `json:"agent_id"`
	Type           string          `json:"type"`
	Payload        json.RawMessage `json:"payload"`
	Priority       Priority        `json:"priority"`
	Status         JobStatus       `json:"status"`
	Result         json.RawMessage `json:"result"`
	ErrorMessage   string          `json:"error_message"`
	ExpiresAt      time.Time       `json:"expires_at"`
	TimeoutSeconds int64           `json:"timeout_seconds"`
	AcknowledgedAt *time.Time      `json:"acknowledged_at"`
	StartedAt      *time.Time      `json:"started_at"`
	FinishedAt     *time.Time      `json:"finished_at"`
	CreatedAt      time.Time       `json:"created_at"`
	CreatedBy      string          `json:"created_by"`
}

// NewJob is the input of [Jobs.Create].
type NewJob struct {
	Type string `json:"type"`
	// AgentID is who is to run it. By default any agent of the tenant may.
	AgentID string `json:"agent_id,omitempty"`
	// TenantID defaults to the agent's, or else the caller's.
	TenantID string          `json:"tenant_id,omitempty"`
	Payload  json.RawMessage `json:"payload,omitempty"`
	// Priority defaults to normal.
	Priority Priority `json:"priority,omitempty"`
	// ExpiresAt is when it is given up unless started. The default is in 24 hours.
	ExpiresAt *time.Time `json:"expires_at,omitempty"`
	// TimeoutSeconds is how long it may run before it fails, in case its agent
	// restarts and forgets it. The default is 24 hours, and the most 30 days.
	TimeoutSeconds int64 `json:"timeout_seconds,omitempty"`
}

// A JobQuery selects jobs.
type JobQuery struct {
	Page
	TenantID string
	AgentID  string
	Type     string
	// Status can lag an expiry by Config.MaintenanceInterval.
	Status JobStatus
	// Search looks in the type.
	Search string
}

func (o *op) jobView(c store.Command) Job {
	return Job{
		ID: c.ID, TenantID: c.TenantID, AgentID: c.AgentID, Type: c.Type, Payload: c.Payload,
		Priority: Priority(fleet.PriorityName(c.Priority)), Status: fleet.Status(c, o.Now), Result: c.Result, ErrorMessage: c.ErrorMessage,
		ExpiresAt: c.ExpiresAt.UTC(), AcknowledgedAt: optionalTime(c.AcknowledgedAt), StartedAt: optionalTime(c.StartedAt),
		FinishedAt: optionalTime(c.FinishedAt), TimeoutSeconds: wire.Seconds(c.Timeout), CreatedAt: c.CreatedAt.UTC(), CreatedBy: c.CreatedBy,
	}
}

func commandID(c store.Command) string { return c.ID }

type jobDetails struct {
	Priority  Priority  `json:"priority"`
	ExpiresAt time.Time `json:"expires_at"`
}

// Create queues a job. It needs commands:write.
func (g Jobs) Create(ctx context.Context, c Caller, in NewJob) (Job, error) {
	id := wire.NewID()
	return runLocked(ctx, g.s, c, gate.JobsCreate, fleet.JobLock(id), func(o *op) (Job, error) {
		o.concernsRecord(in.AgentID)
		o.concernsTenant(in.TenantID)
		priority := cmp.Or(in.Priority, PriorityNormal)
		payload, payloadErr := compactJSON("payload", in.Payload, maxPayloadBytes)
		expiresAt, err := o.askedExpiry(in.ExpiresAt, nil)
		if err = cmp.Or(
			checkName("type", in.Type), checkOneOf("priority", string(priority), fleet.Priorities...), payloadErr, err,
			checkRange("timeout_seconds", in.TimeoutSeconds, 0, wire.Seconds(30*day)),
		); err != nil {
			return Job{}, err
		}
		if in.AgentID != "" {
			agent, err := o.principal("agent", in.AgentID)
			if err != nil {
				return Job{}, err
			}
			if in.TenantID = cmp.Or(in.TenantID, agent.TenantID); in.TenantID != agent.TenantID {
				return Job{}, invalid("tenant_id", "is not the agent's")
			}
		}
		tenant, err := o.tenantFor(in.TenantID)
		if err != nil {
			return Job{}, err
		}
		job := store.Command{
			ID: id, TenantID: tenant.ID, AgentID: in.AgentID, Pooled: in.AgentID == "", Type: in.Type, Payload: payload,
			Priority: slices.Index(fleet.Priorities, string(priority)), Status: store.CommandPending,
			Timeout:   cmp.Or(time.Duration(in.TimeoutSeconds)*time.Second, day),
			ExpiresAt: cmp.Or(expiresAt, o.Now.Add(day)), CreatedAt: o.Now, CreatedBy: o.actorName(),
		}
		o.aboutJob(job)
		o.event.Details = wire.JSON(jobDetails{priority, job.ExpiresAt})
		return o.jobView(job), o.Tx.Commands().Put(o.Ctx, job)
	})
}

func (o *op) aboutJob(job store.Command) {
	o.about(job.TenantID, job.ID, job.Type)
	o.event.TargetID = job.AgentID
}

func (o *op) job(id string) (store.Command, error) {
	job, err := find(o, o.Tx.Commands(), "job", id, func(c store.Command) string { return c.TenantID })
	o.aboutJob(job)
	return job, err
}

// List returns jobs, newest first. It needs job:list.
func (g Jobs) List(ctx context.Context, c Caller, q JobQuery) (List[Job], error) {
	return run(ctx, g.s, c, gate.JobsList, func(o *op) (List[Job], error) {
		filter := store.CommandFilter{TenantID: o.tenantFilter(q.TenantID), AgentID: q.AgentID, Type: q.Type, Search: q.Search}
		o.concernsRecord(q.AgentID)
		if q.Status != "" {
			filter.Statuses = []store.CommandStatus{q.Status}
			if err := checkOneOf("status", q.Status, store.CommandPending, store.CommandAcknowledged, store.CommandRunning,
				store.CommandCompleted, store.CommandFailed, store.CommandCanceled, store.CommandExpired); err != nil {
				return List[Job]{}, err
			}
		}
		return paginate(q.Page, matches(o, o.Tx.Commands(), filter, commandID), each(o.jobView))
	})
}

// Get returns a job. It needs job:list.
func (g Jobs) Get(ctx context.Context, c Caller, id string) (Job, error) {
	return run(ctx, g.s, c, gate.JobsGet, func(o *op) (Job, error) {
		job, err := o.job(id)
		return o.jobView(job), err
	})
}

// Cancel ends a job that has not finished. An agent that is running it learns
// so when its next step is refused. It needs job:cancel.
func (g Jobs) Cancel(ctx context.Context, c Caller, id string) (Job, error) {
	return runLocked(ctx, g.s, c, gate.JobsCancel, fleet.JobLock(id), func(o *op) (Job, error) {
		job, err := o.job(id)
		if err != nil {
			return Job{}, err
		}
		if err := fleet.Advance(&job, store.CommandCanceled, o.Now); err != nil {
			return Job{}, conflict("%v", err)
		}
		return o.jobView(job), o.Tx.Commands().Put(o.Ctx, job)
	})
}
