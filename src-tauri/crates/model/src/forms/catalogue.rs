//! The fields of the catalogue itself.

use super::{classificazione, conservazione, names, registri, riservatezza, soggetto};
use crate::field::{Choice, Control, Field, Form, Tab, Widget};
use crate::{Catalogue, Ruolo};

/// Metadata nests without limit, and a form cannot: it goes this deep.
const METADATA_LEVELS: u32 = 6;
const AGID_PROFILES: [&str; 2] = ["amministrativo", "informatico"];

/// `conservatori` are those that a tipologia can be sent to.
pub fn catalogue(catalogue: &Catalogue, conservatori: Vec<Choice>) -> Form {
    let tab = |id: &str, fields: Vec<Field>| Tab::new(id, fields).coded("FALDONE-CATALOGO");
    let conservatore = Field::choice("conservatore", "conservatore", conservatori);
    let voce = vec![
        Field::text("codice", "codice-voce", 100).required(),
        Field::text("descrizione", "descrizione-voce", 1024).required(),
        conservazione("conservazione"),
    ];
    let strutture = Field::text("", "tipo-struttura", 100);
    let livelli = Field::text("", "riservatezza", 100);
    Form::single(vec![
        tab(
            "tipologie",
            vec![tipologie(catalogue, conservatore.clone())],
        ),
        tab("registri", vec![registro_list()]),
        tab(
            "componenti",
            vec![
                tipi_componente(),
                Field::list("tipiStruttura", "tipi-struttura", strutture, &[]),
            ],
        ),
        tab(
            "fascicoli",
            vec![
                tipi_fascicolo(conservatore),
                Field::list("livelliRiservatezza", "livelli-riservatezza", livelli, &[]),
                Field::flag("chiedeRiservatezza", "chiede-riservatezza"),
            ],
        ),
        tab(
            "titolario",
            vec![list(
                "titolario",
                "titolario",
                "voce",
                voce,
                &["codice", "descrizione"],
            )],
        ),
        tab("oggettario", vec![oggettario(catalogue)]),
        tab("procedimenti", vec![procedimenti(catalogue)]),
        tab("soggetti", vec![soggetto::address_book()]),
    ])
}

fn list(key: &str, name: &str, item: &str, fields: Vec<Field>, title: &[&str]) -> Field {
    Field::list(key, name, Field::group("", item, fields), title)
}

fn nome() -> Field {
    Field::text("nome", "nome-tipo", 100).required()
}

fn numbering() -> [Field; 3] {
    [
        Field::text("formatoNumero", "formato-numero", 100),
        Field::year("primoAnno", "primo-anno"),
        Field::year("ultimoAnno", "ultimo-anno"),
    ]
}

fn registro_list() -> Field {
    let numerazioni = Choice::translated("numerazione", &["altrove", "faldone"]);
    let mut fields = vec![
        Field::text("codice", "codice-registro", 90).required(),
        Field::text("descrizione", "descrizione", 254),
        Field::choice("numerazione", "numerazione", numerazioni),
        Field::flag("protocollo", "di-protocollo"),
        Field::flag("fiscale", "fiscale"),
    ];
    fields.extend(numbering());
    let esempio = vec![
        Field::text("testo", "esempio-testo", 254).required(),
        Field::text("numero", "esempio-numero", 100).required(),
        Field::text("anno", "esempio-anno", 4),
        Field::text("data", "esempio-data", 30),
    ];
    fields.push(list("esempi", "esempi", "esempio", esempio, &["testo"]));
    list(
        "registri",
        "registri",
        "registro",
        fields,
        &["codice", "descrizione"],
    )
}

