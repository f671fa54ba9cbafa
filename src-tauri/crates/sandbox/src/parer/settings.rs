//! What ParER's staff would configure for one producer.

use std::collections::BTreeMap;
use std::io::{self, Write};
use std::path::Path;

use serde::{Deserialize, Serialize};

const FILE_NAME: &str = "settings.json";

/// Self-contained XSD text, by version. Empty means that no such block is configured.
pub type Schemas = BTreeMap<String, String>;

/// The accepted versions of a profile. A version without XSD text accepts any body.
pub type ProfileVersions = BTreeMap<String, Option<String>>;

/// The default is a small fictitious body that can submit at once.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Settings {
    /// Opens every URN in a receipt. When empty, the ambiente stands in.
    pub system_name: String,
    pub ambiente: String,
    pub ente: String,
    pub struttura: String,
    pub user_id: String,
    pub password: String,
    pub client_id: String,
    pub client_secret: String,
    pub token_lifetime_seconds: u32,
    /// The most that one request may weigh.
    pub max_request_bytes: u64,
    pub registri: Vec<Registro>,
    pub tipologie: Vec<Tipologia>,
    /// Values of `TipoStruttura`. The first applies when a SIP names none.
    pub structure_types: Vec<String>,
    /// For components and sub-components. The first applies when a SIP names none.
    pub component_types: Vec<ComponentType>,
    pub fascicolo_types: Vec<FascicoloType>,
    pub titolario: Vec<Voce>,
    /// The state of each object in pre-ingest, by its key. Its versatore is the struttura.
    pub pre_ingest: BTreeMap<String, String>,
    pub checks: Checks,
}

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Registro {
    pub code: String,
    pub fiscal: bool,
    /// A regular expression that the whole `Numero` must match.
    pub number_pattern: Option<String>,
    pub first_year: Option<u16>,
    pub last_year: Option<u16>,
}

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Tipologia {
    pub name: String,
    /// Codes of the registri paired with it.
    pub registri: Vec<String>,
    pub document_types: Vec<DocumentType>,
    /// For the unit itself. Every dati specifici schema has the root `DatiSpecifici`.
    pub dati_specifici: Schemas,
    /// For components, by the name of their `TipoComponente`; the key `*` serves any other type.
    pub component_dati_specifici: BTreeMap<String, Schemas>,
    /// Likewise, for sub-components.
    pub sub_component_dati_specifici: BTreeMap<String, Schemas>,
    pub profilo_normativo: ProfileVersions,
    /// The user is not enabled for this tipologia.
    pub forbidden: bool,
}

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct DocumentType {
    pub name: String,
    pub allowed_as_main: bool,
    pub dati_specifici: Schemas,
}

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct ComponentType {
    pub name: String,
    /// Names such as `PDF` or `XML.P7M`. Empty allows any format, or none.
    pub formats: Vec<String>,
}

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct FascicoloType {
    pub name: String,
    pub first_year: Option<u16>,
    pub last_year: Option<u16>,
    /// A regular expression that the whole `Numero` must match. `None` allows any number.
    pub number_pattern: Option<String>,
    /// Accepted versions. The body is checked with the bundled schema.
    pub profilo_generale: Vec<String>,
    /// Likewise. This and the next two are required if configured and refused if not.
    pub profilo_archivistico: Vec<String>,
    pub profilo_normativo: ProfileVersions,
    /// The root of each schema is `ProfiloSpecifico` itself.
    pub profilo_specifico: ProfileVersions,
}

/// An entry of the titolario.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Voce {
    /// The full code, such as `3.2.2`.
    pub code: String,
    pub description: String,
    /// Used for a fascicolo that states no `TempoConservazione`.
    pub retention_years: Option<u16>,
}

