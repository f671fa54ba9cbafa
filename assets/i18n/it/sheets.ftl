# Changes to the catalogue and the setup, and sheets that fill drafts.

## The catalogue and the setup

note-publish-renamed = «{ $from }» diventa «{ $to }». Prendono il nuovo nome le bozze ({ $drafts }), le mappature ({ $mappings }) e i modelli. Ciò che è già stato inviato ({ $sent }) resta com’è, e si trova sotto il nuovo nome. Il conservatore deve conoscere il nuovo nome.
note-publish-removed = «{ $from }» esce dal catalogo. Le sue bozze ({ $drafts }) non si potranno inviare finché non cambiano tipo, e le sue mappature ({ $mappings }) restano inutilizzate. Ciò che è già stato inviato ({ $sent }) resta com’è.
note-publish-reworded = Cambiano voci del titolario in uso ({ $codes }). { $count ->
        [one] Una bozza sarà inviata
       *[other] { $count } bozze saranno inviate
    } con le nuove; ciò che è già stato inviato conserva le sue.
note-publish-errors = { $count ->
        [one] Una bozza avrà nuovi errori da correggere prima dell’invio: { $keys }.
       *[other] { $count } bozze avranno nuovi errori da correggere prima dell’invio, tra cui { $keys }.
    }
note-publish-newest = Sono state controllate solo le { $count } bozze più recenti: anche le altre potrebbero avere nuovi errori.
finding-field-not-in-schema = Lo schema XSD importato non prevede «{ $name }», quindi rifiuta ciò che ha questo campo compilato. Togli il campo, o importa lo schema aggiornato.
finding-schema-needs-field = Lo schema XSD importato richiede «{ $name }», che non è tra i campi, quindi nulla si potrebbe inviare. Aggiungi il campo, o importa di nuovo lo schema.
finding-bad-pec = «{ $value }» non è un indirizzo di posta. Scrivine uno solo, come protocollo@pec.comune.esempio.it.
error-conservatore-named = { $name } non si può togliere, perché il catalogo gli invia: { $types }. Scegli per questi un altro conservatore, pubblica il catalogo e riprova.
choice-conservazione-SOSTITUTIVA = Sostitutiva (dei SIP meno recenti)
choice-titolario-codice = Codice intero
choice-titolario-livello1 = Titolo (primo livello)
choice-titolario-livello2 = Classe (secondo livello)
choice-titolario-livello3 = Sottoclasse (terzo livello)
choice-titolario-livello4 = Quarto livello
choice-titolario-descrizione = Descrizione
choice-titolario-conservazione = Tempo di conservazione

## Rows of a sheet

evidence-row-file = Il nome del file, perché la riga non dà un oggetto
evidence-rows = Dalle righe del foglio che stanno in questo fascicolo
finding-row-no-number = Nel foglio la cella del numero è vuota, e Faldone non ne assegna uno. Scrivi il numero nel foglio o nella bozza.
finding-row-number-unread = Il foglio ha una colonna non riconosciuta, che potrebbe essere il numero, quindi Faldone non ne assegna uno. Abbina la colonna, o scrivi il numero nella bozza.
finding-row-no-date = Il foglio non dà la data di questa riga, e Faldone non ne assegna una. Scrivi la data nel foglio o nella bozza.
finding-row-too-wide = La riga ha più celle dell’intestazione: forse un separatore ha spezzato un valore. Metti quel valore tra virgolette, o dai un titolo alla colonna.
finding-row-ambiguous = Più unità già importate hanno questo file, e non si capisce quale sia corretta da questa riga. Correggi direttamente la bozza.
finding-row-other-fascicolo = L’unità resta anche nel fascicolo { $key }. Se non deve starci, toglila da lì.
finding-cell-garbled = In «{ $value }» le lettere accentate sono rovinate. Correggi il testo, o esporta di nuovo il foglio.
finding-value-differs = { $record } ha «{ $ours }», e il foglio dice «{ $theirs }». Il valore non è una proposta di Faldone, quindi resta: se ha ragione il foglio, correggilo nella bozza.

## The fascicoli of a sheet

