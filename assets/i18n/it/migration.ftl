# Migration between conservators.

operation-migration = Migrazione
migration-waiting = In attesa
migration-delivered = Attende l’esito
migration-held = Da vedere
migration-moved = Migrata
problem-migration-fascicolo = I fascicoli restano presso il loro conservatore: si migrano le unità. Seleziona le unità.
problem-migration-not-preserved = L’unità non è conservata, quindi non c’è nulla da migrare. Versala direttamente.
problem-migration-already-there = Questo conservatore ha già l’unità. Scegline un altro.
problem-migration-other-use = Uno dei due conservatori è di produzione e l’altro no. Scegli un conservatore dello stesso uso.
problem-migration-amendment = L’unità ha una modifica in corso. Inviala o scartala, poi riprova.
problem-migration-under-way = L’unità è in una migrazione non conclusa. Portala a termine, o abbandonala, in Versamenti › Migrazioni.
problem-migration-abandoned = La migrazione è stata abbandonata, e l’unità resta presso il suo conservatore.
problem-migration-annulled = L’unità era arrivata al nuovo conservatore, ma poi è stata annullata: lì non è più conservata.
problem-migration-no-copy = La copia locale di { $name } manca o è alterata, e il vecchio conservatore non la restituisce a Faldone. Ripristinala da un backup, poi riprendi la migrazione.
problem-migration-source-differs = I file restituiti dal vecchio conservatore non sono quelli versati. Guarda il pacchetto in Recuperi e chiedi spiegazioni al conservatore.
problem-migration-changed = L’unità è cambiata mentre veniva preparata. Riprendi la migrazione.
error-nothing-to-migrate = Nessuna unità è pronta per questo conservatore. Il piano dice che cosa manca.
event-migration-retrieved = I file sono stati recuperati da { $conservatore }, e le loro impronte sono quelle del versamento.
event-migration-local = Le copie locali hanno le impronte del versamento a { $conservatore }.
event-migrated = L’unità è stata migrata a { $conservatore }. Qui nulla è stato annullato né cancellato.
cli-migration = { $id }  { $conservatore }: migrate { $moved } su { $total }, da vedere { $held }
cli-migration-plan = Unità pronte: { $ready }, con { $files } file. Restano indietro: { $blocked }.
cli-migration-started = Migrazione { $id } avviata. Se si interrompe, riprendila con: migration { $id } --resume
cli-reconciled = Unità riconciliate per impronta: { $reconciled } su { $units }, con { $files } file.
