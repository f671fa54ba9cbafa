//! The public body that keeps the archive.

use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::soggetto::{CODICE_FISCALE, Identificativo, Ipa, Soggetto, TITOLARE, TipoSoggetto};

#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(default, rename_all = "camelCase")]
pub struct Ente {
    pub denominazione: String,
    pub codice_fiscale: String,
    pub codice_ipa: String,
    pub codice_aoo: String,
    pub denominazione_aoo: String,
    pub pec: String,
}

impl Ente {
    /// The body as the owner of a new fascicolo.
    pub fn as_titolare(&self) -> Soggetto {
        let filled = |text: &String| Some(text.clone()).filter(|text| !text.trim().is_empty());
        let codice_fiscale = filled(&self.codice_fiscale).map(|codice| Identificativo {
            tipo: CODICE_FISCALE.to_owned(),
            codice,
        });
        Soggetto {
            ruolo: TITOLARE.to_owned(),
            tipo: TipoSoggetto::Pai,
            denominazione: self.denominazione.clone(),
            ipa: Ipa {
                amministrazione: self.codice_ipa.clone(),
                aoo: self.codice_aoo.clone(),
                denominazione_aoo: self.denominazione_aoo.clone(),
                ..Ipa::default()
            },
            indirizzi: filled(&self.pec).into_iter().collect(),
            identificativi: codice_fiscale.into_iter().collect(),
            ..Soggetto::default()
        }
    }
}
