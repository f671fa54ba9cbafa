//! Invoices, mails and folders as they really come.

use base64::Engine;
use base64::prelude::BASE64_STANDARD;
use faldone_archive::views::{DropRule, FileDescription, RecordQuery, Target};
use faldone_archive::{ImportOptions, demo, describe_file};
use faldone_model::{Kind, Ruolo, State};
use serde_json::json;

use crate::reference;
use crate::support::Desk;

pub fn fattura(supplier: &str, numbers: &[&str]) -> String {
    let body = |numero: &&str| {
        format!(
            "<FatturaElettronicaBody><DatiGenerali><DatiGeneraliDocumento><TipoDocumento>TD01</TipoDocumento><Divisa>EUR</Divisa>\
             <Data>2024-12-18</Data><Numero>{numero}</Numero></DatiGeneraliDocumento></DatiGenerali><DatiBeniServizi>\
             <DettaglioLinee><Descrizione>Caffè</Descrizione><PrezzoTotale>1000.10</PrezzoTotale></DettaglioLinee>\
             <DatiRiepilogo><ImponibileImporto>1000.10</ImponibileImporto><Imposta>220.02</Imposta></DatiRiepilogo>\
             </DatiBeniServizi></FatturaElettronicaBody>"
        )
    };
    format!(
        "<q:FatturaElettronica xmlns:q='urn:fattura'><FatturaElettronicaHeader><DatiTrasmissione>\
         <IdTrasmittente><IdCodice>1</IdCodice></IdTrasmittente><ProgressivoInvio>1</ProgressivoInvio>\
         <FormatoTrasmissione>FPR12</FormatoTrasmissione><CodiceDestinatario>0000000</CodiceDestinatario>\
         </DatiTrasmissione><CedentePrestatore><Sede/><DatiAnagrafici>\
         <IdFiscaleIVA><IdPaese>IT</IdPaese><IdCodice>{supplier}</IdCodice></IdFiscaleIVA>\
         <Anagrafica><Denominazione>Società Finta</Denominazione></Anagrafica></DatiAnagrafici></CedentePrestatore>\
         <CessionarioCommittente><DatiAnagrafici><CodiceFiscale>RSSMRA80A01H501U</CodiceFiscale>\
         <Anagrafica><Nome>Pinco</Nome><Cognome>Esempio</Cognome></Anagrafica></DatiAnagrafici></CessionarioCommittente>\
         </FatturaElettronicaHeader>{}</q:FatturaElettronica>",
        numbers.iter().map(body).collect::<String>()
    )
}

pub fn sdi(root: &str, names_file: &str) -> String {
    format!(
        "<t:{root} xmlns:t='urn:sdi'><IdentificativoSdI>111</IdentificativoSdI>{names_file}</t:{root}>"
    )
}

pub fn pec() -> String {
    let attachment = BASE64_STANDARD.encode(demo::pdf("Istanza", &[]));
    format!(
        "From: posta-certificata@gestore.example\r\nDate: Thu, 3 Apr 2025 23:30:00 +0200\r\nSubject: POSTA CERTIFICATA: Istanza\r\n\
         X-Trasporto: posta-certificata\r\nMIME-Version: 1.0\r\nContent-Type: multipart/mixed; boundary=a\r\n\r\n\
         --a\r\nContent-Type: application/xml; name=daticert.xml\r\n\r\n<postacert/>\r\n\
         --a\r\nContent-Type: message/rfc822; name=postacert.eml\r\n\r\n\
         From: Pinco <pinco@pec.example>\r\nTo: comune@pec.example\r\nSubject: =?UTF-8?Q?Istanza_per_l=E2=80=99area?=\r\n\
         Content-Type: multipart/mixed; boundary=b\r\n\r\n--b\r\nContent-Type: text/html\r\n\r\n<p>Buongiorno<script>x()</script></p>\r\n\
         --b\r\nContent-Type: application/pdf; name=istanza.pdf\r\nContent-Transfer-Encoding: base64\r\n\r\n{attachment}\r\n--b--\r\n--a--\r\n"
    )
}

