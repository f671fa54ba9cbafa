-- What is written to the audit trail by itself. These last as long as a connection, so they can
-- change without a migration, and what another tool does to the database is never sealed.

CREATE TEMP TRIGGER audit_created AFTER INSERT ON main.records BEGIN
    INSERT INTO auditing VALUES (new.id, '{"id":"audit-created","args":{}}', '');
END;

-- A draft saves at every key, so one person's run of typing is one entry for each ten minutes.
CREATE TEMP TRIGGER audit_edited AFTER UPDATE OF body ON main.records
WHEN new.state = 'draft' AND old.removed = new.removed AND NOT EXISTS (
    SELECT 1 FROM audit WHERE id = (SELECT max(id) FROM audit WHERE record = new.seq)
    AND message ->> 'id' = 'audit-edited' AND (user, program) = (audit_user(), audit_program())
    AND at > strftime('%Y-%m-%dT%H:%M:%fZ', 'now', '-10 minutes')) AND old.body != new.body
BEGIN
    INSERT INTO auditing VALUES (new.id, '{"id":"audit-edited","args":{}}', '');
END;

CREATE TEMP TRIGGER audit_removed AFTER UPDATE OF removed ON main.records WHEN old.removed != new.removed BEGIN
    INSERT INTO auditing VALUES (new.id,
        iif(new.removed, '{"id":"audit-removed","args":{}}', '{"id":"audit-brought-back","args":{}}'), '');
END;

CREATE TEMP TRIGGER audit_record_sealed AFTER UPDATE OF state, body ON main.records
WHEN new.state = 'accepted' AND (old.state != 'accepted' OR old.body != new.body) BEGIN
    INSERT INTO auditing VALUES (new.id, '{"id":"audit-sealed-record","args":{}}', 'record ' || new.seq || ' ' || sha256(new.body));
END;

CREATE TEMP TRIGGER audit_package_sealed AFTER INSERT ON main.papers BEGIN
    INSERT INTO auditing SELECT record, '{"id":"audit-sealed-package","args":{}}', 'package ' || id || ' ' || sha256(new.package)
    FROM versamenti WHERE id = new.versamento;
END;

CREATE TEMP TRIGGER audit_package_resealed AFTER UPDATE OF package ON main.papers BEGIN
    INSERT INTO auditing SELECT record, '{"id":"audit-sealed-package","args":{}}', 'package ' || id || ' ' || sha256(new.package)
    FROM versamenti WHERE id = new.versamento;
END;

CREATE TEMP TRIGGER audit_rapporto_sealed AFTER UPDATE OF rapporto, document ON main.papers BEGIN
    INSERT INTO auditing SELECT record, '{"id":"audit-sealed-rapporto","args":{}}',
        'rapporto ' || id || ' ' || sha256(new.rapporto, new.document)
    FROM versamenti WHERE id = new.versamento;
END;

CREATE TEMP TRIGGER audit_amendment AFTER INSERT ON main.amendments BEGIN
    INSERT INTO auditing VALUES (new.record, '{"id":"audit-amendment-begun","args":{}}', '');
END;

CREATE TEMP TRIGGER audit_catalogue AFTER INSERT ON main.catalogues BEGIN
    INSERT INTO auditing VALUES (NULL, json_object('id', 'audit-catalogue', 'args', json_object('version', new.version)), '');
END;

CREATE TEMP TRIGGER audit_mapping AFTER INSERT ON main.mappings BEGIN
    INSERT INTO auditing VALUES (NULL, json_object('id', 'audit-mapping',
        'args', json_object('name', coalesce(new.body ->> 'tipologia', new.id), 'version', new.version)), '');
END;

CREATE TEMP TRIGGER audit_mapping_retired AFTER UPDATE OF in_force ON main.mappings WHEN old.in_force AND NOT new.in_force BEGIN
    INSERT INTO auditing VALUES (NULL, json_object('id', 'audit-mapping-retired',
        'args', json_object('name', coalesce(new.body ->> 'tipologia', new.id), 'version', new.version)), '');
END;

CREATE TEMP VIEW conservatori (id, nome) AS
SELECT value ->> 'id', value ->> 'nome' FROM main.settings, json_each(body, '$.conservatori') WHERE name = 'setup';

CREATE TEMP TRIGGER audit_paused AFTER INSERT ON main.pauses BEGIN
    INSERT INTO auditing SELECT NULL, json_object('id', 'audit-paused', 'args', json_object('name', nome)), ''
    FROM conservatori WHERE id = new.conservatore;
END;

CREATE TEMP TRIGGER audit_resumed AFTER DELETE ON main.pauses BEGIN
    INSERT INTO auditing SELECT NULL, json_object('id', 'audit-resumed', 'args', json_object('name', nome)), ''
    FROM conservatori WHERE id = old.conservatore;
END;

CREATE TEMP TRIGGER audit_token AFTER INSERT ON main.producers BEGIN
    INSERT INTO auditing VALUES (NULL, json_object('id', 'audit-token', 'args', json_object('name', new.name)), '');
END;

CREATE TEMP TRIGGER audit_token_revoked AFTER UPDATE OF token ON main.producers WHEN new.token IS NULL BEGIN
    INSERT INTO auditing VALUES (NULL, json_object('id', 'audit-token-revoked', 'args', json_object('name', new.name)), '');
END;

CREATE TEMP TRIGGER audit_arrival AFTER INSERT ON main.arrivals BEGIN
    INSERT INTO auditing VALUES (NULL, json_object('id', 'audit-arrival',
        'args', json_object('name', new.name, 'source', new.source_name, 'count', json_array_length(new.records))), '');
END;
