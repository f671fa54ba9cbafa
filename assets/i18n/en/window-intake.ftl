# The window: what files are, and the ways in besides a plain drop.

## Before an import

ui-plan = What to create
ui-plan-holds = { $files ->
        [one] You chose one file
       *[other] You chose { $files } files
    } ({ $size }).
ui-plan-set-aside = { $count ->
        [one] One more is left out
       *[other] { $count } more are left out
    }: you will be told why at the end.
ui-plan-sip = Package from another program
    .help = It holds a ParER SIP index: data and structure come from there.
ui-plan-unitPerFile = One unit for each document
    .help = Segnatura, receipts and signatures join their document.
ui-plan-unitPerFolder = One unit for each folder
    .help = The first file is the main document, the others are allegati.
ui-plan-fascicoloPerFolder = One fascicolo for each folder
    .help = With a unit for each document.

## Spreadsheets

ui-import-table = From a spreadsheet…
ui-table = Import from a spreadsheet
    .help = Each row becomes a unit. The “file” column gives the document’s path, starting from the sheet’s folder.
ui-table-tipologia = Tipologia of the rows that name none
ui-table-choose = Choose the sheet…
ui-table-template = Save a blank sheet…
ui-table-columns = Columns and fields
ui-table-ignore = (do not import)
ui-table-new = { $count ->
        [one] One new unit
       *[other] { $count } new units
    }
ui-table-fascicoli = { $count ->
        [one] One new fascicolo
       *[other] { $count } new fascicoli
    }
ui-table-known = { $count ->
        [one] One row imported before
       *[other] { $count } rows imported before
    }
ui-table-refused = { $count ->
        [one] One row left out
       *[other] { $count } rows left out
    }
ui-table-row = Row { $row }
ui-table-cell = Row { $row }, column { $column }
ui-table-imported = { $count ->
        [one] One row imported
       *[other] { $count } rows imported
    }
ui-table-stopped = Import stopped after { $count ->
        [one] one row
       *[other] { $count } rows
    }

## Incoming packages

ui-import-sip = From a SIP package…
ui-save-original-index = Save the index as it arrived
ui-arrivals = Incoming
    .help = What comes from watched folders and other programs is listed here, even if it was refused. Turn them on in Settings.
ui-no-arrivals = Nothing has come in
ui-arrivals-newer = Newer
ui-arrivals-older = Older
ui-arrival-hand = Imported by hand
ui-arrival-folder = Watched folder
ui-arrival-service = Intake service
ui-arrival-refused = Not taken in
ui-arrival-repeat = Taken in before
ui-arrival-taken = { $count ->
        [one] Taken in
       *[other] { $count } drafts taken in
    }
ui-arrival-open = Open

## Producers

ui-group-intake = Intake
ui-service-listening = The service is listening on { $url }
ui-service-off = The intake service is off.
ui-producers = Authorised programs
    .help = Each program that hands in packages has its own token, and sees only what it handed in.
ui-producer-add = Authorise a program
ui-producer-name = Name of the program
ui-producer-sends = Sends at once
    .help = Packages without errors leave for the conservator without anyone reviewing them.
ui-producer-drafts = Makes drafts
ui-producer-revoked = Revoked
ui-token = Token
    .help = Copy it now and give it to whoever runs the program: it will not be shown again.
ui-token-issue = Create the token
ui-token-renew = New token
    .help = This program’s earlier token will stop working.
ui-token-revoke = Revoke
    .help = The program will no longer hand in or look up anything. What it has handed in stays.

## What a file says

ui-view-readable = Reading
ui-view-original = File
ui-view-signatures = Signatures
ui-declares-pdf-a = Declares PDF/A-{ $level }
ui-invoice = Invoice { $number } of { $date }
ui-invoice-type = Type
ui-invoice-supplier = Supplier
ui-invoice-customer = Customer
ui-invoice-reason = Reason
ui-invoice-total = Total
ui-mail-from = From
ui-mail-to = To
ui-mail-date = Date
ui-mail-attachments = Attachments
ui-signature-trust = Faldone does not check whether certificates are trusted or revoked: the conservator does.
ui-signature-matches = Matches the content
ui-signature-broken = The signature does not match
ui-signature-unchecked = Not compared with the content
ui-signer-unknown = Signer not readable
ui-signature-kind = Kind
ui-timestamp = Timestamp
ui-signed-at = Signed on
ui-certificate-issuer = Certificate issued by
ui-certificate-valid = Valid
