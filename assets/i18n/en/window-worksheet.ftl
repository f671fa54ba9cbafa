## Undo

ui-menu-edit = Edit
ui-menu-undo = Undo (Ctrl+Z)
ui-menu-redo = Redo (Ctrl+Y)
ui-undo = Undo
    .done = Undone: { $what }
    .nothing = There is nothing to undo here
ui-redo = Redo
    .done = Redone: { $what }
    .nothing = There is nothing to redo here
ui-changed-field = Change to “{ $name }”

## Forms, lists and previews

ui-to-fill = To fill in: { $count }
ui-retention-column = Retention
ui-page-smaller = Make the page smaller
ui-page-larger = Make the page larger
ui-no-number = no number
ui-column-chiusura = Closed
ui-column-classifica = Class
ui-column-riservatezza = Riservatezza

## Where a value came from

ui-origin-read = Read from the file
ui-origin-derived = Derived
ui-origin-guessed = Proposal
ui-origin-blocks = It must be confirmed before sending.
ui-origin-source = Source file
ui-candidates = Choose the right value:
ui-guesses =
    { $count ->
        [one] 1 proposal to confirm
       *[other] { $count } proposals to confirm
    }
ui-confirm = Confirm
    .named = Confirm: { $name }
ui-confirmed =
    { $count ->
        [0] No proposal confirmed
        [one] 1 proposal confirmed
       *[other] { $count } proposals confirmed
    }
ui-confirm-skipped =
    { $count ->
        [one] 1 is contested or has changed: look at it on its own
       *[other] { $count } are contested or have changed: look at them one by one
    }
ui-nothing-to-confirm = There are no proposals to confirm here

## The worksheet

ui-worksheet = Worksheet
    .tip = All the units in a grid, with the document beside it
    .keys = Type to change a cell · Shift+arrows selects · Ctrl+D fills down · Ctrl+Enter confirms
    .done = Done
ui-open-worksheet = Open the worksheet
ui-worksheet-empty = No draft units
    .help = The worksheet only shows units that can still be changed.
ui-cell = { $name }, row { $row }
ui-cell-notes = Origin and checks of the cell
ui-cell-yes = Yes
ui-cell-no = No
ui-cells-cleared =
    { $count ->
        [one] 1 cell cleared
       *[other] { $count } cells cleared
    }
ui-cells-filled =
    { $count ->
        [one] 1 cell filled
       *[other] { $count } cells filled
    }
ui-cells-copied =
    { $count ->
        [one] 1 cell copied
       *[other] { $count } cells copied
    }
ui-cells-pasted =
    { $count ->
        [one] 1 cell pasted
       *[other] { $count } cells pasted
    }
ui-paste-too-large = The block does not fit, so nothing was pasted
    .help = Rows and columns copied: { $height } × { $width }. From this cell there is room for { $rows } × { $columns }.
ui-sort-ascending = Sort ascending
ui-sort-descending = Sort descending
ui-sort-none = Original order
ui-confirm-column = Confirm the whole column
ui-hide-column = Hide the column
ui-columns = Columns…
    .title = Columns of the worksheet
    .apply = Show
ui-tick = Select
ui-tick-all = All the units
ui-tick-unnumbered = The units with no number
ui-tick-none = None
ui-select-unnumbered = Select those with no number
ui-none-unnumbered = No draft lacks a number
ui-fill-down = Fill down
ui-copy-cells = Copy
ui-clear-cells = Clear the cells
ui-confirm-selection = Confirm the selection
    .tip = Confirms the proposals of the ticked rows, or else of the selected cells (Ctrl+Enter)
ui-preview-file = File to show

## Units that were never protocolled

ui-unprotocolled = Not protocolled…
    .one = It is not protocolled…
    .tip = Put the selected units under a protocolled one, or into a registro that Faldone numbers
    .title = Units that were never protocolled
    .apply = { $count ->
            [one] Move 1 unit
           *[other] Move { $count } units
        }
    .numbered =
        { $count ->
            [one] 1 of these units has a number, and will lose it.
           *[other] { $count } of these units have a number, and will lose it.
        }
ui-way-allegato = Allegati
    .help = They are part of a protocolled document.
ui-way-annesso = Annessi
    .help = They go with it, but were made apart.
ui-way-registro = In a registro of Faldone’s
    .help = They stay units, and Faldone numbers them.
ui-main-unit = Under which protocolled unit
    .none = No draft here has a number.
