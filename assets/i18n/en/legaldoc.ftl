# InfoCert LegalDoc, and the hand-over by hand.

## Accounts

choice-conservatore-legaldoc = InfoCert LegalDoc
choice-conservatore-handover = Arancia or another: hand-over
field-account-legaldoc = LegalDoc account
field-indirizzo-legaldoc = Service address
    .help = The one that InfoCert gave you. The two suggestions come from other bodies’ public programs.
field-utente-legaldoc = User
field-bucket = Bucket
    .help = The body’s area at InfoCert: usually a B followed by digits.
field-policy = Policy
    .help = It applies to every tipologia, unless its mapping names another.
field-consegna = Hand-over
field-cartella-consegna = Folder for the packages
    .help = Faldone writes one ZIP here for each unit, and sends nothing: you take them to the conservator.

## Mappings

field-etichetta-classe = Label of the class
    .help = If empty, the tipologia’s name is used.
choice-sezione-index = Fields of the index
source-file = Technical data of the file
field-file-identificativo = Id of the file
field-file-impronta = SHA-256 hash
field-file-principale = Id of the main file (for attachments)
field-file-allegati = Number of files besides the main one
finding-legaldoc-not-integer = { $target } needs a whole number, and “{ $value }” is not one. Correct the value or the mapping.
finding-legaldoc-not-flag = { $target } needs true or false, not “{ $value }”. Correct the value or the mapping.
finding-legaldoc-long = { $target } is over { $max } characters, and LegalDoc may refuse it. It is sent whole: shorten it if need be.
finding-legaldoc-format = It is not known whether LegalDoc admits the format of { $name }. Ask InfoCert, or convert it to PDF.

## Sending

problem-part-in-doubt = { $name } left and no reply came. So that it is not preserved twice, Faldone does not resend it: look for it in LegalDoc’s portal, then choose “Decide”.
event-doubt-found = The archivist found { $name } at the conservator, with token { $token }. Its content and index match.
event-doubt-resend = The archivist stated that { $name } is not at the conservator. It will be sent again.
error-no-doubt = This submission awaits no decision. Load the page again.
error-no-token = Type the token that LegalDoc’s portal shows for the file.
error-token-refused = LegalDoc does not exhibit document { $token } ({ $code }: { $text }). Check the token and the bucket.
error-token-of-another = Document { $token } is not { $name } as it was sent, or it was deleted or rectified. Check the token.
compared-broken-receipt = { $name } (the receipt’s signature does not match its content)
note-rectified = { $name } rectifies the document with token { $token }.
note-part-left = A file that was sent earlier, and then taken out of the unit, stays at LegalDoc with token { $token }. If it must be deleted, ask InfoCert.
note-refused-at = LegalDoc refused { $name }. Files already preserved before it: { $count }; the next submission will not duplicate them.
legaldoc-conservato = LegalDoc exhibits every file of the unit.
legaldoc-rettificato = At least one file was rectified outside Faldone.
legaldoc-cancellato = Every file of the unit is marked as deleted.
legaldoc-cancellato-in-parte = Only some files of the unit are marked as deleted. Repeat the annulment to delete the rest.
cli-sandbox-legaldoc = Practice LegalDoc: { $url }

## Hand-over

event-handover-ready = Package ready at { $path }, with SHA-256 hash { $sha256 }. It was not sent: take it to the conservator, then record the hand-over.
event-handover-recorded = Hand-over recorded with the id { $identifier } and the report { $name }.
problem-handover-unproved = The report is on file, but quotes neither the ZIP’s hash nor those of the files, so it does not prove what is preserved. Ask the conservator to return the ZIP, and attach it.
error-handover-incomplete = The conservator’s id and its report are both needed. Add the one that is missing.
error-handover-own-file = { $name } is a file that Faldone prepared, and proves nothing. Choose the one that the conservator gave you.
error-handover-differs = In the returned ZIP, { $name } is missing or different. Nothing was recorded: ask the conservator why.
error-report-too-large = { $name } is too large to be a report. If it is the returned ZIP, put it in the other field.
note-proved-by-returned = The report quotes no hashes: the comparison is with the ZIP that the conservator returned, kept in the archive with hash { $sha256 }.
error-not-a-handover = This submission is not a hand-over that awaits its outcome. Load the page again.
compared-inside-zip = { $name } (inside the quoted ZIP)
problem-handover-waits = Faldone has only prepared the ZIP, and has not sent it. Take it to the conservator, then record the hand-over.
