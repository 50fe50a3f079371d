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

INSERT INTO public.keyward_agent_states VALUES ('01a29714-1124-7b2f-a2f0-95b80fcc6059', 'default', 'active', 1768478640000000, '{"id":"01a29714-1124-7b2f-a2f0-95b80fcc6059","tenant_id":"default","status":"active","version":"1.4.2","hostname":"build-1","ip_address":"192.0.2.10","last_seen_at":"2026-01-15T12:04:00Z","last_error_at":"2026-01-15T12:04:00Z","total_scans":1,"total_findings":1,"total_errors":1}');


--
-- Data for Name: keyward_balances; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.keyward_balances VALUES ('01a29714-1002-73a8-a005-702123e7adc0', '{"id":"01a29714-1002-73a8-a005-702123e7adc0","remaining":1,"cost":1,"refill_amount":2,"refill_interval":"monthly","refill_at":"2026-02-01T00:00:00Z"}');
INSERT INTO public.keyward_balances VALUES ('account/01a29714-0fd0-720b-a3c7-08333c2f81c0', '{"id":"account/01a29714-0fd0-720b-a3c7-08333c2f81c0","spending":{"days":[{"d":20468,"c":1}],"hour":"2026-01-15T12:00:00Z","hour_credits":1,"first_hour":"2026-01-15T12:00:00Z"}}');
INSERT INTO public.keyward_balances VALUES ('account/01a29714-0ddb-7b56-9b08-3cbd2281afbc', '{"id":"account/01a29714-0ddb-7b56-9b08-3cbd2281afbc","spending":{"extra":38,"days":[{"d":20468,"c":112,"x":12}],"hour":"2026-01-15T12:00:00Z","hour_credits":17,"first_hour":"2026-01-15T10:00:00Z","low_at":"2026-01-15T10:01:00Z","spent_at":"2026-01-15T12:04:00Z"}}');
INSERT INTO public.keyward_balances VALUES ('account/01a29714-11b8-7e8b-baef-6e1165ae1904', '{"id":"account/01a29714-11b8-7e8b-baef-6e1165ae1904","spending":{"days":[{"d":20468,"c":5}],"hour":"2026-01-15T12:00:00Z","hour_credits":5,"first_hour":"2026-01-15T12:00:00Z"}}');


--
-- Data for Name: keyward_changes; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.keyward_changes VALUES (1, '{"seq":1,"id":"01a29714-0dcd-71ae-9132-fd447f1e4154","subjects":["settings"]}');
INSERT INTO public.keyward_changes VALUES (2, '{"seq":2,"id":"01a29714-0deb-709a-be33-67eda10badd4","subjects":["*","settings"]}');
INSERT INTO public.keyward_changes VALUES (3, '{"seq":3,"id":"01a29714-0df1-7954-9f13-c698c7c7e017"}');
INSERT INTO public.keyward_changes VALUES (4, '{"seq":4,"id":"01a29714-0e02-74ee-876a-2dc26098592f"}');
INSERT INTO public.keyward_changes VALUES (5, '{"seq":5,"id":"01a29714-0e0c-7b6e-909f-d90ebaf89017","subjects":["tenant/acme"]}');
INSERT INTO public.keyward_changes VALUES (6, '{"seq":6,"id":"01a29714-0e1b-7352-b526-bc882a0593d6"}');
INSERT INTO public.keyward_changes VALUES (7, '{"seq":7,"id":"01a29714-0e28-71b2-bcb8-9eb62985ffdd"}');
INSERT INTO public.keyward_changes VALUES (8, '{"seq":8,"id":"01a29714-0e44-7122-a7bb-1819f9a437e5","subjects":["settings"]}');
INSERT INTO public.keyward_changes VALUES (9, '{"seq":9,"id":"01a29714-0e4f-7481-80bb-983b6608cd74"}');
INSERT INTO public.keyward_changes VALUES (10, '{"seq":10,"id":"01a29714-0e5b-74d4-a011-56872a9082be"}');
INSERT INTO public.keyward_changes VALUES (11, '{"seq":11,"id":"01a29714-0e67-7236-b0d7-002f520e6118"}');
INSERT INTO public.keyward_changes VALUES (12, '{"seq":12,"id":"01a29714-0e7b-7cfc-be20-3dec28b1baf0","subjects":["settings"]}');
INSERT INTO public.keyward_changes VALUES (13, '{"seq":13,"id":"01a29714-0e87-73c5-affb-dac6ed4ff3dd"}');
INSERT INTO public.keyward_changes VALUES (14, '{"seq":14,"id":"01a29714-0e8f-7bd5-af7e-79d3d8781ed2"}');
INSERT INTO public.keyward_changes VALUES (15, '{"seq":15,"id":"01a29714-0ea0-756d-a1e5-e8c517d4db2c"}');
INSERT INTO public.keyward_changes VALUES (16, '{"seq":16,"id":"01a29714-0eb5-701d-8b88-d7cb0c985c9b","subjects":["settings"]}');
INSERT INTO public.keyward_changes VALUES (17, '{"seq":17,"id":"01a29714-0ec3-7063-97b6-adffff44cfc2"}');
INSERT INTO public.keyward_changes VALUES (18, '{"seq":18,"id":"01a29714-0ed0-7f18-bf33-1f69803e07b6"}');
INSERT INTO public.keyward_changes VALUES (19, '{"seq":19,"id":"01a29714-0ee2-79d5-8315-241011a7bedd","subjects":["settings"]}');
INSERT INTO public.keyward_changes VALUES (20, '{"seq":20,"id":"01a29714-0eef-7ac4-a2a8-3913c0aea06b"}');
INSERT INTO public.keyward_changes VALUES (21, '{"seq":21,"id":"01a29714-0efd-71c8-bde4-31d1062dcfdd"}');
INSERT INTO public.keyward_changes VALUES (22, '{"seq":22,"id":"01a29714-0f0a-7608-a2f9-48e6600cff66"}');
INSERT INTO public.keyward_changes VALUES (23, '{"seq":23,"id":"01a29714-0f1b-7d57-9b08-9957d9b0bbe8","subjects":["settings"]}');
INSERT INTO public.keyward_changes VALUES (24, '{"seq":24,"id":"01a29714-0f20-7e06-a1f5-db3f9959ca61"}');
INSERT INTO public.keyward_changes VALUES (25, '{"seq":25,"id":"01a29714-0f25-7400-8e17-3bf702ddd61a"}');
INSERT INTO public.keyward_changes VALUES (26, '{"seq":26,"id":"01a29714-0f2a-7e46-a75e-363cd775ef51"}');
INSERT INTO public.keyward_changes VALUES (27, '{"seq":27,"id":"01a29714-0f41-720b-8703-f5a067f96cfb","subjects":["settings"]}');
INSERT INTO public.keyward_changes VALUES (28, '{"seq":28,"id":"01a29714-0f52-78c8-ae1d-5c27e4fc871c"}');
INSERT INTO public.keyward_changes VALUES (29, '{"seq":29,"id":"01a29714-0f62-7aad-b280-d75e9ec0326d"}');
INSERT INTO public.keyward_changes VALUES (30, '{"seq":30,"id":"01a29714-0f83-7ea2-94b9-67433f6b2643","subjects":["settings"]}');
INSERT INTO public.keyward_changes VALUES (31, '{"seq":31,"id":"01a29714-0f8c-7f41-bb9e-21b8d2aa0b08"}');
INSERT INTO public.keyward_changes VALUES (32, '{"seq":32,"id":"01a29714-0f95-78f6-b437-6cec5c891652"}');
INSERT INTO public.keyward_changes VALUES (33, '{"seq":33,"id":"01a29714-0f9e-74f3-92f9-dae4e6befb52"}');
INSERT INTO public.keyward_changes VALUES (34, '{"seq":34,"id":"01a29714-0fa9-7787-8ea7-dbf2f0627de9","subjects":["settings"]}');
INSERT INTO public.keyward_changes VALUES (35, '{"seq":35,"id":"01a29714-0fb2-77f2-8744-5e6f4cc390cf"}');
INSERT INTO public.keyward_changes VALUES (36, '{"seq":36,"id":"01a29714-0fc0-7264-8509-a10421271037"}');
INSERT INTO public.keyward_changes VALUES (37, '{"seq":37,"id":"01a29714-0fc9-70b4-9fa1-cc44d90268d3"}');
INSERT INTO public.keyward_changes VALUES (38, '{"seq":38,"id":"01a29714-0fd3-7213-a317-2a7bb43d9467"}');
INSERT INTO public.keyward_changes VALUES (39, '{"seq":39,"id":"01a29714-0fe1-7e4d-84db-4548141af0d1","subjects":["01a29714-0fd0-720b-a3c7-08333c2f81c0"]}');
INSERT INTO public.keyward_changes VALUES (40, '{"seq":40,"id":"01a29714-0fed-7cca-99d3-93de6d842f36","subjects":["01a29714-0fd0-720b-a3c7-08333c2f81c0"]}');
INSERT INTO public.keyward_changes VALUES (41, '{"seq":41,"id":"01a29714-0ff9-7e0f-9afc-374ea1653e73"}');
INSERT INTO public.keyward_changes VALUES (42, '{"seq":42,"id":"01a29714-1004-7e6a-a1d3-f034a810e704"}');
INSERT INTO public.keyward_changes VALUES (43, '{"seq":43,"id":"01a29714-1016-7968-8c53-da046ee3259a"}');
INSERT INTO public.keyward_changes VALUES (44, '{"seq":44,"id":"01a29714-1021-73b2-a2c4-f03993defd7e"}');
INSERT INTO public.keyward_changes VALUES (45, '{"seq":45,"id":"01a29714-102c-760f-9e6d-883f377c6546","subjects":["01a29714-101f-740d-8199-9147855f8252"]}');
INSERT INTO public.keyward_changes VALUES (46, '{"seq":46,"id":"01a29714-1036-7c38-b329-c599d34db56e"}');
INSERT INTO public.keyward_changes VALUES (47, '{"seq":47,"id":"01a29714-1056-79c9-bc6b-6f19d5ae50cf","subjects":["01a29714-1034-7e8c-9294-e21c1d0aee2d"]}');
INSERT INTO public.keyward_changes VALUES (48, '{"seq":48,"id":"01a29714-1065-7587-ac6e-8cffda70f089"}');
INSERT INTO public.keyward_changes VALUES (49, '{"seq":49,"id":"01a29714-1072-788e-9c50-c410fd84e962","subjects":["01a29714-1062-7f2d-bd21-4476d9751a0e"]}');
INSERT INTO public.keyward_changes VALUES (50, '{"seq":50,"id":"01a29714-107c-7a69-8209-88e107ad3df0"}');
INSERT INTO public.keyward_changes VALUES (51, '{"seq":51,"id":"01a29714-108f-74f1-a3e1-4e7d65e16220"}');
INSERT INTO public.keyward_changes VALUES (52, '{"seq":52,"id":"01a29714-10a4-77b7-9a7e-94bbee1419fc"}');
INSERT INTO public.keyward_changes VALUES (53, '{"seq":53,"id":"01a29714-10b2-75fc-ab3e-78bb5374814d"}');
INSERT INTO public.keyward_changes VALUES (54, '{"seq":54,"id":"01a29714-10bd-7e43-815e-f7a2626b7315"}');
INSERT INTO public.keyward_changes VALUES (55, '{"seq":55,"id":"01a29714-10cc-779a-9c86-21b239eedf54"}');
INSERT INTO public.keyward_changes VALUES (56, '{"seq":56,"id":"01a29714-10da-7e95-8e22-12a7decc9aff"}');
INSERT INTO public.keyward_changes VALUES (57, '{"seq":57,"id":"01a29714-10e5-7a60-911c-556120f4cbfa"}');
INSERT INTO public.keyward_changes VALUES (58, '{"seq":58,"id":"01a29714-10fa-710f-bb8a-9a59fd22e793","subjects":["01a29714-10bb-7d12-8df1-8b0624e77a4b"]}');
INSERT INTO public.keyward_changes VALUES (59, '{"seq":59,"id":"01a29714-1109-7d9d-875f-c791703a8d81","subjects":["01a29714-10d4-7d7f-8837-65b35e2fb2e8","01a29714-10e3-7ea3-ab64-f89bc724c157"]}');
INSERT INTO public.keyward_changes VALUES (60, '{"seq":60,"id":"01a29714-1111-7bb4-9226-9e2186bfac73"}');
INSERT INTO public.keyward_changes VALUES (61, '{"seq":61,"id":"01a29714-111d-7de8-9ca8-61188501e022"}');
INSERT INTO public.keyward_changes VALUES (62, '{"seq":62,"id":"01a29714-112b-720e-9b04-2f6098b15ddd"}');
INSERT INTO public.keyward_changes VALUES (63, '{"seq":63,"id":"01a29714-11b6-7a44-ae38-5090cc34973a"}');
INSERT INTO public.keyward_changes VALUES (64, '{"seq":64,"id":"01a29714-11bb-78ab-a37b-126288851d67"}');
INSERT INTO public.keyward_changes VALUES (65, '{"seq":65,"id":"01a29714-11bf-7eb7-aca4-bb550db9caa3"}');
INSERT INTO public.keyward_changes VALUES (66, '{"seq":66,"id":"01a29714-11c4-774e-ab30-ea5f842ce92e"}');
INSERT INTO public.keyward_changes VALUES (67, '{"seq":67,"id":"01a29714-11d3-75cf-a547-87320e6f3e2e","subjects":["01a29714-11b8-7e8b-baef-6e1165ae1904","01a29714-11be-75c5-988d-288896113f97"]}');
INSERT INTO public.keyward_changes VALUES (68, '{"seq":68,"id":"01a29714-11e1-774c-bb67-fc6549175382"}');
INSERT INTO public.keyward_changes VALUES (69, '{"seq":69,"id":"01a29714-11e5-7d5c-83b9-d0442cfa672c"}');
INSERT INTO public.keyward_changes VALUES (70, '{"seq":70,"id":"01a29714-11ea-7a38-8c4d-8af480e6a645"}');
INSERT INTO public.keyward_changes VALUES (71, '{"seq":71,"id":"01a29714-11f0-720e-b4c6-f32674e2e3dc"}');
INSERT INTO public.keyward_changes VALUES (72, '{"seq":72,"id":"01a29714-11f8-7cc9-9266-6bfcb821992d","subjects":["01a29714-11f2-716d-9043-22e6a6929536"]}');
INSERT INTO public.keyward_changes VALUES (73, '{"seq":73,"id":"01a29714-11fc-7dd7-a65f-c63204ae0c13"}');
INSERT INTO public.keyward_changes VALUES (74, '{"seq":74,"id":"01a29714-1204-7196-93b9-bdc4f05fc6be","subjects":["settings"]}');
INSERT INTO public.keyward_changes VALUES (75, '{"seq":75,"id":"01a29714-1235-78db-b07e-bb450139d5a7"}');


