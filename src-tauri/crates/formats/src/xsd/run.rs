//! One pass of the library over one document.

use std::cell::RefCell;
use std::convert::Infallible;

use xsd_schema::SchemaSet;
use xsd_schema::validation::{
    ElementStartView, EndElementInfo, SchemaValidator, ValidationError, ValidationEventHandler,
    ValidationFlags, ValidationSink, ValidationWarning, drive_quick_xml_with,
};

use super::Violation;

/// `lines` holds the line of each start tag, in document order.
pub(super) fn validate(set: &SchemaSet, xml: &str, lines: &[usize]) -> Vec<Violation> {
    let validator = SchemaValidator::new(set, ValidationFlags::default());
    let report = RefCell::new(Report::default());
    let mut runtime = validator.start_run(Sink(&report));
    let mut follower = Follower {
        report: &report,
        lines: lines.iter(),
    };
    let failure = match drive_quick_xml_with(xml.as_bytes(), &mut runtime, set, &mut follower) {
        Ok(_) => runtime
            .end_validation()
            .err()
            .map(|error| error.to_string()),
        Err(error) => Some(error.to_string()),
    };
    let mut violations = report.take().violations;
    violations.extend(failure.map(Violation::of_document));
    violations
}

#[derive(Default)]
struct Report {
    /// The line of each open element: the library reports none.
    open: Vec<usize>,
    violations: Vec<Violation>,
}

struct Sink<'a>(&'a RefCell<Report>);

impl ValidationSink for Sink<'_> {
    fn on_error(&mut self, error: ValidationError) {
        let mut report = self.0.borrow_mut();
        let line = report.open.last().copied();
        report
            .violations
            .push(Violation::from_library(&error, line));
    }

    fn on_warning(&mut self, _: ValidationWarning) {}
}

struct Follower<'a> {
    report: &'a RefCell<Report>,
    lines: std::slice::Iter<'a, usize>,
}

impl ValidationEventHandler for Follower<'_> {
    type Error = Infallible;

    fn before_element(&mut self, _: ElementStartView<'_>) -> Result<(), Infallible> {
        self.report.borrow_mut().open.extend(self.lines.next());
        Ok(())
    }

    fn after_end_element(&mut self, _: &EndElementInfo, _: usize) -> Result<(), Infallible> {
        self.report.borrow_mut().open.pop();
        Ok(())
    }
}
