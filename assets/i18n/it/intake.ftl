# Recognising files, spreadsheets, SIPs, watched folders and the service.

import-more-notes = E { $count ->
        [one] un’altra nota
       *[other] altre { $count } note
    }.
import-segnatura-unread = { $name } è una segnatura che non si riesce a leggere, ed è stata importata da sola. Spostala sotto il suo documento.
import-companion-alone = { $name } si riferisce a un file che non è tra questi, ed è stato importato da solo. Se hai quel file, spostalo sotto di esso.
finding-broken-signature = La firma di { $name } non corrisponde al contenuto: il file è stato alterato o danneggiato dopo la firma. Procurati l’originale.

## Spreadsheets

column-file = File
column-allegati = Allegati
column-classificazione = Classificazione
column-numero-fascicolo = Numero del fascicolo
column-anno-fascicolo = Anno del fascicolo
column-oggetto-fascicolo = Oggetto del fascicolo
column-classificazione-fascicolo = Classificazione del fascicolo
column-apertura-fascicolo = Apertura del fascicolo
column-chiusura-fascicolo = Chiusura del fascicolo
finding-file-missing = Il file { $name } non c’è. Controlla il nome, e che sia accanto a ciò che lo elenca.
finding-file-ambiguous = Più file si chiamano { $name }, a meno di maiuscole o accenti. Rinominane uno.
finding-file-outside = { $name } è fuori dalla cartella importata. Copiacelo, e indicalo con un percorso relativo.
finding-no-file-column = Nessuna colonna indica il file. Aggiungine una intitolata «file», o scegli quale lo contiene.
finding-column-ignored = La colonna «{ $heading }» non corrisponde a un campo e non sarà importata. Se serve, abbinala o rinominala.
finding-column-repeated = La colonna «{ $heading }» va nello stesso campo di un’altra. Ignorane una.
finding-month-first = «{ $value }» ha il mese prima del giorno, quindi anche le altre date potrebbero essere lette male. Riscrivi la colonna con il giorno per primo.
finding-other-sheet = Il foglio «{ $name }» non sarà importato. Se serve, salvalo in un file a parte.
finding-row-without-file = La riga non indica un file. Scrivine il nome, o togli la riga.
finding-cell-error = La cella contiene l’errore { $value }. Correggi la formula.
finding-cell-converted = Il foglio ha trasformato questo testo in { $value }. Imposta la colonna come testo e riscrivilo.
finding-not-yes-or-no = «{ $value }» non è né sì né no. Scrivi uno dei due.
finding-row-known = { $key } è già in archivio con lo stesso file, e resta com’è. Per cambiarlo, aprilo.
finding-no-fascicolo-number = La riga descrive un fascicolo senza darne il numero. Aggiungilo.

## SIPs

finding-sip-no-index = Non c’è un indice di ParER. Serve uno ZIP o una cartella con l’indice e i suoi file.
finding-sip-stray-file = Nessun indice elenca il file { $name }. Toglilo dal pacchetto o aggiungilo all’indice.
finding-sip-hash = Il file { $name } non ha l’impronta che l’indice dichiara. Fai rigenerare il pacchetto.
finding-sip-not-carried = Questi dati dell’indice non saranno inviati così come sono: { $names }. L’indice originale resta nell’archivio.
finding-left-as-draft = Qualcosa ha errori ed è rimasto in bozza. Correggilo e invialo.

## Settings

finding-folder-overlaps = Questa cartella contiene l’archivio o un’altra cartella sorvegliata, o vi sta dentro. Scegline una dedicata.
finding-bad-ip = Non è un indirizzo IP. Scrivine uno come 192.168.1.10, o lascia vuoto.
finding-service-needs-tls = Per rispondere ad altri computer servono un certificato e la sua chiave. Indicali, o svuota l’indirizzo.
tab-cartelle = Cartelle sorvegliate
tab-servizio = Servizio per i produttori
choice-regola-cartelle-unitPerFile = Un’unità per ogni file
choice-regola-cartelle-unitPerFolder = Un’unità per ogni cartella
choice-regola-cartelle-fascicoloPerFolder = Un fascicolo per ogni cartella
field-cartelle-sorvegliate = Cartelle sorvegliate
    .help = Ciò che vi arriva è importato, poi spostato in «acquisiti» oppure, con il motivo, in «rifiutati».
field-cartella = Cartella
field-cartella-sorvegliata = Cartella
    .help = Usala solo per questo: tutto il suo contenuto sarà importato e spostato.
field-tipologia-acquisita = Tipologia
    .help = Se vuota, quella che il file suggerisce o la predefinita.
field-regola-cartelle = Le sottocartelle diventano
    .help = Un SIP segue invece il proprio indice.
field-attesa = Secondi di attesa
    .help = Per quanto un file deve restare immutato. Se vuoto: 10.
field-invia-subito = Invia subito
    .help = Altrimenti resta in bozza.
field-sorveglia = Attiva
    .help = Si spegne se cambi la cartella.
field-servizio = Servizio
    .help = Riceve SIP dai programmi dell’ente, finché Faldone è aperto.
field-servizio-attivo = Attivo
    .help = Risponde solo a chi ha un token.
field-porta-servizio = Porta
    .help = Se vuota: 8771.
field-indirizzo-servizio = Indirizzo IP
    .help = Se vuoto, risponde solo a questo computer.
field-certificato-servizio = Certificato TLS
    .help = Un file PEM, con la sua catena.
field-chiave-servizio = Chiave del certificato
    .help = Un file PEM senza password.

## Errors

error-zip-too-large = Lo ZIP ha troppi file, o una volta aperto sarebbe troppo grande. Dividilo, o consegnalo come cartella.
error-producer-unnamed = Il produttore deve avere un nome. Scrivi quello del programma che invierà.
error-service-start = Il servizio non parte ({ $detail }). Controlla porta, indirizzo, certificato e chiave.
error-service-token = Il token manca, è sbagliato o è stato revocato. Chiedine uno all’archivista.
error-service-not-found = Non c’è nulla di tuo a questo indirizzo. Consulta /v1/openapi.json.
error-service-too-large = Il pacchetto supera 2 GiB. Dividilo.
error-service-cut = Il pacchetto è arrivato incompleto. Invialo di nuovo.
error-service-fault = L’archivio ha un guasto. Ripeti la richiesta più tardi: non creerà doppioni.

## The command line

cli-cell = Riga { $row }, colonna { $column }
cli-row = Riga { $row }
cli-known-rows = { $count ->
        [one] Una riga era
       *[other] { $count } righe erano
    } già in archivio.
cli-serving = Coda e cartelle sorvegliate sono attive. Ctrl+C le ferma.
cli-service-url = Il servizio risponde a { $url }.
cli-intake-elsewhere = Cartelle e servizio sono già attivi in un altro programma su questo archivio. Chiudilo e riprova.
cli-signature-matches = corrisponde al contenuto
cli-signature-differs = NON corrisponde al contenuto
cli-signature-unchecked = non confrontata con il contenuto
cli-trust = Attendibilità e revoca dei certificati sono verificate dal conservatore.
finding-invalid-invoice = La fattura { $name } non rispetta il formato FatturaPA in: { $elements }. Sarà conservata così com’è: controlla i dati letti dal file.
