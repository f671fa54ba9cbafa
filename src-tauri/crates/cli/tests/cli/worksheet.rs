//! The calls behind the window's worksheet and its preview of a drop, with no window.

use std::fs;
use std::io::{BufRead, BufReader, Lines, Write};
use std::process::{ChildStdout, Stdio};

use faldone_archive::demo::pdf;
use serde_json::{Value, json};

use crate::{Running, Shell};

struct Window(Running, Lines<BufReader<ChildStdout>>);

impl Window {
    fn on_real_archive(shell: &Shell) -> Window {
        shell.json("init", 0);
        let mut child = shell
            .command("calls")
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .spawn()
            .unwrap();
        let answers = BufReader::new(child.stdout.take().unwrap()).lines();
        Window(Running(child), answers)
    }

    /// The result, or the id of the refusal.
    fn call(&mut self, name: &str, params: Value) -> Value {
        writeln!(
            self.0.0.stdin.as_mut().unwrap(),
            "{}",
            json!({ "name": name, "params": params })
        )
        .unwrap();
        let answer: Value = serde_json::from_str(&self.1.next().unwrap().unwrap()).unwrap();
        answer
            .get("result")
            .unwrap_or(&answer["error"]["message"]["id"])
            .clone()
    }

    fn keys(&mut self, ids: &Value) -> Vec<String> {
        let rows = self.call("worksheetRows", json!({ "ids": ids }));
        let key = |own: &Value| {
            format!(
                "{}-{}",
                own["registro"].as_str().unwrap(),
                own["numero"].as_str().unwrap()
            )
        };
        rows.as_array()
            .unwrap()
            .iter()
            .map(|row| key(&row["unita"]["chiave"]))
            .collect()
    }
}

fn folder(shell: &Shell, names: &[&str]) -> Value {
    let dir = shell.0.path().join("pratica");
    fs::create_dir(&dir).unwrap();
    for (index, name) in names.iter().enumerate() {
        fs::write(dir.join(name), pdf(&index.to_string(), &[])).unwrap();
    }
    json!({ "paths": [dir], "target": { "kind": "archive" }, "choices": {} })
}

#[test]
fn a_preview_offers_the_other_files_as_allegati_and_changes_nothing() {
    let shell = Shell::new();
    let mut window = Window::on_real_archive(&shell);
    let mut drop = folder(&shell, &["PG_2025_7.pdf", "nota.pdf", "tavola.pdf"]);
    let offer = window.call("arrangeDrop", drop.clone())["folders"][0]["offer"].clone();
    assert_eq!(
        json!([offer["main"], offer["others"][1]["name"]]),
        json!(["PG_2025_7.pdf", "tavola.pdf"])
    );

    drop["choices"]["attached"] = json!([offer["others"][1]["path"]]);
    let arranged = window.call("arrangeDrop", drop.clone())["folders"][0].clone();
    assert_eq!(arranged["offer"], offer);
    assert_eq!(
        arranged["units"][1]["joined"],
        json!([{ "name": "tavola.pdf", "ruolo": "allegato" }])
    );
    assert_eq!(shell.json("list", 0), json!([]));
    let units = window.call("importArranged", drop.clone())["units"].clone();
    assert_eq!(window.keys(&units), ["PG-", "PG-7"]);
    assert_eq!(
        window.call("arrangeDrop", drop)["held"]
            .as_array()
            .unwrap()
            .len(),
        3
    );
}

#[test]
fn cells_are_pasted_sorted_undone_and_redone() {
    let shell = Shell::new();
    let mut window = Window::on_real_archive(&shell);
    let ids = window.call(
        "importArranged",
        folder(&shell, &["a.pdf", "b.pdf", "c.pdf"]),
    )["units"]
        .clone();
    let cell =
        |row: usize, path, value| json!({ "record": ids[row], "path": path, "value": value });
    let cells = [
        cell(0, "chiave/numero", "10"),
        cell(0, "data", "3-4-25"),
        cell(2, "chiave/numero", "9"),
        cell(2, "chiave/registro", "det"),
    ];
    let change = window.call("editCells", json!({ "cells": cells }));
    let sheet = window.call(
        "openWorksheet",
        json!({ "query": { "ids": ids, "sort": "chiave/numero" } }),
    );
    assert_eq!(window.keys(&sheet["ids"]), ["DET-9", "PG-10", "PG-"]);
    assert_eq!(sheet["unnumbered"], json!([ids[1]]));
    let first = window.call("worksheetRows", json!({ "ids": [ids[0]] }))[0]["unita"].clone();
    assert_eq!(
        json!([first["data"], first["chiave"]["anno"]]),
        json!(["03/04/2025", "2025"])
    );

    let redo = window.call("revert", json!({ "change": change }));
    assert_eq!(window.keys(&ids), ["PG-"; 3]);
    window.call("revert", json!({ "change": redo }));
    assert_eq!(window.keys(&ids), ["PG-10", "PG-", "DET-9"]);
}

#[test]
fn what_was_never_protocolled_goes_under_a_document_or_into_our_own_registro() {
    let shell = Shell::new();
    let mut window = Window::on_real_archive(&shell);
    let drop = folder(&shell, &["a.pdf", "b.pdf", "c.pdf", "d PG_2025_7.pdf"]);
    let ids = window.call("importArranged", drop)["units"].clone();
    let into = |codice, units: Value| json!({ "units": units, "codice": codice });
    assert_eq!(
        window.call("moveToRegistro", into("DET", json!([ids[0]]))),
        "error-numbered-elsewhere"
    );
    window.call(
        "addOwnRegistro",
        json!({ "codice": "NP", "descrizione": "Non protocollati" }),
    );
    window.call(
        "editCells",
        json!({ "cells": [{ "record": ids[3], "path": "chiave/numero", "value": "7" }] }),
    );
    assert_eq!(
        window.call("moveToRegistro", into("NP", ids.clone())),
        "error-has-own-number"
    );
    window.call("moveToRegistro", into("NP", json!([ids[0], ids[1]])));
    window.call(
        "attachUnits",
        json!({ "units": [ids[2], ids[3]], "under": ids[3], "ruolo": "annesso" }),
    );
    assert_eq!(window.keys(&ids), ["NP-1", "NP-2", "PG-7"]);
    let main = window.call("openRecord", json!({ "id": ids[3] }))["record"]["documenti"][1].clone();
    assert_eq!(
        json!([main["ruolo"], main["componenti"][0]["nome"]]),
        json!(["annesso", "c.pdf"])
    );
}

#[test]
fn a_unit_whose_files_claim_a_number_is_not_taken_for_unprotocolled() {
    let shell = Shell::new();
    let mut window = Window::on_real_archive(&shell);
    let drop = folder(&shell, &["a.pdf", "Prot. 5-2024 del 03-02-2025.pdf"]);
    let ids = window.call("importArranged", drop)["units"].clone();
    assert_eq!(window.keys(&ids), ["PG-", "PG-"]);
    let sheet = window.call("openWorksheet", json!({ "query": { "ids": ids } }));
    assert_eq!(sheet["unnumbered"], json!([ids[0]]));
    let listed = window.call("listRecordIds", json!({ "query": { "unnumbered": true } }));
    assert_eq!(listed, sheet["unnumbered"]);
}
