-- Each index ends in seq without saying so, since that is the rowid.
CREATE INDEX keyward_events_by_id       ON keyward_events (id)          WHERE id <> '';
CREATE INDEX keyward_events_by_resource ON keyward_events (resource_id) WHERE resource_id <> '';
CREATE INDEX keyward_events_by_key      ON keyward_events (key_id)      WHERE key_id <> '';
CREATE INDEX keyward_events_by_actor    ON keyward_events (actor_id)    WHERE actor_id <> '';
CREATE INDEX keyward_events_by_action   ON keyward_events (action)      WHERE action <> '';
CREATE INDEX keyward_events_by_tenant   ON keyward_events (tenant_id)   WHERE tenant_id <> '';

CREATE TRIGGER keyward_events_no_update BEFORE UPDATE ON keyward_events
BEGIN
    SELECT RAISE(ABORT, 'keyward_events is append-only');
END;

CREATE TRIGGER keyward_events_no_delete BEFORE DELETE ON keyward_events
WHEN NOT EXISTS (SELECT 1 FROM keyward_pruning WHERE through >= OLD.seq)
BEGIN
    SELECT RAISE(ABORT, 'keyward_events is append-only');
END;

-- REPLACE removes the row in its way without running the trigger above.
CREATE TRIGGER keyward_events_no_replace BEFORE INSERT ON keyward_events
WHEN EXISTS (SELECT 1 FROM keyward_events WHERE seq = NEW.seq)
BEGIN
    SELECT RAISE(ABORT, 'keyward_events is append-only, and this seq is taken');
END;
