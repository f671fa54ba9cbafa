// Generated from the Rust contract. To renew it, run the tests with FALDONE_UPDATE=1.

export type Calls = {
  /** The version in force, for pickers and completion. */
  catalogue: { params: Record<string, never>; result: Catalogue };
  openCatalogue: { params: Record<string, never>; result: CatalogueView };
  editCatalogue: { params: { edits: Array<Edit> }; result: CatalogueView };
  /** The same, unless it has changed since this revision. */
  saveCatalogue: { params: { edits: Array<Edit>; revision: string | null }; result: CatalogueView };
  /** Replaces the draft with a version; with the newest, that discards the changes. */
  restoreCatalogue: { params: { version: number }; result: CatalogueView };
  /** Adds a soggetto to the address book, or updates the entry that is the same person. */
  rememberSoggetto: { params: { soggetto: Soggetto }; result: null };
  exportCatalogue: { params: { path: string }; result: null };
  /** These two change the draft. */
  importCatalogue: { params: { path: string }; result: CatalogueImport };
  /** `at` is the path of a field whose widget is `tracciato` or `xsd`. */
  importXsd: { params: { path: string; at: string }; result: CatalogueImport };
  /** What the export of a struttura would change in the draft. */
  previewStruttura: { params: { path: string }; result: StrutturaChanges };
  importStruttura: { params: { path: string }; result: StrutturaChanges };
  stateNumbering: { params: { answers: Array<NumberingAnswer> }; result: null };
  /** These two apply at once, without publishing what else the catalogue's draft holds. */
  addOwnRegistro: { params: { codice: string; descrizione: string }; result: null };
  addToFascicolo: { params: { fascicolo: string; units: Array<string> }; result: Change };
  /** Appends an entry to `contenuto` for a unit that another system preserved. */
  addUnitByKey: { params: { fascicolo: string }; result: Change };
  /** Positions in `contenuto`; `to` is where the entry ends up. */
  moveContent: { params: { fascicolo: string; from: number; to: number }; result: Change };
  /** Takes an entry out of the fascicolo. Its unit stays in the archive. */
  removeContent: { params: { fascicolo: string; index: number }; result: Change };
  /** As `moveContent`. `entry` is `@` and the id of a unit, or the position of an entry that is given by key. */
  moveEntry: { params: { fascicolo: string; entry: string; to: number }; result: Change };
  /** As `removeContent`, for an `entry` as `moveEntry` takes it. */
  removeEntry: { params: { fascicolo: string; entry: string }; result: Change };
  /** Of drafts only. A fascicolo brings those of its units. */
  guesses: { params: { ids: Array<string> }; result: Array<Guess> };
  /** Skips a value that has changed since, and a contested one unless one record alone is named. */
  confirm: { params: { values: Array<FieldValue> }; result: Confirmed };
  /** Gives the id of a new draft. A unit with no file yet can be put in a `fascicolo`. */
  createRecord: { params: { kind: Kind; template: string | null; fascicolo: string | null }; result: string };
  /** Saves at once. The answer may differ in other fields too: a classification brings its retention, a tipologia its registro. */
  editRecord: { params: { id: string; edits: Array<Edit> }; result: RecordView };
  /** The fields that these draft units share, for `editMany`. */
  bulkForm: { params: { ids: Array<string> }; result: Form };
  /** The values that `editMany` would refuse. */
  checkBulk: { params: { ids: Array<string>; edits: Array<Edit> }; result: Array<Finding> };
  editMany: { params: { ids: Array<string>; edits: Array<Edit> }; result: Change };
  templates: { params: Record<string, never>; result: Array<Template> };
  applyTemplate: { params: { ids: Array<string>; template: string }; result: Change };
  /** Drafts only. The units of a removed fascicolo stay in the archive. */
  removeRecords: { params: { ids: Array<string> }; result: Change };
  /** The units become documents of `under`, each described by its oggetto. */
  attachUnits: { params: { units: Array<string>; under: string; ruolo: Ruolo }; result: Change };
  /** Into a registro that Faldone numbers. A unit that has a number of its own is refused. */
  moveToRegistro: { params: { units: Array<string>; codice: string }; result: Change };
  /** An empty name takes the units out of their sottofascicolo. */
  setSottofascicolo: { params: { fascicolo: string; units: Array<string>; name: string }; result: Change };
  /** Moves the document or component with the id `node`, or with `null` all the unit's documents. A unit left with nothing is removed. */
  moveNode: { params: { unita: string; node: string | null; target: Target }; result: Change };
  removeNode: { params: { unita: string; node: string }; result: Change };
  /** Adds a component with no file, for a reference or for metadata alone. The target is a unit, a document or a component. */
  addComponent: { params: { target: Target }; result: Change };
  /** As `editRecord`, and quick however large a fascicolo is. */
  typeInRecord: { params: { id: string; edits: Array<Edit> }; result: Typed };
  /** The same, unless it has changed since this revision. */
  saveRecord: { params: { id: string; edits: Array<Edit>; revision: string | null }; result: Typed };
  undo: { params: { change: Change }; result: null };
  /** As `undo`, and gives the change that redoes it. */
  revert: { params: { change: Change }; result: Change };
  openRecord: { params: { id: string }; result: RecordView };
  openWorksheet: { params: { query: WorksheetQuery }; result: Worksheet };
  /** Checks each draft, so ask only for the rows in view. */
  worksheetRows: { params: { ids: Array<string> }; result: Array<ContentUnit> };
  /** A flag takes `true`, `sì` or `x`. A cell whose field the unit's tipologia lacks is ignored. */
  editCells: { params: { cells: Array<FieldValue> }; result: Change };
  /** "Prova la connessione", with the saved settings. Every step is listed; at most one fails. */
  testConnection: { params: { conservatore: string }; result: Array<ConnectionStep> };
  /** The services and the names that the account may use. Nothing is stored there. */
  surveyAccount: { params: { conservatore: string }; result: AccountView };
  openSetup: { params: Record<string, never>; result: SetupView };
  editSetup: { params: { edits: Array<Edit> }; result: SetupView };
  /** The same, unless it has changed since this revision. */
  saveSetup: { params: { edits: Array<Edit>; revision: string | null }; result: SetupView };
  checkConservatoreRemoval: { params: { conservatore: string }; result: null };
  /** An empty value forgets the secret. */
  setSecret: { params: { conservatore: string; name: string; value: string }; result: SetupView };
  /** Pins the key of a DAX account's SFTP server, once a person has checked its fingerprint. */
  trustHostKey: { params: { conservatore: string; fingerprint: string }; result: SetupView };
  /** Takes the official schema of DAX's manifest, in place of our reconstruction. */
  importDaxSchema: { params: { conservatore: string; path: string }; result: SetupView };
  forgetDaxSchema: { params: { conservatore: string }; result: SetupView };
  status: { params: Record<string, never>; result: Status };
  /** Creates and opens an archive. A demo one is filled with sample records; if `dir` already holds an archive of the same sort, that one is opened. */
  createArchive: { params: { dir: string; demo: boolean }; result: Status };
  openArchive: { params: { dir: string }; result: Status };
  closeArchive: { params: Record<string, never>; result: Status };
  /** Stops the long work of this desk. */
  cancel: { params: Record<string, never>; result: null };
  /** A typed date as `dd/mm/yyyy`, or `null` if it is none. */
  normaliseDate: { params: { text: string }; result: string | null };
  /** Reads a reply file from elsewhere. It has no `comparisons`, so never show it as accepted. */
  openReply: { params: { path: string }; result: ReplyView };
  /** Into a new or empty folder. It needs no open archive, and does not open the restored one. */
  restore: { params: { backup: string; dir: string }; result: CopyReport };
  /** Into a new folder inside `dir`. */
  exportArchive: { params: { dir: string; language: string }; result: CopyReport };
  /** Folders are walked. */
  importFiles: { params: { paths: Array<string>; target: Target; includeSystemFiles: boolean }; result: ImportReport };
  /** As `importFiles`, with a say in what folders become. A `fascicoloPerFolder` needs the archive as its target. */
  importFolders: { params: { paths: Array<string>; target: Target; rule: DropRule }; result: ImportReport };
  importArranged: { params: { paths: Array<string>; target: Target; choices: DropChoices }; result: ImportReport };
  /** What `importArranged` would make. It reads every file, and changes nothing. */
  arrangeDrop: { params: { paths: Array<string>; target: Target; choices: DropChoices }; result: Arrangement };
  /** Sends a unit or a fascicolo to its conservator, which must not be for production, and tries every service on it. With a record that was sent, it carries on from there. */
  runFirstContact: { params: { record: string; annuls: boolean }; result: FirstContact };
  lastFirstContact: { params: { conservatore: string }; result: FirstContact | null };
  /** Writes its report, an HTML page in `it` or `en`. It holds no secret. */
  exportFirstContact: { params: { id: number; path: string; language: string }; result: null };
  previewTitolario: { params: { path: string; options: TitolarioOptions }; result: TitolarioPreview };
  /** It changes the catalogue's draft. */
  importTitolarioAs: { params: { path: string; options: TitolarioOptions }; result: CatalogueImport };
  planImport: { params: { paths: Array<string> }; result: ImportPlan };
  /** A folder, a ZIP or an index alone. */
  importSip: { params: { path: string }; result: Arrival };
  listArrivals: { params: { offset: number; limit: number }; result: Page<Arrival> };
  /** For a record that came as a SIP, the `sha256` of its index, for `exportFile`. */
  originalIndex: { params: { id: string }; result: string | null };
  /** The token is shown this once. Issuing another for the same name replaces it. */
  issueToken: { params: { name: string; sends: boolean }; result: string };
  revokeToken: { params: { name: string }; result: null };
  openIntake: { params: Record<string, never>; result: IntakeView };
  editIntake: { params: { edits: Array<Edit> }; result: IntakeView };
  /** The same, unless it has changed since this revision. */
  saveIntake: { params: { edits: Array<Edit>; revision: string | null }; result: IntakeView };
  previewJoin: { params: { path: string; options: JoinOptions }; result: JoinReport };
  /** Fills the drafts that the rows of the protocol's export match by number or file name. */
  joinTable: { params: { path: string; options: JoinOptions }; result: Joined };
  previewTable: { params: { path: string; options: TableOptions }; result: TablePreview };
  /** Sends `progress` events. Its report's `files` counts the new and the corrected units. */
  importTable: { params: { path: string; options: TableOptions }; result: TableImport };
  saveTableTemplate: { params: { tipologia: string; path: string }; result: null };
  listMappings: { params: Record<string, never>; result: Array<MappingRow> };
  mappingTargets: { params: Record<string, never>; result: Array<MappingTarget> };
  /** If the tipologia has a mapping, this replaces its draft. */
  startMapping: { params: { tipologia: string; start: MappingStart }; result: StartedMapping };
  openMapping: { params: { id: string }; result: MappingView };
  editMapping: { params: { id: string; edits: Array<Edit> }; result: MappingView };
  /** The same, unless it has changed since this revision. */
  saveMapping: { params: { id: string; edits: Array<Edit>; revision: string | null }; result: MappingView };
  /** `target` is the id of a field, and `source` the path of a node of the tree. */
  connectSource: { params: { id: string; rule: number; target: string; source: string }; result: MappingView };
  restoreMapping: { params: { id: string; version: number }; result: MappingView };
  publishMapping: { params: { id: string }; result: MappingView };
  removeMapping: { params: { id: string }; result: null };
  exportMapping: { params: { id: string; path: string }; result: null };
  /** These two send `progress` events. */
  planMigration: { params: { request: MigrationRequest }; result: MigrationPlan };
  startMigration: { params: { request: MigrationRequest }; result: Migration };
  stopMigration: { params: { id: number }; result: Migration };
  abandonMigration: { params: { id: number }; result: Migration };
  /** Also tries again the units that were refused or could not be prepared. */
  resumeMigration: { params: { id: number }; result: Migration };
  listMigrations: { params: Record<string, never>; result: Array<Migration> };
  migrationItems: { params: { id: number; onlyHeld: boolean; offset: number; limit: number }; result: Page<MigrationItem> };
  /** With a `path`, it also writes the reconciliation report there, as CSV. */
  reconcileMigration: { params: { id: number; path: string | null }; result: Reconciliation };
  /** Newest first. */
  listVersamenti: { params: { query: VersamentoQuery }; result: Page<VersamentoRow> };
  listVersamentoIds: { params: { query: VersamentoQuery }; result: Array<number> };
  openVersamento: { params: { id: number }; result: VersamentoView };
  /** Writes the rapporto's original bytes, or the reply's if there is no rapporto. */
  exportRapporto: { params: { id: number; path: string }; result: null };
  overview: { params: Record<string, never>; result: Overview };
  /** Marks the rapporto of a versamento as reviewed, or takes the mark off. It shows in the row's `reviewedAt` and `reviewNote`, and `VersamentoQuery.reviewed` filters by it. */
  reviewRapporto: { params: { id: number; reviewed: boolean; note: string }; result: null };
  /** Likewise for many, with no note. Gives how many changed. */
  reviewRapporti: { params: { ids: Array<number>; reviewed: boolean }; result: number };
  /** Among the rapporti that match, the largest first. */
  warningGroups: { params: { query: VersamentoQuery }; result: Array<WarningGroup> };
  /** Largest first. Show one with `listVersamenti({ ids: group.versamenti })`. */
  failureGroups: { params: Record<string, never>; result: Array<FailureGroup> };
  /** Writes every rapporto that matches, ignoring offset and limit. Gives their number. */
  exportRapportiCsv: { params: { query: VersamentoQuery; path: string }; result: number };
  /** The same list for people: in words of `it` or `en`, and with local times. */
  exportRapportiList: { params: { query: VersamentoQuery; path: string; language: string }; result: number };
  /** The same rapporti as they came, in one ZIP. */
  exportOriginalRapporti: { params: { query: VersamentoQuery; path: string }; result: number };
  /** Reads mails, signed files, reports and distribution packages. It settles nothing. */
  examineReports: { params: { paths: Array<string> }; result: Array<ExaminedReport> };
  confirmOutcomes: { params: { outcomes: Array<ConfirmedOutcome> }; result: null };
  /** For a versamento that has a `handover`. It stays `delivered` while nothing proves it. */
  recordHandover: { params: { versamento: number; outcome: HandoverOutcome }; result: State };
  /** The text of a hand-over's report, or with no `path` of the one on file. */
  readHandoverReport: { params: { versamento: number; path: string | null }; result: Wording };
  /** As `recordHandover`. `despiteSigns` says that its words of refusal were read, and are none. */
  recordReadHandover: { params: { versamento: number; outcome: HandoverOutcome; despiteSigns: boolean }; result: State };
  /** Takes back a verdict that a person gave. Gives `delivered` if it awaits its outcome again. */
  correctVerdict: { params: { versamento: number; reason: string }; result: State };
  /** Reads every configured mailbox now. The queue also does so every ten minutes. */
  checkMail: { params: Record<string, never>; result: Tray };
  /** Like `examineReports`, for the fetched mails about packages that await their outcome. */
  mailedReports: { params: Record<string, never>; result: Array<ExaminedReport> };
  dismissMail: { params: { id: number }; result: null };
  /** What awaits a person, of the packages whose outcome comes later. It reads no mailbox. */
  tray: { params: Record<string, never>; result: Tray };
  /** For a report of known layout that names no file: what it would say of this versamento. */
  examinePairing: { params: { versamento: number; path: string }; result: Pairing };
  /** Likewise, for each fetched mail that names no package and could be about this one. */
  mailedPairings: { params: { versamento: number }; result: Array<Pairing> };
  confirmPairing: { params: { versamento: number; report: string }; result: null };
  /** In a demo archive, the practice conservators' mails about packages that await their outcome. */
  practiceMail: { params: Record<string, never>; result: Array<string> };
  /** Begins a metadata update of an accepted unit, or carries on with the one begun. */
  beginUpdate: { params: { id: string }; result: AmendmentView };
  /** Begins adding one document, whose components are these files. Not as `principale`. */
  beginAddition: { params: { id: string; paths: Array<string>; ruolo: Ruolo }; result: AmendmentView };
  /** The amendment of an accepted unit, if it has one. A unit has at most one at a time. */
  openAmendment: { params: { id: string }; result: AmendmentView | null };
  /** Like `editRecord`, for the fields of the amendment's `form`. Saves at once. */
  editAmendment: { params: { id: string; edits: Array<Edit> }; result: AmendmentView };
  /** The same, unless it has changed since this revision. */
  saveAmendment: { params: { id: string; edits: Array<Edit>; revision: string | null }; result: AmendmentView };
  /** Forgets one that is a draft, queued or refused. */
  discardAmendment: { params: { id: string }; result: null };
  /** Freezes and queues it, and gives the id of its versamento. `note` goes with an update. `forced` asks for the change although the unit is already `IN_ARCHIVIO`. */
  submitAmendment: { params: { id: string; note: string; forced: boolean }; result: number };
  /** Newest first. */
  listAnnullamenti: { params: { offset: number; limit: number }; result: Page<Annullamento> };
  /** Reads each record's state from the conservator, for the confirmation dialog. Leave out of `annul` any that is `no` and has a `problem`: it would fail the whole call. */
  previewAnnulment: { params: { ids: Array<string> }; result: Array<AnnulmentCandidate> };
  /** Sends the request at once: one for each conservator and kind of record. Show each item's `outcome`, never the rapporto's. An annulled record can be `reopen`ed and sent again. */
  annul: { params: { request: AnnulmentRequest }; result: Array<Annullamento> };
  /** For one with `pending` or `unknown` items: finds out what became of them. */
  resolveAnnulment: { params: { id: number }; result: Annullamento };
  closeAnnulment: { params: { id: number }; result: Annullamento };
  /** Asks now for the conservator's state of accepted records; read it in each row's `standing`. The queue also does so by itself. Sends `progress` events. */
  refreshStandings: { params: { ids: Array<string> }; result: BulkReport };
  /** The state of any unit or fascicolo, sent from here or not. */
  standingByKey: { params: { key: RemoteKey }; result: Standing };
  /** The state of an object sent through the conservator's pre-ingest (ParER's Ping). */
  preIngestStanding: { params: { conservatore: string; object: PreIngestObject }; result: Standing };
  describeFile: { params: { sha256: string }; result: FileDescription };
  /** With no `unit`, the newest of the tipologia. */
  previewMapping: { params: { id: string; unit: string | null; rule: number }; result: MappingPreview };
  /** The index that would be sent, or that was. */
  previewIndex: { params: { id: string }; result: string };
  exportPackage: { params: { id: string; dir: string }; result: Array<string> };
  exportFile: { params: { sha256: string; path: string }; result: null };
  previewFile: { params: { sha256: string }; result: Preview };
  publishCatalogue: { params: Record<string, never>; result: CatalogueView };
  /** What publishing would do to existing records and mappings. */
  previewPublication: { params: Record<string, never>; result: Array<Message> };
  /** Compares the units whose key is of one year with those that a conservator lists. */
  reconcile: { params: { conservatore: string; anno: number }; result: YearComparison };
  exportReconciliation: { params: { result: YearComparison; path: string; language: string }; result: null };
  /** Makes preserved records of units that only the conservator has, with their files. */
  adoptUnits: { params: { keys: Array<RemoteKey> }; result: BulkReport };
  /** `name` is that of one of the recupero's `entries`. */
  previewEntry: { params: { id: number; name: string }; result: Preview };
  /** Unpacks it, our files under their original names. Nothing is overwritten. */
  exportRecupero: { params: { id: number; dir: string }; result: Array<string> };
  /** Writes the verification report, an HTML page in `it` or `en`, into `dir`. Call it after `exportRecupero`, with the same folder. */
  exportVerification: { params: { id: number; dir: string; language: string }; result: string };
  /** Writes the ZIP as it came. */
  exportRecuperoZip: { params: { id: number; path: string }; result: null };
  /** Downloads and verifies a package of an accepted record. Sends `progress` events. */
  retrieve: { params: { id: string; kind: RetrievalKind }; result: Recupero };
  /** For a record that this desk may never have sent. A fascicolo has only `aip`. */
  retrieveByKey: { params: { key: RemoteKey; retrieval: Retrieval }; result: Recupero };
  /** One package for each record, whole or in part. A failure skips that record only. `progress` events count records, and `cancel` stops it. */
  retrieveMany: { params: { ids: Array<string>; retrieval: Retrieval }; result: RetrievalReport };
  /** Verifies a ZIP from disk and lists it among the recuperi. A package of bare files has nothing to be compared with unless `record` names the accepted unit that it is of. */
  verifyPackage: { params: { path: string; record: string | null }; result: Recupero };
  openRecupero: { params: { id: number }; result: Recupero };
  listRecuperi: { params: { offset: number; limit: number }; result: Page<Recupero> };
  /** Newest first. */
  listAudit: { params: { query: AuditQuery }; result: Page<AuditEntry> };
  exportAudit: { params: { path: string; language: string }; result: number };
  /** With `reread`, files that the backup already holds are checked too. */
  backUp: { params: { dir: string; reread: boolean }; result: CopyReport };
  exportDiagnostics: { params: { path: string }; result: null };
  verify: { params: Record<string, never>; result: Verification };
  careStatus: { params: Record<string, never>; result: CareStatus };
  setSchedule: { params: { schedule: CareSchedule }; result: null };
  /** What `release` would do. */
  planRelease: { params: { ids: Array<string> }; result: ReleaseReport };
  release: { params: { ids: Array<string> }; result: ReleaseReport };
  /** The files that the last verification found missing or altered. */
  repair: { params: Record<string, never>; result: RepairReport };
  /** Brings released files back from their conservator. */
  recall: { params: { ids: Array<string> }; result: RepairReport };
  /** Retention that has ended, or ends this year or within `years` more. Earliest first. */
  listExpiring: { params: { years: number; offset: number; limit: number }; result: Page<Expiring> };
  exportExpiring: { params: { years: number; path: string; language: string }; result: number };
  listRecords: { params: { query: RecordQuery }; result: Page<RecordRow> };
  /** Every id that matches, for selecting all. */
  listRecordIds: { params: { query: RecordQuery }; result: Array<string> };
  textStatus: { params: Record<string, never>; result: TextStatus };
  search: { params: { query: RecordQuery }; result: Page<Hit> };
  /** For a unit that is too large to send: writes the ZIP that a person uploads to the conservator's pre-ingest. Its rapporto is then asked for. */
  writeForPreIngest: { params: { versamento: number; path: string }; result: null };
  /** Like `submit`, but nothing leaves before `at`: `YYYY-MM-DDTHH:MM` in local time, the same typed day first, or RFC 3339. It also moves records that are already queued. Faldone must be running then; `retry` sends them at once instead. */
  schedule: { params: { ids: Array<string>; at: string }; result: SubmitReport };
  /** One for each conservator: whether it is paused and why, and how much waits for it. */
  queueStatus: { params: Record<string, never>; result: Array<QueueStatus> };
  /** Pauses or resumes a conservator, by id. What is on the wire finishes. */
  setPaused: { params: { conservatore: string; paused: boolean }; result: Array<QueueStatus> };
  /** Takes queued records back as drafts, breaking off an upload if need be. Any that may have reached the conservator is skipped. */
  cancelSending: { params: { ids: Array<string> }; result: BulkReport };
  /** Tries again all that failed without being refused, and gives their number. */
  retryAll: { params: Record<string, never>; result: number };
  /** For a versamento that `isInDoubt`. `identifier` is the conservator's, of the file whose reply was lost; `null` says that the file is not there, and sends it again. */
  resolveDoubt: { params: { versamento: number; identifier: string | null }; result: null };
  submit: { params: { ids: Array<string> }; result: SubmitReport };
  /** The conservator checks a draft unit and stores nothing. Its state does not change. */
  dryRun: { params: { id: string }; result: Rapporto };
  /** Tries again now the records that are waiting or scheduled, and lifts a pause that a failure caused. One made with `setPaused` stays. */
  retry: { params: { ids: Array<string> }; result: null };
  /** Null unless the versamento awaits a verdict that Faldone can read. */
  awaitedOutcome: { params: { versamento: number }; result: AwaitedOutcome | null };
  /** Asks for its verdict now. False if there is none yet. */
  pollOutcome: { params: { versamento: number }; result: boolean };
  /** Makes a draft again of a record that is rejected, in conflict, or queued and never sent. For an accepted unit, it does the same to its amendment: then show `openAmendment`. */
  reopen: { params: { id: string }; result: null };
};

