# What is wrong with a draft, and how to put it right.

finding-required = È obbligatorio. Compilalo.
finding-list-empty = Ne serve almeno uno. Sceglilo o aggiungilo.
finding-list-long = Ne sono ammessi al massimo { $max }. Togli quelli in più.
finding-not-listed = «{ $value }» non è tra i valori ammessi. Scegline uno dall’elenco.
finding-illegal-character = Alla posizione { $position } c’è un carattere invisibile che non si può inviare ({ $character }), forse incollato da un altro programma. Cancellalo.
finding-too-long = Ha { $length } caratteri, e il massimo è { $max }. Accorcialo.
finding-not-integer = «{ $value }» non è un numero intero. Scrivi solo cifre.
finding-too-small = Non può essere minore di { $min }. Correggilo.
finding-too-large = Non può essere maggiore di { $max }. Correggilo.
finding-not-decimal = «{ $value }» non si legge come un numero senza ambiguità. Scrivilo come 1234,56.
finding-not-date = «{ $value }» non è una data. Scrivila come 3/4/2025, con il giorno per primo.
finding-not-date-time = «{ $value }» non è una data con l’ora. Scrivila come 3/4/2025 9:30.
finding-stale = Il catalogo non prevede più questo dato, che quindi non può essere inviato. Copialo dove serve e svuotalo, o ripristinalo nel catalogo.
finding-period-reversed = Precede la data d’inizio ({ $start }). Correggi una delle due.
finding-date-in-future = È una data futura. Controlla che sia giusta.
finding-year-early = Il catalogo lo ammette solo dal { $year }. Correggi l’anno.
finding-year-late = Il catalogo lo ammette solo fino al { $year }. Correggi l’anno.
finding-number-format = Non ha il formato { $mask }. Correggilo, oppure attiva «Forza numero» nei parametri.
finding-key-taken = La chiave { $key } è già di un altro documento di questo archivio. Controlla quale dei due la porta davvero.
finding-key-too-long = Registro, anno e numero hanno insieme { $length } caratteri, e il massimo è { $max }. Accorcia il numero.
finding-urn-too-long = Con i nomi di ente e struttura, la chiave supera la lunghezza ammessa da ParER. Accorcia il numero.

## Links

finding-link-to-itself = È la sua stessa chiave. Indicane un’altra.
finding-link-unknown = { $key } non è in questo archivio. Va bene solo se un altro sistema l’ha già versato.
finding-link-annulled = Il versamento di { $key } è stato annullato. Invialo di nuovo o togli il riferimento.
finding-link-cycle = { $key } rimanda a sua volta qui, quindi nessuno dei due può partire per primo. Togli un collegamento o attiva «Forza collegamento».
finding-link-unsent = { $key } non è ancora conservato: l’invio resterà in coda finché non lo sarà.
finding-unknown-registro = Il registro { $registro } non è nel catalogo. Correggilo o aggiungilo al catalogo.

## Units

finding-no-main-document = Manca il documento principale. Trascina un file sull’unità.
finding-no-component = Il documento non ha alcun file. Aggiungine uno o toglilo.
finding-unsigned = La tipologia richiede almeno un file firmato. Aggiungilo, oppure attiva «Forza conservazione».
finding-must-be-fiscal = Il registro { $registro } è fiscale. Scegli la conservazione fiscale.
finding-must-not-be-fiscal = Il registro { $registro } non è fiscale. Scegli il versamento anticipato.
finding-sub-needs-file = Solo un file può avere sottocomponenti. Spostali sotto un file.
finding-format-unknown = Il formato non è stato riconosciuto. Dichiaralo, o converti il file in uno di questi: { $allowed }.
finding-format-not-allowed = Il formato { $format } non è ammesso. Converti il file in uno di questi: { $allowed }.
finding-format-undeclared = Il formato non è stato riconosciuto, e il conservatore potrebbe rifiutarlo. Se lo conosci, dichiaralo.
finding-format-differs = Hai dichiarato { $declared }, ma il contenuto è { $found }. Correggi il formato, oppure attiva «Forza formato del file».
finding-extension = Il contenuto è { $format }, ma l’estensione dice altro. Controlla che sia il file giusto.
finding-top-level-repeats = ParER rifiuta i dati specifici ripetuti al primo livello. Tieni un solo valore, o concorda uno schema che li racchiuda in un gruppo.

## Soggetti

finding-reserved-code-kind = Questo tipo di codice è riservato. Usa i campi «Codici IPA».
finding-codice-fiscale = Il codice fiscale non è valido: la forma o il carattere di controllo non tornano. Ricopialo.
finding-partita-iva = La partita IVA non è valida: servono undici cifre, e l’ultima controlla le altre. Ricopiala.
finding-no-titolare = Manca l’amministrazione titolare. Aggiungi un soggetto con questo ruolo.
finding-role-repeated = { $name } ha già questo ruolo. Togli il doppione o cambia il ruolo.
finding-role-kind = Questo tipo di soggetto non può avere quel ruolo. Cambia il tipo o il ruolo.

