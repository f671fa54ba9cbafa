# Search, and the care of the archive.

## Search

ui-cerca = Cerca
    .help = In tutto l’archivio, anche dentro i file.
ui-search-anything = Parole, numeri, nomi, URN o impronte
ui-search-in-files = Anche nel testo dei file
ui-search-everywhere = Cerca anche nei file
ui-search-results = Risultati
ui-search-begin = Che cosa cerchi?
    .help = Basta parte di una parola o di un numero; maiuscole e accenti non contano. Oppure scegli un filtro. Le scansioni senza testo si trovano solo dai metadati.
ui-filter-registro = Registro
    .any = Tutti i registri
ui-filter-classifica = Classificazione
    .any = Tutto il titolario
ui-filter-any-conservatore = Tutti i conservatori
ui-found = { $count ->
        [one] 1 risultato
       *[other] { $count } risultati
    }
ui-found-cut-short = Solo i { $count } risultati più recenti: aggiungi una parola o un filtro.
ui-texts-waiting = { $count ->
        [one] Sto leggendo 1 file: il suo testo non si trova ancora.
       *[other] Sto leggendo { $count } file: il loro testo non si trova ancora.
    }
ui-texts-failed = { $count ->
        [one] Di 1 file non si è potuto leggere il testo.
       *[other] Di { $count } file non si è potuto leggere il testo.
    }

## Custodia

ui-custodia = Custodia
    .help = Verifiche, backup, registro delle attività e scadenze dell’archivio su questo computer.
ui-care-open = Apri Custodia
ui-tab-integrity = Integrità
ui-tab-copies = Backup ed esportazione
ui-tab-trail = Registro delle attività
ui-tab-retention = Scadenze
ui-every-never = Mai
ui-every-days = { $count ->
        [one] Ogni giorno
       *[other] Ogni { $count } giorni
    }
ui-every-help = Avviene mentre Faldone è aperto, senza fermare il lavoro.

## Verifying

ui-never-verified = L’archivio non è ancora stato verificato
    .help = La verifica rilegge ogni file, e controlla che rapporti e registro delle attività non siano cambiati.
ui-sound = L’archivio è integro
    .help = Alla verifica del { $at } ogni file, rapporto e voce del registro risulta com’era in origine.
ui-flawed = { $count ->
        [one] La verifica dell’archivio ha trovato un problema
       *[other] La verifica dell’archivio ha trovato { $count } problemi
    }
    .help = Verifica del { $at }. Ciò che il conservatore custodisce non ne è toccato.
ui-verify-now = Verifica ora
ui-verifying-archive = Verifica dell’archivio
ui-verify-every = Verifica automatica
ui-verified-files = File integri
ui-verified-released = Solo presso il conservatore
ui-verified-entries = Voci del registro controllate
ui-flaw-open = Apri l’unità o il fascicolo
ui-repair = Ripara i file
    .help = Dalla copia del conservatore, o dall’ultimo backup.
ui-repairing = Riparazione dei file
ui-repaired = { $count ->
        [one] 1 file è di nuovo nell’archivio, integro
       *[other] { $count } file sono di nuovo nell’archivio, integri
    }
ui-not-repaired = Non tutti i file sono tornati
ui-diagnostics = Assistenza
    .help = Un file con versioni, conteggi e codici di errore, da mandare a chi ti assiste. Non contiene password, documenti né i loro dati.
ui-export-diagnostics = Esporta la diagnostica…
ui-diagnostics-saved = Diagnostica salvata

## Copies

ui-backup = Backup
    .help = Puoi continuare a lavorare. Dalla seconda volta si copiano solo i file nuovi. Le password non sono comprese.
ui-no-backup = Non c’è ancora un backup
    .help = Scegli una cartella vuota su un altro disco o in rete.
ui-old-backup = L’ultimo backup ha { $count } giorni
ui-flawed-backup = Nell’ultimo backup mancano dei file
ui-restored-backup = Questo archivio viene da un ripristino. Scegli una cartella per i suoi backup: se è solo una prova, non usare quella dell’originale.
ui-back-up-first = Scegli la cartella e fai il backup…
ui-back-up-now = Fai il backup ora
ui-back-up-elsewhere = In un’altra cartella…
ui-backup-reread = Ricontrolla anche i file già copiati
ui-backup-every = Backup automatico
ui-backing-up = Backup dell’archivio
ui-backed-up = Backup completato
ui-backup-failed = Il backup automatico non è stato fatto
ui-copy-folder = Cartella
ui-copy-at = Situazione al
ui-copy-records = Unità e fascicoli
ui-copy-files = File
    .value = { $files } (copiati in questa occasione: { $copied })
ui-copy-flawed = La copia ha dei difetti; tutto il resto c’è
ui-restore-title = Ripristino
    .help = Ricrea l’archivio da un backup in una cartella nuova, e lo verifica. Non sovrascrive nulla.
