## Navigation and preferences

ui-navigation = Navigation
ui-panoramica = Overview
ui-fascicoli = Fascicoli
    .help = Compose fascicoli and send them for preservation.
ui-documenti = Unità documentarie
    .help = Every unità documentaria. Drop files or folders here to create new ones.
ui-versamenti = Versamenti
    .help = What was sent and where it stands. It updates by itself.
ui-rapporti = Rapporti
    .help = The conservator’s answers, compared with what was sent.
ui-recuperi = Retrievals
    .help = Packages fetched back from the conservator, verified file by file.
ui-configurazione = Settings
    .help = Your body, its conservators and the catalogue that shapes the forms.
ui-preferences = Language and look
ui-language-system = System language
ui-language-it = Italiano
ui-language-en = English
ui-theme-system = System look
ui-theme-light = Light
ui-theme-dark = Dark
ui-practice-demo = Demo archive.
    .help = Nothing that is sent has legal value.
ui-practice-test = Test environment.
    .help = What goes to a conservator’s test system has no legal value.

## Common words

ui-add = Add
ui-all-files = All files
ui-and-more = … and { $count } more
ui-back = Back
ui-browse = Browse…
ui-cancel = Cancel
ui-close = Close
ui-delete = Delete
ui-loading = One moment…
ui-more-actions = More actions
ui-move-up = Move up
ui-move-down = Move down
ui-remove = Remove
ui-save = Save
ui-search = Search
ui-show-more = Show more ({ $count })
ui-stop = Stop
ui-try-again = Try again
ui-view = View
ui-key = Key
ui-oggetto = Oggetto
ui-state = State
ui-year = Year
ui-size = Size
ui-checks = Checks
ui-conservatore = Conservator
ui-errors =
    { $count ->
        [one] 1 error
       *[other] { $count } errors
    }
ui-warnings =
    { $count ->
        [one] 1 warning
       *[other] { $count } warnings
    }
ui-ready = Ready
ui-untitled-fascicolo = Untitled fascicolo
ui-untitled-unita = Untitled unit
ui-removed-item = Removed: { $name }

## Searching and picking

ui-no-results = No results
    .help = Try fewer words, or remove a filter.
ui-nothing-to-pick = There is nothing to choose from yet.
ui-search-for-more = There are more: type a few words to find them.
ui-select-all = Select all
ui-select-row = Select the row
ui-suggestions = Suggestions
ui-pick-file = Choose a file
ui-pick-files = Choose files
ui-pick-folder = Choose a folder
ui-save-as = Save as
ui-saved-to = File saved
ui-files-written =
    { $count ->
        [one] 1 file saved
       *[other] { $count } files saved
    }

## Saving, closing and failures

ui-draft-saved = Saved
ui-draft-saving = Saving…
ui-draft-failed = Not saved
ui-save-failed = The latest changes were not saved
    .help = They stay on screen and Faldone keeps trying.
ui-save-discard = Give up the changes
ui-close-title = Close Faldone?
ui-close-anyway = Close anyway
ui-close-unsaved = The latest changes were not saved: closing now loses them.
ui-close-working = An import or a retrieval is under way. Closing now stops it; the archive stays intact.
ui-work-busy = Wait for the work under way to end, or stop it.
ui-error-usage = The request is not valid
ui-error-refusal = That cannot be done
ui-error-fault = That did not work
ui-error-unexpected = Unexpected error
    .help = What was saved is safe. Try again; if it recurs, restart Faldone and report this text: { $cause }

## First run

ui-tagline = The archivist’s desk for digital preservation.
ui-promise-compose = Compose
    .help = Drop files onto a fascicolo and fill in the forms. Faldone writes the XML.
ui-promise-check = Check and send
    .help = Errors show as you type, before the conservator finds them.
ui-promise-prove = Verify
    .help = Each rapporto is compared, hash by hash, with what you sent.
ui-welcome = Where would you like to begin?
ui-archive-not-opened = The archive did not open
ui-way-demo = Try a demo archive
    .help = A fictitious body with sample fascicoli and a practice conservator. Nothing leaves this computer.
ui-open-demo = Open the demo archive
ui-way-real = Work for your own body
    .help = Create an empty archive, then enter your body’s details and the credentials that its conservator gave you.
ui-set-up-ente = Set up your body…
ui-open-existing = Open an existing archive…
ui-new-archive = New archive
ui-create-archive = Create the archive
ui-archive-folder = Archive folder
    .help = It will hold a copy of every file. Choose a disk of this computer that has room and is backed up.

## Panoramica

ui-attention = Needs attention
ui-under-way = Under way
ui-tile-fascicoli = Draft fascicoli
ui-tile-unita = Draft units
ui-tile-under-way = Being sent
ui-tile-delivered = Awaiting outcome
ui-tile-refused = Not accepted
ui-tile-accepted = Accepted
ui-not-set-up = The setup is not complete
    .help = You can compose already. Sending needs your body’s details and a conservator.
ui-complete-setup = Complete the setup
ui-begin = Begin with a fascicolo
ui-all-calm = No versamento needs you
    .help = Refusals, stalled submissions and closed fascicoli still to be sent appear here.
ui-closed-unsent = Closed, and not sent yet
ui-queue = Queue
ui-queue-empty = The queue is empty
    .help = What you send waits its turn here.
ui-chart = Accepted in the last twelve months
ui-chart-empty = None yet

## Settings

ui-group-setup = General
ui-group-catalogue = Catalogue
ui-group-desk = This desk
ui-archive = Archive and keyboard
ui-legal-value = Legal value
ui-legal-value-yes = Submissions go to the conservator’s production system.
ui-open-another = Open another archive…
ui-close-archive = Close the archive
    .help = Closing takes you to the first screen, where you can create a new archive. Queued submissions resume when you open this one again.
ui-secrets = Credentials
    .help = They stay in the operating system’s keyring: never in the archive or in exports.
ui-secret-set = Set
ui-secret-missing = Missing
ui-secret-locked = Keyring locked
ui-secret-enter = Enter…
ui-secret-change = Change…
ui-secret-forget = Forget
ui-secret-variable = On a computer with no keyring, use the environment variable { $variable }.
ui-import-catalogue = Import a catalogue…
ui-export-catalogue = Export the catalogue…
ui-import-titolario = Import from a file…
ui-catalogue-imported = Import finished
    .help = The changes are in the catalogue’s draft: they apply once you publish it.
ui-unpublished = Changes to publish
ui-in-force = Version { $version } in force
ui-publish = Publish
ui-publish-blocked = Correct these errors before publishing
ui-published = Version { $version } published
    .help = What was already sent does not change.
ui-discard-changes = Discard the changes
    .help = The catalogue’s draft will go back to version { $version }. Unpublished changes will be lost.
ui-discard = Discard
ui-versions = Versions
    .help = Each publication makes a version. You can take one back as the draft, review it and publish it again.
ui-version = Version { $version }
ui-current = In force
ui-restore = Take back as draft
ui-shortcuts = Keyboard shortcuts
ui-shortcut-screens = Go from screen to screen
    .keys = Ctrl+1 … Ctrl+9
ui-shortcut-search = Search the list
    .keys = Ctrl+F
ui-shortcut-back = Go back
    .keys = Alt+←
ui-shortcut-undo = Undo, or redo, the last change to what is in view
    .keys = Ctrl+Z, Ctrl+Y
ui-shortcut-send = Send the open fascicolo or unit
    .keys = Ctrl+Enter
ui-shortcut-move = Reorder the content
    .keys = Alt+↑ Alt+↓
ui-shortcut-menu = In the content, open the row’s actions
    .keys = Enter
