//! Any draft with no blocking finding is accepted, and its index holds all of it.

use faldone_archive::views::Target;
use faldone_conservators::parer::read_index;
use faldone_formats::xml;
use faldone_model::{Edit, Kind, Record, Ruolo, State, path};
use serde_json::{Map, Value, json};

use crate::generate::Generator;
use crate::reference;
use crate::support::Desk;

const UNITS: usize = 80;
const FASCICOLI: usize = 60;

/// Metadata of every type and shape, at every level.
fn rich_desk() -> Desk {
    let desk = Desk::new();
    let scalars = ["testo", "intero", "decimale", "data", "dataOra", "booleano"]
        .map(|tipo| json!({ "nome": tipo, "tipo": tipo }));
    let parte = json!({ "nome": "Parte", "tipo": "gruppo", "ripetibile": true, "campi": [
        { "nome": "@ruolo", "tipo": "elenco", "valori": ["a", "b & c"], "obbligatorio": true },
        { "nome": "Nota", "ripetibile": true, "lunghezzaMassima": "40" },
    ] });
    let campi = [
        &scalars[..],
        &[json!({ "nome": "Parti", "tipo": "gruppo", "campi": [parte] })],
    ]
    .concat();
    let block = json!({ "versione": "1.0", "campi": campi });
    desk.publish(json!({
        "tipologie/0/datiSpecifici": block,
        "tipologie/0/profiloNormativo": { "versione": "AGID", "radice": "Profilo", "namespace": "urn:esempio", "campi": campi },
        "tipologie/0/tipiDocumento/1/datiSpecifici": block,
        "tipiComponente/0/datiSpecifici": block,
        "tipiComponente/1/datiSpecifici": block,
    }));
    desk
}

/// Fills every part of the form. The fields in `kept` say what the form is, or name other records.
fn fill(desk: &Desk, generator: &mut Generator, id: &str, kept: &[&str]) {
    let mut edits = Vec::new();
    for part in desk.open_record(id).unwrap().form.parts {
        let mut values = Map::new();
        part.tabs
            .iter()
            .for_each(|tab| generator.object(&tab.fields, &mut values));
        let values = values
            .into_iter()
            .filter(|(key, _)| !kept.contains(&key.as_str()));
        edits.extend(values.map(|(key, value)| Edit::new(path::join(&part.path, &key), value)));
    }
    desk.edit_record(id, &edits).unwrap();
}

fn unit(desk: &Desk, generator: &mut Generator, earlier: &[String]) -> String {
    let id = desk.unit("principale.pdf");
    let tipologia = [
        "Documento generico",
        "Documento generico",
        "Fattura passiva",
    ][generator.rng.usize(..3)];
    desk.edit(&id, json!({ "tipologia": tipologia }));
    for _ in 0..generator.rng.usize(..4) {
        let documento = desk.unita(&id).documenti.pop().unwrap();
        let target = match generator.rng.usize(..5) {
            0 => Target::Documento {
                unita: id.clone(),
                documento: documento.id,
            },
            1 => Target::Componente {
                unita: id.clone(),
                componente: documento.componenti[0].id.clone(),
            },
            role => Target::Unita {
                id: id.clone(),
                ruolo: Ruolo::ALL[role - 1],
                before: None,
            },
        };
        match generator.rng.u8(..6) {
            0 => drop(desk.add_component(&target).unwrap()),
            n => drop(desk.drop_on(
                target,
                &[desk.file(&format!("{n}.txt"), format!("testo {n}"))],
            )),
        }
    }
    let other = earlier.last().map(|other| desk.unita(other).chiave);
    fill(
        desk,
        generator,
        &id,
        &[
            "tipologia",
            "tipo",
            "collegamenti",
            "riferimento",
            "tipoConservazione",
            "sistemaDiMigrazione",
        ],
    );
    for placed in desk.unita(&id).components() {
        if json!(placed.componente.supporto) == "RIFERIMENTO" && other.is_some() {
            desk.edit(
                &id,
                json!({ format!("{}/riferimento", placed.path): other }),
            );
        }
    }
    match (generator.rng.u8(..4), other) {
        (0, Some(other)) => desk.edit(
            &id,
            json!({ "collegamenti": [{ "chiave": other, "descrizione": "Vedi <qui>" }] }),
        ),
        (1, _) => desk.edit(
            &id,
            json!({ "tipoConservazione": "MIGRAZIONE", "sistemaDiMigrazione": "Vecchio" }),
        ),
        (2, _) => desk.edit(&id, json!({ "chiave/numero": earlier.len().to_string() })),
        _ => {}
    }
    id
}