export type Abilities = { dryRun: boolean, connectionTest: boolean,
/**
 * It tells the state of a record that it holds.
 */
states: boolean,
/**
 * It takes added documents and changes of metadata.
 */
amendments: boolean, annulment: boolean,
/**
 * It finds a record by key, also one that this desk never sent, and part of a record.
 */
byKey: boolean,
/**
 * It lists the units that it holds, and tells which services an account may use.
 */
listing: boolean,
/**
 * Its outcome is a report that arrives later, by mail or otherwise.
 */
answersByReport: boolean,
/**
 * Faldone only prepares the package: a person delivers it.
 */
byHand: boolean, };

/**
 * What a conservator says that an account may do.
 */
export type AccountView = {
/**
 * A `warning` is a service that the account is not enabled for.
 */
services: Array<ConnectionStep>, organisations: Array<string>, names: Array<NameList>, };

/**
 * A change to a preserved unit. The unit itself changes only once the change is accepted.
 */
export type AmendmentView = {
/**
 * To be sent with the edits that are made on this view.
 */
revision: string, operation: Operation,
/**
 * The unit as it would be.
 */
record: ArchiveRecord,
/**
 * Only the parts and fields that may be edited.
 */
form: Form, findings: Array<Finding>,
/**
 * Its conservator takes a note, and a request to force the change.
 */
hasOptions: boolean,
/**
 * Once it is sent it is frozen, until `reopen` is called with the unit's id.
 */
versamento: number | null, };

