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

INSERT INTO public.keyward_agent_states VALUES ('01a29151-c8b9-72b9-b44b-ed50e99188ef', 'default', 'active', 1768478640000000, '{"id":"01a29151-c8b9-72b9-b44b-ed50e99188ef","tenant_id":"default","status":"active","version":"1.4.2","hostname":"build-1","ip_address":"192.0.2.10","last_seen_at":"2026-01-15T12:04:00Z","last_error_at":"2026-01-15T12:04:00Z","total_scans":1,"total_findings":1,"total_errors":1}');


--
-- Data for Name: keyward_balances; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.keyward_balances VALUES ('01a29151-c81f-716e-8670-904cf5e5e4ca', '{"id":"01a29151-c81f-716e-8670-904cf5e5e4ca","remaining":1,"cost":1,"refill_amount":2,"refill_interval":"monthly","refill_at":"2026-02-01T00:00:00Z"}');


--
-- Data for Name: keyward_changes; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.keyward_changes VALUES (1, '{"seq":1,"id":"01a29151-c647-7ba9-8447-972bdedc5d33","subjects":["settings"]}');
INSERT INTO public.keyward_changes VALUES (2, '{"seq":2,"id":"01a29151-c64b-79c5-9fc2-0a5469977c25"}');
INSERT INTO public.keyward_changes VALUES (3, '{"seq":3,"id":"01a29151-c665-73ad-8a82-8aa34eda8cce","subjects":["roles"]}');
INSERT INTO public.keyward_changes VALUES (4, '{"seq":4,"id":"01a29151-c674-7602-8557-1e227fccb199"}');
INSERT INTO public.keyward_changes VALUES (5, '{"seq":5,"id":"01a29151-c682-796d-89b6-87953427b29b"}');
INSERT INTO public.keyward_changes VALUES (6, '{"seq":6,"id":"01a29151-c68a-7d15-ba75-2d96affc5aff","subjects":["settings"]}');
INSERT INTO public.keyward_changes VALUES (7, '{"seq":7,"id":"01a29151-c68e-747c-93b4-b4ad0ce60b97"}');
INSERT INTO public.keyward_changes VALUES (8, '{"seq":8,"id":"01a29151-c69a-74f6-96ab-88f0eb167506"}');
INSERT INTO public.keyward_changes VALUES (9, '{"seq":9,"id":"01a29151-c6a7-7836-ba8d-52a0ebb64a67"}');
INSERT INTO public.keyward_changes VALUES (10, '{"seq":10,"id":"01a29151-c6b2-7a45-a97d-83c3c1ed4415","subjects":["settings"]}');
INSERT INTO public.keyward_changes VALUES (11, '{"seq":11,"id":"01a29151-c6b7-7b44-9ef1-573bcfab5c89"}');
INSERT INTO public.keyward_changes VALUES (12, '{"seq":12,"id":"01a29151-c6bc-7843-a419-4454c19a6d39"}');
INSERT INTO public.keyward_changes VALUES (13, '{"seq":13,"id":"01a29151-c6c2-7405-b196-0a9f0a99269b"}');
INSERT INTO public.keyward_changes VALUES (14, '{"seq":14,"id":"01a29151-c6f1-7552-9a95-89b590fb2ee1","subjects":["settings"]}');
INSERT INTO public.keyward_changes VALUES (15, '{"seq":15,"id":"01a29151-c71c-7bd1-be44-d691b09f19bc"}');
INSERT INTO public.keyward_changes VALUES (16, '{"seq":16,"id":"01a29151-c729-7889-919a-69b54e193d0d"}');
INSERT INTO public.keyward_changes VALUES (17, '{"seq":17,"id":"01a29151-c735-71d3-9ae3-4adda0e12d41","subjects":["settings"]}');
INSERT INTO public.keyward_changes VALUES (18, '{"seq":18,"id":"01a29151-c73b-782c-814e-fd23a8a9e049"}');
INSERT INTO public.keyward_changes VALUES (19, '{"seq":19,"id":"01a29151-c740-7ee6-b39b-e08b698303fd"}');
INSERT INTO public.keyward_changes VALUES (20, '{"seq":20,"id":"01a29151-c747-712b-be19-8d83d2267e1c"}');
INSERT INTO public.keyward_changes VALUES (21, '{"seq":21,"id":"01a29151-c759-7905-9ea5-527789368e46","subjects":["settings"]}');
INSERT INTO public.keyward_changes VALUES (22, '{"seq":22,"id":"01a29151-c763-70a1-ab76-03f8eaf2600d"}');
INSERT INTO public.keyward_changes VALUES (23, '{"seq":23,"id":"01a29151-c76d-7294-83a9-c2ff4cbd5e50"}');
INSERT INTO public.keyward_changes VALUES (24, '{"seq":24,"id":"01a29151-c774-752a-9bd5-31fb449a5b98"}');
INSERT INTO public.keyward_changes VALUES (25, '{"seq":25,"id":"01a29151-c788-7ed3-8956-c61d8b3bda08","subjects":["settings"]}');
INSERT INTO public.keyward_changes VALUES (26, '{"seq":26,"id":"01a29151-c7a1-74af-813c-18981fcae04d"}');
INSERT INTO public.keyward_changes VALUES (27, '{"seq":27,"id":"01a29151-c7ad-7442-83b7-2c6f9607dbbe"}');
INSERT INTO public.keyward_changes VALUES (28, '{"seq":28,"id":"01a29151-c7b8-7f18-9a23-862d57741121","subjects":["settings"]}');
INSERT INTO public.keyward_changes VALUES (29, '{"seq":29,"id":"01a29151-c7c2-7c90-acde-c789c7cb3f8e"}');
INSERT INTO public.keyward_changes VALUES (30, '{"seq":30,"id":"01a29151-c7c8-7b14-a200-e0c78d278819"}');
INSERT INTO public.keyward_changes VALUES (31, '{"seq":31,"id":"01a29151-c7d6-7bcd-9ed1-1414f66c69f1"}');
INSERT INTO public.keyward_changes VALUES (32, '{"seq":32,"id":"01a29151-c7e2-7d0b-8a84-a79b00da4043","subjects":["settings"]}');
INSERT INTO public.keyward_changes VALUES (33, '{"seq":33,"id":"01a29151-c7e7-78fc-8ba0-be690670eccd"}');
INSERT INTO public.keyward_changes VALUES (34, '{"seq":34,"id":"01a29151-c7eb-7a9d-af0c-607916fd833f"}');
INSERT INTO public.keyward_changes VALUES (35, '{"seq":35,"id":"01a29151-c7f2-7f17-a19e-7894b9c464d2"}');
INSERT INTO public.keyward_changes VALUES (36, '{"seq":36,"id":"01a29151-c7f7-774b-b66c-a607acf1af1c"}');
INSERT INTO public.keyward_changes VALUES (37, '{"seq":37,"id":"01a29151-c800-7a89-aa8a-602654d472e5","subjects":["01a29151-c7f5-790e-bab0-22fb641dac21"]}');
INSERT INTO public.keyward_changes VALUES (38, '{"seq":38,"id":"01a29151-c80c-721f-913a-45c4bff461e2","subjects":["01a29151-c7f5-790e-bab0-22fb641dac21"]}');
INSERT INTO public.keyward_changes VALUES (39, '{"seq":39,"id":"01a29151-c819-7f35-8836-3c1aee8aeacb"}');
INSERT INTO public.keyward_changes VALUES (40, '{"seq":40,"id":"01a29151-c826-7c32-9c33-5b79097e93d0"}');
INSERT INTO public.keyward_changes VALUES (41, '{"seq":41,"id":"01a29151-c834-7252-94e3-0970af968d12"}');
INSERT INTO public.keyward_changes VALUES (42, '{"seq":42,"id":"01a29151-c839-778a-9834-c26a26fd2a30"}');
INSERT INTO public.keyward_changes VALUES (43, '{"seq":43,"id":"01a29151-c841-79aa-9f37-ca5fc144f006","subjects":["01a29151-c837-7440-a92f-a4de2dc4f2b0"]}');
INSERT INTO public.keyward_changes VALUES (44, '{"seq":44,"id":"01a29151-c848-7d63-9617-5240526d20b5"}');
INSERT INTO public.keyward_changes VALUES (45, '{"seq":45,"id":"01a29151-c854-7473-8762-aa9daa00ef76","subjects":["01a29151-c845-702a-a668-552f98b219e7"]}');
INSERT INTO public.keyward_changes VALUES (46, '{"seq":46,"id":"01a29151-c85a-75b9-ac0a-25b92b1eb5c4"}');
INSERT INTO public.keyward_changes VALUES (47, '{"seq":47,"id":"01a29151-c860-77d1-b468-52cdcd9ba8a3","subjects":["01a29151-c857-7e5e-bd09-dbdaafccd21a"]}');
INSERT INTO public.keyward_changes VALUES (48, '{"seq":48,"id":"01a29151-c865-7de4-be7f-6525fe01edd0"}');
INSERT INTO public.keyward_changes VALUES (49, '{"seq":49,"id":"01a29151-c86a-7a5c-9ae1-692fdbcc1c54"}');
INSERT INTO public.keyward_changes VALUES (50, '{"seq":50,"id":"01a29151-c876-7ac7-a661-ddc97808aed7"}');
INSERT INTO public.keyward_changes VALUES (51, '{"seq":51,"id":"01a29151-c882-70db-8308-4450eb96ba34"}');
INSERT INTO public.keyward_changes VALUES (52, '{"seq":52,"id":"01a29151-c887-7761-a2e1-cf57ae6f079e"}');
INSERT INTO public.keyward_changes VALUES (53, '{"seq":53,"id":"01a29151-c88c-71da-89b6-5911abd0b2b3"}');
INSERT INTO public.keyward_changes VALUES (54, '{"seq":54,"id":"01a29151-c891-78b6-ad0c-844fa6bd8166"}');
INSERT INTO public.keyward_changes VALUES (55, '{"seq":55,"id":"01a29151-c898-7917-83b3-8a4e8a1d31e6"}');
INSERT INTO public.keyward_changes VALUES (56, '{"seq":56,"id":"01a29151-c89f-7b65-91a1-5ac821557cf6","subjects":["01a29151-c885-751b-9d80-908faf662784"]}');
INSERT INTO public.keyward_changes VALUES (57, '{"seq":57,"id":"01a29151-c8a7-7a80-b305-0db5c9f6de8d","subjects":["01a29151-c88e-7bfe-b5c3-ce2c20d70375","01a29151-c896-7551-a20a-b273b04aea84"]}');
INSERT INTO public.keyward_changes VALUES (58, '{"seq":58,"id":"01a29151-c8ae-7c2d-bac6-6da4d6cb57d4"}');
INSERT INTO public.keyward_changes VALUES (59, '{"seq":59,"id":"01a29151-c8b5-7a72-b677-a63b9cc885d9"}');
INSERT INTO public.keyward_changes VALUES (60, '{"seq":60,"id":"01a29151-c8bf-7252-8ad4-3100d22fda02"}');
INSERT INTO public.keyward_changes VALUES (61, '{"seq":61,"id":"01a29151-c91d-78f0-ad71-053523bac823"}');