fn fascicolo(
    desk: &Desk,
    generator: &mut Generator,
    units: &[String],
    earlier: &[String],
) -> String {
    let id = desk.create_record(Kind::Fascicolo, None, None).unwrap();
    let titolare = json!(desk.as_fascicolo(&id).soggetti[0]);
    let has_normativo = generator.rng.bool();
    desk.edit(&id, json!({ "tipo": if has_normativo { "Fascicolo di procedimento" } else { "Fascicolo generico" } }));
    desk.add_to_fascicolo(
        &id,
        &generator.rng.choose_multiple(units.iter().cloned(), 3),
    )
    .unwrap();
    let kept = [
        "tipo",
        "tipoConservazione",
        "soggettoProduttore",
        "sottofascicoli",
        "appartenenza",
        "collegamenti",
        "chiave",
    ];
    fill(desk, generator, &id, &kept);
    let mut soggetti = json!(desk.as_fascicolo(&id).soggetti);
    soggetti.as_array_mut().unwrap().push(titolare);
    desk.edit(&id, json!({ "soggetti": soggetti }));
    if let Some(other) = earlier.last().filter(|_| generator.rng.bool()) {
        let chiave = desk.as_fascicolo(other).chiave;
        desk.edit(&id, json!({ "appartenenza": chiave, "collegamenti": [{ "chiave": chiave, "descrizione": "Segue" }] }));
    }
    // As an archivist would, fill in what the findings ask for.
    for _ in 0..3 {
        let view = desk.open_record(&id).unwrap();
        let json = json!(view.record);
        let visits = view.form.walk(&json);
        let asked = visits.iter().filter(|visit| {
            view.findings
                .iter()
                .any(|f| f.is_error() && f.path == visit.path)
        });
        let edits: Vec<Edit> = asked
            .map(|visit| Edit::new(&visit.path, generator.value(visit.field)))
            .collect();
        // An earlier edit may replace the list that a later one points into.
        edits
            .into_iter()
            .for_each(|edit| drop(desk.edit_record(&id, &[edit])));
    }
    id
}

/// Every value that is not blank, by path.
fn leaves(value: &Value, at: &str, found: &mut Vec<(String, Value)>) {
    match value {
        Value::Object(fields) => fields
            .iter()
            .for_each(|(key, value)| leaves(value, &path::join(at, key), found)),
        Value::Array(items) => items
            .iter()
            .enumerate()
            .for_each(|(index, item)| leaves(item, &format!("{at}/{index}"), found)),
        leaf if !path::is_blank(leaf) => found.push((at.to_owned(), leaf.clone())),
        _ => {}
    }
}

fn assert_nothing_lost(desk: &Desk, id: &str) {
    let view = desk.open_record(id).unwrap();
    let index = desk.preview_index(id).unwrap();
    let copy =
        json!(read_index(&xml::parse_str(&index).unwrap(), &desk.catalogue().unwrap()).unwrap());
    let draft = json!(view.record);
    let shown: Vec<String> = view
        .form
        .walk(&draft)
        .into_iter()
        .map(|visit| visit.path)
        .collect();
    let mut entered = Vec::new();
    leaves(&draft, "", &mut entered);
    for (at, value) in entered.iter().filter(|(at, _)| shown.contains(at)) {
        // Only the profilo normativo has room for offices, and only for the roles that it knows.
        let is_office = at.contains("/ufficio/") || at.contains("/ipa/denominazione");
        let has_room = |record: &Record| match record {
            Record::Fascicolo(f) => f.tipo == "Fascicolo di procedimento",
            Record::Unita(_) => false,
        };
        let is_implied = at == "normativo/progressivo" && *value == draft["chiave"]["numero"];
        let is_unsent = is_office
            && (!has_room(&view.record)
                || path::is_blank(path::get(&copy, at)) && !is_sent_office(&draft, at));
        // These tipologie ask for no AgID profile, which is where a unit's own would travel.
        let is_unsent = is_unsent || path::is_within(at, "agid");
        assert!(
            is_unsent || is_implied || path::get(&copy, at) == value,
            "{at}: {value} became {}\n{index}",
            path::get(&copy, at)
        );
    }
    for (position, unit) in view.content.iter().enumerate() {
        assert_eq!(
            copy["contenuto"][position]["chiave"],
            json!(unit.as_ref().unwrap().unita.chiave)
        );
    }
}

