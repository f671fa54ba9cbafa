# Search, audit trail, fixity, backup and export.
