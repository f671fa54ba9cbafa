//! The tree, its queries and its builder.

use super::split_name;
use super::tokens::bound_prefix;

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Element {
    /// As written, prefix included.
    pub name: String,
    /// In document order, namespace declarations included.
    pub attributes: Vec<(String, String)>,
    pub children: Vec<Node>,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Node {
    Element(Element),
    Text(String),
}

/// Queries. They match local names, because senders choose prefixes freely.
/// A path such as `A/B/C` starts among the children of the element.
impl Element {
    pub fn local_name(&self) -> &str {
        split_name(&self.name).1
    }

    pub fn elements(&self) -> impl Iterator<Item = &Element> {
        self.children.iter().filter_map(|node| match node {
            Node::Element(element) => Some(element),
            Node::Text(_) => None,
        })
    }

    pub fn child(&self, name: &str) -> Option<&Element> {
        self.elements().find(|child| child.local_name() == name)
    }

    /// The first match of a path.
    pub fn at(&self, path: &str) -> Option<&Element> {
        let Some((step, rest)) = path.split_once('/') else {
            return self.child(path);
        };
        self.elements()
            .filter(|child| child.local_name() == step)
            .find_map(|child| child.at(rest))
    }

    /// Every match of a path, in document order.
    pub fn all(&self, path: &str) -> Vec<&Element> {
        path.split('/').fold(vec![self], |parents, step| {
            let children = parents.into_iter().flat_map(Element::elements);
            children
                .filter(|child| child.local_name() == step)
                .collect()
        })
    }

    /// The element's own text, untrimmed, without that of its descendants.
    pub fn text(&self) -> String {
        let pieces = self.children.iter().filter_map(|node| match node {
            Node::Text(text) => Some(text.as_str()),
            Node::Element(_) => None,
        });
        pieces.collect()
    }

    /// The untrimmed text of the first match; empty if there is none.
    pub fn text_at(&self, path: &str) -> String {
        self.at(path).map(Element::text).unwrap_or_default()
    }

    /// The attribute written exactly so, else the first with that local name.
    pub fn attribute(&self, name: &str) -> Option<&str> {
        let attributes = || self.attributes.iter();
        attributes()
            .find(|(key, _)| key == name)
            .or_else(|| {
                attributes()
                    .find(|(key, _)| bound_prefix(key).is_none() && split_name(key).1 == name)
            })
            .map(|(_, value)| value.as_str())
    }
}

/// Building.
impl Element {
    pub fn new(name: impl Into<String>) -> Self {
        Self {
            name: name.into(),
            attributes: Vec::new(),
            children: Vec::new(),
        }
    }

    /// An element that holds only text.
    pub fn leaf(name: impl Into<String>, text: impl Into<String>) -> Self {
        let mut leaf = Self::new(name);
        let text = text.into();
        if !text.is_empty() {
            leaf.children.push(Node::Text(text));
        }
        leaf
    }

    /// Sets an attribute, replacing one of the same name.
    #[must_use]
    pub fn attr(mut self, name: impl Into<String>, value: impl Into<String>) -> Self {
        let name = name.into();
        self.attributes.retain(|(key, _)| *key != name);
        self.attributes.push((name, value.into()));
        self
    }

    #[must_use]
    pub fn with(self, child: Element) -> Self {
        self.with_all([child])
    }

    #[must_use]
    pub fn with_all(mut self, children: impl IntoIterator<Item = Element>) -> Self {
        self.children
            .extend(children.into_iter().map(Node::Element));
        self
    }

    /// Adds a leaf.
    #[must_use]
    pub fn field(self, name: impl Into<String>, text: impl Into<String>) -> Self {
        self.with(Self::leaf(name, text))
    }

    /// Adds a leaf, unless `text` is empty.
    #[must_use]
    pub fn optional(self, name: impl Into<String>, text: &str) -> Self {
        if text.is_empty() {
            self
        } else {
            self.field(name, text)
        }
    }

    /// `None` when the element has no children, for wrappers that may not be empty.
    pub fn non_empty(self) -> Option<Element> {
        (!self.children.is_empty()).then_some(self)
    }
}
