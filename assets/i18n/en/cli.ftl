# What the command line says.

cli-created = An archive was created in { $path }.
cli-set-up-next = Open it in Faldone’s window to set up the body and its conservator.
cli-no-legal-value = A demo or test archive: nothing has legal value.
cli-no-archive = No archive is named. Use --archive or FALDONE_ARCHIVE, or create one with “faldone-cli init”.
cli-demo-only = The demonstration does not run in a real archive. Name a demo archive or a new folder.
cli-demo-composed = A fascicolo was composed from made-up documents. Sending it to the practice ParER.
cli-demo-identical = { $name }: retrieved, and identical to the original.
cli-demo-differs = { $name }: the retrieved file differs from the original.
cli-sandbox = The practice ParER answers at { $url }. Nothing has legal value. Ctrl+C stops it.
cli-set-aside = Set aside { $path }: { $reason }
cli-no-findings = { $subject }: no findings.
cli-error = error
cli-warning = warning
cli-no-records = No records.
cli-blocked = { $key } was not sent, because it has errors:
cli-progress = Queued: { $queued }. Settled: { $settled }.
cli-not-verified = { $name } is missing or differs from what was sent, or does not belong. Ask for the package again; if it happens again, tell the conservator.
cli-annulment = Request { $id } ({ $code }):
cli-amendment-exists = { $key } already has an addition or an update. Wait until it ends, or discard it with --replace.
cli-not-amendable = { $field } does not name exactly one field that can be changed, or the value does not suit it. Write the whole path; a yes or no is true or false, and a list is JSON.
cli-rapporti-listed = Rapporti listed: { $count }.
cli-queue = { $name }: { $count } waiting.
cli-adopted = Units adopted: { $count }.
cli-unexplained = { $name } is in the package, but no index or rapporto names it.
cli-pre-ingest-written = Upload { $path } on Ping’s web page. Then “faldone-cli poll” asks ParER for the rapporto and verifies it.
