//! The practice conservators of a demo archive. They are real servers on loopback, told
//! the archive's catalogue as a conservator is told a body's agreement.

mod aruba;
mod dax;
mod legaldoc;
mod mappings;

use std::path::{Path, PathBuf};
use std::sync::Mutex;

use faldone_conservators::{Conservatore, Setup, TipoConservatore, Uso, parer};
use faldone_model::catalogue::{TipoFascicolo, Tipologia};
use faldone_model::numbering::Mask;
use faldone_model::{Catalogue, Ente, Error, Message, Result, Ruolo, Tracciato};
use faldone_sandbox::parer as sandbox;

use crate::archive::locked;
use crate::disk::At;
use crate::{Archive, catalogue};

pub use aruba::{aruba_dir, serve_aruba};
pub use dax::{dax_dir, serve_dax};
pub use legaldoc::{legaldoc_dir, serve_legaldoc};
pub(crate) use mappings::install_mapping;
pub use sandbox::Server;

const FASCICOLO_PATH: &str = "/sacerws/VersamentoFascicoloSync";

/// Each program starts its own, when it first needs them, over the same folder.
#[derive(Default)]
pub(crate) struct Servers {
    /// With the version of the catalogue that it was last told.
    parer: Mutex<Option<(Server, i64)>>,
    aruba: Mutex<Option<faldone_sandbox::aruba::Server>>,
    dax: Mutex<Option<faldone_sandbox::dax::Server>>,
    legaldoc: Mutex<Option<faldone_sandbox::legaldoc::Server>>,
}

/// Where the practice ParER of a demo archive keeps what it receives.
pub fn parer_dir(archive: &Path) -> PathBuf {
    archive.join("practice").join("parer")
}

/// A practice ParER for other programs. Unless `dir` has settings, it knows the example catalogue.
pub fn serve(dir: &Path, port: u16) -> Result<Server> {
    if !dir.join("settings.json").exists() {
        settings(&catalogue::example()?).save(dir).at(dir)?;
    }
    Server::start(dir, port)
        .map_err(|error| Error::fault(Message::new("error-practice-server").with("detail", error)))
}

pub(crate) fn setup(parer_url: Option<&str>) -> Result<Setup> {
    let account = sandbox::Settings::default();
    let setup = Setup {
        ente: Ente {
            denominazione: "Comune di Esempio".to_owned(),
            codice_fiscale: "12345678903".to_owned(),
            codice_ipa: "c_z999".to_owned(),
            codice_aoo: "AESEMP1".to_owned(),
            denominazione_aoo: "Protocollo generale".to_owned(),
            pec: "protocollo@pec.comune.example".to_owned(),
        },
        conservatori: vec![
            Conservatore {
                id: "parer".to_owned(),
                nome: "ParER di prova".to_owned(),
                tipo: TipoConservatore::Parer,
                uso: Uso::Pratica,
                parer: parer::Settings {
                    ambiente: account.ambiente,
                    ente: account.ente,
                    struttura: account.struttura,
                    user_id: account.user_id,
                    client_id: account.client_id,
                    base_url: parer_url.unwrap_or_default().to_owned(),
                    fascicolo_url: FASCICOLO_PATH.to_owned(),
                    ..parer::Settings::default()
                },
                ..Conservatore::default()
            },
            aruba::conservatore(),
            legaldoc::conservatore(),
            dax::conservatore(),
        ],
    };
    match setup
        .findings(true)
        .into_iter()
        .find(|finding| finding.is_error())
    {
        Some(finding) => Err(Error::usage(finding.message)),
        None => Ok(setup),
    }
}

/// These guard nothing, so they need no keyring.
pub(crate) fn secret(conservatore: &Conservatore, name: &str) -> Option<String> {
    if conservatore.tipo == TipoConservatore::Aruba {
        return Some(faldone_sandbox::aruba::PASSWORD.to_owned());
    }
    if conservatore.tipo == TipoConservatore::Dax {
        return Some(faldone_sandbox::dax::PASSWORD.to_owned());
    }
    if conservatore.tipo == TipoConservatore::Legaldoc {
        return Some(faldone_sandbox::legaldoc::PASSWORD.to_owned());
    }
    let account = sandbox::Settings::default();
    match name {
        parer::PASSWORD | parer::CERTIFICATE_PASSWORD => Some(account.password),
        parer::CLIENT_SECRET => Some(account.client_secret),
        _ => None,
    }
}

impl Archive {
    /// Gives a built-in practice conservator its address, starting it if need be.
    pub(crate) fn addressed(
        &self,
        mut conservatore: Conservatore,
        catalogue: &Catalogue,
        version: i64,
    ) -> Result<Conservatore> {
        match conservatore.tipo {
            TipoConservatore::Aruba => return self.addressed_aruba(conservatore),
            TipoConservatore::Legaldoc => return self.addressed_legaldoc(conservatore),
            TipoConservatore::Dax => return self.addressed_dax(conservatore),
            TipoConservatore::Handover => return Ok(conservatore),
            TipoConservatore::Parer => {}
        }
        if !self.is_demo() || !conservatore.parer.base_url.trim().is_empty() {
            return Ok(conservatore);
        }
        let dir = parer_dir(self.dir());
        let mut running = locked(&self.practice.parer);
        let (server, told) = match &mut *running {
            Some(running) => running,
            none => none.insert((serve(&dir, 0)?, 0)),
        };
        if *told != version {
            // The switches are left as they are, for whoever wants to rehearse another setting.
            let checks = sandbox::Settings::load(&dir).at(&dir)?.checks;
            sandbox::Settings {
                checks,
                ..settings(catalogue)
            }
            .save(&dir)
            .at(&dir)?;
            *told = version;
        }
        conservatore.parer.base_url = server.url();
        Ok(conservatore)
    }
}

fn settings(catalogue: &Catalogue) -> sandbox::Settings {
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
        profilo_normativo: profile(&tipologia.profilo_normativo),
        ..sandbox::Tipologia::default()
    }
}

fn fascicolo_type(tipo: &TipoFascicolo) -> sandbox::FascicoloType {
    let agid = Some(tipo.xsd_normativo.clone()).filter(|xsd| !xsd.trim().is_empty());
    sandbox::FascicoloType {
        name: tipo.nome.trim().to_owned(),
        first_year: number(&tipo.primo_anno),
        last_year: number(&tipo.ultimo_anno),
        number_pattern: Mask::of(&tipo.formato_numero).pattern(),
        profilo_generale: trimmed([&tipo.versione_generale]),
        profilo_archivistico: trimmed([&tipo.versione_archivistico]),
        profilo_normativo: trimmed([&tipo.versione_normativo])
            .into_iter()
            .map(|version| (version, agid.clone()))
            .collect(),
        profilo_specifico: profile(&tipo.profilo_specifico),
    }
}
