## What a schema refuses

parer-schema-unknown = L’elemento { $element } non è previsto dallo schema. Controlla il nome e il namespace.
parer-schema-unexpected = In { $element }, { $child } si trova dove lo schema attende altro ({ $expected }). Aggiungi ciò che manca, oppure spostalo o toglilo.
parer-schema-surplus = In { $element }, { $child } è di troppo o fuori posto. Toglilo o spostalo.
parer-schema-missing = In { $element } manca { $child }. Aggiungilo.
parer-schema-missing-one-of = In { $element } manca un dato obbligatorio. Completalo: lo schema prosegue con uno tra { $expected }.
parer-schema-incomplete = In { $element } manca un dato obbligatorio. Completalo.
parer-schema-too-long = { $element } supera la lunghezza massima, che è { $max }. Accorcialo.
parer-schema-too-short = { $element } è vuoto o troppo corto. Completalo o, se è facoltativo, toglilo.
parer-schema-not-in-list = Il valore di { $element } non è tra quelli ammessi. Usane uno dell’elenco, con le stesse maiuscole.
parer-schema-pattern = { $element } non ha la forma richiesta dallo schema. Controlla cifre, lettere e separatori.
parer-schema-out-of-range = Il valore di { $element } è fuori dai limiti ammessi o ha troppe cifre. Correggilo.
parer-schema-date = { $element } non è una data valida. Nell’XML si scrive anno-mese-giorno, come 2025-04-03.
parer-schema-date-time = { $element } non è una data con ora valida. Nell’XML si scrive come 2025-04-03T09:30:00.
parer-schema-time = { $element } non è un’ora valida. Scrivi ore, minuti e secondi, come 09:30:00.
parer-schema-boolean = { $element } è un sì o un no. Nell’XML si scrive true oppure false, in minuscolo.
parer-schema-integer = { $element } non è un numero intero ammesso. Scrivi solo le cifre.
parer-schema-decimal = { $element } non è un numero. Nell’XML i decimali vanno dopo il punto, come 1234.56.
parer-schema-bad-value = Il valore di { $element } non è del tipo previsto dallo schema. Correggilo; le date si scrivono come 2025-04-03.
parer-schema-attribute-missing = A { $element } manca l’attributo { $attribute }. Aggiungilo.
parer-schema-attribute-stray = L’attributo { $attribute } non è previsto in questo punto. Toglilo.
parer-schema-stray-text = { $element } contiene del testo dove non è ammesso. Toglilo o spostalo nell’elemento giusto.
parer-schema-stray-children = { $element } può contenere solo testo. Togli gli elementi al suo interno.
parer-schema-nil = { $element } è segnato come vuoto con xsi:nil, ma ha un contenuto o non può esserlo. Togli xsi:nil.
parer-schema-fixed = { $element } ammette un solo valore, fissato dallo schema. Usa quello.
parer-schema-other = Lo schema non è rispettato ({ $detail }). Correggi il dato o mostra questo messaggio a chi ha fornito lo schema.

## Files that are not XML

parer-xml-empty = Il file è vuoto. Esportalo o copialo di nuovo.
parer-xml-encoding = Il file non si legge come { $encoding }: la codifica dichiarata è sconosciuta o non è quella vera. Salvalo in UTF-8 e dichiara UTF-8 nella prima riga.
parer-xml-doctype = Il file contiene una dichiarazione DOCTYPE, che non è ammessa. Toglila.
parer-xml-too-deep = Gli elementi sono annidati per più di { $limit } livelli. Il file è probabilmente danneggiato: esportalo di nuovo.
parer-xml-malformed = Il file non è XML ben formato alla riga { $line } ({ $detail }). Correggi quel punto o esportalo di nuovo.

## Any SIP index

