//! The fields of a unit that AgID's Allegato 5 adds.

use super::{riservatezza, soggetto};
use crate::Catalogue;
use crate::agid::AGID;
use crate::field::{Choice, Field, Tab};

/// They are required only where the tipologia's profilo normativo is written from them.
pub(super) fn tab(is_written: bool, catalogue: &Catalogue) -> Tab {
    let flussi = Choice::translated("flusso", &["E", "U", "I"]);
    let modi = Choice::translated("formazione", &["a", "b", "c", "d"]);
    let fields = vec![
        Field::choice("flusso", "flusso-documento", flussi).required_if(is_written),
        Field::choice("formazione", "formazione", modi).required_if(is_written),
        Field {
            label: crate::Message::new("field-riservatezza-unita"),
            ..riservatezza(catalogue)
        },
        Field::text("protocolloMittente", "protocollo-mittente", 254),
        Field::date("dataProtocolloMittente", "data-protocollo-mittente"),
        soggetto::of_unit(),
        Field::flag("sigillato", "sigillato"),
        Field::flag("marcato", "marcato"),
        Field::flag("copiaConforme", "copia-conforme"),
    ];
    Tab::new(AGID, vec![Field::group(AGID, "agid", fields).required()]).coded("PROFNORM-001-003")
}
