//! One pass of the library over one document.
//!
//! We feed it our own tokens, rather than letting it parse, so as to ask at each
//! step which elements it expects: its messages do not say.

use std::cell::RefCell;

use xsd_schema::SchemaSet;
use xsd_schema::namespace::context::NamespaceContextSnapshot;
use xsd_schema::validation::{
    ContentProcessing, ContentType, SchemaValidator, ValidationError, ValidationRuntime,
    ValidationSink, ValidationWarning,
};

use super::{Violation, ViolationKind};
use crate::xml::tokens::{self, Scope, Token, bound_prefix};
use crate::xml::{is_space, split_name};

const XSI_NAMESPACE: &str = "http://www.w3.org/2001/XMLSchema-instance";

pub(super) fn validate(set: &SchemaSet, validator: &SchemaValidator, xml: &str) -> Vec<Violation> {
    // Asking what is expected is slow, and a valid document has no use for the answers.
    match pass(set, validator, xml, false) {
        none if none.is_empty() => none,
        _ => pass(set, validator, xml, true),
    }
}

fn pass(set: &SchemaSet, validator: &SchemaValidator, xml: &str, explains: bool) -> Vec<Violation> {
    let errors = RefCell::new(Vec::new());
    let mut run = Run {
        set,
        explains,
        runtime: validator.start_run(Sink(&errors)),
        errors: &errors,
        open: Vec::new(),
        text: String::new(),
        violations: Vec::new(),
    };
    let well_formed = tokens::read(xml, |token| match token {
        Token::Start {
            name,
            attributes,
            scope,
            line,
        } => run.start(name, &attributes, scope, line),
        Token::End { .. } => run.end(),
        Token::Text(text) => run.text.push_str(text),
        Token::Instruction { .. } => {}
    });
    if let Err(error) = well_formed {
        return vec![error.into()];
    }
    let failure = run.runtime.end_validation().err();
    run.collect(&[]);
    run.violations
        .extend(failure.map(|error| Violation::of_document(error.to_string())));
    run.violations
}

struct Run<'a> {
    set: &'a SchemaSet,
    explains: bool,
    runtime: ValidationRuntime<'a, Sink<'a>>,
    errors: &'a RefCell<Vec<ValidationError>>,
    open: Vec<Open>,
    /// Character data not yet handed over.
    text: String,
    violations: Vec<Violation>,
}

struct Open {
    line: usize,
    /// After one misplaced child the library refuses most of the rest, which is no news.
    is_out_of_step: bool,
    takes_no_text: bool,
}

impl<'a> Run<'a> {
    fn start(&mut self, name: &str, attributes: &[(String, String)], scope: &Scope, line: usize) {
        self.flush_text();
        let expected = self.expected();
        let attributes = attributes
            .iter()
            .filter(|(name, _)| bound_prefix(name).is_none());
        let attributes = attributes.map(|(name, value)| match split_name(name) {
            ("", local) => (local, "", value.as_str()),
            (prefix, local) => (local, scope.resolve(prefix), value.as_str()),
        });
        let xsi = |wanted| {
            let found = attributes
                .clone()
                .find(|(local, namespace, _)| (*local, *namespace) == (wanted, XSI_NAMESPACE));
            found.map(|(_, _, value)| value.trim_matches(is_space))
        };
        let (prefix, local) = split_name(name);
        let bindings = self.bindings(scope);
        self.open.push(Open {
            line,
            is_out_of_step: false,
            takes_no_text: false,
        });
        let info = self.runtime.validate_element(
            local,
            scope.resolve(prefix),
            xsi("type"),
            xsi("nil"),
            &bindings,
        );
        if let Some(open) = self.open.last_mut() {
            open.takes_no_text = matches!(
                info.content_type,
                Some(ContentType::ElementOnly | ContentType::Empty)
            );
        }
        // The library would judge `xsi:nil` even where the schema says not to look.
        let is_skipped = self.runtime.content_processing() == ContentProcessing::Skip;
        for (local, namespace, value) in attributes.filter(|_| !is_skipped) {
            self.runtime.validate_attribute(local, namespace, value);
        }
        self.runtime.validate_end_of_attributes();
        self.collect(&expected);
    }

    fn end(&mut self) {
        self.flush_text();
        let expected = self.expected();
        self.runtime.validate_end_element();
        self.collect(&expected);
        self.open.pop();
    }

    fn flush_text(&mut self) {
        let takes_no_text = self.open.last().is_some_and(|open| open.takes_no_text);
        match self.text.as_str() {
            "" => {}
            text if text.chars().all(is_space) => self.runtime.validate_whitespace(text),
            // The library would take a no-break space for indentation.
            _ if takes_no_text => self.runtime.validate_text("text"),
            text => self.runtime.validate_text(text),
        }
        self.text.clear();
        self.collect(&[]);
    }

    fn expected(&self) -> Vec<&'a str> {
        if !self.explains {
            return Vec::new();
        }
        let elements = self.runtime.get_expected_elements().into_iter();
        let names = &self.set.name_table;
        elements
            .map(|element| names.resolve_ref(element.local_name))
            .collect()
    }

    fn bindings(&self, scope: &Scope) -> NamespaceContextSnapshot {
        let id = |name| self.set.name_table.add(name);
        let default = Some(scope.resolve("")).filter(|namespace| !namespace.is_empty());
        let prefixes = scope.prefixes().filter(|prefix| !prefix.is_empty());
        NamespaceContextSnapshot {
            default_ns: default.map(id),
            bindings: prefixes
                .map(|prefix| (id(prefix), id(scope.resolve(prefix))))
                .collect(),
        }
    }

    fn collect(&mut self, expected: &[&str]) {
        let line = self.open.last().map(|open| open.line);
        for error in self.errors.take() {
            let violation = Violation::from_library(&error, line, expected);
            let owner = match violation.kind {
                ViolationKind::Unexpected { .. } => self.open.iter_mut().nth_back(1),
                ViolationKind::Incomplete { .. } => self.open.last_mut(),
                _ => None,
            };
            if !owner.is_some_and(|owner| std::mem::replace(&mut owner.is_out_of_step, true)) {
                self.violations.push(violation);
            }
        }
    }
}

struct Sink<'a>(&'a RefCell<Vec<ValidationError>>);

impl ValidationSink for Sink<'_> {
    fn on_error(&mut self, error: ValidationError) {
        self.0.borrow_mut().push(error);
    }

    fn on_warning(&mut self, _: ValidationWarning) {}
}
