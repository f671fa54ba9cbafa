//! In a registro that is numbered elsewhere, nothing leaves that nobody gave, read or confirmed.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::io::Write;
use std::time::{Duration, Instant};

use faldone_archive::Archive;
use faldone_archive::demo::pdf;
use faldone_model::Edit;
use serde_json::{Value, json};

use crate::intake::{curl, serve};
use crate::{Running, Shell};

const WAYS: [&str; 5] = ["drop", "sheet", "sip", "watched", "rest"];
const CASES_EACH: usize = 14;

/// What a document brings with it of its true registration.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Brings {
    Nothing,
    /// Number and date as data: a segnatura of ours, a sheet's cells or an index.
    Both,
    NumberAlone,
    DateAlone,
    /// Its name or its stamp says them, which is only a guess.
    Name,
    Stamp,
    /// Another body's segnatura, or a stamp that its name contradicts.
    Misleading,
}

struct Case {
    way: &'static str,
    brings: Brings,
    /// In the name of its file, and nowhere else.
    tag: String,
    anno: u16,
    numero: u32,
    data: String,
}

fn segnatura(case: &Case, body: &str, file: &str) -> String {
    format!(
        "<Segnatura><Intestazione><Identificatore><CodiceAmministrazione>{body}</CodiceAmministrazione><CodiceAOO>A1</CodiceAOO>\
         <CodiceRegistro>PG</CodiceRegistro><NumeroRegistrazione>{}</NumeroRegistrazione><DataRegistrazione>{}</DataRegistrazione>\
         </Identificatore></Intestazione><Descrizione><Documento nome='{file}'/></Descrizione></Segnatura>",
        case.numero, case.data
    )
}

impl Case {
    fn stated(&self) -> (String, &str) {
        let has = |part| self.brings == Brings::Both || self.brings == part;
        let numero = if has(Brings::NumberAlone) {
            self.numero.to_string()
        } else {
            String::new()
        };
        (
            numero,
            if has(Brings::DateAlone) {
                &self.data
            } else {
                ""
            },
        )
    }

    /// Its document first.
    fn files(&self) -> Vec<(String, Vec<u8>)> {
        let (tag, anno, numero, data) = (&self.tag, self.anno, self.numero, &self.data);
        let is_loose = matches!(self.way, "drop" | "watched");
        let is_contradicted = self.brings == Brings::Misleading && numero % 2 == 0;
        let name = match self.brings {
            Brings::Name => format!("Prot {numero} del {data} {tag}.pdf"),
            Brings::NumberAlone => format!("PG_{anno}_{numero} {tag}.pdf"),
            Brings::DateAlone => format!("{data} {tag}.pdf"),
            _ if is_contradicted => format!("PG_{anno}_{} {tag}.pdf", numero + 1),
            _ => format!("{tag}.pdf"),
        };
        let stamp = format!("Prot. n. {numero} del {data}");
        let lines = Vec::from_iter(
            (self.brings == Brings::Stamp || is_contradicted).then_some(stamp.as_str()),
        );
        let mut files = vec![(name.clone(), pdf(tag, &lines))];
        let paper = match self.brings {
            _ if matches!(self.way, "sip" | "rest") => Some(("indice.xml", self.index(&name))),
            Brings::Both if is_loose => Some(("Segnatura.xml", segnatura(self, "c_prova", &name))),
            Brings::Misleading if is_loose && !is_contradicted => {
                Some(("Segnatura.xml", segnatura(self, "c_altro", &name)))
            }
            _ => None,
        };
        files.extend(paper.map(|(name, text)| (name.to_owned(), text.into_bytes())));
        files
    }