/**
 * What a state allows. The conservator may still refuse for other reasons.
 */
export type Annullability = "yes" | "ifForced" | "no" | "unknown";

/**
 * One request to a conservator.
 */
export type Annullamento = { id: number, codice: string, at: string, motivazione: string, immediate: boolean, forced: boolean, legalValue: boolean,
/**
 * The reply as a whole. It does not say what was annulled: `items` do.
 */
rapporto: Rapporto | null, replyXml: string | null,
/**
 * Why there was no usable reply.
 */
problem: Message | null, items: Array<AnnulmentItem>, };

/**
 * What to show before asking for confirmation.
 */
export type AnnulmentCandidate = { record: string, kind: Kind, chiave: string, oggetto: string, standing: Standing | null, annullability: Annullability,
/**
 * The keys of the preserved fascicoli that list it.
 */
fascicoli: Array<string>,
/**
 * Work on it that is still open, and that an annulment would repeat or discard.
 */
open: Array<Message>,
/**
 * Its conservator can defer an annulment, or force one.
 */
hasOptions: boolean,
/**
 * Why it cannot be asked for, or why its state could not be read just now.
 */
problem: Message | null, };

export type AnnulmentItem = { record: string, versamento: number, chiave: string, oggetto: string, outcome: AnnulmentOutcome,
/**
 * The conservator's own words, if any.
 */
detail: string, };

export type AnnulmentOutcome = "annulled" | "pending" | "refused" | "unknown";

export type AnnulmentRequest = { ids: Array<string>,
/**
 * 1 to 1024 characters.
 */
motivazione: string,
/**
 * False leaves the decision to the conservator's staff. Not for fascicoli.
 */
immediate: boolean, forced: boolean, };

export type ApiError = { kind: ErrorKind, message: Message, };

export type ArchiveInfo = { dir: string, demo: boolean, ente: string,
/**
 * False in a demo archive, and while any conservator is a test environment.
 */
legalValue: boolean,
/**
 * The setup has no blocking finding.
 */
isSetUp: boolean, };

export type ArchiveRecord = { "kind": "unita" } & Unita | { "kind": "fascicolo" } & Fascicolo;

/**
 * Only quantities are numbers: a year must not gain a thousands separator.
 */
export type Argument = number | string;

export type ArrangedFolder = {
/**
 * Empty for earlier drafts that gain a file.
 */
path: string, name: string,
/**
 * The name of the new fascicolo that its units go in.
 */
fascicolo: string | null, sottofascicolo: string, units: Array<ArrangedUnit>, offer: Offer | null, };

export type ArrangedUnit = {
/**
 * Of its main file.
 */
path: string, name: string,
/**
 * Empty unless its files give it a number.
 */
chiave: string,
/**
 * `YYYY-MM-DD`.
 */
data: string | null, oggetto: string, isProtocolled: boolean, joined: Array<JoinedFile>, doubts: Array<Message>, };

export type Arrangement = { folders: Array<ArrangedFolder>, held: Array<Held>,
/**
 * Nothing was looked at. The import still groups the files, but attaches none.
 */
isTooLarge: boolean, };

/**
 * A package that came in. With no records it was refused, and its problems say why.
 */
export type Arrival = { id: number, at: string, channel: ArrivalChannel, source: string, name: string, records: Array<string>, problems: Array<Finding>,
/**
 * It had come before, and nothing new was made.
 */
isRepeat: boolean, };

export type ArrivalChannel = "hand" | "folder" | "service";

export type ArubaSettings = { channel: Channel, grouping: Grouping, host: string, port: string, user: string,
/**
 * The folder of the archive on the server, named by its owner's codice fiscale.
 */
archive: string,
/**
 * A PEM file with a certificate authority to trust besides the system's.
 */
authorityFile: string,
/**
 * For `Channel::Folder`.
 */
folder: string, };

export type Assegnazione = {
/**
 * `competenza` or `conoscenza`.
 */
tipo: string,
/**
 * The name of one of the fascicolo's soggetti.
 */
assegnatario: string, dataInizio: string, dataFine: string, };

/**
 * Something that Faldone assumes of a conservator. It is `notRun` if it could not be tried yet.
 */
export type Assumption = {
/**
 * It has the translation `assumption-{name}`.
 */
name: string, result: CheckResult,
/**
 * What happened instead, or what it waits for.
 */
details: Array<Message>, };

export type AuditEntry = { id: number, at: string, user: string, program: string, record: string | null, chiave: string, message: Message, seal: string, hash: string, };

/**
 * The end of the audit trail. Whoever keeps it can later show that nothing before it changed.
 */
export type AuditHead = { id: number, hash: string, };

export type AuditQuery = {
/**
 * A record's id.
 */
record?: string,
/**
 * Only what was done to the records that these words find.
 */
search?: string,
/**
 * Local days, as typed. Both are included.
 */
from?: string, to?: string, offset?: number, limit?: number, };

/**
 * How a verdict that Faldone can read will come.
 */
export type AwaitedOutcome = { "kind": "poll", at: string, } | { "kind": "mail" };

export type BulkReport = { done: Array<string>, skipped: Array<Skipped>, };

/**
 * One way to settle a doubt.
 */
export type Candidate = { label: Message,
/**
 * By path.
 */
values: { [path: string]: string }, };

/**
 * What is done without being asked, while a window or `serve` has the archive open.
 */
export type CareSchedule = {
/**
 * 0 is never.
 */
verifyEveryDays: number, backupEveryDays: number, backupDir: string | null, };

export type CareStatus = {
/**
 * Set if the database is older than what was sent from this folder.
 */
wentBack: Message | null,
/**
 * It was restored and not backed up since, so the backup folder that it knows is the original's.
 */
isRestored: boolean, schedule: CareSchedule, lastVerification: Verification | null, lastBackup: CopyReport | null,
/**
 * Why the last scheduled backup failed.
 */
backupProblem: Message | null, isOnNetwork: boolean, audit: AuditHead, };

export type Catalogue = { registri: Array<Registro>,
/**
 * The first is the default.
 */
tipologie: Array<Tipologia>, tipiStruttura: Array<string>, tipiComponente: Array<TipoComponente>, tipiFascicolo: Array<TipoFascicolo>, livelliRiservatezza: Array<string>,
/**
 * A new fascicolo has no level until a person or a template gives one. Otherwise the first
 * is proposed.
 */
chiedeRiservatezza: boolean, titolario: Array<Voce>, oggettario: Array<Modello>, procedimenti: Array<Procedimento>,
/**
 * The address book.
 */
soggetti: Array<Soggetto>, };

export type CatalogueImport = { view: CatalogueView,
/**
 * What was taken, then whatever could not be.
 */
notes: Array<Message>, };

export type CatalogueVersion = { version: number, at: string, };

/**
 * The catalogue's editor. Edits save themselves in a draft, and apply once published.
 */
export type CatalogueView = {
/**
 * To be sent with the edits that are made on this view.
 */
revision: string, catalogue: Catalogue, form: Form,
/**
 * An error blocks publishing.
 */
findings: Array<Finding>,
/**
 * The draft differs from the version in force.
 */
unpublished: boolean,
/**
 * Newest, and so in force, first.
 */
versions: Array<CatalogueVersion>, };

export type CellFinding = { row: number,
/**
 * Empty where no column is at fault.
 */
column: string, severity: Severity, label: Message | null, message: Message, };

/**
 * Pass it to `undo`. It lasts while the archive is open and what it changed stays unchanged.
 */
export type Change = { undo: number, };

export type Channel = "ftps" | "folder";

export type Check = { label: Message, result: CheckResult, };

export type CheckResult = "passed" | "warning" | "failed" | "notRun";

export type ChiaveFascicolo = { anno: string, numero: string, };

export type ChiaveUnita = { registro: string, anno: string, numero: string, };

export type Choice = { value: string, label: Message, };

export type CollegamentoFascicolo = { chiave: ChiaveFascicolo, descrizione: string, };

export type CollegamentoUnita = { chiave: ChiaveUnita, descrizione: string, };

/**
 * Where a unit is filed.
 */
export type Collocazione = { classifica: string, fascicolo: Etichetta, sottofascicolo: Etichetta, };

export type ComparedUnit = { chiave: string, registro: string, anno: string, numero: string, oggetto: string,
/**
 * None for a unit that this archive does not have.
 */
record: string | null, cause: ComparisonCause,
/**
 * The cause in words, with both sides' values.
 */
explanation: Message, };

/**
 * One fact of the rapporto beside ours.
 */
export type Comparison = { label: Message, isHash: boolean,
/**
 * Empty when only the other side has it.
 */
ours: string, theirs: string, agrees: boolean,
/**
 * The conservator's identifier of the thing compared, if any.
 */
urn: string, };

export type ComparisonCause = "agrees" | "documents" | "tipologia" | "state" | "annulled" | "missing" | "foreign" | "hidden" | "unasked";

/**
 * A component, or a sub-component: that has no time reference and no children.
 */
export type Componente = { id: string, tipo: string, supporto: Supporto, riferimento: ChiaveUnita, nome: string,
/**
 * The declared format.
 */
formato: string, file: StoredFile | null, rappresentazione: string, urnVersato: string, idVersato: string, datiSpecifici: { [key in string]: Dato }, usaDataFirma: boolean, riferimentoTemporale: string, descrizioneRiferimentoTemporale: string, sottocomponenti: Array<Componente>, };

