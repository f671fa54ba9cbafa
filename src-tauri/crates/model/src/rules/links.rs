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

#[cfg(test)]
mod tests {
    use serde_json::json;

    use crate::State;
    use crate::rules::Neighbour;
    use crate::rules::testing::{around, check, check_in, unit};
    use crate::testing::edited;

    fn link_to(numero: &str) -> serde_json::Value {
        json!([{ "chiave": { "registro": "DET", "anno": "2025", "numero": numero }, "descrizione": "Precedente" }])
    }

    #[test]
    fn a_link_blocks_only_where_waiting_cannot_mend_it() {
        let other = edited(&unit(), json!({ "chiave/numero": "2" })).key();
        for (state, links_back, is_forced, expected) in [
            (State::Accepted, true, false, None),
            (State::Queued, false, false, None),
            (State::Draft, false, false, Some("(link-unsent)")),
            (State::Draft, false, true, None),
            (State::Draft, true, false, Some("link-cycle")),
            (State::Annulled, false, false, Some("link-annulled")),
            (State::Annulled, false, true, Some("(link-annulled)")),
        ] {
            let mut around = around();
            around
                .linked
                .insert(other.clone(), Neighbour { state, links_back });
            let values = json!({ "collegamenti": link_to("2"), "forza/collegamento": is_forced });
            let expected = expected.map(|id| format!("collegamenti/0/chiave: {id}"));
            check_in(&around, &unit(), values, expected.as_deref().as_slice());
        }
    }

    #[test]
    fn a_link_may_name_a_stranger_but_not_its_own_unit() {
        check(
            &unit(),
            json!({ "collegamenti": link_to("2") }),
            &["collegamenti/0/chiave: (link-unknown)"],
        );
        check(
            &unit(),
            json!({ "collegamenti": link_to(" 1") }),
            &["collegamenti/0/chiave: link-to-itself"],
        );
    }

    #[test]
    fn a_key_that_is_taken_blocks() {
        let mut around = around();
        around.key_is_taken = true;
        check_in(&around, &unit(), json!({}), &["chiave/numero: key-taken"]);
        around.namesake = Some("Un altro atto".into());
        check_in(&around, &unit(), json!({}), &["chiave/numero: key-claimed"]);
    }
}
