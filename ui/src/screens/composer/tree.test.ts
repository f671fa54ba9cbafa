import { expect, test } from "vitest";
import type { RecordView } from "../../api/generated";
import { component, documento, fascicoloView, finding, unit, unitView } from "../../testing/records";
import { buildTree, entriesIn, entryOf, firstFile, flatten, nodeAt, unitsIn } from "./tree";

/** A line for each node, with the paths of its findings after a `!`. */
const outline = (view: RecordView) =>
  flatten(buildTree(view)).map(({ depth, kind, name, findings }) =>
    ["  ".repeat(depth) + kind, name, ...findings.map(({ path }) => `!${path}`)].join(" "),
  );

const documents = [
  documento("atto", "principale"),
  documento("tavole", "allegato", [component("a.dwg", component("firma.p7s")), component("")]),
];

test("a document of one file is one row, and any other shows its components", () => {
  expect(outline(unitView(unit("delibera", documents)))).toEqual([
    "unita delibera",
    "  documento atto.pdf",
    "  documento tavole",
    "    componente a.dwg",
    "      sottocomponente firma.p7s",
    "    componente Component with no file",
  ]);
});

test.each([
  ["oggetto", "delibera"],
  ["documenti/0/tipo", "atto.pdf"],
  ["documenti/0/componenti/0/nome", "atto.pdf"],
  ["documenti/1/componenti", "tavole"],
  ["documenti/1/componenti/0/sottocomponenti/0/nome", "firma.p7s"],
  ["documenti/10/tipo", "delibera"],
])("a finding at %s sits on %s alone", (path, name) => {
  const tree = buildTree(unitView(unit("delibera", documents, "draft", [finding(path)])));
  expect(flatten(tree).flatMap((node) => node.findings.map(() => node.name))).toEqual([name]);
});

const nested = fascicoloView([[unit("a"), "Gara/Offerte"], [unit("b")], [unit("c"), "Gara"], [null]]);

test("a sottofascicolo stands where its first unit is, and entries keep their positions", () => {
  expect(outline(nested)).toEqual([
    "fascicolo pratica",
    "  sottofascicolo Gara",
    "    sottofascicolo Offerte",
    "      unita a",
    "    unita c",
    "  unita b",
    "  chiave PG-2020-7",
  ]);
  const tree = buildTree(nested);
  expect(entriesIn(tree).map(entryOf)).toEqual([0, 2, 1, 3]);
  expect(unitsIn(tree).map(({ name }) => name)).toEqual(["a", "c", "b"]);
});

test.each([
  ["contenuto/2/dataInserimento", "c"],
  ["contenuto/3", "PG-2020-7"],
  ["contenuto/9", "pratica"],
  ["oggetto", "pratica"],
])("the fascicolo's path %s is shown by %s", (path, name) => {
  expect(nodeAt(buildTree(nested), path).name).toBe(name);
});

test("the fascicolo says that a unit has errors only where they are not listed", () => {
  const summaries = [0, 1].map((entry) => finding(`contenuto/${entry}`, "FALDONE-UNITA"));
  const units = [unit("a", [], "draft", [finding("data")]), unit("b")];
  const view = fascicoloView(
    units.map((each) => [each]),
    "draft",
    [...summaries, finding("oggetto")],
  );
  expect(outline(view)).toEqual(["fascicolo pratica !oggetto", "  unita a !data", "  unita b !contenuto/1"]);
});

test("a node previews its own file or the first inside it, and a folder none", () => {
  const tree = buildTree(fascicoloView([[unit("delibera", documents)]]));
  const previews = flatten(tree).map((node) => firstFile(node)?.name);
  expect(previews.slice(0, 6)).toEqual([undefined, "atto.pdf", "atto.pdf", "a.dwg", "a.dwg", "firma.p7s"]);
});