/**
 * The field applies only while a value of the same enclosing object is one of these.
 * A flag reads `true` or `false`.
 */
export type Condition = { key: string, values: Array<string>, };

export type Confirmed = { count: number, skipped: number, change: Change, };

/**
 * What the archivist read in a report.
 */
export type ConfirmedOutcome = { versamento: number,
/**
 * The `sha256` of an examined report. A refusal may be recorded without one.
 */
report: string | null, accepted: boolean,
/**
 * The conservator's id of the package, and of each of its files in order.
 */
identifier: string, fileIdentifiers: Array<string>,
/**
 * The conservator's warning, or its reason for refusing.
 */
remark: string, };

/**
 * One step of a connection test. Those after a failure are not run.
 */
export type ConnectionStep = { label: Message, result: CheckResult, problem: Message | null, };

export type Conservatore = {
/**
 * Given by the archive; it outlives a change of name.
 */
id: string, nome: string, tipo: TipoConservatore, uso: Uso, parer: ParerSettings, aruba: ArubaSettings, dax: DaxSettings, legaldoc: LegaldocSettings, handover: HandoverSettings,
/**
 * For a conservator that answers by report.
 */
posta: MailboxSettings, };

export type ContentUnit = { row: RecordRow, unita: Unita,
/**
 * Given for the first fifty units that have any.
 */
findings: Array<Finding>, };

export type Control = { "type": "text", maxLength: number | null, multiline: boolean,
/**
 * Offered while typing; any other text is allowed.
 */
suggestions: Array<Choice>, } | { "type": "integer", min: number | null, max: number | null, } | { "type": "decimal" } | { "type": "date" } | { "type": "dateTime" } | { "type": "flag" } | { "type": "choice", options: Array<Choice>, } | { "type": "choices", options: Array<Choice>, } | { "type": "group", fields: Array<Field>, } | { "type": "list", item: Field, max: number | null,
/**
 * Paths inside an item whose values name it.
 */
title: Array<string>, };

export type Conversion = "none" | "date" | "integer" | "cents" | "table";

/**
 * Of a backup, a restore or an export.
 */
export type CopyReport = { dir: string,
/**
 * When the archive was as this copy shows it.
 */
at: string, records: number, files: number,
/**
 * Of those files, how many had to be written.
 */
copied: number,
/**
 * Files that only their conservator holds.
 */
released: number,
/**
 * What the copy lacks, or has wrong. All the rest is there.
 */
flaws: Array<Flaw>, };

export type DatiAgid = {
/**
 * `E`, `U` or `I`: in, out or internal.
 */
flusso: string,
/**
 * `a` to `d`, in the order of AgID's list.
 */
formazione: string,
/**
 * A level, as a fascicolo has. Left empty, it is that of the fascicolo that holds the unit.
 */
riservatezza: string,
/**
 * Besides the body itself, which always appears as the one that registered the document.
 */
soggetti: Array<Soggetto>,
/**
 * The registration of the body that sent the document. It is never our key.
 */
protocolloMittente: string, dataProtocolloMittente: string, sigillato: boolean,
/**
 * It has a timestamp inside, where no separate file shows it.
 */
marcato: boolean, copiaConforme: boolean, };

export type Dato = string | Array<Dato> | { [key: string]: Dato };

export type DaxRoute = "folder" | "service";

export type DaxSettings = { route: DaxRoute,
/**
 * The code that DAX knows the body by. If empty, its IPA code.
 */
code: string, host: string, port: string, user: string,
/**
 * On the server. If empty, the one that the login lands in.
 */
folder: string,
/**
 * A private key to log in with, instead of a password.
 */
keyFile: string,
/**
 * The fingerprints that a person confirmed, as `SHA256:…`, parted by spaces.
 */
hostKey: string, baseUrl: string,
/**
 * The id of the credentials, and the name of the application that they are tied to.
 */
appId: string, appName: string, retentionYears: string,
/**
 * The service requires both, and their values are not public.
 */
tipoSip: string, tipoProtezione: string,
/**
 * Sends the ZIP as an attachment, and not as base64 text.
 */
mtom: boolean, network: Network,
/**
 * The official schema of the manifest, once imported. It replaces our reconstruction.
 */
xsd: string, };

/**
 * Sent to the window without its asking.
 */
export type DeskEvent = { "type": "changed" } | { "type": "progress", done: number, total: number, name: string, };

export type Documento = { id: string, ruolo: Ruolo, tipo: string, descrizione: string, autore: string, tipoStruttura: string, datiSpecifici: { [key in string]: Dato }, componenti: Array<Componente>, };

/**
 * A document that a procedimento produces.
 */
export type DocumentoPrevisto = { oggetto: string, tipologia: string, registro: string, classificazione: string, riservatezza: string, conservazione: string, quantitaAnnua: string, formato: string, sottoscrizione: string, produttore: string, destinatario: string, protocollo: string, datiParticolari: boolean, pubblicazione: string, note: string, };

/**
 * Something that only a person can settle, such as a name and a stamp that disagree. It is
 * shown as a finding, and keeps defaults away from its field.
 */
export type Doubt = { path: string, message: Message, candidates: Array<Candidate>, };

/**
 * What a row changes in a draft that exists.
 */
export type DraftUpdate = { row: number, record: string,
/**
 * How the draft was known before the change.
 */
title: string, changes: Array<ValueChange>, };

export type DropChoices = { rule: DropRule,
/**
 * With `fascicoloPerFolder`, each dropped folder is one fascicolo, whatever is inside it.
 */
wholeFolder: boolean,
/**
 * Files that become allegati of the one protocolled document of their folder.
 */
attached: Array<string>,
/**
 * Subfolders do not become sottofascicoli.
 */
flat: boolean,
/**
 * A file that the archive already holds becomes a unit all the same.
 */
includeRepeats: boolean, };

/**
 * What the files of a folder become.
 */
export type DropRule = "unitPerFile" | "unitPerFolder" | "fascicoloPerFolder";

/**
 * Sets the value at a path. Edits rather than whole records are saved, so that typing
 * never overwrites what an import or another program changed meanwhile.
 */
export type Edit = { path: string, value: unknown, };

export type Ente = { denominazione: string, codiceFiscale: string, codiceIpa: string, codiceAoo: string, denominazioneAoo: string, pec: string, };

export type ErrorKind = "usage" | "refusal" | "fault";

/**
 * A file's name or a stamp, with the values that a person reads in it.
 */
export type Esempio = { testo: string, numero: string, anno: string, data: string, };

export type Etichetta = { identificativo: string, oggetto: string, };

export type Evento = { denominazione: string, dataInizio: string, dataFine: string, };

/**
 * What one dropped file says of our packages.
 */
export type ExaminedReport = { name: string,
/**
 * Its bytes in the store; empty if it was of no use.
 */
sha256: string, matches: Array<ReportMatch>,
/**
 * Why it was of no use.
 */
problem: Message | null, };

export type Expiring = {
/**
 * `YYYY-MM-DD`: the last day on which it must be kept.
 */
until: string, years: number, id: string, kind: Kind,
/**
 * A fascicolo has none.
 */
registro: string | null, anno: number | null, numero: string, oggetto: string,
/**
 * `YYYY-MM-DD`: a unit's date, or a fascicolo's opening.
 */
data: string | null, state: State,
/**
 * Its tipologia or fascicolo type.
 */
tipo: string,
/**
 * Files of a unit, or units of a fascicolo.
 */
items: number,
/**
 * Findings of a draft. A fascicolo has an error for each of its units that has any.
 */
errors: number, warnings: number,
/**
 * Its latest versamento.
 */
versamento: number | null, updatedAt: string,
/**
 * The paths of the values that were guessed, and that nobody has confirmed.
 */
guessed: Array<string>,
/**
 * Its own code of the titolario.
 */
classifica: string,
/**
 * `YYYY-MM-DD`: a fascicolo's closing, unless that is only proposed.
 */
chiusura: string | null,
/**
 * A fascicolo's.
 */
riservatezza: string,
/**
 * A person gave the verdict that its state comes from, and not the conservator's document.
 */
verdictByHand: boolean, };

/**
 * Current versamenti that failed for one reason.
 */
export type FailureGroup = {
/**
 * That of the newest.
 */
cause: Message,
/**
 * The conservator's code, if it gave one.
 */
code: string,
/**
 * True: pass `records` to `retry`. False: each has to be corrected.
 */
canRetry: boolean,
/**
 * The conservator may hold these records, and `resolveDoubt` sends each that it does not.
 */
isInDoubt: boolean, records: Array<string>, versamenti: Array<number>, };

export type Fascicolo = { tipo: string, chiave: ChiaveFascicolo, tipoConservazione: string, forza: ForzaFascicolo, soggettoProduttore: SoggettoProduttore,
/**
 * A code of the titolario.
 */
classificazione: string,
/**
 * Asked for only when the titolario lacks that code.
 */
descrizioneClassificazione: string, appartenenza: ChiaveFascicolo, collegamenti: Array<CollegamentoFascicolo>, dataApertura: string, dataChiusura: string, oggetto: string, tempoConservazione: string, riservatezza: string, soggetti: Array<Soggetto>, eventi: Array<Evento>, procedimento: RiferimentoProcedimento, note: string, normativo: Normativo, specifico: { [key in string]: Dato }, contenuto: Array<Inclusione>, sottofascicoli: Array<ChiaveFascicolo>, origini: Origins, };

export type Fase = { tipo: string, dataInizio: string, dataFine: string, };

export type Field = {
/**
 * Its path from the enclosing value. Empty for a list's item, and for a group that is
 * only a heading.
 */
key: string,
/**
 * The translation's `.help` attribute, if it has one, is the field's help.
 */
label: Message,
/**
 * Help that the archivist wrote in the catalogue.
 */
help: string,
/**
 * Inside a group that is not required, it applies once any of the group is filled.
 */
required: boolean,
/**
 * The catalogue no longer defines it: it is shown because it still holds a value.
 */
stale: boolean, when: Condition | null, widget: Widget | null, control: Control, };

/**
 * The text of one field of one record.
 */
export type FieldValue = { record: string, path: string, value: string, };

export type FileDescription = { sha256: string, size: number, format: string,
/**
 * The PDF/A level that it declares, such as `2B`.
 */
pdfA: string | null, signers: Array<Signer>, invoices: Array<InvoiceView>, mail: MailView | null,
/**
 * For a message of SdI, its id of the invoice.
 */
sdi: string | null, };

/**
 * How files are named inside a package.
 */
export type FileNaming = "conservator" | "original" | "originalPath";

export type Finding = { severity: Severity,
/**
 * The conservator's own code where there is one, else ours, which starts with `FALDONE-`.
 */
code: string,
/**
 * The field, such as `soggetti/0/cognome`. Empty for the record as a whole.
 */
path: string,
/**
 * The label of that field.
 */
label: Message | null, message: Message, };

export type FirstContact = { id: number, conservatore: string,
/**
 * The record that was sent. A later run with the same one carries on from where it is.
 */
record: string, chiave: string, at: string, steps: Array<Assumption>, };

export type Flaw = { kind: FlawKind, message: Message, sha256: string | null, record: string | null, };

export type FlawKind = "database" | "audit" | "evidence" | "missing" | "altered";

/**
 * The fields of a record, split by the part of it that the user has selected.
 */
export type Form = { parts: Array<Part>, };

export type ForzaFascicolo = { classificazione: boolean, numero: boolean, collegamento: boolean, };

export type ForzaUnita = { accettazione: boolean, conservazione: boolean, collegamento: boolean, hash: boolean, formatoNumero: boolean, formatoFile: boolean, };

/**
 * Which packages share a PdA, the folder that Aruba preserves and returns as a whole.
 */
export type Grouping = "day" | "month" | "package";

/**
 * A value that nobody has confirmed yet.
 */
