# The dialogs of sheets, and of changes to the catalogue.

ui-publish-effects = Che cosa cambia con la pubblicazione
ui-retention-inherited = { $retention }, dalla voce superiore
ui-titolario-import = Importa il titolario
    .help = Sostituisce il titolario nella bozza del catalogo, e vale dopo la pubblicazione.
ui-titolario-entries = { $count ->
        [one] Una voce
       *[other] { $count } voci
    }
ui-sheet-first = Sono mostrate le prime { $count }.
ui-sheet-columns-remembered = Se cambi un abbinamento, Faldone lo ricorda per i fogli con le stesse intestazioni.
ui-sheet-updated = { $count ->
        [one] Una bozza da correggere
       *[other] { $count } bozze da correggere
    }
ui-sheet-changes = Che cosa cambia nelle bozze
ui-sheet-field = Campo
ui-sheet-before = Nella bozza
ui-sheet-after = Dal foglio
ui-sheet-blank = (vuoto)
ui-sheet-confirms = conferma la proposta
ui-join-entry = Completa dal registro di protocollo…
ui-join = Completa dal registro di protocollo
    .help = Scegli il foglio esportato dal protocollo. Ogni riga compila la bozza che ha il suo numero o il suo file. Ciò che hai scritto tu, o che è stato letto da un file, non viene sostituito.
ui-join-registro = Registro delle righe che non ne indicano uno
ui-join-run = Completa le bozze
ui-join-to-fill = { $count ->
        [one] Una bozza da completare
       *[other] { $count } bozze da completare
    }
ui-join-agreeing = { $count ->
        [one] Una bozza già concorde
       *[other] { $count } bozze già concordi
    }
ui-join-conflicts = { $count ->
        [one] Un valore discorde
       *[other] { $count } valori discordi
    }
ui-join-ambiguous = { $count ->
        [one] Una riga ambigua
       *[other] { $count } righe ambigue
    }
ui-join-left = { $count ->
        [one] Una bozza senza riga
       *[other] { $count } bozze senza riga
    }
ui-join-unmatched = { $count ->
        [one] Una riga senza bozza
       *[other] { $count } righe senza bozza
    }
ui-joined = { $count ->
        [one] Completata una bozza dal registro
       *[other] Completate { $count } bozze dal registro
    }
