//! The `CreaTitolario` file with which ParER's web interface creates a titolario.

use faldone_formats::xml;
use faldone_model::Message;
use faldone_model::catalogue::Voce;

use super::{Collector, retention};
use crate::parer::files::violation::unreadable;

pub(super) fn read(bytes: &[u8]) -> Result<Collector, Message> {
    let root = xml::parse(bytes).map_err(|error| unreadable(&error))?;
    let operations = root.all("ListaOperazioniVoce/OperazioneVoce");
    let operations: Vec<_> = operations
        .into_iter()
        .flat_map(|wrapper| wrapper.elements())
        .collect();
    let only_creates = operations
        .iter()
        .all(|entry| entry.local_name() == "CreaVoce");
    match root.local_name() {
        "CreaTitolario" if only_creates => {}
        "CreaTitolario" | "ModificaTitolario" => {
            return Err(Message::new("parer-titolario-amendment"));
        }
        other => return Err(Message::new("parer-titolario-other-xml").with("root", other)),
    }

    let mut collector = Collector::default();
    let (mut inactive, mut ending) = (Vec::new(), Vec::new());
    for (entry, position) in operations.into_iter().zip(1..) {
        let field = |name| entry.text_at(name).trim().to_owned();
        let (codice, descrizione) = (field("CodiceVoceComposito"), field("DescrizioneVoce"));
        if codice.is_empty() || descrizione.is_empty() {
            return Err(
                Message::new("parer-titolario-incomplete-entry").count("position", position)
            );
        }
        if field("AttivoPerClassificazione") == "NO" {
            inactive.push(codice.clone());
        }
        if !field("DataFineValidita").is_empty() {
            ending.push(format!("{codice} ({})", field("DataFineValidita")));
        }
        let stated = field("TempoConservazione");
        let conservazione = retention(&stated).unwrap_or_default();
        if conservazione.is_empty() && !stated.is_empty() {
            let message = Message::new("parer-titolario-entry-retention").with("code", &codice);
            collector.note(message.with("value", stated));
        }
        let conflict = Message::new("parer-titolario-entry-conflict").with("code", &codice);
        if !collector.add(Voce {
            codice,
            descrizione,
            conservazione,
        }) {
            return Err(conflict);
        }
    }
    for (id, codes) in [
        ("parer-titolario-inactive", inactive),
        ("parer-titolario-ending", ending),
    ] {
        if !codes.is_empty() {
            collector.note(Message::new(id).with("codes", codes.join(", ")));
        }
    }
    Ok(collector)
}
