import assert from "node:assert/strict";
import { readdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import { deskTest } from "./support/desk.js";
import { pdf, writeFiles } from "./support/files.js";
import { received } from "./support/practice.js";
import { freePort, run } from "./support/processes.js";
import { enterSecret, PASSWORD, setUpBody } from "./support/real.js";
import { expectStates, goTo, send } from "./support/steps.js";
import { until } from "./support/wait.js";

deskTest(
  "a real body is set up, told of a wrong password, and keeps its secrets out of the archive",
  async (desk) => {
    const port = await freePort();

    const server = await desk.startSandbox(port);
    await desk.startKeyring();
    const window = await desk.open();

    await window.click("Apri un archivio esistente…");
    await window.pick("Scegli una cartella", await desk.folder("vuota"));
    await window.see("vuota", "[role=alert]");

    await setUpBody(desk, port);
    await enterSecret(window, "password", "non è questa");

    await goTo(window, "Unità documentarie");
    await window.dropFiles(await writeFiles(desk.home, { "Decreto.pdf": pdf("Decreto") }), {
      css: ".drop-area",
    });
    await window.click("Decreto.pdf", "[role=grid]");
    await window.fillPaths({ "chiave/numero": "12", data: "3/4/2025" });
    await send(window);
    await window.see("serve il tuo intervento");
    await window.see("password", "article .notice");
    assert.deepEqual(await received(server, "unita"), []);

    await enterSecret(window, "password", PASSWORD);
    await goTo(window, "Versamenti");

    await expectStates(window, ["Accettato"]);
    assert.equal((await received(server, "unita")).length, 1);

    await window.close();
    const locking = [
      "org.freedesktop.Secret.Service.Lock",
      "array:objpath:/org/freedesktop/secrets/collection/login",
    ];
    await run("dbus-send", [
      "--session",
      "--print-reply",
      "--dest=org.freedesktop.secrets",
      "/org/freedesktop/secrets",
      ...locking,
    ]);
    let refusal;
    desk.cli("test-connection").catch(({ stdout }) => (refusal = JSON.parse(stdout).error.code));
    // The system asks for the keyring's password, if it has a program that can.
    await until(
      "the keyring's question to be dismissed",
      async () => refusal ?? void (await run("xdotool", ["key", "Escape"])),
    );
    assert.equal(refusal, "problem-keyring-locked");

    const files = (await readdir(desk.archive, { recursive: true, withFileTypes: true })).filter((entry) =>
      entry.isFile(),
    );
    assert.ok(files.length > 0);
    for (const { parentPath, name } of files) {
      assert.ok(!(await readFile(join(parentPath, name))).includes(PASSWORD), `the password is in ${name}`);
    }
  },
);
