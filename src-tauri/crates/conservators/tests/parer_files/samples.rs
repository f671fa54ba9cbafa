//! The samples of ParER and of its clients.

use std::fs;

use crate::index::codes;
use crate::support::reference;

#[test]
fn each_sample_gets_its_known_verdict() {
    let Some(folder) = reference("the verdicts on ParER's samples") else {
        return;
    };
    // That client declares no format for any of its four files.
    let no_formats = ["COMP-006-001?"; 4].join(" ");
    let mut indexes = 0;
    for entry in fs::read_dir(folder.join("parer/samples")).unwrap() {
        let path = entry.unwrap().path();
        let name = path.file_name().unwrap().to_str().unwrap();
        let expected = match name {
            "ud_sip_1.4_uscita.xml" => no_formats.clone(),
            "ud_sip_1.4_conteggio_annessi_errato.xml" => format!("XSD-004-001 {no_formats}"),
            // A dry run, which forces its inconsistent classification.
            "fascicolo_sip_3.0_latin1.xml" => "FASC-004-002? FALDONE-DRY-RUN?".to_owned(),
            _ => "FALDONE-NOT-AN-INDEX".to_owned(),
        };
        indexes += usize::from(name.contains("_sip_"));
        assert_eq!(codes(fs::read(&path).unwrap()), expected, "{name}");
    }
    assert_eq!(indexes, 3);
}
