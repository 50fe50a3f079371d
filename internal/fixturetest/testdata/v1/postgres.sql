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

INSERT INTO public.keyward_agent_states VALUES ('01a29139-da9d-7342-8e38-08541cfa0140', 'default', 'active', 1768478640000000, '{"id":"01a29139-da9d-7342-8e38-08541cfa0140","tenant_id":"default","status":"active","version":"1.4.2","hostname":"build-1","ip_address":"192.0.2.10","last_seen_at":"2026-01-15T12:04:00Z","last_error_at":"2026-01-15T12:04:00Z","total_scans":1,"total_findings":1,"total_errors":1}');


--
-- Data for Name: keyward_balances; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.keyward_balances VALUES ('01a29139-da14-7618-93dd-47e45ff2a027', '{"id":"01a29139-da14-7618-93dd-47e45ff2a027","remaining":1,"cost":1,"refill_amount":2,"refill_interval":"monthly","refill_at":"2026-02-01T00:00:00Z"}');


--
-- Data for Name: keyward_changes; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.keyward_changes VALUES (1, '{"seq":1,"id":"01a29139-d2b0-7899-804e-9d8517e98f54","subjects":["settings"]}');
INSERT INTO public.keyward_changes VALUES (2, '{"seq":2,"id":"01a29139-d2c6-7b14-be0c-42beefdabc43"}');
INSERT INTO public.keyward_changes VALUES (3, '{"seq":3,"id":"01a29139-d2cd-7048-b340-ae35673dc66c","subjects":["roles"]}');
INSERT INTO public.keyward_changes VALUES (4, '{"seq":4,"id":"01a29139-d2d4-7a76-b5c1-795e4fd3e89c"}');
INSERT INTO public.keyward_changes VALUES (5, '{"seq":5,"id":"01a29139-d2dc-726a-9ca5-73c44bcc13a1"}');
INSERT INTO public.keyward_changes VALUES (6, '{"seq":6,"id":"01a29139-d2e2-7dfd-82ce-c9e829092e50","subjects":["settings"]}');
INSERT INTO public.keyward_changes VALUES (7, '{"seq":7,"id":"01a29139-d2e5-7f22-bf8d-582fc5d4e3e9"}');
INSERT INTO public.keyward_changes VALUES (8, '{"seq":8,"id":"01a29139-d2eb-7c7b-879d-e69a4b364531"}');
INSERT INTO public.keyward_changes VALUES (9, '{"seq":9,"id":"01a29139-d3c4-7a2e-89c4-2d1187643c7a"}');
INSERT INTO public.keyward_changes VALUES (10, '{"seq":10,"id":"01a29139-d4e3-71b4-891b-508c787a021a","subjects":["settings"]}');
INSERT INTO public.keyward_changes VALUES (11, '{"seq":11,"id":"01a29139-d4e9-7b10-a4da-6115f60259bd"}');
INSERT INTO public.keyward_changes VALUES (12, '{"seq":12,"id":"01a29139-d4f0-7130-8cd6-3fcd527a27f5"}');
INSERT INTO public.keyward_changes VALUES (13, '{"seq":13,"id":"01a29139-d4f9-7ec5-97a9-13edeab842c6"}');
INSERT INTO public.keyward_changes VALUES (14, '{"seq":14,"id":"01a29139-d6c7-713f-b194-d408286acccb","subjects":["settings"]}');
INSERT INTO public.keyward_changes VALUES (15, '{"seq":15,"id":"01a29139-d6e5-7961-bdf0-31c1ca751883"}');
INSERT INTO public.keyward_changes VALUES (16, '{"seq":16,"id":"01a29139-d702-744e-94e9-95c75e4be8da"}');
INSERT INTO public.keyward_changes VALUES (17, '{"seq":17,"id":"01a29139-d70c-71d8-8789-468975e863ff","subjects":["settings"]}');
INSERT INTO public.keyward_changes VALUES (18, '{"seq":18,"id":"01a29139-d710-74be-9bed-06dccbdcd975"}');
INSERT INTO public.keyward_changes VALUES (19, '{"seq":19,"id":"01a29139-d732-7bbe-85f4-4ea0e316715d"}');
INSERT INTO public.keyward_changes VALUES (20, '{"seq":20,"id":"01a29139-d7c8-7ae6-94c5-979f8b41aaf9"}');
INSERT INTO public.keyward_changes VALUES (21, '{"seq":21,"id":"01a29139-d861-70ad-ac76-f6e0c4e71b54","subjects":["settings"]}');
INSERT INTO public.keyward_changes VALUES (22, '{"seq":22,"id":"01a29139-d8ae-76f9-8cab-9efb952ba5e9"}');
INSERT INTO public.keyward_changes VALUES (23, '{"seq":23,"id":"01a29139-d919-781b-b200-c68042d4dd88"}');
INSERT INTO public.keyward_changes VALUES (24, '{"seq":24,"id":"01a29139-d927-71cc-bca3-171bb6c7981c"}');
INSERT INTO public.keyward_changes VALUES (25, '{"seq":25,"id":"01a29139-d960-7f1b-a5ef-ea6ddb37528a","subjects":["settings"]}');
INSERT INTO public.keyward_changes VALUES (26, '{"seq":26,"id":"01a29139-d969-76fe-9b5c-c1f4f546e02c"}');
INSERT INTO public.keyward_changes VALUES (27, '{"seq":27,"id":"01a29139-d980-7610-a670-714e196c0e9a"}');
INSERT INTO public.keyward_changes VALUES (28, '{"seq":28,"id":"01a29139-d989-7879-aabb-442c4311d1d0","subjects":["settings"]}');
INSERT INTO public.keyward_changes VALUES (29, '{"seq":29,"id":"01a29139-d996-7b35-8d1e-c690a696ad53"}');
INSERT INTO public.keyward_changes VALUES (30, '{"seq":30,"id":"01a29139-d9a3-78aa-bedd-866f0d38e074"}');
INSERT INTO public.keyward_changes VALUES (31, '{"seq":31,"id":"01a29139-d9aa-73a9-a5d9-008c1d7e5dec"}');
INSERT INTO public.keyward_changes VALUES (32, '{"seq":32,"id":"01a29139-d9b3-74e0-abdd-a5d19a420d2a","subjects":["settings"]}');
INSERT INTO public.keyward_changes VALUES (33, '{"seq":33,"id":"01a29139-d9b8-7b7c-a153-2b411cc82bfa"}');
INSERT INTO public.keyward_changes VALUES (34, '{"seq":34,"id":"01a29139-d9d7-72d9-9397-50018b5d7062"}');
INSERT INTO public.keyward_changes VALUES (35, '{"seq":35,"id":"01a29139-d9ed-705f-b90e-8950c5381af0"}');
INSERT INTO public.keyward_changes VALUES (36, '{"seq":36,"id":"01a29139-d9f2-7bfb-890b-82f03fb01745"}');
INSERT INTO public.keyward_changes VALUES (37, '{"seq":37,"id":"01a29139-d9fa-7368-84e4-22e6a5e5c23c","subjects":["01a29139-d9f0-7089-bce2-aa32c7777999"]}');
INSERT INTO public.keyward_changes VALUES (38, '{"seq":38,"id":"01a29139-da03-7b7c-a30d-a4fbd385f298","subjects":["01a29139-d9f0-7089-bce2-aa32c7777999"]}');
INSERT INTO public.keyward_changes VALUES (39, '{"seq":39,"id":"01a29139-da11-7152-8a37-5095c0e484a9"}');
INSERT INTO public.keyward_changes VALUES (40, '{"seq":40,"id":"01a29139-da18-77cb-8dd9-e2e769ee026a"}');
INSERT INTO public.keyward_changes VALUES (41, '{"seq":41,"id":"01a29139-da25-7eed-a56e-7b63c205cbce"}');
INSERT INTO public.keyward_changes VALUES (42, '{"seq":42,"id":"01a29139-da2b-7091-98e3-3fd7091f643b"}');
INSERT INTO public.keyward_changes VALUES (43, '{"seq":43,"id":"01a29139-da32-740b-83f2-f38e6f70b4ed","subjects":["01a29139-da28-797e-be65-e002c9bc82f9"]}');
INSERT INTO public.keyward_changes VALUES (44, '{"seq":44,"id":"01a29139-da38-7799-9be8-28ad53b2daed"}');
INSERT INTO public.keyward_changes VALUES (45, '{"seq":45,"id":"01a29139-da41-762b-b96e-f91c10172586","subjects":["01a29139-da35-7b90-a92f-051da23f3e13"]}');
INSERT INTO public.keyward_changes VALUES (46, '{"seq":46,"id":"01a29139-da47-7029-bfd3-d260c86880f9"}');
INSERT INTO public.keyward_changes VALUES (47, '{"seq":47,"id":"01a29139-da50-7b26-a537-ed312418c7aa","subjects":["01a29139-da44-7359-a4be-a2653dbddf13"]}');
INSERT INTO public.keyward_changes VALUES (48, '{"seq":48,"id":"01a29139-da58-7abf-8b5b-ca963008c623"}');
INSERT INTO public.keyward_changes VALUES (49, '{"seq":49,"id":"01a29139-da61-707f-a7c9-4c947f6048ac"}');
INSERT INTO public.keyward_changes VALUES (50, '{"seq":50,"id":"01a29139-da6c-756f-a2d7-082107827deb"}');
INSERT INTO public.keyward_changes VALUES (51, '{"seq":51,"id":"01a29139-da76-7005-a286-d034a6cc78ba"}');
INSERT INTO public.keyward_changes VALUES (52, '{"seq":52,"id":"01a29139-da7a-75ca-9d85-5b4eaf0b4f9b"}');
INSERT INTO public.keyward_changes VALUES (53, '{"seq":53,"id":"01a29139-da7e-795f-a42e-c4e0be44117b"}');
INSERT INTO public.keyward_changes VALUES (54, '{"seq":54,"id":"01a29139-da83-709f-840d-0cd5b5031a78"}');
INSERT INTO public.keyward_changes VALUES (55, '{"seq":55,"id":"01a29139-da87-71a3-9f0b-36110be07b4d"}');
INSERT INTO public.keyward_changes VALUES (56, '{"seq":56,"id":"01a29139-da8c-7ecc-b1db-596de7fd9637","subjects":["01a29139-da78-7175-b3cd-5928c6d65b4e"]}');
INSERT INTO public.keyward_changes VALUES (57, '{"seq":57,"id":"01a29139-da93-7db7-9737-4e95a2fd9bcb","subjects":["01a29139-da81-706c-a563-e419b14a1476","01a29139-da85-7773-a926-43735e2d21fb"]}');
INSERT INTO public.keyward_changes VALUES (58, '{"seq":58,"id":"01a29139-da97-7ef7-9495-ac0da15178f1"}');
INSERT INTO public.keyward_changes VALUES (59, '{"seq":59,"id":"01a29139-da9b-742a-a665-f3914a160b5a"}');
INSERT INTO public.keyward_changes VALUES (60, '{"seq":60,"id":"01a29139-daa0-7c4f-b887-3193a6133c24"}');
INSERT INTO public.keyward_changes VALUES (61, '{"seq":61,"id":"01a29139-dc78-74dd-a56d-fbe6250f188e"}');


