## Navigation and preferences

ui-navigation = Navigazione
ui-panoramica = Panoramica
ui-fascicoli = Fascicoli
    .help = Componi i fascicoli e inviali in conservazione.
ui-documenti = Unità documentarie
    .help = Tutte le unità dell’archivio. Trascina qui file o cartelle per crearne di nuove.
ui-versamenti = Versamenti
    .help = Ciò che è stato inviato e a che punto è. Si aggiorna da sé.
ui-rapporti = Rapporti
    .help = Le risposte del conservatore, confrontate con ciò che è stato inviato.
ui-recuperi = Recuperi
    .help = I pacchetti riavuti dal conservatore, verificati file per file.
ui-configurazione = Configurazione
    .help = L’ente, i suoi conservatori e il catalogo da cui nascono i campi da compilare.
ui-preferences = Lingua e aspetto
ui-language-system = Lingua del sistema
ui-language-it = Italiano
ui-language-en = English
ui-theme-system = Aspetto del sistema
ui-theme-light = Chiaro
ui-theme-dark = Scuro
ui-practice-demo = Archivio dimostrativo.
    .help = Nulla di ciò che viene inviato ha valore legale.
ui-practice-test = Ambiente di collaudo.
    .help = Ciò che va a un conservatore di collaudo non ha valore legale.

## Common words

ui-add = Aggiungi
ui-all-files = Tutti i file
ui-and-more =
    { $count ->
        [one] … e un altro
       *[other] … e altri { $count }
    }
ui-back = Indietro
ui-browse = Sfoglia…
ui-cancel = Annulla
ui-close = Chiudi
ui-delete = Elimina
ui-loading = Un momento…
ui-more-actions = Altre azioni
ui-move-up = Sposta su
ui-move-down = Sposta giù
ui-remove = Rimuovi
ui-save = Salva
ui-search = Cerca
ui-show-more = Mostra altri ({ $count })
ui-stop = Interrompi
ui-try-again = Riprova
ui-view = Visualizza
ui-key = Chiave
ui-oggetto = Oggetto
ui-state = Stato
ui-year = Anno
ui-size = Dimensione
ui-checks = Controlli
ui-conservatore = Conservatore
ui-errors =
    { $count ->
        [one] 1 errore
       *[other] { $count } errori
    }
ui-warnings =
    { $count ->
        [one] 1 avviso
       *[other] { $count } avvisi
    }
ui-ready = Pronto
ui-untitled-fascicolo = Fascicolo senza oggetto
ui-untitled-unita = Unità senza oggetto
ui-removed-item = Rimosso: { $name }

## Searching and picking

ui-no-results = Nessun risultato
    .help = Prova con meno parole, oppure togli un filtro.
ui-nothing-to-pick = Non c’è ancora nulla tra cui scegliere.
ui-search-for-more = Ce ne sono altri: scrivi qualche parola per trovarli.
ui-select-all = Seleziona tutto
ui-select-row = Seleziona la riga
ui-suggestions = Suggerimenti
ui-pick-file = Scegli un file
ui-pick-files = Scegli i file
ui-pick-folder = Scegli una cartella
ui-save-as = Salva con nome
ui-saved-to = File salvato
ui-files-written =
    { $count ->
        [one] 1 file salvato
       *[other] { $count } file salvati
    }

## Saving, closing and failures

ui-draft-saved = Salvato
ui-draft-saving = Salvo…
ui-draft-failed = Non salvato
ui-save-failed = Le ultime modifiche non sono state salvate
    .help = Restano sullo schermo e Faldone continua a riprovare.
ui-save-discard = Rinuncia alle modifiche
ui-close-title = Chiudere Faldone?
ui-close-anyway = Chiudi comunque
ui-close-unsaved = Le ultime modifiche non sono state salvate: se chiudi ora vanno perse.
ui-close-working = È in corso un’importazione o un recupero. Se chiudi ora si interrompe; l’archivio resta integro.
ui-work-busy = Attendi la fine dell’operazione in corso, oppure interrompila.
ui-error-usage = La richiesta non è valida
ui-error-refusal = Non è possibile
ui-error-fault = L’operazione non è riuscita
ui-error-unexpected = Errore imprevisto
    .help = Ciò che era salvato è al sicuro. Riprova; se si ripete, riavvia Faldone e segnala questo testo: { $cause }

## First run

ui-tagline = La scrivania dell’archivista per la conservazione digitale.
ui-promise-compose = Componi
    .help = Trascina i file nel fascicolo e compila i campi. L’XML lo scrive Faldone.
ui-promise-check = Controlla e invia
    .help = Gli errori emergono mentre scrivi, prima che li trovi il conservatore.
ui-promise-prove = Verifica
    .help = Ogni rapporto è confrontato, impronta per impronta, con ciò che hai inviato.
