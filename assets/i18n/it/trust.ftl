# The audit trail, checks, copies and released files.

## Errors

error-database-io = Non si riesce a scrivere o leggere l’indice dell’archivio ({ $detail }). Controlla che il disco sia collegato e abbia spazio, poi riprova: ciò che era salvato è intatto.
error-disk-limit = Il disco non accetta un file così grande in { $path }. Scegli un altro disco, o chiedi all’assistenza di alzare il limite.
error-copy-not-written = Non si riesce a scrivere la copia dell’indice in { $path } ({ $detail }). Controlla che il disco sia collegato e abbia spazio, poi riprova: l’archivio è intatto.
error-upgrade-in-use = L’archivio va aggiornato a questa versione, ma una versione precedente di Faldone lo tiene aperto. Chiudila, anche se è un servizio, e riprova.
error-file-released = La copia locale di questo file è stata liberata: ora è solo presso il conservatore. Apri la sua unità e scegli «Riporta i file».
error-annul-released = Le copie locali di un’unità da annullare sono state liberate, e l’annullamento toglierebbe le sole rimaste. Prima aprila e scegli «Riporta i file».
error-care-busy = È in corso una verifica, un backup o un altro lavoro sugli stessi file. Attendi che finisca e riprova.
error-folder-in-use = La cartella { $path } contiene già altro. Scegline una nuova o vuota.
error-inside-archive = Una copia dentro la cartella dell’archivio andrebbe persa con lui. Scegli un’altra cartella, meglio su un altro disco.
error-inside-backup = Non si ripristina dentro la cartella del backup. Scegline una nuova sul disco di questo computer.
error-no-backup-folder = Per il backup automatico serve una cartella. Scegline una.
error-not-a-backup = In { $path } non c’è un backup completo. Scegli la cartella che contiene il file faldone-backup.json.
error-backup-damaged = L’indice del backup in { $path } manca o è danneggiato. Usa un altro backup, e per i prossimi scegli una cartella nuova.
error-backup-of-another = In { $path } c’è il backup di un altro archivio, o di uno stato di questo che qui non risulta. Non è stato toccato: scegli una cartella nuova.
error-bad-day = «{ $text }» non è una data. Scrivila come 3/4/2025.
problem-restored = L’archivio viene da un backup, e ciò che allora era in coda potrebbe essere già stato inviato. Assicurati che l’archivio originale non sia più in uso, poi riprendi gli invii: prima di inviare, Faldone chiede al conservatore se lo ha già oppure, dove non può, a te.
problem-migration-restored = L’archivio viene da un backup, e la migrazione può essere proseguita dopo. Prima di riprenderla controlla che cosa ha già il nuovo conservatore.
problem-backup-stopped = Dopo un ripristino il backup automatico è spento, per non scrivere sui backup dell’originale. Se ora lavori su questo archivio, riattivalo.
care-on-network = L’archivio è su una cartella di rete, dove un’interruzione o due computer insieme possono danneggiarlo. Fanne un backup e ripristinalo sul disco di questo computer; la rete va bene per i backup.
care-released-left-out = { $count ->
        [one] Un file liberato non è compreso: è solo presso il conservatore.
       *[other] { $count } file liberati non sono compresi: sono solo presso il conservatore.
    }

## What a verification finds

error-database-empty = L’indice dell’archivio è vuoto: è stato danneggiato. Non è stato toccato nulla. Ripristina l’ultimo backup in una cartella nuova.
error-backup-folder-gone = In { $path } non c’è più il backup precedente, e non è stato scritto nulla. Collega il disco. Per ricominciare, scegli un’altra cartella o crea di nuovo questa, e fai un backup a mano.
audit-went-back = L’indice è risultato più vecchio dell’ultimo lavoro fatto in questa cartella
flaw-went-back = L’indice dell’archivio è più vecchio dell’ultimo lavoro fatto in questa cartella: mancano operazioni, e forse versamenti accettati. Ripristina l’ultimo backup in una cartella nuova. Se non ne hai uno più recente, fanne uno di questo archivio in una cartella vuota, e ripristina quello.
flaw-database = L’indice dell’archivio è danneggiato ({ $detail }). Smetti di lavorarci e ripristina l’ultimo backup in una cartella nuova.
flaw-audit-altered = La voce { $number } del registro delle attività è stata alterata. Avvisa il responsabile della gestione documentale e confrontala con un backup.
flaw-audit-gap = Dal registro delle attività mancano voci, a partire dalla { $number }. Avvisa il responsabile della gestione documentale e confrontalo con un backup.
flaw-audit-rewritten = Il registro delle attività non contiene più la voce { $number } che l’ultimo backup attesta. Avvisa il responsabile della gestione documentale e conserva quel backup.
flaw-record-altered = I metadati di { $key } non sono quelli sigillati all’accettazione. Fa fede il conservatore: recuperane il pacchetto, o ripristina un backup.
flaw-record-gone = Il registro delle attività parla di { $key }, che nell’archivio non c’è più. Ripristina un backup.
flaw-package-altered = Un indice inviato per { $key } non è quello sigillato all’invio. Fa fede il conservatore: recuperane il pacchetto, o ripristina un backup.
flaw-rapporto-altered = Un rapporto di { $key } non è quello sigillato al suo arrivo. Recupera i rapporti dal conservatore, o ripristina un backup.
flaw-accepted-unproved = { $key } risulta accettato, ma nessun rapporto lo prova. Chiedine lo stato al conservatore, o ripristina un backup.
flaw-file-missing = Il file { $name } manca. Riparalo, oppure aggiungi di nuovo l’originale.
flaw-file-altered = Il file { $name } è alterato o illeggibile. Riparalo, oppure aggiungi di nuovo l’originale.
repair-no-copy = Di { $name } non si è ottenuta una copia integra né dal conservatore né dal backup. Riprova più tardi, oppure aggiungi di nuovo l’originale.