pub fn describe(desk: &Desk, name: &str, content: impl AsRef<[u8]>) -> FileDescription {
    describe_file(&desk.file(name, content)).unwrap()
}

pub fn signers(file: &FileDescription) -> Vec<String> {
    let mut signers: Vec<_> = file
        .signers
        .iter()
        .map(|s| format!("{} {} {:?}", s.kind, s.name, s.matches))
        .collect();
    signers.sort();
    signers
}

#[test]
fn an_invoice_is_read_however_it_was_saved() {
    let desk = Desk::new();
    let plain = fattura("99999999990", &["7/A"]);
    let declared = |encoding: &str| format!("<?xml version='1.0' encoding='{encoding}'?>{plain}");
    let latin = |text: String| text.chars().map(|c| c as u8).collect::<Vec<_>>();
    for (name, bytes) in [
        ("no declaration", plain.clone().into_bytes()),
        (
            "no prefix",
            plain.replace("q:", "").replace(":q", "").into_bytes(),
        ),
        ("BOM", format!("\u{feff}{}", declared("UTF-8")).into_bytes()),
        ("Windows-1252", latin(declared("windows-1252"))),
        ("says 1252, is UTF-8", declared("windows-1252").into_bytes()),
        ("says UTF-8, is 1252", latin(declared("UTF-8"))),
        (
            "stray control",
            plain.replace("Caffè", "Caffè\u{1a}").into_bytes(),
        ),
    ] {
        let invoice = describe(&desk, "f.xml", bytes).invoices.pop().expect(name);
        let read = [
            invoice.numero,
            invoice.data,
            invoice.totale,
            invoice.fornitore.name,
            invoice.cliente.name,
        ];
        assert_eq!(
            read,
            [
                "7/A",
                "2024-12-18",
                "1220.12",
                "Società Finta",
                "Esempio Pinco"
            ],
            "{name}"
        );
    }
    assert_eq!(
        describe(&desk, "lotto.xml", fattura("1", &["1", "2"]))
            .invoices
            .len(),
        2
    );
}

#[test]
fn invoices_fill_their_fields_and_gather_their_messages() {
    let desk = Desk::new();
    let files = [
        desk.file(
            "IT99999999990_00001_RC_001.xml",
            sdi(
                "RicevutaConsegna",
                "<NomeFile>IT99999999990_00001.xml.p7m</NomeFile>",
            ),
        ),
        desk.file("IT99999999990_00001.xml", fattura("99999999990", &["7/A"])),
        desk.file("IT12345678903_00002.xml", fattura("12345678903", &["8"])),
    ];
    let units = desk.drop_on(Target::Archive, &files).units;
    let late = desk.file(
        "IT99999999990_00001_SE_001.xml",
        sdi("ScartoEsitoCommittente", ""),
    );
    assert_eq!(
        desk.drop_on(Target::Archive, &[late, files[0].clone()])
            .units,
        units[..1]
    );

    let (passiva, attiva) = (desk.unita(&units[0]), desk.unita(&units[1]));
    assert_eq!(
        (passiva.chiave.to_string(), attiva.chiave.to_string()),
        ("FP-2024-1".into(), "FA-2024-8".into())
    );
    assert_eq!(
        passiva.oggetto,
        "Fattura 7/A del 18/12/2024 di Società Finta a Esempio Pinco"
    );
    assert_eq!(
        json!(passiva.dati_specifici),
        json!({
            "NumeroFattura": "7/A", "DataFattura": "18/12/2024", "DenominazioneFornitore": "Società Finta", "PartitaIvaFornitore": "99999999990",
            "ImportoTotale": "1220,12", "TipoDocumento": "TD01", "IdentificativoSdI": "111",
        })
    );
    assert_eq!(
        json!(attiva.dati_specifici)["Cliente"]["CodiceFiscale"],
        "RSSMRA80A01H501U"
    );
    assert_eq!(
        passiva
            .documenti
            .iter()
            .map(|d| d.ruolo)
            .collect::<Vec<_>>(),
        [Ruolo::Principale, Ruolo::Annesso, Ruolo::Annesso]
    );
    assert_eq!(
        (desk.send(&units[0]), desk.send(&units[1])),
        (State::Accepted, State::Delivered)
    );
}

