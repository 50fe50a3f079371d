package configfile

import (
	"io"
	"log/slog"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
	standardwebhooks "github.com/standard-webhooks/standard-webhooks/libraries/go"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/audit"
	"github.com/keyward/keyward/ratelimit"
	"github.com/keyward/keyward/ratelimit/redislimit"
	"github.com/keyward/keyward/rbac"
)

const (
	day        = 24 * time.Hour
	hookSecret = "whsec_MDEyMzQ1Njc4OWFiY2RlZjAxMjM0NTY3"
)

var host = &Host{
	Getenv: func(name string) string {
		return map[string]string{"HOOK_SECRET": hookSecret, "SMTP_PASSWORD": "hunter2"}[name]
	},
	Logger: slog.New(slog.DiscardHandler),
}

const everything = `
roles:
  analyst: {description: Reads reports, permissions: &reading [reports:read]}
  editor: {admin: true, permissions: [reports:all]}
extend_roles: {viewer: *reading}
bundles: {reports:all: ["reports:*"]}
permissions: [reports:read, reports:write]
tiers: {free: [{limit: 10, per: 1m}, {limit: 1_000, per: 1d}]}
key_prefix: acme
environment: live
rotation_grace: 2d
bcrypt: {admin_keys: true, cost: 11}
lockout: {max_duration: 10m, duration: 5m, threshold: 3, accounts: true, source_failures: 20}
audit: {redact_fields: [ssn], pseudonymous: true, every_request: true, queue_size: 99, drop_when_full: true}
retention: {usage: 400d, reports: 30d, jobs: 7d}
redis: {prefix: "acme:", timeout: 100ms, fail_closed: true}
postgres: {max_connections: 4}
cache_size: 500
max_staleness: 2s
store_timeout: 3s
usage_interval: 4s
maintenance_interval: 5m
agent_silence: 6m
sinks:
  ops:
    type: mail
    server: smtp.example.com:587
    from: keyward@example.com
    to: [ops@example.com]
    username: keyward
    password_env: SMTP_PASSWORD
    actions: [notices, admin.*]
  journal: {type: log, from_start: true}
`

func TestEverySetting(t *testing.T) {
	want := File{
		Service: adminkeys.Config{
			Permissions: []string{"reports:read", "reports:write"},
			Bundles:     map[string][]string{"reports:all": {"reports:*"}},
			ExtendRoles: map[string][]string{"viewer": {"reports:read"}},
			Roles: []rbac.Role{
				{Name: "analyst", Description: "Reads reports", Permissions: []string{"reports:read"}},
				{Name: "editor", IsAdmin: true, Permissions: []string{"reports:all"}},
			},
			Tiers:     map[string]ratelimit.Tier{"free": {{Limit: 10, Period: time.Minute}, {Limit: 1000, Period: day}}},
			KeyPrefix: "acme", Environment: adminkeys.EnvLive, RotationGrace: 2 * day, BcryptAdminKeys: true, BcryptCost: 11,
			Lockout:      ratelimit.Lockout{Threshold: 3, Duration: 5 * time.Minute, MaxDuration: 10 * time.Minute},
			LockAccounts: true, SourceFailures: 20,
			Audit: adminkeys.AuditConfig{
				RedactFields: []string{"ssn"}, Pseudonymous: true, EveryRequest: true, QueueSize: 99, DropWhenFull: true,
				Sinks: []adminkeys.SinkConfig{{Name: "ops", Actions: append(adminkeys.Notices(), "admin.*")}, {Name: "journal", FromStart: true}},
			},
			Retention: adminkeys.Retention{Usage: 400 * day, Reports: 30 * day, Jobs: 7 * day},
			CacheSize: 500, MaxStaleness: 2 * time.Second, StoreTimeout: 3 * time.Second, UsageInterval: 4 * time.Second,
			MaintenanceInterval: 5 * time.Minute, AgentSilence: 6 * time.Minute,
		},
		Redis:               redislimit.Options{Prefix: "acme:", Timeout: 100 * time.Millisecond, FailClosed: true},
		PostgresConnections: 4,
	}
	got, err := parse("k.yaml", []byte(everything), host)
	if diff := cmp.Diff(want, got, cmpopts.IgnoreFields(adminkeys.SinkConfig{}, "Sink"), cmpopts.IgnoreUnexported(adminkeys.Policy{})); err != nil || diff != "" {
		t.Errorf("with a host: %v\n%s", err, diff)
	}
	want.Service.Audit.Sinks = nil
	got, err = parse("k.yaml", []byte(everything), nil)
	if diff := cmp.Diff(want, got, cmpopts.IgnoreUnexported(adminkeys.Policy{})); err != nil || diff != "" {
		t.Errorf("without a host: %v\n%s", err, diff)
	}
}

