//! The catalogue, as the practice ParER is told it.

use std::collections::BTreeMap;

use faldone_conservators::parer;
use faldone_model::agid::ProfiloAgid;
use faldone_model::catalogue::{TipoFascicolo, Tipologia};
use faldone_model::numbering::Mask;
use faldone_model::{Catalogue, Ruolo, Tracciato};
use faldone_sandbox::parer as sandbox;

pub(super) fn settings(catalogue: &Catalogue) -> sandbox::Settings {
    let classification = sandbox::Check::FORCEABLE;
    let registri = catalogue.registri.iter().map(|registro| sandbox::Registro {
        code: registro.codice.trim().to_owned(),
        fiscal: registro.fiscale,
        number_pattern: Mask::of(&registro.formato_numero).pattern(),
        first_year: number(&registro.primo_anno),
        last_year: number(&registro.ultimo_anno),
    });
    let components = catalogue
        .tipi_componente
        .iter()
        .map(|tipo| sandbox::ComponentType {
            name: tipo.nome.trim().to_owned(),
            formats: trimmed(&tipo.formati),
        });
    let voci = catalogue.titolario.iter().map(|voce| sandbox::Voce {
        code: voce.codice.trim().to_owned(),
        description: voce.descrizione.trim().to_owned(),
        retention_years: number(&voce.conservazione),
    });
    sandbox::Settings {
        registri: registri.collect(),
        tipologie: catalogue
            .tipologie
            .iter()
            .map(|t| tipologia(t, catalogue))
            .collect(),
        structure_types: trimmed(&catalogue.tipi_struttura),
        component_types: components.collect(),
        fascicolo_types: catalogue
            .tipi_fascicolo
            .iter()
            .map(fascicolo_type)
            .collect(),
        titolario: voci.collect(),
        checks: sandbox::Checks {
            classification,
            builds_aip: true,
            ..sandbox::Checks::default()
        },
        ..sandbox::Settings::default()
    }
}

/// The update of a preserved unit still states the name and the versions that it was sent under.
pub(super) fn keep_earlier_versions(
    agreed: &mut sandbox::Settings,
    earlier: Vec<sandbox::Tipologia>,
    catalogue: &Catalogue,
) {
    fn keep<T>(versions: &mut BTreeMap<String, T>, mut earlier: BTreeMap<String, T>) {
        earlier.append(versions);
        *versions = earlier;
    }
    for was in earlier {
        let Some(is) = agreed.tipologie.iter_mut().find(|is| is.name == was.name) else {
            agreed
                .tipologie
                .extend(catalogue.tipologia(&was.name).map(|_| was));
            continue;
        };
        keep(&mut is.dati_specifici, was.dati_specifici);
        keep(&mut is.profilo_normativo, was.profilo_normativo);
        for tipo in was.document_types {
            if let Some(own) = is
                .document_types
                .iter_mut()
                .find(|own| own.name == tipo.name)
            {
                keep(&mut own.dati_specifici, tipo.dati_specifici);
            }
        }
    }
}

fn number(text: &str) -> Option<u16> {
    text.trim().parse().ok()
}

fn trimmed<'a>(names: impl IntoIterator<Item = &'a String>) -> Vec<String> {
    names
        .into_iter()
        .map(|name| name.trim().to_owned())
        .filter(|name| !name.is_empty())
        .collect()
}

fn schemas(tracciato: &Tracciato, is_profile: bool) -> sandbox::Schemas {
    let version = trimmed([&tracciato.versione]).into_iter();
    version
        .map(|version| (version, parer::agreed_xsd(tracciato, is_profile)))
        .collect()
}

fn profile(tracciato: &Tracciato) -> sandbox::ProfileVersions {
    schemas(tracciato, true)
        .into_iter()
        .map(|(version, xsd)| (version, Some(xsd)))
        .collect()
}

/// We have no copy of AgID's schemas, so a profile is checked only if the catalogue has one.
fn agid(version: &String, xsd: &str) -> sandbox::ProfileVersions {
    let xsd = Some(xsd.to_owned()).filter(|xsd| !xsd.trim().is_empty());
    let versions = trimmed([version]).into_iter();
    versions.map(|version| (version, xsd.clone())).collect()
}

fn tipologia(tipologia: &Tipologia, catalogue: &Catalogue) -> sandbox::Tipologia {
    let documents = tipologia
        .tipi_documento
        .iter()
        .map(|tipo| sandbox::DocumentType {
            name: tipo.nome.trim().to_owned(),
            allowed_as_main: tipo.ruoli.contains(&Ruolo::Principale),
            dati_specifici: schemas(&tipo.dati_specifici, false),
        });
    let of_components = || {
        let tipi = catalogue.tipi_componente.iter();
        tipi.map(|tipo| {
            (
                tipo.nome.trim().to_owned(),
                schemas(&tipo.dati_specifici, false),
            )
        })
        .collect()
    };
    sandbox::Tipologia {
        name: tipologia.nome.trim().to_owned(),
        registri: trimmed(&tipologia.registri),
        document_types: documents.collect(),
        dati_specifici: schemas(&tipologia.dati_specifici, false),
        component_dati_specifici: of_components(),
        sub_component_dati_specifici: of_components(),
        profilo_normativo: match tipologia.profilo_agid {
            ProfiloAgid::None => profile(&tipologia.profilo_normativo),
            _ => agid(&tipologia.versione_agid, &tipologia.xsd_agid),
        },
        ..sandbox::Tipologia::default()
    }
}

fn fascicolo_type(tipo: &TipoFascicolo) -> sandbox::FascicoloType {
    sandbox::FascicoloType {
        name: tipo.nome.trim().to_owned(),
        first_year: number(&tipo.primo_anno),
        last_year: number(&tipo.ultimo_anno),
        number_pattern: Mask::of(&tipo.formato_numero).pattern(),
        profilo_generale: trimmed([&tipo.versione_generale]),
        profilo_archivistico: trimmed([&tipo.versione_archivistico]),
        profilo_normativo: agid(&tipo.versione_normativo, &tipo.xsd_normativo),
        profilo_specifico: trimmed([&tipo.profilo_specifico.versione])
            .into_iter()
            .map(|version| {
                (
                    version,
                    Some(parer::specific_profile_xsd(&tipo.profilo_specifico)),
                )
            })
            .collect(),
    }
}
