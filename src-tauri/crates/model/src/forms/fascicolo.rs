//! The fields of a fascicolo and of the entries of its contenuto.

use super::{chiave_unita, classificazione, conservazione, dati, names, riservatezza, soggetto};
use crate::catalogue::TipoFascicolo;
use crate::fascicolo::{IN_ARCHIVIO, Inclusione, Normativo};
use crate::field::{Choice, Field, Form, Part, Tab, Widget};
use crate::soggetto::TipoSoggetto;
use crate::{Catalogue, Fascicolo};

const SCHEMA: &str = "FAS_XSD-001-002";
const GENERAL: &str = "FAS_PF_GEN-002-001";
const ARCHIVAL: &str = "FAS_PF_ARCH-002-001";

/// The phases of a procedimento, in AgID's order.
pub const FASI: [&str; 5] = [
    "preparatoria",
    "istruttoria",
    "consultiva",
    "decisoria",
    "efficacia",
];

pub fn fascicolo(fascicolo: &Fascicolo, catalogue: &Catalogue) -> Form {
    let tipo = catalogue.tipo_fascicolo(&fascicolo.tipo);
    let has_normativo = tipo.is_some_and(TipoFascicolo::has_normativo);
    let shows_normativo = has_normativo || fascicolo.normativo != Normativo::default();
    let specifico = tipo.map(|tipo| &tipo.profilo_specifico);
    let specifico = dati::block(
        "specifico",
        "profilo-specifico",
        specifico,
        &fascicolo.specifico,
    );
    let tabs = [
        Some(general_tab(fascicolo, tipo, catalogue)),
        Some(Tab::new("soggetti", vec![soggetto::of_fascicolo()]).coded(GENERAL)),
        Some(procedimento_tab(catalogue)),
        Some(links_tab()),
        shows_normativo.then(|| normativo_tab(fascicolo)),
        specifico.map(|block| Tab::new("specifico", vec![block]).coded("FAS_PF_SPEC-002-001")),
        Some(options_tab()),
    ];
    let mut form = Form::single(tabs.into_iter().flatten().collect());
    let entries = fascicolo.contenuto.iter().enumerate();
    form.parts.extend(entries.map(|(index, inclusione)| Part {
        path: format!("contenuto/{index}"),
        tabs: vec![entry_tab(inclusione, has_normativo, catalogue)],
    }));
    form
}

fn chiave(key: &str, name: &str) -> Field {
    let fields = vec![
        Field::year("anno", "anno").required(),
        Field::text("numero", "numero", 100).required(),
    ];
    Field::group(key, name, fields)
}

fn other_fascicolo(key: &str, name: &str) -> Field {
    chiave(key, name).widget(Widget::ChiaveFascicolo)
}

fn general_tab(fascicolo: &Fascicolo, tipo: Option<&TipoFascicolo>, catalogue: &Catalogue) -> Tab {
    let tipi = names(catalogue.tipi_fascicolo.iter().map(|tipo| &tipo.nome));
    let is_classified = tipo.is_some_and(|tipo| tipo.has_archivistico() || tipo.has_normativo());
    let code = fascicolo.classificazione.trim();
    let is_unlisted = !code.is_empty() && catalogue.voce(code).is_none();
    let description = Field::text(
        "descrizioneClassificazione",
        "descrizione-classificazione",
        1024,
    );
    let fields = [
        Some(
            Field::choice("tipo", "tipo-fascicolo", tipi)
                .required()
                .coded("FASC-002-001"),
        ),
        Some(chiave("chiave", "chiave").required().coded(SCHEMA)),
        Some(Field::paragraph("oggetto", "oggetto", 4000).required()),
        Some(
            classificazione("classificazione", 100)
                .required_if(is_classified)
                .coded(ARCHIVAL),
        ),
        is_unlisted.then(|| description.required().coded(ARCHIVAL)),
        Some(Field::date("dataApertura", "data-apertura").required()),
        Some(
            Field::date("dataChiusura", "data-chiusura")
                .required()
                .coded("FAS_PF_GEN-003-002"),
        ),
        Some(conservazione("tempoConservazione").required()),
        Some(riservatezza(catalogue).required()),
        Some(Field::paragraph("note", "note", 4000)),
    ];
    Tab::new("generale", fields.into_iter().flatten().collect()).coded(GENERAL)
}

fn procedimento_tab(catalogue: &Catalogue) -> Tab {
    let known = catalogue.procedimenti.iter();
    let known = known.map(|p| Choice::described(&p.codice, &format!("{} – {}", p.codice, p.nome)));
    let procedimento = vec![
        Field::suggesting("codice", "codice-procedimento", 100, known.collect()).required(),
        Field::text("denominazione", "denominazione-procedimento", 100).required(),
        Field::text("materia", "materia", 100).required(),
    ];
    let fields = vec![
        Field::group("procedimento", "procedimento", procedimento),
        soggetto::eventi("eventi"),
    ];
    Tab::new("procedimento", fields).coded(GENERAL)
}

