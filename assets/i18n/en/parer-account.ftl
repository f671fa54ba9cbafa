## The services of an account

right-states = State of units
right-files = Retrieval of original files
right-rapporti = Retrieval of rapporti
right-esibizione = Retrieval of the exhibition package
right-aip = Retrieval of the AIP
right-prove = Retrieval of proofs of conservation
right-trasformato = Retrieval of a transformed component
right-fascicoli = State and AIP of fascicoli
right-search = Search of units
right-names = List of allowed names
right-organisations = List of allowed strutture
problem-no-right = The account is not enabled for this service ({ $code }). If you need it, ask the conservator to enable it, then test the connection again.
problem-rest-unreadable = The service’s answer does not have the expected shape. Check its address in Configurazione; if it is right, tell ParER.
problem-rest-refused = ParER refused the request ({ $text }). Check ambiente, ente and struttura in Configurazione, including their case.
problem-token-refused = The token service refused access ({ $code }: { $text }). Check “OAuth2 client” and “OAuth2 client secret” in Configurazione. What does not use the token is still sent.
finding-no-rest-url = This service needs its address, the token’s address and the OAuth2 client. Ask ParER for them and enter them in Configurazione.
finding-no-token-url = The address that issues the token is missing. It is on another server than Sacer. Ask ParER for it and enter it in Configurazione.
finding-fascicolo-1-url = In ParER’s source this path is version 1 of the service, and Faldone writes 2.0. Ask ParER for the address of 2.0.
field-url-ricerca = Search of units
    .help = It is not published: ask ParER. Reconciling needs it.
field-url-tipi-dato = List of allowed names
    .help = It is not published: ask ParER. Optional.
field-url-organizzazioni = List of allowed strutture
    .help = It is not published: ask ParER. Optional.
field-max-request = Largest request (MB)
    .help = 1000 if empty. Change it only if ParER gave you another limit.
field-forza-predefinite = Default forcing
    .help = Each new draft of this type starts with them. For a flag that is off, what the body agreed applies.
finding-specific-profile-root = This schema has “{ $root }” as its root, but ParER expects ProfiloSpecifico. Import the schema that ParER has for this fascicolo type.
finding-profile-value-too-long = This value is longer than the { $max } characters that ParER allows. Shorten it.
error-update-forces-link = ParER does not force links in an update, and { $key } is not preserved. Submit it first, or remove the link.

## Units over the size limit

finding-over-request-limit = Together the files exceed the { $max } MB that ParER takes in one request. Split them into several units, or submit: Faldone will not send it, and will let you write the ZIP to upload to Ping.
problem-too-large-to-send = It was not sent, because it exceeds the { $max } MB that ParER takes. Write the ZIP for Ping and upload it on Ping’s web page, or withdraw it and split it.
problem-addition-too-large = The document was not sent, because it exceeds the { $max } MB that ParER takes. Withdraw the addition, and submit it as a linked unit.
error-not-for-pre-ingest = The ZIP for Ping is only for a unit that was stopped for its size. The others leave by themselves.
error-key-unfit-for-ping = The key { $key } has / or ^, which Ping does not allow. Withdraw the unit and split it, or ask ParER how to submit it.
event-pre-ingest-written = The ZIP for Ping was written: { $path }
event-pre-ingest-awaited = ParER does not have the unit yet. If you uploaded the ZIP to Ping, wait for it to be processed.
note-through-pre-ingest = A person uploaded the unit to Ping. The rapporto was then fetched from ParER and compared like any other.

## Reconciling

