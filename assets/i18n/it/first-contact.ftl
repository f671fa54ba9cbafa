## What Faldone assumes of a conservator

assumption-connection = Il conservatore è raggiungibile e accetta le credenziali
assumption-account = I servizi rispondono, e l’utenza può usare i nomi del catalogo
assumption-dry-run = Il versamento simulato è accettato
assumption-package = Il conservatore riceve il pacchetto come Faldone lo scrive
assumption-rapporto = Il rapporto nomina il pacchetto e ne riporta ogni impronta
assumption-fascicolo = Il fascicolo è accettato, e il suo rapporto corrisponde
assumption-duplicate = Un secondo invio della stessa chiave riceve il primo rapporto
assumption-state = Lo stato di conservazione si può leggere
assumption-search = La ricerca elenca l’unità
assumption-files = I file recuperati sono identici a quelli inviati
assumption-rapporti = I rapporti recuperati sono identici a quelli ricevuti
assumption-esibizione = Il pacchetto di esibizione si verifica
assumption-aip = L’AIP dell’unità si verifica
assumption-fascicolo-aip = L’AIP del fascicolo si verifica
assumption-addition = Si può aggiungere un documento
assumption-update = Si possono aggiornare i metadati
assumption-annulment = Il versamento si può annullare

## What happened instead

error-contact-production = { $name } è un conservatore di produzione, e il primo contatto invia davvero. Aggiungi in Configurazione il suo ambiente di collaudo, e usa quello.
contact-needs-earlier = Serve che riesca prima un passo precedente.
contact-annulment-not-asked = Non è stato chiesto di provarlo.
contact-name-not-allowed = «{ $name }» è nel catalogo, ma non tra i nomi che l’utenza può usare.
contact-handover-awaited = Porta il pacchetto al conservatore, registra la consegna e ripeti la prova con la stessa unità.
contact-report-awaited = Il rapporto non è ancora arrivato. Quando arriva, registrane l’esito e ripeti la prova con la stessa unità.
contact-verdict-awaited = Il conservatore non ha ancora dato l’esito. Ripeti più tardi la prova con la stessa unità.
contact-not-quoted = Il rapporto non riporta ciò che è stato inviato.
contact-report-signs = Il rapporto contiene parole che fanno pensare a un rifiuto ({ $words }).
contact-other-rapporto = Il secondo invio non ha ricevuto il primo rapporto. Dopo una risposta persa, un’unità potrebbe risultare rifiutata o doppia.
contact-not-listed = La ricerca risponde, ma l’unità non c’è.
contact-amendment-open = L’unità ha già una modifica aperta. Inviala o scartala, poi ripeti la prova.
contact-amendment-needs-values = La modifica richiede dati che solo tu puoi scrivere. Provala a mano sull’unità.
contact-not-annulled = { $key } non è stata annullata. { $text }

## The report

contact-title = Rapporto del primo contatto
contact-tally = Ipotesi confermate: { $passed }. Smentite: { $failed }. Non ancora provate: { $open }.
contact-conservatore = Conservatore
contact-record = Provato con
contact-at = Eseguito il
contact-assumptions = Che cosa Faldone presume del conservatore
contact-assumption = Ipotesi
contact-result = Esito
contact-details = Dettagli
contact-passed = Confermata
contact-warning = Con avviso
contact-failed = SMENTITA
contact-notRun = Non provata
contact-limits = La prova vale per questa tipologia e per l’ambiente di collaudo. Il rapporto non contiene password né token, e si può inoltrare al conservatore.
