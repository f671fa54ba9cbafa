//! LegalDoc: a unit is held together although each call carries one file.

use std::fs;

use faldone_archive::practice::legaldoc_dir;
use faldone_archive::views::{
    AnnulmentOutcome, AnnulmentRequest, MappingStart, RetrievalKind, Target,
};
use faldone_archive::{Patience, open_reply};
use faldone_formats::digest::sha256_hex;
use faldone_formats::{content, xml};
use faldone_model::rapporto::Outcome;
use faldone_model::{Ruolo, State};
use faldone_sandbox::legaldoc::{self, Document, Fault};
use serde_json::json;

use crate::support::{Desk, edits, refusal};

impl Desk {
    fn to_legaldoc() -> Desk {
        let desk = Desk::new();
        desk.publish(json!({ "tipologie/0/conservatore": "legaldoc" }));
        desk
    }

    /// With the hashes of its three files.
    pub fn unit_of_three(&self, name: &str) -> (String, Vec<String>) {
        let id = self.unit(&format!("{name}.pdf"));
        let target = Target::Unita {
            id: id.clone(),
            ruolo: Ruolo::Allegato,
            before: None,
        };
        self.drop_on(
            target,
            &[
                self.pdf(&format!("{name} è 1.pdf")),
                self.pdf(&format!("{name} 2.pdf")),
            ],
        );
        let hashes = self
            .unita(&id)
            .files()
            .iter()
            .map(|file| file.sha256.clone())
            .collect();
        (id, hashes)
    }

    pub fn at_legaldoc(&self) -> Vec<Document> {
        legaldoc::stored_documents(&legaldoc_dir(self.dir())).unwrap_or_default()
    }

    pub fn trip(&self, sha256: &str, fault: Fault) {
        legaldoc::inject(&legaldoc_dir(self.dir()), sha256, fault).unwrap();
    }

    fn document(&self, sha256: &str) -> Document {
        let mut all = self.at_legaldoc().into_iter();
        all.find(|one| one.sha256 == sha256 && one.status.is_empty())
            .unwrap()
    }
}

#[test]
fn a_unit_goes_file_by_file_and_comes_back_whole() {
    let desk = Desk::to_legaldoc();
    let (unit, hashes) = desk.unit_of_three("atto");
    desk.edit(
        &unit,
        json!({ "oggetto": "Sala <civica> & più", "data": "4/3/2025" }),
    );
    desk.trip(&hashes[1], Fault::ExpireSession);
    assert_eq!(desk.send(&unit), State::Accepted);
    assert_eq!(desk.at_legaldoc().len(), 3);

    let field = |sha256: &str, name: &str| {
        let index =
            xml::parse(&fs::read(desk.document(sha256).dir.join("index.xml")).unwrap()).unwrap();
        let found = index
            .elements()
            .find(|field| field.attribute("name") == Some(name));
        found.map(|field| field.text())
    };
    assert_eq!(
        field(&hashes[0], "__data_documento_dt").unwrap(),
        "04-03-2025"
    );
    assert_eq!(field(&hashes[0], "ogg_s").unwrap(), "Sala <civica> & più");
    assert_eq!(field(&hashes[0], "alleg_i").unwrap(), "2");
    assert_eq!(field(&hashes[0], "iddocprinc_s"), None);
    assert_eq!(
        field(&hashes[2], "iddocprinc_s"),
        field(&hashes[0], "iddocid_s")
    );
    assert_eq!(field(&hashes[2], "iddocimp_s").unwrap(), hashes[2]);

    let tokens: Vec<_> = desk
        .versamento(&unit)
        .rapporto
        .unwrap()
        .comparisons
        .into_iter()
        .map(|one| one.urn)
        .collect();
    assert_eq!(
        tokens,
        hashes
            .iter()
            .map(|hash| desk.document(hash).token)
            .collect::<Vec<_>>()
    );
    let receipt = desk.document(&hashes[0]).dir.join("receipt.p7m");
    assert_eq!(
        content::read(&fs::read(&receipt).unwrap(), "P7M").signatures[0].matches,
        Some(true)
    );
    let read = open_reply(&receipt).unwrap().rapporto;
    assert_eq!(
        (read.outcome, read.urn),
        (Outcome::Positive, tokens[0].clone())
    );

    let out = desk.dir.path().join("pacchetto");
    desk.export_package(&unit, &out).unwrap();
    assert_eq!(
        fs::read(out.join("002-index.xml")).unwrap(),
        fs::read(desk.document(&hashes[1]).dir.join("index.xml")).unwrap()
    );

    let fetch = |kind| desk.retrieve(&unit, kind, &|_, _, _| true).unwrap();
    let files = fetch(RetrievalKind::Files);
    let written = desk
        .export_recupero(files.id, &desk.dir.path().join("fuori"))
        .unwrap();
    assert!(files.verified && written[1].ends_with("atto è 1.pdf"));
    assert_eq!(
        written
            .iter()
            .map(|path| sha256_hex(&fs::read(path).unwrap()))
            .collect::<Vec<_>>(),
        hashes
    );
    assert_eq!(fetch(RetrievalKind::Esibizione).entries.len(), 12);

    fs::write(desk.document(&hashes[2]).dir.join("data"), "altro").unwrap();
    let altered = fetch(RetrievalKind::Files);
    assert_eq!(
        altered
            .comparisons
            .iter()
            .map(|one| one.agrees)
            .collect::<Vec<_>>(),
        [true, true, false]
    );
    assert!(altered.differs);
}