--
-- Data for Name: keyward_commands; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.keyward_commands VALUES ('01a29139-daa8-7272-a6da-594f614d5d0a', 'default', '', 'scan', 'pending', 2, 1768565040000000, NULL, 'Xscan', '{"id":"01a29139-daa8-7272-a6da-594f614d5d0a","tenant_id":"default","pooled":true,"type":"scan","payload":{"target":"example.com"},"priority":2,"status":"pending","timeout":86400000000000,"expires_at":"2026-01-16T12:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_commands VALUES ('01a29139-daab-7630-bf8d-99c68dcad81d', 'default', '', 'scan', 'canceled', 1, 1768565040000000, 1768478640000000, 'Xscan', '{"id":"01a29139-daab-7630-bf8d-99c68dcad81d","tenant_id":"default","pooled":true,"type":"scan","payload":{"target":"example.com"},"priority":1,"status":"canceled","timeout":86400000000000,"expires_at":"2026-01-16T12:04:00Z","finished_at":"2026-01-15T12:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_commands VALUES ('01a29139-dab0-7882-bd87-7e3a707f255f', 'default', '01a29139-da9d-7342-8e38-08541cfa0140', 'scan', 'acknowledged', 1, 1768565040000000, NULL, 'Xscan', '{"id":"01a29139-dab0-7882-bd87-7e3a707f255f","tenant_id":"default","agent_id":"01a29139-da9d-7342-8e38-08541cfa0140","type":"scan","payload":{"target":"example.com"},"priority":1,"status":"acknowledged","timeout":86400000000000,"expires_at":"2026-01-16T12:04:00Z","acknowledged_at":"2026-01-15T12:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_commands VALUES ('01a29139-dab6-72d5-86e5-5f62cf2f524a', 'default', '01a29139-da9d-7342-8e38-08541cfa0140', 'scan', 'running', 1, 1768565040000000, NULL, 'Xscan', '{"id":"01a29139-dab6-72d5-86e5-5f62cf2f524a","tenant_id":"default","agent_id":"01a29139-da9d-7342-8e38-08541cfa0140","type":"scan","payload":{"target":"example.com"},"priority":1,"status":"running","timeout":86400000000000,"expires_at":"2026-01-16T12:04:00Z","acknowledged_at":"2026-01-15T12:04:00Z","started_at":"2026-01-15T12:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_commands VALUES ('01a29139-dabd-7c35-9a0a-ee7d680f4f17', 'default', '01a29139-da9d-7342-8e38-08541cfa0140', 'scan', 'completed', 1, 1768565040000000, 1768478640000000, 'Xscan', '{"id":"01a29139-dabd-7c35-9a0a-ee7d680f4f17","tenant_id":"default","agent_id":"01a29139-da9d-7342-8e38-08541cfa0140","type":"scan","payload":{"target":"example.com"},"priority":1,"status":"completed","result":{"findings":1},"timeout":86400000000000,"expires_at":"2026-01-16T12:04:00Z","acknowledged_at":"2026-01-15T12:04:00Z","started_at":"2026-01-15T12:04:00Z","finished_at":"2026-01-15T12:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_commands VALUES ('01a29139-dac7-7b79-87b5-f618f328584d', 'default', '01a29139-da9d-7342-8e38-08541cfa0140', 'scan', 'failed', 1, 1768565040000000, 1768478640000000, 'Xscan', '{"id":"01a29139-dac7-7b79-87b5-f618f328584d","tenant_id":"default","agent_id":"01a29139-da9d-7342-8e38-08541cfa0140","type":"scan","payload":{"target":"example.com"},"priority":1,"status":"failed","error_message":"the target did not answer","timeout":86400000000000,"expires_at":"2026-01-16T12:04:00Z","acknowledged_at":"2026-01-15T12:04:00Z","started_at":"2026-01-15T12:04:00Z","finished_at":"2026-01-15T12:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');


--
-- Data for Name: keyward_events; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.keyward_events VALUES (3, 1768478520000000, 1, 0, 5, 1, '01a29139-d2d4-71e7-b072-49cdc11b9a42', 'default', '', '', 'adminkeystest', '', 'admin.create', 'admin', '01a29139-d2ce-7d46-b774-0914885cbd88', 'ops+none@example.com', '01a29139-d2d0-7a86-bd24-c1ffa88e06d4', 'admin:create', 'success', '', '', '', '', '', '01a29139-d2ce-7211-917a-675878ff0229', 'v1:sha256:140cbb0d67847f456e74284693de8ec2fae19c277a7cee5bce1773c93623c25e', 'v1:sha256:024e696b5a7663fd1d07d1a30254c1a034781c32f7f20dd516d8b3dccf5d6804', NULL, '{"id":"01a29139-d2ce-7d46-b774-0914885cbd88","tenant_id":"default","kind":"user","name":"ops+none","email":"ops+none@example.com","is_active":true,"is_admin":true,"roles":["super_admin"],"grants":[],"denies":[],"labels":{},"locked_until":null,"created_at":"2026-01-15T12:02:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:02:00Z"}');
INSERT INTO public.keyward_events VALUES (4, 1768478520000000, 1, 0, 2, 1, '01a29139-d2db-7937-bf3a-94495920e57e', 'default', '01a29139-d2ce-7d46-b774-0914885cbd88', 'ops+none@example.com', 'ops+none', '01a29139-d2d0-7a86-bd24-c1ffa88e06d4', 'auth.sign_in', 'key', '01a29139-d2da-7342-8e99-72f4fb803781', 'default', '01a29139-d2ce-7d46-b774-0914885cbd88', '', 'success', '', '', '', '', '', '01a29139-d2d8-79c3-b98e-618a29ce143e', 'v1:sha256:024e696b5a7663fd1d07d1a30254c1a034781c32f7f20dd516d8b3dccf5d6804', 'v1:sha256:7f14326eddcc2b40557c5f181934a99fac3ded05359850d60e5f9a487db1757e', NULL, '{"id":"01a29139-d2da-7342-8e99-72f4fb803781","lineage_id":"01a29139-d2d0-7a86-bd24-c1ffa88e06d4","principal_id":"01a29139-d2ce-7d46-b774-0914885cbd88","principal_name":"ops+none","principal_kind":"user","tenant_id":"default","parent_id":"01a29139-d2d0-7a86-bd24-c1ffa88e06d4","name":"default","prefix":"kw_admin_live_X6EloPcKswbE","environment":"live","is_admin":true,"scopes":["*"],"tier":"elevated","allowed_cidrs":[],"metadata":{},"credits":null,"status":"active","expires_at":"2026-01-15T20:02:00Z","revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:02:00Z","created_by":"01a29139-d2ce-7d46-b774-0914885cbd88"}');
INSERT INTO public.keyward_events VALUES (5, 1768478520000000, 1, 0, 5, 1, '01a29139-d2e2-77ea-b4fb-3debd12f0248', 'default', '', '', 'bootstrap', '', 'admin.bootstrap', 'admin', '01a29139-d2de-7395-8bae-883bf44684e1', 'root+none@example.com', '01a29139-d2e0-7591-ba58-6e29e473ae94', 'admin:create', 'success', '', '', '', '', '', '01a29139-d2dd-7645-8e24-b396c1c36c63', 'v1:sha256:7f14326eddcc2b40557c5f181934a99fac3ded05359850d60e5f9a487db1757e', 'v1:sha256:62a6e7b7d56031f9cf800fe79c8b8a0d2cb7f5cfa79545f1e566e9ef3392e7be', NULL, '{"id":"01a29139-d2de-7395-8bae-883bf44684e1","tenant_id":"default","kind":"user","name":"root+none","email":"root+none@example.com","is_active":true,"is_admin":true,"roles":["super_admin"],"grants":[],"denies":[],"labels":{},"locked_until":null,"created_at":"2026-01-15T12:02:00Z","created_by":"bootstrap","updated_at":"2026-01-15T12:02:00Z"}');
INSERT INTO public.keyward_events VALUES (6, 1768478520000000, 1, 0, 1, 1, '01a29139-d2e5-774f-88c7-685fa55b4ef6', 'default', '', '', 'adminkeystest', '', 'user.create', 'user', '01a29139-d2e4-7612-be1d-dd2fbded4cff', 'user-8b5a451cf0fa@example.com', '', 'user:management:write', 'success', '', '', '', '', '', '01a29139-d2e3-7c7b-99b7-e3f9f5f3f1fc', 'v1:sha256:62a6e7b7d56031f9cf800fe79c8b8a0d2cb7f5cfa79545f1e566e9ef3392e7be', 'v1:sha256:ad1a8a5ea38755f0699421f3d168e7be97fd1fc3b6f460d8f0a83d3e7b6e00f8', NULL, '{"id":"01a29139-d2e4-7612-be1d-dd2fbded4cff","tenant_id":"default","kind":"user","name":"user-8b5a451cf0fa","email":"user-8b5a451cf0fa@example.com","is_active":true,"is_admin":false,"roles":[],"grants":["reports:read","self:auth:pair"],"denies":[],"labels":{},"locked_until":null,"created_at":"2026-01-15T12:02:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:02:00Z"}');
INSERT INTO public.keyward_events VALUES (7, 1768478520000000, 1, 0, 2, 1, '01a29139-d2e9-71a3-8466-a8bc8c0a733f', 'default', '', '', 'adminkeystest', '', 'key.create', 'key', '01a29139-d2e7-7b4b-b84d-0cf17e11ba7c', 'test', '01a29139-d2e4-7612-be1d-dd2fbded4cff', 'key:create', 'success', '', '', '', '', '', '01a29139-d2e6-7b6b-a41e-1fbdf94f9334', 'v1:sha256:ad1a8a5ea38755f0699421f3d168e7be97fd1fc3b6f460d8f0a83d3e7b6e00f8', 'v1:sha256:9152fee8b78c9f776bf430fc7f31fc498ec22f30b4b094d88110c646f2062ae5', NULL, '{"id":"01a29139-d2e7-7b4b-b84d-0cf17e11ba7c","lineage_id":"01a29139-d2e7-7b4b-b84d-0cf17e11ba7c","principal_id":"01a29139-d2e4-7612-be1d-dd2fbded4cff","principal_name":"user-8b5a451cf0fa","principal_kind":"user","tenant_id":"default","name":"test","prefix":"kw_live_uYmWlbJ2Wh0e","environment":"live","is_admin":false,"scopes":["*"],"tier":"standard","allowed_cidrs":[],"metadata":{},"credits":null,"status":"active","expires_at":null,"revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:02:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_events VALUES (8, 1768478520000000, 1, 0, 19, 1, '01a29139-d3c4-7085-a9cc-02d9bbd02d3e', 'default', '01a29139-d2e4-7612-be1d-dd2fbded4cff', 'user-8b5a451cf0fa@example.com', 'user-8b5a451cf0fa', '01a29139-d2e7-7b4b-b84d-0cf17e11ba7c', 'key.derive', 'key', '01a29139-d3c2-754d-ae87-2fb8a2e02f05', 'test', '01a29139-d2e4-7612-be1d-dd2fbded4cff', '', 'success', '', '', '', '', '', '01a29139-d3b1-706a-9374-389cd4db537e', 'v1:sha256:9152fee8b78c9f776bf430fc7f31fc498ec22f30b4b094d88110c646f2062ae5', 'v1:sha256:1a37d7461aa4aa98cd140393ac3aac19bf486e05498977cd0145ba2070204ee6', NULL, '{"id":"01a29139-d3c2-754d-ae87-2fb8a2e02f05","lineage_id":"01a29139-d2e7-7b4b-b84d-0cf17e11ba7c","principal_id":"01a29139-d2e4-7612-be1d-dd2fbded4cff","principal_name":"user-8b5a451cf0fa","principal_kind":"user","tenant_id":"default","parent_id":"01a29139-d2e7-7b4b-b84d-0cf17e11ba7c","name":"test","prefix":"kw_live_AkczFZC7Qaxv","environment":"live","is_admin":false,"scopes":["*"],"tier":"standard","allowed_cidrs":[],"metadata":{},"credits":null,"status":"active","expires_at":"2026-01-15T13:02:00Z","revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:02:00Z","created_by":"01a29139-d2e4-7612-be1d-dd2fbded4cff"}');
INSERT INTO public.keyward_events VALUES (9, 1768478520000000, 1, 0, 0, 1, '01a29139-d3c9-74d2-a12f-6d6c5029615a', 'default', '', '', 'adminkeystest', '', 'user.create', 'user', '01a29139-d3c8-7ba5-b706-53ed4e3864ac', 'imported-none', '', 'key:import', 'success', '', '', '', '', '', '01a29139-d3c7-72a5-ab93-68c2f220b1b1', 'v1:sha256:1a37d7461aa4aa98cd140393ac3aac19bf486e05498977cd0145ba2070204ee6', 'v1:sha256:277aad13da491ef9ec453246d5d7fb25cbc71cd29150bf8bd211a30a05eb829c', NULL, NULL);
INSERT INTO public.keyward_events VALUES (10, 1768478520000000, 1, 0, 283, 1, '01a29139-d4e2-7565-a8b4-8341cbbccb16', 'default', '', '', 'adminkeystest', '', 'key.import', 'key', '', '', '', 'key:import', 'success', '', '', '', '', '', '01a29139-d3c7-72a5-ab93-68c2f220b1b1', 'v1:sha256:277aad13da491ef9ec453246d5d7fb25cbc71cd29150bf8bd211a30a05eb829c', 'v1:sha256:585e86c901c2e418966efaf57d1b8efa314b0006ff11bff5bfd4463345e8adc6', NULL, '{"imported":3,"first_key_id":"01a29139-d3c9-7b37-92f7-9d5f4a4d9685","last_key_id":"01a29139-d3c9-7dd9-9e1a-712723de844e"}');
INSERT INTO public.keyward_events VALUES (11, 1768478520000000, 1, 0, 3, 1, '01a29139-d4e8-7784-b489-89a53031e188', 'default', '', '', 'adminkeystest', '', 'token.create', 'token', '01a29139-d4e7-74af-80df-12778847d9ed', 'runners', '', 'token:create', 'success', '', '', '', '', '', '01a29139-d4e4-78f3-9362-156c2457995b', 'v1:sha256:585e86c901c2e418966efaf57d1b8efa314b0006ff11bff5bfd4463345e8adc6', 'v1:sha256:a44d405977e5605009413523d38e6454ad107fea86b0d9a340adffb8dda509d1', NULL, '{"id":"01a29139-d4e7-74af-80df-12778847d9ed","tenant_id":"default","name":"runners","prefix":"kw_reg_HStkmazMUYHH","fingerprint":"75cbe245e7f129712d68c5587468b05b0a51e71ecba3491179bab8d6090e698b","status":"active","max_uses":5,"uses_count":0,"expires_at":"2026-01-16T12:02:00Z","revoked_at":null,"created_at":"2026-01-15T12:02:00Z","created_by":"adminkeystest","agent_type":"runner","agent_name_prefix":"ci","default_labels":{"zone":"eu"}}');
INSERT INTO public.keyward_events VALUES (12, 1768478520000000, 1, 0, 3, 1, '01a29139-d4ef-77df-94bd-7a3f77c4e520', 'acme', '', '', 'adminkeystest', '', 'invite.issue', 'invite', '01a29139-d4ee-76e1-b7ea-de8cc060a09c', '', '', 'invite:issue', 'success', '', '', '', '', '', '01a29139-d4eb-7ba3-be3e-e2a4789deff7', 'v1:sha256:a44d405977e5605009413523d38e6454ad107fea86b0d9a340adffb8dda509d1', 'v1:sha256:8b68e8423ec748037986a4ed9c444928c7388ee406c32633609c45337b6cb423', NULL, '{"id":"01a29139-d4ee-76e1-b7ea-de8cc060a09c","tenant_id":"acme","name":"","prefix":"kw_inv_A0Z8DWbUvBFw","fingerprint":"78e5c8d33663343b400a31919a0a74191c0603e918909d52c0128c0867feac38","status":"active","max_uses":1,"uses_count":0,"expires_at":"2026-01-22T12:02:00Z","revoked_at":null,"created_at":"2026-01-15T12:02:00Z","created_by":"adminkeystest","role":"analyst"}');
INSERT INTO public.keyward_events VALUES (13, 1768478520000000, 1, 0, 3, 1, '01a29139-d4f9-76aa-8cef-970b6f627ec0', 'default', '01a29139-d2e4-7612-be1d-dd2fbded4cff', 'user-8b5a451cf0fa@example.com', 'user-8b5a451cf0fa', '01a29139-d2e7-7b4b-b84d-0cf17e11ba7c', 'pairing.issue', 'pairing', '01a29139-d4f9-7084-9a5e-914a80c637ec', '', '', 'self:auth:pair', 'success', '', '', '', '', '', '01a29139-d4f5-7a16-be9a-8ccb859e5bf4', 'v1:sha256:8b68e8423ec748037986a4ed9c444928c7388ee406c32633609c45337b6cb423', 'v1:sha256:49ab136424fdcb884d55dd048c489567d882113f63730e47d81ed2272f6039b5', NULL, '{"id":"01a29139-d4f9-7084-9a5e-914a80c637ec","tenant_id":"default","name":"","prefix":"kw_pair_gycxHI6Z0fin","fingerprint":"4702a59a934717fcc8d5f4319e9d3a76a711322f10065daaf3472bb57bfda116","status":"active","max_uses":1,"uses_count":0,"expires_at":"2026-01-15T13:02:00Z","revoked_at":null,"created_at":"2026-01-15T12:02:00Z","created_by":"01a29139-d2e4-7612-be1d-dd2fbded4cff"}');
INSERT INTO public.keyward_events VALUES (14, 1768478520000000, 1, 0, 0, 1, '01a29139-d2ec-7c02-bcb8-9a40ad1aa7c7', 'default', '01a29139-d2ce-7d46-b774-0914885cbd88', 'ops+none@example.com', 'ops+none', '01a29139-d2d0-7a86-bd24-c1ffa88e06d4', 'auth.success', '', '', '', '', '', 'success', '', '', '', '', '', '01a29139-d2d8-79c3-b98e-618a29ce143e', 'v1:sha256:49ab136424fdcb884d55dd048c489567d882113f63730e47d81ed2272f6039b5', 'v1:sha256:483ea1f3111a556e10e8767ee92b52824484dde45c8f9f680eeaa6f978b2ad88', NULL, NULL);
INSERT INTO public.keyward_events VALUES (15, 1768478580000000, 1, 0, 0, 1, '01a29139-d6c5-7b3d-960a-64d8df2b042f', 'default', '', '', 'keyward', '', 'audit.seal', 'pepper', '194aa0e6ff3b', '', '', '', 'success', '', '', '', '', '', '', 'v1:sha256:483ea1f3111a556e10e8767ee92b52824484dde45c8f9f680eeaa6f978b2ad88', 'v1:fe9c0c9f:52ef5a83c3280a3c99d7744e3fa4eda8eb8ca410aa4014a2c520a7342e43ca75', NULL, NULL);
INSERT INTO public.keyward_events VALUES (16, 1768478580000000, 1, 0, 28, 1, '01a29139-d6e4-7c29-8c1d-76725c25f471', 'default', '', '', 'adminkeystest', '', 'admin.create', 'admin', '01a29139-d6cd-74f2-936d-1fabf9416188', 'ops+old@example.com', '01a29139-d6de-7688-9aa2-dc137a73fa2a', 'admin:create', 'success', '', '', '', '', '', '01a29139-d6c8-7b8c-8411-bdbd59b794a6', 'v1:fe9c0c9f:52ef5a83c3280a3c99d7744e3fa4eda8eb8ca410aa4014a2c520a7342e43ca75', 'v1:fe9c0c9f:9299b33414e52183157319b728139165036dfe0e1a2a1231fd4696b9de8d502c', NULL, '{"id":"01a29139-d6cd-74f2-936d-1fabf9416188","tenant_id":"default","kind":"user","name":"ops+old","email":"ops+old@example.com","is_active":true,"is_admin":true,"roles":["super_admin"],"grants":[],"denies":[],"labels":{},"locked_until":null,"created_at":"2026-01-15T12:03:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:03:00Z"}');
INSERT INTO public.keyward_events VALUES (17, 1768478580000000, 1, 0, 4, 1, '01a29139-d701-7a9e-a925-dd03d320a113', 'default', '01a29139-d6cd-74f2-936d-1fabf9416188', 'ops+old@example.com', 'ops+old', '01a29139-d6de-7688-9aa2-dc137a73fa2a', 'auth.sign_in', 'key', '01a29139-d6ff-7f17-832b-dab70de6e312', 'default', '01a29139-d6cd-74f2-936d-1fabf9416188', '', 'success', '', '', '', '', '', '01a29139-d6fd-7656-9e35-e6a52a06451d', 'v1:fe9c0c9f:9299b33414e52183157319b728139165036dfe0e1a2a1231fd4696b9de8d502c', 'v1:fe9c0c9f:1a846d10f08e5c13025c036a658fa9651676c670a804943d82e0bb1f62a5c112', NULL, '{"id":"01a29139-d6ff-7f17-832b-dab70de6e312","lineage_id":"01a29139-d6de-7688-9aa2-dc137a73fa2a","principal_id":"01a29139-d6cd-74f2-936d-1fabf9416188","principal_name":"ops+old","principal_kind":"user","tenant_id":"default","parent_id":"01a29139-d6de-7688-9aa2-dc137a73fa2a","name":"default","prefix":"kw_admin_live_baDkydZyK2Ra","environment":"live","is_admin":true,"scopes":["*"],"tier":"elevated","allowed_cidrs":[],"metadata":{},"credits":null,"status":"active","expires_at":"2026-01-15T20:03:00Z","revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:03:00Z","created_by":"01a29139-d6cd-74f2-936d-1fabf9416188"}');
INSERT INTO public.keyward_events VALUES (18, 1768478580000000, 1, 0, 7, 1, '01a29139-d70b-7885-95ef-b2ed49d549a8', 'default', '', '', 'bootstrap', '', 'admin.bootstrap', 'admin', '01a29139-d704-7dc3-ac49-f2b8353a8f11', 'root+old@example.com', '01a29139-d707-77da-8097-52cf06f4e1ba', 'admin:create', 'success', '', '', '', '', '', '01a29139-d703-791f-8be3-96b14f2f48cd', 'v1:fe9c0c9f:1a846d10f08e5c13025c036a658fa9651676c670a804943d82e0bb1f62a5c112', 'v1:fe9c0c9f:45342a49cbfde7ffbdbab7642ea165f12e4d31b313b952cdee83170520131ad1', NULL, '{"id":"01a29139-d704-7dc3-ac49-f2b8353a8f11","tenant_id":"default","kind":"user","name":"root+old","email":"root+old@example.com","is_active":true,"is_admin":true,"roles":["super_admin"],"grants":[],"denies":[],"labels":{},"locked_until":null,"created_at":"2026-01-15T12:03:00Z","created_by":"bootstrap","updated_at":"2026-01-15T12:03:00Z"}');
INSERT INTO public.keyward_events VALUES (19, 1768478580000000, 1, 0, 2, 1, '01a29139-d70f-7a98-a123-33529cfcdb1e', 'default', '', '', 'adminkeystest', '', 'user.create', 'user', '01a29139-d70e-7250-91b2-b1c9ea86939a', 'user-aa9edd20622b@example.com', '', 'user:management:write', 'success', '', '', '', '', '', '01a29139-d70d-7500-9ef1-dd7117246b23', 'v1:fe9c0c9f:45342a49cbfde7ffbdbab7642ea165f12e4d31b313b952cdee83170520131ad1', 'v1:fe9c0c9f:b0854e33b8a8991eca2b03b0d19a6a277760df60f2d05a1444d8d0b056197e74', NULL, '{"id":"01a29139-d70e-7250-91b2-b1c9ea86939a","tenant_id":"default","kind":"user","name":"user-aa9edd20622b","email":"user-aa9edd20622b@example.com","is_active":true,"is_admin":false,"roles":[],"grants":["reports:read","self:auth:pair"],"denies":[],"labels":{},"locked_until":null,"created_at":"2026-01-15T12:03:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:03:00Z"}');
INSERT INTO public.keyward_events VALUES (20, 1768478580000000, 1, 0, 0, 1, '01a29139-d711-7896-8a04-8c2eba24b26f', 'default', '01a29139-d6cd-74f2-936d-1fabf9416188', 'ops+old@example.com', 'ops+old', '01a29139-d6de-7688-9aa2-dc137a73fa2a', 'auth.success', '', '', '', '', '', 'success', '', '', '', '', '', '01a29139-d6fd-7656-9e35-e6a52a06451d', 'v1:fe9c0c9f:b0854e33b8a8991eca2b03b0d19a6a277760df60f2d05a1444d8d0b056197e74', 'v1:fe9c0c9f:dece71eeb668e7939cfb8c675af5ce8204b5254dd8e2ed9b97b913f0cc4f0884', NULL, NULL);
INSERT INTO public.keyward_events VALUES (28, 1768478640000000, 1, 0, 0, 1, '01a29139-d960-7553-a73a-de540e38e05f', 'default', '', '', 'keyward', '', 'pepper.rotate', 'pepper', '52ec5ed335bb', '', '', '', 'success', '', '', '', '', '', '', 'v1:fe9c0c9f:ae4ea7d823f261828a50a2b4b2ea0987d552cb3a7ee7e79129d1c583b631ebc7', 'v1:812963bb:e2efbe7df87b9184efe6ce796cb4d7d652307148d29e01a0fbdd614faa840235', NULL, NULL);
INSERT INTO public.keyward_events VALUES (21, 1768478580000000, 1, 0, 32, 1, '01a29139-d731-7edd-86bf-bdaebe40f2af', 'default', '', '', 'adminkeystest', '', 'key.create', 'key', '01a29139-d726-765d-aa35-2167048193ad', 'test', '01a29139-d70e-7250-91b2-b1c9ea86939a', 'key:create', 'success', '', '', '', '', '', '01a29139-d711-784a-a15c-12c933144ef4', 'v1:fe9c0c9f:dece71eeb668e7939cfb8c675af5ce8204b5254dd8e2ed9b97b913f0cc4f0884', 'v1:fe9c0c9f:6946004874ffe910c02acbb98bea4bd587b424afcf9874c12632df58b7b3eb6a', NULL, '{"id":"01a29139-d726-765d-aa35-2167048193ad","lineage_id":"01a29139-d726-765d-aa35-2167048193ad","principal_id":"01a29139-d70e-7250-91b2-b1c9ea86939a","principal_name":"user-aa9edd20622b","principal_kind":"user","tenant_id":"default","name":"test","prefix":"kw_live_WYIyQAuBYEHj","environment":"live","is_admin":false,"scopes":["*"],"tier":"standard","allowed_cidrs":[],"metadata":{},"credits":null,"status":"active","expires_at":null,"revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:03:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_events VALUES (22, 1768478580000000, 1, 0, 138, 1, '01a29139-d7c8-7290-a418-31a6f8eefb4a', 'default', '01a29139-d70e-7250-91b2-b1c9ea86939a', 'user-aa9edd20622b@example.com', 'user-aa9edd20622b', '01a29139-d726-765d-aa35-2167048193ad', 'key.derive', 'key', '01a29139-d742-7b90-8860-9f20a7d9bd89', 'test', '01a29139-d70e-7250-91b2-b1c9ea86939a', '', 'success', '', '', '', '', '', '01a29139-d73e-71de-a7bc-9027f27d6491', 'v1:fe9c0c9f:6946004874ffe910c02acbb98bea4bd587b424afcf9874c12632df58b7b3eb6a', 'v1:fe9c0c9f:d4af583c028e93f1103d96b2aeb9f3cd710d2c1e92741c8d8951a90e7a936a42', NULL, '{"id":"01a29139-d742-7b90-8860-9f20a7d9bd89","lineage_id":"01a29139-d726-765d-aa35-2167048193ad","principal_id":"01a29139-d70e-7250-91b2-b1c9ea86939a","principal_name":"user-aa9edd20622b","principal_kind":"user","tenant_id":"default","parent_id":"01a29139-d726-765d-aa35-2167048193ad","name":"test","prefix":"kw_live_jPxBQIqr9QkB","environment":"live","is_admin":false,"scopes":["*"],"tier":"standard","allowed_cidrs":[],"metadata":{},"credits":null,"status":"active","expires_at":"2026-01-15T13:03:00Z","revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:03:00Z","created_by":"01a29139-d70e-7250-91b2-b1c9ea86939a"}');
INSERT INTO public.keyward_events VALUES (23, 1768478580000000, 1, 0, 0, 1, '01a29139-d7ec-7c1d-820b-bd1fdec1aa2e', 'default', '', '', 'adminkeystest', '', 'user.create', 'user', '01a29139-d7e5-70d5-82eb-f942331e2921', 'imported-old', '', 'key:import', 'success', '', '', '', '', '', '01a29139-d7ca-7c9b-99af-64b6adf95354', 'v1:fe9c0c9f:d4af583c028e93f1103d96b2aeb9f3cd710d2c1e92741c8d8951a90e7a936a42', 'v1:fe9c0c9f:2f6d7b98b4e010080fe3cc5ea6d3899c55d2df8917208159bd679adb41fa1e2a', NULL, NULL);
INSERT INTO public.keyward_events VALUES (24, 1768478580000000, 1, 0, 149, 1, '01a29139-d860-75ce-b3e5-253717e9278b', 'default', '', '', 'adminkeystest', '', 'key.import', 'key', '', '', '', 'key:import', 'success', '', '', '', '', '', '01a29139-d7ca-7c9b-99af-64b6adf95354', 'v1:fe9c0c9f:2f6d7b98b4e010080fe3cc5ea6d3899c55d2df8917208159bd679adb41fa1e2a', 'v1:fe9c0c9f:fc72b0d45b1a067cd1ac9928106cbb9b252dbed2784a114bfa10aaca14af4ed2', NULL, '{"imported":3,"first_key_id":"01a29139-d831-7b96-ad20-e3e3598de653","last_key_id":"01a29139-d831-7e3a-b182-8745b87205e0"}');
INSERT INTO public.keyward_events VALUES (25, 1768478580000000, 1, 0, 11, 1, '01a29139-d8ac-77a0-8596-1d2589266916', 'default', '', '', 'adminkeystest', '', 'token.create', 'token', '01a29139-d863-76fe-888c-7fb1e1d278ae', 'runners', '', 'token:create', 'success', '', '', '', '', '', '01a29139-d862-7851-ab91-8ccbc9887781', 'v1:fe9c0c9f:fc72b0d45b1a067cd1ac9928106cbb9b252dbed2784a114bfa10aaca14af4ed2', 'v1:fe9c0c9f:db377db5dc809625059cb8d7b14678391426bfb891a40673eb37567b973a65bf', NULL, '{"id":"01a29139-d863-76fe-888c-7fb1e1d278ae","tenant_id":"default","name":"runners","prefix":"kw_reg_PQanzPlUJT35","fingerprint":"f2b7ffd95bcc9bc6788a4989f1d851dfc2b1335524171800432bb99a8d30ea94","status":"active","max_uses":5,"uses_count":0,"expires_at":"2026-01-16T12:03:00Z","revoked_at":null,"created_at":"2026-01-15T12:03:00Z","created_by":"adminkeystest","agent_type":"runner","agent_name_prefix":"ci","default_labels":{"zone":"eu"}}');
INSERT INTO public.keyward_events VALUES (26, 1768478580000000, 1, 0, 48, 1, '01a29139-d8e1-76b0-ae35-681e7787472d', 'acme', '', '', 'adminkeystest', '', 'invite.issue', 'invite', '01a29139-d8dd-73ba-8819-61271ba9e2db', '', '', 'invite:issue', 'success', '', '', '', '', '', '01a29139-d8b1-7574-812e-d9bb918daaa2', 'v1:fe9c0c9f:db377db5dc809625059cb8d7b14678391426bfb891a40673eb37567b973a65bf', 'v1:fe9c0c9f:5b5cc357fca3626cb96b50cd79168f9f02bdaf5831a10bb64f5743a0725e73eb', NULL, '{"id":"01a29139-d8dd-73ba-8819-61271ba9e2db","tenant_id":"acme","name":"","prefix":"kw_inv_BhOjBEYjqe8C","fingerprint":"46f04e7b01158d21d162223cf257a74642c481a6230eed6ae812283ff459a9f7","status":"active","max_uses":1,"uses_count":0,"expires_at":"2026-01-22T12:03:00Z","revoked_at":null,"created_at":"2026-01-15T12:03:00Z","created_by":"adminkeystest","role":"analyst"}');
INSERT INTO public.keyward_events VALUES (27, 1768478580000000, 1, 0, 10, 1, '01a29139-d926-7698-9938-167db88a1fc6', 'default', '01a29139-d70e-7250-91b2-b1c9ea86939a', 'user-aa9edd20622b@example.com', 'user-aa9edd20622b', '01a29139-d726-765d-aa35-2167048193ad', 'pairing.issue', 'pairing', '01a29139-d925-7de9-9d03-dec293af6f6a', '', '', 'self:auth:pair', 'success', '', '', '', '', '', '01a29139-d91c-7113-8dff-67165d34ca95', 'v1:fe9c0c9f:5b5cc357fca3626cb96b50cd79168f9f02bdaf5831a10bb64f5743a0725e73eb', 'v1:fe9c0c9f:ae4ea7d823f261828a50a2b4b2ea0987d552cb3a7ee7e79129d1c583b631ebc7', NULL, '{"id":"01a29139-d925-7de9-9d03-dec293af6f6a","tenant_id":"default","name":"","prefix":"kw_pair_M1wMILnOKZcs","fingerprint":"ea5fbfeb0a1fbb1b2fca73321f968f16ac0004732f6e872129d96f0ec19534c8","status":"active","max_uses":1,"uses_count":0,"expires_at":"2026-01-15T13:03:00Z","revoked_at":null,"created_at":"2026-01-15T12:03:00Z","created_by":"01a29139-d70e-7250-91b2-b1c9ea86939a"}');
INSERT INTO public.keyward_events VALUES (32, 1768478640000000, 1, 0, 0, 1, '01a29139-d98a-7cfa-94ac-b0ab9dfa7152', 'default', '01a29139-d962-76d2-8d46-291ee3718195', 'ops+current@example.com', 'ops+current', '01a29139-d965-76c0-a3cc-34385aacc818', 'auth.success', '', '', '', '', '', 'success', '', '', '', '', '', '01a29139-d976-79b8-ab23-31c79ca26b7c', 'v1:812963bb:34679b671d5b8868d03d2299045257fbccea22fd6db82f629c5ae9a9d43ce9ef', 'v1:812963bb:57db1b5c125305409c0052855d90aa9de4ec7657857b805fdfd88f23388f2994', NULL, NULL);
INSERT INTO public.keyward_events VALUES (52, 1768478640000000, 0, 401, 0, 1, '01a29139-da40-7e05-b1bf-f406bca5ba85', 'acme', '01a29139-d9f0-7089-bce2-aa32c7777999', 'billing@example.com', 'Billing "EU" \ O''Hara', '01a29139-da28-797e-be65-e002c9bc82f9', 'auth.failure', '', '', '', '', '', 'failure', 'the credential is missing or not valid: wrong_secret', '', '', '203.0.113.9', '', '01a29139-da2c-7af0-952d-2fa7ec005222', 'v1:812963bb:a64f6603783fccb714a74b3e3c5825ccbef5a8b0ddec85ebdf49b03a47156c21', 'v1:812963bb:50e35d4bb0c4ab0c661518af97e37fe4c1401cd25667fa4ff7bbff926fce7656', NULL, NULL);
INSERT INTO public.keyward_events VALUES (53, 1768478640000000, 0, 401, 0, 1, '01a29139-da40-7ea5-a32e-d8be9f1c58fc', 'acme', '01a29139-d9f0-7089-bce2-aa32c7777999', 'billing@example.com', 'Billing "EU" \ O''Hara', '01a29139-da28-797e-be65-e002c9bc82f9', 'auth.failure', '', '', '', '', '', 'failure', 'the credential is missing or not valid: wrong_secret', '', '', '203.0.113.9', '', '01a29139-da2d-72bf-9caa-023b9d11f8ea', 'v1:812963bb:50e35d4bb0c4ab0c661518af97e37fe4c1401cd25667fa4ff7bbff926fce7656', 'v1:812963bb:1cdcb4ca2519110df045617ea7787bf54b76998e1eacf41fef7dca5d5274152d', NULL, NULL);
INSERT INTO public.keyward_events VALUES (54, 1768478640000000, 0, 401, 0, 1, '01a29139-da40-7eaf-a2d5-49b4b9ded82c', 'acme', '01a29139-d9f0-7089-bce2-aa32c7777999', 'billing@example.com', 'Billing "EU" \ O''Hara', '01a29139-da28-797e-be65-e002c9bc82f9', 'auth.failure', '', '', '', '', '', 'failure', 'the credential is missing or not valid: wrong_secret', '', '', '203.0.113.9', '', '01a29139-da2d-7691-a340-502fd3871d56', 'v1:812963bb:1cdcb4ca2519110df045617ea7787bf54b76998e1eacf41fef7dca5d5274152d', 'v1:812963bb:aed24a48e4c4021293424168bcca959f795f70acde83e7d5f6a567befce9060e', NULL, NULL);
INSERT INTO public.keyward_events VALUES (29, 1768478640000000, 1, 0, 7, 1, '01a29139-d969-71fb-9b92-8691083f8a03', 'default', '', '', 'adminkeystest', '', 'admin.create', 'admin', '01a29139-d962-76d2-8d46-291ee3718195', 'ops+current@example.com', '01a29139-d965-76c0-a3cc-34385aacc818', 'admin:create', 'success', '', '', '', '', '', '01a29139-d961-7cb0-8cdc-d13ee7d960fa', 'v1:812963bb:e2efbe7df87b9184efe6ce796cb4d7d652307148d29e01a0fbdd614faa840235', 'v1:812963bb:5904d91df669aaa84d197c42a86edaf82e6d5a74abaa3ce039c97cdc99fec053', NULL, '{"id":"01a29139-d962-76d2-8d46-291ee3718195","tenant_id":"default","kind":"user","name":"ops+current","email":"ops+current@example.com","is_active":true,"is_admin":true,"roles":["super_admin"],"grants":[],"denies":[],"labels":{},"locked_until":null,"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:04:00Z"}');
INSERT INTO public.keyward_events VALUES (30, 1768478640000000, 1, 0, 9, 1, '01a29139-d97f-7c7e-b5a1-80ebffd506a8', 'default', '01a29139-d962-76d2-8d46-291ee3718195', 'ops+current@example.com', 'ops+current', '01a29139-d965-76c0-a3cc-34385aacc818', 'auth.sign_in', 'key', '01a29139-d97e-7479-82ac-33d6b7aeb2b4', 'default', '01a29139-d962-76d2-8d46-291ee3718195', '', 'success', '', '', '', '', '', '01a29139-d976-79b8-ab23-31c79ca26b7c', 'v1:812963bb:5904d91df669aaa84d197c42a86edaf82e6d5a74abaa3ce039c97cdc99fec053', 'v1:812963bb:cce4ca1e60eba4a6105328ce47852dde56f67934ba2d9034fc679d2831cb48e2', NULL, '{"id":"01a29139-d97e-7479-82ac-33d6b7aeb2b4","lineage_id":"01a29139-d965-76c0-a3cc-34385aacc818","principal_id":"01a29139-d962-76d2-8d46-291ee3718195","principal_name":"ops+current","principal_kind":"user","tenant_id":"default","parent_id":"01a29139-d965-76c0-a3cc-34385aacc818","name":"default","prefix":"kw_admin_live_yafsRdGNO1P5","environment":"live","is_admin":true,"scopes":["*"],"tier":"elevated","allowed_cidrs":[],"metadata":{},"credits":null,"status":"active","expires_at":"2026-01-15T20:04:00Z","revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:04:00Z","created_by":"01a29139-d962-76d2-8d46-291ee3718195"}');
INSERT INTO public.keyward_events VALUES (31, 1768478640000000, 1, 0, 7, 1, '01a29139-d989-702a-ba01-1f5aa19507a0', 'default', '', '', 'bootstrap', '', 'admin.bootstrap', 'admin', '01a29139-d983-712e-8602-a6c602cb3844', 'root+current@example.com', '01a29139-d986-7138-974e-bce8d34370a7', 'admin:create', 'success', '', '', '', '', '', '01a29139-d981-7e51-b764-09bb76b30b0c', 'v1:812963bb:cce4ca1e60eba4a6105328ce47852dde56f67934ba2d9034fc679d2831cb48e2', 'v1:812963bb:34679b671d5b8868d03d2299045257fbccea22fd6db82f629c5ae9a9d43ce9ef', NULL, '{"id":"01a29139-d983-712e-8602-a6c602cb3844","tenant_id":"default","kind":"user","name":"root+current","email":"root+current@example.com","is_active":true,"is_admin":true,"roles":["super_admin"],"grants":[],"denies":[],"labels":{},"locked_until":null,"created_at":"2026-01-15T12:04:00Z","created_by":"bootstrap","updated_at":"2026-01-15T12:04:00Z"}');
INSERT INTO public.keyward_events VALUES (33, 1768478640000000, 1, 0, 2, 1, '01a29139-d98d-75c2-aa68-81196fed0b1c', 'default', '', '', 'adminkeystest', '', 'user.create', 'user', '01a29139-d98b-7bc0-836b-bf5fd1d296fa', 'user-3b0c621d5d54@example.com', '', 'user:management:write', 'success', '', '', '', '', '', '01a29139-d98a-7be1-8337-230c8156653e', 'v1:812963bb:57db1b5c125305409c0052855d90aa9de4ec7657857b805fdfd88f23388f2994', 'v1:812963bb:625bf8ab9339fa0ec318f14e81af5ba03f52d3395d14e08816a45dc42b40d1a2', NULL, '{"id":"01a29139-d98b-7bc0-836b-bf5fd1d296fa","tenant_id":"default","kind":"user","name":"user-3b0c621d5d54","email":"user-3b0c621d5d54@example.com","is_active":true,"is_admin":false,"roles":[],"grants":["reports:read","self:auth:pair"],"denies":[],"labels":{},"locked_until":null,"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:04:00Z"}');
INSERT INTO public.keyward_events VALUES (34, 1768478640000000, 1, 0, 2, 1, '01a29139-d9a3-7058-9a4e-6aded8b263d9', 'default', '', '', 'adminkeystest', '', 'key.create', 'key', '01a29139-d9a1-7b74-bf49-b4c739a20a7e', 'test', '01a29139-d98b-7bc0-836b-bf5fd1d296fa', 'key:create', 'success', '', '', '', '', '', '01a29139-d9a0-724b-a3c1-5800d9ee93f9', 'v1:812963bb:625bf8ab9339fa0ec318f14e81af5ba03f52d3395d14e08816a45dc42b40d1a2', 'v1:812963bb:40d7e9b7e4700229a65316eb250c2d091834bfea477237146a03442e7faea02f', NULL, '{"id":"01a29139-d9a1-7b74-bf49-b4c739a20a7e","lineage_id":"01a29139-d9a1-7b74-bf49-b4c739a20a7e","principal_id":"01a29139-d98b-7bc0-836b-bf5fd1d296fa","principal_name":"user-3b0c621d5d54","principal_kind":"user","tenant_id":"default","name":"test","prefix":"kw_live_cnf8aUKHKRMM","environment":"live","is_admin":false,"scopes":["*"],"tier":"standard","allowed_cidrs":[],"metadata":{},"credits":null,"status":"active","expires_at":null,"revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_events VALUES (35, 1768478640000000, 1, 0, 3, 1, '01a29139-d9a9-78d2-814c-6a3c206d43dc', 'default', '01a29139-d98b-7bc0-836b-bf5fd1d296fa', 'user-3b0c621d5d54@example.com', 'user-3b0c621d5d54', '01a29139-d9a1-7b74-bf49-b4c739a20a7e', 'key.derive', 'key', '01a29139-d9a7-7e10-9f95-11ee65169761', 'test', '01a29139-d98b-7bc0-836b-bf5fd1d296fa', '', 'success', '', '', '', '', '', '01a29139-d9a5-7cdd-b6f1-46e841b3470e', 'v1:812963bb:40d7e9b7e4700229a65316eb250c2d091834bfea477237146a03442e7faea02f', 'v1:812963bb:646fef7f31194c0314a10e1f96171d27b1ad76e1102061cc0b05e6942e774545', NULL, '{"id":"01a29139-d9a7-7e10-9f95-11ee65169761","lineage_id":"01a29139-d9a1-7b74-bf49-b4c739a20a7e","principal_id":"01a29139-d98b-7bc0-836b-bf5fd1d296fa","principal_name":"user-3b0c621d5d54","principal_kind":"user","tenant_id":"default","parent_id":"01a29139-d9a1-7b74-bf49-b4c739a20a7e","name":"test","prefix":"kw_live_XBthEsVsebD7","environment":"live","is_admin":false,"scopes":["*"],"tier":"standard","allowed_cidrs":[],"metadata":{},"credits":null,"status":"active","expires_at":"2026-01-15T13:04:00Z","revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:04:00Z","created_by":"01a29139-d98b-7bc0-836b-bf5fd1d296fa"}');
INSERT INTO public.keyward_events VALUES (36, 1768478640000000, 1, 0, 0, 1, '01a29139-d9af-7b81-8679-f19728d28383', 'default', '', '', 'adminkeystest', '', 'user.create', 'user', '01a29139-d9af-7215-8ed0-c4ba27d57ac7', 'imported-current', '', 'key:import', 'success', '', '', '', '', '', '01a29139-d9ad-7a33-a920-e9bbcd8bd4ba', 'v1:812963bb:646fef7f31194c0314a10e1f96171d27b1ad76e1102061cc0b05e6942e774545', 'v1:812963bb:9189a5924d798725f913c70741a174ada773758f684f12b2c2802b7a7e184b89', NULL, NULL);
INSERT INTO public.keyward_events VALUES (37, 1768478640000000, 1, 0, 5, 1, '01a29139-d9b2-7a4e-a012-9fac5d0ffe5f', 'default', '', '', 'adminkeystest', '', 'key.import', 'key', '', '', '', 'key:import', 'success', '', '', '', '', '', '01a29139-d9ad-7a33-a920-e9bbcd8bd4ba', 'v1:812963bb:9189a5924d798725f913c70741a174ada773758f684f12b2c2802b7a7e184b89', 'v1:812963bb:14f2d6e87cb773892c31d2d21b40b548205734eaf894ec0e3466107d12ef3e97', NULL, '{"imported":3,"first_key_id":"01a29139-d9b0-7232-89fd-fd8ee48a482b","last_key_id":"01a29139-d9b0-74fa-a859-28bd246d4b12"}');
INSERT INTO public.keyward_events VALUES (38, 1768478640000000, 1, 0, 2, 1, '01a29139-d9b7-79f2-aac8-d419183adec9', 'default', '', '', 'adminkeystest', '', 'token.create', 'token', '01a29139-d9b6-7a56-bffc-15a20deb1329', 'runners', '', 'token:create', 'success', '', '', '', '', '', '01a29139-d9b4-7ec4-a8b5-ddc7bf213ab5', 'v1:812963bb:14f2d6e87cb773892c31d2d21b40b548205734eaf894ec0e3466107d12ef3e97', 'v1:812963bb:eb61726712ca33573df41ab35019a4ba532559dd1f842171653ddc01949d13dd', NULL, '{"id":"01a29139-d9b6-7a56-bffc-15a20deb1329","tenant_id":"default","name":"runners","prefix":"kw_reg_tNhXx6NT9Tk2","fingerprint":"04a2b402312ba2a1160dfbf9b5a358411fa813b261c1e1608e24cf438fee12a2","status":"active","max_uses":5,"uses_count":0,"expires_at":"2026-01-16T12:04:00Z","revoked_at":null,"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","agent_type":"runner","agent_name_prefix":"ci","default_labels":{"zone":"eu"}}');
INSERT INTO public.keyward_events VALUES (39, 1768478640000000, 1, 0, 13, 1, '01a29139-d9d6-780b-a9f6-3d871ceb414b', 'acme', '', '', 'adminkeystest', '', 'invite.issue', 'invite', '01a29139-d9d5-7e51-80f0-73d70eaf737c', '', '', 'invite:issue', 'success', '', '', '', '', '', '01a29139-d9c9-7621-8d88-37697e1f929e', 'v1:812963bb:eb61726712ca33573df41ab35019a4ba532559dd1f842171653ddc01949d13dd', 'v1:812963bb:19ad116535ae94d21d591ba19e8167c3e966d0121b5ffb853e0d1f735940ff24', NULL, '{"id":"01a29139-d9d5-7e51-80f0-73d70eaf737c","tenant_id":"acme","name":"","prefix":"kw_inv_H0D6mOB6z8Zn","fingerprint":"055b9fff8b1cc84c0bd982181d1f40087137e3b44f2a42b19250ece40c2c2016","status":"active","max_uses":1,"uses_count":0,"expires_at":"2026-01-22T12:04:00Z","revoked_at":null,"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","role":"analyst"}');
INSERT INTO public.keyward_events VALUES (40, 1768478640000000, 1, 0, 11, 1, '01a29139-d9ec-725e-abe1-1e744028fb5f', 'default', '01a29139-d98b-7bc0-836b-bf5fd1d296fa', 'user-3b0c621d5d54@example.com', 'user-3b0c621d5d54', '01a29139-d9a1-7b74-bf49-b4c739a20a7e', 'pairing.issue', 'pairing', '01a29139-d9eb-775c-9ccc-519d32dd6f87', '', '', 'self:auth:pair', 'success', '', '', '', '', '', '01a29139-d9e0-7688-9b80-fecd43098a1a', 'v1:812963bb:19ad116535ae94d21d591ba19e8167c3e966d0121b5ffb853e0d1f735940ff24', 'v1:812963bb:9ac27a8cface867f11992eb2533e326fbd49ae1825533263aae56b17795a2e66', NULL, '{"id":"01a29139-d9eb-775c-9ccc-519d32dd6f87","tenant_id":"default","name":"","prefix":"kw_pair_v3hTG7mEXeFX","fingerprint":"4fc43744dfd6b71e1c0f8852c79dd3cc0b2fc4cbc902eca98787e85605583ab0","status":"active","max_uses":1,"uses_count":0,"expires_at":"2026-01-15T13:04:00Z","revoked_at":null,"created_at":"2026-01-15T12:04:00Z","created_by":"01a29139-d98b-7bc0-836b-bf5fd1d296fa"}');
INSERT INTO public.keyward_events VALUES (41, 1768478640000000, 1, 0, 3, 1, '01a29139-d9f2-73b1-a52d-294ab1dd709b', 'acme', '', '', 'adminkeystest', '', 'user.create', 'user', '01a29139-d9f0-7089-bce2-aa32c7777999', 'billing@example.com', '', 'user:management:write', 'success', '', '', '', '', '', '01a29139-d9ee-7a70-b022-ee519ca53262', 'v1:812963bb:9ac27a8cface867f11992eb2533e326fbd49ae1825533263aae56b17795a2e66', 'v1:812963bb:66ecb606b6a838de00fe92b13a052fbc680c76570e8127bbe935725ba20c984c', NULL, '{"id":"01a29139-d9f0-7089-bce2-aa32c7777999","tenant_id":"acme","kind":"user","name":"Billing \"EU\" \\ O''Hara","email":"billing@example.com","is_active":true,"is_admin":false,"roles":["analyst"],"grants":["self:auth:pair"],"denies":[],"labels":{"plan":"pro"},"locked_until":null,"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:04:00Z"}');
INSERT INTO public.keyward_events VALUES (42, 1768478640000000, 1, 0, 4, 1, '01a29139-d9f9-7804-819d-426fa65a4652', 'acme', '', '', 'adminkeystest', '', 'caps.revoke', 'principal', '01a29139-d9f0-7089-bce2-aa32c7777999', 'billing@example.com', '', 'caps:revoke', 'success', '', '', '', '', '', '01a29139-d9f4-710a-b2d2-78bc36b8de1e', 'v1:812963bb:66ecb606b6a838de00fe92b13a052fbc680c76570e8127bbe935725ba20c984c', 'v1:812963bb:54235711d5255632b2af00b6dc9a23f1a2a5b4fdadcca30c681586613d47e938', NULL, '{"denies":{"from":[],"to":["reports:write"]}}');
INSERT INTO public.keyward_events VALUES (43, 1768478640000000, 1, 0, 5, 1, '01a29139-da02-7c80-b7b0-fcf89547c248', 'acme', '', '', 'adminkeystest', '', 'quota.set', 'principal', '01a29139-d9f0-7089-bce2-aa32c7777999', 'billing@example.com', '', 'quota:set', 'success', '', '', '', '', '', '01a29139-d9fc-7530-afab-9a0d02f6f872', 'v1:812963bb:54235711d5255632b2af00b6dc9a23f1a2a5b4fdadcca30c681586613d47e938', 'v1:812963bb:077468dfd7d2864a01c3df82d7f1be984ab761e0586f93c62486e09ce4d4cd9d', NULL, '{"quota":{"from":{"rate_limits":[],"max_keys":0,"limits":{}},"to":{"rate_limits":[{"limit":500,"window_seconds":60}],"max_keys":20,"limits":{"storage_bytes":1073741824}}}}');
INSERT INTO public.keyward_events VALUES (44, 1768478640000000, 1, 0, 5, 1, '01a29139-da0f-7efd-938e-a08a6f85972e', 'acme', '', '', 'adminkeystest', '', 'key.create', 'key', '01a29139-da0d-7283-92b9-3ea5038cacb2', 'plain', '01a29139-d9f0-7089-bce2-aa32c7777999', 'key:create', 'success', '', '', '', '', '', '01a29139-da0a-7a51-a04b-512ce139dc0d', 'v1:812963bb:077468dfd7d2864a01c3df82d7f1be984ab761e0586f93c62486e09ce4d4cd9d', 'v1:812963bb:0876f28e024bdec61bcc0d08e13fec151e67c3c3e94bb355b25100911226edfd', NULL, '{"id":"01a29139-da0d-7283-92b9-3ea5038cacb2","lineage_id":"01a29139-da0d-7283-92b9-3ea5038cacb2","principal_id":"01a29139-d9f0-7089-bce2-aa32c7777999","principal_name":"Billing \"EU\" \\ O''Hara","principal_kind":"user","tenant_id":"acme","name":"plain","prefix":"kw_test_nJW08B6Zh1tC","environment":"test","is_admin":false,"scopes":["*"],"tier":"elevated","allowed_cidrs":[],"metadata":{"order":42},"credits":null,"status":"active","expires_at":"2026-04-15T12:04:00Z","revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_events VALUES (45, 1768478640000000, 1, 0, 5, 1, '01a29139-da17-7c67-b98a-93fd81b8b59c', 'acme', '', '', 'adminkeystest', '', 'key.create', 'key', '01a29139-da14-75f8-9637-3c997376ca77', 'metered', '01a29139-d9f0-7089-bce2-aa32c7777999', 'key:create', 'success', '', '', '', '', '', '01a29139-da12-79b1-a7c8-307d56c23b50', 'v1:812963bb:0876f28e024bdec61bcc0d08e13fec151e67c3c3e94bb355b25100911226edfd', 'v1:812963bb:1286edf6a2dc8db5f48c740f112f073886f1e5446888d9a845cccd2f505b9abd', NULL, '{"id":"01a29139-da14-75f8-9637-3c997376ca77","lineage_id":"01a29139-da14-75f8-9637-3c997376ca77","principal_id":"01a29139-d9f0-7089-bce2-aa32c7777999","principal_name":"Billing \"EU\" \\ O''Hara","principal_kind":"user","tenant_id":"acme","name":"metered","prefix":"kw_live_kEZV38MCi0VS","environment":"live","is_admin":false,"scopes":["*"],"tier":"standard","allowed_cidrs":[],"metadata":{},"credits":{"balance":2,"cost":1,"refill":{"interval":"monthly","amount":2}},"status":"active","expires_at":"2026-04-15T12:04:00Z","revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_events VALUES (46, 1768478640000000, 1, 0, 3, 1, '01a29139-da25-7487-8fe2-829038d7001b', 'acme', '', '', 'adminkeystest', '', 'key.create', 'key', '01a29139-da23-72b3-9d2d-1137068e4842', 'fenced', '01a29139-d9f0-7089-bce2-aa32c7777999', 'key:create', 'success', '', '', '', '', '', '01a29139-da21-7ad6-85be-2a44c790b105', 'v1:812963bb:1286edf6a2dc8db5f48c740f112f073886f1e5446888d9a845cccd2f505b9abd', 'v1:812963bb:ef0826589f41f57a132af4b2bc4ac4bbb413d1b8051d0f1546492e8a265162aa', NULL, '{"id":"01a29139-da23-72b3-9d2d-1137068e4842","lineage_id":"01a29139-da23-72b3-9d2d-1137068e4842","principal_id":"01a29139-d9f0-7089-bce2-aa32c7777999","principal_name":"Billing \"EU\" \\ O''Hara","principal_kind":"user","tenant_id":"acme","name":"fenced","prefix":"kw_live_nk5oUIbpMqF5","environment":"live","is_admin":false,"scopes":["*"],"tier":"standard","allowed_cidrs":["192.0.2.0/24"],"metadata":{},"credits":null,"status":"active","expires_at":"2026-04-15T12:04:00Z","revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_events VALUES (47, 1768478640000000, 1, 0, 3, 1, '01a29139-da2a-7671-ac13-f5fd9f236b2c', 'acme', '', '', 'adminkeystest', '', 'key.create', 'key', '01a29139-da28-797e-be65-e002c9bc82f9', 'locked', '01a29139-d9f0-7089-bce2-aa32c7777999', 'key:create', 'success', '', '', '', '', '', '01a29139-da27-7334-b41b-6bfad89f12a5', 'v1:812963bb:ef0826589f41f57a132af4b2bc4ac4bbb413d1b8051d0f1546492e8a265162aa', 'v1:812963bb:f2bfdcfc8c4ad4c2337a3e64c30059bfe1e2f3f88f086dbd92819bb14d9ef85f', NULL, '{"id":"01a29139-da28-797e-be65-e002c9bc82f9","lineage_id":"01a29139-da28-797e-be65-e002c9bc82f9","principal_id":"01a29139-d9f0-7089-bce2-aa32c7777999","principal_name":"Billing \"EU\" \\ O''Hara","principal_kind":"user","tenant_id":"acme","name":"locked","prefix":"kw_live_aLCPEpBy8bvM","environment":"live","is_admin":false,"scopes":["*"],"tier":"standard","allowed_cidrs":[],"metadata":{},"credits":null,"status":"active","expires_at":"2026-04-15T12:04:00Z","revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_events VALUES (48, 1768478640000000, 0, 0, 0, 1, '01a29139-da30-78db-9134-1972cfb6fda0', 'acme', '01a29139-d9f0-7089-bce2-aa32c7777999', 'billing@example.com', 'Billing "EU" \ O''Hara', '01a29139-da28-797e-be65-e002c9bc82f9', 'auth.lockout', 'key', '01a29139-da28-797e-be65-e002c9bc82f9', 'locked', '', '', 'denied', '', '', '', '203.0.113.9', '', '', 'v1:812963bb:f2bfdcfc8c4ad4c2337a3e64c30059bfe1e2f3f88f086dbd92819bb14d9ef85f', 'v1:812963bb:4269def8e928b447fc0e36bfb328a51f563d7b91b312162c05e9a49c4d4b31be', NULL, '{"source":"203.0.113.9","until":"2026-01-15T12:34:00Z","count":1}');
INSERT INTO public.keyward_events VALUES (49, 1768478640000000, 1, 0, 3, 1, '01a29139-da37-7d19-96ea-504e85729c90', 'acme', '', '', 'adminkeystest', '', 'key.create', 'key', '01a29139-da35-7b90-a92f-051da23f3e13', 'rotated', '01a29139-d9f0-7089-bce2-aa32c7777999', 'key:create', 'success', '', '', '', '', '', '01a29139-da34-7124-a7af-8d243785c8f8', 'v1:812963bb:4269def8e928b447fc0e36bfb328a51f563d7b91b312162c05e9a49c4d4b31be', 'v1:812963bb:e3ec0aa7d00392bc01c3bc23274f1f56ef209001c2527f2ad32091f98caa88db', NULL, '{"id":"01a29139-da35-7b90-a92f-051da23f3e13","lineage_id":"01a29139-da35-7b90-a92f-051da23f3e13","principal_id":"01a29139-d9f0-7089-bce2-aa32c7777999","principal_name":"Billing \"EU\" \\ O''Hara","principal_kind":"user","tenant_id":"acme","name":"rotated","prefix":"kw_live_AKh90V6Pf7wk","environment":"live","is_admin":false,"scopes":["*"],"tier":"standard","allowed_cidrs":[],"metadata":{},"credits":null,"status":"active","expires_at":"2026-04-15T12:04:00Z","revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_events VALUES (50, 1768478640000000, 1, 0, 5, 1, '01a29139-da40-792e-a547-086613b8be67', 'acme', '', '', 'adminkeystest', '', 'key.rotate', 'key', '01a29139-da35-7b90-a92f-051da23f3e13', 'rotated', '01a29139-d9f0-7089-bce2-aa32c7777999', 'key:rotate', 'success', '', '', '', '', '', '01a29139-da39-7dde-b1d3-62365bc40d88', 'v1:812963bb:e3ec0aa7d00392bc01c3bc23274f1f56ef209001c2527f2ad32091f98caa88db', 'v1:812963bb:ba1e2f5d4fedaec3360092cacb7021a40e7d43fd595dbdd22c3478a4ba7ae0b6', NULL, '{"new_key_id":"01a29139-da3b-797d-ae80-39763f4006d6","grace_seconds":86400}');
INSERT INTO public.keyward_events VALUES (51, 1768478640000000, 1, 0, 3, 1, '01a29139-da46-75d5-b7dc-d518f656c543', 'acme', '', '', 'adminkeystest', '', 'key.create', 'key', '01a29139-da44-7359-a4be-a2653dbddf13', 'revoked', '01a29139-d9f0-7089-bce2-aa32c7777999', 'key:create', 'success', '', '', '', '', '', '01a29139-da42-79ca-8d4f-ad40ee69ce64', 'v1:812963bb:ba1e2f5d4fedaec3360092cacb7021a40e7d43fd595dbdd22c3478a4ba7ae0b6', 'v1:812963bb:a64f6603783fccb714a74b3e3c5825ccbef5a8b0ddec85ebdf49b03a47156c21', NULL, '{"id":"01a29139-da44-7359-a4be-a2653dbddf13","lineage_id":"01a29139-da44-7359-a4be-a2653dbddf13","principal_id":"01a29139-d9f0-7089-bce2-aa32c7777999","principal_name":"Billing \"EU\" \\ O''Hara","principal_kind":"user","tenant_id":"acme","name":"revoked","prefix":"kw_live_FOnNbe30Cg8c","environment":"live","is_admin":false,"scopes":["*"],"tier":"standard","allowed_cidrs":[],"metadata":{},"credits":null,"status":"active","expires_at":"2026-04-15T12:04:00Z","revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_events VALUES (57, 1768478640000000, 1, 0, 6, 1, '01a29139-da4f-7d2e-a1bc-63f161fd97ea', 'acme', '', '', 'adminkeystest', '', 'key.revoke', 'key', '01a29139-da44-7359-a4be-a2653dbddf13', 'revoked', '01a29139-d9f0-7089-bce2-aa32c7777999', 'key:revoke', 'success', '', '', '', '', '', '01a29139-da48-750d-9813-33a3626c6d47', 'v1:812963bb:81dad2c7d01b37db831f7f0242cee071496b9323fec80cca4e93769c395b3c80', 'v1:812963bb:33fa983cb03254051891280253aa0c8cbecb6c94799576f4887e3592cbaf559c', NULL, '{"reason":"no longer needed"}');
INSERT INTO public.keyward_events VALUES (58, 1768478640000000, 1, 0, 5, 1, '01a29139-da57-7ed2-a079-2e901f44262a', 'acme', '', '', 'adminkeystest', '', 'key.create', 'key', '01a29139-da55-7595-bdda-851b013bd2e2', 'expired', '01a29139-d9f0-7089-bce2-aa32c7777999', 'key:create', 'success', '', '', '', '', '', '01a29139-da52-79f4-87a3-05a1691bfce4', 'v1:812963bb:33fa983cb03254051891280253aa0c8cbecb6c94799576f4887e3592cbaf559c', 'v1:812963bb:69e0fe1130560fdb5c73a25262847945d3fefd0b555d2da1f18776806236aab8', NULL, '{"id":"01a29139-da55-7595-bdda-851b013bd2e2","lineage_id":"01a29139-da55-7595-bdda-851b013bd2e2","principal_id":"01a29139-d9f0-7089-bce2-aa32c7777999","principal_name":"Billing \"EU\" \\ O''Hara","principal_kind":"user","tenant_id":"acme","name":"expired","prefix":"kw_live_YMHAlHCH7Xp4","environment":"live","is_admin":false,"scopes":["*"],"tier":"standard","allowed_cidrs":[],"metadata":{},"credits":null,"status":"active","expires_at":"2026-01-15T12:05:00Z","revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_events VALUES (59, 1768478640000000, 1, 0, 3, 1, '01a29139-da60-745c-b6c2-cdbd9799e9f7', 'acme', '01a29139-d9f0-7089-bce2-aa32c7777999', 'billing@example.com', 'Billing "EU" \ O''Hara', '01a29139-da0d-7283-92b9-3ea5038cacb2', 'pairing.issue', 'pairing', '01a29139-da5f-7a32-843f-677e0fa74592', '', '', 'self:auth:pair', 'success', '', '', '', '', '', '01a29139-da5c-749d-8e50-b531867aef85', 'v1:812963bb:69e0fe1130560fdb5c73a25262847945d3fefd0b555d2da1f18776806236aab8', 'v1:812963bb:fcb358959aaa0845465ff338dde3ee18efae4bdb7812b7469a4990bc1af88e8a', NULL, '{"id":"01a29139-da5f-7a32-843f-677e0fa74592","tenant_id":"acme","name":"","prefix":"kw_pair_SF5tJJHZN34D","fingerprint":"03eeee8c742ca906b745aa944d7919528d4949ecc8678132ed6b9b190820066f","status":"active","max_uses":1,"uses_count":0,"expires_at":"2026-01-15T12:09:00Z","revoked_at":null,"created_at":"2026-01-15T12:04:00Z","created_by":"01a29139-d9f0-7089-bce2-aa32c7777999"}');
INSERT INTO public.keyward_events VALUES (60, 1768478640000000, 1, 0, 5, 1, '01a29139-da6b-7c03-9280-504f76a29b78', 'acme', '01a29139-d9f0-7089-bce2-aa32c7777999', 'billing@example.com', 'Billing "EU" \ O''Hara', '', 'pairing.redeem', 'device', '01a29139-da69-7027-afae-3f08b8d8600f', 'laptop', '01a29139-da5f-7a32-843f-677e0fa74592', '', 'success', '', '', '', '', '', '01a29139-da63-7507-90d9-c3b29393a41b', 'v1:812963bb:fcb358959aaa0845465ff338dde3ee18efae4bdb7812b7469a4990bc1af88e8a', 'v1:812963bb:95f65d3eed75f5c7cb922f2f5b2d811f181ed54ccb0d31a10088b59e8676b7df', NULL, '{"fingerprint":"03eeee8c742ca906b745aa944d7919528d4949ecc8678132ed6b9b190820066f"}');
INSERT INTO public.keyward_events VALUES (61, 1768478640000000, 1, 0, 5, 1, '01a29139-da75-7668-8dd9-4bf8bba32b6b', 'acme', '01a29139-d9f0-7089-bce2-aa32c7777999', 'billing@example.com', 'Billing "EU" \ O''Hara', '', 'auth.login', 'device', '01a29139-da69-7027-afae-3f08b8d8600f', 'laptop', '01a29139-da73-7aea-b7be-d29c8a38eeef', '', 'success', '', '', '', '', '', '01a29139-da6d-7b33-b039-10808565e116', 'v1:812963bb:95f65d3eed75f5c7cb922f2f5b2d811f181ed54ccb0d31a10088b59e8676b7df', 'v1:812963bb:0dbb9ad151ce9e664531256aa27db921d47d58b2380ad0c8b5941faa1d3cb508', NULL, '{"fingerprint":"acec92c784c8f30578d9e7376804bec74b376d920d4782118e01417be41225d8"}');
INSERT INTO public.keyward_events VALUES (62, 1768478640000000, 1, 0, 2, 1, '01a29139-da79-7bf0-b1a4-16d52fe3eb6e', 'default', '', '', 'adminkeystest', '', 'user.create', 'user', '01a29139-da78-7175-b3cd-5928c6d65b4e', 'user-7c6a1c875a32@example.com', '', 'user:management:write', 'success', '', '', '', '', '', '01a29139-da77-7428-8d6f-5ebaa2c878f4', 'v1:812963bb:0dbb9ad151ce9e664531256aa27db921d47d58b2380ad0c8b5941faa1d3cb508', 'v1:812963bb:9ed98c37bc569a09f0459a4542938f2b37981b1f5928914c22596065ac98ea2b', NULL, '{"id":"01a29139-da78-7175-b3cd-5928c6d65b4e","tenant_id":"default","kind":"user","name":"user-7c6a1c875a32","email":"user-7c6a1c875a32@example.com","is_active":true,"is_admin":false,"roles":[],"grants":[],"denies":[],"labels":{},"locked_until":null,"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:04:00Z"}');
INSERT INTO public.keyward_events VALUES (55, 1768478640000000, 0, 401, 0, 1, '01a29139-da40-7eb5-861c-fc6021fc24ed', 'acme', '01a29139-d9f0-7089-bce2-aa32c7777999', 'billing@example.com', 'Billing "EU" \ O''Hara', '01a29139-da28-797e-be65-e002c9bc82f9', 'auth.failure', '', '', '', '', '', 'failure', 'the credential is missing or not valid: wrong_secret', '', '', '203.0.113.9', '', '01a29139-da2d-7bb5-bce6-d8549bdc65fc', 'v1:812963bb:aed24a48e4c4021293424168bcca959f795f70acde83e7d5f6a567befce9060e', 'v1:812963bb:69d8a294c8ad21ab8ce967d54fdb33413b3ad43231af34e8d4ee9af841d9a1d7', NULL, NULL);
INSERT INTO public.keyward_events VALUES (56, 1768478640000000, 0, 401, 0, 1, '01a29139-da40-7eb9-8ac4-8920908a2e37', 'acme', '01a29139-d9f0-7089-bce2-aa32c7777999', 'billing@example.com', 'Billing "EU" \ O''Hara', '01a29139-da28-797e-be65-e002c9bc82f9', 'auth.failure', '', '', '', '', '', 'failure', 'the credential is missing or not valid: wrong_secret', '', '', '203.0.113.9', '', '01a29139-da2e-70f5-95c9-588d9f62042a', 'v1:812963bb:69d8a294c8ad21ab8ce967d54fdb33413b3ad43231af34e8d4ee9af841d9a1d7', 'v1:812963bb:81dad2c7d01b37db831f7f0242cee071496b9323fec80cca4e93769c395b3c80', NULL, NULL);
INSERT INTO public.keyward_events VALUES (63, 1768478640000000, 1, 0, 2, 1, '01a29139-da7e-70b9-a1e1-1e8162ea2156', 'default', '', '', 'adminkeystest', '', 'key.create', 'key', '01a29139-da7c-7f2c-85a7-e8e9398d0c26', 'test', '01a29139-da78-7175-b3cd-5928c6d65b4e', 'key:create', 'success', '', '', '', '', '', '01a29139-da7b-799c-b14b-d6e020de17fd', 'v1:812963bb:9ed98c37bc569a09f0459a4542938f2b37981b1f5928914c22596065ac98ea2b', 'v1:812963bb:56595253ff6270c17d9773dce452bb0f034545dd8eff3f29b031b6f0020178bb', NULL, '{"id":"01a29139-da7c-7f2c-85a7-e8e9398d0c26","lineage_id":"01a29139-da7c-7f2c-85a7-e8e9398d0c26","principal_id":"01a29139-da78-7175-b3cd-5928c6d65b4e","principal_name":"user-7c6a1c875a32","principal_kind":"user","tenant_id":"default","name":"test","prefix":"kw_live_yU2zeqFQkMz8","environment":"live","is_admin":false,"scopes":["*"],"tier":"standard","allowed_cidrs":[],"metadata":{},"credits":null,"status":"active","expires_at":null,"revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_events VALUES (64, 1768478640000000, 1, 0, 2, 1, '01a29139-da82-77af-9835-c71efc1a752b', 'default', '', '', 'adminkeystest', '', 'user.create', 'user', '01a29139-da81-706c-a563-e419b14a1476', 'user-09eaf17bffa0@example.com', '', 'user:management:write', 'success', '', '', '', '', '', '01a29139-da80-727f-8536-d26ecb975e1a', 'v1:812963bb:56595253ff6270c17d9773dce452bb0f034545dd8eff3f29b031b6f0020178bb', 'v1:812963bb:1319f549979662ad3791eb1ac6c412576f02d39163273135382b43e357b19a45', NULL, '{"id":"01a29139-da81-706c-a563-e419b14a1476","tenant_id":"default","kind":"user","name":"user-09eaf17bffa0","email":"user-09eaf17bffa0@example.com","is_active":true,"is_admin":false,"roles":[],"grants":[],"denies":[],"labels":{},"locked_until":null,"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:04:00Z"}');
INSERT INTO public.keyward_events VALUES (65, 1768478640000000, 1, 0, 2, 1, '01a29139-da86-783f-a325-46687bd1b753', 'default', '', '', 'adminkeystest', '', 'key.create', 'key', '01a29139-da85-7773-a926-43735e2d21fb', 'test', '01a29139-da81-706c-a563-e419b14a1476', 'key:create', 'success', '', '', '', '', '', '01a29139-da84-7276-b026-d84827590535', 'v1:812963bb:1319f549979662ad3791eb1ac6c412576f02d39163273135382b43e357b19a45', 'v1:812963bb:0d2e998634c2b354f78d7c9ab3bc2c950fd4f3503c8510894481a19dd5b6049d', NULL, '{"id":"01a29139-da85-7773-a926-43735e2d21fb","lineage_id":"01a29139-da85-7773-a926-43735e2d21fb","principal_id":"01a29139-da81-706c-a563-e419b14a1476","principal_name":"user-09eaf17bffa0","principal_kind":"user","tenant_id":"default","name":"test","prefix":"kw_live_I2IhgOA1nguo","environment":"live","is_admin":false,"scopes":["*"],"tier":"standard","allowed_cidrs":[],"metadata":{},"credits":null,"status":"active","expires_at":null,"revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_events VALUES (66, 1768478640000000, 1, 0, 3, 1, '01a29139-da8c-7529-9076-644a8a060f7c', 'default', '', '', 'adminkeystest', '', 'user.update', 'user', '01a29139-da78-7175-b3cd-5928c6d65b4e', 'user-7c6a1c875a32@example.com', '', 'user:management:write', 'success', '', '', '', '', '', '01a29139-da88-75da-a5ad-262258fdffea', 'v1:812963bb:0d2e998634c2b354f78d7c9ab3bc2c950fd4f3503c8510894481a19dd5b6049d', 'v1:812963bb:e1a839b2e7ef15e8ad77aa1ecc183ffe74d2ac12374eb57f0125f2feccc9b29f', NULL, '{"is_active":{"from":true,"to":false}}');
INSERT INTO public.keyward_events VALUES (67, 1768478640000000, 1, 0, 4, 1, '01a29139-da93-75e8-9be4-5d517844c754', 'default', '', '', 'adminkeystest', '', 'user.delete', 'user', '01a29139-da81-706c-a563-e419b14a1476', 'user-09eaf17bffa0@example.com', '', 'user:management:write', 'success', '', '', '', '', '', '01a29139-da8e-718d-8519-47da8d3aa814', 'v1:812963bb:e1a839b2e7ef15e8ad77aa1ecc183ffe74d2ac12374eb57f0125f2feccc9b29f', 'v1:812963bb:f1bc272ab4d5a0d1be1d1ead8eba88feba5429fc44af6f49849ab0909483f5a7', NULL, '{"id":"01a29139-da81-706c-a563-e419b14a1476","tenant_id":"default","kind":"user","name":"user-09eaf17bffa0","email":"user-09eaf17bffa0@example.com","is_active":true,"is_admin":false,"roles":[],"grants":[],"denies":[],"labels":{},"locked_until":null,"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:04:00Z"}');
INSERT INTO public.keyward_events VALUES (68, 1768478640000000, 1, 0, 2, 1, '01a29139-da97-75d4-9615-18a9f6765440', 'default', '', '', 'adminkeystest', '', 'invite.issue', 'invite', '01a29139-da96-7ce4-84a0-c73ec5a92477', '', '', 'invite:issue', 'success', '', '', '', '', '', '01a29139-da95-74b0-8927-f439195a02c5', 'v1:812963bb:f1bc272ab4d5a0d1be1d1ead8eba88feba5429fc44af6f49849ab0909483f5a7', 'v1:812963bb:7113d800ed02f171c3aa6b054ca0dcedc1d10846f7865dc0969c2aed2669ba85', NULL, '{"id":"01a29139-da96-7ce4-84a0-c73ec5a92477","tenant_id":"default","name":"","prefix":"kw_inv_7KwO99EwOSI1","fingerprint":"dde1032098217b04bd3de33864480adc32f56467360e0da60f736b0c18e8fb67","status":"active","max_uses":1,"uses_count":0,"expires_at":"2026-01-22T12:04:00Z","revoked_at":null,"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","role":"user"}');
INSERT INTO public.keyward_events VALUES (69, 1768478640000000, 1, 0, 1, 1, '01a29139-da9a-7bef-a1c3-e2b1c35416e4', 'default', '', '', 'adminkeystest', '', 'invite.revoke', 'invite', '01a29139-da96-7ce4-84a0-c73ec5a92477', '', '', 'invite:revoke', 'success', '', '', '', '', '', '01a29139-da99-71ee-a7a9-ce296912f933', 'v1:812963bb:7113d800ed02f171c3aa6b054ca0dcedc1d10846f7865dc0969c2aed2669ba85', 'v1:812963bb:a1d3f7710a51e5fae018037877eb85ef9559b8b88c09f96204fc3ef993abb2cf', NULL, '{"fingerprint":"dde1032098217b04bd3de33864480adc32f56467360e0da60f736b0c18e8fb67","issued_as":"01a29139-da96-7ce4-84a0-c73ec5a92477"}');
INSERT INTO public.keyward_events VALUES (70, 1768478640000000, 1, 0, 3, 1, '01a29139-daa0-7491-9646-623e352aab1f', 'default', '', '', 'adminkeystest', '', 'agent.create', 'agent', '01a29139-da9d-7342-8e38-08541cfa0140', 'scanner-eu-1', '01a29139-da9e-792c-8652-dc8fc8e69e2d', 'agent:create', 'success', '', '', '', '', '', '01a29139-da9c-76f2-9c46-39d40bd5985f', 'v1:812963bb:a1d3f7710a51e5fae018037877eb85ef9559b8b88c09f96204fc3ef993abb2cf', 'v1:812963bb:3b971b2a50199c63ea64153827155732d5c7711ca7d5e4784a51220dc42dd83e', NULL, '{"id":"01a29139-da9d-7342-8e38-08541cfa0140","tenant_id":"default","kind":"agent","name":"scanner-eu-1","email":"","is_active":true,"is_admin":false,"roles":["agent"],"grants":[],"denies":[],"labels":{"zone":"eu"},"locked_until":null,"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:04:00Z"}');
INSERT INTO public.keyward_events VALUES (71, 1768478640000000, 1, 0, 2, 1, '01a29139-daa7-71a8-a29c-998b3a8af934', 'default', '01a29139-da9d-7342-8e38-08541cfa0140', '', 'scanner-eu-1', '01a29139-da9e-792c-8652-dc8fc8e69e2d', 'report.ingest', 'report', '01a29139-daa4-79e0-855d-727a49ae8e2e', '', '', 'ingest:write', 'success', '', '', '', '192.0.2.10', '', '01a29139-daa4-79eb-8d36-ceaa2c6268c9', 'v1:812963bb:3b971b2a50199c63ea64153827155732d5c7711ca7d5e4784a51220dc42dd83e', 'v1:812963bb:524d819daae279b598281e32a94b49ca3fd2a9f84d68256265947470a563489b', NULL, '{"scan_id":"01a29139-daa4-79e0-855d-727a49ae8e2e","findings_created":1,"assets_created":1}');
INSERT INTO public.keyward_events VALUES (72, 1768478640000000, 1, 0, 2, 1, '01a29139-daaa-72bb-9a7c-b553cc7e53e2', 'default', '', '', 'adminkeystest', '', 'job.create', 'job', '01a29139-daa8-7272-a6da-594f614d5d0a', 'scan', '', 'commands:write', 'success', '', '', '', '', '', '01a29139-daa8-727c-96d0-13222c165a23', 'v1:812963bb:524d819daae279b598281e32a94b49ca3fd2a9f84d68256265947470a563489b', 'v1:812963bb:a2cd9654ce7a1e0b8a3f8a52ab5aac69abcc793d993f6e901903d041fd435c8c', NULL, '{"priority":"high","expires_at":"2026-01-16T12:04:00Z"}');
INSERT INTO public.keyward_events VALUES (73, 1768478640000000, 1, 0, 1, 1, '01a29139-daac-7a52-b4d1-d343c918418f', 'default', '', '', 'adminkeystest', '', 'job.create', 'job', '01a29139-daab-7630-bf8d-99c68dcad81d', 'scan', '', 'commands:write', 'success', '', '', '', '', '', '01a29139-daab-7639-aabc-21400d360438', 'v1:812963bb:a2cd9654ce7a1e0b8a3f8a52ab5aac69abcc793d993f6e901903d041fd435c8c', 'v1:812963bb:3cb1c2b6001e7b2d41761b0b958a1c6cf318869eaefc4a097c4c89ff06795879', NULL, '{"priority":"normal","expires_at":"2026-01-16T12:04:00Z"}');
INSERT INTO public.keyward_events VALUES (74, 1768478640000000, 1, 0, 1, 1, '01a29139-daaf-72d0-acfa-1d405ae6d0ea', 'default', '', '', 'adminkeystest', '', 'job.cancel', 'job', '01a29139-daab-7630-bf8d-99c68dcad81d', 'scan', '', 'job:cancel', 'success', '', '', '', '', '', '01a29139-daad-7a25-a750-89efd1426181', 'v1:812963bb:3cb1c2b6001e7b2d41761b0b958a1c6cf318869eaefc4a097c4c89ff06795879', 'v1:812963bb:b9ca05655d3db34f696872da0d9b23e7c22176e1b24da46b9b775b1a9c508dba', NULL, NULL);
INSERT INTO public.keyward_events VALUES (75, 1768478640000000, 1, 0, 2, 1, '01a29139-dab2-7aed-98e8-fb9a267a73db', 'default', '', '', 'adminkeystest', '', 'job.create', 'job', '01a29139-dab0-7882-bd87-7e3a707f255f', 'scan', '01a29139-da9d-7342-8e38-08541cfa0140', 'commands:write', 'success', '', '', '', '', '', '01a29139-dab0-7888-bb19-19e3c6097a7d', 'v1:812963bb:b9ca05655d3db34f696872da0d9b23e7c22176e1b24da46b9b775b1a9c508dba', 'v1:812963bb:73c35005a238ba908124dfafa7b72de2fbf255e6a6f4fce9c0faf84bbad5d4a4', NULL, '{"priority":"normal","expires_at":"2026-01-16T12:04:00Z"}');
INSERT INTO public.keyward_events VALUES (76, 1768478640000000, 1, 0, 1, 1, '01a29139-dab5-73ab-82c9-2c4fc699f682', 'default', '01a29139-da9d-7342-8e38-08541cfa0140', '', 'scanner-eu-1', '01a29139-da9e-792c-8652-dc8fc8e69e2d', 'job.acknowledge', 'job', '01a29139-dab0-7882-bd87-7e3a707f255f', 'scan', '01a29139-da9d-7342-8e38-08541cfa0140', 'commands:execute', 'success', '', '', '', '192.0.2.10', '', '01a29139-dab3-7b13-99a7-908deb6a7807', 'v1:812963bb:73c35005a238ba908124dfafa7b72de2fbf255e6a6f4fce9c0faf84bbad5d4a4', 'v1:812963bb:c902df21bec328bec185128d699e39cf6b76e7ec990ced0c205f5afd11e486e3', NULL, NULL);
INSERT INTO public.keyward_events VALUES (77, 1768478640000000, 1, 0, 2, 1, '01a29139-dab8-7425-918b-68366af13336', 'default', '', '', 'adminkeystest', '', 'job.create', 'job', '01a29139-dab6-72d5-86e5-5f62cf2f524a', 'scan', '01a29139-da9d-7342-8e38-08541cfa0140', 'commands:write', 'success', '', '', '', '', '', '01a29139-dab6-72dc-a3bf-39b3c4864e2a', 'v1:812963bb:c902df21bec328bec185128d699e39cf6b76e7ec990ced0c205f5afd11e486e3', 'v1:812963bb:7ef9fef0a01cc8735c284d226ec9e3a8db18bfa84c70733e745ec31a901fe908', NULL, '{"priority":"normal","expires_at":"2026-01-16T12:04:00Z"}');
INSERT INTO public.keyward_events VALUES (78, 1768478640000000, 1, 0, 1, 1, '01a29139-daba-772a-9935-72a62be0d0ea', 'default', '01a29139-da9d-7342-8e38-08541cfa0140', '', 'scanner-eu-1', '01a29139-da9e-792c-8652-dc8fc8e69e2d', 'job.acknowledge', 'job', '01a29139-dab6-72d5-86e5-5f62cf2f524a', 'scan', '01a29139-da9d-7342-8e38-08541cfa0140', 'commands:execute', 'success', '', '', '', '192.0.2.10', '', '01a29139-dab9-75de-9ac6-2dd06bb42842', 'v1:812963bb:7ef9fef0a01cc8735c284d226ec9e3a8db18bfa84c70733e745ec31a901fe908', 'v1:812963bb:63bd5cb8adad31c553c653050564d270c831ec98278e38742d845c33ae4cfb32', NULL, NULL);
INSERT INTO public.keyward_events VALUES (79, 1768478640000000, 1, 0, 1, 1, '01a29139-dabc-7c7d-a0a8-d6a476839d86', 'default', '01a29139-da9d-7342-8e38-08541cfa0140', '', 'scanner-eu-1', '01a29139-da9e-792c-8652-dc8fc8e69e2d', 'job.start', 'job', '01a29139-dab6-72d5-86e5-5f62cf2f524a', 'scan', '01a29139-da9d-7342-8e38-08541cfa0140', 'commands:execute', 'success', '', '', '', '192.0.2.10', '', '01a29139-dabb-76a9-9a72-5511c1ba4250', 'v1:812963bb:63bd5cb8adad31c553c653050564d270c831ec98278e38742d845c33ae4cfb32', 'v1:812963bb:6789c5e5a9c28588e18c6f47567d5b6097b05da0ba8cf555cd1baea676e3f2c4', NULL, NULL);
INSERT INTO public.keyward_events VALUES (80, 1768478640000000, 1, 0, 2, 1, '01a29139-dabf-7e34-8a3a-9eb9de22f517', 'default', '', '', 'adminkeystest', '', 'job.create', 'job', '01a29139-dabd-7c35-9a0a-ee7d680f4f17', 'scan', '01a29139-da9d-7342-8e38-08541cfa0140', 'commands:write', 'success', '', '', '', '', '', '01a29139-dabd-7c3d-9d3d-1e0f1276355b', 'v1:812963bb:6789c5e5a9c28588e18c6f47567d5b6097b05da0ba8cf555cd1baea676e3f2c4', 'v1:812963bb:bf32a21bcaf273e04ef6e1a7e94fd4c74bf3877fc4f3da962d6e9d0b6539bb95', NULL, '{"priority":"normal","expires_at":"2026-01-16T12:04:00Z"}');
INSERT INTO public.keyward_events VALUES (81, 1768478640000000, 1, 0, 1, 1, '01a29139-dac2-70cb-b961-4806a17ada5c', 'default', '01a29139-da9d-7342-8e38-08541cfa0140', '', 'scanner-eu-1', '01a29139-da9e-792c-8652-dc8fc8e69e2d', 'job.acknowledge', 'job', '01a29139-dabd-7c35-9a0a-ee7d680f4f17', 'scan', '01a29139-da9d-7342-8e38-08541cfa0140', 'commands:execute', 'success', '', '', '', '192.0.2.10', '', '01a29139-dac0-7f2a-a734-3f22de9aa042', 'v1:812963bb:bf32a21bcaf273e04ef6e1a7e94fd4c74bf3877fc4f3da962d6e9d0b6539bb95', 'v1:812963bb:54c683110e79bee607270a92236fe6f130fbe02af39c959e8593210d14c82802', NULL, NULL);
INSERT INTO public.keyward_events VALUES (82, 1768478640000000, 1, 0, 1, 1, '01a29139-dac4-7686-95d8-a0bbe9ee898f', 'default', '01a29139-da9d-7342-8e38-08541cfa0140', '', 'scanner-eu-1', '01a29139-da9e-792c-8652-dc8fc8e69e2d', 'job.start', 'job', '01a29139-dabd-7c35-9a0a-ee7d680f4f17', 'scan', '01a29139-da9d-7342-8e38-08541cfa0140', 'commands:execute', 'success', '', '', '', '192.0.2.10', '', '01a29139-dac3-7485-9ad8-724b0207a097', 'v1:812963bb:54c683110e79bee607270a92236fe6f130fbe02af39c959e8593210d14c82802', 'v1:812963bb:294604bbd3738baeefe558e10895304069963a7b16d3b76d9a8e66009702f727', NULL, NULL);
INSERT INTO public.keyward_events VALUES (83, 1768478640000000, 1, 0, 1, 1, '01a29139-dac6-79d2-a396-37a014d45e62', 'default', '01a29139-da9d-7342-8e38-08541cfa0140', '', 'scanner-eu-1', '01a29139-da9e-792c-8652-dc8fc8e69e2d', 'job.complete', 'job', '01a29139-dabd-7c35-9a0a-ee7d680f4f17', 'scan', '01a29139-da9d-7342-8e38-08541cfa0140', 'commands:execute', 'success', '', '', '', '192.0.2.10', '', '01a29139-dac5-76ca-bc61-54c6e7e5d047', 'v1:812963bb:294604bbd3738baeefe558e10895304069963a7b16d3b76d9a8e66009702f727', 'v1:812963bb:b803858f44cf3f53c20b766e611ffba06b4e23c5e037c4900915b8e959e6489c', NULL, NULL);
INSERT INTO public.keyward_events VALUES (84, 1768478640000000, 1, 0, 2, 1, '01a29139-daca-74d2-8c9d-a23cf0accf47', 'default', '', '', 'adminkeystest', '', 'job.create', 'job', '01a29139-dac7-7b79-87b5-f618f328584d', 'scan', '01a29139-da9d-7342-8e38-08541cfa0140', 'commands:write', 'success', '', '', '', '', '', '01a29139-dac7-7b82-b0d1-253d86b14157', 'v1:812963bb:b803858f44cf3f53c20b766e611ffba06b4e23c5e037c4900915b8e959e6489c', 'v1:812963bb:50b97ea0092c17db7c528c3b43603f006a06daadca2ed72c63efb14e8b4e0562', NULL, '{"priority":"normal","expires_at":"2026-01-16T12:04:00Z"}');
INSERT INTO public.keyward_events VALUES (85, 1768478640000000, 1, 0, 1, 1, '01a29139-dacc-7bc1-80f1-00f7965f3659', 'default', '01a29139-da9d-7342-8e38-08541cfa0140', '', 'scanner-eu-1', '01a29139-da9e-792c-8652-dc8fc8e69e2d', 'job.acknowledge', 'job', '01a29139-dac7-7b79-87b5-f618f328584d', 'scan', '01a29139-da9d-7342-8e38-08541cfa0140', 'commands:execute', 'success', '', '', '', '192.0.2.10', '', '01a29139-dacb-7636-8aa1-590d2cc6f4db', 'v1:812963bb:50b97ea0092c17db7c528c3b43603f006a06daadca2ed72c63efb14e8b4e0562', 'v1:812963bb:e232b3d6b6eba10ff1828cb957493ac6c2c0b5568519f46ecc2ba376291d6b3d', NULL, NULL);
INSERT INTO public.keyward_events VALUES (86, 1768478640000000, 1, 0, 1, 1, '01a29139-dace-7e32-9ea2-d9ecb03b53f4', 'default', '01a29139-da9d-7342-8e38-08541cfa0140', '', 'scanner-eu-1', '01a29139-da9e-792c-8652-dc8fc8e69e2d', 'job.start', 'job', '01a29139-dac7-7b79-87b5-f618f328584d', 'scan', '01a29139-da9d-7342-8e38-08541cfa0140', 'commands:execute', 'success', '', '', '', '192.0.2.10', '', '01a29139-dacd-7b65-aabc-4c3f6dae3ecd', 'v1:812963bb:e232b3d6b6eba10ff1828cb957493ac6c2c0b5568519f46ecc2ba376291d6b3d', 'v1:812963bb:16b1f5ead7698ee2636da91e6a8aa8441e4b9356272cdc694c0667350c47b973', NULL, NULL);
INSERT INTO public.keyward_events VALUES (87, 1768478640000000, 1, 0, 2, 1, '01a29139-dad2-75b9-98cd-b66d5be41fe9', 'default', '01a29139-da9d-7342-8e38-08541cfa0140', '', 'scanner-eu-1', '01a29139-da9e-792c-8652-dc8fc8e69e2d', 'job.fail', 'job', '01a29139-dac7-7b79-87b5-f618f328584d', 'scan', '01a29139-da9d-7342-8e38-08541cfa0140', 'commands:execute', 'success', '', '', '', '192.0.2.10', '', '01a29139-dacf-7e79-8e6a-f7bbdc531fff', 'v1:812963bb:16b1f5ead7698ee2636da91e6a8aa8441e4b9356272cdc694c0667350c47b973', 'v1:812963bb:a925a32de6704568fd5937760c02bb19961016059c4d09af5dc9a47f13134b84', NULL, NULL);
INSERT INTO public.keyward_events VALUES (88, 1768478640000000, 0, 401, 0, 5, '01a29139-dadf-7e10-8198-cc47f221ad51', 'acme', '01a29139-d9f0-7089-bce2-aa32c7777999', 'billing@example.com', 'Billing "EU" \ O''Hara', '01a29139-da28-797e-be65-e002c9bc82f9', 'auth.failure', '', '', '', '', '', 'failure', 'the credential is missing or not valid: wrong_secret', '', '', '203.0.113.9', '', '01a29139-da2e-742e-8a2a-0f5fd8274964', 'v1:812963bb:a925a32de6704568fd5937760c02bb19961016059c4d09af5dc9a47f13134b84', 'v1:812963bb:5264f6202ae98d9630ce4c011bada368a755b04315f21804d967d3c72ec15ccf', NULL, NULL);
INSERT INTO public.keyward_events VALUES (89, 1768478760000000, 1, 0, 1, 1, '01a29139-dc75-799e-a8ce-a58b0a0d5891', 'default', '', '', 'adminkeystest', '', 'audit.prune', 'audit', '', '', '', 'audit:prune', 'success', '', '', '', '', '', '01a29139-dc74-768c-bb01-307eeaf81b5b', 'v1:812963bb:5264f6202ae98d9630ce4c011bada368a755b04315f21804d967d3c72ec15ccf', 'v1:812963bb:bdcb0ee3172fcb8471b53668eaa79c1b31cb2d3137adfec47bc6dba216ab8b0a', NULL, '{"seq":2,"hash":"v1:sha256:140cbb0d67847f456e74284693de8ec2fae19c277a7cee5bce1773c93623c25e"}');


--
-- Data for Name: keyward_key_usage; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.keyward_key_usage VALUES ('01a29139-da14-75f8-9637-3c997376ca77', 1768478640000000, '{"id":"01a29139-da14-75f8-9637-3c997376ca77","use_count":1,"last_used_at":"2026-01-15T12:04:00Z","last_used_ip":"192.0.2.10","networks":["192.0.2.0/24"]}');
INSERT INTO public.keyward_key_usage VALUES ('01a29139-da28-797e-be65-e002c9bc82f9', NULL, '{"id":"01a29139-da28-797e-be65-e002c9bc82f9","failures":10}');


--
-- Data for Name: keyward_keys; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.keyward_keys VALUES ('01a29139-d2d0-7a86-bd24-c1ffa88e06d4', 'default', '01a29139-d2ce-7d46-b774-0914885cbd88', 'api', 'id:PWrxMnbdUaKb', '01a29139-d2d0-7a86-bd24-c1ffa88e06d4', '', 1, 0, NULL, NULL, 1768478520000000, 'XdefaultXkw_admin_live_pwrxmnbduakb', '{"id":"01a29139-d2d0-7a86-bd24-c1ffa88e06d4","lineage_id":"01a29139-d2d0-7a86-bd24-c1ffa88e06d4","principal_id":"01a29139-d2ce-7d46-b774-0914885cbd88","tenant_id":"default","kind":"api","name":"default","prefix":"kw_admin_live_PWrxMnbdUaKb","environment":"live","lookup":"id:PWrxMnbdUaKb","scheme":"bcrypt-sha256","hash":"$2a$04$1HYv64HWxwLMAB2GPljvl.U1KOPWXy8qqfximP51n7YbFO3qpm7Py","admin":true,"scopes":["*"],"created_at":"2026-01-15T12:02:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a29139-d2da-7342-8e99-72f4fb803781', 'default', '01a29139-d2ce-7d46-b774-0914885cbd88', 'session', 'id:X6EloPcKswbE', '01a29139-d2d0-7a86-bd24-c1ffa88e06d4', '', 1, 0, 1768507320000000, NULL, 1768478520000000, 'XdefaultXkw_admin_live_x6elopckswbe', '{"id":"01a29139-d2da-7342-8e99-72f4fb803781","lineage_id":"01a29139-d2d0-7a86-bd24-c1ffa88e06d4","principal_id":"01a29139-d2ce-7d46-b774-0914885cbd88","tenant_id":"default","parent_id":"01a29139-d2d0-7a86-bd24-c1ffa88e06d4","kind":"session","name":"default","prefix":"kw_admin_live_X6EloPcKswbE","environment":"live","lookup":"id:X6EloPcKswbE","scheme":"sha256","hash":"e26ebd7dc68ded0e5ce7b9387bdb7022f300256e361448cc799493d89fc2830a","admin":true,"scopes":["*"],"expires_at":"2026-01-15T20:02:00Z","created_at":"2026-01-15T12:02:00Z","created_by":"01a29139-d2ce-7d46-b774-0914885cbd88"}');
INSERT INTO public.keyward_keys VALUES ('01a29139-d2e0-7591-ba58-6e29e473ae94', 'default', '01a29139-d2de-7395-8bae-883bf44684e1', 'api', 'prefix:legacy_I', '01a29139-d2e0-7591-ba58-6e29e473ae94', '', 1, 0, NULL, NULL, 1768478520000000, 'XdefaultXlegacy_i', '{"id":"01a29139-d2e0-7591-ba58-6e29e473ae94","lineage_id":"01a29139-d2e0-7591-ba58-6e29e473ae94","principal_id":"01a29139-d2de-7395-8bae-883bf44684e1","tenant_id":"default","kind":"api","name":"default","prefix":"legacy_I","environment":"live","lookup":"prefix:legacy_I","scheme":"bcrypt-sha256","hash":"$2a$04$7XZHOeo7iUrC6AS.VI86IuoXSbYUCRPAkB5QdyVPg81JLyoZ/1prq","admin":true,"scopes":["*"],"created_at":"2026-01-15T12:02:00Z","created_by":"bootstrap"}');
INSERT INTO public.keyward_keys VALUES ('01a29139-d2e7-7b4b-b84d-0cf17e11ba7c', 'default', '01a29139-d2e4-7612-be1d-dd2fbded4cff', 'api', 'id:uYmWlbJ2Wh0e', '01a29139-d2e7-7b4b-b84d-0cf17e11ba7c', '', 0, 0, NULL, NULL, 1768478520000000, 'XtestXkw_live_uymwlbj2wh0e', '{"id":"01a29139-d2e7-7b4b-b84d-0cf17e11ba7c","lineage_id":"01a29139-d2e7-7b4b-b84d-0cf17e11ba7c","principal_id":"01a29139-d2e4-7612-be1d-dd2fbded4cff","tenant_id":"default","kind":"api","name":"test","prefix":"kw_live_uYmWlbJ2Wh0e","environment":"live","lookup":"id:uYmWlbJ2Wh0e","scheme":"sha256","hash":"cfbb01603374d125f968da0d9f6bc69e57c92a8828ce18460aa72344b52867b9","scopes":["*"],"created_at":"2026-01-15T12:02:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a29139-d3c2-754d-ae87-2fb8a2e02f05', 'default', '01a29139-d2e4-7612-be1d-dd2fbded4cff', 'derived', 'id:AkczFZC7Qaxv', '01a29139-d2e7-7b4b-b84d-0cf17e11ba7c', '', 0, 0, 1768482120000000, NULL, 1768478520000000, 'XtestXkw_live_akczfzc7qaxv', '{"id":"01a29139-d3c2-754d-ae87-2fb8a2e02f05","lineage_id":"01a29139-d2e7-7b4b-b84d-0cf17e11ba7c","principal_id":"01a29139-d2e4-7612-be1d-dd2fbded4cff","tenant_id":"default","parent_id":"01a29139-d2e7-7b4b-b84d-0cf17e11ba7c","kind":"derived","name":"test","prefix":"kw_live_AkczFZC7Qaxv","environment":"live","lookup":"id:AkczFZC7Qaxv","scheme":"sha256","hash":"43e744a3c8f487236d1a80e27ad78e7c418b34f2344ae5db24b741b274f2d611","scopes":["*"],"expires_at":"2026-01-15T13:02:00Z","created_at":"2026-01-15T12:02:00Z","created_by":"01a29139-d2e4-7612-be1d-dd2fbded4cff"}');
INSERT INTO public.keyward_keys VALUES ('01a29139-d3c9-7b37-92f7-9d5f4a4d9685', 'default', '01a29139-d3c8-7ba5-b706-53ed4e3864ac', 'api', 'hash:9f0120d107555baee497f94ccf3626c8761b3cff19b279fdeacbce2d2f329d32', '01a29139-d3c9-7b37-92f7-9d5f4a4d9685', '', 0, 0, NULL, NULL, 1768478520000000, 'XimportedXlegacy_h', '{"id":"01a29139-d3c9-7b37-92f7-9d5f4a4d9685","lineage_id":"01a29139-d3c9-7b37-92f7-9d5f4a4d9685","principal_id":"01a29139-d3c8-7ba5-b706-53ed4e3864ac","tenant_id":"default","kind":"api","name":"imported","prefix":"legacy_H","environment":"live","lookup":"hash:9f0120d107555baee497f94ccf3626c8761b3cff19b279fdeacbce2d2f329d32","scheme":"sha256","hash":"9f0120d107555baee497f94ccf3626c8761b3cff19b279fdeacbce2d2f329d32","scopes":["self:key:list"],"created_at":"2026-01-15T12:02:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a29139-d3c9-7d32-b58e-97ec22342db0', 'default', '01a29139-d3c8-7ba5-b706-53ed4e3864ac', 'api', 'hash:5088317487c2f2eba33a1f3cb693f3be953c4ef2bac51edf67ae7ae9500e9ef8', '01a29139-d3c9-7d32-b58e-97ec22342db0', '', 0, 0, NULL, NULL, 1768478520000000, 'XimportedX', '{"id":"01a29139-d3c9-7d32-b58e-97ec22342db0","lineage_id":"01a29139-d3c9-7d32-b58e-97ec22342db0","principal_id":"01a29139-d3c8-7ba5-b706-53ed4e3864ac","tenant_id":"default","kind":"api","name":"imported","environment":"live","lookup":"hash:5088317487c2f2eba33a1f3cb693f3be953c4ef2bac51edf67ae7ae9500e9ef8","scheme":"sha256","hash":"5088317487c2f2eba33a1f3cb693f3be953c4ef2bac51edf67ae7ae9500e9ef8","scopes":["self:key:list"],"created_at":"2026-01-15T12:02:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a29139-d3c9-7dd9-9e1a-712723de844e', 'default', '01a29139-d3c8-7ba5-b706-53ed4e3864ac', 'api', 'prefix:legacy_4EHRPBH', '01a29139-d3c9-7dd9-9e1a-712723de844e', '', 0, 0, NULL, NULL, 1768478520000000, 'XimportedXlegacy_4ehrpbh', '{"id":"01a29139-d3c9-7dd9-9e1a-712723de844e","lineage_id":"01a29139-d3c9-7dd9-9e1a-712723de844e","principal_id":"01a29139-d3c8-7ba5-b706-53ed4e3864ac","tenant_id":"default","kind":"api","name":"imported","prefix":"legacy_4EHRPBH","environment":"live","lookup":"prefix:legacy_4EHRPBH","scheme":"bcrypt","hash":"$2a$04$TzdAZziE5.bygQiae540le8LFHWBnpkhq9S.OiKSsm2C5isxYzb72","scopes":["self:key:list"],"created_at":"2026-01-15T12:02:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a29139-d6de-7688-9aa2-dc137a73fa2a', 'default', '01a29139-d6cd-74f2-936d-1fabf9416188', 'api', 'id:7okWy8oUHW6r', '01a29139-d6de-7688-9aa2-dc137a73fa2a', '194aa0e6ff3b', 1, 0, NULL, NULL, 1768478580000000, 'XdefaultXkw_admin_live_7okwy8ouhw6r', '{"id":"01a29139-d6de-7688-9aa2-dc137a73fa2a","lineage_id":"01a29139-d6de-7688-9aa2-dc137a73fa2a","principal_id":"01a29139-d6cd-74f2-936d-1fabf9416188","tenant_id":"default","kind":"api","name":"default","prefix":"kw_admin_live_7okWy8oUHW6r","environment":"live","lookup":"id:7okWy8oUHW6r","scheme":"bcrypt-sha256","pepper_id":"194aa0e6ff3b","hash":"$2a$04$8jWiITNKFbih9g6K7i9Bpewh/vOThN.KAnkdRseBgAIwUSx8WQelK","admin":true,"scopes":["*"],"created_at":"2026-01-15T12:03:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a29139-d6ff-7f17-832b-dab70de6e312', 'default', '01a29139-d6cd-74f2-936d-1fabf9416188', 'session', 'id:baDkydZyK2Ra', '01a29139-d6de-7688-9aa2-dc137a73fa2a', '194aa0e6ff3b', 1, 0, 1768507380000000, NULL, 1768478580000000, 'XdefaultXkw_admin_live_badkydzyk2ra', '{"id":"01a29139-d6ff-7f17-832b-dab70de6e312","lineage_id":"01a29139-d6de-7688-9aa2-dc137a73fa2a","principal_id":"01a29139-d6cd-74f2-936d-1fabf9416188","tenant_id":"default","parent_id":"01a29139-d6de-7688-9aa2-dc137a73fa2a","kind":"session","name":"default","prefix":"kw_admin_live_baDkydZyK2Ra","environment":"live","lookup":"id:baDkydZyK2Ra","scheme":"sha256","pepper_id":"194aa0e6ff3b","hash":"1e8e4a872d521f8492ab37986b70caf995c517b90963ef80c731b4b90e72ad5b","admin":true,"scopes":["*"],"expires_at":"2026-01-15T20:03:00Z","created_at":"2026-01-15T12:03:00Z","created_by":"01a29139-d6cd-74f2-936d-1fabf9416188"}');
INSERT INTO public.keyward_keys VALUES ('01a29139-d707-77da-8097-52cf06f4e1ba', 'default', '01a29139-d704-7dc3-ac49-f2b8353a8f11', 'api', 'prefix:legacy_E', '01a29139-d707-77da-8097-52cf06f4e1ba', '194aa0e6ff3b', 1, 0, NULL, NULL, 1768478580000000, 'XdefaultXlegacy_e', '{"id":"01a29139-d707-77da-8097-52cf06f4e1ba","lineage_id":"01a29139-d707-77da-8097-52cf06f4e1ba","principal_id":"01a29139-d704-7dc3-ac49-f2b8353a8f11","tenant_id":"default","kind":"api","name":"default","prefix":"legacy_E","environment":"live","lookup":"prefix:legacy_E","scheme":"bcrypt-sha256","pepper_id":"194aa0e6ff3b","hash":"$2a$04$/iBYRNbBE4cIVD7qfDmw4uveOcWFqGFxkzHLiwhpU.vZOS/ys.6Iu","admin":true,"scopes":["*"],"created_at":"2026-01-15T12:03:00Z","created_by":"bootstrap"}');
INSERT INTO public.keyward_keys VALUES ('01a29139-d726-765d-aa35-2167048193ad', 'default', '01a29139-d70e-7250-91b2-b1c9ea86939a', 'api', 'id:WYIyQAuBYEHj', '01a29139-d726-765d-aa35-2167048193ad', '194aa0e6ff3b', 0, 0, NULL, NULL, 1768478580000000, 'XtestXkw_live_wyiyqaubyehj', '{"id":"01a29139-d726-765d-aa35-2167048193ad","lineage_id":"01a29139-d726-765d-aa35-2167048193ad","principal_id":"01a29139-d70e-7250-91b2-b1c9ea86939a","tenant_id":"default","kind":"api","name":"test","prefix":"kw_live_WYIyQAuBYEHj","environment":"live","lookup":"id:WYIyQAuBYEHj","scheme":"sha256","pepper_id":"194aa0e6ff3b","hash":"eca2ea60bbc718576be99c7f8255b2065672db8563259633ec2787306701a196","scopes":["*"],"created_at":"2026-01-15T12:03:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a29139-d742-7b90-8860-9f20a7d9bd89', 'default', '01a29139-d70e-7250-91b2-b1c9ea86939a', 'derived', 'id:jPxBQIqr9QkB', '01a29139-d726-765d-aa35-2167048193ad', '194aa0e6ff3b', 0, 0, 1768482180000000, NULL, 1768478580000000, 'XtestXkw_live_jpxbqiqr9qkb', '{"id":"01a29139-d742-7b90-8860-9f20a7d9bd89","lineage_id":"01a29139-d726-765d-aa35-2167048193ad","principal_id":"01a29139-d70e-7250-91b2-b1c9ea86939a","tenant_id":"default","parent_id":"01a29139-d726-765d-aa35-2167048193ad","kind":"derived","name":"test","prefix":"kw_live_jPxBQIqr9QkB","environment":"live","lookup":"id:jPxBQIqr9QkB","scheme":"sha256","pepper_id":"194aa0e6ff3b","hash":"fa6e0610aee3cf9b977054ff0b64c77c6fc270240e2b4efb46ad5c406c535556","scopes":["*"],"expires_at":"2026-01-15T13:03:00Z","created_at":"2026-01-15T12:03:00Z","created_by":"01a29139-d70e-7250-91b2-b1c9ea86939a"}');
INSERT INTO public.keyward_keys VALUES ('01a29139-d831-7b96-ad20-e3e3598de653', 'default', '01a29139-d7e5-70d5-82eb-f942331e2921', 'api', 'hash:914c55b2dd55009480b2bbe8fd6ed745552bf5959d3d796bef1e4df7f17175f4', '01a29139-d831-7b96-ad20-e3e3598de653', '194aa0e6ff3b', 0, 0, NULL, NULL, 1768478580000000, 'XimportedXlegacy_4', '{"id":"01a29139-d831-7b96-ad20-e3e3598de653","lineage_id":"01a29139-d831-7b96-ad20-e3e3598de653","principal_id":"01a29139-d7e5-70d5-82eb-f942331e2921","tenant_id":"default","kind":"api","name":"imported","prefix":"legacy_4","environment":"live","lookup":"hash:914c55b2dd55009480b2bbe8fd6ed745552bf5959d3d796bef1e4df7f17175f4","scheme":"sha256","pepper_id":"194aa0e6ff3b","hash":"914c55b2dd55009480b2bbe8fd6ed745552bf5959d3d796bef1e4df7f17175f4","scopes":["self:key:list"],"created_at":"2026-01-15T12:03:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a29139-d831-7dd5-9fd2-1932875df796', 'default', '01a29139-d7e5-70d5-82eb-f942331e2921', 'api', 'hash:7eaea1f41548cc74467414faa8f60f46e0f93c04bba4710b595d259829b94bc1', '01a29139-d831-7dd5-9fd2-1932875df796', '194aa0e6ff3b', 0, 0, NULL, NULL, 1768478580000000, 'XimportedX', '{"id":"01a29139-d831-7dd5-9fd2-1932875df796","lineage_id":"01a29139-d831-7dd5-9fd2-1932875df796","principal_id":"01a29139-d7e5-70d5-82eb-f942331e2921","tenant_id":"default","kind":"api","name":"imported","environment":"live","lookup":"hash:7eaea1f41548cc74467414faa8f60f46e0f93c04bba4710b595d259829b94bc1","scheme":"sha256","pepper_id":"194aa0e6ff3b","hash":"7eaea1f41548cc74467414faa8f60f46e0f93c04bba4710b595d259829b94bc1","scopes":["self:key:list"],"created_at":"2026-01-15T12:03:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a29139-d831-7e3a-b182-8745b87205e0', 'default', '01a29139-d7e5-70d5-82eb-f942331e2921', 'api', 'prefix:legacy_XLHSEOD', '01a29139-d831-7e3a-b182-8745b87205e0', '', 0, 0, NULL, NULL, 1768478580000000, 'XimportedXlegacy_xlhseod', '{"id":"01a29139-d831-7e3a-b182-8745b87205e0","lineage_id":"01a29139-d831-7e3a-b182-8745b87205e0","principal_id":"01a29139-d7e5-70d5-82eb-f942331e2921","tenant_id":"default","kind":"api","name":"imported","prefix":"legacy_XLHSEOD","environment":"live","lookup":"prefix:legacy_XLHSEOD","scheme":"bcrypt","hash":"$2a$04$7M3xhwhsh4c/CDgB2EvYauZlngdP11uDPCAEIegIjzq4JImzOTcPK","scopes":["self:key:list"],"created_at":"2026-01-15T12:03:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a29139-d965-76c0-a3cc-34385aacc818', 'default', '01a29139-d962-76d2-8d46-291ee3718195', 'api', 'id:l11cyXnXeyrv', '01a29139-d965-76c0-a3cc-34385aacc818', '52ec5ed335bb', 1, 0, NULL, NULL, 1768478640000000, 'XdefaultXkw_admin_live_l11cyxnxeyrv', '{"id":"01a29139-d965-76c0-a3cc-34385aacc818","lineage_id":"01a29139-d965-76c0-a3cc-34385aacc818","principal_id":"01a29139-d962-76d2-8d46-291ee3718195","tenant_id":"default","kind":"api","name":"default","prefix":"kw_admin_live_l11cyXnXeyrv","environment":"live","lookup":"id:l11cyXnXeyrv","scheme":"bcrypt-sha256","pepper_id":"52ec5ed335bb","hash":"$2a$04$QHpbz3oVsR2tkM60OMApwO/pnMpWLTKQdn2a.pz/GZL48cer/v.dS","admin":true,"scopes":["*"],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a29139-d97e-7479-82ac-33d6b7aeb2b4', 'default', '01a29139-d962-76d2-8d46-291ee3718195', 'session', 'id:yafsRdGNO1P5', '01a29139-d965-76c0-a3cc-34385aacc818', '52ec5ed335bb', 1, 0, 1768507440000000, NULL, 1768478640000000, 'XdefaultXkw_admin_live_yafsrdgno1p5', '{"id":"01a29139-d97e-7479-82ac-33d6b7aeb2b4","lineage_id":"01a29139-d965-76c0-a3cc-34385aacc818","principal_id":"01a29139-d962-76d2-8d46-291ee3718195","tenant_id":"default","parent_id":"01a29139-d965-76c0-a3cc-34385aacc818","kind":"session","name":"default","prefix":"kw_admin_live_yafsRdGNO1P5","environment":"live","lookup":"id:yafsRdGNO1P5","scheme":"sha256","pepper_id":"52ec5ed335bb","hash":"67b9f3758d3efd1b559d78af65e62b2c8b3616e474b02c7e980c6bc487e9fb44","admin":true,"scopes":["*"],"expires_at":"2026-01-15T20:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"01a29139-d962-76d2-8d46-291ee3718195"}');
INSERT INTO public.keyward_keys VALUES ('01a29139-d986-7138-974e-bce8d34370a7', 'default', '01a29139-d983-712e-8602-a6c602cb3844', 'api', 'prefix:legacy_L', '01a29139-d986-7138-974e-bce8d34370a7', '52ec5ed335bb', 1, 0, NULL, NULL, 1768478640000000, 'XdefaultXlegacy_l', '{"id":"01a29139-d986-7138-974e-bce8d34370a7","lineage_id":"01a29139-d986-7138-974e-bce8d34370a7","principal_id":"01a29139-d983-712e-8602-a6c602cb3844","tenant_id":"default","kind":"api","name":"default","prefix":"legacy_L","environment":"live","lookup":"prefix:legacy_L","scheme":"bcrypt-sha256","pepper_id":"52ec5ed335bb","hash":"$2a$04$FvYgDM8qVI63VfvELyFvEO6KwOk6k3MkNBkH08r/zLRw7MhxG6Vmm","admin":true,"scopes":["*"],"created_at":"2026-01-15T12:04:00Z","created_by":"bootstrap"}');
INSERT INTO public.keyward_keys VALUES ('01a29139-d9a1-7b74-bf49-b4c739a20a7e', 'default', '01a29139-d98b-7bc0-836b-bf5fd1d296fa', 'api', 'id:cnf8aUKHKRMM', '01a29139-d9a1-7b74-bf49-b4c739a20a7e', '52ec5ed335bb', 0, 0, NULL, NULL, 1768478640000000, 'XtestXkw_live_cnf8aukhkrmm', '{"id":"01a29139-d9a1-7b74-bf49-b4c739a20a7e","lineage_id":"01a29139-d9a1-7b74-bf49-b4c739a20a7e","principal_id":"01a29139-d98b-7bc0-836b-bf5fd1d296fa","tenant_id":"default","kind":"api","name":"test","prefix":"kw_live_cnf8aUKHKRMM","environment":"live","lookup":"id:cnf8aUKHKRMM","scheme":"sha256","pepper_id":"52ec5ed335bb","hash":"1983df2330c1b07068d8c559f17ce7abde6048c782acd38e3236aa1346dc08ca","scopes":["*"],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a29139-d9a7-7e10-9f95-11ee65169761', 'default', '01a29139-d98b-7bc0-836b-bf5fd1d296fa', 'derived', 'id:XBthEsVsebD7', '01a29139-d9a1-7b74-bf49-b4c739a20a7e', '52ec5ed335bb', 0, 0, 1768482240000000, NULL, 1768478640000000, 'XtestXkw_live_xbthesvsebd7', '{"id":"01a29139-d9a7-7e10-9f95-11ee65169761","lineage_id":"01a29139-d9a1-7b74-bf49-b4c739a20a7e","principal_id":"01a29139-d98b-7bc0-836b-bf5fd1d296fa","tenant_id":"default","parent_id":"01a29139-d9a1-7b74-bf49-b4c739a20a7e","kind":"derived","name":"test","prefix":"kw_live_XBthEsVsebD7","environment":"live","lookup":"id:XBthEsVsebD7","scheme":"sha256","pepper_id":"52ec5ed335bb","hash":"151e993bc2c547a0e56395d518436c095b20508afb31c29419222d53123c21f6","scopes":["*"],"expires_at":"2026-01-15T13:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"01a29139-d98b-7bc0-836b-bf5fd1d296fa"}');
INSERT INTO public.keyward_keys VALUES ('01a29139-d9b0-7232-89fd-fd8ee48a482b', 'default', '01a29139-d9af-7215-8ed0-c4ba27d57ac7', 'api', 'hash:66fb82a2cc86b6120ed64337f6eb16191c093dd2744d9927e3441c7afd935893', '01a29139-d9b0-7232-89fd-fd8ee48a482b', '52ec5ed335bb', 0, 0, NULL, NULL, 1768478640000000, 'XimportedXlegacy_3', '{"id":"01a29139-d9b0-7232-89fd-fd8ee48a482b","lineage_id":"01a29139-d9b0-7232-89fd-fd8ee48a482b","principal_id":"01a29139-d9af-7215-8ed0-c4ba27d57ac7","tenant_id":"default","kind":"api","name":"imported","prefix":"legacy_3","environment":"live","lookup":"hash:66fb82a2cc86b6120ed64337f6eb16191c093dd2744d9927e3441c7afd935893","scheme":"sha256","pepper_id":"52ec5ed335bb","hash":"66fb82a2cc86b6120ed64337f6eb16191c093dd2744d9927e3441c7afd935893","scopes":["self:key:list"],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a29139-d9b0-7443-9da0-09aa579185ba', 'default', '01a29139-d9af-7215-8ed0-c4ba27d57ac7', 'api', 'hash:e191cd4ffb12ed6c397f6475ee5b8af0178e05b22d9ef750ecf075bec973d901', '01a29139-d9b0-7443-9da0-09aa579185ba', '52ec5ed335bb', 0, 0, NULL, NULL, 1768478640000000, 'XimportedX', '{"id":"01a29139-d9b0-7443-9da0-09aa579185ba","lineage_id":"01a29139-d9b0-7443-9da0-09aa579185ba","principal_id":"01a29139-d9af-7215-8ed0-c4ba27d57ac7","tenant_id":"default","kind":"api","name":"imported","environment":"live","lookup":"hash:e191cd4ffb12ed6c397f6475ee5b8af0178e05b22d9ef750ecf075bec973d901","scheme":"sha256","pepper_id":"52ec5ed335bb","hash":"e191cd4ffb12ed6c397f6475ee5b8af0178e05b22d9ef750ecf075bec973d901","scopes":["self:key:list"],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a29139-d9b0-74fa-a859-28bd246d4b12', 'default', '01a29139-d9af-7215-8ed0-c4ba27d57ac7', 'api', 'prefix:legacy_IAGTN36', '01a29139-d9b0-74fa-a859-28bd246d4b12', '', 0, 0, NULL, NULL, 1768478640000000, 'XimportedXlegacy_iagtn36', '{"id":"01a29139-d9b0-74fa-a859-28bd246d4b12","lineage_id":"01a29139-d9b0-74fa-a859-28bd246d4b12","principal_id":"01a29139-d9af-7215-8ed0-c4ba27d57ac7","tenant_id":"default","kind":"api","name":"imported","prefix":"legacy_IAGTN36","environment":"live","lookup":"prefix:legacy_IAGTN36","scheme":"bcrypt","hash":"$2a$04$rp4fA3o1sjXONvoE6hBAD.3dlJ3DqhKj98FPwJGSL68QpVPY7DP/i","scopes":["self:key:list"],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a29139-da0d-7283-92b9-3ea5038cacb2', 'acme', '01a29139-d9f0-7089-bce2-aa32c7777999', 'api', 'id:nJW08B6Zh1tC', '01a29139-da0d-7283-92b9-3ea5038cacb2', '52ec5ed335bb', 0, 0, 1776254640000000, NULL, 1768478640000000, 'XplainXkw_test_njw08b6zh1tc', '{"id":"01a29139-da0d-7283-92b9-3ea5038cacb2","lineage_id":"01a29139-da0d-7283-92b9-3ea5038cacb2","principal_id":"01a29139-d9f0-7089-bce2-aa32c7777999","tenant_id":"acme","kind":"api","name":"plain","prefix":"kw_test_nJW08B6Zh1tC","environment":"test","lookup":"id:nJW08B6Zh1tC","scheme":"sha256","pepper_id":"52ec5ed335bb","hash":"aaa896e118127fb44a0e72f859b880377cf5e9e2c445a803229e0f93973c3f41","scopes":["*"],"tier":"elevated","metadata":{"order":42},"lifetime":7776000000000000,"expires_at":"2026-04-15T12:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a29139-da14-75f8-9637-3c997376ca77', 'acme', '01a29139-d9f0-7089-bce2-aa32c7777999', 'api', 'id:kEZV38MCi0VS', '01a29139-da14-75f8-9637-3c997376ca77', '52ec5ed335bb', 0, 0, 1776254640000000, NULL, 1768478640000000, 'XmeteredXkw_live_kezv38mci0vs', '{"id":"01a29139-da14-75f8-9637-3c997376ca77","lineage_id":"01a29139-da14-75f8-9637-3c997376ca77","principal_id":"01a29139-d9f0-7089-bce2-aa32c7777999","tenant_id":"acme","kind":"api","name":"metered","prefix":"kw_live_kEZV38MCi0VS","environment":"live","lookup":"id:kEZV38MCi0VS","scheme":"sha256","pepper_id":"52ec5ed335bb","hash":"58b7994c3629e2dbce5b2183314f26950a34a0b4d6d9d1a2302dd075a5363e74","scopes":["*"],"balance_id":"01a29139-da14-7618-93dd-47e45ff2a027","lifetime":7776000000000000,"expires_at":"2026-04-15T12:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a29139-da23-72b3-9d2d-1137068e4842', 'acme', '01a29139-d9f0-7089-bce2-aa32c7777999', 'api', 'id:nk5oUIbpMqF5', '01a29139-da23-72b3-9d2d-1137068e4842', '52ec5ed335bb', 0, 0, 1776254640000000, NULL, 1768478640000000, 'XfencedXkw_live_nk5ouibpmqf5', '{"id":"01a29139-da23-72b3-9d2d-1137068e4842","lineage_id":"01a29139-da23-72b3-9d2d-1137068e4842","principal_id":"01a29139-d9f0-7089-bce2-aa32c7777999","tenant_id":"acme","kind":"api","name":"fenced","prefix":"kw_live_nk5oUIbpMqF5","environment":"live","lookup":"id:nk5oUIbpMqF5","scheme":"sha256","pepper_id":"52ec5ed335bb","hash":"cf6440c8eeb2ad1fce9433d306b0a66de5f15a592315d1f076639549c31da5f4","scopes":["*"],"allowed_cidrs":["192.0.2.0/24"],"lifetime":7776000000000000,"expires_at":"2026-04-15T12:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a29139-da28-797e-be65-e002c9bc82f9', 'acme', '01a29139-d9f0-7089-bce2-aa32c7777999', 'api', 'id:aLCPEpBy8bvM', '01a29139-da28-797e-be65-e002c9bc82f9', '52ec5ed335bb', 0, 0, 1776254640000000, 1768480440000000, 1768478640000000, 'XlockedXkw_live_alcpepby8bvm', '{"id":"01a29139-da28-797e-be65-e002c9bc82f9","lineage_id":"01a29139-da28-797e-be65-e002c9bc82f9","principal_id":"01a29139-d9f0-7089-bce2-aa32c7777999","tenant_id":"acme","kind":"api","name":"locked","prefix":"kw_live_aLCPEpBy8bvM","environment":"live","lookup":"id:aLCPEpBy8bvM","scheme":"sha256","pepper_id":"52ec5ed335bb","hash":"2cbff85050d43c1aaf0a74637c64220346fc78f39cd7c34f2348e2fac73186ae","scopes":["*"],"lockout":{"locks":[{"source":"203.0.113.9","until":"2026-01-15T12:34:00Z","count":1}]},"lifetime":7776000000000000,"expires_at":"2026-04-15T12:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a29139-da35-7b90-a92f-051da23f3e13', 'acme', '01a29139-d9f0-7089-bce2-aa32c7777999', 'api', 'id:AKh90V6Pf7wk', '01a29139-da35-7b90-a92f-051da23f3e13', '52ec5ed335bb', 0, 0, 1768565040000000, NULL, 1768478640000000, 'XrotatedXkw_live_akh90v6pf7wk', '{"id":"01a29139-da35-7b90-a92f-051da23f3e13","lineage_id":"01a29139-da35-7b90-a92f-051da23f3e13","principal_id":"01a29139-d9f0-7089-bce2-aa32c7777999","tenant_id":"acme","kind":"api","name":"rotated","prefix":"kw_live_AKh90V6Pf7wk","environment":"live","lookup":"id:AKh90V6Pf7wk","scheme":"sha256","pepper_id":"52ec5ed335bb","hash":"699999006e599d1e0bf7ae69f482bca5c0c1793b65d05f865d8651cef82468bc","scopes":["*"],"managed":true,"lifetime":7776000000000000,"expires_at":"2026-01-16T12:04:00Z","replaced_by":"01a29139-da3b-797d-ae80-39763f4006d6","replaced_at":"2026-01-15T12:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a29139-da3b-797d-ae80-39763f4006d6', 'acme', '01a29139-d9f0-7089-bce2-aa32c7777999', 'api', 'id:HWx2KMFrUnIm', '01a29139-da35-7b90-a92f-051da23f3e13', '52ec5ed335bb', 0, 0, 1776254640000000, NULL, 1768478640000000, 'XrotatedXkw_live_hwx2kmfrunim', '{"id":"01a29139-da3b-797d-ae80-39763f4006d6","lineage_id":"01a29139-da35-7b90-a92f-051da23f3e13","principal_id":"01a29139-d9f0-7089-bce2-aa32c7777999","tenant_id":"acme","kind":"api","name":"rotated","prefix":"kw_live_HWx2KMFrUnIm","environment":"live","lookup":"id:HWx2KMFrUnIm","scheme":"sha256","pepper_id":"52ec5ed335bb","hash":"a031c994ff6939a3db225bcfda3c455a950e908f701e0d697ee84cab2f3eff1f","scopes":["*"],"lifetime":7776000000000000,"expires_at":"2026-04-15T12:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a29139-da44-7359-a4be-a2653dbddf13', 'acme', '01a29139-d9f0-7089-bce2-aa32c7777999', 'api', 'id:FOnNbe30Cg8c', '01a29139-da44-7359-a4be-a2653dbddf13', '52ec5ed335bb', 0, 1, 1776254640000000, NULL, 1768478640000000, 'XrevokedXkw_live_fonnbe30cg8c', '{"id":"01a29139-da44-7359-a4be-a2653dbddf13","lineage_id":"01a29139-da44-7359-a4be-a2653dbddf13","principal_id":"01a29139-d9f0-7089-bce2-aa32c7777999","tenant_id":"acme","kind":"api","name":"revoked","prefix":"kw_live_FOnNbe30Cg8c","environment":"live","lookup":"id:FOnNbe30Cg8c","scheme":"sha256","pepper_id":"52ec5ed335bb","hash":"bf5e1b9bafe1769cf9dffba92f7aef52e857717b63297e04e83f903447ffe304","scopes":["*"],"managed":true,"lifetime":7776000000000000,"expires_at":"2026-04-15T12:04:00Z","revoked_at":"2026-01-15T12:04:00Z","revoked_reason":"no longer needed","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a29139-da55-7595-bdda-851b013bd2e2', 'acme', '01a29139-d9f0-7089-bce2-aa32c7777999', 'api', 'id:YMHAlHCH7Xp4', '01a29139-da55-7595-bdda-851b013bd2e2', '52ec5ed335bb', 0, 0, 1768478700000000, NULL, 1768478640000000, 'XexpiredXkw_live_ymhalhch7xp4', '{"id":"01a29139-da55-7595-bdda-851b013bd2e2","lineage_id":"01a29139-da55-7595-bdda-851b013bd2e2","principal_id":"01a29139-d9f0-7089-bce2-aa32c7777999","tenant_id":"acme","kind":"api","name":"expired","prefix":"kw_live_YMHAlHCH7Xp4","environment":"live","lookup":"id:YMHAlHCH7Xp4","scheme":"sha256","pepper_id":"52ec5ed335bb","hash":"85e573f2aa1ae52e3d9c6abfb48e82d9d50c787368b14906ef258fffd887cfb7","scopes":["*"],"lifetime":60000000000,"expires_at":"2026-01-15T12:05:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a29139-da69-7027-afae-3f08b8d8600f', 'acme', '01a29139-d9f0-7089-bce2-aa32c7777999', 'device', 'device:acec92c784c8f30578d9e7376804bec74b376d920d4782118e01417be41225d8', '01a29139-da69-7027-afae-3f08b8d8600f', '', 0, 0, 1776254640000000, NULL, 1768478640000000, 'XlaptopX', '{"id":"01a29139-da69-7027-afae-3f08b8d8600f","lineage_id":"01a29139-da69-7027-afae-3f08b8d8600f","principal_id":"01a29139-d9f0-7089-bce2-aa32c7777999","tenant_id":"acme","kind":"device","name":"laptop","environment":"test","lookup":"device:acec92c784c8f30578d9e7376804bec74b376d920d4782118e01417be41225d8","public_key":"ca75ea22dcf19715e85dd867358a72a6a5c37a25aec560af9beaa705662c333f","scopes":["*"],"tier":"elevated","not_after":"2026-04-15T12:04:00Z","expires_at":"2026-04-15T12:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"01a29139-d9f0-7089-bce2-aa32c7777999"}');
INSERT INTO public.keyward_keys VALUES ('01a29139-da73-7aea-b7be-d29c8a38eeef', 'acme', '01a29139-d9f0-7089-bce2-aa32c7777999', 'derived', 'id:XCmvTuAjPNQC', '01a29139-da69-7027-afae-3f08b8d8600f', '52ec5ed335bb', 0, 0, 1768482240000000, NULL, 1768478640000000, 'XlaptopXkw_test_xcmvtuajpnqc', '{"id":"01a29139-da73-7aea-b7be-d29c8a38eeef","lineage_id":"01a29139-da69-7027-afae-3f08b8d8600f","principal_id":"01a29139-d9f0-7089-bce2-aa32c7777999","tenant_id":"acme","parent_id":"01a29139-da69-7027-afae-3f08b8d8600f","kind":"derived","name":"laptop","prefix":"kw_test_XCmvTuAjPNQC","environment":"test","lookup":"id:XCmvTuAjPNQC","scheme":"sha256","pepper_id":"52ec5ed335bb","hash":"da8c4ee33fdb788a62153793eb467c3f6f04b94f52ed9fb997342539f6408c5b","scopes":["*"],"expires_at":"2026-01-15T13:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"01a29139-d9f0-7089-bce2-aa32c7777999"}');
INSERT INTO public.keyward_keys VALUES ('01a29139-da7c-7f2c-85a7-e8e9398d0c26', 'default', '01a29139-da78-7175-b3cd-5928c6d65b4e', 'api', 'id:yU2zeqFQkMz8', '01a29139-da7c-7f2c-85a7-e8e9398d0c26', '52ec5ed335bb', 0, 0, NULL, NULL, 1768478640000000, 'XtestXkw_live_yu2zeqfqkmz8', '{"id":"01a29139-da7c-7f2c-85a7-e8e9398d0c26","lineage_id":"01a29139-da7c-7f2c-85a7-e8e9398d0c26","principal_id":"01a29139-da78-7175-b3cd-5928c6d65b4e","tenant_id":"default","kind":"api","name":"test","prefix":"kw_live_yU2zeqFQkMz8","environment":"live","lookup":"id:yU2zeqFQkMz8","scheme":"sha256","pepper_id":"52ec5ed335bb","hash":"c137db432a11e6dc8abc541b459050e034487ffe24ee701601bc3acf24425372","scopes":["*"],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a29139-da85-7773-a926-43735e2d21fb', 'default', '01a29139-da81-706c-a563-e419b14a1476', 'api', 'id:I2IhgOA1nguo', '01a29139-da85-7773-a926-43735e2d21fb', '52ec5ed335bb', 0, 1, NULL, NULL, 1768478640000000, 'XtestXkw_live_i2ihgoa1nguo', '{"id":"01a29139-da85-7773-a926-43735e2d21fb","lineage_id":"01a29139-da85-7773-a926-43735e2d21fb","principal_id":"01a29139-da81-706c-a563-e419b14a1476","tenant_id":"default","kind":"api","name":"test","prefix":"kw_live_I2IhgOA1nguo","environment":"live","lookup":"id:I2IhgOA1nguo","scheme":"sha256","pepper_id":"52ec5ed335bb","hash":"80201642f84368e5f91b7f2261a096d7c1b4240a90bb47b497eec129c52de8ad","scopes":["*"],"managed":true,"revoked_at":"2026-01-15T12:04:00Z","revoked_reason":"its principal was deleted","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a29139-da9e-792c-8652-dc8fc8e69e2d', 'default', '01a29139-da9d-7342-8e38-08541cfa0140', 'api', 'id:SkAs10psloQh', '01a29139-da9e-792c-8652-dc8fc8e69e2d', '52ec5ed335bb', 0, 0, NULL, NULL, 1768478640000000, 'XdefaultXkw_live_skas10psloqh', '{"id":"01a29139-da9e-792c-8652-dc8fc8e69e2d","lineage_id":"01a29139-da9e-792c-8652-dc8fc8e69e2d","principal_id":"01a29139-da9d-7342-8e38-08541cfa0140","tenant_id":"default","kind":"api","name":"default","prefix":"kw_live_SkAs10psloQh","environment":"live","lookup":"id:SkAs10psloQh","scheme":"sha256","pepper_id":"52ec5ed335bb","hash":"42c189aa326f3df8676b073a9e4f93465a71d15ad3efaa1dfe9231a8a4b61470","scopes":["*"],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');


--
-- Data for Name: keyward_migrations; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.keyward_migrations VALUES (1);


--
-- Data for Name: keyward_notes; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.keyward_notes VALUES ('settings/shared', 'settings', NULL, '{"id":"settings/shared","kind":"settings","value":"eyJwZXBwZXJfaWQiOiI1MmVjNWVkMzM1YmIiLCJwZXBwZXJfaWRzIjpbIjE5NGFhMGU2ZmYzYiIsIjUyZWM1ZWQzMzViYiJdLCJmb3JlaWduX2tleXMiOnRydWUsInByZWZpeF9sZW5ndGhzIjpbOCwxNF0sIm1heF9zdGFsZW5lc3MiOjEwMDAwMDAwMDAsImNoYWxsZW5nZV9rZXkiOiJOWVIzT0NZNUtESkdRMzdJM1lQVDZaVFlNUiJ9"}');
INSERT INTO public.keyward_notes VALUES ('sink/archive', 'sink', NULL, '{"id":"sink/archive","kind":"sink","value":"eyJuYW1lIjoiYXJjaGl2ZSIsInNlcSI6ODksInNlcnZlZF9hdCI6IjIwMjYtMTItMjBUMDI6MTM6MzguMDU5NzcyMzMyWiJ9"}');
INSERT INTO public.keyward_notes VALUES ('consumption/01a29139-d9f0-7089-bce2-aa32c7777999', 'consumption', NULL, '{"id":"consumption/01a29139-d9f0-7089-bce2-aa32c7777999","kind":"consumption","value":"eyJzdG9yYWdlX2J5dGVzIjo0MDk2fQ=="}');
INSERT INTO public.keyward_notes VALUES ('challenge/keyward-login.1768478760.OQ4YXICRFAY6CYDZPWJQ2BJBUB.380afd61efd92543cf22f87ea2ac5f764af8ed8007dd2d16a197756861b9f263', 'challenge', 1768482240000000, '{"id":"challenge/keyward-login.1768478760.OQ4YXICRFAY6CYDZPWJQ2BJBUB.380afd61efd92543cf22f87ea2ac5f764af8ed8007dd2d16a197756861b9f263","kind":"challenge","value":"dHJ1ZQ==","expires_at":"2026-01-15T13:04:00Z"}');
INSERT INTO public.keyward_notes VALUES ('usage-batch/01a29139-d95d-763c-8917-99684367a7b6', 'usage-batch', 1769083560000000, '{"id":"usage-batch/01a29139-d95d-763c-8917-99684367a7b6","kind":"usage-batch","value":"IjAxYTI5MTM5LWRhZDQtNzA2NS1iZjIyLWRlY2ZmMmZhZGY2OCI=","expires_at":"2026-01-22T12:06:00Z"}');


--
-- Data for Name: keyward_principals; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.keyward_principals VALUES ('01a29139-d2ce-7d46-b774-0914885cbd88', 'default', 'user', 'ops+none', 'ops+none@example.com', '<super_admin>', '', 1, 1, 'Xops+noneXops+none@example.com', '{"id":"01a29139-d2ce-7d46-b774-0914885cbd88","tenant_id":"default","kind":"user","name":"ops+none","email":"ops+none@example.com","active":true,"admin":true,"roles":["super_admin"],"created_at":"2026-01-15T12:02:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:02:00Z"}');
INSERT INTO public.keyward_principals VALUES ('01a29139-d2de-7395-8bae-883bf44684e1', 'default', 'user', 'root+none', 'root+none@example.com', '<super_admin>', '', 1, 1, 'Xroot+noneXroot+none@example.com', '{"id":"01a29139-d2de-7395-8bae-883bf44684e1","tenant_id":"default","kind":"user","name":"root+none","email":"root+none@example.com","active":true,"admin":true,"roles":["super_admin"],"created_at":"2026-01-15T12:02:00Z","created_by":"bootstrap","updated_at":"2026-01-15T12:02:00Z"}');
INSERT INTO public.keyward_principals VALUES ('01a29139-d2e4-7612-be1d-dd2fbded4cff', 'default', 'user', 'user-8b5a451cf0fa', 'user-8b5a451cf0fa@example.com', '', '', 0, 1, 'Xuser-8b5a451cf0faXuser-8b5a451cf0fa@example.com', '{"id":"01a29139-d2e4-7612-be1d-dd2fbded4cff","tenant_id":"default","kind":"user","name":"user-8b5a451cf0fa","email":"user-8b5a451cf0fa@example.com","active":true,"grants":["reports:read","self:auth:pair"],"created_at":"2026-01-15T12:02:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:02:00Z"}');
INSERT INTO public.keyward_principals VALUES ('01a29139-d3c8-7ba5-b706-53ed4e3864ac', 'default', 'user', 'imported-none', '', '<user>', '', 0, 1, 'Ximported-noneX', '{"id":"01a29139-d3c8-7ba5-b706-53ed4e3864ac","tenant_id":"default","kind":"user","name":"imported-none","active":true,"roles":["user"],"grants":["self:key:list"],"created_at":"2026-01-15T12:02:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:02:00Z"}');
INSERT INTO public.keyward_principals VALUES ('01a29139-d6cd-74f2-936d-1fabf9416188', 'default', 'user', 'ops+old', 'ops+old@example.com', '<super_admin>', '', 1, 1, 'Xops+oldXops+old@example.com', '{"id":"01a29139-d6cd-74f2-936d-1fabf9416188","tenant_id":"default","kind":"user","name":"ops+old","email":"ops+old@example.com","active":true,"admin":true,"roles":["super_admin"],"created_at":"2026-01-15T12:03:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:03:00Z"}');
INSERT INTO public.keyward_principals VALUES ('01a29139-d704-7dc3-ac49-f2b8353a8f11', 'default', 'user', 'root+old', 'root+old@example.com', '<super_admin>', '', 1, 1, 'Xroot+oldXroot+old@example.com', '{"id":"01a29139-d704-7dc3-ac49-f2b8353a8f11","tenant_id":"default","kind":"user","name":"root+old","email":"root+old@example.com","active":true,"admin":true,"roles":["super_admin"],"created_at":"2026-01-15T12:03:00Z","created_by":"bootstrap","updated_at":"2026-01-15T12:03:00Z"}');
INSERT INTO public.keyward_principals VALUES ('01a29139-d70e-7250-91b2-b1c9ea86939a', 'default', 'user', 'user-aa9edd20622b', 'user-aa9edd20622b@example.com', '', '', 0, 1, 'Xuser-aa9edd20622bXuser-aa9edd20622b@example.com', '{"id":"01a29139-d70e-7250-91b2-b1c9ea86939a","tenant_id":"default","kind":"user","name":"user-aa9edd20622b","email":"user-aa9edd20622b@example.com","active":true,"grants":["reports:read","self:auth:pair"],"created_at":"2026-01-15T12:03:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:03:00Z"}');
INSERT INTO public.keyward_principals VALUES ('01a29139-d7e5-70d5-82eb-f942331e2921', 'default', 'user', 'imported-old', '', '<user>', '', 0, 1, 'Ximported-oldX', '{"id":"01a29139-d7e5-70d5-82eb-f942331e2921","tenant_id":"default","kind":"user","name":"imported-old","active":true,"roles":["user"],"grants":["self:key:list"],"created_at":"2026-01-15T12:03:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:03:00Z"}');
INSERT INTO public.keyward_principals VALUES ('01a29139-d962-76d2-8d46-291ee3718195', 'default', 'user', 'ops+current', 'ops+current@example.com', '<super_admin>', '', 1, 1, 'Xops+currentXops+current@example.com', '{"id":"01a29139-d962-76d2-8d46-291ee3718195","tenant_id":"default","kind":"user","name":"ops+current","email":"ops+current@example.com","active":true,"admin":true,"roles":["super_admin"],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:04:00Z"}');
INSERT INTO public.keyward_principals VALUES ('01a29139-d983-712e-8602-a6c602cb3844', 'default', 'user', 'root+current', 'root+current@example.com', '<super_admin>', '', 1, 1, 'Xroot+currentXroot+current@example.com', '{"id":"01a29139-d983-712e-8602-a6c602cb3844","tenant_id":"default","kind":"user","name":"root+current","email":"root+current@example.com","active":true,"admin":true,"roles":["super_admin"],"created_at":"2026-01-15T12:04:00Z","created_by":"bootstrap","updated_at":"2026-01-15T12:04:00Z"}');
INSERT INTO public.keyward_principals VALUES ('01a29139-d98b-7bc0-836b-bf5fd1d296fa', 'default', 'user', 'user-3b0c621d5d54', 'user-3b0c621d5d54@example.com', '', '', 0, 1, 'Xuser-3b0c621d5d54Xuser-3b0c621d5d54@example.com', '{"id":"01a29139-d98b-7bc0-836b-bf5fd1d296fa","tenant_id":"default","kind":"user","name":"user-3b0c621d5d54","email":"user-3b0c621d5d54@example.com","active":true,"grants":["reports:read","self:auth:pair"],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:04:00Z"}');
INSERT INTO public.keyward_principals VALUES ('01a29139-d9af-7215-8ed0-c4ba27d57ac7', 'default', 'user', 'imported-current', '', '<user>', '', 0, 1, 'Ximported-currentX', '{"id":"01a29139-d9af-7215-8ed0-c4ba27d57ac7","tenant_id":"default","kind":"user","name":"imported-current","active":true,"roles":["user"],"grants":["self:key:list"],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:04:00Z"}');
INSERT INTO public.keyward_principals VALUES ('01a29139-da78-7175-b3cd-5928c6d65b4e', 'default', 'user', 'user-7c6a1c875a32', 'user-7c6a1c875a32@example.com', '', '', 0, 0, 'Xuser-7c6a1c875a32Xuser-7c6a1c875a32@example.com', '{"id":"01a29139-da78-7175-b3cd-5928c6d65b4e","tenant_id":"default","kind":"user","name":"user-7c6a1c875a32","email":"user-7c6a1c875a32@example.com","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:04:00Z"}');
INSERT INTO public.keyward_principals VALUES ('01a29139-d9f0-7089-bce2-aa32c7777999', 'acme', 'user', 'Billing "EU" \ O''Hara', 'billing@example.com', '<analyst>', '', 0, 1, 'Xbilling "eu" \ o''haraXbilling@example.com', '{"id":"01a29139-d9f0-7089-bce2-aa32c7777999","tenant_id":"acme","kind":"user","name":"Billing \"EU\" \\ O''Hara","email":"billing@example.com","active":true,"roles":["analyst"],"grants":["self:auth:pair"],"denies":["reports:write"],"quota":{"rate_limits":[{"limit":500,"window_seconds":60}],"max_keys":20,"limits":{"storage_bytes":1073741824}},"labels":{"plan":"pro"},"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:04:00Z"}');
INSERT INTO public.keyward_principals VALUES ('01a29139-da9d-7342-8e38-08541cfa0140', 'default', 'agent', 'scanner-eu-1', '', '<agent>', 'agent', 0, 1, 'Xscanner-eu-1X', '{"id":"01a29139-da9d-7342-8e38-08541cfa0140","tenant_id":"default","kind":"agent","name":"scanner-eu-1","active":true,"roles":["agent"],"labels":{"zone":"eu"},"agent_type":"agent","capabilities":["sast"],"config":{"depth":3},"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:04:00Z"}');


--
-- Data for Name: keyward_pruning; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: keyward_reports; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.keyward_reports VALUES ('01a29139-daa4-79e0-855d-727a49ae8e2e', 'default', '01a29139-da9d-7342-8e38-08541cfa0140', 1768478640000000, '{"id":"01a29139-daa4-79e0-855d-727a49ae8e2e","tenant_id":"default","agent_id":"01a29139-da9d-7342-8e38-08541cfa0140","findings":1,"assets":1,"created_at":"2026-01-15T12:04:00Z"}', '{"findings":[{"rule":"weak-cipher"}],"assets":[{"host":"example.com"}]}');


--
-- Data for Name: keyward_roles; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.keyward_roles VALUES ('analyst acme', 'acme', 'analyst', '{"id":"analyst acme","tenant_id":"acme","name":"analyst","permissions":["reports:*"],"created_at":"2026-01-15T12:01:00Z"}');


--
-- Data for Name: keyward_rollups; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.keyward_rollups VALUES (1768478400000000, 'acme', '01a29139-da14-75f8-9637-3c997376ca77', '01a29139-d9f0-7089-bce2-aa32c7777999', 'success', 1);
INSERT INTO public.keyward_rollups VALUES (1768478400000000, 'acme', '01a29139-da28-797e-be65-e002c9bc82f9', '01a29139-d9f0-7089-bce2-aa32c7777999', 'unauthenticated', 10);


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

INSERT INTO public.keyward_tokens VALUES ('01a29139-d4e7-74af-80df-12778847d9ed', 'default', 'registration', '75cbe245e7f129712d68c5587468b05b0a51e71ecba3491179bab8d6090e698b', '', 1768564920000000, 'XrunnersXkw_reg_hstkmazmuyhh', '{"id":"01a29139-d4e7-74af-80df-12778847d9ed","tenant_id":"default","kind":"registration","name":"runners","prefix":"kw_reg_HStkmazMUYHH","fingerprint":"75cbe245e7f129712d68c5587468b05b0a51e71ecba3491179bab8d6090e698b","role":"runner","agent_type":"runner","agent_name_prefix":"ci","labels":{"zone":"eu"},"max_uses":5,"expires_at":"2026-01-16T12:02:00Z","created_at":"2026-01-15T12:02:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_tokens VALUES ('01a29139-d4ee-76e1-b7ea-de8cc060a09c', 'acme', 'invite', '78e5c8d33663343b400a31919a0a74191c0603e918909d52c0128c0867feac38', '', 1769083320000000, 'XXkw_inv_a0z8dwbuvbfw', '{"id":"01a29139-d4ee-76e1-b7ea-de8cc060a09c","tenant_id":"acme","kind":"invite","prefix":"kw_inv_A0Z8DWbUvBFw","fingerprint":"78e5c8d33663343b400a31919a0a74191c0603e918909d52c0128c0867feac38","role":"analyst","max_uses":1,"expires_at":"2026-01-22T12:02:00Z","created_at":"2026-01-15T12:02:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_tokens VALUES ('01a29139-d4f9-7084-9a5e-914a80c637ec', 'default', 'pair', '4702a59a934717fcc8d5f4319e9d3a76a711322f10065daaf3472bb57bfda116', '01a29139-d2e4-7612-be1d-dd2fbded4cff', 1768482120000000, 'XXkw_pair_gycxhi6z0fin', '{"id":"01a29139-d4f9-7084-9a5e-914a80c637ec","tenant_id":"default","kind":"pair","prefix":"kw_pair_gycxHI6Z0fin","fingerprint":"4702a59a934717fcc8d5f4319e9d3a76a711322f10065daaf3472bb57bfda116","issuer_id":"01a29139-d2e4-7612-be1d-dd2fbded4cff","issuer_key_id":"01a29139-d2e7-7b4b-b84d-0cf17e11ba7c","issuer_scopes":["*"],"max_uses":1,"expires_at":"2026-01-15T13:02:00Z","created_at":"2026-01-15T12:02:00Z","created_by":"01a29139-d2e4-7612-be1d-dd2fbded4cff"}');
INSERT INTO public.keyward_tokens VALUES ('01a29139-d863-76fe-888c-7fb1e1d278ae', 'default', 'registration', 'f2b7ffd95bcc9bc6788a4989f1d851dfc2b1335524171800432bb99a8d30ea94', '', 1768564980000000, 'XrunnersXkw_reg_pqanzplujt35', '{"id":"01a29139-d863-76fe-888c-7fb1e1d278ae","tenant_id":"default","kind":"registration","name":"runners","prefix":"kw_reg_PQanzPlUJT35","fingerprint":"f2b7ffd95bcc9bc6788a4989f1d851dfc2b1335524171800432bb99a8d30ea94","role":"runner","agent_type":"runner","agent_name_prefix":"ci","labels":{"zone":"eu"},"max_uses":5,"expires_at":"2026-01-16T12:03:00Z","created_at":"2026-01-15T12:03:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_tokens VALUES ('01a29139-d8dd-73ba-8819-61271ba9e2db', 'acme', 'invite', '46f04e7b01158d21d162223cf257a74642c481a6230eed6ae812283ff459a9f7', '', 1769083380000000, 'XXkw_inv_bhojbeyjqe8c', '{"id":"01a29139-d8dd-73ba-8819-61271ba9e2db","tenant_id":"acme","kind":"invite","prefix":"kw_inv_BhOjBEYjqe8C","fingerprint":"46f04e7b01158d21d162223cf257a74642c481a6230eed6ae812283ff459a9f7","role":"analyst","max_uses":1,"expires_at":"2026-01-22T12:03:00Z","created_at":"2026-01-15T12:03:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_tokens VALUES ('01a29139-d925-7de9-9d03-dec293af6f6a', 'default', 'pair', 'ea5fbfeb0a1fbb1b2fca73321f968f16ac0004732f6e872129d96f0ec19534c8', '01a29139-d70e-7250-91b2-b1c9ea86939a', 1768482180000000, 'XXkw_pair_m1wmilnokzcs', '{"id":"01a29139-d925-7de9-9d03-dec293af6f6a","tenant_id":"default","kind":"pair","prefix":"kw_pair_M1wMILnOKZcs","fingerprint":"ea5fbfeb0a1fbb1b2fca73321f968f16ac0004732f6e872129d96f0ec19534c8","issuer_id":"01a29139-d70e-7250-91b2-b1c9ea86939a","issuer_key_id":"01a29139-d726-765d-aa35-2167048193ad","issuer_scopes":["*"],"max_uses":1,"expires_at":"2026-01-15T13:03:00Z","created_at":"2026-01-15T12:03:00Z","created_by":"01a29139-d70e-7250-91b2-b1c9ea86939a"}');
INSERT INTO public.keyward_tokens VALUES ('01a29139-d9b6-7a56-bffc-15a20deb1329', 'default', 'registration', '04a2b402312ba2a1160dfbf9b5a358411fa813b261c1e1608e24cf438fee12a2', '', 1768565040000000, 'XrunnersXkw_reg_tnhxx6nt9tk2', '{"id":"01a29139-d9b6-7a56-bffc-15a20deb1329","tenant_id":"default","kind":"registration","name":"runners","prefix":"kw_reg_tNhXx6NT9Tk2","fingerprint":"04a2b402312ba2a1160dfbf9b5a358411fa813b261c1e1608e24cf438fee12a2","role":"runner","agent_type":"runner","agent_name_prefix":"ci","labels":{"zone":"eu"},"max_uses":5,"expires_at":"2026-01-16T12:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_tokens VALUES ('01a29139-d9d5-7e51-80f0-73d70eaf737c', 'acme', 'invite', '055b9fff8b1cc84c0bd982181d1f40087137e3b44f2a42b19250ece40c2c2016', '', 1769083440000000, 'XXkw_inv_h0d6mob6z8zn', '{"id":"01a29139-d9d5-7e51-80f0-73d70eaf737c","tenant_id":"acme","kind":"invite","prefix":"kw_inv_H0D6mOB6z8Zn","fingerprint":"055b9fff8b1cc84c0bd982181d1f40087137e3b44f2a42b19250ece40c2c2016","role":"analyst","max_uses":1,"expires_at":"2026-01-22T12:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_tokens VALUES ('01a29139-d9eb-775c-9ccc-519d32dd6f87', 'default', 'pair', '4fc43744dfd6b71e1c0f8852c79dd3cc0b2fc4cbc902eca98787e85605583ab0', '01a29139-d98b-7bc0-836b-bf5fd1d296fa', 1768482240000000, 'XXkw_pair_v3htg7mexefx', '{"id":"01a29139-d9eb-775c-9ccc-519d32dd6f87","tenant_id":"default","kind":"pair","prefix":"kw_pair_v3hTG7mEXeFX","fingerprint":"4fc43744dfd6b71e1c0f8852c79dd3cc0b2fc4cbc902eca98787e85605583ab0","issuer_id":"01a29139-d98b-7bc0-836b-bf5fd1d296fa","issuer_key_id":"01a29139-d9a1-7b74-bf49-b4c739a20a7e","issuer_scopes":["*"],"max_uses":1,"expires_at":"2026-01-15T13:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"01a29139-d98b-7bc0-836b-bf5fd1d296fa"}');
INSERT INTO public.keyward_tokens VALUES ('01a29139-da5f-7a32-843f-677e0fa74592', 'acme', 'pair', '03eeee8c742ca906b745aa944d7919528d4949ecc8678132ed6b9b190820066f', '01a29139-d9f0-7089-bce2-aa32c7777999', 1768478940000000, 'XXkw_pair_sf5tjjhzn34d', '{"id":"01a29139-da5f-7a32-843f-677e0fa74592","tenant_id":"acme","kind":"pair","prefix":"kw_pair_SF5tJJHZN34D","fingerprint":"03eeee8c742ca906b745aa944d7919528d4949ecc8678132ed6b9b190820066f","issuer_id":"01a29139-d9f0-7089-bce2-aa32c7777999","issuer_key_id":"01a29139-da0d-7283-92b9-3ea5038cacb2","issuer_scopes":["*"],"max_uses":1,"uses":1,"expires_at":"2026-01-15T12:09:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"01a29139-d9f0-7089-bce2-aa32c7777999"}');
INSERT INTO public.keyward_tokens VALUES ('01a29139-da96-7ce4-84a0-c73ec5a92477', 'default', 'invite', 'dde1032098217b04bd3de33864480adc32f56467360e0da60f736b0c18e8fb67', '', 1769083440000000, 'XXkw_inv_7kwo99ewosi1', '{"id":"01a29139-da96-7ce4-84a0-c73ec5a92477","tenant_id":"default","kind":"invite","prefix":"kw_inv_7KwO99EwOSI1","fingerprint":"dde1032098217b04bd3de33864480adc32f56467360e0da60f736b0c18e8fb67","role":"user","max_uses":1,"expires_at":"2026-01-22T12:04:00Z","revoked_at":"2026-01-15T12:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');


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

CREATE INDEX keyward_keys_by_expiry ON public.keyward_keys USING btree (kind, expires_at) WHERE (expires_at IS NOT NULL);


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

CREATE INDEX keyward_principals_by_kind ON public.keyward_principals USING btree (kind, id);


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

CREATE INDEX keyward_principals_by_tenant_kind ON public.keyward_principals USING btree (tenant_id, kind, id);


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


