//! The checks on a unit as a whole.

use faldone_formats::xml::Element;

use super::sip::{Documento, Sip};
use crate::parer::agreed::{self, ProfileCodes};
use crate::parer::call::{Call, Document, require_unique, same_name, token_at};
use crate::parer::findings::{Checked, Finding, Findings, require};
use crate::parer::names::Key;
use crate::parer::{Registro, Tipologia, store};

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

const ONLY_IN_1_5: [(&str, &str); 5] = [
    ("Configurazione/ForzaHash", "XSD-011-003"),
    ("Configurazione/ForzaFormatoNumero", "XSD-011-003"),
    ("Configurazione/ForzaFormatoFile", "XSD-011-003"),
    ("ProfiloNormativo", "XSD-006-007"),
    ("Intestazione/Versatore/Utente", "XSD-011-003"),
];

const PROFILO_NORMATIVO: ProfileCodes = ProfileCodes {
    element: "ProfiloNormativo",
    missing: "PROFNORM-001-001",
    unknown_version: "PROFNORM-001-002",
    invalid: "PROFNORM-001-003",
    unexpected: "PROFNORM-001-004",
};

/// What comes before the key is looked up. The first failure ends the call.
pub(super) fn check_form(call: &Call, sip: &Sip, version: &str) -> Checked {
    let root = sip.root();
    let same_version = root.text_at("Intestazione/Versione") == version;
    require(
        same_version,
        "UD-001-013",
        "Versione differisce dal campo VERSIONE",
    )?;
    call.check_user(sip.versatore(), "UD-001-005")?;

    require_unique(
        sip.documenti.iter().map(Documento::id),
        "XSD-002-002",
        "IDDocumento",
    )?;
    require_unique(
        sip.components().map(|component| &component.id),
        "XSD-002-001",
        "L'ID",
    )?;
    for (count, path, code) in COUNTS {
        let declared: usize = token_at(root, count).parse().unwrap_or(0);
        let found = root.all(path).len();
        require(
            declared == found,
            code,
            format!("{count} vale {declared}, ma l'indice ne elenca {found}"),
        )?;
    }

    let is_migration = sip.tipo_conservazione() == "MIGRAZIONE";
    let names_system = root.at("Configurazione/SistemaDiMigrazione").is_some();
    require(
        !is_migration || names_system,
        "XSD-006-002",
        "MIGRAZIONE richiede SistemaDiMigrazione",
    )?;
    require(
        is_migration || !names_system,
        "XSD-006-003",
        "SistemaDiMigrazione richiede MIGRAZIONE",
    )?;
    let mut owners = std::iter::once(root)
        .chain(sip.documenti.iter().map(|documento| &documento.element))
        .chain(sip.components().map(|component| &component.element));
    require(
        is_migration || owners.all(|owner| owner.child("DatiSpecificiMigrazione").is_none()),
        "XSD-006-004",
        "DatiSpecificiMigrazione richiede MIGRAZIONE",
    )?;
    for (path, code) in ONLY_IN_1_5 {
        let is_allowed = version == "1.5" || root.at(path).is_none();
        require(is_allowed, code, format!("{path} richiede la versione 1.5"))?;
    }
    call.check_producer(sip.versatore(), ["UD-001-001", "UD-001-002", "UD-001-003"])
}

/// The last of the checks whose first failure ends the call.
pub(super) fn configured_type<'a>(
    call: &'a Call,
    sip: &Sip,
) -> Checked<(&'a Tipologia, &'a Registro)> {
    let name = sip.tipologia();
    let tipologia = tipologia_named(call, &name)?;
    let registro = registro_of(call, &sip.key, "UD-003-002")?;
    let unpaired = format!(
        "Il registro {} non è associato alla tipologia {name}",
        registro.code
    );
    require(
        tipologia.registri.contains(&registro.code),
        "UD-003-003",
        unpaired,
    )?;
    agreed::check_year(
        sip.key.anno,
        registro.first_year,
        registro.last_year,
        "UD-003-004",
    )?;

    check_description(call, sip.root())?;
    Ok((tipologia, registro))
}

pub(super) fn tipologia_named<'a>(call: &'a Call, name: &str) -> Checked<&'a Tipologia> {
    let known = call
        .settings
        .tipologie
        .iter()
        .find(|known| same_name(&known.name, name));
    known.ok_or_else(|| Finding::new("UD-003-001", format!("Tipologia {name} sconosciuta")))
}

