# The mapping editor, and outcomes that come by mail.

ui-mappings = Mappature
    .help = Una mappatura dice come i dati di una tipologia diventano i metadati che vogliono Aruba, LegalDoc o DAX. Per crearne una, puoi trascinare qui un IPdV o un indice.
ui-map-mapping = Mappatura
ui-map-empty = Nessuna mappatura
    .help = Servono per Aruba, LegalDoc e DAX. Aggiungine uno ai conservatori, sceglilo in una tipologia del catalogo, poi torna qui.
ui-map-new = Nuova mappatura
ui-map-missing = Da creare
ui-map-unused = Per { $name }, oggi non in uso
ui-map-create = Crea
ui-map-pick-file = Scegli il file…
ui-map-start-file = Da un file
    .help = L’IPdV che il pannello di Aruba dà con «Scarica IpdV», uno già compilato, un indice di LegalDoc, o una mappatura esportata.
ui-map-start-invoice = Dal modello per le fatture
    .help = I metadati che le classi di fatture hanno di solito. Dovrai scrivere il codice della classe.
ui-map-start-blank = Da zero
    .help = Aggiungi tu ogni metadato.
ui-map-replaces = Questa tipologia ha già una mappatura: la sua bozza sarà sostituita. La versione pubblicata resta in vigore finché non pubblichi.
ui-map-read = File letto

## The editor

ui-map-how = Trascina un’origine su un metadato, oppure scegli prima l’una e poi l’altro.
ui-map-no-class = classe senza codice
ui-map-class = Classe
ui-map-restore = Riprendi una versione
ui-map-discard = Le modifiche non pubblicate andranno perse, e la bozza tornerà alla versione { $version }.
ui-map-export = Esporta…
ui-map-restart = Importa o ricomincia…
ui-map-remove = Elimina la mappatura
    .help = Le unità di «{ $name }» non potranno partire finché non ne pubblichi un’altra. Ciò che è già stato inviato non cambia.
ui-map-unlinked = Nessun metadato è collegato: i file partirebbero senza i dati che servono a ritrovarli. Conferma le proposte o trascina le origini, oppure pubblica comunque.
ui-map-publish-anyway = Pubblica comunque
ui-map-published = Vale da ora per ogni nuovo invio.
ui-map-rules = Regola per
ui-map-rule = File coperti dalla regola
    .help = Per ogni file vale la regola più precisa. Ciò che essa non stabilisce viene da quella per tutti i file.
ui-map-default-rule = Tutti i file
ui-map-add-rule = Nuova regola
ui-map-edit-rule = Modifica la regola
ui-map-sources = Origini
ui-map-search = Cerca
ui-map-targets = Metadati della classe
ui-map-choose-target = Scegli dove va «{ $source }»
ui-map-connected = «{ $source }» va in { $target }
ui-map-perhaps = Forse: { $source }
ui-map-confirm = Conferma
ui-map-confirm-all = Conferma { $count ->
        [one] la proposta
       *[other] le { $count } proposte
    }
ui-map-add-field = Aggiungi un metadato
ui-map-add-single = Metadato semplice
ui-map-add-complex = Metadato complesso
ui-map-add-child = Aggiungi un campo
ui-map-unnamed = Senza nome
ui-map-details = Dettagli
ui-map-in-class = Nella classe
ui-map-complex-hint = Trascinaci sopra un soggetto o un gruppo: i campi con lo stesso nome si collegano da soli.
ui-map-source = Origine
ui-map-no-source = Resta vuoto. Trascinaci sopra un’origine, oppure scrivi un testo.
ui-map-inherited = Viene dalla regola per tutti i file.
ui-map-override = Cambia per questa regola
ui-map-disconnect = Scollega
ui-map-unit = Unità in anteprima
ui-map-no-unit = Nessuna unità da mostrare
    .help = Crea un documento di tipologia «{ $name }» per vederne qui l’indice.
ui-map-uncovered = Senza regola

## Outcomes

ui-outcome-awaited = Attende l’esito
ui-outcome-open = Carica rapporti…
    .help = Apri o trascina qui la PEC, il suo allegato o un pacchetto di distribuzione.
ui-outcome-practice = Posta di prova ({ $count })
    .help = Con un conservatore vero, questi rapporti arrivano per PEC e li trascini qui.
ui-outcome-drop = Rilascia per leggere i rapporti
ui-outcome-record = Apri il rapporto…
ui-outcome-refusal = Registra un rifiuto…
    .help = Fallo solo se il conservatore ha rifiutato il pacchetto o non lo ha mai ricevuto. Se invece lo ha, inviarlo di nuovo lo conserverebbe due volte.
ui-outcome-as-refused = Segna come rifiutato
ui-outcome-title = Rapporti ricevuti
    .help = Faldone riconosce il pacchetto e le impronte, ma non sa leggere l’esito: leggilo tu nel testo e indicalo. I rapporti con lo stesso testo sono riuniti, e la tua scelta sarà riproposta la prossima volta.
ui-outcome-verdict-later = Da decidere
ui-outcome-verdict-accepted = Accettato
ui-outcome-verdict-refused = Rifiutato
ui-outcome-says = Testo del rapporto
ui-outcome-identifier = Identificativo del conservatore per il pacchetto
ui-outcome-file-identifier = Identificativo del conservatore per { $name }
ui-outcome-warning = Avviso, se c’è
ui-outcome-reason = Motivo
ui-outcome-confirm = Registra { $count ->
        [0] gli esiti
        [one] un esito
       *[other] { $count } esiti
    }
ui-outcome-recorded = { $count ->
        [one] Esito registrato
       *[other] { $count } esiti registrati
    }
ui-outcome-quoted = Riporta il nostro identificativo e { $count ->
        [one] l’impronta del file
       *[other] le impronte dei { $count } file
    }
    .help = Non riporta l’impronta di questi file, quindi non ne prova l’accettazione
ui-outcome-returned = { $count ->
        [one] Il file restituito è identico al nostro
       *[other] I { $count } file restituiti sono identici ai nostri
    }
    .help = Questi file mancano o sono diversi dai nostri: avvisa il conservatore
ui-flag-true = Sì
ui-flag-false = No
ui-map-start-invoiceActive = Dal modello per le fatture attive
    .help = L’ente è il produttore e il cliente è il destinatario. Dovrai scrivere il codice della classe.
ui-map-start-invoicePassive = Dal modello per le fatture passive
    .help = Il fornitore è il produttore e l’ente è il destinatario. Dovrai scrivere il codice della classe.
