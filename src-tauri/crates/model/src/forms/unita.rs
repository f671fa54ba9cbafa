//! The fields of a unit, of its documents and of their components.

use super::{agid, chiave_unita, classificazione, dati, names, registri};
use crate::agid::ProfiloAgid;
use crate::catalogue::Tipologia;
use crate::field::{Choice, Control, Field, Form, Part, Tab};
use crate::{Catalogue, Componente, Documento, Unita};

const SCHEMA: &str = "XSD-001-001";
const DATI: &str = "DATISPEC-003-001";

pub fn unita(unita: &Unita, catalogue: &Catalogue) -> Form {
    let tipologia = catalogue.tipologia(&unita.tipologia);
    let mut form = Form::single(own_tabs(unita, tipologia, catalogue));
    for (index, documento) in unita.documenti.iter().enumerate() {
        form.parts.push(Part {
            path: format!("documenti/{index}"),
            tabs: vec![document_tab(documento, tipologia, catalogue)],
        });
    }
    for placed in unita.components() {
        let tabs = vec![component_tab(placed.componente, placed.is_sub, catalogue)];
        let path = placed.path;
        form.parts.push(Part { path, tabs });
    }
    form
}

/// What can be set on many units at once: not the number, and metadata only if they
/// share a tipologia.
pub fn shared_by_units(units: &[Unita], catalogue: &Catalogue) -> Form {
    let first = units.first().map(|unita| unita.tipologia.as_str());
    let common = first.filter(|first| units.iter().all(|unita| unita.tipologia == *first));
    let tipologia = common.and_then(|name| catalogue.tipologia(name));
    let mut tabs = own_tabs(&Unita::default(), tipologia, catalogue);
    for field in tabs.iter_mut().flat_map(|tab| &mut tab.fields) {
        if let ("chiave", Control::Group { fields }) = (field.key.as_str(), &mut field.control) {
            fields.retain(|field| field.key != "numero");
        }
    }
    Form::single(tabs)
}

fn own_tabs(unita: &Unita, tipologia: Option<&Tipologia>, catalogue: &Catalogue) -> Vec<Tab> {
    let specifici = tipologia.map(|tipologia| &tipologia.dati_specifici);
    let specifici = dati::block(
        "datiSpecifici",
        "dati-specifici",
        specifici,
        &unita.dati_specifici,
    );
    let normativo = tipologia.map(|tipologia| &tipologia.profilo_normativo);
    let normativo = dati::block(
        "profiloNormativo",
        "profilo-normativo",
        normativo,
        &unita.profilo_normativo,
    );
    let tabs = [
        Some(general_tab(tipologia, catalogue)),
        specifici.map(|block| Tab::new("dati-specifici", vec![block]).coded(DATI)),
        normativo.map(|block| Tab::new("normativo", vec![block]).coded("PROFNORM-001-003")),
        Some(agid::tab(
            tipologia.is_some_and(|t| t.profilo_agid != ProfiloAgid::None),
            catalogue,
        )),
        Some(links_tab(catalogue)),
        Some(options_tab()),
    ];
    tabs.into_iter().flatten().collect()
}

fn general_tab(tipologia: Option<&Tipologia>, catalogue: &Catalogue) -> Tab {
    let is_paired =
        |code: &str| tipologia.is_none_or(|t| t.registri.iter().any(|r| r.trim() == code));
    let chiave = vec![
        Field::choice("registro", "registro", registri(catalogue, is_paired))
            .required()
            .coded("UD-003-003"),
        Field::year("anno", "anno").required(),
        Field::text("numero", "numero", 100).required(),
    ];
    let tipologie = names(catalogue.tipologie.iter().map(|t| &t.nome));
    let fields = vec![
        Field::choice("tipologia", "tipologia", tipologie)
            .required()
            .coded("UD-003-001"),
        Field::group("chiave", "chiave", chiave).required(),
        Field::paragraph("oggetto", "oggetto", 4000).required(),
        Field::date("data", "data").required(),
        Field::flag("cartaceo", "cartaceo"),
    ];
    Tab::new("generale", fields).coded(SCHEMA)
}

fn links_tab(catalogue: &Catalogue) -> Tab {
    let etichetta = |key: &str, name: &str| {
        let fields = vec![
            Field::text("identificativo", "identificativo-fascicolo", 4000).required(),
            Field::text("oggetto", "oggetto-fascicolo", 4000),
        ];
        Field::group(key, name, fields)
    };
    let collocazione = vec![
        classificazione("classifica", 254),
        etichetta("fascicolo", "fascicolo"),
        etichetta("sottofascicolo", "sottofascicolo"),
    ];
    let collegamento = vec![
        chiave_unita("chiave", "unita-collegata", catalogue).required(),
        Field::text("descrizione", "descrizione-collegamento", 254).required(),
    ];
    let fields = vec![
        Field::list(
            "fascicoli",
            "collocazioni",
            Field::group("", "collocazione", collocazione),
            &["classifica", "fascicolo/identificativo"],
        ),
        Field::list(
            "collegamenti",
            "unita-collegate",
            Field::group("", "collegamento", collegamento),
            &["chiave/registro", "chiave/anno", "chiave/numero"],
        ),
    ];
    Tab::new("collegamenti", fields).coded(SCHEMA)
}

