//! The schemas in `schemas/`, built into the program.

use std::sync::OnceLock;

use super::Schema;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Bundled {
    /// Roots `UnitaDocumentaria` and `UnitaDocAggAllegati`.
    UnitaSip,
    /// Root `IndiceSIPFascicolo`. The bodies of its profiles are not looked at.
    FascicoloSip,
    /// Root `ProfiloGeneraleFascicolo`. A reconstruction.
    ProfiloGenerale,
    /// Root `ProfiloArchivisticoFascicolo`. A reconstruction.
    ProfiloArchivistico,
    /// Root `Recupero`.
    Recupero,
    /// Root `RecuperoFascicolo`.
    RecuperoFascicolo,
}

macro_rules! compiled_once {
    ($file:literal) => {{
        static SCHEMA: OnceLock<Schema> = OnceLock::new();
        SCHEMA.get_or_init(|| {
            Schema::compile(include_str!(concat!("../../../../../schemas/", $file)))
                .expect("the tests compile every bundled schema")
        })
    }};
}

pub fn bundled(which: Bundled) -> &'static Schema {
    match which {
        Bundled::UnitaSip => compiled_once!("parer/unita-sip.xsd"),
        Bundled::FascicoloSip => compiled_once!("parer/fascicolo-sip.xsd"),
        Bundled::ProfiloGenerale => compiled_once!("parer/profilo-generale.xsd"),
        Bundled::ProfiloArchivistico => compiled_once!("parer/profilo-archivistico.xsd"),
        Bundled::Recupero => compiled_once!("parer/recupero.xsd"),
        Bundled::RecuperoFascicolo => compiled_once!("parer/recupero-fascicolo.xsd"),
    }
}
