## The account

ui-account-services = Services of the account
ui-right-passed = Enabled
ui-right-warning = Not enabled
ui-right-failed = No answer
ui-right-notRun = Not set up
ui-account-names = Names that the account may use
ui-account-strutture = Strutture
ui-account-not-allowed = They are in the catalogue, but the account may not use them. Correct the names, or ask for the right.
ui-import-struttura = Fill from ParER’s export…
ui-struttura-title = Export of the struttura { $name }
ui-struttura-apply = Apply to the draft

## Units that go through pre-ingest

ui-pre-ingest-write = Write the ZIP for Ping…
ui-pre-ingest-writing = Writing the ZIP for Ping
ui-pre-ingest-written = The ZIP is ready
    .help = Upload it on Ping’s web page, with the object type that ParER gave you for ZIPs with an index. Faldone will ask ParER for the rapporto and verify it by itself.

## Reconciling

ui-reconcile = Reconcile…
ui-reconcile-title = Reconcile a year
    .help = Compares the units of a year with those that the conservator lists. The state of each one that is not listed is asked before it is called missing.
ui-reconcile-run = Compare
ui-reconciling = Comparing with the conservator
ui-reconciled-year = Reconciliation of { $anno }
ui-reconcile-file = Reconciliation { $anno }
ui-reconcile-to-look = { $count ->
        [one] One unit needs
       *[other] { $count } units need
    } a look
ui-reconcile-agree = { $count ->
        [0] No unit in this year, here or in the conservator’s list
        [one] The only unit agrees
       *[other] All { $count } units agree
    }
ui-reconcile-export = Export as CSV…
ui-adopt = Adopt
    .help = Adopting a unit downloads its files and its rapporto, verifies them, and adds it to this archive as preserved.
ui-adopt-all = Adopt all ({ $count })
ui-adopting = Adopting the units
ui-adopted = { $count ->
        [one] Unit adopted
       *[other] { $count } units adopted
    }

## First contact

ui-first-contact = First contact…
    .help = Really sends a record to the test environment, then tries the conservator’s services one by one and writes down what behaves as Faldone expects. Do it before you go to production.
ui-contact-title = First contact with { $name }
ui-contact-record = What to try it with
    .help = Choose a draft with no errors and no personal data. Where it can, the run adds an allegato to it and changes its oggetto. With a fascicolo it also tries fascicoli.
ui-contact-again = Carry on with { $key }
ui-contact-no-drafts = There is no draft without errors that goes to { $name }. Prepare a test one in Documenti, then come back here.
ui-contact-annul = End by annulling the versamento
    .help = It also tries the annulment. Afterwards you cannot carry on with the same record.
ui-contact-run = Send and try
ui-contact-last = Result of { $at }
ui-contact-save = Save the report…