parer-index-other-request = Questa è una richiesta { $root } per ParER, non un indice SIP, e non è stata controllata. Scegli l’indice di un’unità documentaria o di un fascicolo.
parer-index-reply = Questa è una risposta di ParER ({ $root }), non un indice SIP. Scegli il file che viene inviato.
parer-index-fragment = { $root } è solo una parte di un indice SIP. Scegli l’indice intero.
parer-index-unknown-root = Il file inizia con { $root } e non è un indice SIP di ParER. Scegline uno che inizi con UnitaDocumentaria o IndiceSIPFascicolo.
parer-index-dry-run = L’indice chiede una simulazione: ParER può rispondere POSITIVO, ma non conserva nulla. Per versare davvero, togli SimulaSalvataggioDatiInDB.
parer-index-padded-date = { $element } ha spazi o ritorni a capo intorno al valore, e non tutti i validatori li tollerano. Toglili.
parer-index-byte-order-mark = Il file inizia con un segno invisibile (BOM) che ParER potrebbe non leggere. Salvalo come UTF-8 senza BOM.
parer-index-version = «{ $version }» non è una versione nota di questo servizio. Usane una tra { $known }.
parer-index-repeated-value = { $element } «{ $value }» è già usato più sopra. Dai a ciascuno un valore diverso.
parer-index-count = { $element } indica { $declared }, ma l’indice ne elenca { $found }. Correggi il numero o l’elenco.
parer-index-may-be-required = Manca { $element }, che ParER può esigere dal tuo ente. Aggiungilo, a meno che gli accordi non lo lascino facoltativo.

## The index of a unità documentaria

parer-index-too-new = Questo uso di { $element } richiede almeno la versione { $since }, ma l’indice dichiara la { $version }. Alza la versione o toglilo.
parer-index-migration-system = Una MIGRAZIONE deve dire da quale sistema proviene. Aggiungi SistemaDiMigrazione.
parer-index-not-migration = { $element } vale solo per il tipo di conservazione MIGRAZIONE. Toglilo o cambia il tipo.
parer-index-key-too-long = Registro, anno e numero insieme fanno { $length } caratteri, e ParER ne ammette { $max }. Accorcia il numero.
parer-index-urn-too-long = Con questi nomi di ente e struttura, gli identificativi che ParER dà ai file supererebbero { $max } caratteri. Accorcia il numero.
parer-index-dati-fiscali = ParER non accetta più DatiFiscali. Togli il blocco; quei dati vanno nei dati specifici concordati.
parer-index-order-zero = L’ordine di presentazione non può essere 0. Numera a partire da 1.
parer-index-no-reference = Il supporto è RIFERIMENTO, ma manca l’unità a cui si rimanda. Aggiungi Riferimento o cambia il supporto.
parer-index-stray-reference = Riferimento vale solo con il supporto RIFERIMENTO. Toglilo o cambia il supporto.
parer-index-sub-components = Un componente con supporto { $support } non può avere sottocomponenti. Toglili o usa il supporto FILE.
parer-index-no-file-name = Il file non ha nome. Aggiungi NomeComponente.
parer-index-no-format = Il formato del file non è dichiarato: ParER lo accetta solo se al tuo ente è concesso il formato sconosciuto. Aggiungi FormatoFileVersato.
parer-index-id-not-ascii = L’ID «{ $value }» ha accenti o simboli, e ParER potrebbe non abbinarlo al suo file. Usa lettere senza accento e cifre.
parer-index-hash-encoding = L’impronta non è scritta né in esadecimale né in Base64. Ricalcolala in SHA-256 esadecimale.
parer-index-hash-length = L’impronta non ha la lunghezza di un algoritmo che ParER conosce: forse è troncata. Ricalcolala in SHA-256 esadecimale.
parer-index-repeated-datum = { $element } compare più volte nei dati specifici, e ParER lo ammette una volta sola. Riunisci i valori.

## The index of a fascicolo

