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

INSERT INTO public.keyward_agent_states VALUES ('01a2972b-11aa-7a12-afb7-82a2fad1bb73', 'default', 'active', 1768478640000000, '{"id":"01a2972b-11aa-7a12-afb7-82a2fad1bb73","tenant_id":"default","status":"active","version":"1.4.2","hostname":"build-1","ip_address":"192.0.2.10","last_seen_at":"2026-01-15T12:04:00Z","last_error_at":"2026-01-15T12:04:00Z","total_scans":1,"total_findings":1,"total_errors":1}');


--
-- Data for Name: keyward_balances; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.keyward_balances VALUES ('01a2972b-10c8-77ed-ab83-17a24f9122f1', '{"id":"01a2972b-10c8-77ed-ab83-17a24f9122f1","remaining":1,"cost":1,"refill_amount":2,"refill_interval":"monthly","refill_at":"2026-02-01T00:00:00Z"}');
INSERT INTO public.keyward_balances VALUES ('account/01a2972b-109d-70a3-b961-f47ac3720c11', '{"id":"account/01a2972b-109d-70a3-b961-f47ac3720c11","spending":{"days":[{"d":20468,"c":1}],"hour":"2026-01-15T12:00:00Z","hour_credits":1,"first_hour":"2026-01-15T12:00:00Z"}}');
INSERT INTO public.keyward_balances VALUES ('account/01a2972b-0d7e-7df3-96fd-8caefee78998', '{"id":"account/01a2972b-0d7e-7df3-96fd-8caefee78998","spending":{"extra":38,"days":[{"d":20468,"c":112,"x":12}],"hour":"2026-01-15T12:00:00Z","hour_credits":17,"first_hour":"2026-01-15T10:00:00Z","low_at":"2026-01-15T10:01:00Z","spent_at":"2026-01-15T12:04:00Z"}}');
INSERT INTO public.keyward_balances VALUES ('account/01a2972b-1228-7638-84bc-f87328c81103', '{"id":"account/01a2972b-1228-7638-84bc-f87328c81103","spending":{"days":[{"d":20468,"c":5}],"hour":"2026-01-15T12:00:00Z","hour_credits":5,"first_hour":"2026-01-15T12:00:00Z"}}');


--
-- Data for Name: keyward_changes; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.keyward_changes VALUES (1, '{"seq":1,"id":"01a2972b-0d79-761d-943c-d590962055ff","subjects":["settings"]}');
INSERT INTO public.keyward_changes VALUES (2, '{"seq":2,"id":"01a2972b-0d95-7c80-8276-de97621624ca","subjects":["*","settings"]}');
INSERT INTO public.keyward_changes VALUES (3, '{"seq":3,"id":"01a2972b-0da2-7f21-a15c-0bbb1c64fb75"}');
INSERT INTO public.keyward_changes VALUES (4, '{"seq":4,"id":"01a2972b-0dbb-7af7-a916-cb6ea4ace4dc"}');
INSERT INTO public.keyward_changes VALUES (5, '{"seq":5,"id":"01a2972b-0dc7-7a7f-8eef-86c119267fca","subjects":["tenant/acme"]}');
INSERT INTO public.keyward_changes VALUES (6, '{"seq":6,"id":"01a2972b-0dd9-72b3-b035-452c1081a8ab"}');
INSERT INTO public.keyward_changes VALUES (7, '{"seq":7,"id":"01a2972b-0de2-772e-a623-bf4a34b02b03"}');
INSERT INTO public.keyward_changes VALUES (8, '{"seq":8,"id":"01a2972b-0dfd-79fd-9181-73bb851196e1","subjects":["settings"]}');
INSERT INTO public.keyward_changes VALUES (9, '{"seq":9,"id":"01a2972b-0e05-76ca-8617-fc9edad5afb3"}');
INSERT INTO public.keyward_changes VALUES (10, '{"seq":10,"id":"01a2972b-0e13-756d-8fec-a3e23fd1f204"}');
INSERT INTO public.keyward_changes VALUES (11, '{"seq":11,"id":"01a2972b-0e1b-7055-b17b-754998f37d68"}');
INSERT INTO public.keyward_changes VALUES (12, '{"seq":12,"id":"01a2972b-0e37-76e2-839e-da848c882794","subjects":["settings"]}');
INSERT INTO public.keyward_changes VALUES (13, '{"seq":13,"id":"01a2972b-0e52-7ac4-8069-986e1244dac5"}');
INSERT INTO public.keyward_changes VALUES (14, '{"seq":14,"id":"01a2972b-0e58-7792-88d8-1f1235696732"}');
INSERT INTO public.keyward_changes VALUES (15, '{"seq":15,"id":"01a2972b-0e5f-7f31-ae7f-4ef14dc889b4"}');
INSERT INTO public.keyward_changes VALUES (16, '{"seq":16,"id":"01a2972b-0e95-7104-be4f-33485f86acb9","subjects":["settings"]}');
INSERT INTO public.keyward_changes VALUES (17, '{"seq":17,"id":"01a2972b-0ed2-7d58-b967-6e96231b8b9f"}');
INSERT INTO public.keyward_changes VALUES (18, '{"seq":18,"id":"01a2972b-0ef3-7022-b74b-78a7879e5358"}');
INSERT INTO public.keyward_changes VALUES (19, '{"seq":19,"id":"01a2972b-0f21-7e15-aee0-b08094230363","subjects":["settings"]}');
INSERT INTO public.keyward_changes VALUES (20, '{"seq":20,"id":"01a2972b-0f29-74a5-8027-d4426ff1cd8d"}');
INSERT INTO public.keyward_changes VALUES (21, '{"seq":21,"id":"01a2972b-0f3d-7d18-8c30-44e4a53299e2"}');
INSERT INTO public.keyward_changes VALUES (22, '{"seq":22,"id":"01a2972b-0f46-74d1-b12a-4613c1827362"}');
INSERT INTO public.keyward_changes VALUES (23, '{"seq":23,"id":"01a2972b-0f56-7dd1-952c-0c88a9c3ca45","subjects":["settings"]}');
INSERT INTO public.keyward_changes VALUES (24, '{"seq":24,"id":"01a2972b-0f60-714a-a2d1-cf132606fe6b"}');
INSERT INTO public.keyward_changes VALUES (25, '{"seq":25,"id":"01a2972b-0f65-7a27-ad07-7777b364e3b1"}');
INSERT INTO public.keyward_changes VALUES (26, '{"seq":26,"id":"01a2972b-0f6e-7510-b65d-c47263dba273"}');
INSERT INTO public.keyward_changes VALUES (27, '{"seq":27,"id":"01a2972b-0f8d-70ae-87e6-b99ffbb11e47","subjects":["settings"]}');
INSERT INTO public.keyward_changes VALUES (28, '{"seq":28,"id":"01a2972b-0fc8-70e3-9810-8e7495d019d8"}');
INSERT INTO public.keyward_changes VALUES (29, '{"seq":29,"id":"01a2972b-0fe6-7569-8eb9-cceb04721c1a"}');
INSERT INTO public.keyward_changes VALUES (30, '{"seq":30,"id":"01a2972b-1005-74a2-a500-7a6cea821c45","subjects":["settings"]}');
INSERT INTO public.keyward_changes VALUES (31, '{"seq":31,"id":"01a2972b-1013-7d38-82c0-c5bbe301a045"}');
INSERT INTO public.keyward_changes VALUES (32, '{"seq":32,"id":"01a2972b-1025-7d20-95c9-29dec28d09f9"}');
INSERT INTO public.keyward_changes VALUES (33, '{"seq":33,"id":"01a2972b-1038-7069-8fb1-69be57e2d74d"}');
INSERT INTO public.keyward_changes VALUES (34, '{"seq":34,"id":"01a2972b-106a-73e2-bb9a-33d67b2b68f7","subjects":["settings"]}');
INSERT INTO public.keyward_changes VALUES (35, '{"seq":35,"id":"01a2972b-1075-7083-8f3f-80f8e5af1ff3"}');
INSERT INTO public.keyward_changes VALUES (36, '{"seq":36,"id":"01a2972b-1080-7577-924b-d0b1312b3f67"}');
INSERT INTO public.keyward_changes VALUES (37, '{"seq":37,"id":"01a2972b-1092-7bf2-acb8-d6c61e37f551"}');
INSERT INTO public.keyward_changes VALUES (38, '{"seq":38,"id":"01a2972b-10a4-70b3-af49-edf404d651e3"}');
INSERT INTO public.keyward_changes VALUES (39, '{"seq":39,"id":"01a2972b-10ad-7d75-8caa-95a67f3447bb","subjects":["01a2972b-109d-70a3-b961-f47ac3720c11"]}');
INSERT INTO public.keyward_changes VALUES (40, '{"seq":40,"id":"01a2972b-10b7-7829-9799-a0735a06571d","subjects":["01a2972b-109d-70a3-b961-f47ac3720c11"]}');
INSERT INTO public.keyward_changes VALUES (41, '{"seq":41,"id":"01a2972b-10c3-7d66-9a6c-170690318377"}');
INSERT INTO public.keyward_changes VALUES (42, '{"seq":42,"id":"01a2972b-10cc-741f-9390-0ba2cbdfa430"}');
INSERT INTO public.keyward_changes VALUES (43, '{"seq":43,"id":"01a2972b-10db-7a4c-bd43-1a0731d21f29"}');
INSERT INTO public.keyward_changes VALUES (44, '{"seq":44,"id":"01a2972b-10e6-727b-a8d3-cab748acc177"}');
INSERT INTO public.keyward_changes VALUES (45, '{"seq":45,"id":"01a2972b-10f3-71e5-b8e4-9d016fa9e165","subjects":["01a2972b-10e0-7e52-aac7-ade6e45843a8"]}');
INSERT INTO public.keyward_changes VALUES (46, '{"seq":46,"id":"01a2972b-10fd-7292-80d2-e13ff634f3e5"}');
INSERT INTO public.keyward_changes VALUES (47, '{"seq":47,"id":"01a2972b-110b-7d62-a3bc-d2951bf3e385","subjects":["01a2972b-10fa-78ae-a3e8-b94370a05c82"]}');
INSERT INTO public.keyward_changes VALUES (48, '{"seq":48,"id":"01a2972b-1116-7670-91ec-2a2e8d4e258f"}');
INSERT INTO public.keyward_changes VALUES (49, '{"seq":49,"id":"01a2972b-1124-74d3-88b4-b6410ea7c82e","subjects":["01a2972b-1111-72c4-ab6c-fcbdd2e33684"]}');
INSERT INTO public.keyward_changes VALUES (50, '{"seq":50,"id":"01a2972b-112b-71a4-a58e-da94522a9e1f"}');
INSERT INTO public.keyward_changes VALUES (51, '{"seq":51,"id":"01a2972b-1131-7d1f-b009-d465946f7e6a"}');
INSERT INTO public.keyward_changes VALUES (52, '{"seq":52,"id":"01a2972b-1142-7793-8cc6-915bf170cd88"}');
INSERT INTO public.keyward_changes VALUES (53, '{"seq":53,"id":"01a2972b-1151-7575-a66a-30fe124d5574"}');
INSERT INTO public.keyward_changes VALUES (54, '{"seq":54,"id":"01a2972b-115e-737c-8686-f99264c6409a"}');
INSERT INTO public.keyward_changes VALUES (55, '{"seq":55,"id":"01a2972b-1166-7b8d-86a8-c5a74e571bb9"}');
INSERT INTO public.keyward_changes VALUES (56, '{"seq":56,"id":"01a2972b-116e-70b7-a826-4f9d25abc04d"}');
INSERT INTO public.keyward_changes VALUES (57, '{"seq":57,"id":"01a2972b-1178-7bbd-b013-23a8f860124e"}');
INSERT INTO public.keyward_changes VALUES (58, '{"seq":58,"id":"01a2972b-1182-7206-8593-2f7832754866","subjects":["01a2972b-115a-79a3-ba17-6c54b87b62c2"]}');
INSERT INTO public.keyward_changes VALUES (59, '{"seq":59,"id":"01a2972b-1194-7b36-8699-11334e2731a8","subjects":["01a2972b-1168-7c88-af73-332279370d04","01a2972b-1171-7a7d-869f-c7c84dd9e2d2"]}');
INSERT INTO public.keyward_changes VALUES (60, '{"seq":60,"id":"01a2972b-11a3-7b44-a218-5126d9b12d50"}');
INSERT INTO public.keyward_changes VALUES (61, '{"seq":61,"id":"01a2972b-11a8-7064-865c-e86d47fc9d75"}');
INSERT INTO public.keyward_changes VALUES (62, '{"seq":62,"id":"01a2972b-11b7-7252-8aab-9a3e7e7d25ac"}');
INSERT INTO public.keyward_changes VALUES (63, '{"seq":63,"id":"01a2972b-1225-77c1-9e21-d550f01b5685"}');
INSERT INTO public.keyward_changes VALUES (64, '{"seq":64,"id":"01a2972b-122e-755e-a4d3-ec22e10e1245"}');
INSERT INTO public.keyward_changes VALUES (65, '{"seq":65,"id":"01a2972b-1231-7ce2-9e94-665b06f50b4a"}');
INSERT INTO public.keyward_changes VALUES (66, '{"seq":66,"id":"01a2972b-1237-7842-92a5-c08d623168d3"}');
INSERT INTO public.keyward_changes VALUES (67, '{"seq":67,"id":"01a2972b-1250-7d60-ae6d-2c5b4fb6598d","subjects":["01a2972b-1228-7638-84bc-f87328c81103","01a2972b-1230-78e0-ad16-9bb7944ea7d2"]}');
INSERT INTO public.keyward_changes VALUES (68, '{"seq":68,"id":"01a2972b-1266-720a-8e9b-2b4686d7232b"}');
INSERT INTO public.keyward_changes VALUES (69, '{"seq":69,"id":"01a2972b-126a-7663-a396-b75688580ac5"}');
INSERT INTO public.keyward_changes VALUES (70, '{"seq":70,"id":"01a2972b-1271-7712-adde-ba4f3025d971"}');
INSERT INTO public.keyward_changes VALUES (71, '{"seq":71,"id":"01a2972b-12a9-7c4e-8f08-2504197741a8"}');
INSERT INTO public.keyward_changes VALUES (72, '{"seq":72,"id":"01a2972b-12c3-7652-8bf9-4265bff71e83","subjects":["01a2972b-12ac-7af8-87bb-e4cac5b23c6a"]}');
INSERT INTO public.keyward_changes VALUES (73, '{"seq":73,"id":"01a2972b-12cc-774a-91c1-11f653db8e96"}');
INSERT INTO public.keyward_changes VALUES (74, '{"seq":74,"id":"01a2972b-12d7-79ad-8b10-7dd8d0911adb","subjects":["settings"]}');
INSERT INTO public.keyward_changes VALUES (75, '{"seq":75,"id":"01a2972b-130e-78c1-8a46-4eb812dfd632"}');