fn tipologie(catalogue: &Catalogue, conservatore: Field) -> Field {
    let options = Choice::translated("ruolo", &Ruolo::ALL.map(Ruolo::name));
    let documento = vec![
        nome(),
        Field::new("ruoli", "ruoli", Control::Choices { options }).required(),
        tracciato("datiSpecifici", "dati-specifici", false),
    ];
    let options = registri(catalogue, |_| true);
    let fields = vec![
        nome(),
        conservatore,
        Field::new(
            "registri",
            "registri-tipologia",
            Control::Choices { options },
        )
        .required(),
        Field::flag("richiedeFirma", "richiede-firma"),
        list(
            "tipiDocumento",
            "tipi-documento",
            "tipo-documento",
            documento,
            &["nome"],
        )
        .required(),
        tracciato("datiSpecifici", "dati-specifici", false),
        Field::choice(
            "profiloAgid",
            "profilo-agid",
            Choice::translated("profilo-agid", &AGID_PROFILES),
        ),
        Field::text("versioneAgid", "versione-agid", 100)
            .required()
            .when("profiloAgid", &AGID_PROFILES),
        xsd("xsdAgid", "xsd-agid").when("profiloAgid", &AGID_PROFILES),
        tracciato("profiloNormativo", "profilo-normativo", true),
        Field::group("forza", "forza-predefinite", super::unita::forza()).widget(Widget::Folded),
    ];
    list("tipologie", "tipologie", "tipologia", fields, &["nome"]).required()
}

fn tipi_componente() -> Field {
    let fields = vec![
        nome(),
        Field::flag("sottocomponente", "per-sottocomponenti"),
        Field::list("formati", "formati", Field::text("", "formato", 100), &[]),
        tracciato("datiSpecifici", "dati-specifici", false),
    ];
    list(
        "tipiComponente",
        "tipi-componente",
        "tipo-componente",
        fields,
        &["nome"],
    )
    .required()
}

fn tipi_fascicolo(conservatore: Field) -> Field {
    let mut fields = vec![nome(), conservatore];
    fields.extend(numbering());
    let profili = vec![
        Field::text("versioneGenerale", "versione-generale", 100).required(),
        Field::text("versioneArchivistico", "versione-archivistico", 100),
        Field::text("versioneNormativo", "versione-normativo", 100),
        xsd("xsdGenerale", "xsd-generale"),
        xsd("xsdArchivistico", "xsd-archivistico"),
        xsd("xsdNormativo", "xsd-normativo"),
    ];
    fields.push(Field::section("profili", profili));
    fields.push(tracciato("profiloSpecifico", "profilo-specifico", false));
    fields.push(
        Field::group("forza", "forza-predefinite", super::fascicolo::forza())
            .widget(Widget::Folded),
    );
    list(
        "tipiFascicolo",
        "tipi-fascicolo",
        "tipo-fascicolo",
        fields,
        &["nome"],
    )
}

fn xsd(key: &str, name: &str) -> Field {
    let control = Control::Text {
        max_length: None,
        multiline: true,
        suggestions: Vec::new(),
    };
    Field::new(key, name, control).widget(Widget::Xsd)
}

fn tracciato(key: &str, name: &str, has_own_root: bool) -> Field {
    let mut fields = vec![Field::text("versione", "versione-tracciato", 100)];
    if has_own_root {
        fields.push(Field::text("radice", "radice", 100));
        fields.push(Field::text("namespace", "namespace", 254));
    }
    fields.push(metadati(METADATA_LEVELS));
    fields.push(xsd("xsd", "xsd"));
    Field::group(key, name, fields).widget(Widget::Tracciato)
}

fn metadati(levels: u32) -> Field {
    let scalars = [
        "testo", "intero", "decimale", "data", "dataOra", "booleano", "elenco",
    ];
    let kinds = Choice::translated("metadato", &[&scalars[..], &["gruppo"]].concat());
    let bound = |key: &str, name: &str| {
        let control = Control::Integer {
            min: None,
            max: None,
        };
        Field::new(key, name, control).when("tipo", &["intero"])
    };
    let mut fields = vec![
        Field::text("nome", "nome-metadato", 100).required(),
        Field::text("etichetta", "etichetta", 254),
        Field::choice("tipo", "tipo-metadato", kinds).required(),
        Field::flag("obbligatorio", "obbligatorio"),
        Field::flag("ripetibile", "ripetibile"),
        Field::integer("maxRipetizioni", "max-ripetizioni", 1, 999_999_999)
            .when("ripetibile", &["true"]),
        Field::integer("lunghezzaMassima", "lunghezza-massima", 1, 999_999_999)
            .when("tipo", &["testo"]),
        bound("minimo", "minimo"),
        bound("massimo", "massimo"),
        Field::list("valori", "valori", Field::text("", "valore", 4000), &[])
            .required()
            .when("tipo", &["elenco"]),
        Field::text("predefinito", "predefinito", 4000).when("tipo", &scalars),
        Field::text("aiuto", "aiuto", 4000),
    ];
    if levels > 1 {
        fields.push(metadati(levels - 1).when("tipo", &["gruppo"]));
    }
    list("campi", "campi", "metadato", fields, &["nome"])
}

