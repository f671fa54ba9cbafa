//! From an agreed schema to fields.

use faldone_conservators::parer::files::{ImportedXsd, import_xsd};
use faldone_formats::xml;
use faldone_model::catalogue::Metadato;

use crate::support::reference;
use crate::wording::brief;

fn schema(attributes: &str, body: &str) -> String {
    format!(
        "<xs:schema xmlns:xs='http://www.w3.org/2001/XMLSchema' {attributes}>{body}</xs:schema>"
    )
}

/// A root element `name` whose sequence holds `content`.
fn root(name: &str, content: &str) -> String {
    format!(
        "<xs:element name='{name}'><xs:complexType><xs:sequence>{content}</xs:sequence></xs:complexType></xs:element>"
    )
}

fn restricted(name: &str, base: &str, facets: &str) -> String {
    format!(
        "<xs:element name='{name}'><xs:simpleType><xs:restriction base='{base}'>{facets}</xs:restriction></xs:simpleType></xs:element>"
    )
}

fn text(name: &str) -> String {
    format!("<xs:element name='{name}' type='xs:string'/>")
}

/// Each field as `name:Kind`, then `?` if optional, `*` if repeated, and what else is set.
fn outline(campi: &[Metadato]) -> String {
    let described = campi.iter().map(|campo| {
        let mut line = format!("{}:{:?}", campo.nome, campo.tipo);
        line += if campo.obbligatorio { "" } else { "?" };
        line += if campo.ripetibile { "*" } else { "" };
        line += &campo.max_ripetizioni;
        for (opening, value, closing) in [
            ("#", campo.lunghezza_massima.clone(), ""),
            (">=", campo.minimo.clone(), ""),
            ("<=", campo.massimo.clone(), ""),
            ("[", campo.valori.join("|"), "]"),
            ("=", campo.predefinito.clone(), ""),
            ("(", outline(&campo.campi), ")"),
        ] {
            if !value.is_empty() {
                line += &format!("{opening}{value}{closing}");
            }
        }
        line
    });
    Vec::from_iter(described).join(" ")
}

fn notes(imported: &ImportedXsd) -> Vec<String> {
    imported.unrepresented.iter().map(brief).collect()
}

/// Imports a profile, and leaves out the note that its version must be entered.
#[track_caller]
fn check(content: &str, definitions: &str, fields: &str, expected_notes: &[&str]) {
    let imported = import_xsd(schema("", &(root("P", content) + definitions)).as_bytes()).unwrap();
    assert_eq!(outline(&imported.tracciato.campi), fields);
    assert_eq!(
        notes(&imported),
        [expected_notes, &["xsd-version-unknown"]].concat()
    );
}

#[test]
fn dati_specifici_become_a_tracciato_with_labels_and_help() {
    let xsd = schema(
        "",
        &root(
            "DatiSpecifici",
            "<xs:element name='VersioneDatiSpecifici' type='xs:string' fixed='1.2'/>
         <xs:element name='CodiceIPAEnte' type='xs:string'>
           <xs:annotation><xs:documentation>Così come
             nell'indice.</xs:documentation></xs:annotation></xs:element>
         <xs:element name='data_diNascita' type='xs:date' minOccurs='0'/>",
        ),
    );
    let latin1 = format!("<?xml version='1.0' encoding='ISO-8859-1'?>{xsd}");
    let imported = import_xsd(&Vec::from_iter(
        latin1.chars().map(|c| u8::try_from(c).unwrap()),
    ))
    .unwrap();
    let tracciato = &imported.tracciato;
    assert_eq!(
        (&*tracciato.versione, &*tracciato.radice, &tracciato.xsd),
        ("1.2", "DatiSpecifici", &latin1)
    );
    assert_eq!(
        outline(&tracciato.campi),
        "CodiceIPAEnte:Testo data_diNascita:Data?"
    );
    let wording = Vec::from_iter(
        tracciato
            .campi
            .iter()
            .map(|campo| (&*campo.etichetta, &*campo.aiuto)),
    );
    assert_eq!(
        wording,
        [
            ("Codice IPA ente", "Così come nell'indice."),
            ("Data di nascita", "")
        ]
    );
    assert_eq!(imported.unrepresented, []);
}

#[test]
fn a_version_is_never_invented_and_parers_own_limits_are_named() {
    let import = |attributes, content: &str| {
        let imported =
            import_xsd(schema(attributes, &root("DatiSpecifici", content)).as_bytes()).unwrap();
        format!(
            "{}: {}",
            imported.tracciato.versione,
            notes(&imported).join(", ")
        )
    };
    let version = text("VersioneDatiSpecifici");
    assert_eq!(import("", &version), ": xsd-version-unknown");
    assert_eq!(import("version='3'", &version), "3: xsd-version-assumed 3");
    assert_eq!(
        import("", &text("A")),
        ": xsd-no-version-element, xsd-version-unknown"
    );
    assert_eq!(
        import(
            "targetNamespace='urn:x'",
            &(version + "<xs:element name='A' type='xs:int' maxOccurs='2'/>")
        ),
        ": xsd-version-unknown, xsd-namespace urn:x, xsd-repeated-datum A"
    );
}

