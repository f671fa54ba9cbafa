//! Writes the contract as TypeScript.

use std::collections::BTreeMap;

use faldone_conservators::{FileNaming, Retrieval, RetrievalKind};
use faldone_model::{Error, Known, Note, Problem};
use ts_rs::{Config, TS, TypeVisitor};

use super::{DeskEvent, calls};

const HEADER: &str =
    "// Generated from the Rust contract. To renew it, run the tests with FALDONE_UPDATE=1.\n";

pub(super) struct Declarations {
    config: Config,
    types: BTreeMap<String, String>,
    calls: String,
}

/// The text of `ui/src/api/generated.ts`.
pub fn typescript() -> String {
    let mut declarations = Declarations {
        config: Config::new().with_large_int("number"),
        types: BTreeMap::new(),
        calls: String::new(),
    };
    calls::declare(&mut declarations);
    declarations.name::<DeskEvent>();
    declarations.name::<Error>();
    let Declarations { types, calls, .. } = declarations;
    let types: String = types.into_values().collect();
    let options: String = RetrievalKind::ALL.map(retrieval_options).concat();
    let known = enumeration::<Problem>("Problem") + &enumeration::<Note>("Note");
    let text = format!(
        "{HEADER}\nexport type Calls = {{\n{calls}}};\n{types}\n\
         export const RETRIEVAL_OPTIONS: Record<RetrievalKind, string[]> = {{\n{options}}};\n{known}"
    );
    text.lines()
        .flat_map(|line| [line.trim_end(), "\n"])
        .collect()
}

fn enumeration<T: Known>(name: &str) -> String {
    let variants = T::ALL
        .iter()
        .map(|one| format!("  {one:?}: {:?},\n", one.id()));
    format!(
        "\nexport const {name} = {{\n{}}} as const;\nexport type {name} = (typeof {name})[keyof typeof {name}];\n",
        String::from_iter(variants)
    )
}

/// What the core accepts with a package, so that the window offers nothing else.
fn retrieval_options(kind: RetrievalKind) -> String {
    let some = || Some("1".to_owned());
    let options = [
        ("whole", None, None, None, None),
        ("document", some(), None, None, None),
        ("component", some(), Some(1), None, None),
        ("type", None, None, some(), None),
        ("naming", None, None, None, Some(FileNaming::Original)),
    ];
    let accepted = options.map(|(name, document, component, document_type, naming)| {
        let retrieval = Retrieval {
            kind,
            document,
            component,
            document_type,
            naming,
        };
        retrieval.check().ok().map(|()| name)
    });
    let accepted: Vec<_> = accepted.into_iter().flatten().collect();
    format!("  {}: {accepted:?},\n", kind.name())
}

impl Declarations {
    /// Declares a type and all that it needs, and gives its name.
    pub(super) fn name<T: TS + 'static>(&mut self) -> String {
        self.visit::<T>();
        T::name(&self.config)
    }

    pub(super) fn call(
        &mut self,
        name: &str,
        docs: &[&str],
        arguments: &[(&str, String)],
        result: &str,
    ) {
        if !docs.is_empty() {
            self.calls += &format!("  /**{} */\n", docs.concat());
        }
        let argument = |(name, kind): &(&str, String)| format!("{}: {kind}", camel_case(name));
        let arguments = match arguments {
            [] => "Record<string, never>".to_owned(),
            _ => format!(
                "{{ {} }}",
                arguments
                    .iter()
                    .map(argument)
                    .collect::<Vec<_>>()
                    .join("; ")
            ),
        };
        let name = camel_case(name);
        self.calls += &format!("  {name}: {{ params: {arguments}; result: {result} }};\n");
    }
}

impl TypeVisitor for Declarations {
    fn visit<T: TS + 'static + ?Sized>(&mut self) {
        T::visit_generics(self);
        // Built-in types have no file of their own, and need no declaration.
        if T::output_path().is_some() {
            let name = T::ident(&self.config);
            if self.types.contains_key(&name) {
                return;
            }
            let docs = T::docs().unwrap_or_default();
            let declaration = format!("\n{docs}export {}\n", T::decl(&self.config));
            self.types.insert(name, declaration);
            T::visit_dependencies(self);
        }
    }
}

pub(super) fn camel_case(name: &str) -> String {
    let mut words = name.split('_');
    let first = words.next().unwrap_or_default().to_owned();
    words.fold(first, |name, word| {
        name + &word[..1].to_uppercase() + &word[1..]
    })
}
