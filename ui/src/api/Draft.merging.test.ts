import { expect, test } from "vitest";
import { withValue } from "../lib/paths";
import { byPosition } from "./anchors";
import { Draft } from "./Draft";
import { failure } from "./errors";
import { Problem } from "./generated";

const RECORD = {
  oggetto: "Delibera",
  note: "",
  documenti: [
    { id: "a", autore: "" },
    { id: "b", autore: "" },
  ],
  soggetti: [{ nome: "Uno" }, { nome: "Due" }],
};

/** A draft over a storage that refuses an earlier revision, as the core does. */
async function open() {
  const stored = { revision: 0, value: RECORD as unknown };
  const change = (path: string, value: unknown) => {
    stored.value = withValue(stored.value, byPosition(stored.value, path) ?? "lost", value);
    stored.revision += 1;
  };
  const draft = new Draft<typeof stored>(
    {
      load: () => Promise.resolve({ ...stored }),
      save(edits, shown) {
        if (shown?.revision !== stored.revision)
          return Promise.reject(failure("refusal", { id: Problem.EditedElsewhere, args: {} }));
        if (edits.some(({ value }) => value === "refused"))
          return Promise.reject(failure("usage", { id: "error-bad-edit", args: {} }));
        for (const { path, value } of edits) change(path, value);
        return Promise.resolve({ ...stored });
      },
      valueOf: (view) => view.value,
    },
    () => undefined,
  );
  await draft.load();
  return { draft, stored, change };
}

test("changes to different fields merge", async () => {
  const { draft, stored, change } = await open();
  draft.edit("oggetto", "Determina");
  change("note", "urgente");
  await draft.save();
  expect(stored.value).toMatchObject({ oggetto: "Determina", note: "urgente" });
});

test("an edit follows its item when the list is reordered elsewhere", async () => {
  const { draft, stored, change } = await open();
  draft.edit("documenti/1/autore", "Ufficio");
  change("documenti", RECORD.documenti.toReversed());
  await draft.save();
  const documenti = [
    { id: "b", autore: "Ufficio" },
    { id: "a", autore: "" },
  ];
  expect(stored.value).toMatchObject({ documenti });
});

test.each([
  ["mine", "Determina"],
  ["theirs", "Ordinanza"],
] as const)(
  "a clash on one field shows both values, and saves only when %s is chosen",
  async (side, kept) => {
    const { draft, stored, change } = await open();
    draft.edit("oggetto", "Det");
    change("oggetto", "Ordinanza");
    await expect(draft.save()).rejects.toBeDefined();
    draft.edit("oggetto", "Determina");
    draft.edit("note", "mia");
    await expect(draft.save()).rejects.toBeDefined();
    expect(draft.state.get().clashes).toEqual([{ mine: "Determina", theirs: "Ordinanza" }]);
    expect(stored.value).toMatchObject({ oggetto: "Ordinanza" });
    await draft.settleClashes(side);
    expect(stored.value).toMatchObject({ oggetto: kept, note: "mia" });
    expect(draft.state.get()).toMatchObject({ isSaving: false, clashes: undefined });
  },
);

test("a clash is also noticed by a reading that comes before the save", async () => {
  const { draft, change } = await open();
  draft.edit("oggetto", "Determina");
  change("oggetto", "Ordinanza");
  await draft.load();
  expect(draft.state.get().clashes).toHaveLength(1);
});

test("the same value from both sides is no clash", async () => {
  const { draft, change } = await open();
  draft.edit("oggetto", "Determina");
  change("oggetto", "Determina");
  await draft.save();
  expect(draft.state.get()).toMatchObject({ isSaving: false, clashes: undefined });
});

test("an item with no id is never edited after its list changed", async () => {
  const { draft, stored, change } = await open();
  draft.edit("soggetti/0/nome", "Primo");
  change("soggetti", [{ nome: "Due" }]);
  await expect(draft.save()).rejects.toBeDefined();
  expect(stored.value).toMatchObject({ soggetti: [{ nome: "Due" }] });
});

test("an edit that is refused holds no other back, and a better value replaces it", async () => {
  const { draft, stored } = await open();
  draft.edit("oggetto", "refused");
  draft.edit("note", "mia");
  await expect(draft.save()).rejects.toMatchObject({ kind: "usage" });
  expect(stored.value).toMatchObject({ oggetto: "Delibera", note: "mia" });
  draft.edit("note", "ancora");
  draft.edit("oggetto", "Determina");
  await draft.save();
  expect(stored.value).toMatchObject({ oggetto: "Determina", note: "ancora" });
  expect(draft.state.get()).toMatchObject({ isSaving: false, saveError: undefined });
});
