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

-- The trigram indexes know a row by a number of its own, since VACUUM may change its rowid.
-- Small pages let a search skip most of the list of a common trigram.
CREATE TABLE keyward_keys_numbers (number INTEGER PRIMARY KEY, id TEXT NOT NULL UNIQUE) STRICT;
CREATE VIRTUAL TABLE keyward_keys_trigrams
USING fts5(search, content='', detail=none, tokenize='trigram case_sensitive 1');
INSERT INTO keyward_keys_trigrams (keyward_keys_trigrams, rank) VALUES ('pgsz', 500);

CREATE TRIGGER keyward_keys_inserted AFTER INSERT ON keyward_keys
BEGIN
    INSERT INTO keyward_keys_numbers (id) VALUES (NEW.id);
    INSERT INTO keyward_keys_trigrams (rowid, search) VALUES (last_insert_rowid(), NEW.search);
END;

CREATE TRIGGER keyward_keys_renamed AFTER UPDATE OF search ON keyward_keys WHEN NEW.search <> OLD.search
BEGIN
    INSERT INTO keyward_keys_trigrams (keyward_keys_trigrams, rowid, search)
    VALUES ('delete', (SELECT number FROM keyward_keys_numbers WHERE id = OLD.id), OLD.search);
    INSERT INTO keyward_keys_trigrams (rowid, search)
    VALUES ((SELECT number FROM keyward_keys_numbers WHERE id = OLD.id), NEW.search);
END;

CREATE TRIGGER keyward_keys_deleted AFTER DELETE ON keyward_keys
BEGIN
    INSERT INTO keyward_keys_trigrams (keyward_keys_trigrams, rowid, search)
    VALUES ('delete', (SELECT number FROM keyward_keys_numbers WHERE id = OLD.id), OLD.search);
    DELETE FROM keyward_keys_numbers WHERE id = OLD.id;
END;

CREATE TABLE keyward_principals_numbers (number INTEGER PRIMARY KEY, id TEXT NOT NULL UNIQUE) STRICT;
CREATE VIRTUAL TABLE keyward_principals_trigrams
USING fts5(search, content='', detail=none, tokenize='trigram case_sensitive 1');
INSERT INTO keyward_principals_trigrams (keyward_principals_trigrams, rank) VALUES ('pgsz', 500);

CREATE TRIGGER keyward_principals_inserted AFTER INSERT ON keyward_principals
BEGIN
    INSERT INTO keyward_principals_numbers (id) VALUES (NEW.id);
    INSERT INTO keyward_principals_trigrams (rowid, search) VALUES (last_insert_rowid(), NEW.search);
END;

CREATE TRIGGER keyward_principals_renamed AFTER UPDATE OF search ON keyward_principals WHEN NEW.search <> OLD.search
BEGIN
    INSERT INTO keyward_principals_trigrams (keyward_principals_trigrams, rowid, search)
    VALUES ('delete', (SELECT number FROM keyward_principals_numbers WHERE id = OLD.id), OLD.search);
    INSERT INTO keyward_principals_trigrams (rowid, search)
    VALUES ((SELECT number FROM keyward_principals_numbers WHERE id = OLD.id), NEW.search);
END;

CREATE TRIGGER keyward_principals_deleted AFTER DELETE ON keyward_principals
BEGIN
    INSERT INTO keyward_principals_trigrams (keyward_principals_trigrams, rowid, search)
    VALUES ('delete', (SELECT number FROM keyward_principals_numbers WHERE id = OLD.id), OLD.search);
    DELETE FROM keyward_principals_numbers WHERE id = OLD.id;
END;