ui-own-registro = Registro numbered by Faldone
    .new = A new registro…
    .code = Code of the registro
    .description = Description of the registro
    .help = The conservator has to know this registro too: ask them to add it, with the same code, before you send. Otherwise they will refuse the units.
ui-attached-under =
    { $count ->
        [one] 1 unit under { $key }
       *[other] { $count } units under { $key }
    }
ui-moved-to-registro =
    { $count ->
        [one] 1 unit in registro { $codice }
       *[other] { $count } units in registro { $codice }
    }

## Who numbers a registro

ui-numbering = Who gives the numbers of these registri?
    .help = So far Faldone has proposed the next number for each new unit, and it will until you answer. But only the protocol system can give a protocol number. You can change your answer in the settings, under Registri.
    .drafts = Whatever you answer, existing drafts keep the numbers and dates that Faldone proposed earlier, and no mark tells them from those that you typed. Check them against the documents before you send.
    .later = Later
ui-numbering-altrove = Another system
    .help = Number and date are read from the document, or you type them.
ui-numbering-faldone = Faldone
    .help = Each new unit takes the next number.

## Proposals at sending

ui-send-confirms =
    { $count ->
        [one] By sending you confirm this proposal
       *[other] By sending you confirm these { $count } proposals
    }
ui-guess-example = For example: { $evidence }
ui-guess-values =
    { $count ->
        [one] 1 value
       *[other] { $count } values
    }
ui-unconfirmed =
    { $count ->
        [one] 1 number or date to confirm
       *[other] { $count } numbers and dates to confirm
    }
    .help = Faldone found them in the names or the text of the files, and may be wrong. In the worksheet you can check them against the documents and confirm them, all at once if you wish.
    .stays = What holds them stays a draft until you check them against the documents.
    .review = Check

## Sottofascicoli and merging

ui-node-sottofascicolo = Sottofascicolo
    .help = A sottofascicolo groups units, and its name travels with each of them. Drag a unit onto its row to put it there.
ui-set-sottofascicolo = Put in a sottofascicolo…
ui-rename-sottofascicolo = Rename…
ui-remove-sottofascicolo = Dissolve the sottofascicolo
ui-sottofascicolo-name = Name of the sottofascicolo
    .help = Separate levels with “/”. With no name, the units sit directly in the fascicolo.
ui-put-in-sottofascicolo =
    { $count ->
        [one] 1 unit in sottofascicolo “{ $name }”
       *[other] { $count } units in sottofascicolo “{ $name }”
    }
ui-left-sottofascicolo =
    { $count ->
        [one] 1 unit out of the sottofascicoli
       *[other] { $count } units out of the sottofascicoli
    }
ui-sottofascicolo-renamed = Renamed the sottofascicolo “{ $name }”
ui-sottofascicolo-removed = Dissolved the sottofascicolo “{ $name }”
ui-drop-in-sottofascicolo = Into the sottofascicolo “{ $name }”
ui-drop-out-of-sottofascicolo = Out of the sottofascicolo
ui-merge-shared = The unit is in other fascicoli too
    .help = If “{ $name }” becomes an allegato it is no longer a unit, and it also leaves:
    .confirm = Attach anyway

## The preview of a drop

ui-plan-makes =
    { $count ->
        [one] This makes 1 unit
       *[other] This makes { $count } units
    }
ui-plan-too-large = There are too many files to show one by one. They will be grouped by the same rules, with no allegati offered.
ui-plan-whole-folder = Subfolders stay in their folder’s fascicolo
ui-plan-sottofascicoli = Subfolders become sottofascicoli
ui-plan-repeats = Also import the files that the archive already has
ui-plan-in-fascicolo = Fascicolo “{ $name }”
ui-plan-in-sottofascicolo = Sottofascicolo “{ $name }”
ui-plan-unprotocolled = not protocolled
ui-plan-attach = Attach { $name }
ui-plan-attach-all = Attach the folder’s other files
ui-plan-own-unit = a unit of its own
ui-plan-held =
    { $count ->
        [one] 1 file is already in the archive, and is left out
       *[other] { $count } files are already in the archive, and are left out
    }
ui-held = Already in the archive ({ $count })
    .settled = Done
ui-held-in = { $name } is in unit { $key }
ui-held-include = Add it to the fascicolo
    .all = Add them all to the fascicolo
ui-held-import = Import anyway
    .all = Import all anyway
ui-plan-earlier = Drafts already in the archive, which gain a file