#[test]
fn a_namespace_is_kept_and_an_uneven_one_is_named() {
    let local = "<xs:element name='A' type='xs:string' form='qualified'/>";
    for (default, is_named) in [("qualified", false), ("unqualified", true)] {
        let attributes = format!("targetNamespace='urn:x' elementFormDefault='{default}'");
        let imported = import_xsd(schema(&attributes, &root("P", local)).as_bytes()).unwrap();
        assert_eq!(imported.tracciato.namespace, "urn:x");
        assert_eq!(
            notes(&imported).contains(&"xsd-unqualified urn:x".into()),
            is_named
        );
    }
}

#[test]
fn simple_types_keep_their_limits() {
    let content = [
        restricted("A", "Breve", "<xs:maxLength value='5'/>"),
        restricted(
            "B",
            "xs:NMTOKEN",
            "<xs:enumeration value='X'/><xs:enumeration value='Y'/>",
        ),
        restricted("C", "xs:positiveInteger", "<xs:maxExclusive value='10'/>"),
        restricted("D", "xs:decimal", "<xs:minInclusive value='0.5'/>"),
        "<xs:element name='E' type='xs:boolean' default='true'/>".into(),
        "<xs:element name='F' type='xs:dateTime' minOccurs='0' maxOccurs='3'/>".into(),
        "<xs:element name='G' type='Breve' fixed='x'/>".into(),
        "<xs:element name='H' type='date'/>".into(),
    ];
    check(
        &content.concat(),
        "<xs:simpleType name='Breve'><xs:restriction base='xs:token'><xs:minLength value='1'/><xs:maxLength value='9'/></xs:restriction></xs:simpleType>
         <xs:simpleType name='date'><xs:restriction base='Breve'/></xs:simpleType>",
        "A:Testo#5 B:Elenco[X|Y] C:Intero>=1<=9 D:Decimale>=0.5 E:Booleano=true F:DataOra?*3 G:Elenco[x]=x H:Testo#9",
        &[],
    );
}

#[test]
fn groups_follow_references_extensions_and_attributes() {
    check(
        "<xs:element name='Parte' type='Persona' maxOccurs='unbounded'/><xs:group ref='Coda' minOccurs='0'/>",
        "<xs:complexType name='Base'><xs:all/><xs:attributeGroup ref='Comuni'/></xs:complexType>
         <xs:attributeGroup name='Comuni'><xs:attribute name='ruolo' type='xs:string' use='required'/></xs:attributeGroup>
         <xs:complexType name='Persona'><xs:complexContent><xs:extension base='Base'>
           <xs:sequence><xs:element name='Nome' type='xs:string'/></xs:sequence></xs:extension></xs:complexContent></xs:complexType>
         <xs:group name='Coda'><xs:sequence><xs:element ref='Importo'/></xs:sequence></xs:group>
         <xs:element name='Importo'><xs:complexType><xs:simpleContent><xs:extension base='xs:decimal'>
           <xs:attribute name='valuta' type='xs:string' default='EUR'/></xs:extension></xs:simpleContent></xs:complexType></xs:element>",
        "Parte:Gruppo*(@ruolo:Testo Nome:Testo) Importo:Gruppo?(#text:Decimale @valuta:Testo?=EUR)",
        &[],
    );
}

#[test]
fn a_rule_on_a_value_that_fields_cannot_hold_is_named() {
    let content = [
        restricted("A", "xs:string", "<xs:pattern value='[A-Z]+'/><xs:length value='4'/>"),
        restricted("B", "xs:decimal", "<xs:fractionDigits value='2'/>"),
        restricted("C", "xs:date", "<xs:minInclusive value='2000-01-01'/>"),
        "<xs:element name='D' type='xs:time' nillable='true'/>".into(),
        "<xs:element name='E'><xs:simpleType><xs:union memberTypes='xs:date xs:int'/></xs:simpleType></xs:element>".into(),
        "<xs:element name='F' minOccurs='2' maxOccurs='2'/>".into(),
    ];
    check(
        &content.concat(),
        "",
        "A:Testo#4 B:Decimale C:Data D:Testo E:Testo F:Testo*2",
        &[
            "xsd-pattern A [A-Z]+",
            "xsd-facet length A 4",
            "xsd-facet fractionDigits B 2",
            "xsd-facet minInclusive C 2000-01-01",
            "xsd-as-text D time",
            "xsd-nillable D",
            "xsd-as-text E union",
            "xsd-as-text F anyType",
            "xsd-min-occurs F 2",
        ],
    );
}

