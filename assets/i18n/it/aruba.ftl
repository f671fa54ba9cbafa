# Mappings, and delivery to Aruba DocFly.

## The account

choice-conservatore-aruba = Aruba DocFly
choice-canale-ftps = Caricamento FTPS
choice-canale-folder = Cartella, da caricare nel pannello
choice-raggruppamento-day = Uno al giorno per classe
choice-raggruppamento-month = Uno al mese per classe
choice-raggruppamento-package = Uno per ogni unità
field-account-aruba = Utenza Aruba
    .help = Mai provato con il servizio vero: chiedi ad Aruba se il tuo contratto accetta l’IPdV in XML.
field-canale = Consegna
    .help = L’esito arriva in ogni caso per PEC.
field-raggruppamento = Pacchetti di archiviazione (PdA)
    .help = Aruba conserva e restituisce un PdA per intero.
field-server-ftps = Server
    .help = Solo il nome, senza ftps://
field-porta-ftps = Porta
    .help = Se vuota: 990.
field-utente-aruba = Utente
    .help = Lo stesso del pannello.
field-archivio-aruba = Archivio
    .help = La cartella sul server: il codice fiscale del titolare.
field-autorita-ftps = Autorità di certificazione aggiuntiva
    .help = Il percorso di un file PEM. Di solito non serve.
field-cartella-pacchetti = Cartella dei pacchetti
    .help = Un percorso completo. Ogni PdA vi avrà una sottocartella.

## The editor

field-tipologia-mappata = Tipologia
    .help = Le sue unità sono inviate con questa mappatura.
field-codice-classe = Codice della classe
    .help = Cambia da un’utenza all’altra, come 1234__Fatture. Lo trovi nell’IPdV del pannello.
field-namespace-classe = Namespace della classe
    .help = Di solito conservazione.doc o conservazione.docExt.
field-nome-destinazione = Nome
    .help = Come nella classe: maiuscole e minuscole contano.
field-namespace-destinazione = Namespace
    .help = Di solito conservazione.doc.
field-sezione = Sezione
    .help = Gli extrainfos restano fuori dall’indice che Aruba firma.
field-valore-richiesto = Deve avere un valore
    .help = Se è vuoto, l’unità non parte. Non dipende dalla sezione.
field-valore-data = È una data
    .help = Senza conversione è scritta come 2025-04-03.
field-nome-nodo = Nome del nodo
    .help = Per esempio soggetto.
field-namespace-nodo = Namespace del nodo
    .help = Per esempio conservazione.soggetti.
field-regola-ruolo = Elemento
    .help = Vuoto vale per tutti.
field-regola-documento = Tipo di documento
    .help = Vuoto vale per tutti.
field-regola-componente = Tipo di componente
    .help = Vuoto vale per tutti.
field-regola-sottocomponente = Tipo di sottocomponente
    .help = Vuoto vale per il componente stesso.
field-tipo-origine = Il valore è
field-percorso-origine = Percorso
    .help = Ammette condizioni, come documenti[TipoDocumento=Fattura]/descrizione.
field-costante = Testo
    .help = Uguale per ogni unità.
field-testo-composto = Testo
    .help = Con i percorsi tra graffe, come Fattura {"{"}chiave/numero{"}"}.
field-ripiego = Se è vuoto, usa
    .help = Un testo, anche con percorsi tra graffe.
field-conversione = Conversione
field-formato-data = Formato della data
    .help = GG, MM e AAAA stanno per giorno, mese e anno. Vanno bene anche gg/mm/aaaa e dd/MM/yyyy.
field-tabella = Corrispondenze
    .help = Un valore che non è qui ferma l’unità.
