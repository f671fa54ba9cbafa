//! A conservator that exists only here. It keeps files in a folder, and answers with their hashes.

use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Once};

use faldone_archive::views::MappingStart;
use faldone_archive::{Archive, Origin};
use faldone_conservators::mapping::{Classes, Mapping, MappingKind, Preset};
use faldone_conservators::{
    Abilities, Connection, Conservatore, Draft, Evidence, Files, Journal, Package, PackageFile,
    Provider, Secrets, Verdict, aruba, registry,
};
use faldone_formats::digest::sha256_hex;
use faldone_model::field::Field;
use faldone_model::rapporto::{Comparison, Outcome};
use faldone_model::{Catalogue, Finding, Kind, Message, Rapporto, Record, State};
use serde::Deserialize;
use serde_json::json;

use crate::support::{Desk, edits, refusal};

struct Toy {
    name: &'static str,
    classes: Option<&'static Classes>,
}

static TOY: Toy = Toy {
    name: "toy",
    classes: None,
};

/// The same, but it takes a tipologia only through a mapping.
static MAPPED_TOY: Toy = Toy {
    name: "toy-mapped",
    classes: Some(&Classes {
        presets: &[Preset {
            name: "toyClass",
            build: toy_class,
        }],
        ..Classes::PLAIN
    }),
};

/// Aruba's class serves as well as any.
fn toy_class(_: &str, _: &Catalogue) -> Mapping {
    Mapping {
        kind: MappingKind::of(&MAPPED_TOY).unwrap(),
        ..aruba::blank_class()
    }
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct Shelf {
    folder: PathBuf,
}

impl Provider for Toy {
    fn name(&self) -> &'static str {
        self.name
    }

    fn label(&self) -> Message {
        Message::literal("Toy")
    }

    fn settings_form(&self, _: bool) -> Field {
        let folder = Field::text("folder", "cartella-consegna", 1024).required();
        Field::group(self.name(), "consegna", vec![folder]).required()
    }

    fn check_settings(&self, account: &Conservatore, at: &str, findings: &mut Vec<Finding>) {
        let Shelf { folder } = account.settings();
        if folder != Path::new("") && folder.is_relative() {
            let message = Message::new("finding-relative-folder");
            findings.push(Finding::error(
                "TOY",
                format!("{at}/{}/folder", self.name),
                message,
            ));
        }
    }

    fn abilities(&self) -> Abilities {
        Abilities::default()
    }

    fn classes(&self) -> Option<&'static Classes> {
        self.classes
    }

    fn package(&self, draft: &Draft) -> Package {
        let Record::Unita(unita) = draft.record else {
            panic!("these tests send only units");
        };
        let placed = unita.components().into_iter();
        let files = placed.filter_map(|placed| {
            let content = placed.componente.file.as_ref()?;
            Some(PackageFile {
                id: placed.componente.id.clone(),
                name: placed.componente.nome.clone(),
                sha256: content.sha256.clone(),
                size: content.size,
            })
        });
        Package {
            kind: Kind::Unita,
            index_name: "index.txt".to_owned(),
            index: unita.chiave.to_string(),
            files: files.collect(),
            parcel: None,
            parts: Vec::new(),
        }
    }

    fn connect(&self, account: &Conservatore, _: Secrets) -> Box<dyn Connection> {
        Box::new(account.settings::<Shelf>())
    }
}

impl Connection for Shelf {
    fn send(&self, package: &Package, files: &Arc<dyn Files>, _: bool, _: &dyn Journal) -> Verdict {
        let mut rapporto = Rapporto::new(Outcome::Positive);
        let mut receipt = String::new();
        for file in &package.files {
            let path = self.folder.join(&file.name);
            let mut content = files.open(file).unwrap();
            io::copy(&mut content, &mut File::create(&path).unwrap()).unwrap();
            let stored = sha256_hex(&fs::read(path).unwrap());
            let label = Message::literal(&file.name);
            let compared = Comparison::of_hash(label, &file.sha256, &stored);
            rapporto.comparisons.push(compared);
            receipt += &stored;
        }
        Verdict::Stored(Evidence {
            rapporto,
            reply: receipt.clone().into_bytes(),
            document: Some(receipt.into_bytes()),
        })
    }
}

