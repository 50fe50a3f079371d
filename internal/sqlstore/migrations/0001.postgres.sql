-- An index entry has a size limit, and no event may be too long to store, so these hold a prefix.
CREATE INDEX keyward_events_by_id       ON keyward_events (substr(id, 1, 200), seq)          WHERE substr(id, 1, 200) <> '';
CREATE INDEX keyward_events_by_resource ON keyward_events (substr(resource_id, 1, 200), seq) WHERE substr(resource_id, 1, 200) <> '';
CREATE INDEX keyward_events_by_key      ON keyward_events (substr(key_id, 1, 200), seq)      WHERE substr(key_id, 1, 200) <> '';
CREATE INDEX keyward_events_by_actor    ON keyward_events (substr(actor_id, 1, 200), seq)    WHERE substr(actor_id, 1, 200) <> '';
CREATE INDEX keyward_events_by_action   ON keyward_events (substr(action, 1, 200), seq)      WHERE substr(action, 1, 200) <> '';
CREATE INDEX keyward_events_by_tenant   ON keyward_events (substr(tenant_id, 1, 200), seq)   WHERE substr(tenant_id, 1, 200) <> '';

CREATE FUNCTION keyward_guard_events() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    IF TG_OP = 'DELETE' AND EXISTS (SELECT 1 FROM keyward_pruning) THEN
        RETURN NULL;
    END IF;
    RAISE EXCEPTION 'keyward_events is append-only';
END $$;

CREATE TRIGGER keyward_events_append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON keyward_events
FOR EACH STATEMENT EXECUTE FUNCTION keyward_guard_events();

-- The server keeps a function's plan, as it does a prepared statement's, and a
-- function also works through a pooler.
CREATE FUNCTION keyward_lookup(lookups text[]) RETURNS TABLE (key_data text, principal_data text)
LANGUAGE plpgsql STABLE SET enable_seqscan = off SET plan_cache_mode = force_generic_plan SET jit = off AS $$
BEGIN
    RETURN QUERY
    SELECT k.data, (SELECT p.data FROM keyward_principals p WHERE p.id = k.principal_id)
    FROM keyward_keys k WHERE k.lookup = ANY (lookups);
END $$;

-- Gives up after a while, for the caller to ask again. So the waiters of a node
-- that is cut off leave the queue, and do not each hold the lock in turn.
CREATE FUNCTION keyward_try_lock(lock_id bigint) RETURNS boolean
LANGUAGE plpgsql SET lock_timeout = '2s' AS $$
BEGIN
    PERFORM pg_advisory_xact_lock(lock_id);
    RETURN true;
EXCEPTION WHEN lock_not_available THEN
    RETURN false;
END $$;

-- Trigram indexes that need no extension.
CREATE FUNCTION keyward_trigrams(whole text) RETURNS text[] LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $$
BEGIN
    RETURN ARRAY(SELECT substr(whole, i, 3) FROM generate_series(1, length(whole) - 2) AS i);
END $$;
CREATE INDEX keyward_keys_trigrams       ON keyward_keys       USING gin (keyward_trigrams(search));
CREATE INDEX keyward_principals_trigrams ON keyward_principals USING gin (keyward_trigrams(search));

-- Such an index is read only by a bitmap scan, which Keyward's transactions otherwise turn off.
CREATE FUNCTION keyward_search(searched regclass, part text, most bigint) RETURNS SETOF text
LANGUAGE plpgsql STABLE SET enable_bitmapscan = on SET enable_seqscan = off AS $$
BEGIN
    RETURN QUERY EXECUTE
    format('SELECT id FROM %s WHERE keyward_trigrams(search) @> keyward_trigrams($1) LIMIT $2', searched) USING part, most;
END $$;