func TestFormsOfAFile(t *testing.T) {
	for text, prefix := range map[string]string{
		"": "", "# nothing yet\n": "", "sinks:\nroles:\n": "",
		"{\n\t\"key_prefix\": \"acme\",\n\t\"bcrypt\": {\"cost\": 10}\n}": "acme",
		"\ufeff---\r\nkey_prefix: acme\r\n":                               "acme",
	} {
		if got, err := parse("k.yaml", []byte(text), host); err != nil || got.Service.KeyPrefix != prefix {
			t.Errorf("%q: got the prefix %q, %v", text, got.Service.KeyPrefix, err)
		}
	}
}

// mistakes maps a file to a pattern for its one mistake.
var mistakes = map[string]string{
	"key_prefix: a\npermissions: [a:b\nroles: {}":                    `3: .*from line 2`,
	"key_prefix: a\n\nenvironment: \xff":                             `3: .*UTF-8`,
	"roles:\n  a:\n\tadmin: true":                                    `3: `,
	"\npermissions:\n  - *":                                          `3: `,
	"key_prefix: a\n---\nkey_prefix: b":                              `3: a second document`,
	"- a":                                                            `1: must be a mapping`,
	"key_prefix: a\nkey_prefix: b":                                   `2: key_prefix: is also on line 1`,
	"lockout:\n  treshold: 3":                                        `2: lockout.treshold: unknown field; the fields here are threshold, `,
	"\npepper: hunter2":                                              `2: pepper: unknown field`,
	"\nkey_prefix: Not valid":                                        `2: key_prefix: `,
	"\nkey_prefix:":                                                  `2: key_prefix: has no value`,
	"environment: staging":                                           `1: environment: must be "live"`,
	"rotation_grace: 0s":                                             `1: rotation_grace: must be more than 0`,
	"rotation_grace: 31d":                                            `1: rotation_grace: .*30 days`,
	"retention:\n  jobs: 30":                                         `2: retention.jobs: must be a length of time`,
	"bcrypt:\n  cost: 31":                                            `2: bcrypt.cost: must be from 4 to 15`,
	"bcrypt:\n  admin_keys: maybe":                                   `2: bcrypt.admin_keys: must be true or false`,
	"lockout:\n  duration: 2h\n  max_duration: 1h":                   `3: lockout.max_duration: .*shorter`,
	"redis:\n  prefix: '{a}'":                                        `2: redis.prefix: `,
	"permissions: a:b":                                               `1: permissions: must be a list`,
	"permissions:\n- a:b\n- 'a::c'\nbundles: {x:y: [a:b]}":           `3: permissions: `,
	"permissions:\n- a: b":                                           `2: permissions: must be a single value`,
	"bundles:\n  admin:keys: [key:list, job:list]":                   `2: bundles.admin:keys: .*built in`,
	"bundles:\n  x:y:\n  - key:list\n  - key:lsit":                   `4: bundles.x:y: .*"key:lsit"`,
	"extend_roles:\n  veiwer: [key:list, job:list]":                  `2: extend_roles.veiwer: .*not a built-in role`,
	"extend_roles:\n  user:\n  - 'a:*'":                              `3: extend_roles.user: .*matches no declared`,
	"roles:\n  viewer: {}":                                           `2: roles.viewer: there is already a role`,
	"roles:\n  a:\n    permissions:\n    - key:list\n    - x:y":      `5: roles.a.permissions: .*unknown permission "x:y"`,
	"tiers:\n  free: []":                                             `2: tiers.free: .*at least one window`,
	"tiers:\n  free:\n  - {limit: 5, per: 1m}\n  - {limit: 5}":       `4: tiers.free: needs the field per`,
	"tiers:\n  free:\n  - {limit: 0, per: 1m}":                       `3: tiers.free.limit: `,
	"sinks:\n  a:\n    type: kafka":                                  `3: sinks.a.type: the type must be`,
	"sinks:\n  no spaces: {type: log}":                               `2: sinks.no spaces: name: `,
	"sinks:\n  a:\n    type: log\n    path: x":                       `4: sinks.a.path: unknown field`,
	"sinks:\n  a:\n    type: log\n    actions: []":                   `4: sinks.a.actions: is empty`,
	"sinks:\n  a:\n    type: log\n    actions:\n    - notice":        `5: sinks.a.actions: must be an action`,
	"sinks:\n  a: {type: jsonl, path: no/such/dir.jsonl}":            `2: sinks.a: there is no directory`,
	"sinks:\n  a: {type: webhook, secret_env: HOOK_SECRET}":          `2: sinks.a: needs either url or url_env`,
	"sinks:\n  a:\n    type: webhook\n    secret_env: whsec_hunter2": `4: sinks.a.secret_env: must be the name`,
	"sinks:\n  a: {type: webhook, url: 'https://example.com', secret_env: SMTP_PASSWORD}": `2: sinks.a: .*secret`,
	"sinks:\n  a: {type: mail, server: 'smtp.example.com:25', from: ops@example.com}":     `2: sinks.a: needs the field to`,
}

