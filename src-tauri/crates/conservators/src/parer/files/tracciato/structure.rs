//! Walks a schema's elements, types and groups, yielding nested fields.

use faldone_formats::xml::Element;
use faldone_model::Message;
use faldone_model::catalogue::{Metadato, TipoMetadato};
use faldone_model::dati::TEXT_KEY;

use super::definitions::{Definitions, Type, documentation, is_set};
use super::{name_of, value};

/// Types that contain each other multiply: a short schema can describe millions of fields.
const MAX_STEPS: usize = 50_000;
const MAX_DEPTH: usize = 200;

type Read<T> = Result<T, Message>;

pub(super) struct Reader<'a> {
    definitions: Definitions<'a>,
    pub notes: Vec<Message>,
    /// The declarations being read, from the root.
    open: Vec<&'a Element>,
    steps: usize,
    depth: usize,
}

/// `max` is `None` when unbounded.
struct Occurs {
    min: u64,
    max: Option<u64>,
}

impl Occurs {
    fn of(particle: &Element) -> Self {
        let number = |name| particle.attribute(name).unwrap_or("1").trim().parse().ok();
        Self {
            min: number("minOccurs").unwrap_or(1),
            max: number("maxOccurs"),
        }
    }

    fn apply(&self, campo: &mut Metadato) {
        campo.obbligatorio &= self.min > 0;
        let own = if campo.ripetibile {
            campo.max_ripetizioni.parse().ok()
        } else {
            Some(1u64)
        };
        let max = own.zip(self.max).map(|(own, max)| own.saturating_mul(max));
        campo.ripetibile = max != Some(1);
        let limit = max.filter(|max| *max > 1);
        campo.max_ripetizioni = limit.map(|max| max.to_string()).unwrap_or_default();
    }
}

impl<'a> Reader<'a> {
    pub fn new(definitions: Definitions<'a>) -> Self {
        Self {
            definitions,
            notes: Vec::new(),
            open: Vec::new(),
            steps: 0,
            depth: 0,
        }
    }

    /// Notes something about the field being read, which is named by its path below the root.
    fn note(&mut self, message: Message) {
        let below_root = self.open.iter().skip(usize::from(self.open.len() > 1));
        let path = Vec::from_iter(below_root.map(|declaration| name_of(declaration)));
        self.notes.push(message.with("field", path.join("/")));
    }

    fn bounded<T>(&mut self, read: impl FnOnce(&mut Self) -> Read<T>) -> Read<T> {
        self.steps += 1;
        if self.steps > MAX_STEPS || self.depth == MAX_DEPTH {
            return Err(Message::new("parer-xsd-too-large"));
        }
        self.depth += 1;
        let read = read(self);
        self.depth -= 1;
        read
    }

    /// The field for an element or an attribute, as if it occurred once.
    pub fn element(&mut self, usage: &'a Element) -> Read<Metadato> {
        let declaration = self.definitions.target(usage);
        let mut campo = Metadato {
            nome: name_of(declaration).to_owned(),
            etichetta: value::label(name_of(declaration)),
            obbligatorio: true,
            ..Metadato::default()
        };
        self.open.push(declaration);
        let earlier_notes = self.notes.len();
        self.apply_type(self.definitions.type_of(declaration, "type"), &mut campo)?;
        let own_help = [usage, declaration].map(documentation);
        if let Some(help) = own_help.into_iter().find(|help| !help.is_empty()) {
            campo.aiuto = help;
        }
        let stated = |name| usage.attribute(name).or(declaration.attribute(name));
        let is_group = campo.tipo == TipoMetadato::Gruppo;
        let text = campo.campi.iter_mut().find(|inner| inner.nome == TEXT_KEY);
        match text {
            Some(text) => apply_initial(stated("fixed"), stated("default"), text),
            None if is_group => {}
            None => apply_initial(stated("fixed"), stated("default"), &mut campo),
        }
        if campo.tipo == TipoMetadato::Elenco {
            self.notes.truncate(earlier_notes);
        }
        self.note_declaration(declaration, Occurs::of(usage));
        self.open.pop();
        Ok(campo)
    }

