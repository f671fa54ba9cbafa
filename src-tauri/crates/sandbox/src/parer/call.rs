//! One call, and the opening checks that the services have in common.

use std::path::PathBuf;

use encoding_rs::{Encoding, WINDOWS_1252};
use faldone_formats::xml::{self, Element, Node};
use faldone_formats::xsd::{Bundled, bundled};

use super::findings::{Checked, Finding, require};
use super::http::{Content, Form, Part};
use super::{Fault, Settings, agreed};

pub(super) struct Call {
    pub dir: PathBuf,
    pub settings: Settings,
    /// The last step of the path that was called.
    pub service: String,
    pub authorization: Option<String>,
    /// The CN of the client certificate.
    pub common_name: Option<String>,
    /// The name of the part that carries the XML.
    pub xml_part: &'static str,
    pub form: Form,
    pub fault: Option<Fault>,
    /// As an `xs:dateTime` with its offset.
    pub now: String,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Identity {
    Password,
    Token,
    Certificate,
}

/// The plain fields that open every request.
pub(super) struct Fields<'a> {
    pub version: String,
    /// Login name and password; `None` under a token or a certificate.
    credentials: Option<(String, String)>,
    pub xml: String,
    pub xml_bytes: &'a [u8],
    pub rest: &'a [Part],
}

impl Call {
    /// Any `Authorization` header is taken for a token, even beside a good password.
    pub fn identity(&self, takes_token: bool, takes_certificate: bool) -> Identity {
        match (&self.authorization, &self.common_name) {
            (Some(_), _) if takes_token => Identity::Token,
            (_, Some(_)) if takes_certificate => Identity::Certificate,
            _ => Identity::Password,
        }
    }

    pub fn log_in(&self, fields: &Fields<'_>, code: &'static str) -> Checked {
        let settings = &self.settings;
        let is_known = match &fields.credentials {
            Some((login, password)) => *login == settings.user_id && *password == settings.password,
            None => {
                self.authorization.is_some() || self.common_name.as_ref() == Some(&settings.user_id)
            }
        };
        require(is_known, code, "Utente o password non riconosciuti")
    }

