## The content tree

ui-content = Contenuto
ui-actions-on = Azioni su { $name }
ui-node-chiave = Conservata da un altro sistema
ui-node-documento = Documento
ui-node-componente = Componente
ui-node-sottocomponente = Sottocomponente
ui-role-principale = principale
ui-role-allegato = allegato
ui-role-annesso = annesso
ui-role-annotazione = annotazione
ui-component-without-file = Componente senza file
ui-key-missing = Chiave da indicare
ui-key-delete = Canc
ui-signed = Firmato
ui-drop-here = Trascina qui file o cartelle
    .help = oppure fai clic per sceglierli
ui-drop-as-main = Documento principale di «{ $name }»
ui-drop-as-allegati = In allegato a «{ $name }»
ui-drop-as-component = Componente di «{ $name }»
ui-drop-as-subcomponent = Sottocomponente di «{ $name }»
ui-drop-own-unit = Diventa un’unità a sé
ui-drop-position = Alla posizione { $position }
ui-drop-role = Qui, con ruolo: { $role }
ui-add-existing-unit = Un’unità già in archivio…
ui-add-empty-unit = Un’unità vuota
ui-add-by-key = Un’unità conservata da un altro sistema
ui-add-principale = Aggiungi il documento principale…
ui-add-allegato = Aggiungi allegati…
ui-add-annesso = Aggiungi annessi…
ui-add-annotazione = Aggiungi annotazioni…
ui-add-without-file = Aggiungi senza file (metadati o riferimento)
ui-add-component = Nuovo componente
ui-add-subcomponent = Nuovo sottocomponente
ui-component-added = Aggiunto un componente senza file
ui-change-role = Cambia ruolo
ui-move = Sposta
ui-move-to-unit = In un’altra unità…
ui-move-to-own-unit = In un’unità a sé
ui-move-as-component = Come componente di…
ui-move-as-subcomponent = Come sottocomponente di…
ui-merge-into = Allega a un’altra unità…
ui-moved = Spostato: { $name }
ui-edit-all-units = Modifica insieme le unità…
ui-open-alone = Apri l’unità da sola
ui-take-out = Togli dal fascicolo
ui-removed-from-fascicolo = «{ $name }» è fuori dal fascicolo, e resta fra le unità documentarie
ui-export-package = Esporta il pacchetto di versamento…
ui-delete-draft = Elimina la bozza

## Checks, preview and XML

ui-inspector = Controlli, anteprima e XML
ui-no-findings = Pronto per l’invio
    .help = I controlli non segnalano nulla.
ui-frozen = Non è più una bozza
    .help = Qui vedi i dati, che non si possono più modificare.
ui-last-refusal = Motivi dell’ultimo rifiuto
ui-preview = Anteprima
ui-preview-choose = Scegli un documento
    .help = Selezionalo nel contenuto per leggerlo qui mentre compili.
ui-preview-none = Anteprima non disponibile
    .help = Salva una copia del file per aprirla con il suo programma.
ui-preview-truncated = Il file continua: salvane una copia per leggerlo tutto.
ui-preview-unreadable = Questo PDF non si può mostrare: forse è protetto o danneggiato. Salvane una copia e prova ad aprirla.
ui-page-previous = Pagina precedente
ui-page-next = Pagina successiva
ui-page-of = Pagina { $page } di { $pages }
ui-save-copy = Salva una copia…
ui-enlarge = Ingrandisci
ui-index-to-send = Indice da inviare, { $key }
ui-index-sent = Indice inviato, { $key }

## Forms

ui-form-tabs = Sezioni
ui-required = Obbligatorio
ui-stale-field = Il catalogo non prevede più questo campo. Resta visibile perché contiene un valore.
ui-add-to = Aggiungi: { $name }
ui-list-empty = Nessuna voce.
ui-date-format = gg/mm/aaaa
ui-date-time-format = gg/mm/aaaa hh:mm
ui-today = Oggi
ui-titolario = Titolario
ui-titolario-empty = Il titolario è vuoto. Importalo in Configurazione, oppure scrivi il codice a mano.
ui-retention-for-ever = Permanente
ui-retention-years =
    { $count ->
        [one] 1 anno
       *[other] { $count } anni
    }
ui-find-in-archive = Cerca in archivio
ui-address-book = Rubrica
ui-address-book-empty = La rubrica è vuota. Compila un soggetto e premi «Salva in rubrica».
ui-remember = Salva in rubrica
ui-remembered = Salvato in rubrica
ui-import-xsd = Importa XSD…
ui-choose-xsd = Scegli lo schema…
ui-xsd-present = presente
ui-xsd-absent = nessuno