    fn note_declaration(&mut self, declaration: &Element, occurs: Occurs) {
        if occurs.min > 1 {
            self.note(Message::new("parer-xsd-min-occurs").count("min", occurs.min));
        }
        if occurs.min > 0 && is_set(declaration, "nillable") {
            self.note(Message::new("parer-xsd-nillable"));
        }
        let of = self.definitions.type_of(declaration, "type");
        let has_abstract_type =
            matches!(of, Type::Complex(definition) if is_set(definition, "abstract"));
        if has_abstract_type
            || is_set(declaration, "abstract")
            || self.definitions.has_substitutes(declaration)
        {
            self.note(Message::new("parer-xsd-substitution"));
        }
        let constraints = ["key", "keyref", "unique", "alternative"];
        if constraints
            .iter()
            .any(|name| declaration.child(name).is_some())
        {
            self.note(Message::new("parer-xsd-constraint"));
        }
    }

    fn apply_type(&mut self, of: Type<'a>, campo: &mut Metadato) -> Read<()> {
        let definition = match of {
            Type::BuiltIn(name) => {
                if let Some(note) = value::apply_built_in(name, campo) {
                    self.note(note);
                }
                return Ok(());
            }
            Type::Simple(simple) => {
                self.bounded(|reader| reader.simple(simple, campo).map(|()| simple))?
            }
            Type::Complex(complex) => {
                self.bounded(|reader| reader.complex(complex, campo).map(|()| complex))?
            }
        };
        let help = documentation(definition);
        if !help.is_empty() {
            campo.aiuto = help;
        }
        Ok(())
    }

    fn simple(&mut self, definition: &'a Element, campo: &mut Metadato) -> Read<()> {
        let Some(restriction) = definition.child("restriction") else {
            let is_list = definition.child("list").is_some();
            self.note(value::as_text(if is_list { "list" } else { "union" }));
            return Ok(());
        };
        self.apply_type(self.definitions.type_of(restriction, "base"), campo)?;
        self.facets(restriction, campo);
        Ok(())
    }

    fn facets(&mut self, restriction: &Element, campo: &mut Metadato) {
        for note in value::apply_facets(restriction, campo) {
            self.note(note);
        }
    }

    fn complex(&mut self, definition: &'a Element, campo: &mut Metadato) -> Read<()> {
        let simple_content = definition.child("simpleContent");
        let content = simple_content.or(definition.child("complexContent"));
        let derivation =
            content.and_then(|content| content.child("extension").or(content.child("restriction")));
        if is_set(definition, "mixed") || content.is_some_and(|content| is_set(content, "mixed")) {
            self.note(Message::new("parer-xsd-mixed"));
        }
        match derivation.map(|derivation| self.definitions.type_of(derivation, "base")) {
            None | Some(Type::BuiltIn("anyType")) => campo.tipo = TipoMetadato::Gruppo,
            Some(base) => self.apply_type(base, campo)?,
        }
        let body = derivation.unwrap_or(definition);
        if body.local_name() == "restriction" {
            // A restriction restates the elements and inherits the rest.
            campo
                .campi
                .retain(|inner| inner.nome.starts_with(['@', '#']));
            match campo.campi.iter_mut().find(|inner| inner.nome == TEXT_KEY) {
                Some(text) => self.facets(body, text),
                None => self.facets(body, campo),
            }
        }
        let mut own = Vec::new();
        for child in body.elements() {
            own.extend(self.particle(child)?);
        }
        self.append(&mut campo.campi, own);
        self.attributes(body, campo)
    }

    fn attributes(&mut self, owner: &'a Element, campo: &mut Metadato) -> Read<()> {
        for child in owner.elements() {
            let target = self.definitions.target(child);
            match child.local_name() {
                "attributeGroup" => self.bounded(|reader| reader.attributes(target, campo))?,
                "anyAttribute" => self.note(Message::new("parer-xsd-wildcard")),
                "assert" => self.note(Message::new("parer-xsd-constraint")),
                // Such as `xml:lang`, which is defined outside the schema.
                "attribute" if name_of(target).is_empty() => {
                    self.note(Message::new("parer-xsd-wildcard"))
                }
                "attribute" => {
                    let mut attribute = self.element(child)?;
                    attribute.nome.insert(0, '@');
                    attribute.obbligatorio = child.attribute("use") == Some("required");
                    make_group(campo);
                    campo
                        .campi
                        .retain(|inherited| inherited.nome != attribute.nome);
                    if child.attribute("use") != Some("prohibited") {
                        campo.campi.push(attribute);
                    }
                }
                _ => {}
            }
        }
        Ok(())
    }