ui-restore-backup = Ripristina un backup…
ui-restore-from = Cartella del backup
    .help = Quella che contiene il file faldone-backup.json.
ui-restore-to = Cartella del nuovo archivio
    .help = Nuova o vuota, su un disco di questo computer.
ui-restore-confirm = Ripristina e verifica
ui-restoring = Ripristino del backup
ui-restored = Backup ripristinato
    .sound = Ogni file è stato verificato, ed è identico all’originale.
    .help = Ciò che è stato fatto dopo il backup qui non risulta: prima di inviare una bozza, controlla che non sia già stata versata. Backup automatico, cartelle sorvegliate e servizio di acquisizione sono spenti: riattivali solo se d’ora in poi lavori qui. Non usare insieme l’archivio originale e questo.
ui-open-restored = Apri l’archivio ripristinato
ui-export-all = Esportazione completa
    .action = Esporta tutto…
    .help = File, metadati, indici, rapporti e registro in normali cartelle, con le loro impronte. Si legge senza Faldone.
ui-exporting-all = Esportazione dell’archivio
ui-exported-all = Archivio esportato

## The audit trail

ui-trail-search = Unità o fascicolo: chiave o parole
ui-trail-from = Dal giorno
ui-trail-to = Al giorno
ui-export-trail = Esporta tutto il registro…
    .name = Registro delle attività.csv
ui-trail-exported = Voci esportate: { $count }
ui-trail-head = Impronta alla voce { $number }:
    .help = Dipende da tutte le voci precedenti. Annotata altrove, prova che nessuna è cambiata.
ui-entries = { $count ->
        [one] 1 voce
       *[other] { $count } voci
    }
ui-entry = Voce { $number } del registro
ui-entry-number = N.
ui-entry-at = Quando
ui-entry-user = Chi
ui-entry-what = Attività
ui-entry-fields = Campi, con il loro nome tecnico
ui-entry-seal = Sigillo
ui-entry-hash = Impronta della voce

## Retention

ui-retention-by = Entro il { $year }
ui-retention-period = Anni
ui-retention-until = Da conservare fino al
ui-retention-ended = Scaduto
ui-retention-none = Nessuna scadenza in questo periodo
    .help = Qui compaiono i fascicoli accettati, e le unità fuori fascicolo, che hanno un tempo di conservazione limitato, proprio o del titolario.
ui-retention-note = Faldone non scarta nulla: lo scarto va autorizzato dalla Soprintendenza.
ui-export-retention = Esporta l’elenco…
    .name = Scadenze.csv
ui-retention-exported = Unità e fascicoli esportati: { $count }

## Released files

ui-release = Libera le copie locali…
ui-release-title = Liberare le copie locali?
    .help = Resteranno solo presso il conservatore, e non entreranno in nuovi backup o esportazioni. Metadati, rapporti e ricerca restano qui. Potrai riportarli finché il conservatore li custodisce.
ui-release-plan = { $count ->
        [one] 1 file ({ $size }) sarà cancellato da questo computer
       *[other] { $count } file ({ $size }) saranno cancellati da questo computer
    }
ui-release-nothing = Nella selezione non c’è alcuna copia locale da liberare.
ui-release-kept = Restano su questo computer
ui-release-confirm = Libera le copie
ui-releasing = Liberazione delle copie locali
ui-released = Copie locali liberate: { $count } ({ $size })
ui-has-released = { $count ->
        [one] La copia locale di un file è stata liberata: è solo presso il conservatore.
       *[other] Le copie locali di { $count } file sono state liberate: sono solo presso il conservatore.
    }
ui-recall = Riporta i file
ui-recalling = Recupero dei file dal conservatore
ui-shortcut-everywhere = Cerca in tutto l’archivio
    .keys = Ctrl+K
ui-file-released = Solo presso il conservatore
ui-table-cut-short = Qui si scorrono le prime { $count } righe. Per le altre, cerca, filtra o inverti l’ordine.

ui-job-stalled = { $job ->
        [sending] L’invio della coda è fermo
        [readingStates] La lettura degli stati di conservazione è ferma
        [migrating] La migrazione è ferma
        [askingForVerdicts] La richiesta degli esiti è ferma
        [readingMail] La lettura della posta è ferma
        [indexing] L’indice di ricerca non si aggiorna
        [scheduledCare] La verifica o il backup automatico non è riuscito
        [intake] Le cartelle sorvegliate e il servizio di acquisizione sono fermi
       *[other] La finestra non si aggiorna da sola
    }
    .help = Faldone riprova da solo.
ui-clash = Gli stessi dati sono cambiati mentre li modificavi
    .help = Sullo schermo c’è la tua versione, che non è ancora salvata. Scegli quale tenere.
ui-clash-values = La tua: «{ $mine }». Quella salvata: «{ $theirs }».
ui-clash-keep-mine = Tieni la mia
ui-clash-keep-theirs = Tieni quella salvata
