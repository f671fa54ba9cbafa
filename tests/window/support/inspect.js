import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { alerts, clipped } from "./blemishes.js";
import { PICTURES } from "./desk.js";
import { until } from "./wait.js";

export const LOOKS = [
  { name: "it-light", language: "it", choices: ["Italiano", "Chiaro"] },
  { name: "en-dark", language: "en", choices: ["English", "Dark"] },
];

async function atDoubleZoom({ driver }, body) {
  const width = await driver.evaluate(() => innerWidth);
  const zoomTo = async (factor) => {
    const ask = (value) =>
      globalThis.__TAURI_INTERNALS__.invoke("plugin:webview|set_webview_zoom", { label: "main", value });
    await driver.evaluate(ask, factor);
    await until("the zoom", async () => (await driver.evaluate(() => innerWidth)) === width / factor);
    await pause(120);
  };
  await zoomTo(2);
  await body();
  await zoomTo(1);
}

/**
 * Looks at screens, keeping a picture of each in `target/window/screens`. What is untranslated,
 * clipped, inaccessible or failing makes the test fail at its end. Each is also looked at under a
 * zoom of 200%.
 */
export function inspector(window, prefix) {
  const examine = async (name, ...checks) => {
    await window.screenshot(join(PICTURES, "screens", `${prefix}-${name}.png`));
    await window.check(`${prefix}-${name}`, ...checks);
  };
  const look = async (name, { isFailing = false } = {}) => {
    await pause(250);
    await window.gone(".empty .spin");
    await examine(name, clipped, ...(isFailing ? [] : [alerts]));
    await window.audit(`${prefix}-${name}`);
    await atDoubleZoom(window, () => examine(`${name}-zoomed`, clipped));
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