--
-- Data for Name: keyward_commands; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.keyward_commands VALUES ('01a29151-c8ca-7127-9b0a-7d5890cbf83f', 'default', '', 'scan', 'pending', 2, 1768565040000000, NULL, 'Xscan', '{"id":"01a29151-c8ca-7127-9b0a-7d5890cbf83f","tenant_id":"default","pooled":true,"type":"scan","payload":{"target":"example.com"},"priority":2,"status":"pending","timeout":86400000000000,"expires_at":"2026-01-16T12:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_commands VALUES ('01a29151-c8ce-7eb2-9a32-5b728cb87b91', 'default', '', 'scan', 'canceled', 1, 1768565040000000, 1768478640000000, 'Xscan', '{"id":"01a29151-c8ce-7eb2-9a32-5b728cb87b91","tenant_id":"default","pooled":true,"type":"scan","payload":{"target":"example.com"},"priority":1,"status":"canceled","timeout":86400000000000,"expires_at":"2026-01-16T12:04:00Z","finished_at":"2026-01-15T12:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_commands VALUES ('01a29151-c8d5-7b93-890d-e541e0c7a853', 'default', '01a29151-c8b9-72b9-b44b-ed50e99188ef', 'scan', 'acknowledged', 1, 1768565040000000, NULL, 'Xscan', '{"id":"01a29151-c8d5-7b93-890d-e541e0c7a853","tenant_id":"default","agent_id":"01a29151-c8b9-72b9-b44b-ed50e99188ef","type":"scan","payload":{"target":"example.com"},"priority":1,"status":"acknowledged","timeout":86400000000000,"expires_at":"2026-01-16T12:04:00Z","acknowledged_at":"2026-01-15T12:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_commands VALUES ('01a29151-c8de-72b0-a569-3f7c36a3c811', 'default', '01a29151-c8b9-72b9-b44b-ed50e99188ef', 'scan', 'running', 1, 1768565040000000, NULL, 'Xscan', '{"id":"01a29151-c8de-72b0-a569-3f7c36a3c811","tenant_id":"default","agent_id":"01a29151-c8b9-72b9-b44b-ed50e99188ef","type":"scan","payload":{"target":"example.com"},"priority":1,"status":"running","timeout":86400000000000,"expires_at":"2026-01-16T12:04:00Z","acknowledged_at":"2026-01-15T12:04:00Z","started_at":"2026-01-15T12:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_commands VALUES ('01a29151-c8e7-71da-8728-6f6cb535771b', 'default', '01a29151-c8b9-72b9-b44b-ed50e99188ef', 'scan', 'completed', 1, 1768565040000000, 1768478640000000, 'Xscan', '{"id":"01a29151-c8e7-71da-8728-6f6cb535771b","tenant_id":"default","agent_id":"01a29151-c8b9-72b9-b44b-ed50e99188ef","type":"scan","payload":{"target":"example.com"},"priority":1,"status":"completed","result":{"findings":1},"timeout":86400000000000,"expires_at":"2026-01-16T12:04:00Z","acknowledged_at":"2026-01-15T12:04:00Z","started_at":"2026-01-15T12:04:00Z","finished_at":"2026-01-15T12:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_commands VALUES ('01a29151-c8f3-705f-abb7-e9180211e73f', 'default', '01a29151-c8b9-72b9-b44b-ed50e99188ef', 'scan', 'failed', 1, 1768565040000000, 1768478640000000, 'Xscan', '{"id":"01a29151-c8f3-705f-abb7-e9180211e73f","tenant_id":"default","agent_id":"01a29151-c8b9-72b9-b44b-ed50e99188ef","type":"scan","payload":{"target":"example.com"},"priority":1,"status":"failed","error_message":"the target did not answer","timeout":86400000000000,"expires_at":"2026-01-16T12:04:00Z","acknowledged_at":"2026-01-15T12:04:00Z","started_at":"2026-01-15T12:04:00Z","finished_at":"2026-01-15T12:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');


--
-- Data for Name: keyward_events; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.keyward_events VALUES (3, 1768478520000000, 1, 0, 12, 1, '01a29151-c673-7944-b497-6c1f20f8967b', 'default', '', '', 'adminkeystest', '', 'admin.create', 'admin', '01a29151-c667-7e88-b62c-60717d8c0bf4', 'ops+none@example.com', '01a29151-c66e-79c6-8895-ae197a42b215', 'admin:create', 'success', '', '', '', '', '', '01a29151-c666-79f6-a7ca-27f350487b46', 'v1:sha256:209e13a040c6733d071a3152637c1259f365f8bd51bf624d3ebd0e4786ff1f79', 'v1:sha256:79c8dca4c1546dd7b1d772545f5571db191a8eca7e26dbd5303b180438cb6984', NULL, '{"id":"01a29151-c667-7e88-b62c-60717d8c0bf4","tenant_id":"default","kind":"user","name":"ops+none","email":"ops+none@example.com","is_active":true,"is_admin":true,"roles":["super_admin"],"grants":[],"denies":[],"labels":{},"locked_until":null,"created_at":"2026-01-15T12:02:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:02:00Z"}');
INSERT INTO public.keyward_events VALUES (4, 1768478520000000, 1, 0, 3, 1, '01a29151-c682-71b4-baa6-615d4e519f24', 'default', '01a29151-c667-7e88-b62c-60717d8c0bf4', 'ops+none@example.com', 'ops+none', '01a29151-c66e-79c6-8895-ae197a42b215', 'auth.sign_in', 'key', '01a29151-c680-7026-9a5e-52618f075b4f', 'default', '01a29151-c667-7e88-b62c-60717d8c0bf4', '', 'success', '', '', '', '', '', '01a29151-c67e-71b2-95ec-f833d61855d8', 'v1:sha256:79c8dca4c1546dd7b1d772545f5571db191a8eca7e26dbd5303b180438cb6984', 'v1:sha256:3ea31e03dbb06ab8ae2ae309d02e839057392d562cc1615f542fd250a85f9485', NULL, '{"id":"01a29151-c680-7026-9a5e-52618f075b4f","lineage_id":"01a29151-c66e-79c6-8895-ae197a42b215","principal_id":"01a29151-c667-7e88-b62c-60717d8c0bf4","principal_name":"ops+none","principal_kind":"user","tenant_id":"default","parent_id":"01a29151-c66e-79c6-8895-ae197a42b215","name":"default","prefix":"kw_admin_live_UJR9ccLk58rn","environment":"live","is_admin":true,"scopes":["*"],"tier":"elevated","allowed_cidrs":[],"metadata":{},"credits":null,"status":"active","expires_at":"2026-01-15T20:02:00Z","revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:02:00Z","created_by":"01a29151-c667-7e88-b62c-60717d8c0bf4"}');
INSERT INTO public.keyward_events VALUES (5, 1768478520000000, 1, 0, 5, 1, '01a29151-c68a-75c6-bab5-a33defe1d123', 'default', '', '', 'bootstrap', '', 'admin.bootstrap', 'admin', '01a29151-c685-7b13-817b-a419a65bbf74', 'root+none@example.com', '01a29151-c687-7bd6-847e-07f8bf6f69ff', 'admin:create', 'success', '', '', '', '', '', '01a29151-c684-7a05-bfe2-3beffecff3eb', 'v1:sha256:3ea31e03dbb06ab8ae2ae309d02e839057392d562cc1615f542fd250a85f9485', 'v1:sha256:1a86f70b013c30acca32966970aed8eb51248180d7ae54f266ff68713ddfdaa6', NULL, '{"id":"01a29151-c685-7b13-817b-a419a65bbf74","tenant_id":"default","kind":"user","name":"root+none","email":"root+none@example.com","is_active":true,"is_admin":true,"roles":["super_admin"],"grants":[],"denies":[],"labels":{},"locked_until":null,"created_at":"2026-01-15T12:02:00Z","created_by":"bootstrap","updated_at":"2026-01-15T12:02:00Z"}');
INSERT INTO public.keyward_events VALUES (6, 1768478520000000, 1, 0, 1, 1, '01a29151-c68d-7c87-bc6d-82ec01c27c80', 'default', '', '', 'adminkeystest', '', 'user.create', 'user', '01a29151-c68c-7a12-a0ad-70e147024528', 'user-9d999b8bc1be@example.com', '', 'user:management:write', 'success', '', '', '', '', '', '01a29151-c68c-7028-bc5b-29197d6a18c3', 'v1:sha256:1a86f70b013c30acca32966970aed8eb51248180d7ae54f266ff68713ddfdaa6', 'v1:sha256:e1623cd252b0a6d7285a06d515d548acf2ace5a1adfe014f3a013a14c934436c', NULL, '{"id":"01a29151-c68c-7a12-a0ad-70e147024528","tenant_id":"default","kind":"user","name":"user-9d999b8bc1be","email":"user-9d999b8bc1be@example.com","is_active":true,"is_admin":false,"roles":[],"grants":["reports:read","self:auth:pair"],"denies":[],"labels":{},"locked_until":null,"created_at":"2026-01-15T12:02:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:02:00Z"}');
INSERT INTO public.keyward_events VALUES (7, 1768478520000000, 1, 0, 5, 1, '01a29151-c694-7bde-adef-3517c0fd401f', 'default', '', '', 'adminkeystest', '', 'key.create', 'key', '01a29151-c690-7bc4-8381-b1c81c1caf7b', 'test', '01a29151-c68c-7a12-a0ad-70e147024528', 'key:create', 'success', '', '', '', '', '', '01a29151-c68f-73d4-ab75-34c5b06972f8', 'v1:sha256:e1623cd252b0a6d7285a06d515d548acf2ace5a1adfe014f3a013a14c934436c', 'v1:sha256:322ad515e9249acfa6397c9a28f8208a1e4c3183eeb7e87081fee7d7f8c3d3a1', NULL, '{"id":"01a29151-c690-7bc4-8381-b1c81c1caf7b","lineage_id":"01a29151-c690-7bc4-8381-b1c81c1caf7b","principal_id":"01a29151-c68c-7a12-a0ad-70e147024528","principal_name":"user-9d999b8bc1be","principal_kind":"user","tenant_id":"default","name":"test","prefix":"kw_live_XYlCKjpV02HH","environment":"live","is_admin":false,"scopes":["*"],"tier":"standard","allowed_cidrs":[],"metadata":{},"credits":null,"status":"active","expires_at":null,"revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:02:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_events VALUES (8, 1768478520000000, 1, 0, 3, 1, '01a29151-c6a7-700e-a687-789c7d028ce2', 'default', '01a29151-c68c-7a12-a0ad-70e147024528', 'user-9d999b8bc1be@example.com', 'user-9d999b8bc1be', '01a29151-c690-7bc4-8381-b1c81c1caf7b', 'key.derive', 'key', '01a29151-c6a5-7765-9ea0-7012357af474', 'test', '01a29151-c68c-7a12-a0ad-70e147024528', '', 'success', '', '', '', '', '', '01a29151-c6a3-735f-9d38-3dc427e99105', 'v1:sha256:322ad515e9249acfa6397c9a28f8208a1e4c3183eeb7e87081fee7d7f8c3d3a1', 'v1:sha256:c3859a2428da2d4a088bc3c5fbf8b5e563e137b906d2d48349e4f8f2f7192214', NULL, '{"id":"01a29151-c6a5-7765-9ea0-7012357af474","lineage_id":"01a29151-c690-7bc4-8381-b1c81c1caf7b","principal_id":"01a29151-c68c-7a12-a0ad-70e147024528","principal_name":"user-9d999b8bc1be","principal_kind":"user","tenant_id":"default","parent_id":"01a29151-c690-7bc4-8381-b1c81c1caf7b","name":"test","prefix":"kw_live_1oOlsY6llXgl","environment":"live","is_admin":false,"scopes":["*"],"tier":"standard","allowed_cidrs":[],"metadata":{},"credits":null,"status":"active","expires_at":"2026-01-15T13:02:00Z","revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:02:00Z","created_by":"01a29151-c68c-7a12-a0ad-70e147024528"}');
INSERT INTO public.keyward_events VALUES (9, 1768478520000000, 1, 0, 0, 1, '01a29151-c6ac-74c0-9edc-739c412a030a', 'default', '', '', 'adminkeystest', '', 'user.create', 'user', '01a29151-c6ab-76a3-b262-abbaf854eef8', 'imported-none', '', 'key:import', 'success', '', '', '', '', '', '01a29151-c6a9-7e1d-8593-2a804d3dc280', 'v1:sha256:c3859a2428da2d4a088bc3c5fbf8b5e563e137b906d2d48349e4f8f2f7192214', 'v1:sha256:9ec5860741400c9885346a232d9f51136d7b96dd24aa9fe7180586bc4a55f383', NULL, NULL);
INSERT INTO public.keyward_events VALUES (10, 1768478520000000, 1, 0, 8, 1, '01a29151-c6b1-7eb5-92fa-3e2824dcb619', 'default', '', '', 'adminkeystest', '', 'key.import', 'key', '', '', '', 'key:import', 'success', '', '', '', '', '', '01a29151-c6a9-7e1d-8593-2a804d3dc280', 'v1:sha256:9ec5860741400c9885346a232d9f51136d7b96dd24aa9fe7180586bc4a55f383', 'v1:sha256:d262cfcc5b56203b2843704f5ba10a7c8b5ebe9e19e89d3f2a3972ebeaa2b4c8', NULL, '{"imported":3,"first_key_id":"01a29151-c6af-7494-980a-cfda31255c11","last_key_id":"01a29151-c6af-77d9-90b8-2a5b404c2c68"}');
INSERT INTO public.keyward_events VALUES (11, 1768478520000000, 1, 0, 2, 1, '01a29151-c6b7-70a3-9e2f-f1021963ff3f', 'default', '', '', 'adminkeystest', '', 'token.create', 'token', '01a29151-c6b5-7de0-842f-dc1ab668399d', 'runners', '', 'token:create', 'success', '', '', '', '', '', '01a29151-c6b4-76a1-ac58-07112c3d8321', 'v1:sha256:d262cfcc5b56203b2843704f5ba10a7c8b5ebe9e19e89d3f2a3972ebeaa2b4c8', 'v1:sha256:864107fd3cb8744bfca5d6950c249e1f28067d71bb9f6f3bf42d309d924b9170', NULL, '{"id":"01a29151-c6b5-7de0-842f-dc1ab668399d","tenant_id":"default","name":"runners","prefix":"kw_reg_J3P3esk3dVLN","fingerprint":"885f8eb4a00c9579d2efbb056b7ae3d184405bcb88a3a4610e190c8e8daa382e","status":"active","max_uses":5,"uses_count":0,"expires_at":"2026-01-16T12:02:00Z","revoked_at":null,"created_at":"2026-01-15T12:02:00Z","created_by":"adminkeystest","agent_type":"runner","agent_name_prefix":"ci","default_scopes":null,"default_capabilities":[],"default_labels":{"zone":"eu"}}');
INSERT INTO public.keyward_events VALUES (12, 1768478520000000, 1, 0, 2, 1, '01a29151-c6bc-7057-a545-63049a7ddcf6', 'acme', '', '', 'adminkeystest', '', 'invite.issue', 'invite', '01a29151-c6bb-784b-bf7d-63e5b6b8bf99', '', '', 'invite:issue', 'success', '', '', '', '', '', '01a29151-c6ba-703a-a944-6227a11571b2', 'v1:sha256:864107fd3cb8744bfca5d6950c249e1f28067d71bb9f6f3bf42d309d924b9170', 'v1:sha256:c180d36e733b89acbc44a376c8a3c7e308e669bcec8967fb68d2b4bf8a4c1ae5', NULL, '{"id":"01a29151-c6bb-784b-bf7d-63e5b6b8bf99","tenant_id":"acme","name":"","prefix":"kw_inv_TXdP1DlTAAM2","fingerprint":"62a632d9736d20fc384cda0adfb79734fe1492a7ae4c9cfb0fd62e6b37bebb37","status":"active","max_uses":1,"uses_count":0,"expires_at":"2026-01-22T12:02:00Z","revoked_at":null,"created_at":"2026-01-15T12:02:00Z","created_by":"adminkeystest","role":"analyst","agent_name_prefix":"","default_scopes":null,"default_capabilities":[],"default_labels":{}}');
INSERT INTO public.keyward_events VALUES (13, 1768478520000000, 1, 0, 3, 1, '01a29151-c6c1-7743-8fd6-b3871634237b', 'default', '01a29151-c68c-7a12-a0ad-70e147024528', 'user-9d999b8bc1be@example.com', 'user-9d999b8bc1be', '01a29151-c690-7bc4-8381-b1c81c1caf7b', 'pairing.issue', 'pairing', '01a29151-c6c0-7dd6-abcc-a826e3d0f042', '', '', 'self:auth:pair', 'success', '', '', '', '', '', '01a29151-c6bd-7b3e-bf72-5efba6cb1875', 'v1:sha256:c180d36e733b89acbc44a376c8a3c7e308e669bcec8967fb68d2b4bf8a4c1ae5', 'v1:sha256:0ac8841ba344fe313a14290c087c6503e2cdc027bd23c755127eedca47b5dc9f', NULL, '{"id":"01a29151-c6c0-7dd6-abcc-a826e3d0f042","tenant_id":"default","name":"","prefix":"kw_pair_7wJPpPFBbMoO","fingerprint":"8735d7f7a06bfbc931d1087bcff3bf21cb1b3bae32e340540f82862caa95f0e8","status":"active","max_uses":1,"uses_count":0,"expires_at":"2026-01-15T13:02:00Z","revoked_at":null,"created_at":"2026-01-15T12:02:00Z","created_by":"01a29151-c68c-7a12-a0ad-70e147024528","agent_name_prefix":"","default_scopes":null,"default_capabilities":[],"default_labels":{}}');
INSERT INTO public.keyward_events VALUES (14, 1768478520000000, 1, 0, 0, 1, '01a29151-c67e-71b2-95ec-f833d61855d8', 'default', '01a29151-c667-7e88-b62c-60717d8c0bf4', 'ops+none@example.com', 'ops+none', '01a29151-c66e-79c6-8895-ae197a42b215', 'auth.success', '', '', '', '', '', 'success', '', '', '', '', '', '01a29151-c67e-71b2-95ec-f833d61855d8', 'v1:sha256:0ac8841ba344fe313a14290c087c6503e2cdc027bd23c755127eedca47b5dc9f', 'v1:sha256:5a21cda1e31cd0806fcbcc9b856d47f9fce9a9d2a1da13a7c656f769852aa8a2', NULL, NULL);
INSERT INTO public.keyward_events VALUES (15, 1768478580000000, 1, 0, 0, 1, '01a29151-c6ef-7519-af80-f69eb5b0dce1', 'default', '', '', 'keyward', '', 'audit.seal', 'pepper', '9409032c77f2', '', '', '', 'success', '', '', '', '', '', '', 'v1:sha256:5a21cda1e31cd0806fcbcc9b856d47f9fce9a9d2a1da13a7c656f769852aa8a2', 'v1:7df16088:d60f9c43ee8fe0a19a55bb5125cdfdb6f224654e9e5e58c8c9fcfc686275087c', NULL, NULL);
INSERT INTO public.keyward_events VALUES (16, 1768478580000000, 1, 0, 38, 1, '01a29151-c719-76a7-9956-e1ce886db7df', 'default', '', '', 'adminkeystest', '', 'admin.create', 'admin', '01a29151-c701-7d14-9846-01de7e7bacba', 'ops+old@example.com', '01a29151-c70d-745b-9675-b538ecf54d22', 'admin:create', 'success', '', '', '', '', '', '01a29151-c6f3-721e-9faa-190f7772bd79', 'v1:7df16088:d60f9c43ee8fe0a19a55bb5125cdfdb6f224654e9e5e58c8c9fcfc686275087c', 'v1:7df16088:cff94da48c66fbb31fae43a08fb5e2b9ea018786a8f62148cea1d10cde9eb950', NULL, '{"id":"01a29151-c701-7d14-9846-01de7e7bacba","tenant_id":"default","kind":"user","name":"ops+old","email":"ops+old@example.com","is_active":true,"is_admin":true,"roles":["super_admin"],"grants":[],"denies":[],"labels":{},"locked_until":null,"created_at":"2026-01-15T12:03:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:03:00Z"}');
INSERT INTO public.keyward_events VALUES (17, 1768478580000000, 1, 0, 4, 1, '01a29151-c729-72cc-baa3-8c803747e7a0', 'default', '01a29151-c701-7d14-9846-01de7e7bacba', 'ops+old@example.com', 'ops+old', '01a29151-c70d-745b-9675-b538ecf54d22', 'auth.sign_in', 'key', '01a29151-c727-702a-9d16-8b83418def40', 'default', '01a29151-c701-7d14-9846-01de7e7bacba', '', 'success', '', '', '', '', '', '01a29151-c724-7540-a51f-15418267f2ba', 'v1:7df16088:cff94da48c66fbb31fae43a08fb5e2b9ea018786a8f62148cea1d10cde9eb950', 'v1:7df16088:dcbabe1b894d5403480e1d3d10269a9e53488fb04e8a25d3587dfe627cea077c', NULL, '{"id":"01a29151-c727-702a-9d16-8b83418def40","lineage_id":"01a29151-c70d-745b-9675-b538ecf54d22","principal_id":"01a29151-c701-7d14-9846-01de7e7bacba","principal_name":"ops+old","principal_kind":"user","tenant_id":"default","parent_id":"01a29151-c70d-745b-9675-b538ecf54d22","name":"default","prefix":"kw_admin_live_ntZtFOOJASBl","environment":"live","is_admin":true,"scopes":["*"],"tier":"elevated","allowed_cidrs":[],"metadata":{},"credits":null,"status":"active","expires_at":"2026-01-15T20:03:00Z","revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:03:00Z","created_by":"01a29151-c701-7d14-9846-01de7e7bacba"}');
INSERT INTO public.keyward_events VALUES (18, 1768478580000000, 1, 0, 9, 1, '01a29151-c734-743f-8fe3-36edb8f8bc38', 'default', '', '', 'bootstrap', '', 'admin.bootstrap', 'admin', '01a29151-c72d-70f3-9d52-2198cd948c5a', 'root+old@example.com', '01a29151-c730-7a82-b70a-04350dd02882', 'admin:create', 'success', '', '', '', '', '', '01a29151-c72a-7ee9-95c8-ad971d8f8ffd', 'v1:7df16088:dcbabe1b894d5403480e1d3d10269a9e53488fb04e8a25d3587dfe627cea077c', 'v1:7df16088:16f9ae3b7b70f7438222bd0d5900d96fb32a21c7926ff881288eef307129ca76', NULL, '{"id":"01a29151-c72d-70f3-9d52-2198cd948c5a","tenant_id":"default","kind":"user","name":"root+old","email":"root+old@example.com","is_active":true,"is_admin":true,"roles":["super_admin"],"grants":[],"denies":[],"labels":{},"locked_until":null,"created_at":"2026-01-15T12:03:00Z","created_by":"bootstrap","updated_at":"2026-01-15T12:03:00Z"}');
INSERT INTO public.keyward_events VALUES (19, 1768478580000000, 1, 0, 0, 1, '01a29151-c724-7540-a51f-15418267f2ba', 'default', '01a29151-c701-7d14-9846-01de7e7bacba', 'ops+old@example.com', 'ops+old', '01a29151-c70d-745b-9675-b538ecf54d22', 'auth.success', '', '', '', '', '', 'success', '', '', '', '', '', '01a29151-c724-7540-a51f-15418267f2ba', 'v1:7df16088:16f9ae3b7b70f7438222bd0d5900d96fb32a21c7926ff881288eef307129ca76', 'v1:7df16088:d10616fd7e65da6475fa94c43e6599c378c177e272d2284929172c78811823c7', NULL, NULL);
INSERT INTO public.keyward_events VALUES (20, 1768478580000000, 1, 0, 4, 1, '01a29151-c73a-7ef6-89ee-0a6129748fe3', 'default', '', '', 'adminkeystest', '', 'user.create', 'user', '01a29151-c737-7ed9-b0c4-828632073e7f', 'user-e42c58dfa667@example.com', '', 'user:management:write', 'success', '', '', '', '', '', '01a29151-c736-7a45-92e9-a5ddac218af7', 'v1:7df16088:d10616fd7e65da6475fa94c43e6599c378c177e272d2284929172c78811823c7', 'v1:7df16088:da122f8ec83b7c8d07a5c7c1b32be91b478c96754489cbc226b3d36604d2571e', NULL, '{"id":"01a29151-c737-7ed9-b0c4-828632073e7f","tenant_id":"default","kind":"user","name":"user-e42c58dfa667","email":"user-e42c58dfa667@example.com","is_active":true,"is_admin":false,"roles":[],"grants":["reports:read","self:auth:pair"],"denies":[],"labels":{},"locked_until":null,"created_at":"2026-01-15T12:03:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:03:00Z"}');
INSERT INTO public.keyward_events VALUES (21, 1768478580000000, 1, 0, 3, 1, '01a29151-c740-78e5-b249-6e98e8e78269', 'default', '', '', 'adminkeystest', '', 'key.create', 'key', '01a29151-c73e-7e50-af6a-b43c9a02dd7d', 'test', '01a29151-c737-7ed9-b0c4-828632073e7f', 'key:create', 'success', '', '', '', '', '', '01a29151-c73c-7a6c-865d-e2737fd8dd49', 'v1:7df16088:da122f8ec83b7c8d07a5c7c1b32be91b478c96754489cbc226b3d36604d2571e', 'v1:7df16088:976f99914fa69c41d0ad85981eca13b183a95946fc0e5aa1433d987d773e0003', NULL, '{"id":"01a29151-c73e-7e50-af6a-b43c9a02dd7d","lineage_id":"01a29151-c73e-7e50-af6a-b43c9a02dd7d","principal_id":"01a29151-c737-7ed9-b0c4-828632073e7f","principal_name":"user-e42c58dfa667","principal_kind":"user","tenant_id":"default","name":"test","prefix":"kw_live_26ijmZjhCuNe","environment":"live","is_admin":false,"scopes":["*"],"tier":"standard","allowed_cidrs":[],"metadata":{},"credits":null,"status":"active","expires_at":null,"revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:03:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_events VALUES (22, 1768478580000000, 1, 0, 3, 1, '01a29151-c746-78c6-9f76-35d50f28f611', 'default', '01a29151-c737-7ed9-b0c4-828632073e7f', 'user-e42c58dfa667@example.com', 'user-e42c58dfa667', '01a29151-c73e-7e50-af6a-b43c9a02dd7d', 'key.derive', 'key', '01a29151-c745-71e0-af1e-9984a1cf1e25', 'test', '01a29151-c737-7ed9-b0c4-828632073e7f', '', 'success', '', '', '', '', '', '01a29151-c743-7615-a97d-c960f86d439f', 'v1:7df16088:976f99914fa69c41d0ad85981eca13b183a95946fc0e5aa1433d987d773e0003', 'v1:7df16088:4ff36b0a6c1087b806f44870cac2f45fd6782797f225362bc71edd6ef3016466', NULL, '{"id":"01a29151-c745-71e0-af1e-9984a1cf1e25","lineage_id":"01a29151-c73e-7e50-af6a-b43c9a02dd7d","principal_id":"01a29151-c737-7ed9-b0c4-828632073e7f","principal_name":"user-e42c58dfa667","principal_kind":"user","tenant_id":"default","parent_id":"01a29151-c73e-7e50-af6a-b43c9a02dd7d","name":"test","prefix":"kw_live_7CS1gmivlQFG","environment":"live","is_admin":false,"scopes":["*"],"tier":"standard","allowed_cidrs":[],"metadata":{},"credits":null,"status":"active","expires_at":"2026-01-15T13:03:00Z","revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:03:00Z","created_by":"01a29151-c737-7ed9-b0c4-828632073e7f"}');
INSERT INTO public.keyward_events VALUES (25, 1768478580000000, 1, 0, 5, 1, '01a29151-c761-7cbf-b7b8-8e40b419bce5', 'default', '', '', 'adminkeystest', '', 'token.create', 'token', '01a29151-c75f-7a75-b7be-1e002228d234', 'runners', '', 'token:create', 'success', '', '', '', '', '', '01a29151-c75c-7469-9a56-1e634f9ef89b', 'v1:7df16088:3ecd579ecc16f21877f80065bf14774b12b6b41a0d4a0da29f1b5b6a7b86db8d', 'v1:7df16088:6d2fcfa621df801cc42ff50f81e45713f84148bd10a7347e6c87d7adf7b674b5', NULL, '{"id":"01a29151-c75f-7a75-b7be-1e002228d234","tenant_id":"default","name":"runners","prefix":"kw_reg_WGDkw3lhnGwH","fingerprint":"9821a67f9a6cb074cf3220090fab3a4ba6459ba81e9b6657452a2177e9b024f1","status":"active","max_uses":5,"uses_count":0,"expires_at":"2026-01-16T12:03:00Z","revoked_at":null,"created_at":"2026-01-15T12:03:00Z","created_by":"adminkeystest","agent_type":"runner","agent_name_prefix":"ci","default_scopes":null,"default_capabilities":[],"default_labels":{"zone":"eu"}}');
INSERT INTO public.keyward_events VALUES (35, 1768478640000000, 1, 0, 7, 1, '01a29151-c7d5-7cb1-a723-2a6870de64de', 'default', '01a29151-c7bd-74d4-8f92-c13f440f01a2', 'user-a84262793f26@example.com', 'user-a84262793f26', '01a29151-c7c5-7b18-9aae-8de92c2b1d30', 'key.derive', 'key', '01a29151-c7d1-781d-92fc-e1ea9471007c', 'test', '01a29151-c7bd-74d4-8f92-c13f440f01a2', '', 'success', '', '', '', '', '', '01a29151-c7cd-7e0e-b658-264803d06b22', 'v1:ed9021da:49d87f7db32a0bc0ecb33ba63752c15adeb97ae51e0064c47c2bce1e2b71b4ec', 'v1:ed9021da:ca8fcbccec5481f6697012c10b2f24f5d9b38f429073e2451cfabad0d4ca28a3', NULL, '{"id":"01a29151-c7d1-781d-92fc-e1ea9471007c","lineage_id":"01a29151-c7c5-7b18-9aae-8de92c2b1d30","principal_id":"01a29151-c7bd-74d4-8f92-c13f440f01a2","principal_name":"user-a84262793f26","principal_kind":"user","tenant_id":"default","parent_id":"01a29151-c7c5-7b18-9aae-8de92c2b1d30","name":"test","prefix":"kw_live_KaICuVyD3QS2","environment":"live","is_admin":false,"scopes":["*"],"tier":"standard","allowed_cidrs":[],"metadata":{},"credits":null,"status":"active","expires_at":"2026-01-15T13:04:00Z","revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:04:00Z","created_by":"01a29151-c7bd-74d4-8f92-c13f440f01a2"}');
INSERT INTO public.keyward_events VALUES (36, 1768478640000000, 1, 0, 0, 1, '01a29151-c7dc-7d13-87a7-7573201ab0c0', 'default', '', '', 'adminkeystest', '', 'user.create', 'user', '01a29151-c7dc-7033-b666-d5f9198ea88d', 'imported-current', '', 'key:import', 'success', '', '', '', '', '', '01a29151-c7d9-729b-b4e2-314c668614e3', 'v1:ed9021da:ca8fcbccec5481f6697012c10b2f24f5d9b38f429073e2451cfabad0d4ca28a3', 'v1:ed9021da:4ec9b22bfbc2d9ed9b0abd27c760e4adce5a7c7eb22ef856c674cf3d75087286', NULL, NULL);
INSERT INTO public.keyward_events VALUES (37, 1768478640000000, 1, 0, 9, 1, '01a29151-c7e2-72f5-ad70-865dd82aa267', 'default', '', '', 'adminkeystest', '', 'key.import', 'key', '', '', '', 'key:import', 'success', '', '', '', '', '', '01a29151-c7d9-729b-b4e2-314c668614e3', 'v1:ed9021da:4ec9b22bfbc2d9ed9b0abd27c760e4adce5a7c7eb22ef856c674cf3d75087286', 'v1:ed9021da:be30a65844f14aff60a952e241c68565d26f1938b4cd0fa8c627e93696d3c60b', NULL, '{"imported":3,"first_key_id":"01a29151-c7dd-7a70-88d3-a519c40cb30a","last_key_id":"01a29151-c7dd-7bbc-bb19-ed41fc667c6c"}');
INSERT INTO public.keyward_events VALUES (38, 1768478640000000, 1, 0, 2, 1, '01a29151-c7e6-7891-ac41-201f68384973', 'default', '', '', 'adminkeystest', '', 'token.create', 'token', '01a29151-c7e6-72ad-b624-4c68c243d371', 'runners', '', 'token:create', 'success', '', '', '', '', '', '01a29151-c7e4-777e-bd01-9025ed841ad5', 'v1:ed9021da:be30a65844f14aff60a952e241c68565d26f1938b4cd0fa8c627e93696d3c60b', 'v1:ed9021da:7c795e8525d7fef19a2242af7808c7ef2c44d742fcf0a49e62ef39e0e7693b45', NULL, '{"id":"01a29151-c7e6-72ad-b624-4c68c243d371","tenant_id":"default","name":"runners","prefix":"kw_reg_Rfkd8HP6PRkN","fingerprint":"a5eb06e97ff315f9cfe996f98f28cd129ae7259ac3ca4fbfcf3bb6910437a667","status":"active","max_uses":5,"uses_count":0,"expires_at":"2026-01-16T12:04:00Z","revoked_at":null,"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","agent_type":"runner","agent_name_prefix":"ci","default_scopes":null,"default_capabilities":[],"default_labels":{"zone":"eu"}}');
INSERT INTO public.keyward_events VALUES (39, 1768478640000000, 1, 0, 1, 1, '01a29151-c7eb-75b0-98e7-ef9932276f38', 'acme', '', '', 'adminkeystest', '', 'invite.issue', 'invite', '01a29151-c7ea-7efc-8033-b04d3206043f', '', '', 'invite:issue', 'success', '', '', '', '', '', '01a29151-c7e9-779e-84e4-4d2e177e66c7', 'v1:ed9021da:7c795e8525d7fef19a2242af7808c7ef2c44d742fcf0a49e62ef39e0e7693b45', 'v1:ed9021da:187e32f52dc9af04f864565517bb98b36d33d03a9fc6411b033bd6611df6a1b3', NULL, '{"id":"01a29151-c7ea-7efc-8033-b04d3206043f","tenant_id":"acme","name":"","prefix":"kw_inv_y1kALAW2eJi1","fingerprint":"60381ecf405eaa59b57b92ca3b08212372e1a37d936c4dddd64d080870eb2aa1","status":"active","max_uses":1,"uses_count":0,"expires_at":"2026-01-22T12:04:00Z","revoked_at":null,"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","role":"analyst","agent_name_prefix":"","default_scopes":null,"default_capabilities":[],"default_labels":{}}');
INSERT INTO public.keyward_events VALUES (51, 1768478640000000, 0, 401, 0, 1, '01a29151-c84f-7458-ab0e-12b39322ec35', 'acme', '01a29151-c7f5-790e-bab0-22fb641dac21', 'billing@example.com', 'Billing "EU" \ O''Hara', '01a29151-c837-7440-a92f-a4de2dc4f2b0', 'auth.failure', '', '', '', '', '', 'failure', 'the credential is missing or not valid: wrong_secret', '', '', '203.0.113.9', '', '01a29151-c83b-78ab-b006-d9888f9433e3', 'v1:ed9021da:e796b4d735133cce70be4d11a9d2a53f5683888cd9a69f98066caa55fc5eeddd', 'v1:ed9021da:d35f7301f3e02dfe2eae417b43ac26ddecc12bce75b51f0792875293397b3385', NULL, NULL);
INSERT INTO public.keyward_events VALUES (23, 1768478580000000, 1, 0, 0, 1, '01a29151-c751-79dc-a9e6-a739503ee4d9', 'default', '', '', 'adminkeystest', '', 'user.create', 'user', '01a29151-c74f-7f13-94ed-282de67ed4cb', 'imported-old', '', 'key:import', 'success', '', '', '', '', '', '01a29151-c749-75c8-b68c-30da7b7f5ce0', 'v1:7df16088:4ff36b0a6c1087b806f44870cac2f45fd6782797f225362bc71edd6ef3016466', 'v1:7df16088:93d762a4a3cc6e3299c7ed1772aa082f6fcb19c234957e48274128c0a9ec1d8f', NULL, NULL);
INSERT INTO public.keyward_events VALUES (24, 1768478580000000, 1, 0, 15, 1, '01a29151-c758-7a40-83ef-9eb90c67d776', 'default', '', '', 'adminkeystest', '', 'key.import', 'key', '', '', '', 'key:import', 'success', '', '', '', '', '', '01a29151-c749-75c8-b68c-30da7b7f5ce0', 'v1:7df16088:93d762a4a3cc6e3299c7ed1772aa082f6fcb19c234957e48274128c0a9ec1d8f', 'v1:7df16088:3ecd579ecc16f21877f80065bf14774b12b6b41a0d4a0da29f1b5b6a7b86db8d', NULL, '{"imported":3,"first_key_id":"01a29151-c752-7921-8202-2388ec3844f1","last_key_id":"01a29151-c752-7ade-a87e-966a39844723"}');
INSERT INTO public.keyward_events VALUES (26, 1768478580000000, 1, 0, 6, 1, '01a29151-c76b-78ab-9488-aedc108f23d8', 'acme', '', '', 'adminkeystest', '', 'invite.issue', 'invite', '01a29151-c769-7d79-b511-ce86385b77f4', '', '', 'invite:issue', 'success', '', '', '', '', '', '01a29151-c764-794c-9237-fe9ee38eb774', 'v1:7df16088:6d2fcfa621df801cc42ff50f81e45713f84148bd10a7347e6c87d7adf7b674b5', 'v1:7df16088:928163641b252ad5bd97904133ea99bff8fd6d0a3c7b617a16c55ef771b3fa6f', NULL, '{"id":"01a29151-c769-7d79-b511-ce86385b77f4","tenant_id":"acme","name":"","prefix":"kw_inv_FL36vn69fknx","fingerprint":"138cd79d527a0b9c65364e2885923b747cd75ba37f81996783f551ebfa57f244","status":"active","max_uses":1,"uses_count":0,"expires_at":"2026-01-22T12:03:00Z","revoked_at":null,"created_at":"2026-01-15T12:03:00Z","created_by":"adminkeystest","role":"analyst","agent_name_prefix":"","default_scopes":null,"default_capabilities":[],"default_labels":{}}');
INSERT INTO public.keyward_events VALUES (27, 1768478580000000, 1, 0, 4, 1, '01a29151-c773-76ed-902d-a29e5c96c49f', 'default', '01a29151-c737-7ed9-b0c4-828632073e7f', 'user-e42c58dfa667@example.com', 'user-e42c58dfa667', '01a29151-c73e-7e50-af6a-b43c9a02dd7d', 'pairing.issue', 'pairing', '01a29151-c772-7ac5-9c1f-f053e5c029c2', '', '', 'self:auth:pair', 'success', '', '', '', '', '', '01a29151-c76e-7bba-97ad-53e62665cad6', 'v1:7df16088:928163641b252ad5bd97904133ea99bff8fd6d0a3c7b617a16c55ef771b3fa6f', 'v1:7df16088:e47e3ef548eaeeca4068695f8b2407308274e39842c51a5119aa26684e02b34e', NULL, '{"id":"01a29151-c772-7ac5-9c1f-f053e5c029c2","tenant_id":"default","name":"","prefix":"kw_pair_2JMScXmmJ9Gp","fingerprint":"d1133c79dda2f4d0abcf034f420f41c72a93f762a986bedba5c0399670e356c5","status":"active","max_uses":1,"uses_count":0,"expires_at":"2026-01-15T13:03:00Z","revoked_at":null,"created_at":"2026-01-15T12:03:00Z","created_by":"01a29151-c737-7ed9-b0c4-828632073e7f","agent_name_prefix":"","default_scopes":null,"default_capabilities":[],"default_labels":{}}');
INSERT INTO public.keyward_events VALUES (28, 1768478640000000, 1, 0, 0, 1, '01a29151-c786-7b75-ab18-36a865a40dfa', 'default', '', '', 'keyward', '', 'pepper.rotate', 'pepper', 'b5e12be00811', '', '', '', 'success', '', '', '', '', '', '', 'v1:7df16088:e47e3ef548eaeeca4068695f8b2407308274e39842c51a5119aa26684e02b34e', 'v1:ed9021da:fb762016c2b66cd8ccceb0a2c5ea78793070dfa72c2c9660e3cc8117ea81a68d', NULL, NULL);
INSERT INTO public.keyward_events VALUES (29, 1768478640000000, 1, 0, 21, 1, '01a29151-c7a0-7769-bfc7-602207fe3b6b', 'default', '', '', 'adminkeystest', '', 'admin.create', 'admin', '01a29151-c791-7cfb-bbc3-2863352ed889', 'ops+current@example.com', '01a29151-c79a-7d67-8565-5f3303f99068', 'admin:create', 'success', '', '', '', '', '', '01a29151-c78a-7994-a1ae-05c56f6ed5e5', 'v1:ed9021da:fb762016c2b66cd8ccceb0a2c5ea78793070dfa72c2c9660e3cc8117ea81a68d', 'v1:ed9021da:2607c5ee19606b497398513a47268d5e7976a541f4b0908f06ee09084d9e5b24', NULL, '{"id":"01a29151-c791-7cfb-bbc3-2863352ed889","tenant_id":"default","kind":"user","name":"ops+current","email":"ops+current@example.com","is_active":true,"is_admin":true,"roles":["super_admin"],"grants":[],"denies":[],"labels":{},"locked_until":null,"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:04:00Z"}');
INSERT INTO public.keyward_events VALUES (30, 1768478640000000, 1, 0, 2, 1, '01a29151-c7ac-7977-9525-bd26a071c969', 'default', '01a29151-c791-7cfb-bbc3-2863352ed889', 'ops+current@example.com', 'ops+current', '01a29151-c79a-7d67-8565-5f3303f99068', 'auth.sign_in', 'key', '01a29151-c7ab-74d9-834b-72f1987da275', 'default', '01a29151-c791-7cfb-bbc3-2863352ed889', '', 'success', '', '', '', '', '', '01a29151-c7a9-7b02-a5a1-6eb62ab00c58', 'v1:ed9021da:2607c5ee19606b497398513a47268d5e7976a541f4b0908f06ee09084d9e5b24', 'v1:ed9021da:2171500e6dfd5ed5ee80f0ad9fcf98a3849a046b762e6025e305081d03c066cc', NULL, '{"id":"01a29151-c7ab-74d9-834b-72f1987da275","lineage_id":"01a29151-c79a-7d67-8565-5f3303f99068","principal_id":"01a29151-c791-7cfb-bbc3-2863352ed889","principal_name":"ops+current","principal_kind":"user","tenant_id":"default","parent_id":"01a29151-c79a-7d67-8565-5f3303f99068","name":"default","prefix":"kw_admin_live_Mz5LL5N8eOdj","environment":"live","is_admin":true,"scopes":["*"],"tier":"elevated","allowed_cidrs":[],"metadata":{},"credits":null,"status":"active","expires_at":"2026-01-15T20:04:00Z","revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:04:00Z","created_by":"01a29151-c791-7cfb-bbc3-2863352ed889"}');
INSERT INTO public.keyward_events VALUES (31, 1768478640000000, 1, 0, 9, 1, '01a29151-c7b8-74df-be69-955f97035e56', 'default', '', '', 'bootstrap', '', 'admin.bootstrap', 'admin', '01a29151-c7af-7e90-b140-f0629f60b6f7', 'root+current@example.com', '01a29151-c7b4-7a87-b4c0-ca2319fcadd5', 'admin:create', 'success', '', '', '', '', '', '01a29151-c7ae-79f3-a04f-58b9a21f0512', 'v1:ed9021da:2171500e6dfd5ed5ee80f0ad9fcf98a3849a046b762e6025e305081d03c066cc', 'v1:ed9021da:9990de0c9f2dca2bc702110a09cd9f3e17b3d0949e22d3eb3360efeb636cabfc', NULL, '{"id":"01a29151-c7af-7e90-b140-f0629f60b6f7","tenant_id":"default","kind":"user","name":"root+current","email":"root+current@example.com","is_active":true,"is_admin":true,"roles":["super_admin"],"grants":[],"denies":[],"labels":{},"locked_until":null,"created_at":"2026-01-15T12:04:00Z","created_by":"bootstrap","updated_at":"2026-01-15T12:04:00Z"}');
INSERT INTO public.keyward_events VALUES (32, 1768478640000000, 1, 0, 0, 1, '01a29151-c7a9-7b02-a5a1-6eb62ab00c58', 'default', '01a29151-c791-7cfb-bbc3-2863352ed889', 'ops+current@example.com', 'ops+current', '01a29151-c79a-7d67-8565-5f3303f99068', 'auth.success', '', '', '', '', '', 'success', '', '', '', '', '', '01a29151-c7a9-7b02-a5a1-6eb62ab00c58', 'v1:ed9021da:9990de0c9f2dca2bc702110a09cd9f3e17b3d0949e22d3eb3360efeb636cabfc', 'v1:ed9021da:965d27f929e25dbff38018aa28529da4e27a822504062c73655f11adeca0412a', NULL, NULL);
INSERT INTO public.keyward_events VALUES (33, 1768478640000000, 1, 0, 4, 1, '01a29151-c7c0-75d2-b0dc-55c8904aa940', 'default', '', '', 'adminkeystest', '', 'user.create', 'user', '01a29151-c7bd-74d4-8f92-c13f440f01a2', 'user-a84262793f26@example.com', '', 'user:management:write', 'success', '', '', '', '', '', '01a29151-c7bb-7b75-a987-d00525249395', 'v1:ed9021da:965d27f929e25dbff38018aa28529da4e27a822504062c73655f11adeca0412a', 'v1:ed9021da:28cd597d5b4d811d10cf6fa85eedd0066b2eb4e6d49601dd370f97d247c71876', NULL, '{"id":"01a29151-c7bd-74d4-8f92-c13f440f01a2","tenant_id":"default","kind":"user","name":"user-a84262793f26","email":"user-a84262793f26@example.com","is_active":true,"is_admin":false,"roles":[],"grants":["reports:read","self:auth:pair"],"denies":[],"labels":{},"locked_until":null,"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:04:00Z"}');
INSERT INTO public.keyward_events VALUES (50, 1768478640000000, 0, 401, 0, 1, '01a29151-c84f-743b-a7ec-ceed5d5bb76e', 'acme', '01a29151-c7f5-790e-bab0-22fb641dac21', 'billing@example.com', 'Billing "EU" \ O''Hara', '01a29151-c837-7440-a92f-a4de2dc4f2b0', 'auth.failure', '', '', '', '', '', 'failure', 'the credential is missing or not valid: wrong_secret', '', '', '203.0.113.9', '', '01a29151-c83b-7198-a57e-f21c18e058a6', 'v1:ed9021da:2189ed4e32a75f113f4aca0e21969641685b42ac51645bba45a53a3030e66131', 'v1:ed9021da:e796b4d735133cce70be4d11a9d2a53f5683888cd9a69f98066caa55fc5eeddd', NULL, NULL);
INSERT INTO public.keyward_events VALUES (34, 1768478640000000, 1, 0, 2, 1, '01a29151-c7c7-70ff-b2eb-34ad41c33d36', 'default', '', '', 'adminkeystest', '', 'key.create', 'key', '01a29151-c7c5-7b18-9aae-8de92c2b1d30', 'test', '01a29151-c7bd-74d4-8f92-c13f440f01a2', 'key:create', 'success', '', '', '', '', '', '01a29151-c7c4-774a-9111-793a90955685', 'v1:ed9021da:28cd597d5b4d811d10cf6fa85eedd0066b2eb4e6d49601dd370f97d247c71876', 'v1:ed9021da:49d87f7db32a0bc0ecb33ba63752c15adeb97ae51e0064c47c2bce1e2b71b4ec', NULL, '{"id":"01a29151-c7c5-7b18-9aae-8de92c2b1d30","lineage_id":"01a29151-c7c5-7b18-9aae-8de92c2b1d30","principal_id":"01a29151-c7bd-74d4-8f92-c13f440f01a2","principal_name":"user-a84262793f26","principal_kind":"user","tenant_id":"default","name":"test","prefix":"kw_live_tK40Q5tJc3jG","environment":"live","is_admin":false,"scopes":["*"],"tier":"standard","allowed_cidrs":[],"metadata":{},"credits":null,"status":"active","expires_at":null,"revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_events VALUES (48, 1768478640000000, 0, 0, 0, 1, '01a29151-c840-7322-a1f9-d1d94f23fb3c', 'acme', '01a29151-c7f5-790e-bab0-22fb641dac21', 'billing@example.com', 'Billing "EU" \ O''Hara', '01a29151-c837-7440-a92f-a4de2dc4f2b0', 'auth.lockout', 'key', '01a29151-c837-7440-a92f-a4de2dc4f2b0', 'locked', '', '', 'denied', '', '', '', '203.0.113.9', '', '', 'v1:ed9021da:6c6ea87c767c19d8220ec6238702ce9618eda5ff997642984bcba89d6132a484', 'v1:ed9021da:1b3769616b51a57930911f7090270afec01fc5b6b8121656ab32a37e9df6c7ba', NULL, '{"source":"203.0.113.9","until":"2026-01-15T12:34:00Z","count":1}');
INSERT INTO public.keyward_events VALUES (49, 1768478640000000, 1, 0, 4, 1, '01a29151-c847-7ed0-aa3d-c4d5f2d20625', 'acme', '', '', 'adminkeystest', '', 'key.create', 'key', '01a29151-c845-702a-a668-552f98b219e7', 'rotated', '01a29151-c7f5-790e-bab0-22fb641dac21', 'key:create', 'success', '', '', '', '', '', '01a29151-c843-74b6-934f-8ae88b0e7a8a', 'v1:ed9021da:1b3769616b51a57930911f7090270afec01fc5b6b8121656ab32a37e9df6c7ba', 'v1:ed9021da:2189ed4e32a75f113f4aca0e21969641685b42ac51645bba45a53a3030e66131', NULL, '{"id":"01a29151-c845-702a-a668-552f98b219e7","lineage_id":"01a29151-c845-702a-a668-552f98b219e7","principal_id":"01a29151-c7f5-790e-bab0-22fb641dac21","principal_name":"Billing \"EU\" \\ O''Hara","principal_kind":"user","tenant_id":"acme","name":"rotated","prefix":"kw_live_dkNcupPa16iE","environment":"live","is_admin":false,"scopes":["*"],"tier":"standard","allowed_cidrs":[],"metadata":{},"credits":null,"status":"active","expires_at":"2026-04-15T12:04:00Z","revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_events VALUES (55, 1768478640000000, 1, 0, 5, 1, '01a29151-c851-78a8-8cdc-d321221fd752', 'acme', '', '', 'adminkeystest', '', 'key.rotate', 'key', '01a29151-c845-702a-a668-552f98b219e7', 'rotated', '01a29151-c7f5-790e-bab0-22fb641dac21', 'key:rotate', 'success', '', '', '', '', '', '01a29151-c84a-70b1-8952-842402b46857', 'v1:ed9021da:63bfbe58eadd5be00796a084338f848179fb350b64f063ab603923fa73d0de76', 'v1:ed9021da:ab262e5ef66a08c71dd490458871f99055a3b79b027aa8f82f417f3b668a9308', NULL, '{"new_key_id":"01a29151-c84c-731c-a74b-9bfc6b9df11d","grace_seconds":86400}');
INSERT INTO public.keyward_events VALUES (56, 1768478640000000, 1, 0, 3, 1, '01a29151-c859-7db7-8d75-dfb725704487', 'acme', '', '', 'adminkeystest', '', 'key.create', 'key', '01a29151-c857-7e5e-bd09-dbdaafccd21a', 'revoked', '01a29151-c7f5-790e-bab0-22fb641dac21', 'key:create', 'success', '', '', '', '', '', '01a29151-c856-751e-a8c7-f1079f960010', 'v1:ed9021da:ab262e5ef66a08c71dd490458871f99055a3b79b027aa8f82f417f3b668a9308', 'v1:ed9021da:e0b91d8a58d23e3baed4a47f8c0f21319d80ce876d4860f9f76d1394c9833e0e', NULL, '{"id":"01a29151-c857-7e5e-bd09-dbdaafccd21a","lineage_id":"01a29151-c857-7e5e-bd09-dbdaafccd21a","principal_id":"01a29151-c7f5-790e-bab0-22fb641dac21","principal_name":"Billing \"EU\" \\ O''Hara","principal_kind":"user","tenant_id":"acme","name":"revoked","prefix":"kw_live_7txH1FiUFGQ4","environment":"live","is_admin":false,"scopes":["*"],"tier":"standard","allowed_cidrs":[],"metadata":{},"credits":null,"status":"active","expires_at":"2026-04-15T12:04:00Z","revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_events VALUES (57, 1768478640000000, 1, 0, 3, 1, '01a29151-c860-7066-a76a-908f27ea752c', 'acme', '', '', 'adminkeystest', '', 'key.revoke', 'key', '01a29151-c857-7e5e-bd09-dbdaafccd21a', 'revoked', '01a29151-c7f5-790e-bab0-22fb641dac21', 'key:revoke', 'success', '', '', '', '', '', '01a29151-c85b-7b60-865b-6400f915beb6', 'v1:ed9021da:e0b91d8a58d23e3baed4a47f8c0f21319d80ce876d4860f9f76d1394c9833e0e', 'v1:ed9021da:e25d6cdbb27802f3ca8ecf1a06273a7e98b92f8693cad5803c9f0a44fe3df822', NULL, '{"reason":"no longer needed"}');
INSERT INTO public.keyward_events VALUES (58, 1768478640000000, 1, 0, 3, 1, '01a29151-c865-7351-9948-ea9c53852acd', 'acme', '', '', 'adminkeystest', '', 'key.create', 'key', '01a29151-c863-7692-a9c5-ca9e0859389f', 'expired', '01a29151-c7f5-790e-bab0-22fb641dac21', 'key:create', 'success', '', '', '', '', '', '01a29151-c861-7cee-a9ef-c01ebb5a6a4d', 'v1:ed9021da:e25d6cdbb27802f3ca8ecf1a06273a7e98b92f8693cad5803c9f0a44fe3df822', 'v1:ed9021da:1a1512f27acfa1c20ec2b59dbfbcb5d13fddeefe909ced1db53cb1f0709d18a1', NULL, '{"id":"01a29151-c863-7692-a9c5-ca9e0859389f","lineage_id":"01a29151-c863-7692-a9c5-ca9e0859389f","principal_id":"01a29151-c7f5-790e-bab0-22fb641dac21","principal_name":"Billing \"EU\" \\ O''Hara","principal_kind":"user","tenant_id":"acme","name":"expired","prefix":"kw_live_1yRS9S6mvl0V","environment":"live","is_admin":false,"scopes":["*"],"tier":"standard","allowed_cidrs":[],"metadata":{},"credits":null,"status":"active","expires_at":"2026-01-15T12:05:00Z","revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_events VALUES (59, 1768478640000000, 1, 0, 2, 1, '01a29151-c869-7ef3-a52a-7dc83674e91c', 'acme', '01a29151-c7f5-790e-bab0-22fb641dac21', 'billing@example.com', 'Billing "EU" \ O''Hara', '01a29151-c812-78f5-9aac-8847cf0ebaeb', 'pairing.issue', 'pairing', '01a29151-c868-7f18-87b0-00cd452bf705', '', '', 'self:auth:pair', 'success', '', '', '', '', '', '01a29151-c867-764a-8938-b74b3abc8140', 'v1:ed9021da:1a1512f27acfa1c20ec2b59dbfbcb5d13fddeefe909ced1db53cb1f0709d18a1', 'v1:ed9021da:a3369a2872f3893c67b20ec9b78801adc7b9e1a3e46bbdbf2f85f3f5992521bb', NULL, '{"id":"01a29151-c868-7f18-87b0-00cd452bf705","tenant_id":"acme","name":"","prefix":"kw_pair_MoaAh6f32ICa","fingerprint":"9eef04ca1fb00121e751f7da48f7c90554887f84807800d62cea35b3afcb08ce","status":"active","max_uses":1,"uses_count":0,"expires_at":"2026-01-15T12:09:00Z","revoked_at":null,"created_at":"2026-01-15T12:04:00Z","created_by":"01a29151-c7f5-790e-bab0-22fb641dac21","agent_name_prefix":"","default_scopes":null,"default_capabilities":[],"default_labels":{}}');
INSERT INTO public.keyward_events VALUES (60, 1768478640000000, 1, 0, 5, 1, '01a29151-c876-747f-bb08-5ea37a7f541a', 'acme', '01a29151-c7f5-790e-bab0-22fb641dac21', 'billing@example.com', 'Billing "EU" \ O''Hara', '', 'pairing.redeem', 'device', '01a29151-c874-7327-bc4a-91aaca1c66c6', 'laptop', '01a29151-c868-7f18-87b0-00cd452bf705', '', 'success', '', '', '', '', '', '01a29151-c86c-7bbd-a2b9-f10d9b981a91', 'v1:ed9021da:a3369a2872f3893c67b20ec9b78801adc7b9e1a3e46bbdbf2f85f3f5992521bb', 'v1:ed9021da:e6f91b877e1f89f36714276b907f43f114a2874802153558ff303c00338e40e1', NULL, '{"fingerprint":"9eef04ca1fb00121e751f7da48f7c90554887f84807800d62cea35b3afcb08ce"}');
INSERT INTO public.keyward_events VALUES (69, 1768478640000000, 1, 0, 2, 1, '01a29151-c8b2-7d69-af12-4f55166273fc', 'default', '', '', 'adminkeystest', '', 'invite.revoke', 'invite', '01a29151-c8ac-7ecb-872d-6d9942a8880f', '', '', 'invite:revoke', 'success', '', '', '', '', '', '01a29151-c8b0-78a8-9adc-0a2e100ae2d6', 'v1:ed9021da:e8272f4cd9dac3439e493741edcfbec3c36551c2aa3724c4eeadc36c93d674fe', 'v1:ed9021da:a23a999d165279b2cc1726d60944def3694fe496b9551531da845788ebc6ea5b', NULL, '{"fingerprint":"69022a8641c78333145ef49025aa6726d7474c088f29d82e025eafe2ef656b50","issued_as":"01a29151-c8ac-7ecb-872d-6d9942a8880f"}');
INSERT INTO public.keyward_events VALUES (40, 1768478640000000, 1, 0, 5, 1, '01a29151-c7f2-735a-a52f-9bc3d7d0b3a5', 'default', '01a29151-c7bd-74d4-8f92-c13f440f01a2', 'user-a84262793f26@example.com', 'user-a84262793f26', '01a29151-c7c5-7b18-9aae-8de92c2b1d30', 'pairing.issue', 'pairing', '01a29151-c7f1-7683-abf9-9f9cc17e6de6', '', '', 'self:auth:pair', 'success', '', '', '', '', '', '01a29151-c7ed-7179-ac58-245f9e88414c', 'v1:ed9021da:187e32f52dc9af04f864565517bb98b36d33d03a9fc6411b033bd6611df6a1b3', 'v1:ed9021da:ba03cc43833b4b0bb504a63b42df529df4f2c57bb953b540232772d619f7ca0a', NULL, '{"id":"01a29151-c7f1-7683-abf9-9f9cc17e6de6","tenant_id":"default","name":"","prefix":"kw_pair_fYISnUPDsdnA","fingerprint":"78e7dad21f83948bfcedad2aebd0ab9e56562dadf0e87649d23c2df9c70d8bbf","status":"active","max_uses":1,"uses_count":0,"expires_at":"2026-01-15T13:04:00Z","revoked_at":null,"created_at":"2026-01-15T12:04:00Z","created_by":"01a29151-c7bd-74d4-8f92-c13f440f01a2","agent_name_prefix":"","default_scopes":null,"default_capabilities":[],"default_labels":{}}');
INSERT INTO public.keyward_events VALUES (41, 1768478640000000, 1, 0, 2, 1, '01a29151-c7f7-71fe-acc2-8b51b3d39178', 'acme', '', '', 'adminkeystest', '', 'user.create', 'user', '01a29151-c7f5-790e-bab0-22fb641dac21', 'billing@example.com', '', 'user:management:write', 'success', '', '', '', '', '', '01a29151-c7f4-77a7-9e5f-fa30eadc36bf', 'v1:ed9021da:ba03cc43833b4b0bb504a63b42df529df4f2c57bb953b540232772d619f7ca0a', 'v1:ed9021da:9156b74f26458be43123a6792049b08230c615a58ea4db06f3b0796adbb673ce', NULL, '{"id":"01a29151-c7f5-790e-bab0-22fb641dac21","tenant_id":"acme","kind":"user","name":"Billing \"EU\" \\ O''Hara","email":"billing@example.com","is_active":true,"is_admin":false,"roles":["analyst"],"grants":["self:auth:pair"],"denies":[],"labels":{"plan":"pro"},"locked_until":null,"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:04:00Z"}');
INSERT INTO public.keyward_events VALUES (42, 1768478640000000, 1, 0, 4, 1, '01a29151-c7ff-7b79-aa93-8840ae987abf', 'acme', '', '', 'adminkeystest', '', 'caps.revoke', 'principal', '01a29151-c7f5-790e-bab0-22fb641dac21', 'billing@example.com', '', 'caps:revoke', 'success', '', '', '', '', '', '01a29151-c7f8-795d-9c08-d182490750d4', 'v1:ed9021da:9156b74f26458be43123a6792049b08230c615a58ea4db06f3b0796adbb673ce', 'v1:ed9021da:3b46498270fdb3900ecfee978c7a48e65fbf472b2f213e625df725cf4bc0f6a6', NULL, '{"denies":{"from":[],"to":["reports:write"]}}');
INSERT INTO public.keyward_events VALUES (43, 1768478640000000, 1, 0, 7, 1, '01a29151-c80b-77d7-8723-61829c5bad6f', 'acme', '', '', 'adminkeystest', '', 'quota.set', 'principal', '01a29151-c7f5-790e-bab0-22fb641dac21', 'billing@example.com', '', 'quota:set', 'success', '', '', '', '', '', '01a29151-c802-744a-928c-61cc389691b9', 'v1:ed9021da:3b46498270fdb3900ecfee978c7a48e65fbf472b2f213e625df725cf4bc0f6a6', 'v1:ed9021da:ae9a924102eb55fcb9029078bdacd9a2c5d6fc26d27382ed19a27590817767f5', NULL, '{"quota":{"from":{"rate_limits":[],"max_keys":0,"limits":{}},"to":{"rate_limits":[{"limit":500,"window_seconds":60}],"max_keys":20,"limits":{"storage_bytes":1073741824}}}}');
INSERT INTO public.keyward_events VALUES (44, 1768478640000000, 1, 0, 4, 1, '01a29151-c815-71be-9be7-699b38080679', 'acme', '', '', 'adminkeystest', '', 'key.create', 'key', '01a29151-c812-78f5-9aac-8847cf0ebaeb', 'plain', '01a29151-c7f5-790e-bab0-22fb641dac21', 'key:create', 'success', '', '', '', '', '', '01a29151-c810-7a88-9323-5723d22ec441', 'v1:ed9021da:ae9a924102eb55fcb9029078bdacd9a2c5d6fc26d27382ed19a27590817767f5', 'v1:ed9021da:35926eaa2dbac46d73327a58903283fdade9a4aa3aad175493e921665c27c3ac', NULL, '{"id":"01a29151-c812-78f5-9aac-8847cf0ebaeb","lineage_id":"01a29151-c812-78f5-9aac-8847cf0ebaeb","principal_id":"01a29151-c7f5-790e-bab0-22fb641dac21","principal_name":"Billing \"EU\" \\ O''Hara","principal_kind":"user","tenant_id":"acme","name":"plain","prefix":"kw_test_tQtHYcMqqYJi","environment":"test","is_admin":false,"scopes":["*"],"tier":"elevated","allowed_cidrs":[],"metadata":{"order":42},"credits":null,"status":"active","expires_at":"2026-04-15T12:04:00Z","revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_events VALUES (45, 1768478640000000, 1, 0, 8, 1, '01a29151-c826-7104-928d-0d7e1cc445d9', 'acme', '', '', 'adminkeystest', '', 'key.create', 'key', '01a29151-c81f-713d-a0b5-c47cb9cb3b70', 'metered', '01a29151-c7f5-790e-bab0-22fb641dac21', 'key:create', 'success', '', '', '', '', '', '01a29151-c81d-7165-92ed-9656e1e2a420', 'v1:ed9021da:35926eaa2dbac46d73327a58903283fdade9a4aa3aad175493e921665c27c3ac', 'v1:ed9021da:7cac98a70329032230593a40dec3e5061ed0795efce3fe455e74982511b7e8b5', NULL, '{"id":"01a29151-c81f-713d-a0b5-c47cb9cb3b70","lineage_id":"01a29151-c81f-713d-a0b5-c47cb9cb3b70","principal_id":"01a29151-c7f5-790e-bab0-22fb641dac21","principal_name":"Billing \"EU\" \\ O''Hara","principal_kind":"user","tenant_id":"acme","name":"metered","prefix":"kw_live_1ZlM9pJJ6TvH","environment":"live","is_admin":false,"scopes":["*"],"tier":"standard","allowed_cidrs":[],"metadata":{},"credits":{"balance":2,"cost":1,"refill":{"interval":"monthly","amount":2}},"status":"active","expires_at":"2026-04-15T12:04:00Z","revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_events VALUES (46, 1768478640000000, 1, 0, 3, 1, '01a29151-c833-78f9-a342-b9e05230bef3', 'acme', '', '', 'adminkeystest', '', 'key.create', 'key', '01a29151-c832-705f-9466-58ec6866df69', 'fenced', '01a29151-c7f5-790e-bab0-22fb641dac21', 'key:create', 'success', '', '', '', '', '', '01a29151-c830-7146-91fb-2f1f3a1b5d75', 'v1:ed9021da:7cac98a70329032230593a40dec3e5061ed0795efce3fe455e74982511b7e8b5', 'v1:ed9021da:af94fa19f5c430f52a3939017026c7f8e77ffa06807e96d1ba53d30d504bfc87', NULL, '{"id":"01a29151-c832-705f-9466-58ec6866df69","lineage_id":"01a29151-c832-705f-9466-58ec6866df69","principal_id":"01a29151-c7f5-790e-bab0-22fb641dac21","principal_name":"Billing \"EU\" \\ O''Hara","principal_kind":"user","tenant_id":"acme","name":"fenced","prefix":"kw_live_iLOahIqk2eXj","environment":"live","is_admin":false,"scopes":["*"],"tier":"standard","allowed_cidrs":["192.0.2.0/24"],"metadata":{},"credits":null,"status":"active","expires_at":"2026-04-15T12:04:00Z","revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_events VALUES (47, 1768478640000000, 1, 0, 3, 1, '01a29151-c839-7014-bac5-2bfa2d6309ba', 'acme', '', '', 'adminkeystest', '', 'key.create', 'key', '01a29151-c837-7440-a92f-a4de2dc4f2b0', 'locked', '01a29151-c7f5-790e-bab0-22fb641dac21', 'key:create', 'success', '', '', '', '', '', '01a29151-c835-776f-aaf7-c4c39a9ad798', 'v1:ed9021da:af94fa19f5c430f52a3939017026c7f8e77ffa06807e96d1ba53d30d504bfc87', 'v1:ed9021da:6c6ea87c767c19d8220ec6238702ce9618eda5ff997642984bcba89d6132a484', NULL, '{"id":"01a29151-c837-7440-a92f-a4de2dc4f2b0","lineage_id":"01a29151-c837-7440-a92f-a4de2dc4f2b0","principal_id":"01a29151-c7f5-790e-bab0-22fb641dac21","principal_name":"Billing \"EU\" \\ O''Hara","principal_kind":"user","tenant_id":"acme","name":"locked","prefix":"kw_live_1w4pgffCr1Wh","environment":"live","is_admin":false,"scopes":["*"],"tier":"standard","allowed_cidrs":[],"metadata":{},"credits":null,"status":"active","expires_at":"2026-04-15T12:04:00Z","revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_events VALUES (52, 1768478640000000, 0, 401, 0, 1, '01a29151-c84f-7467-b3b1-c6661fb98cdf', 'acme', '01a29151-c7f5-790e-bab0-22fb641dac21', 'billing@example.com', 'Billing "EU" \ O''Hara', '01a29151-c837-7440-a92f-a4de2dc4f2b0', 'auth.failure', '', '', '', '', '', 'failure', 'the credential is missing or not valid: wrong_secret', '', '', '203.0.113.9', '', '01a29151-c83b-7d41-96e2-e6e2acb774de', 'v1:ed9021da:d35f7301f3e02dfe2eae417b43ac26ddecc12bce75b51f0792875293397b3385', 'v1:ed9021da:a659c7eedf474f872842a33855dd1ad6545a63490679a71fa05f7e5b7a6597e7', NULL, NULL);
INSERT INTO public.keyward_events VALUES (53, 1768478640000000, 0, 401, 0, 1, '01a29151-c84f-746e-ac59-8feaffaf4bec', 'acme', '01a29151-c7f5-790e-bab0-22fb641dac21', 'billing@example.com', 'Billing "EU" \ O''Hara', '01a29151-c837-7440-a92f-a4de2dc4f2b0', 'auth.failure', '', '', '', '', '', 'failure', 'the credential is missing or not valid: wrong_secret', '', '', '203.0.113.9', '', '01a29151-c83c-7740-9db3-3e1dd4e9cc5f', 'v1:ed9021da:a659c7eedf474f872842a33855dd1ad6545a63490679a71fa05f7e5b7a6597e7', 'v1:ed9021da:8fd2a9bc20ef324ac879ec734d68864aaa603729ba2df2a04c5c1618290ead3d', NULL, NULL);
INSERT INTO public.keyward_events VALUES (54, 1768478640000000, 0, 401, 0, 1, '01a29151-c84f-7474-b522-760090e9f96e', 'acme', '01a29151-c7f5-790e-bab0-22fb641dac21', 'billing@example.com', 'Billing "EU" \ O''Hara', '01a29151-c837-7440-a92f-a4de2dc4f2b0', 'auth.failure', '', '', '', '', '', 'failure', 'the credential is missing or not valid: wrong_secret', '', '', '203.0.113.9', '', '01a29151-c83c-7cb5-8ca8-b34595d2501d', 'v1:ed9021da:8fd2a9bc20ef324ac879ec734d68864aaa603729ba2df2a04c5c1618290ead3d', 'v1:ed9021da:63bfbe58eadd5be00796a084338f848179fb350b64f063ab603923fa73d0de76', NULL, NULL);
INSERT INTO public.keyward_events VALUES (61, 1768478640000000, 1, 0, 5, 1, '01a29151-c881-7971-bcf9-a68cb0b1bf07', 'acme', '01a29151-c7f5-790e-bab0-22fb641dac21', 'billing@example.com', 'Billing "EU" \ O''Hara', '', 'auth.login', 'device', '01a29151-c874-7327-bc4a-91aaca1c66c6', 'laptop', '01a29151-c87f-778a-9917-9f8a2932f68b', '', 'success', '', '', '', '', '', '01a29151-c877-7bf5-b0fa-dd7e48101d28', 'v1:ed9021da:e6f91b877e1f89f36714276b907f43f114a2874802153558ff303c00338e40e1', 'v1:ed9021da:37a3a0985be653c10c5b4153630b0bf0527f8b8b771c027b16ff7db38d2cd314', NULL, '{"fingerprint":"5526ad42d4324659daca2e464b7fa9404b0725967ce38dd2c3eab0f2f47f78db"}');
INSERT INTO public.keyward_events VALUES (62, 1768478640000000, 1, 0, 3, 1, '01a29151-c886-7e99-b1aa-8edcd9ebe487', 'default', '', '', 'adminkeystest', '', 'user.create', 'user', '01a29151-c885-751b-9d80-908faf662784', 'user-c241a5c0a5d8@example.com', '', 'user:management:write', 'success', '', '', '', '', '', '01a29151-c883-7977-a232-7a8363445e69', 'v1:ed9021da:37a3a0985be653c10c5b4153630b0bf0527f8b8b771c027b16ff7db38d2cd314', 'v1:ed9021da:f8c9af1388dbe35a0d1ab6c5c27230641555d52a29a7e65d8a77f9208bc11087', NULL, '{"id":"01a29151-c885-751b-9d80-908faf662784","tenant_id":"default","kind":"user","name":"user-c241a5c0a5d8","email":"user-c241a5c0a5d8@example.com","is_active":true,"is_admin":false,"roles":[],"grants":[],"denies":[],"labels":{},"locked_until":null,"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:04:00Z"}');
INSERT INTO public.keyward_events VALUES (63, 1768478640000000, 1, 0, 3, 1, '01a29151-c88b-7af6-ad9a-1f57748c41f0', 'default', '', '', 'adminkeystest', '', 'key.create', 'key', '01a29151-c88a-7291-90a4-3e568a4fcf40', 'test', '01a29151-c885-751b-9d80-908faf662784', 'key:create', 'success', '', '', '', '', '', '01a29151-c888-76b1-b7eb-d9585344a4f6', 'v1:ed9021da:f8c9af1388dbe35a0d1ab6c5c27230641555d52a29a7e65d8a77f9208bc11087', 'v1:ed9021da:4707ed6776c17936047cbb1f328f5f9e08557eb93a690ca175e21d466ab99dca', NULL, '{"id":"01a29151-c88a-7291-90a4-3e568a4fcf40","lineage_id":"01a29151-c88a-7291-90a4-3e568a4fcf40","principal_id":"01a29151-c885-751b-9d80-908faf662784","principal_name":"user-c241a5c0a5d8","principal_kind":"user","tenant_id":"default","name":"test","prefix":"kw_live_gKnFOslQR1MJ","environment":"live","is_admin":false,"scopes":["*"],"tier":"standard","allowed_cidrs":[],"metadata":{},"credits":null,"status":"active","expires_at":null,"revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_events VALUES (64, 1768478640000000, 1, 0, 2, 1, '01a29151-c890-7bda-ab69-d2d4a3030833', 'default', '', '', 'adminkeystest', '', 'user.create', 'user', '01a29151-c88e-7bfe-b5c3-ce2c20d70375', 'user-8a99e7454ce9@example.com', '', 'user:management:write', 'success', '', '', '', '', '', '01a29151-c88d-7be4-8b1a-1846ed7cf4c5', 'v1:ed9021da:4707ed6776c17936047cbb1f328f5f9e08557eb93a690ca175e21d466ab99dca', 'v1:ed9021da:61954baeb2a623bd013eee8bf0de242d9fd01c7d3cd0b2ea779330d2a957fc2e', NULL, '{"id":"01a29151-c88e-7bfe-b5c3-ce2c20d70375","tenant_id":"default","kind":"user","name":"user-8a99e7454ce9","email":"user-8a99e7454ce9@example.com","is_active":true,"is_admin":false,"roles":[],"grants":[],"denies":[],"labels":{},"locked_until":null,"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:04:00Z"}');
INSERT INTO public.keyward_events VALUES (65, 1768478640000000, 1, 0, 5, 1, '01a29151-c898-70bd-98b3-89b892e50fb9', 'default', '', '', 'adminkeystest', '', 'key.create', 'key', '01a29151-c896-7551-a20a-b273b04aea84', 'test', '01a29151-c88e-7bfe-b5c3-ce2c20d70375', 'key:create', 'success', '', '', '', '', '', '01a29151-c892-7a45-a585-6f79a6e2c493', 'v1:ed9021da:61954baeb2a623bd013eee8bf0de242d9fd01c7d3cd0b2ea779330d2a957fc2e', 'v1:ed9021da:1194da98b6726ab24488fb40efb831eb0ba354d451a17950e73899d40c2bb4ea', NULL, '{"id":"01a29151-c896-7551-a20a-b273b04aea84","lineage_id":"01a29151-c896-7551-a20a-b273b04aea84","principal_id":"01a29151-c88e-7bfe-b5c3-ce2c20d70375","principal_name":"user-8a99e7454ce9","principal_kind":"user","tenant_id":"default","name":"test","prefix":"kw_live_XRBuITCYpSd0","environment":"live","is_admin":false,"scopes":["*"],"tier":"standard","allowed_cidrs":[],"metadata":{},"credits":null,"status":"active","expires_at":null,"revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_events VALUES (66, 1768478640000000, 1, 0, 4, 1, '01a29151-c89f-7214-a73e-5581dbca02c7', 'default', '', '', 'adminkeystest', '', 'user.update', 'user', '01a29151-c885-751b-9d80-908faf662784', 'user-c241a5c0a5d8@example.com', '', 'user:management:write', 'success', '', '', '', '', '', '01a29151-c89a-7036-961b-582a224013c8', 'v1:ed9021da:1194da98b6726ab24488fb40efb831eb0ba354d451a17950e73899d40c2bb4ea', 'v1:ed9021da:dff944252056e08ab609d77ceaa7285f13727001fb76f185e748ca850115adab', NULL, '{"is_active":{"from":true,"to":false}}');
INSERT INTO public.keyward_events VALUES (67, 1768478640000000, 1, 0, 4, 1, '01a29151-c8a6-7c0e-a7d0-aa905e50a6de', 'default', '', '', 'adminkeystest', '', 'user.delete', 'user', '01a29151-c88e-7bfe-b5c3-ce2c20d70375', 'user-8a99e7454ce9@example.com', '', 'user:management:write', 'success', '', '', '', '', '', '01a29151-c8a1-74b4-a778-47f363274c0d', 'v1:ed9021da:dff944252056e08ab609d77ceaa7285f13727001fb76f185e748ca850115adab', 'v1:ed9021da:61fe09d2374efd0ec7c5348597572e10513466669f424fe1201323cec0f41f2a', NULL, '{"id":"01a29151-c88e-7bfe-b5c3-ce2c20d70375","tenant_id":"default","kind":"user","name":"user-8a99e7454ce9","email":"user-8a99e7454ce9@example.com","is_active":true,"is_admin":false,"roles":[],"grants":[],"denies":[],"labels":{},"locked_until":null,"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:04:00Z"}');
INSERT INTO public.keyward_events VALUES (70, 1768478640000000, 1, 0, 6, 1, '01a29151-c8be-77dd-8761-e4b081e8673b', 'default', '', '', 'adminkeystest', '', 'agent.create', 'agent', '01a29151-c8b9-72b9-b44b-ed50e99188ef', 'scanner-eu-1', '01a29151-c8bb-7d7a-9ba7-913a85fbd25d', 'agent:create', 'success', '', '', '', '', '', '01a29151-c8b7-79c7-a38c-da039b68c4ad', 'v1:ed9021da:a23a999d165279b2cc1726d60944def3694fe496b9551531da845788ebc6ea5b', 'v1:ed9021da:88572cc97b6988400439729cd920435f44123eb6e9fc8df706adfa4b0064ae2e', NULL, '{"id":"01a29151-c8b9-72b9-b44b-ed50e99188ef","tenant_id":"default","kind":"agent","name":"scanner-eu-1","email":"","is_active":true,"is_admin":false,"roles":["agent"],"grants":[],"denies":[],"labels":{"zone":"eu"},"locked_until":null,"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:04:00Z"}');
INSERT INTO public.keyward_events VALUES (68, 1768478640000000, 1, 0, 4, 1, '01a29151-c8ad-7aa6-a916-cf105c8d24e7', 'default', '', '', 'adminkeystest', '', 'invite.issue', 'invite', '01a29151-c8ac-7ecb-872d-6d9942a8880f', '', '', 'invite:issue', 'success', '', '', '', '', '', '01a29151-c8a9-796c-8f66-3260ba1c73b9', 'v1:ed9021da:61fe09d2374efd0ec7c5348597572e10513466669f424fe1201323cec0f41f2a', 'v1:ed9021da:e8272f4cd9dac3439e493741edcfbec3c36551c2aa3724c4eeadc36c93d674fe', NULL, '{"id":"01a29151-c8ac-7ecb-872d-6d9942a8880f","tenant_id":"default","name":"","prefix":"kw_inv_blXhKVKpslhb","fingerprint":"69022a8641c78333145ef49025aa6726d7474c088f29d82e025eafe2ef656b50","status":"active","max_uses":1,"uses_count":0,"expires_at":"2026-01-22T12:04:00Z","revoked_at":null,"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","role":"user","agent_name_prefix":"","default_scopes":null,"default_capabilities":[],"default_labels":{}}');
INSERT INTO public.keyward_events VALUES (89, 1768478760000000, 1, 0, 1, 1, '01a29151-c91c-7e4e-984d-f0c2be9e7031', 'default', '', '', 'adminkeystest', '', 'audit.prune', 'audit', '', '', '', 'audit:prune', 'success', '', '', '', '', '', '01a29151-c91b-7cba-a99d-a457f850acf7', 'v1:ed9021da:56208f9040fd5d34119de7f3916f8687fb46f2bfdff42999f721dda69bc7964f', 'v1:ed9021da:65aba23887eb7d897a2917ae4bbb0326f749fb269615115ec80ad3887d4bdcea', NULL, '{"seq":2,"hash":"v1:sha256:209e13a040c6733d071a3152637c1259f365f8bd51bf624d3ebd0e4786ff1f79"}');
INSERT INTO public.keyward_events VALUES (71, 1768478640000000, 1, 0, 3, 1, '01a29151-c8c8-7420-ba58-0dff2ab49a06', 'default', '01a29151-c8b9-72b9-b44b-ed50e99188ef', '', 'scanner-eu-1', '01a29151-c8bb-7d7a-9ba7-913a85fbd25d', 'report.ingest', 'report', '01a29151-c8c4-7939-84ee-c540d5bd2bec', '', '', 'ingest:write', 'success', '', '', '', '192.0.2.10', '', '01a29151-c8c4-7946-b1fb-217c29d56634', 'v1:ed9021da:88572cc97b6988400439729cd920435f44123eb6e9fc8df706adfa4b0064ae2e', 'v1:ed9021da:fd9439348653be77d85424ebe1e79c010aa355f5c8a10a421691252ab99a389f', NULL, '{"scan_id":"01a29151-c8c4-7939-84ee-c540d5bd2bec","findings_created":1,"assets_created":1}');
INSERT INTO public.keyward_events VALUES (72, 1768478640000000, 1, 0, 3, 1, '01a29151-c8cd-7196-aa21-c8a4f02883b9', 'default', '', '', 'adminkeystest', '', 'job.create', 'job', '01a29151-c8ca-7127-9b0a-7d5890cbf83f', 'scan', '', 'commands:write', 'success', '', '', '', '', '', '01a29151-c8ca-7135-9732-dfa08036f088', 'v1:ed9021da:fd9439348653be77d85424ebe1e79c010aa355f5c8a10a421691252ab99a389f', 'v1:ed9021da:24bc04d72d57435a459f4f3f9e3e303b3ba1ad6bfc2a08854b9137b83cc14848', NULL, '{"priority":"high","expires_at":"2026-01-16T12:04:00Z"}');
INSERT INTO public.keyward_events VALUES (73, 1768478640000000, 1, 0, 2, 1, '01a29151-c8d1-77b5-a01e-539df30b74af', 'default', '', '', 'adminkeystest', '', 'job.create', 'job', '01a29151-c8ce-7eb2-9a32-5b728cb87b91', 'scan', '', 'commands:write', 'success', '', '', '', '', '', '01a29151-c8ce-7ebc-9e64-050a19ccb2b2', 'v1:ed9021da:24bc04d72d57435a459f4f3f9e3e303b3ba1ad6bfc2a08854b9137b83cc14848', 'v1:ed9021da:65b9a0b474e0fa008c4023775f140f5dbd1d0d66973035dd5e0ed21a53a19ec9', NULL, '{"priority":"normal","expires_at":"2026-01-16T12:04:00Z"}');
INSERT INTO public.keyward_events VALUES (74, 1768478640000000, 1, 0, 2, 1, '01a29151-c8d4-7695-9c80-7c484be6f539', 'default', '', '', 'adminkeystest', '', 'job.cancel', 'job', '01a29151-c8ce-7eb2-9a32-5b728cb87b91', 'scan', '', 'job:cancel', 'success', '', '', '', '', '', '01a29151-c8d2-762b-bd33-0dd8a38dfbff', 'v1:ed9021da:65b9a0b474e0fa008c4023775f140f5dbd1d0d66973035dd5e0ed21a53a19ec9', 'v1:ed9021da:23aa92fb1cdcc2fd2ea60322ab1e633f529b357933557860c50e957f47ad5d88', NULL, NULL);
INSERT INTO public.keyward_events VALUES (75, 1768478640000000, 1, 0, 1, 1, '01a29151-c8d7-79c9-a0bb-b5169e49d7da', 'default', '', '', 'adminkeystest', '', 'job.create', 'job', '01a29151-c8d5-7b93-890d-e541e0c7a853', 'scan', '01a29151-c8b9-72b9-b44b-ed50e99188ef', 'commands:write', 'success', '', '', '', '', '', '01a29151-c8d5-7b9f-bdf0-454bc6adb4b4', 'v1:ed9021da:23aa92fb1cdcc2fd2ea60322ab1e633f529b357933557860c50e957f47ad5d88', 'v1:ed9021da:b8168218ce00a3f4121d10de1f2a2f7826131c5a75b4a0dd638932f23854db3d', NULL, '{"priority":"normal","expires_at":"2026-01-16T12:04:00Z"}');
INSERT INTO public.keyward_events VALUES (76, 1768478640000000, 1, 0, 3, 1, '01a29151-c8dc-7624-adf3-f18dae7bbb01', 'default', '01a29151-c8b9-72b9-b44b-ed50e99188ef', '', 'scanner-eu-1', '01a29151-c8bb-7d7a-9ba7-913a85fbd25d', 'job.acknowledge', 'job', '01a29151-c8d5-7b93-890d-e541e0c7a853', 'scan', '01a29151-c8b9-72b9-b44b-ed50e99188ef', 'commands:execute', 'success', '', '', '', '192.0.2.10', '', '01a29151-c8d8-7ab3-b404-4aec2b99e831', 'v1:ed9021da:b8168218ce00a3f4121d10de1f2a2f7826131c5a75b4a0dd638932f23854db3d', 'v1:ed9021da:7af55ad9f2cb936dd400318c9782040920a96a0ec0fc8351f07fdb9155bddd9d', NULL, NULL);
INSERT INTO public.keyward_events VALUES (77, 1768478640000000, 1, 0, 3, 1, '01a29151-c8e1-75e9-8a1b-a981669ad22c', 'default', '', '', 'adminkeystest', '', 'job.create', 'job', '01a29151-c8de-72b0-a569-3f7c36a3c811', 'scan', '01a29151-c8b9-72b9-b44b-ed50e99188ef', 'commands:write', 'success', '', '', '', '', '', '01a29151-c8de-72bd-becb-b231ad279cf5', 'v1:ed9021da:7af55ad9f2cb936dd400318c9782040920a96a0ec0fc8351f07fdb9155bddd9d', 'v1:ed9021da:6b317d593bd3236345cd4fccc06409453ce9d36ca4553112197935e1de4293d4', NULL, '{"priority":"normal","expires_at":"2026-01-16T12:04:00Z"}');
INSERT INTO public.keyward_events VALUES (78, 1768478640000000, 1, 0, 0, 1, '01a29151-c8e3-7d1b-8450-4d56b6cacfbe', 'default', '01a29151-c8b9-72b9-b44b-ed50e99188ef', '', 'scanner-eu-1', '01a29151-c8bb-7d7a-9ba7-913a85fbd25d', 'job.acknowledge', 'job', '01a29151-c8de-72b0-a569-3f7c36a3c811', 'scan', '01a29151-c8b9-72b9-b44b-ed50e99188ef', 'commands:execute', 'success', '', '', '', '192.0.2.10', '', '01a29151-c8e2-7e01-b8a9-ab175e7ad815', 'v1:ed9021da:6b317d593bd3236345cd4fccc06409453ce9d36ca4553112197935e1de4293d4', 'v1:ed9021da:76b43edaa8da229fc8cf849452c3850a6aaf166235aaea982db950cbc8f1440d', NULL, NULL);
INSERT INTO public.keyward_events VALUES (79, 1768478640000000, 1, 0, 0, 1, '01a29151-c8e5-76be-ab56-37334c16c512', 'default', '01a29151-c8b9-72b9-b44b-ed50e99188ef', '', 'scanner-eu-1', '01a29151-c8bb-7d7a-9ba7-913a85fbd25d', 'job.start', 'job', '01a29151-c8de-72b0-a569-3f7c36a3c811', 'scan', '01a29151-c8b9-72b9-b44b-ed50e99188ef', 'commands:execute', 'success', '', '', '', '192.0.2.10', '', '01a29151-c8e4-7a45-a210-faffd718c91d', 'v1:ed9021da:76b43edaa8da229fc8cf849452c3850a6aaf166235aaea982db950cbc8f1440d', 'v1:ed9021da:ea6217ecd7c21d7b5ad25fc55ccbd46de58df261c2d8dafcffe5d6c956d14410', NULL, NULL);
INSERT INTO public.keyward_events VALUES (80, 1768478640000000, 1, 0, 3, 1, '01a29151-c8ea-7557-8121-eabdcf10bce6', 'default', '', '', 'adminkeystest', '', 'job.create', 'job', '01a29151-c8e7-71da-8728-6f6cb535771b', 'scan', '01a29151-c8b9-72b9-b44b-ed50e99188ef', 'commands:write', 'success', '', '', '', '', '', '01a29151-c8e7-71e6-8ee1-99676c6efec1', 'v1:ed9021da:ea6217ecd7c21d7b5ad25fc55ccbd46de58df261c2d8dafcffe5d6c956d14410', 'v1:ed9021da:3be003c39d70ddbf29c9dd703f573b98bae4d6ba150fd33b319bbb1993c7ba8e', NULL, '{"priority":"normal","expires_at":"2026-01-16T12:04:00Z"}');
INSERT INTO public.keyward_events VALUES (81, 1768478640000000, 1, 0, 1, 1, '01a29151-c8ed-79f5-b197-03ce2e352001', 'default', '01a29151-c8b9-72b9-b44b-ed50e99188ef', '', 'scanner-eu-1', '01a29151-c8bb-7d7a-9ba7-913a85fbd25d', 'job.acknowledge', 'job', '01a29151-c8e7-71da-8728-6f6cb535771b', 'scan', '01a29151-c8b9-72b9-b44b-ed50e99188ef', 'commands:execute', 'success', '', '', '', '192.0.2.10', '', '01a29151-c8ec-757a-8a4f-08c0a16f3d50', 'v1:ed9021da:3be003c39d70ddbf29c9dd703f573b98bae4d6ba150fd33b319bbb1993c7ba8e', 'v1:ed9021da:c8baae9c637c1d94f40473ed47ee05d143a569e1ab1fe7ff71a0174aedf8684a', NULL, NULL);
INSERT INTO public.keyward_events VALUES (82, 1768478640000000, 1, 0, 1, 1, '01a29151-c8ef-7956-9348-ac6f7c243f3d', 'default', '01a29151-c8b9-72b9-b44b-ed50e99188ef', '', 'scanner-eu-1', '01a29151-c8bb-7d7a-9ba7-913a85fbd25d', 'job.start', 'job', '01a29151-c8e7-71da-8728-6f6cb535771b', 'scan', '01a29151-c8b9-72b9-b44b-ed50e99188ef', 'commands:execute', 'success', '', '', '', '192.0.2.10', '', '01a29151-c8ee-7878-98a1-4969a7f57dbd', 'v1:ed9021da:c8baae9c637c1d94f40473ed47ee05d143a569e1ab1fe7ff71a0174aedf8684a', 'v1:ed9021da:6f4e24ce2e04bcaf439e9caff390235842ccb066d4fa17338210e0e0342a5a49', NULL, NULL);
INSERT INTO public.keyward_events VALUES (83, 1768478640000000, 1, 0, 0, 1, '01a29151-c8f1-7b94-8a4e-d02f0bba5723', 'default', '01a29151-c8b9-72b9-b44b-ed50e99188ef', '', 'scanner-eu-1', '01a29151-c8bb-7d7a-9ba7-913a85fbd25d', 'job.complete', 'job', '01a29151-c8e7-71da-8728-6f6cb535771b', 'scan', '01a29151-c8b9-72b9-b44b-ed50e99188ef', 'commands:execute', 'success', '', '', '', '192.0.2.10', '', '01a29151-c8f0-7d31-95b9-81b29cd6d2ff', 'v1:ed9021da:6f4e24ce2e04bcaf439e9caff390235842ccb066d4fa17338210e0e0342a5a49', 'v1:ed9021da:94fabe33159449d66a12ab45a0c0e77fcd4a5ad3c0256da2582883d3e91e6336', NULL, NULL);
INSERT INTO public.keyward_events VALUES (84, 1768478640000000, 1, 0, 1, 1, '01a29151-c8f4-7cd2-9f0b-7da0ed1707bb', 'default', '', '', 'adminkeystest', '', 'job.create', 'job', '01a29151-c8f3-705f-abb7-e9180211e73f', 'scan', '01a29151-c8b9-72b9-b44b-ed50e99188ef', 'commands:write', 'success', '', '', '', '', '', '01a29151-c8f3-706d-bcc5-d47e78a96ff1', 'v1:ed9021da:94fabe33159449d66a12ab45a0c0e77fcd4a5ad3c0256da2582883d3e91e6336', 'v1:ed9021da:44ab4dcb45b2758ab212be3a7f1d0328f2d072bb33ce473809cb147bb77e50e9', NULL, '{"priority":"normal","expires_at":"2026-01-16T12:04:00Z"}');
INSERT INTO public.keyward_events VALUES (85, 1768478640000000, 1, 0, 0, 1, '01a29151-c8f6-7c1d-930c-af2412f3d4a1', 'default', '01a29151-c8b9-72b9-b44b-ed50e99188ef', '', 'scanner-eu-1', '01a29151-c8bb-7d7a-9ba7-913a85fbd25d', 'job.acknowledge', 'job', '01a29151-c8f3-705f-abb7-e9180211e73f', 'scan', '01a29151-c8b9-72b9-b44b-ed50e99188ef', 'commands:execute', 'success', '', '', '', '192.0.2.10', '', '01a29151-c8f5-7d85-a080-d13ae5f3d14d', 'v1:ed9021da:44ab4dcb45b2758ab212be3a7f1d0328f2d072bb33ce473809cb147bb77e50e9', 'v1:ed9021da:0eee427e09448bb4d058d352917866c1b98fbfce6f5bb0d4300ee9134c87b938', NULL, NULL);
INSERT INTO public.keyward_events VALUES (86, 1768478640000000, 1, 0, 0, 1, '01a29151-c8f8-7157-98d7-3d185e27c710', 'default', '01a29151-c8b9-72b9-b44b-ed50e99188ef', '', 'scanner-eu-1', '01a29151-c8bb-7d7a-9ba7-913a85fbd25d', 'job.start', 'job', '01a29151-c8f3-705f-abb7-e9180211e73f', 'scan', '01a29151-c8b9-72b9-b44b-ed50e99188ef', 'commands:execute', 'success', '', '', '', '192.0.2.10', '', '01a29151-c8f7-769f-a80d-46e74e6d741f', 'v1:ed9021da:0eee427e09448bb4d058d352917866c1b98fbfce6f5bb0d4300ee9134c87b938', 'v1:ed9021da:a61fbb077d86a19db24620987409df3cd8fb6085bb58f17556408370ead69791', NULL, NULL);
INSERT INTO public.keyward_events VALUES (87, 1768478640000000, 1, 0, 1, 1, '01a29151-c8fa-72d7-bbbd-f9c1146e2c5c', 'default', '01a29151-c8b9-72b9-b44b-ed50e99188ef', '', 'scanner-eu-1', '01a29151-c8bb-7d7a-9ba7-913a85fbd25d', 'job.fail', 'job', '01a29151-c8f3-705f-abb7-e9180211e73f', 'scan', '01a29151-c8b9-72b9-b44b-ed50e99188ef', 'commands:execute', 'success', '', '', '', '192.0.2.10', '', '01a29151-c8f8-7f0b-ba57-56617eff9755', 'v1:ed9021da:a61fbb077d86a19db24620987409df3cd8fb6085bb58f17556408370ead69791', 'v1:ed9021da:f75ff3b4146dab29f1bb96aef4a432451371f6ac35cf3cc1f9e992147ebd94b8', NULL, NULL);
INSERT INTO public.keyward_events VALUES (88, 1768478640000000, 0, 401, 0, 5, '01a29151-c905-7246-a090-40add0663b99', 'acme', '01a29151-c7f5-790e-bab0-22fb641dac21', 'billing@example.com', 'Billing "EU" \ O''Hara', '01a29151-c837-7440-a92f-a4de2dc4f2b0', 'auth.failure', '', '', '', '', '', 'failure', 'the credential is missing or not valid: wrong_secret', '', '', '203.0.113.9', '', '01a29151-c83d-7605-a82d-78c2b547e5ac', 'v1:ed9021da:f75ff3b4146dab29f1bb96aef4a432451371f6ac35cf3cc1f9e992147ebd94b8', 'v1:ed9021da:56208f9040fd5d34119de7f3916f8687fb46f2bfdff42999f721dda69bc7964f', NULL, NULL);


--
-- Data for Name: keyward_key_usage; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.keyward_key_usage VALUES ('01a29151-c81f-713d-a0b5-c47cb9cb3b70', 1768478640000000, '{"id":"01a29151-c81f-713d-a0b5-c47cb9cb3b70","use_count":1,"last_used_at":"2026-01-15T12:04:00Z","last_used_ip":"192.0.2.10","networks":["192.0.2.0/24"]}');
INSERT INTO public.keyward_key_usage VALUES ('01a29151-c837-7440-a92f-a4de2dc4f2b0', NULL, '{"id":"01a29151-c837-7440-a92f-a4de2dc4f2b0","failures":10}');


--
-- Data for Name: keyward_keys; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.keyward_keys VALUES ('01a29151-c66e-79c6-8895-ae197a42b215', 'default', '01a29151-c667-7e88-b62c-60717d8c0bf4', 'api', 'id:CUEv42koYP21', '01a29151-c66e-79c6-8895-ae197a42b215', '', 1, 0, NULL, NULL, 1768478520000000, 'XdefaultXkw_admin_live_cuev42koyp21', '{"id":"01a29151-c66e-79c6-8895-ae197a42b215","lineage_id":"01a29151-c66e-79c6-8895-ae197a42b215","principal_id":"01a29151-c667-7e88-b62c-60717d8c0bf4","tenant_id":"default","kind":"api","name":"default","prefix":"kw_admin_live_CUEv42koYP21","environment":"live","lookup":"id:CUEv42koYP21","scheme":"bcrypt-sha256","hash":"$2a$04$KbXX/W5bMFAnNL6XP121zOwUmag4tiMdSUjkvfmUTvGsB.j8Sr07q","admin":true,"scopes":["*"],"created_at":"2026-01-15T12:02:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a29151-c680-7026-9a5e-52618f075b4f', 'default', '01a29151-c667-7e88-b62c-60717d8c0bf4', 'session', 'id:UJR9ccLk58rn', '01a29151-c66e-79c6-8895-ae197a42b215', '', 1, 0, 1768507320000000, NULL, 1768478520000000, 'XdefaultXkw_admin_live_ujr9cclk58rn', '{"id":"01a29151-c680-7026-9a5e-52618f075b4f","lineage_id":"01a29151-c66e-79c6-8895-ae197a42b215","principal_id":"01a29151-c667-7e88-b62c-60717d8c0bf4","tenant_id":"default","parent_id":"01a29151-c66e-79c6-8895-ae197a42b215","kind":"session","name":"default","prefix":"kw_admin_live_UJR9ccLk58rn","environment":"live","lookup":"id:UJR9ccLk58rn","scheme":"sha256","hash":"b4e7845cdc924b2df3778d9db64cfa06e9a43d0d02df713660bde1920b35e2c0","admin":true,"scopes":["*"],"expires_at":"2026-01-15T20:02:00Z","created_at":"2026-01-15T12:02:00Z","created_by":"01a29151-c667-7e88-b62c-60717d8c0bf4"}');
INSERT INTO public.keyward_keys VALUES ('01a29151-c687-7bd6-847e-07f8bf6f69ff', 'default', '01a29151-c685-7b13-817b-a419a65bbf74', 'api', 'prefix:legacy_T', '01a29151-c687-7bd6-847e-07f8bf6f69ff', '', 1, 0, NULL, NULL, 1768478520000000, 'XdefaultXlegacy_t', '{"id":"01a29151-c687-7bd6-847e-07f8bf6f69ff","lineage_id":"01a29151-c687-7bd6-847e-07f8bf6f69ff","principal_id":"01a29151-c685-7b13-817b-a419a65bbf74","tenant_id":"default","kind":"api","name":"default","prefix":"legacy_T","environment":"live","lookup":"prefix:legacy_T","scheme":"bcrypt-sha256","hash":"$2a$04$yZq62LWJT59WIrPLu.f0JOHc/OoqOlD0l7Fu46bj20SrOjadIG/sO","admin":true,"scopes":["*"],"created_at":"2026-01-15T12:02:00Z","created_by":"bootstrap"}');
INSERT INTO public.keyward_keys VALUES ('01a29151-c690-7bc4-8381-b1c81c1caf7b', 'default', '01a29151-c68c-7a12-a0ad-70e147024528', 'api', 'id:XYlCKjpV02HH', '01a29151-c690-7bc4-8381-b1c81c1caf7b', '', 0, 0, NULL, NULL, 1768478520000000, 'XtestXkw_live_xylckjpv02hh', '{"id":"01a29151-c690-7bc4-8381-b1c81c1caf7b","lineage_id":"01a29151-c690-7bc4-8381-b1c81c1caf7b","principal_id":"01a29151-c68c-7a12-a0ad-70e147024528","tenant_id":"default","kind":"api","name":"test","prefix":"kw_live_XYlCKjpV02HH","environment":"live","lookup":"id:XYlCKjpV02HH","scheme":"sha256","hash":"a051a36516e61d3a2574a14c5fb7a8985c3dbe9efb63a0252f1478c3f976c5c1","scopes":["*"],"created_at":"2026-01-15T12:02:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a29151-c6a5-7765-9ea0-7012357af474', 'default', '01a29151-c68c-7a12-a0ad-70e147024528', 'derived', 'id:1oOlsY6llXgl', '01a29151-c690-7bc4-8381-b1c81c1caf7b', '', 0, 0, 1768482120000000, NULL, 1768478520000000, 'XtestXkw_live_1oolsy6llxgl', '{"id":"01a29151-c6a5-7765-9ea0-7012357af474","lineage_id":"01a29151-c690-7bc4-8381-b1c81c1caf7b","principal_id":"01a29151-c68c-7a12-a0ad-70e147024528","tenant_id":"default","parent_id":"01a29151-c690-7bc4-8381-b1c81c1caf7b","kind":"derived","name":"test","prefix":"kw_live_1oOlsY6llXgl","environment":"live","lookup":"id:1oOlsY6llXgl","scheme":"sha256","hash":"5ab8d95a00e795a6a815bddd5c596aff2211ef4a48dbd3205be5c248282a136a","scopes":["*"],"expires_at":"2026-01-15T13:02:00Z","created_at":"2026-01-15T12:02:00Z","created_by":"01a29151-c68c-7a12-a0ad-70e147024528"}');
INSERT INTO public.keyward_keys VALUES ('01a29151-c6af-7494-980a-cfda31255c11', 'default', '01a29151-c6ab-76a3-b262-abbaf854eef8', 'api', 'hash:164aa09690016426e6735db55acdd4970040721b3ca7526ce852c6dcd568cf56', '01a29151-c6af-7494-980a-cfda31255c11', '', 0, 0, NULL, NULL, 1768478520000000, 'XimportedXlegacy_q', '{"id":"01a29151-c6af-7494-980a-cfda31255c11","lineage_id":"01a29151-c6af-7494-980a-cfda31255c11","principal_id":"01a29151-c6ab-76a3-b262-abbaf854eef8","tenant_id":"default","kind":"api","name":"imported","prefix":"legacy_Q","environment":"live","lookup":"hash:164aa09690016426e6735db55acdd4970040721b3ca7526ce852c6dcd568cf56","scheme":"sha256","hash":"164aa09690016426e6735db55acdd4970040721b3ca7526ce852c6dcd568cf56","scopes":["self:key:list"],"created_at":"2026-01-15T12:02:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a29151-c6af-77ab-b8ba-22cd0f340c49', 'default', '01a29151-c6ab-76a3-b262-abbaf854eef8', 'api', 'hash:4b8bce43cbe489622b2bf3425d426abb73aff198e7c4157aca5e9cd558cf3d2d', '01a29151-c6af-77ab-b8ba-22cd0f340c49', '', 0, 0, NULL, NULL, 1768478520000000, 'XimportedX', '{"id":"01a29151-c6af-77ab-b8ba-22cd0f340c49","lineage_id":"01a29151-c6af-77ab-b8ba-22cd0f340c49","principal_id":"01a29151-c6ab-76a3-b262-abbaf854eef8","tenant_id":"default","kind":"api","name":"imported","environment":"live","lookup":"hash:4b8bce43cbe489622b2bf3425d426abb73aff198e7c4157aca5e9cd558cf3d2d","scheme":"sha256","hash":"4b8bce43cbe489622b2bf3425d426abb73aff198e7c4157aca5e9cd558cf3d2d","scopes":["self:key:list"],"created_at":"2026-01-15T12:02:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a29151-c6af-77d9-90b8-2a5b404c2c68', 'default', '01a29151-c6ab-76a3-b262-abbaf854eef8', 'api', 'prefix:legacy_PSSODYI', '01a29151-c6af-77d9-90b8-2a5b404c2c68', '', 0, 0, NULL, NULL, 1768478520000000, 'XimportedXlegacy_pssodyi', '{"id":"01a29151-c6af-77d9-90b8-2a5b404c2c68","lineage_id":"01a29151-c6af-77d9-90b8-2a5b404c2c68","principal_id":"01a29151-c6ab-76a3-b262-abbaf854eef8","tenant_id":"default","kind":"api","name":"imported","prefix":"legacy_PSSODYI","environment":"live","lookup":"prefix:legacy_PSSODYI","scheme":"bcrypt","hash":"$2a$04$bAseBwwgOJ0luZWi1JR0DeyTOjS7O0LXIlaXe1A9nKjjiNAwPJJCq","scopes":["self:key:list"],"created_at":"2026-01-15T12:02:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a29151-c70d-745b-9675-b538ecf54d22', 'default', '01a29151-c701-7d14-9846-01de7e7bacba', 'api', 'id:NZOJAegRumNa', '01a29151-c70d-745b-9675-b538ecf54d22', '9409032c77f2', 1, 0, NULL, NULL, 1768478580000000, 'XdefaultXkw_admin_live_nzojaegrumna', '{"id":"01a29151-c70d-745b-9675-b538ecf54d22","lineage_id":"01a29151-c70d-745b-9675-b538ecf54d22","principal_id":"01a29151-c701-7d14-9846-01de7e7bacba","tenant_id":"default","kind":"api","name":"default","prefix":"kw_admin_live_NZOJAegRumNa","environment":"live","lookup":"id:NZOJAegRumNa","scheme":"bcrypt-sha256","pepper_id":"9409032c77f2","hash":"$2a$04$Amz8ENYjdmFwMUuH9sB4Gu8g5OrFDxdf7dGzFEKW1vE4vA7KE571S","admin":true,"scopes":["*"],"created_at":"2026-01-15T12:03:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a29151-c727-702a-9d16-8b83418def40', 'default', '01a29151-c701-7d14-9846-01de7e7bacba', 'session', 'id:ntZtFOOJASBl', '01a29151-c70d-745b-9675-b538ecf54d22', '9409032c77f2', 1, 0, 1768507380000000, NULL, 1768478580000000, 'XdefaultXkw_admin_live_ntztfoojasbl', '{"id":"01a29151-c727-702a-9d16-8b83418def40","lineage_id":"01a29151-c70d-745b-9675-b538ecf54d22","principal_id":"01a29151-c701-7d14-9846-01de7e7bacba","tenant_id":"default","parent_id":"01a29151-c70d-745b-9675-b538ecf54d22","kind":"session","name":"default","prefix":"kw_admin_live_ntZtFOOJASBl","environment":"live","lookup":"id:ntZtFOOJASBl","scheme":"sha256","pepper_id":"9409032c77f2","hash":"4aedc09407fadaf26b72114d8dbc97cb5eed7bd7ce00356c5a98110c6efa3c45","admin":true,"scopes":["*"],"expires_at":"2026-01-15T20:03:00Z","created_at":"2026-01-15T12:03:00Z","created_by":"01a29151-c701-7d14-9846-01de7e7bacba"}');
INSERT INTO public.keyward_keys VALUES ('01a29151-c730-7a82-b70a-04350dd02882', 'default', '01a29151-c72d-70f3-9d52-2198cd948c5a', 'api', 'prefix:legacy_Y', '01a29151-c730-7a82-b70a-04350dd02882', '9409032c77f2', 1, 0, NULL, NULL, 1768478580000000, 'XdefaultXlegacy_y', '{"id":"01a29151-c730-7a82-b70a-04350dd02882","lineage_id":"01a29151-c730-7a82-b70a-04350dd02882","principal_id":"01a29151-c72d-70f3-9d52-2198cd948c5a","tenant_id":"default","kind":"api","name":"default","prefix":"legacy_Y","environment":"live","lookup":"prefix:legacy_Y","scheme":"bcrypt-sha256","pepper_id":"9409032c77f2","hash":"$2a$04$C6xqRwwWPf5FeWiJi53kROowKL/crBB5RbGe98u3zhaSPA2VkHByW","admin":true,"scopes":["*"],"created_at":"2026-01-15T12:03:00Z","created_by":"bootstrap"}');
INSERT INTO public.keyward_keys VALUES ('01a29151-c73e-7e50-af6a-b43c9a02dd7d', 'default', '01a29151-c737-7ed9-b0c4-828632073e7f', 'api', 'id:26ijmZjhCuNe', '01a29151-c73e-7e50-af6a-b43c9a02dd7d', '9409032c77f2', 0, 0, NULL, NULL, 1768478580000000, 'XtestXkw_live_26ijmzjhcune', '{"id":"01a29151-c73e-7e50-af6a-b43c9a02dd7d","lineage_id":"01a29151-c73e-7e50-af6a-b43c9a02dd7d","principal_id":"01a29151-c737-7ed9-b0c4-828632073e7f","tenant_id":"default","kind":"api","name":"test","prefix":"kw_live_26ijmZjhCuNe","environment":"live","lookup":"id:26ijmZjhCuNe","scheme":"sha256","pepper_id":"9409032c77f2","hash":"1afa9a9edd0a3150961f4154f76fcb434ec0d13bccf4c55b44b22b4d968971c4","scopes":["*"],"created_at":"2026-01-15T12:03:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a29151-c745-71e0-af1e-9984a1cf1e25', 'default', '01a29151-c737-7ed9-b0c4-828632073e7f', 'derived', 'id:7CS1gmivlQFG', '01a29151-c73e-7e50-af6a-b43c9a02dd7d', '9409032c77f2', 0, 0, 1768482180000000, NULL, 1768478580000000, 'XtestXkw_live_7cs1gmivlqfg', '{"id":"01a29151-c745-71e0-af1e-9984a1cf1e25","lineage_id":"01a29151-c73e-7e50-af6a-b43c9a02dd7d","principal_id":"01a29151-c737-7ed9-b0c4-828632073e7f","tenant_id":"default","parent_id":"01a29151-c73e-7e50-af6a-b43c9a02dd7d","kind":"derived","name":"test","prefix":"kw_live_7CS1gmivlQFG","environment":"live","lookup":"id:7CS1gmivlQFG","scheme":"sha256","pepper_id":"9409032c77f2","hash":"f002997b488840c75aacfe7ecd35f9526e6fd32d186b66b750afb0e00f1a944e","scopes":["*"],"expires_at":"2026-01-15T13:03:00Z","created_at":"2026-01-15T12:03:00Z","created_by":"01a29151-c737-7ed9-b0c4-828632073e7f"}');
INSERT INTO public.keyward_keys VALUES ('01a29151-c752-7921-8202-2388ec3844f1', 'default', '01a29151-c74f-7f13-94ed-282de67ed4cb', 'api', 'hash:56cf5b19f899cb621b9144ddfefde2cf3371af8654e6a21fdf8f5f25f6a4ddca', '01a29151-c752-7921-8202-2388ec3844f1', '9409032c77f2', 0, 0, NULL, NULL, 1768478580000000, 'XimportedXlegacy_b', '{"id":"01a29151-c752-7921-8202-2388ec3844f1","lineage_id":"01a29151-c752-7921-8202-2388ec3844f1","principal_id":"01a29151-c74f-7f13-94ed-282de67ed4cb","tenant_id":"default","kind":"api","name":"imported","prefix":"legacy_B","environment":"live","lookup":"hash:56cf5b19f899cb621b9144ddfefde2cf3371af8654e6a21fdf8f5f25f6a4ddca","scheme":"sha256","pepper_id":"9409032c77f2","hash":"56cf5b19f899cb621b9144ddfefde2cf3371af8654e6a21fdf8f5f25f6a4ddca","scopes":["self:key:list"],"created_at":"2026-01-15T12:03:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a29151-c752-7a92-9eda-22d3eab6cc46', 'default', '01a29151-c74f-7f13-94ed-282de67ed4cb', 'api', 'hash:cc61299d34cdbec895f6726fa32d4f146b2f5bc23a1db5ee6ecd58798ca34013', '01a29151-c752-7a92-9eda-22d3eab6cc46', '9409032c77f2', 0, 0, NULL, NULL, 1768478580000000, 'XimportedX', '{"id":"01a29151-c752-7a92-9eda-22d3eab6cc46","lineage_id":"01a29151-c752-7a92-9eda-22d3eab6cc46","principal_id":"01a29151-c74f-7f13-94ed-282de67ed4cb","tenant_id":"default","kind":"api","name":"imported","environment":"live","lookup":"hash:cc61299d34cdbec895f6726fa32d4f146b2f5bc23a1db5ee6ecd58798ca34013","scheme":"sha256","pepper_id":"9409032c77f2","hash":"cc61299d34cdbec895f6726fa32d4f146b2f5bc23a1db5ee6ecd58798ca34013","scopes":["self:key:list"],"created_at":"2026-01-15T12:03:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a29151-c752-7ade-a87e-966a39844723', 'default', '01a29151-c74f-7f13-94ed-282de67ed4cb', 'api', 'prefix:legacy_H5ORXZE', '01a29151-c752-7ade-a87e-966a39844723', '', 0, 0, NULL, NULL, 1768478580000000, 'XimportedXlegacy_h5orxze', '{"id":"01a29151-c752-7ade-a87e-966a39844723","lineage_id":"01a29151-c752-7ade-a87e-966a39844723","principal_id":"01a29151-c74f-7f13-94ed-282de67ed4cb","tenant_id":"default","kind":"api","name":"imported","prefix":"legacy_H5ORXZE","environment":"live","lookup":"prefix:legacy_H5ORXZE","scheme":"bcrypt","hash":"$2a$04$KeU76JjCjIuTe.hg2cGXSuhuBvsZLO6WSkQfBr5kqLZiIRJQjydtm","scopes":["self:key:list"],"created_at":"2026-01-15T12:03:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a29151-c79a-7d67-8565-5f3303f99068', 'default', '01a29151-c791-7cfb-bbc3-2863352ed889', 'api', 'id:smpEuodzgMvm', '01a29151-c79a-7d67-8565-5f3303f99068', 'b5e12be00811', 1, 0, NULL, NULL, 1768478640000000, 'XdefaultXkw_admin_live_smpeuodzgmvm', '{"id":"01a29151-c79a-7d67-8565-5f3303f99068","lineage_id":"01a29151-c79a-7d67-8565-5f3303f99068","principal_id":"01a29151-c791-7cfb-bbc3-2863352ed889","tenant_id":"default","kind":"api","name":"default","prefix":"kw_admin_live_smpEuodzgMvm","environment":"live","lookup":"id:smpEuodzgMvm","scheme":"bcrypt-sha256","pepper_id":"b5e12be00811","hash":"$2a$04$8biAM26kIKVnUZEG40T3UukUFn6Zw0wDCHbTYBhi4X0UEi8Q2RYji","admin":true,"scopes":["*"],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a29151-c7ab-74d9-834b-72f1987da275', 'default', '01a29151-c791-7cfb-bbc3-2863352ed889', 'session', 'id:Mz5LL5N8eOdj', '01a29151-c79a-7d67-8565-5f3303f99068', 'b5e12be00811', 1, 0, 1768507440000000, NULL, 1768478640000000, 'XdefaultXkw_admin_live_mz5ll5n8eodj', '{"id":"01a29151-c7ab-74d9-834b-72f1987da275","lineage_id":"01a29151-c79a-7d67-8565-5f3303f99068","principal_id":"01a29151-c791-7cfb-bbc3-2863352ed889","tenant_id":"default","parent_id":"01a29151-c79a-7d67-8565-5f3303f99068","kind":"session","name":"default","prefix":"kw_admin_live_Mz5LL5N8eOdj","environment":"live","lookup":"id:Mz5LL5N8eOdj","scheme":"sha256","pepper_id":"b5e12be00811","hash":"44b3bcbe13768458451899b5f9409f97c7d81b8bcc6160192308cf8d4c6fa072","admin":true,"scopes":["*"],"expires_at":"2026-01-15T20:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"01a29151-c791-7cfb-bbc3-2863352ed889"}');
INSERT INTO public.keyward_keys VALUES ('01a29151-c7b4-7a87-b4c0-ca2319fcadd5', 'default', '01a29151-c7af-7e90-b140-f0629f60b6f7', 'api', 'prefix:legacy_7', '01a29151-c7b4-7a87-b4c0-ca2319fcadd5', 'b5e12be00811', 1, 0, NULL, NULL, 1768478640000000, 'XdefaultXlegacy_7', '{"id":"01a29151-c7b4-7a87-b4c0-ca2319fcadd5","lineage_id":"01a29151-c7b4-7a87-b4c0-ca2319fcadd5","principal_id":"01a29151-c7af-7e90-b140-f0629f60b6f7","tenant_id":"default","kind":"api","name":"default","prefix":"legacy_7","environment":"live","lookup":"prefix:legacy_7","scheme":"bcrypt-sha256","pepper_id":"b5e12be00811","hash":"$2a$04$djS9eITY.k1.Lpaa3.onLes8xKRCLIBzWMBBvsF7JO4jvx1PfDWXu","admin":true,"scopes":["*"],"created_at":"2026-01-15T12:04:00Z","created_by":"bootstrap"}');
INSERT INTO public.keyward_keys VALUES ('01a29151-c7c5-7b18-9aae-8de92c2b1d30', 'default', '01a29151-c7bd-74d4-8f92-c13f440f01a2', 'api', 'id:tK40Q5tJc3jG', '01a29151-c7c5-7b18-9aae-8de92c2b1d30', 'b5e12be00811', 0, 0, NULL, NULL, 1768478640000000, 'XtestXkw_live_tk40q5tjc3jg', '{"id":"01a29151-c7c5-7b18-9aae-8de92c2b1d30","lineage_id":"01a29151-c7c5-7b18-9aae-8de92c2b1d30","principal_id":"01a29151-c7bd-74d4-8f92-c13f440f01a2","tenant_id":"default","kind":"api","name":"test","prefix":"kw_live_tK40Q5tJc3jG","environment":"live","lookup":"id:tK40Q5tJc3jG","scheme":"sha256","pepper_id":"b5e12be00811","hash":"f6d60a166d1c5e99e94ba6e06a4a70f0571cfaa738f4671d6468355a465d1f1a","scopes":["*"],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a29151-c7d1-781d-92fc-e1ea9471007c', 'default', '01a29151-c7bd-74d4-8f92-c13f440f01a2', 'derived', 'id:KaICuVyD3QS2', '01a29151-c7c5-7b18-9aae-8de92c2b1d30', 'b5e12be00811', 0, 0, 1768482240000000, NULL, 1768478640000000, 'XtestXkw_live_kaicuvyd3qs2', '{"id":"01a29151-c7d1-781d-92fc-e1ea9471007c","lineage_id":"01a29151-c7c5-7b18-9aae-8de92c2b1d30","principal_id":"01a29151-c7bd-74d4-8f92-c13f440f01a2","tenant_id":"default","parent_id":"01a29151-c7c5-7b18-9aae-8de92c2b1d30","kind":"derived","name":"test","prefix":"kw_live_KaICuVyD3QS2","environment":"live","lookup":"id:KaICuVyD3QS2","scheme":"sha256","pepper_id":"b5e12be00811","hash":"859c94ce366bcee18e02a2705cdcaa11b9f705630978dc7cad3fe9865108bd34","scopes":["*"],"expires_at":"2026-01-15T13:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"01a29151-c7bd-74d4-8f92-c13f440f01a2"}');
INSERT INTO public.keyward_keys VALUES ('01a29151-c7dd-7a70-88d3-a519c40cb30a', 'default', '01a29151-c7dc-7033-b666-d5f9198ea88d', 'api', 'hash:1d9de91f5ce45d390adceee627f827f4015dd7eef0972113c8c9e1d7735112e9', '01a29151-c7dd-7a70-88d3-a519c40cb30a', 'b5e12be00811', 0, 0, NULL, NULL, 1768478640000000, 'XimportedXlegacy_z', '{"id":"01a29151-c7dd-7a70-88d3-a519c40cb30a","lineage_id":"01a29151-c7dd-7a70-88d3-a519c40cb30a","principal_id":"01a29151-c7dc-7033-b666-d5f9198ea88d","tenant_id":"default","kind":"api","name":"imported","prefix":"legacy_Z","environment":"live","lookup":"hash:1d9de91f5ce45d390adceee627f827f4015dd7eef0972113c8c9e1d7735112e9","scheme":"sha256","pepper_id":"b5e12be00811","hash":"1d9de91f5ce45d390adceee627f827f4015dd7eef0972113c8c9e1d7735112e9","scopes":["self:key:list"],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a29151-c7dd-7b8c-916f-99acba23ecf9', 'default', '01a29151-c7dc-7033-b666-d5f9198ea88d', 'api', 'hash:9830bd0cbb85310b23d67cc7f3a4cbb7d399628786a0ec9ed497ea5968956aed', '01a29151-c7dd-7b8c-916f-99acba23ecf9', 'b5e12be00811', 0, 0, NULL, NULL, 1768478640000000, 'XimportedX', '{"id":"01a29151-c7dd-7b8c-916f-99acba23ecf9","lineage_id":"01a29151-c7dd-7b8c-916f-99acba23ecf9","principal_id":"01a29151-c7dc-7033-b666-d5f9198ea88d","tenant_id":"default","kind":"api","name":"imported","environment":"live","lookup":"hash:9830bd0cbb85310b23d67cc7f3a4cbb7d399628786a0ec9ed497ea5968956aed","scheme":"sha256","pepper_id":"b5e12be00811","hash":"9830bd0cbb85310b23d67cc7f3a4cbb7d399628786a0ec9ed497ea5968956aed","scopes":["self:key:list"],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a29151-c7dd-7bbc-bb19-ed41fc667c6c', 'default', '01a29151-c7dc-7033-b666-d5f9198ea88d', 'api', 'prefix:legacy_QLRT7OL', '01a29151-c7dd-7bbc-bb19-ed41fc667c6c', '', 0, 0, NULL, NULL, 1768478640000000, 'XimportedXlegacy_qlrt7ol', '{"id":"01a29151-c7dd-7bbc-bb19-ed41fc667c6c","lineage_id":"01a29151-c7dd-7bbc-bb19-ed41fc667c6c","principal_id":"01a29151-c7dc-7033-b666-d5f9198ea88d","tenant_id":"default","kind":"api","name":"imported","prefix":"legacy_QLRT7OL","environment":"live","lookup":"prefix:legacy_QLRT7OL","scheme":"bcrypt","hash":"$2a$04$UJi63UIibqAk4pCWuoP9se6jM0ctz5/BAB8reCqw54b6Y1eCe7u92","scopes":["self:key:list"],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a29151-c812-78f5-9aac-8847cf0ebaeb', 'acme', '01a29151-c7f5-790e-bab0-22fb641dac21', 'api', 'id:tQtHYcMqqYJi', '01a29151-c812-78f5-9aac-8847cf0ebaeb', 'b5e12be00811', 0, 0, 1776254640000000, NULL, 1768478640000000, 'XplainXkw_test_tqthycmqqyji', '{"id":"01a29151-c812-78f5-9aac-8847cf0ebaeb","lineage_id":"01a29151-c812-78f5-9aac-8847cf0ebaeb","principal_id":"01a29151-c7f5-790e-bab0-22fb641dac21","tenant_id":"acme","kind":"api","name":"plain","prefix":"kw_test_tQtHYcMqqYJi","environment":"test","lookup":"id:tQtHYcMqqYJi","scheme":"sha256","pepper_id":"b5e12be00811","hash":"117f071b27c7c4f277fb8512c8627a817e65e90b1d9681c054d911f2bd464141","scopes":["*"],"tier":"elevated","metadata":{"order":42},"lifetime":7776000000000000,"expires_at":"2026-04-15T12:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a29151-c81f-713d-a0b5-c47cb9cb3b70', 'acme', '01a29151-c7f5-790e-bab0-22fb641dac21', 'api', 'id:1ZlM9pJJ6TvH', '01a29151-c81f-713d-a0b5-c47cb9cb3b70', 'b5e12be00811', 0, 0, 1776254640000000, NULL, 1768478640000000, 'XmeteredXkw_live_1zlm9pjj6tvh', '{"id":"01a29151-c81f-713d-a0b5-c47cb9cb3b70","lineage_id":"01a29151-c81f-713d-a0b5-c47cb9cb3b70","principal_id":"01a29151-c7f5-790e-bab0-22fb641dac21","tenant_id":"acme","kind":"api","name":"metered","prefix":"kw_live_1ZlM9pJJ6TvH","environment":"live","lookup":"id:1ZlM9pJJ6TvH","scheme":"sha256","pepper_id":"b5e12be00811","hash":"7ee294db62bba42dd49b61056eceeafa1a3c4107ac5c1b431d8a67b9bb2b1b47","scopes":["*"],"balance_id":"01a29151-c81f-716e-8670-904cf5e5e4ca","lifetime":7776000000000000,"expires_at":"2026-04-15T12:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a29151-c832-705f-9466-58ec6866df69', 'acme', '01a29151-c7f5-790e-bab0-22fb641dac21', 'api', 'id:iLOahIqk2eXj', '01a29151-c832-705f-9466-58ec6866df69', 'b5e12be00811', 0, 0, 1776254640000000, NULL, 1768478640000000, 'XfencedXkw_live_iloahiqk2exj', '{"id":"01a29151-c832-705f-9466-58ec6866df69","lineage_id":"01a29151-c832-705f-9466-58ec6866df69","principal_id":"01a29151-c7f5-790e-bab0-22fb641dac21","tenant_id":"acme","kind":"api","name":"fenced","prefix":"kw_live_iLOahIqk2eXj","environment":"live","lookup":"id:iLOahIqk2eXj","scheme":"sha256","pepper_id":"b5e12be00811","hash":"0202ec3bf23daabb51674ab75b7a6c02a6e8360b85a821f04ecb8d7dd71e4ae9","scopes":["*"],"allowed_cidrs":["192.0.2.0/24"],"lifetime":7776000000000000,"expires_at":"2026-04-15T12:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a29151-c837-7440-a92f-a4de2dc4f2b0', 'acme', '01a29151-c7f5-790e-bab0-22fb641dac21', 'api', 'id:1w4pgffCr1Wh', '01a29151-c837-7440-a92f-a4de2dc4f2b0', 'b5e12be00811', 0, 0, 1776254640000000, 1768480440000000, 1768478640000000, 'XlockedXkw_live_1w4pgffcr1wh', '{"id":"01a29151-c837-7440-a92f-a4de2dc4f2b0","lineage_id":"01a29151-c837-7440-a92f-a4de2dc4f2b0","principal_id":"01a29151-c7f5-790e-bab0-22fb641dac21","tenant_id":"acme","kind":"api","name":"locked","prefix":"kw_live_1w4pgffCr1Wh","environment":"live","lookup":"id:1w4pgffCr1Wh","scheme":"sha256","pepper_id":"b5e12be00811","hash":"a7580f118111b090ab0256dbaebee2a0c7fc215563fc4d929dfbed58367b171d","scopes":["*"],"lockout":{"locks":[{"source":"203.0.113.9","until":"2026-01-15T12:34:00Z","count":1}]},"lifetime":7776000000000000,"expires_at":"2026-04-15T12:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a29151-c845-702a-a668-552f98b219e7', 'acme', '01a29151-c7f5-790e-bab0-22fb641dac21', 'api', 'id:dkNcupPa16iE', '01a29151-c845-702a-a668-552f98b219e7', 'b5e12be00811', 0, 0, 1768565040000000, NULL, 1768478640000000, 'XrotatedXkw_live_dkncuppa16ie', '{"id":"01a29151-c845-702a-a668-552f98b219e7","lineage_id":"01a29151-c845-702a-a668-552f98b219e7","principal_id":"01a29151-c7f5-790e-bab0-22fb641dac21","tenant_id":"acme","kind":"api","name":"rotated","prefix":"kw_live_dkNcupPa16iE","environment":"live","lookup":"id:dkNcupPa16iE","scheme":"sha256","pepper_id":"b5e12be00811","hash":"81bedc45cc64588f5abcff1530a968ea379629155a96f477229eb1e71a5e9954","scopes":["*"],"managed":true,"lifetime":7776000000000000,"expires_at":"2026-01-16T12:04:00Z","replaced_by":"01a29151-c84c-731c-a74b-9bfc6b9df11d","replaced_at":"2026-01-15T12:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a29151-c84c-731c-a74b-9bfc6b9df11d', 'acme', '01a29151-c7f5-790e-bab0-22fb641dac21', 'api', 'id:nLjhnNI5lhiO', '01a29151-c845-702a-a668-552f98b219e7', 'b5e12be00811', 0, 0, 1776254640000000, NULL, 1768478640000000, 'XrotatedXkw_live_nljhnni5lhio', '{"id":"01a29151-c84c-731c-a74b-9bfc6b9df11d","lineage_id":"01a29151-c845-702a-a668-552f98b219e7","principal_id":"01a29151-c7f5-790e-bab0-22fb641dac21","tenant_id":"acme","kind":"api","name":"rotated","prefix":"kw_live_nLjhnNI5lhiO","environment":"live","lookup":"id:nLjhnNI5lhiO","scheme":"sha256","pepper_id":"b5e12be00811","hash":"f924e3497b0d35a42f8db2927881e999b79800005ddfcf694c30acce92386f2f","scopes":["*"],"lifetime":7776000000000000,"expires_at":"2026-04-15T12:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a29151-c857-7e5e-bd09-dbdaafccd21a', 'acme', '01a29151-c7f5-790e-bab0-22fb641dac21', 'api', 'id:7txH1FiUFGQ4', '01a29151-c857-7e5e-bd09-dbdaafccd21a', 'b5e12be00811', 0, 1, 1776254640000000, NULL, 1768478640000000, 'XrevokedXkw_live_7txh1fiufgq4', '{"id":"01a29151-c857-7e5e-bd09-dbdaafccd21a","lineage_id":"01a29151-c857-7e5e-bd09-dbdaafccd21a","principal_id":"01a29151-c7f5-790e-bab0-22fb641dac21","tenant_id":"acme","kind":"api","name":"revoked","prefix":"kw_live_7txH1FiUFGQ4","environment":"live","lookup":"id:7txH1FiUFGQ4","scheme":"sha256","pepper_id":"b5e12be00811","hash":"e96c94fde16608e80c6d738fb9c9ea48a820322fe7c648d6fe4435f1d225808e","scopes":["*"],"managed":true,"lifetime":7776000000000000,"expires_at":"2026-04-15T12:04:00Z","revoked_at":"2026-01-15T12:04:00Z","revoked_reason":"no longer needed","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a29151-c863-7692-a9c5-ca9e0859389f', 'acme', '01a29151-c7f5-790e-bab0-22fb641dac21', 'api', 'id:1yRS9S6mvl0V', '01a29151-c863-7692-a9c5-ca9e0859389f', 'b5e12be00811', 0, 0, 1768478700000000, NULL, 1768478640000000, 'XexpiredXkw_live_1yrs9s6mvl0v', '{"id":"01a29151-c863-7692-a9c5-ca9e0859389f","lineage_id":"01a29151-c863-7692-a9c5-ca9e0859389f","principal_id":"01a29151-c7f5-790e-bab0-22fb641dac21","tenant_id":"acme","kind":"api","name":"expired","prefix":"kw_live_1yRS9S6mvl0V","environment":"live","lookup":"id:1yRS9S6mvl0V","scheme":"sha256","pepper_id":"b5e12be00811","hash":"a8caebb39c70c32cfc4d20315f0219cfc17792f478389c14e53de43d6849eec7","scopes":["*"],"lifetime":60000000000,"expires_at":"2026-01-15T12:05:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a29151-c874-7327-bc4a-91aaca1c66c6', 'acme', '01a29151-c7f5-790e-bab0-22fb641dac21', 'device', 'device:5526ad42d4324659daca2e464b7fa9404b0725967ce38dd2c3eab0f2f47f78db', '01a29151-c874-7327-bc4a-91aaca1c66c6', '', 0, 0, 1776254640000000, NULL, 1768478640000000, 'XlaptopX', '{"id":"01a29151-c874-7327-bc4a-91aaca1c66c6","lineage_id":"01a29151-c874-7327-bc4a-91aaca1c66c6","principal_id":"01a29151-c7f5-790e-bab0-22fb641dac21","tenant_id":"acme","kind":"device","name":"laptop","environment":"test","lookup":"device:5526ad42d4324659daca2e464b7fa9404b0725967ce38dd2c3eab0f2f47f78db","public_key":"b365d409cc87cdb36bc235ad19e50887277acd3e7cae9e393ead254c0633c6f2","scopes":["*"],"tier":"elevated","not_after":"2026-04-15T12:04:00Z","expires_at":"2026-04-15T12:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"01a29151-c7f5-790e-bab0-22fb641dac21"}');
INSERT INTO public.keyward_keys VALUES ('01a29151-c8bb-7d7a-9ba7-913a85fbd25d', 'default', '01a29151-c8b9-72b9-b44b-ed50e99188ef', 'api', 'id:XD8x7X1DALXQ', '01a29151-c8bb-7d7a-9ba7-913a85fbd25d', 'b5e12be00811', 0, 0, NULL, NULL, 1768478640000000, 'XdefaultXkw_live_xd8x7x1dalxq', '{"id":"01a29151-c8bb-7d7a-9ba7-913a85fbd25d","lineage_id":"01a29151-c8bb-7d7a-9ba7-913a85fbd25d","principal_id":"01a29151-c8b9-72b9-b44b-ed50e99188ef","tenant_id":"default","kind":"api","name":"default","prefix":"kw_live_XD8x7X1DALXQ","environment":"live","lookup":"id:XD8x7X1DALXQ","scheme":"sha256","pepper_id":"b5e12be00811","hash":"01175a7677cfd29c2aa4248a91e297eb9a988763bcccbd12955fb41ae9d54c6f","scopes":["*"],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a29151-c87f-778a-9917-9f8a2932f68b', 'acme', '01a29151-c7f5-790e-bab0-22fb641dac21', 'derived', 'id:EGKqWiVz58LZ', '01a29151-c874-7327-bc4a-91aaca1c66c6', 'b5e12be00811', 0, 0, 1768482240000000, NULL, 1768478640000000, 'XlaptopXkw_test_egkqwivz58lz', '{"id":"01a29151-c87f-778a-9917-9f8a2932f68b","lineage_id":"01a29151-c874-7327-bc4a-91aaca1c66c6","principal_id":"01a29151-c7f5-790e-bab0-22fb641dac21","tenant_id":"acme","parent_id":"01a29151-c874-7327-bc4a-91aaca1c66c6","kind":"derived","name":"laptop","prefix":"kw_test_EGKqWiVz58LZ","environment":"test","lookup":"id:EGKqWiVz58LZ","scheme":"sha256","pepper_id":"b5e12be00811","hash":"f1a2656b6fce3ae3110b944f268c1d6a8c7570da994fa6a16b4530a77f4165e2","scopes":["*"],"expires_at":"2026-01-15T13:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"01a29151-c7f5-790e-bab0-22fb641dac21"}');
INSERT INTO public.keyward_keys VALUES ('01a29151-c88a-7291-90a4-3e568a4fcf40', 'default', '01a29151-c885-751b-9d80-908faf662784', 'api', 'id:gKnFOslQR1MJ', '01a29151-c88a-7291-90a4-3e568a4fcf40', 'b5e12be00811', 0, 0, NULL, NULL, 1768478640000000, 'XtestXkw_live_gknfoslqr1mj', '{"id":"01a29151-c88a-7291-90a4-3e568a4fcf40","lineage_id":"01a29151-c88a-7291-90a4-3e568a4fcf40","principal_id":"01a29151-c885-751b-9d80-908faf662784","tenant_id":"default","kind":"api","name":"test","prefix":"kw_live_gKnFOslQR1MJ","environment":"live","lookup":"id:gKnFOslQR1MJ","scheme":"sha256","pepper_id":"b5e12be00811","hash":"d618b335709a995920c0374d2922d5da68ead9116fd6c4847f3e69a7c817550b","scopes":["*"],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a29151-c896-7551-a20a-b273b04aea84', 'default', '01a29151-c88e-7bfe-b5c3-ce2c20d70375', 'api', 'id:XRBuITCYpSd0', '01a29151-c896-7551-a20a-b273b04aea84', 'b5e12be00811', 0, 1, NULL, NULL, 1768478640000000, 'XtestXkw_live_xrbuitcypsd0', '{"id":"01a29151-c896-7551-a20a-b273b04aea84","lineage_id":"01a29151-c896-7551-a20a-b273b04aea84","principal_id":"01a29151-c88e-7bfe-b5c3-ce2c20d70375","tenant_id":"default","kind":"api","name":"test","prefix":"kw_live_XRBuITCYpSd0","environment":"live","lookup":"id:XRBuITCYpSd0","scheme":"sha256","pepper_id":"b5e12be00811","hash":"95441ef803380ffc97e7f3ee5363ecf7a946e151bdfb0b83c22ebd31f295d175","scopes":["*"],"managed":true,"revoked_at":"2026-01-15T12:04:00Z","revoked_reason":"its principal was deleted","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');


--
-- Data for Name: keyward_migrations; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.keyward_migrations VALUES (1);


--
-- Data for Name: keyward_notes; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.keyward_notes VALUES ('settings/shared', 'settings', NULL, '{"id":"settings/shared","kind":"settings","value":"eyJwZXBwZXJfaWQiOiJiNWUxMmJlMDA4MTEiLCJwZXBwZXJfaWRzIjpbIjk0MDkwMzJjNzdmMiIsImI1ZTEyYmUwMDgxMSJdLCJmb3JlaWduX2tleXMiOnRydWUsInByZWZpeF9sZW5ndGhzIjpbOCwxNF0sIm1heF9zdGFsZW5lc3MiOjEwMDAwMDAwMDAsImNoYWxsZW5nZV9rZXkiOiJVSTVGUFdGT1NRVzZXR1RLMkdUS05BS1NTMiJ9"}');
INSERT INTO public.keyward_notes VALUES ('usage-batch/01a29151-c77c-7a6a-94ae-a5abb2f42bf6', 'usage-batch', 1769083560000000, '{"id":"usage-batch/01a29151-c77c-7a6a-94ae-a5abb2f42bf6","kind":"usage-batch","value":"IjAxYTI5MTUxLWM4ZmEtN2MxNy05YTA1LWUzMGE3ZTZkY2ZjNyI=","expires_at":"2026-01-22T12:06:00Z"}');
INSERT INTO public.keyward_notes VALUES ('sink/archive', 'sink', NULL, '{"id":"sink/archive","kind":"sink","value":"eyJuYW1lIjoiYXJjaGl2ZSIsInNlcSI6ODksInNlcnZlZF9hdCI6IjIwMjYtMTItMjBUMDI6Mzk6NDUuOTU2Mjg5NDM0WiJ9"}');
INSERT INTO public.keyward_notes VALUES ('consumption/01a29151-c7f5-790e-bab0-22fb641dac21', 'consumption', NULL, '{"id":"consumption/01a29151-c7f5-790e-bab0-22fb641dac21","kind":"consumption","value":"eyJzdG9yYWdlX2J5dGVzIjo0MDk2fQ=="}');
INSERT INTO public.keyward_notes VALUES ('challenge/keyward-login.1768478760.LY2263SB2HCWPXDI6IQ2BWGTZW.ec31940210b3662288b238aff8d3207353584e078a904a32322f78096bcb2c4c', 'challenge', 1768482240000000, '{"id":"challenge/keyward-login.1768478760.LY2263SB2HCWPXDI6IQ2BWGTZW.ec31940210b3662288b238aff8d3207353584e078a904a32322f78096bcb2c4c","kind":"challenge","value":"dHJ1ZQ==","expires_at":"2026-01-15T13:04:00Z"}');


--
-- Data for Name: keyward_principals; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.keyward_principals VALUES ('01a29151-c667-7e88-b62c-60717d8c0bf4', 'default', 'user', 'ops+none', 'ops+none@example.com', '<super_admin>', '', 1, 1, 'Xops+noneXops+none@example.com', '{"id":"01a29151-c667-7e88-b62c-60717d8c0bf4","tenant_id":"default","kind":"user","name":"ops+none","email":"ops+none@example.com","active":true,"admin":true,"roles":["super_admin"],"created_at":"2026-01-15T12:02:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:02:00Z"}');
INSERT INTO public.keyward_principals VALUES ('01a29151-c685-7b13-817b-a419a65bbf74', 'default', 'user', 'root+none', 'root+none@example.com', '<super_admin>', '', 1, 1, 'Xroot+noneXroot+none@example.com', '{"id":"01a29151-c685-7b13-817b-a419a65bbf74","tenant_id":"default","kind":"user","name":"root+none","email":"root+none@example.com","active":true,"admin":true,"roles":["super_admin"],"created_at":"2026-01-15T12:02:00Z","created_by":"bootstrap","updated_at":"2026-01-15T12:02:00Z"}');
INSERT INTO public.keyward_principals VALUES ('01a29151-c68c-7a12-a0ad-70e147024528', 'default', 'user', 'user-9d999b8bc1be', 'user-9d999b8bc1be@example.com', '', '', 0, 1, 'Xuser-9d999b8bc1beXuser-9d999b8bc1be@example.com', '{"id":"01a29151-c68c-7a12-a0ad-70e147024528","tenant_id":"default","kind":"user","name":"user-9d999b8bc1be","email":"user-9d999b8bc1be@example.com","active":true,"grants":["reports:read","self:auth:pair"],"created_at":"2026-01-15T12:02:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:02:00Z"}');
INSERT INTO public.keyward_principals VALUES ('01a29151-c6ab-76a3-b262-abbaf854eef8', 'default', 'user', 'imported-none', '', '<user>', '', 0, 1, 'Ximported-noneX', '{"id":"01a29151-c6ab-76a3-b262-abbaf854eef8","tenant_id":"default","kind":"user","name":"imported-none","active":true,"roles":["user"],"grants":["self:key:list"],"created_at":"2026-01-15T12:02:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:02:00Z"}');
INSERT INTO public.keyward_principals VALUES ('01a29151-c701-7d14-9846-01de7e7bacba', 'default', 'user', 'ops+old', 'ops+old@example.com', '<super_admin>', '', 1, 1, 'Xops+oldXops+old@example.com', '{"id":"01a29151-c701-7d14-9846-01de7e7bacba","tenant_id":"default","kind":"user","name":"ops+old","email":"ops+old@example.com","active":true,"admin":true,"roles":["super_admin"],"created_at":"2026-01-15T12:03:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:03:00Z"}');
INSERT INTO public.keyward_principals VALUES ('01a29151-c72d-70f3-9d52-2198cd948c5a', 'default', 'user', 'root+old', 'root+old@example.com', '<super_admin>', '', 1, 1, 'Xroot+oldXroot+old@example.com', '{"id":"01a29151-c72d-70f3-9d52-2198cd948c5a","tenant_id":"default","kind":"user","name":"root+old","email":"root+old@example.com","active":true,"admin":true,"roles":["super_admin"],"created_at":"2026-01-15T12:03:00Z","created_by":"bootstrap","updated_at":"2026-01-15T12:03:00Z"}');
INSERT INTO public.keyward_principals VALUES ('01a29151-c737-7ed9-b0c4-828632073e7f', 'default', 'user', 'user-e42c58dfa667', 'user-e42c58dfa667@example.com', '', '', 0, 1, 'Xuser-e42c58dfa667Xuser-e42c58dfa667@example.com', '{"id":"01a29151-c737-7ed9-b0c4-828632073e7f","tenant_id":"default","kind":"user","name":"user-e42c58dfa667","email":"user-e42c58dfa667@example.com","active":true,"grants":["reports:read","self:auth:pair"],"created_at":"2026-01-15T12:03:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:03:00Z"}');
INSERT INTO public.keyward_principals VALUES ('01a29151-c74f-7f13-94ed-282de67ed4cb', 'default', 'user', 'imported-old', '', '<user>', '', 0, 1, 'Ximported-oldX', '{"id":"01a29151-c74f-7f13-94ed-282de67ed4cb","tenant_id":"default","kind":"user","name":"imported-old","active":true,"roles":["user"],"grants":["self:key:list"],"created_at":"2026-01-15T12:03:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:03:00Z"}');
INSERT INTO public.keyward_principals VALUES ('01a29151-c791-7cfb-bbc3-2863352ed889', 'default', 'user', 'ops+current', 'ops+current@example.com', '<super_admin>', '', 1, 1, 'Xops+currentXops+current@example.com', '{"id":"01a29151-c791-7cfb-bbc3-2863352ed889","tenant_id":"default","kind":"user","name":"ops+current","email":"ops+current@example.com","active":true,"admin":true,"roles":["super_admin"],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:04:00Z"}');
INSERT INTO public.keyward_principals VALUES ('01a29151-c7af-7e90-b140-f0629f60b6f7', 'default', 'user', 'root+current', 'root+current@example.com', '<super_admin>', '', 1, 1, 'Xroot+currentXroot+current@example.com', '{"id":"01a29151-c7af-7e90-b140-f0629f60b6f7","tenant_id":"default","kind":"user","name":"root+current","email":"root+current@example.com","active":true,"admin":true,"roles":["super_admin"],"created_at":"2026-01-15T12:04:00Z","created_by":"bootstrap","updated_at":"2026-01-15T12:04:00Z"}');
INSERT INTO public.keyward_principals VALUES ('01a29151-c7bd-74d4-8f92-c13f440f01a2', 'default', 'user', 'user-a84262793f26', 'user-a84262793f26@example.com', '', '', 0, 1, 'Xuser-a84262793f26Xuser-a84262793f26@example.com', '{"id":"01a29151-c7bd-74d4-8f92-c13f440f01a2","tenant_id":"default","kind":"user","name":"user-a84262793f26","email":"user-a84262793f26@example.com","active":true,"grants":["reports:read","self:auth:pair"],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:04:00Z"}');
INSERT INTO public.keyward_principals VALUES ('01a29151-c7dc-7033-b666-d5f9198ea88d', 'default', 'user', 'imported-current', '', '<user>', '', 0, 1, 'Ximported-currentX', '{"id":"01a29151-c7dc-7033-b666-d5f9198ea88d","tenant_id":"default","kind":"user","name":"imported-current","active":true,"roles":["user"],"grants":["self:key:list"],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:04:00Z"}');
INSERT INTO public.keyward_principals VALUES ('01a29151-c885-751b-9d80-908faf662784', 'default', 'user', 'user-c241a5c0a5d8', 'user-c241a5c0a5d8@example.com', '', '', 0, 0, 'Xuser-c241a5c0a5d8Xuser-c241a5c0a5d8@example.com', '{"id":"01a29151-c885-751b-9d80-908faf662784","tenant_id":"default","kind":"user","name":"user-c241a5c0a5d8","email":"user-c241a5c0a5d8@example.com","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:04:00Z"}');
INSERT INTO public.keyward_principals VALUES ('01a29151-c7f5-790e-bab0-22fb641dac21', 'acme', 'user', 'Billing "EU" \ O''Hara', 'billing@example.com', '<analyst>', '', 0, 1, 'Xbilling "eu" \ o''haraXbilling@example.com', '{"id":"01a29151-c7f5-790e-bab0-22fb641dac21","tenant_id":"acme","kind":"user","name":"Billing \"EU\" \\ O''Hara","email":"billing@example.com","active":true,"roles":["analyst"],"grants":["self:auth:pair"],"denies":["reports:write"],"quota":{"rate_limits":[{"limit":500,"window_seconds":60}],"max_keys":20,"limits":{"storage_bytes":1073741824}},"labels":{"plan":"pro"},"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:04:00Z"}');
INSERT INTO public.keyward_principals VALUES ('01a29151-c8b9-72b9-b44b-ed50e99188ef', 'default', 'agent', 'scanner-eu-1', '', '<agent>', 'agent', 0, 1, 'Xscanner-eu-1X', '{"id":"01a29151-c8b9-72b9-b44b-ed50e99188ef","tenant_id":"default","kind":"agent","name":"scanner-eu-1","active":true,"roles":["agent"],"labels":{"zone":"eu"},"agent_type":"agent","capabilities":["sast"],"config":{"depth":3},"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:04:00Z"}');


--
-- Data for Name: keyward_pruning; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: keyward_reports; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.keyward_reports VALUES ('01a29151-c8c4-7939-84ee-c540d5bd2bec', 'default', '01a29151-c8b9-72b9-b44b-ed50e99188ef', 1768478640000000, '{"id":"01a29151-c8c4-7939-84ee-c540d5bd2bec","tenant_id":"default","agent_id":"01a29151-c8b9-72b9-b44b-ed50e99188ef","findings":1,"assets":1,"created_at":"2026-01-15T12:04:00Z"}', '{"findings":[{"rule":"weak-cipher"}],"assets":[{"host":"example.com"}]}');


--
-- Data for Name: keyward_roles; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.keyward_roles VALUES ('analyst acme', 'acme', 'analyst', '{"id":"analyst acme","tenant_id":"acme","name":"analyst","permissions":["reports:*"],"created_at":"2026-01-15T12:01:00Z"}');


--
-- Data for Name: keyward_rollups; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.keyward_rollups VALUES (1768478400000000, 'acme', '01a29151-c81f-713d-a0b5-c47cb9cb3b70', '01a29151-c7f5-790e-bab0-22fb641dac21', 'success', 1);
INSERT INTO public.keyward_rollups VALUES (1768478400000000, 'acme', '01a29151-c837-7440-a92f-a4de2dc4f2b0', '01a29151-c7f5-790e-bab0-22fb641dac21', 'unauthenticated', 10);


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

INSERT INTO public.keyward_tokens VALUES ('01a29151-c6b5-7de0-842f-dc1ab668399d', 'default', 'registration', '885f8eb4a00c9579d2efbb056b7ae3d184405bcb88a3a4610e190c8e8daa382e', '', 1768564920000000, 'XrunnersXkw_reg_j3p3esk3dvln', '{"id":"01a29151-c6b5-7de0-842f-dc1ab668399d","tenant_id":"default","kind":"registration","name":"runners","prefix":"kw_reg_J3P3esk3dVLN","fingerprint":"885f8eb4a00c9579d2efbb056b7ae3d184405bcb88a3a4610e190c8e8daa382e","role":"runner","agent_type":"runner","agent_name_prefix":"ci","labels":{"zone":"eu"},"max_uses":5,"expires_at":"2026-01-16T12:02:00Z","created_at":"2026-01-15T12:02:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_tokens VALUES ('01a29151-c6bb-784b-bf7d-63e5b6b8bf99', 'acme', 'invite', '62a632d9736d20fc384cda0adfb79734fe1492a7ae4c9cfb0fd62e6b37bebb37', '', 1769083320000000, 'XXkw_inv_txdp1dltaam2', '{"id":"01a29151-c6bb-784b-bf7d-63e5b6b8bf99","tenant_id":"acme","kind":"invite","prefix":"kw_inv_TXdP1DlTAAM2","fingerprint":"62a632d9736d20fc384cda0adfb79734fe1492a7ae4c9cfb0fd62e6b37bebb37","role":"analyst","max_uses":1,"expires_at":"2026-01-22T12:02:00Z","created_at":"2026-01-15T12:02:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_tokens VALUES ('01a29151-c6c0-7dd6-abcc-a826e3d0f042', 'default', 'pair', '8735d7f7a06bfbc931d1087bcff3bf21cb1b3bae32e340540f82862caa95f0e8', '01a29151-c68c-7a12-a0ad-70e147024528', 1768482120000000, 'XXkw_pair_7wjpppfbbmoo', '{"id":"01a29151-c6c0-7dd6-abcc-a826e3d0f042","tenant_id":"default","kind":"pair","prefix":"kw_pair_7wJPpPFBbMoO","fingerprint":"8735d7f7a06bfbc931d1087bcff3bf21cb1b3bae32e340540f82862caa95f0e8","issuer_id":"01a29151-c68c-7a12-a0ad-70e147024528","issuer_key_id":"01a29151-c690-7bc4-8381-b1c81c1caf7b","issuer_scopes":["*"],"max_uses":1,"expires_at":"2026-01-15T13:02:00Z","created_at":"2026-01-15T12:02:00Z","created_by":"01a29151-c68c-7a12-a0ad-70e147024528"}');
INSERT INTO public.keyward_tokens VALUES ('01a29151-c75f-7a75-b7be-1e002228d234', 'default', 'registration', '9821a67f9a6cb074cf3220090fab3a4ba6459ba81e9b6657452a2177e9b024f1', '', 1768564980000000, 'XrunnersXkw_reg_wgdkw3lhngwh', '{"id":"01a29151-c75f-7a75-b7be-1e002228d234","tenant_id":"default","kind":"registration","name":"runners","prefix":"kw_reg_WGDkw3lhnGwH","fingerprint":"9821a67f9a6cb074cf3220090fab3a4ba6459ba81e9b6657452a2177e9b024f1","role":"runner","agent_type":"runner","agent_name_prefix":"ci","labels":{"zone":"eu"},"max_uses":5,"expires_at":"2026-01-16T12:03:00Z","created_at":"2026-01-15T12:03:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_tokens VALUES ('01a29151-c769-7d79-b511-ce86385b77f4', 'acme', 'invite', '138cd79d527a0b9c65364e2885923b747cd75ba37f81996783f551ebfa57f244', '', 1769083380000000, 'XXkw_inv_fl36vn69fknx', '{"id":"01a29151-c769-7d79-b511-ce86385b77f4","tenant_id":"acme","kind":"invite","prefix":"kw_inv_FL36vn69fknx","fingerprint":"138cd79d527a0b9c65364e2885923b747cd75ba37f81996783f551ebfa57f244","role":"analyst","max_uses":1,"expires_at":"2026-01-22T12:03:00Z","created_at":"2026-01-15T12:03:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_tokens VALUES ('01a29151-c772-7ac5-9c1f-f053e5c029c2', 'default', 'pair', 'd1133c79dda2f4d0abcf034f420f41c72a93f762a986bedba5c0399670e356c5', '01a29151-c737-7ed9-b0c4-828632073e7f', 1768482180000000, 'XXkw_pair_2jmscxmmj9gp', '{"id":"01a29151-c772-7ac5-9c1f-f053e5c029c2","tenant_id":"default","kind":"pair","prefix":"kw_pair_2JMScXmmJ9Gp","fingerprint":"d1133c79dda2f4d0abcf034f420f41c72a93f762a986bedba5c0399670e356c5","issuer_id":"01a29151-c737-7ed9-b0c4-828632073e7f","issuer_key_id":"01a29151-c73e-7e50-af6a-b43c9a02dd7d","issuer_scopes":["*"],"max_uses":1,"expires_at":"2026-01-15T13:03:00Z","created_at":"2026-01-15T12:03:00Z","created_by":"01a29151-c737-7ed9-b0c4-828632073e7f"}');
INSERT INTO public.keyward_tokens VALUES ('01a29151-c7e6-72ad-b624-4c68c243d371', 'default', 'registration', 'a5eb06e97ff315f9cfe996f98f28cd129ae7259ac3ca4fbfcf3bb6910437a667', '', 1768565040000000, 'XrunnersXkw_reg_rfkd8hp6prkn', '{"id":"01a29151-c7e6-72ad-b624-4c68c243d371","tenant_id":"default","kind":"registration","name":"runners","prefix":"kw_reg_Rfkd8HP6PRkN","fingerprint":"a5eb06e97ff315f9cfe996f98f28cd129ae7259ac3ca4fbfcf3bb6910437a667","role":"runner","agent_type":"runner","agent_name_prefix":"ci","labels":{"zone":"eu"},"max_uses":5,"expires_at":"2026-01-16T12:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_tokens VALUES ('01a29151-c7ea-7efc-8033-b04d3206043f', 'acme', 'invite', '60381ecf405eaa59b57b92ca3b08212372e1a37d936c4dddd64d080870eb2aa1', '', 1769083440000000, 'XXkw_inv_y1kalaw2eji1', '{"id":"01a29151-c7ea-7efc-8033-b04d3206043f","tenant_id":"acme","kind":"invite","prefix":"kw_inv_y1kALAW2eJi1","fingerprint":"60381ecf405eaa59b57b92ca3b08212372e1a37d936c4dddd64d080870eb2aa1","role":"analyst","max_uses":1,"expires_at":"2026-01-22T12:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_tokens VALUES ('01a29151-c7f1-7683-abf9-9f9cc17e6de6', 'default', 'pair', '78e7dad21f83948bfcedad2aebd0ab9e56562dadf0e87649d23c2df9c70d8bbf', '01a29151-c7bd-74d4-8f92-c13f440f01a2', 1768482240000000, 'XXkw_pair_fyisnupdsdna', '{"id":"01a29151-c7f1-7683-abf9-9f9cc17e6de6","tenant_id":"default","kind":"pair","prefix":"kw_pair_fYISnUPDsdnA","fingerprint":"78e7dad21f83948bfcedad2aebd0ab9e56562dadf0e87649d23c2df9c70d8bbf","issuer_id":"01a29151-c7bd-74d4-8f92-c13f440f01a2","issuer_key_id":"01a29151-c7c5-7b18-9aae-8de92c2b1d30","issuer_scopes":["*"],"max_uses":1,"expires_at":"2026-01-15T13:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"01a29151-c7bd-74d4-8f92-c13f440f01a2"}');
INSERT INTO public.keyward_tokens VALUES ('01a29151-c868-7f18-87b0-00cd452bf705', 'acme', 'pair', '9eef04ca1fb00121e751f7da48f7c90554887f84807800d62cea35b3afcb08ce', '01a29151-c7f5-790e-bab0-22fb641dac21', 1768478940000000, 'XXkw_pair_moaah6f32ica', '{"id":"01a29151-c868-7f18-87b0-00cd452bf705","tenant_id":"acme","kind":"pair","prefix":"kw_pair_MoaAh6f32ICa","fingerprint":"9eef04ca1fb00121e751f7da48f7c90554887f84807800d62cea35b3afcb08ce","issuer_id":"01a29151-c7f5-790e-bab0-22fb641dac21","issuer_key_id":"01a29151-c812-78f5-9aac-8847cf0ebaeb","issuer_scopes":["*"],"max_uses":1,"uses":1,"expires_at":"2026-01-15T12:09:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"01a29151-c7f5-790e-bab0-22fb641dac21"}');
INSERT INTO public.keyward_tokens VALUES ('01a29151-c8ac-7ecb-872d-6d9942a8880f', 'default', 'invite', '69022a8641c78333145ef49025aa6726d7474c088f29d82e025eafe2ef656b50', '', 1769083440000000, 'XXkw_inv_blxhkvkpslhb', '{"id":"01a29151-c8ac-7ecb-872d-6d9942a8880f","tenant_id":"default","kind":"invite","prefix":"kw_inv_blXhKVKpslhb","fingerprint":"69022a8641c78333145ef49025aa6726d7474c088f29d82e025eafe2ef656b50","role":"user","max_uses":1,"expires_at":"2026-01-22T12:04:00Z","revoked_at":"2026-01-15T12:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');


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