func TestEachMistakeIsNamedOnceByLine(t *testing.T) {
	for text, want := range mistakes {
		_, err := parse("k.yaml", []byte(text), host)
		if err == nil || !regexp.MustCompile(`^k\.yaml:`+want+`.*$`).MatchString(err.Error()) || regexp.MustCompile(`hunter2|Config\.`).MatchString(err.Error()) {
			t.Errorf("%q:\n got %v\nwant %s", text, err, want)
		}
	}
}

func TestWebhookSignsWithTheSecretFromTheEnvironment(t *testing.T) {
	verifier, err := standardwebhooks.NewWebhook(hookSecret)
	if err != nil {
		t.Fatal(err)
	}
	verdicts := make(chan error, 1)
	receiver := httptest.NewServer(http.HandlerFunc(func(_ http.ResponseWriter, r *http.Request) {
		body, _ := io.ReadAll(r.Body)
		verdicts <- verifier.Verify(body, r.Header)
	}))
	defer receiver.Close()
	file, err := parse("k.yaml", []byte("sinks: {a: {type: webhook, secret_env: HOOK_SECRET, url: '"+receiver.URL+"'}}"), host)
	if err != nil {
		t.Fatal(err)
	}
	if err := file.Service.Audit.Sinks[0].Sink.Write(t.Context(), []audit.Event{{ID: "1"}}); err != nil {
		t.Fatal(err)
	}
	if err := <-verdicts; err != nil {
		t.Error(err)
	}
}

func TestFileSinkSitsBesideTheFileAndSurvivesRotation(t *testing.T) {
	dir := t.TempDir()
	file, err := parse(filepath.Join(dir, "k.yaml"), []byte("sinks: {a: {type: jsonl, path: audit.jsonl}}"), host)
	if err != nil {
		t.Fatal(err)
	}
	for _, id := range []string{"first", "second"} {
		if err := file.Service.Audit.Sinks[0].Sink.Write(t.Context(), []audit.Event{{ID: id}}); err != nil {
			t.Fatal(err)
		}
		if err := os.Rename(filepath.Join(dir, "audit.jsonl"), filepath.Join(dir, id)); err != nil {
			t.Fatal(err)
		}
		if lines, _ := os.ReadFile(filepath.Join(dir, id)); strings.Count(string(lines), "\n") != 1 || !strings.Contains(string(lines), id) {
			t.Errorf("the %s file holds %q", id, lines)
		}
	}
}

func FuzzParse(f *testing.F) {
	f.Add(everything)
	f.Add("roles: &a {b: *a}")
	for text := range mistakes {
		f.Add(text)
	}
	located := regexp.MustCompile(`^k\.yaml:[1-9]\d*: `)
	f.Fuzz(func(t *testing.T, text string) {
		file, err := parse("k.yaml", []byte(text), nil)
		if err != nil && !located.MatchString(err.Error()) {
			t.Errorf("the mistake has no line: %v", err)
		}
		if err := file.Service.Validate(); err != nil {
			t.Errorf("the service refuses what was accepted: %v", err)
		}
	})
}