#[test]
fn after_a_lost_reply_nothing_is_resent_until_the_archivist_says() {
    let desk = Desk::to_legaldoc();
    let (unit, hashes) = desk.unit_of_three("atto");
    desk.trip(&hashes[1], Fault::LoseReply);
    desk.trip(&hashes[2], Fault::LoseRequest);
    assert_eq!(desk.send(&unit), State::Unconfirmed);
    assert_eq!(desk.again(&unit), State::Unconfirmed);
    // Nor does a way round through a draft resend it.
    desk.reopen(&unit).unwrap();
    assert_eq!(desk.send(&unit), State::Unconfirmed);
    assert_eq!(
        (desk.at_legaldoc().len(), desk.problem(&unit).as_str()),
        (2, "problem-part-in-doubt")
    );

    let view = desk.versamento(&unit);
    assert!(view.is_in_doubt);
    let resolve = |token: Option<&str>| desk.resolve_doubt(view.row.id, token);
    assert_eq!(
        refusal(resolve(Some(&desk.document(&hashes[0]).token))),
        "error-token-of-another"
    );
    assert_eq!(refusal(resolve(Some("../session"))), "error-token-refused");
    assert_eq!(refusal(resolve(Some(" "))), "error-no-token");
    resolve(Some(&desk.document(&hashes[1]).token)).unwrap();
    assert_eq!(
        (desk.again(&unit), desk.at_legaldoc().len()),
        (State::Unconfirmed, 2)
    );
    resolve(None).unwrap();
    assert_eq!(
        (desk.again(&unit), desk.at_legaldoc().len()),
        (State::Accepted, 3)
    );
    assert_eq!(refusal(resolve(None)), "error-no-doubt");
}

#[test]
fn a_refusal_half_way_resumes_at_the_next_file_and_a_wrong_hash_is_never_accepted() {
    let desk = Desk::to_legaldoc();
    let (unit, hashes) = desk.unit_of_three("atto");
    desk.trip(&hashes[2], Fault::Refuse);
    assert_eq!(desk.send(&unit), State::Rejected);
    assert_eq!(
        desk.versamento(&unit).rapporto.unwrap().remarks[0].code,
        "PROVA-RIFIUTO"
    );
    desk.reopen(&unit).unwrap();
    assert_eq!(
        (desk.send(&unit), desk.at_legaldoc().len()),
        (State::Accepted, 3)
    );

    let (other, hashes) = desk.unit_of_three("altro");
    desk.trip(&hashes[1], Fault::WrongHash);
    assert_eq!(desk.send(&other), State::Conflict);
}