    /// `too_few` is the code for a request that ends early, which differs between services.
    pub fn fields(&self, identity: Identity, too_few: &'static str) -> Checked<Fields<'_>> {
        if let Some(defect) = &self.form.defect {
            return Err(defect.clone());
        }
        let parts = &self.form.parts;
        let names: &[&str] = match parts.get(1) {
            Some(second) if identity != Identity::Password && second.name != "LOGINNAME" => {
                &["VERSIONE", self.xml_part]
            }
            None if identity != Identity::Password => &["VERSIONE", self.xml_part],
            _ => &["VERSIONE", "LOGINNAME", "PASSWORD", self.xml_part],
        };
        let Some((leading, rest)) = parts.split_at_checked(names.len()) else {
            return Err(Finding::new(
                too_few,
                format!("Servono i campi {}", names.join(", ")),
            ));
        };
        let mut texts = Vec::new();
        let mut xml_bytes: &[u8] = &[];
        for (part, name) in leading.iter().zip(names) {
            let misplaced = format!("Al posto del campo {name} è arrivato {}", part.name);
            require(part.name == *name, "WS-CHECK", misplaced)?;
            let Content::Field { bytes, .. } = &part.content else {
                return Err(Finding::new(
                    "WS-CHECK",
                    format!("{name} deve essere un campo, non un file"),
                ));
            };
            let unreadable =
                || Finding::new("666", format!("Il charset di {name} non è utilizzabile"));
            texts.push(part.text().ok_or_else(unreadable)?);
            xml_bytes = bytes;
        }
        let xml = texts.pop().unwrap_or_default();
        let mut texts = texts.into_iter();
        let version = texts.next().unwrap_or_default();
        let credentials = texts
            .next()
            .zip(texts.next())
            .filter(|_| identity == Identity::Password);
        Ok(Fields {
            version,
            credentials,
            xml,
            xml_bytes,
            rest,
        })
    }

    /// The version and the credentials, for units and for recovery.
    pub fn admit(&self, fields: &Fields<'_>, versions: &[&str]) -> Checked {
        require(
            !fields.version.is_empty(),
            "UD-001-010",
            "Il campo VERSIONE è vuoto",
        )?;
        let unsupported = format!("Versioni accettate: {}", versions.join(", "));
        require(
            versions.contains(&fields.version.as_str()),
            "UD-001-011",
            unsupported,
        )?;
        let is_blank = fields
            .credentials
            .as_ref()
            .is_some_and(|(login, _)| login.is_empty());
        require(!is_blank, "UD-001-004", "Il campo LOGINNAME è vuoto")?;
        self.log_in(fields, "UD-001-012")
    }

    pub fn check_user(&self, versatore: &Element, code: &'static str) -> Checked {
        let user = versatore.text_at("UserID");
        require(
            user == self.settings.user_id,
            code,
            format!("UserID {user} non è l'utente che chiama"),
        )
    }

    /// `codes` are those for an unknown ambiente, ente and struttura.
    pub fn check_producer(&self, versatore: &Element, codes: [&'static str; 3]) -> Checked {
        let settings = &self.settings;
        let levels = [
            ("Ambiente", &settings.ambiente),
            ("Ente", &settings.ente),
            ("Struttura", &settings.struttura),
        ];
        levels
            .into_iter()
            .zip(codes)
            .try_for_each(|((level, known), code)| {
                let given = versatore.text_at(level);
                require(
                    given == *known,
                    code,
                    format!("{level} {given} non risulta in configurazione"),
                )
            })?;
        let no_right = match codes[0] {
            "UD-001-001" => "UD-001-008",
            "FAS_CONFIG-001-001" => "FAS_CONFIG-002-005",
            _ => "RICH-ANN-VERS-008",
        };
        require(
            self.has_right(),
            no_right,
            "L'utente non può usare questo servizio",
        )?;
        require(
            self.fault != Some(Fault::MissingParameter),
            "UD-018-001",
            "Manca un parametro di configurazione",
        )
    }

    pub fn has_right(&self) -> bool {
        !self.settings.checks.denied_services.contains(&self.service)
    }

    /// The refusal of a duplicate, unless its earlier receipt cannot be read.
    pub fn duplicate(&self, code: &'static str, message: impl Into<String>) -> Finding {
        match self.fault {
            Some(Fault::UnreadableDuplicate) => {
                Finding::new("ERR", "Il rapporto precedente non si legge")
            }
            _ => Finding::new(code, message),
        }
    }

    /// The sentence that can stand where a duplicate's earlier receipt should be.
    pub fn earlier_receipt(&self, receipt: String) -> String {
        if self.settings.checks.duplicate_receipt_is_sentence {
            "Il rapporto del versamento precedente non è disponibile".to_owned()
        } else {
            receipt
        }
    }
}

/// A request's XML, well-formed and valid.
pub(super) struct Document {
    pub root: Element,
    /// After the loss of any character that its declared encoding lacks.
    pub text: String,
}

impl Document {
    /// `codes` are those for XML that is not well-formed, and for XML that is not valid.
    pub fn read(
        text: &str,
        schema: Bundled,
        root_name: &str,
        codes: [&'static str; 2],
    ) -> Checked<Self> {
        let mut document = Self::parse(text, root_name, codes)?;
        agreed::validate(bundled(schema), &document.text)
            .map_err(|detail| Finding::new(codes[1], detail))?;
        hand_down_namespaces(&mut document.root, &[]);
        Ok(document)
    }

    /// For a request that has no bundled schema.
    pub fn parse(text: &str, root_name: &str, codes: [&'static str; 2]) -> Checked<Self> {
        let [malformed, invalid] = codes;
        let unreadable =
            |detail: String| Finding::new(malformed, format!("XML illeggibile: {detail}"));
        let text = match xml::declared_encoding(text) {
            Some(label) => within(text, label).ok_or_else(|| unreadable(label.to_owned()))?,
            None => text.to_owned(),
        };
        let root = xml::parse_str(&text).map_err(|error| unreadable(error.to_string()))?;
        require(
            root.name == root_name,
            invalid,
            format!("La radice deve essere {root_name}"),
        )?;

        Ok(Self { root, text })
    }

    /// An element that the schema requires.
    pub fn required(&self, path: &str) -> &Element {
        self.root.at(path).unwrap_or(&self.root)
    }

    /// A flag that a SIP states wins, and one that it leaves out takes what was agreed.
    pub fn with_agreed_flags(mut self, block: &str, call: &Call) -> Self {
        for child in &mut self.root.children {
            if let Node::Element(flags) = child
                && flags.name == block
            {
                let agreed = call
                    .settings
                    .checks
                    .forced_by_default
                    .iter()
                    .filter(|flag| flags.child(flag).is_none());
                let agreed: Vec<Node> = agreed
                    .map(|flag| Node::Element(Element::leaf(flag, "true")))
                    .collect();
                flags.children.extend(agreed);
            }
        }
        self
    }

    pub fn flag(&self, path: &str) -> bool {
        matches!(self.root.text_at(path).trim(), "true" | "1")
    }

    pub fn canonical(&self) -> Checked<String> {
        faldone_formats::canonical::exclusive(&self.text)
            .map_err(|error| Finding::new("666", error.to_string()))
    }
}

/// ParER writes the text out again in its declared encoding, with `?` for what does not fit.
fn within(text: &str, label: &str) -> Option<String> {
    let encoding = Encoding::for_label_no_replacement(label.as_bytes())?;
    let fits = |c: char| match encoding {
        _ if c.is_ascii() => true,
        _ if label.to_ascii_lowercase().contains("ascii") => false,
        // encoding_rs takes ISO-8859-1 for Windows-1252.
        _ if encoding == WINDOWS_1252 && !label.contains("1252") => c <= '\u{FF}',
        _ => !encoding.encode(c.encode_utf8(&mut [0; 4])).2,
    };
    Some(text.replace(|c| !fits(c), "?"))
}

/// Lets any element be validated as a document of its own.
fn hand_down_namespaces(element: &mut Element, inherited: &[(String, String)]) {
    for binding in inherited {
        if !element
            .attributes
            .iter()
            .any(|(name, _)| *name == binding.0)
        {
            element.attributes.push(binding.clone());
        }
    }
    let mut bindings = element.attributes.clone();
    bindings.retain(|(name, _)| name == "xmlns" || name.starts_with("xmlns:"));
    for child in &mut element.children {
        if let Node::Element(child) = child {
            hand_down_namespaces(child, &bindings);
        }
    }
}

/// The value of an `xs:token` element.
pub(super) fn token_at(element: &Element, path: &str) -> String {
    element
        .text_at(path)
        .split_ascii_whitespace()
        .collect::<Vec<_>>()
        .join(" ")
}

pub(super) fn same_name(left: &str, right: &str) -> bool {
    left.to_lowercase() == right.to_lowercase()
}

/// The first value that occurs a second time.
fn repeated<T: Clone + Eq + std::hash::Hash>(values: impl IntoIterator<Item = T>) -> Option<T> {
    let mut seen = std::collections::HashSet::new();
    values.into_iter().find(|value| !seen.insert(value.clone()))
}

pub(super) fn require_unique<T>(
    values: impl IntoIterator<Item = T>,
    code: &'static str,
    what: &str,
) -> Checked
where
    T: Clone + Eq + std::hash::Hash + std::fmt::Display,
{
    repeated(values).map_or(Ok(()), |value| {
        Err(Finding::new(
            code,
            format!("{what} {value} compare più volte"),
        ))
    })
}

/// A copy of a block of plain fields, without the sender's indentation and namespaces.
pub(super) fn restated(block: &Element) -> Element {
    Element::new(&block.name).with_all(
        block
            .elements()
            .map(|field| Element::leaf(&field.name, field.text())),
    )
}
