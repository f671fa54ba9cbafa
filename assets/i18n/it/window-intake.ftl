# The window: what files are, and the ways in besides a plain drop.

## Before an import

ui-plan = Che cosa creare
ui-plan-holds = { $files ->
        [one] Hai scelto un file
       *[other] Hai scelto { $files } file
    } ({ $size }).
ui-plan-set-aside = { $count ->
        [one] Un altro resta fuori
       *[other] Altri { $count } restano fuori
    }: alla fine ti dirò perché.
ui-plan-sip = Pacchetto di un altro programma
    .help = C’è un indice SIP di ParER: dati e struttura vengono da lì.
ui-plan-unitPerFile = Un’unità per ogni documento
    .help = Segnatura, ricevute e firme si uniscono al loro documento.
ui-plan-unitPerFolder = Un’unità per ogni cartella
    .help = Il primo file è il documento principale, gli altri sono allegati.
ui-plan-fascicoloPerFolder = Un fascicolo per ogni cartella
    .help = Con un’unità per ogni documento.

## Spreadsheets

ui-import-table = Da un foglio di calcolo…
ui-table = Importa da un foglio di calcolo
    .help = Ogni riga diventa un’unità. La colonna «file» dà il percorso del documento, a partire dalla cartella del foglio.
ui-table-tipologia = Tipologia delle righe che non ne indicano una
ui-table-choose = Scegli il foglio…
ui-table-template = Salva un foglio vuoto…
ui-table-columns = Colonne e campi
ui-table-ignore = (non importare)
ui-table-new = { $count ->
        [one] Un’unità nuova
       *[other] { $count } unità nuove
    }
ui-table-fascicoli = { $count ->
        [one] Un fascicolo nuovo
       *[other] { $count } fascicoli nuovi
    }
ui-table-known = { $count ->
        [one] Una riga già importata
       *[other] { $count } righe già importate
    }
ui-table-refused = { $count ->
        [one] Una riga esclusa
       *[other] { $count } righe escluse
    }
ui-table-row = Riga { $row }
ui-table-cell = Riga { $row }, colonna { $column }
ui-table-imported = { $count ->
        [one] Importata una riga
       *[other] Importate { $count } righe
    }
ui-table-stopped = Importazione interrotta dopo { $count ->
        [one] una riga
       *[other] { $count } righe
    }

## Incoming packages

ui-import-sip = Da un pacchetto SIP…
ui-save-original-index = Salva l’indice come è arrivato
ui-arrivals = In arrivo
    .help = Qui compare ciò che arriva da cartelle sorvegliate e altri programmi, anche se è stato rifiutato. Si attivano in Configurazione.
ui-no-arrivals = Non è arrivato nulla
ui-arrivals-newer = Più recenti
ui-arrivals-older = Meno recenti
ui-arrival-hand = Importato a mano
ui-arrival-folder = Cartella sorvegliata
ui-arrival-service = Servizio di acquisizione
ui-arrival-refused = Non acquisito
ui-arrival-repeat = Già acquisito
ui-arrival-taken = { $count ->
        [one] Acquisito
       *[other] Acquisiti { $count } elementi
    }
ui-arrival-open = Apri

## Producers

ui-group-intake = Acquisizione
ui-service-listening = Il servizio è in ascolto su { $url }
ui-service-off = Il servizio di acquisizione è spento.
ui-producers = Programmi autorizzati
    .help = Ogni programma che consegna pacchetti ha il proprio token, e vede solo ciò che ha consegnato.
ui-producer-add = Autorizza un programma
ui-producer-name = Nome del programma
ui-producer-sends = Invia subito
    .help = I pacchetti senza errori partono per il conservatore senza che nessuno li riveda.
ui-producer-drafts = Crea bozze
ui-producer-revoked = Revocato
ui-token = Token
    .help = Copialo ora e consegnalo a chi gestisce il programma: non sarà più mostrato.
ui-token-issue = Crea il token
ui-token-renew = Nuovo token
    .help = Il token precedente di questo programma smetterà di funzionare.
ui-token-revoke = Revoca
    .help = Il programma non potrà più consegnare né consultare nulla. Ciò che ha già consegnato resta.

## What a file says

ui-view-readable = Lettura
ui-view-original = File
ui-view-signatures = Firme
ui-declares-pdf-a = Dichiara PDF/A-{ $level }
ui-invoice = Fattura { $number } del { $date }
ui-invoice-type = Tipo
ui-invoice-supplier = Fornitore
ui-invoice-customer = Cliente
ui-invoice-reason = Causale
ui-invoice-total = Totale
ui-mail-from = Da
ui-mail-to = A
ui-mail-date = Data
ui-mail-attachments = Allegati
ui-signature-trust = Faldone non controlla se i certificati sono attendibili o revocati: lo fa il conservatore.
ui-signature-matches = Corrisponde al contenuto
ui-signature-broken = La firma non corrisponde
ui-signature-unchecked = Non confrontata con il contenuto
ui-signer-unknown = Firmatario non leggibile
ui-signature-kind = Tipo
ui-timestamp = Marca temporale
ui-signed-at = Firmato il
ui-certificate-issuer = Certificato emesso da
ui-certificate-valid = Validità
