# Changes to the catalogue and the setup, and sheets that fill drafts.

## The catalogue and the setup

note-publish-renamed = «{ $from }» diventa «{ $to }». Prendono il nuovo nome le bozze ({ $drafts }), le mappature ({ $mappings }) e i modelli. Ciò che è già stato inviato ({ $sent }) resta com’è, e si trova sotto il nuovo nome. Il conservatore deve conoscere il nuovo nome.
note-publish-removed = «{ $from }» esce dal catalogo. Le sue bozze ({ $drafts }) non si potranno inviare finché non cambiano tipo, e le sue mappature ({ $mappings }) restano inutilizzate. Ciò che è già stato inviato ({ $sent }) resta com’è.
note-publish-reworded = Cambiano voci del titolario in uso ({ $codes }). { $count ->
        [one] Una bozza sarà inviata
       *[other] { $count } bozze saranno inviate
    } con le nuove; ciò che è già stato inviato conserva le sue.
note-publish-errors = { $count ->
        [one] Una bozza avrà nuovi errori da correggere prima dell’invio: { $keys }.
       *[other] { $count } bozze avranno nuovi errori da correggere prima dell’invio, tra cui { $keys }.
    }
note-publish-newest = Sono state controllate solo le { $count } bozze più recenti: anche le altre potrebbero avere nuovi errori.
finding-field-not-in-schema = Lo schema XSD importato non prevede «{ $name }», quindi rifiuta ciò che ha questo campo compilato. Togli il campo, o importa lo schema aggiornato.
finding-schema-needs-field = Lo schema XSD importato richiede «{ $name }», che non è tra i campi, quindi nulla si potrebbe inviare. Aggiungi il campo, o importa di nuovo lo schema.
finding-bad-pec = «{ $value }» non è un indirizzo di posta. Scrivine uno solo, come protocollo@pec.comune.esempio.it.
error-conservatore-named = { $name } non si può togliere, perché il catalogo gli invia: { $types }. Scegli per questi un altro conservatore, pubblica il catalogo e riprova.
choice-conservazione-SOSTITUTIVA = Sostitutiva (dei SIP meno recenti)
choice-titolario-codice = Codice intero
choice-titolario-livello1 = Titolo (primo livello)
choice-titolario-livello2 = Classe (secondo livello)
choice-titolario-livello3 = Sottoclasse (terzo livello)
choice-titolario-livello4 = Quarto livello
choice-titolario-descrizione = Descrizione
choice-titolario-conservazione = Tempo di conservazione
