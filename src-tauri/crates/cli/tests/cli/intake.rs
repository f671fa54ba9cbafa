//! `inspect`, `import-table`, and the intake service as `curl` uses it.

use std::fs;
use std::io::{BufRead, BufReader};
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use serde_json::{Value, json};

use crate::{Running, Shell};

pub fn serve(shell: &Shell, flags: &str) -> (Running, String) {
    let mut child = shell
        .command(&format!("--json serve --port 0{flags}"))
        .stdout(Stdio::piped())
        .spawn()
        .unwrap();
    let line = BufReader::new(child.stdout.take().unwrap()).lines().next();
    let running = Running(child);
    let started: Value = serde_json::from_str(&line.unwrap().unwrap()).unwrap();
    (running, started["service"].as_str().unwrap().to_owned())
}

pub fn curl(shell: &Shell, token: &str, arguments: &str) -> (u16, String) {
    let mut command = Command::new("curl");
    command
        .current_dir(&shell.0)
        .args(["-sS", "--noproxy", "*", "-w", "%{http_code}"])
        .args(arguments.split(' '));
    if !token.is_empty() {
        command.args(["-H", &format!("Authorization: Bearer {token}")]);
    }
    let output = String::from_utf8(command.output().unwrap().stdout).unwrap();
    let (body, status) = output.split_at(output.len() - 3);
    (status.parse().unwrap(), body.to_owned())
}

fn parsed((_, body): &(u16, String)) -> Value {
    serde_json::from_str(body).unwrap()
}

/// Leaves `sip.zip`, as another program would have written it.
fn write_sip(shell: &Shell, numero: &str) {
    let producer = Shell::new();
    producer.json("init --demo", 0);
    let unit = producer.json(&format!("import atto.pdf --set numero={numero}"), 0);
    producer.json(
        &format!("package {} --out sip", unit[0]["id"].as_str().unwrap()),
        0,
    );
    let mut zip = zip::ZipWriter::new(fs::File::create(shell.0.path().join("sip.zip")).unwrap());
    for name in ["IndiceSIP.xml", "atto.pdf"] {
        zip.start_file(name, zip::write::SimpleFileOptions::default())
            .unwrap();
        std::io::Write::write_all(&mut zip, &producer.read(format!("sip/{name}"))).unwrap();
    }
    zip.finish().unwrap();
}

#[test]
fn curl_follows_a_sip_to_its_rapporto_and_other_tokens_get_nothing() {
    let shell = Shell::new();
    shell.json("init --demo", 0);
    let token = |name: &str| {
        shell.json(&format!("producer add {name}"), 0)["token"]
            .as_str()
            .unwrap()
            .to_owned()
    };
    let (ours, theirs) = (token("protocollo"), token("ragioneria"));
    let (_server, url) = serve(&shell, "");
    assert!(url.starts_with("http://127.0.0.1:"));
    shell.json("serve --port 0", 1);
    write_sip(&shell, "41");
    let post = format!("--data-binary @sip.zip {url}/v1/sip");

    let first = curl(&shell, &ours, &post);
    let id = parsed(&first)["records"][0]["id"]
        .as_str()
        .unwrap()
        .to_owned();
    let again = curl(&shell, &ours, &post);
    assert_eq!(
        (first.0, again.0, &parsed(&again)["records"][0]["id"]),
        (201, 200, &json!(id))
    );
    let (record, started) = (format!("{url}/v1/records/{id}"), Instant::now());
    while parsed(&curl(&shell, &ours, &record))["state"] != "accepted" {
        assert!(
            started.elapsed() < Duration::from_secs(120),
            "it was never accepted"
        );
        std::thread::sleep(Duration::from_millis(100));
    }
    let rapporto = format!("{record}/rapporto");
    let stored =
        faldone_sandbox::parer::stored_units(&shell.0.path().join("archivio/practice/parer"))
            .unwrap();
    assert_eq!(
        curl(&shell, &ours, &rapporto),
        (200, stored[0].receipt.clone())
    );

    let nothing = curl(&shell, &theirs, &format!("{url}/v1/records/inesistente"));
    assert_eq!(nothing.0, 404);
    assert_eq!(
        [&record, &rapporto].map(|address| curl(&shell, &theirs, address)),
        [nothing.clone(), nothing]
    );
    let clash = curl(&shell, &theirs, &post);
    assert_eq!(
        (clash.0, &parsed(&clash)["findings"][0]["code"]),
        (422, &json!("UD-002-001"))
    );
    assert_eq!(
        curl(
            &shell,
            &theirs,
            &format!("--data-binary @atto.pdf {url}/v1/sip")
        )
        .0,
        422
    );
    assert_eq!(
        curl(
            &shell,
            &theirs,
            &format!("-H Content-Length:9999999999 {post}")
        )
        .0,
        413
    );

    shell.json("producer revoke protocollo", 0);
    for token in ["", "inventato", &ours] {
        assert_eq!(
            [&post, &record, &rapporto].map(|request| curl(&shell, token, request).0),
            [401; 3]
        );
    }
    assert_eq!(shell.json("list", 0).as_array().unwrap().len(), 1);
    let description = parsed(&curl(&shell, "", &format!("{url}/v1/openapi.json")));
    assert!(description["paths"]["/v1/records/{id}/rapporto"].is_object());
}

