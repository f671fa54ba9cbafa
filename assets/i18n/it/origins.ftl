## Where a value came from

evidence-today = È la data di oggi: il documento non ne indica una.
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

## Findings and refusals

finding-unconfirmed = È una proposta, e nessuno l’ha ancora confermata. Confrontala con il documento, poi confermala o correggila.
finding-no-number = Manca il numero, e il registro { $registro } è numerato da un altro sistema. Scrivi quello del documento. Se non è mai stato registrato, allegalo a un’unità protocollata o spostalo in un registro numerato da Faldone.
finding-no-date = Manca la data, e per il registro { $registro } Faldone non ne propone una. Scrivi quella della registrazione.
finding-key-claimed = { $key } risulta sia per «{ $own }» sia per «{ $other }». Confronta i due documenti: se sono della stessa registrazione, allega l’uno all’altro; altrimenti uno dei due numeri è stato letto o scritto male.
error-numbered-elsewhere = Il registro { $registro } non è numerato da Faldone. Scegline uno che lo sia, o creane uno.
error-registro-not-allowed = La tipologia «{ $tipologia }» non prevede il registro { $registro }. Aggiungilo alla tipologia nel catalogo, o cambia tipologia.
error-has-own-number = { $key } ha già un suo numero, che andrebbe perso. Toglila dalla selezione, o cancella prima il numero.
error-registro-exists = Il catalogo ha già un registro { $registro }. Scegli un altro codice.
audit-confirmed = Proposte confermate: { $values }.
audit-sent-unconfirmed = Messo in coda con proposte non confermate: { $fields }.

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
field-nome-sottofascicolo = Sottofascicolo
    .help = Il nome viaggia con l’unità. Separa i livelli con una barra.

## Command line

cli-guessed = { $key }: { $field } «{ $value }» è una proposta non confermata. { $evidence }
cli-confirmed = { $count ->
        [one] Una proposta confermata.
       *[other] { $count } proposte confermate.
    }
cli-contested = { $key }: { $field } «{ $value }» non è stato confermato, perché un file dice altro. Guarda con «validate { $id }», poi conferma questa sola unità.