fn options_tab() -> Tab {
    let kinds = [
        "VERSAMENTO_ANTICIPATO",
        "FISCALE",
        "MIGRAZIONE",
        "SOSTITUTIVA",
    ];
    let fields = vec![
        Field::choice(
            "tipoConservazione",
            "tipo-conservazione",
            Choice::translated("conservazione", &kinds),
        )
        .required(),
        Field::text("sistemaDiMigrazione", "sistema-migrazione", 100)
            .required()
            .when("tipoConservazione", &["MIGRAZIONE"])
            .coded("XSD-006-002"),
        Field::group("forza", "forza", forza()),
    ];
    Tab::new("parametri", fields).coded(SCHEMA)
}

fn document_tab(
    documento: &Documento,
    tipologia: Option<&Tipologia>,
    catalogue: &Catalogue,
) -> Tab {
    let tipi = tipologia
        .iter()
        .flat_map(|tipologia| &tipologia.tipi_documento);
    let allowed = tipi.filter(|tipo| tipo.ruoli.contains(&documento.ruolo));
    let known = tipologia.and_then(|tipologia| tipologia.tipo_documento(&documento.tipo));
    let code = if known.is_some() {
        "DOC-001-002"
    } else {
        "DOC-001-001"
    };
    let mut fields = vec![
        Field::choice(
            "tipo",
            "tipo-documento",
            names(allowed.map(|tipo| &tipo.nome)),
        )
        .required()
        .coded(code),
        Field::paragraph("descrizione", "descrizione-documento", 4000),
        Field::text("autore", "autore", 4000),
        Field::choice(
            "tipoStruttura",
            "tipo-struttura",
            names(&catalogue.tipi_struttura),
        )
        .coded("DOC-005-001"),
    ];
    let tracciato = known.map(|tipo| &tipo.dati_specifici);
    let block = dati::block(
        "datiSpecifici",
        "dati-specifici",
        tracciato,
        &documento.dati_specifici,
    );
    fields.extend(block.map(|block| block.coded(DATI)));
    Tab::new("documento", fields).coded(SCHEMA)
}

fn component_tab(componente: &Componente, is_sub: bool, catalogue: &Catalogue) -> Tab {
    let tipi = catalogue.tipi_componente.iter();
    let tipi = tipi.filter(|tipo| tipo.sottocomponente == is_sub);
    let known = catalogue.tipo_componente(&componente.tipo);
    let code = |of_component, of_sub| if is_sub { of_sub } else { of_component };
    let mut fields = vec![
        Field::choice(
            "tipo",
            "tipo-componente",
            names(tipi.map(|tipo| &tipo.nome)),
        )
        .required()
        .coded(code("COMP-001-001", "SUBCOMP-001-001")),
    ];
    if componente.file.is_some() {
        let formats = names(known.iter().flat_map(|tipo| &tipo.formati));
        fields.extend([
            Field::text("nome", "nome-file", 254)
                .required()
                .coded(code("COMP-005-001", "SUBCOMP-003-001")),
            Field::suggesting("formato", "formato-file", 100, formats),
        ]);
    } else {
        let supports = Choice::translated("supporto", &["RIFERIMENTO", "METADATI"]);
        fields.extend([
            Field::choice("supporto", "supporto", supports)
                .required()
                .coded("WS-CHECK"),
            chiave_unita("riferimento", "riferimento", catalogue)
                .required()
                .when("supporto", &["RIFERIMENTO"])
                .coded(code("COMP-002-002", "SUBCOMP-002-002")),
            Field::text("nome", "nome-componente", 254),
        ]);
    }
    let tracciato = known.map(|tipo| &tipo.dati_specifici);
    let block = dati::block(
        "datiSpecifici",
        "dati-specifici",
        tracciato,
        &componente.dati_specifici,
    );
    fields.extend(block.map(|block| block.coded(DATI)));
    let mut origin = vec![
        Field::text("urnVersato", "urn-versato", 1024),
        Field::text("idVersato", "id-versato", 254),
    ];
    if !is_sub {
        origin.push(Field::text("rappresentazione", "rappresentazione", 100));
        let time_reference = vec![
            Field::flag("usaDataFirma", "usa-data-firma"),
            Field::new(
                "riferimentoTemporale",
                "riferimento-temporale",
                Control::DateTime,
            ),
            Field::text(
                "descrizioneRiferimentoTemporale",
                "descrizione-riferimento",
                254,
            ),
        ];
        fields.push(Field::section("verifica-firme", time_reference));
    }
    fields.push(Field::section("provenienza", origin));
    Tab::new("componente", fields).coded(SCHEMA)
}

pub(super) fn forza() -> Vec<Field> {
    vec![
        Field::flag("accettazione", "forza-accettazione"),
        Field::flag("conservazione", "forza-conservazione"),
        Field::flag("collegamento", "forza-collegamento"),
        Field::flag("hash", "forza-hash"),
        Field::flag("formatoNumero", "forza-numero"),
        Field::flag("formatoFile", "forza-formato"),
    ]
}
