import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { withValue } from "../lib/paths";
import { Draft } from "./Draft";
import type { Edit } from "./generated";

/** A draft over a storage whose calls stay open until the test answers them. */
async function open() {
  let stored: unknown = { oggetto: "", note: "" };
  const saves: { edits: Edit[]; succeed: () => Promise<unknown>; fail: () => Promise<unknown> }[] = [];
  const loads: { succeed: () => Promise<unknown>; fail: () => Promise<unknown> }[] = [];
  const later = <T>(answer: () => T, keep: (call: (typeof loads)[number]) => void) =>
    new Promise<T>((resolve, reject) =>
      keep({
        succeed: () => (resolve(answer()), pass(0)),
        fail: () => (reject(new Error("disk full")), pass(0)),
      }),
    );
  const onSaved = vi.fn();
  const draft = new Draft<unknown>(
    {
      load() {
        const read = stored;
        return later(
          () => read,
          (call) => loads.push(call),
        );
      },
      save: (edits) =>
        later(
          () => (stored = edits.reduce((root, { path, value }) => withValue(root, path, value), stored)),
          (call) => saves.push({ edits, ...call }),
        ),
      valueOf: (view) => view,
    },
    onSaved,
  );
  const load = () => (void draft.load(), pass(0));
  await load();
  await loads.pop()?.succeed();
  const sent = () => saves.map(({ edits }) => edits.map(({ path, value }) => `${path}=${String(value)}`));
  return { draft, saves, loads, load, sent, onSaved };
}

const pass = (milliseconds: number) => vi.advanceTimersByTimeAsync(milliseconds);

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

test("an edit shows at once, and is saved shortly after", async () => {
  const { draft, saves, sent, onSaved } = await open();
  draft.edit("oggetto", "Delibera");
  expect(draft.state.get()).toMatchObject({ value: { oggetto: "Delibera" }, isSaving: true });
  expect(sent()).toEqual([]);
  await pass(200);
  await saves[0]?.succeed();
  expect(draft.state.get()).toMatchObject({ view: { oggetto: "Delibera" }, isSaving: false });
  expect(onSaved).toHaveBeenCalledOnce();
});

test("a run of typing in one field is one edit, and the order of fields is kept", async () => {
  const { draft, sent } = await open();
  draft.edit("oggetto", "D");
  draft.edit("oggetto", "De");
  draft.edit("note", "n");
  draft.edit("oggetto", "Del");
  await pass(200);
  expect(sent()).toEqual([["oggetto=De", "note=n", "oggetto=Del"]]);
});

test("typing that never pauses is saved all the same", async () => {
  const { draft, sent } = await open();
  for (const text of ["D", "De", "Del"]) {
    draft.edit("oggetto", text);
    await pass(90);
  }
  expect(sent()).toEqual([["oggetto=Del"]]);
});

test("what is typed during a save stays on screen, and goes in the next save", async () => {
  const { draft, saves, sent } = await open();
  draft.edit("oggetto", "De");
  await pass(200);
  draft.edit("oggetto", "Delibera");
  await pass(1000);
  expect(sent()).toEqual([["oggetto=De"]]);
  await saves[0]?.succeed();
  expect(draft.state.get()).toMatchObject({ value: { oggetto: "Delibera" }, isSaving: true });
  expect(sent()).toEqual([["oggetto=De"], ["oggetto=Delibera"]]);
});

test("a save that fails keeps its edits, says so, and is tried again", async () => {
  const { draft, saves, sent, onSaved } = await open();
  draft.edit("oggetto", "Delibera");
  await pass(200);
  await saves[0]?.fail();
  expect(draft.state.get()).toMatchObject({
    value: { oggetto: "Delibera" },
    saveError: new Error("disk full"),
  });
  expect(onSaved).not.toHaveBeenCalled();
  await pass(3000);
  await saves[1]?.succeed();
  expect(sent()).toEqual([["oggetto=Delibera"], ["oggetto=Delibera"]]);
  expect(draft.state.get()).toMatchObject({ isSaving: false, saveError: undefined });
});

test("discarding goes back to what was saved, and sends nothing more", async () => {
  const { draft, saves } = await open();
  draft.edit("oggetto", "Delibera");
  await pass(200);
  await saves[0]?.fail();
  draft.discardUnsaved();
  await pass(3000);
  expect(draft.state.get()).toMatchObject({ value: { oggetto: "" }, isSaving: false, saveError: undefined });
  expect(saves).toHaveLength(1);
});

test("a save does not wait for a read, and the read that it overtook is dropped", async () => {
  const { draft, saves, loads, load } = await open();
  await load();
  draft.edit("oggetto", "Delibera");
  await pass(200);
  await saves[0]?.succeed();
  await loads[0]?.succeed();
  expect(loads).toHaveLength(1);
  expect(draft.state.get()).toMatchObject({ value: { oggetto: "Delibera" }, isSaving: false });
});

test("a read waits for the save that is under way", async () => {
  const { draft, saves, loads, load } = await open();
  draft.edit("oggetto", "Delibera");
  await pass(200);
  await load();
  expect(loads).toHaveLength(0);
  await saves[0]?.succeed();
  expect(loads).toHaveLength(1);
});

test("a read that fails leaves the value on screen, until one succeeds", async () => {
  const { draft, loads, load } = await open();
  await load();
  await loads[0]?.fail();
  expect(draft.state.get()).toMatchObject({ value: { oggetto: "" }, loadError: new Error("disk full") });
  await load();
  await loads[1]?.succeed();
  expect(draft.state.get().loadError).toBeUndefined();
});
