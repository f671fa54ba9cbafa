import assert from "node:assert/strict";
import { deskTest } from "./support/desk.js";
import { inspector, LOOKS } from "./support/inspect.js";

const SCREENS = [
  "panoramica",
  "fascicoli",
  "documenti",
  "versamenti",
  "rapporti",
  "recuperi",
  "annullamenti",
  "configurazione",
];

async function tour(window, prefix, problems, isFull) {
  const { look, lookAtEach } = inspector(window, prefix, problems);
  for (const [index, screen] of SCREENS.entries()) {
    await window.press(`ctrl+${index + 1}`);
    await look(screen);
  }
  if (!isFull) return;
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
    `every screen of a demo archive that is ${state} is translated, fits and names its controls`,
    async (desk) => {
      const problems = [];
      const window = await (isFull ? desk.open() : desk.openDemo());
      if (isFull) {
        await inspector(window, "it-light", problems).look("welcome");
        await window.click("Apri l’archivio dimostrativo");
        await window.see("Archivio dimostrativo", ".practice-strip");
      }
      for (const { name, choices } of LOOKS) {
        for (const choice of choices) await window.prefer(choice);
        await tour(window, `${state}-${name}`, problems, isFull);
      }
      assert.equal(problems.length, 0, [...new Set(problems)].slice(0, 40).join("\n"));
    },
  );
}
