//! The protocol's export fills the drafts that it matches.

use faldone_archive::views::{JoinOptions, Joined};
use serde_json::json;

use crate::sheets::{places, units};
use crate::support::{Desk, assert_worded, refusal};

/// Its protocol is numbered elsewhere.
fn desk() -> Desk {
    let desk = Desk::new();
    desk.publish(json!({ "registri/0/numerazione": "altrove" }));
    desk
}

/// The preview must have said what the join then does.
fn join_with(desk: &Desk, sheet: &str, options: &JoinOptions) -> Joined {
    let (path, before) = (desk.file("registro.csv", sheet), units(desk));
    let preview = desk.preview_join(&path, options).unwrap();
    assert_eq!(units(desk), before);
    let joined = desk.join_table(&path, options).unwrap();
    assert_eq!(preview, joined.report);
    let changes = preview.updates.iter().flat_map(|update| &update.changes);
    changes.for_each(|change| assert_worded(&change.label));
    joined
}

fn join(desk: &Desk, rows: &str) -> Joined {
    join_with(
        desk,
        &format!("N. Prot.;Del;Oggetto;File\n{rows}"),
        &JoinOptions::default(),
    )
}

#[test]
fn rows_fill_drafts_by_number_or_file_name_and_can_be_undone() {
    let desk = desk();
    let ids =
        ["PG_2024_0000731_istanza.pdf", "Parere.pdf", "Altro.pdf"].map(|name| desk.unit(name));
    assert!(desk.unita(&ids[0]).origini.is_guessed("chiave/numero"));
    let before = units(&desk);
    let rows = "731;2/5/2023;Di un altro anno\n731;6/5/2024;Istanza di accesso\n802;9/5/2024;Parere legale;X:\\posta\\PARERE.pdf.p7m\n";
    let Joined { report, change } = join(&desk, rows);
    assert_eq!(places(&report.findings), [""; 0]);
    assert_eq!(
        units(&desk)[..2],
        [
            "PG-2024-731|06/05/2024|Istanza di accesso",
            "PG-2024-802|09/05/2024|Parere legale"
        ]
    );
    assert_eq!(
        (
            report.unmatched[0].row,
            report.unmatched_rows,
            report.drafts_left
        ),
        (2, 1, 1)
    );
    for id in &ids[..2] {
        assert_eq!(
            (desk.unita(id).origini.guessed(), desk.findings(id)),
            (Vec::new(), Vec::new())
        );
    }
    let again = join(&desk, rows).report;
    assert_eq!((again.updates.len(), again.agreeing), (0, 2));
    desk.undo(change).unwrap();
    assert_eq!(units(&desk), before);
}

#[test]
fn a_given_value_stays_and_both_sides_are_shown() {
    let desk = desk();
    let [typed, other] = ["a.pdf", "b.pdf"].map(|name| desk.unit(name));
    desk.edit(
        &typed,
        json!({ "chiave/numero": "0012", "data": "3/5/2024" }),
    );
    desk.edit(&other, json!({ "chiave/numero": "20" }));
    let report = join(&desk, "12;4/5/2024;Istanza\n21;5/5/2024;Parere;b.pdf\n").report;
    assert_eq!(
        places(&report.findings),
        ["B2 finding-value-differs", "A3 finding-value-differs"]
    );
    let sides = &report.findings[0].message.args;
    assert_eq!(
        json!([sides["ours"], sides["theirs"]]),
        json!(["3/5/2024", "04/05/2024"])
    );
    assert_eq!(units(&desk)[0], "PG-2024-0012|3/5/2024|Istanza");
    assert!(
        units(&desk)[1].starts_with("PG--20||"),
        "a row with another number fills nothing"
    );
    assert_eq!(desk.findings(&typed), ["Warning FALDONE-DUBBIO data"]);
}

#[test]
fn nothing_is_chosen_between_rows_or_drafts_that_fit_equally() {
    let desk = desk();
    let ids = ["uno/nota.pdf", "due/nota.pdf", "c.pdf"].map(|name| desk.unit(name));
    desk.edit(&ids[2], json!({ "chiave/numero": "7" }));
    let before = units(&desk);
    let rows = "5;1/2/2024;Nota;nota.pdf\n7;2/2/2023;Una\n7;2/2/2024;Altra\n";
    assert_eq!(
        places(&join(&desk, rows).report.findings),
        [
            "2 finding-join-several",
            "3 finding-join-rival",
            "4 finding-join-rival"
        ]
    );
    assert_eq!(units(&desk), before);

    let options = JoinOptions {
        fascicolo: Some(desk.fascicolo(&ids[1..2])),
        ..JoinOptions::default()
    };
    join_with(
        &desk,
        &format!("Numero;Data;Oggetto;File\n{rows}"),
        &options,
    );
    assert_eq!(units(&desk)[..2], [&before[0], "PG-2024-5|01/02/2024|Nota"]);
}

#[test]
fn a_number_that_faldone_proposed_or_of_another_registro_matches_nothing() {
    let desk = Desk::new();
    let [proposed, given] = ["a.pdf", "b.pdf"].map(|name| desk.unit(name));
    desk.edit(&given, json!({ "chiave/numero": "9" }));
    let sheet = format!(
        "Registro;Numero;Oggetto\nPG;{};Caso\nDET;9;Caso\n",
        desk.unita(&proposed).chiave.numero
    );
    assert_eq!(
        join_with(&desk, &sheet, &JoinOptions::default())
            .report
            .unmatched_rows,
        2
    );
    let unknown = JoinOptions {
        registro: Some("XY".into()),
        ..JoinOptions::default()
    };
    assert_eq!(
        refusal(desk.preview_join(&desk.file("r.csv", &sheet), &unknown)),
        "error-no-registro"
    );
    let report = join_with(&desk, "Oggetto\nCaso\n", &JoinOptions::default()).report;
    assert_eq!(places(&report.findings), ["1 finding-nothing-to-match"]);
}

#[test]
fn a_stamp_with_the_rows_number_and_another_date_is_not_filled() {
    let desk = desk();
    let unit = desk.only_unit(&[desk.letter("parere.pdf", &["Prot. n. 887 del 02/05/2025"])]);
    let report = join(&desk, "887;03/12/2025;Altro affare;\n").report;
    assert_eq!(places(&report.findings), ["2 finding-join-other-date"]);
    assert_eq!(desk.registration(&unit), "PG-2025-887 02/05/2025");
    assert!(desk.unita(&unit).origini.is_guessed("chiave/numero"));
    let said = desk.said(&unit, "finding-register-differs");
    assert!(
        said.contains("02/05/2025") && said.contains("03/12/2025"),
        "{said}"
    );
}

#[test]
fn a_register_may_spell_its_keys_in_its_own_way() {
    let desk = desk();
    for name in ["PG_2024_731.pdf", "b.pdf"] {
        desk.unit(name);
    }
    let sheet = "Registro;Numero;Data;Oggetto;File\nProtocollo generale;731/2024;6/5/2024;Istanza;\nARR;5;6/5/2024;Parere;b.pdf\n";
    let report = join_with(&desk, sheet, &JoinOptions::default()).report;
    assert_eq!(places(&report.findings), ["A3 error-no-registro"; 2]);
    assert_eq!(
        units(&desk),
        ["PG-2024-731|06/05/2024|Istanza", "PG--||b.pdf"]
    );
}
