# The dialogs of sheets, and of changes to the catalogue.

ui-publish-effects = What publishing changes
ui-retention-inherited = { $retention }, from the entry above
ui-titolario-import = Import the titolario
    .help = It replaces the titolario in the catalogue’s draft, and applies once that is published.
ui-titolario-entries = { $count ->
        [one] One entry
       *[other] { $count } entries
    }
ui-sheet-first = The first { $count } are shown.
ui-sheet-columns-remembered = If you change a match, Faldone remembers it for sheets with the same headings.
ui-sheet-updated = { $count ->
        [one] One draft to correct
       *[other] { $count } drafts to correct
    }
ui-sheet-changes = What changes in the drafts
ui-sheet-field = Field
ui-sheet-before = In the draft
ui-sheet-after = From the sheet
ui-sheet-blank = (empty)
ui-sheet-confirms = confirms the proposal
ui-join-entry = Fill from the protocol register…
ui-join = Fill from the protocol register
    .help = Choose the sheet that the protocol system exported. Each row fills the draft that has its number or its file. What you typed, or what was read from a file, is not replaced.
ui-join-registro = Registro of rows that name none
ui-join-run = Fill the drafts
ui-join-to-fill = { $count ->
        [one] One draft to fill
       *[other] { $count } drafts to fill
    }
ui-join-agreeing = { $count ->
        [one] One draft already agrees
       *[other] { $count } drafts already agree
    }
ui-join-conflicts = { $count ->
        [one] One value disagrees
       *[other] { $count } values disagree
    }
ui-join-ambiguous = { $count ->
        [one] One ambiguous row
       *[other] { $count } ambiguous rows
    }
ui-join-left = { $count ->
        [one] One draft without a row
       *[other] { $count } drafts without a row
    }
ui-join-unmatched = { $count ->
        [one] One row without a draft
       *[other] { $count } rows without a draft
    }
ui-joined = { $count ->
        [one] One draft filled from the register
       *[other] { $count } drafts filled from the register
    }