fn tipologia_choice(catalogue: &Catalogue) -> Field {
    let tipologie = names(catalogue.tipologie.iter().map(|tipologia| &tipologia.nome));
    Field::choice("tipologia", "tipologia", tipologie)
}

fn tipo_fascicolo_choice(catalogue: &Catalogue) -> Field {
    let tipi = names(catalogue.tipi_fascicolo.iter().map(|tipo| &tipo.nome));
    Field::choice("tipoFascicolo", "tipo-fascicolo", tipi)
}

/// What a template fills in, whatever it is for.
fn filing(catalogue: &Catalogue) -> [Field; 3] {
    [
        classificazione("classificazione", 100),
        riservatezza(catalogue),
        conservazione("conservazione"),
    ]
}

fn oggettario(catalogue: &Catalogue) -> Field {
    let for_units = |field: Field| field.when("perFascicoli", &["false"]);
    let for_fascicoli = |field: Field| field.when("perFascicoli", &["true"]);
    let procedimenti = names(catalogue.procedimenti.iter().map(|p| &p.codice));
    let mut fields = vec![
        nome(),
        Field::flag("perFascicoli", "per-fascicoli"),
        Field::paragraph("oggetto", "oggetto", 4000),
        for_units(tipologia_choice(catalogue)),
        for_units(Field::choice(
            "registro",
            "registro",
            registri(catalogue, |_| true),
        )),
        for_fascicoli(tipo_fascicolo_choice(catalogue)),
        for_fascicoli(Field::choice(
            "procedimento",
            "codice-procedimento",
            procedimenti,
        )),
    ];
    fields.extend(filing(catalogue));
    list("oggettario", "oggettario", "modello", fields, &["nome"])
}

fn procedimenti(catalogue: &Catalogue) -> Field {
    let note = |key: &str, name: &str| Field::text(key, name, 1024);
    let mut documento = vec![
        Field::text("oggetto", "oggetto", 4000).required(),
        tipologia_choice(catalogue),
        Field::choice("registro", "registro", registri(catalogue, |_| true)),
    ];
    documento.extend(filing(catalogue));
    documento.extend([
        Field::integer("quantitaAnnua", "quantita-annua", 0, 999_999_999),
        note("formato", "formato"),
        note("sottoscrizione", "sottoscrizione"),
        note("produttore", "produttore"),
        note("destinatario", "destinatario"),
        note("protocollo", "protocollazione"),
        note("pubblicazione", "pubblicazione"),
        Field::flag("datiParticolari", "dati-particolari"),
        Field::paragraph("note", "note", 4000),
    ]);
    let mut fields = vec![
        Field::text("codice", "codice-procedimento", 100).required(),
        Field::text("nome", "denominazione-procedimento", 100).required(),
        Field::text("materia", "materia", 100),
        tipo_fascicolo_choice(catalogue),
    ];
    fields.extend(filing(catalogue));
    let organisation = vec![
        note("unitaOrganizzativa", "unita-organizzativa"),
        note("ufficio", "ufficio-procedimento"),
        note("responsabile", "responsabile"),
        note("durata", "durata"),
        note("ufficiCoinvolti", "uffici-coinvolti"),
        note("entiCoinvolti", "enti-coinvolti"),
        note("software", "software"),
        note("stati", "stati"),
        Field::paragraph("flusso", "flusso", 4000),
    ];
    fields.push(list(
        "documenti",
        "documenti-previsti",
        "documento-previsto",
        documento,
        &["oggetto"],
    ));
    fields.push(Field::section("organizzazione", organisation));
    list(
        "procedimenti",
        "procedimenti",
        "procedimento",
        fields,
        &["codice", "nome"],
    )
}
