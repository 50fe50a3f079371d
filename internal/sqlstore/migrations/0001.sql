-- A record is its JSON, in data. The other columns repeat what its filter needs.
-- Times are microseconds since 1970, and NULL where a record has none.

CREATE TABLE keyward_tenants (
    id     {text} PRIMARY KEY,
    search {text} NOT NULL,
    data   {text} NOT NULL
) {strict};

CREATE TABLE keyward_roles (
    id        {text} PRIMARY KEY,
    tenant_id {text} NOT NULL,
    name      {text} NOT NULL,
    data      {text} NOT NULL
) {strict};
CREATE INDEX keyward_roles_by_tenant ON keyward_roles (tenant_id, name);

CREATE TABLE keyward_principals (
    id         {text} PRIMARY KEY,
    tenant_id  {text} NOT NULL,
    kind       {text} NOT NULL,
    name       {text} NOT NULL,
    email      {text} NOT NULL,
    roles      {text} NOT NULL,
    agent_type {text} NOT NULL,
    admin      {int}  NOT NULL,
    active     {int}  NOT NULL,
    search     {text} NOT NULL,
    data       {text} NOT NULL
) {strict};
CREATE INDEX keyward_principals_by_name        ON keyward_principals (name, tenant_id);
CREATE INDEX keyward_principals_by_email       ON keyward_principals (email, tenant_id);
CREATE INDEX keyward_principals_by_admin       ON keyward_principals (admin, id) WHERE admin = 1;
CREATE INDEX keyward_principals_by_tenant      ON keyward_principals (tenant_id, id);
-- The columns after id let a count finish without reading rows.
CREATE INDEX keyward_principals_by_tenant_kind ON keyward_principals (tenant_id, kind, id, admin, active);
CREATE INDEX keyward_principals_by_kind        ON keyward_principals (kind, id, admin, active);

CREATE TABLE keyward_keys (
    id           {text} PRIMARY KEY,
    tenant_id    {text} NOT NULL,
    principal_id {text} NOT NULL,
    kind         {text} NOT NULL,
    lookup       {text} NOT NULL,
    lineage_id   {text} NOT NULL,
    pepper_id    {text} NOT NULL,
    admin        {int}  NOT NULL,
    revoked      {int}  NOT NULL,
    expires_at   {int},
    locked_until {int},
    created_at   {int}  NOT NULL,
    search       {text} NOT NULL,
    data         {text} NOT NULL
) {strict};
CREATE INDEX keyward_keys_by_lookup     ON keyward_keys (lookup);
CREATE INDEX keyward_keys_by_lineage    ON keyward_keys (lineage_id);
CREATE INDEX keyward_keys_by_principal  ON keyward_keys (principal_id, id);
CREATE INDEX keyward_keys_by_lock       ON keyward_keys (locked_until) WHERE locked_until IS NOT NULL;
CREATE INDEX keyward_keys_by_admin      ON keyward_keys (admin, id) WHERE admin = 1;
CREATE INDEX keyward_keys_by_pepper     ON keyward_keys (pepper_id, id);
CREATE INDEX keyward_keys_by_age        ON keyward_keys (created_at);
CREATE INDEX keyward_keys_by_tenant_age ON keyward_keys (tenant_id, created_at);
-- The columns after id let a list pass over dead keys, and a count finish, without reading rows.
CREATE INDEX keyward_keys_by_expiry     ON keyward_keys (kind, expires_at, id, tenant_id, revoked) WHERE expires_at IS NOT NULL;
CREATE INDEX keyward_keys_by_tenant     ON keyward_keys (tenant_id, id, kind, revoked, expires_at);
CREATE INDEX keyward_keys_by_kind       ON keyward_keys (kind, id, tenant_id, revoked, expires_at);

CREATE TABLE keyward_key_usage (
    id           {text} PRIMARY KEY,
    last_used_at {int},
    data         {text} NOT NULL
) {clustered};

CREATE TABLE keyward_balances (
    id   {text} PRIMARY KEY,
    data {text} NOT NULL
) {clustered};

CREATE TABLE keyward_tokens (
    id          {text} PRIMARY KEY,
    tenant_id   {text} NOT NULL,
    kind        {text} NOT NULL,
    fingerprint {text} NOT NULL,
    issuer_id   {text} NOT NULL,
    expires_at  {int},
    search      {text} NOT NULL,
    data        {text} NOT NULL
) {strict};
CREATE INDEX keyward_tokens_by_fingerprint ON keyward_tokens (fingerprint);
CREATE INDEX keyward_tokens_by_issuer      ON keyward_tokens (issuer_id, id);
CREATE INDEX keyward_tokens_by_expiry      ON keyward_tokens (expires_at) WHERE expires_at IS NOT NULL;
CREATE INDEX keyward_tokens_by_tenant      ON keyward_tokens (tenant_id, id);

