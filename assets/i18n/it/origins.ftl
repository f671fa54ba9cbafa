## Where a value came from

evidence-today = È la data di oggi: nei file Faldone non ne ha letta una certa.
evidence-next-number = È il primo numero libero dell’anno.
evidence-file-name = È il nome del file.
evidence-folder-name = È il nome della cartella.
evidence-initial-value = È il valore iniziale previsto dal catalogo.
evidence-first-level = È il primo livello di riservatezza del catalogo.
evidence-first-tipologia = È la prima tipologia del catalogo.
evidence-first-registro = È il primo registro della tipologia.
evidence-year-of-date = È l’anno della data.
evidence-year-of-opening = È l’anno della data di apertura.
evidence-first-document = È la data della prima unità del fascicolo.
evidence-last-document = È la data dell’ultima unità del fascicolo.
evidence-titolario = Viene dalla voce { $code } del titolario.
evidence-procedimento = Viene dal procedimento { $code }.
evidence-read = Letto da { $name }.
evidence-kind-of-file = Viene dal tipo di contenuto di { $name }.
evidence-in-name = Il nome del file dice «{ $text }».
evidence-in-stamp = Sulla prima pagina di { $name } si legge «{ $text }».
evidence-in-both = Sulla prima pagina di { $name } si legge «{ $text }», e il nome del file concorda.
evidence-in-segnatura = La segnatura { $name } dice { $text }.
evidence-date-in-name = È la data scritta nel nome { $name }.
evidence-mail-date = È il giorno in cui { $name } è stato spedito: può essere stato protocollato più tardi.
evidence-other-registro = È il valore che aveva nel registro { $registro }.
evidence-oggetto-line = È la riga «Oggetto:» di { $name }.
evidence-formazione = Viene dal flusso: un documento in entrata o cartaceo è acquisito, gli altri sono creati dall’ente.

## Findings and refusals

finding-name-and-stamp-differ = Il nome di { $name } dice «{ $text }», ma sulla prima pagina si legge «{ $other }». Guarda il documento e scegli, o scrivi il numero giusto.
finding-several-stamps = In { $name } ci sono più numeri: «{ $text }» e «{ $other }». Guarda il documento e scegli quello del tuo ente, o scrivi il numero giusto.
finding-year-and-date-differ = In { $name } si legge «{ $text }», dove l’anno non è quello della data. Guarda il documento e scrivi i valori giusti.
finding-number-of-other-registro = Il numero { $numero } è del registro { $registro }. Scrivi il numero e la data che il documento ha nel nuovo registro.
finding-year-of-key = La chiave è del { $anno }, ma la data è di un altro anno. Controlla l’una e l’altra sul documento.
finding-unit-after-closing = Il fascicolo contiene un’unità del { $date }, successiva alla chiusura. Controlla le due date.
finding-file-says-otherwise = Per questa unità risultava { $own }, ma { $name } dice «{ $text }». Guarda il documento e scegli, o riscrivi il numero giusto.
finding-segnatura-unreadable = { $name } non è una segnatura leggibile: il suo XML è danneggiato o incompleto. Il file è conservato, ma non ne è stato preso alcun valore. Scrivi numero e data, o procurati la segnatura integra.
finding-segnatura-field = Nella segnatura { $name } l’elemento { $element } manca, è ripetuto o non ha la forma prevista. Il file è conservato, ma non ne è stato preso alcun valore. Scrivi numero e data, o procurati la segnatura integra.
finding-segnatura-hash = La segnatura { $name } ({ $text }) elenca { $file } con un’impronta diversa da quella di questo file, e non ne è stato preso alcun valore. Controlla che il file sia proprio quello registrato.
finding-segnatura-other-file = La segnatura { $name } ({ $text }) registra un file che non è il documento principale di questa unità, e non ne è stato preso alcun valore. Controlla che sia la sua.
finding-segnatura-whose = La segnatura { $name } ({ $text }) è di { $body }, e Faldone non sa se è il tuo ente, perché in Configurazione mancano il codice IPA o il codice AOO. Compilali; qui scegli il numero, se è il tuo, o scrivi quello giusto.
finding-bad-example = Il testo non contiene il numero, l’anno o la data così come li hai scritti qui sotto. Copiali dal testo, lettera per lettera.
finding-two-profiles = Una tipologia ha un solo profilo normativo. Togli il profilo AgID, oppure la versione del profilo definito a mano.
finding-agid-registro = Il profilo AgID ammette un codice di registro di 16 caratteri al massimo, tra lettere, cifre, punto e trattini. Cambia il codice nel catalogo.
finding-agid-numero = Per il profilo AgID un numero di protocollo è fatto di sole cifre. Togli gli altri caratteri.
finding-agid-riservatezza = Il profilo AgID deve dire se il documento è riservato. Scegli la riservatezza qui, o nel suo fascicolo.
finding-agid-file = Il profilo AgID vuole l’impronta del documento principale e di ogni allegato, ma uno di essi non ha file. Aggiungilo.
finding-agid-fascicolo = Un documento amministrativo informatico sta in un fascicolo e ha una voce del titolario. Metti l’unità in un fascicolo classificato.
finding-agid-ente = Il profilo AgID vuole il codice IPA, il codice AOO e la PEC dell’ente. Compilali in Configurazione.
import-no-single-main = La cartella di { $name } non ha un solo documento protocollato, quindi il file è diventato un’unità a sé. Allegalo tu a quella giusta.
finding-unconfirmed = È una proposta, e nessuno l’ha ancora confermata. Confrontala con il documento, poi confermala o correggila.
finding-no-number = Manca il numero, e il registro { $registro } è numerato da un altro sistema. Scrivi quello del documento. Se non è mai stato registrato, allegalo a un’unità protocollata o spostalo in un registro numerato da Faldone.
finding-no-date = Manca la data, e per il registro { $registro } Faldone non ne propone una. Scrivi quella della registrazione.
finding-key-claimed = { $key } risulta sia per «{ $own }» sia per «{ $other }». Confronta i due documenti: se sono della stessa registrazione, allega l’uno all’altro; altrimenti uno dei due numeri è stato letto o scritto male.
error-numbered-elsewhere = Il registro { $registro } non è numerato da Faldone. Scegline uno che lo sia, o creane uno.
error-registro-not-allowed = La tipologia «{ $tipologia }» non prevede il registro { $registro }. Aggiungilo alla tipologia nel catalogo, o cambia tipologia.
error-has-own-number = { $key } ha già un suo numero, che andrebbe perso. Toglila dalla selezione, o cancella prima il numero.
error-registro-exists = Il catalogo ha già un registro { $registro }. Scegli un altro codice.
audit-confirmed = Proposte confermate: { $values }.