export type Guess = { record: string,
/**
 * The record's key and oggetto.
 */
chiave: string, oggetto: string, path: string, label: Message, value: string, evidence: Message,
/**
 * SHA-256 of the file that holds the evidence.
 */
file: string | null,
/**
 * The record cannot be sent until it is confirmed.
 */
blocks: boolean,
/**
 * A file says otherwise, so it is confirmed only with its record alone.
 */
isContested: boolean, };

/**
 * A package that a person delivers, and what has been recorded of it.
 */
export type Handover = { zipName: string,
/**
 * Empty for a ZIP that this archive does not remember writing.
 */
sha256: string, identifier: string, reportName: string, };

export type HandoverOutcome = {
/**
 * The conservator's id of the package.
 */
identifier: string,
/**
 * It may be left out once one is on file.
 */
report: string | null,
/**
 * The package as the conservator gave it back.
 */
returned: string | null, };

export type HandoverSettings = { folder: string, };

/**
 * A file that was not imported, because a unit already has its content.
 */
export type Held = { path: string, record: string,
/**
 * That unit's key, or its oggetto if it has no number.
 */
chiave: string, };

export type Hit = {
/**
 * None where key and oggetto already show why it matches.
 */
passage: Passage | null, id: string, kind: Kind,
/**
 * A fascicolo has none.
 */
registro: string | null, anno: number | null, numero: string, oggetto: string,
/**
 * `YYYY-MM-DD`: a unit's date, or a fascicolo's opening.
 */
data: string | null, state: State,
/**
 * Its tipologia or fascicolo type.
 */
tipo: string,
/**
 * Files of a unit, or units of a fascicolo.
 */
items: number,
/**
 * Findings of a draft. A fascicolo has an error for each of its units that has any.
 */
errors: number, warnings: number,
/**
 * Its latest versamento.
 */
versamento: number | null, updatedAt: string,
/**
 * The paths of the values that were guessed, and that nobody has confirmed.
 */
guessed: Array<string>,
/**
 * Its own code of the titolario.
 */
classifica: string,
/**
 * `YYYY-MM-DD`: a fascicolo's closing, unless that is only proposed.
 */
chiusura: string | null,
/**
 * A fascicolo's.
 */
riservatezza: string,
/**
 * A person gave the verdict that its state comes from, and not the conservator's document.
 */
verdictByHand: boolean, };

export type Identificativo = { tipo: string, codice: string, };

/**
 * What a drop holds, before anything is copied.
 */
export type ImportPlan = { files: number, bytes: number,
/**
 * Folders that hold files, and files that were dropped by themselves.
 */
folders: number, looseFiles: number, setAside: number,
/**
 * It is one folder or ZIP with a ParER index in it.
 */
isSip: boolean, };

export type ImportReport = {
/**
 * The units that were created or changed.
 */
units: Array<string>, files: number,
/**
 * Not imported. System files can be, by asking again with `includeSystemFiles`.
 */
setAside: Array<SetAside>,
/**
 * Not imported either. They can be, by asking again with `includeRepeats`.
 */
held: Array<Held>,
/**
 * Things to know: that the same content is already here, say, whether or not it was held.
 */
notes: Array<Message>, cancelled: boolean, change: Change, };

/**
 * A unit in a fascicolo: a record of this archive, or one that another system preserved.
 */
export type Inclusione = {
/**
 * The id of the record. Without it, `chiave` names the unit.
 */
unita: string | null, chiave: ChiaveUnita,
/**
 * SHA-256 of the main file of a unit given by key, for the profilo normativo.
 */
impronta: string, dataInserimento: string,
/**
 * The sottofascicolo that holds the unit, with `/` between levels. Empty for none.
 */
sottofascicolo: string, };

export type IntakeSettings = { folders: Array<WatchedFolder>, service: ServiceSettings, };

export type IntakeView = {
/**
 * To be sent with the edits that are made on this view.
 */
revision: string, settings: IntakeSettings, form: Form, findings: Array<Finding>,
/**
 * Where the service is listening.
 */
serviceUrl: string | null, producers: Array<Producer>, };

export type InvoiceView = { tipo: string, numero: string, data: string, divisa: string, totale: string, causale: string, fornitore: PartyView, cliente: PartyView,
/**
 * Description and amount.
 */
lines: Array<[string, string]>, };

/**
 * Codes from the Indice delle Pubbliche Amministrazioni.
 */
export type Ipa = { amministrazione: string, aoo: string, denominazioneAoo: string, uor: string, denominazioneUor: string, };

export type Job = "sending" | "readingStates" | "migrating" | "askingForVerdicts" | "readingMail" | "indexing" | "scheduledCare" | "intake" | "watchingForChanges";

export type JoinOptions = {
/**
 * The id of the fascicolo whose units are filled. Without it, every draft may be.
 */
fascicolo?: string,
/**
 * For rows that name none. Without it, the first of the first tipologia.
 */
registro?: string,
/**
 * The field of each column, or `""` to ignore it. A join remembers it for these headings.
 */
columns?: Array<string>, };

export type JoinReport = { columns: Array<TableColumn>, fields: Array<Choice>,
/**
 * That of rows that name none.
 */
registro: string, updates: Array<DraftUpdate>,
/**
 * Drafts that already say what their row says, and drafts with no row of their own.
 */
agreeing: number, draftsLeft: number,
/**
 * Values that were given or read, and that the sheet contradicts. Each is a finding.
 */
conflicts: number,
/**
 * Rows that fit several drafts, or the same draft as another row. Each is a finding.
 */
ambiguous: Array<number>,
/**
 * How many rows fit no draft, and the first of them.
 */
unmatchedRows: number, unmatched: Array<UnmatchedRow>, findings: Array<CellFinding>, };

export type Joined = { report: JoinReport, change: Change, };

export type JoinedFile = { name: string, ruolo: Ruolo, };

export type Kind = "unita" | "fascicolo";

export type LegaldocSettings = { baseUrl: string, user: string, bucket: string,
/**
 * A mapping may name another for its tipologia.
 */
policy: string, network: Network, };

export type MailView = { isPec: boolean, subject: string, date: string, from: string, to: Array<string>, body: string, attachments: Array<string>, };

export type MailboxSettings = {
/**
 * Days after which a package with no outcome is pointed out.
 */
patience: string, source: ReportSource, host: string, port: string, user: string, folder: string,
/**
 * Addresses, or domains written as `@example.org`.
 */
senders: Array<string>, authorityFile: string, };

export type MailboxStatus = { conservatore: string, checkedAt: string | null, problem: Message | null, };

/**
 * A conservator's class, paired with a tipologia. Like drafts, it holds scalars as typed.
 */
export type Mapping = { kind: MappingKind, tipologia: string, classCode: string, classNamespace: string,
/**
 * For a class that has no namespace.
 */
classLabel: string, targets: Array<TargetField>, rules: Array<Rule>, };

/**
 * The name of the provider whose class a mapping fills. A tipologia has at most one mapping of
 * each kind.
 */
export type MappingKind = string;

/**
 * The draft of a mapping at work on one unit, seen from one rule.
 */
export type MappingPreview = {
/**
 * The newest units of the tipologia, and which of them is shown.
 */
units: Array<RecordRow>, unit: string | null,
/**
 * With the samples of the first file that the rule covers.
 */
sources: Array<SourceNode>,
/**
 * For that file, by the id of a target.
 */
values: { [key in string]: string }, suggestions: Array<Suggestion>, files: Array<PreviewedFile>, indexXml: string,
/**
 * Their paths are the mapping's.
 */
findings: Array<Finding>, };

/**
 * A mapping, or a tipologia that needs one.
 */
export type MappingRow = {
/**
 * None while the tipologia has no mapping.
 */
id: string | null, kind: MappingKind, tipologia: string, classCode: string,
/**
 * The name of the conservator that takes the tipologia through a mapping, if one does.
 */
conservatore: string | null,
/**
 * The version in force.
 */
version: number | null, unpublished: boolean, };

/**
 * The first five are released names for a `preset`.
 */
export type MappingStart = { "kind": "blank" } | { "kind": "invoice" } | { "kind": "legaldocBlank" } | { "kind": "legaldocAgid" } | { "kind": "daxLul" } | { "kind": "file", path: string, } | { "kind": "preset", name: string, };

/**
 * A conservator that takes mappings, and what one can start from.
 */
export type MappingTarget = { kind: MappingKind, label: Message,
/**
 * The names of its presets, in the order offered.
 */
presets: Array<string>,
/**
 * The first preset applies while no mapping is published.
 */
isBuiltIn: boolean, };

/**
 * Edits save themselves in a draft, and apply once published.
 */
export type MappingView = {
/**
 * To be sent with the edits that are made on this view.
 */
revision: string, mapping: Mapping,
/**
 * Its parts are `""`, each target, each `rules/N/selector` and each `rules/N/sources/ID`.
 */
form: Form,
/**
 * An error blocks publishing.
 */
findings: Array<Finding>,
/**
 * The sections that a target can be put in.
 */
sections: Array<string>,
/**
 * A target can hold others.
 */
hasGroups: boolean, unpublished: boolean,
/**
 * Newest first.
 */
versions: Array<CatalogueVersion>, };

export type Mark = { origin: ValueOrigin, evidence: Message,
/**
 * SHA-256 of the file that holds the evidence.
 */
file: string | null,
/**
 * No document supports the value, so anything that one says replaces it.
 */
isDefault: boolean,
/**
 * For a number that Faldone proposed and may still change, the counter that it first took.
 */
counter: number | null, };

/**
 * Names an entry of the translation files, with its arguments.
 */
export type Message = { id: string, args: { [key in string]: Argument }, };

export type Metadato = {
/**
 * Its key in `Dati`.
 */
nome: string, etichetta: string, aiuto: string, tipo: TipoMetadato, obbligatorio: boolean, ripetibile: boolean, maxRipetizioni: string, lunghezzaMassima: string, minimo: string, massimo: string,
/**
 * For `Elenco`.
 */
valori: Array<string>, predefinito: string,
/**
 * For `Gruppo`.
 */
campi: Array<Metadato>, };

export type Migration = { id: number, at: string, conservatore: string, isStopped: boolean,
/**
 * The fault that stopped it, or that paused its conservator.
 */
problem: Message | null, total: number, moved: number,
/**
 * Handed over, with no verdict yet.
 */
delivered: number,
/**
 * Refused, in doubt, or not prepared: they wait for a person.
 */
held: number, };

export type MigrationGap = { problem: Message,
/**
 * If not, it is only a warning.
 */
isBlocking: boolean,
/**
 * The tipologia whose mapping would close it, if one would.
 */
mappingOf: string | null, count: number,
/**
 * The first few.
 */
keys: Array<string>, };

/**
 * One unit, with both its chains of evidence.
 */
export type MigrationItem = { record: string, chiave: string, oggetto: string, step: MigrationStep, problem: Message | null,
/**
 * The versamenti at the old conservator and at the new, and their rapporti's identifiers.
 */
source: number, sourceConservatore: string, sourceUrn: string, target: number | null, targetUrn: string,
/**
 * The package from the old conservator that the files were checked against, if any.
 */
recupero: number | null,
/**
 * The hashes that the old conservator accepted, and those that the new one's rapporto confirms.
 */
sourceHashes: Array<string>, targetHashes: Array<string>, isReconciled: boolean, };

export type MigrationPlan = {
/**
 * The units that can go, with their files.
 */
ready: number, files: number, bytes: number,
/**
 * Of those, the ones whose old conservator returns nothing, so that local copies must serve.
 */
localOnly: number,
/**
 * The units that stay behind.
 */
blocked: number,
/**
 * The largest first. A unit may be in several.
 */
gaps: Array<MigrationGap>, };

export type MigrationRequest = {
/**
 * The new conservator, by id or by name.
 */
conservatore: string,
/**
 * Every preserved unit of it; if empty, `ids` says which.
 */
tipologia: string, ids: Array<string>,
/**
 * Use the local copies where they verify, instead of retrieving from the old conservator.
 */
localCopies: boolean, };

