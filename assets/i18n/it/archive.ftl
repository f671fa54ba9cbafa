# States, events and errors of the archive.

literal = { $text }
kind-unita = Unità documentaria
kind-fascicolo = Fascicolo
state-draft = Bozza
    .help = Si può modificare. Non è stato inviato nulla.
state-queued = In coda
    .help = Attende il suo turno, un nuovo tentativo o le sue unità.
state-sending = In invio
    .help = Sta arrivando al conservatore.
state-unconfirmed = Da confermare
    .help = È partito, ma la risposta non è arrivata. Prima di rinviarlo, Faldone chiede al conservatore se lo ha già.
state-delivered = Consegnato
    .help = È partito, ma non risulta conservato finché non ne registri l’esito.
state-accepted = Accettato
    .help = Il rapporto di versamento corrisponde a ciò che è stato inviato.
state-rejected = Rifiutato
    .help = Il conservatore non lo ha preso in carico. Correggilo e invialo di nuovo.
state-conflict = In conflitto
    .help = Sotto questa chiave il conservatore ha qualcosa di diverso da ciò che è stato inviato.
state-annulled = Annullato
    .help = Il conservatore ha confermato l’annullamento.

## Rapporti

outcome-positive = Esito positivo
outcome-warning = Esito positivo, con avvisi
outcome-negative = Esito negativo
result-passed = Superato
result-warning = Con avviso
result-failed = Non superato
result-notRun = Non eseguito
compared-index = Indice del pacchetto
compared-foreign-file = File che non abbiamo inviato
compared-versatore = Ente e struttura
compared-unit = Unità contenuta
compared-earlier-submission = Versamento precedente, non partito da qui
compared-rapporto = Rapporto di versamento
note-unit-absent = Il conservatore non ha l’unità { $key }.
note-dry-run = Era solo una prova: il conservatore non ha conservato nulla.
note-earlier-rapporto = Il conservatore aveva già questa chiave: qui è riportato il rapporto del primo versamento.
note-fascicolo-has-no-hash = Il rapporto di un fascicolo non contiene impronte. Sono stati confrontati i dati che riporta; le impronte dei file sono nei rapporti delle unità.
check-VersioneWSCorretta = Versione del servizio
check-CredenzialiOperatore = Credenziali
check-FileAttesiRicevuti = Tutti i file sono arrivati
check-ControlloStrutturaXML = Struttura dell’indice
check-UnivocitaIDComponenti = File non ripetuti
check-UnivocitaIDDocumenti = Documenti non ripetuti
check-CorrispondenzaAllegatiDichiarati = Numero degli allegati
check-CorrispondenzaAnnessiDichiarati = Numero degli annessi
check-CorrispondenzaAnnotazioniDichiarate = Numero delle annotazioni
check-IdentificazioneVersatore = Ente che versa
check-IdentificazioneSoggettoProduttore = Soggetto produttore
check-UnivocitaChiave = Chiave non ancora usata
check-VerificaTipologiaUD = Tipologia
check-CorrispondenzaDatiSpecifici = Dati specifici
check-PresenzaUDCollegate = Unità collegate
check-VerificaFirmeUnitaDocumentaria = Firme
check-VerificaTipoFascicolo = Tipo di fascicolo
check-ControlloProfiloArchivistico = Profilo archivistico
check-ControlloProfiloGenerale = Profilo generale
check-ControlloProfiloSpecifico = Profilo specifico
check-ControlloProfiloNormativo = Profilo normativo
check-ControlloConsistenza = Contenuto
check-ControlloConsistenzaUnitaDocumentarie = Unità contenute
check-ControlloConsistenzaFascicoli = Fascicoli contenuti
check-ControlloClassificazione = Classificazione
check-ControlloFormatoNumero = Formato del numero
check-ControlloCollegamenti = Collegamenti
retrieval-files = File originali
    .help = I file come sono stati versati.
retrieval-rapporti = Rapporti di versamento
    .help = La copia che ne ha il conservatore.
retrieval-esibizione = Pacchetto di esibizione
    .help = File, rapporti e dichiarazione del conservatore, da esibire a terzi.
retrieval-aip = Pacchetto di archiviazione (AIP)
    .help = Tutto ciò che è conservato, con il suo indice.

## The queue

event-queued = Messo in coda per { $conservatore }.
event-sending = Invio iniziato.
event-asking = Chiedo al conservatore se lo ha già; se no, lo invio.
event-interrupted = L’invio si è interrotto prima che ne fosse registrato l’esito.
event-accepted = Accettato: il rapporto corrisponde a ciò che è stato inviato.
event-rejected = Rifiutato dal conservatore.
event-conflict = In conflitto: il rapporto non prova che sia conservato ciò che è stato inviato.
event-reopened = Riaperto come bozza.
event-retrieved = Pacchetto recuperato e verificato.
event-retrieved-differs = Pacchetto recuperato: non corrisponde a ciò che è stato inviato.
problem-waits = Attende che { $count ->
        [one] sia accettato un altro versamento
       *[other] siano accettati altri { $count } versamenti
    }.