--
-- Data for Name: keyward_commands; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.keyward_commands VALUES ('01a29714-113d-7dca-8900-8affbec8c6b6', 'default', '', 'scan', 'pending', 2, 1768565040000000, NULL, 'Xscan', '{"id":"01a29714-113d-7dca-8900-8affbec8c6b6","tenant_id":"default","pooled":true,"type":"scan","payload":{"target":"example.com"},"priority":2,"status":"pending","timeout":86400000000000,"expires_at":"2026-01-16T12:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_commands VALUES ('01a29714-1145-7711-8b1a-65423ad30033', 'default', '', 'scan', 'canceled', 1, 1768565040000000, 1768478640000000, 'Xscan', '{"id":"01a29714-1145-7711-8b1a-65423ad30033","tenant_id":"default","pooled":true,"type":"scan","payload":{"target":"example.com"},"priority":1,"status":"canceled","timeout":86400000000000,"expires_at":"2026-01-16T12:04:00Z","finished_at":"2026-01-15T12:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_commands VALUES ('01a29714-1155-7036-a451-4f37bff13d11', 'default', '01a29714-1124-7b2f-a2f0-95b80fcc6059', 'scan', 'acknowledged', 1, 1768565040000000, NULL, 'Xscan', '{"id":"01a29714-1155-7036-a451-4f37bff13d11","tenant_id":"default","agent_id":"01a29714-1124-7b2f-a2f0-95b80fcc6059","type":"scan","payload":{"target":"example.com"},"priority":1,"status":"acknowledged","timeout":86400000000000,"expires_at":"2026-01-16T12:04:00Z","acknowledged_at":"2026-01-15T12:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_commands VALUES ('01a29714-1164-740a-a1bc-1bfef460eaa4', 'default', '01a29714-1124-7b2f-a2f0-95b80fcc6059', 'scan', 'running', 1, 1768565040000000, NULL, 'Xscan', '{"id":"01a29714-1164-740a-a1bc-1bfef460eaa4","tenant_id":"default","agent_id":"01a29714-1124-7b2f-a2f0-95b80fcc6059","type":"scan","payload":{"target":"example.com"},"priority":1,"status":"running","timeout":86400000000000,"expires_at":"2026-01-16T12:04:00Z","acknowledged_at":"2026-01-15T12:04:00Z","started_at":"2026-01-15T12:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_commands VALUES ('01a29714-1186-7cca-a156-3ec8e7146741', 'default', '01a29714-1124-7b2f-a2f0-95b80fcc6059', 'scan', 'completed', 1, 1768565040000000, 1768478640000000, 'Xscan', '{"id":"01a29714-1186-7cca-a156-3ec8e7146741","tenant_id":"default","agent_id":"01a29714-1124-7b2f-a2f0-95b80fcc6059","type":"scan","payload":{"target":"example.com"},"priority":1,"status":"completed","result":{"findings":1},"timeout":86400000000000,"expires_at":"2026-01-16T12:04:00Z","acknowledged_at":"2026-01-15T12:04:00Z","started_at":"2026-01-15T12:04:00Z","finished_at":"2026-01-15T12:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_commands VALUES ('01a29714-11a5-79c8-b8d1-c1449d0de666', 'default', '01a29714-1124-7b2f-a2f0-95b80fcc6059', 'scan', 'failed', 1, 1768565040000000, 1768478640000000, 'Xscan', '{"id":"01a29714-11a5-79c8-b8d1-c1449d0de666","tenant_id":"default","agent_id":"01a29714-1124-7b2f-a2f0-95b80fcc6059","type":"scan","payload":{"target":"example.com"},"priority":1,"status":"failed","error_message":"the target did not answer","timeout":86400000000000,"expires_at":"2026-01-16T12:04:00Z","acknowledged_at":"2026-01-15T12:04:00Z","started_at":"2026-01-15T12:04:00Z","finished_at":"2026-01-15T12:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');


--
-- Data for Name: keyward_events; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.keyward_events VALUES (6, 1768478520000000, 1, 0, 12, 1, '01a29714-0e1a-78cd-a71d-4b2b6b9453dc', 'default', '', '', 'adminkeystest', '', 'admin.create', 'admin', '01a29714-0e13-7b21-a690-6f101555a39a', 'ops+none@example.com', '01a29714-0e15-793d-8bba-10862f8614f5', 'admin:create', 'success', '', '', '', '', '', '01a29714-0e0d-7c2f-a934-1e0a7e7b747d', 'v1:sha256:4cf33b36543589e2a282c3eb33fb220efc8a0782294d66ec537b2afd08bc9cb8', 'v1:sha256:2234aa7b386b761c763ca0de125f2272d14b56e93e1759ac3188b36dfbec0fb5', NULL, '{"id":"01a29714-0e13-7b21-a690-6f101555a39a","tenant_id":"default","kind":"user","name":"ops+none","email":"ops+none@example.com","is_active":true,"is_admin":true,"roles":["super_admin"],"grants":[],"denies":[],"labels":{},"locked_until":null,"created_at":"2026-01-15T12:02:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:02:00Z"}');
INSERT INTO public.keyward_events VALUES (7, 1768478520000000, 1, 0, 2, 1, '01a29714-0e26-791a-a33d-f55ad08254fb', 'default', '01a29714-0e13-7b21-a690-6f101555a39a', 'ops+none@example.com', 'ops+none', '01a29714-0e15-793d-8bba-10862f8614f5', 'auth.sign_in', 'key', '01a29714-0e26-77dd-807a-1a63bbc3ca05', 'default', '01a29714-0e13-7b21-a690-6f101555a39a', '', 'success', '', '', '', '', '', '01a29714-0e23-7dad-8718-4cd8057a477c', 'v1:sha256:2234aa7b386b761c763ca0de125f2272d14b56e93e1759ac3188b36dfbec0fb5', 'v1:sha256:1bb4af182d1dfc798c582c5b239f968416d17991b1f03ae92df07a70cf123e5a', NULL, '{"id":"01a29714-0e26-77dd-807a-1a63bbc3ca05","lineage_id":"01a29714-0e15-793d-8bba-10862f8614f5","principal_id":"01a29714-0e13-7b21-a690-6f101555a39a","principal_name":"ops+none","principal_kind":"user","tenant_id":"default","parent_id":"01a29714-0e15-793d-8bba-10862f8614f5","name":"default","prefix":"kw_admin_live_ySFF5HWfundj","environment":"live","is_admin":true,"scopes":["*"],"tier":"elevated","allowed_cidrs":[],"metadata":{},"credits":null,"status":"active","expires_at":"2026-01-15T20:02:00Z","revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:02:00Z","created_by":"01a29714-0e13-7b21-a690-6f101555a39a"}');
INSERT INTO public.keyward_events VALUES (8, 1768478520000000, 1, 0, 0, 1, '01a29714-0e23-7dad-8718-4cd8057a477c', 'default', '01a29714-0e13-7b21-a690-6f101555a39a', 'ops+none@example.com', 'ops+none', '01a29714-0e15-793d-8bba-10862f8614f5', 'auth.success', '', '', '', '', '', 'success', '', '', '', '', '', '01a29714-0e23-7dad-8718-4cd8057a477c', 'v1:sha256:1bb4af182d1dfc798c582c5b239f968416d17991b1f03ae92df07a70cf123e5a', 'v1:sha256:3d53a8404e0a2a4bb4b41f6c0d527f36dc0a7aed4e27702b87280a58dbff2fea', NULL, NULL);
INSERT INTO public.keyward_events VALUES (9, 1768478520000000, 1, 0, 25, 1, '01a29714-0e43-75f9-bed3-05a28bde69fa', 'default', '', '', 'bootstrap', '', 'admin.bootstrap', 'admin', '01a29714-0e33-7056-95fe-bfe7d5e9e0ea', 'root+none@example.com', '01a29714-0e36-721a-95bc-1e9fbdb397f2', 'admin:create', 'success', '', '', '', '', '', '01a29714-0e2a-708d-ae3d-c651e3cd0f5f', 'v1:sha256:3d53a8404e0a2a4bb4b41f6c0d527f36dc0a7aed4e27702b87280a58dbff2fea', 'v1:sha256:98cf2139fabb6cc5d7962c7d3feafabc4be91e887e131e303b0d2213460909da', NULL, '{"id":"01a29714-0e33-7056-95fe-bfe7d5e9e0ea","tenant_id":"default","kind":"user","name":"root+none","email":"root+none@example.com","is_active":true,"is_admin":true,"roles":["super_admin"],"grants":[],"denies":[],"labels":{},"locked_until":null,"created_at":"2026-01-15T12:02:00Z","created_by":"bootstrap","updated_at":"2026-01-15T12:02:00Z"}');
INSERT INTO public.keyward_events VALUES (10, 1768478520000000, 1, 0, 9, 1, '01a29714-0e4e-79ae-9ecf-8896a9e1053a', 'default', '', '', 'adminkeystest', '', 'user.create', 'user', '01a29714-0e4c-756c-96fd-2966ac193920', 'user-315541ebf7b7@example.com', '', 'user:management:write', 'success', '', '', '', '', '', '01a29714-0e45-7608-a8bd-bfde51aad807', 'v1:sha256:98cf2139fabb6cc5d7962c7d3feafabc4be91e887e131e303b0d2213460909da', 'v1:sha256:6e29179b03d0d734bdf508136cf1f60550fc97c09bb16e3c3248857fe6f4c9af', NULL, '{"id":"01a29714-0e4c-756c-96fd-2966ac193920","tenant_id":"default","kind":"user","name":"user-315541ebf7b7","email":"user-315541ebf7b7@example.com","is_active":true,"is_admin":false,"roles":[],"grants":["reports:read","self:auth:pair"],"denies":[],"labels":{},"locked_until":null,"created_at":"2026-01-15T12:02:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:02:00Z"}');
INSERT INTO public.keyward_events VALUES (22, 1768478580000000, 1, 0, 0, 1, '01a29714-0ecd-7609-89ec-a8dbc8e812bb', 'default', '01a29714-0ebd-74e0-853e-566678f1b30e', 'ops+old@example.com', 'ops+old', '01a29714-0ebf-7c2f-ae00-f191329ab8f8', 'auth.success', '', '', '', '', '', 'success', '', '', '', '', '', '01a29714-0ecd-7609-89ec-a8dbc8e812bb', 'v1:af0ad19e:561155952bdac05cfa503a91a7e71f4e69c9522367c68fde4b09b3cdd224e023', 'v1:af0ad19e:0b703430ce917b1903e1257162c2ea472185e4ce7d68dee7be867574a2ba0cff', NULL, NULL);
INSERT INTO public.keyward_events VALUES (11, 1768478520000000, 1, 0, 8, 1, '01a29714-0e58-7b50-825a-ab23b165de71', 'default', '', '', 'adminkeystest', '', 'key.create', 'key', '01a29714-0e57-74e6-8742-fe2ea755f7bf', 'test', '01a29714-0e4c-756c-96fd-2966ac193920', 'key:create', 'success', '', '', '', '', '', '01a29714-0e50-7821-8910-08542f90f8d6', 'v1:sha256:6e29179b03d0d734bdf508136cf1f60550fc97c09bb16e3c3248857fe6f4c9af', 'v1:sha256:4988e4437319c76e36a241ed3d169044ac1abaf5656b3af8bfac0c2cc5b44b11', NULL, '{"id":"01a29714-0e57-74e6-8742-fe2ea755f7bf","lineage_id":"01a29714-0e57-74e6-8742-fe2ea755f7bf","principal_id":"01a29714-0e4c-756c-96fd-2966ac193920","principal_name":"user-315541ebf7b7","principal_kind":"user","tenant_id":"default","name":"test","prefix":"kw_live_ZBq0JTUg4z5S","environment":"live","is_admin":false,"scopes":["*"],"tier":"standard","allowed_cidrs":[],"metadata":{},"credits":null,"status":"active","expires_at":null,"revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:02:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_events VALUES (12, 1768478520000000, 1, 0, 1, 1, '01a29714-0e66-7343-a065-693558a5c664', 'default', '01a29714-0e4c-756c-96fd-2966ac193920', 'user-315541ebf7b7@example.com', 'user-315541ebf7b7', '01a29714-0e57-74e6-8742-fe2ea755f7bf', 'key.derive', 'key', '01a29714-0e66-723e-a07e-6faa9729e68b', 'test', '01a29714-0e4c-756c-96fd-2966ac193920', '', 'success', '', '', '', '', '', '01a29714-0e64-7381-b62d-186f355e01e6', 'v1:sha256:4988e4437319c76e36a241ed3d169044ac1abaf5656b3af8bfac0c2cc5b44b11', 'v1:sha256:9e9e4030b6c5964db4721a4e26ebc26c8a26882a4eb0ef0f2b89651147d3c37b', NULL, '{"id":"01a29714-0e66-723e-a07e-6faa9729e68b","lineage_id":"01a29714-0e57-74e6-8742-fe2ea755f7bf","principal_id":"01a29714-0e4c-756c-96fd-2966ac193920","principal_name":"user-315541ebf7b7","principal_kind":"user","tenant_id":"default","parent_id":"01a29714-0e57-74e6-8742-fe2ea755f7bf","name":"test","prefix":"kw_live_1Y83Jr6QF6Lu","environment":"live","is_admin":false,"scopes":["*"],"tier":"standard","allowed_cidrs":[],"metadata":{},"credits":null,"status":"active","expires_at":"2026-01-15T13:02:00Z","revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:02:00Z","created_by":"01a29714-0e4c-756c-96fd-2966ac193920"}');
INSERT INTO public.keyward_events VALUES (13, 1768478520000000, 1, 0, 0, 1, '01a29714-0e7a-7601-917b-1ace7ce5fba6', 'default', '', '', 'adminkeystest', '', 'user.create', 'user', '01a29714-0e70-74b5-8067-4e60d2b2df8b', 'imported-none', '', 'key:import', 'success', '', '', '', '', '', '01a29714-0e69-748f-b560-05bd9154d8ca', 'v1:sha256:9e9e4030b6c5964db4721a4e26ebc26c8a26882a4eb0ef0f2b89651147d3c37b', 'v1:sha256:c50a1505fc5d080852f488b5c4e9d12b3f1529cbbd740881cae237d4b95c78ad', NULL, NULL);
INSERT INTO public.keyward_events VALUES (14, 1768478520000000, 1, 0, 17, 1, '01a29714-0e7b-709c-85f1-109da80972ae', 'default', '', '', 'adminkeystest', '', 'key.import', 'key', '', '', '', 'key:import', 'success', '', '', '', '', '', '01a29714-0e69-748f-b560-05bd9154d8ca', 'v1:sha256:c50a1505fc5d080852f488b5c4e9d12b3f1529cbbd740881cae237d4b95c78ad', 'v1:sha256:7ff54e7b5fb8da3bd77b714f08906d524bcf4d97342cfe363f9f92b4d0b787f3', NULL, '{"imported":3,"first_key_id":"01a29714-0e76-7e5b-9e4f-11622c2c9a64","last_key_id":"01a29714-0e77-70d9-9e41-23668060d613","owners_created":1,"first_owner_id":"01a29714-0e70-74b5-8067-4e60d2b2df8b","last_owner_id":"01a29714-0e70-74b5-8067-4e60d2b2df8b"}');
INSERT INTO public.keyward_events VALUES (15, 1768478520000000, 1, 0, 9, 1, '01a29714-0e86-798a-a15c-16df02ec2b8c', 'default', '', '', 'adminkeystest', '', 'token.create', 'token', '01a29714-0e85-7a77-bdcc-061d5e20dbac', 'runners', '', 'token:create', 'success', '', '', '', '', '', '01a29714-0e7d-7897-b045-b21691430ea0', 'v1:sha256:7ff54e7b5fb8da3bd77b714f08906d524bcf4d97342cfe363f9f92b4d0b787f3', 'v1:sha256:f1f9d13e040c1b708eb0244b65d8c82448674b9d25dbad11ddd514ec8f9d24a7', NULL, '{"id":"01a29714-0e85-7a77-bdcc-061d5e20dbac","tenant_id":"default","name":"runners","prefix":"kw_reg_LmpxNnu9kPBb","fingerprint":"4a12b321fadc798ff5090e61fcfe87bb6904f3a2dfae74bfe392d102c26e97a6","status":"active","max_uses":5,"uses_count":0,"expires_at":"2026-01-16T12:02:00Z","revoked_at":null,"created_at":"2026-01-15T12:02:00Z","created_by":"adminkeystest","agent_type":"runner","agent_name_prefix":"ci","default_scopes":null,"default_capabilities":[],"default_labels":{"zone":"eu"}}');
INSERT INTO public.keyward_events VALUES (16, 1768478520000000, 1, 0, 6, 1, '01a29714-0e8f-734d-affc-68ca6c15f01a', 'acme', '', '', 'adminkeystest', '', 'invite.issue', 'invite', '01a29714-0e8e-7e01-812d-afb1d54b11f2', '', '', 'invite:issue', 'success', '', '', '', '', '', '01a29714-0e88-7509-b537-1f18adc6ce02', 'v1:sha256:f1f9d13e040c1b708eb0244b65d8c82448674b9d25dbad11ddd514ec8f9d24a7', 'v1:sha256:166a195949bf9b3a6358d5752018535492e91ea3a9970375a93d3c7dba1fd2b2', NULL, '{"id":"01a29714-0e8e-7e01-812d-afb1d54b11f2","tenant_id":"acme","name":"","prefix":"kw_inv_pTTazgcJtfnc","fingerprint":"72560cf68895b77d09fd329585d39c5d4ed5d4a295e9bb25a0d6917873f61cb5","status":"active","max_uses":1,"uses_count":0,"expires_at":"2026-01-22T12:02:00Z","revoked_at":null,"created_at":"2026-01-15T12:02:00Z","created_by":"adminkeystest","role":"analyst","agent_name_prefix":"","default_scopes":null,"default_capabilities":[],"default_labels":{}}');
INSERT INTO public.keyward_events VALUES (17, 1768478520000000, 1, 0, 14, 1, '01a29714-0e9f-7ba2-9251-a94a8255a13a', 'default', '01a29714-0e4c-756c-96fd-2966ac193920', 'user-315541ebf7b7@example.com', 'user-315541ebf7b7', '01a29714-0e57-74e6-8742-fe2ea755f7bf', 'pairing.issue', 'pairing', '01a29714-0e9f-76fa-871d-cb45f3cf8fea', '', '', 'self:auth:pair', 'success', '', '', '', '', '', '01a29714-0e90-7bc1-9cce-a65e0030dcfa', 'v1:sha256:166a195949bf9b3a6358d5752018535492e91ea3a9970375a93d3c7dba1fd2b2', 'v1:sha256:84b9736574e1d1284684192e1b9b438cb9d9c07edf64b2837f61aaa71c7ecb09', NULL, '{"id":"01a29714-0e9f-76fa-871d-cb45f3cf8fea","tenant_id":"default","name":"","prefix":"kw_pair_unmp7mqYcx1M","fingerprint":"8b59e68701f45ecd2e428bcdf88800548f10773578b5759a6682b687969e6dc8","status":"active","max_uses":1,"uses_count":0,"expires_at":"2026-01-15T13:02:00Z","revoked_at":null,"created_at":"2026-01-15T12:02:00Z","created_by":"01a29714-0e4c-756c-96fd-2966ac193920","agent_name_prefix":"","default_scopes":null,"default_capabilities":[],"default_labels":{}}');
INSERT INTO public.keyward_events VALUES (18, 1768478580000000, 1, 0, 0, 1, '01a29714-0eb3-7c9b-9e24-286ca7ce87f5', 'default', '', '', 'keyward', '', 'audit.seal', 'pepper', 'c342467f4f8d', '', '', '', 'success', '', '', '', '', '', '', 'v1:sha256:84b9736574e1d1284684192e1b9b438cb9d9c07edf64b2837f61aaa71c7ecb09', 'v1:af0ad19e:cf388b4750d68f9ff6c112bc1bdb8965cd4ee9e940fa788246f84c68c86bc3e5', NULL, NULL);
INSERT INTO public.keyward_events VALUES (19, 1768478580000000, 1, 0, 12, 1, '01a29714-0ec2-7505-a122-152b2f447f7b', 'default', '', '', 'adminkeystest', '', 'admin.create', 'admin', '01a29714-0ebd-74e0-853e-566678f1b30e', 'ops+old@example.com', '01a29714-0ebf-7c2f-ae00-f191329ab8f8', 'admin:create', 'success', '', '', '', '', '', '01a29714-0eb6-72e4-bff2-9ba7f632ac7c', 'v1:af0ad19e:cf388b4750d68f9ff6c112bc1bdb8965cd4ee9e940fa788246f84c68c86bc3e5', 'v1:af0ad19e:06c391eee3f15e989c9b0a2d9d704eda520aaca23c9c85f1f86b1e3b101732da', NULL, '{"id":"01a29714-0ebd-74e0-853e-566678f1b30e","tenant_id":"default","kind":"user","name":"ops+old","email":"ops+old@example.com","is_active":true,"is_admin":true,"roles":["super_admin"],"grants":[],"denies":[],"labels":{},"locked_until":null,"created_at":"2026-01-15T12:03:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:03:00Z"}');
INSERT INTO public.keyward_events VALUES (26, 1768478580000000, 1, 0, 0, 1, '01a29714-0f1a-77a6-abf9-a094f5b3b16f', 'default', '', '', 'adminkeystest', '', 'user.create', 'user', '01a29714-0f12-7540-aa77-6f9bfdd282c8', 'imported-old', '', 'key:import', 'success', '', '', '', '', '', '01a29714-0f0e-7dd9-b176-8b37dbcb80e4', 'v1:af0ad19e:36ca0bb11c0dec430474cf896d27e6060556b4fb9405f615125e8edccca5e7a4', 'v1:af0ad19e:2ef33015e5e3fc6af5809cc7ca1551788aeac81e226374aeeb7af723505c36ee', NULL, NULL);
INSERT INTO public.keyward_events VALUES (20, 1768478580000000, 1, 0, 2, 1, '01a29714-0ecf-79b3-913f-62b61d52c480', 'default', '01a29714-0ebd-74e0-853e-566678f1b30e', 'ops+old@example.com', 'ops+old', '01a29714-0ebf-7c2f-ae00-f191329ab8f8', 'auth.sign_in', 'key', '01a29714-0ecf-787b-883d-451bded6c53c', 'default', '01a29714-0ebd-74e0-853e-566678f1b30e', '', 'success', '', '', '', '', '', '01a29714-0ecd-7609-89ec-a8dbc8e812bb', 'v1:af0ad19e:06c391eee3f15e989c9b0a2d9d704eda520aaca23c9c85f1f86b1e3b101732da', 'v1:af0ad19e:78c019f7a527ebcab41792b220560bd5a9e2d1e7ef5c29b09c6cf23ca2433ad0', NULL, '{"id":"01a29714-0ecf-787b-883d-451bded6c53c","lineage_id":"01a29714-0ebf-7c2f-ae00-f191329ab8f8","principal_id":"01a29714-0ebd-74e0-853e-566678f1b30e","principal_name":"ops+old","principal_kind":"user","tenant_id":"default","parent_id":"01a29714-0ebf-7c2f-ae00-f191329ab8f8","name":"default","prefix":"kw_admin_live_QRbwwIdHMc89","environment":"live","is_admin":true,"scopes":["*"],"tier":"elevated","allowed_cidrs":[],"metadata":{},"credits":null,"status":"active","expires_at":"2026-01-15T20:03:00Z","revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:03:00Z","created_by":"01a29714-0ebd-74e0-853e-566678f1b30e"}');
INSERT INTO public.keyward_events VALUES (21, 1768478580000000, 1, 0, 14, 1, '01a29714-0ee1-72f0-bc9a-9edeba601870', 'default', '', '', 'bootstrap', '', 'admin.bootstrap', 'admin', '01a29714-0eda-7223-957d-cb47da9c62fd', 'root+old@example.com', '01a29714-0edd-7385-93cd-325d9ec4b9c2', 'admin:create', 'success', '', '', '', '', '', '01a29714-0ed2-7c72-a583-5f4e88b9b3fd', 'v1:af0ad19e:78c019f7a527ebcab41792b220560bd5a9e2d1e7ef5c29b09c6cf23ca2433ad0', 'v1:af0ad19e:561155952bdac05cfa503a91a7e71f4e69c9522367c68fde4b09b3cdd224e023', NULL, '{"id":"01a29714-0eda-7223-957d-cb47da9c62fd","tenant_id":"default","kind":"user","name":"root+old","email":"root+old@example.com","is_active":true,"is_admin":true,"roles":["super_admin"],"grants":[],"denies":[],"labels":{},"locked_until":null,"created_at":"2026-01-15T12:03:00Z","created_by":"bootstrap","updated_at":"2026-01-15T12:03:00Z"}');
INSERT INTO public.keyward_events VALUES (23, 1768478580000000, 1, 0, 3, 1, '01a29714-0eef-7130-bfb8-770e07ba6ec3', 'default', '', '', 'adminkeystest', '', 'user.create', 'user', '01a29714-0eed-7333-85b7-a59c87a59565', 'user-411cf94690b3@example.com', '', 'user:management:write', 'success', '', '', '', '', '', '01a29714-0eeb-72d7-9409-67b7d22e0873', 'v1:af0ad19e:0b703430ce917b1903e1257162c2ea472185e4ce7d68dee7be867574a2ba0cff', 'v1:af0ad19e:30a030c2bf0437c7d00ccbe3e95087ea7f752fd5a702b8045bf2c96f5852187d', NULL, '{"id":"01a29714-0eed-7333-85b7-a59c87a59565","tenant_id":"default","kind":"user","name":"user-411cf94690b3","email":"user-411cf94690b3@example.com","is_active":true,"is_admin":false,"roles":[],"grants":["reports:read","self:auth:pair"],"denies":[],"labels":{},"locked_until":null,"created_at":"2026-01-15T12:03:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:03:00Z"}');
INSERT INTO public.keyward_events VALUES (24, 1768478580000000, 1, 0, 8, 1, '01a29714-0efa-7378-ae06-9335b0c07ed4', 'default', '', '', 'adminkeystest', '', 'key.create', 'key', '01a29714-0ef8-7b70-ba81-de319f1bbd1f', 'test', '01a29714-0eed-7333-85b7-a59c87a59565', 'key:create', 'success', '', '', '', '', '', '01a29714-0ef1-7642-a67f-20e825d527b2', 'v1:af0ad19e:30a030c2bf0437c7d00ccbe3e95087ea7f752fd5a702b8045bf2c96f5852187d', 'v1:af0ad19e:fc686facab683efe71c2178c518b7cea45534f68760d8c0f31ab58782ca314fa', NULL, '{"id":"01a29714-0ef8-7b70-ba81-de319f1bbd1f","lineage_id":"01a29714-0ef8-7b70-ba81-de319f1bbd1f","principal_id":"01a29714-0eed-7333-85b7-a59c87a59565","principal_name":"user-411cf94690b3","principal_kind":"user","tenant_id":"default","name":"test","prefix":"kw_live_bjzY2GCnz96Y","environment":"live","is_admin":false,"scopes":["*"],"tier":"standard","allowed_cidrs":[],"metadata":{},"credits":null,"status":"active","expires_at":null,"revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:03:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_events VALUES (25, 1768478580000000, 1, 0, 2, 1, '01a29714-0f09-739b-a064-2896e64f7064', 'default', '01a29714-0eed-7333-85b7-a59c87a59565', 'user-411cf94690b3@example.com', 'user-411cf94690b3', '01a29714-0ef8-7b70-ba81-de319f1bbd1f', 'key.derive', 'key', '01a29714-0f09-72ab-83f4-2f2a70e2d950', 'test', '01a29714-0eed-7333-85b7-a59c87a59565', '', 'success', '', '', '', '', '', '01a29714-0f06-7afa-b392-c1906d115de4', 'v1:af0ad19e:fc686facab683efe71c2178c518b7cea45534f68760d8c0f31ab58782ca314fa', 'v1:af0ad19e:36ca0bb11c0dec430474cf896d27e6060556b4fb9405f615125e8edccca5e7a4', NULL, '{"id":"01a29714-0f09-72ab-83f4-2f2a70e2d950","lineage_id":"01a29714-0ef8-7b70-ba81-de319f1bbd1f","principal_id":"01a29714-0eed-7333-85b7-a59c87a59565","principal_name":"user-411cf94690b3","principal_kind":"user","tenant_id":"default","parent_id":"01a29714-0ef8-7b70-ba81-de319f1bbd1f","name":"test","prefix":"kw_live_yPU7fnoFt6Lt","environment":"live","is_admin":false,"scopes":["*"],"tier":"standard","allowed_cidrs":[],"metadata":{},"credits":null,"status":"active","expires_at":"2026-01-15T13:03:00Z","revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:03:00Z","created_by":"01a29714-0eed-7333-85b7-a59c87a59565"}');
INSERT INTO public.keyward_events VALUES (31, 1768478640000000, 1, 0, 0, 1, '01a29714-0f3f-7cc6-8de4-de96c3ff3d54', 'default', '', '', 'keyward', '', 'pepper.rotate', 'pepper', '99a9663154b4', '', '', '', 'success', '', '', '', '', '', '', 'v1:af0ad19e:e5ec7239fcba9c1aad2fd66def053694d1871816ad593206e07d98b798f6f767', 'v1:bc19aea9:cb1c09703fa7733985aa65ba7bcfc5fa5ad1bcb9e8cad79764a00d1f35ea40e3', NULL, NULL);
INSERT INTO public.keyward_events VALUES (32, 1768478640000000, 1, 0, 14, 1, '01a29714-0f51-7c44-9ba6-bc46bdbc142a', 'default', '', '', 'adminkeystest', '', 'admin.create', 'admin', '01a29714-0f4c-7a9f-b1c4-de20a75572c3', 'ops+current@example.com', '01a29714-0f4f-70a9-9464-74520c864b88', 'admin:create', 'success', '', '', '', '', '', '01a29714-0f43-7986-ab9d-944f3829ced5', 'v1:bc19aea9:cb1c09703fa7733985aa65ba7bcfc5fa5ad1bcb9e8cad79764a00d1f35ea40e3', 'v1:bc19aea9:aef013e8b062bc7cb9ac2a4273eae544620c9f2bfa3bf1842240a1dc7d90a7e9', NULL, '{"id":"01a29714-0f4c-7a9f-b1c4-de20a75572c3","tenant_id":"default","kind":"user","name":"ops+current","email":"ops+current@example.com","is_active":true,"is_admin":true,"roles":["super_admin"],"grants":[],"denies":[],"labels":{},"locked_until":null,"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:04:00Z"}');
INSERT INTO public.keyward_events VALUES (33, 1768478640000000, 1, 0, 2, 1, '01a29714-0f61-7242-83d0-9ccc27776951', 'default', '01a29714-0f4c-7a9f-b1c4-de20a75572c3', 'ops+current@example.com', 'ops+current', '01a29714-0f4f-70a9-9464-74520c864b88', 'auth.sign_in', 'key', '01a29714-0f61-7152-9c5b-6108391bc3d0', 'default', '01a29714-0f4c-7a9f-b1c4-de20a75572c3', '', 'success', '', '', '', '', '', '01a29714-0f5e-77ab-80ce-9baf0280189e', 'v1:bc19aea9:aef013e8b062bc7cb9ac2a4273eae544620c9f2bfa3bf1842240a1dc7d90a7e9', 'v1:bc19aea9:7e84e8263cce1bbe09529880c6c52e9529bdefc9d40e97ef8839ee277d756e5f', NULL, '{"id":"01a29714-0f61-7152-9c5b-6108391bc3d0","lineage_id":"01a29714-0f4f-70a9-9464-74520c864b88","principal_id":"01a29714-0f4c-7a9f-b1c4-de20a75572c3","principal_name":"ops+current","principal_kind":"user","tenant_id":"default","parent_id":"01a29714-0f4f-70a9-9464-74520c864b88","name":"default","prefix":"kw_admin_live_uH0tzl7FV8cj","environment":"live","is_admin":true,"scopes":["*"],"tier":"elevated","allowed_cidrs":[],"metadata":{},"credits":null,"status":"active","expires_at":"2026-01-15T20:04:00Z","revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:04:00Z","created_by":"01a29714-0f4c-7a9f-b1c4-de20a75572c3"}');
INSERT INTO public.keyward_events VALUES (27, 1768478580000000, 1, 0, 12, 1, '01a29714-0f1b-720e-8f95-02a20dc655ce', 'default', '', '', 'adminkeystest', '', 'key.import', 'key', '', '', '', 'key:import', 'success', '', '', '', '', '', '01a29714-0f0e-7dd9-b176-8b37dbcb80e4', 'v1:af0ad19e:2ef33015e5e3fc6af5809cc7ca1551788aeac81e226374aeeb7af723505c36ee', 'v1:af0ad19e:88cb5dab38e4f8ca046ad4d2a5119b103674f64b3ce636d8086027c84db682d2', NULL, '{"imported":3,"first_key_id":"01a29714-0f13-7732-b1d6-8055420b47b0","last_key_id":"01a29714-0f13-78eb-b943-b36def2b0d85","owners_created":1,"first_owner_id":"01a29714-0f12-7540-aa77-6f9bfdd282c8","last_owner_id":"01a29714-0f12-7540-aa77-6f9bfdd282c8"}');
INSERT INTO public.keyward_events VALUES (28, 1768478580000000, 1, 0, 2, 1, '01a29714-0f20-73e0-94f2-0f0e4966559b', 'default', '', '', 'adminkeystest', '', 'token.create', 'token', '01a29714-0f1f-78e4-8b5a-8b8a2a373109', 'runners', '', 'token:create', 'success', '', '', '', '', '', '01a29714-0f1d-77c2-861f-e12d08c31c89', 'v1:af0ad19e:88cb5dab38e4f8ca046ad4d2a5119b103674f64b3ce636d8086027c84db682d2', 'v1:af0ad19e:4ab8e33659b1b2873148c1562aacac4b6c5f1a597dc645d089e107d500fc51ee', NULL, '{"id":"01a29714-0f1f-78e4-8b5a-8b8a2a373109","tenant_id":"default","name":"runners","prefix":"kw_reg_hfbn62VF973i","fingerprint":"53922310724f096e059f60ea820b100b9de5f6dcc3ab2a3ace5f5ea19b57a458","status":"active","max_uses":5,"uses_count":0,"expires_at":"2026-01-16T12:03:00Z","revoked_at":null,"created_at":"2026-01-15T12:03:00Z","created_by":"adminkeystest","agent_type":"runner","agent_name_prefix":"ci","default_scopes":null,"default_capabilities":[],"default_labels":{"zone":"eu"}}');
INSERT INTO public.keyward_events VALUES (29, 1768478580000000, 1, 0, 2, 1, '01a29714-0f24-78ac-96c9-e1fc4c9d39f5', 'acme', '', '', 'adminkeystest', '', 'invite.issue', 'invite', '01a29714-0f24-728f-8829-b770fc048799', '', '', 'invite:issue', 'success', '', '', '', '', '', '01a29714-0f22-7228-aff9-52f7dd7823b3', 'v1:af0ad19e:4ab8e33659b1b2873148c1562aacac4b6c5f1a597dc645d089e107d500fc51ee', 'v1:af0ad19e:097b7ba5153de9bad8e8e6fa3bce9a11e8e5cdcf8d67c184cb619b2f4db93488', NULL, '{"id":"01a29714-0f24-728f-8829-b770fc048799","tenant_id":"acme","name":"","prefix":"kw_inv_yDr7UF0YLYwD","fingerprint":"08c9bdf581ca35d5fe411511ed3463ac3a13aa4316b28f01462a23b32a35438a","status":"active","max_uses":1,"uses_count":0,"expires_at":"2026-01-22T12:03:00Z","revoked_at":null,"created_at":"2026-01-15T12:03:00Z","created_by":"adminkeystest","role":"analyst","agent_name_prefix":"","default_scopes":null,"default_capabilities":[],"default_labels":{}}');
INSERT INTO public.keyward_events VALUES (30, 1768478580000000, 1, 0, 3, 1, '01a29714-0f2a-733b-9e68-b29130fc2d63', 'default', '01a29714-0eed-7333-85b7-a59c87a59565', 'user-411cf94690b3@example.com', 'user-411cf94690b3', '01a29714-0ef8-7b70-ba81-de319f1bbd1f', 'pairing.issue', 'pairing', '01a29714-0f29-7cba-a47e-6522d6d96517', '', '', 'self:auth:pair', 'success', '', '', '', '', '', '01a29714-0f26-7934-94aa-9fa1ef35a58c', 'v1:af0ad19e:097b7ba5153de9bad8e8e6fa3bce9a11e8e5cdcf8d67c184cb619b2f4db93488', 'v1:af0ad19e:e5ec7239fcba9c1aad2fd66def053694d1871816ad593206e07d98b798f6f767', NULL, '{"id":"01a29714-0f29-7cba-a47e-6522d6d96517","tenant_id":"default","name":"","prefix":"kw_pair_jXmj78pKDRmH","fingerprint":"e674ceaebaccbf8ee3a2f9cf4787b25cf2d0f446d3836602462c68150ea0fe42","status":"active","max_uses":1,"uses_count":0,"expires_at":"2026-01-15T13:03:00Z","revoked_at":null,"created_at":"2026-01-15T12:03:00Z","created_by":"01a29714-0eed-7333-85b7-a59c87a59565","agent_name_prefix":"","default_scopes":null,"default_capabilities":[],"default_labels":{}}');
INSERT INTO public.keyward_events VALUES (34, 1768478640000000, 1, 0, 0, 1, '01a29714-0f5e-77ab-80ce-9baf0280189e', 'default', '01a29714-0f4c-7a9f-b1c4-de20a75572c3', 'ops+current@example.com', 'ops+current', '01a29714-0f4f-70a9-9464-74520c864b88', 'auth.success', '', '', '', '', '', 'success', '', '', '', '', '', '01a29714-0f5e-77ab-80ce-9baf0280189e', 'v1:bc19aea9:7e84e8263cce1bbe09529880c6c52e9529bdefc9d40e97ef8839ee277d756e5f', 'v1:bc19aea9:959e28c6667990f1b13b18e4aa0356a34e486c05a0eda1107b96d2dd0898839b', NULL, NULL);
INSERT INTO public.keyward_events VALUES (35, 1768478640000000, 1, 0, 31, 1, '01a29714-0f83-75e3-af5e-dca01e3be1eb', 'default', '', '', 'bootstrap', '', 'admin.bootstrap', 'admin', '01a29714-0f79-7e9b-8b2e-471c1f71adab', 'root+current@example.com', '01a29714-0f80-7526-adf0-836510431311', 'admin:create', 'success', '', '', '', '', '', '01a29714-0f64-71f9-a0d9-1c4840d7b40d', 'v1:bc19aea9:959e28c6667990f1b13b18e4aa0356a34e486c05a0eda1107b96d2dd0898839b', 'v1:bc19aea9:a6e7b5774f5884f317ecc73797ea565a14f4c8b8bd31bd043fe40de781fb28e2', NULL, '{"id":"01a29714-0f79-7e9b-8b2e-471c1f71adab","tenant_id":"default","kind":"user","name":"root+current","email":"root+current@example.com","is_active":true,"is_admin":true,"roles":["super_admin"],"grants":[],"denies":[],"labels":{},"locked_until":null,"created_at":"2026-01-15T12:04:00Z","created_by":"bootstrap","updated_at":"2026-01-15T12:04:00Z"}');
INSERT INTO public.keyward_events VALUES (36, 1768478640000000, 1, 0, 7, 1, '01a29714-0f8c-77a9-a9b0-e59eb84156ed', 'default', '', '', 'adminkeystest', '', 'user.create', 'user', '01a29714-0f8b-70b2-9023-1234de3099c4', 'user-daa4da6b356a@example.com', '', 'user:management:write', 'success', '', '', '', '', '', '01a29714-0f85-7123-b3e8-70e080c20cee', 'v1:bc19aea9:a6e7b5774f5884f317ecc73797ea565a14f4c8b8bd31bd043fe40de781fb28e2', 'v1:bc19aea9:752b8d089fb48719a2fd3f21ed81b31f4641f8c0f4324a1c3fb0b53d1fdcb078', NULL, '{"id":"01a29714-0f8b-70b2-9023-1234de3099c4","tenant_id":"default","kind":"user","name":"user-daa4da6b356a","email":"user-daa4da6b356a@example.com","is_active":true,"is_admin":false,"roles":[],"grants":["reports:read","self:auth:pair"],"denies":[],"labels":{},"locked_until":null,"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:04:00Z"}');
INSERT INTO public.keyward_events VALUES (37, 1768478640000000, 1, 0, 7, 1, '01a29714-0f95-7098-85c2-e35b76d3efba', 'default', '', '', 'adminkeystest', '', 'key.create', 'key', '01a29714-0f94-703b-8f3d-49944b58e605', 'test', '01a29714-0f8b-70b2-9023-1234de3099c4', 'key:create', 'success', '', '', '', '', '', '01a29714-0f8e-7059-ba3c-b8beea3f09dc', 'v1:bc19aea9:752b8d089fb48719a2fd3f21ed81b31f4641f8c0f4324a1c3fb0b53d1fdcb078', 'v1:bc19aea9:53f1212aff71b95abf4d6faca16e8348e75b3629adf4583ef5f44e7e9713cf77', NULL, '{"id":"01a29714-0f94-703b-8f3d-49944b58e605","lineage_id":"01a29714-0f94-703b-8f3d-49944b58e605","principal_id":"01a29714-0f8b-70b2-9023-1234de3099c4","principal_name":"user-daa4da6b356a","principal_kind":"user","tenant_id":"default","name":"test","prefix":"kw_live_iHmv4F3LCdOd","environment":"live","is_admin":false,"scopes":["*"],"tier":"standard","allowed_cidrs":[],"metadata":{},"credits":null,"status":"active","expires_at":null,"revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_events VALUES (38, 1768478640000000, 1, 0, 1, 1, '01a29714-0f9d-7611-ab1d-a1c2977ee6e7', 'default', '01a29714-0f8b-70b2-9023-1234de3099c4', 'user-daa4da6b356a@example.com', 'user-daa4da6b356a', '01a29714-0f94-703b-8f3d-49944b58e605', 'key.derive', 'key', '01a29714-0f9d-7519-be50-37ea798a8714', 'test', '01a29714-0f8b-70b2-9023-1234de3099c4', '', 'success', '', '', '', '', '', '01a29714-0f9b-7640-92dc-1b30b0acc355', 'v1:bc19aea9:53f1212aff71b95abf4d6faca16e8348e75b3629adf4583ef5f44e7e9713cf77', 'v1:bc19aea9:b0f29657e4c0ce136028fe17b080195819e98632023a94f6702aff7d708f51c4', NULL, '{"id":"01a29714-0f9d-7519-be50-37ea798a8714","lineage_id":"01a29714-0f94-703b-8f3d-49944b58e605","principal_id":"01a29714-0f8b-70b2-9023-1234de3099c4","principal_name":"user-daa4da6b356a","principal_kind":"user","tenant_id":"default","parent_id":"01a29714-0f94-703b-8f3d-49944b58e605","name":"test","prefix":"kw_live_s4GvsZDW34xW","environment":"live","is_admin":false,"scopes":["*"],"tier":"standard","allowed_cidrs":[],"metadata":{},"credits":null,"status":"active","expires_at":"2026-01-15T13:04:00Z","revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:04:00Z","created_by":"01a29714-0f8b-70b2-9023-1234de3099c4"}');
INSERT INTO public.keyward_events VALUES (39, 1768478640000000, 1, 0, 0, 1, '01a29714-0fa8-780c-91d9-4a88fecb1ba4', 'default', '', '', 'adminkeystest', '', 'user.create', 'user', '01a29714-0fa5-7c77-8046-0478adef5178', 'imported-current', '', 'key:import', 'success', '', '', '', '', '', '01a29714-0fa0-7715-b577-76b16b1a002f', 'v1:bc19aea9:b0f29657e4c0ce136028fe17b080195819e98632023a94f6702aff7d708f51c4', 'v1:bc19aea9:26a5f7a55581c865e1c72e150f52a50fa0ff126f0759b66d629565aa12301aa3', NULL, NULL);
INSERT INTO public.keyward_events VALUES (40, 1768478640000000, 1, 0, 8, 1, '01a29714-0fa8-7e8e-b10f-d6035fda3a55', 'default', '', '', 'adminkeystest', '', 'key.import', 'key', '', '', '', 'key:import', 'success', '', '', '', '', '', '01a29714-0fa0-7715-b577-76b16b1a002f', 'v1:bc19aea9:26a5f7a55581c865e1c72e150f52a50fa0ff126f0759b66d629565aa12301aa3', 'v1:bc19aea9:2572a7c9a34ea44bf767393a56ed366d2723b6e4ab50bce15cb79f93734b95c1', NULL, '{"imported":3,"first_key_id":"01a29714-0fa6-7555-816d-16547fc09603","last_key_id":"01a29714-0fa6-772d-b976-1be4b0b567ed","owners_created":1,"first_owner_id":"01a29714-0fa5-7c77-8046-0478adef5178","last_owner_id":"01a29714-0fa5-7c77-8046-0478adef5178"}');
INSERT INTO public.keyward_events VALUES (41, 1768478640000000, 1, 0, 7, 1, '01a29714-0fb1-7ee1-bafb-2f411221832b', 'default', '', '', 'adminkeystest', '', 'token.create', 'token', '01a29714-0fb1-79d3-bb25-d92030e0e7dc', 'runners', '', 'token:create', 'success', '', '', '', '', '', '01a29714-0faa-78fd-8139-52bdccb22eef', 'v1:bc19aea9:2572a7c9a34ea44bf767393a56ed366d2723b6e4ab50bce15cb79f93734b95c1', 'v1:bc19aea9:dda0d16db05f5c4751777819ccd44876b3ac32b65663e92fa492daeb6c279d51', NULL, '{"id":"01a29714-0fb1-79d3-bb25-d92030e0e7dc","tenant_id":"default","name":"runners","prefix":"kw_reg_gKwFXRfNZIah","fingerprint":"7c678b0a2207ac4b5461d2c29126378266a15288c2ae02923b31f43f0e099f22","status":"active","max_uses":5,"uses_count":0,"expires_at":"2026-01-16T12:04:00Z","revoked_at":null,"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","agent_type":"runner","agent_name_prefix":"ci","default_scopes":null,"default_capabilities":[],"default_labels":{"zone":"eu"}}');
INSERT INTO public.keyward_events VALUES (42, 1768478640000000, 1, 0, 12, 1, '01a29714-0fbf-79a6-9d04-01de0ac08ebe', 'acme', '', '', 'adminkeystest', '', 'invite.issue', 'invite', '01a29714-0fbf-748f-b9a5-71969622c8d4', '', '', 'invite:issue', 'success', '', '', '', '', '', '01a29714-0fb3-77b4-9432-8dc52beaf131', 'v1:bc19aea9:dda0d16db05f5c4751777819ccd44876b3ac32b65663e92fa492daeb6c279d51', 'v1:bc19aea9:d32fa3e50fddeb02cd76a4e7fc43bedd8a97506437101e1860af652e12d31831', NULL, '{"id":"01a29714-0fbf-748f-b9a5-71969622c8d4","tenant_id":"acme","name":"","prefix":"kw_inv_4Pj6QtOtBzy4","fingerprint":"5d3ac3e2c8af9c5f60b99a132458ac44c2c5eb0abba3a544d8e360bd7180ef03","status":"active","max_uses":1,"uses_count":0,"expires_at":"2026-01-22T12:04:00Z","revoked_at":null,"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","role":"analyst","agent_name_prefix":"","default_scopes":null,"default_capabilities":[],"default_labels":{}}');
INSERT INTO public.keyward_events VALUES (43, 1768478640000000, 1, 0, 7, 1, '01a29714-0fc8-7352-a335-2df1d7139e51', 'default', '01a29714-0f8b-70b2-9023-1234de3099c4', 'user-daa4da6b356a@example.com', 'user-daa4da6b356a', '01a29714-0f94-703b-8f3d-49944b58e605', 'pairing.issue', 'pairing', '01a29714-0fc7-7ccc-a92a-05266ff9b094', '', '', 'self:auth:pair', 'success', '', '', '', '', '', '01a29714-0fc1-72fd-9d65-022844289ea0', 'v1:bc19aea9:d32fa3e50fddeb02cd76a4e7fc43bedd8a97506437101e1860af652e12d31831', 'v1:bc19aea9:394f6a5e1553b0ae054bd9045d22ceb7ba83d2e57c102ec210dc9df07195516c', NULL, '{"id":"01a29714-0fc7-7ccc-a92a-05266ff9b094","tenant_id":"default","name":"","prefix":"kw_pair_hdpB8OLuqNIY","fingerprint":"82275a5cf562c80bade8841d110879ddf4fc56665bf89f161f443aaa06068b94","status":"active","max_uses":1,"uses_count":0,"expires_at":"2026-01-15T13:04:00Z","revoked_at":null,"created_at":"2026-01-15T12:04:00Z","created_by":"01a29714-0f8b-70b2-9023-1234de3099c4","agent_name_prefix":"","default_scopes":null,"default_capabilities":[],"default_labels":{}}');
INSERT INTO public.keyward_events VALUES (44, 1768478640000000, 1, 0, 7, 1, '01a29714-0fd2-7511-8aca-559f2d610dfb', 'acme', '', '', 'adminkeystest', '', 'user.create', 'user', '01a29714-0fd0-720b-a3c7-08333c2f81c0', 'billing@example.com', '', 'user:management:write', 'success', '', '', '', '', '', '01a29714-0fca-7bc0-aaba-8678ee9adfd3', 'v1:bc19aea9:394f6a5e1553b0ae054bd9045d22ceb7ba83d2e57c102ec210dc9df07195516c', 'v1:bc19aea9:54f03593d5dd4eef76290c751149ff07b0c0e3e069195d60c9f8625ed1075835', NULL, '{"id":"01a29714-0fd0-720b-a3c7-08333c2f81c0","tenant_id":"acme","kind":"user","name":"Billing \"EU\" \\ O''Hara","email":"billing@example.com","is_active":true,"is_admin":false,"roles":["analyst"],"grants":["self:auth:pair"],"denies":[],"labels":{"plan":"pro"},"locked_until":null,"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:04:00Z"}');
INSERT INTO public.keyward_events VALUES (45, 1768478640000000, 1, 0, 8, 1, '01a29714-0fdd-7b8e-ae08-2e338b9f287a', 'acme', '', '', 'adminkeystest', '', 'caps.revoke', 'principal', '01a29714-0fd0-720b-a3c7-08333c2f81c0', 'billing@example.com', '', 'caps:revoke', 'success', '', '', '', '', '', '01a29714-0fd4-7901-b890-9303f553bd0b', 'v1:bc19aea9:54f03593d5dd4eef76290c751149ff07b0c0e3e069195d60c9f8625ed1075835', 'v1:bc19aea9:ab141407af5dbaa7c9f13a1b5fd63c93ccf15a358470ea6088fc54b3183d6c67', NULL, '{"denies":{"from":[],"to":["reports:write"]}}');
INSERT INTO public.keyward_events VALUES (46, 1768478640000000, 1, 0, 9, 1, '01a29714-0fed-742d-9ce4-4aa9cfd15a42', 'acme', '', '', 'adminkeystest', '', 'quota.set', 'principal', '01a29714-0fd0-720b-a3c7-08333c2f81c0', 'billing@example.com', '', 'quota:set', 'success', '', '', '', '', '', '01a29714-0fe2-7ed6-bd73-01348fa16e92', 'v1:bc19aea9:ab141407af5dbaa7c9f13a1b5fd63c93ccf15a358470ea6088fc54b3183d6c67', 'v1:bc19aea9:6656d80c62d6a24c01488d7b046b7cf4220c5dcc8996baadc9f1e3f4d2c6e1bb', NULL, '{"quota":{"from":{"rate_limits":[],"max_keys":0,"limits":{}},"to":{"rate_limits":[{"limit":500,"window_seconds":60}],"max_keys":20,"limits":{"storage_bytes":1073741824}}}}');
INSERT INTO public.keyward_events VALUES (47, 1768478640000000, 1, 0, 2, 1, '01a29714-0ff9-7345-b8b2-074dbe14ff7c', 'acme', '', '', 'adminkeystest', '', 'key.create', 'key', '01a29714-0ff7-7e47-a4ac-3e6e71ad6713', 'plain', '01a29714-0fd0-720b-a3c7-08333c2f81c0', 'key:create', 'success', '', '', '', '', '', '01a29714-0ff6-77a3-b111-25d4da7ae05a', 'v1:bc19aea9:6656d80c62d6a24c01488d7b046b7cf4220c5dcc8996baadc9f1e3f4d2c6e1bb', 'v1:bc19aea9:b4bc02a56c4f440d2f823ee176afdc187a27922b14ca9955142aee31f083010e', NULL, '{"id":"01a29714-0ff7-7e47-a4ac-3e6e71ad6713","lineage_id":"01a29714-0ff7-7e47-a4ac-3e6e71ad6713","principal_id":"01a29714-0fd0-720b-a3c7-08333c2f81c0","principal_name":"Billing \"EU\" \\ O''Hara","principal_kind":"user","tenant_id":"acme","name":"plain","prefix":"kw_test_kEqxbz7fKN03","environment":"test","is_admin":false,"scopes":["*"],"tier":"elevated","allowed_cidrs":[],"metadata":{"order":42},"credits":null,"status":"active","expires_at":"2026-04-15T12:04:00Z","revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_events VALUES (48, 1768478640000000, 1, 0, 8, 1, '01a29714-1004-71d6-83e2-1fedb0ed2e2d', 'acme', '', '', 'adminkeystest', '', 'key.create', 'key', '01a29714-1002-7385-b74c-b25b6534fa56', 'metered', '01a29714-0fd0-720b-a3c7-08333c2f81c0', 'key:create', 'success', '', '', '', '', '', '01a29714-0ffb-75d5-8858-1bc49448801e', 'v1:bc19aea9:b4bc02a56c4f440d2f823ee176afdc187a27922b14ca9955142aee31f083010e', 'v1:bc19aea9:c7f1c4e9db9918c186fd6601a788939fc9cc8b38dc32a5ff4d5aedffbd9e8cd4', NULL, '{"id":"01a29714-1002-7385-b74c-b25b6534fa56","lineage_id":"01a29714-1002-7385-b74c-b25b6534fa56","principal_id":"01a29714-0fd0-720b-a3c7-08333c2f81c0","principal_name":"Billing \"EU\" \\ O''Hara","principal_kind":"user","tenant_id":"acme","name":"metered","prefix":"kw_live_1bnThvmwiiRH","environment":"live","is_admin":false,"scopes":["*"],"tier":"standard","allowed_cidrs":[],"metadata":{},"credits":{"balance":2,"cost":1,"refill":{"interval":"monthly","amount":2}},"status":"active","expires_at":"2026-04-15T12:04:00Z","revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_events VALUES (49, 1768478640000000, 1, 0, 7, 1, '01a29714-1016-7041-9a7e-7b9c0be709f2', 'acme', '', '', 'adminkeystest', '', 'key.create', 'key', '01a29714-1010-7a53-a832-3e1ffb0d1914', 'fenced', '01a29714-0fd0-720b-a3c7-08333c2f81c0', 'key:create', 'success', '', '', '', '', '', '01a29714-100e-75b5-ba27-ccb8914d13f5', 'v1:bc19aea9:c7f1c4e9db9918c186fd6601a788939fc9cc8b38dc32a5ff4d5aedffbd9e8cd4', 'v1:bc19aea9:3686cac379a92368a2609d9739ae0d5c4a9e047036acb0075da2f365e8d43af1', NULL, '{"id":"01a29714-1010-7a53-a832-3e1ffb0d1914","lineage_id":"01a29714-1010-7a53-a832-3e1ffb0d1914","principal_id":"01a29714-0fd0-720b-a3c7-08333c2f81c0","principal_name":"Billing \"EU\" \\ O''Hara","principal_kind":"user","tenant_id":"acme","name":"fenced","prefix":"kw_live_eehW83O9Xaw7","environment":"live","is_admin":false,"scopes":["*"],"tier":"standard","allowed_cidrs":["192.0.2.0/24"],"metadata":{},"credits":null,"status":"active","expires_at":"2026-04-15T12:04:00Z","revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_events VALUES (50, 1768478640000000, 1, 0, 9, 1, '01a29714-1020-7a5f-9b32-b630106e7b3a', 'acme', '', '', 'adminkeystest', '', 'key.create', 'key', '01a29714-101f-740d-8199-9147855f8252', 'locked', '01a29714-0fd0-720b-a3c7-08333c2f81c0', 'key:create', 'success', '', '', '', '', '', '01a29714-1017-790a-930c-e109e32dfe2b', 'v1:bc19aea9:3686cac379a92368a2609d9739ae0d5c4a9e047036acb0075da2f365e8d43af1', 'v1:bc19aea9:a67af3cd717772b6e5261d906f352aafbb2d39c272c29f4c914bc8681f2675ca', NULL, '{"id":"01a29714-101f-740d-8199-9147855f8252","lineage_id":"01a29714-101f-740d-8199-9147855f8252","principal_id":"01a29714-0fd0-720b-a3c7-08333c2f81c0","principal_name":"Billing \"EU\" \\ O''Hara","principal_kind":"user","tenant_id":"acme","name":"locked","prefix":"kw_live_IMwan2oP662e","environment":"live","is_admin":false,"scopes":["*"],"tier":"standard","allowed_cidrs":[],"metadata":{},"credits":null,"status":"active","expires_at":"2026-04-15T12:04:00Z","revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_events VALUES (51, 1768478640000000, 0, 0, 0, 1, '01a29714-102b-723f-a9be-ad14b397cb2c', 'acme', '01a29714-0fd0-720b-a3c7-08333c2f81c0', 'billing@example.com', 'Billing "EU" \ O''Hara', '01a29714-101f-740d-8199-9147855f8252', 'auth.lockout', 'key', '01a29714-101f-740d-8199-9147855f8252', 'locked', '', '', 'denied', '', '', '', '203.0.113.9', '', '', 'v1:bc19aea9:a67af3cd717772b6e5261d906f352aafbb2d39c272c29f4c914bc8681f2675ca', 'v1:bc19aea9:cff73e7ddee82758dcb7fc218265f610fc73192b34460f3b47fb4166d2ffb90a', NULL, '{"source":"203.0.113.9","until":"2026-01-15T12:34:00Z","count":1}');
INSERT INTO public.keyward_events VALUES (52, 1768478640000000, 1, 0, 8, 1, '01a29714-1036-73e4-9347-74d701ca35ed', 'acme', '', '', 'adminkeystest', '', 'key.create', 'key', '01a29714-1034-7e8c-9294-e21c1d0aee2d', 'rotated', '01a29714-0fd0-720b-a3c7-08333c2f81c0', 'key:create', 'success', '', '', '', '', '', '01a29714-102d-7a82-b59f-912a02f44d5e', 'v1:bc19aea9:cff73e7ddee82758dcb7fc218265f610fc73192b34460f3b47fb4166d2ffb90a', 'v1:bc19aea9:556b6f871c853f9422fe1067ef7b22e81db9603b6e85fe0df7fb6442c529f0df', NULL, '{"id":"01a29714-1034-7e8c-9294-e21c1d0aee2d","lineage_id":"01a29714-1034-7e8c-9294-e21c1d0aee2d","principal_id":"01a29714-0fd0-720b-a3c7-08333c2f81c0","principal_name":"Billing \"EU\" \\ O''Hara","principal_kind":"user","tenant_id":"acme","name":"rotated","prefix":"kw_live_HUcEAkPbBUGp","environment":"live","is_admin":false,"scopes":["*"],"tier":"standard","allowed_cidrs":[],"metadata":{},"credits":null,"status":"active","expires_at":"2026-04-15T12:04:00Z","revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_events VALUES (53, 1768478640000000, 0, 401, 0, 1, '01a29714-103c-7a2c-a64c-ed8a148aba5e', 'acme', '01a29714-0fd0-720b-a3c7-08333c2f81c0', 'billing@example.com', 'Billing "EU" \ O''Hara', '01a29714-101f-740d-8199-9147855f8252', 'auth.failure', '', '', '', '', '', 'failure', 'the credential is missing or not valid: wrong_secret', '', '', '203.0.113.9', '', '01a29714-1028-775c-a5b0-c9e89638bfe8', 'v1:bc19aea9:556b6f871c853f9422fe1067ef7b22e81db9603b6e85fe0df7fb6442c529f0df', 'v1:bc19aea9:b361b3c8b22617c02613b08a595510f6725d3be08eb31b48a9bd294acb9151e6', NULL, NULL);
INSERT INTO public.keyward_events VALUES (54, 1768478640000000, 0, 401, 0, 1, '01a29714-103c-7a45-8d4a-ddaa870d1a20', 'acme', '01a29714-0fd0-720b-a3c7-08333c2f81c0', 'billing@example.com', 'Billing "EU" \ O''Hara', '01a29714-101f-740d-8199-9147855f8252', 'auth.failure', '', '', '', '', '', 'failure', 'the credential is missing or not valid: wrong_secret', '', '', '203.0.113.9', '', '01a29714-1028-7b7d-bbf2-ae20028dc2f0', 'v1:bc19aea9:b361b3c8b22617c02613b08a595510f6725d3be08eb31b48a9bd294acb9151e6', 'v1:bc19aea9:682c525b06b352761914a9b8f361bb5bdf28658d3ad98e5ddc63c0650e302df9', NULL, NULL);
INSERT INTO public.keyward_events VALUES (55, 1768478640000000, 0, 401, 0, 1, '01a29714-103c-7a50-bc10-203b96d20c39', 'acme', '01a29714-0fd0-720b-a3c7-08333c2f81c0', 'billing@example.com', 'Billing "EU" \ O''Hara', '01a29714-101f-740d-8199-9147855f8252', 'auth.failure', '', '', '', '', '', 'failure', 'the credential is missing or not valid: wrong_secret', '', '', '203.0.113.9', '', '01a29714-1028-7e2b-938a-dfe510a7c416', 'v1:bc19aea9:682c525b06b352761914a9b8f361bb5bdf28658d3ad98e5ddc63c0650e302df9', 'v1:bc19aea9:ef6042922f9257f3e44aed9ec0f4fdcecb31a9d07698a52c143adab0f015bdb3', NULL, NULL);
INSERT INTO public.keyward_events VALUES (56, 1768478640000000, 0, 401, 0, 1, '01a29714-103c-7a58-b1a8-6c24466d023d', 'acme', '01a29714-0fd0-720b-a3c7-08333c2f81c0', 'billing@example.com', 'Billing "EU" \ O''Hara', '01a29714-101f-740d-8199-9147855f8252', 'auth.failure', '', '', '', '', '', 'failure', 'the credential is missing or not valid: wrong_secret', '', '', '203.0.113.9', '', '01a29714-1029-7170-ba06-2b538a873a0b', 'v1:bc19aea9:ef6042922f9257f3e44aed9ec0f4fdcecb31a9d07698a52c143adab0f015bdb3', 'v1:bc19aea9:b73e1134464a9c387f5265da04c23eaad1f19241845f61205eff482789f000a9', NULL, NULL);
INSERT INTO public.keyward_events VALUES (57, 1768478640000000, 0, 401, 0, 1, '01a29714-103c-7a5f-994b-f13e1e6fcf9b', 'acme', '01a29714-0fd0-720b-a3c7-08333c2f81c0', 'billing@example.com', 'Billing "EU" \ O''Hara', '01a29714-101f-740d-8199-9147855f8252', 'auth.failure', '', '', '', '', '', 'failure', 'the credential is missing or not valid: wrong_secret', '', '', '203.0.113.9', '', '01a29714-1029-73e4-b767-f54b32b91264', 'v1:bc19aea9:b73e1134464a9c387f5265da04c23eaad1f19241845f61205eff482789f000a9', 'v1:bc19aea9:d259a3277d624e48a116263993e9d8e56087b492ad58f25a49c9dd0cd9dccb46', NULL, NULL);
INSERT INTO public.keyward_events VALUES (108, 1768478760000000, 1, 0, 1, 1, '01a29714-1234-7d31-9c1b-6dae843efe45', 'default', '', '', 'adminkeystest', '', 'audit.prune', 'audit', '', '', '', 'audit:prune', 'success', '', '', '', '', '', '01a29714-1233-7699-9756-f05cca85e52c', 'v1:bc19aea9:11ec98ad7d5633af39b773e85d374a208d545af68491f60af8d1bd25c8e6f3db', 'v1:bc19aea9:baeee59b0cc04ec11050cca5fa80031907187ea1de65edab5de5d154732595bb', NULL, '{"seq":5,"hash":"v1:sha256:4cf33b36543589e2a282c3eb33fb220efc8a0782294d66ec537b2afd08bc9cb8"}');
INSERT INTO public.keyward_events VALUES (58, 1768478640000000, 1, 0, 28, 1, '01a29714-1055-7e2c-9a48-15d9af409183', 'acme', '', '', 'adminkeystest', '', 'key.rotate', 'key', '01a29714-1034-7e8c-9294-e21c1d0aee2d', 'rotated', '01a29714-0fd0-720b-a3c7-08333c2f81c0', 'key:rotate', 'success', '', '', '', '', '', '01a29714-1037-7ea7-9dcc-77931e1e76ec', 'v1:bc19aea9:d259a3277d624e48a116263993e9d8e56087b492ad58f25a49c9dd0cd9dccb46', 'v1:bc19aea9:8b6ba4dad31bece136cf622b0fe60c5f8bd5b612c8426f3dfe3b097c06003164', NULL, '{"new_key_id":"01a29714-104e-7ab4-be7c-6ae82b7e20a7","grace_seconds":86400}');
INSERT INTO public.keyward_events VALUES (59, 1768478640000000, 1, 0, 10, 1, '01a29714-1064-7cea-a1b3-c15abd1f6910', 'acme', '', '', 'adminkeystest', '', 'key.create', 'key', '01a29714-1062-7f2d-bd21-4476d9751a0e', 'revoked', '01a29714-0fd0-720b-a3c7-08333c2f81c0', 'key:create', 'success', '', '', '', '', '', '01a29714-105a-74c1-8448-7f8381b63a27', 'v1:bc19aea9:8b6ba4dad31bece136cf622b0fe60c5f8bd5b612c8426f3dfe3b097c06003164', 'v1:bc19aea9:255008f3a6f99ba01ea0a57cf71c1359743be261a519d04a8e7e2ec6269a622e', NULL, '{"id":"01a29714-1062-7f2d-bd21-4476d9751a0e","lineage_id":"01a29714-1062-7f2d-bd21-4476d9751a0e","principal_id":"01a29714-0fd0-720b-a3c7-08333c2f81c0","principal_name":"Billing \"EU\" \\ O''Hara","principal_kind":"user","tenant_id":"acme","name":"revoked","prefix":"kw_live_MkrXlji9UF2U","environment":"live","is_admin":false,"scopes":["*"],"tier":"standard","allowed_cidrs":[],"metadata":{},"credits":null,"status":"active","expires_at":"2026-04-15T12:04:00Z","revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_events VALUES (60, 1768478640000000, 1, 0, 9, 1, '01a29714-1072-708b-912a-3e65daf72c80', 'acme', '', '', 'adminkeystest', '', 'key.revoke', 'key', '01a29714-1062-7f2d-bd21-4476d9751a0e', 'revoked', '01a29714-0fd0-720b-a3c7-08333c2f81c0', 'key:revoke', 'success', '', '', '', '', '', '01a29714-1066-7484-9cfa-80f516eb52d3', 'v1:bc19aea9:255008f3a6f99ba01ea0a57cf71c1359743be261a519d04a8e7e2ec6269a622e', 'v1:bc19aea9:1e9e6c9576f08d1eb68d77e10bab9801de7f2d710d12636109b2a0033bb60e93', NULL, '{"reason":"no longer needed"}');
INSERT INTO public.keyward_events VALUES (61, 1768478640000000, 1, 0, 8, 1, '01a29714-107b-7cff-bd4c-41d274922491', 'acme', '', '', 'adminkeystest', '', 'key.create', 'key', '01a29714-1079-7866-898c-40417a778411', 'expired', '01a29714-0fd0-720b-a3c7-08333c2f81c0', 'key:create', 'success', '', '', '', '', '', '01a29714-1073-78ce-b386-6d83ee6bb0ed', 'v1:bc19aea9:1e9e6c9576f08d1eb68d77e10bab9801de7f2d710d12636109b2a0033bb60e93', 'v1:bc19aea9:72da5621921b1e6a2eb5c1282a540090e8ccffd9c1cd3af022e4f103729dfd45', NULL, '{"id":"01a29714-1079-7866-898c-40417a778411","lineage_id":"01a29714-1079-7866-898c-40417a778411","principal_id":"01a29714-0fd0-720b-a3c7-08333c2f81c0","principal_name":"Billing \"EU\" \\ O''Hara","principal_kind":"user","tenant_id":"acme","name":"expired","prefix":"kw_live_I1bEPqog1sZq","environment":"live","is_admin":false,"scopes":["*"],"tier":"standard","allowed_cidrs":[],"metadata":{},"credits":null,"status":"active","expires_at":"2026-01-15T12:05:00Z","revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_events VALUES (62, 1768478640000000, 1, 0, 4, 1, '01a29714-108e-7839-a914-19c24190cc4f', 'acme', '01a29714-0fd0-720b-a3c7-08333c2f81c0', 'billing@example.com', 'Billing "EU" \ O''Hara', '01a29714-0ff7-7e47-a4ac-3e6e71ad6713', 'pairing.issue', 'pairing', '01a29714-108e-7131-a179-a627794563b3', '', '', 'self:auth:pair', 'success', '', '', '', '', '', '01a29714-108a-7283-8e9a-cf7d9e96b9f4', 'v1:bc19aea9:72da5621921b1e6a2eb5c1282a540090e8ccffd9c1cd3af022e4f103729dfd45', 'v1:bc19aea9:625e9f60f78282314dcb4c96d2d9c4b00b83d241dfc256852c2a3b134aa62ab3', NULL, '{"id":"01a29714-108e-7131-a179-a627794563b3","tenant_id":"acme","name":"","prefix":"kw_pair_LrUPsYRGVeMh","fingerprint":"dd0b2ec2f3bb93d187f858da1d4927836b9edfbe8fe03362ba3de0c8e655296a","status":"active","max_uses":1,"uses_count":0,"expires_at":"2026-01-15T12:09:00Z","revoked_at":null,"created_at":"2026-01-15T12:04:00Z","created_by":"01a29714-0fd0-720b-a3c7-08333c2f81c0","agent_name_prefix":"","default_scopes":null,"default_capabilities":[],"default_labels":{}}');
INSERT INTO public.keyward_events VALUES (63, 1768478640000000, 1, 0, 11, 1, '01a29714-10a3-7b8a-8cc9-8c58c7b3aa0b', 'acme', '01a29714-0fd0-720b-a3c7-08333c2f81c0', 'billing@example.com', 'Billing "EU" \ O''Hara', '', 'pairing.redeem', 'device', '01a29714-10a0-7d25-8212-09502420c43e', 'laptop', '01a29714-108e-7131-a179-a627794563b3', '', 'success', '', '', '', '', '', '01a29714-1090-7843-92b5-1090c48bdfba', 'v1:bc19aea9:625e9f60f78282314dcb4c96d2d9c4b00b83d241dfc256852c2a3b134aa62ab3', 'v1:bc19aea9:f0b340f545cc53d634ef164b430f97e453815fa03852284470ff4d76d6fdb49d', NULL, '{"fingerprint":"dd0b2ec2f3bb93d187f858da1d4927836b9edfbe8fe03362ba3de0c8e655296a"}');
INSERT INTO public.keyward_events VALUES (64, 1768478640000000, 1, 0, 3, 1, '01a29714-10b1-72e4-929e-e618e9e01972', 'acme', '01a29714-0fd0-720b-a3c7-08333c2f81c0', 'billing@example.com', 'Billing "EU" \ O''Hara', '', 'auth.login', 'device', '01a29714-10a0-7d25-8212-09502420c43e', 'laptop', '01a29714-10b0-7d99-b616-b42eda8670a4', '', 'success', '', '', '', '', '', '01a29714-10a5-7bdc-9e2a-9bb6ff222546', 'v1:bc19aea9:f0b340f545cc53d634ef164b430f97e453815fa03852284470ff4d76d6fdb49d', 'v1:bc19aea9:e39950970cbef4c6e615d03ac23382205bd37236500f80f88e2312ed698c32eb', NULL, '{"fingerprint":"cdded2ad18b3a7eef15bf6d84bf5d1e1b301e6c791602bdf0282907d919c9eda"}');
INSERT INTO public.keyward_events VALUES (65, 1768478640000000, 1, 0, 8, 1, '01a29714-10bd-7614-afa1-5ef39a227b00', 'default', '', '', 'adminkeystest', '', 'user.create', 'user', '01a29714-10bb-7d12-8df1-8b0624e77a4b', 'user-5b4f1ce9dd50@example.com', '', 'user:management:write', 'success', '', '', '', '', '', '01a29714-10b5-7467-bfd2-80c3d6999abe', 'v1:bc19aea9:e39950970cbef4c6e615d03ac23382205bd37236500f80f88e2312ed698c32eb', 'v1:bc19aea9:7cb649270e06018f8cee46596aac1d4e145d1e45870f175cb35207e9933aada6', NULL, '{"id":"01a29714-10bb-7d12-8df1-8b0624e77a4b","tenant_id":"default","kind":"user","name":"user-5b4f1ce9dd50","email":"user-5b4f1ce9dd50@example.com","is_active":true,"is_admin":false,"roles":[],"grants":[],"denies":[],"labels":{},"locked_until":null,"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:04:00Z"}');
INSERT INTO public.keyward_events VALUES (66, 1768478640000000, 1, 0, 8, 1, '01a29714-10cb-7a6f-9865-00e2a17683a3', 'default', '', '', 'adminkeystest', '', 'key.create', 'key', '01a29714-10ca-74c8-a0a1-9ae048644fb9', 'test', '01a29714-10bb-7d12-8df1-8b0624e77a4b', 'key:create', 'success', '', '', '', '', '', '01a29714-10c3-72eb-bd21-43c99bf58be8', 'v1:bc19aea9:7cb649270e06018f8cee46596aac1d4e145d1e45870f175cb35207e9933aada6', 'v1:bc19aea9:13c4ca28b8810b70b55afd2c8fb1245f11af22e782a0cae95ea80d6fb5c1670c', NULL, '{"id":"01a29714-10ca-74c8-a0a1-9ae048644fb9","lineage_id":"01a29714-10ca-74c8-a0a1-9ae048644fb9","principal_id":"01a29714-10bb-7d12-8df1-8b0624e77a4b","principal_name":"user-5b4f1ce9dd50","principal_kind":"user","tenant_id":"default","name":"test","prefix":"kw_live_sIBXTeWLFwOt","environment":"live","is_admin":false,"scopes":["*"],"tier":"standard","allowed_cidrs":[],"metadata":{},"credits":null,"status":"active","expires_at":null,"revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_events VALUES (67, 1768478640000000, 1, 0, 12, 1, '01a29714-10da-7311-8072-1bcff1b0fe75', 'default', '', '', 'adminkeystest', '', 'user.create', 'user', '01a29714-10d4-7d7f-8837-65b35e2fb2e8', 'user-e350a1b94228@example.com', '', 'user:management:write', 'success', '', '', '', '', '', '01a29714-10cd-7c7f-8b3a-791fee4b2852', 'v1:bc19aea9:13c4ca28b8810b70b55afd2c8fb1245f11af22e782a0cae95ea80d6fb5c1670c', 'v1:bc19aea9:e143b8d32aaf1d6fa1da8329dacdf2e1d4584003a9197d56a3cf326315c1f55a', NULL, '{"id":"01a29714-10d4-7d7f-8837-65b35e2fb2e8","tenant_id":"default","kind":"user","name":"user-e350a1b94228","email":"user-e350a1b94228@example.com","is_active":true,"is_admin":false,"roles":[],"grants":[],"denies":[],"labels":{},"locked_until":null,"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:04:00Z"}');
INSERT INTO public.keyward_events VALUES (68, 1768478640000000, 1, 0, 8, 1, '01a29714-10e5-714f-95c2-1550af635b2f', 'default', '', '', 'adminkeystest', '', 'key.create', 'key', '01a29714-10e3-7ea3-ab64-f89bc724c157', 'test', '01a29714-10d4-7d7f-8837-65b35e2fb2e8', 'key:create', 'success', '', '', '', '', '', '01a29714-10dc-75c5-9720-cee4eaaeb6d3', 'v1:bc19aea9:e143b8d32aaf1d6fa1da8329dacdf2e1d4584003a9197d56a3cf326315c1f55a', 'v1:bc19aea9:7f84f3fd4372bd9271869f3eb0eb001db259b71d9f2d335b0effeb3a48f6a59c', NULL, '{"id":"01a29714-10e3-7ea3-ab64-f89bc724c157","lineage_id":"01a29714-10e3-7ea3-ab64-f89bc724c157","principal_id":"01a29714-10d4-7d7f-8837-65b35e2fb2e8","principal_name":"user-e350a1b94228","principal_kind":"user","tenant_id":"default","name":"test","prefix":"kw_live_WChqku68ddot","environment":"live","is_admin":false,"scopes":["*"],"tier":"standard","allowed_cidrs":[],"metadata":{},"credits":null,"status":"active","expires_at":null,"revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_events VALUES (69, 1768478640000000, 1, 0, 18, 1, '01a29714-10f9-77c1-b9f5-592277785aff', 'default', '', '', 'adminkeystest', '', 'user.update', 'user', '01a29714-10bb-7d12-8df1-8b0624e77a4b', 'user-5b4f1ce9dd50@example.com', '', 'user:management:write', 'success', '', '', '', '', '', '01a29714-10e6-7c19-84e4-b01169de7d05', 'v1:bc19aea9:7f84f3fd4372bd9271869f3eb0eb001db259b71d9f2d335b0effeb3a48f6a59c', 'v1:bc19aea9:e8780afabf139ba5de137393bd5f85e36db3f55915b46967599887bc37d51a78', NULL, '{"is_active":{"from":true,"to":false}}');
INSERT INTO public.keyward_events VALUES (70, 1768478640000000, 1, 0, 13, 1, '01a29714-1109-744f-8134-fb7db275a39d', 'default', '', '', 'adminkeystest', '', 'user.delete', 'user', '01a29714-10d4-7d7f-8837-65b35e2fb2e8', 'user-e350a1b94228@example.com', '', 'user:management:write', 'success', '', '', '', '', '', '01a29714-10fb-70d5-91c9-f644014ed5d6', 'v1:bc19aea9:e8780afabf139ba5de137393bd5f85e36db3f55915b46967599887bc37d51a78', 'v1:bc19aea9:d8bbefd97e6268245390af89ba70265d4b0a6c1710874a209eabe5ffa09be9ee', NULL, '{"id":"01a29714-10d4-7d7f-8837-65b35e2fb2e8","tenant_id":"default","kind":"user","name":"user-e350a1b94228","email":"user-e350a1b94228@example.com","is_active":true,"is_admin":false,"roles":[],"grants":[],"denies":[],"labels":{},"locked_until":null,"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:04:00Z"}');
INSERT INTO public.keyward_events VALUES (71, 1768478640000000, 1, 0, 6, 1, '01a29714-1111-724d-8773-5708bed97cef', 'default', '', '', 'adminkeystest', '', 'invite.issue', 'invite', '01a29714-1110-7c5a-a692-94d6722b393a', '', '', 'invite:issue', 'success', '', '', '', '', '', '01a29714-110b-709b-ac4e-33588c56e2a0', 'v1:bc19aea9:d8bbefd97e6268245390af89ba70265d4b0a6c1710874a209eabe5ffa09be9ee', 'v1:bc19aea9:f6102039cbd7bec1342ab0bae90b5592186145c2d3597ddbdadc909537d30d4a', NULL, '{"id":"01a29714-1110-7c5a-a692-94d6722b393a","tenant_id":"default","name":"","prefix":"kw_inv_zXBzga7eK2kb","fingerprint":"2f53c38531403a7e4512aaa288bc0b405e67c9f970fe66a06f72878b65e4d757","status":"active","max_uses":1,"uses_count":0,"expires_at":"2026-01-22T12:04:00Z","revoked_at":null,"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","role":"user","agent_name_prefix":"","default_scopes":null,"default_capabilities":[],"default_labels":{}}');
INSERT INTO public.keyward_events VALUES (72, 1768478640000000, 1, 0, 7, 1, '01a29714-1119-7e4a-8ea5-6140c7d1310e', 'default', '', '', 'adminkeystest', '', 'invite.revoke', 'invite', '01a29714-1110-7c5a-a692-94d6722b393a', '', '', 'invite:revoke', 'success', '', '', '', '', '', '01a29714-1112-7b78-805b-69a95e2d6dfa', 'v1:bc19aea9:f6102039cbd7bec1342ab0bae90b5592186145c2d3597ddbdadc909537d30d4a', 'v1:bc19aea9:6f430a8489345a7da6859bdc84bb9f75fc32b87c40f0a77ea9e7b96cd0b28016', NULL, '{"fingerprint":"2f53c38531403a7e4512aaa288bc0b405e67c9f970fe66a06f72878b65e4d757","issued_as":"01a29714-1110-7c5a-a692-94d6722b393a"}');
INSERT INTO public.keyward_events VALUES (73, 1768478640000000, 1, 0, 11, 1, '01a29714-112a-7845-b6bf-17e3f59fe8dc', 'default', '', '', 'adminkeystest', '', 'agent.create', 'agent', '01a29714-1124-7b2f-a2f0-95b80fcc6059', 'scanner-eu-1', '01a29714-1126-7b43-ad90-2ba42ab30c4f', 'agent:create', 'success', '', '', '', '', '', '01a29714-111e-7ea8-9eb9-71de23dc48e4', 'v1:bc19aea9:6f430a8489345a7da6859bdc84bb9f75fc32b87c40f0a77ea9e7b96cd0b28016', 'v1:bc19aea9:6838519f7c8fb3b3fe87ee372a8a9c65c9f01f83bf5b837a0f350793735ef85a', NULL, '{"id":"01a29714-1124-7b2f-a2f0-95b80fcc6059","tenant_id":"default","kind":"agent","name":"scanner-eu-1","email":"","is_active":true,"is_admin":false,"roles":["agent"],"grants":[],"denies":[],"labels":{"zone":"eu"},"locked_until":null,"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:04:00Z"}');
INSERT INTO public.keyward_events VALUES (74, 1768478640000000, 1, 0, 5, 1, '01a29714-1138-7351-8099-9f2a6085eadd', 'default', '01a29714-1124-7b2f-a2f0-95b80fcc6059', '', 'scanner-eu-1', '01a29714-1126-7b43-ad90-2ba42ab30c4f', 'report.ingest', 'report', '01a29714-1132-78ef-bced-55b91c29b366', '', '', 'ingest:write', 'success', '', '', '', '192.0.2.10', '', '01a29714-1132-7905-841d-3f92d7dc1069', 'v1:bc19aea9:6838519f7c8fb3b3fe87ee372a8a9c65c9f01f83bf5b837a0f350793735ef85a', 'v1:bc19aea9:cf20eee6bcf1615841c977230aea1624bb36e52ee82575b85d78fa0ebf76fc94', NULL, '{"scan_id":"01a29714-1132-78ef-bced-55b91c29b366","findings_created":1,"assets_created":1}');
INSERT INTO public.keyward_events VALUES (75, 1768478640000000, 1, 0, 6, 1, '01a29714-1144-7628-8984-40a7a99d7cd3', 'default', '', '', 'adminkeystest', '', 'job.create', 'job', '01a29714-113d-7dca-8900-8affbec8c6b6', 'scan', '', 'commands:write', 'success', '', '', '', '', '', '01a29714-113d-7ddb-8e38-2f91f8cf21d2', 'v1:bc19aea9:cf20eee6bcf1615841c977230aea1624bb36e52ee82575b85d78fa0ebf76fc94', 'v1:bc19aea9:d1e1eca0cc8fc02c1972e62e80e3f0f2460e47e7e3b5a82ad00aeecca7db62d9', NULL, '{"priority":"high","expires_at":"2026-01-16T12:04:00Z"}');
INSERT INTO public.keyward_events VALUES (76, 1768478640000000, 1, 0, 4, 1, '01a29714-114a-75e1-9f47-41fd8ab4e89f', 'default', '', '', 'adminkeystest', '', 'job.create', 'job', '01a29714-1145-7711-8b1a-65423ad30033', 'scan', '', 'commands:write', 'success', '', '', '', '', '', '01a29714-1145-771b-ae2f-eb9a5604389a', 'v1:bc19aea9:d1e1eca0cc8fc02c1972e62e80e3f0f2460e47e7e3b5a82ad00aeecca7db62d9', 'v1:bc19aea9:08cc0b242ec09c48c2bda772b335854e4d7d459aa7c2f2087df106e94023ba95', NULL, '{"priority":"normal","expires_at":"2026-01-16T12:04:00Z"}');
INSERT INTO public.keyward_events VALUES (77, 1768478640000000, 1, 0, 5, 1, '01a29714-1150-7761-a405-5be850ed4c63', 'default', '', '', 'adminkeystest', '', 'job.cancel', 'job', '01a29714-1145-7711-8b1a-65423ad30033', 'scan', '', 'job:cancel', 'success', '', '', '', '', '', '01a29714-114b-7548-9777-a4caf65d379f', 'v1:bc19aea9:08cc0b242ec09c48c2bda772b335854e4d7d459aa7c2f2087df106e94023ba95', 'v1:bc19aea9:3a8cb538905b449cce8047afbb2147c11f69612f186e2f1b0af95631c173c0b1', NULL, NULL);
INSERT INTO public.keyward_events VALUES (78, 1768478640000000, 1, 0, 7, 1, '01a29714-115c-7e0e-910a-aa3279f5c86a', 'default', '', '', 'adminkeystest', '', 'job.create', 'job', '01a29714-1155-7036-a451-4f37bff13d11', 'scan', '01a29714-1124-7b2f-a2f0-95b80fcc6059', 'commands:write', 'success', '', '', '', '', '', '01a29714-1155-7041-be4e-d4a3ada24c7c', 'v1:bc19aea9:3a8cb538905b449cce8047afbb2147c11f69612f186e2f1b0af95631c173c0b1', 'v1:bc19aea9:377a92e72c8696846a68ff83a231901bb35fe41da4dd7b98eff3694aacc2e24e', NULL, '{"priority":"normal","expires_at":"2026-01-16T12:04:00Z"}');
INSERT INTO public.keyward_events VALUES (79, 1768478640000000, 1, 0, 5, 1, '01a29714-1163-726b-b9bc-eb15ca013f4f', 'default', '01a29714-1124-7b2f-a2f0-95b80fcc6059', '', 'scanner-eu-1', '01a29714-1126-7b43-ad90-2ba42ab30c4f', 'job.acknowledge', 'job', '01a29714-1155-7036-a451-4f37bff13d11', 'scan', '01a29714-1124-7b2f-a2f0-95b80fcc6059', 'commands:execute', 'success', '', '', '', '192.0.2.10', '', '01a29714-115d-7e2f-a0ae-cbd086e05051', 'v1:bc19aea9:377a92e72c8696846a68ff83a231901bb35fe41da4dd7b98eff3694aacc2e24e', 'v1:bc19aea9:dc13c792a6c766bf78a8572d5a84a4e3983536e789fb1d7e419e16d2cc461cef', NULL, NULL);
INSERT INTO public.keyward_events VALUES (80, 1768478640000000, 1, 0, 18, 1, '01a29714-1176-7b5f-9f50-5cb39e93df74', 'default', '', '', 'adminkeystest', '', 'job.create', 'job', '01a29714-1164-740a-a1bc-1bfef460eaa4', 'scan', '01a29714-1124-7b2f-a2f0-95b80fcc6059', 'commands:write', 'success', '', '', '', '', '', '01a29714-1164-7416-bc93-04b1ddfe19cb', 'v1:bc19aea9:dc13c792a6c766bf78a8572d5a84a4e3983536e789fb1d7e419e16d2cc461cef', 'v1:bc19aea9:9b907d78b22da36e7c0a4a166e101583e9c75c3362ada7631dcce07a7bd8b66e', NULL, '{"priority":"normal","expires_at":"2026-01-16T12:04:00Z"}');
INSERT INTO public.keyward_events VALUES (81, 1768478640000000, 1, 0, 6, 1, '01a29714-117e-72fc-9586-e68c4ba25b76', 'default', '01a29714-1124-7b2f-a2f0-95b80fcc6059', '', 'scanner-eu-1', '01a29714-1126-7b43-ad90-2ba42ab30c4f', 'job.acknowledge', 'job', '01a29714-1164-740a-a1bc-1bfef460eaa4', 'scan', '01a29714-1124-7b2f-a2f0-95b80fcc6059', 'commands:execute', 'success', '', '', '', '192.0.2.10', '', '01a29714-1177-7f00-a1e2-7b130e92e9c8', 'v1:bc19aea9:9b907d78b22da36e7c0a4a166e101583e9c75c3362ada7631dcce07a7bd8b66e', 'v1:bc19aea9:d5d484b1eab9999efaa94a14bb9b685d8ce85fdfb67ca369d6b322679962c3d5', NULL, NULL);
INSERT INTO public.keyward_events VALUES (82, 1768478640000000, 1, 0, 6, 1, '01a29714-1185-7973-9c46-d60fa1eac552', 'default', '01a29714-1124-7b2f-a2f0-95b80fcc6059', '', 'scanner-eu-1', '01a29714-1126-7b43-ad90-2ba42ab30c4f', 'job.start', 'job', '01a29714-1164-740a-a1bc-1bfef460eaa4', 'scan', '01a29714-1124-7b2f-a2f0-95b80fcc6059', 'commands:execute', 'success', '', '', '', '192.0.2.10', '', '01a29714-117f-72c7-afa9-c5e02a6e0984', 'v1:bc19aea9:d5d484b1eab9999efaa94a14bb9b685d8ce85fdfb67ca369d6b322679962c3d5', 'v1:bc19aea9:f6160ea3f454aa98d56c55a26904d5cbbbc1e48995cd4e71cdc600378deb8054', NULL, NULL);
INSERT INTO public.keyward_events VALUES (83, 1768478640000000, 1, 0, 15, 1, '01a29714-1196-73a4-aeac-9f41f63f5b56', 'default', '', '', 'adminkeystest', '', 'job.create', 'job', '01a29714-1186-7cca-a156-3ec8e7146741', 'scan', '01a29714-1124-7b2f-a2f0-95b80fcc6059', 'commands:write', 'success', '', '', '', '', '', '01a29714-1186-7cd8-ae28-1d37a06421b2', 'v1:bc19aea9:f6160ea3f454aa98d56c55a26904d5cbbbc1e48995cd4e71cdc600378deb8054', 'v1:bc19aea9:ce46dd8881562debc56818ca4a1f269d900cf5eb0219100a890c721609f19784', NULL, '{"priority":"normal","expires_at":"2026-01-16T12:04:00Z"}');
INSERT INTO public.keyward_events VALUES (84, 1768478640000000, 1, 0, 4, 1, '01a29714-119c-7292-a653-67ad9b01af31', 'default', '01a29714-1124-7b2f-a2f0-95b80fcc6059', '', 'scanner-eu-1', '01a29714-1126-7b43-ad90-2ba42ab30c4f', 'job.acknowledge', 'job', '01a29714-1186-7cca-a156-3ec8e7146741', 'scan', '01a29714-1124-7b2f-a2f0-95b80fcc6059', 'commands:execute', 'success', '', '', '', '192.0.2.10', '', '01a29714-1197-74da-9bda-051bd0716c91', 'v1:bc19aea9:ce46dd8881562debc56818ca4a1f269d900cf5eb0219100a890c721609f19784', 'v1:bc19aea9:efa52c0943424a2685f35066c2fcd44bd162cf4ed28e83cb30e7caeb369abe8d', NULL, NULL);
INSERT INTO public.keyward_events VALUES (85, 1768478640000000, 1, 0, 5, 1, '01a29714-11a2-7724-b1af-640e5a82dc83', 'default', '01a29714-1124-7b2f-a2f0-95b80fcc6059', '', 'scanner-eu-1', '01a29714-1126-7b43-ad90-2ba42ab30c4f', 'job.start', 'job', '01a29714-1186-7cca-a156-3ec8e7146741', 'scan', '01a29714-1124-7b2f-a2f0-95b80fcc6059', 'commands:execute', 'success', '', '', '', '192.0.2.10', '', '01a29714-119d-7175-af98-6bdd7085f141', 'v1:bc19aea9:efa52c0943424a2685f35066c2fcd44bd162cf4ed28e83cb30e7caeb369abe8d', 'v1:bc19aea9:e45b2c562643cf4c1de9ea7f7fc32dd44b9716c74a2e62bfde08bc694b3f3d78', NULL, NULL);
INSERT INTO public.keyward_events VALUES (86, 1768478640000000, 1, 0, 1, 1, '01a29714-11a4-79b6-8ec9-2cf8425b2107', 'default', '01a29714-1124-7b2f-a2f0-95b80fcc6059', '', 'scanner-eu-1', '01a29714-1126-7b43-ad90-2ba42ab30c4f', 'job.complete', 'job', '01a29714-1186-7cca-a156-3ec8e7146741', 'scan', '01a29714-1124-7b2f-a2f0-95b80fcc6059', 'commands:execute', 'success', '', '', '', '192.0.2.10', '', '01a29714-11a3-7545-869b-e78114d6f70d', 'v1:bc19aea9:e45b2c562643cf4c1de9ea7f7fc32dd44b9716c74a2e62bfde08bc694b3f3d78', 'v1:bc19aea9:c3b167ace74a1349c2183d6dce79e5d1be9645b28363971c45d9d82d3191f444', NULL, NULL);
INSERT INTO public.keyward_events VALUES (87, 1768478640000000, 1, 0, 3, 1, '01a29714-11a9-7416-aa42-ea3a7b0131d5', 'default', '', '', 'adminkeystest', '', 'job.create', 'job', '01a29714-11a5-79c8-b8d1-c1449d0de666', 'scan', '01a29714-1124-7b2f-a2f0-95b80fcc6059', 'commands:write', 'success', '', '', '', '', '', '01a29714-11a5-79d2-9405-8f10746d5710', 'v1:bc19aea9:c3b167ace74a1349c2183d6dce79e5d1be9645b28363971c45d9d82d3191f444', 'v1:bc19aea9:08dd263eebee3daf47f6ad6728dd5470471f031d877786f95cc217bb8be3a8a8', NULL, '{"priority":"normal","expires_at":"2026-01-16T12:04:00Z"}');
INSERT INTO public.keyward_events VALUES (88, 1768478640000000, 1, 0, 1, 1, '01a29714-11ab-7605-8086-71b4235d5129', 'default', '01a29714-1124-7b2f-a2f0-95b80fcc6059', '', 'scanner-eu-1', '01a29714-1126-7b43-ad90-2ba42ab30c4f', 'job.acknowledge', 'job', '01a29714-11a5-79c8-b8d1-c1449d0de666', 'scan', '01a29714-1124-7b2f-a2f0-95b80fcc6059', 'commands:execute', 'success', '', '', '', '192.0.2.10', '', '01a29714-11aa-7591-9ff4-18fb6af2c6c2', 'v1:bc19aea9:08dd263eebee3daf47f6ad6728dd5470471f031d877786f95cc217bb8be3a8a8', 'v1:bc19aea9:6800cf3aaafe17d8b24a18e9e8d5f241f475e3b0a69c72410e3517f2eb220a65', NULL, NULL);
INSERT INTO public.keyward_events VALUES (89, 1768478640000000, 1, 0, 0, 1, '01a29714-11ad-7343-843a-6bd46659aa7f', 'default', '01a29714-1124-7b2f-a2f0-95b80fcc6059', '', 'scanner-eu-1', '01a29714-1126-7b43-ad90-2ba42ab30c4f', 'job.start', 'job', '01a29714-11a5-79c8-b8d1-c1449d0de666', 'scan', '01a29714-1124-7b2f-a2f0-95b80fcc6059', 'commands:execute', 'success', '', '', '', '192.0.2.10', '', '01a29714-11ac-7449-b6a4-7f9ea412f865', 'v1:bc19aea9:6800cf3aaafe17d8b24a18e9e8d5f241f475e3b0a69c72410e3517f2eb220a65', 'v1:bc19aea9:b47892d5e6894d7dabf92c549f8cd9aec61c618ac24b351c17b69612237b3d9f', NULL, NULL);
INSERT INTO public.keyward_events VALUES (90, 1768478640000000, 1, 0, 1, 1, '01a29714-11af-7b0f-b86a-a51b8739c0c9', 'default', '01a29714-1124-7b2f-a2f0-95b80fcc6059', '', 'scanner-eu-1', '01a29714-1126-7b43-ad90-2ba42ab30c4f', 'job.fail', 'job', '01a29714-11a5-79c8-b8d1-c1449d0de666', 'scan', '01a29714-1124-7b2f-a2f0-95b80fcc6059', 'commands:execute', 'success', '', '', '', '192.0.2.10', '', '01a29714-11ae-70da-9a54-d17f7e9cdf23', 'v1:bc19aea9:b47892d5e6894d7dabf92c549f8cd9aec61c618ac24b351c17b69612237b3d9f', 'v1:bc19aea9:48df70bfb0f504a4525bf4b90eec1e7af749502e9cd3f7ad4ff941536dbac60e', NULL, NULL);
INSERT INTO public.keyward_events VALUES (91, 1768478640000000, 1, 0, 2, 1, '01a29714-11b6-7272-ab4f-ddb77852c462', 'default', '', '', 'adminkeystest', '', 'key.create', 'key', '01a29714-11b5-7382-b278-a4c98a31ab01', 'plan', '01a29714-0ddb-7b56-9b08-3cbd2281afbc', 'key:create', 'success', '', '', '', '', '', '01a29714-11b3-7e19-84b3-820b7fb871fc', 'v1:bc19aea9:48df70bfb0f504a4525bf4b90eec1e7af749502e9cd3f7ad4ff941536dbac60e', 'v1:bc19aea9:04661f3b917ec904a6ea06c1030d4189b2024e255e7ac6f7d0bc55d7b7c1198c', NULL, '{"id":"01a29714-11b5-7382-b278-a4c98a31ab01","lineage_id":"01a29714-11b5-7382-b278-a4c98a31ab01","principal_id":"01a29714-0ddb-7b56-9b08-3cbd2281afbc","principal_name":"auth0|Søn/42","principal_kind":"user","tenant_id":"default","name":"plan","prefix":"kw_live_FLUKvWbJzrYn","environment":"live","is_admin":false,"scopes":["*"],"tier":"standard","allowed_cidrs":[],"metadata":{},"credits":null,"status":"active","expires_at":null,"revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_events VALUES (92, 1768478640000000, 1, 0, 3, 1, '01a29714-11bb-718e-a0d3-0636c056879e', 'default', '', '', 'adminkeystest', '', 'user.create', 'user', '01a29714-11b8-7e8b-baef-6e1165ae1904', 'deleted', '', 'user:management:write', 'success', '', '', '', '', '', '01a29714-11b7-789f-95cd-62ab8a91d8cc', 'v1:bc19aea9:04661f3b917ec904a6ea06c1030d4189b2024e255e7ac6f7d0bc55d7b7c1198c', 'v1:bc19aea9:484a8007d43f97d695f8f78bfaab41854bb58a41b22d0fc2e5ed10c2b08ff311', NULL, '{"id":"01a29714-11b8-7e8b-baef-6e1165ae1904","tenant_id":"default","kind":"user","name":"deleted","email":"","is_active":true,"is_admin":false,"roles":["user"],"grants":[],"denies":[],"labels":{},"locked_until":null,"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:04:00Z","external_id":"deleted","plan":"basic","billing_day":10}');
INSERT INTO public.keyward_events VALUES (93, 1768478640000000, 1, 0, 2, 1, '01a29714-11bf-74e8-a6bd-6572d749536e', 'default', '', '', 'adminkeystest', '', 'key.create', 'key', '01a29714-11be-75c5-988d-288896113f97', 'plan', '01a29714-11b8-7e8b-baef-6e1165ae1904', 'key:create', 'success', '', '', '', '', '', '01a29714-11bc-78c9-b5cd-4154d829da94', 'v1:bc19aea9:484a8007d43f97d695f8f78bfaab41854bb58a41b22d0fc2e5ed10c2b08ff311', 'v1:bc19aea9:521e4d8d170a6f82af422f8cf41723109c27f96ae97406c3021f3cd527c71f88', NULL, '{"id":"01a29714-11be-75c5-988d-288896113f97","lineage_id":"01a29714-11be-75c5-988d-288896113f97","principal_id":"01a29714-11b8-7e8b-baef-6e1165ae1904","principal_name":"deleted","principal_kind":"user","tenant_id":"default","name":"plan","prefix":"kw_live_6qSaaXoEQYOU","environment":"live","is_admin":false,"scopes":["*"],"tier":"standard","allowed_cidrs":[],"metadata":{},"credits":null,"status":"active","expires_at":null,"revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_events VALUES (94, 1768478640000000, 1, 0, 2, 1, '01a29714-11c4-70ae-af0c-6d824f227e03', 'default', '', '', 'adminkeystest', '', 'allowance.top_up', 'principal', '01a29714-0ddb-7b56-9b08-3cbd2281afbc', 'auth0|Søn/42', '', 'quota:set', 'success', '', '', '', '', '', '01a29714-11c1-71dd-ae94-c617803bf26d', 'v1:bc19aea9:521e4d8d170a6f82af422f8cf41723109c27f96ae97406c3021f3cd527c71f88', 'v1:bc19aea9:174a6f62bf556af1dd8f632177f178e421ecc8a95f641614475256f84ff91258', NULL, '{"amount":50,"idempotency_key":"pay_1"}');
INSERT INTO public.keyward_events VALUES (95, 1768478640000000, 1, 0, 0, 1, '01a29714-11c7-7061-923f-79925def20ca', 'default', '', '', 'keyward', '', 'allowance.spent', 'user', '01a29714-0ddb-7b56-9b08-3cbd2281afbc', '', '01a29714-0ddb-7b56-9b08-3cbd2281afbc', '', 'success', '', '', '', '', '', '', 'v1:bc19aea9:174a6f62bf556af1dd8f632177f178e421ecc8a95f641614475256f84ff91258', 'v1:bc19aea9:abb13d0f32467c6fcd3ffca01e45177ac1bdf910bd5d164932ca42ebada93a20', NULL, '{"balance":45,"amount":100,"used":105,"period_end":"2026-02-10T00:00:00Z"}');
INSERT INTO public.keyward_events VALUES (96, 1768478640000000, 1, 0, 4, 1, '01a29714-11d2-7dff-b90d-a0c225ec8efc', 'default', '', '', 'adminkeystest', '', 'user.delete', 'user', '01a29714-11b8-7e8b-baef-6e1165ae1904', 'deleted', '', 'user:management:write', 'success', '', '', '', '', '', '01a29714-11ce-7200-99ca-fe72d1611283', 'v1:bc19aea9:abb13d0f32467c6fcd3ffca01e45177ac1bdf910bd5d164932ca42ebada93a20', 'v1:bc19aea9:953d53c1e08c65a5e1137ed3a43069d2f4d3d77dabb719bb7ae29a3cad1b7dae', NULL, '{"id":"01a29714-11b8-7e8b-baef-6e1165ae1904","tenant_id":"default","kind":"user","name":"deleted","email":"","is_active":true,"is_admin":false,"roles":["user"],"grants":[],"denies":[],"labels":{},"locked_until":null,"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:04:00Z","external_id":"deleted","plan":"basic","billing_day":10}');
INSERT INTO public.keyward_events VALUES (97, 1768478640000000, 1, 0, 3, 1, '01a29714-11df-7860-8b73-a6f73548e99d', 'default', '', '', 'adminkeystest', '', 'user.create', 'user', '01a29714-11dc-77b7-b0b0-2ac4a2f31ba2', 'user-2668e01e7f8d@example.com', '', 'user:management:write', 'success', '', '', '', '', '', '01a29714-11db-79d6-93c6-44617ce2a274', 'v1:bc19aea9:953d53c1e08c65a5e1137ed3a43069d2f4d3d77dabb719bb7ae29a3cad1b7dae', 'v1:bc19aea9:27d39faeb2dc306b67f0601d218f79030278cc2366f18a8a7c48d538899c61a4', NULL, '{"id":"01a29714-11dc-77b7-b0b0-2ac4a2f31ba2","tenant_id":"default","kind":"user","name":"user-2668e01e7f8d","email":"user-2668e01e7f8d@example.com","is_active":true,"is_admin":false,"roles":[],"grants":["reports:read","self:*"],"denies":[],"labels":{},"locked_until":null,"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:04:00Z"}');
INSERT INTO public.keyward_events VALUES (98, 1768478640000000, 1, 0, 2, 1, '01a29714-11e5-742f-b501-f5a3f04e9ec1', 'default', '', '', 'adminkeystest', '', 'key.create', 'key', '01a29714-11e4-70c3-a5a0-a7b1502dd66c', 'test', '01a29714-11dc-77b7-b0b0-2ac4a2f31ba2', 'key:create', 'success', '', '', '', '', '', '01a29714-11e2-777c-aea7-08251d53b55d', 'v1:bc19aea9:27d39faeb2dc306b67f0601d218f79030278cc2366f18a8a7c48d538899c61a4', 'v1:bc19aea9:04e02e1380bb44193358d327a12768c10ff81a929ac00d9a86e9ba3f9c20bcfd', NULL, '{"id":"01a29714-11e4-70c3-a5a0-a7b1502dd66c","lineage_id":"01a29714-11e4-70c3-a5a0-a7b1502dd66c","principal_id":"01a29714-11dc-77b7-b0b0-2ac4a2f31ba2","principal_name":"user-2668e01e7f8d","principal_kind":"user","tenant_id":"default","name":"test","prefix":"kw_live_HwfNBE70LgrV","environment":"live","is_admin":false,"scopes":["*"],"tier":"standard","allowed_cidrs":[],"metadata":{},"credits":null,"status":"active","expires_at":null,"revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_events VALUES (99, 1768478640000000, 1, 0, 3, 1, '01a29714-11ea-7151-9315-493a29b7916f', 'default', '', '', 'adminkeystest', '', 'key.create', 'key', '01a29714-11e8-72bb-aa00-9d3aba79bfd9', 'confined', '01a29714-11dc-77b7-b0b0-2ac4a2f31ba2', 'key:create', 'success', '', '', '', '', '', '01a29714-11e6-7be1-aad5-98cdab1a46ac', 'v1:bc19aea9:04e02e1380bb44193358d327a12768c10ff81a929ac00d9a86e9ba3f9c20bcfd', 'v1:bc19aea9:9c3ea3e9bab9f823d9a47e203bfe252d36ae6183fc0e818883067ff086906a60', NULL, '{"id":"01a29714-11e8-72bb-aa00-9d3aba79bfd9","lineage_id":"01a29714-11e8-72bb-aa00-9d3aba79bfd9","principal_id":"01a29714-11dc-77b7-b0b0-2ac4a2f31ba2","principal_name":"user-2668e01e7f8d","principal_kind":"user","tenant_id":"default","name":"confined","prefix":"kw_live_0JbcQchOW88g","environment":"live","is_admin":false,"scopes":["*"],"tier":"standard","allowed_cidrs":[],"metadata":{},"credits":null,"status":"active","expires_at":null,"revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","resources":["project:1"]}');
INSERT INTO public.keyward_events VALUES (100, 1768478640000000, 1, 0, 3, 1, '01a29714-11ef-79c7-b0b3-ba72de68eb8b', 'default', '01a29714-11dc-77b7-b0b0-2ac4a2f31ba2', 'user-2668e01e7f8d@example.com', 'user-2668e01e7f8d', '01a29714-11e4-70c3-a5a0-a7b1502dd66c', 'key.create', 'key', '01a29714-11ee-70cd-ac32-9df23d40baeb', 'self-made', '01a29714-11dc-77b7-b0b0-2ac4a2f31ba2', 'key:create', 'success', '', '', '', '', '', '01a29714-11eb-7c2f-9f8c-1debf015b4d4', 'v1:bc19aea9:9c3ea3e9bab9f823d9a47e203bfe252d36ae6183fc0e818883067ff086906a60', 'v1:bc19aea9:84cb9e456c3b75e84e2f97868562f4e14dcffca8a8ccc222709395bdaf0281ed', NULL, '{"id":"01a29714-11ee-70cd-ac32-9df23d40baeb","lineage_id":"01a29714-11ee-70cd-ac32-9df23d40baeb","principal_id":"01a29714-11dc-77b7-b0b0-2ac4a2f31ba2","principal_name":"user-2668e01e7f8d","principal_kind":"user","tenant_id":"default","name":"self-made","prefix":"kw_live_aFbPHxkRyw12","environment":"live","is_admin":false,"scopes":["reports:read"],"tier":"standard","allowed_cidrs":[],"metadata":{},"credits":null,"status":"active","expires_at":null,"revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:04:00Z","created_by":"01a29714-11dc-77b7-b0b0-2ac4a2f31ba2"}');
INSERT INTO public.keyward_events VALUES (101, 1768478640000000, 1, 0, 0, 1, '01a29714-11f3-74fd-abc3-8ad67622f63f', 'default', '', '', 'adminkeystest', '', 'user.create', 'user', '01a29714-11f2-716d-9043-22e6a6929536', 'promoted', '', 'key:create', 'success', '', '', '', '', '', '01a29714-11f1-7100-adc2-73c2d3654a83', 'v1:bc19aea9:84cb9e456c3b75e84e2f97868562f4e14dcffca8a8ccc222709395bdaf0281ed', 'v1:bc19aea9:c86af72e417fea8055617293228ebfb423448c4304d5c3c1c4193a3321238f8a', NULL, '{"id":"01a29714-11f2-716d-9043-22e6a6929536","tenant_id":"default","kind":"user","name":"promoted","email":"","is_active":true,"is_admin":false,"roles":["user"],"grants":[],"denies":[],"labels":{},"locked_until":null,"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:04:00Z"}');
INSERT INTO public.keyward_events VALUES (102, 1768478640000000, 1, 0, 0, 1, '01a29714-11f4-7856-9401-2c57360c3331', 'default', '', '', 'adminkeystest', '', 'admin.create', 'admin', '01a29714-11f2-716d-9043-22e6a6929536', 'promoted', '', 'key:create', 'success', '', '', '', '', '', '01a29714-11f1-7100-adc2-73c2d3654a83', 'v1:bc19aea9:c86af72e417fea8055617293228ebfb423448c4304d5c3c1c4193a3321238f8a', 'v1:bc19aea9:32ba54f8f96c2b774a8a89f0234db4b8557254234680eb8b34369dc1ca9b89ed', NULL, '{"is_admin":{"from":false,"to":true},"roles":{"from":["user"],"to":["user","super_admin"]}}');
INSERT INTO public.keyward_events VALUES (103, 1768478640000000, 1, 0, 6, 1, '01a29714-11f8-7308-8354-1897f9272bb3', 'default', '', '', 'adminkeystest', '', 'key.create', 'key', '01a29714-11f5-7a6c-aecd-b2aa6cc7a7df', 'promoted', '01a29714-11f2-716d-9043-22e6a6929536', 'key:create', 'success', '', '', '', '', '', '01a29714-11f1-7100-adc2-73c2d3654a83', 'v1:bc19aea9:32ba54f8f96c2b774a8a89f0234db4b8557254234680eb8b34369dc1ca9b89ed', 'v1:bc19aea9:590c06f80e76d255e0be2605f8eef66fe18ea52748d07ed4277f31b0ba8fd859', NULL, '{"id":"01a29714-11f5-7a6c-aecd-b2aa6cc7a7df","lineage_id":"01a29714-11f5-7a6c-aecd-b2aa6cc7a7df","principal_id":"01a29714-11f2-716d-9043-22e6a6929536","principal_name":"promoted","principal_kind":"user","tenant_id":"default","name":"promoted","prefix":"kw_admin_live_MLFizI1pR1KO","environment":"live","is_admin":true,"scopes":["*"],"tier":"elevated","allowed_cidrs":[],"metadata":{},"credits":null,"status":"active","expires_at":null,"revoked_at":null,"revoked_reason":"","last_used_at":null,"last_used_ip":"","use_count":0,"locks":[],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_events VALUES (104, 1768478640000000, 1, 0, 2, 1, '01a29714-11fc-74d4-8a80-2b4b7d4441dd', 'default', '', '', 'adminkeystest', '', 'portal.issue_link', 'user', '01a29714-11dc-77b7-b0b0-2ac4a2f31ba2', 'user-2668e01e7f8d', '01a29714-11fb-7b85-982b-2195c2eb03fe', 'key:create', 'success', '', '', '', '', '', '01a29714-11fa-7334-bf03-20b6b4d025c0', 'v1:bc19aea9:590c06f80e76d255e0be2605f8eef66fe18ea52748d07ed4277f31b0ba8fd859', 'v1:bc19aea9:06dafa2bb4074401a615089ffaf038f25f41df3c624cd4cf0ab4fce6af100ede', NULL, '{"id":"01a29714-11fb-7b85-982b-2195c2eb03fe","tenant_id":"default","name":"","prefix":"kw_portal_ARqxr7jj8q0q","fingerprint":"cabf1889027fa2ebaad9e4d3d840b7c541afa3cb0c16b66e023cc5bee96304b5","status":"active","max_uses":1,"uses_count":0,"expires_at":"2026-01-15T12:19:00Z","revoked_at":null,"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","agent_name_prefix":"","default_scopes":null,"default_capabilities":[],"default_labels":{}}');
INSERT INTO public.keyward_events VALUES (105, 1768478640000000, 1, 0, 0, 1, '01a29714-1202-7540-b68f-bb08430280ed', 'default', '', '', 'adminkeystest', '', 'user.create', 'user', '01a29714-11ff-7be4-a4a7-64943e347ae9', 'imported-2', '', 'key:import', 'success', '', '', '', '', '', '01a29714-11fe-7172-9d95-39334f0182d6', 'v1:bc19aea9:06dafa2bb4074401a615089ffaf038f25f41df3c624cd4cf0ab4fce6af100ede', 'v1:bc19aea9:81c498a1c8ef3232211f31b466f21bdb808eb0d5df6397809bffcaf19273e4c4', NULL, NULL);
INSERT INTO public.keyward_events VALUES (106, 1768478640000000, 1, 0, 5, 1, '01a29714-1203-7602-96ec-c6c41bd502b7', 'default', '', '', 'adminkeystest', '', 'key.import', 'key', '', '', '', 'key:import', 'success', '', '', '', '', '', '01a29714-11fe-7172-9d95-39334f0182d6', 'v1:bc19aea9:81c498a1c8ef3232211f31b466f21bdb808eb0d5df6397809bffcaf19273e4c4', 'v1:bc19aea9:4b63bc542ceae0bd379d0d0eabb0167d9806590864a8bdb90cf3a28a1cce2b0d', NULL, '{"imported":3,"first_key_id":"01a29714-1200-73f1-8449-47045fb32e2c","last_key_id":"01a29714-1200-74ac-8c80-0d72dd4a5650","owners_created":1,"first_owner_id":"01a29714-11ff-7be4-a4a7-64943e347ae9","last_owner_id":"01a29714-11ff-7be4-a4a7-64943e347ae9"}');
INSERT INTO public.keyward_events VALUES (107, 1768478640000000, 0, 401, 0, 5, '01a29714-1216-7cf5-8203-1273035b2961', 'acme', '01a29714-0fd0-720b-a3c7-08333c2f81c0', 'billing@example.com', 'Billing "EU" \ O''Hara', '01a29714-101f-740d-8199-9147855f8252', 'auth.failure', '', '', '', '', '', 'failure', 'the credential is missing or not valid: wrong_secret', '', '', '203.0.113.9', '', '01a29714-1029-7651-87a0-035a5fdc98bd', 'v1:bc19aea9:4b63bc542ceae0bd379d0d0eabb0167d9806590864a8bdb90cf3a28a1cce2b0d', 'v1:bc19aea9:11ec98ad7d5633af39b773e85d374a208d545af68491f60af8d1bd25c8e6f3db', NULL, NULL);


--
-- Data for Name: keyward_key_usage; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.keyward_key_usage VALUES ('01a29714-0dee-7de1-97c7-dfb902d7557e', 1768471260000000, '{"id":"01a29714-0dee-7de1-97c7-dfb902d7557e","use_count":1,"last_used_at":"2026-01-15T10:01:00Z"}');
INSERT INTO public.keyward_key_usage VALUES ('01a29714-1002-7385-b74c-b25b6534fa56', 1768478640000000, '{"id":"01a29714-1002-7385-b74c-b25b6534fa56","use_count":1,"last_used_at":"2026-01-15T12:04:00Z","last_used_ip":"192.0.2.10","networks":["192.0.2.0/24"]}');
INSERT INTO public.keyward_key_usage VALUES ('01a29714-101f-740d-8199-9147855f8252', NULL, '{"id":"01a29714-101f-740d-8199-9147855f8252","failures":10}');
INSERT INTO public.keyward_key_usage VALUES ('01a29714-11b5-7382-b278-a4c98a31ab01', 1768478640000000, '{"id":"01a29714-11b5-7382-b278-a4c98a31ab01","use_count":2,"last_used_at":"2026-01-15T12:04:00Z"}');
INSERT INTO public.keyward_key_usage VALUES ('01a29714-11be-75c5-988d-288896113f97', 1768478640000000, '{"id":"01a29714-11be-75c5-988d-288896113f97","use_count":1,"last_used_at":"2026-01-15T12:04:00Z"}');


--
-- Data for Name: keyward_keys; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.keyward_keys VALUES ('01a29714-0dee-7de1-97c7-dfb902d7557e', 'default', '01a29714-0ddb-7b56-9b08-3cbd2281afbc', 'api', 'id:LbsHMqoNVubU', '01a29714-0dee-7de1-97c7-dfb902d7557e', '', 0, 0, NULL, NULL, 1768471260000000, 'XplanXkw_live_lbshmqonvubu', '{"id":"01a29714-0dee-7de1-97c7-dfb902d7557e","lineage_id":"01a29714-0dee-7de1-97c7-dfb902d7557e","principal_id":"01a29714-0ddb-7b56-9b08-3cbd2281afbc","tenant_id":"default","kind":"api","name":"plan","prefix":"kw_live_LbsHMqoNVubU","environment":"live","lookup":"id:LbsHMqoNVubU","scheme":"sha256","hash":"41301324ac3019a0e2e42a4408fd2047c3ace009115b04c6ea0664138e0b6052","scopes":["*"],"created_at":"2026-01-15T10:01:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a29714-0e15-793d-8bba-10862f8614f5', 'default', '01a29714-0e13-7b21-a690-6f101555a39a', 'api', 'id:uYpoVdWG27FL', '01a29714-0e15-793d-8bba-10862f8614f5', '', 1, 0, NULL, NULL, 1768478520000000, 'XdefaultXkw_admin_live_uypovdwg27fl', '{"id":"01a29714-0e15-793d-8bba-10862f8614f5","lineage_id":"01a29714-0e15-793d-8bba-10862f8614f5","principal_id":"01a29714-0e13-7b21-a690-6f101555a39a","tenant_id":"default","kind":"api","name":"default","prefix":"kw_admin_live_uYpoVdWG27FL","environment":"live","lookup":"id:uYpoVdWG27FL","scheme":"bcrypt-sha256","hash":"$2a$04$D5KYEPinYbNYh.Fe8nhWaOK9K9ZqHPLnVWoa7gfzVzc5yceWIM59S","admin":true,"scopes":["*"],"created_at":"2026-01-15T12:02:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a29714-0e26-77dd-807a-1a63bbc3ca05', 'default', '01a29714-0e13-7b21-a690-6f101555a39a', 'session', 'id:ySFF5HWfundj', '01a29714-0e15-793d-8bba-10862f8614f5', '', 1, 0, 1768507320000000, NULL, 1768478520000000, 'XdefaultXkw_admin_live_ysff5hwfundj', '{"id":"01a29714-0e26-77dd-807a-1a63bbc3ca05","lineage_id":"01a29714-0e15-793d-8bba-10862f8614f5","principal_id":"01a29714-0e13-7b21-a690-6f101555a39a","tenant_id":"default","parent_id":"01a29714-0e15-793d-8bba-10862f8614f5","kind":"session","name":"default","prefix":"kw_admin_live_ySFF5HWfundj","environment":"live","lookup":"id:ySFF5HWfundj","scheme":"sha256","hash":"dff5b7e8f1b9ad9dafa1711f6c0854e8f81745497c4442d9f7c2f6a0249453aa","admin":true,"scopes":["*"],"expires_at":"2026-01-15T20:02:00Z","created_at":"2026-01-15T12:02:00Z","created_by":"01a29714-0e13-7b21-a690-6f101555a39a"}');
INSERT INTO public.keyward_keys VALUES ('01a29714-0e36-721a-95bc-1e9fbdb397f2', 'default', '01a29714-0e33-7056-95fe-bfe7d5e9e0ea', 'api', 'prefix:legacy_T', '01a29714-0e36-721a-95bc-1e9fbdb397f2', '', 1, 0, NULL, NULL, 1768478520000000, 'XdefaultXlegacy_t', '{"id":"01a29714-0e36-721a-95bc-1e9fbdb397f2","lineage_id":"01a29714-0e36-721a-95bc-1e9fbdb397f2","principal_id":"01a29714-0e33-7056-95fe-bfe7d5e9e0ea","tenant_id":"default","kind":"api","name":"default","prefix":"legacy_T","environment":"live","lookup":"prefix:legacy_T","scheme":"bcrypt-sha256","hash":"$2a$04$ybCxRKXU.Zo3Fpm7Pe37PueE1oV0UtWFQEmPt1nGlcsTIgUbKw5vC","admin":true,"scopes":["*"],"created_at":"2026-01-15T12:02:00Z","created_by":"bootstrap"}');
INSERT INTO public.keyward_keys VALUES ('01a29714-0e57-74e6-8742-fe2ea755f7bf', 'default', '01a29714-0e4c-756c-96fd-2966ac193920', 'api', 'id:ZBq0JTUg4z5S', '01a29714-0e57-74e6-8742-fe2ea755f7bf', '', 0, 0, NULL, NULL, 1768478520000000, 'XtestXkw_live_zbq0jtug4z5s', '{"id":"01a29714-0e57-74e6-8742-fe2ea755f7bf","lineage_id":"01a29714-0e57-74e6-8742-fe2ea755f7bf","principal_id":"01a29714-0e4c-756c-96fd-2966ac193920","tenant_id":"default","kind":"api","name":"test","prefix":"kw_live_ZBq0JTUg4z5S","environment":"live","lookup":"id:ZBq0JTUg4z5S","scheme":"sha256","hash":"b0ddcea402f943981c0b1fffd996522ad0d425fc333b6f06a81b921c9c3ebb28","scopes":["*"],"created_at":"2026-01-15T12:02:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a29714-0e66-723e-a07e-6faa9729e68b', 'default', '01a29714-0e4c-756c-96fd-2966ac193920', 'derived', 'id:1Y83Jr6QF6Lu', '01a29714-0e57-74e6-8742-fe2ea755f7bf', '', 0, 0, 1768482120000000, NULL, 1768478520000000, 'XtestXkw_live_1y83jr6qf6lu', '{"id":"01a29714-0e66-723e-a07e-6faa9729e68b","lineage_id":"01a29714-0e57-74e6-8742-fe2ea755f7bf","principal_id":"01a29714-0e4c-756c-96fd-2966ac193920","tenant_id":"default","parent_id":"01a29714-0e57-74e6-8742-fe2ea755f7bf","kind":"derived","name":"test","prefix":"kw_live_1Y83Jr6QF6Lu","environment":"live","lookup":"id:1Y83Jr6QF6Lu","scheme":"sha256","hash":"deca734e5d0d0172d71dfa63c738ad1776c1b94a011bd1ee478b73b3554552f6","scopes":["*"],"expires_at":"2026-01-15T13:02:00Z","created_at":"2026-01-15T12:02:00Z","created_by":"01a29714-0e4c-756c-96fd-2966ac193920"}');
INSERT INTO public.keyward_keys VALUES ('01a29714-0e76-7e5b-9e4f-11622c2c9a64', 'default', '01a29714-0e70-74b5-8067-4e60d2b2df8b', 'api', 'hash:4207c1365760aa3bf1b6e00b5d0421e70afb5bfbdd7b2467cc8085d455d82f91', '01a29714-0e76-7e5b-9e4f-11622c2c9a64', '', 0, 0, NULL, NULL, 1768478520000000, 'XimportedXlegacy_d', '{"id":"01a29714-0e76-7e5b-9e4f-11622c2c9a64","lineage_id":"01a29714-0e76-7e5b-9e4f-11622c2c9a64","principal_id":"01a29714-0e70-74b5-8067-4e60d2b2df8b","tenant_id":"default","kind":"api","name":"imported","prefix":"legacy_D","environment":"live","lookup":"hash:4207c1365760aa3bf1b6e00b5d0421e70afb5bfbdd7b2467cc8085d455d82f91","scheme":"sha256","hash":"4207c1365760aa3bf1b6e00b5d0421e70afb5bfbdd7b2467cc8085d455d82f91","scopes":["self:key:list"],"created_at":"2026-01-15T12:02:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a29714-0e77-709b-96c7-a12f5e1245a6', 'default', '01a29714-0e70-74b5-8067-4e60d2b2df8b', 'api', 'hash:1a778260c6d75d028d8aa468058890a9b0b9c2b86562284fa22f2f487ce376dd', '01a29714-0e77-709b-96c7-a12f5e1245a6', '', 0, 0, NULL, NULL, 1768478520000000, 'XimportedX', '{"id":"01a29714-0e77-709b-96c7-a12f5e1245a6","lineage_id":"01a29714-0e77-709b-96c7-a12f5e1245a6","principal_id":"01a29714-0e70-74b5-8067-4e60d2b2df8b","tenant_id":"default","kind":"api","name":"imported","environment":"live","lookup":"hash:1a778260c6d75d028d8aa468058890a9b0b9c2b86562284fa22f2f487ce376dd","scheme":"sha256","hash":"1a778260c6d75d028d8aa468058890a9b0b9c2b86562284fa22f2f487ce376dd","scopes":["self:key:list"],"created_at":"2026-01-15T12:02:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a29714-0e77-70d9-9e41-23668060d613', 'default', '01a29714-0e70-74b5-8067-4e60d2b2df8b', 'api', 'prefix:legacy_PAUWXNB', '01a29714-0e77-70d9-9e41-23668060d613', '', 0, 0, NULL, NULL, 1768478520000000, 'XimportedXlegacy_pauwxnb', '{"id":"01a29714-0e77-70d9-9e41-23668060d613","lineage_id":"01a29714-0e77-70d9-9e41-23668060d613","principal_id":"01a29714-0e70-74b5-8067-4e60d2b2df8b","tenant_id":"default","kind":"api","name":"imported","prefix":"legacy_PAUWXNB","environment":"live","lookup":"prefix:legacy_PAUWXNB","scheme":"bcrypt","hash":"$2a$04$R4.isMjI35HPqLUC9CqAmOqqvm2AkksNnDBQMHbXwoPGYShhYGtlm","scopes":["self:key:list"],"created_at":"2026-01-15T12:02:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a29714-0ebf-7c2f-ae00-f191329ab8f8', 'default', '01a29714-0ebd-74e0-853e-566678f1b30e', 'api', 'id:angFZznydLL2', '01a29714-0ebf-7c2f-ae00-f191329ab8f8', 'c342467f4f8d', 1, 0, NULL, NULL, 1768478580000000, 'XdefaultXkw_admin_live_angfzznydll2', '{"id":"01a29714-0ebf-7c2f-ae00-f191329ab8f8","lineage_id":"01a29714-0ebf-7c2f-ae00-f191329ab8f8","principal_id":"01a29714-0ebd-74e0-853e-566678f1b30e","tenant_id":"default","kind":"api","name":"default","prefix":"kw_admin_live_angFZznydLL2","environment":"live","lookup":"id:angFZznydLL2","scheme":"bcrypt-sha256","pepper_id":"c342467f4f8d","hash":"$2a$04$UtvN6oqfBaQFIV8rtDUR7uLq7kCUTyeBkKnGNEKywglvDz5TAnFDW","admin":true,"scopes":["*"],"created_at":"2026-01-15T12:03:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a29714-0ecf-787b-883d-451bded6c53c', 'default', '01a29714-0ebd-74e0-853e-566678f1b30e', 'session', 'id:QRbwwIdHMc89', '01a29714-0ebf-7c2f-ae00-f191329ab8f8', 'c342467f4f8d', 1, 0, 1768507380000000, NULL, 1768478580000000, 'XdefaultXkw_admin_live_qrbwwidhmc89', '{"id":"01a29714-0ecf-787b-883d-451bded6c53c","lineage_id":"01a29714-0ebf-7c2f-ae00-f191329ab8f8","principal_id":"01a29714-0ebd-74e0-853e-566678f1b30e","tenant_id":"default","parent_id":"01a29714-0ebf-7c2f-ae00-f191329ab8f8","kind":"session","name":"default","prefix":"kw_admin_live_QRbwwIdHMc89","environment":"live","lookup":"id:QRbwwIdHMc89","scheme":"sha256","pepper_id":"c342467f4f8d","hash":"84164417422ff5b21a6298361315690e9078a6082181d5692a64bdb05b41b3c2","admin":true,"scopes":["*"],"expires_at":"2026-01-15T20:03:00Z","created_at":"2026-01-15T12:03:00Z","created_by":"01a29714-0ebd-74e0-853e-566678f1b30e"}');
INSERT INTO public.keyward_keys VALUES ('01a29714-0edd-7385-93cd-325d9ec4b9c2', 'default', '01a29714-0eda-7223-957d-cb47da9c62fd', 'api', 'prefix:legacy_V', '01a29714-0edd-7385-93cd-325d9ec4b9c2', 'c342467f4f8d', 1, 0, NULL, NULL, 1768478580000000, 'XdefaultXlegacy_v', '{"id":"01a29714-0edd-7385-93cd-325d9ec4b9c2","lineage_id":"01a29714-0edd-7385-93cd-325d9ec4b9c2","principal_id":"01a29714-0eda-7223-957d-cb47da9c62fd","tenant_id":"default","kind":"api","name":"default","prefix":"legacy_V","environment":"live","lookup":"prefix:legacy_V","scheme":"bcrypt-sha256","pepper_id":"c342467f4f8d","hash":"$2a$04$2wl4be3EQgZgB3faObgkIeK.WW3LwmEBJYN4XURCqTrIgWd5Fx646","admin":true,"scopes":["*"],"created_at":"2026-01-15T12:03:00Z","created_by":"bootstrap"}');
INSERT INTO public.keyward_keys VALUES ('01a29714-0ef8-7b70-ba81-de319f1bbd1f', 'default', '01a29714-0eed-7333-85b7-a59c87a59565', 'api', 'id:bjzY2GCnz96Y', '01a29714-0ef8-7b70-ba81-de319f1bbd1f', 'c342467f4f8d', 0, 0, NULL, NULL, 1768478580000000, 'XtestXkw_live_bjzy2gcnz96y', '{"id":"01a29714-0ef8-7b70-ba81-de319f1bbd1f","lineage_id":"01a29714-0ef8-7b70-ba81-de319f1bbd1f","principal_id":"01a29714-0eed-7333-85b7-a59c87a59565","tenant_id":"default","kind":"api","name":"test","prefix":"kw_live_bjzY2GCnz96Y","environment":"live","lookup":"id:bjzY2GCnz96Y","scheme":"sha256","pepper_id":"c342467f4f8d","hash":"9bb48a2b257400d7236efb0d99a249649c38a3bc75e52013627d708475d0f10f","scopes":["*"],"created_at":"2026-01-15T12:03:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a29714-0f09-72ab-83f4-2f2a70e2d950', 'default', '01a29714-0eed-7333-85b7-a59c87a59565', 'derived', 'id:yPU7fnoFt6Lt', '01a29714-0ef8-7b70-ba81-de319f1bbd1f', 'c342467f4f8d', 0, 0, 1768482180000000, NULL, 1768478580000000, 'XtestXkw_live_ypu7fnoft6lt', '{"id":"01a29714-0f09-72ab-83f4-2f2a70e2d950","lineage_id":"01a29714-0ef8-7b70-ba81-de319f1bbd1f","principal_id":"01a29714-0eed-7333-85b7-a59c87a59565","tenant_id":"default","parent_id":"01a29714-0ef8-7b70-ba81-de319f1bbd1f","kind":"derived","name":"test","prefix":"kw_live_yPU7fnoFt6Lt","environment":"live","lookup":"id:yPU7fnoFt6Lt","scheme":"sha256","pepper_id":"c342467f4f8d","hash":"ee6244afcce6479ac1f239ab48ee09f1b92807ded7cf91b4ebec585520b92f58","scopes":["*"],"expires_at":"2026-01-15T13:03:00Z","created_at":"2026-01-15T12:03:00Z","created_by":"01a29714-0eed-7333-85b7-a59c87a59565"}');
INSERT INTO public.keyward_keys VALUES ('01a29714-0f13-7732-b1d6-8055420b47b0', 'default', '01a29714-0f12-7540-aa77-6f9bfdd282c8', 'api', 'hash:51a31b422fef3ee32c7eba2cb7d0f3c2eb8bad3271eec24d63f30f2cda0e4a2a', '01a29714-0f13-7732-b1d6-8055420b47b0', 'c342467f4f8d', 0, 0, NULL, NULL, 1768478580000000, 'XimportedXlegacy_i', '{"id":"01a29714-0f13-7732-b1d6-8055420b47b0","lineage_id":"01a29714-0f13-7732-b1d6-8055420b47b0","principal_id":"01a29714-0f12-7540-aa77-6f9bfdd282c8","tenant_id":"default","kind":"api","name":"imported","prefix":"legacy_I","environment":"live","lookup":"hash:51a31b422fef3ee32c7eba2cb7d0f3c2eb8bad3271eec24d63f30f2cda0e4a2a","scheme":"sha256","pepper_id":"c342467f4f8d","hash":"51a31b422fef3ee32c7eba2cb7d0f3c2eb8bad3271eec24d63f30f2cda0e4a2a","scopes":["self:key:list"],"created_at":"2026-01-15T12:03:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a29714-0f13-78a9-9a81-4cbb5eefb8e7', 'default', '01a29714-0f12-7540-aa77-6f9bfdd282c8', 'api', 'hash:e04149f7b0797983d4ade92941f6a80b1f4beaf90a60110a9971d19e7c162ed4', '01a29714-0f13-78a9-9a81-4cbb5eefb8e7', 'c342467f4f8d', 0, 0, NULL, NULL, 1768478580000000, 'XimportedX', '{"id":"01a29714-0f13-78a9-9a81-4cbb5eefb8e7","lineage_id":"01a29714-0f13-78a9-9a81-4cbb5eefb8e7","principal_id":"01a29714-0f12-7540-aa77-6f9bfdd282c8","tenant_id":"default","kind":"api","name":"imported","environment":"live","lookup":"hash:e04149f7b0797983d4ade92941f6a80b1f4beaf90a60110a9971d19e7c162ed4","scheme":"sha256","pepper_id":"c342467f4f8d","hash":"e04149f7b0797983d4ade92941f6a80b1f4beaf90a60110a9971d19e7c162ed4","scopes":["self:key:list"],"created_at":"2026-01-15T12:03:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a29714-0f13-78eb-b943-b36def2b0d85', 'default', '01a29714-0f12-7540-aa77-6f9bfdd282c8', 'api', 'prefix:legacy_JBC36W6', '01a29714-0f13-78eb-b943-b36def2b0d85', '', 0, 0, NULL, NULL, 1768478580000000, 'XimportedXlegacy_jbc36w6', '{"id":"01a29714-0f13-78eb-b943-b36def2b0d85","lineage_id":"01a29714-0f13-78eb-b943-b36def2b0d85","principal_id":"01a29714-0f12-7540-aa77-6f9bfdd282c8","tenant_id":"default","kind":"api","name":"imported","prefix":"legacy_JBC36W6","environment":"live","lookup":"prefix:legacy_JBC36W6","scheme":"bcrypt","hash":"$2a$04$p014cmWMAg3dKiiIa27UEO.KALPWcfsE2W1MJC6NCIwZyPbic0N/2","scopes":["self:key:list"],"created_at":"2026-01-15T12:03:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a29714-0f4f-70a9-9464-74520c864b88', 'default', '01a29714-0f4c-7a9f-b1c4-de20a75572c3', 'api', 'id:CBRkKOyiW0hJ', '01a29714-0f4f-70a9-9464-74520c864b88', '99a9663154b4', 1, 0, NULL, NULL, 1768478640000000, 'XdefaultXkw_admin_live_cbrkkoyiw0hj', '{"id":"01a29714-0f4f-70a9-9464-74520c864b88","lineage_id":"01a29714-0f4f-70a9-9464-74520c864b88","principal_id":"01a29714-0f4c-7a9f-b1c4-de20a75572c3","tenant_id":"default","kind":"api","name":"default","prefix":"kw_admin_live_CBRkKOyiW0hJ","environment":"live","lookup":"id:CBRkKOyiW0hJ","scheme":"bcrypt-sha256","pepper_id":"99a9663154b4","hash":"$2a$04$KmR3lHn51PhqM4gKdmpMkOL0MA35.IXe4feQ99uI5Q5egTadpxa9e","admin":true,"scopes":["*"],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a29714-0f61-7152-9c5b-6108391bc3d0', 'default', '01a29714-0f4c-7a9f-b1c4-de20a75572c3', 'session', 'id:uH0tzl7FV8cj', '01a29714-0f4f-70a9-9464-74520c864b88', '99a9663154b4', 1, 0, 1768507440000000, NULL, 1768478640000000, 'XdefaultXkw_admin_live_uh0tzl7fv8cj', '{"id":"01a29714-0f61-7152-9c5b-6108391bc3d0","lineage_id":"01a29714-0f4f-70a9-9464-74520c864b88","principal_id":"01a29714-0f4c-7a9f-b1c4-de20a75572c3","tenant_id":"default","parent_id":"01a29714-0f4f-70a9-9464-74520c864b88","kind":"session","name":"default","prefix":"kw_admin_live_uH0tzl7FV8cj","environment":"live","lookup":"id:uH0tzl7FV8cj","scheme":"sha256","pepper_id":"99a9663154b4","hash":"f2ff0521f8c76da7e90eb5d03892bd85d253c935532bbfbce3a2c9cdcbf9deea","admin":true,"scopes":["*"],"expires_at":"2026-01-15T20:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"01a29714-0f4c-7a9f-b1c4-de20a75572c3"}');
INSERT INTO public.keyward_keys VALUES ('01a29714-0f80-7526-adf0-836510431311', 'default', '01a29714-0f79-7e9b-8b2e-471c1f71adab', 'api', 'prefix:legacy_F', '01a29714-0f80-7526-adf0-836510431311', '99a9663154b4', 1, 0, NULL, NULL, 1768478640000000, 'XdefaultXlegacy_f', '{"id":"01a29714-0f80-7526-adf0-836510431311","lineage_id":"01a29714-0f80-7526-adf0-836510431311","principal_id":"01a29714-0f79-7e9b-8b2e-471c1f71adab","tenant_id":"default","kind":"api","name":"default","prefix":"legacy_F","environment":"live","lookup":"prefix:legacy_F","scheme":"bcrypt-sha256","pepper_id":"99a9663154b4","hash":"$2a$04$81zj1SPOjnAll7.L.JJl9uDSkN6kFJVA9B.FkFtxpDSiMShmclhj2","admin":true,"scopes":["*"],"created_at":"2026-01-15T12:04:00Z","created_by":"bootstrap"}');
INSERT INTO public.keyward_keys VALUES ('01a29714-0f94-703b-8f3d-49944b58e605', 'default', '01a29714-0f8b-70b2-9023-1234de3099c4', 'api', 'id:iHmv4F3LCdOd', '01a29714-0f94-703b-8f3d-49944b58e605', '99a9663154b4', 0, 0, NULL, NULL, 1768478640000000, 'XtestXkw_live_ihmv4f3lcdod', '{"id":"01a29714-0f94-703b-8f3d-49944b58e605","lineage_id":"01a29714-0f94-703b-8f3d-49944b58e605","principal_id":"01a29714-0f8b-70b2-9023-1234de3099c4","tenant_id":"default","kind":"api","name":"test","prefix":"kw_live_iHmv4F3LCdOd","environment":"live","lookup":"id:iHmv4F3LCdOd","scheme":"sha256","pepper_id":"99a9663154b4","hash":"92a9609d20adb2848636aa669095ddcb94053a59df88ca71eeb800bc45da4ea7","scopes":["*"],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a29714-0f9d-7519-be50-37ea798a8714', 'default', '01a29714-0f8b-70b2-9023-1234de3099c4', 'derived', 'id:s4GvsZDW34xW', '01a29714-0f94-703b-8f3d-49944b58e605', '99a9663154b4', 0, 0, 1768482240000000, NULL, 1768478640000000, 'XtestXkw_live_s4gvszdw34xw', '{"id":"01a29714-0f9d-7519-be50-37ea798a8714","lineage_id":"01a29714-0f94-703b-8f3d-49944b58e605","principal_id":"01a29714-0f8b-70b2-9023-1234de3099c4","tenant_id":"default","parent_id":"01a29714-0f94-703b-8f3d-49944b58e605","kind":"derived","name":"test","prefix":"kw_live_s4GvsZDW34xW","environment":"live","lookup":"id:s4GvsZDW34xW","scheme":"sha256","pepper_id":"99a9663154b4","hash":"775fd6606bbb21ebb2a9bf61382aac24fe640bd8d798f6b8da4a0e73bd0cf0d0","scopes":["*"],"expires_at":"2026-01-15T13:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"01a29714-0f8b-70b2-9023-1234de3099c4"}');
INSERT INTO public.keyward_keys VALUES ('01a29714-0fa6-7555-816d-16547fc09603', 'default', '01a29714-0fa5-7c77-8046-0478adef5178', 'api', 'hash:e039032b549373bc139c6bb2aa3cccaa2494c96f282814f96f06a9ebe57f30d3', '01a29714-0fa6-7555-816d-16547fc09603', '99a9663154b4', 0, 0, NULL, NULL, 1768478640000000, 'XimportedXlegacy_m', '{"id":"01a29714-0fa6-7555-816d-16547fc09603","lineage_id":"01a29714-0fa6-7555-816d-16547fc09603","principal_id":"01a29714-0fa5-7c77-8046-0478adef5178","tenant_id":"default","kind":"api","name":"imported","prefix":"legacy_M","environment":"live","lookup":"hash:e039032b549373bc139c6bb2aa3cccaa2494c96f282814f96f06a9ebe57f30d3","scheme":"sha256","pepper_id":"99a9663154b4","hash":"e039032b549373bc139c6bb2aa3cccaa2494c96f282814f96f06a9ebe57f30d3","scopes":["self:key:list"],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a29714-0fa6-7706-8d20-a04bfe596586', 'default', '01a29714-0fa5-7c77-8046-0478adef5178', 'api', 'hash:c596a2df7665f97aa17c8fed67ba1a4a112386f0812fd18e1059bc6375d7b12f', '01a29714-0fa6-7706-8d20-a04bfe596586', '99a9663154b4', 0, 0, NULL, NULL, 1768478640000000, 'XimportedX', '{"id":"01a29714-0fa6-7706-8d20-a04bfe596586","lineage_id":"01a29714-0fa6-7706-8d20-a04bfe596586","principal_id":"01a29714-0fa5-7c77-8046-0478adef5178","tenant_id":"default","kind":"api","name":"imported","environment":"live","lookup":"hash:c596a2df7665f97aa17c8fed67ba1a4a112386f0812fd18e1059bc6375d7b12f","scheme":"sha256","pepper_id":"99a9663154b4","hash":"c596a2df7665f97aa17c8fed67ba1a4a112386f0812fd18e1059bc6375d7b12f","scopes":["self:key:list"],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a29714-0fa6-772d-b976-1be4b0b567ed', 'default', '01a29714-0fa5-7c77-8046-0478adef5178', 'api', 'prefix:legacy_ULHJCCU', '01a29714-0fa6-772d-b976-1be4b0b567ed', '', 0, 0, NULL, NULL, 1768478640000000, 'XimportedXlegacy_ulhjccu', '{"id":"01a29714-0fa6-772d-b976-1be4b0b567ed","lineage_id":"01a29714-0fa6-772d-b976-1be4b0b567ed","principal_id":"01a29714-0fa5-7c77-8046-0478adef5178","tenant_id":"default","kind":"api","name":"imported","prefix":"legacy_ULHJCCU","environment":"live","lookup":"prefix:legacy_ULHJCCU","scheme":"bcrypt","hash":"$2a$04$WyZEWAVbvh.yNxGQFcqHmO/zUq19DJZYjgxUmSAj1cCbtpxlM7jz.","scopes":["self:key:list"],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a29714-0ff7-7e47-a4ac-3e6e71ad6713', 'acme', '01a29714-0fd0-720b-a3c7-08333c2f81c0', 'api', 'id:kEqxbz7fKN03', '01a29714-0ff7-7e47-a4ac-3e6e71ad6713', '99a9663154b4', 0, 0, 1776254640000000, NULL, 1768478640000000, 'XplainXkw_test_keqxbz7fkn03', '{"id":"01a29714-0ff7-7e47-a4ac-3e6e71ad6713","lineage_id":"01a29714-0ff7-7e47-a4ac-3e6e71ad6713","principal_id":"01a29714-0fd0-720b-a3c7-08333c2f81c0","tenant_id":"acme","kind":"api","name":"plain","prefix":"kw_test_kEqxbz7fKN03","environment":"test","lookup":"id:kEqxbz7fKN03","scheme":"sha256","pepper_id":"99a9663154b4","hash":"58559994d5e4635abea241b655c9c57946cd0443762ccdd2cac07cefa3a2a674","scopes":["*"],"tier":"elevated","metadata":{"order":42},"lifetime":7776000000000000,"expires_at":"2026-04-15T12:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a29714-1002-7385-b74c-b25b6534fa56', 'acme', '01a29714-0fd0-720b-a3c7-08333c2f81c0', 'api', 'id:1bnThvmwiiRH', '01a29714-1002-7385-b74c-b25b6534fa56', '99a9663154b4', 0, 0, 1776254640000000, NULL, 1768478640000000, 'XmeteredXkw_live_1bnthvmwiirh', '{"id":"01a29714-1002-7385-b74c-b25b6534fa56","lineage_id":"01a29714-1002-7385-b74c-b25b6534fa56","principal_id":"01a29714-0fd0-720b-a3c7-08333c2f81c0","tenant_id":"acme","kind":"api","name":"metered","prefix":"kw_live_1bnThvmwiiRH","environment":"live","lookup":"id:1bnThvmwiiRH","scheme":"sha256","pepper_id":"99a9663154b4","hash":"62bbc6e5dbeeb94310ee210868b57799cc7632e86eced95631f362bca22dfdaf","scopes":["*"],"balance_id":"01a29714-1002-73a8-a005-702123e7adc0","lifetime":7776000000000000,"expires_at":"2026-04-15T12:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a29714-1010-7a53-a832-3e1ffb0d1914', 'acme', '01a29714-0fd0-720b-a3c7-08333c2f81c0', 'api', 'id:eehW83O9Xaw7', '01a29714-1010-7a53-a832-3e1ffb0d1914', '99a9663154b4', 0, 0, 1776254640000000, NULL, 1768478640000000, 'XfencedXkw_live_eehw83o9xaw7', '{"id":"01a29714-1010-7a53-a832-3e1ffb0d1914","lineage_id":"01a29714-1010-7a53-a832-3e1ffb0d1914","principal_id":"01a29714-0fd0-720b-a3c7-08333c2f81c0","tenant_id":"acme","kind":"api","name":"fenced","prefix":"kw_live_eehW83O9Xaw7","environment":"live","lookup":"id:eehW83O9Xaw7","scheme":"sha256","pepper_id":"99a9663154b4","hash":"b981fab73031e87ca677a206bccbd17bae97bb6358075167e8cc0f4a11072d2e","scopes":["*"],"allowed_cidrs":["192.0.2.0/24"],"lifetime":7776000000000000,"expires_at":"2026-04-15T12:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a29714-101f-740d-8199-9147855f8252', 'acme', '01a29714-0fd0-720b-a3c7-08333c2f81c0', 'api', 'id:IMwan2oP662e', '01a29714-101f-740d-8199-9147855f8252', '99a9663154b4', 0, 0, 1776254640000000, 1768480440000000, 1768478640000000, 'XlockedXkw_live_imwan2op662e', '{"id":"01a29714-101f-740d-8199-9147855f8252","lineage_id":"01a29714-101f-740d-8199-9147855f8252","principal_id":"01a29714-0fd0-720b-a3c7-08333c2f81c0","tenant_id":"acme","kind":"api","name":"locked","prefix":"kw_live_IMwan2oP662e","environment":"live","lookup":"id:IMwan2oP662e","scheme":"sha256","pepper_id":"99a9663154b4","hash":"5c05de8e4bf499ee568478c7a5b1a2301fe02fceb230a86f5a61e35fc9ff3b5f","scopes":["*"],"lockout":{"locks":[{"source":"203.0.113.9","until":"2026-01-15T12:34:00Z","count":1}]},"lifetime":7776000000000000,"expires_at":"2026-04-15T12:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a29714-1034-7e8c-9294-e21c1d0aee2d', 'acme', '01a29714-0fd0-720b-a3c7-08333c2f81c0', 'api', 'id:HUcEAkPbBUGp', '01a29714-1034-7e8c-9294-e21c1d0aee2d', '99a9663154b4', 0, 0, 1768565040000000, NULL, 1768478640000000, 'XrotatedXkw_live_huceakpbbugp', '{"id":"01a29714-1034-7e8c-9294-e21c1d0aee2d","lineage_id":"01a29714-1034-7e8c-9294-e21c1d0aee2d","principal_id":"01a29714-0fd0-720b-a3c7-08333c2f81c0","tenant_id":"acme","kind":"api","name":"rotated","prefix":"kw_live_HUcEAkPbBUGp","environment":"live","lookup":"id:HUcEAkPbBUGp","scheme":"sha256","pepper_id":"99a9663154b4","hash":"78927dc5e5012e1225a2b09dec56f431cf51ed29bf4ed5b51edd21532fe0305d","scopes":["*"],"managed":true,"lifetime":7776000000000000,"expires_at":"2026-01-16T12:04:00Z","replaced_by":"01a29714-104e-7ab4-be7c-6ae82b7e20a7","replaced_at":"2026-01-15T12:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a29714-104e-7ab4-be7c-6ae82b7e20a7', 'acme', '01a29714-0fd0-720b-a3c7-08333c2f81c0', 'api', 'id:Jm1o1AYYlcWU', '01a29714-1034-7e8c-9294-e21c1d0aee2d', '99a9663154b4', 0, 0, 1776254640000000, NULL, 1768478640000000, 'XrotatedXkw_live_jm1o1ayylcwu', '{"id":"01a29714-104e-7ab4-be7c-6ae82b7e20a7","lineage_id":"01a29714-1034-7e8c-9294-e21c1d0aee2d","principal_id":"01a29714-0fd0-720b-a3c7-08333c2f81c0","tenant_id":"acme","kind":"api","name":"rotated","prefix":"kw_live_Jm1o1AYYlcWU","environment":"live","lookup":"id:Jm1o1AYYlcWU","scheme":"sha256","pepper_id":"99a9663154b4","hash":"aaa3127d78f010b7849b56c78aa4ebe4cefe84b053e065fd8baccb3263719d66","scopes":["*"],"lifetime":7776000000000000,"expires_at":"2026-04-15T12:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a29714-1062-7f2d-bd21-4476d9751a0e', 'acme', '01a29714-0fd0-720b-a3c7-08333c2f81c0', 'api', 'id:MkrXlji9UF2U', '01a29714-1062-7f2d-bd21-4476d9751a0e', '99a9663154b4', 0, 1, 1776254640000000, NULL, 1768478640000000, 'XrevokedXkw_live_mkrxlji9uf2u', '{"id":"01a29714-1062-7f2d-bd21-4476d9751a0e","lineage_id":"01a29714-1062-7f2d-bd21-4476d9751a0e","principal_id":"01a29714-0fd0-720b-a3c7-08333c2f81c0","tenant_id":"acme","kind":"api","name":"revoked","prefix":"kw_live_MkrXlji9UF2U","environment":"live","lookup":"id:MkrXlji9UF2U","scheme":"sha256","pepper_id":"99a9663154b4","hash":"074b218867411ab42159ed7ecaf81e4fee51b0f7125065d16367a5d1619bb15a","scopes":["*"],"managed":true,"lifetime":7776000000000000,"expires_at":"2026-04-15T12:04:00Z","revoked_at":"2026-01-15T12:04:00Z","revoked_reason":"no longer needed","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a29714-1079-7866-898c-40417a778411', 'acme', '01a29714-0fd0-720b-a3c7-08333c2f81c0', 'api', 'id:I1bEPqog1sZq', '01a29714-1079-7866-898c-40417a778411', '99a9663154b4', 0, 0, 1768478700000000, NULL, 1768478640000000, 'XexpiredXkw_live_i1bepqog1szq', '{"id":"01a29714-1079-7866-898c-40417a778411","lineage_id":"01a29714-1079-7866-898c-40417a778411","principal_id":"01a29714-0fd0-720b-a3c7-08333c2f81c0","tenant_id":"acme","kind":"api","name":"expired","prefix":"kw_live_I1bEPqog1sZq","environment":"live","lookup":"id:I1bEPqog1sZq","scheme":"sha256","pepper_id":"99a9663154b4","hash":"62cc684afc6b980d35d0a479818d3aa43067703cd32498d37de6c1d9b2e145ad","scopes":["*"],"lifetime":60000000000,"expires_at":"2026-01-15T12:05:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a29714-10a0-7d25-8212-09502420c43e', 'acme', '01a29714-0fd0-720b-a3c7-08333c2f81c0', 'device', 'device:cdded2ad18b3a7eef15bf6d84bf5d1e1b301e6c791602bdf0282907d919c9eda', '01a29714-10a0-7d25-8212-09502420c43e', '', 0, 0, 1776254640000000, NULL, 1768478640000000, 'XlaptopX', '{"id":"01a29714-10a0-7d25-8212-09502420c43e","lineage_id":"01a29714-10a0-7d25-8212-09502420c43e","principal_id":"01a29714-0fd0-720b-a3c7-08333c2f81c0","tenant_id":"acme","kind":"device","name":"laptop","environment":"test","lookup":"device:cdded2ad18b3a7eef15bf6d84bf5d1e1b301e6c791602bdf0282907d919c9eda","public_key":"0ac5fa845dfcea1217aa76ba19b3f0aa016d0b5a91c4e5220762ab7d1286aa3e","scopes":["*"],"tier":"elevated","counter_id":"01a29714-0ff7-7e47-a4ac-3e6e71ad6713","not_after":"2026-04-15T12:04:00Z","expires_at":"2026-04-15T12:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"01a29714-0fd0-720b-a3c7-08333c2f81c0"}');
INSERT INTO public.keyward_keys VALUES ('01a29714-10b0-7d99-b616-b42eda8670a4', 'acme', '01a29714-0fd0-720b-a3c7-08333c2f81c0', 'derived', 'id:JU3iN0tyTa8q', '01a29714-10a0-7d25-8212-09502420c43e', '99a9663154b4', 0, 0, 1768482240000000, NULL, 1768478640000000, 'XlaptopXkw_test_ju3in0tyta8q', '{"id":"01a29714-10b0-7d99-b616-b42eda8670a4","lineage_id":"01a29714-10a0-7d25-8212-09502420c43e","principal_id":"01a29714-0fd0-720b-a3c7-08333c2f81c0","tenant_id":"acme","parent_id":"01a29714-10a0-7d25-8212-09502420c43e","kind":"derived","name":"laptop","prefix":"kw_test_JU3iN0tyTa8q","environment":"test","lookup":"id:JU3iN0tyTa8q","scheme":"sha256","pepper_id":"99a9663154b4","hash":"963f65a80eeba4c837214575de93371a889ae74ae6dbc303d5cd9231e02744a2","scopes":["*"],"expires_at":"2026-01-15T13:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"01a29714-0fd0-720b-a3c7-08333c2f81c0"}');
INSERT INTO public.keyward_keys VALUES ('01a29714-10ca-74c8-a0a1-9ae048644fb9', 'default', '01a29714-10bb-7d12-8df1-8b0624e77a4b', 'api', 'id:sIBXTeWLFwOt', '01a29714-10ca-74c8-a0a1-9ae048644fb9', '99a9663154b4', 0, 0, NULL, NULL, 1768478640000000, 'XtestXkw_live_sibxtewlfwot', '{"id":"01a29714-10ca-74c8-a0a1-9ae048644fb9","lineage_id":"01a29714-10ca-74c8-a0a1-9ae048644fb9","principal_id":"01a29714-10bb-7d12-8df1-8b0624e77a4b","tenant_id":"default","kind":"api","name":"test","prefix":"kw_live_sIBXTeWLFwOt","environment":"live","lookup":"id:sIBXTeWLFwOt","scheme":"sha256","pepper_id":"99a9663154b4","hash":"091e6ab9e8db3a08789767bb3361e2a891aaa2a021f66d645ea587ba723d49b0","scopes":["*"],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a29714-10e3-7ea3-ab64-f89bc724c157', 'default', '01a29714-10d4-7d7f-8837-65b35e2fb2e8', 'api', 'id:WChqku68ddot', '01a29714-10e3-7ea3-ab64-f89bc724c157', '99a9663154b4', 0, 1, NULL, NULL, 1768478640000000, 'XtestXkw_live_wchqku68ddot', '{"id":"01a29714-10e3-7ea3-ab64-f89bc724c157","lineage_id":"01a29714-10e3-7ea3-ab64-f89bc724c157","principal_id":"01a29714-10d4-7d7f-8837-65b35e2fb2e8","tenant_id":"default","kind":"api","name":"test","prefix":"kw_live_WChqku68ddot","environment":"live","lookup":"id:WChqku68ddot","scheme":"sha256","pepper_id":"99a9663154b4","hash":"c38542580cb4a9cbff7abb66def22bb02ab9be9193dff15ff17917038ae3e325","scopes":["*"],"managed":true,"revoked_at":"2026-01-15T12:04:00Z","revoked_reason":"its principal was deleted","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a29714-1126-7b43-ad90-2ba42ab30c4f', 'default', '01a29714-1124-7b2f-a2f0-95b80fcc6059', 'api', 'id:4Q964rSDkGbh', '01a29714-1126-7b43-ad90-2ba42ab30c4f', '99a9663154b4', 0, 0, NULL, NULL, 1768478640000000, 'XdefaultXkw_live_4q964rsdkgbh', '{"id":"01a29714-1126-7b43-ad90-2ba42ab30c4f","lineage_id":"01a29714-1126-7b43-ad90-2ba42ab30c4f","principal_id":"01a29714-1124-7b2f-a2f0-95b80fcc6059","tenant_id":"default","kind":"api","name":"default","prefix":"kw_live_4Q964rSDkGbh","environment":"live","lookup":"id:4Q964rSDkGbh","scheme":"sha256","pepper_id":"99a9663154b4","hash":"e2dc56a58fd78a7361ba03d607b4791530ae34a0be9eeb8e9d7de59306cedb54","scopes":["*"],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a29714-11b5-7382-b278-a4c98a31ab01', 'default', '01a29714-0ddb-7b56-9b08-3cbd2281afbc', 'api', 'id:FLUKvWbJzrYn', '01a29714-11b5-7382-b278-a4c98a31ab01', '99a9663154b4', 0, 0, NULL, NULL, 1768478640000000, 'XplanXkw_live_flukvwbjzryn', '{"id":"01a29714-11b5-7382-b278-a4c98a31ab01","lineage_id":"01a29714-11b5-7382-b278-a4c98a31ab01","principal_id":"01a29714-0ddb-7b56-9b08-3cbd2281afbc","tenant_id":"default","kind":"api","name":"plan","prefix":"kw_live_FLUKvWbJzrYn","environment":"live","lookup":"id:FLUKvWbJzrYn","scheme":"sha256","pepper_id":"99a9663154b4","hash":"3849b009a810117fcc117ba82ec27f6091875d11e3041eddd649c5cb697c170e","scopes":["*"],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a29714-11be-75c5-988d-288896113f97', 'default', '01a29714-11b8-7e8b-baef-6e1165ae1904', 'api', 'id:6qSaaXoEQYOU', '01a29714-11be-75c5-988d-288896113f97', '99a9663154b4', 0, 1, NULL, NULL, 1768478640000000, 'XplanXkw_live_6qsaaxoeqyou', '{"id":"01a29714-11be-75c5-988d-288896113f97","lineage_id":"01a29714-11be-75c5-988d-288896113f97","principal_id":"01a29714-11b8-7e8b-baef-6e1165ae1904","tenant_id":"default","kind":"api","name":"plan","prefix":"kw_live_6qSaaXoEQYOU","environment":"live","lookup":"id:6qSaaXoEQYOU","scheme":"sha256","pepper_id":"99a9663154b4","hash":"76c840867091e92cd18a6759b9022f1680b34bf54c7a5fc3b5e86cc52175db77","scopes":["*"],"managed":true,"revoked_at":"2026-01-15T12:04:00Z","revoked_reason":"its principal was deleted","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a29714-11e4-70c3-a5a0-a7b1502dd66c', 'default', '01a29714-11dc-77b7-b0b0-2ac4a2f31ba2', 'api', 'id:HwfNBE70LgrV', '01a29714-11e4-70c3-a5a0-a7b1502dd66c', '99a9663154b4', 0, 0, NULL, NULL, 1768478640000000, 'XtestXkw_live_hwfnbe70lgrv', '{"id":"01a29714-11e4-70c3-a5a0-a7b1502dd66c","lineage_id":"01a29714-11e4-70c3-a5a0-a7b1502dd66c","principal_id":"01a29714-11dc-77b7-b0b0-2ac4a2f31ba2","tenant_id":"default","kind":"api","name":"test","prefix":"kw_live_HwfNBE70LgrV","environment":"live","lookup":"id:HwfNBE70LgrV","scheme":"sha256","pepper_id":"99a9663154b4","hash":"b4691215a09295b5ea37917e3aaba362b278153f65f781d3876a4890c2455277","scopes":["*"],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a29714-11e8-72bb-aa00-9d3aba79bfd9', 'default', '01a29714-11dc-77b7-b0b0-2ac4a2f31ba2', 'api', 'id:0JbcQchOW88g', '01a29714-11e8-72bb-aa00-9d3aba79bfd9', '99a9663154b4', 0, 0, NULL, NULL, 1768478640000000, 'XconfinedXkw_live_0jbcqchow88g', '{"id":"01a29714-11e8-72bb-aa00-9d3aba79bfd9","lineage_id":"01a29714-11e8-72bb-aa00-9d3aba79bfd9","principal_id":"01a29714-11dc-77b7-b0b0-2ac4a2f31ba2","tenant_id":"default","kind":"api","name":"confined","prefix":"kw_live_0JbcQchOW88g","environment":"live","lookup":"id:0JbcQchOW88g","scheme":"sha256","pepper_id":"99a9663154b4","hash":"5dac739998959a2edc4177e22f53b1aacf608cebfed31bf9bf31a3a0358cbec0","scopes":["*"],"resources":["project:1"],"ID":2,"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a29714-11ee-70cd-ac32-9df23d40baeb', 'default', '01a29714-11dc-77b7-b0b0-2ac4a2f31ba2', 'api', 'id:aFbPHxkRyw12', '01a29714-11ee-70cd-ac32-9df23d40baeb', '99a9663154b4', 0, 0, NULL, NULL, 1768478640000000, 'Xself-madeXkw_live_afbphxkryw12', '{"id":"01a29714-11ee-70cd-ac32-9df23d40baeb","lineage_id":"01a29714-11ee-70cd-ac32-9df23d40baeb","principal_id":"01a29714-11dc-77b7-b0b0-2ac4a2f31ba2","tenant_id":"default","kind":"api","name":"self-made","prefix":"kw_live_aFbPHxkRyw12","environment":"live","lookup":"id:aFbPHxkRyw12","scheme":"sha256","pepper_id":"99a9663154b4","hash":"35992c12086edc378eb990c66bfd7844ce556a3b49ff5258395214076918fd35","scopes":["reports:read"],"counter_id":"01a29714-11e4-70c3-a5a0-a7b1502dd66c","created_at":"2026-01-15T12:04:00Z","created_by":"01a29714-11dc-77b7-b0b0-2ac4a2f31ba2"}');
INSERT INTO public.keyward_keys VALUES ('01a29714-11f5-7a6c-aecd-b2aa6cc7a7df', 'default', '01a29714-11f2-716d-9043-22e6a6929536', 'api', 'id:MLFizI1pR1KO', '01a29714-11f5-7a6c-aecd-b2aa6cc7a7df', '99a9663154b4', 1, 0, NULL, NULL, 1768478640000000, 'XpromotedXkw_admin_live_mlfizi1pr1ko', '{"id":"01a29714-11f5-7a6c-aecd-b2aa6cc7a7df","lineage_id":"01a29714-11f5-7a6c-aecd-b2aa6cc7a7df","principal_id":"01a29714-11f2-716d-9043-22e6a6929536","tenant_id":"default","kind":"api","name":"promoted","prefix":"kw_admin_live_MLFizI1pR1KO","environment":"live","lookup":"id:MLFizI1pR1KO","scheme":"bcrypt-sha256","pepper_id":"99a9663154b4","hash":"$2a$04$8g1wGucloM9TGQz2CzXdiO8c9UbgLCIApLr/qn3g/aNMl5BBaXliW","admin":true,"scopes":["*"],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a29714-1200-73f1-8449-47045fb32e2c', 'default', '01a29714-11ff-7be4-a4a7-64943e347ae9', 'api', 'prefix:XQTMXTZXRAUG', '01a29714-1200-73f1-8449-47045fb32e2c', '', 0, 0, NULL, NULL, 1768478640000000, 'XimportedXxqtmxtzxraug', '{"id":"01a29714-1200-73f1-8449-47045fb32e2c","lineage_id":"01a29714-1200-73f1-8449-47045fb32e2c","principal_id":"01a29714-11ff-7be4-a4a7-64943e347ae9","tenant_id":"default","kind":"api","name":"imported","prefix":"XQTMXTZXRAUG","environment":"live","lookup":"prefix:XQTMXTZXRAUG","scheme":"sha512","hash":"sha512$$7574d4d6b2cd93c0c607c42dea21cc68b60a04e355ad75533eb78964f814252fd467b8f91bdb4eee4f197b9ef2989ca59da2b64208540fa208407ffee9ccec36","scopes":["self:key:list"],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a29714-1200-7473-be56-2673a6687db8', 'default', '01a29714-11ff-7be4-a4a7-64943e347ae9', 'api', 'suffix:FKWJEBM3', '01a29714-1200-7473-be56-2673a6687db8', '', 0, 0, NULL, NULL, 1768478640000000, 'XimportedX', '{"id":"01a29714-1200-7473-be56-2673a6687db8","lineage_id":"01a29714-1200-7473-be56-2673a6687db8","principal_id":"01a29714-11ff-7be4-a4a7-64943e347ae9","tenant_id":"default","kind":"api","name":"imported","environment":"live","lookup":"suffix:FKWJEBM3","scheme":"pbkdf2","hash":"pbkdf2_sha256$1000$salt$o8kgRiCPoO0QiO5bKuUqkVqCT2m5r6HIWqRK+uqiCgY=","scopes":["self:key:list"],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_keys VALUES ('01a29714-1200-74ac-8c80-0d72dd4a5650', 'default', '01a29714-11ff-7be4-a4a7-64943e347ae9', 'api', 'hash:e2a661832087102f15d8e59af188752d081efb0f5faf07d7f9d9e68f8f11eec6', '01a29714-1200-74ac-8c80-0d72dd4a5650', '99a9663154b4', 0, 0, NULL, NULL, 1768478640000000, 'XimportedX12|', '{"id":"01a29714-1200-74ac-8c80-0d72dd4a5650","lineage_id":"01a29714-1200-74ac-8c80-0d72dd4a5650","principal_id":"01a29714-11ff-7be4-a4a7-64943e347ae9","tenant_id":"default","kind":"api","name":"imported","prefix":"12|","environment":"live","lookup":"hash:e2a661832087102f15d8e59af188752d081efb0f5faf07d7f9d9e68f8f11eec6","scheme":"sha256-after-prefix","pepper_id":"99a9663154b4","hash":"e2a661832087102f15d8e59af188752d081efb0f5faf07d7f9d9e68f8f11eec6","scopes":["self:key:list"],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');


--
-- Data for Name: keyward_migrations; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.keyward_migrations VALUES (1);


--
-- Data for Name: keyward_notes; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.keyward_notes VALUES ('external-id/default/auth0|Søn/42', 'external-id', NULL, '{"id":"external-id/default/auth0|Søn/42","kind":"external-id","value":"IjAxYTI5NzE0LTBkZGItN2I1Ni05YjA4LTNjYmQyMjgxYWZiYyI="}');
INSERT INTO public.keyward_notes VALUES ('charge/01a29714-0df2-783a-aa0f-bd510017af0c', 'charge', 1768557660000000, '{"id":"charge/01a29714-0df2-783a-aa0f-bd510017af0c","kind":"charge","value":"eyJpZCI6IjAxYTI5NzE0LTBkZjItNzgzYS1hYTBmLWJkNTEwMDE3YWYwYyIsInRlbmFudF9pZCI6ImRlZmF1bHQiLCJwcmluY2lwYWxfaWQiOiIwMWEyOTcxNC0wZGRiLTdiNTYtOWIwOC0zY2JkMjI4MWFmYmMiLCJrZXlfaWQiOiIwMWEyOTcxNC0wZGVlLTdkZTEtOTdjNy1kZmI5MDJkNzU1N2UiLCJhdCI6IjIwMjYtMDEtMTVUMTA6MDE6MDBaIiwiY3JlZGl0cyI6OTV9","expires_at":"2026-01-16T10:01:00Z"}');
INSERT INTO public.keyward_notes VALUES ('usage-batch/01a29714-0f38-76fa-81f4-c570b03d31c0', 'usage-batch', 1769083440000000, '{"id":"usage-batch/01a29714-0f38-76fa-81f4-c570b03d31c0","kind":"usage-batch","value":"IjAxYTI5NzE0LTExZDYtNzI3Ny1hMDU3LWI0MzUyZjc1MjkwYiI=","expires_at":"2026-01-22T12:04:00Z"}');
INSERT INTO public.keyward_notes VALUES ('top-up/01a29714-0ddb-7b56-9b08-3cbd2281afbc/pay_1', 'top-up', NULL, '{"id":"top-up/01a29714-0ddb-7b56-9b08-3cbd2281afbc/pay_1","kind":"top-up","value":"NTA="}');
INSERT INTO public.keyward_notes VALUES ('billing/01a29714-0ddb-7b56-9b08-3cbd2281afbc/2026-01', 'billing', NULL, '{"id":"billing/01a29714-0ddb-7b56-9b08-3cbd2281afbc/2026-01","kind":"billing","value":"eyIzNDYiOjk1fQ=="}');
INSERT INTO public.keyward_notes VALUES ('charge/01a29714-11c5-7bb9-a851-bc0c8b826c01', 'charge', 1768565040000000, '{"id":"charge/01a29714-11c5-7bb9-a851-bc0c8b826c01","kind":"charge","value":"eyJpZCI6IjAxYTI5NzE0LTExYzUtN2JiOS1hODUxLWJjMGM4YjgyNmMwMSIsInRlbmFudF9pZCI6ImRlZmF1bHQiLCJwcmluY2lwYWxfaWQiOiIwMWEyOTcxNC0wZGRiLTdiNTYtOWIwOC0zY2JkMjI4MWFmYmMiLCJrZXlfaWQiOiIwMWEyOTcxNC0xMWI1LTczODItYjI3OC1hNGM5OGEzMWFiMDEiLCJhdCI6IjIwMjYtMDEtMTVUMTI6MDQ6MDBaIiwiY3JlZGl0cyI6MTB9","expires_at":"2026-01-16T12:04:00Z"}');
INSERT INTO public.keyward_notes VALUES ('receipt/01a29714-1124-7b2f-a2f0-95b80fcc6059/36d0911451712db36d987912b80924631adbebfdaa3fd3c7bce48810b3d1f2da', 'receipt', 1769083440000000, '{"id":"receipt/01a29714-1124-7b2f-a2f0-95b80fcc6059/36d0911451712db36d987912b80924631adbebfdaa3fd3c7bce48810b3d1f2da","kind":"receipt","value":"eyJzY2FuX2lkIjoiMDFhMjk3MTQtMTEzMi03OGVmLWJjZWQtNTViOTFjMjliMzY2IiwiZmluZGluZ3NfY3JlYXRlZCI6MSwiYXNzZXRzX2NyZWF0ZWQiOjF9","expires_at":"2026-01-22T12:04:00Z"}');
INSERT INTO public.keyward_notes VALUES ('usage-batch/01a29714-0d8f-7956-8656-5dcca78ea134', 'usage-batch', 1769083320000000, '{"id":"usage-batch/01a29714-0d8f-7956-8656-5dcca78ea134","kind":"usage-batch","value":"IjAxYTI5NzE0LTBlYTEtNzY0NC04N2Q3LTdmNjE1NDg5MjI1MSI=","expires_at":"2026-01-22T12:02:00Z"}');
INSERT INTO public.keyward_notes VALUES ('charge/01a29714-11c8-7acc-ada3-ef58c22e3607', 'charge', 1768565040000000, '{"id":"charge/01a29714-11c8-7acc-ada3-ef58c22e3607","kind":"charge","value":"eyJpZCI6IjAxYTI5NzE0LTExYzgtN2FjYy1hZGEzLWVmNThjMjJlMzYwNyIsInRlbmFudF9pZCI6ImRlZmF1bHQiLCJwcmluY2lwYWxfaWQiOiIwMWEyOTcxNC0wZGRiLTdiNTYtOWIwOC0zY2JkMjI4MWFmYmMiLCJrZXlfaWQiOiIwMWEyOTcxNC0xMWI1LTczODItYjI3OC1hNGM5OGEzMWFiMDEiLCJhdCI6IjIwMjYtMDEtMTVUMTI6MDQ6MDBaIiwiY3JlZGl0cyI6Nywic2V0dGxlZCI6dHJ1ZX0=","expires_at":"2026-01-16T12:04:00Z"}');
INSERT INTO public.keyward_notes VALUES ('deleted-principal/01a29714-10d4-7d7f-8837-65b35e2fb2e8', 'deleted-principal', NULL, '{"id":"deleted-principal/01a29714-10d4-7d7f-8837-65b35e2fb2e8","kind":"deleted-principal","value":"eyJpZCI6IjAxYTI5NzE0LTEwZDQtN2Q3Zi04ODM3LTY1YjM1ZTJmYjJlOCIsInRlbmFudF9pZCI6ImRlZmF1bHQiLCJkZWxldGVkX2F0IjoiMjAyNi0wMS0xNVQxMjowNDowMFoifQ=="}');
INSERT INTO public.keyward_notes VALUES ('challenge/keyward-login.1768478760.M3J2QFV2DU6MA23VAIRSC7O7DF.3c49c1827c224134a3cab78a0104378465ec8947e32f3122f2c3d9a0ea67d295', 'challenge', 1768482240000000, '{"id":"challenge/keyward-login.1768478760.M3J2QFV2DU6MA23VAIRSC7O7DF.3c49c1827c224134a3cab78a0104378465ec8947e32f3122f2c3d9a0ea67d295","kind":"challenge","value":"dHJ1ZQ==","expires_at":"2026-01-15T13:04:00Z"}');
INSERT INTO public.keyward_notes VALUES ('deleted-principal/01a29714-11b8-7e8b-baef-6e1165ae1904', 'deleted-principal', NULL, '{"id":"deleted-principal/01a29714-11b8-7e8b-baef-6e1165ae1904","kind":"deleted-principal","value":"eyJpZCI6IjAxYTI5NzE0LTExYjgtN2U4Yi1iYWVmLTZlMTE2NWFlMTkwNCIsInRlbmFudF9pZCI6ImRlZmF1bHQiLCJleHRlcm5hbF9pZCI6ImRlbGV0ZWQiLCJwbGFuIjoiYmFzaWMiLCJkZWxldGVkX2F0IjoiMjAyNi0wMS0xNVQxMjowNDowMFoifQ=="}');
INSERT INTO public.keyward_notes VALUES ('consumption/01a29714-0fd0-720b-a3c7-08333c2f81c0', 'consumption', NULL, '{"id":"consumption/01a29714-0fd0-720b-a3c7-08333c2f81c0","kind":"consumption","value":"eyJzdG9yYWdlX2J5dGVzIjo0MDk2fQ=="}');
INSERT INTO public.keyward_notes VALUES ('key-prefix/5851544d58545a5852415547', 'key-prefix', NULL, '{"id":"key-prefix/5851544d58545a5852415547","kind":"key-prefix","value":"WyIwMWEyOTcxNC0xMjAwLTczZjEtODQ0OS00NzA0NWZiMzJlMmMiXQ=="}');
INSERT INTO public.keyward_notes VALUES ('charge/01a29714-11cc-7aae-b4a8-870babd5ffb1', 'charge', 1768565040000000, '{"id":"charge/01a29714-11cc-7aae-b4a8-870babd5ffb1","kind":"charge","value":"eyJpZCI6IjAxYTI5NzE0LTExY2MtN2FhZS1iNGE4LTg3MGJhYmQ1ZmZiMSIsInRlbmFudF9pZCI6ImRlZmF1bHQiLCJwcmluY2lwYWxfaWQiOiIwMWEyOTcxNC0xMWI4LTdlOGItYmFlZi02ZTExNjVhZTE5MDQiLCJrZXlfaWQiOiIwMWEyOTcxNC0xMWJlLTc1YzUtOTg4ZC0yODg4OTYxMTNmOTciLCJhdCI6IjIwMjYtMDEtMTVUMTI6MDQ6MDBaIiwiY3JlZGl0cyI6NX0=","expires_at":"2026-01-16T12:04:00Z"}');
INSERT INTO public.keyward_notes VALUES ('plans/counts', 'plans', NULL, '{"id":"plans/counts","kind":"plans","value":"eyJiYXNpYyI6MX0="}');
INSERT INTO public.keyward_notes VALUES ('key-prefix/6c65676163795f44', 'key-prefix', NULL, '{"id":"key-prefix/6c65676163795f44","kind":"key-prefix","value":"WyIwMWEyOTcxNC0wZTc2LTdlNWItOWU0Zi0xMTYyMmMyYzlhNjQiXQ=="}');
INSERT INTO public.keyward_notes VALUES ('key-prefix/6c65676163795f46', 'key-prefix', NULL, '{"id":"key-prefix/6c65676163795f46","kind":"key-prefix","value":"WyIwMWEyOTcxNC0wZjgwLTc1MjYtYWRmMC04MzY1MTA0MzEzMTEiXQ=="}');
INSERT INTO public.keyward_notes VALUES ('key-prefix/6c65676163795f49', 'key-prefix', NULL, '{"id":"key-prefix/6c65676163795f49","kind":"key-prefix","value":"WyIwMWEyOTcxNC0wZjEzLTc3MzItYjFkNi04MDU1NDIwYjQ3YjAiXQ=="}');
INSERT INTO public.keyward_notes VALUES ('sink/archive', 'sink', NULL, '{"id":"sink/archive","kind":"sink","value":"eyJuYW1lIjoiYXJjaGl2ZSIsInNlcSI6MTA4LCJzZXJ2ZWRfYXQiOiIyMDI2LTEyLTIxVDA1OjMwOjA0LjczMDMyOTYxM1oifQ=="}');
INSERT INTO public.keyward_notes VALUES ('settings/shared', 'settings', NULL, '{"id":"settings/shared","kind":"settings","value":"eyJvbGRlc3RfZm9ybWF0IjoyLCJwZXBwZXJfaWQiOiI5OWE5NjYzMTU0YjQiLCJwZXBwZXJfaWRzIjpbImMzNDI0NjdmNGY4ZCIsIjk5YTk2NjMxNTRiNCJdLCJmb3JlaWduX2tleXMiOnRydWUsInByZWZpeF9sZW5ndGhzIjpbOCwxNCwxMl0sInN1ZmZpeF9sZW5ndGhzIjpbOF0sImFmdGVyX2JhciI6dHJ1ZSwibWF4X3N0YWxlbmVzcyI6MTAwMDAwMDAwMCwia2VlcHNfY3VzdG9tZXJzIjp0cnVlLCJjaGFsbGVuZ2Vfa2V5IjoiNFUzQkNISVIyVVVHNzRaQ1UySFRaUzZBTzYifQ=="}');
INSERT INTO public.keyward_notes VALUES ('leaders-kept/until', 'leaders-kept', NULL, '{"id":"leaders-kept/until","kind":"leaders-kept","value":"IjIwMjYtMDEtMTVUMTE6MDA6MDBaIg=="}');
INSERT INTO public.keyward_notes VALUES ('leaders//1768471200', 'leaders', 1771239600000000, '{"id":"leaders//1768471200","kind":"leaders","value":"eyJrZXlzIjpbeyJpZCI6IjAxYTI5NzE0LTBkZWUtN2RlMS05N2M3LWRmYjkwMmQ3NTU3ZSIsIm4iOjF9XSwicHJpbmNpcGFscyI6W3siaWQiOiIwMWEyOTcxNC0wZGRiLTdiNTYtOWIwOC0zY2JkMjI4MWFmYmMiLCJuIjoxfV0sInJlcXVlc3RzIjoxfQ==","expires_at":"2026-02-16T11:00:00Z"}');
INSERT INTO public.keyward_notes VALUES ('leaders/default/1768471200', 'leaders', 1771239600000000, '{"id":"leaders/default/1768471200","kind":"leaders","value":"eyJrZXlzIjpbeyJpZCI6IjAxYTI5NzE0LTBkZWUtN2RlMS05N2M3LWRmYjkwMmQ3NTU3ZSIsIm4iOjF9XSwicHJpbmNpcGFscyI6W3siaWQiOiIwMWEyOTcxNC0wZGRiLTdiNTYtOWIwOC0zY2JkMjI4MWFmYmMiLCJuIjoxfV0sInJlcXVlc3RzIjoxfQ==","expires_at":"2026-02-16T11:00:00Z"}');
INSERT INTO public.keyward_notes VALUES ('key-prefix/6c65676163795f4a424333365736', 'key-prefix', NULL, '{"id":"key-prefix/6c65676163795f4a424333365736","kind":"key-prefix","value":"WyIwMWEyOTcxNC0wZjEzLTc4ZWItYjk0My1iMzZkZWYyYjBkODUiXQ=="}');
INSERT INTO public.keyward_notes VALUES ('key-prefix/6c65676163795f4d', 'key-prefix', NULL, '{"id":"key-prefix/6c65676163795f4d","kind":"key-prefix","value":"WyIwMWEyOTcxNC0wZmE2LTc1NTUtODE2ZC0xNjU0N2ZjMDk2MDMiXQ=="}');
INSERT INTO public.keyward_notes VALUES ('key-prefix/6c65676163795f50415557584e42', 'key-prefix', NULL, '{"id":"key-prefix/6c65676163795f50415557584e42","kind":"key-prefix","value":"WyIwMWEyOTcxNC0wZTc3LTcwZDktOWU0MS0yMzY2ODA2MGQ2MTMiXQ=="}');
INSERT INTO public.keyward_notes VALUES ('key-prefix/6c65676163795f54', 'key-prefix', NULL, '{"id":"key-prefix/6c65676163795f54","kind":"key-prefix","value":"WyIwMWEyOTcxNC0wZTM2LTcyMWEtOTViYy0xZTlmYmRiMzk3ZjIiXQ=="}');
INSERT INTO public.keyward_notes VALUES ('key-prefix/6c65676163795f554c484a434355', 'key-prefix', NULL, '{"id":"key-prefix/6c65676163795f554c484a434355","kind":"key-prefix","value":"WyIwMWEyOTcxNC0wZmE2LTc3MmQtYjk3Ni0xYmU0YjBiNTY3ZWQiXQ=="}');
INSERT INTO public.keyward_notes VALUES ('key-prefix/6c65676163795f56', 'key-prefix', NULL, '{"id":"key-prefix/6c65676163795f56","kind":"key-prefix","value":"WyIwMWEyOTcxNC0wZWRkLTczODUtOTNjZC0zMjVkOWVjNGI5YzIiXQ=="}');
INSERT INTO public.keyward_notes VALUES ('key-prefix-scan/done', 'key-prefix-scan', NULL, '{"id":"key-prefix-scan/done","kind":"key-prefix-scan","value":"IiI="}');


--
-- Data for Name: keyward_principals; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.keyward_principals VALUES ('01a29714-0ddb-7b56-9b08-3cbd2281afbc', 'default', 'user', 'auth0|Søn/42', '', '<user>', '', 0, 1, 'Xauth0|søn/42X', '{"id":"01a29714-0ddb-7b56-9b08-3cbd2281afbc","tenant_id":"default","kind":"user","name":"auth0|Søn/42","active":true,"roles":["user"],"external_id":"auth0|Søn/42","plan":"basic","billing_day":10,"ID":2,"created_at":"2026-01-15T10:01:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T10:01:00Z"}');
INSERT INTO public.keyward_principals VALUES ('01a29714-0e13-7b21-a690-6f101555a39a', 'default', 'user', 'ops+none', 'ops+none@example.com', '<super_admin>', '', 1, 1, 'Xops+noneXops+none@example.com', '{"id":"01a29714-0e13-7b21-a690-6f101555a39a","tenant_id":"default","kind":"user","name":"ops+none","email":"ops+none@example.com","active":true,"admin":true,"roles":["super_admin"],"created_at":"2026-01-15T12:02:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:02:00Z"}');
INSERT INTO public.keyward_principals VALUES ('01a29714-0e33-7056-95fe-bfe7d5e9e0ea', 'default', 'user', 'root+none', 'root+none@example.com', '<super_admin>', '', 1, 1, 'Xroot+noneXroot+none@example.com', '{"id":"01a29714-0e33-7056-95fe-bfe7d5e9e0ea","tenant_id":"default","kind":"user","name":"root+none","email":"root+none@example.com","active":true,"admin":true,"roles":["super_admin"],"created_at":"2026-01-15T12:02:00Z","created_by":"bootstrap","updated_at":"2026-01-15T12:02:00Z"}');
INSERT INTO public.keyward_principals VALUES ('01a29714-0e4c-756c-96fd-2966ac193920', 'default', 'user', 'user-315541ebf7b7', 'user-315541ebf7b7@example.com', '', '', 0, 1, 'Xuser-315541ebf7b7Xuser-315541ebf7b7@example.com', '{"id":"01a29714-0e4c-756c-96fd-2966ac193920","tenant_id":"default","kind":"user","name":"user-315541ebf7b7","email":"user-315541ebf7b7@example.com","active":true,"grants":["reports:read","self:auth:pair"],"created_at":"2026-01-15T12:02:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:02:00Z"}');
INSERT INTO public.keyward_principals VALUES ('01a29714-0e70-74b5-8067-4e60d2b2df8b', 'default', 'user', 'imported-none', '', '<user>', '', 0, 1, 'Ximported-noneX', '{"id":"01a29714-0e70-74b5-8067-4e60d2b2df8b","tenant_id":"default","kind":"user","name":"imported-none","active":true,"roles":["user"],"grants":["self:key:list"],"created_at":"2026-01-15T12:02:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:02:00Z"}');
INSERT INTO public.keyward_principals VALUES ('01a29714-0ebd-74e0-853e-566678f1b30e', 'default', 'user', 'ops+old', 'ops+old@example.com', '<super_admin>', '', 1, 1, 'Xops+oldXops+old@example.com', '{"id":"01a29714-0ebd-74e0-853e-566678f1b30e","tenant_id":"default","kind":"user","name":"ops+old","email":"ops+old@example.com","active":true,"admin":true,"roles":["super_admin"],"created_at":"2026-01-15T12:03:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:03:00Z"}');
INSERT INTO public.keyward_principals VALUES ('01a29714-0eda-7223-957d-cb47da9c62fd', 'default', 'user', 'root+old', 'root+old@example.com', '<super_admin>', '', 1, 1, 'Xroot+oldXroot+old@example.com', '{"id":"01a29714-0eda-7223-957d-cb47da9c62fd","tenant_id":"default","kind":"user","name":"root+old","email":"root+old@example.com","active":true,"admin":true,"roles":["super_admin"],"created_at":"2026-01-15T12:03:00Z","created_by":"bootstrap","updated_at":"2026-01-15T12:03:00Z"}');
INSERT INTO public.keyward_principals VALUES ('01a29714-0eed-7333-85b7-a59c87a59565', 'default', 'user', 'user-411cf94690b3', 'user-411cf94690b3@example.com', '', '', 0, 1, 'Xuser-411cf94690b3Xuser-411cf94690b3@example.com', '{"id":"01a29714-0eed-7333-85b7-a59c87a59565","tenant_id":"default","kind":"user","name":"user-411cf94690b3","email":"user-411cf94690b3@example.com","active":true,"grants":["reports:read","self:auth:pair"],"created_at":"2026-01-15T12:03:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:03:00Z"}');
INSERT INTO public.keyward_principals VALUES ('01a29714-0f12-7540-aa77-6f9bfdd282c8', 'default', 'user', 'imported-old', '', '<user>', '', 0, 1, 'Ximported-oldX', '{"id":"01a29714-0f12-7540-aa77-6f9bfdd282c8","tenant_id":"default","kind":"user","name":"imported-old","active":true,"roles":["user"],"grants":["self:key:list"],"created_at":"2026-01-15T12:03:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:03:00Z"}');
INSERT INTO public.keyward_principals VALUES ('01a29714-0f4c-7a9f-b1c4-de20a75572c3', 'default', 'user', 'ops+current', 'ops+current@example.com', '<super_admin>', '', 1, 1, 'Xops+currentXops+current@example.com', '{"id":"01a29714-0f4c-7a9f-b1c4-de20a75572c3","tenant_id":"default","kind":"user","name":"ops+current","email":"ops+current@example.com","active":true,"admin":true,"roles":["super_admin"],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:04:00Z"}');
INSERT INTO public.keyward_principals VALUES ('01a29714-0f79-7e9b-8b2e-471c1f71adab', 'default', 'user', 'root+current', 'root+current@example.com', '<super_admin>', '', 1, 1, 'Xroot+currentXroot+current@example.com', '{"id":"01a29714-0f79-7e9b-8b2e-471c1f71adab","tenant_id":"default","kind":"user","name":"root+current","email":"root+current@example.com","active":true,"admin":true,"roles":["super_admin"],"created_at":"2026-01-15T12:04:00Z","created_by":"bootstrap","updated_at":"2026-01-15T12:04:00Z"}');
INSERT INTO public.keyward_principals VALUES ('01a29714-0f8b-70b2-9023-1234de3099c4', 'default', 'user', 'user-daa4da6b356a', 'user-daa4da6b356a@example.com', '', '', 0, 1, 'Xuser-daa4da6b356aXuser-daa4da6b356a@example.com', '{"id":"01a29714-0f8b-70b2-9023-1234de3099c4","tenant_id":"default","kind":"user","name":"user-daa4da6b356a","email":"user-daa4da6b356a@example.com","active":true,"grants":["reports:read","self:auth:pair"],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:04:00Z"}');
INSERT INTO public.keyward_principals VALUES ('01a29714-0fa5-7c77-8046-0478adef5178', 'default', 'user', 'imported-current', '', '<user>', '', 0, 1, 'Ximported-currentX', '{"id":"01a29714-0fa5-7c77-8046-0478adef5178","tenant_id":"default","kind":"user","name":"imported-current","active":true,"roles":["user"],"grants":["self:key:list"],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:04:00Z"}');
INSERT INTO public.keyward_principals VALUES ('01a29714-0fd0-720b-a3c7-08333c2f81c0', 'acme', 'user', 'Billing "EU" \ O''Hara', 'billing@example.com', '<analyst>', '', 0, 1, 'Xbilling "eu" \ o''haraXbilling@example.com', '{"id":"01a29714-0fd0-720b-a3c7-08333c2f81c0","tenant_id":"acme","kind":"user","name":"Billing \"EU\" \\ O''Hara","email":"billing@example.com","active":true,"roles":["analyst"],"grants":["self:auth:pair"],"denies":["reports:write"],"quota":{"rate_limits":[{"limit":500,"window_seconds":60}],"max_keys":20,"limits":{"storage_bytes":1073741824}},"labels":{"plan":"pro"},"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:04:00Z"}');
INSERT INTO public.keyward_principals VALUES ('01a29714-10bb-7d12-8df1-8b0624e77a4b', 'default', 'user', 'user-5b4f1ce9dd50', 'user-5b4f1ce9dd50@example.com', '', '', 0, 0, 'Xuser-5b4f1ce9dd50Xuser-5b4f1ce9dd50@example.com', '{"id":"01a29714-10bb-7d12-8df1-8b0624e77a4b","tenant_id":"default","kind":"user","name":"user-5b4f1ce9dd50","email":"user-5b4f1ce9dd50@example.com","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:04:00Z"}');
INSERT INTO public.keyward_principals VALUES ('01a29714-1124-7b2f-a2f0-95b80fcc6059', 'default', 'agent', 'scanner-eu-1', '', '<agent>', 'agent', 0, 1, 'Xscanner-eu-1X', '{"id":"01a29714-1124-7b2f-a2f0-95b80fcc6059","tenant_id":"default","kind":"agent","name":"scanner-eu-1","active":true,"roles":["agent"],"labels":{"zone":"eu"},"agent_type":"agent","capabilities":["sast"],"config":{"depth":3},"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:04:00Z"}');
INSERT INTO public.keyward_principals VALUES ('01a29714-11dc-77b7-b0b0-2ac4a2f31ba2', 'default', 'user', 'user-2668e01e7f8d', 'user-2668e01e7f8d@example.com', '', '', 0, 1, 'Xuser-2668e01e7f8dXuser-2668e01e7f8d@example.com', '{"id":"01a29714-11dc-77b7-b0b0-2ac4a2f31ba2","tenant_id":"default","kind":"user","name":"user-2668e01e7f8d","email":"user-2668e01e7f8d@example.com","active":true,"grants":["reports:read","self:*"],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:04:00Z"}');
INSERT INTO public.keyward_principals VALUES ('01a29714-11f2-716d-9043-22e6a6929536', 'default', 'user', 'promoted', '', '<user><super_admin>', '', 1, 1, 'XpromotedX', '{"id":"01a29714-11f2-716d-9043-22e6a6929536","tenant_id":"default","kind":"user","name":"promoted","active":true,"promoted":true,"admin":true,"roles":["user","super_admin"],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:04:00Z"}');
INSERT INTO public.keyward_principals VALUES ('01a29714-11ff-7be4-a4a7-64943e347ae9', 'default', 'user', 'imported-2', '', '<user>', '', 0, 1, 'Ximported-2X', '{"id":"01a29714-11ff-7be4-a4a7-64943e347ae9","tenant_id":"default","kind":"user","name":"imported-2","active":true,"roles":["user"],"grants":["self:key:list"],"created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest","updated_at":"2026-01-15T12:04:00Z"}');


--
-- Data for Name: keyward_pruning; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: keyward_reports; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.keyward_reports VALUES ('01a29714-1132-78ef-bced-55b91c29b366', 'default', '01a29714-1124-7b2f-a2f0-95b80fcc6059', 1768478640000000, '{"id":"01a29714-1132-78ef-bced-55b91c29b366","tenant_id":"default","agent_id":"01a29714-1124-7b2f-a2f0-95b80fcc6059","findings":1,"assets":1,"created_at":"2026-01-15T12:04:00Z"}', '{"findings":[{"rule":"weak-cipher"}],"assets":[{"host":"example.com"}]}');


--
-- Data for Name: keyward_roles; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.keyward_roles VALUES ('analyst acme', 'acme', 'analyst', '{"id":"analyst acme","tenant_id":"acme","name":"analyst","permissions":["reports:*"],"created_at":"2026-01-15T12:01:00Z"}');


--
-- Data for Name: keyward_rollups; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.keyward_rollups VALUES (1768471200000000, 'default', '01a29714-0dee-7de1-97c7-dfb902d7557e', '01a29714-0ddb-7b56-9b08-3cbd2281afbc', 'success', 1);
INSERT INTO public.keyward_rollups VALUES (1768478400000000, 'acme', '01a29714-1002-7385-b74c-b25b6534fa56', '01a29714-0fd0-720b-a3c7-08333c2f81c0', 'success', 1);
INSERT INTO public.keyward_rollups VALUES (1768478400000000, 'acme', '01a29714-101f-740d-8199-9147855f8252', '01a29714-0fd0-720b-a3c7-08333c2f81c0', 'unauthenticated', 10);
INSERT INTO public.keyward_rollups VALUES (1768478400000000, 'default', '01a29714-11b5-7382-b278-a4c98a31ab01', '01a29714-0ddb-7b56-9b08-3cbd2281afbc', 'success', 2);
INSERT INTO public.keyward_rollups VALUES (1768478400000000, 'default', '01a29714-11be-75c5-988d-288896113f97', '01a29714-11b8-7e8b-baef-6e1165ae1904', 'success', 1);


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

INSERT INTO public.keyward_tokens VALUES ('01a29714-0e85-7a77-bdcc-061d5e20dbac', 'default', 'registration', '4a12b321fadc798ff5090e61fcfe87bb6904f3a2dfae74bfe392d102c26e97a6', '', 1768564920000000, 'XrunnersXkw_reg_lmpxnnu9kpbb', '{"id":"01a29714-0e85-7a77-bdcc-061d5e20dbac","tenant_id":"default","kind":"registration","name":"runners","prefix":"kw_reg_LmpxNnu9kPBb","fingerprint":"4a12b321fadc798ff5090e61fcfe87bb6904f3a2dfae74bfe392d102c26e97a6","role":"runner","agent_type":"runner","agent_name_prefix":"ci","labels":{"zone":"eu"},"max_uses":5,"expires_at":"2026-01-16T12:02:00Z","created_at":"2026-01-15T12:02:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_tokens VALUES ('01a29714-0e8e-7e01-812d-afb1d54b11f2', 'acme', 'invite', '72560cf68895b77d09fd329585d39c5d4ed5d4a295e9bb25a0d6917873f61cb5', '', 1769083320000000, 'XXkw_inv_pttazgcjtfnc', '{"id":"01a29714-0e8e-7e01-812d-afb1d54b11f2","tenant_id":"acme","kind":"invite","prefix":"kw_inv_pTTazgcJtfnc","fingerprint":"72560cf68895b77d09fd329585d39c5d4ed5d4a295e9bb25a0d6917873f61cb5","role":"analyst","max_uses":1,"expires_at":"2026-01-22T12:02:00Z","created_at":"2026-01-15T12:02:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_tokens VALUES ('01a29714-0e9f-76fa-871d-cb45f3cf8fea', 'default', 'pair', '8b59e68701f45ecd2e428bcdf88800548f10773578b5759a6682b687969e6dc8', '01a29714-0e4c-756c-96fd-2966ac193920', 1768482120000000, 'XXkw_pair_unmp7mqycx1m', '{"id":"01a29714-0e9f-76fa-871d-cb45f3cf8fea","tenant_id":"default","kind":"pair","prefix":"kw_pair_unmp7mqYcx1M","fingerprint":"8b59e68701f45ecd2e428bcdf88800548f10773578b5759a6682b687969e6dc8","issuer_id":"01a29714-0e4c-756c-96fd-2966ac193920","issuer_key_id":"01a29714-0e57-74e6-8742-fe2ea755f7bf","issuer_scopes":["*"],"max_uses":1,"expires_at":"2026-01-15T13:02:00Z","created_at":"2026-01-15T12:02:00Z","created_by":"01a29714-0e4c-756c-96fd-2966ac193920"}');
INSERT INTO public.keyward_tokens VALUES ('01a29714-0f1f-78e4-8b5a-8b8a2a373109', 'default', 'registration', '53922310724f096e059f60ea820b100b9de5f6dcc3ab2a3ace5f5ea19b57a458', '', 1768564980000000, 'XrunnersXkw_reg_hfbn62vf973i', '{"id":"01a29714-0f1f-78e4-8b5a-8b8a2a373109","tenant_id":"default","kind":"registration","name":"runners","prefix":"kw_reg_hfbn62VF973i","fingerprint":"53922310724f096e059f60ea820b100b9de5f6dcc3ab2a3ace5f5ea19b57a458","role":"runner","agent_type":"runner","agent_name_prefix":"ci","labels":{"zone":"eu"},"max_uses":5,"expires_at":"2026-01-16T12:03:00Z","created_at":"2026-01-15T12:03:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_tokens VALUES ('01a29714-0f24-728f-8829-b770fc048799', 'acme', 'invite', '08c9bdf581ca35d5fe411511ed3463ac3a13aa4316b28f01462a23b32a35438a', '', 1769083380000000, 'XXkw_inv_ydr7uf0ylywd', '{"id":"01a29714-0f24-728f-8829-b770fc048799","tenant_id":"acme","kind":"invite","prefix":"kw_inv_yDr7UF0YLYwD","fingerprint":"08c9bdf581ca35d5fe411511ed3463ac3a13aa4316b28f01462a23b32a35438a","role":"analyst","max_uses":1,"expires_at":"2026-01-22T12:03:00Z","created_at":"2026-01-15T12:03:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_tokens VALUES ('01a29714-0f29-7cba-a47e-6522d6d96517', 'default', 'pair', 'e674ceaebaccbf8ee3a2f9cf4787b25cf2d0f446d3836602462c68150ea0fe42', '01a29714-0eed-7333-85b7-a59c87a59565', 1768482180000000, 'XXkw_pair_jxmj78pkdrmh', '{"id":"01a29714-0f29-7cba-a47e-6522d6d96517","tenant_id":"default","kind":"pair","prefix":"kw_pair_jXmj78pKDRmH","fingerprint":"e674ceaebaccbf8ee3a2f9cf4787b25cf2d0f446d3836602462c68150ea0fe42","issuer_id":"01a29714-0eed-7333-85b7-a59c87a59565","issuer_key_id":"01a29714-0ef8-7b70-ba81-de319f1bbd1f","issuer_scopes":["*"],"max_uses":1,"expires_at":"2026-01-15T13:03:00Z","created_at":"2026-01-15T12:03:00Z","created_by":"01a29714-0eed-7333-85b7-a59c87a59565"}');
INSERT INTO public.keyward_tokens VALUES ('01a29714-0fb1-79d3-bb25-d92030e0e7dc', 'default', 'registration', '7c678b0a2207ac4b5461d2c29126378266a15288c2ae02923b31f43f0e099f22', '', 1768565040000000, 'XrunnersXkw_reg_gkwfxrfnziah', '{"id":"01a29714-0fb1-79d3-bb25-d92030e0e7dc","tenant_id":"default","kind":"registration","name":"runners","prefix":"kw_reg_gKwFXRfNZIah","fingerprint":"7c678b0a2207ac4b5461d2c29126378266a15288c2ae02923b31f43f0e099f22","role":"runner","agent_type":"runner","agent_name_prefix":"ci","labels":{"zone":"eu"},"max_uses":5,"expires_at":"2026-01-16T12:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_tokens VALUES ('01a29714-0fbf-748f-b9a5-71969622c8d4', 'acme', 'invite', '5d3ac3e2c8af9c5f60b99a132458ac44c2c5eb0abba3a544d8e360bd7180ef03', '', 1769083440000000, 'XXkw_inv_4pj6qtotbzy4', '{"id":"01a29714-0fbf-748f-b9a5-71969622c8d4","tenant_id":"acme","kind":"invite","prefix":"kw_inv_4Pj6QtOtBzy4","fingerprint":"5d3ac3e2c8af9c5f60b99a132458ac44c2c5eb0abba3a544d8e360bd7180ef03","role":"analyst","max_uses":1,"expires_at":"2026-01-22T12:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_tokens VALUES ('01a29714-0fc7-7ccc-a92a-05266ff9b094', 'default', 'pair', '82275a5cf562c80bade8841d110879ddf4fc56665bf89f161f443aaa06068b94', '01a29714-0f8b-70b2-9023-1234de3099c4', 1768482240000000, 'XXkw_pair_hdpb8oluqniy', '{"id":"01a29714-0fc7-7ccc-a92a-05266ff9b094","tenant_id":"default","kind":"pair","prefix":"kw_pair_hdpB8OLuqNIY","fingerprint":"82275a5cf562c80bade8841d110879ddf4fc56665bf89f161f443aaa06068b94","issuer_id":"01a29714-0f8b-70b2-9023-1234de3099c4","issuer_key_id":"01a29714-0f94-703b-8f3d-49944b58e605","issuer_scopes":["*"],"max_uses":1,"expires_at":"2026-01-15T13:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"01a29714-0f8b-70b2-9023-1234de3099c4"}');
INSERT INTO public.keyward_tokens VALUES ('01a29714-108e-7131-a179-a627794563b3', 'acme', 'pair', 'dd0b2ec2f3bb93d187f858da1d4927836b9edfbe8fe03362ba3de0c8e655296a', '01a29714-0fd0-720b-a3c7-08333c2f81c0', 1768478940000000, 'XXkw_pair_lrupsyrgvemh', '{"id":"01a29714-108e-7131-a179-a627794563b3","tenant_id":"acme","kind":"pair","prefix":"kw_pair_LrUPsYRGVeMh","fingerprint":"dd0b2ec2f3bb93d187f858da1d4927836b9edfbe8fe03362ba3de0c8e655296a","issuer_id":"01a29714-0fd0-720b-a3c7-08333c2f81c0","issuer_key_id":"01a29714-0ff7-7e47-a4ac-3e6e71ad6713","issuer_scopes":["*"],"max_uses":1,"uses":1,"expires_at":"2026-01-15T12:09:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"01a29714-0fd0-720b-a3c7-08333c2f81c0"}');
INSERT INTO public.keyward_tokens VALUES ('01a29714-1110-7c5a-a692-94d6722b393a', 'default', 'invite', '2f53c38531403a7e4512aaa288bc0b405e67c9f970fe66a06f72878b65e4d757', '', 1769083440000000, 'XXkw_inv_zxbzga7ek2kb', '{"id":"01a29714-1110-7c5a-a692-94d6722b393a","tenant_id":"default","kind":"invite","prefix":"kw_inv_zXBzga7eK2kb","fingerprint":"2f53c38531403a7e4512aaa288bc0b405e67c9f970fe66a06f72878b65e4d757","role":"user","max_uses":1,"expires_at":"2026-01-22T12:04:00Z","revoked_at":"2026-01-15T12:04:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');
INSERT INTO public.keyward_tokens VALUES ('01a29714-11fb-7b85-982b-2195c2eb03fe', 'default', 'portal', 'cabf1889027fa2ebaad9e4d3d840b7c541afa3cb0c16b66e023cc5bee96304b5', '', 1768479540000000, 'XXkw_portal_arqxr7jj8q0q', '{"id":"01a29714-11fb-7b85-982b-2195c2eb03fe","tenant_id":"default","kind":"portal","prefix":"kw_portal_ARqxr7jj8q0q","fingerprint":"cabf1889027fa2ebaad9e4d3d840b7c541afa3cb0c16b66e023cc5bee96304b5","principal_id":"01a29714-11dc-77b7-b0b0-2ac4a2f31ba2","max_uses":1,"expires_at":"2026-01-15T12:19:00Z","created_at":"2026-01-15T12:04:00Z","created_by":"adminkeystest"}');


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


