import assert from "node:assert/strict";
import { mkdir, mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { test } from "node:test";
import { run, start } from "./processes.js";
import { until } from "./wait.js";
import { PYTHON, Window } from "./window.js";

const TARGET = resolve(process.env.CARGO_TARGET_DIR ?? join(import.meta.dirname, "../../../target"));
export const PICTURES = join(TARGET, "window");
/** `FALDONE_PROGRAMS` names a folder of installed programs to test instead. */
export const programAt = (name) => join(process.env.FALDONE_PROGRAMS ?? join(TARGET, "debug"), name);

/** One user's computer: a home of its own, and Faldone in Italian. */
export class Desk {
  #running = [];
  problems = [];

  static async create() {
    const desk = new Desk();
    desk.home = await mkdtemp(join(tmpdir(), "faldone-window-"));
    desk.archive = join(desk.home, "archive");
    const inherited = Object.entries(process.env).filter(
      ([name]) => !/^(FALDONE|XDG|LC)_|_proxy$/i.test(name),
    );
    desk.env = {
      ...Object.fromEntries(inherited),
      HOME: desk.home,
      FALDONE_HOME: join(desk.home, "faldone"),
      USERNAME: "archivista",
      NO_AT_BRIDGE: "1",
      // There is no graphics card to composite with, and imitating one is slow.
      WEBKIT_DISABLE_COMPOSITING_MODE: "1",
    };
    await until("the window manager", () => run("xdotool", ["get_num_desktops"]));
    return desk;
  }

  /** Starts a program that is stopped when the desk is. */
  start(program, args) {
    const started = start(program, args, { env: this.env });
    this.#running.push(started);
    return started;
  }

  /** Starts a practice ParER of its own on loopback, and gives the folder where it keeps what it receives. */
  async startSandbox(port) {
    const dir = await this.folder("conservatore");
    this.start(programAt("faldone-cli"), ["sandbox", "--dir", dir, "--port", port]);
    await until("the practice server", () => fetch(`http://127.0.0.1:${port}`));
    return dir;
  }

  /** An unlocked keyring, in this desk's home and on the tests' own session bus. */
  async startKeyring() {
    this.start("sh", [
      "-c",
      "exec gnome-keyring-daemon --foreground --components=secrets --unlock <<END\nprova\nEND",
    ]);
    const question = ["/", "org.freedesktop.DBus.NameHasOwner", "string:org.freedesktop.secrets"];
    const ask = () =>
      run("dbus-send", ["--session", "--print-reply", "--dest=org.freedesktop.DBus", ...question]);
    await until("the keyring", async () => (await ask()).includes("true"));
  }

  /** Copies text in another program. */
  async copy(text) {
    const holder = this.start(PYTHON, [join(import.meta.dirname, "clipboard.py"), text]);
    await until("the clipboard", () => holder.output().includes("holding"));
  }

  /** Leaves one printer on offer, which writes a PDF, and gives that file's path. */
  async installPrinter() {
    const printed = await this.folder("Stampe");
    await writeFile(
      join(await this.folder(".config/gtk-3.0"), "settings.ini"),
      "[Settings]\ngtk-print-backends=file\n",
    );
    await writeFile(join(this.home, ".config/user-dirs.dirs"), `XDG_DOCUMENTS_DIR="${printed}"\n`);
    return join(printed, "output.pdf");
  }

  #runCli(...args) {
    return run(programAt("faldone-cli"), ["--archive", this.archive, ...args], { env: this.env });
  }

  /** The answer of the command line, which works on the same archive while the window is open. */
  async cli(...args) {
    return JSON.parse(await this.#runCli("--json", ...args));
  }

  async folder(name) {
    const path = join(this.home, name);
    await mkdir(path, { recursive: true });
    return path;
  }

  async open(env = {}, { keepsLanguage = false } = {}) {
    this.window = await Window.open(programAt("faldone"), { ...this.env, ...env }, this.problems);
    if (!keepsLanguage) await this.window.prefer("Italiano");
    return this.window;
  }

  /** Opens the window on a demo archive, which is empty the first time. */
  async openDemo(...options) {
    if (!this.window) await this.#runCli("init", "--demo", ...options);
    return this.open({ FALDONE_ARCHIVE: this.archive });
  }

  async dispose() {
    await this.window?.kill();
    for (const program of this.#running.reverse()) await program.stop();
    await rm(this.home, { recursive: true, force: true, maxRetries: 5 });
  }
}

/** A test on a fresh desk. When it fails, a picture of the window is left in `target/window`. */
export function deskTest(name, body) {
  test(name, async (context) => {
    const desk = await Desk.create();
    try {
      await body(desk);
      assert.equal(desk.problems.length, 0, [...new Set(desk.problems)].slice(0, 60).join("\n"));
    } catch (error) {
      const picture = join(PICTURES, `${name.replace(/\W+/g, "-").slice(0, 60)}.png`);
      await desk.window?.screenshot(picture).then(
        () => context.diagnostic(`The window at that moment: ${picture}`),
        () => context.diagnostic("The window was already gone."),
      );
      throw error;
    } finally {
      await desk.dispose();
    }
  });
}