/// The switches that ParER sets for each producer.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Checks {
    pub hash: Check,
    /// The declared format against the detected one.
    pub format: Check,
    /// Against the pattern of the registro or of the fascicolo type.
    pub number: Check,
    /// Linked units and linked fascicoli are already stored.
    pub links: Check,
    /// A fascicolo's classification against the titolario.
    pub classification: Check,
    /// At least one file of a unit is signed. Disabled, unsigned units pass.
    pub signed_file: Check,
    pub oggetto_required: bool,
    pub data_required: bool,
    /// When false, a duplicate fascicolo gets no earlier receipt.
    pub duplicate_fascicolo_returns_receipt: bool,
    /// A duplicate gets an Italian sentence in place of the earlier receipt.
    pub duplicate_receipt_is_sentence: bool,
    /// A record has its AIP at once. Otherwise it stays `PRESA_IN_CARICO` until it is moved on.
    pub builds_aip: bool,
    /// A unit's AIP has the older layout, with an index of UNI SInCRO 2010.
    pub aip_is_of_2010: bool,
    /// Recovery is spelled as its specification prints it, and not as ParER's source does.
    pub follows_specification: bool,
    /// The `Forza…` flags that count as true in a SIP that leaves them out.
    pub forced_by_default: Vec<String>,
    /// The services that the user is not enabled for, each by the last step of its path.
    pub denied_services: Vec<String>,
    /// The most rows that the search reads for one page.
    pub page_rows: usize,
    /// The keys, such as `PG-2026-7`, of the units that the search drops from its pages.
    pub hidden_units: Vec<String>,
    /// An AIP is served as it was before any document was added.
    pub aip_is_stale: bool,
}

#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct Check {
    pub enabled: bool,
    /// Lets `ForzaAccettazione` force a unit, and the check's own flag force a fascicolo.
    pub accept_negative: bool,
}

impl Check {
    pub const OFF: Check = Check {
        enabled: false,
        accept_negative: false,
    };
    pub const STRICT: Check = Check {
        enabled: true,
        accept_negative: false,
    };
    pub const FORCEABLE: Check = Check {
        enabled: true,
        accept_negative: true,
    };
}

impl Default for Checks {
    fn default() -> Self {
        Self {
            hash: Check::STRICT,
            format: Check::FORCEABLE,
            number: Check::FORCEABLE,
            links: Check::FORCEABLE,
            classification: Check::OFF,
            signed_file: Check::OFF,
            oggetto_required: true,
            data_required: true,
            duplicate_fascicolo_returns_receipt: true,
            duplicate_receipt_is_sentence: false,
            builds_aip: false,
            aip_is_of_2010: false,
            follows_specification: false,
            forced_by_default: Vec::new(),
            denied_services: Vec::new(),
            page_rows: 500,
            hidden_units: Vec::new(),
            aip_is_stale: false,
        }
    }
}

impl Default for Settings {
    fn default() -> Self {
        let document_type = |name: &str, allowed_as_main| DocumentType {
            name: name.into(),
            allowed_as_main,
            ..DocumentType::default()
        };
        Self {
            system_name: "SACER_PROVA".into(),
            ambiente: "AMBIENTE_PROVA".into(),
            ente: "ENTE_PROVA".into(),
            struttura: "STRUTTURA_PROVA".into(),
            user_id: "utente_prova".into(),
            password: "password_prova".into(),
            client_id: "client_prova".into(),
            client_secret: "segreto_prova".into(),
            token_lifetime_seconds: 300,
            max_request_bytes: 1_000_000_000,
            registri: vec![Registro {
                code: "PG".into(),
                ..Registro::default()
            }],
            tipologie: vec![Tipologia {
                name: "Documento generico".into(),
                registri: vec!["PG".into()],
                document_types: vec![
                    document_type("Documento", true),
                    document_type("Allegato", false),
                ],
                ..Tipologia::default()
            }],
            structure_types: vec!["DocumentoGenerico".into()],
            component_types: vec![ComponentType {
                name: "Contenuto".into(),
                formats: Vec::new(),
            }],
            fascicolo_types: vec![FascicoloType {
                name: "Fascicolo generico".into(),
                profilo_generale: vec!["2.0".into()],
                profilo_archivistico: vec!["2.0".into()],
                ..FascicoloType::default()
            }],
            titolario: Vec::new(),
            pre_ingest: [("OGGETTO_PROVA".into(), "CHIUSO_OK".into())].into(),
            checks: Checks::default(),
        }
    }
}

impl Settings {
    /// Replaces `dir/settings.json` in one step. A running server uses it from its next call.
    pub fn save(&self, dir: &Path) -> io::Result<()> {
        std::fs::create_dir_all(dir)?;
        let mut file = tempfile::NamedTempFile::new_in(dir)?;
        file.write_all(&serde_json::to_vec_pretty(self)?)?;
        std::fs::rename(file.into_temp_path().keep()?, dir.join(FILE_NAME))
    }

    /// The settings saved in `dir`, or the default ones if there are none.
    pub fn load(dir: &Path) -> io::Result<Settings> {
        match std::fs::read(dir.join(FILE_NAME)) {
            Ok(json) => Ok(serde_json::from_slice(&json)?),
            Err(error) if error.kind() == io::ErrorKind::NotFound => Ok(Settings::default()),
            Err(error) => Err(error),
        }
    }
}
