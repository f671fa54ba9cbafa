//! No package with a missing, extra or altered file is called verified.

use std::fs;
use std::io::Cursor;

use faldone_archive::views::RetrievalKind::{self, Aip, Esibizione, Files, Rapporti};
use faldone_conservators::Subject;
use faldone_sandbox::parer::{Fault, Service};
use serde_json::json;
use zip::ZipArchive;

use super::packages::{Entries, complaints, unzip, zip};
use crate::support::{Desk, Remote, refusal};

/// Wherever it is put, and also if it is the copy of a file that belongs there.
fn assert_no_extra_file_passes(
    desk: &Desk,
    id: &str,
    entries: &Entries,
    random: &mut fastrand::Rng,
) {
    let folders = entries
        .iter()
        .map(|(name, _)| &name[..name.rfind('/').map_or(0, |at| at + 1)]);
    for folder in folders
        .chain(["", "altro/"])
        .collect::<std::collections::BTreeSet<_>>()
    {
        let copy = entries[random.usize(..entries.len())].1.clone();
        for (name, content) in [
            ("estraneo.pdf", b"%PDF-".to_vec()),
            ("estraneo.xml", b"<a/>".to_vec()),
            ("copia.pdf", copy),
        ] {
            let mut more = entries.clone();
            more.insert(
                random.usize(..=entries.len()),
                (format!("{folder}{name}"), content),
            );
            let verdict = desk.verify_zip(zip(&more), Some(id));
            assert!(
                !verdict.is_ok_and(|one| one.verified),
                "with {folder}{name} among {:?}",
                Vec::from_iter(entries.iter().map(|one| &one.0))
            );
        }
    }
}

/// Gives the names of the entries that only the ZIP's checksum vouches for.
fn assert_each_altered_byte_is_named(
    desk: &Desk,
    id: &str,
    kind: RetrievalKind,
    random: &mut fastrand::Rng,
) -> Vec<String> {
    let recupero = desk.fetch(id, kind);
    assert!(recupero.verified, "{:#?}", recupero.comparisons);
    let entries = desk.entries_of(&recupero);
    let whole = zip(&entries);
    assert_eq!(
        desk.verify_zip(whole.clone(), Some(id))
            .map(|one| (one.kind, one.verified)),
        Ok((kind, true))
    );
    for (index, entry) in recupero.entries.iter().enumerate() {
        let at = random.usize(..entries[index].1.len());
        let start = ZipArchive::new(Cursor::new(&whole))
            .unwrap()
            .by_index(index)
            .unwrap()
            .data_start()
            .unwrap();
        let mut damaged = whole.clone();
        damaged[start as usize + at] ^= 1;
        assert!(
            complaints(desk.verify_zip(damaged, Some(id))).contains(&entry.name),
            "{}",
            entry.name
        );
        if entry.unchecked {
            continue;
        }
        // With a checksum that fits, as if the file had been altered before it was packed.
        let mut altered = entries.clone();
        altered[index].1[at] ^= 1;
        let said = complaints(desk.verify_zip(zip(&altered), Some(id)));
        let is_named = said.contains(&entry.name)
            || entry
                .original_name
                .as_ref()
                .is_some_and(|name| said.contains(name));
        assert!(is_named, "{kind:?} {} at {at}: {said}", entry.name);
        altered.remove(index);
        assert!(
            !desk.verify_zip(zip(&altered), Some(id)).unwrap().verified,
            "{kind:?} without {}",
            entry.name
        );
    }
    assert_no_extra_file_passes(desk, id, &entries, random);
    recupero
        .entries
        .into_iter()
        .filter(|entry| entry.unchecked)
        .map(|entry| entry.name)
        .collect()
}

#[test]
fn one_altered_byte_in_any_file_is_reported_by_name() {
    let remote = Remote::start();
    let desk = remote.desk();
    let mut random = fastrand::Rng::with_seed(11);
    let unit = desk.rich_unit();
    let fascicolo = desk.fascicolo(std::slice::from_ref(&unit));
    desk.send(&fascicolo);
    desk.move_on(&unit, "AIP_FIRMATO");
    desk.move_on(&fascicolo, "IN_ARCHIVIO");
    let mut unchecked =
        |id: &str, kind| assert_each_altered_byte_is_named(&desk, id, kind, &mut random);
    assert!(unchecked(&unit, Files).is_empty() && unchecked(&unit, Rapporti).is_empty());
    assert_eq!(
        unchecked(&unit, Esibizione),
        ["dichiarazione_DIP_esibizione.txt"]
    );
    assert_eq!(unchecked(&unit, Aip), ["ElencoIndiceAIP_prova.xml"]);
    assert_eq!(unchecked(&fascicolo, Aip), ["ElencoIndiceAIP_prova.xml"]);
    remote.configure(|settings| settings.checks.aip_is_of_2010 = true);
    assert_eq!(unchecked(&unit, Aip), ["ElencoIndiceAIP_prova.xml"]);
    assert_eq!(unchecked(&fascicolo, Aip), ["ElencoIndiceAIP_prova.xml"]);
}

