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

INSERT INTO public.keyward_agent_states VALUES ('01a291be-e799-73ee-b609-39ab6cbec104', 'default', 'active', 1768478640000000, '{"id":"01a291be-e799-73ee-b609-39ab6cbec104","tenant_id":"default","status":"active","version":"1.4.2","hostname":"build-1","ip_address":"192.0.2.10","last_seen_at":"2026-01-15T12:04:00Z","last_error_at":"2026-01-15T12:04:00Z","total_scans":1,"total_findings":1,"total_errors":1}');


--
-- Data for Name: keyward_balances; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.keyward_balances VALUES ('01a291be-e711-738f-96c1-4cca3b40adb3', '{"id":"01a291be-e711-738f-96c1-4cca3b40adb3","remaining":1,"cost":1,"refill_amount":2,"refill_interval":"monthly","refill_at":"2026-02-01T00:00:00Z"}');


--
-- Data for Name: keyward_changes; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.keyward_changes VALUES (1, '{"seq":1,"id":"01a291be-e544-727a-8d5c-d58eb89780e7","subjects":["settings"]}');
INSERT INTO public.keyward_changes VALUES (2, '{"seq":2,"id":"01a291be-e54d-7a6b-bda4-e319eb415cd0"}');
INSERT INTO public.keyward_changes VALUES (3, '{"seq":3,"id":"01a291be-e55d-7092-959b-f23b9fa92277","subjects":["roles"]}');
INSERT INTO public.keyward_changes VALUES (4, '{"seq":4,"id":"01a291be-e574-7cba-824d-953818df3bf6"}');
INSERT INTO public.keyward_changes VALUES (5, '{"seq":5,"id":"01a291be-e589-7e57-a7c6-16e304117cbe"}');
INSERT INTO public.keyward_changes VALUES (6, '{"seq":6,"id":"01a291be-e59f-70c1-90ba-132cc82d35bd","subjects":["settings"]}');
INSERT INTO public.keyward_changes VALUES (7, '{"seq":7,"id":"01a291be-e5a2-7d57-a596-ca0613898bee"}');
INSERT INTO public.keyward_changes VALUES (8, '{"seq":8,"id":"01a291be-e5ac-7a4c-9162-4efea51115d2"}');
INSERT INTO public.keyward_changes VALUES (9, '{"seq":9,"id":"01a291be-e5b4-74c9-b549-a0e32f5eb153"}');
INSERT INTO public.keyward_changes VALUES (10, '{"seq":10,"id":"01a291be-e5c1-7197-b88f-66c4baf106cd","subjects":["settings"]}');
INSERT INTO public.keyward_changes VALUES (11, '{"seq":11,"id":"01a291be-e5c5-7c8d-8281-21ec723782cc"}');
INSERT INTO public.keyward_changes VALUES (12, '{"seq":12,"id":"01a291be-e5ca-7064-83f3-92157f460142"}');
INSERT INTO public.keyward_changes VALUES (13, '{"seq":13,"id":"01a291be-e5cf-7f2a-a2df-e45207829eb7"}');
INSERT INTO public.keyward_changes VALUES (14, '{"seq":14,"id":"01a291be-e5f7-79f9-b66a-f1aed96c25fd","subjects":["settings"]}');
INSERT INTO public.keyward_changes VALUES (15, '{"seq":15,"id":"01a291be-e61c-72bb-a9f5-c5fbedb9bf8b"}');
INSERT INTO public.keyward_changes VALUES (16, '{"seq":16,"id":"01a291be-e62b-7b45-b969-95b6a2a30701"}');
INSERT INTO public.keyward_changes VALUES (17, '{"seq":17,"id":"01a291be-e63a-78d5-8a2a-a462d5158917","subjects":["settings"]}');
INSERT INTO public.keyward_changes VALUES (18, '{"seq":18,"id":"01a291be-e643-74bd-99d1-bd95d4ce39d0"}');
INSERT INTO public.keyward_changes VALUES (19, '{"seq":19,"id":"01a291be-e648-7bef-8144-38e56ae37a35"}');
INSERT INTO public.keyward_changes VALUES (20, '{"seq":20,"id":"01a291be-e64f-7206-a48c-f94ef84302db"}');
INSERT INTO public.keyward_changes VALUES (21, '{"seq":21,"id":"01a291be-e65e-779e-8163-f5809366cc5c","subjects":["settings"]}');
INSERT INTO public.keyward_changes VALUES (22, '{"seq":22,"id":"01a291be-e663-7d61-88be-ef1fdcbd4f93"}');
INSERT INTO public.keyward_changes VALUES (23, '{"seq":23,"id":"01a291be-e669-70e2-b92e-502e6977dd88"}');
INSERT INTO public.keyward_changes VALUES (24, '{"seq":24,"id":"01a291be-e66f-71aa-a0b3-f29609f62a74"}');
INSERT INTO public.keyward_changes VALUES (25, '{"seq":25,"id":"01a291be-e67e-7522-8280-c0d6ebe75470","subjects":["settings"]}');
INSERT INTO public.keyward_changes VALUES (26, '{"seq":26,"id":"01a291be-e69e-7891-84ba-4e3650ae3d90"}');
INSERT INTO public.keyward_changes VALUES (27, '{"seq":27,"id":"01a291be-e6ad-7d76-a4ab-f637a220f429"}');
INSERT INTO public.keyward_changes VALUES (28, '{"seq":28,"id":"01a291be-e6b8-7a2d-87cc-2c59e02b5b81","subjects":["settings"]}');
INSERT INTO public.keyward_changes VALUES (29, '{"seq":29,"id":"01a291be-e6be-7600-a979-5a8042d24dc7"}');
INSERT INTO public.keyward_changes VALUES (30, '{"seq":30,"id":"01a291be-e6c6-7527-b65b-0545cf731b52"}');
INSERT INTO public.keyward_changes VALUES (31, '{"seq":31,"id":"01a291be-e6d2-774a-80a9-07368630794b"}');
INSERT INTO public.keyward_changes VALUES (32, '{"seq":32,"id":"01a291be-e6df-7466-b0cb-b70979a77154","subjects":["settings"]}');
INSERT INTO public.keyward_changes VALUES (33, '{"seq":33,"id":"01a291be-e6e5-79af-baa1-3b8e24ef3d4d"}');
INSERT INTO public.keyward_changes VALUES (34, '{"seq":34,"id":"01a291be-e6ee-791b-81a9-b2ea2e0b0dac"}');
INSERT INTO public.keyward_changes VALUES (35, '{"seq":35,"id":"01a291be-e6f3-72ce-863f-1ecc49202b18"}');
INSERT INTO public.keyward_changes VALUES (36, '{"seq":36,"id":"01a291be-e6f8-7b66-99b9-373368d899db"}');
INSERT INTO public.keyward_changes VALUES (37, '{"seq":37,"id":"01a291be-e6ff-785b-91ff-f44b8cdde65d","subjects":["01a291be-e6f5-7d0b-a70a-94d00ebf147a"]}');
INSERT INTO public.keyward_changes VALUES (38, '{"seq":38,"id":"01a291be-e705-7f26-8e41-d8b4734b7e12","subjects":["01a291be-e6f5-7d0b-a70a-94d00ebf147a"]}');
INSERT INTO public.keyward_changes VALUES (39, '{"seq":39,"id":"01a291be-e70e-720a-b87a-58821511d53a"}');
INSERT INTO public.keyward_changes VALUES (40, '{"seq":40,"id":"01a291be-e714-7153-9772-6716c8590f75"}');
INSERT INTO public.keyward_changes VALUES (41, '{"seq":41,"id":"01a291be-e71c-72e0-b8f9-95f2dd9ae715"}');
INSERT INTO public.keyward_changes VALUES (42, '{"seq":42,"id":"01a291be-e720-709c-9b9c-451c3d6042c4"}');
INSERT INTO public.keyward_changes VALUES (43, '{"seq":43,"id":"01a291be-e727-7f27-a7dc-d3830263438e","subjects":["01a291be-e71e-781c-b550-9419646d1d3b"]}');
INSERT INTO public.keyward_changes VALUES (44, '{"seq":44,"id":"01a291be-e730-7307-94f6-3f2d0002df46"}');
INSERT INTO public.keyward_changes VALUES (45, '{"seq":45,"id":"01a291be-e73b-7c7a-b1c8-199aeb4154c4","subjects":["01a291be-e72c-7a8e-b8bc-f8bcc2a78c94"]}');
INSERT INTO public.keyward_changes VALUES (46, '{"seq":46,"id":"01a291be-e741-79a1-91e9-663aad190b14"}');
INSERT INTO public.keyward_changes VALUES (47, '{"seq":47,"id":"01a291be-e74a-71b6-bef8-fa0165d70283","subjects":["01a291be-e73e-794e-a489-e53f49cfd2ca"]}');
INSERT INTO public.keyward_changes VALUES (48, '{"seq":48,"id":"01a291be-e74d-7de4-8627-3f9af02f58e1"}');
INSERT INTO public.keyward_changes VALUES (49, '{"seq":49,"id":"01a291be-e751-7765-b90d-221dcf0da43b"}');
INSERT INTO public.keyward_changes VALUES (50, '{"seq":50,"id":"01a291be-e75b-717c-8a3d-4f7b5ec6806b"}');
INSERT INTO public.keyward_changes VALUES (51, '{"seq":51,"id":"01a291be-e768-7099-bd17-688be1822cef"}');
INSERT INTO public.keyward_changes VALUES (52, '{"seq":52,"id":"01a291be-e76e-7ef1-9538-e4b24d67ae05"}');
INSERT INTO public.keyward_changes VALUES (53, '{"seq":53,"id":"01a291be-e772-7dbe-b3f7-f6ce872ec160"}');
INSERT INTO public.keyward_changes VALUES (54, '{"seq":54,"id":"01a291be-e776-79b9-8f52-c1a5d308a8da"}');
INSERT INTO public.keyward_changes VALUES (55, '{"seq":55,"id":"01a291be-e77e-7718-8434-5c3fc662f900"}');
INSERT INTO public.keyward_changes VALUES (56, '{"seq":56,"id":"01a291be-e786-775f-8b98-b128b2c50ca5","subjects":["01a291be-e76c-7899-b870-10e2930d9a1f"]}');
INSERT INTO public.keyward_changes VALUES (57, '{"seq":57,"id":"01a291be-e790-7135-9f74-ce49614f94d5","subjects":["01a291be-e774-7874-a007-0c5b6a05ba1f","01a291be-e779-7703-bae8-2cf414a976ba"]}');
INSERT INTO public.keyward_changes VALUES (58, '{"seq":58,"id":"01a291be-e793-7acf-af99-0afbf815d179"}');
INSERT INTO public.keyward_changes VALUES (59, '{"seq":59,"id":"01a291be-e797-7249-92d6-fb30efdb0061"}');
INSERT INTO public.keyward_changes VALUES (60, '{"seq":60,"id":"01a291be-e79d-710f-baf4-e3f9ef396dc3"}');
INSERT INTO public.keyward_changes VALUES (61, '{"seq":61,"id":"01a291be-e7ee-7335-af20-5c5ba12ba955"}');