problem-waits-for-unsent = Attende { $key }, che non è conservato né in coda. Correggilo, poi invia di nuovo ciò che lo attende; oppure premi «Ritira dalla coda».
problem-conflict = Ciò che il conservatore ha sotto questa chiave non risulta uguale a ciò che è stato inviato. Se è un altro documento, riapri e cambia il numero; altrimenti contatta il conservatore.
problem-unreachable = Il server { $host } non è raggiungibile ({ $detail }). Controlla la rete, il proxy e l’indirizzo.
problem-certificate = Il certificato di { $host } non è attendibile ({ $detail }). Controlla l’indirizzo; se l’ente ha una propria autorità di certificazione, falla installare. Poi riprova.
problem-no-reply = Il collegamento con { $host } si è interrotto prima della risposta ({ $detail }). Se si ripete, fai controllare la rete.
problem-reply-too-large = La risposta supera i { $max } MiB che Faldone può ricevere in una volta. Se è un pacchetto conservato, chiedilo direttamente al conservatore.
problem-reply-cut = La risposta si è interrotta a metà ({ $detail }). Riprova; se si ripete, fai controllare la rete.
problem-http-client = Non è possibile preparare un collegamento sicuro ({ $detail }). Fai controllare i certificati di questo computer.
problem-access-denied = Il server, o un proxy, ha negato l’accesso (HTTP { $status }). Controlla le credenziali in Configurazione, poi riprova.
problem-wrong-address = All’indirizzo { $address } non c’è il servizio (HTTP { $status }). Correggilo in Configurazione, dove ParER ne ha uno per servizio sotto «Indirizzi dei servizi», poi riprova.
problem-too-large = Il pacchetto è troppo pesante per il server (HTTP { $status }). Riaprilo e dividi i file in più unità.
problem-server-fault = Il server ha un guasto o è sovraccarico (HTTP { $status }). Se dura, avvisa il conservatore.
problem-not-xml = È arrivata una risposta che non è del conservatore (HTTP { $status }), forse la pagina di un proxy. Controlla la rete e l’indirizzo.
problem-no-password = Manca la password del conservatore, o il portachiavi del sistema è bloccato. Sbloccalo, o salva la password in Configurazione, poi riprova.
problem-no-client-secret = Manca il segreto del client OAuth2. Salvalo in Configurazione, poi riprova.
problem-login = Accesso rifiutato ({ $code }: { $text }). { $code ->
        [invalid_client] Il client OAuth2 non è stato riconosciuto. In Configurazione controlla «Client OAuth2» e «Segreto del client OAuth2», poi riprova.
        [unauthorized_client] Il client OAuth2 non è stato ammesso. In Configurazione controlla «Client OAuth2», «Segreto del client OAuth2» e «Richiesta del token», poi riprova.
       *[other] Correggi le credenziali in Configurazione prima di riprovare: troppi errori bloccano l’utenza.
    }
problem-try-later = Il conservatore ha avuto un problema ({ $code }: { $text }). Se dura, inoltragli questo messaggio.
problem-cannot-ask = Il conservatore rifiuta la richiesta ({ $code }: { $text }), quindi non si sa se il primo invio è riuscito. Risolvi con il conservatore, poi riprova.
problem-no-receipt = Il conservatore dice di averlo, ma non ne fornisce il rapporto. Se dura, chiediglielo.
problem-fascicolo-unproved = Il conservatore ha un fascicolo con questa chiave, forse il nostro, ma non ne fornisce il rapporto. Chiediglielo: senza, Faldone non può dirlo accettato.
problem-damaged-index = L’indice del pacchetto è danneggiato ({ $detail }). Riapri la bozza e invia di nuovo.
problem-package-not-ready = Il pacchetto non è ancora disponibile ({ $code }: { $text }). Riprova più tardi.

## Imports

aside-system-file = È un file di sistema o temporaneo, non un documento.
aside-empty-file = È vuoto, e il conservatore lo scarterebbe. Procurati una copia integra.
aside-empty-folder = La cartella non contiene documenti.
aside-not-a-file = Non è un file normale. Salvane il contenuto in un file e aggiungi quello.
aside-still-written = È cambiato durante la copia. Attendi che sia completo e aggiungilo di nuovo.
import-already-here = { $name } ha lo stesso contenuto di un file dell’unità { $key }.
import-same-content = { $name } ha lo stesso contenuto di { $other }.
import-catalogue = Catalogo letto, con { $count ->
        [one] una tipologia
       *[other] { $count } tipologie
    }. Controllalo e pubblicalo.
import-titolario = Titolario letto, con { $count ->
        [one] una voce
       *[other] { $count } voci
    }. Controllalo e pubblica il catalogo.
import-xsd-fields = Dallo schema { $count ->
        [one] è stato creato un campo
       *[other] sono stati creati { $count } campi
    }.
import-xsd-version = Lo schema non dice la propria versione: è stata messa { $version }. Correggila se quella concordata è un’altra.
import-xsd-schema = Lo schema sarà applicato a questo profilo.

