//! An element that knows its path, so that a finding can point at it.

use std::collections::HashSet;
use std::hash::Hash;

use faldone_formats::xml::Element;
use faldone_model::{Finding, Message};

#[derive(Clone)]
pub(super) struct Located<'a> {
    pub element: &'a Element,
    pub path: String,
}

impl<'a> Located<'a> {
    pub fn root(element: &'a Element) -> Self {
        let path = format!("/{}", element.local_name());
        Self { element, path }
    }

    pub fn name(&self) -> &'a str {
        self.element.local_name()
    }

    /// Every match of a path such as `A/B`, in document order.
    pub fn all(&self, path: &str) -> Vec<Self> {
        let mut steps = path.split('/');
        let children = self.named(steps.next().unwrap_or_default());
        steps.fold(children, |parents, step| {
            let found = parents.iter().flat_map(|parent| parent.named(step));
            found.collect()
        })
    }

    fn named(&self, name: &str) -> Vec<Self> {
        let children = self.element.elements();
        let matches = children.filter(|child| child.local_name() == name);
        let locate = |(element, position)| {
            let path = match position {
                1 => format!("{}/{name}", self.path),
                _ => format!("{}/{name}[{position}]", self.path),
            };
            Self { element, path }
        };
        matches.zip(1..).map(locate).collect()
    }

    pub fn at(&self, path: &str) -> Option<Self> {
        self.all(path).into_iter().next()
    }

    pub fn first_child(&self) -> Option<Self> {
        self.at(self.element.elements().next()?.local_name())
    }

    /// Untrimmed, as ParER compares strings.
    pub fn text(&self) -> String {
        self.element.text()
    }

    /// The trimmed text at a path; empty if there is none.
    pub fn token(&self, path: &str) -> String {
        self.element.text_at(path).trim().to_owned()
    }

    pub fn integer(&self) -> Option<i128> {
        self.text().trim().parse().ok()
    }

    pub fn is_true(&self) -> bool {
        matches!(self.text().trim(), "true" | "1")
    }

    pub fn error(&self, code: &str, message: Message) -> Finding {
        Finding::error(code, &self.path, message)
    }

    pub fn warning(&self, code: &str, message: Message) -> Finding {
        Finding::warning(code, &self.path, message)
    }

    /// Where a descendant is, or would be.
    pub fn path_to(&self, path: &str) -> String {
        format!("{}/{path}", self.path)
    }

    /// `Registro-Anno-Numero`, from the children of a key. A year is a number: `02025` is 2025.
    pub fn key(&self, registro: &str) -> [String; 3] {
        let anno = self.at("Anno").and_then(|anno| anno.integer());
        [
            self.element.text_at(registro),
            anno.map_or_else(|| self.token("Anno"), |anno| anno.to_string()),
            self.element.text_at("Numero"),
        ]
    }
}

/// The items whose value an earlier one already had. Items without a value are passed over.
pub(super) fn repeated<'a, T: Hash + Eq>(
    items: impl IntoIterator<Item = Located<'a>>,
    value: impl Fn(&Located<'a>) -> Option<T>,
) -> Vec<Located<'a>> {
    let mut seen = HashSet::new();
    let is_repeated = |item: &Located<'a>| value(item).is_some_and(|value| !seen.insert(value));
    items.into_iter().filter(is_repeated).collect()
}

/// An error for each element whose text an earlier one already had.
pub(super) fn repeated_values<'a, T: Hash + Eq>(
    items: impl IntoIterator<Item = Located<'a>>,
    value: impl Fn(&Located<'a>) -> Option<T>,
    code: &str,
) -> Vec<Finding> {
    let finding = |item: &Located| {
        let message = Message::new("parer-index-repeated-value")
            .with("element", item.name())
            .with("value", item.text());
        item.error(code, message)
    };
    repeated(items, value).iter().map(finding).collect()
}

/// Compares a declared count, which is 0 when absent, with the items that are there.
pub(super) fn miscount(owner: &Located, count: &str, items: &str, code: &str) -> Option<Finding> {
    let declared = owner.at(count).map_or(Some(0), |count| count.integer())?;
    let found = owner.element.all(items).len();
    let message = Message::new("parer-index-count")
        .with("element", count)
        .count("declared", declared)
        .count("found", found);
    (usize::try_from(declared) != Ok(found))
        .then(|| Finding::error(code, owner.path_to(count), message))
}
