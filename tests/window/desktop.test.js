import assert from "node:assert/strict";
import { deskTest, programAt } from "./support/desk.js";
import { inspector } from "./support/inspect.js";
import { pdf, writeFiles } from "./support/files.js";
import { freePort, run } from "./support/processes.js";
import { goTo } from "./support/steps.js";
import { until } from "./support/wait.js";
import { Window } from "./support/window.js";

const xdotool = (...args) => run("xdotool", args);
const width = (window) => window.driver.evaluate(() => innerWidth);

deskTest("the window opens once, and remembers its size, zoom and archives", async (desk) => {
  let window = await desk.open();
  await window.click("Apri l’archivio dimostrativo");
  await window.see("Panoramica", "h1");
  await run(programAt("faldone"), [], { env: desk.env, timeout: 30_000 });
  assert.equal((await xdotool("search", "--onlyvisible", "--name", "^Faldone$")).trim(), window.id);

  await window.press("F1");
  await window.click("Comporre un fascicolo");
  await window.see("Nuovo fascicolo", ".guide article");
  await until("the guide's picture", () =>
    window.driver.evaluate(() => document.querySelector(".guide img").naturalWidth > 0),
  );
  await inspector(window, "desktop").look("guide");
  await window.click("Chiudi");

  // The menu bar, by keyboard: Archivio, then its last entry but one.
  await xdotool("key", "F10", "sleep", 0.5, "key", "Up", "Up", "Return");
  await window.see("Archivio di prova", ".welcome .section");
  await inspector(window, "desktop").look("recent");
  await window.clickOn({ css: ".welcome .section button" });
  await window.see("Panoramica", "h1");

  await xdotool("windowsize", "--sync", window.id, 1210, 700);
  await until("the new size", async () => (await width(window)) === 1210);
  await window.press("ctrl+equal");
  await until("the zoom", async () => (await width(window)) === 1100);
  await window.press("ctrl+q");
  await window.ended();
  window = desk.window = await Window.open(programAt("faldone"), desk.env, desk.problems);
  await until("the same size and zoom", async () => (await width(window)) === 1100);
});

deskTest("quitting while sending asks first, and the end of a batch is announced", async (desk) => {
  const notifications = desk.start("/usr/bin/python3", [`${import.meta.dirname}/support/notifications.py`]);
  await until("the notification service", () => notifications.output().includes("ready"));
  const port = await freePort();
  const window = await desk.openDemo("--parer-url", `http://127.0.0.1:${port}`);
  await desk.cli("import", ...(await writeFiles(await desk.folder("files"), { "a.pdf": pdf("a") })));
  await desk.cli("submit", "--all").catch(() => "Nothing listens yet, so it stays queued.");
  await goTo(window, "Versamenti");
  await window.see("In coda", ".table-row");
  await window.press("alt+F4");
  await window.see("C’è ancora un versamento", "[role=dialog]");
  await window.click("Annulla");

  await xdotool("windowminimize", "--sync", window.id);
  await desk.startSandbox(port);
  await desk.cli("submit", "--all", "--wait");
  await until("the notification", () => notifications.output().includes("Faldone ha finito di inviare"));
});

deskTest("a button's tooltip goes with a click, and is back at the pointer's next visit", async (desk) => {
  const window = await desk.openDemo();
  const hasTooltip = async () =>
    (await xdotool("search", "--onlyvisible", "--pid", window.pid)).trim() !== window.id;
  const [moveToButton, moveAway] = [
    await window.pointTo({ css: ".sidebar-item", name: "Fascicoli" }),
    await window.pointTo({ css: "h1" }),
  ];
  let moves = 0;
  const showsTooltip = async () => {
    await moveToButton(moves++);
    await xdotool("sleep", 1.5);
    return hasTooltip();
  };
  await until("the tooltip", showsTooltip);
  await xdotool("click", 1);
  await window.see("Fascicoli", "h1");
  assert.equal(await showsTooltip(), false);
  await moveAway();
  await window.gone(".sidebar-item:hover");
  await until("the tooltip again", showsTooltip);
});
