import assert from "node:assert/strict";
import { readdir } from "node:fs/promises";
import { deskTest } from "./support/desk.js";
import { pdf, writeFiles } from "./support/files.js";
import { received } from "./support/practice.js";
import { run } from "./support/processes.js";
import { expectStates } from "./support/steps.js";
import { until } from "./support/wait.js";

const MOST_STOPS = 60;

/** Runs in the page. Where the keyboard is, and whether a person could tell. */
function focused(css, text) {
  const element = document.activeElement;
  const marked = document.getElementById(element.getAttribute("aria-activedescendant")) ?? element;
  return {
    isWanted: element.matches(css) && element.textContent.includes(text),
    isShown: [element, marked].some((each) => getComputedStyle(each).outlineStyle !== "none"),
  };
}

/** Real keys only: nothing here clicks, or moves the focus from within the page. */
function keyboardOf(window) {
  async function reach(css, text = "") {
    await until(`${css} ${text}`, async () => (await window.texts(css)).some((each) => each.includes(text)));
    for (let stop = 0; stop < MOST_STOPS; stop++) {
      const { isWanted, isShown } = await window.driver.evaluate(focused, css, text);
      if (isWanted) return assert.ok(isShown, `the focus on ${css} ${text} can be seen`);
      // A key takes a while to arrive, and a second one sent meanwhile would overshoot.
      await window.driver.evaluate(() => void (globalThis.left = document.activeElement));
      await window.press("Tab");
      await until("the focus to move", () =>
        window.driver.evaluate(() => globalThis.left !== document.activeElement),
      );
    }
    assert.fail(`Tab never reaches ${css} ${text}`);
  }
  return {
    reach,
    async use(text, css = "button") {
      await reach(css, text);
      await window.press("Return");
    },
    async type(path, text) {
      await reach(`[data-path="${path}"] :is(input, textarea)`);
      await run("xdotool", ["key", "ctrl+a", "type", text]);
      await until(`the value of ${path}`, async () => (await window.value(path)) === text);
    },
  };
}

/** Runs in the page. Keeps all that the live regions say from now on. */
function listen() {
  globalThis.heard = new Set();
  const note = () =>
    document
      .querySelectorAll("[role=status]")
      .forEach(({ textContent }) => globalThis.heard.add(textContent));
  new MutationObserver(note).observe(document.body, { subtree: true, childList: true, characterData: true });
}

deskTest(
  "the main job is done by keyboard alone, and its progress and findings are announced",
  async (desk) => {
    const [file] = await writeFiles(await desk.folder("files"), { "Decreto.pdf": pdf("Decreto") });
    const window = await desk.openDemo();
    await window.driver.evaluate(listen);
    const { reach, use, type } = keyboardOf(window);

    await window.press("ctrl+n");
    await type("oggetto", "Solo con la tastiera");
    await type("dataApertura", "01/02/2025");
    await type("classificazione", "6.3");
    await use("", ".drop-zone");
    await window.pick("Scegli i file", file);
    await window.see("Decreto.pdf", ".tree-row");
    await window.see("1 errore", "[role=status]");

    // Sending leads to what is still missing.
    await window.press("ctrl+Return");
    await window.find({ css: "[data-path=dataChiusura] input:focus" });
    await type("dataChiusura", "01/03/2025");
    await window.see("Nessun errore", "[role=status]");
    await window.press("ctrl+Return");
    await use("Invia", "[role=dialog] button");
    await expectStates(window, ["Accettato", "Accettato"]);
    await window.see("Nulla richiede il tuo intervento", "[role=status]");
    assert.equal((await received(desk.archive, "fascicoli")).length, 1);

    await reach("[role=grid]");
    await window.press("End");
    await window.see("Decreto.pdf", "article");
    await use("Leggi il rapporto");
    await window.see("Accettato e verificato", ".verdict");
    await use("Recupera…");
    await use("Scarica e verifica");
    await window.see("Pacchetto verificato");
    const out = await desk.folder("Recuperati");
    await use("Estrai in una cartella…");
    await window.pick("Scegli una cartella", out);
    await window.see("salvat", "[aria-live=polite]");
    assert.ok((await readdir(out, { recursive: true })).some((path) => path.endsWith("Decreto.pdf")));

    const heard = (await window.driver.evaluate(() => [...globalThis.heard])).join("\n");
    assert.match(heard, /Invio in corso/);
    assert.match(heard, / \d+%$/m);
  },
);