## Errors

error-bad-call = La finestra ha fatto una richiesta non prevista ({ $detail }). Riavvia Faldone; se si ripete, segnalalo.
error-bad-edit = La modifica a { $path } non si può applicare. Riapri la bozza e riprova.
error-bad-target = Non si può spostare lì. Scegli un’altra destinazione.
error-not-found = Non è in questo archivio: forse è stato eliminato. Controlla l’elenco.
error-not-a-unit = Questo si può fare solo con le unità documentarie. Togli i fascicoli dalla selezione.
error-not-draft = { $key } non è più una bozza e non si può modificare. Se è in coda o è stato rifiutato, riaprilo.
error-has-findings = { $key } ha errori da correggere. Correggili e riprova.
error-cannot-reopen = { $key } non si può riaprire, perché il conservatore lo ha o potrebbe averlo. Attendi l’esito.
error-cannot-undo = Non si può più annullare, perché nel frattempo è cambiato altro. Rimedia a mano.
error-cancelled = Interrotto su tua richiesta.
error-not-accepted = { $key } non è stato accettato, quindi non c’è nulla da recuperare. Invialo prima.
error-not-retrievable = Per { $key } il conservatore non offre questo pacchetto. Scegline un altro, o recupera le sue unità.
error-no-rapporto = Il conservatore non ha ancora risposto. Attendi l’esito.
error-damaged-package = Il pacchetto è arrivato incompleto o danneggiato ({ $detail }). Chiedilo di nuovo.
error-stored-file-damaged = La copia di { $name } nell’archivio manca o è danneggiata. Aggiungi di nuovo l’originale, che la ripara, oppure verifica e ripara l’archivio; poi riprova.
error-no-template = Il modello «{ $name }» non esiste per questo tipo di bozza. Scegline un altro.
error-no-tipologia = La tipologia «{ $name }» non è nel catalogo. Scegli tra: { $known }.
error-no-field = Questa tipologia non ha un campo «{ $name }». Usa un nome come oggetto, data, numero o datiSpecifici/Nome.
error-ambiguous-field = «{ $name }» può indicare più campi. Scrivi uno di questi: { $paths }.
error-not-a-flag = «{ $name }» vale true oppure false. Scrivi uno dei due.
error-no-archive-open = Non c’è un archivio aperto. Aprine o creane uno.
error-not-an-archive = In { $path } non c’è un archivio di Faldone. Scegli la cartella che contiene faldone.sqlite, o creane uno.
error-archive-exists = In { $path } c’è già un archivio. Aprilo, o scegli un’altra cartella.
error-folder-not-empty = La cartella { $path } non è vuota. Scegline una nuova per l’archivio.
error-newer-archive = L’archivio è di una versione più recente di Faldone e non è stato toccato. Aggiorna il programma.
error-database = L’indice dell’archivio non si può leggere o scrivere. Controlla il disco; se è danneggiato, ripristina un backup. Dettaglio per l’assistenza: { $detail }
error-database-full = Il disco dell’archivio è pieno. Libera spazio e riprova: ciò che era salvato è intatto.
error-database-denied = Non si può scrivere nella cartella dell’archivio. Controlla i permessi e che il disco non sia in sola lettura.
error-database-busy = Un altro programma tiene occupato l’archivio. Attendi che finisca e riprova.
error-file = { $path } non si può leggere o scrivere ({ $detail }). Controlla il percorso e il disco.
error-file-not-found = { $path } non esiste. Controlla il percorso, o se è stato spostato.
error-file-denied = L’accesso a { $path } è negato. Controlla i permessi, e che non sia aperto in un altro programma.
error-file-too-large = { $path } è troppo grande per essere il file atteso. Controlla di aver scelto quello giusto.
error-disk-full = Non c’è spazio per scrivere { $path }. Libera spazio e riprova.
error-no-keyring = Il portachiavi del sistema non è disponibile. Sbloccalo, oppure imposta la variabile d’ambiente { $variable } prima di avviare Faldone.
error-conservatore-in-use = { $name } ha già ricevuto versamenti, quindi non si può togliere né cambiarne l’uso o il sistema. Per passare dal collaudo alla produzione crea un nuovo archivio e importa il catalogo.
error-practice-server = Il conservatore di prova non parte ({ $detail }). Controlla la cartella, o scegli un’altra porta.
error-not-a-catalogue = Il file non è un catalogo di Faldone ({ $detail }). Scegline uno esportato da Faldone.
error-newer-catalogue = Il catalogo è di una versione più recente di Faldone (formato { $detail }). Aggiorna il programma.
error-catalogue-has-findings = Il catalogo ha errori. Correggili prima di pubblicarlo.
error-soggetto-has-findings = Il soggetto è incompleto o ha errori. Correggilo prima di salvarlo in rubrica.
problem-proxy-script = Il server { $host } non è raggiungibile ({ $detail }). Questo computer sceglie il proxy con uno script, che Faldone non esegue: chiedi l’indirizzo del proxy a chi gestisce la rete e scrivilo in Configurazione.
