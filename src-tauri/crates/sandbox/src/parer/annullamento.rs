//! InvioRichiestaAnnullamentoVersamenti.

use std::fs;

use faldone_formats::digest::sha256_hex;
use faldone_formats::xml::Element;

use super::call::{Call, Document, restated};
use super::findings::{Checked, Finding, Findings, require};
use super::http::{Answer, render};
use super::names::Key;
use super::{states, store, token};

const VERSIONS: [&str; 5] = ["1.0", "1.1", "1.2", "1.3", "1.4"];
const INVALID: &str = "RICH-ANN-VERS-002";
const ITEMS: &str = "VersamentiDaAnnullare/VersamentoDaAnnullare";
/// Holds what became of each request, under the hash of its code.
const REQUESTS: &str = "annullamenti";

#[derive(Default)]
struct Progress {
    version: String,
    request: Option<Document>,
    /// For each item, its state and why it cannot be annulled.
    verdicts: Vec<(&'static str, String)>,
    findings: Findings,
}

pub(super) fn answer(call: &Call) -> Answer {
    if call.authorization.is_some() && !token::is_authorised(call) {
        return Answer::unauthorised();
    }
    let mut progress = Progress::default();
    let carried_out = carry_out(call, &mut progress);
    progress.findings.note(carried_out);
    Answer::xml(render(reply(call, &progress)), &progress.findings)
}

fn carry_out(call: &Call, progress: &mut Progress) -> Checked {
    let fields = call.fields(call.identity(true, false), "WS-CHECK")?;
    call.log_in(&fields, "RICH-ANN-VERS-001")?;
    let version = fields.version.as_str();
    require(
        VERSIONS.contains(&version),
        "RICH-ANN-VERS-003",
        "Versione non accettata",
    )?;
    progress.version.clone_from(&fields.version);
    let request = Document::parse(&fields.xml, "RichiestaAnnullamentoVersamenti", [INVALID; 2])?;
    check_form(&request.root)?;
    let request = &*progress.request.insert(request);
    let are_fascicoli = check_request(call, request, version)?;

    let _lock = states::lock(&call.dir)?;
    let memo = call.dir.join(REQUESTS).join(sha256_hex(
        request.root.text_at("Richiesta/Codice").as_bytes(),
    ));
    if let Ok(earlier) = fs::read_to_string(&memo) {
        let code = if earlier == "evasa" {
            "RICH-ANN-VERS-015"
        } else {
            "RICH-ANN-VERS-009"
        };
        return Err(Finding::new(
            code,
            "Il codice della richiesta è già stato usato",
        ));
    }
    let is_immediate = are_fascicoli || request.flag("Richiesta/Immediata");
    let keys: Vec<Key> = request.root.all(ITEMS).into_iter().map(Key::read).collect();
    for (position, key) in keys.iter().enumerate() {
        let obstacle = match keys[..position].contains(key) {
            true => Some("Elencato due volte".to_owned()),
            false => obstacle(call, key, request.flag("Richiesta/ForzaAnnullamento")),
        };
        progress.verdicts.push(match obstacle {
            Some(reason) => ("NON_ANNULLABILE", reason),
            None if is_immediate => {
                states::annul(&call.dir, &store::folder(&call.dir, key))?;
                ("ANNULLATO", String::new())
            }
            None => {
                states::mark_pending(&call.dir, key)?;
                ("DA_ANNULLARE_IN_SACER", String::new())
            }
        });
    }
    let [none, some] = match are_fascicoli {
        true => ["RICH-ANN-VERS-022", "RICH-ANN-VERS-023"],
        false => ["RICH-ANN-VERS-011", "RICH-ANN-VERS-012"],
    };
    let refused = progress.refused();
    require(
        refused < keys.len(),
        none,
        "Nessun versamento è annullabile",
    )?;
    // A deferred request reads POSITIVO even so.
    let is_whole = refused == 0 || !is_immediate;
    progress.findings.note_forceable(
        true,
        require(is_whole, some, "Alcuni versamenti non sono annullabili"),
    );
    fs::create_dir_all(call.dir.join(REQUESTS))?;
    Ok(fs::write(
        memo,
        if is_immediate { "evasa" } else { "aperta" },
    )?)
}

impl Progress {
    fn refused(&self) -> usize {
        self.verdicts
            .iter()
            .filter(|(_, reason)| !reason.is_empty())
            .count()
    }
}

fn check_form(root: &Element) -> Checked {
    let limits = [
        ("Versatore/Ambiente", 100),
        ("Versatore/Ente", 100),
        ("Versatore/Struttura", 100),
        ("Versatore/UserID", 100),
        ("Richiesta/Codice", 200),
        ("Richiesta/Descrizione", 254),
        ("Richiesta/Motivazione", 1024),
    ];
    for (path, max) in limits {
        let fits = (1..=max).contains(&root.text_at(path).chars().count());
        require(
            fits,
            INVALID,
            format!("{path} deve avere da 1 a {max} caratteri"),
        )?;
    }
    for path in ["Richiesta/Immediata", "Richiesta/ForzaAnnullamento"] {
        let is_boolean = root
            .at(path)
            .is_none_or(|flag| ["true", "false", "1", "0"].contains(&flag.text().trim()));
        require(is_boolean, INVALID, format!("{path} vale true o false"))?;
    }
    require(
        root.at(ITEMS).is_some(),
        INVALID,
        "Manca VersamentoDaAnnullare",
    )
}

/// Tells whether the items are fascicoli.
fn check_request(call: &Call, request: &Document, version: &str) -> Checked<bool> {
    let (root, versatore) = (&request.root, request.required("Versatore"));
    require(
        root.text_at("VersioneXmlRichiesta") == version,
        "RICH-ANN-VERS-010",
        "Le versioni differiscono",
    )?;
    let knows_force = version >= "1.1" || root.at("Richiesta/ForzaAnnullamento").is_none();
    require(
        knows_force,
        "RICH-ANN-VERS-016",
        "ForzaAnnullamento richiede la versione 1.1",
    )?;
    call.check_user(versatore, "RICH-ANN-VERS-007")?;
    let items = root.all(ITEMS);
    let is_fascicolo = |item: &&Element| item.text_at("TipoVersamento") == "FASCICOLO";
    let are_fascicoli = items.iter().any(is_fascicolo);
    let is_uniform = !are_fascicoli || (items.iter().all(is_fascicolo) && version >= "1.2");
    require(
        is_uniform,
        "RICH-ANN-VERS-017",
        "I fascicoli vanno da soli, dalla versione 1.2",
    )?;
    let keys_fit = items
        .iter()
        .all(|item| item.child("TipoRegistro").is_none() == are_fascicoli);
    require(
        keys_fit,
        "RICH-ANN-VERS-020",
        "TipoRegistro va solo, e sempre, con le unità",
    )?;
    let knows_kind = version >= "1.4" || root.at("Richiesta/TipoAnnullamento").is_none();
    require(
        knows_kind,
        "RICH-ANN-VERS-024",
        "TipoAnnullamento richiede la versione 1.4",
    )?;
    call.check_producer(
        versatore,
        [
            "RICH-ANN-VERS-004",
            "RICH-ANN-VERS-005",
            "RICH-ANN-VERS-006",
        ],
    )?;
    Ok(are_fascicoli)
}

fn obstacle(call: &Call, key: &Key, is_forced: bool) -> Option<String> {
    let Some(state) = states::of(call, key) else {
        return Some("La chiave non è stata versata".to_owned());
    };
    match state.as_str() {
        _ if states::is_pending(&call.dir, key) => Some("È già in un'altra richiesta".to_owned()),
        "PRESA_IN_CARICO"
        | "AIP_GENERATO"
        | "AIP_IN_AGGIORNAMENTO"
        | "AIP_FIRMATO"
        | "IN_VOLUME_DI_CONSERVAZIONE" => None,
        "IN_ARCHIVIO" if is_forced => None,
        _ => Some(format!("Lo stato {state} non consente l'annullamento")),
    }
}

fn reply(call: &Call, progress: &Progress) -> Element {
    let mut outcome = progress.findings.esito_generale();
    "EsitoRichiesta".clone_into(&mut outcome.name);
    let reply = Element::new("EsitoRichiestaAnnullamentoVersamenti")
        .field("VersioneXmlEsito", "1.4")
        .optional("VersioneXmlRichiesta", &progress.version)
        .field("DataRichiesta", &call.now)
        .with(outcome);
    let Some(request) = &progress.request else {
        return reply;
    };
    let items = request
        .root
        .all(ITEMS)
        .into_iter()
        .zip(&progress.verdicts)
        .map(|(item, (state, reason))| {
            let state = if progress.version.as_str() >= "1.2" {
                state
            } else {
                ""
            };
            restated(item)
                .optional("Stato", state)
                .optional("ErroriRilevati", reason)
        });
    let details = restated(request.required("Richiesta"))
        .field(
            "NumeroVersamentiDaAnnullare",
            request.root.all(ITEMS).len().to_string(),
        )
        .field(
            "NumeroVersamentiNonAnnullabili",
            progress.refused().to_string(),
        );
    reply
        .with(restated(request.required("Versatore")))
        .with(details)
        .with_all(
            Element::new("VersamentiDaAnnullare")
                .with_all(items)
                .non_empty(),
        )
}
