//! Schemas, and the kinds into which the validator's messages are sorted.

use faldone_formats::xsd::{Bundled, Schema, SchemaError, ViolationKind as Kind, bundled};

const XSI: &str = "xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'";

fn schema(body: &str) -> Result<Schema, SchemaError> {
    Schema::compile(&format!(
        "<xs:schema xmlns:xs='http://www.w3.org/2001/XMLSchema'>{body}</xs:schema>"
    ))
}

fn kinds(schema: &Schema, document: &str) -> Vec<Kind> {
    let violations = schema.validate(document).into_iter();
    violations.map(|violation| violation.kind).collect()
}

fn record() -> Schema {
    schema(
        "<xs:element name='r'><xs:complexType><xs:sequence>
           <xs:element name='a' type='xs:int' minOccurs='0' maxOccurs='2'/>
           <xs:element name='b' type='xs:string' fixed='x'/>
         </xs:sequence><xs:attribute name='v' use='required'/></xs:complexType></xs:element>",
    )
    .unwrap()
}

#[test]
fn each_fault_of_a_value_has_its_kind() {
    let bad = |name: &str| Kind::BadValue {
        type_name: name.into(),
    };
    for (base, facet, good, wrong, kind) in [
        (
            "string",
            "<xs:maxLength value='3'/>",
            "èè😀",
            "12345",
            Kind::TooLong { max: 3 },
        ),
        (
            "string",
            "<xs:length value='2'/>",
            "ab",
            "789",
            Kind::TooLong { max: 2 },
        ),
        (
            "string",
            "<xs:length value='2'/>",
            "ab",
            "9",
            Kind::TooShort,
        ),
        (
            "token",
            "<xs:minLength value='1'/>",
            " a ",
            " ",
            Kind::TooShort,
        ),
        (
            "string",
            "<xs:enumeration value='A'/>",
            "A",
            "a",
            Kind::NotInList,
        ),
        (
            "string",
            "<xs:pattern value='\\p{IsBasicLatin}+'/>",
            "e",
            "è",
            Kind::Pattern,
        ),
        (
            "integer",
            "<xs:maxInclusive value='9'/>",
            "+09",
            "10",
            Kind::OutOfRange,
        ),
        (
            "decimal",
            "<xs:fractionDigits value='2'/>",
            "1.25",
            "1.255",
            Kind::OutOfRange,
        ),
        ("byte", "", "127", "128", Kind::OutOfRange),
        ("integer", "", "1", "1.0", bad("integer")),
        ("decimal", "", "1.5", "1,5", bad("decimal")),
        ("date", "", "2024-02-29", "2025-02-29", bad("date")),
        (
            "dateTime",
            "",
            "2025-04-03T09:30:00Z",
            "2025-04-03",
            bad("dateTime"),
        ),
        ("boolean", "", "1", "True", bad("boolean")),
    ] {
        let restriction = format!("<xs:restriction base='xs:{base}'>{facet}</xs:restriction>");
        let schema = schema(&format!(
            "<xs:element name='a'><xs:simpleType>{restriction}</xs:simpleType></xs:element>"
        ))
        .unwrap();
        assert_eq!(kinds(&schema, &format!("<a>{good}</a>")), [], "{good}");
        let violations = schema.validate(&format!("<a>{wrong}</a>"));
        assert_eq!(
            Vec::from_iter(violations.iter().map(|v| &v.kind)),
            [&kind],
            "{violations:?}"
        );
    }
}

#[test]
fn each_fault_of_structure_has_its_kind() {
    let names = |names: &[&str]| names.iter().map(|name| (*name).to_owned()).collect();
    let unexpected = |element: &str, expected| Kind::Unexpected {
        element: element.into(),
        expected: names(expected),
    };
    let schema = record();
    for (document, kind) in [
        ("<z/>", unexpected("z", &[])),
        ("<r v=''><z/><b/></r>", unexpected("z", &["a", "b"])),
        ("<r v=''><b/><b/></r>", unexpected("b", &[])),
        (
            "<r v=''><a>1</a><a>2</a></r>",
            Kind::Incomplete {
                expected: names(&["b"]),
            },
        ),
        (
            "<r><b/></r>",
            Kind::MissingAttribute {
                attribute: "v".into(),
            },
        ),
        (
            "<r v='' w=''><b/></r>",
            Kind::StrayAttribute {
                attribute: "w".into(),
            },
        ),
        ("<r v=''>x<b/></r>", Kind::StrayText),
        ("<r v=''>\u{A0}<b/></r>", Kind::StrayText),
        ("<r v=''><a>1<z/></a><b/></r>", unexpected("z", &[])),
        ("<r v=''><b>y</b></r>", Kind::NotFixed),
        (
            &format!("<r v='' {XSI}><a xsi:nil='true'>1</a><b/></r>"),
            Kind::Nil,
        ),
        ("<r>", Kind::Other),
    ] {
        let violations = schema.validate(document);
        assert_eq!(
            Vec::from_iter(violations.iter().map(|v| &v.kind)),
            [&kind],
            "{violations:?}"
        );
    }
}