CREATE TABLE keyward_agent_states (
    id           {text} PRIMARY KEY,
    tenant_id    {text} NOT NULL,
    status       {text} NOT NULL,
    last_seen_at {int}  NOT NULL,
    data         {text} NOT NULL
) {strict};
-- No index has last_seen_at, which every heartbeat changes.
CREATE INDEX keyward_agent_states_by_tenant ON keyward_agent_states (tenant_id, id);

CREATE TABLE keyward_commands (
    id          {text} PRIMARY KEY,
    tenant_id   {text} NOT NULL,
    agent_id    {text} NOT NULL,
    type        {text} NOT NULL,
    status      {text} NOT NULL,
    priority    {int}  NOT NULL,
    expires_at  {int},
    finished_at {int},
    search      {text} NOT NULL,
    data        {text} NOT NULL
) {strict};
CREATE INDEX keyward_commands_by_turn   ON keyward_commands (tenant_id, agent_id, priority DESC, id) WHERE status = 'pending';
CREATE INDEX keyward_commands_by_status ON keyward_commands (status, id, tenant_id);
CREATE INDEX keyward_commands_by_agent  ON keyward_commands (agent_id, id);
CREATE INDEX keyward_commands_by_finish ON keyward_commands (finished_at) WHERE finished_at IS NOT NULL;
CREATE INDEX keyward_commands_by_tenant ON keyward_commands (tenant_id, id);

CREATE TABLE keyward_reports (
    id         {text} PRIMARY KEY,
    tenant_id  {text} NOT NULL,
    agent_id   {text} NOT NULL,
    created_at {int}  NOT NULL,
    data       {text} NOT NULL,
    body       {text}
) {strict};
CREATE INDEX keyward_reports_by_agent  ON keyward_reports (agent_id, id);
CREATE INDEX keyward_reports_by_tenant ON keyward_reports (tenant_id, id);
CREATE INDEX keyward_reports_by_age    ON keyward_reports (created_at);

CREATE TABLE keyward_notes (
    id         {text} PRIMARY KEY,
    kind       {text} NOT NULL,
    expires_at {int},
    data       {text} NOT NULL
) {strict};
CREATE INDEX keyward_notes_by_expiry ON keyward_notes (expires_at) WHERE expires_at IS NOT NULL;
CREATE INDEX keyward_notes_by_kind   ON keyward_notes (kind, id);

CREATE TABLE keyward_rollups (
    hour         {int}  NOT NULL,
    tenant_id    {text} NOT NULL,
    key_id       {text} NOT NULL,
    principal_id {text} NOT NULL,
    outcome      {text} NOT NULL,
    count        {int}  NOT NULL,
    PRIMARY KEY (hour, tenant_id, key_id, principal_id, outcome)
) {clustered};
CREATE INDEX keyward_rollups_by_key       ON keyward_rollups (key_id, hour);
CREATE INDEX keyward_rollups_by_principal ON keyward_rollups (principal_id, hour);

-- keyward_rollups, summed over keys and principals.
CREATE TABLE keyward_tenant_rollups (
    hour      {int}  NOT NULL,
    tenant_id {text} NOT NULL,
    outcome   {text} NOT NULL,
    count     {int}  NOT NULL,
    PRIMARY KEY (hour, tenant_id, outcome)
) {clustered};
CREATE INDEX keyward_tenant_rollups_by_tenant ON keyward_tenant_rollups (tenant_id, hour);

CREATE TABLE keyward_changes (
    seq  {int}  PRIMARY KEY,
    data {text} NOT NULL
) {strict};

-- Every column is a field of the event, so the hash chain covers all that a filter reads.
CREATE TABLE keyward_events (
    seq                 {int}  PRIMARY KEY,
    created_at          {int}  NOT NULL,
    success             {int}  NOT NULL,
    response_status     {int}  NOT NULL,
    duration_ms         {int}  NOT NULL,
    count               {int}  NOT NULL,
    id                  {text} NOT NULL,
    tenant_id           {text} NOT NULL,
    actor_id            {text} NOT NULL,
    actor_email         {text} NOT NULL,
    actor_name          {text} NOT NULL,
    key_id              {text} NOT NULL,
    action              {text} NOT NULL,
    resource_type       {text} NOT NULL,
    resource_id         {text} NOT NULL,
    resource_name       {text} NOT NULL,
    target_id           {text} NOT NULL,
    required_permission {text} NOT NULL,
    outcome             {text} NOT NULL,
    error_message       {text} NOT NULL,
    request_method      {text} NOT NULL,
    request_path        {text} NOT NULL,
    ip_address          {text} NOT NULL,
    user_agent          {text} NOT NULL,
    request_id          {text} NOT NULL,
    prev_hash           {text} NOT NULL,
    hash                {text} NOT NULL,
    request_body        {text},
    details             {text}
) {strict};
-- Times within each block of 16384 events, from which a span of time is turned into one of seq.
CREATE INDEX keyward_events_by_time ON keyward_events ((seq | 16383), created_at);

-- Has a row only inside a transaction that prunes the log. The triggers look for it.
CREATE TABLE keyward_pruning (
    through {int} PRIMARY KEY
) {strict};
