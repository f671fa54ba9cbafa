//! Replies from elsewhere, in the server's spelling and in the specifications'.

use faldone_archive::open_reply;
use faldone_conservators::read_reply;
use faldone_model::rapporto::Outcome::{self, Negative, Positive, Warning};

use crate::reference::folder;
use crate::support::assert_worded;

fn read(xml: &str) -> (Outcome, Vec<String>, Vec<String>) {
    let rapporto = read_reply(xml.as_bytes()).unwrap();
    rapporto.notes.iter().for_each(assert_worded);
    let codes = rapporto.remarks.into_iter().map(|remark| remark.code);
    (
        rapporto.outcome,
        codes.collect(),
        rapporto.notes.into_iter().map(|note| note.id).collect(),
    )
}

#[test]
fn codes_and_states_are_read_however_they_are_printed() {
    let outcome = |esito: &str, code: &str| {
        format!("<CodiceEsito>{esito}</CodiceEsito><CodiceErrore>{code}</CodiceErrore>")
    };
    for (printed, code) in [
        (" RICH_ANN_VERS_012", "RICH-ANN-VERS-012"),
        ("fas_pf_gen-003-001", "FAS_PF_GEN-003-001"),
        ("Mai_visto", "Mai_visto"),
    ] {
        let xml = format!(
            "\u{FEFF}\n<?xml version=\"1.0\"?><E><EsitoRichiesta>{}</EsitoRichiesta></E>",
            outcome("Warning ", printed)
        );
        assert_eq!(read(&xml), (Warning, vec![code.to_owned()], vec![]));
    }
    for (printed, state) in [
        ("IN ARCHIVIO ", "IN_ARCHIVIO"),
        ("PRESA_CARICO", "PRESA_IN_CARICO"),
        ("ALTRO", "unknown"),
    ] {
        let unit = format!(
            "<UnitaDocumentaria><StatoConservazioneUD>{printed}</StatoConservazioneUD></UnitaDocumentaria>"
        );
        let xml = format!(
            "<S><EsitoGenerale>{}</EsitoGenerale>{unit}</S>",
            outcome("POSITIVO", "")
        );
        assert_eq!(read(&xml).2, [format!("parer-state-{state}")]);
    }
    let further = "<WarningUlteriori><Warning><CodiceWarning>UD-008-001</CodiceWarning></Warning></WarningUlteriori>";
    let xml = format!(
        "<E><EsitoGenerale>{}</EsitoGenerale>{further}</E>",
        outcome("WARNING", "UD-004-001")
    );
    assert_eq!(read(&xml).1, ["UD-004-001", "UD-008-001"]);
    assert_eq!(
        read("<R><CdEsito>OK</CdEsito><StatoOggetto>CHIUSO_OK</StatoOggetto></R>").2,
        ["parer-ping-CHIUSO_OK"]
    );
    for other in [
        "",
        "<html><body>POSITIVO</body></html>",
        "<E><EsitoGenerale><CodiceEsito>FORSE</CodiceEsito></EsitoGenerale></E>",
    ] {
        assert_eq!(read_reply(other.as_bytes()), None);
    }
}

#[test]
fn a_reply_that_is_cut_or_garbled_never_reads_as_positive() {
    let reply = "<E><EsitoGenerale><CodiceEsito>NEGATIVO</CodiceEsito><CodiceErrore>FAS_CONFIG-002-003</CodiceErrore>\
                 <MessaggioErrore>Perché no</MessaggioErrore></EsitoGenerale>\
                 <EsitoXSD><CodiceEsito>POSITIVO</CodiceEsito></EsitoXSD></E>";
    let mut random = fastrand::Rng::with_seed(3);
    let mut readable = 0;
    for _ in 0..2000 {
        let mut bytes = reply.as_bytes().to_vec();
        let at = random.usize(..bytes.len());
        match random.u8(..3) {
            0 => bytes.truncate(at),
            1 => bytes[at] = random.u8(..),
            _ => _ = bytes.remove(at),
        }
        if let Some(rapporto) = read_reply(&bytes) {
            assert_eq!(rapporto.outcome, Negative);
            readable += 1;
        }
    }
    assert!(readable > 50);
}

#[test]
fn the_published_replies_are_read() {
    let Some(reference) = folder("ParER's sample replies are not read") else {
        return;
    };
    for (name, outcome, code) in [
        ("annullamento_esito_positivo", Positive, None),
        (
            "annullamento_esito_warning",
            Warning,
            Some("RICH-ANN-VERS-012"),
        ),
        (
            "annullamento_esito_negativo_credenziali",
            Negative,
            Some("RICH-ANN-VERS-001"),
        ),
        ("recupero_stato_positivo", Positive, None),
        ("recupero_indice_prove_conservazione", Positive, None),
        (
            "fascicolo_rapporto_2.0_warning",
            Warning,
            Some("FASC-005-001"),
        ),
        ("constructed_ud_rapporto_1.4", Positive, None),
        (
            "constructed_ud_esito_gia_versata",
            Negative,
            Some("UD-002-001"),
        ),
    ] {
        let rapporto = open_reply(&reference.join(format!("parer/samples/{name}.xml")))
            .unwrap()
            .rapporto;
        assert_eq!(
            (
                rapporto.outcome,
                rapporto.remarks.first().map(|remark| remark.code.as_str())
            ),
            (outcome, code),
            "{name}"
        );
        rapporto.notes.iter().for_each(assert_worded);
    }
}
