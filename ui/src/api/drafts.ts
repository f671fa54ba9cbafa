import { useEffect, useEffectEvent, useMemo } from "react";
import { createStore } from "../lib/store";
import { call, queries } from "./client";
import { Draft, type DraftStorage } from "./Draft";
import { failure } from "./errors";
import type {
  AmendmentView,
  CatalogueView,
  Edit,
  IntakeView,
  MappingView,
  RecordView,
  SetupView,
} from "./generated";
import { withContentOf } from "./withContentOf";

const REFRESH_EVERY_MS = 300;
const TYPING_PAUSE_MS = 300;

const drafts = new Map<string, { draft: Draft<unknown>; watchers: number }>();

/** The drafts whose last save failed or clashed, wherever the user has gone since. */
export const failedDrafts = createStore<Draft<unknown>[]>([]);

function obtain<View>(key: string, storage: DraftStorage<View>) {
  const known = drafts.get(key);
  if (known) return known;
  const draft = new Draft(storage as DraftStorage<unknown>, refreshAfterTyping);
  draft.state.subscribe(() => {
    const { saveError, clashes } = draft.state.get();
    const hasFailed = saveError !== undefined || clashes !== undefined;
    const others = failedDrafts.get().filter((each) => each !== draft);
    if (hasFailed || others.length < failedDrafts.get().length)
      failedDrafts.set(hasFailed ? [...others, draft] : others);
  });
  const entry = { draft, watchers: 0 };
  drafts.set(key, entry);
  return entry;
}

function useDraft<View>(key: string, storage: DraftStorage<View>) {
  const entry = useMemo(() => obtain(key, storage), [key, storage]);
  useEffect(() => {
    entry.watchers += 1;
    drafts.set(key, entry);
    void entry.draft.load();
    return () => {
      entry.watchers -= 1;
      if (entry.watchers === 0 && !entry.draft.state.get().isSaving) drafts.delete(key);
    };
  }, [key, entry]);
  const draft = entry.draft as Draft<View>;
  return { id: key, draft, ...draft.state.useValue() };
}

export type OpenDraft<View> = ReturnType<typeof useDraft<View>>;

const madeOn = (shown: { revision: string } | undefined, edits: Edit[]) => ({
  edits,
  revision: shown?.revision ?? null,
});

export function useRecord(id: string) {
  const storage = useMemo<DraftStorage<RecordView>>(
    () => ({
      load: () => call("openRecord", { id }),
      save: async (edits, shown) => {
        const { view, lacksContent } = await call("saveRecord", { id, ...madeOn(shown, edits) });
        if (!lacksContent) return view;
        return shown ? withContentOf(shown, view) : call("openRecord", { id });
      },
      valueOf: (view) => view.record,
    }),
    [id],
  );
  return useDraft(`record ${id}`, storage);
}

export function useAmendment(id: string) {
  const storage = useMemo<DraftStorage<AmendmentView>>(
    () => ({
      load: async () => {
        const view = await call("openAmendment", { id });
        if (!view) throw failure("refusal", { id: "ui-no-amendment", args: {} });
        return view;
      },
      save: (edits, shown) => call("saveAmendment", { id, ...madeOn(shown, edits) }),
      valueOf: (view) => view.record,
    }),
    [id],
  );
  return useDraft(`amendment ${id}`, storage);
}

export function useMapping(id: string) {
  const storage = useMemo<DraftStorage<MappingView>>(
    () => ({
      load: () => call("openMapping", { id }),
      save: (edits, shown) => call("saveMapping", { id, ...madeOn(shown, edits) }),
      valueOf: (view) => view.mapping,
    }),
    [id],
  );
  return useDraft(`mapping ${id}`, storage);
}

const SETUP: DraftStorage<SetupView> = {
  load: () => call("openSetup", {}),
  save: (edits, shown) => call("saveSetup", madeOn(shown, edits)),
  valueOf: (view) => view.setup,
};

const CATALOGUE: DraftStorage<CatalogueView> = {
  load: () => call("openCatalogue", {}),
  save: (edits, shown) => call("saveCatalogue", madeOn(shown, edits)),
  valueOf: (view) => view.catalogue,
};

const INTAKE: DraftStorage<IntakeView> = {
  load: () => call("openIntake", {}),
  save: (edits, shown) => call("saveIntake", madeOn(shown, edits)),
  valueOf: (view) => view.settings,
};

export const useIntake = () => useDraft("intake", INTAKE);
export const useSetup = () => useDraft("setup", SETUP);
export const useCatalogueDraft = () => useDraft("catalogue", CATALOGUE);

/** Edits a draft later, as an undo does, when its screen may be gone and its values may have moved on. */
export async function editLater(draft: Draft<unknown>, edit: () => void) {
  await draft.load();
  edit();
  await draft.save();
}

const otherSavers = new Set<() => Promise<unknown>>();

/** For typing that goes to no `Draft`: `save` is awaited whenever the drafts are. */
export function useSaver(save: () => Promise<unknown>) {
  const saveNow = useEffectEvent(save);
  useEffect(() => {
    const saver = () => saveNow();
    otherSavers.add(saver);
    return () => void otherSavers.delete(saver);
  }, []);
}

export async function saveDrafts() {
  await Promise.all([...otherSavers].map((save) => save()));
  await Promise.all([...drafts.values()].map(({ draft }) => draft.save()));
}

/** Reads again whatever is on screen. */
export async function refresh() {
  const shown = [...drafts.values()].filter(({ watchers }) => watchers > 0);
  await Promise.all([queries.invalidateQueries(), ...shown.map(({ draft }) => draft.load())]);
}

let typingPause: ReturnType<typeof setTimeout> | undefined;

/** Reading a large fascicolo again after each save would hold up the keys that follow. */
function refreshAfterTyping() {
  clearTimeout(typingPause);
  typingPause = setTimeout(() => {
    const states = [...drafts.values()].map(({ draft }) => draft.state.get());
    const isTyping = states.some(
      ({ isSaving, saveError, clashes }) => isSaving && saveError === undefined && !clashes,
    );
    if (isTyping) refreshAfterTyping();
    else refreshSoon();
  }, TYPING_PAUSE_MS);
}

let isStale = false;
let isRefreshing = false;

/** Like `refresh`, for a stream of changes: one round at a time, and always one after the last change. */
export function refreshSoon() {
  isStale = true;
  if (isRefreshing) return;
  isRefreshing = true;
  setTimeout(() => {
    isStale = false;
    void refresh().finally(() => {
      isRefreshing = false;
      if (isStale) refreshSoon();
    });
  }, REFRESH_EVERY_MS);
}