error-bad-year = { $value } is not a year. Write it with four digits.
reconcile-group-agreeing = Agreeing
reconcile-group-differing = Differing
reconcile-group-onlyHere = Only here
reconcile-group-onlyThere = Only there
reconcile-group-unlisted = Not listed
reconcile-agrees = The tipologia and the numbers of documents agree. State: { $state }.
reconcile-state = The conservator has this key (state { $theirs }), but here it is not accepted by it. Open the unit and check whether it is the same record.
reconcile-documents = Allegati, annessi and annotazioni number { $ours } here and { $theirs } at the conservator. Retrieve the files to see the difference.
reconcile-tipologia = The tipologia is “{ $ours }” here and “{ $theirs }” at the conservator. Ask whether it was renamed.
reconcile-annulled = The conservator annulled the versamento. It is now annulled here too.
reconcile-missing = The conservator answers that it does not have this key. Send it the rapporto and ask for an explanation.
reconcile-hidden = The conservator holds it (state { $state }), but the search does not show it to this account. Ask it to check the account’s rights.
reconcile-unasked = The search does not list it, and its state could not be asked. It may well be there: try again later.
reconcile-foreign = Tipologia “{ $tipologia }”. It is not in this archive: another system may have sent it.
reconcile-empty-listing = The search gave no unit, though some are preserved here. Check ambiente, ente and struttura in Configurazione, and ask whether the account may see them.
reconcile-limits = The comparison is of keys, tipologie and numbers of documents. The search gives no hashes and no fascicoli, and does not show other systems’ units that this account may not see.
reconcile-paged-by-days = A name has & or =, so the list was read day by day. Of a day with more than 500 submissions, other systems’ units may be missing.
reconcile-listed-whole = Without the list of allowed names the search may end early, and other systems’ units may be missing. Add its address in Configurazione.
error-adopt-key-taken = The key { $key } is already used in this archive. If a draft has it, change or remove the draft, then try again.
error-adopt-unproved = { $key } was not adopted, because the files received do not match its rapporto. Look at the package in Recuperi and tell the conservator.
error-adopt-unlisted = The search does not show { $key } to this account. Check the key, or ask ParER for the right.
error-adopted = Another system sent { $key }, and its full metadata are not here. Amend it from that system.
problem-migration-adopted = Another system sent it, and its full metadata are not here. Retrieve its AIP and submit it as a new unit.
event-adopted = Adopted from { $conservatore }, to which another system had sent it.
note-adopted = Another system sent it. The retrieved files were compared with the rapporto; the original index and the other metadata stay in the AIP.

## The export of a struttura

error-not-a-struttura = The file is not the export of a Sacer struttura, or is incomplete ({ $detail }). Download it again from the struttura’s page.
error-struttura-other-shape = Faldone recognises no registri and no tipologie in this export: its shape may have changed. Fill in the catalogue by hand, and import the XSDs one by one.
struttura-added = { $kind ->
        [registro] Registro
        [tipologia] Tipologia
        [documento] Document type
        [struttura] Structure type
        [componente] Component type
       *[fascicolo] Fascicolo type
    } “{ $name }”: added.
struttura-changed = { $kind ->
        [registro] Registro
        [tipologia] Tipologia
        [documento] Document type
        [struttura] Structure type
        [componente] Component type
       *[fascicolo] Fascicolo type
    } “{ $name }”: { $what ->
        [years] its years change
        [format] the format of its number changes
        [fiscal] its fiscal relevance changes
        [dati] its dati specifici change
        [formats] its accepted formats change
        [registri] its registri change
        [documents] its document types change
       *[spelling] the spelling of its name changes
    }.
struttura-absent = { $kind ->
        [registro] Registro
        [tipologia] Tipologia
        [documento] Document type
        [struttura] Structure type
        [componente] Component type
       *[fascicolo] Fascicolo type
    } “{ $name }”: it is in the catalogue but not in the export. It stays as it is.
struttura-withdrawn = { $kind ->
        [registro] Registro
        [tipologia] Tipologia
        [documento] Document type
        [struttura] Structure type
        [componente] Component type
       *[fascicolo] Fascicolo type
    } “{ $name }”: it is not in force today, and is not imported.
struttura-nameless = { $kind ->
        [registro] Registro
        [tipologia] Tipologia
        [documento] Document type
        [struttura] Structure type
        [componente] Component type
       *[fascicolo] Fascicolo type
    } with no name, in { $name }: it is not imported.
struttura-format = { $kind ->
        [registro] Registro
        [tipologia] Tipologia
        [documento] Document type
        [struttura] Structure type
        [componente] Component type
       *[fascicolo] Fascicolo type
    } “{ $name }”: the format of its number was not understood. Enter it by hand.
struttura-unread = The block { $name } was not read.
struttura-no-schema = The export has no schema in force for the dati specifici of “{ $name }”. In the catalogue they stay as they are.
struttura-bad-schema = The schema of the dati specifici of “{ $name }” was not understood. Download it from Sacer and import it by itself.
struttura-no-profiles = The export does not have the profiles of the fascicolo type “{ $name }”. Before you publish, enter their versions, and import the schemas that you download from Sacer.
struttura-all-documents = The export does not say which document types “{ $name }” takes, so it gets them all. Remove those that it does not need.
struttura-model = “{ $name }” uses the model { $model }, version { $version }, which is not in the export. Download it from Sacer and import it.
struttura-setting = “{ $name }”: the setting { $setting } = { $value } applies at ParER and is not imported.
struttura-unseen = Faldone reads this file as Sacer’s public source describes it, and has never been tried with a real export. Check the result before you publish it.
struttura-changes = Changes to the catalogue: { $count }
struttura-left = Not understood or left as it is: { $count }
struttura-in-draft = The changes are in the catalogue’s draft. Check and publish them in Configurazione.