#[test]
fn every_violation_is_reported_with_its_path_and_line() {
    let document =
        "<?xml version='1.0' encoding='ISO-8859-1'?>\n<r v='è'>\n<a>x</a>\n<a>\ny</a></r>";
    let violations = record().validate(document);
    let places = Vec::from_iter(violations.iter().map(|v| (v.path.as_str(), v.line)));
    assert_eq!(
        places,
        [("/r/a", Some(3)), ("/r/a[2]", Some(4)), ("/r", Some(2))]
    );
}

#[test]
fn namespaces_and_prefixed_type_names_are_resolved() {
    let schema = Schema::compile(
        "<schema xmlns='http://www.w3.org/2001/XMLSchema' targetNamespace='urn:t'><element name='a' type='decimal'/></schema>",
    )
    .unwrap();
    let typed = |value| {
        format!(
            "<t:a xmlns:t='urn:t' {XSI} xmlns:s='http://www.w3.org/2001/XMLSchema' xsi:type='s:int'>{value}</t:a>"
        )
    };
    assert_eq!(kinds(&schema, "<a xmlns='urn:t'>1<!-- c -->&#46;5</a>"), []);
    assert_eq!(kinds(&schema, &typed("1")), []);
    assert_eq!(kinds(&schema, &typed("1.5")).len(), 1);
    assert_eq!(kinds(&schema, "<a>1</a>").len(), 1);
}

#[test]
fn a_schema_must_be_sound_and_whole() {
    let external = SchemaError::External {
        location: "altro.xsd".into(),
    };
    assert_eq!(
        schema("<xs:include schemaLocation='altro.xsd'/>").unwrap_err(),
        external
    );
    assert!(matches!(
        schema("<xs:element name='a' type='Assente'/>"),
        Err(SchemaError::Invalid { .. })
    ));
    assert!(matches!(
        Schema::compile("<a/>"),
        Err(SchemaError::Invalid { .. })
    ));
    assert!(matches!(schema("<"), Err(SchemaError::Xml(_))));
}

#[test]
fn every_bundled_schema_compiles_and_knows_its_root() {
    for (which, root) in [
        (Bundled::UnitaSip, "UnitaDocumentaria"),
        (Bundled::UnitaSip, "UnitaDocAggAllegati"),
        (Bundled::FascicoloSip, "IndiceSIPFascicolo"),
        (Bundled::ProfiloGenerale, "ProfiloGeneraleFascicolo"),
        (Bundled::Recupero, "Recupero"),
        (Bundled::RecuperoFascicolo, "RecuperoFascicolo"),
    ] {
        let found = kinds(bundled(which), &format!("<{root}/>"));
        assert!(
            matches!(found[..], [Kind::Incomplete { .. }]),
            "{root}: {found:?}"
        );
    }
    assert_eq!(
        kinds(
            bundled(Bundled::ProfiloArchivistico),
            "<ProfiloArchivisticoFascicolo/>"
        ),
        []
    );
}

#[test]
fn one_schema_answers_each_thread_about_its_own_document() {
    let schema = &record();
    std::thread::scope(|scope| {
        for faults in 0..3 {
            scope.spawn(move || {
                let document = format!("<r v=''>{}<b>x</b></r>", "<a>?</a>".repeat(faults));
                for _ in 0..50 {
                    assert_eq!(schema.validate(&document).len(), faults);
                }
            });
        }
    });
}

#[test]
fn a_document_leaves_nothing_behind_for_the_next() {
    let schema = schema("<xs:element name='r' type='xs:ID'/>").unwrap();
    for document in ["<r>a</r>", "<r>a", "<r>a</r>", "<s/>", "<r>a</r>"] {
        assert_eq!(schema.validate(document).is_empty(), document == "<r>a</r>");
    }
}