#[test]
fn a_structure_that_fields_cannot_hold_is_named() {
    let [a, b, c] = ["A", "B", "C"].map(text);
    check(
        &format!(
            "<xs:choice><xs:sequence>{a}{c}</xs:sequence><xs:sequence>{b}{c}</xs:sequence></xs:choice>"
        ),
        "",
        "A:Testo? B:Testo? C:Testo?",
        &["xsd-choice A + C | B + C P"],
    );
    check(
        &format!("<xs:sequence maxOccurs='2'>{a}{b}</xs:sequence>"),
        "",
        "A:Testo*2 B:Testo*2",
        &["xsd-repeated-sequence A, B P"],
    );
    check(
        &format!("<xs:sequence minOccurs='0'>{a}{b}</xs:sequence>"),
        "",
        "A:Testo? B:Testo?",
        &["xsd-optional-sequence A, B P"],
    );
    check(
        &format!("{a}{b}{a}<xs:any/>"),
        "",
        "A:Testo B:Testo",
        &["xsd-wildcard P", "xsd-same-name A P"],
    );
    check(
        "<xs:element name='A' type='T'/>",
        "<xs:complexType name='T' abstract='true'/>",
        "A:Gruppo",
        &["xsd-substitution A"],
    );
    check(&a, &root("Q", &b), "A:Testo", &["xsd-other-root Q P"]);
    check(
        "<xs:element name='N' type='Nodo'/>",
        "<xs:complexType name='Nodo'><xs:sequence><xs:element name='F' type='Nodo' minOccurs='0'/></xs:sequence></xs:complexType>",
        "N:Gruppo(F:Gruppo?)",
        &["xsd-recursive F N/F"],
    );
    check(
        "<xs:element ref='T'/>",
        "<xs:element name='T' type='xs:string'/><xs:element name='S' type='xs:string' substitutionGroup='T'/>",
        "T:Testo",
        &["xsd-substitution T", "xsd-other-root S P"],
    );
}

#[test]
fn what_is_no_usable_schema_is_refused() {
    let doubling = (0..40).map(|level| {
        let inner = format!("type='T{}'/>", level + 1);
        format!("<xs:complexType name='T{level}'><xs:sequence><xs:element name='A' {inner}<xs:element name='B' {inner}</xs:sequence></xs:complexType>")
    });
    let doubling = String::from_iter(doubling)
        + "<xs:complexType name='T40'/><xs:element name='P' type='T0'/>";
    for (xsd, id) in [
        (String::new(), "xml-empty"),
        ("<xs:schema".into(), "xml-malformed"),
        ("<DatiSpecifici/>".into(), "xsd-not-a-schema"),
        (
            schema("", "<xs:include schemaLocation='tipi.xsd'/>"),
            "xsd-external tipi.xsd",
        ),
        (
            schema("", "<xs:element name='A' type='Assente'/>"),
            "xsd-invalid",
        ),
        (schema("", "<xs:complexType name='T'/>"), "xsd-no-root"),
        (schema("", &doubling), "xsd-too-large"),
    ] {
        let refusal = brief(&import_xsd(xsd.as_bytes()).unwrap_err().message);
        assert!(refusal.starts_with(id), "{refusal}");
    }
}

fn names(campi: &[Metadato]) -> Vec<&str> {
    campi
        .iter()
        .flat_map(|campo| [vec![campo.nome.as_str()], names(&campo.campi)].concat())
        .collect()
}

#[test]
fn real_schemas_lose_no_element() {
    let Some(folder) = reference("the import of real schemas") else {
        return;
    };
    for file in [
        "parer/xsd/dati-specifici/XSDSacerAsyncDSDicom.xsd",
        "agid/AggregazioniDocumentaliInformatiche.xsd",
        "agid/DocumentoAmministrativoInformatico.xsd",
        "agid/DocumentoInformatico.xsd",
    ] {
        let bytes = std::fs::read(folder.join(file)).unwrap();
        let imported = import_xsd(&bytes).unwrap();
        let lost = [
            "xsd-same-name",
            "xsd-recursive",
            "xsd-wildcard",
            "xsd-other-root",
        ];
        assert!(
            notes(&imported)
                .iter()
                .all(|note| !lost.iter().any(|id| note.starts_with(id))),
            "{file}"
        );
        let mut fields = names(&imported.tracciato.campi);
        fields.extend([imported.tracciato.radice.as_str(), "VersioneDatiSpecifici"]);
        let schema = xml::parse(&bytes).unwrap();
        let mut pending = vec![&schema];
        while let Some(node) = pending.pop() {
            if let Some(name) = node
                .attribute("name")
                .filter(|_| node.local_name() == "element")
            {
                assert!(fields.contains(&name), "{file}: {name}");
            }
            pending.extend(node.elements());
        }
    }
}
