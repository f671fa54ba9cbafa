import assert from "node:assert/strict";
import { join } from "node:path";
import { deskTest, PICTURES } from "./support/desk.js";
import { inspector, LOOKS } from "./support/inspect.js";
import { run } from "./support/processes.js";
import { goTo } from "./support/steps.js";

const SCREENS = [
  "panoramica",
  "fascicoli",
  "documenti",
  "versamenti",
  "rapporti",
  "recuperi",
  "annullamenti",
  "configurazione",
  "custodia",
];

async function tour(window, prefix, isFull) {
  const { look, lookAtEach } = inspector(window, prefix);
  for (const [index, screen] of SCREENS.entries()) {
    await window.press(`ctrl+${index + 1}`);
    await look(screen);
  }
  if (isFull) await lookAtEach(".custodia .tab", "custodia");
  await window.press("ctrl+k");
  if (isFull) await window.fill(undefined, "a", ".cerca .search");
  await look("cerca");
  if (!isFull) return;
  await window.press("ctrl+8");
  await lookAtEach(".subnav button", "configurazione");
  await window.press("ctrl+2");
  await window.clickOn({ css: ".table-row" });
  for (const kind of ["fascicolo", "unita", "documento"]) {
    await window.clickOn({ css: `.tree-row.${kind}` });
    await look(kind);
    await lookAtEach(".form-pane .tab", kind);
  }
  await lookAtEach(".inspector .tab", "inspector");
}

for (const isFull of [false, true]) {
  const state = isFull ? "full" : "empty";
  deskTest(
    `every screen of a demo archive that is ${state} is translated, fits and is accessible`,
    async (desk) => {
      const window = await (isFull ? desk.open() : desk.openDemo());
      if (isFull) {
        await inspector(window, "it-light").look("welcome");
        await window.click("Apri l’archivio dimostrativo");
        await window.see("Archivio dimostrativo", ".practice-strip");
      }
      for (const { name, choices } of LOOKS) {
        for (const choice of choices) await window.prefer(choice);
        await tour(window, `${state}-${name}`, isFull);
      }
    },
  );
}

/** Runs in the page. From now on no call is answered, as on a disk that has stalled. */
function stallCalls() {
  const { fetch } = globalThis;
  globalThis.fetch = (url, ...rest) => (url.endsWith("/call") ? new Promise(() => {}) : fetch(url, ...rest));
}

async function visitEach(window, visit) {
  for (const [index, screen] of SCREENS.entries()) {
    await window.press(`ctrl+${index + 1}`);
    await window.find({ css: `.sidebar-item[aria-current][title$="+${index + 1})"]` });
    await visit(screen);
  }
}

deskTest("every screen shows that it is loading", async (desk) => {
  const window = await desk.openDemo();
  await goTo(window, "Cerca");
  await window.driver.evaluate(stallCalls);
  await visitEach(window, async (screen) => {
    // Panoramica has what the sidebar read before.
    if (screen !== "panoramica") await window.find({ css: "main [role=status] .spin" });
    const title = screen === "documenti" ? "Unità documentarie" : screen[0].toUpperCase() + screen.slice(1);
    assert.deepEqual(await window.texts("main h1"), [title]);
    await window.screenshot(join(PICTURES, "screens", `loading-${screen}.png`));
    await window.audit(screen);
  });
});

const showsFooter = () => document.querySelector("main .footer")?.offsetHeight > 0;

const HIDE_TABLES = `
import sqlite3, sys
database = sqlite3.connect(sys.argv[1], timeout=30, isolation_level=None)
database.execute("PRAGMA legacy_alter_table = ON")
for (name,) in database.execute("SELECT name FROM pragma_table_list WHERE type = 'table'").fetchall():
    if not name.startswith(("sqlite", "lost_")) and name not in sys.argv[2:]:
        database.execute(f"ALTER TABLE {name} RENAME TO lost_{name}")
`;

deskTest(
  "every screen says what to do when the database is damaged, and there is a way out",
  async (desk) => {
    const window = await desk.openDemo();
    const damage = (...spared) =>
      run("python3", ["-c", HIDE_TABLES, join(desk.archive, "faldone.sqlite"), ...spared]);
    const { look } = inspector(window, "failing");
    await goTo(window, "Cerca");
    await damage("settings", "catalogues");
    await visitEach(window, async (screen) => {
      await look(screen, { isFailing: true });
      await window.see("ripristina un backup", "[role=alert]");
      assert.equal(
        await window.driver.evaluate(showsFooter),
        false,
        `${screen} counts a list that it cannot read`,
      );
    });
    await damage();
    await window.see("Ripristina un backup…", "[role=alert]");
    await look("archive", { isFailing: true });
    await window.click("Chiudi l’archivio");
    await window.see("Ripristina un backup…", ".welcome");
  },
);

deskTest("the checks of a screen do notice what is wrong with it", async (desk) => {
  const window = await desk.openDemo();
  await window.see("Panoramica", "h1");
  await window.driver.evaluate(() => {
    const header = document.querySelector(".page-header");
    header.insertAdjacentHTML("beforeend", "<img src=x><p>ui-left-raw</p>");
    header.querySelector("h1").style.color = "#1a2733";
    header.querySelector(".button").style.marginTop = "-200px";
  });
  await inspector(window, "spoilt").look("panoramica");
  const found = desk.problems.splice(0).join("\n");
  for (const fault of ["image-alt", "color-contrast", "untranslated", "cut"])
    assert.match(found, RegExp(`: ${fault}: `));
});
