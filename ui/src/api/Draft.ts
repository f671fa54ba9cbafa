import { valueAt, withValue } from "../lib/paths";
import { createStore } from "../lib/store";
import { byId, byPosition, scopeOf } from "./anchors";
import { failure, isApiError } from "./errors";
import { Problem, type Edit } from "./generated";
import { is } from "./known";

/** Typing is saved at this pace while it goes on, not only once it pauses. */
const SAVE_EVERY_MS = 200;
const RETRY_AFTER_MS = 3000;
/** How many times in a row a save catches up with changes made elsewhere, before it counts as failed. */
const MOST_CATCH_UPS = 5;

const isSame = (a: unknown, b: unknown) => JSON.stringify(a) === JSON.stringify(b);

export interface DraftStorage<View> {
  load: () => Promise<View>;
  /** `shown` has the revision that the edits were made on, and supplies what an answer leaves out. */
  save: (edits: Edit[], shown?: View) => Promise<View>;
  /** The part of a view that edits apply to. */
  valueOf: (view: View) => unknown;
}

/** An unsaved value, and what someone else has saved in its place. */
export interface Clash {
  mine: unknown;
  theirs: unknown;
}

export interface DraftState<View> {
  view?: View;
  /** The saved value, with the edits that are not saved yet laid over it. */
  value?: unknown;
  isSaving: boolean;
  loadError?: unknown;
  saveError?: unknown;
  /** Nothing is saved until a person has chosen. */
  clashes?: Clash[];
}

/**
 * Something that saves itself as it is edited. It lives outside React, so leaving a screen loses
 * nothing. A save never waits for a read, which may be slow, and a read that a save overtook is dropped.
 */
export class Draft<View> {
  readonly state = createStore<DraftState<View>>({ isSaving: false });
  #unsaved: Edit[] = [];
  #writing: Promise<unknown> = Promise.resolve();
  #reading: Promise<unknown> = Promise.resolve();
  #clashing = new Set<string>();
  #saves = 0;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly storage: DraftStorage<View>,
    private readonly onSaved: () => void,
  ) {}

  edit(position: string, value: unknown) {
    const path = this.#anchored(position);
    const earlier = this.#unsaved.at(-1)?.path === path ? this.#unsaved.slice(0, -1) : this.#unsaved;
    this.#unsaved = [...earlier, { path, value }];
    const { view, clashes } = this.state.get();
    if (view && clashes) this.#adopt(view);
    else this.#update({});
    this.#saveAfter(SAVE_EVERY_MS);
  }

  /** Fails if the edits could not be saved. They are kept, and tried again. */
  save() {
    const done = this.#writing.then(() => this.#saveAll());
    this.#writing = done.catch(() => undefined);
    return done;
  }

  load() {
    const done = this.#reading.then(async () => {
      await this.#writing;
      const saves = this.#saves;
      const read = await this.storage.load().then(
        (view) => ({ view }),
        (loadError: unknown) => ({ loadError }),
      );
      if (saves !== this.#saves) return;
      if ("view" in read) this.#adopt(read.view);
      else this.#update(read);
    });
    this.#reading = done.catch(() => undefined);
    return done;
  }

  discardUnsaved() {
    this.#unsaved = [];
    this.#update({ saveError: undefined, clashes: undefined });
  }

  /** Settles the clashes. Unsaved edits of other fields are saved either way. */
  settleClashes(keep: "mine" | "theirs") {
    if (keep === "theirs") this.#unsaved = this.#unsaved.filter(({ path }) => !this.#clashing.has(path));
    this.#update({ clashes: undefined });
    return this.save();
  }

  async #saveAll() {
    const refused = new Map<Edit, unknown>();
    const waiting = () => this.#unsaved.filter((edit) => !refused.has(edit));
    let [catchUps, isOneByOne] = [0, false];
    while (waiting().length > 0) {
      if (this.state.get().clashes) throw failure("refusal", { id: "ui-clash", args: {} });
      const edits = waiting().slice(0, isOneByOne ? 1 : undefined);
      try {
        await this.#send(edits);
      } catch (error) {
        const { kind, message } = isApiError(error) ? error : { kind: "fault", message: undefined };
        if (is(message, Problem.EditedElsewhere)) {
          if (catchUps++ >= MOST_CATCH_UPS || !(await this.#catchUp())) this.#fail(error);
        } else if (kind === "fault") this.#fail(error);
        // One edit that the core refuses must not keep the others from being saved.
        else if (edits.length > 1) isOneByOne = true;
        else edits.forEach((edit) => refused.set(edit, error));
      }
    }
    const [left] = this.#unsaved;
    if (left) this.#fail(refused.get(left));
  }

  async #send(edits: Edit[]) {
    this.#saves += 1;
    const view = await this.storage.save(edits, this.state.get().view);
    // A saved edit also replaces an earlier one of the same field that was refused.
    const last = this.#unsaved.findLastIndex((edit) => edits.includes(edit));
    const isReplaced = (edit: Edit, at: number) => at <= last && edits.some(({ path }) => path === edit.path);
    this.#unsaved = this.#unsaved.filter((edit, at) => !isReplaced(edit, at));
    this.#update({ view, saveError: undefined });
    this.onSaved();
  }

  #fail(saveError: unknown): never {
    this.#update({ saveError });
    this.#saveAfter(RETRY_AFTER_MS);
    throw saveError;
  }

  /** While a list itself is unsaved, the core may not know its items yet, so they go by position. */
  #anchored(position: string) {
    const isRearranged = this.#unsaved.some((edit) => typeof edit.value === "object");
    return isRearranged ? position : byId(this.state.get().value, position);
  }

  async #catchUp() {
    const view = await this.storage.load().catch(() => undefined);
    if (view) this.#adopt(view);
    return view !== undefined;
  }

  /** Takes a view that may hold other people's changes. Those to other fields merge with what is unsaved. */
  #adopt(view: View) {
    const { view: shown, clashes: earlier } = this.state.get();
    const [was, now] = [shown && this.storage.valueOf(shown), this.storage.valueOf(view)];
    const at = (path: string) => valueAt(now, byPosition(now, path) ?? path);
    if (!earlier) this.#clashing.clear();
    const latest = new Map(this.#unsaved.map(({ path, value }) => [path, value]));
    for (const [path, mine] of latest) {
      const hasChanged = shown && !isSame(scopeOf(was, path), scopeOf(now, path));
      if (hasChanged && !isSame(mine, at(path))) this.#clashing.add(path);
    }
    const clashes = [...this.#clashing].map((path) => ({ mine: latest.get(path), theirs: at(path) }));
    this.#update({ view, loadError: undefined, clashes: clashes.length > 0 ? clashes : undefined });
  }

  #saveAfter(milliseconds: number) {
    if (this.#timer !== undefined) return;
    this.#timer = setTimeout(() => {
      this.#timer = undefined;
      // A failure is shown through `saveError`.
      this.save().catch(() => undefined);
    }, milliseconds);
  }

  #update(change: Partial<DraftState<View>>) {
    const next = { ...this.state.get(), ...change };
    const saved: unknown = next.view && this.storage.valueOf(next.view);
    const value = this.#unsaved.reduce((root, edit) => {
      const path = byPosition(root, edit.path);
      return path === undefined ? root : withValue(root, path, edit.value);
    }, saved);
    this.state.set({ ...next, value, isSaving: this.#unsaved.length > 0 });
  }
}