--
-- Data for Name: keyward_commands; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.keyward_commands VALUES ('01a291be-e7a3-7758-8c0c-a5e986412998', 'default', '', 'scan', 'pending', 2, 1768565040000000, NULL, 'Xscan', '{"id":"01a291be-e7a3-7758-8c0c-a5e986412998","tenant_id":"default","pooled":true,"type":"scan","payload":{"target":"example.com"},"priority":2,"status":"pending","timeout":86400000000000,"expires_at":"2026-01-16T12:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_commands VALUES ('01a291be-e7a8-7485-b2f4-864da6edc684', 'default', '', 'scan', 'canceled', 1, 1768565040000000, 1768478640000000, 'Xscan', '{"id":"01a291be-e7a8-7485-b2f4-864da6edc684","tenant_id":"default","pooled":true,"type":"scan","payload":{"target":"example.com"},"priority":1,"status":"canceled","timeout":86400000000000,"expires_at":"2026-01-16T12:04:00Z","finished_at":"2026-01-15T12:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_commands VALUES ('01a291be-e7b0-7186-b859-bdf00b26ecc6', 'default', '01a291be-e799-73ee-b609-39ab6cbec104', 'scan', 'acknowledged', 1, 1768565040000000, NULL, 'Xscan', '{"id":"01a291be-e7b0-7186-b859-bdf00b26ecc6","tenant_id":"default","agent_id":"01a291be-e799-73ee-b609-39ab6cbec104","type":"scan","payload":{"target":"example.com"},"priority":1,"status":"acknowledged","timeout":86400000000000,"expires_at":"2026-01-16T12:04:00Z","acknowledged_at":"2026-01-15T12:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_commands VALUES ('01a291be-e7b4-7478-b7d0-a7b4ff7c80ea', 'default', '01a291be-e799-73ee-b609-39ab6cbec104', 'scan', 'running', 1, 1768565040000000, NULL, 'Xscan', '{"id":"01a291be-e7b4-7478-b7d0-a7b4ff7c80ea","tenant_id":"default","agent_id":"01a291be-e799-73ee-b609-39ab6cbec104","type":"scan","payload":{"target":"example.com"},"priority":1,"status":"running","timeout":86400000000000,"expires_at":"2026-01-16T12:04:00Z","acknowledged_at":"2026-01-15T12:04:00Z","started_at":"2026-01-15T12:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_commands VALUES ('01a291be-e7ba-7d43-8a45-0db0528681a9', 'default', '01a291be-e799-73ee-b609-39ab6cbec104', 'scan', 'completed', 1, 1768565040000000, 1768478640000000, 'Xscan', '{"id":"01a291be-e7ba-7d43-8a45-0db0528681a9","tenant_id":"default","agent_id":"01a291be-e799-73ee-b609-39ab6cbec104","type":"scan","payload":{"target":"example.com"},"priority":1,"status":"completed","result":{"findings":1},"timeout":86400000000000,"expires_at":"2026-01-16T12:04:00Z","acknowledged_at":"2026-01-15T12:04:00Z","started_at":"2026-01-15T12:04:00Z","finished_at":"2026-01-15T12:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_commands VALUES ('01a291be-e7c3-71d9-9879-1439c33e449d', 'default', '01a291be-e799-73ee-b609-39ab6cbec104', 'scan', 'failed', 1, 1768565040000000, 1768478640000000, 'Xscan', '{"id":"01a291be-e7c3-71d9-9879-1439c33e449d","tenant_id":"default","agent_id":"01a291be-e799-73ee-b609-39ab6cbec104","type":"scan","payload":{"target":"example.com"},"priority":1,"status":"failed","error_message":"the target did not answer","timeout":86400000000000,"expires_at":"2026-01-16T12:04:00Z","acknowledged_at":"2026-01-15T12:04:00Z","started_at":"2026-01-15T12:04:00Z","finished_at":"2026-01-15T12:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');


--
-- Data for Name: keyward_events; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.keyward_events VALUES (3, 1768478520000000, 1, 0, 17, 1, '01a291be-e570-76ed-bffe-5404e959defe', 'default', '', '', 'adminkeystest', '', 'admin.create', 'admin', '01a291be-e560-75d4-9e0f-08319e629d16', 'ops+none@example.com', '01a291be-e568-7547-8bc4-4c54117e3207', 'admin:create', 'success', '', '', '', '', '', '01a291be-e55f-7140-9ed9-a1aec074bdc8', 'v1:sha256:fea62f21f0e729a0133827f10e00442af01c06aaba4b463edd19a3c433199d34', 'v1:sha256:d8f722b2fc9381ddbcaac64fb75c834acea8cf16aa09b75c32fc7dddb276fdaa', NULL, '{"id":"01a291be-e560-75d4-9e0f-08319e629d16","tenant_id":"default","kind":"user","name":"ops+none","email":"ops+none@example.com","is_active":true,"is_admin":true,"roles":["super_admin"],"grants":[],"denies":[],"labels":{},"locked_until":null,"created_at":"2026-01-15T12:02:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:02:00Z"}');
INSERT INTO public.keyward_events VALUES (4, 1768478520000000, 1, 0, 4, 1, '01a291be-e57f-701a-b560-00a969167006', 'default', '01a291be-e560-75d4-9e0f-08319e629d16', 'ops+none@example.com', 'ops+none', '01a291be-e568-7547-8bc4-4c54117e3207', 'auth.sign_in', 'key', '01a291be-e57c-7b22-b50b-95f3f26e1634', 'default', '01a291be-e560-75d4-9e0f-08319e629d16', '', 'success', '', '', '', '', '', '01a291be-e57a-77fb-91a1-841664d2adc8', 'v1:sha256:d8f722b2fc9381ddbcaac64fb75c834acea8cf16aa09b75c32fc7dddb276fdaa', 'v1:sha256:822353d05436868dc5596624eba7d7058939406adae88ddc6c4ccd4b1242fcd4', NULL, '{"id":"01a291be-e57c-7b22-b50b-95f3f26e1634","lineage_id":"01a291be-e568-7547-8bc4-4c54117e3207","principal_id":"01a291be-e560-75d4-9e0f-08319e629d16","principal_name":"ops+none","principal_kind":"user","tenant_id":"default","parent_id":"01a291be-e568-7547-8bc4-4c54117e3207","name":"default","prefix":"kw_admin_live_oninpV2XH5gz","environment":"live","is_admin":true,"scopes":["*"],"tier":"elevated","allowed_cidrs":[],"metadata":{},"credits":null,"status":"active","expires_at":"2026-01-15T20:02:00Z","revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:02:00Z","created_by":"01a291be-e560-75d4-9e0f-08319e629d16"}');
INSERT INTO public.keyward_events VALUES (5, 1768478520000000, 1, 0, 14, 1, '01a291be-e59e-7899-9440-9a6e52963dd4', 'default', '', '', 'bootstrap', '', 'admin.bootstrap', 'admin', '01a291be-e592-7331-8e70-ad509f50568d', 'root+none@example.com', '01a291be-e59b-792a-88d8-65ba472b01fd', 'admin:create', 'success', '', '', '', '', '', '01a291be-e590-757c-9308-3da2617ba53f', 'v1:sha256:822353d05436868dc5596624eba7d7058939406adae88ddc6c4ccd4b1242fcd4', 'v1:sha256:bc5b60b54e362f108932257abe89971106b9cb1eac44f826ec1926f080710ea7', NULL, '{"id":"01a291be-e592-7331-8e70-ad509f50568d","tenant_id":"default","kind":"user","name":"root+none","email":"root+none@example.com","is_active":true,"is_admin":true,"roles":["super_admin"],"grants":[],"denies":[],"labels":{},"locked_until":null,"created_at":"2026-01-15T12:02:00Z","created_by":"bootstrap","updated_at":"2026-01-15T12:02:00Z"}');
INSERT INTO public.keyward_events VALUES (6, 1768478520000000, 1, 0, 2, 1, '01a291be-e5a2-7710-8f3c-24e316d714a0', 'default', '', '', 'adminkeystest', '', 'user.create', 'user', '01a291be-e5a0-7e53-9a66-0e3ee0ec449c', 'user-1ea46c15f665@example.com', '', 'user:management:write', 'success', '', '', '', '', '', '01a291be-e5a0-7076-83da-895faac60dd7', 'v1:sha256:bc5b60b54e362f108932257abe89971106b9cb1eac44f826ec1926f080710ea7', 'v1:sha256:e861cd8babe5ac477badb10bb5216728d90ac854356543465059f35ea81e0603', NULL, '{"id":"01a291be-e5a0-7e53-9a66-0e3ee0ec449c","tenant_id":"default","kind":"user","name":"user-1ea46c15f665","email":"user-1ea46c15f665@example.com","is_active":true,"is_admin":false,"roles":[],"grants":["reports:read","self:auth:pair"],"denies":[],"labels":{},"locked_until":null,"created_at":"2026-01-15T12:02:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:02:00Z"}');
INSERT INTO public.keyward_events VALUES (7, 1768478520000000, 1, 0, 6, 1, '01a291be-e5ac-7216-a8f0-7ba09d360eb9', 'default', '', '', 'adminkeystest', '', 'key.create', 'key', '01a291be-e5aa-7b88-9c97-09a66eae4aec', 'test', '01a291be-e5a0-7e53-9a66-0e3ee0ec449c', 'key:create', 'success', '', '', '', '', '', '01a291be-e5a5-7487-a50e-7f16f9a97eca', 'v1:sha256:e861cd8babe5ac477badb10bb5216728d90ac854356543465059f35ea81e0603', 'v1:sha256:d38db00166b4f531b498792d9a92db0f4a7902af8f53863bbbb39a55060cfec0', NULL, '{"id":"01a291be-e5aa-7b88-9c97-09a66eae4aec","lineage_id":"01a291be-e5aa-7b88-9c97-09a66eae4aec","principal_id":"01a291be-e5a0-7e53-9a66-0e3ee0ec449c","principal_name":"user-1ea46c15f665","principal_kind":"user","tenant_id":"default","name":"test","prefix":"kw_live_R5dJr0vfsTQC","environment":"live","is_admin":false,"scopes":["*"],"tier":"standard","allowed_cidrs":[],"metadata":{},"credits":null,"status":"active","expires_at":null,"revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:02:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_events VALUES (8, 1768478520000000, 1, 0, 4, 1, '01a291be-e5b3-7c2d-b7e8-5e5fdc00c7c2', 'default', '01a291be-e5a0-7e53-9a66-0e3ee0ec449c', 'user-1ea46c15f665@example.com', 'user-1ea46c15f665', '01a291be-e5aa-7b88-9c97-09a66eae4aec', 'key.derive', 'key', '01a291be-e5b0-7f22-ba7b-71e543f5217b', 'test', '01a291be-e5a0-7e53-9a66-0e3ee0ec449c', '', 'success', '', '', '', '', '', '01a291be-e5ae-7e6b-98ae-93723e051147', 'v1:sha256:d38db00166b4f531b498792d9a92db0f4a7902af8f53863bbbb39a55060cfec0', 'v1:sha256:7ce92ec79f23217c01afdabaf0dddb65f8e531257dbbfaffaefe02185458f3d6', NULL, '{"id":"01a291be-e5b0-7f22-ba7b-71e543f5217b","lineage_id":"01a291be-e5aa-7b88-9c97-09a66eae4aec","principal_id":"01a291be-e5a0-7e53-9a66-0e3ee0ec449c","principal_name":"user-1ea46c15f665","principal_kind":"user","tenant_id":"default","parent_id":"01a291be-e5aa-7b88-9c97-09a66eae4aec","name":"test","prefix":"kw_live_nZ4aQGBgnQxF","environment":"live","is_admin":false,"scopes":["*"],"tier":"standard","allowed_cidrs":[],"metadata":{},"credits":null,"status":"active","expires_at":"2026-01-15T13:02:00Z","revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:02:00Z","created_by":"01a291be-e5a0-7e53-9a66-0e3ee0ec449c"}');
INSERT INTO public.keyward_events VALUES (9, 1768478520000000, 1, 0, 0, 1, '01a291be-e5bd-786a-b38d-41eb0097e9eb', 'default', '', '', 'adminkeystest', '', 'user.create', 'user', '01a291be-e5bc-79de-9a68-63ac20f8b8f3', 'imported-none', '', 'key:import', 'success', '', '', '', '', '', '01a291be-e5bb-704a-be8d-53015050f78b', 'v1:sha256:7ce92ec79f23217c01afdabaf0dddb65f8e531257dbbfaffaefe02185458f3d6', 'v1:sha256:82ec19101093b4e90b721bd3688b939b0f474128f8dc4686eebbf67112e351a6', NULL, NULL);
INSERT INTO public.keyward_events VALUES (10, 1768478520000000, 1, 0, 5, 1, '01a291be-e5c0-766b-a70f-31c8b150794b', 'default', '', '', 'adminkeystest', '', 'key.import', 'key', '', '', '', 'key:import', 'success', '', '', '', '', '', '01a291be-e5bb-704a-be8d-53015050f78b', 'v1:sha256:82ec19101093b4e90b721bd3688b939b0f474128f8dc4686eebbf67112e351a6', 'v1:sha256:3e65ea8316225ce466d3141a57ba95e2bdd10bee59e2d16f293dda7a52df4866', NULL, '{"imported":3,"first_key_id":"01a291be-e5be-70e1-b0b0-a1431e1b8f4b","last_key_id":"01a291be-e5be-7249-80ca-c3545757175e"}');
INSERT INTO public.keyward_events VALUES (11, 1768478520000000, 1, 0, 2, 1, '01a291be-e5c5-746a-a9e9-b9eb751e57d4', 'default', '', '', 'adminkeystest', '', 'token.create', 'token', '01a291be-e5c4-7207-b3d5-a1675f125c6a', 'runners', '', 'token:create', 'success', '', '', '', '', '', '01a291be-e5c2-7879-928a-6c3c0207fa94', 'v1:sha256:3e65ea8316225ce466d3141a57ba95e2bdd10bee59e2d16f293dda7a52df4866', 'v1:sha256:b5e0a841359a7cc5c17832600c4d824529b69e35b18ccd96b7df0c2525415653', NULL, '{"id":"01a291be-e5c4-7207-b3d5-a1675f125c6a","tenant_id":"default","name":"runners","prefix":"kw_reg_9AM7nP9kM2Gr","fingerprint":"94e03c5839ac93bc723622999915ca4c783fcd0edea36775789c0e7edf69ddf0","status":"active","max_uses":5,"uses_count":0,"expires_at":"2026-01-16T12:02:00Z","revoked_at":null,"created_at":"2026-01-15T12:02:00Z","created_by":"adminkeystest","agent_type":"runner","agent_name_prefix":"ci","default_scopes":null,"default_capabilities":[],"default_labels":{"zone":"eu"}}');
INSERT INTO public.keyward_events VALUES (12, 1768478520000000, 1, 0, 2, 1, '01a291be-e5c9-78ce-93c6-0db50ebd09fe', 'acme', '', '', 'adminkeystest', '', 'invite.issue', 'invite', '01a291be-e5c9-7196-af6b-52e8ce9936a4', '', '', 'invite:issue', 'success', '', '', '', '', '', '01a291be-e5c7-71b2-95b1-5ee0bb4c549a', 'v1:sha256:b5e0a841359a7cc5c17832600c4d824529b69e35b18ccd96b7df0c2525415653', 'v1:sha256:ef0ce5d90f9ce7306e9392f01f04754a2fc1fcecffe64d432e688fa093058d84', NULL, '{"id":"01a291be-e5c9-7196-af6b-52e8ce9936a4","tenant_id":"acme","name":"","prefix":"kw_inv_vzQGFPrjSFGo","fingerprint":"4804f3fe8c979a18f74b651a0d835306379c012ed28fcc77ddb5d5a1847832cf","status":"active","max_uses":1,"uses_count":0,"expires_at":"2026-01-22T12:02:00Z","revoked_at":null,"created_at":"2026-01-15T12:02:00Z","created_by":"adminkeystest","role":"analyst","agent_name_prefix":"","default_scopes":null,"default_capabilities":[],"default_labels":{}}');
INSERT INTO public.keyward_events VALUES (13, 1768478520000000, 1, 0, 4, 1, '01a291be-e5cf-7243-8eb6-6b6f3b65d463', 'default', '01a291be-e5a0-7e53-9a66-0e3ee0ec449c', 'user-1ea46c15f665@example.com', 'user-1ea46c15f665', '01a291be-e5aa-7b88-9c97-09a66eae4aec', 'pairing.issue', 'pairing', '01a291be-e5ce-7b21-ad8f-82d3e312a961', '', '', 'self:auth:pair', 'success', '', '', '', '', '', '01a291be-e5cb-71c7-ae3b-671ed305dd26', 'v1:sha256:ef0ce5d90f9ce7306e9392f01f04754a2fc1fcecffe64d432e688fa093058d84', 'v1:sha256:e39a027da95f3046fca1744d0601e2bcb7152898d0647e8f507661fa8e04d073', NULL, '{"id":"01a291be-e5ce-7b21-ad8f-82d3e312a961","tenant_id":"default","name":"","prefix":"kw_pair_2IVtMzPGKgYJ","fingerprint":"c1d47ba30bbc2ff9fd8b9dc4891554e142c6255b7a1aeea1678675f213d71a98","status":"active","max_uses":1,"uses_count":0,"expires_at":"2026-01-15T13:02:00Z","revoked_at":null,"created_at":"2026-01-15T12:02:00Z","created_by":"01a291be-e5a0-7e53-9a66-0e3ee0ec449c","agent_name_prefix":"","default_scopes":null,"default_capabilities":[],"default_labels":{}}');
INSERT INTO public.keyward_events VALUES (14, 1768478520000000, 1, 0, 0, 1, '01a291be-e57a-77fb-91a1-841664d2adc8', 'default', '01a291be-e560-75d4-9e0f-08319e629d16', 'ops+none@example.com', 'ops+none', '01a291be-e568-7547-8bc4-4c54117e3207', 'auth.success', '', '', '', '', '', 'success', '', '', '', '', '', '01a291be-e57a-77fb-91a1-841664d2adc8', 'v1:sha256:e39a027da95f3046fca1744d0601e2bcb7152898d0647e8f507661fa8e04d073', 'v1:sha256:9e70b6a53d84564cbd426285373f11f569788713884c51d95416e25b87f0bcff', NULL, NULL);
INSERT INTO public.keyward_events VALUES (15, 1768478580000000, 1, 0, 0, 1, '01a291be-e5f6-78c4-b7c5-3a0f31912f21', 'default', '', '', 'keyward', '', 'audit.seal', 'pepper', '3e992ab104cb', '', '', '', 'success', '', '', '', '', '', '', 'v1:sha256:9e70b6a53d84564cbd426285373f11f569788713884c51d95416e25b87f0bcff', 'v1:8bae9a06:104fdb100c5d3c9f1235da7f77965086a9ced5ab618a1129a9a3aef078bfaacc', NULL, NULL);
INSERT INTO public.keyward_events VALUES (16, 1768478580000000, 1, 0, 34, 1, '01a291be-e61b-7911-b7a9-442f9242fdb2', 'default', '', '', 'adminkeystest', '', 'admin.create', 'admin', '01a291be-e609-71e3-8274-26cbc182d0a8', 'ops+old@example.com', '01a291be-e616-7b3a-968d-809aa58406b8', 'admin:create', 'success', '', '', '', '', '', '01a291be-e5f9-7583-aea8-86bbecf4cf26', 'v1:8bae9a06:104fdb100c5d3c9f1235da7f77965086a9ced5ab618a1129a9a3aef078bfaacc', 'v1:8bae9a06:0c6ac05ce40e13ae968ed16a0f20a7932b2450030894404499335ee1fccdd757', NULL, '{"id":"01a291be-e609-71e3-8274-26cbc182d0a8","tenant_id":"default","kind":"user","name":"ops+old","email":"ops+old@example.com","is_active":true,"is_admin":true,"roles":["super_admin"],"grants":[],"denies":[],"labels":{},"locked_until":null,"created_at":"2026-01-15T12:03:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:03:00Z"}');
INSERT INTO public.keyward_events VALUES (17, 1768478580000000, 1, 0, 4, 1, '01a291be-e62b-727a-937b-d4b5656fc1c2', 'default', '01a291be-e609-71e3-8274-26cbc182d0a8', 'ops+old@example.com', 'ops+old', '01a291be-e616-7b3a-968d-809aa58406b8', 'auth.sign_in', 'key', '01a291be-e628-7e91-b631-30509cfb825f', 'default', '01a291be-e609-71e3-8274-26cbc182d0a8', '', 'success', '', '', '', '', '', '01a291be-e626-7d01-b99b-ec0c7ce0dc20', 'v1:8bae9a06:0c6ac05ce40e13ae968ed16a0f20a7932b2450030894404499335ee1fccdd757', 'v1:8bae9a06:a4a4f7ee0da901e1c53e7c4be1632665e3022aabddcb387354b5f02832b19f28', NULL, '{"id":"01a291be-e628-7e91-b631-30509cfb825f","lineage_id":"01a291be-e616-7b3a-968d-809aa58406b8","principal_id":"01a291be-e609-71e3-8274-26cbc182d0a8","principal_name":"ops+old","principal_kind":"user","tenant_id":"default","parent_id":"01a291be-e616-7b3a-968d-809aa58406b8","name":"default","prefix":"kw_admin_live_2elLbRacKC0t","environment":"live","is_admin":true,"scopes":["*"],"tier":"elevated","allowed_cidrs":[],"metadata":{},"credits":null,"status":"active","expires_at":"2026-01-15T20:03:00Z","revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:03:00Z","created_by":"01a291be-e609-71e3-8274-26cbc182d0a8"}');
INSERT INTO public.keyward_events VALUES (18, 1768478580000000, 1, 0, 12, 1, '01a291be-e63a-7007-a480-f17b01a22d40', 'default', '', '', 'bootstrap', '', 'admin.bootstrap', 'admin', '01a291be-e633-7102-b686-d54ac5ae0abc', 'root+old@example.com', '01a291be-e635-7d64-95f0-b23cf9623055', 'admin:create', 'success', '', '', '', '', '', '01a291be-e62d-728d-a214-88dbdaaab231', 'v1:8bae9a06:a4a4f7ee0da901e1c53e7c4be1632665e3022aabddcb387354b5f02832b19f28', 'v1:8bae9a06:68cbe7e2816035a6bfa87093a890848af7fb0e85870f5038521c145ef564c4ca', NULL, '{"id":"01a291be-e633-7102-b686-d54ac5ae0abc","tenant_id":"default","kind":"user","name":"root+old","email":"root+old@example.com","is_active":true,"is_admin":true,"roles":["super_admin"],"grants":[],"denies":[],"labels":{},"locked_until":null,"created_at":"2026-01-15T12:03:00Z","created_by":"bootstrap","updated_at":"2026-01-15T12:03:00Z"}');
INSERT INTO public.keyward_events VALUES (19, 1768478580000000, 1, 0, 0, 1, '01a291be-e626-7d01-b99b-ec0c7ce0dc20', 'default', '01a291be-e609-71e3-8274-26cbc182d0a8', 'ops+old@example.com', 'ops+old', '01a291be-e616-7b3a-968d-809aa58406b8', 'auth.success', '', '', '', '', '', 'success', '', '', '', '', '', '01a291be-e626-7d01-b99b-ec0c7ce0dc20', 'v1:8bae9a06:68cbe7e2816035a6bfa87093a890848af7fb0e85870f5038521c145ef564c4ca', 'v1:8bae9a06:1040d0e9fc0559822f52e5fd1208886ae465496671eb8e76e54d78060e3b25a1', NULL, NULL);
INSERT INTO public.keyward_events VALUES (20, 1768478580000000, 1, 0, 6, 1, '01a291be-e642-7ee3-873d-1b8685134106', 'default', '', '', 'adminkeystest', '', 'user.create', 'user', '01a291be-e640-71b1-af19-691e2676ecd8', 'user-f5ec11652d1b@example.com', '', 'user:management:write', 'success', '', '', '', '', '', '01a291be-e63c-712a-b806-aab9aa8c2199', 'v1:8bae9a06:1040d0e9fc0559822f52e5fd1208886ae465496671eb8e76e54d78060e3b25a1', 'v1:8bae9a06:59be3c061dfcb14087ad2e3db894b71b94cbdc85660353c18037bac6ede55d14', NULL, '{"id":"01a291be-e640-71b1-af19-691e2676ecd8","tenant_id":"default","kind":"user","name":"user-f5ec11652d1b","email":"user-f5ec11652d1b@example.com","is_active":true,"is_admin":false,"roles":[],"grants":["reports:read","self:auth:pair"],"denies":[],"labels":{},"locked_until":null,"created_at":"2026-01-15T12:03:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:03:00Z"}');
INSERT INTO public.keyward_events VALUES (21, 1768478580000000, 1, 0, 3, 1, '01a291be-e648-7490-84fe-55db6705dd48', 'default', '', '', 'adminkeystest', '', 'key.create', 'key', '01a291be-e646-72eb-ab41-c9e3bf2b7f37', 'test', '01a291be-e640-71b1-af19-691e2676ecd8', 'key:create', 'success', '', '', '', '', '', '01a291be-e644-7772-a604-1cea568d0cf0', 'v1:8bae9a06:59be3c061dfcb14087ad2e3db894b71b94cbdc85660353c18037bac6ede55d14', 'v1:8bae9a06:2dd4f6b617366724b1e90d7547c91d40cce6cb0415632499fecbb1d6a5a6362e', NULL, '{"id":"01a291be-e646-72eb-ab41-c9e3bf2b7f37","lineage_id":"01a291be-e646-72eb-ab41-c9e3bf2b7f37","principal_id":"01a291be-e640-71b1-af19-691e2676ecd8","principal_name":"user-f5ec11652d1b","principal_kind":"user","tenant_id":"default","name":"test","prefix":"kw_live_zl6QPEkGvaLf","environment":"live","is_admin":false,"scopes":["*"],"tier":"standard","allowed_cidrs":[],"metadata":{},"credits":null,"status":"active","expires_at":null,"revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:03:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_events VALUES (22, 1768478580000000, 1, 0, 3, 1, '01a291be-e64e-79c8-aa97-27e462b974f2', 'default', '01a291be-e640-71b1-af19-691e2676ecd8', 'user-f5ec11652d1b@example.com', 'user-f5ec11652d1b', '01a291be-e646-72eb-ab41-c9e3bf2b7f37', 'key.derive', 'key', '01a291be-e64c-7dcb-b3d6-48a5bd7041ef', 'test', '01a291be-e640-71b1-af19-691e2676ecd8', '', 'success', '', '', '', '', '', '01a291be-e64b-7491-8078-55f8f862cf13', 'v1:8bae9a06:2dd4f6b617366724b1e90d7547c91d40cce6cb0415632499fecbb1d6a5a6362e', 'v1:8bae9a06:a2bf5d582dbdfe1e411f09658b1faabdf231bea591d7e2906ec3598014691b2d', NULL, '{"id":"01a291be-e64c-7dcb-b3d6-48a5bd7041ef","lineage_id":"01a291be-e646-72eb-ab41-c9e3bf2b7f37","principal_id":"01a291be-e640-71b1-af19-691e2676ecd8","principal_name":"user-f5ec11652d1b","principal_kind":"user","tenant_id":"default","parent_id":"01a291be-e646-72eb-ab41-c9e3bf2b7f37","name":"test","prefix":"kw_live_9OxnE311KGUf","environment":"live","is_admin":false,"scopes":["*"],"tier":"standard","allowed_cidrs":[],"metadata":{},"credits":null,"status":"active","expires_at":"2026-01-15T13:03:00Z","revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:03:00Z","created_by":"01a291be-e640-71b1-af19-691e2676ecd8"}');
INSERT INTO public.keyward_events VALUES (23, 1768478580000000, 1, 0, 0, 1, '01a291be-e657-739a-b5c7-a39f276169e9', 'default', '', '', 'adminkeystest', '', 'user.create', 'user', '01a291be-e655-7a57-9ff5-88acfdd0abc9', 'imported-old', '', 'key:import', 'success', '', '', '', '', '', '01a291be-e650-7efd-bf4b-26b28a227c9b', 'v1:8bae9a06:a2bf5d582dbdfe1e411f09658b1faabdf231bea591d7e2906ec3598014691b2d', 'v1:8bae9a06:a8f6bc3542eb21dc26530b4326f42e7d8cf78b8b3c33379e68ce9706ee59b514', NULL, NULL);
INSERT INTO public.keyward_events VALUES (24, 1768478580000000, 1, 0, 12, 1, '01a291be-e65d-7d97-a489-8c4088fadb60', 'default', '', '', 'adminkeystest', '', 'key.import', 'key', '', '', '', 'key:import', 'success', '', '', '', '', '', '01a291be-e650-7efd-bf4b-26b28a227c9b', 'v1:8bae9a06:a8f6bc3542eb21dc26530b4326f42e7d8cf78b8b3c33379e68ce9706ee59b514', 'v1:8bae9a06:7af8e149c39daa1d75b2905296df3271605d0fde65289e0dc90c50184a190582', NULL, '{"imported":3,"first_key_id":"01a291be-e658-7bd9-b3ee-4a1447587ca3","last_key_id":"01a291be-e658-7e88-8280-0fcd804f9bbf"}');
INSERT INTO public.keyward_events VALUES (25, 1768478580000000, 1, 0, 2, 1, '01a291be-e663-7079-bf7f-abc0d4ef51cd', 'default', '', '', 'adminkeystest', '', 'token.create', 'token', '01a291be-e662-7339-b9e0-d09dfa1c6225', 'runners', '', 'token:create', 'success', '', '', '', '', '', '01a291be-e660-7164-bbcf-4e130ce50603', 'v1:8bae9a06:7af8e149c39daa1d75b2905296df3271605d0fde65289e0dc90c50184a190582', 'v1:8bae9a06:ca3e0ae5fffc960ebb48f1909712f25ddc3d7d9e12593654adedaee9b1da023d', NULL, '{"id":"01a291be-e662-7339-b9e0-d09dfa1c6225","tenant_id":"default","name":"runners","prefix":"kw_reg_xLfO6cIqbjQi","fingerprint":"375a10c08d4c639a9f87d56d37017549a41367fca4938df3b4c7406a199364bd","status":"active","max_uses":5,"uses_count":0,"expires_at":"2026-01-16T12:03:00Z","revoked_at":null,"created_at":"2026-01-15T12:03:00Z","created_by":"adminkeystest","agent_type":"runner","agent_name_prefix":"ci","default_scopes":null,"default_capabilities":[],"default_labels":{"zone":"eu"}}');
INSERT INTO public.keyward_events VALUES (26, 1768478580000000, 1, 0, 3, 1, '01a291be-e668-793b-aac1-e1e73a60b48f', 'acme', '', '', 'adminkeystest', '', 'invite.issue', 'invite', '01a291be-e668-72dc-96ca-a0a50e20faed', '', '', 'invite:issue', 'success', '', '', '', '', '', '01a291be-e665-78fe-9d1a-8afe96254eb9', 'v1:8bae9a06:ca3e0ae5fffc960ebb48f1909712f25ddc3d7d9e12593654adedaee9b1da023d', 'v1:8bae9a06:6c3cc52f2f1459a71e2717d228f6a994d5fda61c09d5ffe3abd2c37c4bd26039', NULL, '{"id":"01a291be-e668-72dc-96ca-a0a50e20faed","tenant_id":"acme","name":"","prefix":"kw_inv_KT64Mg7oOCSS","fingerprint":"c222258627fafc21da4e2b2cce94381575c4de0490a526c2f95df7b48bda3f15","status":"active","max_uses":1,"uses_count":0,"expires_at":"2026-01-22T12:03:00Z","revoked_at":null,"created_at":"2026-01-15T12:03:00Z","created_by":"adminkeystest","role":"analyst","agent_name_prefix":"","default_scopes":null,"default_capabilities":[],"default_labels":{}}');
INSERT INTO public.keyward_events VALUES (27, 1768478580000000, 1, 0, 4, 1, '01a291be-e66e-79d7-ae75-c516fdeecaca', 'default', '01a291be-e640-71b1-af19-691e2676ecd8', 'user-f5ec11652d1b@example.com', 'user-f5ec11652d1b', '01a291be-e646-72eb-ab41-c9e3bf2b7f37', 'pairing.issue', 'pairing', '01a291be-e66e-740a-9d76-ab752424c64f', '', '', 'self:auth:pair', 'success', '', '', '', '', '', '01a291be-e66a-7540-86c8-0414e11ba033', 'v1:8bae9a06:6c3cc52f2f1459a71e2717d228f6a994d5fda61c09d5ffe3abd2c37c4bd26039', 'v1:8bae9a06:043cfe930ccbdbf8065b540f637b449b22b839bf3df640c0a407d9a0943984a2', NULL, '{"id":"01a291be-e66e-740a-9d76-ab752424c64f","tenant_id":"default","name":"","prefix":"kw_pair_6ZxfI06UASJK","fingerprint":"4186d5996d2b569d8cc73babfee8d566ca1f3986fe84130063aae02c0b13583a","status":"active","max_uses":1,"uses_count":0,"expires_at":"2026-01-15T13:03:00Z","revoked_at":null,"created_at":"2026-01-15T12:03:00Z","created_by":"01a291be-e640-71b1-af19-691e2676ecd8","agent_name_prefix":"","default_scopes":null,"default_capabilities":[],"default_labels":{}}');
INSERT INTO public.keyward_events VALUES (28, 1768478640000000, 1, 0, 0, 1, '01a291be-e67d-7465-9418-2a1b96e66bba', 'default', '', '', 'keyward', '', 'pepper.rotate', 'pepper', '1d6064b53879', '', '', '', 'success', '', '', '', '', '', '', 'v1:8bae9a06:043cfe930ccbdbf8065b540f637b449b22b839bf3df640c0a407d9a0943984a2', 'v1:01729043:cd9a3e2eff5bf2e885ac1a4321408d703ed5f30c051b8726c976e65f43f16bf5', NULL, NULL);
INSERT INTO public.keyward_events VALUES (29, 1768478640000000, 1, 0, 28, 1, '01a291be-e69c-7df8-bb6e-a80513189487', 'default', '', '', 'adminkeystest', '', 'admin.create', 'admin', '01a291be-e688-7a80-a320-322afd474406', 'ops+current@example.com', '01a291be-e691-70f3-9a7d-121ac09daaa8', 'admin:create', 'success', '', '', '', '', '', '01a291be-e680-7316-a1dc-b944713ac920', 'v1:01729043:cd9a3e2eff5bf2e885ac1a4321408d703ed5f30c051b8726c976e65f43f16bf5', 'v1:01729043:e2df19069e97e075c15c0ecf8ea975f483dcfeae89452ec1591772c07e52330b', NULL, '{"id":"01a291be-e688-7a80-a320-322afd474406","tenant_id":"default","kind":"user","name":"ops+current","email":"ops+current@example.com","is_active":true,"is_admin":true,"roles":["super_admin"],"grants":[],"denies":[],"labels":{},"locked_until":null,"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:04:00Z"}');
INSERT INTO public.keyward_events VALUES (30, 1768478640000000, 1, 0, 4, 1, '01a291be-e6ac-78af-9b90-1f5de043ae80', 'default', '01a291be-e688-7a80-a320-322afd474406', 'ops+current@example.com', 'ops+current', '01a291be-e691-70f3-9a7d-121ac09daaa8', 'auth.sign_in', 'key', '01a291be-e6aa-766c-b897-bf6ddc18607f', 'default', '01a291be-e688-7a80-a320-322afd474406', '', 'success', '', '', '', '', '', '01a291be-e6a8-70b8-b744-f0481a52cc68', 'v1:01729043:e2df19069e97e075c15c0ecf8ea975f483dcfeae89452ec1591772c07e52330b', 'v1:01729043:5529a46fae35dd8da206308c370940aa3b0c9c4c98a2dfdda0f396e2829fbf89', NULL, '{"id":"01a291be-e6aa-766c-b897-bf6ddc18607f","lineage_id":"01a291be-e691-70f3-9a7d-121ac09daaa8","principal_id":"01a291be-e688-7a80-a320-322afd474406","principal_name":"ops+current","principal_kind":"user","tenant_id":"default","parent_id":"01a291be-e691-70f3-9a7d-121ac09daaa8","name":"default","prefix":"kw_admin_live_2WRouOqfFYrH","environment":"live","is_admin":true,"scopes":["*"],"tier":"elevated","allowed_cidrs":[],"metadata":{},"credits":null,"status":"active","expires_at":"2026-01-15T20:04:00Z","revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:04:00Z","created_by":"01a291be-e688-7a80-a320-322afd474406"}');
INSERT INTO public.keyward_events VALUES (31, 1768478640000000, 1, 0, 8, 1, '01a291be-e6b8-702b-a1ba-afbbce2e1acb', 'default', '', '', 'bootstrap', '', 'admin.bootstrap', 'admin', '01a291be-e6b1-735f-83e8-05380b1ec286', 'root+current@example.com', '01a291be-e6b4-7afe-b0e7-6390d680c86b', 'admin:create', 'success', '', '', '', '', '', '01a291be-e6af-7ae7-9382-3612659ff1b5', 'v1:01729043:5529a46fae35dd8da206308c370940aa3b0c9c4c98a2dfdda0f396e2829fbf89', 'v1:01729043:bf91d98e73cfe337140fe5bf507e86bfb24dd733e0d0647c9802eb7bd7179514', NULL, '{"id":"01a291be-e6b1-735f-83e8-05380b1ec286","tenant_id":"default","kind":"user","name":"root+current","email":"root+current@example.com","is_active":true,"is_admin":true,"roles":["super_admin"],"grants":[],"denies":[],"labels":{},"locked_until":null,"created_at":"2026-01-15T12:04:00Z","created_by":"bootstrap","updated_at":"2026-01-15T12:04:00Z"}');
INSERT INTO public.keyward_events VALUES (32, 1768478640000000, 1, 0, 0, 1, '01a291be-e6a8-70b8-b744-f0481a52cc68', 'default', '01a291be-e688-7a80-a320-322afd474406', 'ops+current@example.com', 'ops+current', '01a291be-e691-70f3-9a7d-121ac09daaa8', 'auth.success', '', '', '', '', '', 'success', '', '', '', '', '', '01a291be-e6a8-70b8-b744-f0481a52cc68', 'v1:01729043:bf91d98e73cfe337140fe5bf507e86bfb24dd733e0d0647c9802eb7bd7179514', 'v1:01729043:fc1da6ebf9fe6daefa147b6171f8bcf91fa389336fd5c7295fb125e78d779ad8', NULL, NULL);
INSERT INTO public.keyward_events VALUES (36, 1768478640000000, 1, 0, 0, 1, '01a291be-e6d9-7204-b1bb-0ee551b6ba83', 'default', '', '', 'adminkeystest', '', 'user.create', 'user', '01a291be-e6d8-7514-89f8-b1439ebc583e', 'imported-current', '', 'key:import', 'success', '', '', '', '', '', '01a291be-e6d5-7555-9273-0070004249f3', 'v1:01729043:e96f781e642dcd62a5085a940750204732423e7496783e1130a8995c7f5c71e0', 'v1:01729043:47ed26bea822a879025af40dee4fcdcdf4d2525df3a146a03104f588a6a870be', NULL, NULL);
INSERT INTO public.keyward_events VALUES (33, 1768478640000000, 1, 0, 2, 1, '01a291be-e6bc-780a-8c0b-ec2fa30818ba', 'default', '', '', 'adminkeystest', '', 'user.create', 'user', '01a291be-e6ba-7874-a66b-cc81b9d5f2b1', 'user-76e39555d2f4@example.com', '', 'user:management:write', 'success', '', '', '', '', '', '01a291be-e6b9-7c36-999d-29db97886c57', 'v1:01729043:fc1da6ebf9fe6daefa147b6171f8bcf91fa389336fd5c7295fb125e78d779ad8', 'v1:01729043:33f487e2f26fd9497d0bf8bc6c5c31ad2b169a7c185251c0c06d4e37f89ed7c5', NULL, '{"id":"01a291be-e6ba-7874-a66b-cc81b9d5f2b1","tenant_id":"default","kind":"user","name":"user-76e39555d2f4","email":"user-76e39555d2f4@example.com","is_active":true,"is_admin":false,"roles":[],"grants":["reports:read","self:auth:pair"],"denies":[],"labels":{},"locked_until":null,"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:04:00Z"}');
INSERT INTO public.keyward_events VALUES (34, 1768478640000000, 1, 0, 5, 1, '01a291be-e6c5-7d56-bb6e-21afbd0c1027', 'default', '', '', 'adminkeystest', '', 'key.create', 'key', '01a291be-e6c3-7836-97e5-26abd4049fe8', 'test', '01a291be-e6ba-7874-a66b-cc81b9d5f2b1', 'key:create', 'success', '', '', '', '', '', '01a291be-e6c0-7338-ae9e-0c14905ff3cb', 'v1:01729043:33f487e2f26fd9497d0bf8bc6c5c31ad2b169a7c185251c0c06d4e37f89ed7c5', 'v1:01729043:6d4b02c98664078a02aaeb27f5d03963aa106bca01d98f629d113dd9a1e02b82', NULL, '{"id":"01a291be-e6c3-7836-97e5-26abd4049fe8","lineage_id":"01a291be-e6c3-7836-97e5-26abd4049fe8","principal_id":"01a291be-e6ba-7874-a66b-cc81b9d5f2b1","principal_name":"user-76e39555d2f4","principal_kind":"user","tenant_id":"default","name":"test","prefix":"kw_live_qCGa508egY8P","environment":"live","is_admin":false,"scopes":["*"],"tier":"standard","allowed_cidrs":[],"metadata":{},"credits":null,"status":"active","expires_at":null,"revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_events VALUES (35, 1768478640000000, 1, 0, 7, 1, '01a291be-e6d1-7e1f-b775-e5af672c027e', 'default', '01a291be-e6ba-7874-a66b-cc81b9d5f2b1', 'user-76e39555d2f4@example.com', 'user-76e39555d2f4', '01a291be-e6c3-7836-97e5-26abd4049fe8', 'key.derive', 'key', '01a291be-e6d0-7431-8529-d306b608058c', 'test', '01a291be-e6ba-7874-a66b-cc81b9d5f2b1', '', 'success', '', '', '', '', '', '01a291be-e6ca-7cc5-be13-24847eaea1ba', 'v1:01729043:6d4b02c98664078a02aaeb27f5d03963aa106bca01d98f629d113dd9a1e02b82', 'v1:01729043:e96f781e642dcd62a5085a940750204732423e7496783e1130a8995c7f5c71e0', NULL, '{"id":"01a291be-e6d0-7431-8529-d306b608058c","lineage_id":"01a291be-e6c3-7836-97e5-26abd4049fe8","principal_id":"01a291be-e6ba-7874-a66b-cc81b9d5f2b1","principal_name":"user-76e39555d2f4","principal_kind":"user","tenant_id":"default","parent_id":"01a291be-e6c3-7836-97e5-26abd4049fe8","name":"test","prefix":"kw_live_VFCuAkhsbeJO","environment":"live","is_admin":false,"scopes":["*"],"tier":"standard","allowed_cidrs":[],"metadata":{},"credits":null,"status":"active","expires_at":"2026-01-15T13:04:00Z","revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:04:00Z","created_by":"01a291be-e6ba-7874-a66b-cc81b9d5f2b1"}');
INSERT INTO public.keyward_events VALUES (48, 1768478640000000, 0, 0, 0, 1, '01a291be-e725-7ebb-b60d-4c05bccf2fcf', 'acme', '01a291be-e6f5-7d0b-a70a-94d00ebf147a', 'billing@example.com', 'Billing "EU" \ O''Hara', '01a291be-e71e-781c-b550-9419646d1d3b', 'auth.lockout', 'key', '01a291be-e71e-781c-b550-9419646d1d3b', 'locked', '', '', 'denied', '', '', '', '203.0.113.9', '', '', 'v1:01729043:9ea198f52b490dd8c145d00bed2ea56816474feda24a17910f286398d720cb8a', 'v1:01729043:f3fee161074173904da50c5729b271af36839316b2f8abe68230bfa4ff629cc0', NULL, '{"source":"203.0.113.9","until":"2026-01-15T12:34:00Z","count":1}');
INSERT INTO public.keyward_events VALUES (49, 1768478640000000, 1, 0, 6, 1, '01a291be-e72f-7a2a-9833-81057aa8ea62', 'acme', '', '', 'adminkeystest', '', 'key.create', 'key', '01a291be-e72c-7a8e-b8bc-f8bcc2a78c94', 'rotated', '01a291be-e6f5-7d0b-a70a-94d00ebf147a', 'key:create', 'success', '', '', '', '', '', '01a291be-e729-7787-a230-72b7569071a0', 'v1:01729043:f3fee161074173904da50c5729b271af36839316b2f8abe68230bfa4ff629cc0', 'v1:01729043:24887da986f77ea2c74ca1ce199716da8dbe7cbad7384ba8d50f577f1931176e', NULL, '{"id":"01a291be-e72c-7a8e-b8bc-f8bcc2a78c94","lineage_id":"01a291be-e72c-7a8e-b8bc-f8bcc2a78c94","principal_id":"01a291be-e6f5-7d0b-a70a-94d00ebf147a","principal_name":"Billing \"EU\" \\ O''Hara","principal_kind":"user","tenant_id":"acme","name":"rotated","prefix":"kw_live_WmVOinAgeyuZ","environment":"live","is_admin":false,"scopes":["*"],"tier":"standard","allowed_cidrs":[],"metadata":{},"credits":null,"status":"active","expires_at":"2026-04-15T12:04:00Z","revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_events VALUES (55, 1768478640000000, 1, 0, 4, 1, '01a291be-e737-708c-b9cd-22575d64704d', 'acme', '', '', 'adminkeystest', '', 'key.rotate', 'key', '01a291be-e72c-7a8e-b8bc-f8bcc2a78c94', 'rotated', '01a291be-e6f5-7d0b-a70a-94d00ebf147a', 'key:rotate', 'success', '', '', '', '', '', '01a291be-e731-740a-a3fd-cfd4115b0c50', 'v1:01729043:ad843c70049c2c5a186bdb16409ff933c948595105a4e1cb960fb0635b0d1888', 'v1:01729043:328d339fae2b879beb53c800f6a59b6d69ee92619136f7735058776241ce4f98', NULL, '{"new_key_id":"01a291be-e733-7007-8449-f8176696db5c","grace_seconds":86400}');
INSERT INTO public.keyward_events VALUES (56, 1768478640000000, 1, 0, 3, 1, '01a291be-e741-71ff-8259-b547ff67ad08', 'acme', '', '', 'adminkeystest', '', 'key.create', 'key', '01a291be-e73e-794e-a489-e53f49cfd2ca', 'revoked', '01a291be-e6f5-7d0b-a70a-94d00ebf147a', 'key:create', 'success', '', '', '', '', '', '01a291be-e73d-7771-a97b-23ddead5c1b1', 'v1:01729043:328d339fae2b879beb53c800f6a59b6d69ee92619136f7735058776241ce4f98', 'v1:01729043:41dac902b379127f7a55489ba003019dcbe8d3206838a32b1acf2cccd85eb01a', NULL, '{"id":"01a291be-e73e-794e-a489-e53f49cfd2ca","lineage_id":"01a291be-e73e-794e-a489-e53f49cfd2ca","principal_id":"01a291be-e6f5-7d0b-a70a-94d00ebf147a","principal_name":"Billing \"EU\" \\ O''Hara","principal_kind":"user","tenant_id":"acme","name":"revoked","prefix":"kw_live_0CocxUtKRd3Z","environment":"live","is_admin":false,"scopes":["*"],"tier":"standard","allowed_cidrs":[],"metadata":{},"credits":null,"status":"active","expires_at":"2026-04-15T12:04:00Z","revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_events VALUES (57, 1768478640000000, 1, 0, 6, 1, '01a291be-e749-7c0d-9747-9b2781633f4b', 'acme', '', '', 'adminkeystest', '', 'key.revoke', 'key', '01a291be-e73e-794e-a489-e53f49cfd2ca', 'revoked', '01a291be-e6f5-7d0b-a70a-94d00ebf147a', 'key:revoke', 'success', '', '', '', '', '', '01a291be-e743-70f0-99fb-51cb59252420', 'v1:01729043:41dac902b379127f7a55489ba003019dcbe8d3206838a32b1acf2cccd85eb01a', 'v1:01729043:ff2d03d7b2941075938e21c3de5d949c8d3a3c020bb7a5f3971b1d53a2b6f9bb', NULL, '{"reason":"no longer needed"}');
INSERT INTO public.keyward_events VALUES (58, 1768478640000000, 1, 0, 2, 1, '01a291be-e74d-7850-b24f-b1c028e24976', 'acme', '', '', 'adminkeystest', '', 'key.create', 'key', '01a291be-e74c-700e-bce3-dd4ea6bb831e', 'expired', '01a291be-e6f5-7d0b-a70a-94d00ebf147a', 'key:create', 'success', '', '', '', '', '', '01a291be-e74b-70a3-88da-666f1f54585a', 'v1:01729043:ff2d03d7b2941075938e21c3de5d949c8d3a3c020bb7a5f3971b1d53a2b6f9bb', 'v1:01729043:9869d5dc6b9e92f67aa168a4fa8731e54a1c11e0d1fdbe2513f4b5a98b51ee3e', NULL, '{"id":"01a291be-e74c-700e-bce3-dd4ea6bb831e","lineage_id":"01a291be-e74c-700e-bce3-dd4ea6bb831e","principal_id":"01a291be-e6f5-7d0b-a70a-94d00ebf147a","principal_name":"Billing \"EU\" \\ O''Hara","principal_kind":"user","tenant_id":"acme","name":"expired","prefix":"kw_live_0Qn1D5EeNGoO","environment":"live","is_admin":false,"scopes":["*"],"tier":"standard","allowed_cidrs":[],"metadata":{},"credits":null,"status":"active","expires_at":"2026-01-15T12:05:00Z","revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_events VALUES (37, 1768478640000000, 1, 0, 9, 1, '01a291be-e6de-76ff-81f5-c9296737918b', 'default', '', '', 'adminkeystest', '', 'key.import', 'key', '', '', '', 'key:import', 'success', '', '', '', '', '', '01a291be-e6d5-7555-9273-0070004249f3', 'v1:01729043:47ed26bea822a879025af40dee4fcdcdf4d2525df3a146a03104f588a6a870be', 'v1:01729043:141106b7af54592a90f12b4b814e1f36ddd3a8767cc7e2ed047212aea6532a49', NULL, '{"imported":3,"first_key_id":"01a291be-e6d9-7cc3-9fdf-2c7452342122","last_key_id":"01a291be-e6da-70c2-8167-09ad94914958"}');
INSERT INTO public.keyward_events VALUES (38, 1768478640000000, 1, 0, 3, 1, '01a291be-e6e4-7bc9-9c5a-8eb165549504', 'default', '', '', 'adminkeystest', '', 'token.create', 'token', '01a291be-e6e3-7c87-8322-ef26ff94a367', 'runners', '', 'token:create', 'success', '', '', '', '', '', '01a291be-e6e1-70d0-a08a-929b989800f7', 'v1:01729043:141106b7af54592a90f12b4b814e1f36ddd3a8767cc7e2ed047212aea6532a49', 'v1:01729043:1b168d4f313498b83005c2486b07ac534b36ea5a30061e6d80880ee0e552592d', NULL, '{"id":"01a291be-e6e3-7c87-8322-ef26ff94a367","tenant_id":"default","name":"runners","prefix":"kw_reg_2LdWlgtMyFG9","fingerprint":"d64653b3b4d9f39e1cf05efa34432115c513b28641ba8ce91ce24b17e82c8ff8","status":"active","max_uses":5,"uses_count":0,"expires_at":"2026-01-16T12:04:00Z","revoked_at":null,"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","agent_type":"runner","agent_name_prefix":"ci","default_scopes":null,"default_capabilities":[],"default_labels":{"zone":"eu"}}');
INSERT INTO public.keyward_events VALUES (39, 1768478640000000, 1, 0, 4, 1, '01a291be-e6ed-7d38-80e3-ead1c165f005', 'acme', '', '', 'adminkeystest', '', 'invite.issue', 'invite', '01a291be-e6ec-7d39-ac9a-53af510adb6c', '', '', 'invite:issue', 'success', '', '', '', '', '', '01a291be-e6e9-720d-96c4-afe2483b2946', 'v1:01729043:1b168d4f313498b83005c2486b07ac534b36ea5a30061e6d80880ee0e552592d', 'v1:01729043:e3d3c36245816109f40721a997ad12de44bf176345c1b11e53d73f872b5165a4', NULL, '{"id":"01a291be-e6ec-7d39-ac9a-53af510adb6c","tenant_id":"acme","name":"","prefix":"kw_inv_KQTmQdd2fH0D","fingerprint":"a1288d279c7c4487b3899e59ee45d61a5bce45547764ddfee4733d9f8941b54b","status":"active","max_uses":1,"uses_count":0,"expires_at":"2026-01-22T12:04:00Z","revoked_at":null,"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","role":"analyst","agent_name_prefix":"","default_scopes":null,"default_capabilities":[],"default_labels":{}}');
INSERT INTO public.keyward_events VALUES (40, 1768478640000000, 1, 0, 2, 1, '01a291be-e6f2-7a7f-b55d-2eaa012b8b9c', 'default', '01a291be-e6ba-7874-a66b-cc81b9d5f2b1', 'user-76e39555d2f4@example.com', 'user-76e39555d2f4', '01a291be-e6c3-7836-97e5-26abd4049fe8', 'pairing.issue', 'pairing', '01a291be-e6f2-7492-a6d4-5720cf9836c3', '', '', 'self:auth:pair', 'success', '', '', '', '', '', '01a291be-e6f0-7135-801a-7f3b75f7e967', 'v1:01729043:e3d3c36245816109f40721a997ad12de44bf176345c1b11e53d73f872b5165a4', 'v1:01729043:b41c341f05d957a145eb46ad1ff9cc1227578f076fda9f5f19e9abccf073fd0c', NULL, '{"id":"01a291be-e6f2-7492-a6d4-5720cf9836c3","tenant_id":"default","name":"","prefix":"kw_pair_MdjxKB1KN0YQ","fingerprint":"be84f828214b5144b592cb1da672910cc014555de928b93d1e71c5f97ee13049","status":"active","max_uses":1,"uses_count":0,"expires_at":"2026-01-15T13:04:00Z","revoked_at":null,"created_at":"2026-01-15T12:04:00Z","created_by":"01a291be-e6ba-7874-a66b-cc81b9d5f2b1","agent_name_prefix":"","default_scopes":null,"default_capabilities":[],"default_labels":{}}');
INSERT INTO public.keyward_events VALUES (41, 1768478640000000, 1, 0, 3, 1, '01a291be-e6f7-7ca1-921b-be1c058b58d5', 'acme', '', '', 'adminkeystest', '', 'user.create', 'user', '01a291be-e6f5-7d0b-a70a-94d00ebf147a', 'billing@example.com', '', 'user:management:write', 'success', '', '', '', '', '', '01a291be-e6f4-757f-a115-0acb789b3234', 'v1:01729043:b41c341f05d957a145eb46ad1ff9cc1227578f076fda9f5f19e9abccf073fd0c', 'v1:01729043:1f5f1fa79bae6198bd7bfd9cdff68b92c953131a552bc3d0d0334ebb069d7cd6', NULL, '{"id":"01a291be-e6f5-7d0b-a70a-94d00ebf147a","tenant_id":"acme","kind":"user","name":"Billing \"EU\" \\ O''Hara","email":"billing@example.com","is_active":true,"is_admin":false,"roles":["analyst"],"grants":["self:auth:pair"],"denies":[],"labels":{"plan":"pro"},"locked_until":null,"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:04:00Z"}');
INSERT INTO public.keyward_events VALUES (42, 1768478640000000, 1, 0, 3, 1, '01a291be-e6ff-723a-b6b3-b3c63007810d', 'acme', '', '', 'adminkeystest', '', 'caps.revoke', 'principal', '01a291be-e6f5-7d0b-a70a-94d00ebf147a', 'billing@example.com', '', 'caps:revoke', 'success', '', '', '', '', '', '01a291be-e6fa-7993-9279-93bc2f9035ca', 'v1:01729043:1f5f1fa79bae6198bd7bfd9cdff68b92c953131a552bc3d0d0334ebb069d7cd6', 'v1:01729043:607cf3b1444a8de413a73152f4c7d68523c96166c4b9bbd64e37b1f0d70eed0a', NULL, '{"denies":{"from":[],"to":["reports:write"]}}');
INSERT INTO public.keyward_events VALUES (43, 1768478640000000, 1, 0, 3, 1, '01a291be-e705-7311-98ba-4c235637a878', 'acme', '', '', 'adminkeystest', '', 'quota.set', 'principal', '01a291be-e6f5-7d0b-a70a-94d00ebf147a', 'billing@example.com', '', 'quota:set', 'success', '', '', '', '', '', '01a291be-e700-7caf-95b3-93a737736f89', 'v1:01729043:607cf3b1444a8de413a73152f4c7d68523c96166c4b9bbd64e37b1f0d70eed0a', 'v1:01729043:a86cb9f18a8253825c47dce6c1efacd9f51e0eff8fd225bba987d23ef3b74a35', NULL, '{"quota":{"from":{"rate_limits":[],"max_keys":0,"limits":{}},"to":{"rate_limits":[{"limit":500,"window_seconds":60}],"max_keys":20,"limits":{"storage_bytes":1073741824}}}}');
INSERT INTO public.keyward_events VALUES (44, 1768478640000000, 1, 0, 3, 1, '01a291be-e70d-78bb-b1da-3e1682385a7e', 'acme', '', '', 'adminkeystest', '', 'key.create', 'key', '01a291be-e70b-79c0-9b01-cd3eb1d40c0a', 'plain', '01a291be-e6f5-7d0b-a70a-94d00ebf147a', 'key:create', 'success', '', '', '', '', '', '01a291be-e70a-7328-b09d-f296c94c85d2', 'v1:01729043:a86cb9f18a8253825c47dce6c1efacd9f51e0eff8fd225bba987d23ef3b74a35', 'v1:01729043:2d87ca658fd8addf1620e9c309aa9262ff77d6fb89db0f081a98998a0f01392b', NULL, '{"id":"01a291be-e70b-79c0-9b01-cd3eb1d40c0a","lineage_id":"01a291be-e70b-79c0-9b01-cd3eb1d40c0a","principal_id":"01a291be-e6f5-7d0b-a70a-94d00ebf147a","principal_name":"Billing \"EU\" \\ O''Hara","principal_kind":"user","tenant_id":"acme","name":"plain","prefix":"kw_test_elPM4d8fRhIs","environment":"test","is_admin":false,"scopes":["*"],"tier":"elevated","allowed_cidrs":[],"metadata":{"order":42},"credits":null,"status":"active","expires_at":"2026-04-15T12:04:00Z","revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_events VALUES (45, 1768478640000000, 1, 0, 3, 1, '01a291be-e713-7bee-9a8c-a266fbdfbad9', 'acme', '', '', 'adminkeystest', '', 'key.create', 'key', '01a291be-e711-736e-9f8d-b42f18f27a56', 'metered', '01a291be-e6f5-7d0b-a70a-94d00ebf147a', 'key:create', 'success', '', '', '', '', '', '01a291be-e70f-7db1-a772-c2fefa42c5b8', 'v1:01729043:2d87ca658fd8addf1620e9c309aa9262ff77d6fb89db0f081a98998a0f01392b', 'v1:01729043:e1f548cefebb6288559e6a3b14b24cd57e53d2373f6b58d96f9a164c52be7843', NULL, '{"id":"01a291be-e711-736e-9f8d-b42f18f27a56","lineage_id":"01a291be-e711-736e-9f8d-b42f18f27a56","principal_id":"01a291be-e6f5-7d0b-a70a-94d00ebf147a","principal_name":"Billing \"EU\" \\ O''Hara","principal_kind":"user","tenant_id":"acme","name":"metered","prefix":"kw_live_lfmqGR3eY7dL","environment":"live","is_admin":false,"scopes":["*"],"tier":"standard","allowed_cidrs":[],"metadata":{},"credits":{"balance":2,"cost":1,"refill":{"interval":"monthly","amount":2}},"status":"active","expires_at":"2026-04-15T12:04:00Z","revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_events VALUES (82, 1768478640000000, 1, 0, 0, 1, '01a291be-e7c0-7232-939c-9b2209ebf44c', 'default', '01a291be-e799-73ee-b609-39ab6cbec104', '', 'scanner-eu-1', '01a291be-e79a-7ced-8cfb-9065138d2bbb', 'job.start', 'job', '01a291be-e7ba-7d43-8a45-0db0528681a9', 'scan', '01a291be-e799-73ee-b609-39ab6cbec104', 'commands:execute', 'success', '', '', '', '192.0.2.10', '', '01a291be-e7bf-7562-a9d5-a314f794c19c', 'v1:01729043:d1dd571e0c6d5cc5a85388b57f7d73138c2909100974cb4f95ff7950cc3fdb48', 'v1:01729043:e8dc38f7a84e69178669bcb28f440a11e499dbbded9a64abfeef258e7abba9ee', NULL, NULL);
INSERT INTO public.keyward_events VALUES (46, 1768478640000000, 1, 0, 3, 1, '01a291be-e71b-7528-b614-d25340d3a8f5', 'acme', '', '', 'adminkeystest', '', 'key.create', 'key', '01a291be-e719-7182-877a-5cf42054b8ca', 'fenced', '01a291be-e6f5-7d0b-a70a-94d00ebf147a', 'key:create', 'success', '', '', '', '', '', '01a291be-e717-7c69-a0e8-dd187ef8c20b', 'v1:01729043:e1f548cefebb6288559e6a3b14b24cd57e53d2373f6b58d96f9a164c52be7843', 'v1:01729043:e1281fc2e3473385e260cd94da9bf00168d3018f3a407eb554f2a46381f7c46d', NULL, '{"id":"01a291be-e719-7182-877a-5cf42054b8ca","lineage_id":"01a291be-e719-7182-877a-5cf42054b8ca","principal_id":"01a291be-e6f5-7d0b-a70a-94d00ebf147a","principal_name":"Billing \"EU\" \\ O''Hara","principal_kind":"user","tenant_id":"acme","name":"fenced","prefix":"kw_live_YV476JeEme0v","environment":"live","is_admin":false,"scopes":["*"],"tier":"standard","allowed_cidrs":["192.0.2.0/24"],"metadata":{},"credits":null,"status":"active","expires_at":"2026-04-15T12:04:00Z","revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_events VALUES (47, 1768478640000000, 1, 0, 2, 1, '01a291be-e71f-7b40-8f45-b05fd2573703', 'acme', '', '', 'adminkeystest', '', 'key.create', 'key', '01a291be-e71e-781c-b550-9419646d1d3b', 'locked', '01a291be-e6f5-7d0b-a70a-94d00ebf147a', 'key:create', 'success', '', '', '', '', '', '01a291be-e71d-77e2-8c34-6409a74e42fd', 'v1:01729043:e1281fc2e3473385e260cd94da9bf00168d3018f3a407eb554f2a46381f7c46d', 'v1:01729043:9ea198f52b490dd8c145d00bed2ea56816474feda24a17910f286398d720cb8a', NULL, '{"id":"01a291be-e71e-781c-b550-9419646d1d3b","lineage_id":"01a291be-e71e-781c-b550-9419646d1d3b","principal_id":"01a291be-e6f5-7d0b-a70a-94d00ebf147a","principal_name":"Billing \"EU\" \\ O''Hara","principal_kind":"user","tenant_id":"acme","name":"locked","prefix":"kw_live_gP4WE2pJybEc","environment":"live","is_admin":false,"scopes":["*"],"tier":"standard","allowed_cidrs":[],"metadata":{},"credits":null,"status":"active","expires_at":"2026-04-15T12:04:00Z","revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_events VALUES (50, 1768478640000000, 0, 401, 0, 1, '01a291be-e735-79b1-a504-0a4a4c6dcd5a', 'acme', '01a291be-e6f5-7d0b-a70a-94d00ebf147a', 'billing@example.com', 'Billing "EU" \ O''Hara', '01a291be-e71e-781c-b550-9419646d1d3b', 'auth.failure', '', '', '', '', '', 'failure', 'the credential is missing or not valid: wrong_secret', '', '', '203.0.113.9', '', '01a291be-e721-75a8-ab02-4a94cdd6fa4e', 'v1:01729043:24887da986f77ea2c74ca1ce199716da8dbe7cbad7384ba8d50f577f1931176e', 'v1:01729043:06cb04c52ef552e11c7b5a7cc2c19a020239c80b6e190e2326cc48b357031dc6', NULL, NULL);
INSERT INTO public.keyward_events VALUES (51, 1768478640000000, 0, 401, 0, 1, '01a291be-e735-7d47-a048-8beb6da00827', 'acme', '01a291be-e6f5-7d0b-a70a-94d00ebf147a', 'billing@example.com', 'Billing "EU" \ O''Hara', '01a291be-e71e-781c-b550-9419646d1d3b', 'auth.failure', '', '', '', '', '', 'failure', 'the credential is missing or not valid: wrong_secret', '', '', '203.0.113.9', '', '01a291be-e721-7bd2-bb66-ef7506fc7211', 'v1:01729043:06cb04c52ef552e11c7b5a7cc2c19a020239c80b6e190e2326cc48b357031dc6', 'v1:01729043:52a428d937dd9928e05bb77f02bac7924ce03365050c2313df0bd8bc2521c7ac', NULL, NULL);
INSERT INTO public.keyward_events VALUES (52, 1768478640000000, 0, 401, 0, 1, '01a291be-e735-7d51-ba1c-e47ad86ca1b4', 'acme', '01a291be-e6f5-7d0b-a70a-94d00ebf147a', 'billing@example.com', 'Billing "EU" \ O''Hara', '01a291be-e71e-781c-b550-9419646d1d3b', 'auth.failure', '', '', '', '', '', 'failure', 'the credential is missing or not valid: wrong_secret', '', '', '203.0.113.9', '', '01a291be-e722-7342-9a74-1f3f01fa243a', 'v1:01729043:52a428d937dd9928e05bb77f02bac7924ce03365050c2313df0bd8bc2521c7ac', 'v1:01729043:e6da9369656e4d026a62ff715c7f06a9e9184e18a43237e1a7e91c99fd5e2af3', NULL, NULL);
INSERT INTO public.keyward_events VALUES (53, 1768478640000000, 0, 401, 0, 1, '01a291be-e735-7d58-81b9-f485d5ff755a', 'acme', '01a291be-e6f5-7d0b-a70a-94d00ebf147a', 'billing@example.com', 'Billing "EU" \ O''Hara', '01a291be-e71e-781c-b550-9419646d1d3b', 'auth.failure', '', '', '', '', '', 'failure', 'the credential is missing or not valid: wrong_secret', '', '', '203.0.113.9', '', '01a291be-e722-7da1-b7f9-a75e67fd1b63', 'v1:01729043:e6da9369656e4d026a62ff715c7f06a9e9184e18a43237e1a7e91c99fd5e2af3', 'v1:01729043:19fc8aed195a2b2cf67d1bbd21f6b09ef0d20408abf8444ee1134154c1070ef8', NULL, NULL);
INSERT INTO public.keyward_events VALUES (54, 1768478640000000, 0, 401, 0, 1, '01a291be-e735-7d5f-9237-3d2314f06705', 'acme', '01a291be-e6f5-7d0b-a70a-94d00ebf147a', 'billing@example.com', 'Billing "EU" \ O''Hara', '01a291be-e71e-781c-b550-9419646d1d3b', 'auth.failure', '', '', '', '', '', 'failure', 'the credential is missing or not valid: wrong_secret', '', '', '203.0.113.9', '', '01a291be-e723-73bb-a276-c9eee76f762e', 'v1:01729043:19fc8aed195a2b2cf67d1bbd21f6b09ef0d20408abf8444ee1134154c1070ef8', 'v1:01729043:ad843c70049c2c5a186bdb16409ff933c948595105a4e1cb960fb0635b0d1888', NULL, NULL);
INSERT INTO public.keyward_events VALUES (59, 1768478640000000, 1, 0, 1, 1, '01a291be-e751-70f2-ac23-338f4891f267', 'acme', '01a291be-e6f5-7d0b-a70a-94d00ebf147a', 'billing@example.com', 'Billing "EU" \ O''Hara', '01a291be-e70b-79c0-9b01-cd3eb1d40c0a', 'pairing.issue', 'pairing', '01a291be-e750-7bd8-9c09-9fbfc5362ff4', '', '', 'self:auth:pair', 'success', '', '', '', '', '', '01a291be-e74f-7298-ae04-e4db7719ae81', 'v1:01729043:9869d5dc6b9e92f67aa168a4fa8731e54a1c11e0d1fdbe2513f4b5a98b51ee3e', 'v1:01729043:db12c609c630357d992ea2f94a68dc5c223c75f941c0d7a8b42932c357784ad4', NULL, '{"id":"01a291be-e750-7bd8-9c09-9fbfc5362ff4","tenant_id":"acme","name":"","prefix":"kw_pair_MhSBNf1jbLtF","fingerprint":"56dc0e1842d3e4f606db798eb57c528e2e011cbf1d11f59277ff068e2f3947f5","status":"active","max_uses":1,"uses_count":0,"expires_at":"2026-01-15T12:09:00Z","revoked_at":null,"created_at":"2026-01-15T12:04:00Z","created_by":"01a291be-e6f5-7d0b-a70a-94d00ebf147a","agent_name_prefix":"","default_scopes":null,"default_capabilities":[],"default_labels":{}}');
INSERT INTO public.keyward_events VALUES (60, 1768478640000000, 1, 0, 6, 1, '01a291be-e75a-7507-b39b-cbd7eec81e9f', 'acme', '01a291be-e6f5-7d0b-a70a-94d00ebf147a', 'billing@example.com', 'Billing "EU" \ O''Hara', '', 'pairing.redeem', 'device', '01a291be-e756-7231-a519-41575b80c926', 'laptop', '01a291be-e750-7bd8-9c09-9fbfc5362ff4', '', 'success', '', '', '', '', '', '01a291be-e752-7743-b0ea-09246c22f7b6', 'v1:01729043:db12c609c630357d992ea2f94a68dc5c223c75f941c0d7a8b42932c357784ad4', 'v1:01729043:93aaf3c4b674f6205d1832013cbdd6e88aac042ee8ed73741ce353b11490d57a', NULL, '{"fingerprint":"56dc0e1842d3e4f606db798eb57c528e2e011cbf1d11f59277ff068e2f3947f5"}');
INSERT INTO public.keyward_events VALUES (61, 1768478640000000, 1, 0, 6, 1, '01a291be-e767-79dc-9582-e36cb5c77b02', 'acme', '01a291be-e6f5-7d0b-a70a-94d00ebf147a', 'billing@example.com', 'Billing "EU" \ O''Hara', '', 'auth.login', 'device', '01a291be-e756-7231-a519-41575b80c926', 'laptop', '01a291be-e765-71e4-a71f-8025d1e110a9', '', 'success', '', '', '', '', '', '01a291be-e75d-71a6-828d-6617f0bdea82', 'v1:01729043:93aaf3c4b674f6205d1832013cbdd6e88aac042ee8ed73741ce353b11490d57a', 'v1:01729043:0c8a43aecb5a8b58b8a5e37f68d1029c8868ac6b73061043231c6190e1c535b6', NULL, '{"fingerprint":"fc86c453d9e706e9d8fdf0abeab68f9ab34ea7a2b0a1c1c72e267c9514b8ede8"}');
INSERT INTO public.keyward_events VALUES (62, 1768478640000000, 1, 0, 4, 1, '01a291be-e76e-77f5-8dfe-b48fe9a93110', 'default', '', '', 'adminkeystest', '', 'user.create', 'user', '01a291be-e76c-7899-b870-10e2930d9a1f', 'user-75723e34b4a0@example.com', '', 'user:management:write', 'success', '', '', '', '', '', '01a291be-e769-7b63-95e8-99a2a572a473', 'v1:01729043:0c8a43aecb5a8b58b8a5e37f68d1029c8868ac6b73061043231c6190e1c535b6', 'v1:01729043:15faad82519567d121bfb408ae64c500d0ad6d92a9189e4ae9249f4512c02c33', NULL, '{"id":"01a291be-e76c-7899-b870-10e2930d9a1f","tenant_id":"default","kind":"user","name":"user-75723e34b4a0","email":"user-75723e34b4a0@example.com","is_active":true,"is_admin":false,"roles":[],"grants":[],"denies":[],"labels":{},"locked_until":null,"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:04:00Z"}');
INSERT INTO public.keyward_events VALUES (63, 1768478640000000, 1, 0, 2, 1, '01a291be-e772-7670-8425-bd3e831736ec', 'default', '', '', 'adminkeystest', '', 'key.create', 'key', '01a291be-e771-737b-a09a-7fd6c6af12e4', 'test', '01a291be-e76c-7899-b870-10e2930d9a1f', 'key:create', 'success', '', '', '', '', '', '01a291be-e76f-7ec7-8658-8c7dd75fc975', 'v1:01729043:15faad82519567d121bfb408ae64c500d0ad6d92a9189e4ae9249f4512c02c33', 'v1:01729043:89ef4bd72cd4dbef15c3c016d45e6016433f469bfe30b2452415bb19de63c7a4', NULL, '{"id":"01a291be-e771-737b-a09a-7fd6c6af12e4","lineage_id":"01a291be-e771-737b-a09a-7fd6c6af12e4","principal_id":"01a291be-e76c-7899-b870-10e2930d9a1f","principal_name":"user-75723e34b4a0","principal_kind":"user","tenant_id":"default","name":"test","prefix":"kw_live_Q0LBEqLOojAj","environment":"live","is_admin":false,"scopes":["*"],"tier":"standard","allowed_cidrs":[],"metadata":{},"credits":null,"status":"active","expires_at":null,"revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_events VALUES (64, 1768478640000000, 1, 0, 2, 1, '01a291be-e776-72c0-b3ba-b57a384bbe3f', 'default', '', '', 'adminkeystest', '', 'user.create', 'user', '01a291be-e774-7874-a007-0c5b6a05ba1f', 'user-535506043193@example.com', '', 'user:management:write', 'success', '', '', '', '', '', '01a291be-e773-7db6-9ac3-6045c3f57479', 'v1:01729043:89ef4bd72cd4dbef15c3c016d45e6016433f469bfe30b2452415bb19de63c7a4', 'v1:01729043:16d3ac30af00376eaa73c31173d45e78cdfca2d8f74671ff61b3bd6cbd060a76', NULL, '{"id":"01a291be-e774-7874-a007-0c5b6a05ba1f","tenant_id":"default","kind":"user","name":"user-535506043193","email":"user-535506043193@example.com","is_active":true,"is_admin":false,"roles":[],"grants":[],"denies":[],"labels":{},"locked_until":null,"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:04:00Z"}');
INSERT INTO public.keyward_events VALUES (65, 1768478640000000, 1, 0, 4, 1, '01a291be-e77b-7eaf-9ceb-9c9137d846c8', 'default', '', '', 'adminkeystest', '', 'key.create', 'key', '01a291be-e779-7703-bae8-2cf414a976ba', 'test', '01a291be-e774-7874-a007-0c5b6a05ba1f', 'key:create', 'success', '', '', '', '', '', '01a291be-e777-7b2e-b0ef-93407140923d', 'v1:01729043:16d3ac30af00376eaa73c31173d45e78cdfca2d8f74671ff61b3bd6cbd060a76', 'v1:01729043:349e26c54af8777239047efb33d88c96d1d21b298f152cf8eeb1c96064721a73', NULL, '{"id":"01a291be-e779-7703-bae8-2cf414a976ba","lineage_id":"01a291be-e779-7703-bae8-2cf414a976ba","principal_id":"01a291be-e774-7874-a007-0c5b6a05ba1f","principal_name":"user-535506043193","principal_kind":"user","tenant_id":"default","name":"test","prefix":"kw_live_qL3VRQiRO1bf","environment":"live","is_admin":false,"scopes":["*"],"tier":"standard","allowed_cidrs":[],"metadata":{},"credits":null,"status":"active","expires_at":null,"revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_events VALUES (66, 1768478640000000, 1, 0, 5, 1, '01a291be-e786-70d6-a4c2-068b2d03180b', 'default', '', '', 'adminkeystest', '', 'user.update', 'user', '01a291be-e76c-7899-b870-10e2930d9a1f', 'user-75723e34b4a0@example.com', '', 'user:management:write', 'success', '', '', '', '', '', '01a291be-e77f-7a1c-8a74-14191138a2ed', 'v1:01729043:349e26c54af8777239047efb33d88c96d1d21b298f152cf8eeb1c96064721a73', 'v1:01729043:291ac73bfdfb0d691dd96d05484bb50d733d10a3740ec14f7be80aa477c3669b', NULL, '{"is_active":{"from":true,"to":false}}');
INSERT INTO public.keyward_events VALUES (67, 1768478640000000, 1, 0, 7, 1, '01a291be-e78f-7a20-8e07-28494e44865e', 'default', '', '', 'adminkeystest', '', 'user.delete', 'user', '01a291be-e774-7874-a007-0c5b6a05ba1f', 'user-535506043193@example.com', '', 'user:management:write', 'success', '', '', '', '', '', '01a291be-e787-7754-9e26-9f96e8e1fc6d', 'v1:01729043:291ac73bfdfb0d691dd96d05484bb50d733d10a3740ec14f7be80aa477c3669b', 'v1:01729043:67a95c00184d0f7c2844c03a5b8a8d7f47835140b7a2472965f8dab84f9879d9', NULL, '{"id":"01a291be-e774-7874-a007-0c5b6a05ba1f","tenant_id":"default","kind":"user","name":"user-535506043193","email":"user-535506043193@example.com","is_active":true,"is_admin":false,"roles":[],"grants":[],"denies":[],"labels":{},"locked_until":null,"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:04:00Z"}');
INSERT INTO public.keyward_events VALUES (83, 1768478640000000, 1, 0, 1, 1, '01a291be-e7c2-7585-8a9b-6a705c28b955', 'default', '01a291be-e799-73ee-b609-39ab6cbec104', '', 'scanner-eu-1', '01a291be-e79a-7ced-8cfb-9065138d2bbb', 'job.complete', 'job', '01a291be-e7ba-7d43-8a45-0db0528681a9', 'scan', '01a291be-e799-73ee-b609-39ab6cbec104', 'commands:execute', 'success', '', '', '', '192.0.2.10', '', '01a291be-e7c1-711a-a8e8-077c797f0241', 'v1:01729043:e8dc38f7a84e69178669bcb28f440a11e499dbbded9a64abfeef258e7abba9ee', 'v1:01729043:dd2e79837b633fdb9a6a5e4e0526b933e3deabf1258ed6d73df9d6e6630e5f9f', NULL, NULL);
INSERT INTO public.keyward_events VALUES (68, 1768478640000000, 1, 0, 2, 1, '01a291be-e793-74d1-9803-f6d174bcc120', 'default', '', '', 'adminkeystest', '', 'invite.issue', 'invite', '01a291be-e792-7e39-9e16-6806e9493141', '', '', 'invite:issue', 'success', '', '', '', '', '', '01a291be-e791-72d9-bf7e-c00f7de31eba', 'v1:01729043:67a95c00184d0f7c2844c03a5b8a8d7f47835140b7a2472965f8dab84f9879d9', 'v1:01729043:6703300e96113b36149d17d89dfdb7714352de1014a0aaf5c2da43f21aa4f4dc', NULL, '{"id":"01a291be-e792-7e39-9e16-6806e9493141","tenant_id":"default","name":"","prefix":"kw_inv_pSEZsNKbb2WB","fingerprint":"ccc961c26c4572526945700dea3c12ebf8ec6e1d5dab09d5bc108f5a6e579ebe","status":"active","max_uses":1,"uses_count":0,"expires_at":"2026-01-22T12:04:00Z","revoked_at":null,"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","role":"user","agent_name_prefix":"","default_scopes":null,"default_capabilities":[],"default_labels":{}}');
INSERT INTO public.keyward_events VALUES (69, 1768478640000000, 1, 0, 1, 1, '01a291be-e796-7a02-bc45-28d354bef289', 'default', '', '', 'adminkeystest', '', 'invite.revoke', 'invite', '01a291be-e792-7e39-9e16-6806e9493141', '', '', 'invite:revoke', 'success', '', '', '', '', '', '01a291be-e795-7048-8665-4be63fdf3a2e', 'v1:01729043:6703300e96113b36149d17d89dfdb7714352de1014a0aaf5c2da43f21aa4f4dc', 'v1:01729043:d4927502a491ad0dc878f0f3f2800f3872f9e598e4c2bf3c7d13716ee06c9e04', NULL, '{"fingerprint":"ccc961c26c4572526945700dea3c12ebf8ec6e1d5dab09d5bc108f5a6e579ebe","issued_as":"01a291be-e792-7e39-9e16-6806e9493141"}');
INSERT INTO public.keyward_events VALUES (70, 1768478640000000, 1, 0, 4, 1, '01a291be-e79c-7bb4-9cd8-ce67476512e0', 'default', '', '', 'adminkeystest', '', 'agent.create', 'agent', '01a291be-e799-73ee-b609-39ab6cbec104', 'scanner-eu-1', '01a291be-e79a-7ced-8cfb-9065138d2bbb', 'agent:create', 'success', '', '', '', '', '', '01a291be-e798-7633-9a3e-33467effd48a', 'v1:01729043:d4927502a491ad0dc878f0f3f2800f3872f9e598e4c2bf3c7d13716ee06c9e04', 'v1:01729043:7781de15f13c250618127e1189fa412289bf26ac2a231979425769cff7dd970f', NULL, '{"id":"01a291be-e799-73ee-b609-39ab6cbec104","tenant_id":"default","kind":"agent","name":"scanner-eu-1","email":"","is_active":true,"is_admin":false,"roles":["agent"],"grants":[],"denies":[],"labels":{"zone":"eu"},"locked_until":null,"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:04:00Z"}');
INSERT INTO public.keyward_events VALUES (71, 1768478640000000, 1, 0, 2, 1, '01a291be-e7a2-7b04-98ba-0ed19b5d219a', 'default', '01a291be-e799-73ee-b609-39ab6cbec104', '', 'scanner-eu-1', '01a291be-e79a-7ced-8cfb-9065138d2bbb', 'report.ingest', 'report', '01a291be-e7a0-755a-9a40-1a20fc2d5278', '', '', 'ingest:write', 'success', '', '', '', '192.0.2.10', '', '01a291be-e7a0-7566-9b73-b8ce64caa65c', 'v1:01729043:7781de15f13c250618127e1189fa412289bf26ac2a231979425769cff7dd970f', 'v1:01729043:bfb742fdec11c616242fc06726d44362bc7353b09621960e656d095c7dc4c6e4', NULL, '{"scan_id":"01a291be-e7a0-755a-9a40-1a20fc2d5278","findings_created":1,"assets_created":1}');
INSERT INTO public.keyward_events VALUES (72, 1768478640000000, 1, 0, 1, 1, '01a291be-e7a5-7219-a422-498a220f43e5', 'default', '', '', 'adminkeystest', '', 'job.create', 'job', '01a291be-e7a3-7758-8c0c-a5e986412998', 'scan', '', 'commands:write', 'success', '', '', '', '', '', '01a291be-e7a3-7763-84e8-50ed0d1297cc', 'v1:01729043:bfb742fdec11c616242fc06726d44362bc7353b09621960e656d095c7dc4c6e4', 'v1:01729043:2706b351aaf3426e358ec96edd6413cf385ff75c13cbae664625ca844a8857b0', NULL, '{"priority":"high","expires_at":"2026-01-16T12:04:00Z"}');
INSERT INTO public.keyward_events VALUES (73, 1768478640000000, 1, 0, 2, 1, '01a291be-e7aa-7e63-8e0e-cbf5b8a8675d', 'default', '', '', 'adminkeystest', '', 'job.create', 'job', '01a291be-e7a8-7485-b2f4-864da6edc684', 'scan', '', 'commands:write', 'success', '', '', '', '', '', '01a291be-e7a8-748e-b254-1afae21089f8', 'v1:01729043:2706b351aaf3426e358ec96edd6413cf385ff75c13cbae664625ca844a8857b0', 'v1:01729043:0ff8206d68890c09914ddaf78e2ccf3602c95e207275b5e5bf1c0358237bfc14', NULL, '{"priority":"normal","expires_at":"2026-01-16T12:04:00Z"}');
INSERT INTO public.keyward_events VALUES (74, 1768478640000000, 1, 0, 1, 1, '01a291be-e7af-71ca-9f7d-9a5f7c6a6d5c', 'default', '', '', 'adminkeystest', '', 'job.cancel', 'job', '01a291be-e7a8-7485-b2f4-864da6edc684', 'scan', '', 'job:cancel', 'success', '', '', '', '', '', '01a291be-e7ad-7759-8588-de4098f5d3b4', 'v1:01729043:0ff8206d68890c09914ddaf78e2ccf3602c95e207275b5e5bf1c0358237bfc14', 'v1:01729043:cc3b8f58b5fb96dc418432811efc5c0948b3684742dbd94e623bcc0dedf51afb', NULL, NULL);
INSERT INTO public.keyward_events VALUES (75, 1768478640000000, 1, 0, 2, 1, '01a291be-e7b2-731c-8c8c-6c60f1b3eda3', 'default', '', '', 'adminkeystest', '', 'job.create', 'job', '01a291be-e7b0-7186-b859-bdf00b26ecc6', 'scan', '01a291be-e799-73ee-b609-39ab6cbec104', 'commands:write', 'success', '', '', '', '', '', '01a291be-e7b0-718e-b61c-9e56a2fd2e3e', 'v1:01729043:cc3b8f58b5fb96dc418432811efc5c0948b3684742dbd94e623bcc0dedf51afb', 'v1:01729043:4f7ab42796b627c6b4002a22654d45381b7de7ffd5e1a1620584500392950d2d', NULL, '{"priority":"normal","expires_at":"2026-01-16T12:04:00Z"}');
INSERT INTO public.keyward_events VALUES (76, 1768478640000000, 1, 0, 0, 1, '01a291be-e7b3-7962-ad5e-23fb01b44b00', 'default', '01a291be-e799-73ee-b609-39ab6cbec104', '', 'scanner-eu-1', '01a291be-e79a-7ced-8cfb-9065138d2bbb', 'job.acknowledge', 'job', '01a291be-e7b0-7186-b859-bdf00b26ecc6', 'scan', '01a291be-e799-73ee-b609-39ab6cbec104', 'commands:execute', 'success', '', '', '', '192.0.2.10', '', '01a291be-e7b2-7e07-b732-233153915a6e', 'v1:01729043:4f7ab42796b627c6b4002a22654d45381b7de7ffd5e1a1620584500392950d2d', 'v1:01729043:c0c3fef21bcb556d7e38b952cb4d62cb6130934a4e82e976e43c79c67cbb5c85', NULL, NULL);
INSERT INTO public.keyward_events VALUES (77, 1768478640000000, 1, 0, 1, 1, '01a291be-e7b5-7ad5-8836-6a5b7656a75c', 'default', '', '', 'adminkeystest', '', 'job.create', 'job', '01a291be-e7b4-7478-b7d0-a7b4ff7c80ea', 'scan', '01a291be-e799-73ee-b609-39ab6cbec104', 'commands:write', 'success', '', '', '', '', '', '01a291be-e7b4-747f-b1c4-fe6ae9ac3b76', 'v1:01729043:c0c3fef21bcb556d7e38b952cb4d62cb6130934a4e82e976e43c79c67cbb5c85', 'v1:01729043:96a60f5e4a284483c43c995caab0cc5bf9b907db8d0221d00b045279c55df23c', NULL, '{"priority":"normal","expires_at":"2026-01-16T12:04:00Z"}');
INSERT INTO public.keyward_events VALUES (78, 1768478640000000, 1, 0, 1, 1, '01a291be-e7b8-74a9-80f2-07fb25244377', 'default', '01a291be-e799-73ee-b609-39ab6cbec104', '', 'scanner-eu-1', '01a291be-e79a-7ced-8cfb-9065138d2bbb', 'job.acknowledge', 'job', '01a291be-e7b4-7478-b7d0-a7b4ff7c80ea', 'scan', '01a291be-e799-73ee-b609-39ab6cbec104', 'commands:execute', 'success', '', '', '', '192.0.2.10', '', '01a291be-e7b7-7430-91ec-29618d5bdb65', 'v1:01729043:96a60f5e4a284483c43c995caab0cc5bf9b907db8d0221d00b045279c55df23c', 'v1:01729043:6c2ff59deffd15f8a3684b7f80d00e38693e59961d1034544194735dc45f9458', NULL, NULL);
INSERT INTO public.keyward_events VALUES (79, 1768478640000000, 1, 0, 0, 1, '01a291be-e7ba-7193-8fd3-3a588bfc2564', 'default', '01a291be-e799-73ee-b609-39ab6cbec104', '', 'scanner-eu-1', '01a291be-e79a-7ced-8cfb-9065138d2bbb', 'job.start', 'job', '01a291be-e7b4-7478-b7d0-a7b4ff7c80ea', 'scan', '01a291be-e799-73ee-b609-39ab6cbec104', 'commands:execute', 'success', '', '', '', '192.0.2.10', '', '01a291be-e7b9-7555-9427-74314a0f4367', 'v1:01729043:6c2ff59deffd15f8a3684b7f80d00e38693e59961d1034544194735dc45f9458', 'v1:01729043:dc22afda9eb84e61030f6fc6ed5bc2acc0d4747ee6210cb5fbc447257faeb561', NULL, NULL);
INSERT INTO public.keyward_events VALUES (80, 1768478640000000, 1, 0, 1, 1, '01a291be-e7bc-7922-b14f-257b34a76513', 'default', '', '', 'adminkeystest', '', 'job.create', 'job', '01a291be-e7ba-7d43-8a45-0db0528681a9', 'scan', '01a291be-e799-73ee-b609-39ab6cbec104', 'commands:write', 'success', '', '', '', '', '', '01a291be-e7ba-7d4b-89cd-80a9f9edfad2', 'v1:01729043:dc22afda9eb84e61030f6fc6ed5bc2acc0d4747ee6210cb5fbc447257faeb561', 'v1:01729043:42dfdee92307f114d68860df4dbf0f36c59383baf78da18edf9b9884defd84ab', NULL, '{"priority":"normal","expires_at":"2026-01-16T12:04:00Z"}');
INSERT INTO public.keyward_events VALUES (81, 1768478640000000, 1, 0, 1, 1, '01a291be-e7be-7598-b55d-92ea08092c51', 'default', '01a291be-e799-73ee-b609-39ab6cbec104', '', 'scanner-eu-1', '01a291be-e79a-7ced-8cfb-9065138d2bbb', 'job.acknowledge', 'job', '01a291be-e7ba-7d43-8a45-0db0528681a9', 'scan', '01a291be-e799-73ee-b609-39ab6cbec104', 'commands:execute', 'success', '', '', '', '192.0.2.10', '', '01a291be-e7bd-758c-958a-5e06377ddacb', 'v1:01729043:42dfdee92307f114d68860df4dbf0f36c59383baf78da18edf9b9884defd84ab', 'v1:01729043:d1dd571e0c6d5cc5a85388b57f7d73138c2909100974cb4f95ff7950cc3fdb48', NULL, NULL);
INSERT INTO public.keyward_events VALUES (84, 1768478640000000, 1, 0, 1, 1, '01a291be-e7c4-7e34-b857-7597e680025d', 'default', '', '', 'adminkeystest', '', 'job.create', 'job', '01a291be-e7c3-71d9-9879-1439c33e449d', 'scan', '01a291be-e799-73ee-b609-39ab6cbec104', 'commands:write', 'success', '', '', '', '', '', '01a291be-e7c3-71e2-955a-aa0760696114', 'v1:01729043:dd2e79837b633fdb9a6a5e4e0526b933e3deabf1258ed6d73df9d6e6630e5f9f', 'v1:01729043:67743984e134f2ecc15d946f01b3af3885e82fec7fe56c13b50857c87386625d', NULL, '{"priority":"normal","expires_at":"2026-01-16T12:04:00Z"}');
INSERT INTO public.keyward_events VALUES (85, 1768478640000000, 1, 0, 1, 1, '01a291be-e7c7-70c3-a289-e52859e1d445', 'default', '01a291be-e799-73ee-b609-39ab6cbec104', '', 'scanner-eu-1', '01a291be-e79a-7ced-8cfb-9065138d2bbb', 'job.acknowledge', 'job', '01a291be-e7c3-71d9-9879-1439c33e449d', 'scan', '01a291be-e799-73ee-b609-39ab6cbec104', 'commands:execute', 'success', '', '', '', '192.0.2.10', '', '01a291be-e7c6-707e-920a-81251723bd6a', 'v1:01729043:67743984e134f2ecc15d946f01b3af3885e82fec7fe56c13b50857c87386625d', 'v1:01729043:7518f3ec6de2b9e59b049ce5cd166073edd2f499628b95969d02f1017f543db1', NULL, NULL);
INSERT INTO public.keyward_events VALUES (86, 1768478640000000, 1, 0, 0, 1, '01a291be-e7c8-7c73-bd65-5d2b7673c96b', 'default', '01a291be-e799-73ee-b609-39ab6cbec104', '', 'scanner-eu-1', '01a291be-e79a-7ced-8cfb-9065138d2bbb', 'job.start', 'job', '01a291be-e7c3-71d9-9879-1439c33e449d', 'scan', '01a291be-e799-73ee-b609-39ab6cbec104', 'commands:execute', 'success', '', '', '', '192.0.2.10', '', '01a291be-e7c7-7d1f-9a3a-1c1f18c43bf6', 'v1:01729043:7518f3ec6de2b9e59b049ce5cd166073edd2f499628b95969d02f1017f543db1', 'v1:01729043:fb7fca9798e09ba34f3dd38a8d0fff92965e27682340cad3886651c24c8ce3fa', NULL, NULL);
INSERT INTO public.keyward_events VALUES (87, 1768478640000000, 1, 0, 1, 1, '01a291be-e7ca-7d3d-b202-a16d3034d0e6', 'default', '01a291be-e799-73ee-b609-39ab6cbec104', '', 'scanner-eu-1', '01a291be-e79a-7ced-8cfb-9065138d2bbb', 'job.fail', 'job', '01a291be-e7c3-71d9-9879-1439c33e449d', 'scan', '01a291be-e799-73ee-b609-39ab6cbec104', 'commands:execute', 'success', '', '', '', '192.0.2.10', '', '01a291be-e7c9-7749-bc9b-25faee1f6940', 'v1:01729043:fb7fca9798e09ba34f3dd38a8d0fff92965e27682340cad3886651c24c8ce3fa', 'v1:01729043:bda077445ffaebcb01d0b773b8df095c429acef53d429640b7b5b106e09bab86', NULL, NULL);
INSERT INTO public.keyward_events VALUES (88, 1768478640000000, 0, 401, 0, 5, '01a291be-e7d9-7c7c-a6fd-850960b13894', 'acme', '01a291be-e6f5-7d0b-a70a-94d00ebf147a', 'billing@example.com', 'Billing "EU" \ O''Hara', '01a291be-e71e-781c-b550-9419646d1d3b', 'auth.failure', '', '', '', '', '', 'failure', 'the credential is missing or not valid: wrong_secret', '', '', '203.0.113.9', '', '01a291be-e723-7a46-a381-51cdaf4ff331', 'v1:01729043:bda077445ffaebcb01d0b773b8df095c429acef53d429640b7b5b106e09bab86', 'v1:01729043:df2729b2093866e0fb9b1b0068097291f01541719456824d093cf06cedc10cd3', NULL, NULL);
INSERT INTO public.keyward_events VALUES (89, 1768478760000000, 1, 0, 0, 1, '01a291be-e7ed-7d48-8ccb-c49de02c6c46', 'default', '', '', 'adminkeystest', '', 'audit.prune', 'audit', '', '', '', 'audit:prune', 'success', '', '', '', '', '', '01a291be-e7ed-706f-8d50-acfe246c11f5', 'v1:01729043:df2729b2093866e0fb9b1b0068097291f01541719456824d093cf06cedc10cd3', 'v1:01729043:b5d25c4205be46cf818cafe0e0f38d0bedd48f70f61b2fedeb746fd79a92afee', NULL, '{"seq":2,"hash":"v1:sha256:fea62f21f0e729a0133827f10e00442af01c06aaba4b463edd19a3c433199d34"}');


--
-- Data for Name: keyward_key_usage; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.keyward_key_usage VALUES ('01a291be-e711-736e-9f8d-b42f18f27a56', 1768478640000000, '{"id":"01a291be-e711-736e-9f8d-b42f18f27a56","use_count":1,"last_used_at":"2026-01-15T12:04:00Z","last_used_ip":"192.0.2.10","networks":["192.0.2.0/24"]}');
INSERT INTO public.keyward_key_usage VALUES ('01a291be-e71e-781c-b550-9419646d1d3b', NULL, '{"id":"01a291be-e71e-781c-b550-9419646d1d3b","failures":10}');


--
-- Data for Name: keyward_keys; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.keyward_keys VALUES ('01a291be-e568-7547-8bc4-4c54117e3207', 'default', '01a291be-e560-75d4-9e0f-08319e629d16', 'api', 'id:OKGZa9CbZJ8s', '01a291be-e568-7547-8bc4-4c54117e3207', '', 1, 0, NULL, NULL, 1768478520000000, 'XdefaultXkw_admin_live_okgza9cbzj8s', '{"id":"01a291be-e568-7547-8bc4-4c54117e3207","lineage_id":"01a291be-e568-7547-8bc4-4c54117e3207","principal_id":"01a291be-e560-75d4-9e0f-08319e629d16","tenant_id":"default","kind":"api","name":"default","prefix":"kw_admin_live_OKGZa9CbZJ8s","environment":"live","lookup":"id:OKGZa9CbZJ8s","scheme":"bcrypt-sha256","hash":"$2a$04$NAMGGELDbEoHR120Rbz6Ceh1Pukjknpe9uA4KFPZ0rzo3I3fMOnAu","admin":true,"scopes":["*"],"created_at":"2026-01-15T12:02:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a291be-e57c-7b22-b50b-95f3f26e1634', 'default', '01a291be-e560-75d4-9e0f-08319e629d16', 'session', 'id:oninpV2XH5gz', '01a291be-e568-7547-8bc4-4c54117e3207', '', 1, 0, 1768507320000000, NULL, 1768478520000000, 'XdefaultXkw_admin_live_oninpv2xh5gz', '{"id":"01a291be-e57c-7b22-b50b-95f3f26e1634","lineage_id":"01a291be-e568-7547-8bc4-4c54117e3207","principal_id":"01a291be-e560-75d4-9e0f-08319e629d16","tenant_id":"default","parent_id":"01a291be-e568-7547-8bc4-4c54117e3207","kind":"session","name":"default","prefix":"kw_admin_live_oninpV2XH5gz","environment":"live","lookup":"id:oninpV2XH5gz","scheme":"sha256","hash":"750fdabff717da88bb6b80bc5f0d25438ace19e9ca2154b4925cdd4cc8425812","admin":true,"scopes":["*"],"expires_at":"2026-01-15T20:02:00Z","created_at":"2026-01-15T12:02:00Z","created_by":"01a291be-e560-75d4-9e0f-08319e629d16"}');
INSERT INTO public.keyward_keys VALUES ('01a291be-e59b-792a-88d8-65ba472b01fd', 'default', '01a291be-e592-7331-8e70-ad509f50568d', 'api', 'prefix:legacy_P', '01a291be-e59b-792a-88d8-65ba472b01fd', '', 1, 0, NULL, NULL, 1768478520000000, 'XdefaultXlegacy_p', '{"id":"01a291be-e59b-792a-88d8-65ba472b01fd","lineage_id":"01a291be-e59b-792a-88d8-65ba472b01fd","principal_id":"01a291be-e592-7331-8e70-ad509f50568d","tenant_id":"default","kind":"api","name":"default","prefix":"legacy_P","environment":"live","lookup":"prefix:legacy_P","scheme":"bcrypt-sha256","hash":"$2a$04$A/699GPhqJzxxZL/X12Ize/52P.0I53HT8P/GfivvyeqoWj.VJgeC","admin":true,"scopes":["*"],"created_at":"2026-01-15T12:02:00Z","created_by":"bootstrap"}');
INSERT INTO public.keyward_keys VALUES ('01a291be-e5aa-7b88-9c97-09a66eae4aec', 'default', '01a291be-e5a0-7e53-9a66-0e3ee0ec449c', 'api', 'id:R5dJr0vfsTQC', '01a291be-e5aa-7b88-9c97-09a66eae4aec', '', 0, 0, NULL, NULL, 1768478520000000, 'XtestXkw_live_r5djr0vfstqc', '{"id":"01a291be-e5aa-7b88-9c97-09a66eae4aec","lineage_id":"01a291be-e5aa-7b88-9c97-09a66eae4aec","principal_id":"01a291be-e5a0-7e53-9a66-0e3ee0ec449c","tenant_id":"default","kind":"api","name":"test","prefix":"kw_live_R5dJr0vfsTQC","environment":"live","lookup":"id:R5dJr0vfsTQC","scheme":"sha256","hash":"d260bbc2cf6aa4cc1e9c1bbbebc0a034bb497d708cbf177b6be64c96fd821548","scopes":["*"],"created_at":"2026-01-15T12:02:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a291be-e5b0-7f22-ba7b-71e543f5217b', 'default', '01a291be-e5a0-7e53-9a66-0e3ee0ec449c', 'derived', 'id:nZ4aQGBgnQxF', '01a291be-e5aa-7b88-9c97-09a66eae4aec', '', 0, 0, 1768482120000000, NULL, 1768478520000000, 'XtestXkw_live_nz4aqgbgnqxf', '{"id":"01a291be-e5b0-7f22-ba7b-71e543f5217b","lineage_id":"01a291be-e5aa-7b88-9c97-09a66eae4aec","principal_id":"01a291be-e5a0-7e53-9a66-0e3ee0ec449c","tenant_id":"default","parent_id":"01a291be-e5aa-7b88-9c97-09a66eae4aec","kind":"derived","name":"test","prefix":"kw_live_nZ4aQGBgnQxF","environment":"live","lookup":"id:nZ4aQGBgnQxF","scheme":"sha256","hash":"f9795672cb3db6fa4c05a22a7acf9b69dee2780f083007e1da647ab43a9377a9","scopes":["*"],"expires_at":"2026-01-15T13:02:00Z","created_at":"2026-01-15T12:02:00Z","created_by":"01a291be-e5a0-7e53-9a66-0e3ee0ec449c"}');
INSERT INTO public.keyward_keys VALUES ('01a291be-e5be-70e1-b0b0-a1431e1b8f4b', 'default', '01a291be-e5bc-79de-9a68-63ac20f8b8f3', 'api', 'hash:cac91f8c2cb89041796d96b2fa338e191bbb7490eba28c669ec46b2c334def41', '01a291be-e5be-70e1-b0b0-a1431e1b8f4b', '', 0, 0, NULL, NULL, 1768478520000000, 'XimportedXlegacy_v', '{"id":"01a291be-e5be-70e1-b0b0-a1431e1b8f4b","lineage_id":"01a291be-e5be-70e1-b0b0-a1431e1b8f4b","principal_id":"01a291be-e5bc-79de-9a68-63ac20f8b8f3","tenant_id":"default","kind":"api","name":"imported","prefix":"legacy_V","environment":"live","lookup":"hash:cac91f8c2cb89041796d96b2fa338e191bbb7490eba28c669ec46b2c334def41","scheme":"sha256","hash":"cac91f8c2cb89041796d96b2fa338e191bbb7490eba28c669ec46b2c334def41","scopes":["self:key:list"],"created_at":"2026-01-15T12:02:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a291be-e5be-7217-966e-758f6054fbbf', 'default', '01a291be-e5bc-79de-9a68-63ac20f8b8f3', 'api', 'hash:69f8fa8a21dfe38cf5edc7517014446785c6617f62e7f70e7a09aadbb5818066', '01a291be-e5be-7217-966e-758f6054fbbf', '', 0, 0, NULL, NULL, 1768478520000000, 'XimportedX', '{"id":"01a291be-e5be-7217-966e-758f6054fbbf","lineage_id":"01a291be-e5be-7217-966e-758f6054fbbf","principal_id":"01a291be-e5bc-79de-9a68-63ac20f8b8f3","tenant_id":"default","kind":"api","name":"imported","environment":"live","lookup":"hash:69f8fa8a21dfe38cf5edc7517014446785c6617f62e7f70e7a09aadbb5818066","scheme":"sha256","hash":"69f8fa8a21dfe38cf5edc7517014446785c6617f62e7f70e7a09aadbb5818066","scopes":["self:key:list"],"created_at":"2026-01-15T12:02:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a291be-e5be-7249-80ca-c3545757175e', 'default', '01a291be-e5bc-79de-9a68-63ac20f8b8f3', 'api', 'prefix:legacy_52XP3KB', '01a291be-e5be-7249-80ca-c3545757175e', '', 0, 0, NULL, NULL, 1768478520000000, 'XimportedXlegacy_52xp3kb', '{"id":"01a291be-e5be-7249-80ca-c3545757175e","lineage_id":"01a291be-e5be-7249-80ca-c3545757175e","principal_id":"01a291be-e5bc-79de-9a68-63ac20f8b8f3","tenant_id":"default","kind":"api","name":"imported","prefix":"legacy_52XP3KB","environment":"live","lookup":"prefix:legacy_52XP3KB","scheme":"bcrypt","hash":"$2a$04$gyYd2SkCzCRl0XSpEQACuuz/cYiP6hnOtliMN8b5pXadnS7hQbHMy","scopes":["self:key:list"],"created_at":"2026-01-15T12:02:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a291be-e616-7b3a-968d-809aa58406b8', 'default', '01a291be-e609-71e3-8274-26cbc182d0a8', 'api', 'id:HSAvjAvn6K5T', '01a291be-e616-7b3a-968d-809aa58406b8', '3e992ab104cb', 1, 0, NULL, NULL, 1768478580000000, 'XdefaultXkw_admin_live_hsavjavn6k5t', '{"id":"01a291be-e616-7b3a-968d-809aa58406b8","lineage_id":"01a291be-e616-7b3a-968d-809aa58406b8","principal_id":"01a291be-e609-71e3-8274-26cbc182d0a8","tenant_id":"default","kind":"api","name":"default","prefix":"kw_admin_live_HSAvjAvn6K5T","environment":"live","lookup":"id:HSAvjAvn6K5T","scheme":"bcrypt-sha256","pepper_id":"3e992ab104cb","hash":"$2a$04$2UFKQXYxiQgj23dc0oWitu.kpFW2WeM1pvdW7oUqph0GBbr/mFqbC","admin":true,"scopes":["*"],"created_at":"2026-01-15T12:03:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a291be-e628-7e91-b631-30509cfb825f', 'default', '01a291be-e609-71e3-8274-26cbc182d0a8', 'session', 'id:2elLbRacKC0t', '01a291be-e616-7b3a-968d-809aa58406b8', '3e992ab104cb', 1, 0, 1768507380000000, NULL, 1768478580000000, 'XdefaultXkw_admin_live_2ellbrackc0t', '{"id":"01a291be-e628-7e91-b631-30509cfb825f","lineage_id":"01a291be-e616-7b3a-968d-809aa58406b8","principal_id":"01a291be-e609-71e3-8274-26cbc182d0a8","tenant_id":"default","parent_id":"01a291be-e616-7b3a-968d-809aa58406b8","kind":"session","name":"default","prefix":"kw_admin_live_2elLbRacKC0t","environment":"live","lookup":"id:2elLbRacKC0t","scheme":"sha256","pepper_id":"3e992ab104cb","hash":"fb4852f377ce54679e821425bc9e5be09cc2b275d2436e9bf1d63763b7a3c2d7","admin":true,"scopes":["*"],"expires_at":"2026-01-15T20:03:00Z","created_at":"2026-01-15T12:03:00Z","created_by":"01a291be-e609-71e3-8274-26cbc182d0a8"}');
INSERT INTO public.keyward_keys VALUES ('01a291be-e635-7d64-95f0-b23cf9623055', 'default', '01a291be-e633-7102-b686-d54ac5ae0abc', 'api', 'prefix:legacy_6', '01a291be-e635-7d64-95f0-b23cf9623055', '3e992ab104cb', 1, 0, NULL, NULL, 1768478580000000, 'XdefaultXlegacy_6', '{"id":"01a291be-e635-7d64-95f0-b23cf9623055","lineage_id":"01a291be-e635-7d64-95f0-b23cf9623055","principal_id":"01a291be-e633-7102-b686-d54ac5ae0abc","tenant_id":"default","kind":"api","name":"default","prefix":"legacy_6","environment":"live","lookup":"prefix:legacy_6","scheme":"bcrypt-sha256","pepper_id":"3e992ab104cb","hash":"$2a$04$H6BOfuMBtKxqlOCFELHZd.vfziV7MVA8WR1Rc92OlXtMQoOgZeJQq","admin":true,"scopes":["*"],"created_at":"2026-01-15T12:03:00Z","created_by":"bootstrap"}');
INSERT INTO public.keyward_keys VALUES ('01a291be-e646-72eb-ab41-c9e3bf2b7f37', 'default', '01a291be-e640-71b1-af19-691e2676ecd8', 'api', 'id:zl6QPEkGvaLf', '01a291be-e646-72eb-ab41-c9e3bf2b7f37', '3e992ab104cb', 0, 0, NULL, NULL, 1768478580000000, 'XtestXkw_live_zl6qpekgvalf', '{"id":"01a291be-e646-72eb-ab41-c9e3bf2b7f37","lineage_id":"01a291be-e646-72eb-ab41-c9e3bf2b7f37","principal_id":"01a291be-e640-71b1-af19-691e2676ecd8","tenant_id":"default","kind":"api","name":"test","prefix":"kw_live_zl6QPEkGvaLf","environment":"live","lookup":"id:zl6QPEkGvaLf","scheme":"sha256","pepper_id":"3e992ab104cb","hash":"fc2b678322e7a5763ac10c152afb0c366749a76e51578c9791e14d851eb4206e","scopes":["*"],"created_at":"2026-01-15T12:03:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a291be-e64c-7dcb-b3d6-48a5bd7041ef', 'default', '01a291be-e640-71b1-af19-691e2676ecd8', 'derived', 'id:9OxnE311KGUf', '01a291be-e646-72eb-ab41-c9e3bf2b7f37', '3e992ab104cb', 0, 0, 1768482180000000, NULL, 1768478580000000, 'XtestXkw_live_9oxne311kguf', '{"id":"01a291be-e64c-7dcb-b3d6-48a5bd7041ef","lineage_id":"01a291be-e646-72eb-ab41-c9e3bf2b7f37","principal_id":"01a291be-e640-71b1-af19-691e2676ecd8","tenant_id":"default","parent_id":"01a291be-e646-72eb-ab41-c9e3bf2b7f37","kind":"derived","name":"test","prefix":"kw_live_9OxnE311KGUf","environment":"live","lookup":"id:9OxnE311KGUf","scheme":"sha256","pepper_id":"3e992ab104cb","hash":"d65f98830328da375c7fb5ed188ac8f1846f4d5e3792129f92f107b51c93676c","scopes":["*"],"expires_at":"2026-01-15T13:03:00Z","created_at":"2026-01-15T12:03:00Z","created_by":"01a291be-e640-71b1-af19-691e2676ecd8"}');
INSERT INTO public.keyward_keys VALUES ('01a291be-e658-7bd9-b3ee-4a1447587ca3', 'default', '01a291be-e655-7a57-9ff5-88acfdd0abc9', 'api', 'hash:137f4f8c137ac095783f1e61908fdacd1fb49fc769cb1c431065cc4cbe6caa69', '01a291be-e658-7bd9-b3ee-4a1447587ca3', '3e992ab104cb', 0, 0, NULL, NULL, 1768478580000000, 'XimportedXlegacy_e', '{"id":"01a291be-e658-7bd9-b3ee-4a1447587ca3","lineage_id":"01a291be-e658-7bd9-b3ee-4a1447587ca3","principal_id":"01a291be-e655-7a57-9ff5-88acfdd0abc9","tenant_id":"default","kind":"api","name":"imported","prefix":"legacy_E","environment":"live","lookup":"hash:137f4f8c137ac095783f1e61908fdacd1fb49fc769cb1c431065cc4cbe6caa69","scheme":"sha256","pepper_id":"3e992ab104cb","hash":"137f4f8c137ac095783f1e61908fdacd1fb49fc769cb1c431065cc4cbe6caa69","scopes":["self:key:list"],"created_at":"2026-01-15T12:03:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a291be-e658-7e4b-a29c-1f8aed7c836a', 'default', '01a291be-e655-7a57-9ff5-88acfdd0abc9', 'api', 'hash:b98b46f6154fb80dd0b1691c01d88386fc73dcf80aa20dabc748e2e912125d21', '01a291be-e658-7e4b-a29c-1f8aed7c836a', '3e992ab104cb', 0, 0, NULL, NULL, 1768478580000000, 'XimportedX', '{"id":"01a291be-e658-7e4b-a29c-1f8aed7c836a","lineage_id":"01a291be-e658-7e4b-a29c-1f8aed7c836a","principal_id":"01a291be-e655-7a57-9ff5-88acfdd0abc9","tenant_id":"default","kind":"api","name":"imported","environment":"live","lookup":"hash:b98b46f6154fb80dd0b1691c01d88386fc73dcf80aa20dabc748e2e912125d21","scheme":"sha256","pepper_id":"3e992ab104cb","hash":"b98b46f6154fb80dd0b1691c01d88386fc73dcf80aa20dabc748e2e912125d21","scopes":["self:key:list"],"created_at":"2026-01-15T12:03:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a291be-e658-7e88-8280-0fcd804f9bbf', 'default', '01a291be-e655-7a57-9ff5-88acfdd0abc9', 'api', 'prefix:legacy_QKR3XH7', '01a291be-e658-7e88-8280-0fcd804f9bbf', '', 0, 0, NULL, NULL, 1768478580000000, 'XimportedXlegacy_qkr3xh7', '{"id":"01a291be-e658-7e88-8280-0fcd804f9bbf","lineage_id":"01a291be-e658-7e88-8280-0fcd804f9bbf","principal_id":"01a291be-e655-7a57-9ff5-88acfdd0abc9","tenant_id":"default","kind":"api","name":"imported","prefix":"legacy_QKR3XH7","environment":"live","lookup":"prefix:legacy_QKR3XH7","scheme":"bcrypt","hash":"$2a$04$eLwtDSMxfainGy3eY2zqEu.ET6k9guQew6fg3AIaPsw/OwmfZbkIm","scopes":["self:key:list"],"created_at":"2026-01-15T12:03:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a291be-e691-70f3-9a7d-121ac09daaa8', 'default', '01a291be-e688-7a80-a320-322afd474406', 'api', 'id:ifCz9Z7ymkS2', '01a291be-e691-70f3-9a7d-121ac09daaa8', '1d6064b53879', 1, 0, NULL, NULL, 1768478640000000, 'XdefaultXkw_admin_live_ifcz9z7ymks2', '{"id":"01a291be-e691-70f3-9a7d-121ac09daaa8","lineage_id":"01a291be-e691-70f3-9a7d-121ac09daaa8","principal_id":"01a291be-e688-7a80-a320-322afd474406","tenant_id":"default","kind":"api","name":"default","prefix":"kw_admin_live_ifCz9Z7ymkS2","environment":"live","lookup":"id:ifCz9Z7ymkS2","scheme":"bcrypt-sha256","pepper_id":"1d6064b53879","hash":"$2a$04$uPi8XcIXnqA/U7IwVx/cTupnz2wnCgLHKUY6t3JGkBFYBWR/N11Zy","admin":true,"scopes":["*"],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a291be-e6aa-766c-b897-bf6ddc18607f', 'default', '01a291be-e688-7a80-a320-322afd474406', 'session', 'id:2WRouOqfFYrH', '01a291be-e691-70f3-9a7d-121ac09daaa8', '1d6064b53879', 1, 0, 1768507440000000, NULL, 1768478640000000, 'XdefaultXkw_admin_live_2wrouoqffyrh', '{"id":"01a291be-e6aa-766c-b897-bf6ddc18607f","lineage_id":"01a291be-e691-70f3-9a7d-121ac09daaa8","principal_id":"01a291be-e688-7a80-a320-322afd474406","tenant_id":"default","parent_id":"01a291be-e691-70f3-9a7d-121ac09daaa8","kind":"session","name":"default","prefix":"kw_admin_live_2WRouOqfFYrH","environment":"live","lookup":"id:2WRouOqfFYrH","scheme":"sha256","pepper_id":"1d6064b53879","hash":"85a221e0add14fa7828388419172aa9a410fabf6ce5c34d58e415eb5e0c72774","admin":true,"scopes":["*"],"expires_at":"2026-01-15T20:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"01a291be-e688-7a80-a320-322afd474406"}');
INSERT INTO public.keyward_keys VALUES ('01a291be-e6b4-7afe-b0e7-6390d680c86b', 'default', '01a291be-e6b1-735f-83e8-05380b1ec286', 'api', 'prefix:legacy_V', '01a291be-e6b4-7afe-b0e7-6390d680c86b', '1d6064b53879', 1, 0, NULL, NULL, 1768478640000000, 'XdefaultXlegacy_v', '{"id":"01a291be-e6b4-7afe-b0e7-6390d680c86b","lineage_id":"01a291be-e6b4-7afe-b0e7-6390d680c86b","principal_id":"01a291be-e6b1-735f-83e8-05380b1ec286","tenant_id":"default","kind":"api","name":"default","prefix":"legacy_V","environment":"live","lookup":"prefix:legacy_V","scheme":"bcrypt-sha256","pepper_id":"1d6064b53879","hash":"$2a$04$Kj9niaFXEwn8xd7EBKXa3OD.tPs75e15URrpN.deHm0zG2kVFOwH6","admin":true,"scopes":["*"],"created_at":"2026-01-15T12:04:00Z","created_by":"bootstrap"}');
INSERT INTO public.keyward_keys VALUES ('01a291be-e6c3-7836-97e5-26abd4049fe8', 'default', '01a291be-e6ba-7874-a66b-cc81b9d5f2b1', 'api', 'id:qCGa508egY8P', '01a291be-e6c3-7836-97e5-26abd4049fe8', '1d6064b53879', 0, 0, NULL, NULL, 1768478640000000, 'XtestXkw_live_qcga508egy8p', '{"id":"01a291be-e6c3-7836-97e5-26abd4049fe8","lineage_id":"01a291be-e6c3-7836-97e5-26abd4049fe8","principal_id":"01a291be-e6ba-7874-a66b-cc81b9d5f2b1","tenant_id":"default","kind":"api","name":"test","prefix":"kw_live_qCGa508egY8P","environment":"live","lookup":"id:qCGa508egY8P","scheme":"sha256","pepper_id":"1d6064b53879","hash":"a1a2e672a3e2acdbd175d26cc2e094add67ea83868d9ce4566e77bbfd7894493","scopes":["*"],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a291be-e6d0-7431-8529-d306b608058c', 'default', '01a291be-e6ba-7874-a66b-cc81b9d5f2b1', 'derived', 'id:VFCuAkhsbeJO', '01a291be-e6c3-7836-97e5-26abd4049fe8', '1d6064b53879', 0, 0, 1768482240000000, NULL, 1768478640000000, 'XtestXkw_live_vfcuakhsbejo', '{"id":"01a291be-e6d0-7431-8529-d306b608058c","lineage_id":"01a291be-e6c3-7836-97e5-26abd4049fe8","principal_id":"01a291be-e6ba-7874-a66b-cc81b9d5f2b1","tenant_id":"default","parent_id":"01a291be-e6c3-7836-97e5-26abd4049fe8","kind":"derived","name":"test","prefix":"kw_live_VFCuAkhsbeJO","environment":"live","lookup":"id:VFCuAkhsbeJO","scheme":"sha256","pepper_id":"1d6064b53879","hash":"3787cff0f01669f6fb23efabadf05f091df1e84bc7b249b3fa1ece8cc36f0180","scopes":["*"],"expires_at":"2026-01-15T13:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"01a291be-e6ba-7874-a66b-cc81b9d5f2b1"}');
INSERT INTO public.keyward_keys VALUES ('01a291be-e72c-7a8e-b8bc-f8bcc2a78c94', 'acme', '01a291be-e6f5-7d0b-a70a-94d00ebf147a', 'api', 'id:WmVOinAgeyuZ', '01a291be-e72c-7a8e-b8bc-f8bcc2a78c94', '1d6064b53879', 0, 0, 1768565040000000, NULL, 1768478640000000, 'XrotatedXkw_live_wmvoinageyuz', '{"id":"01a291be-e72c-7a8e-b8bc-f8bcc2a78c94","lineage_id":"01a291be-e72c-7a8e-b8bc-f8bcc2a78c94","principal_id":"01a291be-e6f5-7d0b-a70a-94d00ebf147a","tenant_id":"acme","kind":"api","name":"rotated","prefix":"kw_live_WmVOinAgeyuZ","environment":"live","lookup":"id:WmVOinAgeyuZ","scheme":"sha256","pepper_id":"1d6064b53879","hash":"3d4d869781902b89f036cc173f0431c3164343f36c749533ffa09d1ddb8b0b5a","scopes":["*"],"managed":true,"lifetime":7776000000000000,"expires_at":"2026-01-16T12:04:00Z","replaced_by":"01a291be-e733-7007-8449-f8176696db5c","replaced_at":"2026-01-15T12:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a291be-e733-7007-8449-f8176696db5c', 'acme', '01a291be-e6f5-7d0b-a70a-94d00ebf147a', 'api', 'id:gTVWN1kplJpq', '01a291be-e72c-7a8e-b8bc-f8bcc2a78c94', '1d6064b53879', 0, 0, 1776254640000000, NULL, 1768478640000000, 'XrotatedXkw_live_gtvwn1kpljpq', '{"id":"01a291be-e733-7007-8449-f8176696db5c","lineage_id":"01a291be-e72c-7a8e-b8bc-f8bcc2a78c94","principal_id":"01a291be-e6f5-7d0b-a70a-94d00ebf147a","tenant_id":"acme","kind":"api","name":"rotated","prefix":"kw_live_gTVWN1kplJpq","environment":"live","lookup":"id:gTVWN1kplJpq","scheme":"sha256","pepper_id":"1d6064b53879","hash":"72d495d61bd763736890902709a4efc92bbf28d5d4dacf52156794000e2aa23a","scopes":["*"],"lifetime":7776000000000000,"expires_at":"2026-04-15T12:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a291be-e73e-794e-a489-e53f49cfd2ca', 'acme', '01a291be-e6f5-7d0b-a70a-94d00ebf147a', 'api', 'id:0CocxUtKRd3Z', '01a291be-e73e-794e-a489-e53f49cfd2ca', '1d6064b53879', 0, 1, 1776254640000000, NULL, 1768478640000000, 'XrevokedXkw_live_0cocxutkrd3z', '{"id":"01a291be-e73e-794e-a489-e53f49cfd2ca","lineage_id":"01a291be-e73e-794e-a489-e53f49cfd2ca","principal_id":"01a291be-e6f5-7d0b-a70a-94d00ebf147a","tenant_id":"acme","kind":"api","name":"revoked","prefix":"kw_live_0CocxUtKRd3Z","environment":"live","lookup":"id:0CocxUtKRd3Z","scheme":"sha256","pepper_id":"1d6064b53879","hash":"bc990a0f8aa0b44fd8ede5ef643a6b956b7808023d815d30f16dbe0bd0645880","scopes":["*"],"managed":true,"lifetime":7776000000000000,"expires_at":"2026-04-15T12:04:00Z","revoked_at":"2026-01-15T12:04:00Z","revoked_reason":"no longer needed","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a291be-e74c-700e-bce3-dd4ea6bb831e', 'acme', '01a291be-e6f5-7d0b-a70a-94d00ebf147a', 'api', 'id:0Qn1D5EeNGoO', '01a291be-e74c-700e-bce3-dd4ea6bb831e', '1d6064b53879', 0, 0, 1768478700000000, NULL, 1768478640000000, 'XexpiredXkw_live_0qn1d5eengoo', '{"id":"01a291be-e74c-700e-bce3-dd4ea6bb831e","lineage_id":"01a291be-e74c-700e-bce3-dd4ea6bb831e","principal_id":"01a291be-e6f5-7d0b-a70a-94d00ebf147a","tenant_id":"acme","kind":"api","name":"expired","prefix":"kw_live_0Qn1D5EeNGoO","environment":"live","lookup":"id:0Qn1D5EeNGoO","scheme":"sha256","pepper_id":"1d6064b53879","hash":"aa6ec1b2eb6fa06e01bfa094606d6a9c2f685c3ea99d226039aef8cd93a41fb1","scopes":["*"],"lifetime":60000000000,"expires_at":"2026-01-15T12:05:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a291be-e756-7231-a519-41575b80c926', 'acme', '01a291be-e6f5-7d0b-a70a-94d00ebf147a', 'device', 'device:fc86c453d9e706e9d8fdf0abeab68f9ab34ea7a2b0a1c1c72e267c9514b8ede8', '01a291be-e756-7231-a519-41575b80c926', '', 0, 0, 1776254640000000, NULL, 1768478640000000, 'XlaptopX', '{"id":"01a291be-e756-7231-a519-41575b80c926","lineage_id":"01a291be-e756-7231-a519-41575b80c926","principal_id":"01a291be-e6f5-7d0b-a70a-94d00ebf147a","tenant_id":"acme","kind":"device","name":"laptop","environment":"test","lookup":"device:fc86c453d9e706e9d8fdf0abeab68f9ab34ea7a2b0a1c1c72e267c9514b8ede8","public_key":"60269ab56f8249353d32621b667db4b9b4276a2726d7ca18ff7351b6f0657a9a","scopes":["*"],"tier":"elevated","not_after":"2026-04-15T12:04:00Z","expires_at":"2026-04-15T12:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"01a291be-e6f5-7d0b-a70a-94d00ebf147a"}');
INSERT INTO public.keyward_keys VALUES ('01a291be-e765-71e4-a71f-8025d1e110a9', 'acme', '01a291be-e6f5-7d0b-a70a-94d00ebf147a', 'derived', 'id:JYdTXM2dSbvN', '01a291be-e756-7231-a519-41575b80c926', '1d6064b53879', 0, 0, 1768482240000000, NULL, 1768478640000000, 'XlaptopXkw_test_jydtxm2dsbvn', '{"id":"01a291be-e765-71e4-a71f-8025d1e110a9","lineage_id":"01a291be-e756-7231-a519-41575b80c926","principal_id":"01a291be-e6f5-7d0b-a70a-94d00ebf147a","tenant_id":"acme","parent_id":"01a291be-e756-7231-a519-41575b80c926","kind":"derived","name":"laptop","prefix":"kw_test_JYdTXM2dSbvN","environment":"test","lookup":"id:JYdTXM2dSbvN","scheme":"sha256","pepper_id":"1d6064b53879","hash":"8c904e59d0971a6e47f38506d4112454f689c1fa7a30c098227251dc8cf87b2b","scopes":["*"],"expires_at":"2026-01-15T13:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"01a291be-e6f5-7d0b-a70a-94d00ebf147a"}');
INSERT INTO public.keyward_keys VALUES ('01a291be-e771-737b-a09a-7fd6c6af12e4', 'default', '01a291be-e76c-7899-b870-10e2930d9a1f', 'api', 'id:Q0LBEqLOojAj', '01a291be-e771-737b-a09a-7fd6c6af12e4', '1d6064b53879', 0, 0, NULL, NULL, 1768478640000000, 'XtestXkw_live_q0lbeqloojaj', '{"id":"01a291be-e771-737b-a09a-7fd6c6af12e4","lineage_id":"01a291be-e771-737b-a09a-7fd6c6af12e4","principal_id":"01a291be-e76c-7899-b870-10e2930d9a1f","tenant_id":"default","kind":"api","name":"test","prefix":"kw_live_Q0LBEqLOojAj","environment":"live","lookup":"id:Q0LBEqLOojAj","scheme":"sha256","pepper_id":"1d6064b53879","hash":"8c9f67e0b1f2309415d74a8f3dd096679e42fc06ebd6f2f0470b9c71610e7e08","scopes":["*"],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a291be-e6d9-7cc3-9fdf-2c7452342122', 'default', '01a291be-e6d8-7514-89f8-b1439ebc583e', 'api', 'hash:5a097dfdabde0e0075a45ebcaa850eb8292c2368bdf6db95f062ac4042071d94', '01a291be-e6d9-7cc3-9fdf-2c7452342122', '1d6064b53879', 0, 0, NULL, NULL, 1768478640000000, 'XimportedXlegacy_j', '{"id":"01a291be-e6d9-7cc3-9fdf-2c7452342122","lineage_id":"01a291be-e6d9-7cc3-9fdf-2c7452342122","principal_id":"01a291be-e6d8-7514-89f8-b1439ebc583e","tenant_id":"default","kind":"api","name":"imported","prefix":"legacy_J","environment":"live","lookup":"hash:5a097dfdabde0e0075a45ebcaa850eb8292c2368bdf6db95f062ac4042071d94","scheme":"sha256","pepper_id":"1d6064b53879","hash":"5a097dfdabde0e0075a45ebcaa850eb8292c2368bdf6db95f062ac4042071d94","scopes":["self:key:list"],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a291be-e6da-7089-8561-610f1067ad78', 'default', '01a291be-e6d8-7514-89f8-b1439ebc583e', 'api', 'hash:a7902dbfc2f85fc9535dcbc4b9437d940b992435e95c9ca1193f9720b99134fd', '01a291be-e6da-7089-8561-610f1067ad78', '1d6064b53879', 0, 0, NULL, NULL, 1768478640000000, 'XimportedX', '{"id":"01a291be-e6da-7089-8561-610f1067ad78","lineage_id":"01a291be-e6da-7089-8561-610f1067ad78","principal_id":"01a291be-e6d8-7514-89f8-b1439ebc583e","tenant_id":"default","kind":"api","name":"imported","environment":"live","lookup":"hash:a7902dbfc2f85fc9535dcbc4b9437d940b992435e95c9ca1193f9720b99134fd","scheme":"sha256","pepper_id":"1d6064b53879","hash":"a7902dbfc2f85fc9535dcbc4b9437d940b992435e95c9ca1193f9720b99134fd","scopes":["self:key:list"],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a291be-e6da-70c2-8167-09ad94914958', 'default', '01a291be-e6d8-7514-89f8-b1439ebc583e', 'api', 'prefix:legacy_SF4QSN2', '01a291be-e6da-70c2-8167-09ad94914958', '', 0, 0, NULL, NULL, 1768478640000000, 'XimportedXlegacy_sf4qsn2', '{"id":"01a291be-e6da-70c2-8167-09ad94914958","lineage_id":"01a291be-e6da-70c2-8167-09ad94914958","principal_id":"01a291be-e6d8-7514-89f8-b1439ebc583e","tenant_id":"default","kind":"api","name":"imported","prefix":"legacy_SF4QSN2","environment":"live","lookup":"prefix:legacy_SF4QSN2","scheme":"bcrypt","hash":"$2a$04$HkKqKzdM6zRkzX9G56HnQ.1W6Swf2jSUmgTnlAQZkc.cdRUyAyyxy","scopes":["self:key:list"],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a291be-e70b-79c0-9b01-cd3eb1d40c0a', 'acme', '01a291be-e6f5-7d0b-a70a-94d00ebf147a', 'api', 'id:elPM4d8fRhIs', '01a291be-e70b-79c0-9b01-cd3eb1d40c0a', '1d6064b53879', 0, 0, 1776254640000000, NULL, 1768478640000000, 'XplainXkw_test_elpm4d8frhis', '{"id":"01a291be-e70b-79c0-9b01-cd3eb1d40c0a","lineage_id":"01a291be-e70b-79c0-9b01-cd3eb1d40c0a","principal_id":"01a291be-e6f5-7d0b-a70a-94d00ebf147a","tenant_id":"acme","kind":"api","name":"plain","prefix":"kw_test_elPM4d8fRhIs","environment":"test","lookup":"id:elPM4d8fRhIs","scheme":"sha256","pepper_id":"1d6064b53879","hash":"6ff5769a2494b83d8de00eb8e07e23e243906503213ea54f965d275f0e9fad85","scopes":["*"],"tier":"elevated","metadata":{"order":42},"lifetime":7776000000000000,"expires_at":"2026-04-15T12:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a291be-e711-736e-9f8d-b42f18f27a56', 'acme', '01a291be-e6f5-7d0b-a70a-94d00ebf147a', 'api', 'id:lfmqGR3eY7dL', '01a291be-e711-736e-9f8d-b42f18f27a56', '1d6064b53879', 0, 0, 1776254640000000, NULL, 1768478640000000, 'XmeteredXkw_live_lfmqgr3ey7dl', '{"id":"01a291be-e711-736e-9f8d-b42f18f27a56","lineage_id":"01a291be-e711-736e-9f8d-b42f18f27a56","principal_id":"01a291be-e6f5-7d0b-a70a-94d00ebf147a","tenant_id":"acme","kind":"api","name":"metered","prefix":"kw_live_lfmqGR3eY7dL","environment":"live","lookup":"id:lfmqGR3eY7dL","scheme":"sha256","pepper_id":"1d6064b53879","hash":"51b4e3d6784b3996d01b1ce05bb5f6dfb70e9aec39d67c8f81f586a23ebbe370","scopes":["*"],"balance_id":"01a291be-e711-738f-96c1-4cca3b40adb3","lifetime":7776000000000000,"expires_at":"2026-04-15T12:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a291be-e719-7182-877a-5cf42054b8ca', 'acme', '01a291be-e6f5-7d0b-a70a-94d00ebf147a', 'api', 'id:YV476JeEme0v', '01a291be-e719-7182-877a-5cf42054b8ca', '1d6064b53879', 0, 0, 1776254640000000, NULL, 1768478640000000, 'XfencedXkw_live_yv476jeeme0v', '{"id":"01a291be-e719-7182-877a-5cf42054b8ca","lineage_id":"01a291be-e719-7182-877a-5cf42054b8ca","principal_id":"01a291be-e6f5-7d0b-a70a-94d00ebf147a","tenant_id":"acme","kind":"api","name":"fenced","prefix":"kw_live_YV476JeEme0v","environment":"live","lookup":"id:YV476JeEme0v","scheme":"sha256","pepper_id":"1d6064b53879","hash":"1c0601b87dea58ccfe7a6d0fc7fe7b24f72533856305ad3a9f1ed2b9edbadafa","scopes":["*"],"allowed_cidrs":["192.0.2.0/24"],"lifetime":7776000000000000,"expires_at":"2026-04-15T12:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a291be-e71e-781c-b550-9419646d1d3b', 'acme', '01a291be-e6f5-7d0b-a70a-94d00ebf147a', 'api', 'id:gP4WE2pJybEc', '01a291be-e71e-781c-b550-9419646d1d3b', '1d6064b53879', 0, 0, 1776254640000000, 1768480440000000, 1768478640000000, 'XlockedXkw_live_gp4we2pjybec', '{"id":"01a291be-e71e-781c-b550-9419646d1d3b","lineage_id":"01a291be-e71e-781c-b550-9419646d1d3b","principal_id":"01a291be-e6f5-7d0b-a70a-94d00ebf147a","tenant_id":"acme","kind":"api","name":"locked","prefix":"kw_live_gP4WE2pJybEc","environment":"live","lookup":"id:gP4WE2pJybEc","scheme":"sha256","pepper_id":"1d6064b53879","hash":"ac2f82572adaa16d5004c05d6f8997a7b64d4d97eeaaca1ebd29eaefb41def17","scopes":["*"],"lockout":{"locks":[{"source":"203.0.113.9","until":"2026-01-15T12:34:00Z","count":1}]},"lifetime":7776000000000000,"expires_at":"2026-04-15T12:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a291be-e779-7703-bae8-2cf414a976ba', 'default', '01a291be-e774-7874-a007-0c5b6a05ba1f', 'api', 'id:qL3VRQiRO1bf', '01a291be-e779-7703-bae8-2cf414a976ba', '1d6064b53879', 0, 1, NULL, NULL, 1768478640000000, 'XtestXkw_live_ql3vrqiro1bf', '{"id":"01a291be-e779-7703-bae8-2cf414a976ba","lineage_id":"01a291be-e779-7703-bae8-2cf414a976ba","principal_id":"01a291be-e774-7874-a007-0c5b6a05ba1f","tenant_id":"default","kind":"api","name":"test","prefix":"kw_live_qL3VRQiRO1bf","environment":"live","lookup":"id:qL3VRQiRO1bf","scheme":"sha256","pepper_id":"1d6064b53879","hash":"f4694cc0f000921ccf0c83a5a5e02bd0ce9bd0941a08d42cf80a1535df0a00ba","scopes":["*"],"managed":true,"revoked_at":"2026-01-15T12:04:00Z","revoked_reason":"its principal was deleted","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a291be-e79a-7ced-8cfb-9065138d2bbb', 'default', '01a291be-e799-73ee-b609-39ab6cbec104', 'api', 'id:0Dk5howENHbm', '01a291be-e79a-7ced-8cfb-9065138d2bbb', '1d6064b53879', 0, 0, NULL, NULL, 1768478640000000, 'XdefaultXkw_live_0dk5howenhbm', '{"id":"01a291be-e79a-7ced-8cfb-9065138d2bbb","lineage_id":"01a291be-e79a-7ced-8cfb-9065138d2bbb","principal_id":"01a291be-e799-73ee-b609-39ab6cbec104","tenant_id":"default","kind":"api","name":"default","prefix":"kw_live_0Dk5howENHbm","environment":"live","lookup":"id:0Dk5howENHbm","scheme":"sha256","pepper_id":"1d6064b53879","hash":"286736a9d2c8d661c6e799ff1a227fc23442f840089ab251e6968bfa30014c75","scopes":["*"],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');


--
-- Data for Name: keyward_migrations; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.keyward_migrations VALUES (1);


--
-- Data for Name: keyward_notes; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.keyward_notes VALUES ('challenge/keyward-login.1768478760.AVF6E7OGKBFTIYQP7M7AP6ZLCP.a800e75cfb4140c3c39f359a31cc0940dfb5948b3f3ccabe0a9fe787f830d2e7', 'challenge', 1768482240000000, '{"id":"challenge/keyward-login.1768478760.AVF6E7OGKBFTIYQP7M7AP6ZLCP.a800e75cfb4140c3c39f359a31cc0940dfb5948b3f3ccabe0a9fe787f830d2e7","kind":"challenge","value":"dHJ1ZQ==","expires_at":"2026-01-15T13:04:00Z"}');
INSERT INTO public.keyward_notes VALUES ('consumption/01a291be-e6f5-7d0b-a70a-94d00ebf147a', 'consumption', NULL, '{"id":"consumption/01a291be-e6f5-7d0b-a70a-94d00ebf147a","kind":"consumption","value":"eyJzdG9yYWdlX2J5dGVzIjo0MDk2fQ=="}');
INSERT INTO public.keyward_notes VALUES ('usage-batch/01a291be-e675-7dc5-9404-30f1dab45dd2', 'usage-batch', 1769083560000000, '{"id":"usage-batch/01a291be-e675-7dc5-9404-30f1dab45dd2","kind":"usage-batch","value":"IjAxYTI5MWJlLWU3Y2ItNzc3MC1hMjdkLTBkZGYwNjlmNDZmYSI=","expires_at":"2026-01-22T12:06:00Z"}');
INSERT INTO public.keyward_notes VALUES ('sink/archive', 'sink', NULL, '{"id":"sink/archive","kind":"sink","value":"eyJuYW1lIjoiYXJjaGl2ZSIsInNlcSI6ODksInNlcnZlZF9hdCI6IjIwMjYtMTItMjBUMDQ6Mzg6NTcuMjY3NjU2NDFaIn0="}');
INSERT INTO public.keyward_notes VALUES ('settings/shared', 'settings', NULL, '{"id":"settings/shared","kind":"settings","value":"eyJwZXBwZXJfaWQiOiIxZDYwNjRiNTM4NzkiLCJwZXBwZXJfaWRzIjpbIjNlOTkyYWIxMDRjYiIsIjFkNjA2NGI1Mzg3OSJdLCJmb3JlaWduX2tleXMiOnRydWUsInByZWZpeF9sZW5ndGhzIjpbOCwxNF0sIm1heF9zdGFsZW5lc3MiOjEwMDAwMDAwMDAsImNoYWxsZW5nZV9rZXkiOiJOWVpENEM0N0NIM1FBTENDWkdEVzZXUzdGViJ9"}');


--
-- Data for Name: keyward_principals; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.keyward_principals VALUES ('01a291be-e560-75d4-9e0f-08319e629d16', 'default', 'user', 'ops+none', 'ops+none@example.com', '<super_admin>', '', 1, 1, 'Xops+noneXops+none@example.com', '{"id":"01a291be-e560-75d4-9e0f-08319e629d16","tenant_id":"default","kind":"user","name":"ops+none","email":"ops+none@example.com","active":true,"admin":true,"roles":["super_admin"],"created_at":"2026-01-15T12:02:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:02:00Z"}');
INSERT INTO public.keyward_principals VALUES ('01a291be-e592-7331-8e70-ad509f50568d', 'default', 'user', 'root+none', 'root+none@example.com', '<super_admin>', '', 1, 1, 'Xroot+noneXroot+none@example.com', '{"id":"01a291be-e592-7331-8e70-ad509f50568d","tenant_id":"default","kind":"user","name":"root+none","email":"root+none@example.com","active":true,"admin":true,"roles":["super_admin"],"created_at":"2026-01-15T12:02:00Z","created_by":"bootstrap","updated_at":"2026-01-15T12:02:00Z"}');
INSERT INTO public.keyward_principals VALUES ('01a291be-e5a0-7e53-9a66-0e3ee0ec449c', 'default', 'user', 'user-1ea46c15f665', 'user-1ea46c15f665@example.com', '', '', 0, 1, 'Xuser-1ea46c15f665Xuser-1ea46c15f665@example.com', '{"id":"01a291be-e5a0-7e53-9a66-0e3ee0ec449c","tenant_id":"default","kind":"user","name":"user-1ea46c15f665","email":"user-1ea46c15f665@example.com","active":true,"grants":["reports:read","self:auth:pair"],"created_at":"2026-01-15T12:02:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:02:00Z"}');
INSERT INTO public.keyward_principals VALUES ('01a291be-e5bc-79de-9a68-63ac20f8b8f3', 'default', 'user', 'imported-none', '', '<user>', '', 0, 1, 'Ximported-noneX', '{"id":"01a291be-e5bc-79de-9a68-63ac20f8b8f3","tenant_id":"default","kind":"user","name":"imported-none","active":true,"roles":["user"],"grants":["self:key:list"],"created_at":"2026-01-15T12:02:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:02:00Z"}');
INSERT INTO public.keyward_principals VALUES ('01a291be-e609-71e3-8274-26cbc182d0a8', 'default', 'user', 'ops+old', 'ops+old@example.com', '<super_admin>', '', 1, 1, 'Xops+oldXops+old@example.com', '{"id":"01a291be-e609-71e3-8274-26cbc182d0a8","tenant_id":"default","kind":"user","name":"ops+old","email":"ops+old@example.com","active":true,"admin":true,"roles":["super_admin"],"created_at":"2026-01-15T12:03:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:03:00Z"}');
INSERT INTO public.keyward_principals VALUES ('01a291be-e633-7102-b686-d54ac5ae0abc', 'default', 'user', 'root+old', 'root+old@example.com', '<super_admin>', '', 1, 1, 'Xroot+oldXroot+old@example.com', '{"id":"01a291be-e633-7102-b686-d54ac5ae0abc","tenant_id":"default","kind":"user","name":"root+old","email":"root+old@example.com","active":true,"admin":true,"roles":["super_admin"],"created_at":"2026-01-15T12:03:00Z","created_by":"bootstrap","updated_at":"2026-01-15T12:03:00Z"}');
INSERT INTO public.keyward_principals VALUES ('01a291be-e640-71b1-af19-691e2676ecd8', 'default', 'user', 'user-f5ec11652d1b', 'user-f5ec11652d1b@example.com', '', '', 0, 1, 'Xuser-f5ec11652d1bXuser-f5ec11652d1b@example.com', '{"id":"01a291be-e640-71b1-af19-691e2676ecd8","tenant_id":"default","kind":"user","name":"user-f5ec11652d1b","email":"user-f5ec11652d1b@example.com","active":true,"grants":["reports:read","self:auth:pair"],"created_at":"2026-01-15T12:03:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:03:00Z"}');
INSERT INTO public.keyward_principals VALUES ('01a291be-e655-7a57-9ff5-88acfdd0abc9', 'default', 'user', 'imported-old', '', '<user>', '', 0, 1, 'Ximported-oldX', '{"id":"01a291be-e655-7a57-9ff5-88acfdd0abc9","tenant_id":"default","kind":"user","name":"imported-old","active":true,"roles":["user"],"grants":["self:key:list"],"created_at":"2026-01-15T12:03:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:03:00Z"}');
INSERT INTO public.keyward_principals VALUES ('01a291be-e688-7a80-a320-322afd474406', 'default', 'user', 'ops+current', 'ops+current@example.com', '<super_admin>', '', 1, 1, 'Xops+currentXops+current@example.com', '{"id":"01a291be-e688-7a80-a320-322afd474406","tenant_id":"default","kind":"user","name":"ops+current","email":"ops+current@example.com","active":true,"admin":true,"roles":["super_admin"],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:04:00Z"}');
INSERT INTO public.keyward_principals VALUES ('01a291be-e6b1-735f-83e8-05380b1ec286', 'default', 'user', 'root+current', 'root+current@example.com', '<super_admin>', '', 1, 1, 'Xroot+currentXroot+current@example.com', '{"id":"01a291be-e6b1-735f-83e8-05380b1ec286","tenant_id":"default","kind":"user","name":"root+current","email":"root+current@example.com","active":true,"admin":true,"roles":["super_admin"],"created_at":"2026-01-15T12:04:00Z","created_by":"bootstrap","updated_at":"2026-01-15T12:04:00Z"}');
INSERT INTO public.keyward_principals VALUES ('01a291be-e6ba-7874-a66b-cc81b9d5f2b1', 'default', 'user', 'user-76e39555d2f4', 'user-76e39555d2f4@example.com', '', '', 0, 1, 'Xuser-76e39555d2f4Xuser-76e39555d2f4@example.com', '{"id":"01a291be-e6ba-7874-a66b-cc81b9d5f2b1","tenant_id":"default","kind":"user","name":"user-76e39555d2f4","email":"user-76e39555d2f4@example.com","active":true,"grants":["reports:read","self:auth:pair"],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:04:00Z"}');
INSERT INTO public.keyward_principals VALUES ('01a291be-e6d8-7514-89f8-b1439ebc583e', 'default', 'user', 'imported-current', '', '<user>', '', 0, 1, 'Ximported-currentX', '{"id":"01a291be-e6d8-7514-89f8-b1439ebc583e","tenant_id":"default","kind":"user","name":"imported-current","active":true,"roles":["user"],"grants":["self:key:list"],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:04:00Z"}');
INSERT INTO public.keyward_principals VALUES ('01a291be-e76c-7899-b870-10e2930d9a1f', 'default', 'user', 'user-75723e34b4a0', 'user-75723e34b4a0@example.com', '', '', 0, 0, 'Xuser-75723e34b4a0Xuser-75723e34b4a0@example.com', '{"id":"01a291be-e76c-7899-b870-10e2930d9a1f","tenant_id":"default","kind":"user","name":"user-75723e34b4a0","email":"user-75723e34b4a0@example.com","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:04:00Z"}');
INSERT INTO public.keyward_principals VALUES ('01a291be-e6f5-7d0b-a70a-94d00ebf147a', 'acme', 'user', 'Billing "EU" \ O''Hara', 'billing@example.com', '<analyst>', '', 0, 1, 'Xbilling "eu" \ o''haraXbilling@example.com', '{"id":"01a291be-e6f5-7d0b-a70a-94d00ebf147a","tenant_id":"acme","kind":"user","name":"Billing \"EU\" \\ O''Hara","email":"billing@example.com","active":true,"roles":["analyst"],"grants":["self:auth:pair"],"denies":["reports:write"],"quota":{"rate_limits":[{"limit":500,"window_seconds":60}],"max_keys":20,"limits":{"storage_bytes":1073741824}},"labels":{"plan":"pro"},"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:04:00Z"}');
INSERT INTO public.keyward_principals VALUES ('01a291be-e799-73ee-b609-39ab6cbec104', 'default', 'agent', 'scanner-eu-1', '', '<agent>', 'agent', 0, 1, 'Xscanner-eu-1X', '{"id":"01a291be-e799-73ee-b609-39ab6cbec104","tenant_id":"default","kind":"agent","name":"scanner-eu-1","active":true,"roles":["agent"],"labels":{"zone":"eu"},"agent_type":"agent","capabilities":["sast"],"config":{"depth":3},"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:04:00Z"}');


--
-- Data for Name: keyward_pruning; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: keyward_reports; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.keyward_reports VALUES ('01a291be-e7a0-755a-9a40-1a20fc2d5278', 'default', '01a291be-e799-73ee-b609-39ab6cbec104', 1768478640000000, '{"id":"01a291be-e7a0-755a-9a40-1a20fc2d5278","tenant_id":"default","agent_id":"01a291be-e799-73ee-b609-39ab6cbec104","findings":1,"assets":1,"created_at":"2026-01-15T12:04:00Z"}', '{"findings":[{"rule":"weak-cipher"}],"assets":[{"host":"example.com"}]}');


--
-- Data for Name: keyward_roles; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.keyward_roles VALUES ('analyst acme', 'acme', 'analyst', '{"id":"analyst acme","tenant_id":"acme","name":"analyst","permissions":["reports:*"],"created_at":"2026-01-15T12:01:00Z"}');


--
-- Data for Name: keyward_rollups; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.keyward_rollups VALUES (1768478400000000, 'acme', '01a291be-e711-736e-9f8d-b42f18f27a56', '01a291be-e6f5-7d0b-a70a-94d00ebf147a', 'success', 1);
INSERT INTO public.keyward_rollups VALUES (1768478400000000, 'acme', '01a291be-e71e-781c-b550-9419646d1d3b', '01a291be-e6f5-7d0b-a70a-94d00ebf147a', 'unauthenticated', 10);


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

INSERT INTO public.keyward_tokens VALUES ('01a291be-e5c4-7207-b3d5-a1675f125c6a', 'default', 'registration', '94e03c5839ac93bc723622999915ca4c783fcd0edea36775789c0e7edf69ddf0', '', 1768564920000000, 'XrunnersXkw_reg_9am7np9km2gr', '{"id":"01a291be-e5c4-7207-b3d5-a1675f125c6a","tenant_id":"default","kind":"registration","name":"runners","prefix":"kw_reg_9AM7nP9kM2Gr","fingerprint":"94e03c5839ac93bc723622999915ca4c783fcd0edea36775789c0e7edf69ddf0","role":"runner","agent_type":"runner","agent_name_prefix":"ci","labels":{"zone":"eu"},"max_uses":5,"expires_at":"2026-01-16T12:02:00Z","created_at":"2026-01-15T12:02:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_tokens VALUES ('01a291be-e5c9-7196-af6b-52e8ce9936a4', 'acme', 'invite', '4804f3fe8c979a18f74b651a0d835306379c012ed28fcc77ddb5d5a1847832cf', '', 1769083320000000, 'XXkw_inv_vzqgfprjsfgo', '{"id":"01a291be-e5c9-7196-af6b-52e8ce9936a4","tenant_id":"acme","kind":"invite","prefix":"kw_inv_vzQGFPrjSFGo","fingerprint":"4804f3fe8c979a18f74b651a0d835306379c012ed28fcc77ddb5d5a1847832cf","role":"analyst","max_uses":1,"expires_at":"2026-01-22T12:02:00Z","created_at":"2026-01-15T12:02:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_tokens VALUES ('01a291be-e5ce-7b21-ad8f-82d3e312a961', 'default', 'pair', 'c1d47ba30bbc2ff9fd8b9dc4891554e142c6255b7a1aeea1678675f213d71a98', '01a291be-e5a0-7e53-9a66-0e3ee0ec449c', 1768482120000000, 'XXkw_pair_2ivtmzpgkgyj', '{"id":"01a291be-e5ce-7b21-ad8f-82d3e312a961","tenant_id":"default","kind":"pair","prefix":"kw_pair_2IVtMzPGKgYJ","fingerprint":"c1d47ba30bbc2ff9fd8b9dc4891554e142c6255b7a1aeea1678675f213d71a98","issuer_id":"01a291be-e5a0-7e53-9a66-0e3ee0ec449c","issuer_key_id":"01a291be-e5aa-7b88-9c97-09a66eae4aec","issuer_scopes":["*"],"max_uses":1,"expires_at":"2026-01-15T13:02:00Z","created_at":"2026-01-15T12:02:00Z","created_by":"01a291be-e5a0-7e53-9a66-0e3ee0ec449c"}');
INSERT INTO public.keyward_tokens VALUES ('01a291be-e662-7339-b9e0-d09dfa1c6225', 'default', 'registration', '375a10c08d4c639a9f87d56d37017549a41367fca4938df3b4c7406a199364bd', '', 1768564980000000, 'XrunnersXkw_reg_xlfo6ciqbjqi', '{"id":"01a291be-e662-7339-b9e0-d09dfa1c6225","tenant_id":"default","kind":"registration","name":"runners","prefix":"kw_reg_xLfO6cIqbjQi","fingerprint":"375a10c08d4c639a9f87d56d37017549a41367fca4938df3b4c7406a199364bd","role":"runner","agent_type":"runner","agent_name_prefix":"ci","labels":{"zone":"eu"},"max_uses":5,"expires_at":"2026-01-16T12:03:00Z","created_at":"2026-01-15T12:03:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_tokens VALUES ('01a291be-e668-72dc-96ca-a0a50e20faed', 'acme', 'invite', 'c222258627fafc21da4e2b2cce94381575c4de0490a526c2f95df7b48bda3f15', '', 1769083380000000, 'XXkw_inv_kt64mg7oocss', '{"id":"01a291be-e668-72dc-96ca-a0a50e20faed","tenant_id":"acme","kind":"invite","prefix":"kw_inv_KT64Mg7oOCSS","fingerprint":"c222258627fafc21da4e2b2cce94381575c4de0490a526c2f95df7b48bda3f15","role":"analyst","max_uses":1,"expires_at":"2026-01-22T12:03:00Z","created_at":"2026-01-15T12:03:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_tokens VALUES ('01a291be-e66e-740a-9d76-ab752424c64f', 'default', 'pair', '4186d5996d2b569d8cc73babfee8d566ca1f3986fe84130063aae02c0b13583a', '01a291be-e640-71b1-af19-691e2676ecd8', 1768482180000000, 'XXkw_pair_6zxfi06uasjk', '{"id":"01a291be-e66e-740a-9d76-ab752424c64f","tenant_id":"default","kind":"pair","prefix":"kw_pair_6ZxfI06UASJK","fingerprint":"4186d5996d2b569d8cc73babfee8d566ca1f3986fe84130063aae02c0b13583a","issuer_id":"01a291be-e640-71b1-af19-691e2676ecd8","issuer_key_id":"01a291be-e646-72eb-ab41-c9e3bf2b7f37","issuer_scopes":["*"],"max_uses":1,"expires_at":"2026-01-15T13:03:00Z","created_at":"2026-01-15T12:03:00Z","created_by":"01a291be-e640-71b1-af19-691e2676ecd8"}');
INSERT INTO public.keyward_tokens VALUES ('01a291be-e6e3-7c87-8322-ef26ff94a367', 'default', 'registration', 'd64653b3b4d9f39e1cf05efa34432115c513b28641ba8ce91ce24b17e82c8ff8', '', 1768565040000000, 'XrunnersXkw_reg_2ldwlgtmyfg9', '{"id":"01a291be-e6e3-7c87-8322-ef26ff94a367","tenant_id":"default","kind":"registration","name":"runners","prefix":"kw_reg_2LdWlgtMyFG9","fingerprint":"d64653b3b4d9f39e1cf05efa34432115c513b28641ba8ce91ce24b17e82c8ff8","role":"runner","agent_type":"runner","agent_name_prefix":"ci","labels":{"zone":"eu"},"max_uses":5,"expires_at":"2026-01-16T12:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_tokens VALUES ('01a291be-e6ec-7d39-ac9a-53af510adb6c', 'acme', 'invite', 'a1288d279c7c4487b3899e59ee45d61a5bce45547764ddfee4733d9f8941b54b', '', 1769083440000000, 'XXkw_inv_kqtmqdd2fh0d', '{"id":"01a291be-e6ec-7d39-ac9a-53af510adb6c","tenant_id":"acme","kind":"invite","prefix":"kw_inv_KQTmQdd2fH0D","fingerprint":"a1288d279c7c4487b3899e59ee45d61a5bce45547764ddfee4733d9f8941b54b","role":"analyst","max_uses":1,"expires_at":"2026-01-22T12:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_tokens VALUES ('01a291be-e6f2-7492-a6d4-5720cf9836c3', 'default', 'pair', 'be84f828214b5144b592cb1da672910cc014555de928b93d1e71c5f97ee13049', '01a291be-e6ba-7874-a66b-cc81b9d5f2b1', 1768482240000000, 'XXkw_pair_mdjxkb1kn0yq', '{"id":"01a291be-e6f2-7492-a6d4-5720cf9836c3","tenant_id":"default","kind":"pair","prefix":"kw_pair_MdjxKB1KN0YQ","fingerprint":"be84f828214b5144b592cb1da672910cc014555de928b93d1e71c5f97ee13049","issuer_id":"01a291be-e6ba-7874-a66b-cc81b9d5f2b1","issuer_key_id":"01a291be-e6c3-7836-97e5-26abd4049fe8","issuer_scopes":["*"],"max_uses":1,"expires_at":"2026-01-15T13:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"01a291be-e6ba-7874-a66b-cc81b9d5f2b1"}');
INSERT INTO public.keyward_tokens VALUES ('01a291be-e750-7bd8-9c09-9fbfc5362ff4', 'acme', 'pair', '56dc0e1842d3e4f606db798eb57c528e2e011cbf1d11f59277ff068e2f3947f5', '01a291be-e6f5-7d0b-a70a-94d00ebf147a', 1768478940000000, 'XXkw_pair_mhsbnf1jbltf', '{"id":"01a291be-e750-7bd8-9c09-9fbfc5362ff4","tenant_id":"acme","kind":"pair","prefix":"kw_pair_MhSBNf1jbLtF","fingerprint":"56dc0e1842d3e4f606db798eb57c528e2e011cbf1d11f59277ff068e2f3947f5","issuer_id":"01a291be-e6f5-7d0b-a70a-94d00ebf147a","issuer_key_id":"01a291be-e70b-79c0-9b01-cd3eb1d40c0a","issuer_scopes":["*"],"max_uses":1,"uses":1,"expires_at":"2026-01-15T12:09:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"01a291be-e6f5-7d0b-a70a-94d00ebf147a"}');
INSERT INTO public.keyward_tokens VALUES ('01a291be-e792-7e39-9e16-6806e9493141', 'default', 'invite', 'ccc961c26c4572526945700dea3c12ebf8ec6e1d5dab09d5bc108f5a6e579ebe', '', 1769083440000000, 'XXkw_inv_psezsnkbb2wb', '{"id":"01a291be-e792-7e39-9e16-6806e9493141","tenant_id":"default","kind":"invite","prefix":"kw_inv_pSEZsNKbb2WB","fingerprint":"ccc961c26c4572526945700dea3c12ebf8ec6e1d5dab09d5bc108f5a6e579ebe","role":"user","max_uses":1,"expires_at":"2026-01-22T12:04:00Z","revoked_at":"2026-01-15T12:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');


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


