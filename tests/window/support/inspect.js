import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { PICTURES } from "./desk.js";

export const LOOKS = [
  { name: "it-light", language: "it", choices: ["Italiano", "Chiaro"] },
  { name: "en-dark", language: "en", choices: ["English", "Dark"] },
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
export function inspector(window, prefix, problems) {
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
