//! The schema that a block of metadata stands for: what a body would agree with ParER.

use faldone_formats::xml::Element;
use faldone_model::Tracciato;
use faldone_model::catalogue::{Metadato, TipoMetadato};
use faldone_model::dati::TEXT_KEY;
use faldone_model::value::integer_text;

use super::dati::{SPECIFIC_PROFILE, has_wrapper_schema};

/// The imported schema if there is one, else one written from the fields.
pub fn agreed_xsd(tracciato: &Tracciato, is_profile: bool) -> String {
    if !tracciato.xsd.trim().is_empty() {
        return tracciato.xsd.clone();
    }
    let mut schema = Element::new("xs:schema").attr("xmlns:xs", "http://www.w3.org/2001/XMLSchema");
    let mut campi = tracciato.campi.clone();
    let root = if is_profile {
        if !tracciato.namespace.trim().is_empty() {
            schema = schema
                .attr("targetNamespace", tracciato.namespace.trim())
                .attr("elementFormDefault", "qualified");
        }
        tracciato.radice.trim()
    } else {
        let nome = "VersioneDatiSpecifici".to_owned();
        campi.insert(
            0,
            Metadato {
                nome,
                obbligatorio: true,
                ..Metadato::default()
            },
        );
        "DatiSpecifici"
    };
    schema
        .with(
            Element::new("xs:element")
                .attr("name", root)
                .with(complex_type(&campi)),
        )
        .to_utf8()
}

/// Likewise for a fascicolo's specific profile, whose root is fixed and has the version.
pub fn specific_profile_xsd(tracciato: &Tracciato) -> String {
    let mut agreed = Tracciato {
        radice: SPECIFIC_PROFILE.to_owned(),
        namespace: String::new(),
        ..tracciato.clone()
    };
    if has_wrapper_schema(tracciato) {
        agreed.xsd.clear();
    }
    agreed.campi.push(Metadato {
        nome: "@versione".to_owned(),
        obbligatorio: true,
        ..Metadato::default()
    });
    agreed_xsd(&agreed, true)
}

fn complex_type(campi: &[Metadato]) -> Element {
    let elements = campi
        .iter()
        .filter(|campo| !campo.nome.starts_with(['@', '#']));
    let attributes = campi.iter().filter_map(|campo| {
        let attribute = Element::new("xs:attribute").attr("name", campo.nome.strip_prefix('@')?);
        let usage = if campo.obbligatorio {
            "required"
        } else {
            "optional"
        };
        Some(attribute.attr("use", usage).with(simple_type(campo)))
    });
    let has_text = campi.iter().any(|campo| campo.nome == TEXT_KEY);
    Element::new("xs:complexType")
        .attr("mixed", has_text.to_string())
        .with(Element::new("xs:sequence").with_all(elements.map(element)))
        .with_all(attributes)
}

fn element(campo: &Metadato) -> Element {
    let most = match (campo.ripetibile, campo.max_ripetizioni.trim()) {
        (false, _) => "1".to_owned(),
        (true, "") => "unbounded".to_owned(),
        (true, stated) => integer_text(stated),
    };
    Element::new("xs:element")
        .attr("name", &campo.nome)
        .attr("minOccurs", if campo.obbligatorio { "1" } else { "0" })
        .attr("maxOccurs", most)
        .with(match campo.tipo {
            TipoMetadato::Gruppo => complex_type(&campo.campi),
            _ => simple_type(campo),
        })
}

fn simple_type(campo: &Metadato) -> Element {
    let (base, facets) = match campo.tipo {
        TipoMetadato::Testo => ("string", vec![("maxLength", &campo.lunghezza_massima)]),
        TipoMetadato::Intero => (
            "integer",
            vec![
                ("minInclusive", &campo.minimo),
                ("maxInclusive", &campo.massimo),
            ],
        ),
        TipoMetadato::Decimale => ("decimal", Vec::new()),
        TipoMetadato::Data => ("date", Vec::new()),
        TipoMetadato::DataOra => ("dateTime", Vec::new()),
        TipoMetadato::Booleano => ("boolean", Vec::new()),
        TipoMetadato::Elenco | TipoMetadato::Gruppo => (
            "string",
            campo
                .valori
                .iter()
                .map(|value| ("enumeration", value))
                .collect(),
        ),
    };
    let facets = facets
        .into_iter()
        .filter(|(_, value)| !value.trim().is_empty());
    let facets =
        facets.map(|(name, value)| Element::new(format!("xs:{name}")).attr("value", value.trim()));
    let restriction = Element::new("xs:restriction").attr("base", format!("xs:{base}"));
    Element::new("xs:simpleType").with(restriction.with_all(facets))
}