    fn index(&self, file: &str) -> String {
        let (numero, data) = self.stated();
        let data = if data.is_empty() {
            String::new()
        } else {
            format!("<Data>{data}</Data>")
        };
        // A blank passes the schema, and is no number.
        format!(
            "<UnitaDocumentaria><Intestazione><Versione>1.4</Versione><Versatore><Ambiente>A</Ambiente><Ente>E</Ente>\
             <Struttura>S</Struttura><UserID>U</UserID></Versatore><Chiave><Numero>{numero:1}</Numero><Anno>{}</Anno>\
             <TipoRegistro>PG</TipoRegistro></Chiave><TipologiaUnitaDocumentaria>Documento generico</TipologiaUnitaDocumentaria>\
             </Intestazione><ProfiloUnitaDocumentaria><Oggetto>Atto</Oggetto>{data}</ProfiloUnitaDocumentaria><DocumentoPrincipale>\
             <IDDocumento>1</IDDocumento><TipoDocumento>Documento</TipoDocumento><StrutturaOriginale><Componenti><Componente><ID>1</ID>\
             <OrdinePresentazione>1</OrdinePresentazione><NomeComponente>{file}</NomeComponente><FormatoFileVersato>PDF</FormatoFileVersato>\
             </Componente></Componenti></StrutturaOriginale></DocumentoPrincipale></UnitaDocumentaria>",
            self.anno
        )
    }

    fn write(&self, shell: &Shell, folder: &str) {
        let dir = shell.0.path().join(folder);
        fs::create_dir_all(&dir).unwrap();
        for (name, content) in self.files() {
            fs::write(dir.join(name), content).unwrap();
        }
    }
}

fn cases(seed: u64) -> Vec<Case> {
    use Brings::*;
    let mut random = fastrand::Rng::with_seed(seed);
    let all = [
        Nothing,
        Both,
        NumberAlone,
        DateAlone,
        Name,
        Stamp,
        Misleading,
    ];
    let ways = WAYS
        .iter()
        .flat_map(|way| (0..CASES_EACH).map(move |index| (*way, all[index % all.len()])));
    let cases = ways.enumerate().map(|(index, (way, brings))| {
        let anno = random.u16(2010..2025);
        Case {
            way,
            brings,
            tag: format!("atto{index:03}x"),
            anno,
            numero: 10_000 + 100 * index as u32 + random.u32(..90),
            data: format!("{anno}-{:02}-{:02}", random.u8(1..=12), random.u8(1..=28)),
        }
    });
    let mut cases = Vec::from_iter(cases);
    random.shuffle(&mut cases);
    cases
}

/// A new real archive whose ParER is a practice one.
fn real_archive(shell: &Shell) -> Running {
    shell.json("init", 0);
    let (server, url) = shell.sandbox();
    let values = json!({
        "ente/denominazione": "Comune di Fantasia", "ente/codiceIpa": "c_prova", "ente/codiceAoo": "A1", "ente/pec": "pec@fantasia.example",
        "conservatori/0/parer/baseUrl": url, "conservatori/0/parer/ambiente": "AMBIENTE_PROVA", "conservatori/0/parer/ente": "ENTE_PROVA",
        "conservatori/0/parer/struttura": "STRUTTURA_PROVA", "conservatori/0/parer/userId": "utente_prova",
    });
    let edits = values
        .as_object()
        .unwrap()
        .iter()
        .map(|(path, value)| Edit::new(path, value.clone()));
    let archive = Archive::open(&shell.0.path().join("archivio")).unwrap();
    archive.edit_setup(&Vec::from_iter(edits)).unwrap();
    server
}

fn bring_in(shell: &Shell, cases: &[Case]) {
    let of = |way| cases.iter().filter(move |case| case.way == way);
    let run = |line: &str| {
        assert!(
            shell.command(line).output().unwrap().status.code() < Some(2),
            "{line}"
        )
    };
    of("drop").for_each(|case| case.write(shell, &format!("drop/{}", case.tag)));
    run("import drop");
    let mut sheet = "Numero;Data;Oggetto;File\n".to_owned();
    for case in of("sheet") {
        case.write(shell, "sheet");
        let (numero, data) = case.stated();
        sheet += &format!("{numero};{data};Atto;{}\n", case.files()[0].0);
    }
    fs::write(shell.0.path().join("sheet/elenco.csv"), sheet).unwrap();
    run("import-table sheet/elenco.csv");
    for case in of("sip") {
        case.write(shell, &case.tag);
        run(&format!("import-sip {}", case.tag));
    }
    of("watched").for_each(|case| case.write(shell, &format!("watched/{}", case.tag)));
    let token = shell.json("producer add protocollo", 0)["token"].clone();
    let (_service, url) = serve(shell, " --watch watched --send --quiet 1");
    for case in of("rest") {
        let mut zip =
            zip::ZipWriter::new(fs::File::create(shell.0.path().join("sip.zip")).unwrap());
        for (name, content) in case.files() {
            zip.start_file(name, zip::write::SimpleFileOptions::default())
                .unwrap();
            zip.write_all(&content).unwrap();
        }
        zip.finish().unwrap();
        let (status, _) = curl(
            shell,
            token.as_str().unwrap(),
            &format!("--data-binary @sip.zip {url}/v1/sip"),
        );
        assert_eq!(
            status,
            if case.brings == Brings::Both {
                201
            } else {
                422
            }
        );
    }
    let started = Instant::now();
    let is_waiting = |case: &Case| shell.0.path().join("watched").join(&case.tag).exists();
    let is_under_way =
        |row: &Value| ["queued", "sending"].contains(&row["state"].as_str().unwrap());
    while of("watched").any(is_waiting)
        || shell
            .json("list", 0)
            .as_array()
            .unwrap()
            .iter()
            .any(is_under_way)
    {
        assert!(
            started.elapsed() < Duration::from_secs(120),
            "the service never finished"
        );
        std::thread::sleep(Duration::from_millis(200));
    }
}

