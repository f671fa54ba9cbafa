import axe from "axe-core";
import { mkdir } from "node:fs/promises";
import { dirname } from "node:path";
import { clipped, inaccessible, unworded } from "./blemishes.js";
import { run, start } from "./processes.js";
import { until } from "./wait.js";
import { startSession } from "./webdriver.js";

const BACKSPACE = "\uE003";
/** Debian's own Python is the one that has the GTK bindings. */
export const PYTHON = "/usr/bin/python3";
/** Where the first row of GTK's print dialog is. */
const FIRST_PRINTER = [120, 82];
const xdotool = (...args) => run("xdotool", args);

/**
 * Runs in the page. Finds what a person would: by `name` (its text or label), `within` a part of
 * the page, and inside the open menu or dialog if there is one.
 */
function locate({ css, name, within, usable, index = 0 }) {
  const layer = [...document.querySelectorAll("[role=dialog], [role=menu]")].at(-1) ?? document;
  const clean = (text) => text?.replace(/\s+/g, " ").replace(/ ?\*$/, "").trim();
  const names = (element) => [
    element.getAttribute("aria-label"),
    element.textContent,
    ...[...(element.labels ?? [])].map((label) => label.textContent),
    ...[...element.querySelectorAll("span, strong, [role=gridcell]")].map((part) => part.textContent),
  ];
  const found = [...(within ? document.querySelectorAll(within) : [layer])]
    .flatMap((scope) => [...scope.querySelectorAll(css)])
    .filter((element) => element.getClientRects().length > 0)
    .filter((element) => !usable || !element.matches(":disabled, [data-disabled]"))
    .filter((element) => name === undefined || names(element).some((text) => clean(text) === name))
    .at(index);
  found?.scrollIntoView({ block: "nearest" });
  return found;
}

const CLICKABLE = "button, input, [role=menuitem], [role=option], [role=treeitem], [role=row]";
const EDITABLE = "input, textarea, select";

/** The real program, driven as a person would drive it. Every step waits for what it needs. */
export class Window {
  #auditedDialogs = new Set();

  /** What `check` and `audit` find is added to `problems`. */
  static async open(binary, env, problems) {
    const window = new Window();
    window.problems = problems;
    window.driver = await startSession(binary, env);
    const search = () => xdotool("search", "--onlyvisible", "--name", "^Faldone$");
    window.id = (await until("the window", search)).trim();
    window.pid = Number(await xdotool("getwindowpid", window.id));
    await xdotool("windowactivate", "--sync", window.id);
    return window;
  }

  /** Runs some of `blemishes.js` in the page. */
  async check(where, ...checks) {
    for (const check of checks) {
      this.problems.push(...(await this.driver.evaluate(check)).map((problem) => `${where}: ${problem}`));
    }
  }

  async audit(where) {
    const hasAxe = await this.driver.evaluate(() => "axe" in globalThis);
    if (!hasAxe) await this.driver.evaluate(`() => { ${axe.source}\n }`);
    await this.check(where, unworded, inaccessible);
  }

  /** Every dialog that any test answers is audited, once. */
  async #auditDialog() {
    const title = (await this.texts("[role=dialog] > .bar h2")).at(-1);
    if (!title || this.#auditedDialogs.has(title)) return;
    this.#auditedDialogs.add(title);
    await this.check(title, clipped);
    await this.audit(title);
  }

  find(query) {
    return until(JSON.stringify(query), () => this.driver.evaluate(locate, query));
  }