ui-welcome = Da dove vuoi cominciare?
ui-archive-not-opened = L’archivio non si è aperto
ui-way-demo = Prova con un archivio dimostrativo
    .help = Un ente di fantasia con fascicoli di esempio e un conservatore di prova. Nulla esce da questo computer.
ui-open-demo = Apri l’archivio dimostrativo
ui-way-real = Lavora per il tuo ente
    .help = Crea un archivio vuoto, poi inserisci i dati dell’ente e le credenziali avute dal conservatore.
ui-set-up-ente = Configura l’ente…
ui-open-existing = Apri un archivio esistente…
ui-new-archive = Nuovo archivio
ui-create-archive = Crea l’archivio
ui-archive-folder = Cartella dell’archivio
    .help = Conterrà una copia di ogni file. Scegli un disco di questo computer, con spazio libero e incluso nelle copie di sicurezza.

## Panoramica

ui-attention = Richiede attenzione
ui-under-way = In corso
ui-tile-fascicoli = Fascicoli in bozza
ui-tile-unita = Unità in bozza
ui-tile-under-way = In corso di invio
ui-tile-delivered = In attesa di esito
ui-tile-refused = Non accettati
ui-tile-accepted = Accettati
ui-not-set-up = La configurazione non è completa
    .help = Puoi già comporre. Per inviare servono i dati dell’ente e un conservatore.
ui-complete-setup = Completa la configurazione
ui-begin = Comincia da un fascicolo
ui-all-calm = Nessun versamento da sistemare
    .help = Qui compaiono i rifiuti, gli invii fermi e i fascicoli chiusi ancora da versare.
ui-closed-unsent = Fascicolo chiuso, non ancora versato
ui-queue = Coda di invio
ui-queue-empty = La coda è vuota
    .help = Ciò che invii attende qui il suo turno.
ui-chart = Versamenti accettati negli ultimi dodici mesi
ui-chart-empty = Ancora nessuno

## Settings

ui-group-setup = Generale
ui-group-catalogue = Catalogo
ui-group-desk = Questa postazione
ui-archive = Archivio e tastiera
ui-legal-value = Valore legale
ui-legal-value-yes = I versamenti vanno al sistema di produzione del conservatore.
ui-open-another = Apri un altro archivio…
ui-close-archive = Chiudi l’archivio
    .help = Chiudendo torni alla schermata iniziale, dove puoi creare un archivio nuovo. Gli invii in coda riprendono quando lo riapri.
ui-secrets = Credenziali
    .help = Restano nel portachiavi del sistema operativo: mai nell’archivio né nelle esportazioni.
ui-secret-set = Presente
ui-secret-missing = Mancante
ui-secret-locked = Portachiavi bloccato
ui-secret-enter = Inserisci…
ui-secret-change = Cambia…
ui-secret-forget = Dimentica
ui-secret-variable = Su un computer senza portachiavi, usa la variabile d’ambiente { $variable }.
ui-import-catalogue = Importa un catalogo…
ui-export-catalogue = Esporta il catalogo…
ui-import-titolario = Importa da file…
ui-catalogue-imported = Importazione conclusa
    .help = Le modifiche sono nella bozza del catalogo: valgono da quando lo pubblichi.
ui-unpublished = Modifiche da pubblicare
ui-in-force = Versione { $version } in vigore
ui-publish = Pubblica
ui-publish-blocked = Correggi questi errori prima di pubblicare
ui-published = Pubblicata la versione { $version }
    .help = Ciò che è già stato inviato non cambia.
ui-discard-changes = Scarta le modifiche
    .help = La bozza del catalogo tornerà uguale alla versione { $version }. Le modifiche non pubblicate andranno perse.
ui-discard = Scarta
ui-versions = Versioni
    .help = Ogni pubblicazione crea una versione. Puoi riprenderne una come bozza, rivederla e pubblicarla di nuovo.
ui-version = Versione { $version }
ui-current = In vigore
ui-restore = Riprendi come bozza
ui-shortcuts = Scorciatoie da tastiera
ui-shortcut-screens = Passa da una schermata all’altra
    .keys = Ctrl+1 … Ctrl+9
ui-shortcut-search = Cerca nell’elenco
    .keys = Ctrl+F
ui-shortcut-back = Torna indietro
    .keys = Alt+←
ui-shortcut-undo = Annulla, o ripete, l’ultima modifica a ciò che hai davanti
    .keys = Ctrl+Z, Ctrl+Y
ui-shortcut-send = Invia il fascicolo o l’unità aperti
    .keys = Ctrl+Invio
ui-shortcut-move = Riordina il contenuto
    .keys = Alt+↑ Alt+↓
ui-shortcut-menu = Nel contenuto, apre le azioni della riga
    .keys = Invio