parer-index-fascicolo-1 = Faldone non controlla gli indici di fascicolo della versione { $version }. Riscrivilo nella versione 2.0 o 3.0.
parer-index-no-archival-profile = La versione 3.0 richiede sempre il profilo archivistico. Aggiungi ProfiloArchivistico.
parer-index-no-general-profile = Il profilo generale è vuoto. Inserisci date, oggetto e soggetti del fascicolo.
parer-index-early = ParER prevede il versamento anticipato di un fascicolo, ma non lo accetta ancora. Chiudi il fascicolo e usa IN_ARCHIVIO.
parer-index-produttore = ParER prevede SoggettoProduttore, ma non lo accetta ancora. Toglilo.
parer-index-nested = ParER non accetta ancora fascicoli nel contenuto di un fascicolo. Versali a parte, indicando il fascicolo di appartenenza.
parer-index-no-units = Il fascicolo non elenca unità documentarie, e ParER non gestisce questo caso. Aggiungine almeno una.
parer-index-repeated-unit = L’unità { $key } è già elencata più sopra. Togli il doppione.
parer-index-retention-in-2 = PianoConservazione è noto solo nella versione 3.0. Nella 2.0 metti TempoConservazione nel profilo generale.
parer-index-retention-in-3 = La versione 3.0 non legge qui il tempo di conservazione. Spostalo in PianoConservazione, nel profilo archivistico.
parer-index-classification = L’indice di classificazione è { $index }, ma la voce più profonda è { $code }. Falli coincidere: se controlla la classificazione del tuo ente, ParER lo contesta.
parer-index-no-date = Manca { $element }. Aggiungila: si versano solo fascicoli con data di apertura e di chiusura.
parer-index-period = { $end } viene prima di { $start }. Correggi una delle due date.
parer-index-no-name = Il soggetto non ha nome. Indica la denominazione, oppure cognome e nome.
parer-index-half-name = Di una persona servono sia il cognome sia il nome. Aggiungi quello che manca.
parer-index-two-names = Il soggetto ha sia una denominazione sia un nome di persona. Lasciane uno solo.
parer-index-several-ipa = Il soggetto ha più di un identificativo IPA. Lasciane uno solo.
parer-index-no-owner = Nessun soggetto ha il ruolo { $role }, che le specifiche della versione 2.0 richiedono. Aggiungi il tuo ente con questo ruolo.
parer-index-reserved-code = Le specifiche della versione 2.0 vietano { $value } come TipoCodice. Usa l’elemento { $value }, oppure un altro tipo di codice.
parer-index-repeated-role = { $name } compare già con il ruolo { $role }. Togli il doppione o cambia il ruolo.

## A schema that cannot be imported

parer-xsd-not-a-schema = Il file inizia con { $root } e non è uno schema XSD. Scegli il file .xsd concordato con ParER.
parer-xsd-external = Lo schema dipende da un altro file ({ $location }). Chiedine una versione in un file solo.
parer-xsd-invalid = Lo schema contiene un errore ({ $detail }). Chiedine una copia corretta a chi lo ha fornito.
parer-xsd-no-root = Lo schema definisce solo tipi e nessun elemento da compilare. Scegli lo schema principale.
parer-xsd-too-large = Lo schema descrive troppi campi per farne un modulo. Chiedine uno limitato ai dati che versi.

## What the fields of an imported schema do not say