  /** Finds an element and acts on it, again if the page redrew it in between. */
  #use(query, act) {
    return until(JSON.stringify(query), async () => {
      const element = await this.driver.evaluate(locate, { ...query, usable: true });
      return element && ((await act(element)) ?? true);
    });
  }

  click(name, within) {
    return this.clickOn({ css: CLICKABLE, name, within });
  }

  /** Waits for saving to end first: its findings move the fields about. */
  async clickOn(query) {
    await this.gone(".save-state[data-state=saving]");
    await this.find({ ...query, usable: true });
    await this.#auditDialog();
    return this.#use(query, this.driver.click);
  }

  /** Opens a menu and follows its entries. */
  async choose(button, entries, within) {
    await this.click(button, within);
    for (const entry of entries) await this.click(entry, "[role=menu]");
  }

  /** Picks a language or a look. It works in either language. */
  async prefer(choice) {
    await this.clickOn({ css: "[data-preferences]" });
    await this.click(choice, "[role=menu]");
    await this.gone("[role=menu]");
  }

  /** Replaces the value of the control with this label, or picks that option. */
  fill(label, value, within) {
    return this.#use({ css: EDITABLE, name: label, within }, async (control) => {
      const found = await this.driver.evaluate(
        (element, wanted) => {
          if (element.options)
            return [...element.options].find(({ text, value }) => [text, value].includes(wanted)) ?? false;
          element.focus();
          element.select();
          return null;
        },
        control,
        value,
      );
      if (found === null) return this.driver.type(control, value || BACKSPACE);
      return found && this.driver.click(found);
    });
  }

  /** Fills a field of a record's form, by its path. */
  fillPath(path, value) {
    return this.fill(undefined, value, `[data-path="${path}"]`);
  }

  async fillPaths(values, parent = "") {
    for (const [path, value] of Object.entries(values)) await this.fillPath(parent + path, value);
  }

  /** Adds an item to the list at this path, and fills it. */
  async addItem(list, values) {
    const items = `[data-path="${list}"] > :is(.item, .item-line)`;
    await this.find({ css: `[data-add="${list}"]` });
    const index = (await this.texts(items)).length;
    await this.clickOn({ css: `[data-add="${list}"]` });
    if (typeof values === "string") await this.fillPath(`${list}/${index}`, values);
    else await this.fillPaths(values, `${list}/${index}/`);
    return `${list}/${index}`;
  }

  async value(path) {
    const control = await this.find({ css: EDITABLE, within: `[data-path="${path}"]` });
    return this.driver.evaluate((element) => element.value, control);
  }

  texts(css) {
    const read = (selector) =>
      [...document.querySelectorAll(selector)].map((element) => element.innerText.trim());
    return this.driver.evaluate(read, css);
  }

  see(text, css = "body") {
    return until(`"${text}" in ${css}`, async () =>
      (await this.texts(css)).some((each) => each.includes(text)),
    );
  }

  gone(css) {
    return until(`${css} to go`, async () => (await this.texts(css)).length === 0);
  }

  /** Presses real keys, named as xdotool names them. */
  press(...keys) {
    return xdotool("key", ...keys);
  }

  /** Gives a function that moves the real pointer onto an element, a pixel aside for an odd `shift`. */
  async pointTo(query, height = 0.5) {
    const element = await this.find(query);
    const box = await this.driver.evaluate((found) => found.getBoundingClientRect().toJSON(), element);
    const whole = Number((await xdotool("getwindowgeometry", "--shell", this.id)).match(/HEIGHT=(\d+)/)[1]);
    const menuBar = whole - (await this.driver.evaluate(() => innerHeight));
    const [x, y] = [box.x + box.width / 2, menuBar + box.y + box.height * height].map(Math.round);
    return (shift = 0) => xdotool("mousemove", "--window", this.id, x + (shift % 2), y);
  }

  /** Moves the pressed pointer over a target until the page shows `sign`, then lets go. */
  async #release(moveTo, sign) {
    let moves = 0;
    try {
      await until(`${sign} under the pointer`, async () => {
        await moveTo(moves++);
        return moves > 2 && (await this.texts(sign)).length > 0;
      });
    } finally {
      await xdotool("mouseup", 1);
    }
  }

  /** Drags with the real pointer. `height` is how far down the target to let go, from 0 to 1. */
  async drag(from, to, height = 0.5) {
    const moveToSource = await this.pointTo(from);
    const moveToTarget = await this.pointTo(to, height);
    await moveToSource();
    await xdotool("mousedown", 1);
    await this.#release(moveToTarget, "[data-drop]");
  }

  /** Drops files from another program, as from a file manager. */
  async dropFiles(paths, target) {
    const moveTo = await this.pointTo(target);
    const source = start(PYTHON, [`${import.meta.dirname}/drag_source.py`, ...paths]);
    try {
      await until("the drag source", () => source.output().includes("ready"));
      await xdotool("mousemove", 20, 20, "mousedown", 1);
      let moves = 0;
      await until("the drag to begin", async () => {
        await xdotool("mousemove", 50 + (moves++ % 10), 50);
        return source.output().includes("dragging");
      });
      await this.#release(moveTo, "[data-drop]");
      await this.gone("[data-drop]");
    } finally {
      await source.stop();
    }
  }

  /** Answers the system's file picker by typing a path into it. */
  async pick(title, path) {
    const search = () => xdotool("search", "--onlyvisible", "--name", `^${title}$`);
    const picker = (await until(`the picker "${title}"`, search)).trim();
    // GTK accepts no typed path while it shows the recent files, so go home first.
    await xdotool("windowactivate", "--sync", picker, "key", "alt+Home", "sleep", 0.5);
    await xdotool("key", "ctrl+l", "ctrl+a", "type", path);
    const isClosed = async () => !(await search().catch(() => ""));
    await until("the picker to close", async () => {
      if ((await xdotool("getactivewindow")).trim() === picker) await xdotool("key", "Return");
      // It may need Return again, but one that came while it was closing would land in the window.
      return until("the picker to answer", isClosed, 2);
    });
  }

  /** Confirms the system's print dialog, whose only printer writes `output.pdf`. */
  async confirmPrinting() {
    const search = () => xdotool("search", "--onlyvisible", "--name", "^Print$");
    const dialog = (await until("the print dialog", search)).trim();
    await until("the print dialog to close", async () => {
      if (!(await search().catch(() => ""))) return true;
      await xdotool("windowactivate", "--sync", dialog, "mousemove", "--window", dialog, ...FIRST_PRINTER);
      await xdotool("click", 1, "sleep", 0.5, "key", "alt+p", "sleep", 0.5);
      return false;
    });
  }

  async screenshot(file) {
    await until("the fonts", () => this.driver.evaluate(() => document.fonts.status === "loaded"));
    await mkdir(dirname(file), { recursive: true });
    await run(PYTHON, [`${import.meta.dirname}/screenshot.py`, this.id, file]);
  }

  /** Asks the window to close, as its title bar would. */
  async close() {
    await this.press("alt+F4");
    await this.ended();
  }

  async kill() {
    if (this.isEnded) return;
    try {
      process.kill(this.pid, "SIGKILL");
    } catch (error) {
      if (error.code !== "ESRCH") throw error;
    }
    await this.ended();
  }

  async ended() {
    await until("the window to go", () =>
      xdotool("getwindowname", this.id).then(
        () => false,
        () => true,
      ),
    );
    this.isEnded = true;
    await this.driver.stop();
  }
}