finding-no-fascicolo-year = La riga non dà l’anno del fascicolo, né una data da cui ricavarlo. Aggiungi la colonna «Anno del fascicolo».
finding-fascicolo-spans-years = Righe di anni diversi danno lo stesso numero e lo stesso oggetto di fascicolo, e vanno tutte in { $key }. Se sono più fascicoli, aggiungi la colonna «Anno del fascicolo».
finding-fascicolo-split = Righe di anni diversi danno questo numero di fascicolo, e ogni anno ha il suo: questa va in { $key }. Se è un fascicolo solo, aggiungi la colonna «Anno del fascicolo».
finding-fascicolo-other-class = Il fascicolo { $key } ha la classificazione { $first } alla riga { $row }, e qui { $value }. Se la numerazione riparte in ogni classe, scrivi la classe nel numero, come { $value }/1, o mettila nel formato del numero del tipo di fascicolo. Se è lo stesso fascicolo, dagli una sola «Classificazione del fascicolo».
finding-fascicolo-rows-differ = Per il fascicolo { $key } la riga { $row } dice «{ $first }», e questa «{ $value }». Correggine una, o dai numeri diversi se sono due fascicoli.
finding-fascicolo-exists = Il fascicolo { $record } esiste già, e le righe con questo numero vi entrano. Se intendevi un altro fascicolo, cambia il numero.
finding-fascicolo-differs = Il fascicolo { $record } esiste già con «{ $ours }», e il foglio dice «{ $theirs }». Se è un altro fascicolo, cambia il numero di uno dei due; se è lo stesso, correggi il foglio o la bozza.

## The join with the protocol’s export

error-no-registro = Il catalogo non ha il registro «{ $name }». Scegli tra: { $known }.
finding-nothing-to-match = Nessuna colonna dà il numero o il nome del file, quindi le righe non si possono abbinare alle bozze. Scegli quale lo contiene.
finding-join-several = La riga corrisponde a più bozze, e non ne compila nessuna: { $records }. Correggi il numero di quella sbagliata, o parti dal suo fascicolo.
finding-join-rival = Anche la riga { $row } corrisponde a { $record }, con altri valori, e nessuna delle due è usata. Scrivi numero e anno nella bozza, o togli la riga di troppo.
finding-join-contested = La riga ha il numero proposto per { $record }, ma i suoi file non concordano su quel numero. Scegli il numero nella bozza, poi ripeti.
finding-join-other-date = La riga ha il numero proposto per { $record }, ma è del { $theirs }, e il documento dice { $ours }. Quel numero può essere del mittente. Correggi il numero o la data nella bozza, poi ripeti.
finding-register-differs = Qui c’è «{ $ours }», e il registro di protocollo dice «{ $theirs }». Controlla il documento e scegli.
candidate-register = { $value }, dal registro
candidate-draft = { $value }, com’è ora

## The command line

error-no-column = Il foglio non ha la colonna «{ $name }». Usa la sua lettera, o una di queste intestazioni: { $known }.
error-no-column-field = «{ $name }» non indica un campo. Scrivi INTESTAZIONE=CAMPO, con uno di questi: { $known }.
cli-column = { $column } «{ $heading }» → { $field }
cli-column-ignored = { $column } «{ $heading }» non è letta
cli-value-changed = Riga { $row }, { $record }: { $field }: «{ $before }» → «{ $after }»
cli-value-confirmed = Riga { $row }, { $record }: { $field }: il foglio conferma «{ $after }»
cli-table-preview = Nulla è stato cambiato. Righe nuove: { $new }; corrette: { $updated }; già importate: { $known }; escluse: { $refused }.
cli-joined = Bozze compilate: { $updated }; già concordi: { $agreeing }; senza una riga: { $left }. Righe senza una bozza: { $unmatched }; ambigue: { $ambiguous }.
cli-join-preview = Nulla è stato cambiato. Bozze da compilare: { $updated }; già concordi: { $agreeing }; senza una riga: { $left }. Righe senza una bozza: { $unmatched }; ambigue: { $ambiguous }.
import-dates-day-first = Ogni data della colonna { $column } si potrebbe leggere anche con il mese prima del giorno. Faldone legge prima il giorno: «{ $value }» è il giorno { $day } del mese { $month }. Se non è così, scrivi le date come 2025-04-03.
