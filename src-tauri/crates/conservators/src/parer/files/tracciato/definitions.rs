//! Looking up what a schema defines by name.

use std::collections::HashSet;

use faldone_formats::xml::Element;
use faldone_formats::xsd::XSD_NAMESPACE;

use super::name_of;

#[derive(Clone, Copy)]
pub(super) struct Definitions<'a>(pub &'a Element);

pub(super) enum Type<'a> {
    BuiltIn(&'a str),
    Simple(&'a Element),
    Complex(&'a Element),
}

impl<'a> Definitions<'a> {
    /// The global definition that `node` refers to, or else `node` itself.
    pub fn target(self, node: &'a Element) -> &'a Element {
        let name = node.attribute("ref");
        let target = name.and_then(|name| self.global(node.local_name(), split(name).1));
        target.unwrap_or(node)
    }

    fn global(self, kind: &str, name: &str) -> Option<&'a Element> {
        let mut globals = self.0.elements();
        globals.find(|global| global.local_name() == kind && name_of(global) == name)
    }

    /// The type that `node` defines inline, or else names in `attribute`.
    pub fn type_of(self, node: &'a Element, attribute: &str) -> Type<'a> {
        let (prefix, name) = split(node.attribute(attribute).unwrap_or("anyType"));
        let binding = format!("xmlns:{prefix}");
        let is_built_in = self.0.attribute(binding.trim_end_matches(':')) == Some(XSD_NAMESPACE);
        let find = |kind| {
            node.child(kind)
                .or_else(|| self.global(kind, name).filter(|_| !is_built_in))
        };
        match (find("simpleType"), find("complexType")) {
            (Some(simple), _) => Type::Simple(simple),
            (_, Some(complex)) => Type::Complex(complex),
            _ => Type::BuiltIn(name),
        }
    }

    /// The global elements that nothing refers to; all of them if there is none.
    pub fn roots(self) -> Vec<&'a Element> {
        let references = self
            .declarations("element")
            .filter_map(|usage| usage.attribute("ref"));
        let referred: HashSet<_> = references.map(|name| split(name).1).collect();
        let globals = self.0.all("element");
        let mut roots = globals.clone();
        roots.retain(|root| !referred.contains(name_of(root)));
        if roots.is_empty() { globals } else { roots }
    }

    /// Whether names below the root differ in namespace. Fields have none of their own:
    /// elements all follow `elementFormDefault`, and attributes are unqualified.
    pub fn mixes_forms(self) -> bool {
        let is_qualified =
            |node: &Element, attribute| node.attribute(attribute) == Some("qualified");
        let differs = |kind, default, written: bool| {
            self.declarations(kind).any(|usage| {
                let is_global = self.0.elements().any(|global| std::ptr::eq(global, usage));
                let form = match usage.attribute("form") {
                    Some(form) => form == "qualified",
                    None => usage.attribute("ref").is_some() || is_qualified(self.0, default),
                };
                !is_global && form != written
            })
        };
        differs(
            "element",
            "elementFormDefault",
            is_qualified(self.0, "elementFormDefault"),
        ) || differs("attribute", "attributeFormDefault", false)
    }

    /// Every node of that kind, at any depth.
    fn declarations(self, kind: &str) -> impl Iterator<Item = &'a Element> {
        let mut pending = vec![self.0];
        let nodes = std::iter::from_fn(move || {
            let node = pending.pop()?;
            pending.extend(node.elements());
            Some(node)
        });
        nodes.filter(move |node| node.local_name() == kind)
    }

    pub fn has_substitutes(self, element: &Element) -> bool {
        let heads = self
            .0
            .elements()
            .filter_map(|global| global.attribute("substitutionGroup"));
        heads
            .map(|head| split(head).1)
            .any(|head| head == name_of(element))
    }
}

fn split(name: &str) -> (&str, &str) {
    name.trim().split_once(':').unwrap_or(("", name.trim()))
}

pub(super) fn is_set(node: &Element, attribute: &str) -> bool {
    matches!(node.attribute(attribute), Some("true" | "1"))
}

/// A node's documentation, on one line.
pub(super) fn documentation(node: &Element) -> String {
    let texts = node
        .all("annotation/documentation")
        .into_iter()
        .map(Element::text);
    let text = Vec::from_iter(texts).join(" ");
    Vec::from_iter(text.split_whitespace()).join(" ")
}
