-- Counts the changes to a record's body, so that an edit can say which one it was made on.
ALTER TABLE records ADD COLUMN revision INTEGER NOT NULL DEFAULT 0;