field-riga-tabella = Corrispondenza
field-tabella-da = Se vale
field-tabella-a = Diventa
field-ruolo-documento = Ruolo
field-partita-iva = Partita IVA
choice-sezione-file = Dati del file
choice-sezione-mandatory = Metadati principali (mandatory)
choice-sezione-extrainfos = Metadati aggiuntivi (extrainfos)
choice-origine-path = Un campo
choice-origine-constant = Un testo fisso
choice-origine-template = Un testo composto
choice-conversione-none = Nessuna
choice-conversione-date = Formato della data
choice-conversione-integer = Da decimale a intero
choice-conversione-cents = Da euro a centesimi
choice-conversione-table = Tabella di corrispondenza
source-unita = Unità documentaria
source-componente = Questo file
source-documento = Il documento di questo file
source-documenti = Documenti, per tipo
source-ente = Ente
source-fascicolo = Il fascicolo che la contiene

## Findings

finding-relative-folder = Serve il percorso completo della cartella. Copialo dal gestore dei file.
finding-bad-host = Non è il nome di un server. Scrivilo senza ftps://, porta o spazi.
finding-line-break = Contiene un a capo o un altro carattere invisibile. Riscrivilo.
finding-holds-no-fascicoli = { $conservatore } conserva file, non fascicoli. Nel catalogo, destina questo tipo a un altro conservatore; oppure invia le unità da sole.
finding-no-mapping = Questa tipologia va al conservatore { $conservatore } e non ha una mappatura pubblicata. Creala in Configurazione › Mappature.
finding-files-only = { $conservatore } riceve solo file: questo componente non sarà inviato. Toglilo o sostituiscilo con un file.
finding-map-no-rule = Nessuna regola della mappatura copre il file { $name }. Aggiungine una, o una regola predefinita.
finding-map-required = { $target } deve avere un valore, e risulta vuoto. Compila il campo da cui proviene, o dagli un ripiego nella mappatura.
finding-map-not-date = { $target } vuole una data, e «{ $value }» non lo è. Correggi il valore o la mappatura.
finding-map-not-number = { $target } vuole un numero, e «{ $value }» non lo è. Correggi il valore o la mappatura.
finding-map-not-in-table = La tabella di { $target } non ha «{ $value }». Aggiungi la corrispondenza o correggi il valore.
finding-map-illegal = Il valore di { $target } ha un carattere invisibile che non si può inviare. Cancellalo dal campo da cui proviene.
finding-map-bad-template = Nel testo di { $target } una graffa aperta non è chiusa. Chiudila.
finding-map-bad-path = Per { $target }, «{ $path }» non è un percorso. Scegli il campo dall’elenco delle origini.
finding-map-unknown-source = { $target } legge «{ $path }», che il catalogo non ha. Nella mappatura, collegalo a un altro campo.
finding-map-group-source = { $target } legge «{ $path }», che è un gruppo. Collegalo a uno dei suoi campi.
finding-map-no-children = { $target } è complesso e non ha campi. Aggiungine uno.
finding-map-no-rules = Non c’è alcuna regola, quindi nessun file partirebbe. Aggiungine una.
finding-map-rule-repeated = Un’altra regola copre gli stessi file. Restringi questa o toglila.
finding-map-unconnected = { $target } deve avere un valore, e non ha un’origine. Collegalo.
finding-map-tipologia-taken = Questa tipologia ha già una mappatura. Scegline un’altra, o elimina quella.
finding-map-not-routed = Oggi questa tipologia va a un altro conservatore: la mappatura servirà solo per una migrazione, o se cambi conservatore nel catalogo.

## Imports and errors

import-class = La classe è stata letta, con { $count ->
        [one] un metadato
       *[other] { $count } metadati
    }. Un IPdV non dice quali sono date né quali vanno compilati: controllali.
