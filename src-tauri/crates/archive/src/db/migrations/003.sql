-- The receipt for each file of a package, where a conservator takes one file at a time.
CREATE TABLE parts (
    versamento INTEGER NOT NULL REFERENCES versamenti (id),
    file TEXT NOT NULL,
    -- NULL while the file is on the wire, or after its reply was lost.
    receipt BLOB,
    PRIMARY KEY (versamento, file)
) STRICT;
