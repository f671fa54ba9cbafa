import { withValue } from "../lib/paths";
import { createStore } from "../lib/store";
import type { Edit } from "./generated";

/** Typing is saved at this pace while it goes on, not only once it pauses. */
const SAVE_EVERY_MS = 200;
const RETRY_AFTER_MS = 3000;

export interface DraftStorage<View> {
  load: () => Promise<View>;
  /** Where an answer leaves something out, `shown` supplies it. */
  save: (edits: Edit[], shown?: View) => Promise<View>;
  /** The part of a view that edits apply to. */
  valueOf: (view: View) => unknown;
}

export interface DraftState<View> {
  view?: View;
  /** The saved value, with the edits that are not saved yet laid over it. */
  value?: unknown;
  isSaving: boolean;
  loadError?: unknown;
  saveError?: unknown;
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
  #saves = 0;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly storage: DraftStorage<View>,
    private readonly onSaved: () => void,
  ) {}

  edit(path: string, value: unknown) {
    const earlier = this.#unsaved.at(-1)?.path === path ? this.#unsaved.slice(0, -1) : this.#unsaved;
    this.#unsaved = [...earlier, { path, value }];
    this.#update({});
    this.#saveAfter(SAVE_EVERY_MS);
  }

  /** Fails if the edits could not be saved. They are kept, and tried again. */
  save() {
    const done = this.#writing.then(async () => {
      while (this.#unsaved.length > 0) {
        const edits = this.#unsaved;
        this.#saves += 1;
        try {
          const view = await this.storage.save(edits, this.state.get().view);
          const saved = new Set(edits);
          this.#unsaved = this.#unsaved.filter((edit) => !saved.has(edit));
          this.#update({ view, saveError: undefined });
          this.onSaved();
        } catch (saveError) {
          this.#update({ saveError });
          this.#saveAfter(RETRY_AFTER_MS);
          throw saveError;
        }
      }
    });
    this.#writing = done.catch(() => undefined);
    return done;
  }

  load() {
    const done = this.#reading.then(async () => {
      await this.#writing;
      const saves = this.#saves;
      const read = await this.storage.load().then(
        (view) => ({ view, loadError: undefined }),
        (loadError: unknown) => ({ loadError }),
      );
      if (saves === this.#saves) this.#update(read);
    });
    this.#reading = done.catch(() => undefined);
    return done;
  }

  discardUnsaved() {
    this.#unsaved = [];
    this.#update({ saveError: undefined });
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
    const value = this.#unsaved.reduce((root, edit) => withValue(root, edit.path, edit.value), saved);
    this.state.set({ ...next, value, isSaving: this.#unsaved.length > 0 });
  }
}