import-class-empty = L’IPdV non contiene metadati: la classe ne è priva e i suoi file partirebbero senza. Scarica l’IPdV vuoto della classe dal pannello di Aruba con «Scarica IpdV» e importa quello, oppure aggiungi i metadati a mano.
import-class-unknown = L’elemento { $name } dell’IPdV non è gestito e non sarà scritto.
import-mapping = La mappatura è stata letta. Controlla il codice della classe e pubblicala.
error-not-an-ipdv = Il file non è un IPdV ({ $detail }). Scaricalo dal pannello di Aruba con «Scarica IpdV».
error-not-a-mapping = Il file non è una mappatura che questa versione di Faldone sappia leggere ({ $detail }). Esportala di nuovo, o aggiorna il programma.
error-mapping-has-findings = La mappatura ha errori. Correggili prima di pubblicarla.
error-map-shapes = Un gruppo si collega a un metadato complesso, e un campo a un campo. Scegli un’altra coppia.
error-map-no-pairs = Nessun campo del gruppo ha il nome di un campo del metadato. Collegali uno per uno.
error-aruba-has-no-service = Aruba non ha un servizio pubblico per questo. Usa il suo pannello.
error-report-unreadable = Il file è incompleto o danneggiato ({ $detail }). Salvalo o scaricalo di nuovo.
error-report-names-nothing = Non è un rapporto su un pacchetto partito da questo archivio, oppure è incompleto. Salva la PEC intera come .eml, o il suo allegato, e trascina quello.
error-report-proves-nothing = Il rapporto non riporta l’identificativo e tutte le impronte di { $key }, quindi non ne prova l’accettazione. Procurati quello completo.
error-not-awaiting = { $key } non attende più un esito. Controlla il suo stato in Versamenti.

## Delivery and outcome

event-mapping = Pacchetto { $reference }, scritto con la versione { $version } della mappatura.
event-uploaded = Caricato nel PdA { $folder }. L’esito arriverà per PEC.
event-written-to-folder = Scritto in { $path }. Caricalo dal pannello di Aruba: l’esito arriverà per PEC.
event-distribution-verified = I file del pacchetto di distribuzione { $name } sono identici ai nostri (SHA-256 del pacchetto: { $sha256 }).
event-distribution-differs = Nel pacchetto di distribuzione { $name } un file manca o è diverso dal nostro (SHA-256 del pacchetto: { $sha256 }).
problem-upload-cut = Il caricamento si è interrotto ({ $detail }). Riprenderà dal file mancante; se si ripete, fai controllare rete e firewall.
problem-upload-short = { $name } è arrivato incompleto e sarà caricato di nuovo. Se si ripete, fai controllare la rete.
problem-package-vanished = I file caricati non sono più al loro posto: Aruba potrebbe aver già preso il pacchetto. Attendi il rapporto o controlla nel pannello; se non lo ha, riapri e invia di nuovo.
problem-ftps-refused = Il server ha rifiutato un comando ({ $text }). Inoltra il messaggio ad Aruba, poi riprova.
problem-ftps-archive = Sul server non c’è l’archivio indicato ({ $text }). Correggilo in Configurazione, poi riprova.
problem-ftps-authority = { $path } non è un certificato leggibile ({ $detail }). Correggi il percorso in Configurazione, poi riprova.
problem-refused-by-report = Il conservatore lo ha rifiutato. Riaprilo, correggilo e invialo di nuovo. { $text }
compared-package-id = Identificativo del pacchetto
note-confirmed-by-hand = L’esito è stato letto e confermato da un archivista. Faldone confronta identificativo e impronte; non verifica la firma del rapporto.
note-report-kept = Il file del rapporto è conservato nell’archivio con impronta SHA-256 { $sha256 }.
cli-sandbox-aruba = L’Aruba di prova riceve in FTPS a { $address }, con il certificato { $path }.
problem-ftps-full = Il server non ha spazio per il pacchetto ({ $text }). Chiedi ad Aruba di liberarlo o aumentarlo, poi riprendi gli invii.
finding-map-date-format = Con il formato «{ $format }» non si scrive una data. Usa GG, MM e AAAA, per esempio GG/MM/AAAA.
