//! The official schemas judge the requests and replies of every further service.

use faldone_archive::views::{AnnulmentRequest, FileNaming, Retrieval, RetrievalKind};
use faldone_model::State;
use faldone_sandbox::parer::{Fault, Service};
use serde_json::json;

use super::{annulment, go_on};
use crate::reference::{assert_valid, folder, tap};
use crate::support::{Desk, Remote};

const SCHEMAS: [(&str, &str); 17] = [
    ("UnitaDocumentaria", "ud/WSRequestVersamento"),
    ("EsitoVersamento", "ud/WSResponseVersamento"),
    ("UnitaDocAggAllegati", "ud/WSRequestVersamento"),
    ("EsitoVersAggAllegati", "ud/WSResponseVersamento"),
    ("RapportoVersamento", "ud/WSResponseVersamento"),
    (
        "IndiceSIPAggiornamentoUnitaDocumentaria",
        "aggiornamento/WSRequestAggiornamentoVersamento_1.5",
    ),
    (
        "EsitoAggiornamento",
        "aggiornamento/WSResponseAggiornamentoVersamento_1.5",
    ),
    (
        "IndiceSIPFascicolo",
        "fascicolo-v3/WSRequestIndiceSIPFascicolo",
    ),
    (
        "EsitoVersamentoFascicolo",
        "fascicolo-v3/WSResponseRapportoVersamentoFascicolo",
    ),
    ("Recupero", "recupero/WSRequestStato_1.3"),
    ("StatoConservazione", "recupero/WSResponseStato"),
    ("RecuperoFascicolo", "recupero-fascicolo/WSRequestStatoFasc"),
    (
        "StatoConservazioneFasc",
        "recupero-fascicolo/WSResponseStatoFasc",
    ),
    (
        "RichiestaAnnullamentoVersamenti",
        "annullamento/WSRichAnnullVers",
    ),
    (
        "EsitoRichiestaAnnullamentoVersamenti",
        "annullamento/WSEsitoRichAnnullVers",
    ),
    ("PIndex", "sincro-2020/Unisincro_PIndex"),
    ("IdC", "sincro-2010/Unisincro_vers.02"),
];

/// Every whole document with this root, wherever it stands in `text`.
fn documents(text: &str, root: &str) -> Vec<String> {
    let (openings, closing) = (
        [format!("<{root}>"), format!("<{root} ")],
        format!("</{root}>"),
    );
    let after_declarations = text
        .split("<?xml ")
        .filter_map(|rest| Some(rest.split_once("?>")?.1.trim_start()));
    let of_root =
        after_declarations.filter(|rest| openings.iter().any(|opening| rest.starts_with(opening)));
    of_root
        .map(|rest| rest[..rest.find(&closing).unwrap() + closing.len()].to_owned())
        .collect()
}

#[test]
fn requests_replies_and_indexes_pass_the_official_schemas() {
    let Some(reference) = folder("the further services are not checked against ParER's schemas")
    else {
        return;
    };
    let remote = Remote::start();
    let (url, sent, received) = tap(remote.server.url());
    let desk = Desk {
        parer: remote.dir.path().to_owned(),
        ..Desk::with_parer(Some(url))
    };
    desk.account(json!({ "unitaVersion": "1.4", "fascicoloVersion": "3.0" }));
    let (unit, other) = (desk.preserved("atto.pdf"), desk.preserved("altro.pdf"));
    desk.add(&unit, "in-1.4.pdf");
    desk.account(json!({ "unitaVersion": "1.5" }));
    desk.inject(Service::Aggiunta, Fault::CutAfterStorage);
    desk.add(&unit, "in-1.5.pdf");
    desk.again(&unit);
    let fascicolo = desk.fascicolo(std::slice::from_ref(&unit));
    desk.inject(Service::Fascicolo, Fault::CutAfterStorage);
    desk.send(&fascicolo);
    assert_eq!(desk.again(&fascicolo), State::Accepted);
    let link = json!([{ "chiave": desk.unita(&other).chiave, "descrizione": "Precedente" }]);
    assert_eq!(
        desk.update(
            &unit,
            json!({ "collegamenti": link, "documenti/1/autore": "Ufficio" })
        )
        .row
        .state,
        State::Accepted
    );
    desk.move_on(&other, "IN_ARCHIVIO");
    assert_eq!(
        desk.update(&other, json!({ "oggetto": "Altro" })).row.state,
        State::Rejected
    );

    let mut packed = Vec::new();
    let document = Some(desk.unita(&unit).documenti[0].id.clone());
    desk.fetch(
        &unit,
        Retrieval {
            document,
            component: Some(1),
            naming: Some(FileNaming::Original),
            ..RetrievalKind::Files.into()
        },
    );
    desk.retrieve(&unit, RetrievalKind::Prove, &go_on)
        .unwrap_err();
    for (id, is_of_2010) in [(&unit, false), (&fascicolo, false), (&unit, true)] {
        remote.configure(|settings| settings.checks.aip_is_of_2010 = is_of_2010);
        let entries = desk
            .entries_of(&desk.fetch(id, RetrievalKind::Aip))
            .into_iter();
        packed.extend(
            entries
                .filter(|(name, _)| name.ends_with(".xml"))
                .flat_map(|(_, content)| content),
        );
    }
    desk.preview_annulment(&[unit.clone(), fascicolo.clone()])
        .unwrap();
    desk.annul(&annulment(&[&unit, &other, &fascicolo]))
        .unwrap();
    desk.standing_by_key(&desk.key(&fascicolo)).unwrap();
    desk.account(json!({ "annullamentoVersion": "1.1" }));
    desk.annul(&AnnulmentRequest {
        immediate: false,
        forced: true,
        ..annulment(&[&other])
    })
    .unwrap();

    let all = [
        sent.lock().unwrap().clone(),
        received.lock().unwrap().clone(),
        packed,
    ]
    .concat();
    let all = String::from_utf8_lossy(&all);
    for (root, schema) in SCHEMAS {
        assert_valid(
            reference.join(format!("parer/xsd/{schema}.xsd")),
            &documents(&all, root),
        );
    }
}