#[test]
fn a_slightly_invalid_invoice_is_read_with_a_warning() {
    let desk = Desk::new();
    let whole = fattura("99999999990", &["7/A"]);
    let flawed = whole.replace("<Sede/>", "").replace(">EUR<", ">euro<");
    let files = [desk.file("a.xml", whole), desk.file("b.xml", flawed)];
    let units = desk.drop_on(Target::Archive, &files).units;
    let findings = |unit: &str| desk.open_record(unit).unwrap().findings;
    assert_eq!(findings(&units[0]), []);
    let [warning] = &findings(&units[1])[..] else {
        panic!("one finding is expected")
    };
    assert_eq!(
        json!(warning.message.args)["elements"],
        "CedentePrestatore/Sede, Divisa"
    );
    assert_eq!(desk.send(&units[1]), State::Accepted);
}

#[test]
fn a_file_never_overwrites_what_was_typed() {
    let desk = Desk::new();
    let unit = desk.create_record(Kind::Unita, None, None).unwrap();
    desk.edit(&unit, json!({ "tipologia": "Fattura passiva", "oggetto": "Mio", "data": "1/1/2025", "datiSpecifici/NumeroFattura": "mio" }));
    desk.drop_on(
        Target::Unita {
            id: unit.clone(),
            ruolo: Ruolo::Principale,
            before: None,
        },
        &[desk.file("f.xml", fattura("9", &["7"]))],
    );
    desk.edit(&unit, json!({ "datiSpecifici/ImportoTotale": "5" }));
    let unita = desk.unita(&unit);
    assert_eq!(
        json!([
            unita.oggetto,
            unita.data,
            json!(unita.dati_specifici)["NumeroFattura"]
        ]),
        json!(["Mio", "1/1/2025", "mio"])
    );
    let marked = [
        "DataFattura",
        "DenominazioneFornitore",
        "PartitaIvaFornitore",
        "TipoDocumento",
    ];
    assert_eq!(
        unita.ricavati,
        marked.map(|name| format!("datiSpecifici/{name}"))
    );
}

#[test]
fn a_pec_gives_its_subject_date_parties_and_attachments() {
    let desk = Desk::new();
    let unit = desk
        .drop_on(Target::Archive, &[desk.file("pec.eml", pec())])
        .units
        .remove(0);
    let unita = desk.unita(&unit);
    assert_eq!(
        [&unita.tipologia, &unita.oggetto, &unita.data],
        ["Messaggio PEC", "Istanza per l’area", "03/04/2025"]
    );
    assert_eq!(
        json!(unita.dati_specifici),
        json!({ "Mittente": "pinco@pec.example", "Destinatari": "comune@pec.example" })
    );
    assert_eq!(
        unita
            .components()
            .iter()
            .map(|p| p.componente.nome.as_str())
            .collect::<Vec<_>>(),
        ["pec.eml", "istanza.pdf"]
    );
    assert!(
        !desk
            .describe_file(&unita.files()[0].sha256)
            .unwrap()
            .mail
            .unwrap()
            .body
            .contains('<')
    );
    assert_eq!(desk.send(&unit), State::Accepted);
}