export type MigrationStep = "waiting" | "delivered" | "held" | "moved";

/**
 * A template of the oggettario.
 */
export type Modello = { nome: string, perFascicoli: boolean, oggetto: string, tipologia: string, tipoFascicolo: string, registro: string, classificazione: string, riservatezza: string, conservazione: string,
/**
 * The code of a procedimento.
 */
procedimento: string, };

export type MonthCount = {
/**
 * `YYYY-MM`.
 */
month: string, conservatore: string, count: number, };

export type NameList = { label: Message, allowed: Array<string>,
/**
 * Those that the catalogue sends to this conservator, and that are not among the allowed.
 */
notAllowed: Array<string>, };

export type NamedFile = { path: string, name: string, };

/**
 * Nothing here can switch a TLS check off.
 */
export type Network = {
/**
 * A file of authorities, in PEM or DER, trusted besides the system's.
 */
caFile: string,
/**
 * If empty, the system's.
 */
proxyUrl: string, proxyUser: string,
/**
 * Seconds for which the server may stay silent.
 */
timeout: string, };

/**
 * What AgID's Allegato 5 wants beyond the other profiles.
 */
export type Normativo = { tipologia: string,
/**
 * Left empty, it is read from the fascicolo's number.
 */
progressivo: string, paroleChiave: Array<string>, assegnazioni: Array<Assegnazione>, fasi: Array<Fase>, catalogoProcedimenti: string, posizioneFisica: string, };

export type NumberingAnswer = { codice: string, numerazione: Numerazione, };

/**
 * Who gives the numbers of a registro.
 */
export type Numerazione = "" | "faldone" | "altrove";

/**
 * Files that could be allegati of `main`, with those that already are by `attached`.
 */
export type Offer = { main: string, others: Array<NamedFile>, };

/**
 * What a versamento asks of the conservator.
 */
export type Operation = "submission" | "addedDocument" | "metadataUpdate" | "migration";

export type Origins = {
/**
 * By path.
 */
marks: { [key in string]: Mark }, doubts: Array<Doubt>, };

/**
 * What the conservator said. It alone never proves acceptance: see `Rapporto::agrees`.
 */
export type Outcome = "positive" | "warning" | "negative";

export type Overview = {
/**
 * The background jobs of this program that are failing.
 */
stalled: Array<StalledJob>, counts: Array<StateCount>,
/**
 * Refused, in conflict, or waiting for a person: the first fifty.
 */
attention: Array<VersamentoRow>,
/**
 * Drafts of fascicoli that have a closing date: the first fifty.
 */
closedUnsent: Array<RecordRow>,
/**
 * Accepted submissions of the last twelve months; empty months are left out.
 */
months: Array<MonthCount>, };

export type Page<T> = {
/**
 * How many rows match, whatever the offset and limit.
 */
total: number, rows: Array<T>, };

/**
 * A report whose verdict Faldone can read, as it would be recorded for the versamento that a person chose.
 */
export type Pairing = {
/**
 * Its bytes in the store.
 */
report: string, rapporto: Rapporto,
/**
 * What it calls the package, and when that arrived.
 */
label: string, receivedAt: string, };

export type ParerAuth = "password" | "token" | "certificate";

export type ParerGrant = "password" | "clientCredentials";

export type ParerSettings = { ambiente: string, ente: string, struttura: string, userId: string, clientId: string, grant: ParerGrant,
/**
 * PKCS#12, or PEM with certificate and key.
 */
certificateFile: string,
/**
 * Units, added documents and updates take only a password.
 */
fascicoloAuth: ParerAuth, recuperoAuth: ParerAuth, annullamentoAuth: ParerAuth, unitaVersion: string, fascicoloVersion: string, annullamentoVersion: string,
/**
 * The name of the part that carries a recovery request.
 */
recuperoPart: string, esibizioneService: string,
/**
 * Such as `https://host`. The addresses below are relative to it, or whole.
 */
baseUrl: string, unitaUrl: string, aggiuntaUrl: string, aggiornamentoUrl: string,
/**
 * It has no default: where ParER serves version 2.0 is not public.
 */
fascicoloUrl: string, fascicolo3Url: string, tokenUrl: string, recuperoUrl: string, annullamentoUrl: string, pingUrl: string,
/**
 * The three REST services have no published address, and so no default.
 */
organizzazioniUrl: string, tipiDatoUrl: string, ricercaUrl: string,
/**
 * The most that one request may weigh, in millions of bytes.
 */
maxRequest: string, network: Network, };

export type Part = {
/**
 * Empty for the record itself, else such as `documenti/0/componenti/1` or `contenuto/2`.
 */
path: string, tabs: Array<Tab>, };

export type PartyView = { name: string, codiceFiscale: string, partitaIva: string, };

export type Passage = {
/**
 * The name of the file that it comes from; none for metadata.
 */
file: string | null, pieces: Array<PassagePiece>, };

export type PassagePiece = { text: string, isMatch: boolean, };

/**
 * An object that entered the conservator through its pre-ingest service.
 */
export type PreIngestObject = {
/**
 * If empty, the account's.
 */
ambiente: string, versatore: string, key: string, };

export type Preview = { "kind": "text", text: string, truncated: boolean, } | { "kind": "image", dataUrl: string, } | { "kind": "pdf", base64: string, } | { "kind": "none" };

export type PreviewedFile = { name: string, rule: number | null, };

export type Procedimento = { codice: string, nome: string, materia: string, unitaOrganizzativa: string, ufficio: string, responsabile: string, flusso: string, stati: string, durata: string, ufficiCoinvolti: string, entiCoinvolti: string, software: string, tipoFascicolo: string, classificazione: string, riservatezza: string, conservazione: string, documenti: Array<DocumentoPrevisto>, };

export type Producer = { id: string, name: string,
/**
 * Its records are queued at once, instead of staying drafts.
 */
sends: boolean, isRevoked: boolean, createdAt: string, };

/**
 * Which of AgID's two schemas a tipologia's profilo normativo follows.
 */
export type ProfiloAgid = "" | "informatico" | "amministrativo";

export type QueueStatus = { conservatore: string, nome: string,
/**
 * Why nothing goes to it: a person's choice, or a refused login.
 */
paused: Message | null, waiting: number,
/**
 * It offers states, amendments, annulments and retrieval by key.
 */
followsUp: boolean, abilities: Abilities, };

export type Rapporto = { outcome: Outcome,
/**
 * The conservator's identifier of the rapporto; empty for a refusal.
 */
urn: string,
/**
 * As the conservator wrote it.
 */
issuedAt: string, remarks: Array<Remark>, checks: Array<Check>, comparisons: Array<Comparison>,
/**
 * What else the reader should know, such as that it was recovered after a lost reply.
 */
notes: Array<Message>, };

/**
 * The totals of the reconciliation report.
 */
export type Reconciliation = { units: number, reconciled: number, files: number, };

export type RecordQuery = { kind?: Kind,
/**
 * Words that must all occur, ignoring case and accents.
 */
search?: string, states?: Array<State>, tipo?: string, anno?: number, registro?: string,
/**
 * A code of the titolario, and those below it. A unit with none has its fascicolo's.
 */
classifica?: string,
/**
 * By id or name: where records went, or where drafts would go.
 */
conservatore?: string,
/**
 * Also records that have all the words in the text of one file.
 */
inFiles?: boolean,
/**
 * Only among these.
 */
ids?: Array<string>,
/**
 * A search stops at this many of the newest matches.
 */
atMost?: number,
/**
 * Only drafts that have no number, and whose files claim none.
 */
unnumbered?: boolean,
/**
 * Only units that no fascicolo holds.
 */
loose?: boolean,
/**
 * Only accepted records whose conservator reports states and takes amendments and annulments.
 */
followsUp?: boolean,
/**
 * Without it, the newest come first.
 */
sort?: Sort, descending?: boolean, offset?: number, limit?: number, };

export type RecordRow = { id: string, kind: Kind,
/**
 * A fascicolo has none.
 */
registro: string | null, anno: number | null, numero: string, oggetto: string,
/**
 * `YYYY-MM-DD`: a unit's date, or a fascicolo's opening.
 */
data: string | null, state: State,
/**
 * Its tipologia or fascicolo type.
 */
tipo: string,
/**
 * Files of a unit, or units of a fascicolo.
 */
items: number,
/**
 * Findings of a draft. A fascicolo has an error for each of its units that has any.
 */
errors: number, warnings: number,
/**
 * Its latest versamento.
 */
versamento: number | null, updatedAt: string,
/**
 * The paths of the values that were guessed, and that nobody has confirmed.
 */
guessed: Array<string>,
/**
 * Its own code of the titolario.
 */
classifica: string,
/**
 * `YYYY-MM-DD`: a fascicolo's closing, unless that is only proposed.
 */
chiusura: string | null,
/**
 * A fascicolo's.
 */
riservatezza: string,
/**
 * A person gave the verdict that its state comes from, and not the conservator's document.
 */
verdictByHand: boolean, };

/**
 * All that the composer shows of one record.
 */
export type RecordView = {
/**
 * To be sent with the edits that are made on this view.
 */
revision: string, row: RecordRow, record: ArchiveRecord,
/**
 * For a record that is no longer a draft, the form of the catalogue it was sent under.
 */
form: Form, findings: Array<Finding>,
/**
 * For a fascicolo, one entry for each of `contenuto`; `null` for a unit given by key.
 */
content: Array<ContentUnit | null>,
/**
 * For a unit, the fascicoli that hold it.
 */
fascicoli: Array<RecordRow>,
/**
 * The name of the conservator that it goes to.
 */
conservatore: string | null,
/**
 * That conservator can check this unit without storing it.
 */
hasDryRun: boolean,
/**
 * How many of its files, or of its units', only the conservator holds.
 */
releasedFiles: number, };

/**
 * A package that came back from a conservator.
 */
export type Recupero = { id: number,
/**
 * Empty for a record that this desk never sent.
 */
record: string,
/**
 * For a package from disk that was compared with no record, its file's name.
 */
chiave: string, oggetto: string, kind: RetrievalKind, isFromDisk: boolean, sha256: string, legalValue: boolean, at: string, size: number,
/**
 * Everything that it must hold is there, and is identical to ours.
 */
verified: boolean,
/**
 * Something is missing, altered or foreign. With neither this nor `verified`, it has
 * `unexplained` entries, or there was nothing to compare it with, as for a rendition.
 */
differs: boolean, comparisons: Array<Comparison>, entries: Array<RecuperoEntry>,
/**
 * What it was compared with, and what that leaves out.
 */
notes: Array<Message>,
/**
 * Entries that may be the conservator's own papers, and may be foreign.
 */
unexplained: Array<string>, };

export type RecuperoEntry = {
/**
 * Its name in the package.
 */
name: string,
/**
 * The name under which it was sent, if it is one of our files.
 */
originalName: string | null, size: number, sha256: string,
/**
 * Nothing gives its hash, so only the ZIP's own checksum vouches for it.
 */
unchecked: boolean,
/**
 * Its place among the ZIP's entries.
 */
position: number, };

export type Registro = { codice: string, descrizione: string, fiscale: boolean, numerazione: Numerazione,
/**
 * It is the body's protocollo, which a stamp means when it names no registro.
 */
protocollo: boolean,
/**
 * How the body writes this registro's numbers, besides the usual spellings.
 */
esempi: Array<Esempio>,
/**
 * A mask: see `numbering`. Empty allows any number.
 */
formatoNumero: string, primoAnno: string, ultimoAnno: string, };

export type ReleaseReport = {
/**
 * Records that have files to release, or had.
 */
records: Array<string>, files: number, bytes: number, skipped: Array<Skipped>, };

/**
 * An error or a warning of the conservator.
 */