## Fascicoli

finding-profile-absent = Questo tipo di fascicolo non ha il profilo che contiene il dato: resta qui, ma non sarà inviato.
finding-early-submission = ParER prevede il versamento anticipato dei fascicoli, ma lo rifiuta ancora. Chiudi il fascicolo e scegli il versamento in archivio; intanto puoi inviare le sue unità.
finding-soggetto-produttore = ParER prevede il soggetto produttore, ma lo rifiuta ancora. Svuota questi campi e indicalo tra i soggetti.
finding-nested-fascicoli = ParER prevede fascicoli dentro un fascicolo, ma li rifiuta ancora. Toglili, e indica in ciascuno il fascicolo di appartenenza.
finding-not-in-titolario = La voce { $code } non è nel titolario. Scegline una, oppure attiva «Forza classificazione».
finding-retention-differs = Per questa voce il titolario indica { $years }. Controlla che la differenza sia voluta.
finding-empty-fascicolo = Il fascicolo è vuoto. Trascinaci dei file o aggiungi delle unità.
finding-unit-missing = Un’unità non è più nell’archivio. Toglila dal fascicolo.
finding-unit-repeated = L’unità { $key } compare due volte. Togline una.
finding-insertion-outside = È fuori dal periodo in cui il fascicolo era aperto. Controlla che sia giusta.
finding-unit-elsewhere = L’unità { $key } va al conservatore { $conservatore }, e un fascicolo può elencare solo unità conservate dal suo stesso conservatore. Toglila e inviala da sola, cambiale tipologia, o cambia nel catalogo il conservatore della tipologia.
finding-unit-has-errors = L’unità { $key } ha { $count ->
        [one] un errore
       *[other] { $count } errori
    } da correggere.
finding-unit-refused = L’unità { $key } non è stata accettata. Riaprila e correggila, o toglila dal fascicolo.
finding-no-progressivo = Dal numero del fascicolo non si ricava un progressivo. Scrivilo qui.
finding-no-fasi = Un procedimento deve avere almeno una fase. Aggiungila.
finding-no-procedimento = Il profilo normativo descrive un procedimento che qui manca. Compilalo.
finding-no-main-file = L’indice dei documenti richiede l’impronta del file principale, che questa unità non ha. Aggiungilo.
finding-not-sha256 = Un’impronta SHA-256 ha 64 caratteri tra 0–9 e a–f. Ricopiala dal rapporto.
finding-normativo-address = Il profilo normativo richiede almeno un indirizzo digitale per questo soggetto. Aggiungilo.
finding-normativo-ipa = Il profilo normativo richiede i codici IPA di questa amministrazione. Compilali.
finding-normativo-office = Il profilo normativo richiede l’ufficio di un responsabile o di un assegnatario. Compilane il codice.
finding-normativo-assignee-role = A questa persona è assegnato il fascicolo. Dalle il ruolo di assegnatario o di RUP, e indica il suo ufficio.

## Catalogue and setup

finding-name-repeated = È già usato più sopra. Scegline un altro.
finding-bad-mask = { $token } non è un elemento del formato. Usa quelli elencati nell’aiuto.
finding-no-main-type = Nessun tipo può essere il documento principale. Dai questo ruolo ad almeno uno.
finding-no-version = Senza versione questi campi non sarebbero usati. Scrivi quella concordata, per esempio 1.0.
finding-bad-element-name = Un nome XML comincia con una lettera e non ha spazi, accenti o simboli. Correggilo.
finding-unusable-xsd = Lo schema non si può usare ({ $detail }). Chiedi al conservatore un file XSD completo.
finding-no-conservatore = Il conservatore non è configurato, o la sua configurazione ha errori. Completala in Configurazione.
finding-no-fascicolo-url = Per versare i fascicoli servono l’indirizzo del servizio, quello del token e il client OAuth2. Chiedili a ParER e scrivili in Configurazione.
finding-needed-for-fascicoli = Senza questo dato puoi versare le unità, ma non i fascicoli. Chiedilo a ParER.
finding-bad-url = Non è un indirizzo valido. Deve cominciare con https://
finding-url-credentials = L’indirizzo non può contenere utente o password. Scrivili nei loro campi.
finding-plain-http = Con http:// la password viaggerebbe in chiaro. Usa https://
finding-practice-not-local = Un archivio di prova parla solo con questo computer. Usa un indirizzo come http://127.0.0.1:8080, o crea un archivio vero.
finding-test-address = È l’indirizzo di pre-produzione, che non ha valore legale. Cambia l’indirizzo, o scegli l’uso di collaudo.
finding-production-address = È l’indirizzo di produzione: ciò che invii sarebbe conservato davvero. Cambia l’indirizzo, o scegli l’uso di produzione.
