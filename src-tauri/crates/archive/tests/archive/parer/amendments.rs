//! Added documents, updates, and the other versions of a submission.

use faldone_archive::Patience;
use faldone_archive::views::{Operation, RecordQuery, RetrievalKind};
use faldone_model::{Ruolo, State};
use faldone_sandbox::parer::{Fault, Service, stored_fascicoli};
use serde_json::json;

use crate::support::{Desk, Remote, edits, refusal};

#[test]
fn an_added_document_has_its_own_rapporto_and_joins_the_unit_once_accepted() {
    let desk = Desk::new();
    let unit = desk.preserved("atto.pdf");
    let files = [desk.pdf("parere.pdf"), desk.pdf("tavola.pdf")];
    let begun = desk.begin_addition(&unit, &files, Ruolo::Annesso).unwrap();
    assert_eq!(begun.findings, []);
    assert!(
        begun
            .form
            .parts
            .iter()
            .all(|part| !part.path.starts_with("documenti/0"))
    );
    assert_eq!(
        refusal(desk.begin_update(&unit)),
        "error-amendment-under-way"
    );
    assert_eq!(desk.unita(&unit).documenti.len(), 1);

    let view = desk.amend(&unit, false);
    assert_eq!(
        (view.row.state, view.row.operation),
        (State::Accepted, Operation::AddedDocument)
    );
    assert!(view.rapporto.unwrap().urn.ends_with(":DOC00002:RdV"));
    assert_eq!(desk.open_amendment(&unit).unwrap(), None);
    // An allegato is listed before the annesso, and numbered after it.
    assert_eq!(desk.add(&unit, "allegato.pdf").row.state, State::Accepted);
    assert_eq!(
        desk.unita(&unit).documenti[1].componenti[0].nome,
        "allegato.pdf"
    );
    let recupero = desk.fetch(&unit, RetrievalKind::Esibizione);
    let names: Vec<_> = recupero
        .entries
        .iter()
        .filter_map(|entry| entry.original_name.as_deref())
        .collect();
    assert_eq!(
        names,
        ["atto.pdf", "parere.pdf", "tavola.pdf", "allegato.pdf"]
    );
    assert!(recupero.verified);
}

#[test]
fn a_lost_reply_neither_repeats_nor_loses_an_amendment() {
    let remote = Remote::start();
    let desk = remote.desk();
    let unit = desk.preserved("atto.pdf");
    let settle = |lost: faldone_archive::views::VersamentoView| {
        assert_eq!(lost.row.state, State::Unconfirmed);
        assert_eq!(
            refusal(desk.discard_amendment(&unit)),
            "error-cannot-reopen"
        );
        assert_eq!(desk.retry_all().unwrap(), 1);
        desk.drain(Patience::Once).unwrap();
        assert_eq!(
            desk.open_versamento(lost.row.id).unwrap().row.state,
            State::Accepted
        );
    };
    for (name, has_no_receipt) in [("primo.pdf", false), ("secondo.pdf", true)] {
        remote.configure(|settings| settings.checks.duplicate_receipt_is_sentence = has_no_receipt);
        desk.inject(Service::Aggiunta, Fault::CutAfterStorage);
        settle(desk.add(&unit, name));
    }
    desk.inject(Service::Aggiornamento, Fault::CutAfterStorage);
    settle(desk.update(&unit, json!({ "oggetto": "Nuovo" })));
    let stored = desk.stored().remove(0);
    assert_eq!((stored.documents.len(), stored.updates.len()), (3, 1));
    assert_eq!(desk.unita(&unit).oggetto, "Nuovo");
    let recupero = desk.retrieve(&unit, RetrievalKind::Files, &|_, _, _| true);
    assert_eq!(recupero.unwrap().oggetto, "Nuovo");
}

#[test]
fn a_rapporto_that_misstates_the_added_file_leaves_the_unit_as_it_was() {
    let desk = Desk::new();
    let unit = desk.preserved("atto.pdf");
    desk.inject(Service::Aggiunta, Fault::WrongFileHash);
    assert_eq!(desk.add(&unit, "parere.pdf").row.state, State::Conflict);
    assert_eq!(
        (desk.state(&unit), desk.unita(&unit).documenti.len()),
        (State::Accepted, 1)
    );
    assert_eq!(desk.overview().unwrap().attention.len(), 1);
}