export type Remark = { severity: Severity, code: string,
/**
 * The conservator's own words.
 */
text: string,
/**
 * Cause and remedy, for a code that we know.
 */
explanation: Message | null,
/**
 * The field to correct, where the code points at one.
 */
path: string | null, };

/**
 * The key of a record that this desk may never have sent.
 */
export type RemoteKey = {
/**
 * A conservator's id; if empty, the first.
 */
conservatore: string,
/**
 * `null` for a fascicolo.
 */
registro: string | null, anno: string, numero: string, };

export type RepairReport = {
/**
 * Files that are whole again.
 */
repaired: number,
/**
 * Why the others are not.
 */
problems: Array<Message>, };

export type ReplyView = { rapporto: Rapporto, xml: string, };

export type ReportMatch = { row: VersamentoRow,
/**
 * Our id of the package and each file's hash, as the report quotes them.
 */
quoted: Array<Comparison>,
/**
 * For a distribution package, each of our files beside the content found.
 */
returned: Array<Comparison>, excerpt: string,
/**
 * The package awaits its outcome, and the report names it.
 */
canConfirm: boolean,
/**
 * Besides, it quotes every hash, and holds no file that differs.
 */
canAccept: boolean,
/**
 * The report's own verdict, where Faldone can read it. Only that one can be confirmed.
 */
stated: Rapporto | null,
/**
 * For any other report. Those of one conservator and one wording say the same thing.
 */
wording: Wording | null,
/**
 * Whether a person last took that wording for an acceptance. None if it is new.
 */
remembered: boolean | null, };

export type ReportSource = "files" | "imap";

/**
 * What to retrieve of a record. With no selector, all of it.
 */
export type Retrieval = { kind: RetrievalKind,
/**
 * A document's id. For `files`, `esibizione` and `trasformato`, which needs it.
 */
document?: string,
/**
 * A component's place in that document, from 1, counting sub-components too.
 * `trasformato` needs it.
 */
component?: number,
/**
 * For `files`, instead of a document.
 */
documentType?: string,
/**
 * For `files` and `esibizione`.
 */
naming?: FileNaming, };

export type RetrievalKind = "files" | "rapporti" | "esibizione" | "aip" | "prove" | "trasformato";

export type RetrievalReport = { recuperi: Array<Recupero>, skipped: Array<Skipped>, };

export type RiferimentoProcedimento = { codice: string, denominazione: string, materia: string, };

/**
 * Says where the values of some files come from. What it leaves out, the default rule gives.
 */
export type Rule = { selector: Selector,
/**
 * By the id of a target field.
 */
sources: { [key in string]: Source }, };

export type Ruolo = "principale" | "allegato" | "annesso" | "annotazione";

/**
 * A secret that a conservator needs. Its value never comes back out.
 */
export type SecretSlot = {
/**
 * The conservator's id.
 */
conservatore: string, name: string, label: Message, isSet: boolean,
/**
 * The keyring is locked, so whether it holds this secret is not known.
 */
isLocked: boolean,
/**
 * The environment variable that supplies it where there is no keyring.
 */
variable: string, };

/**
 * An empty part matches anything, and with all four empty this is the default rule.
 * Any other rule covers a sub-component only if it names its type.
 */
export type Selector = { ruolo: string, tipoDocumento: string, tipoComponente: string, tipoSottocomponente: string, };

export type ServiceSettings = { enabled: boolean, port: string,
/**
 * Loopback if empty. Any other needs the certificate and its key.
 */
address: string, certificateFile: string, keyFile: string, };

export type SetAside = { path: string, isSystemFile: boolean, reason: Message, };

export type Setup = { ente: Ente, conservatori: Array<Conservatore>, };

export type SetupView = {
/**
 * To be sent with the edits that are made on this view.
 */
revision: string, setup: Setup, form: Form, findings: Array<Finding>, secrets: Array<SecretSlot>, };

export type Severity = "error" | "warning";

/**
 * What could not be read is empty.
 */
export type Signer = {
/**
 * `CAdES`, `PAdES`, `XAdES` or `TSR`.
 */
kind: string, name: string, issuer: string, signedAt: string, validFrom: string, validTo: string,
/**
 * Whether the signature matches the content, where that was checked. It says nothing of trust.
 */
matches: boolean | null, };

/**
 * One record of many, and why nothing was done with it.
 */
export type Skipped = { record: string, chiave: string, problem: Message,
/**
 * Disk or network broke; nobody refused.
 */
isFault: boolean, };

export type Soggetto = { ruolo: string, tipo: TipoSoggetto, denominazione: string, cognome: string, nome: string, sesso: string, dataNascita: string, luogoNascita: string, cittadinanza: string, ipa: Ipa,
/**
 * The office of a RUP or an assegnatario, inside the body that owns the fascicolo.
 */
ufficio: Ufficio, indirizzi: Array<string>, identificativi: Array<Identificativo>, eventi: Array<Evento>, };

export type SoggettoProduttore = { ambiente: string, codice: string, denominazione: string, };

export type Sort = "chiave" | "oggetto" | "tipo" | "data" | "state" | "updated";

export type Source = { kind: SourceMode, value: string,
/**
 * A template, used when the value comes out empty.
 */
fallback: string, conversion: Conversion,
/**
 * For `Conversion::Date`: such as `AAAA-MM-GG` or `dd/MM/yyyy`.
 */
dateFormat: string,
/**
 * For `Conversion::Table`.
 */
table: Array<Substitution>, };

export type SourceKind = "text" | "decimal" | "date" | "dateTime" | "group";

export type SourceMode = "path" | "constant" | "template";

export type SourceNode = {
/**
 * Empty for a heading, which cannot be connected.
 */
path: string, label: Message, kind: SourceKind,
/**
 * Its value for the file being previewed.
 */
sample: string, children: Array<SourceNode>, };

/**
 * A job whose last step failed. It is tried again by itself.
 */
export type StalledJob = { job: Job, problem: Message, };

/**
 * Where a record stands, in the conservator's own terms.
 */
export type Standing = {
/**
 * Such as `AIP_GENERATO`. One that we do not know is kept as it came.
 */
state: string, explanation: Message, urn: string, isAnnulled: boolean,
/**
 * It is not expected to move on by itself.
 */
isSettled: boolean, annullability: Annullability, };

export type StartedMapping = { id: string, notes: Array<Message>, };

export type State = "draft" | "queued" | "sending" | "unconfirmed" | "delivered" | "accepted" | "rejected" | "conflict" | "annulled";

export type StateCount = { kind: Kind, state: State, count: number, };

export type Status = { archive: ArchiveInfo | null,
/**
 * Why the archive that was named or last used did not open.
 */
problem: Message | null,
/**
 * Where a new archive goes unless the user chooses.
 */
defaultDir: string, demoDir: string,
/**
 * The archives that were last opened, newest first.
 */
recent: Array<string>, };

/**
 * Content in the archive's file store.
 */
export type StoredFile = { sha256: string, size: number,
/**
 * As recognised from the content; empty if it was not.
 */
format: string, signed: boolean,
/**
 * A signature was checked, and does not match the content.
 */
brokenSignature: boolean,
/**
 * For an electronic invoice, the required elements that it lacks or misstates.
 */
invoiceFlaws: Array<string>, };

export type StrayMail = { id: number, sender: string, subject: string, fetchedAt: string,
/**
 * For `previewFile`.
 */
sha256: string, };

/**
 * What the export of a struttura does to the catalogue's draft.
 */
export type StrutturaChanges = { struttura: string, changes: Array<Message>,
/**
 * What was not understood or not taken, and what only the catalogue has.
 */
left: Array<Message>, };

export type SubmitReport = {
/**
 * Frozen and queued. A fascicolo brings its draft units with it.
 */
queued: Array<string>,
/**
 * Left as drafts because of their findings.
 */
blocked: Array<RecordRow>, };

export type Substitution = { from: string, to: string, };

export type Suggestion = {
/**
 * The id of a target field.
 */
target: string, source: string, };

export type Supporto = "FILE" | "METADATI" | "RIFERIMENTO";

export type Tab = { id: string, label: Message, fields: Array<Field>, };

export type TableColumn = {
/**
 * Such as `C`.
 */
name: string, heading: string, sample: string, field: string,
/**
 * How its cells are read, where they could be read in another way.
 */
note: Message | null, };

export type TableImport = { report: ImportReport,
/**
 * The units of rows that were imported before.
 */
known: Array<string>, updates: Array<DraftUpdate>, findings: Array<CellFinding>, };

export type TableOptions = {
/**
 * For rows that name none.
 */
tipologia?: string,
/**
 * The field of each column, or `""` to ignore it. An import remembers it for these headings.
 */
columns?: Array<string>, };

export type TablePreview = { columns: Array<TableColumn>, fields: Array<Choice>,
/**
 * Rows that would become units, that correct a draft, that are here already, and that cannot
 * be taken.
 */
newRows: number, updatedRows: number, knownRows: number, refusedRows: number, newFascicoli: number, updates: Array<DraftUpdate>,
/**
 * The drafts of the first rows only are checked in full.
 */
findings: Array<CellFinding>, };

/**
 * Where dropped files, or a moved document or component, go.
 */
export type Target = { "kind": "archive" } | { "kind": "fascicolo", id: string, } | { "kind": "unita", id: string, ruolo: Ruolo, before?: string, } | { "kind": "documento", unita: string, documento: string, } | { "kind": "componente", unita: string, componente: string, };

export type TargetField = {
/**
 * Given by the core. Rules name a field by it, so renaming breaks nothing.
 */
id: string, section: string, namespace: string, name: string,
/**
 * It must have a value, whatever its section.
 */
required: boolean, isDate: boolean,
/**
 * It holds `children` instead of a value.
 */
complex: boolean, nodeNamespace: string, nodeName: string, children: Array<TargetField>, };

/**
 * A template from the oggettario, or one that a procedimento implies.
 */
export type Template = { name: string, kind: Kind, };

export type TextStatus = {
/**
 * Files and records whose text cannot be found yet.
 */
waiting: number,
/**
 * Files whose text could not be read. They are found by their metadata.
 */
failed: number, };

export type TimelineEntry = { at: string, message: Message, };

export type TipoComponente = { nome: string,
/**
 * Meant for sub-components.
 */
sottocomponente: boolean,
/**
 * Empty allows any format.
 */
formati: Array<string>, datiSpecifici: Tracciato, };

/**
 * The name of a conservator's provider.
 */
export type TipoConservatore = string;

export type TipoDocumento = { nome: string, ruoli: Array<Ruolo>, datiSpecifici: Tracciato, };

export type TipoFascicolo = { nome: string, nomiPrecedenti: Array<string>, conservatore: string, formatoNumero: string, primoAnno: string, ultimoAnno: string, versioneGenerale: string,
/**
 * An empty version means that the type has no such profile.
 */
versioneArchivistico: string, versioneNormativo: string, profiloSpecifico: Tracciato,
/**
 * What a fascicolo of this type starts with.
 */
forza: ForzaFascicolo,
/**
 * The conservator's own schemas, which apply besides ours when present.
 */
xsdGenerale: string, xsdArchivistico: string, xsdNormativo: string, };

export type TipoMetadato = "testo" | "intero" | "decimale" | "data" | "dataOra" | "booleano" | "elenco" | "gruppo";

export type TipoSoggetto = "PAI" | "PF" | "PAE" | "PG";

export type Tipologia = { nome: string,
/**
 * The names that it was published under before. They still mean it.
 */
nomiPrecedenti: Array<string>,
/**
 * The id of its conservator. Empty means the body's first.
 */
conservatore: string, registri: Array<string>,
/**
 * The conservator refuses a unit with no signed file.
 */
richiedeFirma: boolean,
/**
 * What a unit of this tipologia starts with.
 */
forza: ForzaUnita, tipiDocumento: Array<TipoDocumento>, datiSpecifici: Tracciato, profiloNormativo: Tracciato,
/**
 * Instead of `profilo_normativo`, a profile that Faldone writes from the unit itself.
 */
profiloAgid: ProfiloAgid,
/**
 * What the conservator calls that profile, and its own schema for it, which applies if present.
 */
versioneAgid: string, xsdAgid: string, };