/// For each way in, what the documents that ParER holds had brought. Each has its own key and date.
fn received(shell: &Shell, cases: &[Case]) -> BTreeMap<&'static str, BTreeSet<Brings>> {
    shell.json("submit --all --wait", 1);
    let mut received: BTreeMap<_, BTreeSet<_>> = BTreeMap::new();
    for unit in faldone_sandbox::parer::stored_units(&shell.0.path().join("parer")).unwrap() {
        let case = cases
            .iter()
            .find(|case| unit.sip.contains(&case.tag))
            .unwrap();
        assert_eq!(
            (unit.registro.as_str(), unit.anno, unit.numero),
            ("PG", case.anno, case.numero.to_string())
        );
        assert!(
            unit.sip.contains(&format!("<Data>{}</Data>", case.data)),
            "{}",
            unit.sip
        );
        received.entry(case.way).or_default().insert(case.brings);
    }
    received
}

#[test]
fn by_every_way_in_only_given_read_or_confirmed_keys_and_dates_leave() {
    for seed in [1, 2] {
        let (shell, cases) = (Shell::new(), cases(seed));
        let _server = real_archive(&shell);
        bring_in(&shell, &cases);
        let mut expected = BTreeMap::from(WAYS.map(|way| (way, BTreeSet::from([Brings::Both]))));
        assert_eq!(received(&shell, &cases), expected, "seed {seed}");

        shell.json("confirm --all", 0);
        for way in ["drop", "watched"] {
            expected
                .get_mut(way)
                .unwrap()
                .extend([Brings::Name, Brings::Stamp]);
        }
        assert_eq!(received(&shell, &cases), expected, "seed {seed}");
    }
}

#[test]
fn a_script_is_told_of_guesses_and_can_confirm_them() {
    let shell = Shell::new();
    shell.json("init --demo", 0);
    fs::write(shell.0.path().join("altro.pdf"), pdf("Altro", &[])).unwrap();
    let rows = shell.json("import atto.pdf altro.pdf --set oggetto=Atto", 0);
    assert_eq!(rows[0]["guessed"], json!(["data", "chiave/numero"]));
    let confirmed = shell.json(&format!("confirm {}", rows[0]["id"].as_str().unwrap()), 0);
    assert_eq!(confirmed[0]["guessed"], json!([]));
    shell.json("confirm nessuno", 2);

    let sent = shell.command("submit --all --wait").output().unwrap();
    let said = String::from_utf8_lossy(&sent.stderr);
    assert!(sent.status.success(), "{said}");
    assert_eq!(
        said.matches("is an unconfirmed proposal").count(),
        2,
        "{said}"
    );
    assert_eq!(shell.json("import atto.pdf", 0)[0]["numero"], "3");
}

#[test]
fn a_repeat_is_held_back_where_faldone_would_not_number_it() {
    let shell = Shell::new();
    shell.json("init", 0);
    for (flags, made) in [
        ("", 1),
        ("", 0),
        (" --include-repeats", 1),
        (" --set chiave/numero=7", 1),
    ] {
        let rows = shell.json(&format!("import atto.pdf{flags}"), 0);
        assert_eq!(rows.as_array().unwrap().len(), made, "{flags}");
    }
}