/// Version, user and producer of a request that changes a unit. `header` is its `Intestazione`.
pub(super) fn check_caller(
    call: &Call,
    request: &Document,
    header: &str,
    version: &str,
) -> Checked {
    let same_version = request.root.text_at(&format!("{header}/Versione")) == version;
    require(
        same_version,
        "UD-001-013",
        "Versione differisce dal campo VERSIONE",
    )?;
    let versatore = request.required(&format!("{header}/Versatore"));
    call.check_user(versatore, "UD-001-005")?;
    call.check_producer(versatore, ["UD-001-001", "UD-001-002", "UD-001-003"])
}

pub(super) fn check_description(call: &Call, unit: &Element) -> Checked {
    let checks = &call.settings.checks;
    let has = |name| !token_at(unit, &format!("ProfiloUnitaDocumentaria/{name}")).is_empty();
    require(
        has("Oggetto") || !checks.oggetto_required,
        "UD-014-001",
        "Manca l'Oggetto",
    )?;
    require(
        has("Data") || !checks.data_required,
        "UD-014-002",
        "Manca la Data",
    )
}

pub(super) fn check_metadata(
    call: &Call,
    sip: &Sip,
    tipologia: &Tipologia,
    registro: &Registro,
    findings: &mut Findings,
) {
    let checks = &call.settings.checks;
    if checks.number.enabled {
        let fits = agreed::check_number(
            &sip.key.numero,
            registro.number_pattern.as_deref(),
            "UD-007-001",
        );
        findings.note_forceable(sip.forces("ForzaFormatoNumero", checks.number), fits);
    }
    findings.note(check_lengths(call, sip));
    findings.note(match (registro.fiscal, sip.tipo_conservazione().as_str()) {
        (true, "FISCALE" | "MIGRAZIONE") => Ok(()),
        (true, _) => Err(Finding::new(
            "UD-009-001",
            "Un registro fiscale richiede la conservazione FISCALE",
        )),
        (false, kind) => require(kind != "FISCALE", "UD-009-002", "Il registro non è fiscale"),
    });
    findings.note(agreed::check_dati_specifici(
        sip.root(),
        &tipologia.dati_specifici,
    ));
    // Version 1.4 has no place for the profile, so it cannot be asked of it.
    if sip.root().text_at("Intestazione/Versione") == "1.5" {
        findings.note(agreed::check_profile(
            sip.root(),
            &tipologia.profilo_normativo,
            &PROFILO_NORMATIVO,
        ));
    }
    if checks.links.enabled {
        for link in sip
            .root()
            .all("DocumentiCollegati/DocumentoCollegato/ChiaveCollegamento")
        {
            check_link(call, sip, link, findings);
        }
    }
}

fn check_lengths(call: &Call, sip: &Sip) -> Checked {
    let key_fits = sip.key.to_string().chars().count() <= MAX_KEY_CHARS;
    require(
        key_fits,
        "UD-007-002",
        format!("La chiave supera {MAX_KEY_CHARS} caratteri"),
    )?;
    let longest_place = sip
        .components()
        .map(|component| component.place.len())
        .max()
        .unwrap_or(0);
    let urn_fits = sip.key.urn(&call.settings).chars().count() + 1 + longest_place <= MAX_URN_CHARS;
    require(
        urn_fits,
        "UD-007-003",
        format!("L'URN di un componente supera {MAX_URN_CHARS} caratteri"),
    )
}

fn check_link(call: &Call, sip: &Sip, link: &Element, findings: &mut Findings) {
    let key = Key::read(link);
    if store::holds(&call.dir, &key) {
        return;
    }
    // Forcing excuses an absent unit, but not a key that no unit could ever have.
    let well_formed = registro_of(call, &key, "UD-004-003").and_then(|registro| {
        agreed::check_year(
            key.anno,
            registro.first_year,
            registro.last_year,
            "UD-004-004",
        )?;
        agreed::check_number(
            &key.numero,
            registro.number_pattern.as_deref(),
            "UD-004-005",
        )
    });
    let forced = well_formed.is_ok() && sip.forces("ForzaCollegamento", call.settings.checks.links);
    let absent = Finding::new(
        "UD-004-001",
        format!("L'unità collegata {key} non è stata versata"),
    );
    findings.note_forceable(forced, well_formed.and(Err(absent)));
}

fn registro_of<'a>(call: &'a Call, key: &Key, code: &'static str) -> Checked<&'a Registro> {
    let registro = call
        .settings
        .registri
        .iter()
        .find(|known| known.code == key.registro());
    registro.ok_or_else(|| Finding::new(code, format!("Registro {} sconosciuto", key.registro())))
}