export type TitolarioOptions = {
/**
 * The field of each column, or `""` to ignore it. An import remembers it for these headings.
 */
columns?: Array<string>, };

export type TitolarioPreview = {
/**
 * None for ParER's XML.
 */
columns: Array<TableColumn>, fields: Array<Choice>, total: number,
/**
 * The first entries.
 */
voci: Array<Voce>, notes: Array<Message>,
/**
 * Why the file cannot be imported as its columns are now understood.
 */
problem: Message | null, };

/**
 * The definition of a block of metadata. With no version, there is no such block.
 */
export type Tracciato = { versione: string,
/**
 * The root element of a normative profile. Dati specifici and a specific profile have fixed ones.
 */
radice: string, namespace: string, campi: Array<Metadato>,
/**
 * The agreed schema, if the fields came from one. It applies as well.
 */
xsd: string, };

/**
 * What awaits a person, of the packages whose outcome comes later.
 */
export type Tray = { mailboxes: Array<MailboxStatus>,
/**
 * Packages that a mail speaks of, and whose outcome nobody has confirmed.
 */
toConfirm: number,
/**
 * From a conservator's sender, naming none of our packages: the first fifty.
 */
strays: Array<StrayMail>,
/**
 * Delivered for longer than their conservator's patience: the first fifty.
 */
overdue: Array<VersamentoRow>, };

export type Typed = { view: RecordView,
/**
 * The view is of a large fascicolo's own fields. Its contenuto is as it was, and is left out
 * with its parts of the form and its findings; so are the checks against schemas.
 */
lacksContent: boolean, };

export type Ufficio = { codice: string, denominazione: string, };

export type Unita = { tipologia: string, chiave: ChiaveUnita, oggetto: string, data: string, cartaceo: boolean, tipoConservazione: string, sistemaDiMigrazione: string, forza: ForzaUnita,
/**
 * The first is the main one. Left empty, the fascicolo that holds the unit is named.
 */
fascicoli: Array<Collocazione>, collegamenti: Array<CollegamentoUnita>, datiSpecifici: { [key in string]: Dato }, profiloNormativo: { [key in string]: Dato }, agid: DatiAgid,
/**
 * Kept in the order in which they are sent: by role, then as arranged.
 */
documenti: Array<Documento>,
/**
 * The paths that `origini` marks as read, outside `agid`. Released programs look for them here.
 */
ricavati: Array<string>, origini: Origins, };

export type UnmatchedRow = { row: number,
/**
 * Its number, oggetto and file.
 */
text: string, };

/**
 * Only what goes to production has legal value.
 */
export type Uso = "produzione" | "collaudo" | "pratica";

/**
 * With the same text on both sides, the sheet confirms a guess.
 */
export type ValueChange = { path: string, label: Message, before: string, after: string, };

/**
 * The weakest comes first.
 */
export type ValueOrigin = "guessed" | "derived" | "read";

export type Verification = { at: string,
/**
 * Files that were read and match their hash.
 */
files: number, bytes: number, released: number, audit: AuditHead, flawCount: number,
/**
 * The first thousand.
 */
flaws: Array<Flaw>, };

export type VersamentoQuery = { record?: string, search?: string, states?: Array<State>,
/**
 * Leaves out the unconfirmed and refused ones whose record was reopened since.
 */
current?: boolean, withRapporto?: boolean, reviewed?: boolean, operation?: Operation,
/**
 * A conservator's id.
 */
conservatore?: string,
/**
 * The first and the last local day of the verdict, each as a person types a date.
 */
from?: string, to?: string,
/**
 * The tipologia, or the type of fascicolo.
 */
tipo?: string, withWarnings?: boolean,
/**
 * Only these, such as the `versamenti` of a `FailureGroup`.
 */
ids?: Array<number>, offset?: number, limit?: number, };

/**
 * One frozen package and what became of it. A record has one for each time it was sent.
 */
export type VersamentoRow = { id: number, record: string, kind: Kind,
/**
 * An added document or an update has a row and a rapporto of its own. Its state is not
 * the unit's, which stays `accepted`.
 */
operation: Operation,
/**
 * Key and oggetto as they were sent.
 */
chiave: string, oggetto: string, conservatore: string,
/**
 * False for a practice or test conservator.
 */
legalValue: boolean,
/**
 * `draft` means that it was withdrawn before it reached the conservator.
 */
state: State, acceptedBy: Witness | null,
/**
 * A person gave the verdict, whichever it is, and not the conservator's document.
 */
verdictByHand: boolean, hasWarnings: boolean, hasRapporto: boolean,
/**
 * False once the record was reopened: then no action applies to this row.
 */
isCurrent: boolean, attempts: number, sentBytes: number, totalBytes: number,
/**
 * Under way with no next attempt, and with a `problem`, it waits for a person.
 */
nextAttemptAt: string | null,
/**
 * Why it waits, or why it failed. For a settled one, news such as units that were annulled since.
 */
problem: Message | null, createdAt: string, settledAt: string | null,
/**
 * Set while it waits for a time that a person chose.
 */
scheduledAt: string | null,
/**
 * The conservator's own state of a submission, as of `checkedAt`.
 */
standing: Standing | null, checkedAt: string | null,
/**
 * An annulment was asked for, and is neither confirmed nor refused.
 */
isAnnulmentOpen: boolean, reviewedAt: string | null, reviewNote: string, };

export type VersamentoView = { row: VersamentoRow, timeline: Array<TimelineEntry>, rapporto: Rapporto | null,
/**
 * The index that was sent, the last reply, and the rapporto's own document.
 */
indexXml: string, replyXml: string | null, rapportoXml: string | null,
/**
 * What `retrieve` can ask for; empty until it is accepted.
 */
retrievable: Array<RetrievalKind>,
/**
 * Its record is accepted, and can have its state read, be amended and be annulled.
 */
followsUp: boolean,
/**
 * What its conservator can do.
 */
abilities: Abilities,
/**
 * A file's reply was lost, and it waits for `resolveDoubt`.
 */
isInDoubt: boolean,
/**
 * The answer to that may be the conservator's identifier of a file that is there.
 */
takesToken: boolean,
/**
 * It is too large to send, and `writeForPreIngest` writes the file to upload.
 */
goesByPreIngest: boolean,
/**
 * Another system sent it, so it cannot be amended from here.
 */
isAdopted: boolean,
/**
 * For a package that a person delivers.
 */
handover: Handover | null, };

/**
 * An entry of the titolario. Its code is whole, such as `6.3.1`, and so implies its parents.
 */
export type Voce = { codice: string, descrizione: string,
/**
 * Years; 9999 is for ever.
 */
conservazione: string, };

/**
 * The rapporti that have one warning.
 */
export type WarningGroup = {
/**
 * The conservator's code, or else its words.
 */
key: string, code: string, cause: Message, versamenti: Array<number>, };

export type WatchedFolder = { path: string,
/**
 * Changing the path turns it off, so that a half-typed one is never emptied.
 */
enabled: boolean, sends: boolean, tipologia: string, rule: DropRule,
/**
 * How long something must stay unchanged before it is taken.
 */
quietSeconds: string, };

/**
 * Help that the window can add to a plain control.
 */
export type Widget = "titolario" | "soggetto" | "chiaveUnita" | "chiaveFascicolo" | "tracciato" | "xsd" | "file" | "folder" | "retention" | "folded";

/**
 * Who gave the verdict that a versamento is accepted.
 */
export type Witness = "document" | "person";

export type Wording = {
/**
 * Of the whole wording, of which `text` may be only the beginning.
 */
id: string, text: string, isCut: boolean,
/**
 * The words in it that may mean a refusal.
 */
signs: Array<string>,
/**
 * How many of its documents have no text that Faldone can read.
 */
unread: number, };

export type Worksheet = { ids: Array<string>, columns: Array<WorksheetColumn>,
/**
 * The drafts among them that have no number, and whose files claim none.
 */
unnumbered: Array<string>, };

export type WorksheetColumn = { path: string, label: Message,
/**
 * The label of the group around the field, which tells apart fields of one name.
 */
group: Message | null, control: Control, widget: Widget | null,
/**
 * It is shown unless the user hides it.
 */
isUsual: boolean,
/**
 * How many of its cells are unconfirmed guesses.
 */
guessed: number, };

export type WorksheetQuery = {
/**
 * The rows are this fascicolo's units, in its order, or else these units.
 */
fascicolo?: string, ids?: Array<string>,
/**
 * The path of a column.
 */
sort?: string, descending?: boolean, };

/**
 * The units of one year, here and at one conservator.
 */
export type YearComparison = { agreeing: Array<ComparedUnit>, differing: Array<ComparedUnit>,
/**
 * The state service says that the conservator has annulled them, or does not have them.
 */
onlyHere: Array<ComparedUnit>, onlyThere: Array<ComparedUnit>,
/**
 * The search leaves them out, and the state service did not say that they are gone.
 */
unlisted: Array<ComparedUnit>,
/**
 * What the comparison does not cover.
 */
notes: Array<Message>, };

export const RETRIEVAL_OPTIONS: Record<RetrievalKind, string[]> = {
  files: ["whole", "document", "component", "type", "naming"],
  rapporti: ["whole"],
  esibizione: ["whole", "document", "component", "naming"],
  aip: ["whole"],
  prove: ["whole"],
  trasformato: ["component"],
};

export const Problem = {
  AlreadyMigrated: "problem-migration-already-there",
  AuthorityFileUnusable: "problem-ca-file",
  Cancelled: "error-cancelled",
  CertificateUntrusted: "problem-certificate",
  DatabaseBroken: "error-database",
  DatabaseBusy: "error-database-busy",
  DatabaseDenied: "error-database-denied",
  DatabaseFull: "error-database-full",
  DatabaseIo: "error-database-io",
  DiskFull: "error-disk-full",
  EditedElsewhere: "error-edited-elsewhere",
  FileFailed: "error-file",
  FileReleased: "error-file-released",
  HandoverWaits: "problem-handover-waits",
  HasFindings: "error-has-findings",
  HostKeyChanged: "problem-host-key-changed",
  HostKeyUnknown: "problem-host-key-unknown",
  KeyFileUnusable: "problem-sftp-key-file",
  JobPanicked: "problem-job-panicked",
  LoginRefused: "problem-login",
  MigrationUnderWay: "problem-migration-under-way",
  NoPassword: "problem-no-password",
  NoRight: "problem-no-right",
  NotAccepted: "error-not-accepted",
  NotOffered: "error-not-offered",
  PackageNotReady: "problem-package-not-ready",
  PausedByHand: "problem-paused",
  ProxyLoginRefused: "problem-proxy-login",
  ProxyScript: "problem-proxy-script",
  ReleasedFilesBlockAnnulment: "error-annul-released",
  Required: "finding-required",
  SchemaVersionUnknown: "parer-xsd-version-unknown",
  ServiceUnset: "finding-no-rest-url",
  TooLargeToSend: "problem-too-large-to-send",
  Unconfirmed: "finding-unconfirmed",
  UnitsAnnulled: "problem-units-annulled",
  Unreachable: "problem-unreachable",
} as const;
export type Problem = (typeof Problem)[keyof typeof Problem];

export const Note = {
  Asking: "event-asking",
  ComparedUnit: "compared-unit",
  ConfirmedByHand: "note-confirmed-by-hand",
  Literal: "literal",
  MailDate: "evidence-mail-date",
  Sending: "event-sending",
  UnitSources: "source-unita",
} as const;
export type Note = (typeof Note)[keyof typeof Note];
