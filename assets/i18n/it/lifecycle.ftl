problem-doubt-restored = Questo archivio è tornato al backup del { $at }, e non sa che cosa sia stato inviato dopo di allora. Il conservatore non può dire a Faldone se ha già un documento: cercalo nel suo portale, poi decidi.
problem-doubt-earlier = Un invio precedente di questo documento è rimasto senza risposta, e il conservatore potrebbe già averlo. Non può dirlo a Faldone: cercalo nel suo portale, poi decidi.
problem-doubt-former = Questo conservatore aveva accettato il documento prima della migrazione, e l’annullamento presso il nuovo conservatore non lo ha tolto da qui. Inviarlo potrebbe conservarlo due volte: cercalo nel suo portale, poi decidi.
problem-package-damaged = Il pacchetto preparato per l’invio è stato danneggiato o alterato nell’archivio, quindi non parte. Ritiralo dalla coda e invia di nuovo il documento; poi verifica l’archivio in Custodia.
problem-sender-failed = Un errore interno di Faldone ha interrotto l’invio, e non si sa fin dove fosse arrivato. Riprova; se succede ancora, manda la diagnostica all’assistenza.
problem-not-held = Il conservatore risponde di non avere nulla sotto questa chiave, anche se l’aveva accettata. Contattalo, mostrandogli il rapporto di versamento.
problem-annulled-by-others = Il conservatore lo dà per annullato, ma l’annullamento non è stato chiesto da questo archivio. Chiedi al conservatore chi l’ha disposto.
event-doubt-cleared = Una persona ha controllato che il conservatore non lo abbia, e ne ha ordinato l’invio.
event-annulled-with-unit = L’unità è stata annullata, quindi questa modifica non è conservata.
error-phase-changed = Nel frattempo lo stato di questo versamento è cambiato. Riaprilo per vedere quello attuale.
error-no-token-here = Questo conservatore non dà un identificativo per ogni file. Se ha già il documento, carica il suo rapporto.
problem-job-panicked = Faldone ha incontrato un errore interno. Se l’avviso non sparisce, chiudi e riapri Faldone e manda la diagnostica all’assistenza, da Custodia.
ui-job-stalled = { $job ->
        [sending] L’invio della coda è fermo
        [readingStates] La lettura degli stati di conservazione è ferma
        [migrating] La migrazione è ferma
        [askingForVerdicts] La richiesta degli esiti è ferma
        [readingMail] La lettura della posta è ferma
        [indexing] L’indice di ricerca non si aggiorna
        [scheduledCare] La verifica o il backup automatico non è riuscito
        [intake] Le cartelle sorvegliate e il servizio di acquisizione sono fermi
       *[other] La finestra non si aggiorna da sola
    }
    .help = Faldone riprova da solo.
error-edited-elsewhere = Nel frattempo un altro programma o un’acquisizione ha modificato gli stessi dati. Riaprili e ripeti la modifica.
error-item-gone = L’elemento che stavi modificando è stato tolto nel frattempo. Rinuncia alla modifica, oppure annulla la rimozione.
ui-clash = Gli stessi dati sono cambiati mentre li modificavi
    .help = Sullo schermo c’è la tua versione, che non è ancora salvata. Scegli quale tenere.
ui-clash-values = La tua: «{ $mine }». Quella salvata: «{ $theirs }».
ui-clash-keep-mine = Tieni la mia
ui-clash-keep-theirs = Tieni quella salvata
problem-keyring-locked = Il portachiavi del sistema è bloccato, e Faldone non può leggere la password del conservatore. Sbloccalo quando il sistema lo chiede, poi riprova.
cli-backup-of-original = Questo archivio viene da un ripristino, e { $path } contiene già un backup, forse dell’originale. Scegli una cartella nuova. Se l’originale non è più in uso, aggiungi --take-over.
cli-restored-redo = Ciò che è stato aggiunto dopo il backup non risulta, e può essere già conservato. Prima di importarlo di nuovo, cercalo nel portale del conservatore.
