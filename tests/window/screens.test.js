import assert from "node:assert/strict";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { deskTest, PICTURES } from "./support/desk.js";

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
const LOOKS = [
  { name: "it-light", choices: ["Italiano", "Chiaro"] },
  { name: "en-dark", choices: ["English", "Dark"] },
];

/** Runs in the page. What a person would see as a fault, whatever the screen. */
function blemishes() {
  const found = [];
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) {
    const { data, parentElement } = walker.currentNode;
    const isId = /^[a-z]+(-[\w]+)+(\.\w+)?$/.test(data.trim()) || data.includes("{$");
    if (isId && !parentElement.closest("code, pre, textarea")) found.push(`untranslated: ${data}`);
  }
  for (const element of document.querySelectorAll(
    "main, .panel, .bar, .scroll:not(.xml), .page-header, [role=gridcell]:has(.badge)",
  )) {
    if (element.scrollWidth > element.clientWidth + 1)
      found.push(`too wide: ${element.innerText.slice(0, 60)}`);
  }
  for (const control of document.querySelectorAll("button, input, select, textarea")) {
    const name = control.getAttribute("aria-label") || control.labels[0]?.textContent || control.innerText;
    if (!name) found.push(`unnamed: ${control.outerHTML.slice(0, 120)}`);
  }
  return [
    ...found,
    ...[...document.querySelectorAll("main > .pad > [role=alert], .toasts [role=alert]")].map(
      (alert) => alert.innerText,
    ),
  ];
}

/** Looks at screens, keeping a picture of each in `target/window/screens`. */
function inspector(window, prefix, problems) {
  const look = async (name) => {
    await pause(250);
    await window.gone(".empty .spin");
    await window.screenshot(join(PICTURES, "screens", `${prefix}-${name}.png`));
    problems.push(
      ...(await window.driver.evaluate(blemishes)).map((problem) => `${prefix}-${name}: ${problem}`),
    );
  };
  const lookAtEach = async (css, name) => {
    await window.find({ css });
    for (const index of (await window.texts(css)).keys()) {
      await window.clickOn({ css, index });
      await look(`${name}-${index}`);
    }
  };
  return { look, lookAtEach };
}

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
