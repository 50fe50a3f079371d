--
-- PostgreSQL database dump
--


-- Dumped from database version 15.18 (Debian 15.18-0+deb12u1)
-- Dumped by pg_dump version 15.18 (Debian 15.18-0+deb12u1)

SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;

--
-- Name: keyward_guard_events(); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.keyward_guard_events() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
BEGIN
    IF TG_OP = 'DELETE' AND EXISTS (SELECT 1 FROM keyward_pruning) THEN
        RETURN NULL;
    END IF;
    RAISE EXCEPTION 'keyward_events is append-only';
END $$;


--
-- Name: keyward_lookup(text[]); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.keyward_lookup(lookups text[]) RETURNS TABLE(key_data text, principal_data text)
    LANGUAGE plpgsql STABLE
    SET enable_seqscan TO 'off'
    SET plan_cache_mode TO 'force_generic_plan'
    SET jit TO 'off'
    AS $$
BEGIN
    RETURN QUERY
    SELECT k.data, (SELECT p.data FROM keyward_principals p WHERE p.id = k.principal_id)
    FROM keyward_keys k WHERE k.lookup = ANY (lookups);
END $$;


--
-- Name: keyward_search(regclass, text, bigint); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.keyward_search(searched regclass, part text, most bigint) RETURNS SETOF text
    LANGUAGE plpgsql STABLE
    SET enable_bitmapscan TO 'on'
    SET enable_seqscan TO 'off'
    AS $_$
BEGIN
    RETURN QUERY EXECUTE
    format('SELECT id FROM %s WHERE keyward_trigrams(search) @> keyward_trigrams($1) LIMIT $2', searched) USING part, most;
END $_$;


--
-- Name: keyward_trigrams(text); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.keyward_trigrams(whole text) RETURNS text[]
    LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
    AS $$
BEGIN
    RETURN ARRAY(SELECT substr(whole, i, 3) FROM generate_series(1, length(whole) - 2) AS i);
END $$;


--
-- Name: keyward_try_lock(bigint); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.keyward_try_lock(lock_id bigint) RETURNS boolean
    LANGUAGE plpgsql
    SET lock_timeout TO '2s'
    AS $$
BEGIN
    PERFORM pg_advisory_xact_lock(lock_id);
    RETURN true;
EXCEPTION WHEN lock_not_available THEN
    RETURN false;
END $$;


SET default_tablespace = '';

SET default_table_access_method = heap;

--
-- Name: keyward_agent_states; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.keyward_agent_states (
    id text NOT NULL COLLATE pg_catalog."C",
    tenant_id text NOT NULL COLLATE pg_catalog."C",
    status text NOT NULL COLLATE pg_catalog."C",
    last_seen_at bigint NOT NULL,
    data text NOT NULL COLLATE pg_catalog."C"
);


--
-- Name: keyward_balances; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.keyward_balances (
    id text NOT NULL COLLATE pg_catalog."C",
    data text NOT NULL COLLATE pg_catalog."C"
);


--
-- Name: keyward_changes; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.keyward_changes (
    seq bigint NOT NULL,
    data text NOT NULL COLLATE pg_catalog."C"
);


--
-- Name: keyward_commands; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.keyward_commands (
    id text NOT NULL COLLATE pg_catalog."C",
    tenant_id text NOT NULL COLLATE pg_catalog."C",
    agent_id text NOT NULL COLLATE pg_catalog."C",
    type text NOT NULL COLLATE pg_catalog."C",
    status text NOT NULL COLLATE pg_catalog."C",
    priority bigint NOT NULL,
    expires_at bigint,
    finished_at bigint,
    search text NOT NULL COLLATE pg_catalog."C",
    data text NOT NULL COLLATE pg_catalog."C"
);


--
-- Name: keyward_events; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.keyward_events (
    seq bigint NOT NULL,
    created_at bigint NOT NULL,
    success bigint NOT NULL,
    response_status bigint NOT NULL,
    duration_ms bigint NOT NULL,
    count bigint NOT NULL,
    id text NOT NULL COLLATE pg_catalog."C",
    tenant_id text NOT NULL COLLATE pg_catalog."C",
    actor_id text NOT NULL COLLATE pg_catalog."C",
    actor_email text NOT NULL COLLATE pg_catalog."C",
    actor_name text NOT NULL COLLATE pg_catalog."C",
    key_id text NOT NULL COLLATE pg_catalog."C",
    action text NOT NULL COLLATE pg_catalog."C",
    resource_type text NOT NULL COLLATE pg_catalog."C",
    resource_id text NOT NULL COLLATE pg_catalog."C",
    resource_name text NOT NULL COLLATE pg_catalog."C",
    target_id text NOT NULL COLLATE pg_catalog."C",
    required_permission text NOT NULL COLLATE pg_catalog."C",
    outcome text NOT NULL COLLATE pg_catalog."C",
    error_message text NOT NULL COLLATE pg_catalog."C",
    request_method text NOT NULL COLLATE pg_catalog."C",
    request_path text NOT NULL COLLATE pg_catalog."C",
    ip_address text NOT NULL COLLATE pg_catalog."C",
    user_agent text NOT NULL COLLATE pg_catalog."C",
    request_id text NOT NULL COLLATE pg_catalog."C",
    prev_hash text NOT NULL COLLATE pg_catalog."C",
    hash text NOT NULL COLLATE pg_catalog."C",
    request_body text COLLATE pg_catalog."C",
    details text COLLATE pg_catalog."C"
);


--
-- Name: keyward_key_usage; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.keyward_key_usage (
    id text NOT NULL COLLATE pg_catalog."C",
    last_used_at bigint,
    data text NOT NULL COLLATE pg_catalog."C"
);


--
-- Name: keyward_keys; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.keyward_keys (
    id text NOT NULL COLLATE pg_catalog."C",
    tenant_id text NOT NULL COLLATE pg_catalog."C",
    principal_id text NOT NULL COLLATE pg_catalog."C",
    kind text NOT NULL COLLATE pg_catalog."C",
    lookup text NOT NULL COLLATE pg_catalog."C",
    lineage_id text NOT NULL COLLATE pg_catalog."C",
    pepper_id text NOT NULL COLLATE pg_catalog."C",
    admin bigint NOT NULL,
    revoked bigint NOT NULL,
    expires_at bigint,
    locked_until bigint,
    created_at bigint NOT NULL,
    search text NOT NULL COLLATE pg_catalog."C",
    data text NOT NULL COLLATE pg_catalog."C"
);


--
-- Name: keyward_migrations; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.keyward_migrations (
    version bigint NOT NULL
);


--
-- Name: keyward_notes; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.keyward_notes (
    id text NOT NULL COLLATE pg_catalog."C",
    kind text NOT NULL COLLATE pg_catalog."C",
    expires_at bigint,
    data text NOT NULL COLLATE pg_catalog."C"
);


--
-- Name: keyward_principals; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.keyward_principals (
    id text NOT NULL COLLATE pg_catalog."C",
    tenant_id text NOT NULL COLLATE pg_catalog."C",
    kind text NOT NULL COLLATE pg_catalog."C",
    name text NOT NULL COLLATE pg_catalog."C",
    email text NOT NULL COLLATE pg_catalog."C",
    roles text NOT NULL COLLATE pg_catalog."C",
    agent_type text NOT NULL COLLATE pg_catalog."C",
    admin bigint NOT NULL,
    active bigint NOT NULL,
    search text NOT NULL COLLATE pg_catalog."C",
    data text NOT NULL COLLATE pg_catalog."C"
);


--
-- Name: keyward_pruning; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.keyward_pruning (
    through bigint NOT NULL
);


--
-- Name: keyward_reports; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.keyward_reports (
    id text NOT NULL COLLATE pg_catalog."C",
    tenant_id text NOT NULL COLLATE pg_catalog."C",
    agent_id text NOT NULL COLLATE pg_catalog."C",
    created_at bigint NOT NULL,
    data text NOT NULL COLLATE pg_catalog."C",
    body text COLLATE pg_catalog."C"
);


--
-- Name: keyward_roles; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.keyward_roles (
    id text NOT NULL COLLATE pg_catalog."C",
    tenant_id text NOT NULL COLLATE pg_catalog."C",
    name text NOT NULL COLLATE pg_catalog."C",
    data text NOT NULL COLLATE pg_catalog."C"
);


--
-- Name: keyward_rollups; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.keyward_rollups (
    hour bigint NOT NULL,
    tenant_id text NOT NULL COLLATE pg_catalog."C",
    key_id text NOT NULL COLLATE pg_catalog."C",
    principal_id text NOT NULL COLLATE pg_catalog."C",
    outcome text NOT NULL COLLATE pg_catalog."C",
    count bigint NOT NULL
);


--
-- Name: keyward_tenant_rollups; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.keyward_tenant_rollups (
    hour bigint NOT NULL,
    tenant_id text NOT NULL COLLATE pg_catalog."C",
    outcome text NOT NULL COLLATE pg_catalog."C",
    count bigint NOT NULL
);


--
-- Name: keyward_tenants; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.keyward_tenants (
    id text NOT NULL COLLATE pg_catalog."C",
    search text NOT NULL COLLATE pg_catalog."C",
    data text NOT NULL COLLATE pg_catalog."C"
);


--
-- Name: keyward_tokens; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.keyward_tokens (
    id text NOT NULL COLLATE pg_catalog."C",
    tenant_id text NOT NULL COLLATE pg_catalog."C",
    kind text NOT NULL COLLATE pg_catalog."C",
    fingerprint text NOT NULL COLLATE pg_catalog."C",
    issuer_id text NOT NULL COLLATE pg_catalog."C",
    expires_at bigint,
    search text NOT NULL COLLATE pg_catalog."C",
    data text NOT NULL COLLATE pg_catalog."C"
);


--
-- Data for Name: keyward_agent_states; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.keyward_agent_states VALUES ('01a291cc-ab01-7ab2-985c-587ed305ca08', 'default', 'active', 1768478640000000, '{"id":"01a291cc-ab01-7ab2-985c-587ed305ca08","tenant_id":"default","status":"active","version":"1.4.2","hostname":"build-1","ip_address":"192.0.2.10","last_seen_at":"2026-01-15T12:04:00Z","last_error_at":"2026-01-15T12:04:00Z","total_scans":1,"total_findings":1,"total_errors":1}');


--
-- Data for Name: keyward_balances; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.keyward_balances VALUES ('01a291cc-aa40-7325-be08-4fa3b53ce5d7', '{"id":"01a291cc-aa40-7325-be08-4fa3b53ce5d7","remaining":1,"cost":1,"refill_amount":2,"refill_interval":"monthly","refill_at":"2026-02-01T00:00:00Z"}');


--
-- Data for Name: keyward_changes; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.keyward_changes VALUES (1, '{"seq":1,"id":"01a291cc-a82b-75c5-91f7-762abd79e71c","subjects":["settings"]}');
INSERT INTO public.keyward_changes VALUES (2, '{"seq":2,"id":"01a291cc-a837-7a90-bcc3-d02f76954dbe"}');
INSERT INTO public.keyward_changes VALUES (3, '{"seq":3,"id":"01a291cc-a855-739e-a9d3-a17fdd6c5026","subjects":["roles"]}');
INSERT INTO public.keyward_changes VALUES (4, '{"seq":4,"id":"01a291cc-a86f-7339-8e41-c9637db9ac27"}');
INSERT INTO public.keyward_changes VALUES (5, '{"seq":5,"id":"01a291cc-a87f-7707-a3a2-61b987286f89"}');
INSERT INTO public.keyward_changes VALUES (6, '{"seq":6,"id":"01a291cc-a890-7e2d-a75a-a45f40320456","subjects":["settings"]}');
INSERT INTO public.keyward_changes VALUES (7, '{"seq":7,"id":"01a291cc-a897-7426-b182-feaea037cb73"}');
INSERT INTO public.keyward_changes VALUES (8, '{"seq":8,"id":"01a291cc-a8a8-7a97-b596-678075fc08d7"}');
INSERT INTO public.keyward_changes VALUES (9, '{"seq":9,"id":"01a291cc-a8b5-7469-9041-4f9cfa648318"}');
INSERT INTO public.keyward_changes VALUES (10, '{"seq":10,"id":"01a291cc-a8c2-7b8d-9e76-838651801057","subjects":["settings"]}');
INSERT INTO public.keyward_changes VALUES (11, '{"seq":11,"id":"01a291cc-a8ce-7e6a-a9d4-cad2f2300107"}');
INSERT INTO public.keyward_changes VALUES (12, '{"seq":12,"id":"01a291cc-a8d3-77c4-b314-cd8dad110dea"}');
INSERT INTO public.keyward_changes VALUES (13, '{"seq":13,"id":"01a291cc-a8d9-751c-9bfc-5f5fc3aaae5a"}');
INSERT INTO public.keyward_changes VALUES (14, '{"seq":14,"id":"01a291cc-a8e5-7639-95b7-1391011b46ed","subjects":["settings"]}');
INSERT INTO public.keyward_changes VALUES (15, '{"seq":15,"id":"01a291cc-a900-74cf-98c5-488ddd7d08ac"}');
INSERT INTO public.keyward_changes VALUES (16, '{"seq":16,"id":"01a291cc-a913-7e73-aaa8-7d2d3ba47734"}');
INSERT INTO public.keyward_changes VALUES (17, '{"seq":17,"id":"01a291cc-a923-771d-9960-fafa1c01adf8","subjects":["settings"]}');
INSERT INTO public.keyward_changes VALUES (18, '{"seq":18,"id":"01a291cc-a930-7b47-92dd-e9700e6590b3"}');
INSERT INTO public.keyward_changes VALUES (19, '{"seq":19,"id":"01a291cc-a937-7626-8f42-03cacde59d2f"}');
INSERT INTO public.keyward_changes VALUES (20, '{"seq":20,"id":"01a291cc-a947-75aa-bd4f-cc359d8fb6ad"}');
INSERT INTO public.keyward_changes VALUES (21, '{"seq":21,"id":"01a291cc-a963-7c0f-bcd5-977154835518","subjects":["settings"]}');
INSERT INTO public.keyward_changes VALUES (22, '{"seq":22,"id":"01a291cc-a970-7bff-af01-4068bab6cac0"}');
INSERT INTO public.keyward_changes VALUES (23, '{"seq":23,"id":"01a291cc-a97c-7ef9-81e9-8ce14309e80e"}');
INSERT INTO public.keyward_changes VALUES (24, '{"seq":24,"id":"01a291cc-a986-7771-bbd3-c5cd9da38647"}');
INSERT INTO public.keyward_changes VALUES (25, '{"seq":25,"id":"01a291cc-a997-7cc3-8bdb-b1cca8d9258a","subjects":["settings"]}');
INSERT INTO public.keyward_changes VALUES (26, '{"seq":26,"id":"01a291cc-a9bd-7098-b4ed-7735d96c7c89"}');
INSERT INTO public.keyward_changes VALUES (27, '{"seq":27,"id":"01a291cc-a9c9-74f5-a9df-27629e261b00"}');
INSERT INTO public.keyward_changes VALUES (28, '{"seq":28,"id":"01a291cc-a9d7-7492-b54b-f1e3bab6cd04","subjects":["settings"]}');
INSERT INTO public.keyward_changes VALUES (29, '{"seq":29,"id":"01a291cc-a9de-73f3-9275-945d5d13a9cc"}');
INSERT INTO public.keyward_changes VALUES (30, '{"seq":30,"id":"01a291cc-a9e6-73ac-a138-0348d7c88b83"}');
INSERT INTO public.keyward_changes VALUES (31, '{"seq":31,"id":"01a291cc-a9f4-7e4d-9f8a-97f35c93f355"}');
INSERT INTO public.keyward_changes VALUES (32, '{"seq":32,"id":"01a291cc-aa00-726c-9431-154c6094b14e","subjects":["settings"]}');
INSERT INTO public.keyward_changes VALUES (33, '{"seq":33,"id":"01a291cc-aa06-7870-97ea-0837b8232c87"}');
INSERT INTO public.keyward_changes VALUES (34, '{"seq":34,"id":"01a291cc-aa0d-79d3-9800-11c7547882ad"}');
INSERT INTO public.keyward_changes VALUES (35, '{"seq":35,"id":"01a291cc-aa12-7bd4-b9d7-fa9feb68bda7"}');
INSERT INTO public.keyward_changes VALUES (36, '{"seq":36,"id":"01a291cc-aa1a-741f-aace-bc0adbc8fd2b"}');
INSERT INTO public.keyward_changes VALUES (37, '{"seq":37,"id":"01a291cc-aa24-7873-afe4-ce22cdec0e70","subjects":["01a291cc-aa16-767a-a645-4a9f46b56f38"]}');
INSERT INTO public.keyward_changes VALUES (38, '{"seq":38,"id":"01a291cc-aa2e-79ab-87ae-0e39bf1b8eac","subjects":["01a291cc-aa16-767a-a645-4a9f46b56f38"]}');
INSERT INTO public.keyward_changes VALUES (39, '{"seq":39,"id":"01a291cc-aa3a-76b5-8118-5f79b6509c00"}');
INSERT INTO public.keyward_changes VALUES (40, '{"seq":40,"id":"01a291cc-aa49-7cc8-ae53-e5287e5b1337"}');
INSERT INTO public.keyward_changes VALUES (41, '{"seq":41,"id":"01a291cc-aa5a-7a0a-8f42-9e86ad3a46b0"}');
INSERT INTO public.keyward_changes VALUES (42, '{"seq":42,"id":"01a291cc-aa63-7ace-8c86-b3293ab6eb51"}');
INSERT INTO public.keyward_changes VALUES (43, '{"seq":43,"id":"01a291cc-aa6f-7340-87e4-79280f1b36af","subjects":["01a291cc-aa5f-7b35-b321-0db1e293e86b"]}');
INSERT INTO public.keyward_changes VALUES (44, '{"seq":44,"id":"01a291cc-aa79-7273-831b-b3018857c1cf"}');
INSERT INTO public.keyward_changes VALUES (45, '{"seq":45,"id":"01a291cc-aa89-7c79-bde5-63f7d9a83dd7","subjects":["01a291cc-aa74-7b7e-b8b7-e126eb0156fc"]}');
INSERT INTO public.keyward_changes VALUES (46, '{"seq":46,"id":"01a291cc-aa94-7822-a3c5-104727bf958b"}');
INSERT INTO public.keyward_changes VALUES (47, '{"seq":47,"id":"01a291cc-aa9f-77ca-83c1-1a983af34bae","subjects":["01a291cc-aa90-7963-8590-7a3f8b92cd83"]}');
INSERT INTO public.keyward_changes VALUES (48, '{"seq":48,"id":"01a291cc-aaa6-7cee-baf7-af92da2d6455"}');
INSERT INTO public.keyward_changes VALUES (49, '{"seq":49,"id":"01a291cc-aaae-708f-b1e7-97f08a7b61b8"}');
INSERT INTO public.keyward_changes VALUES (50, '{"seq":50,"id":"01a291cc-aab8-76c2-8211-e62ca97d7662"}');
INSERT INTO public.keyward_changes VALUES (51, '{"seq":51,"id":"01a291cc-aac7-7b93-b3cc-7ebea43b3063"}');
INSERT INTO public.keyward_changes VALUES (52, '{"seq":52,"id":"01a291cc-aacd-78cd-a96b-0c9e2b8b7f6c"}');
INSERT INTO public.keyward_changes VALUES (53, '{"seq":53,"id":"01a291cc-aad2-7f29-9363-7b36abeb4683"}');
INSERT INTO public.keyward_changes VALUES (54, '{"seq":54,"id":"01a291cc-aad9-79be-95f8-bd19ae9bc93f"}');
INSERT INTO public.keyward_changes VALUES (55, '{"seq":55,"id":"01a291cc-aae1-7bce-a49d-1f7c82a58d14"}');
INSERT INTO public.keyward_changes VALUES (56, '{"seq":56,"id":"01a291cc-aaea-7b5d-81b7-5e3035cbe8f7","subjects":["01a291cc-aac9-7d28-9fd2-39a6137d75db"]}');
INSERT INTO public.keyward_changes VALUES (57, '{"seq":57,"id":"01a291cc-aaf4-7a53-b4e9-7274c65a4b75","subjects":["01a291cc-aad6-7a38-a3f1-2d3b76448529","01a291cc-aade-75ad-a464-6cfacf922aac"]}');
INSERT INTO public.keyward_changes VALUES (58, '{"seq":58,"id":"01a291cc-aafa-761c-bad9-bfe0dd92c68c"}');
INSERT INTO public.keyward_changes VALUES (59, '{"seq":59,"id":"01a291cc-aafe-7aa8-ab2d-a85203a8371c"}');
INSERT INTO public.keyward_changes VALUES (60, '{"seq":60,"id":"01a291cc-ab06-7627-8c0e-93abaa5f8185"}');
INSERT INTO public.keyward_changes VALUES (61, '{"seq":61,"id":"01a291cc-ab6d-707c-a708-bcf7a2355ea6"}');


