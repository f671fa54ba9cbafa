# The menu bar, the guide, and what the desktop is told.

ui-menu-archive = Archivio
ui-menu-go = Vai
ui-menu-view = Visualizza
ui-menu-help = Aiuto
ui-recent = Archivi recenti
ui-quit = Esci
ui-zoom-in = Ingrandisci
ui-zoom-out = Riduci
ui-zoom-reset = Dimensioni normali
ui-guide = Guida all’uso
ui-guide-chapters = Capitoli
ui-about = Informazioni su Faldone
ui-about-version = Versione
ui-about-licence = Licenza
ui-close-sending = { $count ->
        [one] C’è ancora un versamento
       *[other] Ci sono ancora { $count } versamenti
    } in coda o in invio. Se chiudi non si perde nulla, ma l’invio si ferma finché non riapri Faldone.
ui-batch-running = Invio in corso
ui-batch-ended = Faldone ha finito di inviare
ui-batch-calm = Nulla richiede il tuo intervento. Gli esiti sono in Versamenti.
ui-batch-attention = { $count ->
        [one] Un versamento richiede
       *[other] { $count } versamenti richiedono
    } il tuo intervento. Guarda la Panoramica.
ui-shortcut-zoom = Ingrandisce, riduce, torna alle dimensioni normali
    .keys = Ctrl++ Ctrl+− Ctrl+0
ui-shortcut-guide = Apre la guida
    .keys = F1