#[test]
fn what_was_acknowledged_over_tls_survives_a_kill() {
    let shell = Shell::new();
    shell.json("init --demo", 0);
    let request = "req -x509 -newkey rsa:2048 -nodes -subj /CN=prova -addext subjectAltName=IP:127.0.0.1 -keyout key.pem -out cert.pem";
    assert!(
        Command::new("openssl")
            .current_dir(&shell.0)
            .args(request.split(' '))
            .output()
            .unwrap()
            .status
            .success()
    );
    let files = json!({ "certificateFile": shell.0.path().join("cert.pem"), "keyFile": shell.0.path().join("key.pem") });
    let archive = faldone_archive::Archive::open(&shell.0.path().join("archivio")).unwrap();
    archive
        .edit_intake(&[faldone_model::Edit::new("service", files)])
        .unwrap();
    let token = shell.json("producer add protocollo --draft", 0)["token"]
        .as_str()
        .unwrap()
        .to_owned();
    write_sip(&shell, "42");
    let (server, url) = serve(&shell, "");
    assert!(url.starts_with("https://"));
    assert_eq!(
        curl(
            &shell,
            &token,
            &format!("--cacert cert.pem --data-binary @sip.zip {url}/v1/sip")
        )
        .0,
        201
    );
    drop(server);
    assert_eq!(shell.json("list", 0)[0]["state"], "draft");
    assert_eq!(shell.json("submit --all --wait", 0)[0]["state"], "accepted");
}

#[test]
fn files_are_inspected_and_sheets_imported() {
    let shell = Shell::new();
    let file = &shell.json("inspect atto.pdf", 0)[0];
    assert_eq!(
        json!([
            file["path"],
            file["format"],
            file["signers"],
            file["invoices"]
        ]),
        json!(["atto.pdf", "PDF", [], []])
    );
    shell.json("inspect assente.pdf", 2);

    shell.json("init --demo", 0);
    fs::write(
        shell.0.path().join("elenco.csv"),
        "numero;oggetto;file\n5;Delibera;atto.pdf\n",
    )
    .unwrap();
    let rows = shell.json("import-table elenco.csv", 0);
    assert_eq!(
        (
            &rows[0]["oggetto"],
            shell.json("import-table elenco.csv", 0)
        ),
        (&json!("Delibera"), rows.clone())
    );
    fs::write(
        shell.0.path().join("elenco.csv"),
        "numero;file\n6;assente.pdf\n",
    )
    .unwrap();
    let output = shell.command("import-table elenco.csv").output().unwrap();
    assert_eq!(output.status.code(), Some(1));
    assert!(String::from_utf8_lossy(&output.stderr).starts_with("Row 2, column B"));
}