/// An administration's office is named only beside its code, and a person's only for a person.
fn is_sent_office(draft: &Value, at: &str) -> bool {
    let soggetto = path::get(draft, &at.split('/').take(2).collect::<Vec<_>>().join("/"));
    let is_known = faldone_model::soggetto::RUOLI_AGID
        .iter()
        .any(|(role, _)| soggetto["ruolo"] == *role);
    let has_code = !at.ends_with("denominazioneUor") || soggetto["ipa"]["uor"] != "";
    is_known && has_code && (!at.contains("/ufficio/") || soggetto["tipo"] == "PF")
}

/// Sends the drafts that have no error, until there are `wanted`.
fn accepted(desk: &Desk, wanted: usize, mut make: impl FnMut(&[String]) -> String) -> Vec<String> {
    let (mut sent, mut blocked) = (Vec::new(), 0);
    while sent.len() < wanted {
        let id = make(&sent);
        if desk
            .findings(&id)
            .iter()
            .any(|finding| finding.starts_with("Error"))
        {
            blocked += 1;
            assert!(blocked < wanted * 10, "{:?}", desk.findings(&id));
            desk.remove_records(&[id]).unwrap();
            continue;
        }
        assert_nothing_lost(desk, &id);
        let state = desk.send(&id);
        let view = desk.versamento(&id);
        assert_eq!(
            state,
            State::Accepted,
            "{:#?}\n{}",
            view.rapporto.map(|r| r.remarks),
            view.index_xml
        );
        sent.push(id);
    }
    assert!(blocked > 0, "the generator spoils nothing");
    println!("{wanted} accepted, {blocked} blocked");
    sent
}

#[test]
fn a_draft_without_errors_is_accepted_and_reads_back_whole() {
    let desk = rich_desk();
    let mut generator = Generator::new(2026);
    let units = accepted(&desk, UNITS, |earlier| unit(&desk, &mut generator, earlier));
    let fascicoli = accepted(&desk, FASCICOLI, |earlier| {
        fascicolo(&desk, &mut generator, &units, earlier)
    });

    let Some(folder) =
        reference::folder("generated indexes are not checked against the official schemas")
    else {
        return;
    };
    let indexes = |ids: &[String]| {
        ids.iter()
            .map(|id| desk.preview_index(id).unwrap())
            .collect::<Vec<_>>()
    };
    reference::assert_valid(
        folder.join("parer/xsd/ud/WSRequestVersamento.xsd"),
        &indexes(&units),
    );
    reference::assert_valid(
        folder.join("parer/xsd/fascicolo-v2/WSRequestIndiceSIPFascicolo.xsd"),
        &indexes(&fascicoli),
    );
    let profile = |index: &String| {
        Some(
            xml::parse_str(index)
                .unwrap()
                .at("ProfiloNormativo")?
                .elements()
                .next()?
                .to_compact(),
        )
    };
    let profiles: Vec<String> = indexes(&fascicoli).iter().filter_map(profile).collect();
    // The copy of AgID's schema is known to say 4999 where 9999 is meant.
    let agid = std::fs::read_to_string(folder.join("agid/AggregazioniDocumentaliInformatiche.xsd"))
        .unwrap();
    reference::assert_valid(
        desk.file("agid.xsd", agid.replace("4999", "9999")),
        &profiles,
    );
}
