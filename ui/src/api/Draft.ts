import { withValue } from "../lib/paths";
import { createStore } from "../lib/store";
import type { Edit } from "./generated";

/** Typing is saved at this pace while it goes on, not only once it pauses. */
const SAVE_EVERY_MS = 200;
const RETRY_AFTER_MS = 3000;

export interface DraftStorage<View> {
  load: () => Promise<View>;
  save: (edits: Edit[]) => Promise<View>;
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
 * nothing, and its reads and writes take turns, so an old answer never replaces newer typing.
 */
export class Draft<View> {
  readonly state = createStore<DraftState<View>>({ isSaving: false });
  #unsaved: Edit[] = [];
  #turn: Promise<unknown> = Promise.resolve();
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
    return this.#inTurn(async () => {
      while (this.#unsaved.length > 0) {
        const edits = this.#unsaved;
        try {
          const view = await this.storage.save(edits);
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
  }

  load() {
    return this.#inTurn(() =>
      this.storage.load().then(
        (view) => this.#update({ view, loadError: undefined }),
        (loadError: unknown) => this.#update({ loadError }),
      ),
    );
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

  #inTurn(work: () => Promise<void>) {
    const done = this.#turn.then(work);
    this.#turn = done.catch(() => undefined);
    return done;
  }

  #update(change: Partial<DraftState<View>>) {
    const next = { ...this.state.get(), ...change };
    const saved: unknown = next.view && this.storage.valueOf(next.view);
    const value = this.#unsaved.reduce((root, edit) => withValue(root, edit.path, edit.value), saved);
    this.state.set({ ...next, value, isSaving: this.#unsaved.length > 0 });
  }
}