parer-xsd-other-root = Lo schema definisce anche { $element }, ma i campi sono quelli di { $root }. Se ti serve l’altro, importa uno schema che definisca solo quello.
parer-xsd-version-unknown = Lo schema non dice la propria versione. Inserisci quella concordata con ParER: senza, i campi non compaiono.
parer-xsd-version-assumed = Lo schema suggerisce la versione { $version }, ma non la impone. Controlla che sia quella concordata con ParER.
parer-xsd-no-version-element = Lo schema non inizia con VersioneDatiSpecifici, che ParER esige per primo: nessun documento lo rispetterà. Chiedine una copia corretta.
parer-xsd-namespace = Lo schema usa il namespace { $namespace }, mentre i dati specifici di un versamento non ne hanno. Chiedi a ParER se è lo schema giusto.
parer-xsd-unqualified = Lo schema applica il namespace { $namespace } solo ad alcuni elementi, e i campi non lo registrano. Controlla un documento di prova prima di usarlo.
parer-xsd-repeated-datum = Lo schema lascia ripetere { $field }, ma ParER rifiuta le ripetizioni al primo livello dei dati specifici. Inserisci un solo valore.
parer-xsd-as-text = { $field } è di tipo { $type } e diventa un campo di testo. Scrivilo come lo vuole lo schema, che lo controlla prima dell’invio.
parer-xsd-pattern = { $field } deve seguire il modello { $pattern }. Il modulo non lo impone, ma lo schema lo controlla prima dell’invio: spiegalo nell’aiuto del campo.
parer-xsd-facet = { $field } ha il limite { $facet } = { $value }. Il modulo non lo impone, ma lo schema lo controlla prima dell’invio: spiegalo nell’aiuto del campo.
parer-xsd-min-occurs = { $field } richiede almeno { $min } ripetizioni, mentre il modulo ne chiede una. Inseriscile tutte: lo schema le conta prima dell’invio.
parer-xsd-nillable = Lo schema permette di inviare { $field } come nullo, ma il modulo chiede un valore. Compilalo sempre.
parer-xsd-substitution = Al posto di { $field } lo schema ammette o richiede altri elementi, che il modulo non offre. Se servono, chiedi uno schema che li elenchi.
parer-xsd-constraint = In { $field } una regola lega più valori tra loro. Il modulo non la mostra: bada a ciò che lo schema segnala prima dell’invio.
parer-xsd-mixed = { $field } ammette testo libero tra i suoi elementi, e il modulo offre solo gli elementi. Usa quelli.
parer-xsd-wildcard = { $field } ammette contenuti che lo schema non descrive, e il modulo non li offre. Se servono, chiedi uno schema che li elenchi.
parer-xsd-recursive = In { $field } può comparire di nuovo { $element }, senza fine, e il modulo si ferma qui. Usa solo i livelli che offre.
parer-xsd-choice = In { $field } queste sono alternative: { $elements }. Il modulo le mostra tutte come facoltative: compilane una.
parer-xsd-repeated-sequence = In { $field }, { $elements } si ripetono insieme, ma il modulo li ripete uno per uno. Inserisci un solo valore per ciascuno.
parer-xsd-optional-sequence = In { $field }, { $elements } vanno insieme, ma il modulo li mostra come facoltativi. Compilali insieme o lasciali tutti vuoti.
parer-xsd-same-name = In { $field }, { $element } compare in due punti, e il modulo offre solo il primo. Se serve anche il secondo, chiedi uno schema con nomi distinti.

## A spreadsheet that cannot be read

parer-sheet-empty = { $file } non ha celle compilate. Scegli il file con i dati.
parer-sheet-other-format = { $file } non è un foglio di calcolo leggibile. Salvalo come CSV, XLSX o ODS, senza password.
parer-sheet-damaged = { $file } è danneggiato o protetto ({ $detail }). Aprilo e salvalo di nuovo, senza password.
parer-sheet-unclosed-quote = { $file }, riga { $row }, colonna { $column }: le virgolette si aprono e non si chiudono. Chiudile o toglile.
parer-sheet-encoding = { $file }, riga { $row }, colonna { $column }: le lettere accentate non si leggono («{ $value }»), perché il file è salvato per MS-DOS o per Macintosh. Salvalo come «CSV UTF-8», XLSX o ODS.
parer-sheet-repeated-heading = { $file }, riga { $row }: le colonne { $first } e { $column } hanno intestazioni equivalenti. Rinomina quella da non leggere.

## A titolario that cannot be imported