## Why a local copy stays

release-not-accepted = Non è stata accettata dal conservatore.
release-test-environment = È in un ambiente di collaudo, che non conserva nulla.
release-not-retrievable = Faldone non può riprendere i file da questo conservatore, o non quelli di un’unità così grande.
release-under-way = Ha un invio, una modifica o un annullamento in corso. Attendi che si concluda.
release-unproved = Nessun rapporto integro conferma l’impronta di ogni suo file.
release-shared = Lo stesso file serve anche a { $key }, che non è nella selezione o non si può liberare.

## The audit trail

audit-columns = Numero;Data e ora (UTC);Utente;Programma;Scheda;Attività;Sigillo;Impronta della voce
audit-begun = Registro aperto per l’archivio { $archive }.
audit-upgraded = Archivio aggiornato dal formato { $from } al { $to }. Copia precedente: { $name }.
audit-sealed-earlier = Sigillato ciò che precede l’apertura del registro.
audit-sealed-record = Metadati accettati sigillati.
audit-sealed-package = Pacchetto da inviare sigillato.
audit-sealed-rapporto = Esito sigillato.
audit-created = Bozza creata.
audit-edited = Bozza modificata.
audit-removed = Bozza eliminata.
audit-brought-back = Eliminazione annullata.
audit-amendment-begun = Iniziata un’aggiunta o un aggiornamento.
audit-catalogue = Pubblicata la versione { $version } del catalogo.
audit-mapping = Pubblicata la versione { $version } della mappatura di { $name }.
audit-mapping-retired = Ritirata la versione { $version } della mappatura di { $name }.
audit-paused = Invii a { $name } sospesi.
audit-resumed = Invii a { $name } ripresi.
audit-token = Rilasciato un token a { $name }.
audit-token-revoked = Revocato il token di { $name }.
audit-arrival = Arrivato { $name } da { $source }. Bozze create: { $count }.
audit-setting = Configurazione modificata.
audit-setting-ente = Modificati i dati dell’ente.
audit-setting-conservatori = Modificato l’elenco dei conservatori.
audit-setting-conservatore = Modificata la configurazione di { $name }.
audit-setting-intake = Modificata la configurazione dell’acquisizione.
audit-setting-care = Modificate le impostazioni di verifica o di backup.
audit-secret = Cambiata una credenziale di { $name }.
audit-verified = Archivio verificato. File integri: { $files }. Problemi: { $flaws }.
audit-repaired = Riparato il file { $name }.
audit-recalled = Riportato nell’archivio il file { $name }.
audit-released = Liberata la copia locale del file con impronta { $sha256 }.
audit-backed-up = Backup in { $path }. File: { $files }.
audit-restored = Archivio ripristinato dal backup del { $at } in { $path }.
audit-exported = Archivio esportato in { $path }.
audit-trail-exported = Registro esportato in { $path }.
audit-package-exported = Pacchetto esportato in { $path }.
audit-file-exported = File salvato come { $path }.
audit-diagnostics = Esportati i dati per l’assistenza.

## Exports

retention-columns = Genere;Registro;Anno;Numero;Oggetto;Tipologia;Anni di conservazione;Da conservare fino al
export-columns = Chiave;Oggetto;Tipologia;Stato;Fascicoli;Conservatore;Rapporto;Cartella;Nome del file;Percorso;SHA-256;Copia;Esito dato da
export-file-here = presente
export-file-released = solo presso il conservatore
export-file-missing = MANCANTE
export-file-altered = ALTERATA
export-no-legal-value = Nulla di ciò che segue è stato versato con valore legale.
export-guide-name = LEGGIMI.txt

## The command line

cli-verified = Archivio integro. File verificati: { $files }. Ultima voce del registro: { $number }, { $hash }.
cli-not-sound = Problemi trovati: { $flaws }. File integri: { $files }. Per i file prova «verify --repair».
cli-repaired = File di nuovo integri nell’archivio: { $count }.
cli-backed-up = Backup in { $path }. Unità e fascicoli: { $records }. File: { $files }, di cui copiati ora { $copied }.
cli-restored = Ripristinato in { $path }. Unità e fascicoli: { $records }. File verificati: { $files }.
cli-exported = Esportato in { $path }. Unità e fascicoli: { $records }. File: { $files }.
cli-released = Copie locali liberate: { $files } ({ $bytes } byte).
cli-would-release = Copie locali che si possono liberare: { $files } ({ $bytes } byte). Nulla è stato toccato: conferma con --yes.

export-guide =
    Esportazione completa di un archivio Faldone. Si legge senza Faldone.

    indice.csv       Una riga per ogni file di ogni unità. Comincia da qui.
    unita/           Una cartella per unità documentaria: i file, scheda.json con i metadati e,
                     per ogni versamento, l’indice inviato, il rapporto e le risposte.
    fascicoli/       Lo stesso, per i fascicoli.
    recuperi/        I pacchetti ricevuti dai conservatori.
    posta/           I messaggi dei conservatori.
    altri/           Gli altri file dell’archivio, con l’impronta SHA-256 per nome.
    registro.csv     Chi ha fatto che cosa, e quando.
    registro.jsonl   Lo stesso, nella forma esatta. Ogni hash è lo SHA-256 dell’hash precedente e di
                     id, at, user, program, record, chiave, message e seal, separati da un a capo (LF).
    tabelle/         Le tabelle della banca dati, una riga JSON per ogni riga.

    La cartella superiore è un pacchetto BagIt. Per verificarla: sha256sum -c manifest-sha256.txt