#[test]
fn no_package_of_another_conservator_is_verified_with_a_missing_extra_or_altered_file() {
    let mut random = fastrand::Rng::with_seed(15);
    let legaldoc = Desk::new();
    legaldoc.publish(json!({ "tipologie/0/conservatore": "legaldoc" }));
    let (unit, _) = legaldoc.unit_of_three("atto");
    legaldoc.send(&unit);
    let dax = crate::dax::service_desk();
    let book = crate::dax::book(&dax, 1);
    crate::dax::settled(&dax, &book);
    let (by_hand, aruba) = (Desk::new(), Desk::new());
    let (handed, versamento, handed_zip) = crate::handover::handed_over(&by_hand);
    let report = by_hand.file(
        "rapporto.txt",
        by_hand.versamento(&handed).handover.unwrap().sha256,
    );
    by_hand
        .record_handover(versamento, &crate::handover::outcome(Some(report), None))
        .unwrap();
    let invoice = crate::mappings::invoice(&aruba, "a.xml");
    aruba.send(&invoice);
    let report = aruba
        .examine_reports(&aruba.practice_mail().unwrap())
        .unwrap()
        .remove(0);
    crate::verdicts::confirm(&aruba, &[&report], true).unwrap();
    let downloads =
        faldone_sandbox::aruba::downloads_dir(&faldone_archive::practice::aruba_dir(aruba.dir()));
    let download = fs::read_dir(downloads)
        .unwrap()
        .next()
        .unwrap()
        .unwrap()
        .path();
    let mut packages = vec![
        (&by_hand, &handed, unzip(&fs::read(handed_zip).unwrap())),
        (&aruba, &invoice, unzip(&fs::read(download).unwrap())),
    ];
    for (desk, id) in [(&legaldoc, &unit), (&dax, &book)] {
        for kind in desk.versamento(id).retrievable {
            packages.push((desk, id, desk.entries_of(&desk.fetch(id, kind))));
        }
    }
    assert!(packages.len() >= 5);
    for (desk, id, entries) in packages {
        let sound = desk.verify_zip(zip(&entries), Some(id)).unwrap();
        assert!(sound.verified, "{sound:#?}");
        let sent: Vec<String> = desk
            .unita(id)
            .files()
            .iter()
            .map(|file| file.sha256.clone())
            .collect();
        for (index, entry) in sound.entries.iter().enumerate() {
            assert!(!(entry.unchecked && sent.contains(&entry.sha256)));
            if !entry.unchecked {
                let mut altered = entries.clone();
                altered[index].1[random.usize(..entries[index].1.len())] ^= 1;
                assert!(
                    !desk
                        .verify_zip(zip(&altered), Some(id))
                        .is_ok_and(|one| one.verified),
                    "altered {}",
                    entry.name
                );
                altered.remove(index);
                let without = desk.verify_zip(zip(&altered), Some(id)).unwrap();
                // Where only the unit's files are required, the result says so.
                let says_so = without
                    .notes
                    .iter()
                    .any(|note| note.id == "covered-files-only");
                assert!(
                    without.differs || (says_so && !sent.contains(&entry.sha256)),
                    "without {}",
                    entry.name
                );
            }
        }
        assert_no_extra_file_passes(desk, id, &entries, &mut random);
    }
}

#[test]
fn the_aip_of_a_fascicolo_that_lacks_units_names_them_even_if_its_index_agrees() {
    let desk = Desk::new();
    let fascicolo = desk.fascicolo(&["a.pdf", "b.pdf", "c.pdf"].map(|name| desk.unit(name)));
    desk.send(&fascicolo);
    let mut entries = desk.entries_of(&desk.fetch(&fascicolo, Aip));
    let nested = entries
        .iter()
        .map(|(name, _)| name.clone())
        .filter(|name| name.ends_with(".zip"));
    let gone: Vec<String> = nested.skip(1).collect();
    entries.retain(|(name, _)| !gone.contains(name));
    for (_, index) in entries
        .iter_mut()
        .filter(|(name, _)| name.contains("PIndex"))
    {
        let text = String::from_utf8(index.clone()).unwrap();
        let kept = text.split_inclusive("</File>").map(|piece| {
            match gone.iter().any(|name| piece.contains(name)) {
                true => &piece[..piece.rfind("<File ").or(piece.rfind("<File>")).unwrap()],
                false => piece,
            }
        });
        *index = kept.collect::<String>().into_bytes();
        assert!(index.len() < text.len());
    }
    for record in [Some(fascicolo.as_str()), None] {
        let said = complaints(desk.verify_zip(zip(&entries), record));
        assert_eq!(said.matches("Package of the unit PG-").count(), 2, "{said}");
    }
}

