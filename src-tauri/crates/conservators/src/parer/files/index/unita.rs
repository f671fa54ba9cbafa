//! The checks on a unit, or on a document added to one, as a whole.

use faldone_model::{Finding, Message};

use super::documenti;
use super::located::{Located, miscount, repeated_values};

/// Oldest first. They are labels: 1.25 comes before 1.3.
const VERSIONS: [&str; 5] = ["1.2", "1.25", "1.3", "1.4", "1.5"];
const ADDITION_VERSIONS: [&str; 3] = ["1.3", "1.4", "1.5"];

const MAX_KEY_CHARS: usize = 100;
const MAX_URN_CHARS: usize = 254;

const COUNTS: [(&str, &str, &str); 3] = [
    ("NumeroAllegati", "Allegati/Allegato", "XSD-003-001"),
    ("NumeroAnnessi", "Annessi/Annesso", "XSD-004-001"),
    (
        "NumeroAnnotazioni",
        "Annotazioni/Annotazione",
        "XSD-005-001",
    ),
];

const ONLY_IN_1_5: [(&str, &str); 6] = [
    ("Intestazione/Versatore/Utente", "XSD-011-003"),
    ("Configurazione/ForzaHash", "XSD-011-003"),
    ("Configurazione/ForzaFormatoNumero", "XSD-011-003"),
    ("Configurazione/ForzaFormatoFile", "XSD-011-003"),
    ("Configurazione/ForzaAggiuntaDocumento", "XSD-011-003"),
    ("ProfiloNormativo", "XSD-006-007"),
];

/// The last three are where a document added later stands.
const DOCUMENTS: [&str; 7] = [
    "DocumentoPrincipale",
    "Allegati/Allegato",
    "Annessi/Annesso",
    "Annotazioni/Annotazione",
    "Allegato",
    "Annesso",
    "Annotazione",
];

pub(super) fn check(root: &Located, findings: &mut Vec<Finding>) {
    let documents: Vec<_> = DOCUMENTS.iter().flat_map(|path| root.all(path)).collect();
    let components: Vec<_> = documents.iter().flat_map(documenti::components).collect();
    let text = |id: &Located| Some(id.text());
    let ids = documents.iter().filter_map(|owner| owner.at("IDDocumento"));
    findings.extend(repeated_values(ids, text, "XSD-002-002"));
    let ids = components.iter().filter_map(|owner| owner.at("ID"));
    findings.extend(repeated_values(ids, text, "XSD-002-001"));
    for (count, items, code) in COUNTS {
        findings.extend(miscount(root, count, items, code));
    }

    check_version(root, &components, findings);
    let owners = || [root].into_iter().chain(&documents).chain(&components);
    check_migration(root, owners(), findings);
    findings.extend(check_lengths(root, &components));
    if root.name() == "UnitaDocumentaria" {
        for (element, code) in [("Oggetto", "UD-014-001"), ("Data", "UD-014-002")] {
            let path = format!("ProfiloUnitaDocumentaria/{element}");
            if root.token(&path).is_empty() {
                let message = Message::new("parer-index-may-be-required").with("element", element);
                findings.push(Finding::warning(code, root.path_to(&path), message));
            }
        }
    }
    for owner in owners() {
        documenti::check_dati_specifici(owner, findings);
    }
    let flag = root.at("Configurazione/ForzaHash");
    let forces_hash = flag.is_some_and(|flag| flag.is_true());
    for document in &documents {
        documenti::check(document, forces_hash, findings);
    }
}

fn check_version(root: &Located, components: &[Located], findings: &mut Vec<Finding>) {
    let Some(stated) = root.at("Intestazione/Versione") else {
        return;
    };
    let version = stated.text();
    let known: &[&str] = match root.name() {
        "UnitaDocumentaria" => &VERSIONS,
        _ => &ADDITION_VERSIONS,
    };
    if !known.contains(&version.as_str()) {
        let message = Message::new("parer-index-version")
            .with("version", &version)
            .with("known", known.join(", "));
        return findings.push(stated.error("UD-001-011", message));
    }
    let mut too_new = |found: Located, since: &str, code: &str| {
        let message = Message::new("parer-index-too-new")
            .with("element", found.name())
            .with("version", &version)
            .with("since", since);
        findings.push(found.error(code, message));
    };
    if version != "1.5" {
        for (path, code) in ONLY_IN_1_5 {
            if let Some(found) = root.at(path) {
                too_new(found, "1.5", code);
            }
        }
    }
    if matches!(version.as_str(), "1.2" | "1.25") {
        if let Some(kind) = migration(root) {
            too_new(kind, "1.3", "XSD-006-001");
        }
        let owners = [root].into_iter().chain(components);
        for dati in owners.filter_map(|owner| owner.at("DatiSpecifici")) {
            too_new(dati, "1.3", "XSD-006-005");
        }
    }
}

fn migration<'a>(root: &Located<'a>) -> Option<Located<'a>> {
    let kind = root.at("Configurazione/TipoConservazione")?;
    (kind.text().trim() == "MIGRAZIONE").then_some(kind)
}

fn check_migration<'a>(
    root: &Located,
    owners: impl Iterator<Item = &'a Located<'a>>,
    findings: &mut Vec<Finding>,
) {
    let system = "Configurazione/SistemaDiMigrazione";
    let names_system = !root.token(system).is_empty();
    let stray = |element: &str| Message::new("parer-index-not-migration").with("element", element);
    if migration(root).is_some() {
        if !names_system {
            let message = Message::new("parer-index-migration-system");
            findings.push(Finding::error("XSD-006-002", root.path_to(system), message));
        }
        return;
    }
    if names_system {
        let message = stray("SistemaDiMigrazione");
        findings.push(Finding::error("XSD-006-003", root.path_to(system), message));
    }
    for dati in owners.filter_map(|owner| owner.at("DatiSpecificiMigrazione")) {
        findings.push(dati.error("XSD-006-004", stray(dati.name())));
    }
}

fn check_lengths(root: &Located, components: &[Located]) -> Option<Finding> {
    let chiave = root.at("Intestazione/Chiave")?;
    let key = chiave.key("TipoRegistro").join("-");
    let length = |text: &str| text.chars().count();
    if length(&key) > MAX_KEY_CHARS {
        let message = Message::new("parer-index-key-too-long")
            .count("length", length(&key))
            .count("max", MAX_KEY_CHARS);
        return Some(chiave.error("UD-007-002", message));
    }

    let versatore = root.at("Intestazione/Versatore")?;
    let [ambiente, ente, struttura] =
        ["Ambiente", "Ente", "Struttura"].map(|name| versatore.element.text_at(name));
    let place = if components.iter().any(documenti::is_sub_component) {
        "DOC00001:00001:00002"
    } else {
        "DOC00001:00001"
    };
    // A URN opens with the name of ParER's system, which only ParER knows; the
    // ambiente is what stands in for it.
    let fixed = length(&format!("urn::{ente}:{struttura}:{key}:{place}"));
    let message = Message::new("parer-index-urn-too-long").count("max", MAX_URN_CHARS);
    let might_fit = fixed < MAX_URN_CHARS;
    (fixed + length(&ambiente) > MAX_URN_CHARS)
        .then(|| Finding::forceable(might_fit, "UD-007-003", &chiave.path, message))
}