#[test]
fn folders_become_units_or_fascicoli() {
    for (rule, expected) in [
        (
            DropRule::UnitPerFolder,
            vec![("Pratica 1", 2), ("Pratica 2", 1), ("sciolto.pdf", 1)],
        ),
        (
            DropRule::FascicoloPerFolder,
            vec![
                ("a.pdf", 1),
                ("Pratica 1", 2),
                ("b.pdf", 1),
                ("c.pdf", 1),
                ("Pratica 2", 1),
                ("sciolto.pdf", 1),
            ],
        ),
    ] {
        let desk = Desk::new();
        let files = [
            "tutto/Pratica 1/a.pdf",
            "tutto/Pratica 1/b.pdf",
            "tutto/Pratica 2/c.pdf",
        ]
        .map(|name| desk.pdf(name));
        let paths = [
            files[0].ancestors().nth(2).unwrap().to_owned(),
            desk.pdf("sciolto.pdf"),
        ];
        let plan = desk.plan_import(&paths).unwrap();
        assert_eq!(
            (plan.files, plan.folders, plan.loose_files, plan.is_sip),
            (4, 2, 1, false)
        );
        desk.import(
            &paths,
            &Target::Archive,
            &ImportOptions {
                rule,
                ..ImportOptions::default()
            },
            &|_, _, _| true,
        )
        .unwrap();
        let rows = desk.list_records(&RecordQuery::default()).unwrap().rows;
        assert_eq!(
            rows.iter()
                .rev()
                .map(|row| (row.oggetto.as_str(), row.items))
                .collect::<Vec<_>>(),
            expected
        );
    }
}

/// `xmllint` reads the same values, from the plain file of the same name.
#[test]
fn every_reference_invoice_and_envelope_is_read() {
    let Some(folder) = reference::folder("the reference invoices are not read") else {
        return;
    };
    let listed = |name: &str| {
        std::fs::read_dir(folder.join("fatturapa").join(name))
            .unwrap()
            .map(|entry| entry.unwrap().path())
    };
    let files: Vec<_> = listed("invoices")
        .chain(listed("p7m-constructed"))
        .collect();
    assert!(files.len() >= 13);
    for path in &files {
        let name = path.file_name().unwrap().to_str().unwrap();
        let plain = folder
            .join("fatturapa/invoices")
            .join(name.trim_end_matches(".p7m"));
        let xpath = |path: &str| {
            let output = std::process::Command::new("xmllint")
                .args(["--nonet", "--xpath", &format!("{path}/text()")])
                .arg(&plain)
                .output();
            String::from_utf8(output.unwrap().stdout)
                .unwrap()
                .lines()
                .map(str::to_owned)
                .collect::<Vec<_>>()
        };
        let file = describe_file(path).unwrap();
        let each = |read: fn(&faldone_archive::views::InvoiceView) -> &String| {
            file.invoices.iter().map(read).cloned().collect::<Vec<_>>()
        };
        assert_eq!(
            each(|i| &i.numero),
            xpath("//DatiGeneraliDocumento/Numero"),
            "{name}"
        );
        assert_eq!(
            each(|i| &i.data),
            xpath("//DatiGeneraliDocumento/Data"),
            "{name}"
        );
        assert!(file.invoices.iter().all(|i| ![&i.fornitore.name, &i.cliente.name, &i.totale].contains(&&String::new())), "{name}");
        let expected = Vec::from_iter(
            name.ends_with(".p7m")
                .then_some("CAdES FIRMATARIO DI PROVA Some(true)"),
        );
        assert_eq!(signers(&file), expected, "{name}");
    }
    assert!(listed("sdi").all(|path| describe_file(&path).unwrap().sdi.as_deref() == Some("111")));
    let desk = Desk::new();
    let units = desk.drop_on(Target::Archive, &files).units;
    let rows = desk.rows(&units).unwrap();
    assert!(rows.iter().all(|row| row.errors + row.warnings == 0));
    // Four of the samples have a supplier with the demo body's VAT number.
    let count = |tipo: &str| rows.iter().filter(|row| row.tipo == tipo).count();
    assert_eq!(
        (count("Fattura attiva"), count("Fattura passiva")),
        (4, files.len() - 4)
    );
}
