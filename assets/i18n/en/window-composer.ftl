## The content tree

ui-content = Content
ui-actions-on = Actions on { $name }
ui-node-chiave = Preserved by another system
ui-node-documento = Document
ui-node-componente = Component
ui-node-sottocomponente = Sub-component
ui-role-principale = main
ui-role-allegato = allegato
ui-role-annesso = annesso
ui-role-annotazione = annotazione
ui-component-without-file = Component with no file
ui-key-missing = Key to be given
ui-key-delete = Del
ui-signed = Signed
ui-drop-here = Drop files or folders here
    .help = or click to choose them
ui-drop-as-main = Main document of “{ $name }”
ui-drop-as-allegati = As allegato of “{ $name }”
ui-drop-as-component = Component of “{ $name }”
ui-drop-as-subcomponent = Sub-component of “{ $name }”
ui-drop-own-unit = Becomes a unit of its own
ui-drop-position = To position { $position }
ui-drop-role = Here, with the role: { $role }
ui-add-existing-unit = A unit already in the archive…
ui-add-empty-unit = An empty unit
ui-add-by-key = A unit that another system preserved
ui-add-principale = Add the main document…
ui-add-allegato = Add allegati…
ui-add-annesso = Add annessi…
ui-add-annotazione = Add annotazioni…
ui-add-without-file = Add with no file (metadata or a reference)
ui-add-component = New component
ui-add-subcomponent = New sub-component
ui-component-added = Component with no file added
ui-change-role = Change role
ui-move = Move
ui-move-to-unit = To another unit…
ui-move-to-own-unit = To a unit of its own
ui-move-as-component = As a component of…
ui-move-as-subcomponent = As a sub-component of…
ui-merge-into = Attach to another unit…
ui-moved = Moved: { $name }
ui-edit-all-units = Edit the units together…
ui-open-alone = Open the unit by itself
ui-take-out = Take out of the fascicolo
ui-removed-from-fascicolo = “{ $name }” is out of the fascicolo, and stays among the unità documentarie
ui-export-package = Export the package as sent…
ui-delete-draft = Delete the draft

## Checks, preview and XML

ui-inspector = Checks, preview and XML
ui-no-findings = Ready to send
    .help = The checks have found nothing.
ui-frozen = It is no longer a draft
    .help = These are its data, which can no longer be edited.
ui-last-refusal = Why it was last refused
ui-preview = Preview
ui-preview-choose = Choose a document
    .help = Select it in the content to read it here as you type.
ui-preview-none = No preview
    .help = Save a copy of the file to open it in its own program.
ui-preview-truncated = The file goes on: save a copy to read it all.
ui-preview-unreadable = This PDF cannot be shown: it may be protected or damaged. Save a copy and try to open that.
ui-page-previous = Previous page
ui-page-next = Next page
ui-page-of = Page { $page } of { $pages }
ui-save-copy = Save a copy…
ui-enlarge = Enlarge
ui-index-to-send = Index to be sent, { $key }
ui-index-sent = Index sent, { $key }

## Forms

ui-form-tabs = Form tabs
ui-required = Required
ui-stale-field = The catalogue no longer has this field. It is shown because it holds a value.
ui-add-to = Add: { $name }
ui-list-empty = No entries.
ui-date-format = dd/mm/yyyy
ui-date-time-format = dd/mm/yyyy hh:mm
ui-today = Today
ui-titolario = Titolario
ui-titolario-empty = The titolario is empty. Import it in Settings, or type the code by hand.
ui-retention-for-ever = Permanent
ui-retention-years =
    { $count ->
        [one] 1 year
       *[other] { $count } years
    }
ui-find-in-archive = Find in the archive
ui-address-book = Address book
ui-address-book-empty = The address book is empty. Fill in a soggetto and press “Save to the address book”.
ui-remember = Save to the address book
ui-remembered = Saved to the address book
ui-import-xsd = Import XSD…
ui-choose-xsd = Choose the schema…
ui-xsd-present = present
ui-xsd-absent = none
