# InfoCert LegalDoc, and the hand-over by hand.

## Accounts

choice-conservatore-legaldoc = InfoCert LegalDoc
choice-conservatore-handover = Arancia o altro: consegna a mano
field-account-legaldoc = Utenza LegalDoc
field-indirizzo-legaldoc = Indirizzo del servizio
    .help = Quello indicato da InfoCert. I due proposti vengono da programmi pubblici di altri enti.
field-utente-legaldoc = Utente
field-bucket = Bucket
    .help = L’area dell’ente presso InfoCert: di solito una B seguita da cifre.
field-policy = Policy
    .help = Vale per ogni tipologia, salvo che la mappatura ne indichi un’altra.
field-consegna = Consegna a mano
field-cartella-consegna = Cartella dei pacchetti
    .help = Faldone scrive qui uno ZIP per ogni unità, e non invia nulla: al conservatore li porti tu.

## Mappings

field-etichetta-classe = Etichetta della classe
    .help = Se è vuota, vale il nome della tipologia.
choice-sezione-index = Campi dell’indice
source-file = Dati tecnici del file
field-file-identificativo = Identificativo del file
field-file-impronta = Impronta SHA-256
field-file-principale = Identificativo del file principale (per gli allegati)
field-file-allegati = Numero di file oltre al principale
finding-legaldoc-not-integer = { $target } vuole un numero intero, e «{ $value }» non lo è. Correggi il valore o la mappatura.
finding-legaldoc-not-flag = { $target } vuole true o false, non «{ $value }». Correggi il valore o la mappatura.
finding-legaldoc-long = { $target } supera i { $max } caratteri, e LegalDoc potrebbe rifiutarlo. Parte intero: se serve, accorcialo.
finding-legaldoc-format = Non si sa se LegalDoc ammetta il formato di { $name }. Chiedilo a InfoCert, oppure convertilo in PDF.

## Sending

problem-part-in-doubt = { $name } è partito ma la risposta non è arrivata. Per non conservarlo due volte Faldone non lo rinvia: cercalo nel portale di LegalDoc, poi scegli «Decidi».
event-doubt-found = L’archivista ha trovato { $name } presso il conservatore, con token { $token }. Contenuto e indice corrispondono.
event-doubt-resend = L’archivista ha dichiarato che { $name } non è presso il conservatore. Sarà rinviato.
error-no-doubt = Questo versamento non attende una decisione. Ricarica la pagina.
error-no-token = Scrivi il token che il portale di LegalDoc mostra per il file.
error-token-refused = LegalDoc non esibisce il documento { $token } ({ $code }: { $text }). Controlla il token e il bucket.
error-token-of-another = Il documento { $token } non è { $name } così come è stato inviato, oppure è stato cancellato o rettificato. Controlla il token.
compared-broken-receipt = { $name } (la firma della ricevuta non corrisponde al suo contenuto)
note-rectified = { $name } rettifica il documento con token { $token }.
note-part-left = Un file inviato prima, e poi tolto dall’unità, resta presso LegalDoc con token { $token }. Se va cancellato, chiedilo a InfoCert.
note-refused-at = LegalDoc ha rifiutato { $name }. File già conservati prima di questo: { $count }; al prossimo invio non saranno duplicati.
legaldoc-conservato = LegalDoc esibisce tutti i file dell’unità.
legaldoc-rettificato = Almeno un file è stato rettificato fuori da Faldone.
legaldoc-cancellato = Tutti i file dell’unità risultano cancellati.
legaldoc-cancellato-in-parte = Solo alcuni file dell’unità risultano cancellati. Ripeti l’annullamento per cancellare gli altri.
cli-sandbox-legaldoc = LegalDoc di prova: { $url }

## Hand-over

event-handover-ready = Pacchetto pronto in { $path }, con impronta SHA-256 { $sha256 }. Non è stato inviato: portalo al conservatore, poi registra la consegna.
event-handover-recorded = Consegna registrata con l’identificativo { $identifier } e il rapporto { $name }.
problem-handover-unproved = Il rapporto è agli atti, ma non cita l’impronta dello ZIP né quelle dei file, quindi non prova che cosa è conservato. Chiedi al conservatore di restituire lo ZIP e allegalo.
error-handover-incomplete = Servono l’identificativo dato dal conservatore e il suo rapporto. Aggiungi quello che manca.
error-handover-own-file = { $name } è un file preparato da Faldone, e non prova nulla. Scegli quello ricevuto dal conservatore.
error-handover-differs = Nello ZIP restituito { $name } manca o è diverso. Nulla è stato registrato: chiedi spiegazioni al conservatore.
error-report-too-large = { $name } è troppo grande per essere un rapporto. Se è lo ZIP restituito, mettilo nell’altro campo.
note-proved-by-returned = Il rapporto non cita le impronte: il confronto è fatto sullo ZIP restituito dal conservatore, conservato in archivio con impronta { $sha256 }.
error-not-a-handover = Questo versamento non è una consegna a mano in attesa di esito. Ricarica la pagina.
compared-inside-zip = { $name } (dentro lo ZIP citato)
problem-handover-waits = Faldone ha solo preparato lo ZIP, e non lo ha inviato. Portalo al conservatore, poi registra la consegna.