#[test]
fn an_update_rectifies_and_an_annulment_deletes_every_file() {
    let desk = Desk::to_legaldoc();
    let (unit, hashes) = desk.unit_of_three("atto");
    assert_eq!(desk.send(&unit), State::Accepted);
    let statuses = || {
        let mut statuses: Vec<_> = desk
            .at_legaldoc()
            .into_iter()
            .map(|one| one.status)
            .collect();
        statuses.sort();
        statuses.join(",")
    };
    desk.begin_update(&unit).unwrap();
    desk.edit_amendment(&unit, &edits(json!({ "oggetto": "Corretto" })))
        .unwrap();
    let update = desk.submit_amendment(&unit, "", false).unwrap();
    desk.drain(Patience::Once).unwrap();
    assert_eq!(
        desk.open_versamento(update).unwrap().row.state,
        State::Accepted
    );
    assert_eq!(statuses(), ",,,R,R,R");
    assert_eq!(
        desk.refresh_standing(&unit).unwrap().urn,
        desk.document(&hashes[0]).token
    );

    let request = AnnulmentRequest {
        ids: vec![unit.clone()],
        motivazione: "Errore".into(),
        immediate: true,
        forced: false,
    };
    assert_eq!(
        desk.annul(&request).unwrap()[0].items[0].outcome,
        AnnulmentOutcome::Annulled
    );
    assert_eq!(
        (desk.state(&unit), statuses().as_str()),
        (State::Annulled, "D,D,D,R,R,R")
    );
    desk.reopen(&unit).unwrap();
    assert_eq!(
        (desk.send(&unit), statuses().as_str()),
        (State::Accepted, ",,,D,D,D,R,R,R")
    );
}

#[test]
fn a_wrong_login_pauses_and_a_value_of_the_wrong_type_is_caught_here() {
    let desk = Desk::to_legaldoc();
    let unit = desk.unit("atto.pdf");
    let setup = desk.open_setup().unwrap().setup;
    let at = setup
        .conservatori
        .iter()
        .position(|one| one.id == "legaldoc")
        .unwrap();
    desk.edit_setup(&edits(
        json!({ format!("conservatori/{at}/legaldoc/user"): "altro" }),
    ))
    .unwrap();
    assert_eq!(
        (desk.send(&unit), desk.problem(&unit).as_str()),
        (State::Queued, "problem-login")
    );

    let index = r#"<legaldocIndex documentClass="atti_di_prova" label="Atti"><field name="numero_i">1</field></legaldocIndex>"#;
    let start = MappingStart::File {
        path: desk.file("index.xml", index),
    };
    let id = desk.start_mapping("Documento generico", &start).unwrap().id;
    desk.connect_source(&id, 0, "numero_i", "oggetto").unwrap();
    assert_eq!(
        desk.publish_mapping(&id).unwrap().mapping.class_code,
        "atti_di_prova"
    );
    let findings = desk.open_record(&desk.unit("altro.pdf")).unwrap().findings;
    assert_eq!(
        findings
            .iter()
            .map(|one| one.message.id.as_str())
            .collect::<Vec<_>>(),
        ["finding-legaldoc-not-integer"]
    );
}

#[test]
fn an_annulment_that_is_refused_half_way_shows_what_it_deleted() {
    for (refused, outcome, state) in [
        (2, AnnulmentOutcome::Refused, None),
        (0, AnnulmentOutcome::Unknown, Some("CANCELLATO_IN_PARTE")),
    ] {
        let desk = Desk::to_legaldoc();
        let (unit, hashes) = desk.unit_of_three("atto");
        assert_eq!(desk.send(&unit), State::Accepted);
        // The practice server refuses to delete a document that was rectified.
        fs::write(desk.document(&hashes[refused]).dir.join("status.txt"), "R").unwrap();
        desk.begin_update(&unit).unwrap();
        let edit = crate::support::edits(json!({ "oggetto": "Altro" }));
        desk.edit_amendment(&unit, &edit).unwrap();
        let request = AnnulmentRequest {
            ids: vec![unit.clone()],
            motivazione: "Errore".into(),
            immediate: true,
            forced: false,
        };
        assert_eq!(desk.annul(&request).unwrap()[0].items[0].outcome, outcome);
        let amended = desk.submit_amendment(&unit, "", false);
        if state.is_some() {
            assert_eq!(refusal(amended), "error-annulment-open");
            desk.discard_amendment(&unit).unwrap();
            assert_eq!(refusal(desk.begin_update(&unit)), "error-annulment-open");
        } else {
            amended.unwrap();
        }
        let standing = desk.versamento(&unit).row.standing;
        assert_eq!(standing.as_ref().map(|one| one.state.as_str()), state);
    }
}
