//! Valid indexes to start from, and the means to spoil them.

use std::io::Write;
use std::path::PathBuf;

/// Each uses every element that ParER accepts in it.
pub const UNITA: &str = include_str!("fixtures/unita.xml");
pub const FASCICOLO: &str = include_str!("fixtures/fascicolo.xml");
pub const AGGIUNTA: &str = include_str!("fixtures/aggiunta.xml");

/// Two blocks that the schema of a fascicolo allows and the service refuses.
pub const PRODUTTORE: &str = "<SoggettoProduttore><Ambiente>A</Ambiente><Codice>B</Codice>\
    <Denominazione>Ente Inventato</Denominazione></SoggettoProduttore>";
pub const NESTED: &str = "<Fascicoli><NumeroFascicoli>1</NumeroFascicoli><DettaglioFascicoli><Fascicolo>\
    <Anno>2025</Anno><Numero>8</Numero><Posizione>3</Posizione>\
    <DataInserimentoFascicolo>2025-01-12</DataInserimentoFascicolo></Fascicolo></DettaglioFascicoli></Fascicoli>";

/// The third-party material, or `None` after saying that `what` is skipped.
pub fn reference(what: &str) -> Option<PathBuf> {
    let folder = std::env::var_os("FALDONE_REFERENCE_DIR").filter(|value| !value.is_empty());
    if folder.is_none() {
        say(&format!(
            "skipped: {what}; FALDONE_REFERENCE_DIR is not set"
        ));
    }
    folder.map(PathBuf::from)
}

/// Writes past the test harness, which hides the output of a passing test.
pub fn say(notice: &str) {
    std::io::stderr()
        .write_all(format!("{notice}\n").as_bytes())
        .unwrap();
}

pub trait Edit {
    /// Replaces the first occurrence, which must exist.
    fn swap(&self, old: &str, new: &str) -> String;

    fn before(&self, mark: &str, addition: &str) -> String {
        self.swap(mark, &format!("{addition}{mark}"))
    }

    /// Removes the first element of that name.
    fn without(&self, name: &str) -> String;
}

impl Edit for str {
    fn swap(&self, old: &str, new: &str) -> String {
        assert!(self.contains(old), "{old} is not in the sample");
        self.replacen(old, new, 1)
    }

    fn without(&self, name: &str) -> String {
        let starts = [" ", ">"].map(|end| self.find(&format!("<{name}{end}")));
        let start = starts.into_iter().flatten().min().unwrap();
        let (_, after) = self[start..].split_once(&format!("</{name}>")).unwrap();
        format!("{}{after}", &self[..start])
    }
}
