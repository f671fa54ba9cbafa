//! A record's own key, and the records that it names.

use super::Surroundings;
use crate::{Finding, Kind, Link, Message, Record, State};

pub(super) fn check(record: &Record, around: &Surroundings, findings: &mut Vec<Finding>) {
    if around.key_is_taken {
        let code = match record.kind() {
            Kind::Unita => "UD-002-001",
            Kind::Fascicolo => "FASC-001-001",
        };
        let message = match &around.namesake {
            Some(other) => Message::new("finding-key-claimed")
                .with("own", record.oggetto().trim())
                .with("other", other),
            None => Message::new("finding-key-taken"),
        };
        let message = message.with("key", record.key());
        findings.push(Finding::error(code, "chiave/numero", message));
    }
    findings.extend(
        record
            .links()
            .iter()
            .filter_map(|link| check_link(record, link, around)),
    );
}

fn check_link(record: &Record, link: &Link, around: &Surroundings) -> Option<Finding> {
    let code = match (record.kind(), &link.key.registro) {
        (Kind::Unita, _) => "UD-004-001",
        (Kind::Fascicolo, None) => "FASC-006-001",
        (Kind::Fascicolo, Some(_)) => "FASC-003-003",
    };
    let message = |id: &str| Message::new(id).with("key", &link.key);
    let blocking = |id: &str| Finding::forceable(link.is_forced, code, &link.path, message(id));
    let advice = |id: &str| Finding::warning(code, &link.path, message(id));
    if link.key == record.key() {
        return Some(blocking("finding-link-to-itself"));
    }
    let Some(other) = around.linked.get(&link.key) else {
        return Some(advice("finding-link-unknown"));
    };
    match other.state {
        State::Accepted => None,
        State::Annulled => Some(blocking("finding-link-annulled")),
        _ if other.links_back => Some(blocking("finding-link-cycle")),
        _ if link.is_forced || other.state.is_under_way() => None,
        _ => Some(advice("finding-link-unsent")),
    }
}