parer-titolario-no-header = In { $file } manca la riga di intestazione. Intitola le colonne Codice (oppure Titolo, Classe, Sottoclasse), Descrizione e Conservazione.
parer-titolario-no-entries = { $file } non contiene voci. Ciascuna deve avere un codice e una descrizione.
parer-titolario-other-xml = { $file } inizia con { $root } e non è un titolario. Scegli un file CreaTitolario di ParER o un foglio di calcolo.
parer-titolario-amendment = { $file } contiene modifiche a un titolario, non il titolario intero. Importa quello completo e aggiornato.
parer-titolario-incomplete-entry = In { $file } la voce numero { $position } non ha codice o descrizione. Completala.
parer-titolario-entry-conflict = In { $file } due voci diverse hanno il codice { $code }. Correggine una.
parer-titolario-row-conflict = { $file }, riga { $row }, colonna { $column }: il codice { $code } è già di un’altra voce. Correggilo, e controlla che non abbia perso uno zero finale.
parer-titolario-code-converted = { $file }, riga { $row }, colonna { $column }: il codice è diventato una data, un’ora o un errore ({ $value }). Formatta la colonna come testo e riscrivilo.
parer-titolario-codes-mangled = In { $file } il foglio di calcolo ha trasformato { $count ->
        [one] un codice in una data, un’ora o un numero
       *[other] { $count } codici in date, ore o numeri
    }: { $cells }. Formatta la colonna come testo e riscrivi i codici.
parer-titolario-code-ambiguous = { $file }, riga { $row }, colonna { $column }: il codice è il numero { $value }, ma potrebbe essere stato scritto { $value }0. Formatta la colonna come testo e riscrivilo.
parer-titolario-not-a-level = { $file }, riga { $row }, colonna { $column }: «{ $value }» non è il codice di un livello. Lascia solo cifre o lettere, oppure usa una colonna Codice.
parer-titolario-level-missing = { $file }, riga { $row }, colonna { $column }: manca un livello del codice, e le righe sopra non lo danno. Compilalo.

## Notes on an imported titolario

parer-titolario-twice = La voce { $code } compare due volte, identica, ed è stata importata una volta. Controlla che la seconda non dovesse essere un’altra.
parer-titolario-no-parent = La voce { $code } dipende da { $parent }, che non c’è. Aggiungila al titolario.
parer-titolario-other-sheet = Il foglio «{ $sheet }» non è stato letto. Se contiene voci, copiale nel foglio del titolario.
parer-titolario-no-retention-column = Manca la colonna Conservazione, quindi le voci non hanno tempi di conservazione. Aggiungila o inseriscili nel titolario.
parer-titolario-row-skipped = La riga { $row } non è stata importata: manca il valore nella colonna { $column }. Se è una voce, completala.
parer-titolario-garbled = Riga { $row }, colonna { $column }: in «{ $value }» le lettere accentate sono rovinate. Correggi la voce.
parer-titolario-stray-cell = Riga { $row }, colonna { $column }: un valore senza intestazione non è stato letto. Controlla che un separatore non abbia spezzato la voce.
parer-titolario-row-retention = Riga { $row }, colonna { $column }: «{ $value }» non è un numero di anni. Inserisci il tempo di conservazione, altrimenti vale quello della voce superiore.
parer-titolario-entry-retention = Voce { $code }: «{ $value }» non è un numero di anni da 0 a 9999. Inserisci il tempo di conservazione, altrimenti vale quello della voce superiore.
parer-titolario-numeric-codes = Alcuni codici ({ $count }, il primo a riga { $row }, colonna { $column }) sono numeri, dove 1.10 diventa 1.1. Controllali, o formatta la colonna come testo e riscrivili.
parer-titolario-inactive = Queste voci non sono attive per la classificazione, ma sono state importate come le altre: { $codes }. Non usarle per classificare.
parer-titolario-ending = Queste voci hanno una fine di validità, che il titolario di Faldone non registra: { $codes }. Non usarle per fascicoli aperti dopo quella data.