fn links_tab() -> Tab {
    let collegamento = vec![
        other_fascicolo("chiave", "fascicolo-collegato").required(),
        Field::text("descrizione", "descrizione-collegamento", 254)
            .required()
            .coded("FASC-006-002"),
    ];
    let fields = vec![
        other_fascicolo("appartenenza", "appartenenza"),
        Field::list(
            "collegamenti",
            "fascicoli-collegati",
            Field::group("", "collegamento", collegamento),
            &["chiave/anno", "chiave/numero"],
        ),
    ];
    Tab::new("collegamenti", fields).coded(ARCHIVAL)
}

fn normativo_tab(fascicolo: &Fascicolo) -> Tab {
    let tipologie = [
        "affare",
        "attivita",
        "persona fisica",
        "persona giuridica",
        "procedimento amministrativo",
    ];
    let candidates = fascicolo.soggetti.iter();
    let candidates = candidates.filter(|s| matches!(s.tipo, TipoSoggetto::Pf | TipoSoggetto::Pai));
    let mut candidates: Vec<String> = candidates.map(|s| s.display_name()).collect();
    candidates.sort();
    candidates.dedup();
    let period = [
        Field::date("dataInizio", "data-inizio").required(),
        Field::date("dataFine", "data-fine"),
    ];
    let kinds = Choice::translated("assegnazione", &["competenza", "conoscenza"]);
    let mut assegnazione = vec![
        Field::choice("tipo", "tipo-assegnazione", kinds).required(),
        Field::choice("assegnatario", "assegnatario", names(&candidates)).required(),
    ];
    assegnazione.extend(period.clone());
    let mut fase =
        vec![Field::choice("tipo", "tipo-fase", Choice::translated("fase", &FASI)).required()];
    fase.extend(period);
    let fields = vec![
        Field::choice(
            "tipologia",
            "tipologia-fascicolo",
            Choice::translated("tipologia-fascicolo", &tipologie),
        ),
        Field::integer("progressivo", "progressivo", 1, 999_999_999),
        Field::list(
            "assegnazioni",
            "assegnazioni",
            Field::group("", "assegnazione", assegnazione),
            &["assegnatario"],
        ),
        Field::list("fasi", "fasi", Field::group("", "fase", fase), &["tipo"]),
        Field::list(
            "paroleChiave",
            "parole-chiave",
            Field::text("", "parola-chiave", 254),
            &[],
        )
        .at_most(5),
        Field::text("catalogoProcedimenti", "catalogo-procedimenti", 1024),
        Field::text("posizioneFisica", "posizione-fisica", 1024),
    ];
    let group = Field::group("normativo", "normativo", fields).required();
    Tab::new("normativo", vec![group]).coded("FAS_PF_NORM-002-001")
}

fn options_tab() -> Tab {
    let kinds = Choice::translated("conservazione", &[IN_ARCHIVIO, "VERSAMENTO_ANTICIPATO"]);
    let produttore = vec![
        Field::text("ambiente", "ambiente-produttore", 100),
        Field::text("codice", "codice-produttore", 100),
        Field::text("denominazione", "denominazione", 254),
    ];
    let nested = other_fascicolo("", "sottofascicolo");
    let fields = vec![
        Field::choice("tipoConservazione", "tipo-conservazione-fascicolo", kinds).required(),
        Field::group("forza", "forza", forza()),
        Field::group("soggettoProduttore", "soggetto-produttore", produttore),
        Field::list(
            "sottofascicoli",
            "sottofascicoli",
            nested,
            &["anno", "numero"],
        ),
    ];
    Tab::new("parametri", fields).coded(SCHEMA)
}

fn entry_tab(inclusione: &Inclusione, has_normativo: bool, catalogue: &Catalogue) -> Tab {
    let mut fields = Vec::new();
    if inclusione.unita.is_none() {
        fields.push(chiave_unita("chiave", "unita-esterna", catalogue).required());
        let impronta = Field::text("impronta", "impronta", 64).coded("FAS_PF_NORM-002-001");
        fields.push(impronta.required_if(has_normativo));
    }
    fields.push(Field::date("dataInserimento", "data-inserimento"));
    Tab::new("inserimento", fields).coded(SCHEMA)
}

pub(super) fn forza() -> Vec<Field> {
    vec![
        Field::flag("classificazione", "forza-classificazione"),
        Field::flag("numero", "forza-numero"),
        Field::flag("collegamento", "forza-collegamento"),
    ]
}
