import { beforeEach, expect, test, vi } from "vitest";
import type { RecordRow } from "../../api/generated";
import { component, documento, fascicoloView, unit } from "../../testing/records";
import { askBeforeMerging } from "./merging";
import { landingOf, receiverOf, removalOf, stepOf } from "./moves";
import { buildTree, flatten } from "./tree";

const core = vi.hoisted(() => ({ calls: [] as unknown[], fascicoli: [] as Partial<RecordRow>[] }));

vi.mock("./merging");
vi.mock("../../api/actions", () => ({
  act(name: string, params: object) {
    if (name !== "openRecord") core.calls.push({ [name]: params });
    return Promise.resolve({ fascicoli: core.fascicoli });
  },
  rearranging: (run: () => unknown) => run(),
  offerUndo: () => undefined,
}));

beforeEach(() => void Object.assign(core, { calls: [], fascicoli: [] }));

const documents = [
  documento("atto", "principale"),
  documento("uno", "allegato"),
  documento("due", "allegato"),
  documento("tavole", "annesso", [component("a.dwg"), component("b.dwg")]),
];
const entries: Parameters<typeof fascicoloView>[0] = [
  [unit("delibera", documents)],
  [unit("vuota")],
  [unit("inviata", [documento("fermo", "principale")], "accepted")],
  [unit("offerta"), "Gara"],
];
const [draft, sent] = [buildTree(fascicoloView(entries)), buildTree(fascicoloView(entries, "accepted"))];

function node(name: string, root = draft) {
  const found = flatten(root).find((each) => each.name === name);
  if (!found) throw new Error(`No node is called ${name}`);
  return found;
}

/** The call that a move makes of the core, or null if the move is not offered. */
async function callOf(run: (() => Promise<void>) | undefined) {
  if (!run) return null;
  await run();
  expect(core.calls).toHaveLength(1);
  return core.calls[0];
}

const reorder = (from: number, to: number) => ({
  moveEntry: { fascicolo: "pratica", entry: ["@delibera", "@vuota", "@inviata"][from], to },
});
const move = (id: string | null, target: object, unita = "delibera") => ({
  moveNode: { unita, node: id, target },
});
const into = (id: string, ruolo: string, before?: string) => ({ kind: "unita", id, ruolo, before });
const group = (id: string, name: string) => ({
  setSottofascicolo: { fascicolo: "pratica", units: [id], name },
});

test.each([
  // A unit's edges reorder, and its middle merges.
  ["vuota", "delibera", 0.1, reorder(1, 0)],
  ["delibera", "vuota", 0.9, reorder(0, 1)],
  ["delibera", "inviata", 0.1, reorder(0, 1)],
  ["vuota", "delibera", 0.5, move(null, into("delibera", "allegato"), "vuota")],
  ["vuota", "uno.pdf", 0.1, move(null, into("delibera", "allegato"), "vuota")],
  ["delibera", "vuota", 0.5, move(null, into("vuota", "principale"))],
  ["delibera", "uno.pdf", 0.5, null],
  // What has been sent is never merged, either way.
  ["delibera", "inviata", 0.5, reorder(0, 2)],
  ["inviata", "delibera", 0.45, reorder(2, 0)],
  ["uno.pdf", "inviata", 0.5, null],
  ["delibera", "Gara", 0.5, group("delibera", "Gara")],
  ["delibera", "offerta", 0.1, group("delibera", "Gara")],
  ["offerta", "pratica", 0.5, group("offerta", "")],
  ["offerta", "Gara", 0.5, null],
  // A document takes the role of its neighbour.
  ["due.pdf", "atto.pdf", 0.1, move("due", into("delibera", "principale"))],
  ["due.pdf", "atto.pdf", 0.9, move("due", into("delibera", "allegato", "uno"))],
  ["uno.pdf", "due.pdf", 0.9, move("uno", into("delibera", "allegato"))],
  ["uno.pdf", "tavole", 0.1, move("uno", into("delibera", "annesso", "tavole"))],
  ["uno.pdf", "atto.pdf", 0.9, null],
  ["uno.pdf", "pratica", 0.5, move("uno", { kind: "fascicolo", id: "pratica" })],
  ["a.dwg", "uno.pdf", 0.5, move("a.dwg", { kind: "documento", unita: "delibera", documento: "uno" })],
  ["a.dwg", "b.dwg", 0.5, move("a.dwg", { kind: "componente", unita: "delibera", componente: "b.dwg" })],
  ["tavole", "a.dwg", 0.5, null],
])("%s dropped on %s at %f of its height", async (dragged, over, height, expected) => {
  expect(await callOf(landingOf(node(dragged), node(over), height)?.run)).toEqual(expected);
});

test.each([
  ["vuota", -1, reorder(1, 0)],
  ["delibera", -1, null],
  ["inviata", 1, null],
  ["due.pdf", -1, move("due", into("delibera", "allegato", "uno"))],
  ["uno.pdf", 1, move("uno", into("delibera", "allegato"))],
  ["uno.pdf", -1, null],
] as const)("%s stepped by %i keeps its role and its folder", async (name, step, expected) => {
  expect(await callOf(stepOf(node(name), step))).toEqual(expected);
});

test.each([
  ["inviata", { removeEntry: { fascicolo: "pratica", entry: "@inviata" } }],
  ["uno.pdf", { removeNode: { unita: "delibera", node: "uno" } }],
  ["fermo.pdf", null],
  ["Gara", null],
])("removing %s", async (name, expected) => {
  expect(await callOf(removalOf(node(name)))).toEqual(expected);
});

test("a fascicolo that was sent can be neither reordered nor emptied", () => {
  expect([stepOf(node("vuota", sent), -1), removalOf(node("vuota", sent))]).toEqual([undefined, undefined]);
});

test("files go into a draft unit, else into a draft fascicolo, else nowhere", () => {
  expect(receiverOf(node("a.dwg"), draft)?.target).toEqual(into("delibera", "allegato"));
  expect(receiverOf(node("vuota"), draft)?.target).toEqual(into("vuota", "principale"));
  expect(receiverOf(node("fermo.pdf"), draft)?.target).toEqual({ kind: "fascicolo", id: "pratica" });
  expect(receiverOf(node("fermo.pdf", sent), sent)).toBeUndefined();
});

test("a unit that another draft fascicolo holds is merged only after asking", async () => {
  const other = { id: "altra", state: "draft" } as const;
  core.fascicoli = [{ id: "pratica", state: "draft" }, { id: "chiusa", state: "accepted" }, other];
  await landingOf(node("vuota"), node("delibera"), 0.5)?.run();
  expect(core.calls).toEqual([]);
  const [name, others, confirm] = vi.mocked(askBeforeMerging).mock.lastCall ?? [];
  expect([name, others]).toEqual(["vuota", [other]]);
  await confirm?.();
  expect(core.calls).toEqual([move(null, into("delibera", "allegato"), "vuota")]);
});