--
-- Data for Name: keyward_commands; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.keyward_commands VALUES ('01a2972b-11c7-7375-9aac-340067c3f185', 'default', '', 'scan', 'pending', 2, 1768565040000000, NULL, 'Xscan', '{"id":"01a2972b-11c7-7375-9aac-340067c3f185","tenant_id":"default","pooled":true,"type":"scan","payload":{"target":"example.com"},"priority":2,"status":"pending","timeout":86400000000000,"expires_at":"2026-01-16T12:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_commands VALUES ('01a2972b-11ce-78e0-8ba5-b3d091c7a56d', 'default', '', 'scan', 'canceled', 1, 1768565040000000, 1768478640000000, 'Xscan', '{"id":"01a2972b-11ce-78e0-8ba5-b3d091c7a56d","tenant_id":"default","pooled":true,"type":"scan","payload":{"target":"example.com"},"priority":1,"status":"canceled","timeout":86400000000000,"expires_at":"2026-01-16T12:04:00Z","finished_at":"2026-01-15T12:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_commands VALUES ('01a2972b-11d3-761c-aaf6-77a6d0c3ede6', 'default', '01a2972b-11aa-7a12-afb7-82a2fad1bb73', 'scan', 'acknowledged', 1, 1768565040000000, NULL, 'Xscan', '{"id":"01a2972b-11d3-761c-aaf6-77a6d0c3ede6","tenant_id":"default","agent_id":"01a2972b-11aa-7a12-afb7-82a2fad1bb73","type":"scan","payload":{"target":"example.com"},"priority":1,"status":"acknowledged","timeout":86400000000000,"expires_at":"2026-01-16T12:04:00Z","acknowledged_at":"2026-01-15T12:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_commands VALUES ('01a2972b-11da-78e4-b420-bbbade4a82f6', 'default', '01a2972b-11aa-7a12-afb7-82a2fad1bb73', 'scan', 'running', 1, 1768565040000000, NULL, 'Xscan', '{"id":"01a2972b-11da-78e4-b420-bbbade4a82f6","tenant_id":"default","agent_id":"01a2972b-11aa-7a12-afb7-82a2fad1bb73","type":"scan","payload":{"target":"example.com"},"priority":1,"status":"running","timeout":86400000000000,"expires_at":"2026-01-16T12:04:00Z","acknowledged_at":"2026-01-15T12:04:00Z","started_at":"2026-01-15T12:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_commands VALUES ('01a2972b-11f2-774d-8cb3-f174442eb05d', 'default', '01a2972b-11aa-7a12-afb7-82a2fad1bb73', 'scan', 'completed', 1, 1768565040000000, 1768478640000000, 'Xscan', '{"id":"01a2972b-11f2-774d-8cb3-f174442eb05d","tenant_id":"default","agent_id":"01a2972b-11aa-7a12-afb7-82a2fad1bb73","type":"scan","payload":{"target":"example.com"},"priority":1,"status":"completed","result":{"findings":1},"timeout":86400000000000,"expires_at":"2026-01-16T12:04:00Z","acknowledged_at":"2026-01-15T12:04:00Z","started_at":"2026-01-15T12:04:00Z","finished_at":"2026-01-15T12:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_commands VALUES ('01a2972b-1200-720b-998f-a42ec9a628fb', 'default', '01a2972b-11aa-7a12-afb7-82a2fad1bb73', 'scan', 'failed', 1, 1768565040000000, 1768478640000000, 'Xscan', '{"id":"01a2972b-1200-720b-998f-a42ec9a628fb","tenant_id":"default","agent_id":"01a2972b-11aa-7a12-afb7-82a2fad1bb73","type":"scan","payload":{"target":"example.com"},"priority":1,"status":"failed","error_message":"the target did not answer","timeout":86400000000000,"expires_at":"2026-01-16T12:04:00Z","acknowledged_at":"2026-01-15T12:04:00Z","started_at":"2026-01-15T12:04:00Z","finished_at":"2026-01-15T12:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');


--
-- Data for Name: keyward_events; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.keyward_events VALUES (6, 1768478520000000, 1, 0, 11, 1, '01a2972b-0dd6-7d91-b9c5-1a4461dc9342', 'default', '', '', 'adminkeystest', '', 'admin.create', 'admin', '01a2972b-0dcc-7776-ad13-cfae2643289e', 'ops+none@example.com', '01a2972b-0dd3-7013-b5f8-552f3426edc4', 'admin:create', 'success', '', '', '', '', '', '01a2972b-0dcb-70de-b42b-5dcef42715de', 'v1:sha256:c0c3febf04ca1740a4f659d0ffbfce053381a03697e522c2f9e530a52fef364d', 'v1:sha256:e788db12ff10726feb3b167c5c3fdb6b7c4bb9b024a530923af7b202d814d85f', NULL, '{"id":"01a2972b-0dcc-7776-ad13-cfae2643289e","tenant_id":"default","kind":"user","name":"ops+none","email":"ops+none@example.com","is_active":true,"is_admin":true,"roles":["super_admin"],"grants":[],"denies":[],"labels":{},"locked_until":null,"created_at":"2026-01-15T12:02:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:02:00Z"}');
INSERT INTO public.keyward_events VALUES (7, 1768478520000000, 1, 0, 4, 1, '01a2972b-0de1-732e-80d3-24881f126a5a', 'default', '01a2972b-0dcc-7776-ad13-cfae2643289e', 'ops+none@example.com', 'ops+none', '01a2972b-0dd3-7013-b5f8-552f3426edc4', 'auth.sign_in', 'key', '01a2972b-0de1-727c-934a-58d0e4fba45f', 'default', '01a2972b-0dcc-7776-ad13-cfae2643289e', '', 'success', '', '', '', '', '', '01a2972b-0ddc-7e9b-a3e0-073c69f6e23c', 'v1:sha256:e788db12ff10726feb3b167c5c3fdb6b7c4bb9b024a530923af7b202d814d85f', 'v1:sha256:59c59dac60ed9516ec4e607057282ba929b61cfa75ccc856184d983035a6d94f', NULL, '{"id":"01a2972b-0de1-727c-934a-58d0e4fba45f","lineage_id":"01a2972b-0dd3-7013-b5f8-552f3426edc4","principal_id":"01a2972b-0dcc-7776-ad13-cfae2643289e","principal_name":"ops+none","principal_kind":"user","tenant_id":"default","parent_id":"01a2972b-0dd3-7013-b5f8-552f3426edc4","name":"default","prefix":"kw_admin_live_c9XbL2zXHsyF","environment":"live","is_admin":true,"scopes":["*"],"tier":"elevated","allowed_cidrs":[],"metadata":{},"credits":null,"status":"active","expires_at":"2026-01-15T20:02:00Z","revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:02:00Z","created_by":"01a2972b-0dcc-7776-ad13-cfae2643289e"}');
INSERT INTO public.keyward_events VALUES (8, 1768478520000000, 1, 0, 23, 1, '01a2972b-0dfc-7e25-a0ee-67bc1a395cdb', 'default', '', '', 'bootstrap', '', 'admin.bootstrap', 'admin', '01a2972b-0dec-7ad8-88f5-c9602fbb24b3', 'root+none@example.com', '01a2972b-0df8-791a-94e6-4527672ee88d', 'admin:create', 'success', '', '', '', '', '', '01a2972b-0de5-7c58-ba81-7d4afb53ac7a', 'v1:sha256:59c59dac60ed9516ec4e607057282ba929b61cfa75ccc856184d983035a6d94f', 'v1:sha256:485c3a2a4b48254dc02c136820c4830a40a8ec91a1ae7fca480fc6ed580357d4', NULL, '{"id":"01a2972b-0dec-7ad8-88f5-c9602fbb24b3","tenant_id":"default","kind":"user","name":"root+none","email":"root+none@example.com","is_active":true,"is_admin":true,"roles":["super_admin"],"grants":[],"denies":[],"labels":{},"locked_until":null,"created_at":"2026-01-15T12:02:00Z","created_by":"bootstrap","updated_at":"2026-01-15T12:02:00Z"}');
INSERT INTO public.keyward_events VALUES (9, 1768478520000000, 1, 0, 5, 1, '01a2972b-0e04-7726-bca2-d3a8c06d352a', 'default', '', '', 'adminkeystest', '', 'user.create', 'user', '01a2972b-0e02-70f1-84bf-c1de63a9e207', 'user-2dc8cc9c719f@example.com', '', 'user:management:write', 'success', '', '', '', '', '', '01a2972b-0dff-700c-a499-6c71345a7726', 'v1:sha256:485c3a2a4b48254dc02c136820c4830a40a8ec91a1ae7fca480fc6ed580357d4', 'v1:sha256:a7b6be09fd462a4023c0cee32d7e0b2f827ae6b36c37115f7de3a1f47fdd0c24', NULL, '{"id":"01a2972b-0e02-70f1-84bf-c1de63a9e207","tenant_id":"default","kind":"user","name":"user-2dc8cc9c719f","email":"user-2dc8cc9c719f@example.com","is_active":true,"is_admin":false,"roles":[],"grants":["reports:read","self:auth:pair"],"denies":[],"labels":{},"locked_until":null,"created_at":"2026-01-15T12:02:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:02:00Z"}');
INSERT INTO public.keyward_events VALUES (10, 1768478520000000, 1, 0, 8, 1, '01a2972b-0e0f-70a8-98ba-52a32c63381f', 'default', '', '', 'adminkeystest', '', 'key.create', 'key', '01a2972b-0e09-7cb7-bb79-c21c2f6dd1ea', 'test', '01a2972b-0e02-70f1-84bf-c1de63a9e207', 'key:create', 'success', '', '', '', '', '', '01a2972b-0e06-7c7f-9bc8-df93fa69955c', 'v1:sha256:a7b6be09fd462a4023c0cee32d7e0b2f827ae6b36c37115f7de3a1f47fdd0c24', 'v1:sha256:11537e5426e4c5d44913b4eb70b6e582937ea4ecb9ecd611925e1715c72a4f66', NULL, '{"id":"01a2972b-0e09-7cb7-bb79-c21c2f6dd1ea","lineage_id":"01a2972b-0e09-7cb7-bb79-c21c2f6dd1ea","principal_id":"01a2972b-0e02-70f1-84bf-c1de63a9e207","principal_name":"user-2dc8cc9c719f","principal_kind":"user","tenant_id":"default","name":"test","prefix":"kw_live_GM3xKu2RKhOO","environment":"live","is_admin":false,"scopes":["*"],"tier":"standard","allowed_cidrs":[],"metadata":{},"credits":null,"status":"active","expires_at":null,"revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:02:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_events VALUES (11, 1768478520000000, 1, 0, 4, 1, '01a2972b-0e19-75cd-b0c9-e4443df88ee2', 'default', '01a2972b-0e02-70f1-84bf-c1de63a9e207', 'user-2dc8cc9c719f@example.com', 'user-2dc8cc9c719f', '01a2972b-0e09-7cb7-bb79-c21c2f6dd1ea', 'key.derive', 'key', '01a2972b-0e19-74f9-af82-bdbdd49a3f3c', 'test', '01a2972b-0e02-70f1-84bf-c1de63a9e207', '', 'success', '', '', '', '', '', '01a2972b-0e15-7519-9c95-bbec5149ae8a', 'v1:sha256:11537e5426e4c5d44913b4eb70b6e582937ea4ecb9ecd611925e1715c72a4f66', 'v1:sha256:2c34b45ec68287acdc147d8b86aa16bac3fea6dc61aa66c31e382fa21501b2e6', NULL, '{"id":"01a2972b-0e19-74f9-af82-bdbdd49a3f3c","lineage_id":"01a2972b-0e09-7cb7-bb79-c21c2f6dd1ea","principal_id":"01a2972b-0e02-70f1-84bf-c1de63a9e207","principal_name":"user-2dc8cc9c719f","principal_kind":"user","tenant_id":"default","parent_id":"01a2972b-0e09-7cb7-bb79-c21c2f6dd1ea","name":"test","prefix":"kw_live_AXWi2PeQms7h","environment":"live","is_admin":false,"scopes":["*"],"tier":"standard","allowed_cidrs":[],"metadata":{},"credits":null,"status":"active","expires_at":"2026-01-15T13:02:00Z","revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:02:00Z","created_by":"01a2972b-0e02-70f1-84bf-c1de63a9e207"}');
INSERT INTO public.keyward_events VALUES (12, 1768478520000000, 1, 0, 0, 1, '01a2972b-0e35-7cb2-acdd-9cffe584a60a', 'default', '', '', 'adminkeystest', '', 'user.create', 'user', '01a2972b-0e2a-70ac-a724-6da3ab5f8548', 'imported-none', '', 'key:import', 'success', '', '', '', '', '', '01a2972b-0e23-7ce8-b281-9ef0cc9d2c24', 'v1:sha256:2c34b45ec68287acdc147d8b86aa16bac3fea6dc61aa66c31e382fa21501b2e6', 'v1:sha256:f291ef77d8f3d1514f007fcd8fc044ba0e2b8a12bcf0389f9180f44f799e3907', NULL, NULL);
INSERT INTO public.keyward_events VALUES (13, 1768478520000000, 1, 0, 18, 1, '01a2972b-0e36-7a41-8359-9ac3dcdbd6d5', 'default', '', '', 'adminkeystest', '', 'key.import', 'key', '', '', '', 'key:import', 'success', '', '', '', '', '', '01a2972b-0e23-7ce8-b281-9ef0cc9d2c24', 'v1:sha256:f291ef77d8f3d1514f007fcd8fc044ba0e2b8a12bcf0389f9180f44f799e3907', 'v1:sha256:27edaa7acdb4a499edc8a47b643e468c392883c239666a714bc74c24e60989aa', NULL, '{"imported":3,"first_key_id":"01a2972b-0e2a-7c23-9eb5-440b34c637dd","last_key_id":"01a2972b-0e2a-7d4f-bd20-b35877213974","owners_created":1,"first_owner_id":"01a2972b-0e2a-70ac-a724-6da3ab5f8548","last_owner_id":"01a2972b-0e2a-70ac-a724-6da3ab5f8548"}');
INSERT INTO public.keyward_events VALUES (14, 1768478520000000, 1, 0, 0, 1, '01a2972b-0ddc-7e9b-a3e0-073c69f6e23c', 'default', '01a2972b-0dcc-7776-ad13-cfae2643289e', 'ops+none@example.com', 'ops+none', '01a2972b-0dd3-7013-b5f8-552f3426edc4', 'auth.success', '', '', '', '', '', 'success', '', '', '', '', '', '01a2972b-0ddc-7e9b-a3e0-073c69f6e23c', 'v1:sha256:27edaa7acdb4a499edc8a47b643e468c392883c239666a714bc74c24e60989aa', 'v1:sha256:f10309764affb5c22bf39936160b1c8432115a10fadc66dd18060d10fcf56a1d', NULL, NULL);
INSERT INTO public.keyward_events VALUES (15, 1768478520000000, 1, 0, 8, 1, '01a2972b-0e42-741d-a5a8-7e817e7bd714', 'default', '', '', 'adminkeystest', '', 'token.create', 'token', '01a2972b-0e41-71ca-8658-2a3ba20a424b', 'runners', '', 'token:create', 'success', '', '', '', '', '', '01a2972b-0e3a-714a-ab20-da9ca7f523fa', 'v1:sha256:f10309764affb5c22bf39936160b1c8432115a10fadc66dd18060d10fcf56a1d', 'v1:sha256:b3ef550b5048df476f21f97d6e476db4575460d3a98ac0481848ae4d4bc4af5f', NULL, '{"id":"01a2972b-0e41-71ca-8658-2a3ba20a424b","tenant_id":"default","name":"runners","prefix":"kw_reg_DWl1vl54E92K","fingerprint":"b860d1ed04398d254f39606fa68d4d914f09c2205d395597440291ee98b92c45","status":"active","max_uses":5,"uses_count":0,"expires_at":"2026-01-16T12:02:00Z","revoked_at":null,"created_at":"2026-01-15T12:02:00Z","created_by":"adminkeystest","agent_type":"runner","agent_name_prefix":"ci","default_scopes":null,"default_capabilities":[],"default_labels":{"zone":"eu"}}');
INSERT INTO public.keyward_events VALUES (16, 1768478520000000, 1, 0, 3, 1, '01a2972b-0e57-79e5-aa6e-6ddbdb4a2f72', 'acme', '', '', 'adminkeystest', '', 'invite.issue', 'invite', '01a2972b-0e56-7177-89f1-5b87bced25c4', '', '', 'invite:issue', 'success', '', '', '', '', '', '01a2972b-0e54-713d-aa7c-8208b0e811a7', 'v1:sha256:b3ef550b5048df476f21f97d6e476db4575460d3a98ac0481848ae4d4bc4af5f', 'v1:sha256:0f3e90a35069e3954cc7cb304ae5df8ca99ebfbb25b7c9b848e55e611960711f', NULL, '{"id":"01a2972b-0e56-7177-89f1-5b87bced25c4","tenant_id":"acme","name":"","prefix":"kw_inv_1ULT1Ff9rTpQ","fingerprint":"dacaf045a5cb65cd4819820ce69b7693b4aababba0871dce83f0bf82cadca0a9","status":"active","max_uses":1,"uses_count":0,"expires_at":"2026-01-22T12:02:00Z","revoked_at":null,"created_at":"2026-01-15T12:02:00Z","created_by":"adminkeystest","role":"analyst","agent_name_prefix":"","default_scopes":null,"default_capabilities":[],"default_labels":{}}');
INSERT INTO public.keyward_events VALUES (17, 1768478520000000, 1, 0, 4, 1, '01a2972b-0e5f-745d-871a-b0a7349b2237', 'default', '01a2972b-0e02-70f1-84bf-c1de63a9e207', 'user-2dc8cc9c719f@example.com', 'user-2dc8cc9c719f', '01a2972b-0e09-7cb7-bb79-c21c2f6dd1ea', 'pairing.issue', 'pairing', '01a2972b-0e5e-7e49-b267-170ea336b9c1', '', '', 'self:auth:pair', 'success', '', '', '', '', '', '01a2972b-0e5a-785b-b2f2-62d961261f60', 'v1:sha256:0f3e90a35069e3954cc7cb304ae5df8ca99ebfbb25b7c9b848e55e611960711f', 'v1:sha256:b47823d3de528da8ee5a4d88173a859f3c0d1b24d64389edfe94ceb9dcab54cf', NULL, '{"id":"01a2972b-0e5e-7e49-b267-170ea336b9c1","tenant_id":"default","name":"","prefix":"kw_pair_EhAHZzeUs6gd","fingerprint":"75f4c9f3b277d1861466cb103dfd29d2d5c6e21ef2f1a878a20d9b14288d9ddd","status":"active","max_uses":1,"uses_count":0,"expires_at":"2026-01-15T13:02:00Z","revoked_at":null,"created_at":"2026-01-15T12:02:00Z","created_by":"01a2972b-0e02-70f1-84bf-c1de63a9e207","agent_name_prefix":"","default_scopes":null,"default_capabilities":[],"default_labels":{}}');
INSERT INTO public.keyward_events VALUES (18, 1768478580000000, 1, 0, 0, 1, '01a2972b-0e8e-7f2a-b634-78703885b807', 'default', '', '', 'keyward', '', 'audit.seal', 'pepper', '3909845bbd70', '', '', '', 'success', '', '', '', '', '', '', 'v1:sha256:b47823d3de528da8ee5a4d88173a859f3c0d1b24d64389edfe94ceb9dcab54cf', 'v1:e1c882e3:fd3f2e5c31805af2685771585b401a4f1ffdd8f17096a7e2ba056baeb4cdca83', NULL, NULL);
INSERT INTO public.keyward_events VALUES (19, 1768478580000000, 1, 0, 55, 1, '01a2972b-0ed1-7ea0-a847-c274e314c61e', 'default', '', '', 'adminkeystest', '', 'admin.create', 'admin', '01a2972b-0e9c-73d1-8535-8f7325f3dfbd', 'ops+old@example.com', '01a2972b-0ec7-7017-a2c8-c42478889e30', 'admin:create', 'success', '', '', '', '', '', '01a2972b-0e9a-79f7-bc12-ac0853717016', 'v1:e1c882e3:fd3f2e5c31805af2685771585b401a4f1ffdd8f17096a7e2ba056baeb4cdca83', 'v1:e1c882e3:b1846b79e3d4661f1b3c7f85193e6c6c21f70a36f9f303483c93993fe55e33c2', NULL, '{"id":"01a2972b-0e9c-73d1-8535-8f7325f3dfbd","tenant_id":"default","kind":"user","name":"ops+old","email":"ops+old@example.com","is_active":true,"is_admin":true,"roles":["super_admin"],"grants":[],"denies":[],"labels":{},"locked_until":null,"created_at":"2026-01-15T12:03:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:03:00Z"}');
INSERT INTO public.keyward_events VALUES (20, 1768478580000000, 1, 0, 6, 1, '01a2972b-0eed-7eaa-bda7-68b2a1214614', 'default', '01a2972b-0e9c-73d1-8535-8f7325f3dfbd', 'ops+old@example.com', 'ops+old', '01a2972b-0ec7-7017-a2c8-c42478889e30', 'auth.sign_in', 'key', '01a2972b-0eed-7d48-81ec-7160bb1ea4b0', 'default', '01a2972b-0e9c-73d1-8535-8f7325f3dfbd', '', 'success', '', '', '', '', '', '01a2972b-0ee7-707c-a2cf-91b0720636e9', 'v1:e1c882e3:b1846b79e3d4661f1b3c7f85193e6c6c21f70a36f9f303483c93993fe55e33c2', 'v1:e1c882e3:c9abe51854fc0979e2b1cf570a00c02b1a42055bb8619abf6e3a1b79f1fa791b', NULL, '{"id":"01a2972b-0eed-7d48-81ec-7160bb1ea4b0","lineage_id":"01a2972b-0ec7-7017-a2c8-c42478889e30","principal_id":"01a2972b-0e9c-73d1-8535-8f7325f3dfbd","principal_name":"ops+old","principal_kind":"user","tenant_id":"default","parent_id":"01a2972b-0ec7-7017-a2c8-c42478889e30","name":"default","prefix":"kw_admin_live_1xlrIFySwh32","environment":"live","is_admin":true,"scopes":["*"],"tier":"elevated","allowed_cidrs":[],"metadata":{},"credits":null,"status":"active","expires_at":"2026-01-15T20:03:00Z","revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:03:00Z","created_by":"01a2972b-0e9c-73d1-8535-8f7325f3dfbd"}');
INSERT INTO public.keyward_events VALUES (21, 1768478580000000, 1, 0, 0, 1, '01a2972b-0ee7-707c-a2cf-91b0720636e9', 'default', '01a2972b-0e9c-73d1-8535-8f7325f3dfbd', 'ops+old@example.com', 'ops+old', '01a2972b-0ec7-7017-a2c8-c42478889e30', 'auth.success', '', '', '', '', '', 'success', '', '', '', '', '', '01a2972b-0ee7-707c-a2cf-91b0720636e9', 'v1:e1c882e3:c9abe51854fc0979e2b1cf570a00c02b1a42055bb8619abf6e3a1b79f1fa791b', 'v1:e1c882e3:5fc0c81111b4528003f44c1b05a23ba440379b9b562eeb0f3fd55dcdcc7e8ebf', NULL, NULL);
INSERT INTO public.keyward_events VALUES (31, 1768478640000000, 1, 0, 0, 1, '01a2972b-0f8a-7ec2-b0dc-1f099b7c0c98', 'default', '', '', 'keyward', '', 'pepper.rotate', 'pepper', 'b1de02bf97d9', '', '', '', 'success', '', '', '', '', '', '', 'v1:e1c882e3:0e0369828ab0135f8938f6d0d5340ac9c89894e2e6c4cd2f3d53f7419d69bdc1', 'v1:a40b2ded:7a58784ef0f843c08a3acc423fd38dcd15570f397966f9ba6ad249fec83cab4e', NULL, NULL);
INSERT INTO public.keyward_events VALUES (39, 1768478640000000, 1, 0, 0, 1, '01a2972b-1061-7d7f-8e96-49f6dcd4c5a4', 'default', '', '', 'adminkeystest', '', 'user.create', 'user', '01a2972b-1049-7cae-8adc-ab24b9f54225', 'imported-current', '', 'key:import', 'success', '', '', '', '', '', '01a2972b-1040-76b8-bdc6-d4e61d4b9d52', 'v1:a40b2ded:dd4e0638a708b852bd1953eeb701fef8c3a4064be40b6f513a73c3ae2a6e3b1d', 'v1:a40b2ded:d3bc52e020bc17c68e886f5f473e06c5c72ffb3f01f559aa58d2da2b16040ed0', NULL, NULL);
INSERT INTO public.keyward_events VALUES (40, 1768478640000000, 1, 0, 34, 1, '01a2972b-1063-72a8-9a7b-6b6b7de7a0a8', 'default', '', '', 'adminkeystest', '', 'key.import', 'key', '', '', '', 'key:import', 'success', '', '', '', '', '', '01a2972b-1040-76b8-bdc6-d4e61d4b9d52', 'v1:a40b2ded:d3bc52e020bc17c68e886f5f473e06c5c72ffb3f01f559aa58d2da2b16040ed0', 'v1:a40b2ded:afedfce2774059aa86d2e052e995b74f97a2f1b4a820af1e0f8b7b38048c5cf1', NULL, '{"imported":3,"first_key_id":"01a2972b-1051-7ef1-9efa-2407cee7a7f1","last_key_id":"01a2972b-1052-7165-9fce-1257c52d2999","owners_created":1,"first_owner_id":"01a2972b-1049-7cae-8adc-ab24b9f54225","last_owner_id":"01a2972b-1049-7cae-8adc-ab24b9f54225"}');
INSERT INTO public.keyward_events VALUES (41, 1768478640000000, 1, 0, 7, 1, '01a2972b-1074-70a9-b791-894fda3798c1', 'default', '', '', 'adminkeystest', '', 'token.create', 'token', '01a2972b-1073-7568-b86b-a4cc3f5972b5', 'runners', '', 'token:create', 'success', '', '', '', '', '', '01a2972b-106c-7a4a-94a8-ca4ce8bc42f0', 'v1:a40b2ded:afedfce2774059aa86d2e052e995b74f97a2f1b4a820af1e0f8b7b38048c5cf1', 'v1:a40b2ded:c12b2b82180135efe98281f68360e87f754b3df70fcafdda3a350127d1d1f756', NULL, '{"id":"01a2972b-1073-7568-b86b-a4cc3f5972b5","tenant_id":"default","name":"runners","prefix":"kw_reg_edMnQVi2whe5","fingerprint":"ea4eae3f6eed281a4df26f25ff728a08fe24cf194b862d2df72ca67144dfc17f","status":"active","max_uses":5,"uses_count":0,"expires_at":"2026-01-16T12:04:00Z","revoked_at":null,"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","agent_type":"runner","agent_name_prefix":"ci","default_scopes":null,"default_capabilities":[],"default_labels":{"zone":"eu"}}');
INSERT INTO public.keyward_events VALUES (42, 1768478640000000, 1, 0, 3, 1, '01a2972b-107f-70f9-ae66-2356ff4c47dc', 'acme', '', '', 'adminkeystest', '', 'invite.issue', 'invite', '01a2972b-107e-721e-8635-894912374d68', '', '', 'invite:issue', 'success', '', '', '', '', '', '01a2972b-107b-7bb7-8c46-0bfe0e8ba3c7', 'v1:a40b2ded:c12b2b82180135efe98281f68360e87f754b3df70fcafdda3a350127d1d1f756', 'v1:a40b2ded:5edf1c725c3faef315115db2e07bd2a2748dd7855f5b3ca4c584537015966a71', NULL, '{"id":"01a2972b-107e-721e-8635-894912374d68","tenant_id":"acme","name":"","prefix":"kw_inv_dNwC3P8P7bxo","fingerprint":"a9be453bc9abb69b5f9d1d5eca924daaf78b316062c2c34a4142b75da4d5a1c4","status":"active","max_uses":1,"uses_count":0,"expires_at":"2026-01-22T12:04:00Z","revoked_at":null,"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","role":"analyst","agent_name_prefix":"","default_scopes":null,"default_capabilities":[],"default_labels":{}}');
INSERT INTO public.keyward_events VALUES (43, 1768478640000000, 1, 0, 11, 1, '01a2972b-1091-7d59-9864-a4c561c73709', 'default', '01a2972b-100d-7381-b88c-bbdc532a9860', 'user-3cd657181a64@example.com', 'user-3cd657181a64', '01a2972b-1021-7771-b6a3-835cb83a3ae2', 'pairing.issue', 'pairing', '01a2972b-108f-76bb-8ded-a712ffc1f030', '', '', 'self:auth:pair', 'success', '', '', '', '', '', '01a2972b-1086-7658-8a76-df878815ec94', 'v1:a40b2ded:5edf1c725c3faef315115db2e07bd2a2748dd7855f5b3ca4c584537015966a71', 'v1:a40b2ded:a621479ac9905ef28fc192b1aa26e4439211ee5933d0d3c29fa7b69136f389d9', NULL, '{"id":"01a2972b-108f-76bb-8ded-a712ffc1f030","tenant_id":"default","name":"","prefix":"kw_pair_Goks0cFVWYbN","fingerprint":"911d96ab502e3509d86bcef08fd7b6bfa4d7bd7c305b5c6cc0c05e8aafa83053","status":"active","max_uses":1,"uses_count":0,"expires_at":"2026-01-15T13:04:00Z","revoked_at":null,"created_at":"2026-01-15T12:04:00Z","created_by":"01a2972b-100d-7381-b88c-bbdc532a9860","agent_name_prefix":"","default_scopes":null,"default_capabilities":[],"default_labels":{}}');
INSERT INTO public.keyward_events VALUES (44, 1768478640000000, 1, 0, 12, 1, '01a2972b-10a2-7cb7-8937-173d1c3d1479', 'acme', '', '', 'adminkeystest', '', 'user.create', 'user', '01a2972b-109d-70a3-b961-f47ac3720c11', 'billing@example.com', '', 'user:management:write', 'success', '', '', '', '', '', '01a2972b-1096-7ab7-bb60-06a2438174f3', 'v1:a40b2ded:a621479ac9905ef28fc192b1aa26e4439211ee5933d0d3c29fa7b69136f389d9', 'v1:a40b2ded:686138486b1a3f315f0e4347a051f80466fb0f3ddddf9789dfc7399d86e09ad9', NULL, '{"id":"01a2972b-109d-70a3-b961-f47ac3720c11","tenant_id":"acme","kind":"user","name":"Billing \"EU\" \\ O''Hara","email":"billing@example.com","is_active":true,"is_admin":false,"roles":["analyst"],"grants":["self:auth:pair"],"denies":[],"labels":{"plan":"pro"},"locked_until":null,"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:04:00Z"}');
INSERT INTO public.keyward_events VALUES (45, 1768478640000000, 1, 0, 5, 1, '01a2972b-10ad-72d3-8032-a3f4f1909bc2', 'acme', '', '', 'adminkeystest', '', 'caps.revoke', 'principal', '01a2972b-109d-70a3-b961-f47ac3720c11', 'billing@example.com', '', 'caps:revoke', 'success', '', '', '', '', '', '01a2972b-10a7-729b-a3c4-5fe72a01a991', 'v1:a40b2ded:686138486b1a3f315f0e4347a051f80466fb0f3ddddf9789dfc7399d86e09ad9', 'v1:a40b2ded:613c92836f87ecd1653dc453c19c8504eb12288f3a0942fe8c08f68d79fb691e', NULL, '{"denies":{"from":[],"to":["reports:write"]}}');
INSERT INTO public.keyward_events VALUES (46, 1768478640000000, 1, 0, 6, 1, '01a2972b-10b6-7a98-8ce5-fbeaea2f8343', 'acme', '', '', 'adminkeystest', '', 'quota.set', 'principal', '01a2972b-109d-70a3-b961-f47ac3720c11', 'billing@example.com', '', 'quota:set', 'success', '', '', '', '', '', '01a2972b-10af-7757-861c-159e7989d757', 'v1:a40b2ded:613c92836f87ecd1653dc453c19c8504eb12288f3a0942fe8c08f68d79fb691e', 'v1:a40b2ded:1f730951303791c5c6619ae7997f13ca064bc545e59708878939dac441e51c5b', NULL, '{"quota":{"from":{"rate_limits":[],"max_keys":0,"limits":{}},"to":{"rate_limits":[{"limit":500,"window_seconds":60}],"max_keys":20,"limits":{"storage_bytes":1073741824}}}}');
INSERT INTO public.keyward_events VALUES (47, 1768478640000000, 1, 0, 5, 1, '01a2972b-10c2-7f04-8423-468c9bddf503', 'acme', '', '', 'adminkeystest', '', 'key.create', 'key', '01a2972b-10c0-7877-a316-3ff41cf9084c', 'plain', '01a2972b-109d-70a3-b961-f47ac3720c11', 'key:create', 'success', '', '', '', '', '', '01a2972b-10bd-7437-a8db-eff71091e7cd', 'v1:a40b2ded:1f730951303791c5c6619ae7997f13ca064bc545e59708878939dac441e51c5b', 'v1:a40b2ded:bde888efc0d9505a7719a63435ccb133b8474d1708637db439765eebce9d6fcb', NULL, '{"id":"01a2972b-10c0-7877-a316-3ff41cf9084c","lineage_id":"01a2972b-10c0-7877-a316-3ff41cf9084c","principal_id":"01a2972b-109d-70a3-b961-f47ac3720c11","principal_name":"Billing \"EU\" \\ O''Hara","principal_kind":"user","tenant_id":"acme","name":"plain","prefix":"kw_test_FiiJ34yc0kmS","environment":"test","is_admin":false,"scopes":["*"],"tier":"elevated","allowed_cidrs":[],"metadata":{"order":42},"credits":null,"status":"active","expires_at":"2026-04-15T12:04:00Z","revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_events VALUES (22, 1768478580000000, 1, 0, 36, 1, '01a2972b-0f19-75d5-815b-75b59684eee4', 'default', '', '', 'bootstrap', '', 'admin.bootstrap', 'admin', '01a2972b-0f02-702b-b1d6-e81f2bcb95e7', 'root+old@example.com', '01a2972b-0f0e-7cac-9125-12fad0fc6d43', 'admin:create', 'success', '', '', '', '', '', '01a2972b-0ef5-74ca-9bea-94eca8a6b599', 'v1:e1c882e3:5fc0c81111b4528003f44c1b05a23ba440379b9b562eeb0f3fd55dcdcc7e8ebf', 'v1:e1c882e3:d64d41546017b2fe052ed1b718c7071cb7530ca7afab2291d48803119a79a093', NULL, '{"id":"01a2972b-0f02-702b-b1d6-e81f2bcb95e7","tenant_id":"default","kind":"user","name":"root+old","email":"root+old@example.com","is_active":true,"is_admin":true,"roles":["super_admin"],"grants":[],"denies":[],"labels":{},"locked_until":null,"created_at":"2026-01-15T12:03:00Z","created_by":"bootstrap","updated_at":"2026-01-15T12:03:00Z"}');
INSERT INTO public.keyward_events VALUES (23, 1768478580000000, 1, 0, 4, 1, '01a2972b-0f28-770f-a61d-37cefa62741f', 'default', '', '', 'adminkeystest', '', 'user.create', 'user', '01a2972b-0f25-7d2f-bb82-442a7d697b1f', 'user-f76e6f14e840@example.com', '', 'user:management:write', 'success', '', '', '', '', '', '01a2972b-0f24-71f7-9ebb-6b67b8fe8f92', 'v1:e1c882e3:d64d41546017b2fe052ed1b718c7071cb7530ca7afab2291d48803119a79a093', 'v1:e1c882e3:10fc7780632656fcaf65f00cf06d3aa36426aa4faa0e3b6a12b532cbff38581f', NULL, '{"id":"01a2972b-0f25-7d2f-bb82-442a7d697b1f","tenant_id":"default","kind":"user","name":"user-f76e6f14e840","email":"user-f76e6f14e840@example.com","is_active":true,"is_admin":false,"roles":[],"grants":["reports:read","self:auth:pair"],"denies":[],"labels":{},"locked_until":null,"created_at":"2026-01-15T12:03:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:03:00Z"}');
INSERT INTO public.keyward_events VALUES (24, 1768478580000000, 1, 0, 7, 1, '01a2972b-0f38-7e28-b0d2-2fb99c8b5120', 'default', '', '', 'adminkeystest', '', 'key.create', 'key', '01a2972b-0f36-7d71-acb1-91cded1e56b0', 'test', '01a2972b-0f25-7d2f-bb82-442a7d697b1f', 'key:create', 'success', '', '', '', '', '', '01a2972b-0f31-7d5d-9c4a-3876a5544dfc', 'v1:e1c882e3:10fc7780632656fcaf65f00cf06d3aa36426aa4faa0e3b6a12b532cbff38581f', 'v1:e1c882e3:9a7ae6fee4022dbdceced10cbbf2a857561de8c3d02dc34e6e7fed6a848d1aed', NULL, '{"id":"01a2972b-0f36-7d71-acb1-91cded1e56b0","lineage_id":"01a2972b-0f36-7d71-acb1-91cded1e56b0","principal_id":"01a2972b-0f25-7d2f-bb82-442a7d697b1f","principal_name":"user-f76e6f14e840","principal_kind":"user","tenant_id":"default","name":"test","prefix":"kw_live_LiNvm8eT7KrX","environment":"live","is_admin":false,"scopes":["*"],"tier":"standard","allowed_cidrs":[],"metadata":{},"credits":null,"status":"active","expires_at":null,"revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:03:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_events VALUES (25, 1768478580000000, 1, 0, 2, 1, '01a2972b-0f43-77e5-bb2c-bf9c5d4c39a6', 'default', '01a2972b-0f25-7d2f-bb82-442a7d697b1f', 'user-f76e6f14e840@example.com', 'user-f76e6f14e840', '01a2972b-0f36-7d71-acb1-91cded1e56b0', 'key.derive', 'key', '01a2972b-0f43-76c6-a73a-b6e934c554d6', 'test', '01a2972b-0f25-7d2f-bb82-442a7d697b1f', '', 'success', '', '', '', '', '', '01a2972b-0f41-71c5-9da0-e0adf0f6553e', 'v1:e1c882e3:9a7ae6fee4022dbdceced10cbbf2a857561de8c3d02dc34e6e7fed6a848d1aed', 'v1:e1c882e3:2d2dce7037b2811faa27c25472d1f14e543296078ca12cfdcf81cd1bea23ba61', NULL, '{"id":"01a2972b-0f43-76c6-a73a-b6e934c554d6","lineage_id":"01a2972b-0f36-7d71-acb1-91cded1e56b0","principal_id":"01a2972b-0f25-7d2f-bb82-442a7d697b1f","principal_name":"user-f76e6f14e840","principal_kind":"user","tenant_id":"default","parent_id":"01a2972b-0f36-7d71-acb1-91cded1e56b0","name":"test","prefix":"kw_live_Jn8zE1x6hpez","environment":"live","is_admin":false,"scopes":["*"],"tier":"standard","allowed_cidrs":[],"metadata":{},"credits":null,"status":"active","expires_at":"2026-01-15T13:03:00Z","revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:03:00Z","created_by":"01a2972b-0f25-7d2f-bb82-442a7d697b1f"}');
INSERT INTO public.keyward_events VALUES (26, 1768478580000000, 1, 0, 0, 1, '01a2972b-0f55-7514-bca5-94c50168415c', 'default', '', '', 'adminkeystest', '', 'user.create', 'user', '01a2972b-0f4f-7e33-8b0a-82e8d3cf9067', 'imported-old', '', 'key:import', 'success', '', '', '', '', '', '01a2972b-0f49-78a2-a3d7-5008387e140f', 'v1:e1c882e3:2d2dce7037b2811faa27c25472d1f14e543296078ca12cfdcf81cd1bea23ba61', 'v1:e1c882e3:9f5d5d8a509e4596d841d75fe6ab02fec8b581fe3c5d83730f343205f5ae43a4', NULL, NULL);
INSERT INTO public.keyward_events VALUES (27, 1768478580000000, 1, 0, 12, 1, '01a2972b-0f56-718c-ab66-ae377a0fc54e', 'default', '', '', 'adminkeystest', '', 'key.import', 'key', '', '', '', 'key:import', 'success', '', '', '', '', '', '01a2972b-0f49-78a2-a3d7-5008387e140f', 'v1:e1c882e3:9f5d5d8a509e4596d841d75fe6ab02fec8b581fe3c5d83730f343205f5ae43a4', 'v1:e1c882e3:3b667d4a63f7032ce3fba7f5eee26d6c399d5285dc6ac329177ad6ba6663195e', NULL, '{"imported":3,"first_key_id":"01a2972b-0f50-7d29-a20d-bf1887c5ef3f","last_key_id":"01a2972b-0f51-7061-b1a3-d9242b37b61f","owners_created":1,"first_owner_id":"01a2972b-0f4f-7e33-8b0a-82e8d3cf9067","last_owner_id":"01a2972b-0f4f-7e33-8b0a-82e8d3cf9067"}');
INSERT INTO public.keyward_events VALUES (28, 1768478580000000, 1, 0, 3, 1, '01a2972b-0f5c-7b3e-b083-e0209e047e2e', 'default', '', '', 'adminkeystest', '', 'token.create', 'token', '01a2972b-0f5b-7527-86b2-c35c9f50c9fb', 'runners', '', 'token:create', 'success', '', '', '', '', '', '01a2972b-0f58-7b61-9cbf-46cb5dba6a68', 'v1:e1c882e3:3b667d4a63f7032ce3fba7f5eee26d6c399d5285dc6ac329177ad6ba6663195e', 'v1:e1c882e3:bff38715aaa656883aebf7dae4733ea49e60e39e30063e993c4ada047f55a900', NULL, '{"id":"01a2972b-0f5b-7527-86b2-c35c9f50c9fb","tenant_id":"default","name":"runners","prefix":"kw_reg_Xkt0FtLsEqGf","fingerprint":"f8fa9bfdb82767a6c1557375cd660cb56cd2e0b565214f003cfaa3a8fc72cfb7","status":"active","max_uses":5,"uses_count":0,"expires_at":"2026-01-16T12:03:00Z","revoked_at":null,"created_at":"2026-01-15T12:03:00Z","created_by":"adminkeystest","agent_type":"runner","agent_name_prefix":"ci","default_scopes":null,"default_capabilities":[],"default_labels":{"zone":"eu"}}');
INSERT INTO public.keyward_events VALUES (29, 1768478580000000, 1, 0, 3, 1, '01a2972b-0f64-7bcb-b2b6-8d3eeadddfd5', 'acme', '', '', 'adminkeystest', '', 'invite.issue', 'invite', '01a2972b-0f64-749e-b63b-ec749da1a323', '', '', 'invite:issue', 'success', '', '', '', '', '', '01a2972b-0f61-77ed-b279-410a590aed86', 'v1:e1c882e3:bff38715aaa656883aebf7dae4733ea49e60e39e30063e993c4ada047f55a900', 'v1:e1c882e3:fae78f5c0cbcf493fbca94791efac4096d38eff5ac0c415bea4f14e660cbba7f', NULL, '{"id":"01a2972b-0f64-749e-b63b-ec749da1a323","tenant_id":"acme","name":"","prefix":"kw_inv_1HZr6otTW5ob","fingerprint":"b45dffaca7894567f24d487c8ac58f1796189810d25bab941fda5372c406bb76","status":"active","max_uses":1,"uses_count":0,"expires_at":"2026-01-22T12:03:00Z","revoked_at":null,"created_at":"2026-01-15T12:03:00Z","created_by":"adminkeystest","role":"analyst","agent_name_prefix":"","default_scopes":null,"default_capabilities":[],"default_labels":{}}');
INSERT INTO public.keyward_events VALUES (30, 1768478580000000, 1, 0, 3, 1, '01a2972b-0f6d-726e-ad19-e71059a1c870', 'default', '01a2972b-0f25-7d2f-bb82-442a7d697b1f', 'user-f76e6f14e840@example.com', 'user-f76e6f14e840', '01a2972b-0f36-7d71-acb1-91cded1e56b0', 'pairing.issue', 'pairing', '01a2972b-0f6c-7c21-96fc-335a1ded72db', '', '', 'self:auth:pair', 'success', '', '', '', '', '', '01a2972b-0f69-7e0a-ab63-768436aa1aa5', 'v1:e1c882e3:fae78f5c0cbcf493fbca94791efac4096d38eff5ac0c415bea4f14e660cbba7f', 'v1:e1c882e3:0e0369828ab0135f8938f6d0d5340ac9c89894e2e6c4cd2f3d53f7419d69bdc1', NULL, '{"id":"01a2972b-0f6c-7c21-96fc-335a1ded72db","tenant_id":"default","name":"","prefix":"kw_pair_VOUmZvJZ0hCl","fingerprint":"037863e76f9492448bd263a6197679d5e45e1ab7a81cc08e2c03b05ccedadcad","status":"active","max_uses":1,"uses_count":0,"expires_at":"2026-01-15T13:03:00Z","revoked_at":null,"created_at":"2026-01-15T12:03:00Z","created_by":"01a2972b-0f25-7d2f-bb82-442a7d697b1f","agent_name_prefix":"","default_scopes":null,"default_capabilities":[],"default_labels":{}}');
INSERT INTO public.keyward_events VALUES (32, 1768478640000000, 1, 0, 51, 1, '01a2972b-0fc7-7343-bdc1-4072b49d0829', 'default', '', '', 'adminkeystest', '', 'admin.create', 'admin', '01a2972b-0fb7-7cfc-a060-d936cdb7c712', 'ops+current@example.com', '01a2972b-0fbf-7540-b7ac-8b52faed8628', 'admin:create', 'success', '', '', '', '', '', '01a2972b-0f93-7809-8262-45984373f0ad', 'v1:a40b2ded:7a58784ef0f843c08a3acc423fd38dcd15570f397966f9ba6ad249fec83cab4e', 'v1:a40b2ded:a14f5ac1d763011e1caaef79d6c39dfbb1cb2d57937c56a7bae60f9b53fb6f4a', NULL, '{"id":"01a2972b-0fb7-7cfc-a060-d936cdb7c712","tenant_id":"default","kind":"user","name":"ops+current","email":"ops+current@example.com","is_active":true,"is_admin":true,"roles":["super_admin"],"grants":[],"denies":[],"labels":{},"locked_until":null,"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:04:00Z"}');
INSERT INTO public.keyward_events VALUES (33, 1768478640000000, 1, 0, 9, 1, '01a2972b-0fe4-78d3-9e70-52ab60631237', 'default', '01a2972b-0fb7-7cfc-a060-d936cdb7c712', 'ops+current@example.com', 'ops+current', '01a2972b-0fbf-7540-b7ac-8b52faed8628', 'auth.sign_in', 'key', '01a2972b-0fe4-777b-8604-30e1a5462ac0', 'default', '01a2972b-0fb7-7cfc-a060-d936cdb7c712', '', 'success', '', '', '', '', '', '01a2972b-0fda-7cc4-b856-8f0577226016', 'v1:a40b2ded:a14f5ac1d763011e1caaef79d6c39dfbb1cb2d57937c56a7bae60f9b53fb6f4a', 'v1:a40b2ded:2476a4ad605f14d490ee1bf02057ac1fd65422ac43839ee75a6834af156051ec', NULL, '{"id":"01a2972b-0fe4-777b-8604-30e1a5462ac0","lineage_id":"01a2972b-0fbf-7540-b7ac-8b52faed8628","principal_id":"01a2972b-0fb7-7cfc-a060-d936cdb7c712","principal_name":"ops+current","principal_kind":"user","tenant_id":"default","parent_id":"01a2972b-0fbf-7540-b7ac-8b52faed8628","name":"default","prefix":"kw_admin_live_O5uLIHWbcGXO","environment":"live","is_admin":true,"scopes":["*"],"tier":"elevated","allowed_cidrs":[],"metadata":{},"credits":null,"status":"active","expires_at":"2026-01-15T20:04:00Z","revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:04:00Z","created_by":"01a2972b-0fb7-7cfc-a060-d936cdb7c712"}');
INSERT INTO public.keyward_events VALUES (35, 1768478640000000, 1, 0, 25, 1, '01a2972b-1004-78cd-abab-99c645312d2d', 'default', '', '', 'bootstrap', '', 'admin.bootstrap', 'admin', '01a2972b-0ff3-71da-ac36-130fb371b2bb', 'root+current@example.com', '01a2972b-0ff7-7262-8157-4bfad972a808', 'admin:create', 'success', '', '', '', '', '', '01a2972b-0feb-7036-86fe-ddaf9b961174', 'v1:a40b2ded:7a36a75ff94c90a477167c8927bda9ff3f67bfadff8f47161a06b2063ad67305', 'v1:a40b2ded:f599a913cff4bd774ca90da97bd10323db024721d245f936686ccddc74c77a83', NULL, '{"id":"01a2972b-0ff3-71da-ac36-130fb371b2bb","tenant_id":"default","kind":"user","name":"root+current","email":"root+current@example.com","is_active":true,"is_admin":true,"roles":["super_admin"],"grants":[],"denies":[],"labels":{},"locked_until":null,"created_at":"2026-01-15T12:04:00Z","created_by":"bootstrap","updated_at":"2026-01-15T12:04:00Z"}');
INSERT INTO public.keyward_events VALUES (36, 1768478640000000, 1, 0, 7, 1, '01a2972b-1012-762a-b2da-fea6fb428301', 'default', '', '', 'adminkeystest', '', 'user.create', 'user', '01a2972b-100d-7381-b88c-bbdc532a9860', 'user-3cd657181a64@example.com', '', 'user:management:write', 'success', '', '', '', '', '', '01a2972b-100a-7b04-bd0c-55708834169d', 'v1:a40b2ded:f599a913cff4bd774ca90da97bd10323db024721d245f936686ccddc74c77a83', 'v1:a40b2ded:5e94979971b54767b5a7968db8953db4e32f5948367e80f616fef20f81c66e42', NULL, '{"id":"01a2972b-100d-7381-b88c-bbdc532a9860","tenant_id":"default","kind":"user","name":"user-3cd657181a64","email":"user-3cd657181a64@example.com","is_active":true,"is_admin":false,"roles":[],"grants":["reports:read","self:auth:pair"],"denies":[],"labels":{},"locked_until":null,"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:04:00Z"}');
INSERT INTO public.keyward_events VALUES (37, 1768478640000000, 1, 0, 14, 1, '01a2972b-1023-7714-9a21-762b5dade853', 'default', '', '', 'adminkeystest', '', 'key.create', 'key', '01a2972b-1021-7771-b6a3-835cb83a3ae2', 'test', '01a2972b-100d-7381-b88c-bbdc532a9860', 'key:create', 'success', '', '', '', '', '', '01a2972b-1015-73a0-9afe-a0edad6aef79', 'v1:a40b2ded:5e94979971b54767b5a7968db8953db4e32f5948367e80f616fef20f81c66e42', 'v1:a40b2ded:80fe28f84deecbaf8325d7f5f73788d60726a3aed2d4c8d5aebc7bba77dca3e8', NULL, '{"id":"01a2972b-1021-7771-b6a3-835cb83a3ae2","lineage_id":"01a2972b-1021-7771-b6a3-835cb83a3ae2","principal_id":"01a2972b-100d-7381-b88c-bbdc532a9860","principal_name":"user-3cd657181a64","principal_kind":"user","tenant_id":"default","name":"test","prefix":"kw_live_IXmA7Cs6Pj51","environment":"live","is_admin":false,"scopes":["*"],"tier":"standard","allowed_cidrs":[],"metadata":{},"credits":null,"status":"active","expires_at":null,"revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_events VALUES (38, 1768478640000000, 1, 0, 10, 1, '01a2972b-1035-7c56-b894-8588888a52a6', 'default', '01a2972b-100d-7381-b88c-bbdc532a9860', 'user-3cd657181a64@example.com', 'user-3cd657181a64', '01a2972b-1021-7771-b6a3-835cb83a3ae2', 'key.derive', 'key', '01a2972b-1035-7b41-a01e-bcb8ffaf6cf4', 'test', '01a2972b-100d-7381-b88c-bbdc532a9860', '', 'success', '', '', '', '', '', '01a2972b-102b-7841-9ae4-ca402a0c7d36', 'v1:a40b2ded:80fe28f84deecbaf8325d7f5f73788d60726a3aed2d4c8d5aebc7bba77dca3e8', 'v1:a40b2ded:dd4e0638a708b852bd1953eeb701fef8c3a4064be40b6f513a73c3ae2a6e3b1d', NULL, '{"id":"01a2972b-1035-7b41-a01e-bcb8ffaf6cf4","lineage_id":"01a2972b-1021-7771-b6a3-835cb83a3ae2","principal_id":"01a2972b-100d-7381-b88c-bbdc532a9860","principal_name":"user-3cd657181a64","principal_kind":"user","tenant_id":"default","parent_id":"01a2972b-1021-7771-b6a3-835cb83a3ae2","name":"test","prefix":"kw_live_vMIc0Iu32r9h","environment":"live","is_admin":false,"scopes":["*"],"tier":"standard","allowed_cidrs":[],"metadata":{},"credits":null,"status":"active","expires_at":"2026-01-15T13:04:00Z","revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:04:00Z","created_by":"01a2972b-100d-7381-b88c-bbdc532a9860"}');
INSERT INTO public.keyward_events VALUES (105, 1768478640000000, 1, 0, 0, 1, '01a2972b-12d6-722e-b8a1-7b79b73df921', 'default', '', '', 'adminkeystest', '', 'user.create', 'user', '01a2972b-12d3-735b-94d0-9c6dbc3ea156', 'imported-2', '', 'key:import', 'success', '', '', '', '', '', '01a2972b-12ce-7303-948e-65b56cea0c8a', 'v1:a40b2ded:256a8459044d6e1ffc6a3ab9a45f8e7761616d54087e1198807cc993cb8cac5c', 'v1:a40b2ded:bd9c24b5f6792b5be2d71e0067ff74f4db000dbe92d5ce21d2cf836a6e8e43ac', NULL, NULL);
INSERT INTO public.keyward_events VALUES (106, 1768478640000000, 1, 0, 8, 1, '01a2972b-12d6-7f03-a21c-994bd9a9aa20', 'default', '', '', 'adminkeystest', '', 'key.import', 'key', '', '', '', 'key:import', 'success', '', '', '', '', '', '01a2972b-12ce-7303-948e-65b56cea0c8a', 'v1:a40b2ded:bd9c24b5f6792b5be2d71e0067ff74f4db000dbe92d5ce21d2cf836a6e8e43ac', 'v1:a40b2ded:5ba87edc2aff1c7b4c7e956a65d3a30c5cd776bb064f7595849445efce955e47', NULL, '{"imported":3,"first_key_id":"01a2972b-12d3-7bdf-82a3-9423e027ac9d","last_key_id":"01a2972b-12d3-7cfc-85a5-f90ca28ca3fd","owners_created":1,"first_owner_id":"01a2972b-12d3-735b-94d0-9c6dbc3ea156","last_owner_id":"01a2972b-12d3-735b-94d0-9c6dbc3ea156"}');
INSERT INTO public.keyward_events VALUES (34, 1768478640000000, 1, 0, 0, 1, '01a2972b-0fda-7cc4-b856-8f0577226016', 'default', '01a2972b-0fb7-7cfc-a060-d936cdb7c712', 'ops+current@example.com', 'ops+current', '01a2972b-0fbf-7540-b7ac-8b52faed8628', 'auth.success', '', '', '', '', '', 'success', '', '', '', '', '', '01a2972b-0fda-7cc4-b856-8f0577226016', 'v1:a40b2ded:2476a4ad605f14d490ee1bf02057ac1fd65422ac43839ee75a6834af156051ec', 'v1:a40b2ded:7a36a75ff94c90a477167c8927bda9ff3f67bfadff8f47161a06b2063ad67305', NULL, NULL);
INSERT INTO public.keyward_events VALUES (53, 1768478640000000, 0, 401, 0, 1, '01a2972b-10fe-744e-84f3-73064487de61', 'acme', '01a2972b-109d-70a3-b961-f47ac3720c11', 'billing@example.com', 'Billing "EU" \ O''Hara', '01a2972b-10e0-7e52-aac7-ade6e45843a8', 'auth.failure', '', '', '', '', '', 'failure', 'the credential is missing or not valid: wrong_secret', '', '', '203.0.113.9', '', '01a2972b-10e8-7619-99bc-5e16447b757a', 'v1:a40b2ded:7fb254cac1a0bfb5e1b66e261afbc7c0c02e1c21523e2241d07b177aed27a7eb', 'v1:a40b2ded:3b59674edfa648c7296a77d4e406770e480f95e3de23335e39f7d572b18c59f3', NULL, NULL);
INSERT INTO public.keyward_events VALUES (54, 1768478640000000, 0, 401, 0, 1, '01a2972b-10fe-746d-a700-5d64e0b6e466', 'acme', '01a2972b-109d-70a3-b961-f47ac3720c11', 'billing@example.com', 'Billing "EU" \ O''Hara', '01a2972b-10e0-7e52-aac7-ade6e45843a8', 'auth.failure', '', '', '', '', '', 'failure', 'the credential is missing or not valid: wrong_secret', '', '', '203.0.113.9', '', '01a2972b-10e8-7d87-9cf2-fb044d12974e', 'v1:a40b2ded:3b59674edfa648c7296a77d4e406770e480f95e3de23335e39f7d572b18c59f3', 'v1:a40b2ded:3a356d86bc9288b1b3ecc3cce78f5fccf8895cef9135a976a9224f3ffd90e3dd', NULL, NULL);
INSERT INTO public.keyward_events VALUES (55, 1768478640000000, 0, 401, 0, 1, '01a2972b-10fe-747f-bdc1-db2540a736ba', 'acme', '01a2972b-109d-70a3-b961-f47ac3720c11', 'billing@example.com', 'Billing "EU" \ O''Hara', '01a2972b-10e0-7e52-aac7-ade6e45843a8', 'auth.failure', '', '', '', '', '', 'failure', 'the credential is missing or not valid: wrong_secret', '', '', '203.0.113.9', '', '01a2972b-10e9-7469-95d3-fefc82b76860', 'v1:a40b2ded:3a356d86bc9288b1b3ecc3cce78f5fccf8895cef9135a976a9224f3ffd90e3dd', 'v1:a40b2ded:663521dc0f055e1cfc01d71f511233addcce07c8b6cc1b6457b19061b46592ae', NULL, NULL);
INSERT INTO public.keyward_events VALUES (56, 1768478640000000, 0, 401, 0, 1, '01a2972b-10fe-748d-94ef-61064771696c', 'acme', '01a2972b-109d-70a3-b961-f47ac3720c11', 'billing@example.com', 'Billing "EU" \ O''Hara', '01a2972b-10e0-7e52-aac7-ade6e45843a8', 'auth.failure', '', '', '', '', '', 'failure', 'the credential is missing or not valid: wrong_secret', '', '', '203.0.113.9', '', '01a2972b-10e9-7ac7-b24c-9422e16b0f46', 'v1:a40b2ded:663521dc0f055e1cfc01d71f511233addcce07c8b6cc1b6457b19061b46592ae', 'v1:a40b2ded:7f784096d3aeb048ee0e2e04ef07c0b4aa108713aef2b9bafaa52f7350b1439a', NULL, NULL);
INSERT INTO public.keyward_events VALUES (57, 1768478640000000, 0, 401, 0, 1, '01a2972b-10fe-7499-94fc-dc54c54fc134', 'acme', '01a2972b-109d-70a3-b961-f47ac3720c11', 'billing@example.com', 'Billing "EU" \ O''Hara', '01a2972b-10e0-7e52-aac7-ade6e45843a8', 'auth.failure', '', '', '', '', '', 'failure', 'the credential is missing or not valid: wrong_secret', '', '', '203.0.113.9', '', '01a2972b-10ea-76f2-8c52-287eeede593f', 'v1:a40b2ded:7f784096d3aeb048ee0e2e04ef07c0b4aa108713aef2b9bafaa52f7350b1439a', 'v1:a40b2ded:7c0e7bcca8a90406a5cbba5e066826b84e44dbb98d65fb09d7a287ed260ed48b', NULL, NULL);
INSERT INTO public.keyward_events VALUES (48, 1768478640000000, 1, 0, 5, 1, '01a2972b-10cb-7665-afde-27e64684fd75', 'acme', '', '', 'adminkeystest', '', 'key.create', 'key', '01a2972b-10c8-77be-a263-6a0387093ab8', 'metered', '01a2972b-109d-70a3-b961-f47ac3720c11', 'key:create', 'success', '', '', '', '', '', '01a2972b-10c5-7873-abe0-d56115637a96', 'v1:a40b2ded:bde888efc0d9505a7719a63435ccb133b8474d1708637db439765eebce9d6fcb', 'v1:a40b2ded:ac428326ed730654bbef109710e3a11fc631c4ed0d69e010294ace261ce1720c', NULL, '{"id":"01a2972b-10c8-77be-a263-6a0387093ab8","lineage_id":"01a2972b-10c8-77be-a263-6a0387093ab8","principal_id":"01a2972b-109d-70a3-b961-f47ac3720c11","principal_name":"Billing \"EU\" \\ O''Hara","principal_kind":"user","tenant_id":"acme","name":"metered","prefix":"kw_live_NDuzPylEkIzd","environment":"live","is_admin":false,"scopes":["*"],"tier":"standard","allowed_cidrs":[],"metadata":{},"credits":{"balance":2,"cost":1,"refill":{"interval":"monthly","amount":2}},"status":"active","expires_at":"2026-04-15T12:04:00Z","revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_events VALUES (49, 1768478640000000, 1, 0, 6, 1, '01a2972b-10da-7ea1-8295-f9f02cec73f9', 'acme', '', '', 'adminkeystest', '', 'key.create', 'key', '01a2972b-10d8-7c30-87a1-75aa174bec8f', 'fenced', '01a2972b-109d-70a3-b961-f47ac3720c11', 'key:create', 'success', '', '', '', '', '', '01a2972b-10d4-75e8-b8b7-c2be83e2962b', 'v1:a40b2ded:ac428326ed730654bbef109710e3a11fc631c4ed0d69e010294ace261ce1720c', 'v1:a40b2ded:bc88a836fc3a87564b714accbf74019d196a3f88e3b791b5efde089349d45eed', NULL, '{"id":"01a2972b-10d8-7c30-87a1-75aa174bec8f","lineage_id":"01a2972b-10d8-7c30-87a1-75aa174bec8f","principal_id":"01a2972b-109d-70a3-b961-f47ac3720c11","principal_name":"Billing \"EU\" \\ O''Hara","principal_kind":"user","tenant_id":"acme","name":"fenced","prefix":"kw_live_jBwlIvv18Onp","environment":"live","is_admin":false,"scopes":["*"],"tier":"standard","allowed_cidrs":["192.0.2.0/24"],"metadata":{},"credits":null,"status":"active","expires_at":"2026-04-15T12:04:00Z","revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_events VALUES (50, 1768478640000000, 1, 0, 5, 1, '01a2972b-10e3-7da0-9d7d-7f898eb63331', 'acme', '', '', 'adminkeystest', '', 'key.create', 'key', '01a2972b-10e0-7e52-aac7-ade6e45843a8', 'locked', '01a2972b-109d-70a3-b961-f47ac3720c11', 'key:create', 'success', '', '', '', '', '', '01a2972b-10de-7096-bd15-941641c1e1ef', 'v1:a40b2ded:bc88a836fc3a87564b714accbf74019d196a3f88e3b791b5efde089349d45eed', 'v1:a40b2ded:ceef6f58fbfdc771e0128b1bf64b2ab56275189f6e94b8041a5e09810b2da4c4', NULL, '{"id":"01a2972b-10e0-7e52-aac7-ade6e45843a8","lineage_id":"01a2972b-10e0-7e52-aac7-ade6e45843a8","principal_id":"01a2972b-109d-70a3-b961-f47ac3720c11","principal_name":"Billing \"EU\" \\ O''Hara","principal_kind":"user","tenant_id":"acme","name":"locked","prefix":"kw_live_LRD0TYmqqWnc","environment":"live","is_admin":false,"scopes":["*"],"tier":"standard","allowed_cidrs":[],"metadata":{},"credits":null,"status":"active","expires_at":"2026-04-15T12:04:00Z","revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_events VALUES (51, 1768478640000000, 0, 0, 0, 1, '01a2972b-10f1-7039-b33d-a9aea9d6b39b', 'acme', '01a2972b-109d-70a3-b961-f47ac3720c11', 'billing@example.com', 'Billing "EU" \ O''Hara', '01a2972b-10e0-7e52-aac7-ade6e45843a8', 'auth.lockout', 'key', '01a2972b-10e0-7e52-aac7-ade6e45843a8', 'locked', '', '', 'denied', '', '', '', '203.0.113.9', '', '', 'v1:a40b2ded:ceef6f58fbfdc771e0128b1bf64b2ab56275189f6e94b8041a5e09810b2da4c4', 'v1:a40b2ded:ff6647f47e04f6dad19bcebeb0aa3cbb7735e3902e4e41e49a53f31daef01c29', NULL, '{"source":"203.0.113.9","until":"2026-01-15T12:34:00Z","count":1}');
INSERT INTO public.keyward_events VALUES (52, 1768478640000000, 1, 0, 7, 1, '01a2972b-10fc-754e-bce6-7dece4fde02f', 'acme', '', '', 'adminkeystest', '', 'key.create', 'key', '01a2972b-10fa-78ae-a3e8-b94370a05c82', 'rotated', '01a2972b-109d-70a3-b961-f47ac3720c11', 'key:create', 'success', '', '', '', '', '', '01a2972b-10f4-7878-a100-5ecff616c235', 'v1:a40b2ded:ff6647f47e04f6dad19bcebeb0aa3cbb7735e3902e4e41e49a53f31daef01c29', 'v1:a40b2ded:7fb254cac1a0bfb5e1b66e261afbc7c0c02e1c21523e2241d07b177aed27a7eb', NULL, '{"id":"01a2972b-10fa-78ae-a3e8-b94370a05c82","lineage_id":"01a2972b-10fa-78ae-a3e8-b94370a05c82","principal_id":"01a2972b-109d-70a3-b961-f47ac3720c11","principal_name":"Billing \"EU\" \\ O''Hara","principal_kind":"user","tenant_id":"acme","name":"rotated","prefix":"kw_live_ckdmM9u8bgfV","environment":"live","is_admin":false,"scopes":["*"],"tier":"standard","allowed_cidrs":[],"metadata":{},"credits":null,"status":"active","expires_at":"2026-04-15T12:04:00Z","revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_events VALUES (58, 1768478640000000, 1, 0, 7, 1, '01a2972b-110b-72f5-91f6-52621f178be7', 'acme', '', '', 'adminkeystest', '', 'key.rotate', 'key', '01a2972b-10fa-78ae-a3e8-b94370a05c82', 'rotated', '01a2972b-109d-70a3-b961-f47ac3720c11', 'key:rotate', 'success', '', '', '', '', '', '01a2972b-1102-7783-8013-cb5b2426c6b9', 'v1:a40b2ded:7c0e7bcca8a90406a5cbba5e066826b84e44dbb98d65fb09d7a287ed260ed48b', 'v1:a40b2ded:b634018db5552cef98232c361bfa0317eb6904c5e82ca44e96231b837dd36322', NULL, '{"new_key_id":"01a2972b-1107-74bb-aebc-6da15c50ac49","grace_seconds":86400}');
INSERT INTO public.keyward_events VALUES (59, 1768478640000000, 1, 0, 5, 1, '01a2972b-1113-7efc-944f-c5a4d7b485b5', 'acme', '', '', 'adminkeystest', '', 'key.create', 'key', '01a2972b-1111-72c4-ab6c-fcbdd2e33684', 'revoked', '01a2972b-109d-70a3-b961-f47ac3720c11', 'key:create', 'success', '', '', '', '', '', '01a2972b-110e-777d-aad6-dd970dee0248', 'v1:a40b2ded:b634018db5552cef98232c361bfa0317eb6904c5e82ca44e96231b837dd36322', 'v1:a40b2ded:782f36609447b685d925da785e0c5234bd070b4abd00d05c695047848678c289', NULL, '{"id":"01a2972b-1111-72c4-ab6c-fcbdd2e33684","lineage_id":"01a2972b-1111-72c4-ab6c-fcbdd2e33684","principal_id":"01a2972b-109d-70a3-b961-f47ac3720c11","principal_name":"Billing \"EU\" \\ O''Hara","principal_kind":"user","tenant_id":"acme","name":"revoked","prefix":"kw_live_nMpfoKLNHCXj","environment":"live","is_admin":false,"scopes":["*"],"tier":"standard","allowed_cidrs":[],"metadata":{},"credits":null,"status":"active","expires_at":"2026-04-15T12:04:00Z","revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_events VALUES (60, 1768478640000000, 1, 0, 10, 1, '01a2972b-1123-7ace-84e9-4df69ed4303b', 'acme', '', '', 'adminkeystest', '', 'key.revoke', 'key', '01a2972b-1111-72c4-ab6c-fcbdd2e33684', 'revoked', '01a2972b-109d-70a3-b961-f47ac3720c11', 'key:revoke', 'success', '', '', '', '', '', '01a2972b-1117-7f40-a4f4-5bdd8a84c4d6', 'v1:a40b2ded:782f36609447b685d925da785e0c5234bd070b4abd00d05c695047848678c289', 'v1:a40b2ded:030bde4665c4a52e918b4c16c380190a4517ff47bbdcaf003634628a4df1adbd', NULL, '{"reason":"no longer needed"}');
INSERT INTO public.keyward_events VALUES (70, 1768478640000000, 1, 0, 15, 1, '01a2972b-1193-7e67-940d-449cdcb32358', 'default', '', '', 'adminkeystest', '', 'user.delete', 'user', '01a2972b-1168-7c88-af73-332279370d04', 'user-c4995d522bd1@example.com', '', 'user:management:write', 'success', '', '', '', '', '', '01a2972b-1183-7d66-9bfe-f3467acd43ee', 'v1:a40b2ded:970bdf1ed13d3c79d7cb1685b66a02af24ec2b00baf673a5bd11e76c4682480b', 'v1:a40b2ded:08643e1b895182767ce747598c488f897dc9c8c22cc43f1825ceb529f0d945da', NULL, '{"id":"01a2972b-1168-7c88-af73-332279370d04","tenant_id":"default","kind":"user","name":"user-c4995d522bd1","email":"user-c4995d522bd1@example.com","is_active":true,"is_admin":false,"roles":[],"grants":[],"denies":[],"labels":{},"locked_until":null,"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:04:00Z"}');
INSERT INTO public.keyward_events VALUES (61, 1768478640000000, 1, 0, 3, 1, '01a2972b-112a-7809-98ce-c2f0c9a0c355', 'acme', '', '', 'adminkeystest', '', 'key.create', 'key', '01a2972b-1128-7bf2-ba44-d58197b049c3', 'expired', '01a2972b-109d-70a3-b961-f47ac3720c11', 'key:create', 'success', '', '', '', '', '', '01a2972b-1126-7e20-8c4d-5c587612904f', 'v1:a40b2ded:030bde4665c4a52e918b4c16c380190a4517ff47bbdcaf003634628a4df1adbd', 'v1:a40b2ded:a6a3d67bddab6100da103c48a177c0379bd0587bdb595b86f8b02e25d8281a26', NULL, '{"id":"01a2972b-1128-7bf2-ba44-d58197b049c3","lineage_id":"01a2972b-1128-7bf2-ba44-d58197b049c3","principal_id":"01a2972b-109d-70a3-b961-f47ac3720c11","principal_name":"Billing \"EU\" \\ O''Hara","principal_kind":"user","tenant_id":"acme","name":"expired","prefix":"kw_live_bj8aSsQKHPeu","environment":"live","is_admin":false,"scopes":["*"],"tier":"standard","allowed_cidrs":[],"metadata":{},"credits":null,"status":"active","expires_at":"2026-01-15T12:05:00Z","revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_events VALUES (62, 1768478640000000, 1, 0, 3, 1, '01a2972b-1131-73d9-b65b-79e23c2476d9', 'acme', '01a2972b-109d-70a3-b961-f47ac3720c11', 'billing@example.com', 'Billing "EU" \ O''Hara', '01a2972b-10c0-7877-a316-3ff41cf9084c', 'pairing.issue', 'pairing', '01a2972b-1130-7e79-8cbe-b805860ccf20', '', '', 'self:auth:pair', 'success', '', '', '', '', '', '01a2972b-112d-757d-bbfe-46a5b75847a7', 'v1:a40b2ded:a6a3d67bddab6100da103c48a177c0379bd0587bdb595b86f8b02e25d8281a26', 'v1:a40b2ded:59a2c32cf720a01604815b11adc66da1e62112b3f6f9cfc9d4268496afae2cff', NULL, '{"id":"01a2972b-1130-7e79-8cbe-b805860ccf20","tenant_id":"acme","name":"","prefix":"kw_pair_asze1DZ6P8NC","fingerprint":"033636a83fc9371b262b99de22559bf91a670743a2dfe123e8922b140d045ca5","status":"active","max_uses":1,"uses_count":0,"expires_at":"2026-01-15T12:09:00Z","revoked_at":null,"created_at":"2026-01-15T12:04:00Z","created_by":"01a2972b-109d-70a3-b961-f47ac3720c11","agent_name_prefix":"","default_scopes":null,"default_capabilities":[],"default_labels":{}}');
INSERT INTO public.keyward_events VALUES (63, 1768478640000000, 1, 0, 8, 1, '01a2972b-113e-7c5c-a047-f20000a99ef2', 'acme', '01a2972b-109d-70a3-b961-f47ac3720c11', 'billing@example.com', 'Billing "EU" \ O''Hara', '', 'pairing.redeem', 'device', '01a2972b-113b-7dac-8946-8d1c9b720840', 'laptop', '01a2972b-1130-7e79-8cbe-b805860ccf20', '', 'success', '', '', '', '', '', '01a2972b-1133-7d03-87aa-8bfabe5f4712', 'v1:a40b2ded:59a2c32cf720a01604815b11adc66da1e62112b3f6f9cfc9d4268496afae2cff', 'v1:a40b2ded:26d783fa7921bd8e9d34bb32060ff2cad238fffba56e991ed6e97bd76dbe3418', NULL, '{"fingerprint":"033636a83fc9371b262b99de22559bf91a670743a2dfe123e8922b140d045ca5"}');
INSERT INTO public.keyward_events VALUES (64, 1768478640000000, 1, 0, 6, 1, '01a2972b-114e-7f33-b60e-4949ac7270a6', 'acme', '01a2972b-109d-70a3-b961-f47ac3720c11', 'billing@example.com', 'Billing "EU" \ O''Hara', '', 'auth.login', 'device', '01a2972b-113b-7dac-8946-8d1c9b720840', 'laptop', '01a2972b-114e-7a46-bd6f-75e0dc5c5edc', '', 'success', '', '', '', '', '', '01a2972b-1143-7dee-b81c-119ac8efe15f', 'v1:a40b2ded:26d783fa7921bd8e9d34bb32060ff2cad238fffba56e991ed6e97bd76dbe3418', 'v1:a40b2ded:2031d1d827433444aab76ca8d5490ec02397cc91ed3a3af42d29fb2d62b94405', NULL, '{"fingerprint":"c21ce0057effe34555f67bed933a248ec77eff83f7a43d81b3dfcf35038f74df"}');
INSERT INTO public.keyward_events VALUES (65, 1768478640000000, 1, 0, 4, 1, '01a2972b-115c-79ff-93c0-90312fe2ba28', 'default', '', '', 'adminkeystest', '', 'user.create', 'user', '01a2972b-115a-79a3-ba17-6c54b87b62c2', 'user-fafad31ca74a@example.com', '', 'user:management:write', 'success', '', '', '', '', '', '01a2972b-1157-79ed-b839-03209ea4d039', 'v1:a40b2ded:2031d1d827433444aab76ca8d5490ec02397cc91ed3a3af42d29fb2d62b94405', 'v1:a40b2ded:0d68c330ba344199294e05e2c2809181ce89be4b82bd9985a29c7f131a1bac6a', NULL, '{"id":"01a2972b-115a-79a3-ba17-6c54b87b62c2","tenant_id":"default","kind":"user","name":"user-fafad31ca74a","email":"user-fafad31ca74a@example.com","is_active":true,"is_admin":false,"roles":[],"grants":[],"denies":[],"labels":{},"locked_until":null,"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:04:00Z"}');
INSERT INTO public.keyward_events VALUES (66, 1768478640000000, 1, 0, 6, 1, '01a2972b-1166-7239-9595-1cf5b0f37d21', 'default', '', '', 'adminkeystest', '', 'key.create', 'key', '01a2972b-1162-7999-97e1-b17cbcc14b1c', 'test', '01a2972b-115a-79a3-ba17-6c54b87b62c2', 'key:create', 'success', '', '', '', '', '', '01a2972b-1160-70b4-96f2-68e5bf6115d5', 'v1:a40b2ded:0d68c330ba344199294e05e2c2809181ce89be4b82bd9985a29c7f131a1bac6a', 'v1:a40b2ded:e84fe7cc25443690fec7f2ce66ebd096cb4e643d72fd3b2b1fd3e90b590203e4', NULL, '{"id":"01a2972b-1162-7999-97e1-b17cbcc14b1c","lineage_id":"01a2972b-1162-7999-97e1-b17cbcc14b1c","principal_id":"01a2972b-115a-79a3-ba17-6c54b87b62c2","principal_name":"user-fafad31ca74a","principal_kind":"user","tenant_id":"default","name":"test","prefix":"kw_live_zRQc318UZ79Y","environment":"live","is_admin":false,"scopes":["*"],"tier":"standard","allowed_cidrs":[],"metadata":{},"credits":null,"status":"active","expires_at":null,"revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_events VALUES (67, 1768478640000000, 1, 0, 2, 1, '01a2972b-116a-77f4-9e44-e5bb140753d3', 'default', '', '', 'adminkeystest', '', 'user.create', 'user', '01a2972b-1168-7c88-af73-332279370d04', 'user-c4995d522bd1@example.com', '', 'user:management:write', 'success', '', '', '', '', '', '01a2972b-1167-7b5c-9f8c-d5b2f7cd3c47', 'v1:a40b2ded:e84fe7cc25443690fec7f2ce66ebd096cb4e643d72fd3b2b1fd3e90b590203e4', 'v1:a40b2ded:402ef1b95af2d58c31585f8033d446390fe785efbb019389d2eed08b2e5d8857', NULL, '{"id":"01a2972b-1168-7c88-af73-332279370d04","tenant_id":"default","kind":"user","name":"user-c4995d522bd1","email":"user-c4995d522bd1@example.com","is_active":true,"is_admin":false,"roles":[],"grants":[],"denies":[],"labels":{},"locked_until":null,"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:04:00Z"}');
INSERT INTO public.keyward_events VALUES (68, 1768478640000000, 1, 0, 7, 1, '01a2972b-1177-73bb-b8f7-38b74ca73620', 'default', '', '', 'adminkeystest', '', 'key.create', 'key', '01a2972b-1171-7a7d-869f-c7c84dd9e2d2', 'test', '01a2972b-1168-7c88-af73-332279370d04', 'key:create', 'success', '', '', '', '', '', '01a2972b-116f-78cc-b9de-f15443d80b9e', 'v1:a40b2ded:402ef1b95af2d58c31585f8033d446390fe785efbb019389d2eed08b2e5d8857', 'v1:a40b2ded:9bb14dd6349c55e645155d200bfa8699ba6618673c91fc9a18f02e4d7b63c350', NULL, '{"id":"01a2972b-1171-7a7d-869f-c7c84dd9e2d2","lineage_id":"01a2972b-1171-7a7d-869f-c7c84dd9e2d2","principal_id":"01a2972b-1168-7c88-af73-332279370d04","principal_name":"user-c4995d522bd1","principal_kind":"user","tenant_id":"default","name":"test","prefix":"kw_live_Zvn09gnxHwh5","environment":"live","is_admin":false,"scopes":["*"],"tier":"standard","allowed_cidrs":[],"metadata":{},"credits":null,"status":"active","expires_at":null,"revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_events VALUES (69, 1768478640000000, 1, 0, 5, 1, '01a2972b-1181-74bd-ab30-0d8926e22810', 'default', '', '', 'adminkeystest', '', 'user.update', 'user', '01a2972b-115a-79a3-ba17-6c54b87b62c2', 'user-fafad31ca74a@example.com', '', 'user:management:write', 'success', '', '', '', '', '', '01a2972b-117a-7668-b772-4c0ee1fbb32d', 'v1:a40b2ded:9bb14dd6349c55e645155d200bfa8699ba6618673c91fc9a18f02e4d7b63c350', 'v1:a40b2ded:970bdf1ed13d3c79d7cb1685b66a02af24ec2b00baf673a5bd11e76c4682480b', NULL, '{"is_active":{"from":true,"to":false}}');
INSERT INTO public.keyward_events VALUES (85, 1768478640000000, 1, 0, 1, 1, '01a2972b-11fc-7041-9051-a5f60cccd6b0', 'default', '01a2972b-11aa-7a12-afb7-82a2fad1bb73', '', 'scanner-eu-1', '01a2972b-11b1-7bf0-8c45-4442120af708', 'job.start', 'job', '01a2972b-11f2-774d-8cb3-f174442eb05d', 'scan', '01a2972b-11aa-7a12-afb7-82a2fad1bb73', 'commands:execute', 'success', '', '', '', '192.0.2.10', '', '01a2972b-11fa-7d9b-b05f-5d05309019ee', 'v1:a40b2ded:2af9210d9ee636aa9d31f8abed158a86ab54fb93b225ed5ec203698c75361fa0', 'v1:a40b2ded:60153677a4a717530e770ac80d8f3b90d00e236704421b84994c29c7fbb24e4c', NULL, NULL);
INSERT INTO public.keyward_events VALUES (71, 1768478640000000, 1, 0, 12, 1, '01a2972b-11a3-7061-80c9-b811da8f198d', 'default', '', '', 'adminkeystest', '', 'invite.issue', 'invite', '01a2972b-11a2-7749-aedf-3549bdee6cb0', '', '', 'invite:issue', 'success', '', '', '', '', '', '01a2972b-1196-7da6-8e8e-ca05e23a7967', 'v1:a40b2ded:08643e1b895182767ce747598c488f897dc9c8c22cc43f1825ceb529f0d945da', 'v1:a40b2ded:f83c97b4a4ffe463d42461477787d2d20c11be4dfdc961500503aa6d6189719f', NULL, '{"id":"01a2972b-11a2-7749-aedf-3549bdee6cb0","tenant_id":"default","name":"","prefix":"kw_inv_O4AYYV8yoqwf","fingerprint":"0aa038fee3da0576225fa2d3178cf1d9c768097a7f4246899af1abe18eb3341d","status":"active","max_uses":1,"uses_count":0,"expires_at":"2026-01-22T12:04:00Z","revoked_at":null,"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","role":"user","agent_name_prefix":"","default_scopes":null,"default_capabilities":[],"default_labels":{}}');
INSERT INTO public.keyward_events VALUES (72, 1768478640000000, 1, 0, 2, 1, '01a2972b-11a7-766e-bb0a-1721b57279b7', 'default', '', '', 'adminkeystest', '', 'invite.revoke', 'invite', '01a2972b-11a2-7749-aedf-3549bdee6cb0', '', '', 'invite:revoke', 'success', '', '', '', '', '', '01a2972b-11a5-7149-8925-fa627f12a545', 'v1:a40b2ded:f83c97b4a4ffe463d42461477787d2d20c11be4dfdc961500503aa6d6189719f', 'v1:a40b2ded:4ce8fb61b41356ffcd0b2bb278529a7c2ce3aee1c88b48b77270f71d9db30bfc', NULL, '{"fingerprint":"0aa038fee3da0576225fa2d3178cf1d9c768097a7f4246899af1abe18eb3341d","issued_as":"01a2972b-11a2-7749-aedf-3549bdee6cb0"}');
INSERT INTO public.keyward_events VALUES (73, 1768478640000000, 1, 0, 13, 1, '01a2972b-11b6-7597-a594-ac213e8a34e7', 'default', '', '', 'adminkeystest', '', 'agent.create', 'agent', '01a2972b-11aa-7a12-afb7-82a2fad1bb73', 'scanner-eu-1', '01a2972b-11b1-7bf0-8c45-4442120af708', 'agent:create', 'success', '', '', '', '', '', '01a2972b-11a9-756f-a1f6-44966090d437', 'v1:a40b2ded:4ce8fb61b41356ffcd0b2bb278529a7c2ce3aee1c88b48b77270f71d9db30bfc', 'v1:a40b2ded:551de09cd0e38bbb61eb9c926c80c1053c6db0e34c6ca562b525fdf05d00cbe6', NULL, '{"id":"01a2972b-11aa-7a12-afb7-82a2fad1bb73","tenant_id":"default","kind":"agent","name":"scanner-eu-1","email":"","is_active":true,"is_admin":false,"roles":["agent"],"grants":[],"denies":[],"labels":{"zone":"eu"},"locked_until":null,"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:04:00Z"}');
INSERT INTO public.keyward_events VALUES (74, 1768478640000000, 1, 0, 3, 1, '01a2972b-11c5-7c96-ab21-8389f2c649b6', 'default', '01a2972b-11aa-7a12-afb7-82a2fad1bb73', '', 'scanner-eu-1', '01a2972b-11b1-7bf0-8c45-4442120af708', 'report.ingest', 'report', '01a2972b-11c2-770a-a4b4-8ec5cbfe1e96', '', '', 'ingest:write', 'success', '', '', '', '192.0.2.10', '', '01a2972b-11c2-7739-989d-aa863411c356', 'v1:a40b2ded:551de09cd0e38bbb61eb9c926c80c1053c6db0e34c6ca562b525fdf05d00cbe6', 'v1:a40b2ded:8689c5de3c95ebed37227eeda3d7dbae2107f12ddc3289c42f013b59bacf7a08', NULL, '{"scan_id":"01a2972b-11c2-770a-a4b4-8ec5cbfe1e96","findings_created":1,"assets_created":1}');
INSERT INTO public.keyward_events VALUES (75, 1768478640000000, 1, 0, 2, 1, '01a2972b-11c9-743d-9783-fc527be8354e', 'default', '', '', 'adminkeystest', '', 'job.create', 'job', '01a2972b-11c7-7375-9aac-340067c3f185', 'scan', '', 'commands:write', 'success', '', '', '', '', '', '01a2972b-11c7-7381-9915-44c7ff97267d', 'v1:a40b2ded:8689c5de3c95ebed37227eeda3d7dbae2107f12ddc3289c42f013b59bacf7a08', 'v1:a40b2ded:f6ae814de51349807d960628290e803fbe3b914f8ed849fd5aa4615d73570ce7', NULL, '{"priority":"high","expires_at":"2026-01-16T12:04:00Z"}');
INSERT INTO public.keyward_events VALUES (76, 1768478640000000, 1, 0, 1, 1, '01a2972b-11cf-7cab-ab64-ef000beaa8e7', 'default', '', '', 'adminkeystest', '', 'job.create', 'job', '01a2972b-11ce-78e0-8ba5-b3d091c7a56d', 'scan', '', 'commands:write', 'success', '', '', '', '', '', '01a2972b-11ce-799e-b7dd-12e3019999bf', 'v1:a40b2ded:f6ae814de51349807d960628290e803fbe3b914f8ed849fd5aa4615d73570ce7', 'v1:a40b2ded:c32e45d7df9fff2c1054cf6c8ee170c3dedd6a9b872a00937527f694656bcbd2', NULL, '{"priority":"normal","expires_at":"2026-01-16T12:04:00Z"}');
INSERT INTO public.keyward_events VALUES (77, 1768478640000000, 1, 0, 1, 1, '01a2972b-11d2-73e9-bc3f-bd80983136dd', 'default', '', '', 'adminkeystest', '', 'job.cancel', 'job', '01a2972b-11ce-78e0-8ba5-b3d091c7a56d', 'scan', '', 'job:cancel', 'success', '', '', '', '', '', '01a2972b-11d0-7cc7-9c02-bbbcae6012b8', 'v1:a40b2ded:c32e45d7df9fff2c1054cf6c8ee170c3dedd6a9b872a00937527f694656bcbd2', 'v1:a40b2ded:49ae5f97be6d096430de3184b9ed63b598c372a19a14de6ebc1bcd69ed9f3eb7', NULL, NULL);
INSERT INTO public.keyward_events VALUES (78, 1768478640000000, 1, 0, 4, 1, '01a2972b-11d7-7799-868d-5f6344e79bfa', 'default', '', '', 'adminkeystest', '', 'job.create', 'job', '01a2972b-11d3-761c-aaf6-77a6d0c3ede6', 'scan', '01a2972b-11aa-7a12-afb7-82a2fad1bb73', 'commands:write', 'success', '', '', '', '', '', '01a2972b-11d3-7625-9bac-b50e5280079a', 'v1:a40b2ded:49ae5f97be6d096430de3184b9ed63b598c372a19a14de6ebc1bcd69ed9f3eb7', 'v1:a40b2ded:4c66b91a023e0773ff4f0fdb6940737dd670f298f28604203776ad034c8ed5cd', NULL, '{"priority":"normal","expires_at":"2026-01-16T12:04:00Z"}');
INSERT INTO public.keyward_events VALUES (79, 1768478640000000, 1, 0, 1, 1, '01a2972b-11d9-78cc-b172-ab8967cbe9ac', 'default', '01a2972b-11aa-7a12-afb7-82a2fad1bb73', '', 'scanner-eu-1', '01a2972b-11b1-7bf0-8c45-4442120af708', 'job.acknowledge', 'job', '01a2972b-11d3-761c-aaf6-77a6d0c3ede6', 'scan', '01a2972b-11aa-7a12-afb7-82a2fad1bb73', 'commands:execute', 'success', '', '', '', '192.0.2.10', '', '01a2972b-11d8-77bf-b42a-19a3519aaf51', 'v1:a40b2ded:4c66b91a023e0773ff4f0fdb6940737dd670f298f28604203776ad034c8ed5cd', 'v1:a40b2ded:10bb7e236370967b7e317f51662cd9d7ece7c01e405ecc81d7dfbe7e4f0fda9c', NULL, NULL);
INSERT INTO public.keyward_events VALUES (80, 1768478640000000, 1, 0, 11, 1, '01a2972b-11e5-7c04-926a-6781ce14a652', 'default', '', '', 'adminkeystest', '', 'job.create', 'job', '01a2972b-11da-78e4-b420-bbbade4a82f6', 'scan', '01a2972b-11aa-7a12-afb7-82a2fad1bb73', 'commands:write', 'success', '', '', '', '', '', '01a2972b-11da-7975-809d-4542450bc367', 'v1:a40b2ded:10bb7e236370967b7e317f51662cd9d7ece7c01e405ecc81d7dfbe7e4f0fda9c', 'v1:a40b2ded:f883a0890077cbe2e32e5f31ca092385c30a86d04c472a0ef17db51c5874f9f7', NULL, '{"priority":"normal","expires_at":"2026-01-16T12:04:00Z"}');
INSERT INTO public.keyward_events VALUES (81, 1768478640000000, 1, 0, 1, 1, '01a2972b-11e8-7a71-9548-538dd7da7ed0', 'default', '01a2972b-11aa-7a12-afb7-82a2fad1bb73', '', 'scanner-eu-1', '01a2972b-11b1-7bf0-8c45-4442120af708', 'job.acknowledge', 'job', '01a2972b-11da-78e4-b420-bbbade4a82f6', 'scan', '01a2972b-11aa-7a12-afb7-82a2fad1bb73', 'commands:execute', 'success', '', '', '', '192.0.2.10', '', '01a2972b-11e7-7221-bcdd-f0e7ac5f7f13', 'v1:a40b2ded:f883a0890077cbe2e32e5f31ca092385c30a86d04c472a0ef17db51c5874f9f7', 'v1:a40b2ded:9833119e448ca75740f81a4daf74294328e7cdd420d189b6e6e82ffd3bf8e9cc', NULL, NULL);
INSERT INTO public.keyward_events VALUES (82, 1768478640000000, 1, 0, 2, 1, '01a2972b-11ec-721f-9384-091aeb0e4d16', 'default', '01a2972b-11aa-7a12-afb7-82a2fad1bb73', '', 'scanner-eu-1', '01a2972b-11b1-7bf0-8c45-4442120af708', 'job.start', 'job', '01a2972b-11da-78e4-b420-bbbade4a82f6', 'scan', '01a2972b-11aa-7a12-afb7-82a2fad1bb73', 'commands:execute', 'success', '', '', '', '192.0.2.10', '', '01a2972b-11ea-715d-af24-c2ae73642de1', 'v1:a40b2ded:9833119e448ca75740f81a4daf74294328e7cdd420d189b6e6e82ffd3bf8e9cc', 'v1:a40b2ded:b13214bf7dd8b76b3e47d9d4d05997c07993ce73d38d43ff07655d4b5336a0cc', NULL, NULL);
INSERT INTO public.keyward_events VALUES (83, 1768478640000000, 1, 0, 4, 1, '01a2972b-11f7-720b-be8f-ef7ab7473d08', 'default', '', '', 'adminkeystest', '', 'job.create', 'job', '01a2972b-11f2-774d-8cb3-f174442eb05d', 'scan', '01a2972b-11aa-7a12-afb7-82a2fad1bb73', 'commands:write', 'success', '', '', '', '', '', '01a2972b-11f2-775c-b41a-5f8ff9ff8c7e', 'v1:a40b2ded:b13214bf7dd8b76b3e47d9d4d05997c07993ce73d38d43ff07655d4b5336a0cc', 'v1:a40b2ded:7745b48e21c0fa47ff9a3848942f6effa6b67101fe4b7bb506c44fcbda38f6b6', NULL, '{"priority":"normal","expires_at":"2026-01-16T12:04:00Z"}');
INSERT INTO public.keyward_events VALUES (84, 1768478640000000, 1, 0, 1, 1, '01a2972b-11f9-7d78-a34b-9e1b43e5cb3b', 'default', '01a2972b-11aa-7a12-afb7-82a2fad1bb73', '', 'scanner-eu-1', '01a2972b-11b1-7bf0-8c45-4442120af708', 'job.acknowledge', 'job', '01a2972b-11f2-774d-8cb3-f174442eb05d', 'scan', '01a2972b-11aa-7a12-afb7-82a2fad1bb73', 'commands:execute', 'success', '', '', '', '192.0.2.10', '', '01a2972b-11f8-7aac-bd24-ff12f03da69e', 'v1:a40b2ded:7745b48e21c0fa47ff9a3848942f6effa6b67101fe4b7bb506c44fcbda38f6b6', 'v1:a40b2ded:2af9210d9ee636aa9d31f8abed158a86ab54fb93b225ed5ec203698c75361fa0', NULL, NULL);
INSERT INTO public.keyward_events VALUES (86, 1768478640000000, 1, 0, 1, 1, '01a2972b-11fe-7698-8723-4347e1d04457', 'default', '01a2972b-11aa-7a12-afb7-82a2fad1bb73', '', 'scanner-eu-1', '01a2972b-11b1-7bf0-8c45-4442120af708', 'job.complete', 'job', '01a2972b-11f2-774d-8cb3-f174442eb05d', 'scan', '01a2972b-11aa-7a12-afb7-82a2fad1bb73', 'commands:execute', 'success', '', '', '', '192.0.2.10', '', '01a2972b-11fd-7252-b983-9e77314b0120', 'v1:a40b2ded:60153677a4a717530e770ac80d8f3b90d00e236704421b84994c29c7fbb24e4c', 'v1:a40b2ded:815b12dc6a2206ec5fbfc2f6987e2f495b267802e1308ea8599f9111951ac7f4', NULL, NULL);
INSERT INTO public.keyward_events VALUES (87, 1768478640000000, 1, 0, 7, 1, '01a2972b-1207-7ea1-b1f5-3807b79594cb', 'default', '', '', 'adminkeystest', '', 'job.create', 'job', '01a2972b-1200-720b-998f-a42ec9a628fb', 'scan', '01a2972b-11aa-7a12-afb7-82a2fad1bb73', 'commands:write', 'success', '', '', '', '', '', '01a2972b-1200-7219-a566-4dbb665ab89d', 'v1:a40b2ded:815b12dc6a2206ec5fbfc2f6987e2f495b267802e1308ea8599f9111951ac7f4', 'v1:a40b2ded:771d5d07eccad9ecfa3cbc70ce4d316f40086362cb0f88845ffd932de26c6336', NULL, '{"priority":"normal","expires_at":"2026-01-16T12:04:00Z"}');
INSERT INTO public.keyward_events VALUES (88, 1768478640000000, 1, 0, 1, 1, '01a2972b-120a-70d1-a491-62bb3c54ec6a', 'default', '01a2972b-11aa-7a12-afb7-82a2fad1bb73', '', 'scanner-eu-1', '01a2972b-11b1-7bf0-8c45-4442120af708', 'job.acknowledge', 'job', '01a2972b-1200-720b-998f-a42ec9a628fb', 'scan', '01a2972b-11aa-7a12-afb7-82a2fad1bb73', 'commands:execute', 'success', '', '', '', '192.0.2.10', '', '01a2972b-1208-7f1b-965a-0dd0c6f0b61e', 'v1:a40b2ded:771d5d07eccad9ecfa3cbc70ce4d316f40086362cb0f88845ffd932de26c6336', 'v1:a40b2ded:72486c50e6166b16965cbd7d806e87a8a8f143c9231043940255a4b1f2943476', NULL, NULL);
INSERT INTO public.keyward_events VALUES (89, 1768478640000000, 1, 0, 2, 1, '01a2972b-120d-70d9-8572-e1551d9696fc', 'default', '01a2972b-11aa-7a12-afb7-82a2fad1bb73', '', 'scanner-eu-1', '01a2972b-11b1-7bf0-8c45-4442120af708', 'job.start', 'job', '01a2972b-1200-720b-998f-a42ec9a628fb', 'scan', '01a2972b-11aa-7a12-afb7-82a2fad1bb73', 'commands:execute', 'success', '', '', '', '192.0.2.10', '', '01a2972b-120a-7e19-85ff-afdfd5f55553', 'v1:a40b2ded:72486c50e6166b16965cbd7d806e87a8a8f143c9231043940255a4b1f2943476', 'v1:a40b2ded:1ab6b2a9318ce371567b550ab8b9f5d451977429c4d1fc45c55705298bda43f9', NULL, NULL);
INSERT INTO public.keyward_events VALUES (90, 1768478640000000, 1, 0, 9, 1, '01a2972b-1219-708b-b058-db4c525587e3', 'default', '01a2972b-11aa-7a12-afb7-82a2fad1bb73', '', 'scanner-eu-1', '01a2972b-11b1-7bf0-8c45-4442120af708', 'job.fail', 'job', '01a2972b-1200-720b-998f-a42ec9a628fb', 'scan', '01a2972b-11aa-7a12-afb7-82a2fad1bb73', 'commands:execute', 'success', '', '', '', '192.0.2.10', '', '01a2972b-120f-789b-8470-d5cf093873d9', 'v1:a40b2ded:1ab6b2a9318ce371567b550ab8b9f5d451977429c4d1fc45c55705298bda43f9', 'v1:a40b2ded:3ab8414890999bddb443804161f605310335d82b1224957f2e196a8600cf4fe3', NULL, NULL);
INSERT INTO public.keyward_events VALUES (91, 1768478640000000, 1, 0, 6, 1, '01a2972b-1224-7eef-a86d-0066e01119b9', 'default', '', '', 'adminkeystest', '', 'key.create', 'key', '01a2972b-1220-7799-9fd4-f55b79c80604', 'plan', '01a2972b-0d7e-7df3-96fd-8caefee78998', 'key:create', 'success', '', '', '', '', '', '01a2972b-121e-7c0b-8dc8-6a52a112d43b', 'v1:a40b2ded:3ab8414890999bddb443804161f605310335d82b1224957f2e196a8600cf4fe3', 'v1:a40b2ded:745a18ed6e4b8408c32d29286c9bf59099ea68b440b924849501cec0a311442e', NULL, '{"id":"01a2972b-1220-7799-9fd4-f55b79c80604","lineage_id":"01a2972b-1220-7799-9fd4-f55b79c80604","principal_id":"01a2972b-0d7e-7df3-96fd-8caefee78998","principal_name":"auth0|Søn/42","principal_kind":"user","tenant_id":"default","name":"plan","prefix":"kw_live_gmzQZbyPXQ4k","environment":"live","is_admin":false,"scopes":["*"],"tier":"standard","allowed_cidrs":[],"metadata":{},"credits":null,"status":"active","expires_at":null,"revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_events VALUES (92, 1768478640000000, 1, 0, 6, 1, '01a2972b-122d-7dba-8bcd-279545058e27', 'default', '', '', 'adminkeystest', '', 'user.create', 'user', '01a2972b-1228-7638-84bc-f87328c81103', 'deleted', '', 'user:management:write', 'success', '', '', '', '', '', '01a2972b-1226-7ebd-91b4-afc240df4b18', 'v1:a40b2ded:745a18ed6e4b8408c32d29286c9bf59099ea68b440b924849501cec0a311442e', 'v1:a40b2ded:49485e4e4ff8ab3b98274c6e1bbad0e34d0841ad27e819c6801f2e0e222d23ab', NULL, '{"id":"01a2972b-1228-7638-84bc-f87328c81103","tenant_id":"default","kind":"user","name":"deleted","email":"","is_active":true,"is_admin":false,"roles":["user"],"grants":[],"denies":[],"labels":{},"locked_until":null,"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:04:00Z","external_id":"deleted","plan":"basic","billing_day":10}');
INSERT INTO public.keyward_events VALUES (93, 1768478640000000, 1, 0, 2, 1, '01a2972b-1231-75a6-b770-c52425c0a87c', 'default', '', '', 'adminkeystest', '', 'key.create', 'key', '01a2972b-1230-78e0-ad16-9bb7944ea7d2', 'plan', '01a2972b-1228-7638-84bc-f87328c81103', 'key:create', 'success', '', '', '', '', '', '01a2972b-122f-7247-a3b9-89b4a5d930e8', 'v1:a40b2ded:49485e4e4ff8ab3b98274c6e1bbad0e34d0841ad27e819c6801f2e0e222d23ab', 'v1:a40b2ded:a05da22eed3833cf3195d0217543594b539796a36051ac130d6bb07bbcb18b3a', NULL, '{"id":"01a2972b-1230-78e0-ad16-9bb7944ea7d2","lineage_id":"01a2972b-1230-78e0-ad16-9bb7944ea7d2","principal_id":"01a2972b-1228-7638-84bc-f87328c81103","principal_name":"deleted","principal_kind":"user","tenant_id":"default","name":"plan","prefix":"kw_live_3UL7ghkFQwsL","environment":"live","is_admin":false,"scopes":["*"],"tier":"standard","allowed_cidrs":[],"metadata":{},"credits":null,"status":"active","expires_at":null,"revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_events VALUES (94, 1768478640000000, 1, 0, 3, 1, '01a2972b-1236-74fd-b900-3e57a327bf16', 'default', '', '', 'adminkeystest', '', 'allowance.top_up', 'principal', '01a2972b-0d7e-7df3-96fd-8caefee78998', 'auth0|Søn/42', '', 'quota:set', 'success', '', '', '', '', '', '01a2972b-1232-7d10-9b87-a389607f92a6', 'v1:a40b2ded:a05da22eed3833cf3195d0217543594b539796a36051ac130d6bb07bbcb18b3a', 'v1:a40b2ded:256845a0e9854f32c6fb2a174da98b0998b58dc91726ea52d5267a24f0414027', NULL, '{"amount":50,"idempotency_key":"pay_1"}');
INSERT INTO public.keyward_events VALUES (95, 1768478640000000, 1, 0, 0, 1, '01a2972b-123d-7d0c-9562-3c2d9664d7d2', 'default', '', '', 'keyward', '', 'allowance.spent', 'user', '01a2972b-0d7e-7df3-96fd-8caefee78998', '', '01a2972b-0d7e-7df3-96fd-8caefee78998', '', 'success', '', '', '', '', '', '', 'v1:a40b2ded:256845a0e9854f32c6fb2a174da98b0998b58dc91726ea52d5267a24f0414027', 'v1:a40b2ded:9c01a226986eb9c44ba092a751f193d0deec3d40d130c8ba3bd6f79d4d876ca5', NULL, '{"balance":45,"amount":100,"used":105,"period_end":"2026-02-10T00:00:00Z"}');
INSERT INTO public.keyward_events VALUES (96, 1768478640000000, 1, 0, 10, 1, '01a2972b-1250-75c7-9f9c-00981c5f98ca', 'default', '', '', 'adminkeystest', '', 'user.delete', 'user', '01a2972b-1228-7638-84bc-f87328c81103', 'deleted', '', 'user:management:write', 'success', '', '', '', '', '', '01a2972b-1245-71a2-9c7e-fb6691757f9b', 'v1:a40b2ded:9c01a226986eb9c44ba092a751f193d0deec3d40d130c8ba3bd6f79d4d876ca5', 'v1:a40b2ded:353a24cd5d498ea8b870c67bf4da066f88cf488cf9dd9b83011366a6b465b771', NULL, '{"id":"01a2972b-1228-7638-84bc-f87328c81103","tenant_id":"default","kind":"user","name":"deleted","email":"","is_active":true,"is_admin":false,"roles":["user"],"grants":[],"denies":[],"labels":{},"locked_until":null,"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:04:00Z","external_id":"deleted","plan":"basic","billing_day":10}');
INSERT INTO public.keyward_events VALUES (108, 1768478760000000, 1, 0, 4, 1, '01a2972b-130e-71ba-b976-513dc6d770f3', 'default', '', '', 'adminkeystest', '', 'audit.prune', 'audit', '', '', '', 'audit:prune', 'success', '', '', '', '', '', '01a2972b-1309-7d65-a38c-e7d697427e1d', 'v1:a40b2ded:40ec4f2c71889f199baf6fee9c2cc1880791af948cfc8dc796e06181052a563c', 'v1:a40b2ded:e669a97a75ae34cc1025fe42c4f66924f148958c508945c405579b9425ef2db4', NULL, '{"seq":5,"hash":"v1:sha256:c0c3febf04ca1740a4f659d0ffbfce053381a03697e522c2f9e530a52fef364d"}');
INSERT INTO public.keyward_events VALUES (97, 1768478640000000, 1, 0, 2, 1, '01a2972b-1265-7122-957d-0e1c38a8fa29', 'default', '', '', 'adminkeystest', '', 'user.create', 'user', '01a2972b-1263-7740-9cfb-693289f8bc58', 'user-872ad47b1829@example.com', '', 'user:management:write', 'success', '', '', '', '', '', '01a2972b-1262-7b0b-84d8-df198d250094', 'v1:a40b2ded:353a24cd5d498ea8b870c67bf4da066f88cf488cf9dd9b83011366a6b465b771', 'v1:a40b2ded:8aad49443d2f59799ca495d4a5c5f07032071f2aef53afcdd500a43646a91847', NULL, '{"id":"01a2972b-1263-7740-9cfb-693289f8bc58","tenant_id":"default","kind":"user","name":"user-872ad47b1829","email":"user-872ad47b1829@example.com","is_active":true,"is_admin":false,"roles":[],"grants":["reports:read","self:*"],"denies":[],"labels":{},"locked_until":null,"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:04:00Z"}');
INSERT INTO public.keyward_events VALUES (98, 1768478640000000, 1, 0, 2, 1, '01a2972b-1269-7e70-a64f-6e5ef4f38aa1', 'default', '', '', 'adminkeystest', '', 'key.create', 'key', '01a2972b-1268-7ccd-934a-86f9851276b9', 'test', '01a2972b-1263-7740-9cfb-693289f8bc58', 'key:create', 'success', '', '', '', '', '', '01a2972b-1267-70fe-b631-7fbf561b5959', 'v1:a40b2ded:8aad49443d2f59799ca495d4a5c5f07032071f2aef53afcdd500a43646a91847', 'v1:a40b2ded:28d236d33753e42b66f147ce678cfc5e2460f279d2e898f2440020a06f7c58bc', NULL, '{"id":"01a2972b-1268-7ccd-934a-86f9851276b9","lineage_id":"01a2972b-1268-7ccd-934a-86f9851276b9","principal_id":"01a2972b-1263-7740-9cfb-693289f8bc58","principal_name":"user-872ad47b1829","principal_kind":"user","tenant_id":"default","name":"test","prefix":"kw_live_KXzBkWxBA0P6","environment":"live","is_admin":false,"scopes":["*"],"tier":"standard","allowed_cidrs":[],"metadata":{},"credits":null,"status":"active","expires_at":null,"revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_events VALUES (99, 1768478640000000, 1, 0, 5, 1, '01a2972b-1270-7ceb-86a8-a46d88fb950b', 'default', '', '', 'adminkeystest', '', 'key.create', 'key', '01a2972b-126c-7ecb-8d79-47303337db9f', 'confined', '01a2972b-1263-7740-9cfb-693289f8bc58', 'key:create', 'success', '', '', '', '', '', '01a2972b-126b-7820-9e67-3419df66fe6a', 'v1:a40b2ded:28d236d33753e42b66f147ce678cfc5e2460f279d2e898f2440020a06f7c58bc', 'v1:a40b2ded:af9f6c5cd518ed4a3025d53dc561178aea1abb883019353021a888b79b90a57b', NULL, '{"id":"01a2972b-126c-7ecb-8d79-47303337db9f","lineage_id":"01a2972b-126c-7ecb-8d79-47303337db9f","principal_id":"01a2972b-1263-7740-9cfb-693289f8bc58","principal_name":"user-872ad47b1829","principal_kind":"user","tenant_id":"default","name":"confined","prefix":"kw_live_ALQiW1VTf93I","environment":"live","is_admin":false,"scopes":["*"],"tier":"standard","allowed_cidrs":[],"metadata":{},"credits":null,"status":"active","expires_at":null,"revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","resources":["project:1"]}');
INSERT INTO public.keyward_events VALUES (100, 1768478640000000, 1, 0, 47, 1, '01a2972b-12a3-7aeb-858d-e5cf76378285', 'default', '01a2972b-1263-7740-9cfb-693289f8bc58', 'user-872ad47b1829@example.com', 'user-872ad47b1829', '01a2972b-1268-7ccd-934a-86f9851276b9', 'key.create', 'key', '01a2972b-12a1-74e6-be97-2a9ed9b2ba95', 'self-made', '01a2972b-1263-7740-9cfb-693289f8bc58', 'key:create', 'success', '', '', '', '', '', '01a2972b-1273-7c21-aa65-d243678f4edc', 'v1:a40b2ded:af9f6c5cd518ed4a3025d53dc561178aea1abb883019353021a888b79b90a57b', 'v1:a40b2ded:45f474d29a7c74f5b3e7c343e2465e2229f51a19a1d9e61ef76193d8d1955927', NULL, '{"id":"01a2972b-12a1-74e6-be97-2a9ed9b2ba95","lineage_id":"01a2972b-12a1-74e6-be97-2a9ed9b2ba95","principal_id":"01a2972b-1263-7740-9cfb-693289f8bc58","principal_name":"user-872ad47b1829","principal_kind":"user","tenant_id":"default","name":"self-made","prefix":"kw_live_aq6ZMkGFoEdf","environment":"live","is_admin":false,"scopes":["reports:read"],"tier":"standard","allowed_cidrs":[],"metadata":{},"credits":null,"status":"active","expires_at":null,"revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:04:00Z","created_by":"01a2972b-1263-7740-9cfb-693289f8bc58"}');
INSERT INTO public.keyward_events VALUES (101, 1768478640000000, 1, 0, 0, 1, '01a2972b-12ad-7cb5-bda4-670260113783', 'default', '', '', 'adminkeystest', '', 'user.create', 'user', '01a2972b-12ac-7af8-87bb-e4cac5b23c6a', 'promoted', '', 'key:create', 'success', '', '', '', '', '', '01a2972b-12ab-7b8a-8db5-11c16ca8ca73', 'v1:a40b2ded:45f474d29a7c74f5b3e7c343e2465e2229f51a19a1d9e61ef76193d8d1955927', 'v1:a40b2ded:9ab8641ab4d3bbaa6ebc7a9787e5794caeadfd9ba97cfa8d7ecdfd42d7201e4f', NULL, '{"id":"01a2972b-12ac-7af8-87bb-e4cac5b23c6a","tenant_id":"default","kind":"user","name":"promoted","email":"","is_active":true,"is_admin":false,"roles":["user"],"grants":[],"denies":[],"labels":{},"locked_until":null,"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:04:00Z"}');
INSERT INTO public.keyward_events VALUES (102, 1768478640000000, 1, 0, 0, 1, '01a2972b-12b3-787c-810d-ba7dff6d97f1', 'default', '', '', 'adminkeystest', '', 'admin.create', 'admin', '01a2972b-12ac-7af8-87bb-e4cac5b23c6a', 'promoted', '', 'key:create', 'success', '', '', '', '', '', '01a2972b-12ab-7b8a-8db5-11c16ca8ca73', 'v1:a40b2ded:9ab8641ab4d3bbaa6ebc7a9787e5794caeadfd9ba97cfa8d7ecdfd42d7201e4f', 'v1:a40b2ded:1028b0be5e4f2c28e49a9a472014a6e23db9532639a5b948ea6bc012ee5666da', NULL, '{"is_admin":{"from":false,"to":true},"roles":{"from":["user"],"to":["user","super_admin"]}}');
INSERT INTO public.keyward_events VALUES (103, 1768478640000000, 1, 0, 22, 1, '01a2972b-12c2-7cfe-b49d-c7b99d850e8f', 'default', '', '', 'adminkeystest', '', 'key.create', 'key', '01a2972b-12b4-788d-9e4f-9e38ad43599c', 'promoted', '01a2972b-12ac-7af8-87bb-e4cac5b23c6a', 'key:create', 'success', '', '', '', '', '', '01a2972b-12ab-7b8a-8db5-11c16ca8ca73', 'v1:a40b2ded:1028b0be5e4f2c28e49a9a472014a6e23db9532639a5b948ea6bc012ee5666da', 'v1:a40b2ded:cccb78478715d0ec64c435597a3b4f748e1590d6fb5dc99a96ca9004ea781624', NULL, '{"id":"01a2972b-12b4-788d-9e4f-9e38ad43599c","lineage_id":"01a2972b-12b4-788d-9e4f-9e38ad43599c","principal_id":"01a2972b-12ac-7af8-87bb-e4cac5b23c6a","principal_name":"promoted","principal_kind":"user","tenant_id":"default","name":"promoted","prefix":"kw_admin_live_blfJ7gwvSCkW","environment":"live","is_admin":true,"scopes":["*"],"tier":"elevated","allowed_cidrs":[],"metadata":{},"credits":null,"status":"active","expires_at":null,"revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_events VALUES (104, 1768478640000000, 1, 0, 1, 1, '01a2972b-12c6-7e84-bda9-e1b5dc7a85d5', 'default', '', '', 'adminkeystest', '', 'portal.issue_link', 'user', '01a2972b-1263-7740-9cfb-693289f8bc58', 'user-872ad47b1829', '01a2972b-12c6-76ce-8c01-784239644027', 'key:create', 'success', '', '', '', '', '', '01a2972b-12c5-7033-b159-d97c4e54f4b7', 'v1:a40b2ded:cccb78478715d0ec64c435597a3b4f748e1590d6fb5dc99a96ca9004ea781624', 'v1:a40b2ded:256a8459044d6e1ffc6a3ab9a45f8e7761616d54087e1198807cc993cb8cac5c', NULL, '{"id":"01a2972b-12c6-76ce-8c01-784239644027","tenant_id":"default","name":"","prefix":"kw_inv_CkdRaSPin0rU","fingerprint":"6d015c92a6f5e3e7680fe0fa0f87d3dac619226f94af06ce24fe5905ce98b20f","status":"active","max_uses":1,"uses_count":0,"expires_at":"2026-01-15T12:19:00Z","revoked_at":null,"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","agent_name_prefix":"","default_scopes":null,"default_capabilities":[],"default_labels":{}}');
INSERT INTO public.keyward_events VALUES (107, 1768478640000000, 0, 401, 0, 5, '01a2972b-12ee-714f-92c9-14baeee5e3b0', 'acme', '01a2972b-109d-70a3-b961-f47ac3720c11', 'billing@example.com', 'Billing "EU" \ O''Hara', '01a2972b-10e0-7e52-aac7-ade6e45843a8', 'auth.failure', '', '', '', '', '', 'failure', 'the credential is missing or not valid: wrong_secret', '', '', '203.0.113.9', '', '01a2972b-10ed-7db4-b7f4-af2d1a5a476f', 'v1:a40b2ded:5ba87edc2aff1c7b4c7e956a65d3a30c5cd776bb064f7595849445efce955e47', 'v1:a40b2ded:40ec4f2c71889f199baf6fee9c2cc1880791af948cfc8dc796e06181052a563c', NULL, NULL);


--
-- Data for Name: keyward_key_usage; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.keyward_key_usage VALUES ('01a2972b-0d9e-77b9-8aa0-9b80a252b7cb', 1768471260000000, '{"id":"01a2972b-0d9e-77b9-8aa0-9b80a252b7cb","use_count":1,"last_used_at":"2026-01-15T10:01:00Z"}');
INSERT INTO public.keyward_key_usage VALUES ('01a2972b-10c8-77be-a263-6a0387093ab8', 1768478640000000, '{"id":"01a2972b-10c8-77be-a263-6a0387093ab8","use_count":1,"last_used_at":"2026-01-15T12:04:00Z","last_used_ip":"192.0.2.10","networks":["192.0.2.0/24"]}');
INSERT INTO public.keyward_key_usage VALUES ('01a2972b-10e0-7e52-aac7-ade6e45843a8', NULL, '{"id":"01a2972b-10e0-7e52-aac7-ade6e45843a8","failures":10}');
INSERT INTO public.keyward_key_usage VALUES ('01a2972b-1220-7799-9fd4-f55b79c80604', 1768478640000000, '{"id":"01a2972b-1220-7799-9fd4-f55b79c80604","use_count":2,"last_used_at":"2026-01-15T12:04:00Z"}');
INSERT INTO public.keyward_key_usage VALUES ('01a2972b-1230-78e0-ad16-9bb7944ea7d2', 1768478640000000, '{"id":"01a2972b-1230-78e0-ad16-9bb7944ea7d2","use_count":1,"last_used_at":"2026-01-15T12:04:00Z"}');


--
-- Data for Name: keyward_keys; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.keyward_keys VALUES ('01a2972b-0d9e-77b9-8aa0-9b80a252b7cb', 'default', '01a2972b-0d7e-7df3-96fd-8caefee78998', 'api', 'id:3LIaDU5Muvrz', '01a2972b-0d9e-77b9-8aa0-9b80a252b7cb', '', 0, 0, NULL, NULL, 1768471260000000, 'XplanXkw_live_3liadu5muvrz', '{"id":"01a2972b-0d9e-77b9-8aa0-9b80a252b7cb","lineage_id":"01a2972b-0d9e-77b9-8aa0-9b80a252b7cb","principal_id":"01a2972b-0d7e-7df3-96fd-8caefee78998","tenant_id":"default","kind":"api","name":"plan","prefix":"kw_live_3LIaDU5Muvrz","environment":"live","lookup":"id:3LIaDU5Muvrz","scheme":"sha256","hash":"499f26a73e6b77a242823a81077fd137693e3b80307230e9f9a4d60add79710b","scopes":["*"],"created_at":"2026-01-15T10:01:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a2972b-0dd3-7013-b5f8-552f3426edc4', 'default', '01a2972b-0dcc-7776-ad13-cfae2643289e', 'api', 'id:IEufISzUEZuZ', '01a2972b-0dd3-7013-b5f8-552f3426edc4', '', 1, 0, NULL, NULL, 1768478520000000, 'XdefaultXkw_admin_live_ieufiszuezuz', '{"id":"01a2972b-0dd3-7013-b5f8-552f3426edc4","lineage_id":"01a2972b-0dd3-7013-b5f8-552f3426edc4","principal_id":"01a2972b-0dcc-7776-ad13-cfae2643289e","tenant_id":"default","kind":"api","name":"default","prefix":"kw_admin_live_IEufISzUEZuZ","environment":"live","lookup":"id:IEufISzUEZuZ","scheme":"bcrypt-sha256","hash":"$2a$04$kGEuOG67UKBdV7F65u1rgOIY3QQHaRs80UnkG3.stt4r//tmfKNdG","admin":true,"scopes":["*"],"created_at":"2026-01-15T12:02:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a2972b-0de1-727c-934a-58d0e4fba45f', 'default', '01a2972b-0dcc-7776-ad13-cfae2643289e', 'session', 'id:c9XbL2zXHsyF', '01a2972b-0dd3-7013-b5f8-552f3426edc4', '', 1, 0, 1768507320000000, NULL, 1768478520000000, 'XdefaultXkw_admin_live_c9xbl2zxhsyf', '{"id":"01a2972b-0de1-727c-934a-58d0e4fba45f","lineage_id":"01a2972b-0dd3-7013-b5f8-552f3426edc4","principal_id":"01a2972b-0dcc-7776-ad13-cfae2643289e","tenant_id":"default","parent_id":"01a2972b-0dd3-7013-b5f8-552f3426edc4","kind":"session","name":"default","prefix":"kw_admin_live_c9XbL2zXHsyF","environment":"live","lookup":"id:c9XbL2zXHsyF","scheme":"sha256","hash":"9ee15242c7e0820a14cdfdea45ddf6a1c44660c524b30100e435d3e0946c5fd5","admin":true,"scopes":["*"],"expires_at":"2026-01-15T20:02:00Z","created_at":"2026-01-15T12:02:00Z","created_by":"01a2972b-0dcc-7776-ad13-cfae2643289e"}');
INSERT INTO public.keyward_keys VALUES ('01a2972b-0df8-791a-94e6-4527672ee88d', 'default', '01a2972b-0dec-7ad8-88f5-c9602fbb24b3', 'api', 'prefix:legacy_V', '01a2972b-0df8-791a-94e6-4527672ee88d', '', 1, 0, NULL, NULL, 1768478520000000, 'XdefaultXlegacy_v', '{"id":"01a2972b-0df8-791a-94e6-4527672ee88d","lineage_id":"01a2972b-0df8-791a-94e6-4527672ee88d","principal_id":"01a2972b-0dec-7ad8-88f5-c9602fbb24b3","tenant_id":"default","kind":"api","name":"default","prefix":"legacy_V","environment":"live","lookup":"prefix:legacy_V","scheme":"bcrypt-sha256","hash":"$2a$04$3Zn.rjbLnJCRDoEwXLPKc.IKrYCPRgGtLeigMS.1iNs2VAHS7JerS","admin":true,"scopes":["*"],"created_at":"2026-01-15T12:02:00Z","created_by":"bootstrap"}');
INSERT INTO public.keyward_keys VALUES ('01a2972b-0e09-7cb7-bb79-c21c2f6dd1ea', 'default', '01a2972b-0e02-70f1-84bf-c1de63a9e207', 'api', 'id:GM3xKu2RKhOO', '01a2972b-0e09-7cb7-bb79-c21c2f6dd1ea', '', 0, 0, NULL, NULL, 1768478520000000, 'XtestXkw_live_gm3xku2rkhoo', '{"id":"01a2972b-0e09-7cb7-bb79-c21c2f6dd1ea","lineage_id":"01a2972b-0e09-7cb7-bb79-c21c2f6dd1ea","principal_id":"01a2972b-0e02-70f1-84bf-c1de63a9e207","tenant_id":"default","kind":"api","name":"test","prefix":"kw_live_GM3xKu2RKhOO","environment":"live","lookup":"id:GM3xKu2RKhOO","scheme":"sha256","hash":"d8fb2027aa9ee16f0585e004fc6ca7db502a17aaf27bcbcf58d69d7c6c269a5d","scopes":["*"],"created_at":"2026-01-15T12:02:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a2972b-0e19-74f9-af82-bdbdd49a3f3c', 'default', '01a2972b-0e02-70f1-84bf-c1de63a9e207', 'derived', 'id:AXWi2PeQms7h', '01a2972b-0e09-7cb7-bb79-c21c2f6dd1ea', '', 0, 0, 1768482120000000, NULL, 1768478520000000, 'XtestXkw_live_axwi2peqms7h', '{"id":"01a2972b-0e19-74f9-af82-bdbdd49a3f3c","lineage_id":"01a2972b-0e09-7cb7-bb79-c21c2f6dd1ea","principal_id":"01a2972b-0e02-70f1-84bf-c1de63a9e207","tenant_id":"default","parent_id":"01a2972b-0e09-7cb7-bb79-c21c2f6dd1ea","kind":"derived","name":"test","prefix":"kw_live_AXWi2PeQms7h","environment":"live","lookup":"id:AXWi2PeQms7h","scheme":"sha256","hash":"c7f4469e56b8a4cf9118aec2191d247a9e22ed49597cb00ba5cc1f0038b8d449","scopes":["*"],"expires_at":"2026-01-15T13:02:00Z","created_at":"2026-01-15T12:02:00Z","created_by":"01a2972b-0e02-70f1-84bf-c1de63a9e207"}');
INSERT INTO public.keyward_keys VALUES ('01a2972b-0e2a-7c23-9eb5-440b34c637dd', 'default', '01a2972b-0e2a-70ac-a724-6da3ab5f8548', 'api', 'hash:e63b5e5cb9f7ab3c66a48bcb7d494ce2db909340ed5eba1ecee53a57109fd3a8', '01a2972b-0e2a-7c23-9eb5-440b34c637dd', '', 0, 0, NULL, NULL, 1768478520000000, 'XimportedXlegacy_v', '{"id":"01a2972b-0e2a-7c23-9eb5-440b34c637dd","lineage_id":"01a2972b-0e2a-7c23-9eb5-440b34c637dd","principal_id":"01a2972b-0e2a-70ac-a724-6da3ab5f8548","tenant_id":"default","kind":"api","name":"imported","prefix":"legacy_V","environment":"live","lookup":"hash:e63b5e5cb9f7ab3c66a48bcb7d494ce2db909340ed5eba1ecee53a57109fd3a8","scheme":"sha256","hash":"e63b5e5cb9f7ab3c66a48bcb7d494ce2db909340ed5eba1ecee53a57109fd3a8","scopes":["self:key:list"],"created_at":"2026-01-15T12:02:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a2972b-0e2a-7d32-aeb3-d2d797778d51', 'default', '01a2972b-0e2a-70ac-a724-6da3ab5f8548', 'api', 'hash:bcb13b21b4acd26d92a8638790a6628083878b98bbe87a18140ac0f4c021376c', '01a2972b-0e2a-7d32-aeb3-d2d797778d51', '', 0, 0, NULL, NULL, 1768478520000000, 'XimportedX', '{"id":"01a2972b-0e2a-7d32-aeb3-d2d797778d51","lineage_id":"01a2972b-0e2a-7d32-aeb3-d2d797778d51","principal_id":"01a2972b-0e2a-70ac-a724-6da3ab5f8548","tenant_id":"default","kind":"api","name":"imported","environment":"live","lookup":"hash:bcb13b21b4acd26d92a8638790a6628083878b98bbe87a18140ac0f4c021376c","scheme":"sha256","hash":"bcb13b21b4acd26d92a8638790a6628083878b98bbe87a18140ac0f4c021376c","scopes":["self:key:list"],"created_at":"2026-01-15T12:02:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a2972b-0e2a-7d4f-bd20-b35877213974', 'default', '01a2972b-0e2a-70ac-a724-6da3ab5f8548', 'api', 'prefix:legacy_BS5QL6K', '01a2972b-0e2a-7d4f-bd20-b35877213974', '', 0, 0, NULL, NULL, 1768478520000000, 'XimportedXlegacy_bs5ql6k', '{"id":"01a2972b-0e2a-7d4f-bd20-b35877213974","lineage_id":"01a2972b-0e2a-7d4f-bd20-b35877213974","principal_id":"01a2972b-0e2a-70ac-a724-6da3ab5f8548","tenant_id":"default","kind":"api","name":"imported","prefix":"legacy_BS5QL6K","environment":"live","lookup":"prefix:legacy_BS5QL6K","scheme":"bcrypt","hash":"$2a$04$yfBM0Zzk4NWAMJAMHZ/wC.36Fh.P31SiOu3Oxfkup5REfHTIzfXy6","scopes":["self:key:list"],"created_at":"2026-01-15T12:02:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a2972b-0ec7-7017-a2c8-c42478889e30', 'default', '01a2972b-0e9c-73d1-8535-8f7325f3dfbd', 'api', 'id:sEV36hQP0E36', '01a2972b-0ec7-7017-a2c8-c42478889e30', '3909845bbd70', 1, 0, NULL, NULL, 1768478580000000, 'XdefaultXkw_admin_live_sev36hqp0e36', '{"id":"01a2972b-0ec7-7017-a2c8-c42478889e30","lineage_id":"01a2972b-0ec7-7017-a2c8-c42478889e30","principal_id":"01a2972b-0e9c-73d1-8535-8f7325f3dfbd","tenant_id":"default","kind":"api","name":"default","prefix":"kw_admin_live_sEV36hQP0E36","environment":"live","lookup":"id:sEV36hQP0E36","scheme":"bcrypt-sha256","pepper_id":"3909845bbd70","hash":"$2a$04$vAcW1dwKPX/MSizaQc7TQOSl6wosw3PSW3nlgJT4M5LeC1xzQBrzK","admin":true,"scopes":["*"],"created_at":"2026-01-15T12:03:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a2972b-12d3-7caa-ae4d-f4a89e13ea73', 'default', '01a2972b-12d3-735b-94d0-9c6dbc3ea156', 'api', 'suffix:2GMWJRCH', '01a2972b-12d3-7caa-ae4d-f4a89e13ea73', '', 0, 0, NULL, NULL, 1768478640000000, 'XimportedX', '{"id":"01a2972b-12d3-7caa-ae4d-f4a89e13ea73","lineage_id":"01a2972b-12d3-7caa-ae4d-f4a89e13ea73","principal_id":"01a2972b-12d3-735b-94d0-9c6dbc3ea156","tenant_id":"default","kind":"api","name":"imported","environment":"live","lookup":"suffix:2GMWJRCH","scheme":"pbkdf2","hash":"pbkdf2_sha256$1000$salt$c0eKmpqpHtxfpzNAwWAxQYC8xwABB4wZSvlsVH2EnEg=","scopes":["self:key:list"],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a2972b-0eed-7d48-81ec-7160bb1ea4b0', 'default', '01a2972b-0e9c-73d1-8535-8f7325f3dfbd', 'session', 'id:1xlrIFySwh32', '01a2972b-0ec7-7017-a2c8-c42478889e30', '3909845bbd70', 1, 0, 1768507380000000, NULL, 1768478580000000, 'XdefaultXkw_admin_live_1xlrifyswh32', '{"id":"01a2972b-0eed-7d48-81ec-7160bb1ea4b0","lineage_id":"01a2972b-0ec7-7017-a2c8-c42478889e30","principal_id":"01a2972b-0e9c-73d1-8535-8f7325f3dfbd","tenant_id":"default","parent_id":"01a2972b-0ec7-7017-a2c8-c42478889e30","kind":"session","name":"default","prefix":"kw_admin_live_1xlrIFySwh32","environment":"live","lookup":"id:1xlrIFySwh32","scheme":"sha256","pepper_id":"3909845bbd70","hash":"6bbfe70d77504a9d850c8b5dceea9fe364f8896d5a7870d07a85c07d04674985","admin":true,"scopes":["*"],"expires_at":"2026-01-15T20:03:00Z","created_at":"2026-01-15T12:03:00Z","created_by":"01a2972b-0e9c-73d1-8535-8f7325f3dfbd"}');
INSERT INTO public.keyward_keys VALUES ('01a2972b-0f0e-7cac-9125-12fad0fc6d43', 'default', '01a2972b-0f02-702b-b1d6-e81f2bcb95e7', 'api', 'prefix:legacy_G', '01a2972b-0f0e-7cac-9125-12fad0fc6d43', '3909845bbd70', 1, 0, NULL, NULL, 1768478580000000, 'XdefaultXlegacy_g', '{"id":"01a2972b-0f0e-7cac-9125-12fad0fc6d43","lineage_id":"01a2972b-0f0e-7cac-9125-12fad0fc6d43","principal_id":"01a2972b-0f02-702b-b1d6-e81f2bcb95e7","tenant_id":"default","kind":"api","name":"default","prefix":"legacy_G","environment":"live","lookup":"prefix:legacy_G","scheme":"bcrypt-sha256","pepper_id":"3909845bbd70","hash":"$2a$04$kRd6wbgqJQ1C1nmyBpu0mOCNLAbA7HLjr4SkOP0PVy5ESvbYM7iC2","admin":true,"scopes":["*"],"created_at":"2026-01-15T12:03:00Z","created_by":"bootstrap"}');
INSERT INTO public.keyward_keys VALUES ('01a2972b-0f36-7d71-acb1-91cded1e56b0', 'default', '01a2972b-0f25-7d2f-bb82-442a7d697b1f', 'api', 'id:LiNvm8eT7KrX', '01a2972b-0f36-7d71-acb1-91cded1e56b0', '3909845bbd70', 0, 0, NULL, NULL, 1768478580000000, 'XtestXkw_live_linvm8et7krx', '{"id":"01a2972b-0f36-7d71-acb1-91cded1e56b0","lineage_id":"01a2972b-0f36-7d71-acb1-91cded1e56b0","principal_id":"01a2972b-0f25-7d2f-bb82-442a7d697b1f","tenant_id":"default","kind":"api","name":"test","prefix":"kw_live_LiNvm8eT7KrX","environment":"live","lookup":"id:LiNvm8eT7KrX","scheme":"sha256","pepper_id":"3909845bbd70","hash":"8e11bbeb0a5a394eeb17ee8e99334b7ea0193749f6dada7df8c22f08235038aa","scopes":["*"],"created_at":"2026-01-15T12:03:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a2972b-0f43-76c6-a73a-b6e934c554d6', 'default', '01a2972b-0f25-7d2f-bb82-442a7d697b1f', 'derived', 'id:Jn8zE1x6hpez', '01a2972b-0f36-7d71-acb1-91cded1e56b0', '3909845bbd70', 0, 0, 1768482180000000, NULL, 1768478580000000, 'XtestXkw_live_jn8ze1x6hpez', '{"id":"01a2972b-0f43-76c6-a73a-b6e934c554d6","lineage_id":"01a2972b-0f36-7d71-acb1-91cded1e56b0","principal_id":"01a2972b-0f25-7d2f-bb82-442a7d697b1f","tenant_id":"default","parent_id":"01a2972b-0f36-7d71-acb1-91cded1e56b0","kind":"derived","name":"test","prefix":"kw_live_Jn8zE1x6hpez","environment":"live","lookup":"id:Jn8zE1x6hpez","scheme":"sha256","pepper_id":"3909845bbd70","hash":"1f04662ffb57d07ba93fa646a1d1a8a04f571cfaee8f83fc8f0b8be42f57276e","scopes":["*"],"expires_at":"2026-01-15T13:03:00Z","created_at":"2026-01-15T12:03:00Z","created_by":"01a2972b-0f25-7d2f-bb82-442a7d697b1f"}');
INSERT INTO public.keyward_keys VALUES ('01a2972b-0f50-7d29-a20d-bf1887c5ef3f', 'default', '01a2972b-0f4f-7e33-8b0a-82e8d3cf9067', 'api', 'hash:3dcb2b6b9b2e55c734364a2a5fa90c6089d63f2e512dc79995d845bde74f9962', '01a2972b-0f50-7d29-a20d-bf1887c5ef3f', '3909845bbd70', 0, 0, NULL, NULL, 1768478580000000, 'XimportedXlegacy_g', '{"id":"01a2972b-0f50-7d29-a20d-bf1887c5ef3f","lineage_id":"01a2972b-0f50-7d29-a20d-bf1887c5ef3f","principal_id":"01a2972b-0f4f-7e33-8b0a-82e8d3cf9067","tenant_id":"default","kind":"api","name":"imported","prefix":"legacy_G","environment":"live","lookup":"hash:3dcb2b6b9b2e55c734364a2a5fa90c6089d63f2e512dc79995d845bde74f9962","scheme":"sha256","pepper_id":"3909845bbd70","hash":"3dcb2b6b9b2e55c734364a2a5fa90c6089d63f2e512dc79995d845bde74f9962","scopes":["self:key:list"],"created_at":"2026-01-15T12:03:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a2972b-0f51-701c-9e02-05b148adb6c3', 'default', '01a2972b-0f4f-7e33-8b0a-82e8d3cf9067', 'api', 'hash:53ff3f05b1eaa23b0b42b191a785c8b8297c6d11661508d9cb340b0bfb8ffdfe', '01a2972b-0f51-701c-9e02-05b148adb6c3', '3909845bbd70', 0, 0, NULL, NULL, 1768478580000000, 'XimportedX', '{"id":"01a2972b-0f51-701c-9e02-05b148adb6c3","lineage_id":"01a2972b-0f51-701c-9e02-05b148adb6c3","principal_id":"01a2972b-0f4f-7e33-8b0a-82e8d3cf9067","tenant_id":"default","kind":"api","name":"imported","environment":"live","lookup":"hash:53ff3f05b1eaa23b0b42b191a785c8b8297c6d11661508d9cb340b0bfb8ffdfe","scheme":"sha256","pepper_id":"3909845bbd70","hash":"53ff3f05b1eaa23b0b42b191a785c8b8297c6d11661508d9cb340b0bfb8ffdfe","scopes":["self:key:list"],"created_at":"2026-01-15T12:03:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a2972b-0f51-7061-b1a3-d9242b37b61f', 'default', '01a2972b-0f4f-7e33-8b0a-82e8d3cf9067', 'api', 'prefix:legacy_RSKR537', '01a2972b-0f51-7061-b1a3-d9242b37b61f', '', 0, 0, NULL, NULL, 1768478580000000, 'XimportedXlegacy_rskr537', '{"id":"01a2972b-0f51-7061-b1a3-d9242b37b61f","lineage_id":"01a2972b-0f51-7061-b1a3-d9242b37b61f","principal_id":"01a2972b-0f4f-7e33-8b0a-82e8d3cf9067","tenant_id":"default","kind":"api","name":"imported","prefix":"legacy_RSKR537","environment":"live","lookup":"prefix:legacy_RSKR537","scheme":"bcrypt","hash":"$2a$04$ZPgS2FeKsJy1bV0QZzn6PeMez.OsKCmOCg8VwakKop.V7AbW1WdXe","scopes":["self:key:list"],"created_at":"2026-01-15T12:03:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a2972b-0fbf-7540-b7ac-8b52faed8628', 'default', '01a2972b-0fb7-7cfc-a060-d936cdb7c712', 'api', 'id:UkDHq7CelkjJ', '01a2972b-0fbf-7540-b7ac-8b52faed8628', 'b1de02bf97d9', 1, 0, NULL, NULL, 1768478640000000, 'XdefaultXkw_admin_live_ukdhq7celkjj', '{"id":"01a2972b-0fbf-7540-b7ac-8b52faed8628","lineage_id":"01a2972b-0fbf-7540-b7ac-8b52faed8628","principal_id":"01a2972b-0fb7-7cfc-a060-d936cdb7c712","tenant_id":"default","kind":"api","name":"default","prefix":"kw_admin_live_UkDHq7CelkjJ","environment":"live","lookup":"id:UkDHq7CelkjJ","scheme":"bcrypt-sha256","pepper_id":"b1de02bf97d9","hash":"$2a$04$xhKIMG/Jdh79X4dn416qzOIw.9aIAaPujCCqjR1zYwquk9g5qHYD6","admin":true,"scopes":["*"],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a2972b-0fe4-777b-8604-30e1a5462ac0', 'default', '01a2972b-0fb7-7cfc-a060-d936cdb7c712', 'session', 'id:O5uLIHWbcGXO', '01a2972b-0fbf-7540-b7ac-8b52faed8628', 'b1de02bf97d9', 1, 0, 1768507440000000, NULL, 1768478640000000, 'XdefaultXkw_admin_live_o5ulihwbcgxo', '{"id":"01a2972b-0fe4-777b-8604-30e1a5462ac0","lineage_id":"01a2972b-0fbf-7540-b7ac-8b52faed8628","principal_id":"01a2972b-0fb7-7cfc-a060-d936cdb7c712","tenant_id":"default","parent_id":"01a2972b-0fbf-7540-b7ac-8b52faed8628","kind":"session","name":"default","prefix":"kw_admin_live_O5uLIHWbcGXO","environment":"live","lookup":"id:O5uLIHWbcGXO","scheme":"sha256","pepper_id":"b1de02bf97d9","hash":"98ba31caafd94c592c5305454042be7ce7cedf1527b95b9f79ccd9d197af54da","admin":true,"scopes":["*"],"expires_at":"2026-01-15T20:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"01a2972b-0fb7-7cfc-a060-d936cdb7c712"}');
INSERT INTO public.keyward_keys VALUES ('01a2972b-0ff7-7262-8157-4bfad972a808', 'default', '01a2972b-0ff3-71da-ac36-130fb371b2bb', 'api', 'prefix:legacy_I', '01a2972b-0ff7-7262-8157-4bfad972a808', 'b1de02bf97d9', 1, 0, NULL, NULL, 1768478640000000, 'XdefaultXlegacy_i', '{"id":"01a2972b-0ff7-7262-8157-4bfad972a808","lineage_id":"01a2972b-0ff7-7262-8157-4bfad972a808","principal_id":"01a2972b-0ff3-71da-ac36-130fb371b2bb","tenant_id":"default","kind":"api","name":"default","prefix":"legacy_I","environment":"live","lookup":"prefix:legacy_I","scheme":"bcrypt-sha256","pepper_id":"b1de02bf97d9","hash":"$2a$04$h/kg.sBgr20JJ4B4bvgua.CkeOQDFian5zV5iVPdvZQ55LbXOl.J6","admin":true,"scopes":["*"],"created_at":"2026-01-15T12:04:00Z","created_by":"bootstrap"}');
INSERT INTO public.keyward_keys VALUES ('01a2972b-1021-7771-b6a3-835cb83a3ae2', 'default', '01a2972b-100d-7381-b88c-bbdc532a9860', 'api', 'id:IXmA7Cs6Pj51', '01a2972b-1021-7771-b6a3-835cb83a3ae2', 'b1de02bf97d9', 0, 0, NULL, NULL, 1768478640000000, 'XtestXkw_live_ixma7cs6pj51', '{"id":"01a2972b-1021-7771-b6a3-835cb83a3ae2","lineage_id":"01a2972b-1021-7771-b6a3-835cb83a3ae2","principal_id":"01a2972b-100d-7381-b88c-bbdc532a9860","tenant_id":"default","kind":"api","name":"test","prefix":"kw_live_IXmA7Cs6Pj51","environment":"live","lookup":"id:IXmA7Cs6Pj51","scheme":"sha256","pepper_id":"b1de02bf97d9","hash":"04a511ceba33ce2904bc261b6eebc0b92e6edea8ed3cb509609e7d9b334925c5","scopes":["*"],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a2972b-1035-7b41-a01e-bcb8ffaf6cf4', 'default', '01a2972b-100d-7381-b88c-bbdc532a9860', 'derived', 'id:vMIc0Iu32r9h', '01a2972b-1021-7771-b6a3-835cb83a3ae2', 'b1de02bf97d9', 0, 0, 1768482240000000, NULL, 1768478640000000, 'XtestXkw_live_vmic0iu32r9h', '{"id":"01a2972b-1035-7b41-a01e-bcb8ffaf6cf4","lineage_id":"01a2972b-1021-7771-b6a3-835cb83a3ae2","principal_id":"01a2972b-100d-7381-b88c-bbdc532a9860","tenant_id":"default","parent_id":"01a2972b-1021-7771-b6a3-835cb83a3ae2","kind":"derived","name":"test","prefix":"kw_live_vMIc0Iu32r9h","environment":"live","lookup":"id:vMIc0Iu32r9h","scheme":"sha256","pepper_id":"b1de02bf97d9","hash":"0c52a138b10a2cde32e9f6b47c90025125943f87204bdc7bad3d3324ebac1196","scopes":["*"],"expires_at":"2026-01-15T13:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"01a2972b-100d-7381-b88c-bbdc532a9860"}');
INSERT INTO public.keyward_keys VALUES ('01a2972b-1051-7ef1-9efa-2407cee7a7f1', 'default', '01a2972b-1049-7cae-8adc-ab24b9f54225', 'api', 'hash:b8ceb61648ad157fa93966494e765a65d0d08abcdf375012e51eea20976b477e', '01a2972b-1051-7ef1-9efa-2407cee7a7f1', 'b1de02bf97d9', 0, 0, NULL, NULL, 1768478640000000, 'XimportedXlegacy_d', '{"id":"01a2972b-1051-7ef1-9efa-2407cee7a7f1","lineage_id":"01a2972b-1051-7ef1-9efa-2407cee7a7f1","principal_id":"01a2972b-1049-7cae-8adc-ab24b9f54225","tenant_id":"default","kind":"api","name":"imported","prefix":"legacy_D","environment":"live","lookup":"hash:b8ceb61648ad157fa93966494e765a65d0d08abcdf375012e51eea20976b477e","scheme":"sha256","pepper_id":"b1de02bf97d9","hash":"b8ceb61648ad157fa93966494e765a65d0d08abcdf375012e51eea20976b477e","scopes":["self:key:list"],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a2972b-1052-7139-8c92-473d47c2816c', 'default', '01a2972b-1049-7cae-8adc-ab24b9f54225', 'api', 'hash:821ad1cce42728392b9d410e069944f4e95199e8f7429a087cb23374041114fa', '01a2972b-1052-7139-8c92-473d47c2816c', 'b1de02bf97d9', 0, 0, NULL, NULL, 1768478640000000, 'XimportedX', '{"id":"01a2972b-1052-7139-8c92-473d47c2816c","lineage_id":"01a2972b-1052-7139-8c92-473d47c2816c","principal_id":"01a2972b-1049-7cae-8adc-ab24b9f54225","tenant_id":"default","kind":"api","name":"imported","environment":"live","lookup":"hash:821ad1cce42728392b9d410e069944f4e95199e8f7429a087cb23374041114fa","scheme":"sha256","pepper_id":"b1de02bf97d9","hash":"821ad1cce42728392b9d410e069944f4e95199e8f7429a087cb23374041114fa","scopes":["self:key:list"],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a2972b-1052-7165-9fce-1257c52d2999', 'default', '01a2972b-1049-7cae-8adc-ab24b9f54225', 'api', 'prefix:legacy_GN7VKE3', '01a2972b-1052-7165-9fce-1257c52d2999', '', 0, 0, NULL, NULL, 1768478640000000, 'XimportedXlegacy_gn7vke3', '{"id":"01a2972b-1052-7165-9fce-1257c52d2999","lineage_id":"01a2972b-1052-7165-9fce-1257c52d2999","principal_id":"01a2972b-1049-7cae-8adc-ab24b9f54225","tenant_id":"default","kind":"api","name":"imported","prefix":"legacy_GN7VKE3","environment":"live","lookup":"prefix:legacy_GN7VKE3","scheme":"bcrypt","hash":"$2a$04$.oP3JN0FQ4vV2H8Dr766aOoHENj6Rl9rVWR4VmUaUQBRgdCbp4atq","scopes":["self:key:list"],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a2972b-10c0-7877-a316-3ff41cf9084c', 'acme', '01a2972b-109d-70a3-b961-f47ac3720c11', 'api', 'id:FiiJ34yc0kmS', '01a2972b-10c0-7877-a316-3ff41cf9084c', 'b1de02bf97d9', 0, 0, 1776254640000000, NULL, 1768478640000000, 'XplainXkw_test_fiij34yc0kms', '{"id":"01a2972b-10c0-7877-a316-3ff41cf9084c","lineage_id":"01a2972b-10c0-7877-a316-3ff41cf9084c","principal_id":"01a2972b-109d-70a3-b961-f47ac3720c11","tenant_id":"acme","kind":"api","name":"plain","prefix":"kw_test_FiiJ34yc0kmS","environment":"test","lookup":"id:FiiJ34yc0kmS","scheme":"sha256","pepper_id":"b1de02bf97d9","hash":"5f6875355f219c3cbfe079cd89ee355d5e840661caed6c444f770e1f17bea7f9","scopes":["*"],"tier":"elevated","metadata":{"order":42},"lifetime":7776000000000000,"expires_at":"2026-04-15T12:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a2972b-10c8-77be-a263-6a0387093ab8', 'acme', '01a2972b-109d-70a3-b961-f47ac3720c11', 'api', 'id:NDuzPylEkIzd', '01a2972b-10c8-77be-a263-6a0387093ab8', 'b1de02bf97d9', 0, 0, 1776254640000000, NULL, 1768478640000000, 'XmeteredXkw_live_nduzpylekizd', '{"id":"01a2972b-10c8-77be-a263-6a0387093ab8","lineage_id":"01a2972b-10c8-77be-a263-6a0387093ab8","principal_id":"01a2972b-109d-70a3-b961-f47ac3720c11","tenant_id":"acme","kind":"api","name":"metered","prefix":"kw_live_NDuzPylEkIzd","environment":"live","lookup":"id:NDuzPylEkIzd","scheme":"sha256","pepper_id":"b1de02bf97d9","hash":"959691799d45d2bb23165351a6cef07dce84f32c20c2ec820ab2588e2f0a4f47","scopes":["*"],"balance_id":"01a2972b-10c8-77ed-ab83-17a24f9122f1","lifetime":7776000000000000,"expires_at":"2026-04-15T12:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a2972b-10d8-7c30-87a1-75aa174bec8f', 'acme', '01a2972b-109d-70a3-b961-f47ac3720c11', 'api', 'id:jBwlIvv18Onp', '01a2972b-10d8-7c30-87a1-75aa174bec8f', 'b1de02bf97d9', 0, 0, 1776254640000000, NULL, 1768478640000000, 'XfencedXkw_live_jbwlivv18onp', '{"id":"01a2972b-10d8-7c30-87a1-75aa174bec8f","lineage_id":"01a2972b-10d8-7c30-87a1-75aa174bec8f","principal_id":"01a2972b-109d-70a3-b961-f47ac3720c11","tenant_id":"acme","kind":"api","name":"fenced","prefix":"kw_live_jBwlIvv18Onp","environment":"live","lookup":"id:jBwlIvv18Onp","scheme":"sha256","pepper_id":"b1de02bf97d9","hash":"d60a776d560a7fa2225433f8f6c58016cc8fe86ee582f6bb44e3b47c63150c59","scopes":["*"],"allowed_cidrs":["192.0.2.0/24"],"lifetime":7776000000000000,"expires_at":"2026-04-15T12:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a2972b-10e0-7e52-aac7-ade6e45843a8', 'acme', '01a2972b-109d-70a3-b961-f47ac3720c11', 'api', 'id:LRD0TYmqqWnc', '01a2972b-10e0-7e52-aac7-ade6e45843a8', 'b1de02bf97d9', 0, 0, 1776254640000000, 1768480440000000, 1768478640000000, 'XlockedXkw_live_lrd0tymqqwnc', '{"id":"01a2972b-10e0-7e52-aac7-ade6e45843a8","lineage_id":"01a2972b-10e0-7e52-aac7-ade6e45843a8","principal_id":"01a2972b-109d-70a3-b961-f47ac3720c11","tenant_id":"acme","kind":"api","name":"locked","prefix":"kw_live_LRD0TYmqqWnc","environment":"live","lookup":"id:LRD0TYmqqWnc","scheme":"sha256","pepper_id":"b1de02bf97d9","hash":"83502faf6937cd3fb491341fac62b70efa85a073e732c9e0e295945d6f4b087d","scopes":["*"],"lockout":{"locks":[{"source":"203.0.113.9","until":"2026-01-15T12:34:00Z","count":1}]},"lifetime":7776000000000000,"expires_at":"2026-04-15T12:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a2972b-12d3-7bdf-82a3-9423e027ac9d', 'default', '01a2972b-12d3-735b-94d0-9c6dbc3ea156', 'api', 'prefix:6FRLZQ5LCOJU', '01a2972b-12d3-7bdf-82a3-9423e027ac9d', '', 0, 0, NULL, NULL, 1768478640000000, 'XimportedX6frlzq5lcoju', '{"id":"01a2972b-12d3-7bdf-82a3-9423e027ac9d","lineage_id":"01a2972b-12d3-7bdf-82a3-9423e027ac9d","principal_id":"01a2972b-12d3-735b-94d0-9c6dbc3ea156","tenant_id":"default","kind":"api","name":"imported","prefix":"6FRLZQ5LCOJU","environment":"live","lookup":"prefix:6FRLZQ5LCOJU","scheme":"sha512","hash":"sha512$$042a852ea9efe07f11ee989ece4080094402866f8e518eaca41575d58071c2953cd3339c08be79f320b96fe2168e2b15bcb8b00f03f713a0ffce429fcbf7c41c","scopes":["self:key:list"],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a2972b-10fa-78ae-a3e8-b94370a05c82', 'acme', '01a2972b-109d-70a3-b961-f47ac3720c11', 'api', 'id:ckdmM9u8bgfV', '01a2972b-10fa-78ae-a3e8-b94370a05c82', 'b1de02bf97d9', 0, 0, 1768565040000000, NULL, 1768478640000000, 'XrotatedXkw_live_ckdmm9u8bgfv', '{"id":"01a2972b-10fa-78ae-a3e8-b94370a05c82","lineage_id":"01a2972b-10fa-78ae-a3e8-b94370a05c82","principal_id":"01a2972b-109d-70a3-b961-f47ac3720c11","tenant_id":"acme","kind":"api","name":"rotated","prefix":"kw_live_ckdmM9u8bgfV","environment":"live","lookup":"id:ckdmM9u8bgfV","scheme":"sha256","pepper_id":"b1de02bf97d9","hash":"4abc365c16f877a2ddc07512c898ca167431d96383314a1921067828ace3b8dd","scopes":["*"],"managed":true,"lifetime":7776000000000000,"expires_at":"2026-01-16T12:04:00Z","replaced_by":"01a2972b-1107-74bb-aebc-6da15c50ac49","replaced_at":"2026-01-15T12:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a2972b-1107-74bb-aebc-6da15c50ac49', 'acme', '01a2972b-109d-70a3-b961-f47ac3720c11', 'api', 'id:fD6lnlt4G8r8', '01a2972b-10fa-78ae-a3e8-b94370a05c82', 'b1de02bf97d9', 0, 0, 1776254640000000, NULL, 1768478640000000, 'XrotatedXkw_live_fd6lnlt4g8r8', '{"id":"01a2972b-1107-74bb-aebc-6da15c50ac49","lineage_id":"01a2972b-10fa-78ae-a3e8-b94370a05c82","principal_id":"01a2972b-109d-70a3-b961-f47ac3720c11","tenant_id":"acme","kind":"api","name":"rotated","prefix":"kw_live_fD6lnlt4G8r8","environment":"live","lookup":"id:fD6lnlt4G8r8","scheme":"sha256","pepper_id":"b1de02bf97d9","hash":"e31e9c841699cbaf481e148e0f9d68dd558c34b3f4f212ebe802c3d18976e028","scopes":["*"],"lifetime":7776000000000000,"expires_at":"2026-04-15T12:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a2972b-1111-72c4-ab6c-fcbdd2e33684', 'acme', '01a2972b-109d-70a3-b961-f47ac3720c11', 'api', 'id:nMpfoKLNHCXj', '01a2972b-1111-72c4-ab6c-fcbdd2e33684', 'b1de02bf97d9', 0, 1, 1776254640000000, NULL, 1768478640000000, 'XrevokedXkw_live_nmpfoklnhcxj', '{"id":"01a2972b-1111-72c4-ab6c-fcbdd2e33684","lineage_id":"01a2972b-1111-72c4-ab6c-fcbdd2e33684","principal_id":"01a2972b-109d-70a3-b961-f47ac3720c11","tenant_id":"acme","kind":"api","name":"revoked","prefix":"kw_live_nMpfoKLNHCXj","environment":"live","lookup":"id:nMpfoKLNHCXj","scheme":"sha256","pepper_id":"b1de02bf97d9","hash":"1c9792f43e82d9cdcc9b1b4edca6e22dd31cb658dc8cb6793678582b4440cf3f","scopes":["*"],"managed":true,"lifetime":7776000000000000,"expires_at":"2026-04-15T12:04:00Z","revoked_at":"2026-01-15T12:04:00Z","revoked_reason":"no longer needed","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a2972b-1128-7bf2-ba44-d58197b049c3', 'acme', '01a2972b-109d-70a3-b961-f47ac3720c11', 'api', 'id:bj8aSsQKHPeu', '01a2972b-1128-7bf2-ba44-d58197b049c3', 'b1de02bf97d9', 0, 0, 1768478700000000, NULL, 1768478640000000, 'XexpiredXkw_live_bj8assqkhpeu', '{"id":"01a2972b-1128-7bf2-ba44-d58197b049c3","lineage_id":"01a2972b-1128-7bf2-ba44-d58197b049c3","principal_id":"01a2972b-109d-70a3-b961-f47ac3720c11","tenant_id":"acme","kind":"api","name":"expired","prefix":"kw_live_bj8aSsQKHPeu","environment":"live","lookup":"id:bj8aSsQKHPeu","scheme":"sha256","pepper_id":"b1de02bf97d9","hash":"d14684ddc74b17397c3ab26b5fe28c21d7e7cffe47ce74ac29519b9fb33882fc","scopes":["*"],"lifetime":60000000000,"expires_at":"2026-01-15T12:05:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a2972b-113b-7dac-8946-8d1c9b720840', 'acme', '01a2972b-109d-70a3-b961-f47ac3720c11', 'device', 'device:c21ce0057effe34555f67bed933a248ec77eff83f7a43d81b3dfcf35038f74df', '01a2972b-113b-7dac-8946-8d1c9b720840', '', 0, 0, 1776254640000000, NULL, 1768478640000000, 'XlaptopX', '{"id":"01a2972b-113b-7dac-8946-8d1c9b720840","lineage_id":"01a2972b-113b-7dac-8946-8d1c9b720840","principal_id":"01a2972b-109d-70a3-b961-f47ac3720c11","tenant_id":"acme","kind":"device","name":"laptop","environment":"test","lookup":"device:c21ce0057effe34555f67bed933a248ec77eff83f7a43d81b3dfcf35038f74df","public_key":"96b5be3c6989dbe53435bf827824e8e7bf2bf2d70b36eb93803daafe813fa524","scopes":["*"],"tier":"elevated","counter_id":"01a2972b-10c0-7877-a316-3ff41cf9084c","not_after":"2026-04-15T12:04:00Z","expires_at":"2026-04-15T12:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"01a2972b-109d-70a3-b961-f47ac3720c11"}');
INSERT INTO public.keyward_keys VALUES ('01a2972b-114e-7a46-bd6f-75e0dc5c5edc', 'acme', '01a2972b-109d-70a3-b961-f47ac3720c11', 'derived', 'id:bXCQUvpf2YgK', '01a2972b-113b-7dac-8946-8d1c9b720840', 'b1de02bf97d9', 0, 0, 1768482240000000, NULL, 1768478640000000, 'XlaptopXkw_test_bxcquvpf2ygk', '{"id":"01a2972b-114e-7a46-bd6f-75e0dc5c5edc","lineage_id":"01a2972b-113b-7dac-8946-8d1c9b720840","principal_id":"01a2972b-109d-70a3-b961-f47ac3720c11","tenant_id":"acme","parent_id":"01a2972b-113b-7dac-8946-8d1c9b720840","kind":"derived","name":"laptop","prefix":"kw_test_bXCQUvpf2YgK","environment":"test","lookup":"id:bXCQUvpf2YgK","scheme":"sha256","pepper_id":"b1de02bf97d9","hash":"072f05fbf502ae30a0312c33d71dca13db138b0e885cb31b7cb7d9bc2456b192","scopes":["*"],"expires_at":"2026-01-15T13:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"01a2972b-109d-70a3-b961-f47ac3720c11"}');
INSERT INTO public.keyward_keys VALUES ('01a2972b-1162-7999-97e1-b17cbcc14b1c', 'default', '01a2972b-115a-79a3-ba17-6c54b87b62c2', 'api', 'id:zRQc318UZ79Y', '01a2972b-1162-7999-97e1-b17cbcc14b1c', 'b1de02bf97d9', 0, 0, NULL, NULL, 1768478640000000, 'XtestXkw_live_zrqc318uz79y', '{"id":"01a2972b-1162-7999-97e1-b17cbcc14b1c","lineage_id":"01a2972b-1162-7999-97e1-b17cbcc14b1c","principal_id":"01a2972b-115a-79a3-ba17-6c54b87b62c2","tenant_id":"default","kind":"api","name":"test","prefix":"kw_live_zRQc318UZ79Y","environment":"live","lookup":"id:zRQc318UZ79Y","scheme":"sha256","pepper_id":"b1de02bf97d9","hash":"848612f7203272d8e3ed5107d3bc370878b8401ef34cf1f0f21d20a85bfef8c6","scopes":["*"],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a2972b-1171-7a7d-869f-c7c84dd9e2d2', 'default', '01a2972b-1168-7c88-af73-332279370d04', 'api', 'id:Zvn09gnxHwh5', '01a2972b-1171-7a7d-869f-c7c84dd9e2d2', 'b1de02bf97d9', 0, 1, NULL, NULL, 1768478640000000, 'XtestXkw_live_zvn09gnxhwh5', '{"id":"01a2972b-1171-7a7d-869f-c7c84dd9e2d2","lineage_id":"01a2972b-1171-7a7d-869f-c7c84dd9e2d2","principal_id":"01a2972b-1168-7c88-af73-332279370d04","tenant_id":"default","kind":"api","name":"test","prefix":"kw_live_Zvn09gnxHwh5","environment":"live","lookup":"id:Zvn09gnxHwh5","scheme":"sha256","pepper_id":"b1de02bf97d9","hash":"ea17eae3a73d2cab42943fd42f1ba7d8b5a9d05aa0cba23b8bb73453c599f505","scopes":["*"],"managed":true,"revoked_at":"2026-01-15T12:04:00Z","revoked_reason":"its principal was deleted","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a2972b-11b1-7bf0-8c45-4442120af708', 'default', '01a2972b-11aa-7a12-afb7-82a2fad1bb73', 'api', 'id:DoxNLHp8Hxer', '01a2972b-11b1-7bf0-8c45-4442120af708', 'b1de02bf97d9', 0, 0, NULL, NULL, 1768478640000000, 'XdefaultXkw_live_doxnlhp8hxer', '{"id":"01a2972b-11b1-7bf0-8c45-4442120af708","lineage_id":"01a2972b-11b1-7bf0-8c45-4442120af708","principal_id":"01a2972b-11aa-7a12-afb7-82a2fad1bb73","tenant_id":"default","kind":"api","name":"default","prefix":"kw_live_DoxNLHp8Hxer","environment":"live","lookup":"id:DoxNLHp8Hxer","scheme":"sha256","pepper_id":"b1de02bf97d9","hash":"73b64e40d111ac919c8f94f1726d02ab5f7aba5ade7a79297c90756214497a57","scopes":["*"],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a2972b-1220-7799-9fd4-f55b79c80604', 'default', '01a2972b-0d7e-7df3-96fd-8caefee78998', 'api', 'id:gmzQZbyPXQ4k', '01a2972b-1220-7799-9fd4-f55b79c80604', 'b1de02bf97d9', 0, 0, NULL, NULL, 1768478640000000, 'XplanXkw_live_gmzqzbypxq4k', '{"id":"01a2972b-1220-7799-9fd4-f55b79c80604","lineage_id":"01a2972b-1220-7799-9fd4-f55b79c80604","principal_id":"01a2972b-0d7e-7df3-96fd-8caefee78998","tenant_id":"default","kind":"api","name":"plan","prefix":"kw_live_gmzQZbyPXQ4k","environment":"live","lookup":"id:gmzQZbyPXQ4k","scheme":"sha256","pepper_id":"b1de02bf97d9","hash":"62fd1c14a60488ec9e02c40fcd267a977afadfd62b6cd5b18b97643778e4a262","scopes":["*"],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a2972b-1230-78e0-ad16-9bb7944ea7d2', 'default', '01a2972b-1228-7638-84bc-f87328c81103', 'api', 'id:3UL7ghkFQwsL', '01a2972b-1230-78e0-ad16-9bb7944ea7d2', 'b1de02bf97d9', 0, 1, NULL, NULL, 1768478640000000, 'XplanXkw_live_3ul7ghkfqwsl', '{"id":"01a2972b-1230-78e0-ad16-9bb7944ea7d2","lineage_id":"01a2972b-1230-78e0-ad16-9bb7944ea7d2","principal_id":"01a2972b-1228-7638-84bc-f87328c81103","tenant_id":"default","kind":"api","name":"plan","prefix":"kw_live_3UL7ghkFQwsL","environment":"live","lookup":"id:3UL7ghkFQwsL","scheme":"sha256","pepper_id":"b1de02bf97d9","hash":"3760053d5a46588b3ba3cd5c61f3ba5c16874b7d1b2ed37022d165b6f0b566c5","scopes":["*"],"managed":true,"revoked_at":"2026-01-15T12:04:00Z","revoked_reason":"its principal was deleted","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a2972b-1268-7ccd-934a-86f9851276b9', 'default', '01a2972b-1263-7740-9cfb-693289f8bc58', 'api', 'id:KXzBkWxBA0P6', '01a2972b-1268-7ccd-934a-86f9851276b9', 'b1de02bf97d9', 0, 0, NULL, NULL, 1768478640000000, 'XtestXkw_live_kxzbkwxba0p6', '{"id":"01a2972b-1268-7ccd-934a-86f9851276b9","lineage_id":"01a2972b-1268-7ccd-934a-86f9851276b9","principal_id":"01a2972b-1263-7740-9cfb-693289f8bc58","tenant_id":"default","kind":"api","name":"test","prefix":"kw_live_KXzBkWxBA0P6","environment":"live","lookup":"id:KXzBkWxBA0P6","scheme":"sha256","pepper_id":"b1de02bf97d9","hash":"8ddb7e15700dc388606ec5d4d9a7056a59d3999e712bf5de3fe41a96fddafbef","scopes":["*"],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a2972b-126c-7ecb-8d79-47303337db9f', 'default', '01a2972b-1263-7740-9cfb-693289f8bc58', 'api', 'id:ALQiW1VTf93I', '01a2972b-126c-7ecb-8d79-47303337db9f', 'b1de02bf97d9', 0, 0, NULL, NULL, 1768478640000000, 'XconfinedXkw_live_alqiw1vtf93i', '{"id":"01a2972b-126c-7ecb-8d79-47303337db9f","lineage_id":"01a2972b-126c-7ecb-8d79-47303337db9f","principal_id":"01a2972b-1263-7740-9cfb-693289f8bc58","tenant_id":"default","kind":"api","name":"confined","prefix":"kw_live_ALQiW1VTf93I","environment":"live","lookup":"id:ALQiW1VTf93I","scheme":"sha256","pepper_id":"b1de02bf97d9","hash":"f22d653cf0bff3c926b9cd9a27da8ea43837e21988214d3002fa7816e89e2a06","scopes":["*"],"resources":["project:1"],"ID":2,"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a2972b-12a1-74e6-be97-2a9ed9b2ba95', 'default', '01a2972b-1263-7740-9cfb-693289f8bc58', 'api', 'id:aq6ZMkGFoEdf', '01a2972b-12a1-74e6-be97-2a9ed9b2ba95', 'b1de02bf97d9', 0, 0, NULL, NULL, 1768478640000000, 'Xself-madeXkw_live_aq6zmkgfoedf', '{"id":"01a2972b-12a1-74e6-be97-2a9ed9b2ba95","lineage_id":"01a2972b-12a1-74e6-be97-2a9ed9b2ba95","principal_id":"01a2972b-1263-7740-9cfb-693289f8bc58","tenant_id":"default","kind":"api","name":"self-made","prefix":"kw_live_aq6ZMkGFoEdf","environment":"live","lookup":"id:aq6ZMkGFoEdf","scheme":"sha256","pepper_id":"b1de02bf97d9","hash":"b43707cfc61afb34a3987667f3db5c25e3e31f09783bf6dda64c9d68f94905c5","scopes":["reports:read"],"counter_id":"01a2972b-1268-7ccd-934a-86f9851276b9","created_at":"2026-01-15T12:04:00Z","created_by":"01a2972b-1263-7740-9cfb-693289f8bc58"}');
INSERT INTO public.keyward_keys VALUES ('01a2972b-12b4-788d-9e4f-9e38ad43599c', 'default', '01a2972b-12ac-7af8-87bb-e4cac5b23c6a', 'api', 'id:blfJ7gwvSCkW', '01a2972b-12b4-788d-9e4f-9e38ad43599c', 'b1de02bf97d9', 1, 0, NULL, NULL, 1768478640000000, 'XpromotedXkw_admin_live_blfj7gwvsckw', '{"id":"01a2972b-12b4-788d-9e4f-9e38ad43599c","lineage_id":"01a2972b-12b4-788d-9e4f-9e38ad43599c","principal_id":"01a2972b-12ac-7af8-87bb-e4cac5b23c6a","tenant_id":"default","kind":"api","name":"promoted","prefix":"kw_admin_live_blfJ7gwvSCkW","environment":"live","lookup":"id:blfJ7gwvSCkW","scheme":"bcrypt-sha256","pepper_id":"b1de02bf97d9","hash":"$2a$04$6I26myb4UwkRaxHolA7svu1U2JhTtehvG3DGuDtEZmrzm3N88N5TC","admin":true,"scopes":["*"],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a2972b-12d3-7cfc-85a5-f90ca28ca3fd', 'default', '01a2972b-12d3-735b-94d0-9c6dbc3ea156', 'api', 'hash:2a087bc3ff492cd5d228b38b9330494193d66a4b983ae8e0717fd40e27276b0c', '01a2972b-12d3-7cfc-85a5-f90ca28ca3fd', 'b1de02bf97d9', 0, 0, NULL, NULL, 1768478640000000, 'XimportedX12|', '{"id":"01a2972b-12d3-7cfc-85a5-f90ca28ca3fd","lineage_id":"01a2972b-12d3-7cfc-85a5-f90ca28ca3fd","principal_id":"01a2972b-12d3-735b-94d0-9c6dbc3ea156","tenant_id":"default","kind":"api","name":"imported","prefix":"12|","environment":"live","lookup":"hash:2a087bc3ff492cd5d228b38b9330494193d66a4b983ae8e0717fd40e27276b0c","scheme":"sha256-after-prefix","pepper_id":"b1de02bf97d9","hash":"2a087bc3ff492cd5d228b38b9330494193d66a4b983ae8e0717fd40e27276b0c","scopes":["self:key:list"],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');


--
-- Data for Name: keyward_migrations; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.keyward_migrations VALUES (1);


--
-- Data for Name: keyward_notes; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.keyward_notes VALUES ('external-id/default/auth0|Søn/42', 'external-id', NULL, '{"id":"external-id/default/auth0|Søn/42","kind":"external-id","value":"IjAxYTI5NzJiLTBkN2UtN2RmMy05NmZkLThjYWVmZWU3ODk5OCI="}');
INSERT INTO public.keyward_notes VALUES ('key-prefix/3646524c5a51354c434f4a55', 'key-prefix', NULL, '{"id":"key-prefix/3646524c5a51354c434f4a55","kind":"key-prefix","value":"WyIwMWEyOTcyYi0xMmQzLTdiZGYtODJhMy05NDIzZTAyN2FjOWQiXQ=="}');
INSERT INTO public.keyward_notes VALUES ('charge/01a2972b-0da6-7efb-87bc-8f1b6963037b', 'charge', 1768557660000000, '{"id":"charge/01a2972b-0da6-7efb-87bc-8f1b6963037b","kind":"charge","value":"eyJpZCI6IjAxYTI5NzJiLTBkYTYtN2VmYi04N2JjLThmMWI2OTYzMDM3YiIsInRlbmFudF9pZCI6ImRlZmF1bHQiLCJwcmluY2lwYWxfaWQiOiIwMWEyOTcyYi0wZDdlLTdkZjMtOTZmZC04Y2FlZmVlNzg5OTgiLCJrZXlfaWQiOiIwMWEyOTcyYi0wZDllLTc3YjktOGFhMC05YjgwYTI1MmI3Y2IiLCJhdCI6IjIwMjYtMDEtMTVUMTA6MDE6MDBaIiwiY3JlZGl0cyI6OTV9","expires_at":"2026-01-16T10:01:00Z"}');
INSERT INTO public.keyward_notes VALUES ('deleted-principal/01a2972b-1228-7638-84bc-f87328c81103', 'deleted-principal', NULL, '{"id":"deleted-principal/01a2972b-1228-7638-84bc-f87328c81103","kind":"deleted-principal","value":"eyJpZCI6IjAxYTI5NzJiLTEyMjgtNzYzOC04NGJjLWY4NzMyOGM4MTEwMyIsInRlbmFudF9pZCI6ImRlZmF1bHQiLCJleHRlcm5hbF9pZCI6ImRlbGV0ZWQiLCJwbGFuIjoiYmFzaWMiLCJkZWxldGVkX2F0IjoiMjAyNi0wMS0xNVQxMjowNDowMFoifQ=="}');
INSERT INTO public.keyward_notes VALUES ('usage-batch/01a2972b-0d5d-7e60-9956-a4e65cf06965', 'usage-batch', 1769083320000000, '{"id":"usage-batch/01a2972b-0d5d-7e60-9956-a4e65cf06965","kind":"usage-batch","value":"IjAxYTI5NzJiLTBlNjItNzBlOS04NWQyLTk2YzllZjA4NGFkYiI=","expires_at":"2026-01-22T12:02:00Z"}');
INSERT INTO public.keyward_notes VALUES ('charge/01a2972b-123f-7412-a1e8-559f0a50cecb', 'charge', 1768565040000000, '{"id":"charge/01a2972b-123f-7412-a1e8-559f0a50cecb","kind":"charge","value":"eyJpZCI6IjAxYTI5NzJiLTEyM2YtNzQxMi1hMWU4LTU1OWYwYTUwY2VjYiIsInRlbmFudF9pZCI6ImRlZmF1bHQiLCJwcmluY2lwYWxfaWQiOiIwMWEyOTcyYi0wZDdlLTdkZjMtOTZmZC04Y2FlZmVlNzg5OTgiLCJrZXlfaWQiOiIwMWEyOTcyYi0xMjIwLTc3OTktOWZkNC1mNTViNzljODA2MDQiLCJhdCI6IjIwMjYtMDEtMTVUMTI6MDQ6MDBaIiwiY3JlZGl0cyI6Nywic2V0dGxlZCI6dHJ1ZX0=","expires_at":"2026-01-16T12:04:00Z"}');
INSERT INTO public.keyward_notes VALUES ('receipt/01a2972b-11aa-7a12-afb7-82a2fad1bb73/36d0911451712db36d987912b80924631adbebfdaa3fd3c7bce48810b3d1f2da', 'receipt', 1769083440000000, '{"id":"receipt/01a2972b-11aa-7a12-afb7-82a2fad1bb73/36d0911451712db36d987912b80924631adbebfdaa3fd3c7bce48810b3d1f2da","kind":"receipt","value":"eyJzY2FuX2lkIjoiMDFhMjk3MmItMTFjMi03NzBhLWE0YjQtOGVjNWNiZmUxZTk2IiwiZmluZGluZ3NfY3JlYXRlZCI6MSwiYXNzZXRzX2NyZWF0ZWQiOjF9","expires_at":"2026-01-22T12:04:00Z"}');
INSERT INTO public.keyward_notes VALUES ('top-up/01a2972b-0d7e-7df3-96fd-8caefee78998/pay_1', 'top-up', NULL, '{"id":"top-up/01a2972b-0d7e-7df3-96fd-8caefee78998/pay_1","kind":"top-up","value":"NTA="}');
INSERT INTO public.keyward_notes VALUES ('deleted-principal/01a2972b-1168-7c88-af73-332279370d04', 'deleted-principal', NULL, '{"id":"deleted-principal/01a2972b-1168-7c88-af73-332279370d04","kind":"deleted-principal","value":"eyJpZCI6IjAxYTI5NzJiLTExNjgtN2M4OC1hZjczLTMzMjI3OTM3MGQwNCIsInRlbmFudF9pZCI6ImRlZmF1bHQiLCJkZWxldGVkX2F0IjoiMjAyNi0wMS0xNVQxMjowNDowMFoifQ=="}');
INSERT INTO public.keyward_notes VALUES ('challenge/keyward-login.1768478760.U7B3O3VHE2NBUZ3R6WYNI4JV5N.0ea90d5bf5f4644956c927a883c4efa8c8883cb92c088fc66e57c00086a7e569', 'challenge', 1768482240000000, '{"id":"challenge/keyward-login.1768478760.U7B3O3VHE2NBUZ3R6WYNI4JV5N.0ea90d5bf5f4644956c927a883c4efa8c8883cb92c088fc66e57c00086a7e569","kind":"challenge","value":"dHJ1ZQ==","expires_at":"2026-01-15T13:04:00Z"}');
INSERT INTO public.keyward_notes VALUES ('charge/01a2972b-1243-7b6b-9dec-32731cbc9c67', 'charge', 1768565040000000, '{"id":"charge/01a2972b-1243-7b6b-9dec-32731cbc9c67","kind":"charge","value":"eyJpZCI6IjAxYTI5NzJiLTEyNDMtN2I2Yi05ZGVjLTMyNzMxY2JjOWM2NyIsInRlbmFudF9pZCI6ImRlZmF1bHQiLCJwcmluY2lwYWxfaWQiOiIwMWEyOTcyYi0xMjI4LTc2MzgtODRiYy1mODczMjhjODExMDMiLCJrZXlfaWQiOiIwMWEyOTcyYi0xMjMwLTc4ZTAtYWQxNi05YmI3OTQ0ZWE3ZDIiLCJhdCI6IjIwMjYtMDEtMTVUMTI6MDQ6MDBaIiwiY3JlZGl0cyI6NX0=","expires_at":"2026-01-16T12:04:00Z"}');
INSERT INTO public.keyward_notes VALUES ('plans/counts', 'plans', NULL, '{"id":"plans/counts","kind":"plans","value":"eyJiYXNpYyI6MX0="}');
INSERT INTO public.keyward_notes VALUES ('billing/01a2972b-0d7e-7df3-96fd-8caefee78998/2026-01', 'billing', NULL, '{"id":"billing/01a2972b-0d7e-7df3-96fd-8caefee78998/2026-01","kind":"billing","value":"eyIzNDYiOjk1fQ=="}');
INSERT INTO public.keyward_notes VALUES ('charge/01a2972b-123a-77e4-999d-9927c515f30f', 'charge', 1768565040000000, '{"id":"charge/01a2972b-123a-77e4-999d-9927c515f30f","kind":"charge","value":"eyJpZCI6IjAxYTI5NzJiLTEyM2EtNzdlNC05OTlkLTk5MjdjNTE1ZjMwZiIsInRlbmFudF9pZCI6ImRlZmF1bHQiLCJwcmluY2lwYWxfaWQiOiIwMWEyOTcyYi0wZDdlLTdkZjMtOTZmZC04Y2FlZmVlNzg5OTgiLCJrZXlfaWQiOiIwMWEyOTcyYi0xMjIwLTc3OTktOWZkNC1mNTViNzljODA2MDQiLCJhdCI6IjIwMjYtMDEtMTVUMTI6MDQ6MDBaIiwiY3JlZGl0cyI6MTB9","expires_at":"2026-01-16T12:04:00Z"}');
INSERT INTO public.keyward_notes VALUES ('usage-batch/01a2972b-0f82-789b-b91f-d870e49e23b6', 'usage-batch', 1769083440000000, '{"id":"usage-batch/01a2972b-0f82-789b-b91f-d870e49e23b6","kind":"usage-batch","value":"IjAxYTI5NzJiLTEyNTUtNzEzNS04NTQ4LTUyZmYxZmI3MGQ0YyI=","expires_at":"2026-01-22T12:04:00Z"}');
INSERT INTO public.keyward_notes VALUES ('settings/shared', 'settings', NULL, '{"id":"settings/shared","kind":"settings","value":"eyJvbGRlc3RfZm9ybWF0IjoyLCJwZXBwZXJfaWQiOiJiMWRlMDJiZjk3ZDkiLCJwZXBwZXJfaWRzIjpbIjM5MDk4NDViYmQ3MCIsImIxZGUwMmJmOTdkOSJdLCJmb3JlaWduX2tleXMiOnRydWUsInByZWZpeF9sZW5ndGhzIjpbOCwxNCwxMl0sInN1ZmZpeF9sZW5ndGhzIjpbOF0sImFmdGVyX2JhciI6dHJ1ZSwibWF4X3N0YWxlbmVzcyI6MTAwMDAwMDAwMCwia2VlcHNfY3VzdG9tZXJzIjp0cnVlLCJjaGFsbGVuZ2Vfa2V5IjoiTzRWTE9CN1ZPSUZBSVBRS1JZTUcyRUpDTFEifQ=="}');
INSERT INTO public.keyward_notes VALUES ('consumption/01a2972b-109d-70a3-b961-f47ac3720c11', 'consumption', NULL, '{"id":"consumption/01a2972b-109d-70a3-b961-f47ac3720c11","kind":"consumption","value":"eyJzdG9yYWdlX2J5dGVzIjo0MDk2fQ=="}');
INSERT INTO public.keyward_notes VALUES ('leaders-kept/until', 'leaders-kept', NULL, '{"id":"leaders-kept/until","kind":"leaders-kept","value":"IjIwMjYtMDEtMTVUMTE6MDA6MDBaIg=="}');
INSERT INTO public.keyward_notes VALUES ('key-prefix/6c65676163795f425335514c364b', 'key-prefix', NULL, '{"id":"key-prefix/6c65676163795f425335514c364b","kind":"key-prefix","value":"WyIwMWEyOTcyYi0wZTJhLTdkNGYtYmQyMC1iMzU4NzcyMTM5NzQiXQ=="}');
INSERT INTO public.keyward_notes VALUES ('sink/archive', 'sink', NULL, '{"id":"sink/archive","kind":"sink","value":"eyJuYW1lIjoiYXJjaGl2ZSIsInNlcSI6MTA4LCJzZXJ2ZWRfYXQiOiIyMDI2LTEyLTIxVDA1OjU1OjEyLjI3Njc0MzE1MloifQ=="}');
INSERT INTO public.keyward_notes VALUES ('leaders//1768471200', 'leaders', 1771239600000000, '{"id":"leaders//1768471200","kind":"leaders","value":"eyJrZXlzIjpbeyJpZCI6IjAxYTI5NzJiLTBkOWUtNzdiOS04YWEwLTliODBhMjUyYjdjYiIsIm4iOjF9XSwicHJpbmNpcGFscyI6W3siaWQiOiIwMWEyOTcyYi0wZDdlLTdkZjMtOTZmZC04Y2FlZmVlNzg5OTgiLCJuIjoxfV0sInJlcXVlc3RzIjoxfQ==","expires_at":"2026-02-16T11:00:00Z"}');
INSERT INTO public.keyward_notes VALUES ('leaders/default/1768471200', 'leaders', 1771239600000000, '{"id":"leaders/default/1768471200","kind":"leaders","value":"eyJrZXlzIjpbeyJpZCI6IjAxYTI5NzJiLTBkOWUtNzdiOS04YWEwLTliODBhMjUyYjdjYiIsIm4iOjF9XSwicHJpbmNpcGFscyI6W3siaWQiOiIwMWEyOTcyYi0wZDdlLTdkZjMtOTZmZC04Y2FlZmVlNzg5OTgiLCJuIjoxfV0sInJlcXVlc3RzIjoxfQ==","expires_at":"2026-02-16T11:00:00Z"}');
INSERT INTO public.keyward_notes VALUES ('key-prefix/6c65676163795f44', 'key-prefix', NULL, '{"id":"key-prefix/6c65676163795f44","kind":"key-prefix","value":"WyIwMWEyOTcyYi0xMDUxLTdlZjEtOWVmYS0yNDA3Y2VlN2E3ZjEiXQ=="}');
INSERT INTO public.keyward_notes VALUES ('key-prefix/6c65676163795f47', 'key-prefix', NULL, '{"id":"key-prefix/6c65676163795f47","kind":"key-prefix","value":"WyIwMWEyOTcyYi0wZjBlLTdjYWMtOTEyNS0xMmZhZDBmYzZkNDMiLCIwMWEyOTcyYi0wZjUwLTdkMjktYTIwZC1iZjE4ODdjNWVmM2YiXQ=="}');
INSERT INTO public.keyward_notes VALUES ('key-prefix/6c65676163795f474e37564b4533', 'key-prefix', NULL, '{"id":"key-prefix/6c65676163795f474e37564b4533","kind":"key-prefix","value":"WyIwMWEyOTcyYi0xMDUyLTcxNjUtOWZjZS0xMjU3YzUyZDI5OTkiXQ=="}');
INSERT INTO public.keyward_notes VALUES ('key-prefix/6c65676163795f49', 'key-prefix', NULL, '{"id":"key-prefix/6c65676163795f49","kind":"key-prefix","value":"WyIwMWEyOTcyYi0wZmY3LTcyNjItODE1Ny00YmZhZDk3MmE4MDgiXQ=="}');
INSERT INTO public.keyward_notes VALUES ('key-prefix/6c65676163795f52534b52353337', 'key-prefix', NULL, '{"id":"key-prefix/6c65676163795f52534b52353337","kind":"key-prefix","value":"WyIwMWEyOTcyYi0wZjUxLTcwNjEtYjFhMy1kOTI0MmIzN2I2MWYiXQ=="}');
INSERT INTO public.keyward_notes VALUES ('key-prefix/6c65676163795f56', 'key-prefix', NULL, '{"id":"key-prefix/6c65676163795f56","kind":"key-prefix","value":"WyIwMWEyOTcyYi0wZGY4LTc5MWEtOTRlNi00NTI3NjcyZWU4OGQiLCIwMWEyOTcyYi0wZTJhLTdjMjMtOWViNS00NDBiMzRjNjM3ZGQiXQ=="}');
INSERT INTO public.keyward_notes VALUES ('key-prefix-scan/done', 'key-prefix-scan', NULL, '{"id":"key-prefix-scan/done","kind":"key-prefix-scan","value":"IiI="}');


--
-- Data for Name: keyward_principals; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.keyward_principals VALUES ('01a2972b-0d7e-7df3-96fd-8caefee78998', 'default', 'user', 'auth0|Søn/42', '', '<user>', '', 0, 1, 'Xauth0|søn/42X', '{"id":"01a2972b-0d7e-7df3-96fd-8caefee78998","tenant_id":"default","kind":"user","name":"auth0|Søn/42","active":true,"roles":["user"],"external_id":"auth0|Søn/42","plan":"basic","billing_day":10,"ID":2,"created_at":"2026-01-15T10:01:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T10:01:00Z"}');
INSERT INTO public.keyward_principals VALUES ('01a2972b-0dcc-7776-ad13-cfae2643289e', 'default', 'user', 'ops+none', 'ops+none@example.com', '<super_admin>', '', 1, 1, 'Xops+noneXops+none@example.com', '{"id":"01a2972b-0dcc-7776-ad13-cfae2643289e","tenant_id":"default","kind":"user","name":"ops+none","email":"ops+none@example.com","active":true,"admin":true,"roles":["super_admin"],"created_at":"2026-01-15T12:02:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:02:00Z"}');
INSERT INTO public.keyward_principals VALUES ('01a2972b-0dec-7ad8-88f5-c9602fbb24b3', 'default', 'user', 'root+none', 'root+none@example.com', '<super_admin>', '', 1, 1, 'Xroot+noneXroot+none@example.com', '{"id":"01a2972b-0dec-7ad8-88f5-c9602fbb24b3","tenant_id":"default","kind":"user","name":"root+none","email":"root+none@example.com","active":true,"admin":true,"roles":["super_admin"],"created_at":"2026-01-15T12:02:00Z","created_by":"bootstrap","updated_at":"2026-01-15T12:02:00Z"}');
INSERT INTO public.keyward_principals VALUES ('01a2972b-0e02-70f1-84bf-c1de63a9e207', 'default', 'user', 'user-2dc8cc9c719f', 'user-2dc8cc9c719f@example.com', '', '', 0, 1, 'Xuser-2dc8cc9c719fXuser-2dc8cc9c719f@example.com', '{"id":"01a2972b-0e02-70f1-84bf-c1de63a9e207","tenant_id":"default","kind":"user","name":"user-2dc8cc9c719f","email":"user-2dc8cc9c719f@example.com","active":true,"grants":["reports:read","self:auth:pair"],"created_at":"2026-01-15T12:02:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:02:00Z"}');
INSERT INTO public.keyward_principals VALUES ('01a2972b-0e2a-70ac-a724-6da3ab5f8548', 'default', 'user', 'imported-none', '', '<user>', '', 0, 1, 'Ximported-noneX', '{"id":"01a2972b-0e2a-70ac-a724-6da3ab5f8548","tenant_id":"default","kind":"user","name":"imported-none","active":true,"roles":["user"],"grants":["self:key:list"],"created_at":"2026-01-15T12:02:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:02:00Z"}');
INSERT INTO public.keyward_principals VALUES ('01a2972b-0e9c-73d1-8535-8f7325f3dfbd', 'default', 'user', 'ops+old', 'ops+old@example.com', '<super_admin>', '', 1, 1, 'Xops+oldXops+old@example.com', '{"id":"01a2972b-0e9c-73d1-8535-8f7325f3dfbd","tenant_id":"default","kind":"user","name":"ops+old","email":"ops+old@example.com","active":true,"admin":true,"roles":["super_admin"],"created_at":"2026-01-15T12:03:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:03:00Z"}');
INSERT INTO public.keyward_principals VALUES ('01a2972b-0f02-702b-b1d6-e81f2bcb95e7', 'default', 'user', 'root+old', 'root+old@example.com', '<super_admin>', '', 1, 1, 'Xroot+oldXroot+old@example.com', '{"id":"01a2972b-0f02-702b-b1d6-e81f2bcb95e7","tenant_id":"default","kind":"user","name":"root+old","email":"root+old@example.com","active":true,"admin":true,"roles":["super_admin"],"created_at":"2026-01-15T12:03:00Z","created_by":"bootstrap","updated_at":"2026-01-15T12:03:00Z"}');
INSERT INTO public.keyward_principals VALUES ('01a2972b-0f25-7d2f-bb82-442a7d697b1f', 'default', 'user', 'user-f76e6f14e840', 'user-f76e6f14e840@example.com', '', '', 0, 1, 'Xuser-f76e6f14e840Xuser-f76e6f14e840@example.com', '{"id":"01a2972b-0f25-7d2f-bb82-442a7d697b1f","tenant_id":"default","kind":"user","name":"user-f76e6f14e840","email":"user-f76e6f14e840@example.com","active":true,"grants":["reports:read","self:auth:pair"],"created_at":"2026-01-15T12:03:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:03:00Z"}');
INSERT INTO public.keyward_principals VALUES ('01a2972b-0f4f-7e33-8b0a-82e8d3cf9067', 'default', 'user', 'imported-old', '', '<user>', '', 0, 1, 'Ximported-oldX', '{"id":"01a2972b-0f4f-7e33-8b0a-82e8d3cf9067","tenant_id":"default","kind":"user","name":"imported-old","active":true,"roles":["user"],"grants":["self:key:list"],"created_at":"2026-01-15T12:03:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:03:00Z"}');
INSERT INTO public.keyward_principals VALUES ('01a2972b-0fb7-7cfc-a060-d936cdb7c712', 'default', 'user', 'ops+current', 'ops+current@example.com', '<super_admin>', '', 1, 1, 'Xops+currentXops+current@example.com', '{"id":"01a2972b-0fb7-7cfc-a060-d936cdb7c712","tenant_id":"default","kind":"user","name":"ops+current","email":"ops+current@example.com","active":true,"admin":true,"roles":["super_admin"],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:04:00Z"}');
INSERT INTO public.keyward_principals VALUES ('01a2972b-0ff3-71da-ac36-130fb371b2bb', 'default', 'user', 'root+current', 'root+current@example.com', '<super_admin>', '', 1, 1, 'Xroot+currentXroot+current@example.com', '{"id":"01a2972b-0ff3-71da-ac36-130fb371b2bb","tenant_id":"default","kind":"user","name":"root+current","email":"root+current@example.com","active":true,"admin":true,"roles":["super_admin"],"created_at":"2026-01-15T12:04:00Z","created_by":"bootstrap","updated_at":"2026-01-15T12:04:00Z"}');
INSERT INTO public.keyward_principals VALUES ('01a2972b-100d-7381-b88c-bbdc532a9860', 'default', 'user', 'user-3cd657181a64', 'user-3cd657181a64@example.com', '', '', 0, 1, 'Xuser-3cd657181a64Xuser-3cd657181a64@example.com', '{"id":"01a2972b-100d-7381-b88c-bbdc532a9860","tenant_id":"default","kind":"user","name":"user-3cd657181a64","email":"user-3cd657181a64@example.com","active":true,"grants":["reports:read","self:auth:pair"],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:04:00Z"}');
INSERT INTO public.keyward_principals VALUES ('01a2972b-1049-7cae-8adc-ab24b9f54225', 'default', 'user', 'imported-current', '', '<user>', '', 0, 1, 'Ximported-currentX', '{"id":"01a2972b-1049-7cae-8adc-ab24b9f54225","tenant_id":"default","kind":"user","name":"imported-current","active":true,"roles":["user"],"grants":["self:key:list"],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:04:00Z"}');
INSERT INTO public.keyward_principals VALUES ('01a2972b-109d-70a3-b961-f47ac3720c11', 'acme', 'user', 'Billing "EU" \ O''Hara', 'billing@example.com', '<analyst>', '', 0, 1, 'Xbilling "eu" \ o''haraXbilling@example.com', '{"id":"01a2972b-109d-70a3-b961-f47ac3720c11","tenant_id":"acme","kind":"user","name":"Billing \"EU\" \\ O''Hara","email":"billing@example.com","active":true,"roles":["analyst"],"grants":["self:auth:pair"],"denies":["reports:write"],"quota":{"rate_limits":[{"limit":500,"window_seconds":60}],"max_keys":20,"limits":{"storage_bytes":1073741824}},"labels":{"plan":"pro"},"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:04:00Z"}');
INSERT INTO public.keyward_principals VALUES ('01a2972b-115a-79a3-ba17-6c54b87b62c2', 'default', 'user', 'user-fafad31ca74a', 'user-fafad31ca74a@example.com', '', '', 0, 0, 'Xuser-fafad31ca74aXuser-fafad31ca74a@example.com', '{"id":"01a2972b-115a-79a3-ba17-6c54b87b62c2","tenant_id":"default","kind":"user","name":"user-fafad31ca74a","email":"user-fafad31ca74a@example.com","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:04:00Z"}');
INSERT INTO public.keyward_principals VALUES ('01a2972b-11aa-7a12-afb7-82a2fad1bb73', 'default', 'agent', 'scanner-eu-1', '', '<agent>', 'agent', 0, 1, 'Xscanner-eu-1X', '{"id":"01a2972b-11aa-7a12-afb7-82a2fad1bb73","tenant_id":"default","kind":"agent","name":"scanner-eu-1","active":true,"roles":["agent"],"labels":{"zone":"eu"},"agent_type":"agent","capabilities":["sast"],"config":{"depth":3},"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:04:00Z"}');
INSERT INTO public.keyward_principals VALUES ('01a2972b-12d3-735b-94d0-9c6dbc3ea156', 'default', 'user', 'imported-2', '', '<user>', '', 0, 1, 'Ximported-2X', '{"id":"01a2972b-12d3-735b-94d0-9c6dbc3ea156","tenant_id":"default","kind":"user","name":"imported-2","active":true,"roles":["user"],"grants":["self:key:list"],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:04:00Z"}');
INSERT INTO public.keyward_principals VALUES ('01a2972b-1263-7740-9cfb-693289f8bc58', 'default', 'user', 'user-872ad47b1829', 'user-872ad47b1829@example.com', '', '', 0, 1, 'Xuser-872ad47b1829Xuser-872ad47b1829@example.com', '{"id":"01a2972b-1263-7740-9cfb-693289f8bc58","tenant_id":"default","kind":"user","name":"user-872ad47b1829","email":"user-872ad47b1829@example.com","active":true,"grants":["reports:read","self:*"],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:04:00Z"}');
INSERT INTO public.keyward_principals VALUES ('01a2972b-12ac-7af8-87bb-e4cac5b23c6a', 'default', 'user', 'promoted', '', '<user><super_admin>', '', 1, 1, 'XpromotedX', '{"id":"01a2972b-12ac-7af8-87bb-e4cac5b23c6a","tenant_id":"default","kind":"user","name":"promoted","active":true,"promoted":true,"admin":true,"roles":["user","super_admin"],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:04:00Z"}');


--
-- Data for Name: keyward_pruning; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: keyward_reports; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.keyward_reports VALUES ('01a2972b-11c2-770a-a4b4-8ec5cbfe1e96', 'default', '01a2972b-11aa-7a12-afb7-82a2fad1bb73', 1768478640000000, '{"id":"01a2972b-11c2-770a-a4b4-8ec5cbfe1e96","tenant_id":"default","agent_id":"01a2972b-11aa-7a12-afb7-82a2fad1bb73","findings":1,"assets":1,"created_at":"2026-01-15T12:04:00Z"}', '{"findings":[{"rule":"weak-cipher"}],"assets":[{"host":"example.com"}]}');


--
-- Data for Name: keyward_roles; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.keyward_roles VALUES ('analyst acme', 'acme', 'analyst', '{"id":"analyst acme","tenant_id":"acme","name":"analyst","permissions":["reports:*"],"created_at":"2026-01-15T12:01:00Z"}');


--
-- Data for Name: keyward_rollups; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.keyward_rollups VALUES (1768471200000000, 'default', '01a2972b-0d9e-77b9-8aa0-9b80a252b7cb', '01a2972b-0d7e-7df3-96fd-8caefee78998', 'success', 1);
INSERT INTO public.keyward_rollups VALUES (1768478400000000, 'acme', '01a2972b-10c8-77be-a263-6a0387093ab8', '01a2972b-109d-70a3-b961-f47ac3720c11', 'success', 1);
INSERT INTO public.keyward_rollups VALUES (1768478400000000, 'acme', '01a2972b-10e0-7e52-aac7-ade6e45843a8', '01a2972b-109d-70a3-b961-f47ac3720c11', 'unauthenticated', 10);
INSERT INTO public.keyward_rollups VALUES (1768478400000000, 'default', '01a2972b-1220-7799-9fd4-f55b79c80604', '01a2972b-0d7e-7df3-96fd-8caefee78998', 'success', 2);
INSERT INTO public.keyward_rollups VALUES (1768478400000000, 'default', '01a2972b-1230-78e0-ad16-9bb7944ea7d2', '01a2972b-1228-7638-84bc-f87328c81103', 'success', 1);


--
-- Data for Name: keyward_tenant_rollups; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.keyward_tenant_rollups VALUES (1768471200000000, 'default', 'success', 1);
INSERT INTO public.keyward_tenant_rollups VALUES (1768478400000000, 'acme', 'success', 1);
INSERT INTO public.keyward_tenant_rollups VALUES (1768478400000000, 'acme', 'unauthenticated', 10);
INSERT INTO public.keyward_tenant_rollups VALUES (1768478400000000, 'default', 'success', 3);


--
-- Data for Name: keyward_tenants; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.keyward_tenants VALUES ('default', 'XdefaultXdefault', '{"id":"default","name":"Default","active":true,"created_at":"2026-01-15T10:01:00Z"}');
INSERT INTO public.keyward_tenants VALUES ('acme', 'XacmeXacme søn & co', '{"id":"acme","name":"Acme Søn & Co","active":true,"default_key_days":90,"max_key_days":365,"created_at":"2026-01-15T12:01:00Z"}');


--
-- Data for Name: keyward_tokens; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.keyward_tokens VALUES ('01a2972b-0e41-71ca-8658-2a3ba20a424b', 'default', 'registration', 'b860d1ed04398d254f39606fa68d4d914f09c2205d395597440291ee98b92c45', '', 1768564920000000, 'XrunnersXkw_reg_dwl1vl54e92k', '{"id":"01a2972b-0e41-71ca-8658-2a3ba20a424b","tenant_id":"default","kind":"registration","name":"runners","prefix":"kw_reg_DWl1vl54E92K","fingerprint":"b860d1ed04398d254f39606fa68d4d914f09c2205d395597440291ee98b92c45","role":"runner","agent_type":"runner","agent_name_prefix":"ci","labels":{"zone":"eu"},"max_uses":5,"expires_at":"2026-01-16T12:02:00Z","created_at":"2026-01-15T12:02:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_tokens VALUES ('01a2972b-0e56-7177-89f1-5b87bced25c4', 'acme', 'invite', 'dacaf045a5cb65cd4819820ce69b7693b4aababba0871dce83f0bf82cadca0a9', '', 1769083320000000, 'XXkw_inv_1ult1ff9rtpq', '{"id":"01a2972b-0e56-7177-89f1-5b87bced25c4","tenant_id":"acme","kind":"invite","prefix":"kw_inv_1ULT1Ff9rTpQ","fingerprint":"dacaf045a5cb65cd4819820ce69b7693b4aababba0871dce83f0bf82cadca0a9","role":"analyst","max_uses":1,"expires_at":"2026-01-22T12:02:00Z","created_at":"2026-01-15T12:02:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_tokens VALUES ('01a2972b-0e5e-7e49-b267-170ea336b9c1', 'default', 'pair', '75f4c9f3b277d1861466cb103dfd29d2d5c6e21ef2f1a878a20d9b14288d9ddd', '01a2972b-0e02-70f1-84bf-c1de63a9e207', 1768482120000000, 'XXkw_pair_ehahzzeus6gd', '{"id":"01a2972b-0e5e-7e49-b267-170ea336b9c1","tenant_id":"default","kind":"pair","prefix":"kw_pair_EhAHZzeUs6gd","fingerprint":"75f4c9f3b277d1861466cb103dfd29d2d5c6e21ef2f1a878a20d9b14288d9ddd","issuer_id":"01a2972b-0e02-70f1-84bf-c1de63a9e207","issuer_key_id":"01a2972b-0e09-7cb7-bb79-c21c2f6dd1ea","issuer_scopes":["*"],"max_uses":1,"expires_at":"2026-01-15T13:02:00Z","created_at":"2026-01-15T12:02:00Z","created_by":"01a2972b-0e02-70f1-84bf-c1de63a9e207"}');
INSERT INTO public.keyward_tokens VALUES ('01a2972b-0f5b-7527-86b2-c35c9f50c9fb', 'default', 'registration', 'f8fa9bfdb82767a6c1557375cd660cb56cd2e0b565214f003cfaa3a8fc72cfb7', '', 1768564980000000, 'XrunnersXkw_reg_xkt0ftlseqgf', '{"id":"01a2972b-0f5b-7527-86b2-c35c9f50c9fb","tenant_id":"default","kind":"registration","name":"runners","prefix":"kw_reg_Xkt0FtLsEqGf","fingerprint":"f8fa9bfdb82767a6c1557375cd660cb56cd2e0b565214f003cfaa3a8fc72cfb7","role":"runner","agent_type":"runner","agent_name_prefix":"ci","labels":{"zone":"eu"},"max_uses":5,"expires_at":"2026-01-16T12:03:00Z","created_at":"2026-01-15T12:03:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_tokens VALUES ('01a2972b-0f64-749e-b63b-ec749da1a323', 'acme', 'invite', 'b45dffaca7894567f24d487c8ac58f1796189810d25bab941fda5372c406bb76', '', 1769083380000000, 'XXkw_inv_1hzr6ottw5ob', '{"id":"01a2972b-0f64-749e-b63b-ec749da1a323","tenant_id":"acme","kind":"invite","prefix":"kw_inv_1HZr6otTW5ob","fingerprint":"b45dffaca7894567f24d487c8ac58f1796189810d25bab941fda5372c406bb76","role":"analyst","max_uses":1,"expires_at":"2026-01-22T12:03:00Z","created_at":"2026-01-15T12:03:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_tokens VALUES ('01a2972b-0f6c-7c21-96fc-335a1ded72db', 'default', 'pair', '037863e76f9492448bd263a6197679d5e45e1ab7a81cc08e2c03b05ccedadcad', '01a2972b-0f25-7d2f-bb82-442a7d697b1f', 1768482180000000, 'XXkw_pair_voumzvjz0hcl', '{"id":"01a2972b-0f6c-7c21-96fc-335a1ded72db","tenant_id":"default","kind":"pair","prefix":"kw_pair_VOUmZvJZ0hCl","fingerprint":"037863e76f9492448bd263a6197679d5e45e1ab7a81cc08e2c03b05ccedadcad","issuer_id":"01a2972b-0f25-7d2f-bb82-442a7d697b1f","issuer_key_id":"01a2972b-0f36-7d71-acb1-91cded1e56b0","issuer_scopes":["*"],"max_uses":1,"expires_at":"2026-01-15T13:03:00Z","created_at":"2026-01-15T12:03:00Z","created_by":"01a2972b-0f25-7d2f-bb82-442a7d697b1f"}');
INSERT INTO public.keyward_tokens VALUES ('01a2972b-1073-7568-b86b-a4cc3f5972b5', 'default', 'registration', 'ea4eae3f6eed281a4df26f25ff728a08fe24cf194b862d2df72ca67144dfc17f', '', 1768565040000000, 'XrunnersXkw_reg_edmnqvi2whe5', '{"id":"01a2972b-1073-7568-b86b-a4cc3f5972b5","tenant_id":"default","kind":"registration","name":"runners","prefix":"kw_reg_edMnQVi2whe5","fingerprint":"ea4eae3f6eed281a4df26f25ff728a08fe24cf194b862d2df72ca67144dfc17f","role":"runner","agent_type":"runner","agent_name_prefix":"ci","labels":{"zone":"eu"},"max_uses":5,"expires_at":"2026-01-16T12:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_tokens VALUES ('01a2972b-107e-721e-8635-894912374d68', 'acme', 'invite', 'a9be453bc9abb69b5f9d1d5eca924daaf78b316062c2c34a4142b75da4d5a1c4', '', 1769083440000000, 'XXkw_inv_dnwc3p8p7bxo', '{"id":"01a2972b-107e-721e-8635-894912374d68","tenant_id":"acme","kind":"invite","prefix":"kw_inv_dNwC3P8P7bxo","fingerprint":"a9be453bc9abb69b5f9d1d5eca924daaf78b316062c2c34a4142b75da4d5a1c4","role":"analyst","max_uses":1,"expires_at":"2026-01-22T12:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_tokens VALUES ('01a2972b-108f-76bb-8ded-a712ffc1f030', 'default', 'pair', '911d96ab502e3509d86bcef08fd7b6bfa4d7bd7c305b5c6cc0c05e8aafa83053', '01a2972b-100d-7381-b88c-bbdc532a9860', 1768482240000000, 'XXkw_pair_goks0cfvwybn', '{"id":"01a2972b-108f-76bb-8ded-a712ffc1f030","tenant_id":"default","kind":"pair","prefix":"kw_pair_Goks0cFVWYbN","fingerprint":"911d96ab502e3509d86bcef08fd7b6bfa4d7bd7c305b5c6cc0c05e8aafa83053","issuer_id":"01a2972b-100d-7381-b88c-bbdc532a9860","issuer_key_id":"01a2972b-1021-7771-b6a3-835cb83a3ae2","issuer_scopes":["*"],"max_uses":1,"expires_at":"2026-01-15T13:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"01a2972b-100d-7381-b88c-bbdc532a9860"}');
INSERT INTO public.keyward_tokens VALUES ('01a2972b-1130-7e79-8cbe-b805860ccf20', 'acme', 'pair', '033636a83fc9371b262b99de22559bf91a670743a2dfe123e8922b140d045ca5', '01a2972b-109d-70a3-b961-f47ac3720c11', 1768478940000000, 'XXkw_pair_asze1dz6p8nc', '{"id":"01a2972b-1130-7e79-8cbe-b805860ccf20","tenant_id":"acme","kind":"pair","prefix":"kw_pair_asze1DZ6P8NC","fingerprint":"033636a83fc9371b262b99de22559bf91a670743a2dfe123e8922b140d045ca5","issuer_id":"01a2972b-109d-70a3-b961-f47ac3720c11","issuer_key_id":"01a2972b-10c0-7877-a316-3ff41cf9084c","issuer_scopes":["*"],"max_uses":1,"uses":1,"expires_at":"2026-01-15T12:09:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"01a2972b-109d-70a3-b961-f47ac3720c11"}');
INSERT INTO public.keyward_tokens VALUES ('01a2972b-11a2-7749-aedf-3549bdee6cb0', 'default', 'invite', '0aa038fee3da0576225fa2d3178cf1d9c768097a7f4246899af1abe18eb3341d', '', 1769083440000000, 'XXkw_inv_o4ayyv8yoqwf', '{"id":"01a2972b-11a2-7749-aedf-3549bdee6cb0","tenant_id":"default","kind":"invite","prefix":"kw_inv_O4AYYV8yoqwf","fingerprint":"0aa038fee3da0576225fa2d3178cf1d9c768097a7f4246899af1abe18eb3341d","role":"user","max_uses":1,"expires_at":"2026-01-22T12:04:00Z","revoked_at":"2026-01-15T12:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_tokens VALUES ('01a2972b-12c6-76ce-8c01-784239644027', 'default', 'portal', '6d015c92a6f5e3e7680fe0fa0f87d3dac619226f94af06ce24fe5905ce98b20f', '', 1768479540000000, 'XXkw_inv_ckdraspin0ru', '{"id":"01a2972b-12c6-76ce-8c01-784239644027","tenant_id":"default","kind":"portal","prefix":"kw_inv_CkdRaSPin0rU","fingerprint":"6d015c92a6f5e3e7680fe0fa0f87d3dac619226f94af06ce24fe5905ce98b20f","principal_id":"01a2972b-1263-7740-9cfb-693289f8bc58","max_uses":1,"expires_at":"2026-01-15T12:19:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');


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