#[test]
fn an_update_touches_only_metadata_and_a_refused_one_is_corrected() {
    let desk = Desk::new();
    let unit = desk.preserved("atto.pdf");
    desk.begin_update(&unit).unwrap();
    assert_eq!(
        refusal(desk.submit_amendment(&unit, "", false)),
        "error-nothing-changed"
    );
    for path in [
        "chiave/numero",
        "tipologia",
        "documenti",
        "documenti/0/componenti/0/nome",
    ] {
        assert_eq!(
            refusal(desk.edit_amendment(&unit, &edits(json!({ path: "2" })))),
            "error-not-amendable"
        );
    }
    assert_eq!(
        desk.edit_amendment(&unit, &edits(json!({ "data": "ieri" })))
            .unwrap()
            .findings[0]
            .path,
        "data"
    );
    assert_eq!(
        refusal(desk.submit_amendment(&unit, "", false)),
        "error-has-findings"
    );

    desk.move_on(&unit, "IN_ARCHIVIO");
    let refused = desk.update(&unit, json!({ "data": "3/4/2021", "oggetto": "Perché sì" }));
    assert_eq!(refused.rapporto.unwrap().remarks[0].code, "UD-013-003");
    assert_eq!(
        (refused.row.state, desk.unita(&unit).oggetto.as_str()),
        (State::Rejected, "atto.pdf")
    );
    desk.reopen(&unit).unwrap();
    assert_eq!(desk.amend(&unit, true).row.state, State::Accepted);
    assert_eq!(
        (desk.state(&unit), desk.unita(&unit).oggetto.as_str()),
        (State::Accepted, "Perché sì")
    );
}

#[test]
fn an_update_states_what_was_emptied_and_goes_only_to_the_unit_s_own_struttura() {
    let desk = Desk::new();
    let unit = desk.unit("atto.pdf");
    let filing = |name: &str| json!({ "classifica": "6.3", "fascicolo": { "identificativo": name, "oggetto": name } });
    desk.edit(
        &unit,
        json!({ "fascicoli": [filing("A"), filing("B")], "documenti/0/autore": "Ufficio" }),
    );
    desk.send(&unit);
    let view = desk.update(
        &unit,
        json!({ "fascicoli": [filing("A")], "documenti/0/autore": "" }),
    );
    for emptied in [
        "<FascicoliSecondari/>",
        "<DocumentiCollegati/>",
        "<ProfiloDocumento/>",
    ] {
        assert!(view.index_xml.contains(emptied), "{emptied}");
    }
    let amendable = RecordQuery {
        follows_up: Some(true),
        ..RecordQuery::default()
    };
    desk.unit("bozza.pdf");
    assert_eq!(desk.list_record_ids(&amendable).unwrap(), [unit.as_str()]);

    desk.account(json!({ "struttura": "ALTRA" }));
    desk.begin_addition(&unit, &[desk.pdf("parere.pdf")], Ruolo::Allegato)
        .unwrap();
    assert_eq!(
        refusal(desk.submit_amendment(&unit, "", false)),
        "error-other-struttura"
    );
}

#[test]
fn a_unit_goes_in_1_4_unless_it_needs_1_5() {
    let desk = Desk::new();
    desk.account(json!({ "unitaVersion": "1.4" }));
    let unit = desk.unit("atto.pdf");
    desk.edit(&unit, json!({ "forza/hash": true }));
    assert_eq!(desk.findings(&unit), ["Error XSD-011-003 forza/hash"]);
    desk.edit(&unit, json!({ "forza/hash": false }));
    desk.queue(&unit);
    desk.account(json!({ "unitaVersion": "1.5" }));
    assert_eq!(desk.again(&unit), State::Accepted);
    assert!(desk.stored()[0].sip.contains("<Versione>1.4</Versione>"));
}

#[test]
fn a_fascicolo_goes_in_3_0_by_token_or_by_password() {
    for auth in ["token", "password"] {
        let desk = Desk::new();
        desk.account(json!({ "fascicoloVersion": "3.0", "fascicoloAuth": auth }));
        let fascicolo = desk.fascicolo(&[desk.preserved("atto.pdf")]);
        desk.edit(&fascicolo, json!({ "tempoConservazione": "10" }));
        desk.inject(Service::Fascicolo, Fault::CutAfterStorage);
        assert_eq!(desk.send(&fascicolo), State::Unconfirmed);
        assert_eq!(desk.again(&fascicolo), State::Accepted);
        let stored = stored_fascicoli(&desk.parer).unwrap().remove(0);
        assert!(
            stored.sip.contains("<PianoConservazione>")
                && stored.receipt.contains("<TempoConservazione>10<")
        );
    }
}
