//! Headings as clerks write them: abbreviated, and with their words in any order.

use faldone_model::origin::{ANNO, DATA, NUMERO, OGGETTO, REGISTRO};
use faldone_model::value::fold;

use super::columns::{ALLEGATI, CLASSIFICA, FILE, TIPOLOGIA};

const ABBREVIATIONS: [(&str, &[&str]); 11] = [
    ("numero", &["n", "no", "nr", "nro", "num"]),
    ("protocollo", &["prot", "protoc", "protocollazione"]),
    ("registro", &["reg", "registrazione"]),
    ("generale", &["gen"]),
    ("fascicolo", &["fasc"]),
    ("classificazione", &["class", "classif", "classifica"]),
    ("oggetto", &["ogg"]),
    ("data", &["dt"]),
    ("documento", &["doc"]),
    ("titolo", &["tit"]),
    ("classe", &["cl"]),
];

const LINKS: [&str; 8] = ["di", "del", "della", "dell", "dello", "e", "of", "the"];

/// Each field with the headings that mean it besides its label. "Data documento" and "Protocollo
/// mittente" are left out on purpose: they are the sender's.
pub(super) const SYNONYMS: [(&str, &[&str]); 13] = [
    (
        FILE,
        &[
            "nome file",
            "percorso",
            "percorso file",
            "documento principale",
            "file principale",
            "file name",
            "nomefile",
        ],
    ),
    (ALLEGATI, &["file allegati"]),
    (TIPOLOGIA, &["tipologia documentaria"]),
    (
        REGISTRO,
        &["codice registro", "tipo registro", "registro protocollo"],
    ),
    (
        NUMERO,
        &[
            "protocollo",
            "protocollo generale",
            "numero protocollo",
            "numero protocollo generale",
            "numero registro",
        ],
    ),
    (ANNO, &["anno protocollo", "anno registro"]),
    (
        DATA,
        &[
            "data protocollo",
            "data registro",
            "data ora protocollo",
            "data ora registro",
        ],
    ),
    (OGGETTO, &["oggetto protocollo", "oggetto documento"]),
    (
        CLASSIFICA,
        &[
            "titolo classe",
            "titolo classe sottoclasse",
            "categoria classe",
            "indice classificazione",
            "codice classificazione",
            "titolario",
        ],
    ),
    ("fascicolo/chiave/numero", &["fascicolo"]),
    ("fascicolo/oggetto", &["descrizione fascicolo"]),
    (
        "fascicolo/dataApertura",
        &["data apertura fascicolo", "data apertura", "apertura"],
    ),
    (
        "fascicolo/dataChiusura",
        &["data chiusura fascicolo", "data chiusura", "chiusura"],
    ),
];

/// Its words in full and in order, so that `N. Prot.` and `Protocollo nr.` are the same.
pub(super) fn words(heading: &str) -> String {
    let heading = fold(heading);
    let all = heading.split(|c: char| !c.is_ascii_alphanumeric());
    let in_full = |word| {
        let known = ABBREVIATIONS
            .iter()
            .find(|(_, short)| short.contains(&word));
        known.map_or(word, |(full, _)| full)
    };
    let meant = all.filter(|word| !word.is_empty() && !LINKS.contains(word));
    let mut words: Vec<&str> = meant.map(in_full).collect();
    words.sort_unstable();
    words.join(" ")
}

/// Corrects the `fields` of headings whose meaning depends on the others.
pub(super) fn read_together(headings: &[&str], fields: &mut [String]) {
    // Beside "N. Prot.", a bare "N." counts the rows.
    let is_bare =
        |index: usize| words(headings[index]) == "numero" && headings[index].len() < "numero".len();
    let numbers = Vec::from_iter((0..fields.len()).filter(|index| fields[*index] == NUMERO));
    if numbers.iter().any(|index| !is_bare(*index)) {
        let counters = numbers.into_iter().filter(|index| is_bare(*index));
        counters.for_each(|index| fields[index].clear());
    }
    // "Del" dates what comes before it, which in a column that we do not know may be anything.
    for index in 1..fields.len() {
        let is_del =
            ["del", "in data"].contains(&fold(headings[index]).trim_end_matches([':', '.']));
        let follows_own = [NUMERO, ANNO, REGISTRO, OGGETTO].contains(&fields[index - 1].as_str());
        if is_del && follows_own && !fields.iter().any(|field| field == DATA) {
            DATA.clone_into(&mut fields[index]);
        }
    }
}