/// A real archive whose one conservator is the toy, still without its folder.
fn desk(toy: &Toy) -> Desk {
    static REGISTRY_ENTRY: Once = Once::new();
    REGISTRY_ENTRY
        .call_once(|| assert!(registry::register(&TOY) && registry::register(&MAPPED_TOY)));
    let demo = Desk::new();
    let ente = demo.open_setup().unwrap().setup.ente;
    let archive = Archive::create(&demo.dir.path().join("vero"), &Origin::Real).unwrap();
    let account = json!({ "ente": ente, "conservatori/0/tipo": toy.name });
    archive.edit_setup(&edits(account)).unwrap();
    Desk { archive, ..demo }
}

#[test]
fn one_provider_and_one_registry_entry_send_a_unit() {
    let desk = desk(&TOY);
    let shelf = desk.dir.path().join("scaffale");
    fs::create_dir(&shelf).unwrap();
    let unit = desk.unit("atto.pdf");
    desk.edit(&unit, json!({ "chiave/numero": "7", "data": "3/4/2025" }));
    assert_eq!(desk.findings(&unit), ["Error FALDONE-CONFIGURAZIONE"]);

    let folder = json!({ "conservatori/0/toy/folder": shelf });
    desk.edit_setup(&edits(folder)).unwrap();
    assert_eq!(desk.send(&unit), State::Accepted);

    let original = fs::read(desk.pdf("atto.pdf")).unwrap();
    assert_eq!(fs::read(shelf.join("atto.pdf")).unwrap(), original);
    let view = desk.versamento(&unit);
    assert_eq!(json!(view.row.accepted_by), "document");
    assert_eq!(view.rapporto_xml.unwrap(), sha256_hex(&original));
    assert!(view.retrievable.is_empty());
    let flaws = Archive::verify(&desk, &|_, _, _| true).unwrap().flaws;
    assert_eq!(flaws, []);
}

#[test]
fn its_settings_are_checked_and_stored_like_any_others() {
    let desk = desk(&TOY);
    let edit = |path: &str, value: &str| {
        desk.edit_setup(&edits(json!({ format!("conservatori/0/{path}"): value })))
    };
    let findings = edit("toy/folder", "scaffale").unwrap().findings;
    let paths: Vec<&str> = findings.iter().map(|one| one.path.as_str()).collect();
    assert_eq!(paths, ["conservatori/0/toy/folder"]);

    let reopened = Archive::open(desk.dir()).unwrap().open_setup().unwrap();
    let stored = json!(reopened.setup.conservatori[0]);
    assert_eq!(stored["tipo"], "toy");
    assert_eq!(stored["toy"], json!({ "folder": "scaffale" }));

    assert_eq!(refusal(edit("tipo", "nobody")), "error-bad-edit");
    assert_eq!(refusal(edit("nobody/folder", "x")), "error-bad-edit");
    assert!(!registry::register(&TOY), "a name is registered once");
}

#[test]
fn with_classes_it_gets_the_mapping_editor() {
    let desk = desk(&MAPPED_TOY);
    let folder = json!({ "conservatori/0/toy-mapped/folder": desk.dir.path() });
    desk.edit_setup(&edits(folder)).unwrap();
    let unit = desk.unit("atto.pdf");
    let missing = "Error FALDONE-MAPPATURA tipologia".to_owned();
    assert!(desk.findings(&unit).contains(&missing));

    let tipologia = desk.unita(&unit).tipologia;
    let start = |name: &str| {
        let name = name.to_owned();
        desk.start_mapping(&tipologia, &MappingStart::Preset { name })
    };
    assert_eq!(refusal(start("nobodys")), "error-not-found");
    let id = start("toyClass").unwrap().id;
    let rows = desk.list_mappings().unwrap();
    let row = rows
        .iter()
        .find(|row| row.id.as_ref() == Some(&id))
        .unwrap();
    assert_eq!(json!(row.kind), "toy-mapped");
    assert!(row.conservatore.is_some());
    let preview = desk.preview_mapping(&id, None, 0).unwrap();
    assert_eq!(preview.index_xml, desk.unita(&unit).chiave.to_string());
}