## Fields

field-numerazione = Chi assegna i numeri
    .help = Se i numeri vengono da un altro sistema, come il protocollo, Faldone non propone mai un numero o una data che non siano nel documento.
choice-numerazione-altrove = Un altro sistema
choice-numerazione-faldone = Faldone
field-di-protocollo = È il registro di protocollo
    .help = Un timbro come «Prot. n. 123» si riferisce a questo registro.
field-esempi = Esempi di numerazione
    .help = Faldone riconosce già le forme consuete, come PG_2025_0012345 o «Prot. n. 123 del 4/5/2025». Se il tuo ente ne usa un’altra, mostragliela con un esempio.
field-esempio = Esempio
field-esempio-testo = Nome di un file, o testo di un timbro
    .help = Per esempio E-25-004512 istanza.pdf.
field-esempio-numero = Numero, come vi è scritto
field-esempio-anno = Anno, come vi è scritto
field-esempio-data = Data, come vi è scritta
field-chiede-riservatezza = La riservatezza di un nuovo fascicolo va sempre scelta
    .help = Altrimenti Faldone propone il primo livello dell’elenco.
tab-agid = Soggetti e flusso
field-agid = Soggetti e flusso
    .help = Arrivano al conservatore solo se la tipologia chiede il profilo AgID, o se una mappatura li usa.
field-flusso-documento = Flusso del documento
choice-flusso-E = In entrata
choice-flusso-U = In uscita
choice-flusso-I = Interno
field-formazione = Modalità di formazione
choice-formazione-a = Creato con un programma
choice-formazione-b = Acquisito, per via telematica o da un originale cartaceo
choice-formazione-c = Risultato di una transazione o di un modulo in linea
choice-formazione-d = Generato da una o più banche dati
field-riservatezza-unita = Riservatezza dell’unità
    .help = Se vuota, vale quella del fascicolo. Per il profilo AgID è riservato ogni livello che non si chiami Pubblico, Libero, Ordinario o Non riservato.
field-protocollo-mittente = Protocollo del mittente
field-data-protocollo-mittente = Data del protocollo del mittente
field-soggetti-unita = Soggetti del documento
    .help = Oltre al tuo ente, che figura sempre come chi ha registrato il documento.
field-sigillato = Porta un sigillo elettronico
field-marcato = Porta una marca temporale al suo interno
field-copia-conforme = È una copia per immagine dichiarata conforme
choice-soggetto-Mittente = Mittente
choice-soggetto-Destinatario = Destinatario
choice-soggetto-Autore = Autore
choice-soggetto-Operatore = Operatore
choice-soggetto-ResponsabileGestioneDocumentale = Responsabile della gestione documentale
choice-soggetto-ResponsabileServizioProtocollo = Responsabile del servizio di protocollo
field-profilo-agid = Profilo normativo AgID (Allegato 5)
    .help = Faldone lo scrive da sé per ParER, dai dati dell’unità. Sceglilo solo se l’accordo con il conservatore lo prevede.
choice-profilo-agid-amministrativo = Documento amministrativo informatico
choice-profilo-agid-informatico = Documento informatico
field-versione-agid = Versione del profilo AgID
    .help = Come è scritta nell’accordo con il conservatore.
field-xsd-agid = Schema del conservatore per il profilo AgID

## Command line

cli-held = { $path } non è stato importato, perché è già in { $key }. Per importarlo comunque usa --include-repeats.
cli-guessed = { $key }: { $field } «{ $value }» è una proposta non confermata. { $evidence }
cli-confirmed = { $count ->
        [one] Una proposta confermata.
       *[other] { $count } proposte confermate.
    }
cli-contested = { $key }: { $field } «{ $value }» non è stato confermato, perché un file dice altro. Guarda con «validate { $id }», poi conferma questa sola unità.