    fn particle(&mut self, particle: &'a Element) -> Read<Vec<Metadato>> {
        let (occurs, target) = (Occurs::of(particle), self.definitions.target(particle));
        let is_open = self.open.iter().any(|open| std::ptr::eq(*open, target));
        let mut campi = match particle.local_name() {
            _ if occurs.max == Some(0) => Vec::new(),
            "element" if is_open => {
                self.note(Message::new("parer-xsd-recursive").with("element", name_of(target)));
                Vec::new()
            }
            "element" => vec![self.element(particle)?],
            "sequence" | "all" | "choice" | "group" => {
                self.bounded(|reader| reader.compositor(target, &occurs))?
            }
            "any" => {
                self.note(Message::new("parer-xsd-wildcard"));
                Vec::new()
            }
            _ => Vec::new(),
        };
        campi.iter_mut().for_each(|campo| occurs.apply(campo));
        Ok(campi)
    }

    fn compositor(&mut self, compositor: &'a Element, occurs: &Occurs) -> Read<Vec<Metadato>> {
        let mut parts = Vec::new();
        for child in compositor.elements() {
            parts.push(self.particle(child)?);
        }
        parts.retain(|part| !part.is_empty());
        let mut campi = Vec::new();
        if compositor.local_name() == "choice" && parts.len() > 1 {
            let alternatives = Vec::from_iter(parts.iter().map(|part| names(part, " + ")));
            self.note(Message::new("parer-xsd-choice").with("elements", alternatives.join(" | ")));
            parts
                .into_iter()
                .for_each(|part| add_alternative(&mut campi, part));
            return Ok(campi);
        }
        parts
            .into_iter()
            .for_each(|part| self.append(&mut campi, part));
        let is_all_or_none = occurs.min == 0 && campi.iter().any(|campo| campo.obbligatorio);
        if occurs.min > 1 {
            self.note(Message::new("parer-xsd-min-occurs").count("min", occurs.min));
        }
        if campi.len() > 1 && occurs.max != Some(1) {
            self.note(
                Message::new("parer-xsd-repeated-sequence").with("elements", names(&campi, ", ")),
            );
        } else if campi.len() > 1 && is_all_or_none {
            self.note(
                Message::new("parer-xsd-optional-sequence").with("elements", names(&campi, ", ")),
            );
        }
        Ok(campi)
    }

    /// Values are kept by name, so a name can stand in one place only.
    fn append(&mut self, campi: &mut Vec<Metadato>, more: Vec<Metadato>) {
        for campo in more {
            if campi.iter().any(|earlier| earlier.nome == campo.nome) {
                self.note(Message::new("parer-xsd-same-name").with("element", campo.nome));
            } else {
                campi.push(campo);
            }
        }
    }
}

fn apply_initial(fixed: Option<&str>, default: Option<&str>, campo: &mut Metadato) {
    if let Some(fixed) = fixed {
        value::restrict_to(vec![fixed.to_owned()], campo);
    }
    campo.predefinito = fixed.or(default).unwrap_or_default().to_owned();
}

/// A value that gains an attribute becomes a group, with the value as its text.
fn make_group(campo: &mut Metadato) {
    if campo.tipo != TipoMetadato::Gruppo {
        let text = std::mem::take(campo);
        *campo = Metadato {
            nome: text.nome.clone(),
            etichetta: text.etichetta.clone(),
            tipo: TipoMetadato::Gruppo,
            obbligatorio: true,
            campi: vec![Metadato {
                nome: TEXT_KEY.to_owned(),
                ..text
            }],
            ..Metadato::default()
        };
    }
}

/// Alternatives may share elements; what precedes a shared one must stay before it.
fn add_alternative(campi: &mut Vec<Metadato>, alternative: Vec<Metadato>) {
    let mut pending = Vec::new();
    for mut campo in alternative {
        campo.obbligatorio = false;
        // An initial value would choose this alternative for everyone.
        campo.predefinito.clear();
        match campi.iter().position(|earlier| earlier.nome == campo.nome) {
            Some(shared) => drop(campi.splice(shared..shared, pending.drain(..))),
            None => pending.push(campo),
        }
    }
    campi.append(&mut pending);
}

fn names(campi: &[Metadato], separator: &str) -> String {
    Vec::from_iter(campi.iter().map(|campo| campo.nome.as_str())).join(separator)
}