--
-- Data for Name: keyward_commands; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.keyward_commands VALUES ('01a291cc-ab0f-73ed-b5d1-1c857c94b4e6', 'default', '', 'scan', 'pending', 2, 1768565040000000, NULL, 'Xscan', '{"id":"01a291cc-ab0f-73ed-b5d1-1c857c94b4e6","tenant_id":"default","pooled":true,"type":"scan","payload":{"target":"example.com"},"priority":2,"status":"pending","timeout":86400000000000,"expires_at":"2026-01-16T12:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_commands VALUES ('01a291cc-ab12-7c7b-8a84-e8ba8165089d', 'default', '', 'scan', 'canceled', 1, 1768565040000000, 1768478640000000, 'Xscan', '{"id":"01a291cc-ab12-7c7b-8a84-e8ba8165089d","tenant_id":"default","pooled":true,"type":"scan","payload":{"target":"example.com"},"priority":1,"status":"canceled","timeout":86400000000000,"expires_at":"2026-01-16T12:04:00Z","finished_at":"2026-01-15T12:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_commands VALUES ('01a291cc-ab18-7692-9bcd-b71cbd99e8f1', 'default', '01a291cc-ab01-7ab2-985c-587ed305ca08', 'scan', 'acknowledged', 1, 1768565040000000, NULL, 'Xscan', '{"id":"01a291cc-ab18-7692-9bcd-b71cbd99e8f1","tenant_id":"default","agent_id":"01a291cc-ab01-7ab2-985c-587ed305ca08","type":"scan","payload":{"target":"example.com"},"priority":1,"status":"acknowledged","timeout":86400000000000,"expires_at":"2026-01-16T12:04:00Z","acknowledged_at":"2026-01-15T12:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_commands VALUES ('01a291cc-ab1f-760c-83a7-a2bd77daea4e', 'default', '01a291cc-ab01-7ab2-985c-587ed305ca08', 'scan', 'running', 1, 1768565040000000, NULL, 'Xscan', '{"id":"01a291cc-ab1f-760c-83a7-a2bd77daea4e","tenant_id":"default","agent_id":"01a291cc-ab01-7ab2-985c-587ed305ca08","type":"scan","payload":{"target":"example.com"},"priority":1,"status":"running","timeout":86400000000000,"expires_at":"2026-01-16T12:04:00Z","acknowledged_at":"2026-01-15T12:04:00Z","started_at":"2026-01-15T12:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_commands VALUES ('01a291cc-ab28-769e-a061-9fa33cb32a00', 'default', '01a291cc-ab01-7ab2-985c-587ed305ca08', 'scan', 'completed', 1, 1768565040000000, 1768478640000000, 'Xscan', '{"id":"01a291cc-ab28-769e-a061-9fa33cb32a00","tenant_id":"default","agent_id":"01a291cc-ab01-7ab2-985c-587ed305ca08","type":"scan","payload":{"target":"example.com"},"priority":1,"status":"completed","result":{"findings":1},"timeout":86400000000000,"expires_at":"2026-01-16T12:04:00Z","acknowledged_at":"2026-01-15T12:04:00Z","started_at":"2026-01-15T12:04:00Z","finished_at":"2026-01-15T12:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_commands VALUES ('01a291cc-ab33-7eab-8fb3-3c025d82a8f0', 'default', '01a291cc-ab01-7ab2-985c-587ed305ca08', 'scan', 'failed', 1, 1768565040000000, 1768478640000000, 'Xscan', '{"id":"01a291cc-ab33-7eab-8fb3-3c025d82a8f0","tenant_id":"default","agent_id":"01a291cc-ab01-7ab2-985c-587ed305ca08","type":"scan","payload":{"target":"example.com"},"priority":1,"status":"failed","error_message":"the target did not answer","timeout":86400000000000,"expires_at":"2026-01-16T12:04:00Z","acknowledged_at":"2026-01-15T12:04:00Z","started_at":"2026-01-15T12:04:00Z","finished_at":"2026-01-15T12:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');


--
-- Data for Name: keyward_events; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.keyward_events VALUES (3, 1768478520000000, 1, 0, 23, 1, '01a291cc-a86d-7b41-a9d7-228c5f0d8514', 'default', '', '', 'adminkeystest', '', 'admin.create', 'admin', '01a291cc-a85d-751f-a614-057bd1decb88', 'ops+none@example.com', '01a291cc-a863-7023-b20c-9bed3e709a86', 'admin:create', 'success', '', '', '', '', '', '01a291cc-a856-79cf-bd82-ee76526c91d0', 'v1:sha256:d644e1532410b0b62dd2ee959ece8cf1bd6f18b3994af6a7beb1ed57ac604cc6', 'v1:sha256:af39afb20d75dd22d13171e463f4cfe7958a85186092e66e5224673b6a684383', NULL, '{"id":"01a291cc-a85d-751f-a614-057bd1decb88","tenant_id":"default","kind":"user","name":"ops+none","email":"ops+none@example.com","is_active":true,"is_admin":true,"roles":["super_admin"],"grants":[],"denies":[],"labels":{},"locked_until":null,"created_at":"2026-01-15T12:02:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:02:00Z"}');
INSERT INTO public.keyward_events VALUES (4, 1768478520000000, 1, 0, 6, 1, '01a291cc-a87e-7b10-b620-3fea229f47c6', 'default', '01a291cc-a85d-751f-a614-057bd1decb88', 'ops+none@example.com', 'ops+none', '01a291cc-a863-7023-b20c-9bed3e709a86', 'auth.sign_in', 'key', '01a291cc-a87b-7f30-9c80-a162bb133b65', 'default', '01a291cc-a85d-751f-a614-057bd1decb88', '', 'success', '', '', '', '', '', '01a291cc-a878-7141-b393-fb73569db6d5', 'v1:sha256:af39afb20d75dd22d13171e463f4cfe7958a85186092e66e5224673b6a684383', 'v1:sha256:17b1a3ea6bb538b496ae0efa17ee7b179d3f9e6fe25111d44a6ecd2b49783d04', NULL, '{"id":"01a291cc-a87b-7f30-9c80-a162bb133b65","lineage_id":"01a291cc-a863-7023-b20c-9bed3e709a86","principal_id":"01a291cc-a85d-751f-a614-057bd1decb88","principal_name":"ops+none","principal_kind":"user","tenant_id":"default","parent_id":"01a291cc-a863-7023-b20c-9bed3e709a86","name":"default","prefix":"kw_admin_live_RHYrG9lUwrhR","environment":"live","is_admin":true,"scopes":["*"],"tier":"elevated","allowed_cidrs":[],"metadata":{},"credits":null,"status":"active","expires_at":"2026-01-15T20:02:00Z","revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:02:00Z","created_by":"01a291cc-a85d-751f-a614-057bd1decb88"}');
INSERT INTO public.keyward_events VALUES (5, 1768478520000000, 1, 0, 0, 1, '01a291cc-a878-7141-b393-fb73569db6d5', 'default', '01a291cc-a85d-751f-a614-057bd1decb88', 'ops+none@example.com', 'ops+none', '01a291cc-a863-7023-b20c-9bed3e709a86', 'auth.success', '', '', '', '', '', 'success', '', '', '', '', '', '01a291cc-a878-7141-b393-fb73569db6d5', 'v1:sha256:17b1a3ea6bb538b496ae0efa17ee7b179d3f9e6fe25111d44a6ecd2b49783d04', 'v1:sha256:3614543e9fed3b1ede79eb666bf6e16f22153f37246ffdbb9ff539b391505b6a', NULL, NULL);
INSERT INTO public.keyward_events VALUES (6, 1768478520000000, 1, 0, 14, 1, '01a291cc-a890-7191-98bd-9400f3de181f', 'default', '', '', 'bootstrap', '', 'admin.bootstrap', 'admin', '01a291cc-a886-7019-a82a-5c47c255d1b9', 'root+none@example.com', '01a291cc-a88c-7011-ac75-8e6a5e0725ae', 'admin:create', 'success', '', '', '', '', '', '01a291cc-a881-7e1b-b44c-d676b4abf197', 'v1:sha256:3614543e9fed3b1ede79eb666bf6e16f22153f37246ffdbb9ff539b391505b6a', 'v1:sha256:e4dda99de9b546902a7edd76e4baac4fcf51620211e0bada1001386ac9318b63', NULL, '{"id":"01a291cc-a886-7019-a82a-5c47c255d1b9","tenant_id":"default","kind":"user","name":"root+none","email":"root+none@example.com","is_active":true,"is_admin":true,"roles":["super_admin"],"grants":[],"denies":[],"labels":{},"locked_until":null,"created_at":"2026-01-15T12:02:00Z","created_by":"bootstrap","updated_at":"2026-01-15T12:02:00Z"}');
INSERT INTO public.keyward_events VALUES (7, 1768478520000000, 1, 0, 3, 1, '01a291cc-a896-7924-8496-93c8df7cfc66', 'default', '', '', 'adminkeystest', '', 'user.create', 'user', '01a291cc-a894-71fd-a9cc-88fec7c95f1f', 'user-decca98db65c@example.com', '', 'user:management:write', 'success', '', '', '', '', '', '01a291cc-a892-7aee-9648-ce7016654fbf', 'v1:sha256:e4dda99de9b546902a7edd76e4baac4fcf51620211e0bada1001386ac9318b63', 'v1:sha256:019245089577e4aa13dc4650da157be521c07bff7c7fd09db8747ac2e0e29afb', NULL, '{"id":"01a291cc-a894-71fd-a9cc-88fec7c95f1f","tenant_id":"default","kind":"user","name":"user-decca98db65c","email":"user-decca98db65c@example.com","is_active":true,"is_admin":false,"roles":[],"grants":["reports:read","self:auth:pair"],"denies":[],"labels":{},"locked_until":null,"created_at":"2026-01-15T12:02:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:02:00Z"}');
INSERT INTO public.keyward_events VALUES (8, 1768478520000000, 1, 0, 14, 1, '01a291cc-a8a7-78c9-b6da-0df82e2ddc07', 'default', '', '', 'adminkeystest', '', 'key.create', 'key', '01a291cc-a8a1-7717-bfd0-6818adfb6d2f', 'test', '01a291cc-a894-71fd-a9cc-88fec7c95f1f', 'key:create', 'success', '', '', '', '', '', '01a291cc-a898-7987-9dc1-f85abc229438', 'v1:sha256:019245089577e4aa13dc4650da157be521c07bff7c7fd09db8747ac2e0e29afb', 'v1:sha256:73e3b2263b44db09f3711d7793e2328d6ee7197111a4cfa9457cc2ef56b5b1c3', NULL, '{"id":"01a291cc-a8a1-7717-bfd0-6818adfb6d2f","lineage_id":"01a291cc-a8a1-7717-bfd0-6818adfb6d2f","principal_id":"01a291cc-a894-71fd-a9cc-88fec7c95f1f","principal_name":"user-decca98db65c","principal_kind":"user","tenant_id":"default","name":"test","prefix":"kw_live_HE3xK7d52CaM","environment":"live","is_admin":false,"scopes":["*"],"tier":"standard","allowed_cidrs":[],"metadata":{},"credits":null,"status":"active","expires_at":null,"revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:02:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_events VALUES (9, 1768478520000000, 1, 0, 6, 1, '01a291cc-a8b4-75c8-a133-1476c88e395a', 'default', '01a291cc-a894-71fd-a9cc-88fec7c95f1f', 'user-decca98db65c@example.com', 'user-decca98db65c', '01a291cc-a8a1-7717-bfd0-6818adfb6d2f', 'key.derive', 'key', '01a291cc-a8b1-7ef4-b027-04f5881cbc3a', 'test', '01a291cc-a894-71fd-a9cc-88fec7c95f1f', '', 'success', '', '', '', '', '', '01a291cc-a8ad-7bf5-aef6-1e3e0582ffa7', 'v1:sha256:73e3b2263b44db09f3711d7793e2328d6ee7197111a4cfa9457cc2ef56b5b1c3', 'v1:sha256:947857ec27133b3e66278d1deb6dc8131214f76cb6ddc71639f90d30ec2c1653', NULL, '{"id":"01a291cc-a8b1-7ef4-b027-04f5881cbc3a","lineage_id":"01a291cc-a8a1-7717-bfd0-6818adfb6d2f","principal_id":"01a291cc-a894-71fd-a9cc-88fec7c95f1f","principal_name":"user-decca98db65c","principal_kind":"user","tenant_id":"default","parent_id":"01a291cc-a8a1-7717-bfd0-6818adfb6d2f","name":"test","prefix":"kw_live_aqkgI41qIGgJ","environment":"live","is_admin":false,"scopes":["*"],"tier":"standard","allowed_cidrs":[],"metadata":{},"credits":null,"status":"active","expires_at":"2026-01-15T13:02:00Z","revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:02:00Z","created_by":"01a291cc-a894-71fd-a9cc-88fec7c95f1f"}');
INSERT INTO public.keyward_events VALUES (10, 1768478520000000, 1, 0, 0, 1, '01a291cc-a8bd-7779-8961-c091c6e9a694', 'default', '', '', 'adminkeystest', '', 'user.create', 'user', '01a291cc-a8bc-7023-81a5-03782b52364a', 'imported-none', '', 'key:import', 'success', '', '', '', '', '', '01a291cc-a8b9-74ef-8d45-c853f8a265e0', 'v1:sha256:947857ec27133b3e66278d1deb6dc8131214f76cb6ddc71639f90d30ec2c1653', 'v1:sha256:ae1f00bf3604b6e5178278fb118290ec16716995e5684a9d1b44986d024f7454', NULL, NULL);
INSERT INTO public.keyward_events VALUES (11, 1768478520000000, 1, 0, 8, 1, '01a291cc-a8c1-7cf6-827c-4928d5409531', 'default', '', '', 'adminkeystest', '', 'key.import', 'key', '', '', '', 'key:import', 'success', '', '', '', '', '', '01a291cc-a8b9-74ef-8d45-c853f8a265e0', 'v1:sha256:ae1f00bf3604b6e5178278fb118290ec16716995e5684a9d1b44986d024f7454', 'v1:sha256:95e58a4d4040b2282966743bd2f9109fcf2e166d909a3fe38e17ac43b099d2df', NULL, '{"imported":3,"first_key_id":"01a291cc-a8be-75f9-98b3-dc2d1c91757c","last_key_id":"01a291cc-a8be-7743-aa11-fce0fa77102c"}');
INSERT INTO public.keyward_events VALUES (12, 1768478520000000, 1, 0, 8, 1, '01a291cc-a8ce-7229-a047-851f2030e175', 'default', '', '', 'adminkeystest', '', 'token.create', 'token', '01a291cc-a8cb-707c-bcf7-cc2cd0794609', 'runners', '', 'token:create', 'success', '', '', '', '', '', '01a291cc-a8c5-752b-bc6e-e56d7870ccf2', 'v1:sha256:95e58a4d4040b2282966743bd2f9109fcf2e166d909a3fe38e17ac43b099d2df', 'v1:sha256:daa69c6532a3859b3fd77df96fae43f7db697054a29cbdc17f7d960e89a46627', NULL, '{"id":"01a291cc-a8cb-707c-bcf7-cc2cd0794609","tenant_id":"default","name":"runners","prefix":"kw_reg_m25zoiOSLINd","fingerprint":"286e31dad9af1c968c014c2120ceec7277e04f73a6b05709fce86cfb4db2d2c9","status":"active","max_uses":5,"uses_count":0,"expires_at":"2026-01-16T12:02:00Z","revoked_at":null,"created_at":"2026-01-15T12:02:00Z","created_by":"adminkeystest","agent_type":"runner","agent_name_prefix":"ci","default_scopes":null,"default_capabilities":[],"default_labels":{"zone":"eu"}}');
INSERT INTO public.keyward_events VALUES (13, 1768478520000000, 1, 0, 2, 1, '01a291cc-a8d3-71bd-9a2c-00efa272f255', 'acme', '', '', 'adminkeystest', '', 'invite.issue', 'invite', '01a291cc-a8d2-7b6b-9c23-fe6a60a7f1c4', '', '', 'invite:issue', 'success', '', '', '', '', '', '01a291cc-a8d0-78ae-8c16-abdc8e45944c', 'v1:sha256:daa69c6532a3859b3fd77df96fae43f7db697054a29cbdc17f7d960e89a46627', 'v1:sha256:3979f87dcab5549aa5504b1fbdb2862b35ae14b35b9a8c60c94b7382e6ca544f', NULL, '{"id":"01a291cc-a8d2-7b6b-9c23-fe6a60a7f1c4","tenant_id":"acme","name":"","prefix":"kw_inv_9JC5yC7Kqldd","fingerprint":"c3771f4f323f3eb3719aef38845fdc5611b49fc2000f937d6adb7f711b710279","status":"active","max_uses":1,"uses_count":0,"expires_at":"2026-01-22T12:02:00Z","revoked_at":null,"created_at":"2026-01-15T12:02:00Z","created_by":"adminkeystest","role":"analyst","agent_name_prefix":"","default_scopes":null,"default_capabilities":[],"default_labels":{}}');
INSERT INTO public.keyward_events VALUES (14, 1768478520000000, 1, 0, 3, 1, '01a291cc-a8d8-795c-a6e7-cd2491aa83f5', 'default', '01a291cc-a894-71fd-a9cc-88fec7c95f1f', 'user-decca98db65c@example.com', 'user-decca98db65c', '01a291cc-a8a1-7717-bfd0-6818adfb6d2f', 'pairing.issue', 'pairing', '01a291cc-a8d8-7086-b102-082a4d80c041', '', '', 'self:auth:pair', 'success', '', '', '', '', '', '01a291cc-a8d4-7bb4-af88-9deb1effb0f5', 'v1:sha256:3979f87dcab5549aa5504b1fbdb2862b35ae14b35b9a8c60c94b7382e6ca544f', 'v1:sha256:0f62a71683f849d5fb789c438ffb9232dc04cbbe8d43cf2d6079fc82d795a28d', NULL, '{"id":"01a291cc-a8d8-7086-b102-082a4d80c041","tenant_id":"default","name":"","prefix":"kw_pair_VmdFa2q8U15t","fingerprint":"9d6a1ca8a302c480cd74aef5e4b471ea65686df8571ec43166a8c1969c94ad5a","status":"active","max_uses":1,"uses_count":0,"expires_at":"2026-01-15T13:02:00Z","revoked_at":null,"created_at":"2026-01-15T12:02:00Z","created_by":"01a291cc-a894-71fd-a9cc-88fec7c95f1f","agent_name_prefix":"","default_scopes":null,"default_capabilities":[],"default_labels":{}}');
INSERT INTO public.keyward_events VALUES (19, 1768478580000000, 1, 0, 0, 1, '01a291cc-a90d-7a2c-bbbf-172927fe7592', 'default', '01a291cc-a8ef-7b39-9045-5649ee671718', 'ops+old@example.com', 'ops+old', '01a291cc-a8f7-7a3d-840d-5d2ae48a3118', 'auth.success', '', '', '', '', '', 'success', '', '', '', '', '', '01a291cc-a90d-7a2c-bbbf-172927fe7592', 'v1:73932187:27615eb391b6743983f0e7dda2d15c0e0efbb06bc08f5a3a76f64c5e6d72ef39', 'v1:73932187:d6d66dd043100d567be0c98f7349ab99c33be2cf6eef957ff5448bb7228521a9', NULL, NULL);
INSERT INTO public.keyward_events VALUES (35, 1768478640000000, 1, 0, 10, 1, '01a291cc-a9f4-7144-84ef-49cb543ceee1', 'default', '01a291cc-a9db-704e-893e-18828c2d053c', 'user-4fe8e86de9b6@example.com', 'user-4fe8e86de9b6', '01a291cc-a9e3-79a5-a466-7d732dec5a19', 'key.derive', 'key', '01a291cc-a9f0-78e7-8090-a9cb04c4ccb0', 'test', '01a291cc-a9db-704e-893e-18828c2d053c', '', 'success', '', '', '', '', '', '01a291cc-a9e9-7dc4-8249-d05fd921556a', 'v1:faf07b03:a60471719f7187a46c0834bf044a91b600434b50d8aee88dca4eb49046bf7e5c', 'v1:faf07b03:dad937856c4bf65995a4950d3b7887b077b7bb86e91b80b25554c6854199dd3b', NULL, '{"id":"01a291cc-a9f0-78e7-8090-a9cb04c4ccb0","lineage_id":"01a291cc-a9e3-79a5-a466-7d732dec5a19","principal_id":"01a291cc-a9db-704e-893e-18828c2d053c","principal_name":"user-4fe8e86de9b6","principal_kind":"user","tenant_id":"default","parent_id":"01a291cc-a9e3-79a5-a466-7d732dec5a19","name":"test","prefix":"kw_live_arjTvcVLiT6d","environment":"live","is_admin":false,"scopes":["*"],"tier":"standard","allowed_cidrs":[],"metadata":{},"credits":null,"status":"active","expires_at":"2026-01-15T13:04:00Z","revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:04:00Z","created_by":"01a291cc-a9db-704e-893e-18828c2d053c"}');
INSERT INTO public.keyward_events VALUES (36, 1768478640000000, 1, 0, 0, 1, '01a291cc-a9fb-71e1-a380-a98c6ff9855f', 'default', '', '', 'adminkeystest', '', 'user.create', 'user', '01a291cc-a9fa-739a-bc81-19fb841f1779', 'imported-current', '', 'key:import', 'success', '', '', '', '', '', '01a291cc-a9f7-73da-97bb-95a52c55cd1e', 'v1:faf07b03:dad937856c4bf65995a4950d3b7887b077b7bb86e91b80b25554c6854199dd3b', 'v1:faf07b03:083d9b948b7aca0595d3f581636d358a095b3fb6c6c08dddd2e862ef6551ea68', NULL, NULL);
INSERT INTO public.keyward_events VALUES (37, 1768478640000000, 1, 0, 8, 1, '01a291cc-a9ff-799d-99d3-38e44dfbb27f', 'default', '', '', 'adminkeystest', '', 'key.import', 'key', '', '', '', 'key:import', 'success', '', '', '', '', '', '01a291cc-a9f7-73da-97bb-95a52c55cd1e', 'v1:faf07b03:083d9b948b7aca0595d3f581636d358a095b3fb6c6c08dddd2e862ef6551ea68', 'v1:faf07b03:ecf8fafd061dc9f36b785e672a76a5e75f9b3d6da05b61e642d233ee939f016d', NULL, '{"imported":3,"first_key_id":"01a291cc-a9fc-707f-acbf-9aea74e603f5","last_key_id":"01a291cc-a9fc-7313-b7c4-c2ee0c9ded7b"}');
INSERT INTO public.keyward_events VALUES (38, 1768478640000000, 1, 0, 2, 1, '01a291cc-aa04-7c03-b14b-775631e2c9e0', 'default', '', '', 'adminkeystest', '', 'token.create', 'token', '01a291cc-aa04-75ce-bb3d-80277a6b74f4', 'runners', '', 'token:create', 'success', '', '', '', '', '', '01a291cc-aa01-7c01-9909-bfbb43919779', 'v1:faf07b03:ecf8fafd061dc9f36b785e672a76a5e75f9b3d6da05b61e642d233ee939f016d', 'v1:faf07b03:a67736878fd4e5f3c0a26321a7806fb020d1a2c1d5b2c8440f708efcd19706ab', NULL, '{"id":"01a291cc-aa04-75ce-bb3d-80277a6b74f4","tenant_id":"default","name":"runners","prefix":"kw_reg_BOzT2pVlRwlR","fingerprint":"cf2296cad7197e669eece6fc7145d1f5bc5d7fc7720fac0d3566df3de1b9022b","status":"active","max_uses":5,"uses_count":0,"expires_at":"2026-01-16T12:04:00Z","revoked_at":null,"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","agent_type":"runner","agent_name_prefix":"ci","default_scopes":null,"default_capabilities":[],"default_labels":{"zone":"eu"}}');
INSERT INTO public.keyward_events VALUES (46, 1768478640000000, 1, 0, 6, 1, '01a291cc-aa59-7bda-a634-8bd1618daebb', 'acme', '', '', 'adminkeystest', '', 'key.create', 'key', '01a291cc-aa56-7c12-be3d-55e368cfef95', 'fenced', '01a291cc-aa16-767a-a645-4a9f46b56f38', 'key:create', 'success', '', '', '', '', '', '01a291cc-aa53-7ac5-a520-881726c26a82', 'v1:faf07b03:82d637d288be6afc2bd157267fe5f36979f9e0de056e0c3cf0e7d9217217da11', 'v1:faf07b03:2c8efb3b50219c86bb379c92d6f2128038769f985dffcac3b1b125fd0b439b11', NULL, '{"id":"01a291cc-aa56-7c12-be3d-55e368cfef95","lineage_id":"01a291cc-aa56-7c12-be3d-55e368cfef95","principal_id":"01a291cc-aa16-767a-a645-4a9f46b56f38","principal_name":"Billing \"EU\" \\ O''Hara","principal_kind":"user","tenant_id":"acme","name":"fenced","prefix":"kw_live_uAj25AlyOkhp","environment":"live","is_admin":false,"scopes":["*"],"tier":"standard","allowed_cidrs":["192.0.2.0/24"],"metadata":{},"credits":null,"status":"active","expires_at":"2026-04-15T12:04:00Z","revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_events VALUES (15, 1768478580000000, 1, 0, 0, 1, '01a291cc-a8e4-7177-a359-141d552526a0', 'default', '', '', 'keyward', '', 'audit.seal', 'pepper', 'f06d78ba0ff0', '', '', '', 'success', '', '', '', '', '', '', 'v1:sha256:0f62a71683f849d5fb789c438ffb9232dc04cbbe8d43cf2d6079fc82d795a28d', 'v1:73932187:a9bf0058fd879a5d1d6b8ba4e30a91dfe988a6353ba433ef321d794f821313d4', NULL, NULL);
INSERT INTO public.keyward_events VALUES (16, 1768478580000000, 1, 0, 22, 1, '01a291cc-a8ff-7505-b2e3-37eedbc5e90e', 'default', '', '', 'adminkeystest', '', 'admin.create', 'admin', '01a291cc-a8ef-7b39-9045-5649ee671718', 'ops+old@example.com', '01a291cc-a8f7-7a3d-840d-5d2ae48a3118', 'admin:create', 'success', '', '', '', '', '', '01a291cc-a8e8-752c-b09b-30a15944ad4a', 'v1:73932187:a9bf0058fd879a5d1d6b8ba4e30a91dfe988a6353ba433ef321d794f821313d4', 'v1:73932187:3e8a950a6870fc4a0ffa6381948913e29db7b3ce00f52359ac586e96a020f3d4', NULL, '{"id":"01a291cc-a8ef-7b39-9045-5649ee671718","tenant_id":"default","kind":"user","name":"ops+old","email":"ops+old@example.com","is_active":true,"is_admin":true,"roles":["super_admin"],"grants":[],"denies":[],"labels":{},"locked_until":null,"created_at":"2026-01-15T12:03:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:03:00Z"}');
INSERT INTO public.keyward_events VALUES (17, 1768478580000000, 1, 0, 5, 1, '01a291cc-a913-71f5-9e57-58510e98a34a', 'default', '01a291cc-a8ef-7b39-9045-5649ee671718', 'ops+old@example.com', 'ops+old', '01a291cc-a8f7-7a3d-840d-5d2ae48a3118', 'auth.sign_in', 'key', '01a291cc-a910-7c42-85f9-fcd5e8ed5b5d', 'default', '01a291cc-a8ef-7b39-9045-5649ee671718', '', 'success', '', '', '', '', '', '01a291cc-a90d-7a2c-bbbf-172927fe7592', 'v1:73932187:3e8a950a6870fc4a0ffa6381948913e29db7b3ce00f52359ac586e96a020f3d4', 'v1:73932187:e786f5ce182d27a10a3c461f3d74b43984f27ba42f86a2af6043669736ebbe2a', NULL, '{"id":"01a291cc-a910-7c42-85f9-fcd5e8ed5b5d","lineage_id":"01a291cc-a8f7-7a3d-840d-5d2ae48a3118","principal_id":"01a291cc-a8ef-7b39-9045-5649ee671718","principal_name":"ops+old","principal_kind":"user","tenant_id":"default","parent_id":"01a291cc-a8f7-7a3d-840d-5d2ae48a3118","name":"default","prefix":"kw_admin_live_nvEOeoayowgJ","environment":"live","is_admin":true,"scopes":["*"],"tier":"elevated","allowed_cidrs":[],"metadata":{},"credits":null,"status":"active","expires_at":"2026-01-15T20:03:00Z","revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:03:00Z","created_by":"01a291cc-a8ef-7b39-9045-5649ee671718"}');
INSERT INTO public.keyward_events VALUES (18, 1768478580000000, 1, 0, 13, 1, '01a291cc-a922-7a8e-92f2-8a8f64707b8e', 'default', '', '', 'bootstrap', '', 'admin.bootstrap', 'admin', '01a291cc-a91a-73ba-87f4-43d37f4b70a3', 'root+old@example.com', '01a291cc-a91e-74c6-85ab-c084bc3a26df', 'admin:create', 'success', '', '', '', '', '', '01a291cc-a915-781d-99dd-59b1615e1cd8', 'v1:73932187:e786f5ce182d27a10a3c461f3d74b43984f27ba42f86a2af6043669736ebbe2a', 'v1:73932187:27615eb391b6743983f0e7dda2d15c0e0efbb06bc08f5a3a76f64c5e6d72ef39', NULL, '{"id":"01a291cc-a91a-73ba-87f4-43d37f4b70a3","tenant_id":"default","kind":"user","name":"root+old","email":"root+old@example.com","is_active":true,"is_admin":true,"roles":["super_admin"],"grants":[],"denies":[],"labels":{},"locked_until":null,"created_at":"2026-01-15T12:03:00Z","created_by":"bootstrap","updated_at":"2026-01-15T12:03:00Z"}');
INSERT INTO public.keyward_events VALUES (20, 1768478580000000, 1, 0, 10, 1, '01a291cc-a92f-7b9d-b969-538887604316', 'default', '', '', 'adminkeystest', '', 'user.create', 'user', '01a291cc-a92a-75cb-9c23-b93bf6a72238', 'user-60969f2d3c78@example.com', '', 'user:management:write', 'success', '', '', '', '', '', '01a291cc-a925-7173-9e50-16e325c99845', 'v1:73932187:d6d66dd043100d567be0c98f7349ab99c33be2cf6eef957ff5448bb7228521a9', 'v1:73932187:6a905718bc81406a675011ed32386b7ad9c94f96c44f12663252038cba78bdde', NULL, '{"id":"01a291cc-a92a-75cb-9c23-b93bf6a72238","tenant_id":"default","kind":"user","name":"user-60969f2d3c78","email":"user-60969f2d3c78@example.com","is_active":true,"is_admin":false,"roles":[],"grants":["reports:read","self:auth:pair"],"denies":[],"labels":{},"locked_until":null,"created_at":"2026-01-15T12:03:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:03:00Z"}');
INSERT INTO public.keyward_events VALUES (21, 1768478580000000, 1, 0, 4, 1, '01a291cc-a936-7dfc-98af-25e55a2a9a15', 'default', '', '', 'adminkeystest', '', 'key.create', 'key', '01a291cc-a935-7a54-9273-fe96aef3c1ce', 'test', '01a291cc-a92a-75cb-9c23-b93bf6a72238', 'key:create', 'success', '', '', '', '', '', '01a291cc-a932-7d9e-8cb3-a53a59ebe00e', 'v1:73932187:6a905718bc81406a675011ed32386b7ad9c94f96c44f12663252038cba78bdde', 'v1:73932187:d3da0ed49a36bf8e66b9bc275fab4adaad29f64c2dbf25e940fbdbde61159252', NULL, '{"id":"01a291cc-a935-7a54-9273-fe96aef3c1ce","lineage_id":"01a291cc-a935-7a54-9273-fe96aef3c1ce","principal_id":"01a291cc-a92a-75cb-9c23-b93bf6a72238","principal_name":"user-60969f2d3c78","principal_kind":"user","tenant_id":"default","name":"test","prefix":"kw_live_oSO8IeXPsDKy","environment":"live","is_admin":false,"scopes":["*"],"tier":"standard","allowed_cidrs":[],"metadata":{},"credits":null,"status":"active","expires_at":null,"revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:03:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_events VALUES (22, 1768478580000000, 1, 0, 8, 1, '01a291cc-a946-7844-8fc2-b697fc7997a2', 'default', '01a291cc-a92a-75cb-9c23-b93bf6a72238', 'user-60969f2d3c78@example.com', 'user-60969f2d3c78', '01a291cc-a935-7a54-9273-fe96aef3c1ce', 'key.derive', 'key', '01a291cc-a944-726c-8b32-19f7fa37bdf0', 'test', '01a291cc-a92a-75cb-9c23-b93bf6a72238', '', 'success', '', '', '', '', '', '01a291cc-a93d-7e09-aa64-237bf1838708', 'v1:73932187:d3da0ed49a36bf8e66b9bc275fab4adaad29f64c2dbf25e940fbdbde61159252', 'v1:73932187:2da8ee52f4dcf7173cf5bb7e2b969eb47a4e6d1391d7a39228c991ba5e05d9e2', NULL, '{"id":"01a291cc-a944-726c-8b32-19f7fa37bdf0","lineage_id":"01a291cc-a935-7a54-9273-fe96aef3c1ce","principal_id":"01a291cc-a92a-75cb-9c23-b93bf6a72238","principal_name":"user-60969f2d3c78","principal_kind":"user","tenant_id":"default","parent_id":"01a291cc-a935-7a54-9273-fe96aef3c1ce","name":"test","prefix":"kw_live_UFqtt2MRVfvY","environment":"live","is_admin":false,"scopes":["*"],"tier":"standard","allowed_cidrs":[],"metadata":{},"credits":null,"status":"active","expires_at":"2026-01-15T13:03:00Z","revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:03:00Z","created_by":"01a291cc-a92a-75cb-9c23-b93bf6a72238"}');
INSERT INTO public.keyward_events VALUES (23, 1768478580000000, 1, 0, 0, 1, '01a291cc-a959-7a24-99cb-f3ea1bfc2903', 'default', '', '', 'adminkeystest', '', 'user.create', 'user', '01a291cc-a956-7e1e-8853-4e4ede4bd2e6', 'imported-old', '', 'key:import', 'success', '', '', '', '', '', '01a291cc-a94d-7143-a8a1-005de88b564a', 'v1:73932187:2da8ee52f4dcf7173cf5bb7e2b969eb47a4e6d1391d7a39228c991ba5e05d9e2', 'v1:73932187:f791c17043b03f978c112a97e0fed1599ddbc862921d4294d3194244f7505d04', NULL, NULL);
INSERT INTO public.keyward_events VALUES (24, 1768478580000000, 1, 0, 21, 1, '01a291cc-a962-7c6d-acbd-9bda8d295dda', 'default', '', '', 'adminkeystest', '', 'key.import', 'key', '', '', '', 'key:import', 'success', '', '', '', '', '', '01a291cc-a94d-7143-a8a1-005de88b564a', 'v1:73932187:f791c17043b03f978c112a97e0fed1599ddbc862921d4294d3194244f7505d04', 'v1:73932187:94d6a5f5b0727b24b19f9c13e8d5dd5e342adc7c654284e0dcd613ffbf31d36d', NULL, '{"imported":3,"first_key_id":"01a291cc-a95c-7600-bd95-81ad39cd74bd","last_key_id":"01a291cc-a95c-788c-b909-09adff350b15"}');
INSERT INTO public.keyward_events VALUES (83, 1768478640000000, 1, 0, 1, 1, '01a291cc-ab32-78fb-9e59-c51d9bcb8cf3', 'default', '01a291cc-ab01-7ab2-985c-587ed305ca08', '', 'scanner-eu-1', '01a291cc-ab03-7cfb-8386-1fa52f3e43be', 'job.complete', 'job', '01a291cc-ab28-769e-a061-9fa33cb32a00', 'scan', '01a291cc-ab01-7ab2-985c-587ed305ca08', 'commands:execute', 'success', '', '', '', '192.0.2.10', '', '01a291cc-ab31-749b-8a14-985ea1d6e14b', 'v1:faf07b03:4f409bafc90d453f7371a5f1346ac296ebd526b4be3f905835a816e49030732a', 'v1:faf07b03:1e7713a0fd3652fc6c37fce129e24d461247549138d138486d0757d3382d1805', NULL, NULL);
INSERT INTO public.keyward_events VALUES (25, 1768478580000000, 1, 0, 7, 1, '01a291cc-a970-7014-97c5-57fec1a0fd43', 'default', '', '', 'adminkeystest', '', 'token.create', 'token', '01a291cc-a96e-7932-aa64-44d049b33416', 'runners', '', 'token:create', 'success', '', '', '', '', '', '01a291cc-a968-7add-95cc-cad7147b1153', 'v1:73932187:94d6a5f5b0727b24b19f9c13e8d5dd5e342adc7c654284e0dcd613ffbf31d36d', 'v1:73932187:bebab0994bbb8004c3f9d4f9153725b9f588410f9b28c630367202e5e898affd', NULL, '{"id":"01a291cc-a96e-7932-aa64-44d049b33416","tenant_id":"default","name":"runners","prefix":"kw_reg_gO9lK4jusmWN","fingerprint":"631b920bcf5d31f1394490dc5d92d25e5da06d6af15541f2a390ca630ed39e36","status":"active","max_uses":5,"uses_count":0,"expires_at":"2026-01-16T12:03:00Z","revoked_at":null,"created_at":"2026-01-15T12:03:00Z","created_by":"adminkeystest","agent_type":"runner","agent_name_prefix":"ci","default_scopes":null,"default_capabilities":[],"default_labels":{"zone":"eu"}}');
INSERT INTO public.keyward_events VALUES (27, 1768478580000000, 1, 0, 6, 1, '01a291cc-a985-79fa-90f4-d361d0eb4cf3', 'default', '01a291cc-a92a-75cb-9c23-b93bf6a72238', 'user-60969f2d3c78@example.com', 'user-60969f2d3c78', '01a291cc-a935-7a54-9273-fe96aef3c1ce', 'pairing.issue', 'pairing', '01a291cc-a984-7ab5-a380-ad455eee6a0e', '', '', 'self:auth:pair', 'success', '', '', '', '', '', '01a291cc-a97f-7430-ae11-c9c9d879709c', 'v1:73932187:09b69c7217269cb1cb1d2a6bf5d381702bb589a36f9a24fe882c75cd4c80fd0d', 'v1:73932187:8757a434966700ddc6fcf4958c5622e3325155787320c88ad424632cc719293d', NULL, '{"id":"01a291cc-a984-7ab5-a380-ad455eee6a0e","tenant_id":"default","name":"","prefix":"kw_pair_GFY5jiDG3vbS","fingerprint":"c92962134d36df0110eadf14b15c51db054c2da576aefb83138c53aa0a983446","status":"active","max_uses":1,"uses_count":0,"expires_at":"2026-01-15T13:03:00Z","revoked_at":null,"created_at":"2026-01-15T12:03:00Z","created_by":"01a291cc-a92a-75cb-9c23-b93bf6a72238","agent_name_prefix":"","default_scopes":null,"default_capabilities":[],"default_labels":{}}');
INSERT INTO public.keyward_events VALUES (32, 1768478640000000, 1, 0, 0, 1, '01a291cc-a9c3-7a3e-8df7-4bd3c27bad9d', 'default', '01a291cc-a9a2-7cbe-9711-95762ce8a78d', 'ops+current@example.com', 'ops+current', '01a291cc-a9af-79bd-8393-3c835134d37d', 'auth.success', '', '', '', '', '', 'success', '', '', '', '', '', '01a291cc-a9c3-7a3e-8df7-4bd3c27bad9d', 'v1:faf07b03:6b6ae9935e573fc18c6aba127b2779e3f2f474b573e1a3f24979c666ecbe24fd', 'v1:faf07b03:ff1fbf74f1d5b052b11e3cf8f3ff827109af6868865916fb9058b3074d5c90fe', NULL, NULL);
INSERT INTO public.keyward_events VALUES (50, 1768478640000000, 0, 401, 0, 1, '01a291cc-aa7c-71d7-86a3-487b4d3697c1', 'acme', '01a291cc-aa16-767a-a645-4a9f46b56f38', 'billing@example.com', 'Billing "EU" \ O''Hara', '01a291cc-aa5f-7b35-b321-0db1e293e86b', 'auth.failure', '', '', '', '', '', 'failure', 'the credential is missing or not valid: wrong_secret', '', '', '203.0.113.9', '', '01a291cc-aa67-75bb-b2fe-7d4b9d282db7', 'v1:faf07b03:d3b31b318736e58f709d075a61d496615b3ec0ca3dd74c200ded6dc3233afd38', 'v1:faf07b03:0f4160362b41b5cbacbb691ea22e015191e86e1962e14b903b7e0b185f164361', NULL, NULL);
INSERT INTO public.keyward_events VALUES (51, 1768478640000000, 0, 401, 0, 1, '01a291cc-aa7c-7205-ad94-46580c659c89', 'acme', '01a291cc-aa16-767a-a645-4a9f46b56f38', 'billing@example.com', 'Billing "EU" \ O''Hara', '01a291cc-aa5f-7b35-b321-0db1e293e86b', 'auth.failure', '', '', '', '', '', 'failure', 'the credential is missing or not valid: wrong_secret', '', '', '203.0.113.9', '', '01a291cc-aa68-730a-870a-230a30cbec4a', 'v1:faf07b03:0f4160362b41b5cbacbb691ea22e015191e86e1962e14b903b7e0b185f164361', 'v1:faf07b03:90bb89934cfc1f23d8a2e9afc472eb2a00895334fd975c60b7f0fa39a68b880d', NULL, NULL);
INSERT INTO public.keyward_events VALUES (52, 1768478640000000, 0, 401, 0, 1, '01a291cc-aa7c-7215-a1d1-abb3d6c23556', 'acme', '01a291cc-aa16-767a-a645-4a9f46b56f38', 'billing@example.com', 'Billing "EU" \ O''Hara', '01a291cc-aa5f-7b35-b321-0db1e293e86b', 'auth.failure', '', '', '', '', '', 'failure', 'the credential is missing or not valid: wrong_secret', '', '', '203.0.113.9', '', '01a291cc-aa68-7a5b-80a4-1358170acfd8', 'v1:faf07b03:90bb89934cfc1f23d8a2e9afc472eb2a00895334fd975c60b7f0fa39a68b880d', 'v1:faf07b03:749928d97901af507a636a0419223bbe52ca706b8c1cae4d58590116e1078ecf', NULL, NULL);
INSERT INTO public.keyward_events VALUES (53, 1768478640000000, 0, 401, 0, 1, '01a291cc-aa7c-722e-a8a6-25a45765f5c0', 'acme', '01a291cc-aa16-767a-a645-4a9f46b56f38', 'billing@example.com', 'Billing "EU" \ O''Hara', '01a291cc-aa5f-7b35-b321-0db1e293e86b', 'auth.failure', '', '', '', '', '', 'failure', 'the credential is missing or not valid: wrong_secret', '', '', '203.0.113.9', '', '01a291cc-aa69-7065-a6c5-3e127a49ac43', 'v1:faf07b03:749928d97901af507a636a0419223bbe52ca706b8c1cae4d58590116e1078ecf', 'v1:faf07b03:60b58a6111827a5e1d44051021a8e90933a725d8a600a723dde0e95e55f13408', NULL, NULL);
INSERT INTO public.keyward_events VALUES (54, 1768478640000000, 0, 401, 0, 1, '01a291cc-aa7c-7238-a48a-5230508f8ba2', 'acme', '01a291cc-aa16-767a-a645-4a9f46b56f38', 'billing@example.com', 'Billing "EU" \ O''Hara', '01a291cc-aa5f-7b35-b321-0db1e293e86b', 'auth.failure', '', '', '', '', '', 'failure', 'the credential is missing or not valid: wrong_secret', '', '', '203.0.113.9', '', '01a291cc-aa69-7532-afb9-2f92ce2f2bae', 'v1:faf07b03:60b58a6111827a5e1d44051021a8e90933a725d8a600a723dde0e95e55f13408', 'v1:faf07b03:ed356a621f202408f141247330076fcbff3471eef219abd1c977aafa493b54c8', NULL, NULL);
INSERT INTO public.keyward_events VALUES (64, 1768478640000000, 1, 0, 3, 1, '01a291cc-aad8-7680-a41c-84ef1d19d29e', 'default', '', '', 'adminkeystest', '', 'user.create', 'user', '01a291cc-aad6-7a38-a3f1-2d3b76448529', 'user-4ab9b6f3b802@example.com', '', 'user:management:write', 'success', '', '', '', '', '', '01a291cc-aad5-7574-a5b8-4f8bab2112c0', 'v1:faf07b03:f0b06c71d242a7709e409a80134c2ad2dc75ec7050f064a3be645b97c52e8739', 'v1:faf07b03:36df8b7a2d58729dd9bbe8e6a2cf7ca092841e0c832829877af9525de9fefb07', NULL, '{"id":"01a291cc-aad6-7a38-a3f1-2d3b76448529","tenant_id":"default","kind":"user","name":"user-4ab9b6f3b802","email":"user-4ab9b6f3b802@example.com","is_active":true,"is_admin":false,"roles":[],"grants":[],"denies":[],"labels":{},"locked_until":null,"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:04:00Z"}');
INSERT INTO public.keyward_events VALUES (65, 1768478640000000, 1, 0, 5, 1, '01a291cc-aae0-7d23-a08a-0a11ee22fd05', 'default', '', '', 'adminkeystest', '', 'key.create', 'key', '01a291cc-aade-75ad-a464-6cfacf922aac', 'test', '01a291cc-aad6-7a38-a3f1-2d3b76448529', 'key:create', 'success', '', '', '', '', '', '01a291cc-aadb-7341-8694-e5935eab875d', 'v1:faf07b03:36df8b7a2d58729dd9bbe8e6a2cf7ca092841e0c832829877af9525de9fefb07', 'v1:faf07b03:6b873cdf599c49cf734d8b669c4316124eed835c7359a38c949d42fea6cf7cea', NULL, '{"id":"01a291cc-aade-75ad-a464-6cfacf922aac","lineage_id":"01a291cc-aade-75ad-a464-6cfacf922aac","principal_id":"01a291cc-aad6-7a38-a3f1-2d3b76448529","principal_name":"user-4ab9b6f3b802","principal_kind":"user","tenant_id":"default","name":"test","prefix":"kw_live_8miPTlOykIqC","environment":"live","is_admin":false,"scopes":["*"],"tier":"standard","allowed_cidrs":[],"metadata":{},"credits":null,"status":"active","expires_at":null,"revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_events VALUES (66, 1768478640000000, 1, 0, 6, 1, '01a291cc-aaea-7578-8495-2eea93224375', 'default', '', '', 'adminkeystest', '', 'user.update', 'user', '01a291cc-aac9-7d28-9fd2-39a6137d75db', 'user-8f43996fcd08@example.com', '', 'user:management:write', 'success', '', '', '', '', '', '01a291cc-aae3-73a2-bc25-ca0af0b07bde', 'v1:faf07b03:6b873cdf599c49cf734d8b669c4316124eed835c7359a38c949d42fea6cf7cea', 'v1:faf07b03:d27b8bf3153befed535d38cbf4ca9e22f93023ed7ca5034376d980d4503ba11f', NULL, '{"is_active":{"from":true,"to":false}}');
INSERT INTO public.keyward_events VALUES (84, 1768478640000000, 1, 0, 2, 1, '01a291cc-ab36-7349-bd8d-73514adebf69', 'default', '', '', 'adminkeystest', '', 'job.create', 'job', '01a291cc-ab33-7eab-8fb3-3c025d82a8f0', 'scan', '01a291cc-ab01-7ab2-985c-587ed305ca08', 'commands:write', 'success', '', '', '', '', '', '01a291cc-ab33-7eb5-9d4e-16e2c56e526d', 'v1:faf07b03:1e7713a0fd3652fc6c37fce129e24d461247549138d138486d0757d3382d1805', 'v1:faf07b03:fe2df13859907130f61c971bc7267d8900f8b21b9ea47a243bcb4f04e9347eef', NULL, '{"priority":"normal","expires_at":"2026-01-16T12:04:00Z"}');
INSERT INTO public.keyward_events VALUES (26, 1768478580000000, 1, 0, 4, 1, '01a291cc-a97b-7999-ac8c-0196242840b2', 'acme', '', '', 'adminkeystest', '', 'invite.issue', 'invite', '01a291cc-a979-7d07-8954-67d4dc03a7a4', '', '', 'invite:issue', 'success', '', '', '', '', '', '01a291cc-a977-7234-8ae5-eb6a4823b1a1', 'v1:73932187:bebab0994bbb8004c3f9d4f9153725b9f588410f9b28c630367202e5e898affd', 'v1:73932187:09b69c7217269cb1cb1d2a6bf5d381702bb589a36f9a24fe882c75cd4c80fd0d', NULL, '{"id":"01a291cc-a979-7d07-8954-67d4dc03a7a4","tenant_id":"acme","name":"","prefix":"kw_inv_4catFy26DRGT","fingerprint":"745a0d741174fe714f334955167ba1671d731169b6fbb41aa9b89162ee3b78e7","status":"active","max_uses":1,"uses_count":0,"expires_at":"2026-01-22T12:03:00Z","revoked_at":null,"created_at":"2026-01-15T12:03:00Z","created_by":"adminkeystest","role":"analyst","agent_name_prefix":"","default_scopes":null,"default_capabilities":[],"default_labels":{}}');
INSERT INTO public.keyward_events VALUES (28, 1768478640000000, 1, 0, 0, 1, '01a291cc-a996-76ac-92bb-c1c88feed178', 'default', '', '', 'keyward', '', 'pepper.rotate', 'pepper', '20b070b7cc66', '', '', '', 'success', '', '', '', '', '', '', 'v1:73932187:8757a434966700ddc6fcf4958c5622e3325155787320c88ad424632cc719293d', 'v1:faf07b03:81180d3c8396e4a25ee9ad18711c72d5a1753d2348b734c71988d70eaf63607e', NULL, NULL);
INSERT INTO public.keyward_events VALUES (29, 1768478640000000, 1, 0, 32, 1, '01a291cc-a9ba-770b-a85e-a72ac4f276bb', 'default', '', '', 'adminkeystest', '', 'admin.create', 'admin', '01a291cc-a9a2-7cbe-9711-95762ce8a78d', 'ops+current@example.com', '01a291cc-a9af-79bd-8393-3c835134d37d', 'admin:create', 'success', '', '', '', '', '', '01a291cc-a999-7c9d-aa18-9c577f6dc826', 'v1:faf07b03:81180d3c8396e4a25ee9ad18711c72d5a1753d2348b734c71988d70eaf63607e', 'v1:faf07b03:376b9df2111359cc42a4692882dfa047aea862b97b70bc03ee64456dc14ed4c1', NULL, '{"id":"01a291cc-a9a2-7cbe-9711-95762ce8a78d","tenant_id":"default","kind":"user","name":"ops+current","email":"ops+current@example.com","is_active":true,"is_admin":true,"roles":["super_admin"],"grants":[],"denies":[],"labels":{},"locked_until":null,"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:04:00Z"}');
INSERT INTO public.keyward_events VALUES (30, 1768478640000000, 1, 0, 4, 1, '01a291cc-a9c8-78a6-8d17-f489f3cee64b', 'default', '01a291cc-a9a2-7cbe-9711-95762ce8a78d', 'ops+current@example.com', 'ops+current', '01a291cc-a9af-79bd-8393-3c835134d37d', 'auth.sign_in', 'key', '01a291cc-a9c5-7c8b-b1fa-6aacc95252aa', 'default', '01a291cc-a9a2-7cbe-9711-95762ce8a78d', '', 'success', '', '', '', '', '', '01a291cc-a9c3-7a3e-8df7-4bd3c27bad9d', 'v1:faf07b03:376b9df2111359cc42a4692882dfa047aea862b97b70bc03ee64456dc14ed4c1', 'v1:faf07b03:9cfb4d6a7d658895722c3ebf68df86d5f69fb19b1cf03a66706d17cbcddcee4f', NULL, '{"id":"01a291cc-a9c5-7c8b-b1fa-6aacc95252aa","lineage_id":"01a291cc-a9af-79bd-8393-3c835134d37d","principal_id":"01a291cc-a9a2-7cbe-9711-95762ce8a78d","principal_name":"ops+current","principal_kind":"user","tenant_id":"default","parent_id":"01a291cc-a9af-79bd-8393-3c835134d37d","name":"default","prefix":"kw_admin_live_rfWjqRxLs2Fg","environment":"live","is_admin":true,"scopes":["*"],"tier":"elevated","allowed_cidrs":[],"metadata":{},"credits":null,"status":"active","expires_at":"2026-01-15T20:04:00Z","revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:04:00Z","created_by":"01a291cc-a9a2-7cbe-9711-95762ce8a78d"}');
INSERT INTO public.keyward_events VALUES (31, 1768478640000000, 1, 0, 11, 1, '01a291cc-a9d6-7477-bd3d-ce73fa76e35b', 'default', '', '', 'bootstrap', '', 'admin.bootstrap', 'admin', '01a291cc-a9cc-7876-bb85-a6b63c72e2c3', 'root+current@example.com', '01a291cc-a9d1-77eb-b386-94226134a9fb', 'admin:create', 'success', '', '', '', '', '', '01a291cc-a9ca-788c-8d3a-b0632a0dd882', 'v1:faf07b03:9cfb4d6a7d658895722c3ebf68df86d5f69fb19b1cf03a66706d17cbcddcee4f', 'v1:faf07b03:6b6ae9935e573fc18c6aba127b2779e3f2f474b573e1a3f24979c666ecbe24fd', NULL, '{"id":"01a291cc-a9cc-7876-bb85-a6b63c72e2c3","tenant_id":"default","kind":"user","name":"root+current","email":"root+current@example.com","is_active":true,"is_admin":true,"roles":["super_admin"],"grants":[],"denies":[],"labels":{},"locked_until":null,"created_at":"2026-01-15T12:04:00Z","created_by":"bootstrap","updated_at":"2026-01-15T12:04:00Z"}');
INSERT INTO public.keyward_events VALUES (33, 1768478640000000, 1, 0, 4, 1, '01a291cc-a9dd-72cc-b4b5-11811fd2bae2', 'default', '', '', 'adminkeystest', '', 'user.create', 'user', '01a291cc-a9db-704e-893e-18828c2d053c', 'user-4fe8e86de9b6@example.com', '', 'user:management:write', 'success', '', '', '', '', '', '01a291cc-a9d9-7264-b3a6-1fa18a20768f', 'v1:faf07b03:ff1fbf74f1d5b052b11e3cf8f3ff827109af6868865916fb9058b3074d5c90fe', 'v1:faf07b03:58354487b2616ed13b4b8a11ab5d315858e7155d85bcd4ab27912e5eb96ad23c', NULL, '{"id":"01a291cc-a9db-704e-893e-18828c2d053c","tenant_id":"default","kind":"user","name":"user-4fe8e86de9b6","email":"user-4fe8e86de9b6@example.com","is_active":true,"is_admin":false,"roles":[],"grants":["reports:read","self:auth:pair"],"denies":[],"labels":{},"locked_until":null,"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:04:00Z"}');
INSERT INTO public.keyward_events VALUES (34, 1768478640000000, 1, 0, 5, 1, '01a291cc-a9e5-79b2-bbd8-acdd98f8268f', 'default', '', '', 'adminkeystest', '', 'key.create', 'key', '01a291cc-a9e3-79a5-a466-7d732dec5a19', 'test', '01a291cc-a9db-704e-893e-18828c2d053c', 'key:create', 'success', '', '', '', '', '', '01a291cc-a9e0-7630-9fa2-cf53bfc9adea', 'v1:faf07b03:58354487b2616ed13b4b8a11ab5d315858e7155d85bcd4ab27912e5eb96ad23c', 'v1:faf07b03:a60471719f7187a46c0834bf044a91b600434b50d8aee88dca4eb49046bf7e5c', NULL, '{"id":"01a291cc-a9e3-79a5-a466-7d732dec5a19","lineage_id":"01a291cc-a9e3-79a5-a466-7d732dec5a19","principal_id":"01a291cc-a9db-704e-893e-18828c2d053c","principal_name":"user-4fe8e86de9b6","principal_kind":"user","tenant_id":"default","name":"test","prefix":"kw_live_FQ7Oa9xyVGze","environment":"live","is_admin":false,"scopes":["*"],"tier":"standard","allowed_cidrs":[],"metadata":{},"credits":null,"status":"active","expires_at":null,"revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_events VALUES (39, 1768478640000000, 1, 0, 3, 1, '01a291cc-aa0c-767b-a603-10ceda90ac8a', 'acme', '', '', 'adminkeystest', '', 'invite.issue', 'invite', '01a291cc-aa0a-7cb8-8520-83bcbbd5b311', '', '', 'invite:issue', 'success', '', '', '', '', '', '01a291cc-aa08-7806-8998-e28a3c028f0c', 'v1:faf07b03:a67736878fd4e5f3c0a26321a7806fb020d1a2c1d5b2c8440f708efcd19706ab', 'v1:faf07b03:fd5b74ee949e7bd4a0ad76269de769979666bef783d79bd2240a51522d90a575', NULL, '{"id":"01a291cc-aa0a-7cb8-8520-83bcbbd5b311","tenant_id":"acme","name":"","prefix":"kw_inv_hDAtIJzFdXlq","fingerprint":"0e85f95e37b3a8a6729ac8ed87e79f8122c0ca1445577de6b65758049abc3b83","status":"active","max_uses":1,"uses_count":0,"expires_at":"2026-01-22T12:04:00Z","revoked_at":null,"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","role":"analyst","agent_name_prefix":"","default_scopes":null,"default_capabilities":[],"default_labels":{}}');
INSERT INTO public.keyward_events VALUES (40, 1768478640000000, 1, 0, 3, 1, '01a291cc-aa12-749a-a7fb-146ec0ec1bec', 'default', '01a291cc-a9db-704e-893e-18828c2d053c', 'user-4fe8e86de9b6@example.com', 'user-4fe8e86de9b6', '01a291cc-a9e3-79a5-a466-7d732dec5a19', 'pairing.issue', 'pairing', '01a291cc-aa11-7bbe-a0da-8a1ee7f707af', '', '', 'self:auth:pair', 'success', '', '', '', '', '', '01a291cc-aa0f-72ee-8873-30d4df66e76e', 'v1:faf07b03:fd5b74ee949e7bd4a0ad76269de769979666bef783d79bd2240a51522d90a575', 'v1:faf07b03:a6dd0a0d41b0bdf31f0215714b36d02b9098cd2de7cc12263c9659f05f78a8ac', NULL, '{"id":"01a291cc-aa11-7bbe-a0da-8a1ee7f707af","tenant_id":"default","name":"","prefix":"kw_pair_UuaszBhHUnYu","fingerprint":"d675b58ca4a72407bbdcf39605a1be976ad4bd2e12b43084aeb1f70481abd1bd","status":"active","max_uses":1,"uses_count":0,"expires_at":"2026-01-15T13:04:00Z","revoked_at":null,"created_at":"2026-01-15T12:04:00Z","created_by":"01a291cc-a9db-704e-893e-18828c2d053c","agent_name_prefix":"","default_scopes":null,"default_capabilities":[],"default_labels":{}}');
INSERT INTO public.keyward_events VALUES (41, 1768478640000000, 1, 0, 4, 1, '01a291cc-aa19-77ea-9f03-af684e449296', 'acme', '', '', 'adminkeystest', '', 'user.create', 'user', '01a291cc-aa16-767a-a645-4a9f46b56f38', 'billing@example.com', '', 'user:management:write', 'success', '', '', '', '', '', '01a291cc-aa14-7c4e-a2b6-46edfc86a5bb', 'v1:faf07b03:a6dd0a0d41b0bdf31f0215714b36d02b9098cd2de7cc12263c9659f05f78a8ac', 'v1:faf07b03:5f94157cac50b59cbf2524a76b92fa3fdb5d2370e15ed73fbf703d681b15aa3f', NULL, '{"id":"01a291cc-aa16-767a-a645-4a9f46b56f38","tenant_id":"acme","kind":"user","name":"Billing \"EU\" \\ O''Hara","email":"billing@example.com","is_active":true,"is_admin":false,"roles":["analyst"],"grants":["self:auth:pair"],"denies":[],"labels":{"plan":"pro"},"locked_until":null,"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:04:00Z"}');
INSERT INTO public.keyward_events VALUES (42, 1768478640000000, 1, 0, 6, 1, '01a291cc-aa23-7dd6-812f-cf2d79783a63', 'acme', '', '', 'adminkeystest', '', 'caps.revoke', 'principal', '01a291cc-aa16-767a-a645-4a9f46b56f38', 'billing@example.com', '', 'caps:revoke', 'success', '', '', '', '', '', '01a291cc-aa1c-714c-9f7d-39682dfb3838', 'v1:faf07b03:5f94157cac50b59cbf2524a76b92fa3fdb5d2370e15ed73fbf703d681b15aa3f', 'v1:faf07b03:fa6a3196fb70c18ec8250f741cf791dd0ee353d408b3be504dce0b6e88cb8582', NULL, '{"denies":{"from":[],"to":["reports:write"]}}');
INSERT INTO public.keyward_events VALUES (43, 1768478640000000, 1, 0, 6, 1, '01a291cc-aa2e-7174-b7f5-387664ad83bf', 'acme', '', '', 'adminkeystest', '', 'quota.set', 'principal', '01a291cc-aa16-767a-a645-4a9f46b56f38', 'billing@example.com', '', 'quota:set', 'success', '', '', '', '', '', '01a291cc-aa26-75b6-8415-cdb63f8928cf', 'v1:faf07b03:fa6a3196fb70c18ec8250f741cf791dd0ee353d408b3be504dce0b6e88cb8582', 'v1:faf07b03:40c039548937c3aa9d99495f68af3008a2e241a0c3753e320f8de2a9be972590', NULL, '{"quota":{"from":{"rate_limits":[],"max_keys":0,"limits":{}},"to":{"rate_limits":[{"limit":500,"window_seconds":60}],"max_keys":20,"limits":{"storage_bytes":1073741824}}}}');
INSERT INTO public.keyward_events VALUES (44, 1768478640000000, 1, 0, 5, 1, '01a291cc-aa39-7c85-80ea-56369854eabc', 'acme', '', '', 'adminkeystest', '', 'key.create', 'key', '01a291cc-aa36-7aff-bc11-95e05f5dd319', 'plain', '01a291cc-aa16-767a-a645-4a9f46b56f38', 'key:create', 'success', '', '', '', '', '', '01a291cc-aa34-74a2-bd4a-f7027b1d56c4', 'v1:faf07b03:40c039548937c3aa9d99495f68af3008a2e241a0c3753e320f8de2a9be972590', 'v1:faf07b03:da40659b91c3228b9df0b96bfa0bded1e26ab5406f68a364f1cb1a5004aff6a0', NULL, '{"id":"01a291cc-aa36-7aff-bc11-95e05f5dd319","lineage_id":"01a291cc-aa36-7aff-bc11-95e05f5dd319","principal_id":"01a291cc-aa16-767a-a645-4a9f46b56f38","principal_name":"Billing \"EU\" \\ O''Hara","principal_kind":"user","tenant_id":"acme","name":"plain","prefix":"kw_test_439gmX07PQI2","environment":"test","is_admin":false,"scopes":["*"],"tier":"elevated","allowed_cidrs":[],"metadata":{"order":42},"credits":null,"status":"active","expires_at":"2026-04-15T12:04:00Z","revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_events VALUES (45, 1768478640000000, 1, 0, 12, 1, '01a291cc-aa48-7f00-a32d-dc8c5429e489', 'acme', '', '', 'adminkeystest', '', 'key.create', 'key', '01a291cc-aa40-72fc-a39a-54c05779ffe7', 'metered', '01a291cc-aa16-767a-a645-4a9f46b56f38', 'key:create', 'success', '', '', '', '', '', '01a291cc-aa3c-74a8-b9e7-41dc20ce30e9', 'v1:faf07b03:da40659b91c3228b9df0b96bfa0bded1e26ab5406f68a364f1cb1a5004aff6a0', 'v1:faf07b03:82d637d288be6afc2bd157267fe5f36979f9e0de056e0c3cf0e7d9217217da11', NULL, '{"id":"01a291cc-aa40-72fc-a39a-54c05779ffe7","lineage_id":"01a291cc-aa40-72fc-a39a-54c05779ffe7","principal_id":"01a291cc-aa16-767a-a645-4a9f46b56f38","principal_name":"Billing \"EU\" \\ O''Hara","principal_kind":"user","tenant_id":"acme","name":"metered","prefix":"kw_live_rXu1nJGC56fE","environment":"live","is_admin":false,"scopes":["*"],"tier":"standard","allowed_cidrs":[],"metadata":{},"credits":{"balance":2,"cost":1,"refill":{"interval":"monthly","amount":2}},"status":"active","expires_at":"2026-04-15T12:04:00Z","revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_events VALUES (48, 1768478640000000, 0, 0, 0, 1, '01a291cc-aa6d-704a-b662-2d8cf3578f14', 'acme', '01a291cc-aa16-767a-a645-4a9f46b56f38', 'billing@example.com', 'Billing "EU" \ O''Hara', '01a291cc-aa5f-7b35-b321-0db1e293e86b', 'auth.lockout', 'key', '01a291cc-aa5f-7b35-b321-0db1e293e86b', 'locked', '', '', 'denied', '', '', '', '203.0.113.9', '', '', 'v1:faf07b03:e66aa8d1b1eced6ff6aaa7510161f822b03e6b6bb5c0a957b15b4ecaf9109838', 'v1:faf07b03:fa4f095b5999b11fe620412ab28343e7ed2eeff681a4775b15ff73aaf2004493', NULL, '{"source":"203.0.113.9","until":"2026-01-15T12:34:00Z","count":1}');
INSERT INTO public.keyward_events VALUES (49, 1768478640000000, 1, 0, 7, 1, '01a291cc-aa78-718a-beba-006c51443533', 'acme', '', '', 'adminkeystest', '', 'key.create', 'key', '01a291cc-aa74-7b7e-b8b7-e126eb0156fc', 'rotated', '01a291cc-aa16-767a-a645-4a9f46b56f38', 'key:create', 'success', '', '', '', '', '', '01a291cc-aa70-7e34-95c1-b279ee98094e', 'v1:faf07b03:fa4f095b5999b11fe620412ab28343e7ed2eeff681a4775b15ff73aaf2004493', 'v1:faf07b03:d3b31b318736e58f709d075a61d496615b3ec0ca3dd74c200ded6dc3233afd38', NULL, '{"id":"01a291cc-aa74-7b7e-b8b7-e126eb0156fc","lineage_id":"01a291cc-aa74-7b7e-b8b7-e126eb0156fc","principal_id":"01a291cc-aa16-767a-a645-4a9f46b56f38","principal_name":"Billing \"EU\" \\ O''Hara","principal_kind":"user","tenant_id":"acme","name":"rotated","prefix":"kw_live_7oHZIiGjtRjS","environment":"live","is_admin":false,"scopes":["*"],"tier":"standard","allowed_cidrs":[],"metadata":{},"credits":null,"status":"active","expires_at":"2026-04-15T12:04:00Z","revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_events VALUES (55, 1768478640000000, 1, 0, 12, 1, '01a291cc-aa89-7335-bb0a-de2108d8efdc', 'acme', '', '', 'adminkeystest', '', 'key.rotate', 'key', '01a291cc-aa74-7b7e-b8b7-e126eb0156fc', 'rotated', '01a291cc-aa16-767a-a645-4a9f46b56f38', 'key:rotate', 'success', '', '', '', '', '', '01a291cc-aa7b-7404-acbd-5ba430a6971b', 'v1:faf07b03:ed356a621f202408f141247330076fcbff3471eef219abd1c977aafa493b54c8', 'v1:faf07b03:39c66f37d45ef4104ea5035428a41b110852ecb1284109384742af8470685fea', NULL, '{"new_key_id":"01a291cc-aa81-797e-b7d0-a8ce32091dc0","grace_seconds":86400}');
INSERT INTO public.keyward_events VALUES (56, 1768478640000000, 1, 0, 6, 1, '01a291cc-aa93-7952-a7c7-4a3abba59e9d', 'acme', '', '', 'adminkeystest', '', 'key.create', 'key', '01a291cc-aa90-7963-8590-7a3f8b92cd83', 'revoked', '01a291cc-aa16-767a-a645-4a9f46b56f38', 'key:create', 'success', '', '', '', '', '', '01a291cc-aa8c-7bae-9143-b46038e0708c', 'v1:faf07b03:39c66f37d45ef4104ea5035428a41b110852ecb1284109384742af8470685fea', 'v1:faf07b03:181b61b5f3985f45d983fd90d8048a7d277084ab171815b0e8e2fe045c1ce247', NULL, '{"id":"01a291cc-aa90-7963-8590-7a3f8b92cd83","lineage_id":"01a291cc-aa90-7963-8590-7a3f8b92cd83","principal_id":"01a291cc-aa16-767a-a645-4a9f46b56f38","principal_name":"Billing \"EU\" \\ O''Hara","principal_kind":"user","tenant_id":"acme","name":"revoked","prefix":"kw_live_P2HUmqanZgOX","environment":"live","is_admin":false,"scopes":["*"],"tier":"standard","allowed_cidrs":[],"metadata":{},"credits":null,"status":"active","expires_at":"2026-04-15T12:04:00Z","revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_events VALUES (57, 1768478640000000, 1, 0, 8, 1, '01a291cc-aa9e-7c17-87ca-9a383dd099d2', 'acme', '', '', 'adminkeystest', '', 'key.revoke', 'key', '01a291cc-aa90-7963-8590-7a3f8b92cd83', 'revoked', '01a291cc-aa16-767a-a645-4a9f46b56f38', 'key:revoke', 'success', '', '', '', '', '', '01a291cc-aa95-7e2a-b51f-261787f7edc1', 'v1:faf07b03:181b61b5f3985f45d983fd90d8048a7d277084ab171815b0e8e2fe045c1ce247', 'v1:faf07b03:e6926f7b2e4374783f66ed8f063745ad507cc1f7dc0d018d0b3b46071a6dec06', NULL, '{"reason":"no longer needed"}');
INSERT INTO public.keyward_events VALUES (47, 1768478640000000, 1, 0, 5, 1, '01a291cc-aa62-7e58-b755-8eb9c43c4098', 'acme', '', '', 'adminkeystest', '', 'key.create', 'key', '01a291cc-aa5f-7b35-b321-0db1e293e86b', 'locked', '01a291cc-aa16-767a-a645-4a9f46b56f38', 'key:create', 'success', '', '', '', '', '', '01a291cc-aa5d-71d8-88c8-c026f9ea9e3f', 'v1:faf07b03:2c8efb3b50219c86bb379c92d6f2128038769f985dffcac3b1b125fd0b439b11', 'v1:faf07b03:e66aa8d1b1eced6ff6aaa7510161f822b03e6b6bb5c0a957b15b4ecaf9109838', NULL, '{"id":"01a291cc-aa5f-7b35-b321-0db1e293e86b","lineage_id":"01a291cc-aa5f-7b35-b321-0db1e293e86b","principal_id":"01a291cc-aa16-767a-a645-4a9f46b56f38","principal_name":"Billing \"EU\" \\ O''Hara","principal_kind":"user","tenant_id":"acme","name":"locked","prefix":"kw_live_pLAuTwDkVTR9","environment":"live","is_admin":false,"scopes":["*"],"tier":"standard","allowed_cidrs":[],"metadata":{},"credits":null,"status":"active","expires_at":"2026-04-15T12:04:00Z","revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_events VALUES (71, 1768478640000000, 1, 0, 3, 1, '01a291cc-ab0e-70bf-9126-74bb3cf85a7c', 'default', '01a291cc-ab01-7ab2-985c-587ed305ca08', '', 'scanner-eu-1', '01a291cc-ab03-7cfb-8386-1fa52f3e43be', 'report.ingest', 'report', '01a291cc-ab0b-7045-8ab7-f160d06a6a53', '', '', 'ingest:write', 'success', '', '', '', '192.0.2.10', '', '01a291cc-ab0b-705a-b2ae-eb7ce644d6db', 'v1:faf07b03:3e29000a738f51da454e80a65029afc17b8cda60636cddc8e23cf618f5086e86', 'v1:faf07b03:e4cdcd513c4b5dfea3109875ba080af827b7e7127e07e2f854c3e135e43977bf', NULL, '{"scan_id":"01a291cc-ab0b-7045-8ab7-f160d06a6a53","findings_created":1,"assets_created":1}');
INSERT INTO public.keyward_events VALUES (72, 1768478640000000, 1, 0, 2, 1, '01a291cc-ab11-79a9-8f35-881574000c89', 'default', '', '', 'adminkeystest', '', 'job.create', 'job', '01a291cc-ab0f-73ed-b5d1-1c857c94b4e6', 'scan', '', 'commands:write', 'success', '', '', '', '', '', '01a291cc-ab0f-73f9-baa6-f18ebeff9e7d', 'v1:faf07b03:e4cdcd513c4b5dfea3109875ba080af827b7e7127e07e2f854c3e135e43977bf', 'v1:faf07b03:11d1ffbbf71d285ffc8a31f502dd9b727f9eccd75176f66daaa48b29ab8262dc', NULL, '{"priority":"high","expires_at":"2026-01-16T12:04:00Z"}');
INSERT INTO public.keyward_events VALUES (73, 1768478640000000, 1, 0, 1, 1, '01a291cc-ab13-7ddc-996b-6c8e1b8f3cf0', 'default', '', '', 'adminkeystest', '', 'job.create', 'job', '01a291cc-ab12-7c7b-8a84-e8ba8165089d', 'scan', '', 'commands:write', 'success', '', '', '', '', '', '01a291cc-ab12-7c86-8350-3ac5c091824b', 'v1:faf07b03:11d1ffbbf71d285ffc8a31f502dd9b727f9eccd75176f66daaa48b29ab8262dc', 'v1:faf07b03:46feb03abab23166eaea20d2c4078f53b14d49944dfcaa6faf25facdec2430e9', NULL, '{"priority":"normal","expires_at":"2026-01-16T12:04:00Z"}');
INSERT INTO public.keyward_events VALUES (89, 1768478760000000, 1, 0, 1, 1, '01a291cc-ab6c-760b-b522-1fa5431dc68d', 'default', '', '', 'adminkeystest', '', 'audit.prune', 'audit', '', '', '', 'audit:prune', 'success', '', '', '', '', '', '01a291cc-ab6a-7695-934e-01506a95cbb7', 'v1:faf07b03:1f9e714c522ccae4bde288c167ba48235fc4d71ba836ba76681e1c2ea12eb3ce', 'v1:faf07b03:c8bbff7c88ae39b3531e70c870358dce5dbef269168495dd307ff12164d112a3', NULL, '{"seq":2,"hash":"v1:sha256:d644e1532410b0b62dd2ee959ece8cf1bd6f18b3994af6a7beb1ed57ac604cc6"}');
INSERT INTO public.keyward_events VALUES (58, 1768478640000000, 1, 0, 5, 1, '01a291cc-aaa6-70eb-ba2b-e93ac791b05f', 'acme', '', '', 'adminkeystest', '', 'key.create', 'key', '01a291cc-aaa2-7988-b036-96e1e6ce310e', 'expired', '01a291cc-aa16-767a-a645-4a9f46b56f38', 'key:create', 'success', '', '', '', '', '', '01a291cc-aaa0-7b0a-afd4-32b44236add6', 'v1:faf07b03:e6926f7b2e4374783f66ed8f063745ad507cc1f7dc0d018d0b3b46071a6dec06', 'v1:faf07b03:612c7f6d26740919fbe0f6d5659a42796b4e72838fb721f637ef7d540abeb799', NULL, '{"id":"01a291cc-aaa2-7988-b036-96e1e6ce310e","lineage_id":"01a291cc-aaa2-7988-b036-96e1e6ce310e","principal_id":"01a291cc-aa16-767a-a645-4a9f46b56f38","principal_name":"Billing \"EU\" \\ O''Hara","principal_kind":"user","tenant_id":"acme","name":"expired","prefix":"kw_live_ECdtVvHItijx","environment":"live","is_admin":false,"scopes":["*"],"tier":"standard","allowed_cidrs":[],"metadata":{},"credits":null,"status":"active","expires_at":"2026-01-15T12:05:00Z","revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_events VALUES (59, 1768478640000000, 1, 0, 3, 1, '01a291cc-aaad-79bc-93f1-2694a64a02b0', 'acme', '01a291cc-aa16-767a-a645-4a9f46b56f38', 'billing@example.com', 'Billing "EU" \ O''Hara', '01a291cc-aa36-7aff-bc11-95e05f5dd319', 'pairing.issue', 'pairing', '01a291cc-aaad-7256-9014-31cc52779ae7', '', '', 'self:auth:pair', 'success', '', '', '', '', '', '01a291cc-aaaa-74b1-bb6c-89d1bef377a0', 'v1:faf07b03:612c7f6d26740919fbe0f6d5659a42796b4e72838fb721f637ef7d540abeb799', 'v1:faf07b03:1c5d690b75de314d985ef3a2d5cd6528a22c59826dd94e685ca2f728ca663673', NULL, '{"id":"01a291cc-aaad-7256-9014-31cc52779ae7","tenant_id":"acme","name":"","prefix":"kw_pair_RckA3PoglPxs","fingerprint":"5e58acdaa53562b8a37fa4daedac6fea2c229b47261ce08a339eac04a74c877b","status":"active","max_uses":1,"uses_count":0,"expires_at":"2026-01-15T12:09:00Z","revoked_at":null,"created_at":"2026-01-15T12:04:00Z","created_by":"01a291cc-aa16-767a-a645-4a9f46b56f38","agent_name_prefix":"","default_scopes":null,"default_capabilities":[],"default_labels":{}}');
INSERT INTO public.keyward_events VALUES (60, 1768478640000000, 1, 0, 4, 1, '01a291cc-aab6-7496-8727-0fa37f1418fd', 'acme', '01a291cc-aa16-767a-a645-4a9f46b56f38', 'billing@example.com', 'Billing "EU" \ O''Hara', '', 'pairing.redeem', 'device', '01a291cc-aab4-710d-93cf-e696ea9a1052', 'laptop', '01a291cc-aaad-7256-9014-31cc52779ae7', '', 'success', '', '', '', '', '', '01a291cc-aaae-7e3c-a8d9-82e1b84da770', 'v1:faf07b03:1c5d690b75de314d985ef3a2d5cd6528a22c59826dd94e685ca2f728ca663673', 'v1:faf07b03:bd1369fa7f6ed75b6064901106a778eaf483f3e3b780a04c9d50ef2c24db80c1', NULL, '{"fingerprint":"5e58acdaa53562b8a37fa4daedac6fea2c229b47261ce08a339eac04a74c877b"}');
INSERT INTO public.keyward_events VALUES (61, 1768478640000000, 1, 0, 4, 1, '01a291cc-aac7-75ea-a314-ecf26d5c7abf', 'acme', '01a291cc-aa16-767a-a645-4a9f46b56f38', 'billing@example.com', 'Billing "EU" \ O''Hara', '', 'auth.login', 'device', '01a291cc-aab4-710d-93cf-e696ea9a1052', 'laptop', '01a291cc-aac5-7bf6-9707-f0e8d734f76d', '', 'success', '', '', '', '', '', '01a291cc-aaba-7c9b-85b7-9d7a5899ee29', 'v1:faf07b03:bd1369fa7f6ed75b6064901106a778eaf483f3e3b780a04c9d50ef2c24db80c1', 'v1:faf07b03:255048a5801cc53410151619e13e9829472eee6f3f271fb147ba6bad8a5ac330', NULL, '{"fingerprint":"ea3783856d637dae06b0a60b93896e055ff67aaf7fd2816298c8f38fb7d43a26"}');
INSERT INTO public.keyward_events VALUES (62, 1768478640000000, 1, 0, 3, 1, '01a291cc-aacc-78a2-95c9-60159a721d6d', 'default', '', '', 'adminkeystest', '', 'user.create', 'user', '01a291cc-aac9-7d28-9fd2-39a6137d75db', 'user-8f43996fcd08@example.com', '', 'user:management:write', 'success', '', '', '', '', '', '01a291cc-aac8-7ce7-aeb9-e32c9bbd6cbd', 'v1:faf07b03:255048a5801cc53410151619e13e9829472eee6f3f271fb147ba6bad8a5ac330', 'v1:faf07b03:d27299ac601fb22e26fcad7bce17fef8a8f0a52c51ae6a38166e4560382b2082', NULL, '{"id":"01a291cc-aac9-7d28-9fd2-39a6137d75db","tenant_id":"default","kind":"user","name":"user-8f43996fcd08","email":"user-8f43996fcd08@example.com","is_active":true,"is_admin":false,"roles":[],"grants":[],"denies":[],"labels":{},"locked_until":null,"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:04:00Z"}');
INSERT INTO public.keyward_events VALUES (63, 1768478640000000, 1, 0, 3, 1, '01a291cc-aad2-787e-993e-9e89408d54aa', 'default', '', '', 'adminkeystest', '', 'key.create', 'key', '01a291cc-aad1-71f2-ad85-dfc9435e8a5f', 'test', '01a291cc-aac9-7d28-9fd2-39a6137d75db', 'key:create', 'success', '', '', '', '', '', '01a291cc-aacf-700b-8b17-047da379cab5', 'v1:faf07b03:d27299ac601fb22e26fcad7bce17fef8a8f0a52c51ae6a38166e4560382b2082', 'v1:faf07b03:f0b06c71d242a7709e409a80134c2ad2dc75ec7050f064a3be645b97c52e8739', NULL, '{"id":"01a291cc-aad1-71f2-ad85-dfc9435e8a5f","lineage_id":"01a291cc-aad1-71f2-ad85-dfc9435e8a5f","principal_id":"01a291cc-aac9-7d28-9fd2-39a6137d75db","principal_name":"user-8f43996fcd08","principal_kind":"user","tenant_id":"default","name":"test","prefix":"kw_live_u7mhzjcSXnax","environment":"live","is_admin":false,"scopes":["*"],"tier":"standard","allowed_cidrs":[],"metadata":{},"credits":null,"status":"active","expires_at":null,"revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_events VALUES (67, 1768478640000000, 1, 0, 6, 1, '01a291cc-aaf4-70d9-b4b0-c83ff88cb597', 'default', '', '', 'adminkeystest', '', 'user.delete', 'user', '01a291cc-aad6-7a38-a3f1-2d3b76448529', 'user-4ab9b6f3b802@example.com', '', 'user:management:write', 'success', '', '', '', '', '', '01a291cc-aaec-7906-9211-acb20de59f1e', 'v1:faf07b03:d27b8bf3153befed535d38cbf4ca9e22f93023ed7ca5034376d980d4503ba11f', 'v1:faf07b03:8f2f55cb496fd9f4926852f43f34bd263891ce5649e41db9f057a7a186970033', NULL, '{"id":"01a291cc-aad6-7a38-a3f1-2d3b76448529","tenant_id":"default","kind":"user","name":"user-4ab9b6f3b802","email":"user-4ab9b6f3b802@example.com","is_active":true,"is_admin":false,"roles":[],"grants":[],"denies":[],"labels":{},"locked_until":null,"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:04:00Z"}');
INSERT INTO public.keyward_events VALUES (68, 1768478640000000, 1, 0, 3, 1, '01a291cc-aaf9-79bb-ab3b-980ad081af2f', 'default', '', '', 'adminkeystest', '', 'invite.issue', 'invite', '01a291cc-aaf9-71e2-8563-15d78d9c204c', '', '', 'invite:issue', 'success', '', '', '', '', '', '01a291cc-aaf6-74fe-bfd8-0d1908cb185a', 'v1:faf07b03:8f2f55cb496fd9f4926852f43f34bd263891ce5649e41db9f057a7a186970033', 'v1:faf07b03:3335637c4d5779c0b0e586fb30b08455b6d23a159e882ed536b3a5f40bd988d8', NULL, '{"id":"01a291cc-aaf9-71e2-8563-15d78d9c204c","tenant_id":"default","name":"","prefix":"kw_inv_816xayQjtBca","fingerprint":"d364b5ae4d3c966b7c6a1747e0515b56ca8f72b25134e7facfe00c1b4a694013","status":"active","max_uses":1,"uses_count":0,"expires_at":"2026-01-22T12:04:00Z","revoked_at":null,"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","role":"user","agent_name_prefix":"","default_scopes":null,"default_capabilities":[],"default_labels":{}}');
INSERT INTO public.keyward_events VALUES (69, 1768478640000000, 1, 0, 1, 1, '01a291cc-aafe-70e0-8575-5faae9e4cde8', 'default', '', '', 'adminkeystest', '', 'invite.revoke', 'invite', '01a291cc-aaf9-71e2-8563-15d78d9c204c', '', '', 'invite:revoke', 'success', '', '', '', '', '', '01a291cc-aafc-7033-866c-75872e8d6a6e', 'v1:faf07b03:3335637c4d5779c0b0e586fb30b08455b6d23a159e882ed536b3a5f40bd988d8', 'v1:faf07b03:860da925c4dc644276a02fe15509570a22b4a7ed30e0e15946a9cdde206d8d4b', NULL, '{"fingerprint":"d364b5ae4d3c966b7c6a1747e0515b56ca8f72b25134e7facfe00c1b4a694013","issued_as":"01a291cc-aaf9-71e2-8563-15d78d9c204c"}');
INSERT INTO public.keyward_events VALUES (70, 1768478640000000, 1, 0, 5, 1, '01a291cc-ab05-7e96-80f5-398aaecd4725', 'default', '', '', 'adminkeystest', '', 'agent.create', 'agent', '01a291cc-ab01-7ab2-985c-587ed305ca08', 'scanner-eu-1', '01a291cc-ab03-7cfb-8386-1fa52f3e43be', 'agent:create', 'success', '', '', '', '', '', '01a291cc-ab00-7532-8583-44a2d1ff07ba', 'v1:faf07b03:860da925c4dc644276a02fe15509570a22b4a7ed30e0e15946a9cdde206d8d4b', 'v1:faf07b03:3e29000a738f51da454e80a65029afc17b8cda60636cddc8e23cf618f5086e86', NULL, '{"id":"01a291cc-ab01-7ab2-985c-587ed305ca08","tenant_id":"default","kind":"agent","name":"scanner-eu-1","email":"","is_active":true,"is_admin":false,"roles":["agent"],"grants":[],"denies":[],"labels":{"zone":"eu"},"locked_until":null,"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:04:00Z"}');
INSERT INTO public.keyward_events VALUES (74, 1768478640000000, 1, 0, 2, 1, '01a291cc-ab17-72f8-86ec-a1c8b0078f84', 'default', '', '', 'adminkeystest', '', 'job.cancel', 'job', '01a291cc-ab12-7c7b-8a84-e8ba8165089d', 'scan', '', 'job:cancel', 'success', '', '', '', '', '', '01a291cc-ab14-7f04-932a-4975ed3973ad', 'v1:faf07b03:46feb03abab23166eaea20d2c4078f53b14d49944dfcaa6faf25facdec2430e9', 'v1:faf07b03:c01dab9ee4cb9aeb7c7b4cbc48196a4897e784f8491525c9dad5237b29b41e70', NULL, NULL);
INSERT INTO public.keyward_events VALUES (75, 1768478640000000, 1, 0, 3, 1, '01a291cc-ab1b-76d4-aa9b-5e291d739f71', 'default', '', '', 'adminkeystest', '', 'job.create', 'job', '01a291cc-ab18-7692-9bcd-b71cbd99e8f1', 'scan', '01a291cc-ab01-7ab2-985c-587ed305ca08', 'commands:write', 'success', '', '', '', '', '', '01a291cc-ab18-769d-aa6e-d6198322e24f', 'v1:faf07b03:c01dab9ee4cb9aeb7c7b4cbc48196a4897e784f8491525c9dad5237b29b41e70', 'v1:faf07b03:64dcff751ccc6c8289c94dfa973538d864571d3ec4f98b1fa460f5b3b53a70cd', NULL, '{"priority":"normal","expires_at":"2026-01-16T12:04:00Z"}');
INSERT INTO public.keyward_events VALUES (76, 1768478640000000, 1, 0, 1, 1, '01a291cc-ab1e-755f-99d9-5e5c7a8269a9', 'default', '01a291cc-ab01-7ab2-985c-587ed305ca08', '', 'scanner-eu-1', '01a291cc-ab03-7cfb-8386-1fa52f3e43be', 'job.acknowledge', 'job', '01a291cc-ab18-7692-9bcd-b71cbd99e8f1', 'scan', '01a291cc-ab01-7ab2-985c-587ed305ca08', 'commands:execute', 'success', '', '', '', '192.0.2.10', '', '01a291cc-ab1d-723c-ba9f-3e58faa7f1e9', 'v1:faf07b03:64dcff751ccc6c8289c94dfa973538d864571d3ec4f98b1fa460f5b3b53a70cd', 'v1:faf07b03:a5f14925d40033c6d7984015ec57003181cfce0064b690dc081f8be0f0b4759f', NULL, NULL);
INSERT INTO public.keyward_events VALUES (77, 1768478640000000, 1, 0, 2, 1, '01a291cc-ab22-7339-bf57-69d630cff9be', 'default', '', '', 'adminkeystest', '', 'job.create', 'job', '01a291cc-ab1f-760c-83a7-a2bd77daea4e', 'scan', '01a291cc-ab01-7ab2-985c-587ed305ca08', 'commands:write', 'success', '', '', '', '', '', '01a291cc-ab1f-7616-8dc4-572bb37711aa', 'v1:faf07b03:a5f14925d40033c6d7984015ec57003181cfce0064b690dc081f8be0f0b4759f', 'v1:faf07b03:90cc5f837afb23acb45b5bbe51d55d8d85d231a845a8fc5646c43b4529400d1e', NULL, '{"priority":"normal","expires_at":"2026-01-16T12:04:00Z"}');
INSERT INTO public.keyward_events VALUES (78, 1768478640000000, 1, 0, 1, 1, '01a291cc-ab24-72d6-82bd-4843acbc82e5', 'default', '01a291cc-ab01-7ab2-985c-587ed305ca08', '', 'scanner-eu-1', '01a291cc-ab03-7cfb-8386-1fa52f3e43be', 'job.acknowledge', 'job', '01a291cc-ab1f-760c-83a7-a2bd77daea4e', 'scan', '01a291cc-ab01-7ab2-985c-587ed305ca08', 'commands:execute', 'success', '', '', '', '192.0.2.10', '', '01a291cc-ab23-7203-a3a1-33b0025a556a', 'v1:faf07b03:90cc5f837afb23acb45b5bbe51d55d8d85d231a845a8fc5646c43b4529400d1e', 'v1:faf07b03:6016732403d6d9e5e928b4d9c8dd8541521e6149a948c46a9aa98bd9af15eefd', NULL, NULL);
INSERT INTO public.keyward_events VALUES (79, 1768478640000000, 1, 0, 2, 1, '01a291cc-ab27-77a4-8025-50aaf629229b', 'default', '01a291cc-ab01-7ab2-985c-587ed305ca08', '', 'scanner-eu-1', '01a291cc-ab03-7cfb-8386-1fa52f3e43be', 'job.start', 'job', '01a291cc-ab1f-760c-83a7-a2bd77daea4e', 'scan', '01a291cc-ab01-7ab2-985c-587ed305ca08', 'commands:execute', 'success', '', '', '', '192.0.2.10', '', '01a291cc-ab25-775f-b9ed-6d09eecfa0b2', 'v1:faf07b03:6016732403d6d9e5e928b4d9c8dd8541521e6149a948c46a9aa98bd9af15eefd', 'v1:faf07b03:a9c2bc9e4cf77c3b54f28d6435796f93921bdddeee5940595cf770cfae615430', NULL, NULL);
INSERT INTO public.keyward_events VALUES (80, 1768478640000000, 1, 0, 2, 1, '01a291cc-ab2b-774f-892c-8500e27c79a2', 'default', '', '', 'adminkeystest', '', 'job.create', 'job', '01a291cc-ab28-769e-a061-9fa33cb32a00', 'scan', '01a291cc-ab01-7ab2-985c-587ed305ca08', 'commands:write', 'success', '', '', '', '', '', '01a291cc-ab28-76ab-b0e5-373f4bb152fb', 'v1:faf07b03:a9c2bc9e4cf77c3b54f28d6435796f93921bdddeee5940595cf770cfae615430', 'v1:faf07b03:44ef2a79123bd4c3cd793a71d9edd96bc5d08b0c45508ad8061e9347979c284c', NULL, '{"priority":"normal","expires_at":"2026-01-16T12:04:00Z"}');
INSERT INTO public.keyward_events VALUES (81, 1768478640000000, 1, 0, 1, 1, '01a291cc-ab2e-70b3-8c4a-f014d3a80290', 'default', '01a291cc-ab01-7ab2-985c-587ed305ca08', '', 'scanner-eu-1', '01a291cc-ab03-7cfb-8386-1fa52f3e43be', 'job.acknowledge', 'job', '01a291cc-ab28-769e-a061-9fa33cb32a00', 'scan', '01a291cc-ab01-7ab2-985c-587ed305ca08', 'commands:execute', 'success', '', '', '', '192.0.2.10', '', '01a291cc-ab2c-7c6b-b6d0-dad8fcd019fe', 'v1:faf07b03:44ef2a79123bd4c3cd793a71d9edd96bc5d08b0c45508ad8061e9347979c284c', 'v1:faf07b03:9cd108c1dc4eea2f98b0d0d9633fe5af750270c6820bf1c8e5e129a9991dffb8', NULL, NULL);
INSERT INTO public.keyward_events VALUES (82, 1768478640000000, 1, 0, 1, 1, '01a291cc-ab30-7245-b8dd-4e3eb99273bb', 'default', '01a291cc-ab01-7ab2-985c-587ed305ca08', '', 'scanner-eu-1', '01a291cc-ab03-7cfb-8386-1fa52f3e43be', 'job.start', 'job', '01a291cc-ab28-769e-a061-9fa33cb32a00', 'scan', '01a291cc-ab01-7ab2-985c-587ed305ca08', 'commands:execute', 'success', '', '', '', '192.0.2.10', '', '01a291cc-ab2f-7082-ad88-7c90799364a6', 'v1:faf07b03:9cd108c1dc4eea2f98b0d0d9633fe5af750270c6820bf1c8e5e129a9991dffb8', 'v1:faf07b03:4f409bafc90d453f7371a5f1346ac296ebd526b4be3f905835a816e49030732a', NULL, NULL);
INSERT INTO public.keyward_events VALUES (85, 1768478640000000, 1, 0, 2, 1, '01a291cc-ab39-7ada-a3d6-c6f613606057', 'default', '01a291cc-ab01-7ab2-985c-587ed305ca08', '', 'scanner-eu-1', '01a291cc-ab03-7cfb-8386-1fa52f3e43be', 'job.acknowledge', 'job', '01a291cc-ab33-7eab-8fb3-3c025d82a8f0', 'scan', '01a291cc-ab01-7ab2-985c-587ed305ca08', 'commands:execute', 'success', '', '', '', '192.0.2.10', '', '01a291cc-ab36-7f2d-8053-b4be7d3fba3f', 'v1:faf07b03:fe2df13859907130f61c971bc7267d8900f8b21b9ea47a243bcb4f04e9347eef', 'v1:faf07b03:3bf6155d4a9ecce2715a020afd3920d9fff4f44509bb0a95d059d16f9891ca28', NULL, NULL);
INSERT INTO public.keyward_events VALUES (86, 1768478640000000, 1, 0, 1, 1, '01a291cc-ab3e-7033-ac0e-6e1f96d4fc26', 'default', '01a291cc-ab01-7ab2-985c-587ed305ca08', '', 'scanner-eu-1', '01a291cc-ab03-7cfb-8386-1fa52f3e43be', 'job.start', 'job', '01a291cc-ab33-7eab-8fb3-3c025d82a8f0', 'scan', '01a291cc-ab01-7ab2-985c-587ed305ca08', 'commands:execute', 'success', '', '', '', '192.0.2.10', '', '01a291cc-ab3c-78d9-9e08-5e6da89709d7', 'v1:faf07b03:3bf6155d4a9ecce2715a020afd3920d9fff4f44509bb0a95d059d16f9891ca28', 'v1:faf07b03:03ba8f87df9d58d89c2fc0187f281f90b05aa682b5f20fc29315dbcd8a80187a', NULL, NULL);
INSERT INTO public.keyward_events VALUES (87, 1768478640000000, 1, 0, 3, 1, '01a291cc-ab42-746d-81fb-79bed600424c', 'default', '01a291cc-ab01-7ab2-985c-587ed305ca08', '', 'scanner-eu-1', '01a291cc-ab03-7cfb-8386-1fa52f3e43be', 'job.fail', 'job', '01a291cc-ab33-7eab-8fb3-3c025d82a8f0', 'scan', '01a291cc-ab01-7ab2-985c-587ed305ca08', 'commands:execute', 'success', '', '', '', '192.0.2.10', '', '01a291cc-ab3f-7316-b43f-a5bccd11eef5', 'v1:faf07b03:03ba8f87df9d58d89c2fc0187f281f90b05aa682b5f20fc29315dbcd8a80187a', 'v1:faf07b03:7647386c77cf2e0df18606ba778f7a268aaab3a6892d2c45420f2d5e38ca792a', NULL, NULL);
INSERT INTO public.keyward_events VALUES (88, 1768478640000000, 0, 401, 0, 5, '01a291cc-ab52-7593-b984-bf4dfee6f37d', 'acme', '01a291cc-aa16-767a-a645-4a9f46b56f38', 'billing@example.com', 'Billing "EU" \ O''Hara', '01a291cc-aa5f-7b35-b321-0db1e293e86b', 'auth.failure', '', '', '', '', '', 'failure', 'the credential is missing or not valid: wrong_secret', '', '', '203.0.113.9', '', '01a291cc-aa69-7989-bd54-6fc6b31a42c5', 'v1:faf07b03:7647386c77cf2e0df18606ba778f7a268aaab3a6892d2c45420f2d5e38ca792a', 'v1:faf07b03:1f9e714c522ccae4bde288c167ba48235fc4d71ba836ba76681e1c2ea12eb3ce', NULL, NULL);


--
-- Data for Name: keyward_key_usage; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.keyward_key_usage VALUES ('01a291cc-aa40-72fc-a39a-54c05779ffe7', 1768478640000000, '{"id":"01a291cc-aa40-72fc-a39a-54c05779ffe7","use_count":1,"last_used_at":"2026-01-15T12:04:00Z","last_used_ip":"192.0.2.10","networks":["192.0.2.0/24"]}');
INSERT INTO public.keyward_key_usage VALUES ('01a291cc-aa5f-7b35-b321-0db1e293e86b', NULL, '{"id":"01a291cc-aa5f-7b35-b321-0db1e293e86b","failures":10}');


--
-- Data for Name: keyward_keys; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.keyward_keys VALUES ('01a291cc-a863-7023-b20c-9bed3e709a86', 'default', '01a291cc-a85d-751f-a614-057bd1decb88', 'api', 'id:I4RKD4KhFLzx', '01a291cc-a863-7023-b20c-9bed3e709a86', '', 1, 0, NULL, NULL, 1768478520000000, 'XdefaultXkw_admin_live_i4rkd4khflzx', '{"id":"01a291cc-a863-7023-b20c-9bed3e709a86","lineage_id":"01a291cc-a863-7023-b20c-9bed3e709a86","principal_id":"01a291cc-a85d-751f-a614-057bd1decb88","tenant_id":"default","kind":"api","name":"default","prefix":"kw_admin_live_I4RKD4KhFLzx","environment":"live","lookup":"id:I4RKD4KhFLzx","scheme":"bcrypt-sha256","hash":"$2a$04$8KSD3Cf0PL8mB/wR4gbbZuv6DjTgmH8QdNS2ows6OxEqLGUHDjjWi","admin":true,"scopes":["*"],"created_at":"2026-01-15T12:02:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a291cc-a87b-7f30-9c80-a162bb133b65', 'default', '01a291cc-a85d-751f-a614-057bd1decb88', 'session', 'id:RHYrG9lUwrhR', '01a291cc-a863-7023-b20c-9bed3e709a86', '', 1, 0, 1768507320000000, NULL, 1768478520000000, 'XdefaultXkw_admin_live_rhyrg9luwrhr', '{"id":"01a291cc-a87b-7f30-9c80-a162bb133b65","lineage_id":"01a291cc-a863-7023-b20c-9bed3e709a86","principal_id":"01a291cc-a85d-751f-a614-057bd1decb88","tenant_id":"default","parent_id":"01a291cc-a863-7023-b20c-9bed3e709a86","kind":"session","name":"default","prefix":"kw_admin_live_RHYrG9lUwrhR","environment":"live","lookup":"id:RHYrG9lUwrhR","scheme":"sha256","hash":"9a1d22ed85d4ac78b1def15981b24b291c7e8f8b3ffdfd9dd76c95fae3d21f4e","admin":true,"scopes":["*"],"expires_at":"2026-01-15T20:02:00Z","created_at":"2026-01-15T12:02:00Z","created_by":"01a291cc-a85d-751f-a614-057bd1decb88"}');
INSERT INTO public.keyward_keys VALUES ('01a291cc-a88c-7011-ac75-8e6a5e0725ae', 'default', '01a291cc-a886-7019-a82a-5c47c255d1b9', 'api', 'prefix:legacy_E', '01a291cc-a88c-7011-ac75-8e6a5e0725ae', '', 1, 0, NULL, NULL, 1768478520000000, 'XdefaultXlegacy_e', '{"id":"01a291cc-a88c-7011-ac75-8e6a5e0725ae","lineage_id":"01a291cc-a88c-7011-ac75-8e6a5e0725ae","principal_id":"01a291cc-a886-7019-a82a-5c47c255d1b9","tenant_id":"default","kind":"api","name":"default","prefix":"legacy_E","environment":"live","lookup":"prefix:legacy_E","scheme":"bcrypt-sha256","hash":"$2a$04$tspOzwFxmacsOoAI4h.mUuMVCmAbvOuWus7K5Hx5.pUgH1tyAgmyO","admin":true,"scopes":["*"],"created_at":"2026-01-15T12:02:00Z","created_by":"bootstrap"}');
INSERT INTO public.keyward_keys VALUES ('01a291cc-a8a1-7717-bfd0-6818adfb6d2f', 'default', '01a291cc-a894-71fd-a9cc-88fec7c95f1f', 'api', 'id:HE3xK7d52CaM', '01a291cc-a8a1-7717-bfd0-6818adfb6d2f', '', 0, 0, NULL, NULL, 1768478520000000, 'XtestXkw_live_he3xk7d52cam', '{"id":"01a291cc-a8a1-7717-bfd0-6818adfb6d2f","lineage_id":"01a291cc-a8a1-7717-bfd0-6818adfb6d2f","principal_id":"01a291cc-a894-71fd-a9cc-88fec7c95f1f","tenant_id":"default","kind":"api","name":"test","prefix":"kw_live_HE3xK7d52CaM","environment":"live","lookup":"id:HE3xK7d52CaM","scheme":"sha256","hash":"ff037b913d2f99228f7fd1e4b2f42bd436f9fb5c404b435cbe55d0f21cd034f4","scopes":["*"],"created_at":"2026-01-15T12:02:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a291cc-a8b1-7ef4-b027-04f5881cbc3a', 'default', '01a291cc-a894-71fd-a9cc-88fec7c95f1f', 'derived', 'id:aqkgI41qIGgJ', '01a291cc-a8a1-7717-bfd0-6818adfb6d2f', '', 0, 0, 1768482120000000, NULL, 1768478520000000, 'XtestXkw_live_aqkgi41qiggj', '{"id":"01a291cc-a8b1-7ef4-b027-04f5881cbc3a","lineage_id":"01a291cc-a8a1-7717-bfd0-6818adfb6d2f","principal_id":"01a291cc-a894-71fd-a9cc-88fec7c95f1f","tenant_id":"default","parent_id":"01a291cc-a8a1-7717-bfd0-6818adfb6d2f","kind":"derived","name":"test","prefix":"kw_live_aqkgI41qIGgJ","environment":"live","lookup":"id:aqkgI41qIGgJ","scheme":"sha256","hash":"d859fbf3881c945d82c7a20db14844db690520b1f34476e9d25454645b812d4a","scopes":["*"],"expires_at":"2026-01-15T13:02:00Z","created_at":"2026-01-15T12:02:00Z","created_by":"01a291cc-a894-71fd-a9cc-88fec7c95f1f"}');
INSERT INTO public.keyward_keys VALUES ('01a291cc-a8be-75f9-98b3-dc2d1c91757c', 'default', '01a291cc-a8bc-7023-81a5-03782b52364a', 'api', 'hash:67cf9acf590fae78e3590834d30f2b7b5fd334b634c36bcdd9057ee1dca81d43', '01a291cc-a8be-75f9-98b3-dc2d1c91757c', '', 0, 0, NULL, NULL, 1768478520000000, 'XimportedXlegacy_g', '{"id":"01a291cc-a8be-75f9-98b3-dc2d1c91757c","lineage_id":"01a291cc-a8be-75f9-98b3-dc2d1c91757c","principal_id":"01a291cc-a8bc-7023-81a5-03782b52364a","tenant_id":"default","kind":"api","name":"imported","prefix":"legacy_G","environment":"live","lookup":"hash:67cf9acf590fae78e3590834d30f2b7b5fd334b634c36bcdd9057ee1dca81d43","scheme":"sha256","hash":"67cf9acf590fae78e3590834d30f2b7b5fd334b634c36bcdd9057ee1dca81d43","scopes":["self:key:list"],"created_at":"2026-01-15T12:02:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a291cc-a8be-7718-8cda-03474a67d664', 'default', '01a291cc-a8bc-7023-81a5-03782b52364a', 'api', 'hash:36d6259543e40a75aaf3ec20ee7885dae65f720260146841640006cce8b308b1', '01a291cc-a8be-7718-8cda-03474a67d664', '', 0, 0, NULL, NULL, 1768478520000000, 'XimportedX', '{"id":"01a291cc-a8be-7718-8cda-03474a67d664","lineage_id":"01a291cc-a8be-7718-8cda-03474a67d664","principal_id":"01a291cc-a8bc-7023-81a5-03782b52364a","tenant_id":"default","kind":"api","name":"imported","environment":"live","lookup":"hash:36d6259543e40a75aaf3ec20ee7885dae65f720260146841640006cce8b308b1","scheme":"sha256","hash":"36d6259543e40a75aaf3ec20ee7885dae65f720260146841640006cce8b308b1","scopes":["self:key:list"],"created_at":"2026-01-15T12:02:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a291cc-a8be-7743-aa11-fce0fa77102c', 'default', '01a291cc-a8bc-7023-81a5-03782b52364a', 'api', 'prefix:legacy_KLPE7I2', '01a291cc-a8be-7743-aa11-fce0fa77102c', '', 0, 0, NULL, NULL, 1768478520000000, 'XimportedXlegacy_klpe7i2', '{"id":"01a291cc-a8be-7743-aa11-fce0fa77102c","lineage_id":"01a291cc-a8be-7743-aa11-fce0fa77102c","principal_id":"01a291cc-a8bc-7023-81a5-03782b52364a","tenant_id":"default","kind":"api","name":"imported","prefix":"legacy_KLPE7I2","environment":"live","lookup":"prefix:legacy_KLPE7I2","scheme":"bcrypt","hash":"$2a$04$JGGXO0L4mUcA1.2tU4XWEuS/8dntreCTrsFiw6DostlA9/djP8OpS","scopes":["self:key:list"],"created_at":"2026-01-15T12:02:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a291cc-a8f7-7a3d-840d-5d2ae48a3118', 'default', '01a291cc-a8ef-7b39-9045-5649ee671718', 'api', 'id:nl2evVb9ljnU', '01a291cc-a8f7-7a3d-840d-5d2ae48a3118', 'f06d78ba0ff0', 1, 0, NULL, NULL, 1768478580000000, 'XdefaultXkw_admin_live_nl2evvb9ljnu', '{"id":"01a291cc-a8f7-7a3d-840d-5d2ae48a3118","lineage_id":"01a291cc-a8f7-7a3d-840d-5d2ae48a3118","principal_id":"01a291cc-a8ef-7b39-9045-5649ee671718","tenant_id":"default","kind":"api","name":"default","prefix":"kw_admin_live_nl2evVb9ljnU","environment":"live","lookup":"id:nl2evVb9ljnU","scheme":"bcrypt-sha256","pepper_id":"f06d78ba0ff0","hash":"$2a$04$3LTlYRona8ayDM2bBBuf/OBn4tdYmIQgYJp/Cc.P/sJpsdqj6wmuK","admin":true,"scopes":["*"],"created_at":"2026-01-15T12:03:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a291cc-a910-7c42-85f9-fcd5e8ed5b5d', 'default', '01a291cc-a8ef-7b39-9045-5649ee671718', 'session', 'id:nvEOeoayowgJ', '01a291cc-a8f7-7a3d-840d-5d2ae48a3118', 'f06d78ba0ff0', 1, 0, 1768507380000000, NULL, 1768478580000000, 'XdefaultXkw_admin_live_nveoeoayowgj', '{"id":"01a291cc-a910-7c42-85f9-fcd5e8ed5b5d","lineage_id":"01a291cc-a8f7-7a3d-840d-5d2ae48a3118","principal_id":"01a291cc-a8ef-7b39-9045-5649ee671718","tenant_id":"default","parent_id":"01a291cc-a8f7-7a3d-840d-5d2ae48a3118","kind":"session","name":"default","prefix":"kw_admin_live_nvEOeoayowgJ","environment":"live","lookup":"id:nvEOeoayowgJ","scheme":"sha256","pepper_id":"f06d78ba0ff0","hash":"f3a62039fbdb84632c20319a2ad9d04b308229d102615539da21717e6e48c68a","admin":true,"scopes":["*"],"expires_at":"2026-01-15T20:03:00Z","created_at":"2026-01-15T12:03:00Z","created_by":"01a291cc-a8ef-7b39-9045-5649ee671718"}');
INSERT INTO public.keyward_keys VALUES ('01a291cc-a91e-74c6-85ab-c084bc3a26df', 'default', '01a291cc-a91a-73ba-87f4-43d37f4b70a3', 'api', 'prefix:legacy_5', '01a291cc-a91e-74c6-85ab-c084bc3a26df', 'f06d78ba0ff0', 1, 0, NULL, NULL, 1768478580000000, 'XdefaultXlegacy_5', '{"id":"01a291cc-a91e-74c6-85ab-c084bc3a26df","lineage_id":"01a291cc-a91e-74c6-85ab-c084bc3a26df","principal_id":"01a291cc-a91a-73ba-87f4-43d37f4b70a3","tenant_id":"default","kind":"api","name":"default","prefix":"legacy_5","environment":"live","lookup":"prefix:legacy_5","scheme":"bcrypt-sha256","pepper_id":"f06d78ba0ff0","hash":"$2a$04$IvNomEmfrgZPhksRt75W/e.zQZF3NCDGHlKGlZLOQdUpU31K31oe2","admin":true,"scopes":["*"],"created_at":"2026-01-15T12:03:00Z","created_by":"bootstrap"}');
INSERT INTO public.keyward_keys VALUES ('01a291cc-a935-7a54-9273-fe96aef3c1ce', 'default', '01a291cc-a92a-75cb-9c23-b93bf6a72238', 'api', 'id:oSO8IeXPsDKy', '01a291cc-a935-7a54-9273-fe96aef3c1ce', 'f06d78ba0ff0', 0, 0, NULL, NULL, 1768478580000000, 'XtestXkw_live_oso8iexpsdky', '{"id":"01a291cc-a935-7a54-9273-fe96aef3c1ce","lineage_id":"01a291cc-a935-7a54-9273-fe96aef3c1ce","principal_id":"01a291cc-a92a-75cb-9c23-b93bf6a72238","tenant_id":"default","kind":"api","name":"test","prefix":"kw_live_oSO8IeXPsDKy","environment":"live","lookup":"id:oSO8IeXPsDKy","scheme":"sha256","pepper_id":"f06d78ba0ff0","hash":"e4da1c4247b07a068205fcb8c4c2d5dec3b067e359fc1d9d74446a383aad4996","scopes":["*"],"created_at":"2026-01-15T12:03:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a291cc-a944-726c-8b32-19f7fa37bdf0', 'default', '01a291cc-a92a-75cb-9c23-b93bf6a72238', 'derived', 'id:UFqtt2MRVfvY', '01a291cc-a935-7a54-9273-fe96aef3c1ce', 'f06d78ba0ff0', 0, 0, 1768482180000000, NULL, 1768478580000000, 'XtestXkw_live_ufqtt2mrvfvy', '{"id":"01a291cc-a944-726c-8b32-19f7fa37bdf0","lineage_id":"01a291cc-a935-7a54-9273-fe96aef3c1ce","principal_id":"01a291cc-a92a-75cb-9c23-b93bf6a72238","tenant_id":"default","parent_id":"01a291cc-a935-7a54-9273-fe96aef3c1ce","kind":"derived","name":"test","prefix":"kw_live_UFqtt2MRVfvY","environment":"live","lookup":"id:UFqtt2MRVfvY","scheme":"sha256","pepper_id":"f06d78ba0ff0","hash":"4591d84fc6e15162fd224097b40b95a666a25bd9d4d198459bd778e41bbc029a","scopes":["*"],"expires_at":"2026-01-15T13:03:00Z","created_at":"2026-01-15T12:03:00Z","created_by":"01a291cc-a92a-75cb-9c23-b93bf6a72238"}');
INSERT INTO public.keyward_keys VALUES ('01a291cc-a95c-7600-bd95-81ad39cd74bd', 'default', '01a291cc-a956-7e1e-8853-4e4ede4bd2e6', 'api', 'hash:12b0a827279538ee63d985b2189b7d2a561405288dc8861a1d06217b35134f38', '01a291cc-a95c-7600-bd95-81ad39cd74bd', 'f06d78ba0ff0', 0, 0, NULL, NULL, 1768478580000000, 'XimportedXlegacy_m', '{"id":"01a291cc-a95c-7600-bd95-81ad39cd74bd","lineage_id":"01a291cc-a95c-7600-bd95-81ad39cd74bd","principal_id":"01a291cc-a956-7e1e-8853-4e4ede4bd2e6","tenant_id":"default","kind":"api","name":"imported","prefix":"legacy_M","environment":"live","lookup":"hash:12b0a827279538ee63d985b2189b7d2a561405288dc8861a1d06217b35134f38","scheme":"sha256","pepper_id":"f06d78ba0ff0","hash":"12b0a827279538ee63d985b2189b7d2a561405288dc8861a1d06217b35134f38","scopes":["self:key:list"],"created_at":"2026-01-15T12:03:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a291cc-a95c-784f-b4a4-519f3d84928e', 'default', '01a291cc-a956-7e1e-8853-4e4ede4bd2e6', 'api', 'hash:025a841f1eedc71b2daeb5620abc1fec8dc308115192febe5309c85838f9fa3e', '01a291cc-a95c-784f-b4a4-519f3d84928e', 'f06d78ba0ff0', 0, 0, NULL, NULL, 1768478580000000, 'XimportedX', '{"id":"01a291cc-a95c-784f-b4a4-519f3d84928e","lineage_id":"01a291cc-a95c-784f-b4a4-519f3d84928e","principal_id":"01a291cc-a956-7e1e-8853-4e4ede4bd2e6","tenant_id":"default","kind":"api","name":"imported","environment":"live","lookup":"hash:025a841f1eedc71b2daeb5620abc1fec8dc308115192febe5309c85838f9fa3e","scheme":"sha256","pepper_id":"f06d78ba0ff0","hash":"025a841f1eedc71b2daeb5620abc1fec8dc308115192febe5309c85838f9fa3e","scopes":["self:key:list"],"created_at":"2026-01-15T12:03:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a291cc-a95c-788c-b909-09adff350b15', 'default', '01a291cc-a956-7e1e-8853-4e4ede4bd2e6', 'api', 'prefix:legacy_QV5HOOC', '01a291cc-a95c-788c-b909-09adff350b15', '', 0, 0, NULL, NULL, 1768478580000000, 'XimportedXlegacy_qv5hooc', '{"id":"01a291cc-a95c-788c-b909-09adff350b15","lineage_id":"01a291cc-a95c-788c-b909-09adff350b15","principal_id":"01a291cc-a956-7e1e-8853-4e4ede4bd2e6","tenant_id":"default","kind":"api","name":"imported","prefix":"legacy_QV5HOOC","environment":"live","lookup":"prefix:legacy_QV5HOOC","scheme":"bcrypt","hash":"$2a$04$w0LsdbkACxbi3eJRjtkrT.RouMxPmyjPqNU3h0grwL7urdYA77VPy","scopes":["self:key:list"],"created_at":"2026-01-15T12:03:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a291cc-a9af-79bd-8393-3c835134d37d', 'default', '01a291cc-a9a2-7cbe-9711-95762ce8a78d', 'api', 'id:eUqmNTki0KCK', '01a291cc-a9af-79bd-8393-3c835134d37d', '20b070b7cc66', 1, 0, NULL, NULL, 1768478640000000, 'XdefaultXkw_admin_live_euqmntki0kck', '{"id":"01a291cc-a9af-79bd-8393-3c835134d37d","lineage_id":"01a291cc-a9af-79bd-8393-3c835134d37d","principal_id":"01a291cc-a9a2-7cbe-9711-95762ce8a78d","tenant_id":"default","kind":"api","name":"default","prefix":"kw_admin_live_eUqmNTki0KCK","environment":"live","lookup":"id:eUqmNTki0KCK","scheme":"bcrypt-sha256","pepper_id":"20b070b7cc66","hash":"$2a$04$Rz8Ud9jlZHyZpgHKo9DiEuNUFrv6YHb1kNNDLN0HgNd0WkaKXjU7u","admin":true,"scopes":["*"],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a291cc-a9c5-7c8b-b1fa-6aacc95252aa', 'default', '01a291cc-a9a2-7cbe-9711-95762ce8a78d', 'session', 'id:rfWjqRxLs2Fg', '01a291cc-a9af-79bd-8393-3c835134d37d', '20b070b7cc66', 1, 0, 1768507440000000, NULL, 1768478640000000, 'XdefaultXkw_admin_live_rfwjqrxls2fg', '{"id":"01a291cc-a9c5-7c8b-b1fa-6aacc95252aa","lineage_id":"01a291cc-a9af-79bd-8393-3c835134d37d","principal_id":"01a291cc-a9a2-7cbe-9711-95762ce8a78d","tenant_id":"default","parent_id":"01a291cc-a9af-79bd-8393-3c835134d37d","kind":"session","name":"default","prefix":"kw_admin_live_rfWjqRxLs2Fg","environment":"live","lookup":"id:rfWjqRxLs2Fg","scheme":"sha256","pepper_id":"20b070b7cc66","hash":"36780fff501f4d9bfb8cc49ccff7de57c373a8279761540f3c940c5bcf730f3c","admin":true,"scopes":["*"],"expires_at":"2026-01-15T20:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"01a291cc-a9a2-7cbe-9711-95762ce8a78d"}');
INSERT INTO public.keyward_keys VALUES ('01a291cc-a9d1-77eb-b386-94226134a9fb', 'default', '01a291cc-a9cc-7876-bb85-a6b63c72e2c3', 'api', 'prefix:legacy_G', '01a291cc-a9d1-77eb-b386-94226134a9fb', '20b070b7cc66', 1, 0, NULL, NULL, 1768478640000000, 'XdefaultXlegacy_g', '{"id":"01a291cc-a9d1-77eb-b386-94226134a9fb","lineage_id":"01a291cc-a9d1-77eb-b386-94226134a9fb","principal_id":"01a291cc-a9cc-7876-bb85-a6b63c72e2c3","tenant_id":"default","kind":"api","name":"default","prefix":"legacy_G","environment":"live","lookup":"prefix:legacy_G","scheme":"bcrypt-sha256","pepper_id":"20b070b7cc66","hash":"$2a$04$RlG/rgnWGPJEzqiRWeksq.kiNdqg/mmn/KPMWL6.eOmg6xowCt7Cq","admin":true,"scopes":["*"],"created_at":"2026-01-15T12:04:00Z","created_by":"bootstrap"}');
INSERT INTO public.keyward_keys VALUES ('01a291cc-a9e3-79a5-a466-7d732dec5a19', 'default', '01a291cc-a9db-704e-893e-18828c2d053c', 'api', 'id:FQ7Oa9xyVGze', '01a291cc-a9e3-79a5-a466-7d732dec5a19', '20b070b7cc66', 0, 0, NULL, NULL, 1768478640000000, 'XtestXkw_live_fq7oa9xyvgze', '{"id":"01a291cc-a9e3-79a5-a466-7d732dec5a19","lineage_id":"01a291cc-a9e3-79a5-a466-7d732dec5a19","principal_id":"01a291cc-a9db-704e-893e-18828c2d053c","tenant_id":"default","kind":"api","name":"test","prefix":"kw_live_FQ7Oa9xyVGze","environment":"live","lookup":"id:FQ7Oa9xyVGze","scheme":"sha256","pepper_id":"20b070b7cc66","hash":"12cf3dbe5ec3a48db61a74a4f95fa14cf1d3ba63b6852cec50f8e4c26a57ce87","scopes":["*"],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a291cc-a9f0-78e7-8090-a9cb04c4ccb0', 'default', '01a291cc-a9db-704e-893e-18828c2d053c', 'derived', 'id:arjTvcVLiT6d', '01a291cc-a9e3-79a5-a466-7d732dec5a19', '20b070b7cc66', 0, 0, 1768482240000000, NULL, 1768478640000000, 'XtestXkw_live_arjtvcvlit6d', '{"id":"01a291cc-a9f0-78e7-8090-a9cb04c4ccb0","lineage_id":"01a291cc-a9e3-79a5-a466-7d732dec5a19","principal_id":"01a291cc-a9db-704e-893e-18828c2d053c","tenant_id":"default","parent_id":"01a291cc-a9e3-79a5-a466-7d732dec5a19","kind":"derived","name":"test","prefix":"kw_live_arjTvcVLiT6d","environment":"live","lookup":"id:arjTvcVLiT6d","scheme":"sha256","pepper_id":"20b070b7cc66","hash":"dc80100d73df6903dc1d565b95bcef96e1e66e5818b020e81c86fb8290cbbad6","scopes":["*"],"expires_at":"2026-01-15T13:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"01a291cc-a9db-704e-893e-18828c2d053c"}');
INSERT INTO public.keyward_keys VALUES ('01a291cc-a9fc-707f-acbf-9aea74e603f5', 'default', '01a291cc-a9fa-739a-bc81-19fb841f1779', 'api', 'hash:54ea506f2b2451e927ec89578c7e2780c8ded414f15b10626e29754ce9010f57', '01a291cc-a9fc-707f-acbf-9aea74e603f5', '20b070b7cc66', 0, 0, NULL, NULL, 1768478640000000, 'XimportedXlegacy_r', '{"id":"01a291cc-a9fc-707f-acbf-9aea74e603f5","lineage_id":"01a291cc-a9fc-707f-acbf-9aea74e603f5","principal_id":"01a291cc-a9fa-739a-bc81-19fb841f1779","tenant_id":"default","kind":"api","name":"imported","prefix":"legacy_R","environment":"live","lookup":"hash:54ea506f2b2451e927ec89578c7e2780c8ded414f15b10626e29754ce9010f57","scheme":"sha256","pepper_id":"20b070b7cc66","hash":"54ea506f2b2451e927ec89578c7e2780c8ded414f15b10626e29754ce9010f57","scopes":["self:key:list"],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a291cc-a9fc-72db-8469-c68f495799a4', 'default', '01a291cc-a9fa-739a-bc81-19fb841f1779', 'api', 'hash:af599bd94f3c288b2522a158eb8147f2bfdd74f1916ebaf7325e244f45e9c09e', '01a291cc-a9fc-72db-8469-c68f495799a4', '20b070b7cc66', 0, 0, NULL, NULL, 1768478640000000, 'XimportedX', '{"id":"01a291cc-a9fc-72db-8469-c68f495799a4","lineage_id":"01a291cc-a9fc-72db-8469-c68f495799a4","principal_id":"01a291cc-a9fa-739a-bc81-19fb841f1779","tenant_id":"default","kind":"api","name":"imported","environment":"live","lookup":"hash:af599bd94f3c288b2522a158eb8147f2bfdd74f1916ebaf7325e244f45e9c09e","scheme":"sha256","pepper_id":"20b070b7cc66","hash":"af599bd94f3c288b2522a158eb8147f2bfdd74f1916ebaf7325e244f45e9c09e","scopes":["self:key:list"],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a291cc-a9fc-7313-b7c4-c2ee0c9ded7b', 'default', '01a291cc-a9fa-739a-bc81-19fb841f1779', 'api', 'prefix:legacy_D6KWBTW', '01a291cc-a9fc-7313-b7c4-c2ee0c9ded7b', '', 0, 0, NULL, NULL, 1768478640000000, 'XimportedXlegacy_d6kwbtw', '{"id":"01a291cc-a9fc-7313-b7c4-c2ee0c9ded7b","lineage_id":"01a291cc-a9fc-7313-b7c4-c2ee0c9ded7b","principal_id":"01a291cc-a9fa-739a-bc81-19fb841f1779","tenant_id":"default","kind":"api","name":"imported","prefix":"legacy_D6KWBTW","environment":"live","lookup":"prefix:legacy_D6KWBTW","scheme":"bcrypt","hash":"$2a$04$jF.eyKEAW5prPSRgD2.6e.j836/IiwtjXHKz6XpHjl0hz04XgoOYa","scopes":["self:key:list"],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a291cc-aa56-7c12-be3d-55e368cfef95', 'acme', '01a291cc-aa16-767a-a645-4a9f46b56f38', 'api', 'id:uAj25AlyOkhp', '01a291cc-aa56-7c12-be3d-55e368cfef95', '20b070b7cc66', 0, 0, 1776254640000000, NULL, 1768478640000000, 'XfencedXkw_live_uaj25alyokhp', '{"id":"01a291cc-aa56-7c12-be3d-55e368cfef95","lineage_id":"01a291cc-aa56-7c12-be3d-55e368cfef95","principal_id":"01a291cc-aa16-767a-a645-4a9f46b56f38","tenant_id":"acme","kind":"api","name":"fenced","prefix":"kw_live_uAj25AlyOkhp","environment":"live","lookup":"id:uAj25AlyOkhp","scheme":"sha256","pepper_id":"20b070b7cc66","hash":"4fe8ef363648193748877dbab7b4aac276ce0382b71f0ff497de95a9b59ca8cc","scopes":["*"],"allowed_cidrs":["192.0.2.0/24"],"lifetime":7776000000000000,"expires_at":"2026-04-15T12:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a291cc-aa5f-7b35-b321-0db1e293e86b', 'acme', '01a291cc-aa16-767a-a645-4a9f46b56f38', 'api', 'id:pLAuTwDkVTR9', '01a291cc-aa5f-7b35-b321-0db1e293e86b', '20b070b7cc66', 0, 0, 1776254640000000, 1768480440000000, 1768478640000000, 'XlockedXkw_live_plautwdkvtr9', '{"id":"01a291cc-aa5f-7b35-b321-0db1e293e86b","lineage_id":"01a291cc-aa5f-7b35-b321-0db1e293e86b","principal_id":"01a291cc-aa16-767a-a645-4a9f46b56f38","tenant_id":"acme","kind":"api","name":"locked","prefix":"kw_live_pLAuTwDkVTR9","environment":"live","lookup":"id:pLAuTwDkVTR9","scheme":"sha256","pepper_id":"20b070b7cc66","hash":"f6ae173b56bc3eb0bdb25531f753517274b29ca1d0816094fb00cf41b2591e63","scopes":["*"],"lockout":{"locks":[{"source":"203.0.113.9","until":"2026-01-15T12:34:00Z","count":1}]},"lifetime":7776000000000000,"expires_at":"2026-04-15T12:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a291cc-aa36-7aff-bc11-95e05f5dd319', 'acme', '01a291cc-aa16-767a-a645-4a9f46b56f38', 'api', 'id:439gmX07PQI2', '01a291cc-aa36-7aff-bc11-95e05f5dd319', '20b070b7cc66', 0, 0, 1776254640000000, NULL, 1768478640000000, 'XplainXkw_test_439gmx07pqi2', '{"id":"01a291cc-aa36-7aff-bc11-95e05f5dd319","lineage_id":"01a291cc-aa36-7aff-bc11-95e05f5dd319","principal_id":"01a291cc-aa16-767a-a645-4a9f46b56f38","tenant_id":"acme","kind":"api","name":"plain","prefix":"kw_test_439gmX07PQI2","environment":"test","lookup":"id:439gmX07PQI2","scheme":"sha256","pepper_id":"20b070b7cc66","hash":"5eb7a3ff1f35c54f9813c5a159c582005a9fff19260b6372d2378ca04cdd6231","scopes":["*"],"tier":"elevated","metadata":{"order":42},"lifetime":7776000000000000,"expires_at":"2026-04-15T12:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a291cc-aa40-72fc-a39a-54c05779ffe7', 'acme', '01a291cc-aa16-767a-a645-4a9f46b56f38', 'api', 'id:rXu1nJGC56fE', '01a291cc-aa40-72fc-a39a-54c05779ffe7', '20b070b7cc66', 0, 0, 1776254640000000, NULL, 1768478640000000, 'XmeteredXkw_live_rxu1njgc56fe', '{"id":"01a291cc-aa40-72fc-a39a-54c05779ffe7","lineage_id":"01a291cc-aa40-72fc-a39a-54c05779ffe7","principal_id":"01a291cc-aa16-767a-a645-4a9f46b56f38","tenant_id":"acme","kind":"api","name":"metered","prefix":"kw_live_rXu1nJGC56fE","environment":"live","lookup":"id:rXu1nJGC56fE","scheme":"sha256","pepper_id":"20b070b7cc66","hash":"a10da4d9fe759e210d21821d9cb47ac474b75a1fb58ac8a00d6b8bb22758008d","scopes":["*"],"balance_id":"01a291cc-aa40-7325-be08-4fa3b53ce5d7","lifetime":7776000000000000,"expires_at":"2026-04-15T12:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a291cc-aa74-7b7e-b8b7-e126eb0156fc', 'acme', '01a291cc-aa16-767a-a645-4a9f46b56f38', 'api', 'id:7oHZIiGjtRjS', '01a291cc-aa74-7b7e-b8b7-e126eb0156fc', '20b070b7cc66', 0, 0, 1768565040000000, NULL, 1768478640000000, 'XrotatedXkw_live_7ohziigjtrjs', '{"id":"01a291cc-aa74-7b7e-b8b7-e126eb0156fc","lineage_id":"01a291cc-aa74-7b7e-b8b7-e126eb0156fc","principal_id":"01a291cc-aa16-767a-a645-4a9f46b56f38","tenant_id":"acme","kind":"api","name":"rotated","prefix":"kw_live_7oHZIiGjtRjS","environment":"live","lookup":"id:7oHZIiGjtRjS","scheme":"sha256","pepper_id":"20b070b7cc66","hash":"9007359772682b8a6ad5b2c3ee387f7ba5a4adb10bca0e0275a2460fd4207294","scopes":["*"],"managed":true,"lifetime":7776000000000000,"expires_at":"2026-01-16T12:04:00Z","replaced_by":"01a291cc-aa81-797e-b7d0-a8ce32091dc0","replaced_at":"2026-01-15T12:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a291cc-aa81-797e-b7d0-a8ce32091dc0', 'acme', '01a291cc-aa16-767a-a645-4a9f46b56f38', 'api', 'id:8fopr8KmDO8K', '01a291cc-aa74-7b7e-b8b7-e126eb0156fc', '20b070b7cc66', 0, 0, 1776254640000000, NULL, 1768478640000000, 'XrotatedXkw_live_8fopr8kmdo8k', '{"id":"01a291cc-aa81-797e-b7d0-a8ce32091dc0","lineage_id":"01a291cc-aa74-7b7e-b8b7-e126eb0156fc","principal_id":"01a291cc-aa16-767a-a645-4a9f46b56f38","tenant_id":"acme","kind":"api","name":"rotated","prefix":"kw_live_8fopr8KmDO8K","environment":"live","lookup":"id:8fopr8KmDO8K","scheme":"sha256","pepper_id":"20b070b7cc66","hash":"336abbcda8064500a10909ddd8b9edb511dc24e9ec5b196dd8191300f04bb4fc","scopes":["*"],"lifetime":7776000000000000,"expires_at":"2026-04-15T12:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a291cc-aa90-7963-8590-7a3f8b92cd83', 'acme', '01a291cc-aa16-767a-a645-4a9f46b56f38', 'api', 'id:P2HUmqanZgOX', '01a291cc-aa90-7963-8590-7a3f8b92cd83', '20b070b7cc66', 0, 1, 1776254640000000, NULL, 1768478640000000, 'XrevokedXkw_live_p2humqanzgox', '{"id":"01a291cc-aa90-7963-8590-7a3f8b92cd83","lineage_id":"01a291cc-aa90-7963-8590-7a3f8b92cd83","principal_id":"01a291cc-aa16-767a-a645-4a9f46b56f38","tenant_id":"acme","kind":"api","name":"revoked","prefix":"kw_live_P2HUmqanZgOX","environment":"live","lookup":"id:P2HUmqanZgOX","scheme":"sha256","pepper_id":"20b070b7cc66","hash":"7778d56387a202fbab30b3fd96ef4b8065d6c5a6ab23df87201a4fa4406cf8e8","scopes":["*"],"managed":true,"lifetime":7776000000000000,"expires_at":"2026-04-15T12:04:00Z","revoked_at":"2026-01-15T12:04:00Z","revoked_reason":"no longer needed","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a291cc-aaa2-7988-b036-96e1e6ce310e', 'acme', '01a291cc-aa16-767a-a645-4a9f46b56f38', 'api', 'id:ECdtVvHItijx', '01a291cc-aaa2-7988-b036-96e1e6ce310e', '20b070b7cc66', 0, 0, 1768478700000000, NULL, 1768478640000000, 'XexpiredXkw_live_ecdtvvhitijx', '{"id":"01a291cc-aaa2-7988-b036-96e1e6ce310e","lineage_id":"01a291cc-aaa2-7988-b036-96e1e6ce310e","principal_id":"01a291cc-aa16-767a-a645-4a9f46b56f38","tenant_id":"acme","kind":"api","name":"expired","prefix":"kw_live_ECdtVvHItijx","environment":"live","lookup":"id:ECdtVvHItijx","scheme":"sha256","pepper_id":"20b070b7cc66","hash":"64a10b1143ba9a242edd5462f0c45ea59c4704bc7712ed64a865a8665b348980","scopes":["*"],"lifetime":60000000000,"expires_at":"2026-01-15T12:05:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a291cc-aab4-710d-93cf-e696ea9a1052', 'acme', '01a291cc-aa16-767a-a645-4a9f46b56f38', 'device', 'device:ea3783856d637dae06b0a60b93896e055ff67aaf7fd2816298c8f38fb7d43a26', '01a291cc-aab4-710d-93cf-e696ea9a1052', '', 0, 0, 1776254640000000, NULL, 1768478640000000, 'XlaptopX', '{"id":"01a291cc-aab4-710d-93cf-e696ea9a1052","lineage_id":"01a291cc-aab4-710d-93cf-e696ea9a1052","principal_id":"01a291cc-aa16-767a-a645-4a9f46b56f38","tenant_id":"acme","kind":"device","name":"laptop","environment":"test","lookup":"device:ea3783856d637dae06b0a60b93896e055ff67aaf7fd2816298c8f38fb7d43a26","public_key":"53c95e38e1ea79b8d1d447ab7474ef0b35e0040ded082ad88e4390bc5729dcbd","scopes":["*"],"tier":"elevated","not_after":"2026-04-15T12:04:00Z","expires_at":"2026-04-15T12:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"01a291cc-aa16-767a-a645-4a9f46b56f38"}');
INSERT INTO public.keyward_keys VALUES ('01a291cc-aac5-7bf6-9707-f0e8d734f76d', 'acme', '01a291cc-aa16-767a-a645-4a9f46b56f38', 'derived', 'id:RoFWx7XnLkvQ', '01a291cc-aab4-710d-93cf-e696ea9a1052', '20b070b7cc66', 0, 0, 1768482240000000, NULL, 1768478640000000, 'XlaptopXkw_test_rofwx7xnlkvq', '{"id":"01a291cc-aac5-7bf6-9707-f0e8d734f76d","lineage_id":"01a291cc-aab4-710d-93cf-e696ea9a1052","principal_id":"01a291cc-aa16-767a-a645-4a9f46b56f38","tenant_id":"acme","parent_id":"01a291cc-aab4-710d-93cf-e696ea9a1052","kind":"derived","name":"laptop","prefix":"kw_test_RoFWx7XnLkvQ","environment":"test","lookup":"id:RoFWx7XnLkvQ","scheme":"sha256","pepper_id":"20b070b7cc66","hash":"ee8a618e67ac11c46920e4aa67e37971fb5aac203cb033faba3cbcee07374d37","scopes":["*"],"expires_at":"2026-01-15T13:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"01a291cc-aa16-767a-a645-4a9f46b56f38"}');
INSERT INTO public.keyward_keys VALUES ('01a291cc-aad1-71f2-ad85-dfc9435e8a5f', 'default', '01a291cc-aac9-7d28-9fd2-39a6137d75db', 'api', 'id:u7mhzjcSXnax', '01a291cc-aad1-71f2-ad85-dfc9435e8a5f', '20b070b7cc66', 0, 0, NULL, NULL, 1768478640000000, 'XtestXkw_live_u7mhzjcsxnax', '{"id":"01a291cc-aad1-71f2-ad85-dfc9435e8a5f","lineage_id":"01a291cc-aad1-71f2-ad85-dfc9435e8a5f","principal_id":"01a291cc-aac9-7d28-9fd2-39a6137d75db","tenant_id":"default","kind":"api","name":"test","prefix":"kw_live_u7mhzjcSXnax","environment":"live","lookup":"id:u7mhzjcSXnax","scheme":"sha256","pepper_id":"20b070b7cc66","hash":"341c9ba652a2c0434232e9f5486d623a829890c53995775b0272c812dbc93132","scopes":["*"],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a291cc-aade-75ad-a464-6cfacf922aac', 'default', '01a291cc-aad6-7a38-a3f1-2d3b76448529', 'api', 'id:8miPTlOykIqC', '01a291cc-aade-75ad-a464-6cfacf922aac', '20b070b7cc66', 0, 1, NULL, NULL, 1768478640000000, 'XtestXkw_live_8miptloykiqc', '{"id":"01a291cc-aade-75ad-a464-6cfacf922aac","lineage_id":"01a291cc-aade-75ad-a464-6cfacf922aac","principal_id":"01a291cc-aad6-7a38-a3f1-2d3b76448529","tenant_id":"default","kind":"api","name":"test","prefix":"kw_live_8miPTlOykIqC","environment":"live","lookup":"id:8miPTlOykIqC","scheme":"sha256","pepper_id":"20b070b7cc66","hash":"a56e85e3f807952ecd44a3f6b0c2db51e2414b494aa430228188ea18b77c5d13","scopes":["*"],"managed":true,"revoked_at":"2026-01-15T12:04:00Z","revoked_reason":"its principal was deleted","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a291cc-ab03-7cfb-8386-1fa52f3e43be', 'default', '01a291cc-ab01-7ab2-985c-587ed305ca08', 'api', 'id:ecJURu9ZULyo', '01a291cc-ab03-7cfb-8386-1fa52f3e43be', '20b070b7cc66', 0, 0, NULL, NULL, 1768478640000000, 'XdefaultXkw_live_ecjuru9zulyo', '{"id":"01a291cc-ab03-7cfb-8386-1fa52f3e43be","lineage_id":"01a291cc-ab03-7cfb-8386-1fa52f3e43be","principal_id":"01a291cc-ab01-7ab2-985c-587ed305ca08","tenant_id":"default","kind":"api","name":"default","prefix":"kw_live_ecJURu9ZULyo","environment":"live","lookup":"id:ecJURu9ZULyo","scheme":"sha256","pepper_id":"20b070b7cc66","hash":"3aed2318a1a52df367709b7d519f9dd07a9cd184350ef218addb19d9bc9b8611","scopes":["*"],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');


--
-- Data for Name: keyward_migrations; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.keyward_migrations VALUES (1);


--
-- Data for Name: keyward_notes; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.keyward_notes VALUES ('settings/shared', 'settings', NULL, '{"id":"settings/shared","kind":"settings","value":"eyJwZXBwZXJfaWQiOiIyMGIwNzBiN2NjNjYiLCJwZXBwZXJfaWRzIjpbImYwNmQ3OGJhMGZmMCIsIjIwYjA3MGI3Y2M2NiJdLCJmb3JlaWduX2tleXMiOnRydWUsInByZWZpeF9sZW5ndGhzIjpbOCwxNF0sIm1heF9zdGFsZW5lc3MiOjEwMDAwMDAwMDAsImNoYWxsZW5nZV9rZXkiOiJKWkIzRVZIVjJWT1Y1VjdKSldLS0M2T1RMUCJ9"}');
INSERT INTO public.keyward_notes VALUES ('usage-batch/01a291cc-a991-7324-8e0d-ed243d6c4be3', 'usage-batch', 1769083560000000, '{"id":"usage-batch/01a291cc-a991-7324-8e0d-ed243d6c4be3","kind":"usage-batch","value":"IjAxYTI5MWNjLWFiNDMtNzM4Ni1iZTRmLTM4MTRkMmM0MWVhNiI=","expires_at":"2026-01-22T12:06:00Z"}');
INSERT INTO public.keyward_notes VALUES ('sink/archive', 'sink', NULL, '{"id":"sink/archive","kind":"sink","value":"eyJuYW1lIjoiYXJjaGl2ZSIsInNlcSI6ODksInNlcnZlZF9hdCI6IjIwMjYtMTItMjBUMDQ6NTM6NTkuMjg1OTI0OTMxWiJ9"}');
INSERT INTO public.keyward_notes VALUES ('challenge/keyward-login.1768478760.I73KGIV6TAWJZ3HDUJHYEIC37N.e62ffa3801e646f4f70014c400a487f489eb750cbb52ed893491056b4164f0ce', 'challenge', 1768482240000000, '{"id":"challenge/keyward-login.1768478760.I73KGIV6TAWJZ3HDUJHYEIC37N.e62ffa3801e646f4f70014c400a487f489eb750cbb52ed893491056b4164f0ce","kind":"challenge","value":"dHJ1ZQ==","expires_at":"2026-01-15T13:04:00Z"}');
INSERT INTO public.keyward_notes VALUES ('consumption/01a291cc-aa16-767a-a645-4a9f46b56f38', 'consumption', NULL, '{"id":"consumption/01a291cc-aa16-767a-a645-4a9f46b56f38","kind":"consumption","value":"eyJzdG9yYWdlX2J5dGVzIjo0MDk2fQ=="}');


--
-- Data for Name: keyward_principals; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.keyward_principals VALUES ('01a291cc-a85d-751f-a614-057bd1decb88', 'default', 'user', 'ops+none', 'ops+none@example.com', '<super_admin>', '', 1, 1, 'Xops+noneXops+none@example.com', '{"id":"01a291cc-a85d-751f-a614-057bd1decb88","tenant_id":"default","kind":"user","name":"ops+none","email":"ops+none@example.com","active":true,"admin":true,"roles":["super_admin"],"created_at":"2026-01-15T12:02:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:02:00Z"}');
INSERT INTO public.keyward_principals VALUES ('01a291cc-a886-7019-a82a-5c47c255d1b9', 'default', 'user', 'root+none', 'root+none@example.com', '<super_admin>', '', 1, 1, 'Xroot+noneXroot+none@example.com', '{"id":"01a291cc-a886-7019-a82a-5c47c255d1b9","tenant_id":"default","kind":"user","name":"root+none","email":"root+none@example.com","active":true,"admin":true,"roles":["super_admin"],"created_at":"2026-01-15T12:02:00Z","created_by":"bootstrap","updated_at":"2026-01-15T12:02:00Z"}');
INSERT INTO public.keyward_principals VALUES ('01a291cc-a894-71fd-a9cc-88fec7c95f1f', 'default', 'user', 'user-decca98db65c', 'user-decca98db65c@example.com', '', '', 0, 1, 'Xuser-decca98db65cXuser-decca98db65c@example.com', '{"id":"01a291cc-a894-71fd-a9cc-88fec7c95f1f","tenant_id":"default","kind":"user","name":"user-decca98db65c","email":"user-decca98db65c@example.com","active":true,"grants":["reports:read","self:auth:pair"],"created_at":"2026-01-15T12:02:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:02:00Z"}');
INSERT INTO public.keyward_principals VALUES ('01a291cc-a8bc-7023-81a5-03782b52364a', 'default', 'user', 'imported-none', '', '<user>', '', 0, 1, 'Ximported-noneX', '{"id":"01a291cc-a8bc-7023-81a5-03782b52364a","tenant_id":"default","kind":"user","name":"imported-none","active":true,"roles":["user"],"grants":["self:key:list"],"created_at":"2026-01-15T12:02:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:02:00Z"}');
INSERT INTO public.keyward_principals VALUES ('01a291cc-a8ef-7b39-9045-5649ee671718', 'default', 'user', 'ops+old', 'ops+old@example.com', '<super_admin>', '', 1, 1, 'Xops+oldXops+old@example.com', '{"id":"01a291cc-a8ef-7b39-9045-5649ee671718","tenant_id":"default","kind":"user","name":"ops+old","email":"ops+old@example.com","active":true,"admin":true,"roles":["super_admin"],"created_at":"2026-01-15T12:03:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:03:00Z"}');
INSERT INTO public.keyward_principals VALUES ('01a291cc-a91a-73ba-87f4-43d37f4b70a3', 'default', 'user', 'root+old', 'root+old@example.com', '<super_admin>', '', 1, 1, 'Xroot+oldXroot+old@example.com', '{"id":"01a291cc-a91a-73ba-87f4-43d37f4b70a3","tenant_id":"default","kind":"user","name":"root+old","email":"root+old@example.com","active":true,"admin":true,"roles":["super_admin"],"created_at":"2026-01-15T12:03:00Z","created_by":"bootstrap","updated_at":"2026-01-15T12:03:00Z"}');
INSERT INTO public.keyward_principals VALUES ('01a291cc-a92a-75cb-9c23-b93bf6a72238', 'default', 'user', 'user-60969f2d3c78', 'user-60969f2d3c78@example.com', '', '', 0, 1, 'Xuser-60969f2d3c78Xuser-60969f2d3c78@example.com', '{"id":"01a291cc-a92a-75cb-9c23-b93bf6a72238","tenant_id":"default","kind":"user","name":"user-60969f2d3c78","email":"user-60969f2d3c78@example.com","active":true,"grants":["reports:read","self:auth:pair"],"created_at":"2026-01-15T12:03:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:03:00Z"}');
INSERT INTO public.keyward_principals VALUES ('01a291cc-a956-7e1e-8853-4e4ede4bd2e6', 'default', 'user', 'imported-old', '', '<user>', '', 0, 1, 'Ximported-oldX', '{"id":"01a291cc-a956-7e1e-8853-4e4ede4bd2e6","tenant_id":"default","kind":"user","name":"imported-old","active":true,"roles":["user"],"grants":["self:key:list"],"created_at":"2026-01-15T12:03:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:03:00Z"}');
INSERT INTO public.keyward_principals VALUES ('01a291cc-a9a2-7cbe-9711-95762ce8a78d', 'default', 'user', 'ops+current', 'ops+current@example.com', '<super_admin>', '', 1, 1, 'Xops+currentXops+current@example.com', '{"id":"01a291cc-a9a2-7cbe-9711-95762ce8a78d","tenant_id":"default","kind":"user","name":"ops+current","email":"ops+current@example.com","active":true,"admin":true,"roles":["super_admin"],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:04:00Z"}');
INSERT INTO public.keyward_principals VALUES ('01a291cc-a9cc-7876-bb85-a6b63c72e2c3', 'default', 'user', 'root+current', 'root+current@example.com', '<super_admin>', '', 1, 1, 'Xroot+currentXroot+current@example.com', '{"id":"01a291cc-a9cc-7876-bb85-a6b63c72e2c3","tenant_id":"default","kind":"user","name":"root+current","email":"root+current@example.com","active":true,"admin":true,"roles":["super_admin"],"created_at":"2026-01-15T12:04:00Z","created_by":"bootstrap","updated_at":"2026-01-15T12:04:00Z"}');
INSERT INTO public.keyward_principals VALUES ('01a291cc-a9db-704e-893e-18828c2d053c', 'default', 'user', 'user-4fe8e86de9b6', 'user-4fe8e86de9b6@example.com', '', '', 0, 1, 'Xuser-4fe8e86de9b6Xuser-4fe8e86de9b6@example.com', '{"id":"01a291cc-a9db-704e-893e-18828c2d053c","tenant_id":"default","kind":"user","name":"user-4fe8e86de9b6","email":"user-4fe8e86de9b6@example.com","active":true,"grants":["reports:read","self:auth:pair"],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:04:00Z"}');
INSERT INTO public.keyward_principals VALUES ('01a291cc-a9fa-739a-bc81-19fb841f1779', 'default', 'user', 'imported-current', '', '<user>', '', 0, 1, 'Ximported-currentX', '{"id":"01a291cc-a9fa-739a-bc81-19fb841f1779","tenant_id":"default","kind":"user","name":"imported-current","active":true,"roles":["user"],"grants":["self:key:list"],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:04:00Z"}');
INSERT INTO public.keyward_principals VALUES ('01a291cc-aac9-7d28-9fd2-39a6137d75db', 'default', 'user', 'user-8f43996fcd08', 'user-8f43996fcd08@example.com', '', '', 0, 0, 'Xuser-8f43996fcd08Xuser-8f43996fcd08@example.com', '{"id":"01a291cc-aac9-7d28-9fd2-39a6137d75db","tenant_id":"default","kind":"user","name":"user-8f43996fcd08","email":"user-8f43996fcd08@example.com","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:04:00Z"}');
INSERT INTO public.keyward_principals VALUES ('01a291cc-aa16-767a-a645-4a9f46b56f38', 'acme', 'user', 'Billing "EU" \ O''Hara', 'billing@example.com', '<analyst>', '', 0, 1, 'Xbilling "eu" \ o''haraXbilling@example.com', '{"id":"01a291cc-aa16-767a-a645-4a9f46b56f38","tenant_id":"acme","kind":"user","name":"Billing \"EU\" \\ O''Hara","email":"billing@example.com","active":true,"roles":["analyst"],"grants":["self:auth:pair"],"denies":["reports:write"],"quota":{"rate_limits":[{"limit":500,"window_seconds":60}],"max_keys":20,"limits":{"storage_bytes":1073741824}},"labels":{"plan":"pro"},"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:04:00Z"}');
INSERT INTO public.keyward_principals VALUES ('01a291cc-ab01-7ab2-985c-587ed305ca08', 'default', 'agent', 'scanner-eu-1', '', '<agent>', 'agent', 0, 1, 'Xscanner-eu-1X', '{"id":"01a291cc-ab01-7ab2-985c-587ed305ca08","tenant_id":"default","kind":"agent","name":"scanner-eu-1","active":true,"roles":["agent"],"labels":{"zone":"eu"},"agent_type":"agent","capabilities":["sast"],"config":{"depth":3},"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:04:00Z"}');


--
-- Data for Name: keyward_pruning; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: keyward_reports; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.keyward_reports VALUES ('01a291cc-ab0b-7045-8ab7-f160d06a6a53', 'default', '01a291cc-ab01-7ab2-985c-587ed305ca08', 1768478640000000, '{"id":"01a291cc-ab0b-7045-8ab7-f160d06a6a53","tenant_id":"default","agent_id":"01a291cc-ab01-7ab2-985c-587ed305ca08","findings":1,"assets":1,"created_at":"2026-01-15T12:04:00Z"}', '{"findings":[{"rule":"weak-cipher"}],"assets":[{"host":"example.com"}]}');


--
-- Data for Name: keyward_roles; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.keyward_roles VALUES ('analyst acme', 'acme', 'analyst', '{"id":"analyst acme","tenant_id":"acme","name":"analyst","permissions":["reports:*"],"created_at":"2026-01-15T12:01:00Z"}');


--
-- Data for Name: keyward_rollups; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.keyward_rollups VALUES (1768478400000000, 'acme', '01a291cc-aa40-72fc-a39a-54c05779ffe7', '01a291cc-aa16-767a-a645-4a9f46b56f38', 'success', 1);
INSERT INTO public.keyward_rollups VALUES (1768478400000000, 'acme', '01a291cc-aa5f-7b35-b321-0db1e293e86b', '01a291cc-aa16-767a-a645-4a9f46b56f38', 'unauthenticated', 10);


--
-- Data for Name: keyward_tenant_rollups; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.keyward_tenant_rollups VALUES (1768478400000000, 'acme', 'success', 1);
INSERT INTO public.keyward_tenant_rollups VALUES (1768478400000000, 'acme', 'unauthenticated', 10);


--
-- Data for Name: keyward_tenants; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.keyward_tenants VALUES ('default', 'XdefaultXdefault', '{"id":"default","name":"Default","active":true,"created_at":"2026-01-15T12:01:00Z"}');
INSERT INTO public.keyward_tenants VALUES ('acme', 'XacmeXacme søn & co', '{"id":"acme","name":"Acme Søn & Co","active":true,"default_key_days":90,"max_key_days":365,"created_at":"2026-01-15T12:01:00Z"}');


--
-- Data for Name: keyward_tokens; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.keyward_tokens VALUES ('01a291cc-a8cb-707c-bcf7-cc2cd0794609', 'default', 'registration', '286e31dad9af1c968c014c2120ceec7277e04f73a6b05709fce86cfb4db2d2c9', '', 1768564920000000, 'XrunnersXkw_reg_m25zoioslind', '{"id":"01a291cc-a8cb-707c-bcf7-cc2cd0794609","tenant_id":"default","kind":"registration","name":"runners","prefix":"kw_reg_m25zoiOSLINd","fingerprint":"286e31dad9af1c968c014c2120ceec7277e04f73a6b05709fce86cfb4db2d2c9","role":"runner","agent_type":"runner","agent_name_prefix":"ci","labels":{"zone":"eu"},"max_uses":5,"expires_at":"2026-01-16T12:02:00Z","created_at":"2026-01-15T12:02:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_tokens VALUES ('01a291cc-a8d2-7b6b-9c23-fe6a60a7f1c4', 'acme', 'invite', 'c3771f4f323f3eb3719aef38845fdc5611b49fc2000f937d6adb7f711b710279', '', 1769083320000000, 'XXkw_inv_9jc5yc7kqldd', '{"id":"01a291cc-a8d2-7b6b-9c23-fe6a60a7f1c4","tenant_id":"acme","kind":"invite","prefix":"kw_inv_9JC5yC7Kqldd","fingerprint":"c3771f4f323f3eb3719aef38845fdc5611b49fc2000f937d6adb7f711b710279","role":"analyst","max_uses":1,"expires_at":"2026-01-22T12:02:00Z","created_at":"2026-01-15T12:02:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_tokens VALUES ('01a291cc-a8d8-7086-b102-082a4d80c041', 'default', 'pair', '9d6a1ca8a302c480cd74aef5e4b471ea65686df8571ec43166a8c1969c94ad5a', '01a291cc-a894-71fd-a9cc-88fec7c95f1f', 1768482120000000, 'XXkw_pair_vmdfa2q8u15t', '{"id":"01a291cc-a8d8-7086-b102-082a4d80c041","tenant_id":"default","kind":"pair","prefix":"kw_pair_VmdFa2q8U15t","fingerprint":"9d6a1ca8a302c480cd74aef5e4b471ea65686df8571ec43166a8c1969c94ad5a","issuer_id":"01a291cc-a894-71fd-a9cc-88fec7c95f1f","issuer_key_id":"01a291cc-a8a1-7717-bfd0-6818adfb6d2f","issuer_scopes":["*"],"max_uses":1,"expires_at":"2026-01-15T13:02:00Z","created_at":"2026-01-15T12:02:00Z","created_by":"01a291cc-a894-71fd-a9cc-88fec7c95f1f"}');
INSERT INTO public.keyward_tokens VALUES ('01a291cc-a96e-7932-aa64-44d049b33416', 'default', 'registration', '631b920bcf5d31f1394490dc5d92d25e5da06d6af15541f2a390ca630ed39e36', '', 1768564980000000, 'XrunnersXkw_reg_go9lk4jusmwn', '{"id":"01a291cc-a96e-7932-aa64-44d049b33416","tenant_id":"default","kind":"registration","name":"runners","prefix":"kw_reg_gO9lK4jusmWN","fingerprint":"631b920bcf5d31f1394490dc5d92d25e5da06d6af15541f2a390ca630ed39e36","role":"runner","agent_type":"runner","agent_name_prefix":"ci","labels":{"zone":"eu"},"max_uses":5,"expires_at":"2026-01-16T12:03:00Z","created_at":"2026-01-15T12:03:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_tokens VALUES ('01a291cc-a979-7d07-8954-67d4dc03a7a4', 'acme', 'invite', '745a0d741174fe714f334955167ba1671d731169b6fbb41aa9b89162ee3b78e7', '', 1769083380000000, 'XXkw_inv_4catfy26drgt', '{"id":"01a291cc-a979-7d07-8954-67d4dc03a7a4","tenant_id":"acme","kind":"invite","prefix":"kw_inv_4catFy26DRGT","fingerprint":"745a0d741174fe714f334955167ba1671d731169b6fbb41aa9b89162ee3b78e7","role":"analyst","max_uses":1,"expires_at":"2026-01-22T12:03:00Z","created_at":"2026-01-15T12:03:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_tokens VALUES ('01a291cc-a984-7ab5-a380-ad455eee6a0e', 'default', 'pair', 'c92962134d36df0110eadf14b15c51db054c2da576aefb83138c53aa0a983446', '01a291cc-a92a-75cb-9c23-b93bf6a72238', 1768482180000000, 'XXkw_pair_gfy5jidg3vbs', '{"id":"01a291cc-a984-7ab5-a380-ad455eee6a0e","tenant_id":"default","kind":"pair","prefix":"kw_pair_GFY5jiDG3vbS","fingerprint":"c92962134d36df0110eadf14b15c51db054c2da576aefb83138c53aa0a983446","issuer_id":"01a291cc-a92a-75cb-9c23-b93bf6a72238","issuer_key_id":"01a291cc-a935-7a54-9273-fe96aef3c1ce","issuer_scopes":["*"],"max_uses":1,"expires_at":"2026-01-15T13:03:00Z","created_at":"2026-01-15T12:03:00Z","created_by":"01a291cc-a92a-75cb-9c23-b93bf6a72238"}');
INSERT INTO public.keyward_tokens VALUES ('01a291cc-aa04-75ce-bb3d-80277a6b74f4', 'default', 'registration', 'cf2296cad7197e669eece6fc7145d1f5bc5d7fc7720fac0d3566df3de1b9022b', '', 1768565040000000, 'XrunnersXkw_reg_bozt2pvlrwlr', '{"id":"01a291cc-aa04-75ce-bb3d-80277a6b74f4","tenant_id":"default","kind":"registration","name":"runners","prefix":"kw_reg_BOzT2pVlRwlR","fingerprint":"cf2296cad7197e669eece6fc7145d1f5bc5d7fc7720fac0d3566df3de1b9022b","role":"runner","agent_type":"runner","agent_name_prefix":"ci","labels":{"zone":"eu"},"max_uses":5,"expires_at":"2026-01-16T12:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_tokens VALUES ('01a291cc-aa0a-7cb8-8520-83bcbbd5b311', 'acme', 'invite', '0e85f95e37b3a8a6729ac8ed87e79f8122c0ca1445577de6b65758049abc3b83', '', 1769083440000000, 'XXkw_inv_hdatijzfdxlq', '{"id":"01a291cc-aa0a-7cb8-8520-83bcbbd5b311","tenant_id":"acme","kind":"invite","prefix":"kw_inv_hDAtIJzFdXlq","fingerprint":"0e85f95e37b3a8a6729ac8ed87e79f8122c0ca1445577de6b65758049abc3b83","role":"analyst","max_uses":1,"expires_at":"2026-01-22T12:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_tokens VALUES ('01a291cc-aa11-7bbe-a0da-8a1ee7f707af', 'default', 'pair', 'd675b58ca4a72407bbdcf39605a1be976ad4bd2e12b43084aeb1f70481abd1bd', '01a291cc-a9db-704e-893e-18828c2d053c', 1768482240000000, 'XXkw_pair_uuaszbhhunyu', '{"id":"01a291cc-aa11-7bbe-a0da-8a1ee7f707af","tenant_id":"default","kind":"pair","prefix":"kw_pair_UuaszBhHUnYu","fingerprint":"d675b58ca4a72407bbdcf39605a1be976ad4bd2e12b43084aeb1f70481abd1bd","issuer_id":"01a291cc-a9db-704e-893e-18828c2d053c","issuer_key_id":"01a291cc-a9e3-79a5-a466-7d732dec5a19","issuer_scopes":["*"],"max_uses":1,"expires_at":"2026-01-15T13:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"01a291cc-a9db-704e-893e-18828c2d053c"}');
INSERT INTO public.keyward_tokens VALUES ('01a291cc-aaad-7256-9014-31cc52779ae7', 'acme', 'pair', '5e58acdaa53562b8a37fa4daedac6fea2c229b47261ce08a339eac04a74c877b', '01a291cc-aa16-767a-a645-4a9f46b56f38', 1768478940000000, 'XXkw_pair_rcka3poglpxs', '{"id":"01a291cc-aaad-7256-9014-31cc52779ae7","tenant_id":"acme","kind":"pair","prefix":"kw_pair_RckA3PoglPxs","fingerprint":"5e58acdaa53562b8a37fa4daedac6fea2c229b47261ce08a339eac04a74c877b","issuer_id":"01a291cc-aa16-767a-a645-4a9f46b56f38","issuer_key_id":"01a291cc-aa36-7aff-bc11-95e05f5dd319","issuer_scopes":["*"],"max_uses":1,"uses":1,"expires_at":"2026-01-15T12:09:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"01a291cc-aa16-767a-a645-4a9f46b56f38"}');
INSERT INTO public.keyward_tokens VALUES ('01a291cc-aaf9-71e2-8563-15d78d9c204c', 'default', 'invite', 'd364b5ae4d3c966b7c6a1747e0515b56ca8f72b25134e7facfe00c1b4a694013', '', 1769083440000000, 'XXkw_inv_816xayqjtbca', '{"id":"01a291cc-aaf9-71e2-8563-15d78d9c204c","tenant_id":"default","kind":"invite","prefix":"kw_inv_816xayQjtBca","fingerprint":"d364b5ae4d3c966b7c6a1747e0515b56ca8f72b25134e7facfe00c1b4a694013","role":"user","max_uses":1,"expires_at":"2026-01-22T12:04:00Z","revoked_at":"2026-01-15T12:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');


--
-- Name: keyward_agent_states keyward_agent_states_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.keyward_agent_states
    ADD CONSTRAINT keyward_agent_states_pkey PRIMARY KEY (id);


--
-- Name: keyward_balances keyward_balances_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.keyward_balances
    ADD CONSTRAINT keyward_balances_pkey PRIMARY KEY (id);


--
-- Name: keyward_changes keyward_changes_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.keyward_changes
    ADD CONSTRAINT keyward_changes_pkey PRIMARY KEY (seq);


--
-- Name: keyward_commands keyward_commands_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.keyward_commands
    ADD CONSTRAINT keyward_commands_pkey PRIMARY KEY (id);


--
-- Name: keyward_events keyward_events_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.keyward_events
    ADD CONSTRAINT keyward_events_pkey PRIMARY KEY (seq);


--
-- Name: keyward_key_usage keyward_key_usage_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.keyward_key_usage
    ADD CONSTRAINT keyward_key_usage_pkey PRIMARY KEY (id);


--
-- Name: keyward_keys keyward_keys_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.keyward_keys
    ADD CONSTRAINT keyward_keys_pkey PRIMARY KEY (id);


--
-- Name: keyward_migrations keyward_migrations_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.keyward_migrations
    ADD CONSTRAINT keyward_migrations_pkey PRIMARY KEY (version);


--
-- Name: keyward_notes keyward_notes_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.keyward_notes
    ADD CONSTRAINT keyward_notes_pkey PRIMARY KEY (id);


--
-- Name: keyward_principals keyward_principals_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.keyward_principals
    ADD CONSTRAINT keyward_principals_pkey PRIMARY KEY (id);


--
-- Name: keyward_pruning keyward_pruning_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.keyward_pruning
    ADD CONSTRAINT keyward_pruning_pkey PRIMARY KEY (through);


--
-- Name: keyward_reports keyward_reports_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.keyward_reports
    ADD CONSTRAINT keyward_reports_pkey PRIMARY KEY (id);


--
-- Name: keyward_roles keyward_roles_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.keyward_roles
    ADD CONSTRAINT keyward_roles_pkey PRIMARY KEY (id);


--
-- Name: keyward_rollups keyward_rollups_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.keyward_rollups
    ADD CONSTRAINT keyward_rollups_pkey PRIMARY KEY (hour, tenant_id, key_id, principal_id, outcome);


--
-- Name: keyward_tenant_rollups keyward_tenant_rollups_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.keyward_tenant_rollups
    ADD CONSTRAINT keyward_tenant_rollups_pkey PRIMARY KEY (hour, tenant_id, outcome);


--
-- Name: keyward_tenants keyward_tenants_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.keyward_tenants
    ADD CONSTRAINT keyward_tenants_pkey PRIMARY KEY (id);


--
-- Name: keyward_tokens keyward_tokens_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.keyward_tokens
    ADD CONSTRAINT keyward_tokens_pkey PRIMARY KEY (id);


--
-- Name: keyward_agent_states_by_tenant; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX keyward_agent_states_by_tenant ON public.keyward_agent_states USING btree (tenant_id, id);


--
-- Name: keyward_commands_by_agent; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX keyward_commands_by_agent ON public.keyward_commands USING btree (agent_id, id);


--
-- Name: keyward_commands_by_finish; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX keyward_commands_by_finish ON public.keyward_commands USING btree (finished_at) WHERE (finished_at IS NOT NULL);


--
-- Name: keyward_commands_by_status; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX keyward_commands_by_status ON public.keyward_commands USING btree (status, id, tenant_id);


--
-- Name: keyward_commands_by_tenant; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX keyward_commands_by_tenant ON public.keyward_commands USING btree (tenant_id, id);


--
-- Name: keyward_commands_by_turn; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX keyward_commands_by_turn ON public.keyward_commands USING btree (tenant_id, agent_id, priority DESC, id) WHERE (status = 'pending'::text);


--
-- Name: keyward_events_by_action; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX keyward_events_by_action ON public.keyward_events USING btree (substr(action, 1, 200), seq) WHERE (substr(action, 1, 200) <> ''::text);


--
-- Name: keyward_events_by_actor; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX keyward_events_by_actor ON public.keyward_events USING btree (substr(actor_id, 1, 200), seq) WHERE (substr(actor_id, 1, 200) <> ''::text);


--
-- Name: keyward_events_by_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX keyward_events_by_id ON public.keyward_events USING btree (substr(id, 1, 200), seq) WHERE (substr(id, 1, 200) <> ''::text);


--
-- Name: keyward_events_by_key; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX keyward_events_by_key ON public.keyward_events USING btree (substr(key_id, 1, 200), seq) WHERE (substr(key_id, 1, 200) <> ''::text);


--
-- Name: keyward_events_by_resource; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX keyward_events_by_resource ON public.keyward_events USING btree (substr(resource_id, 1, 200), seq) WHERE (substr(resource_id, 1, 200) <> ''::text);


--
-- Name: keyward_events_by_tenant; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX keyward_events_by_tenant ON public.keyward_events USING btree (substr(tenant_id, 1, 200), seq) WHERE (substr(tenant_id, 1, 200) <> ''::text);


--
-- Name: keyward_events_by_time; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX keyward_events_by_time ON public.keyward_events USING btree (((seq | (16383)::bigint)), created_at);


--
-- Name: keyward_keys_by_admin; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX keyward_keys_by_admin ON public.keyward_keys USING btree (admin, id) WHERE (admin = 1);


--
-- Name: keyward_keys_by_age; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX keyward_keys_by_age ON public.keyward_keys USING btree (created_at);


--
-- Name: keyward_keys_by_expiry; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX keyward_keys_by_expiry ON public.keyward_keys USING btree (kind, expires_at, id, tenant_id, revoked) WHERE (expires_at IS NOT NULL);


--
-- Name: keyward_keys_by_kind; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX keyward_keys_by_kind ON public.keyward_keys USING btree (kind, id, tenant_id, revoked, expires_at);


--
-- Name: keyward_keys_by_lineage; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX keyward_keys_by_lineage ON public.keyward_keys USING btree (lineage_id);


--
-- Name: keyward_keys_by_lock; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX keyward_keys_by_lock ON public.keyward_keys USING btree (locked_until) WHERE (locked_until IS NOT NULL);


--
-- Name: keyward_keys_by_lookup; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX keyward_keys_by_lookup ON public.keyward_keys USING btree (lookup);


--
-- Name: keyward_keys_by_pepper; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX keyward_keys_by_pepper ON public.keyward_keys USING btree (pepper_id, id);


--
-- Name: keyward_keys_by_principal; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX keyward_keys_by_principal ON public.keyward_keys USING btree (principal_id, id);


--
-- Name: keyward_keys_by_tenant; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX keyward_keys_by_tenant ON public.keyward_keys USING btree (tenant_id, id, kind, revoked, expires_at);


--
-- Name: keyward_keys_by_tenant_age; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX keyward_keys_by_tenant_age ON public.keyward_keys USING btree (tenant_id, created_at);


--
-- Name: keyward_keys_trigrams; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX keyward_keys_trigrams ON public.keyward_keys USING gin (public.keyward_trigrams(search));


--
-- Name: keyward_notes_by_expiry; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX keyward_notes_by_expiry ON public.keyward_notes USING btree (expires_at) WHERE (expires_at IS NOT NULL);


--
-- Name: keyward_notes_by_kind; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX keyward_notes_by_kind ON public.keyward_notes USING btree (kind, id);


--
-- Name: keyward_principals_by_admin; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX keyward_principals_by_admin ON public.keyward_principals USING btree (admin, id) WHERE (admin = 1);


--
-- Name: keyward_principals_by_email; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX keyward_principals_by_email ON public.keyward_principals USING btree (email, tenant_id);


--
-- Name: keyward_principals_by_kind; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX keyward_principals_by_kind ON public.keyward_principals USING btree (kind, id, admin, active);


--
-- Name: keyward_principals_by_name; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX keyward_principals_by_name ON public.keyward_principals USING btree (name, tenant_id);


--
-- Name: keyward_principals_by_tenant; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX keyward_principals_by_tenant ON public.keyward_principals USING btree (tenant_id, id);


--
-- Name: keyward_principals_by_tenant_kind; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX keyward_principals_by_tenant_kind ON public.keyward_principals USING btree (tenant_id, kind, id, admin, active);


--
-- Name: keyward_principals_trigrams; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX keyward_principals_trigrams ON public.keyward_principals USING gin (public.keyward_trigrams(search));


--
-- Name: keyward_reports_by_age; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX keyward_reports_by_age ON public.keyward_reports USING btree (created_at);


--
-- Name: keyward_reports_by_agent; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX keyward_reports_by_agent ON public.keyward_reports USING btree (agent_id, id);


--
-- Name: keyward_reports_by_tenant; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX keyward_reports_by_tenant ON public.keyward_reports USING btree (tenant_id, id);


--
-- Name: keyward_roles_by_tenant; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX keyward_roles_by_tenant ON public.keyward_roles USING btree (tenant_id, name);


--
-- Name: keyward_rollups_by_key; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX keyward_rollups_by_key ON public.keyward_rollups USING btree (key_id, hour);


--
-- Name: keyward_rollups_by_principal; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX keyward_rollups_by_principal ON public.keyward_rollups USING btree (principal_id, hour);


--
-- Name: keyward_tenant_rollups_by_tenant; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX keyward_tenant_rollups_by_tenant ON public.keyward_tenant_rollups USING btree (tenant_id, hour);


--
-- Name: keyward_tokens_by_expiry; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX keyward_tokens_by_expiry ON public.keyward_tokens USING btree (expires_at) WHERE (expires_at IS NOT NULL);


--
-- Name: keyward_tokens_by_fingerprint; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX keyward_tokens_by_fingerprint ON public.keyward_tokens USING btree (fingerprint);


--
-- Name: keyward_tokens_by_issuer; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX keyward_tokens_by_issuer ON public.keyward_tokens USING btree (issuer_id, id);


--
-- Name: keyward_tokens_by_tenant; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX keyward_tokens_by_tenant ON public.keyward_tokens USING btree (tenant_id, id);


--
-- Name: keyward_events keyward_events_append_only; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER keyward_events_append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.keyward_events FOR EACH STATEMENT EXECUTE FUNCTION public.keyward_guard_events();


--
-- PostgreSQL database dump complete
--