#[test]
fn a_sincro_index_is_found_when_signed_or_in_a_folder() {
    let desk = Desk::new();
    let hash = faldone_formats::digest::sha256_hex(b"atto");
    let index = format!(
        "<IdC xmlns='http://www.uni.com/U3011/sincro/'><FileGroup><File><ID>1</ID><Path>documenti/atto.pdf</Path>\
         <Hash function='SHA-256'>{hash}</Hash></File></FileGroup></IdC>"
    );
    let signed = crate::signing::Signer::new("Prova").sign(index.as_bytes(), "-nodetach");
    for (folder, name, index) in [
        ("", "IdC.xml.p7m", &signed[..]),
        ("pdd/", "IdC.xml", index.as_bytes()),
        ("pdd/", "IdC.xml.p7m", &signed),
    ] {
        let with = |content: &[u8]| {
            let entries = vec![
                (format!("{folder}{name}"), index.to_vec()),
                (format!("{folder}documenti/atto.pdf"), content.to_vec()),
            ];
            desk.verify_zip(zip(&entries), None)
        };
        assert!(with(b"atto").unwrap().verified, "{folder}{name}");
        assert!(
            complaints(with(b"otto")).contains("atto.pdf"),
            "{folder}{name}"
        );
    }

    let (mut forged, other) = (signed.clone(), faldone_formats::digest::sha256_hex(b"otto"));
    let at = forged
        .windows(64)
        .position(|bytes| bytes == hash.as_bytes())
        .unwrap();
    forged[at..at + 64].copy_from_slice(other.as_bytes());
    let entries = vec![
        ("IdC.xml.p7m".to_owned(), forged),
        ("documenti/atto.pdf".to_owned(), b"otto".to_vec()),
    ];
    assert!(
        complaints(desk.verify_zip(zip(&entries), None)).contains("changed after it was signed")
    );
}

#[test]
fn a_package_with_two_entries_of_one_name_is_refused() {
    let desk = Desk::new();
    let unit = desk.preserved("atto.pdf");
    let mut entries = desk.entries_of(&desk.fetch(&unit, Files));
    let name = entries[0].0.clone();
    let twin = name.replace(".PDF", ".PDX");
    entries.insert(0, (twin.clone(), b"falso".to_vec()));
    let mut bytes = zip(&entries);
    while let Some(at) = bytes
        .windows(twin.len())
        .position(|part| part == twin.as_bytes())
    {
        bytes[at..at + name.len()].copy_from_slice(name.as_bytes());
    }
    assert_eq!(
        refusal(desk.verify_zip(bytes, Some(&unit))),
        "error-package-repeats-name"
    );
}

#[test]
fn an_altered_file_is_not_extracted_under_the_name_of_the_original() {
    let desk = Desk::new();
    let unit = desk.preserved("atto.pdf");
    desk.inject(Service::Recupero, Fault::AlteredFile);
    let (recupero, dir) = (desk.fetch(&unit, Files), desk.dir.path().join("fuori"));
    let written = desk.export_recupero(recupero.id, &dir).unwrap();
    let name = written[0].file_name().unwrap().to_str().unwrap();
    assert!(name.starts_with("NON CORRISPONDE"), "{name}");
    let page = desk.export_verification(recupero.id, &dir, "it").unwrap();
    assert!(fs::read_to_string(page).unwrap().contains(name));
}

#[test]
fn a_file_altered_inside_a_nested_aip_is_named_with_no_record_to_go_by() {
    let desk = Desk::new();
    let fascicolo = desk.fascicolo(&[desk.unit("atto.pdf")]);
    desk.send(&fascicolo);
    let mut entries = desk.entries_of(&desk.fetch(&fascicolo, Aip));
    assert!(desk.verify_zip(zip(&entries), None).unwrap().verified);
    let mut inner = unzip(&entries[0].1);
    inner[0].1[40] ^= 1;
    entries[0].1 = zip(&inner);
    assert!(
        complaints(desk.verify_zip(zip(&entries), None))
            .contains("_AIP-UD.zip/file/DOC00001_00001.PDF")
    );
}

#[test]
fn a_package_cut_just_after_a_nested_one_does_not_pass_for_that_one() {
    let desk = Desk::new();
    let fascicolo = desk.fascicolo(&[desk.unit("atto.pdf")]);
    desk.send(&fascicolo);
    let mut whole = zip(&desk.entries_of(&desk.fetch(&fascicolo, Aip)));
    let second = ZipArchive::new(Cursor::new(&whole))
        .unwrap()
        .by_index(1)
        .unwrap()
        .header_start();
    whole.truncate(second as usize + 10);
    assert_eq!(
        refusal(desk.verify_zip(whole, None)),
        "error-damaged-package"
    );
}

#[test]
fn the_sound_package_of_another_unit_is_not_the_one_that_was_asked_for() {
    let desk = Desk::new();
    let (unit, other) = (desk.preserved("a.pdf"), desk.preserved("b.pdf"));
    let package = zip(&desk.entries_of(&desk.fetch(&other, Aip)));
    assert!(
        desk.verify_zip(package.clone(), Some(&unit))
            .unwrap()
            .differs
    );
    let conservatore = desk.open_setup().unwrap().setup.conservatori.remove(0);
    for (id, is_it) in [(other, true), (unit, false)] {
        let subject = Subject {
            key: desk.open_record(&id).unwrap().record.key(),
            sent: Vec::new(),
        };
        let inspection = conservatore
            .verify(Cursor::new(&package), &Aip.into(), &subject, &[])
            .unwrap();
        assert_eq!(inspection.is_verified(), is_it);
    }
}
