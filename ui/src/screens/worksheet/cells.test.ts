import { expect, test } from "vitest";
import { finding } from "../../testing/records";
import { isOnCell, readCell, showCell, type Column } from "./cells";

const options = [{ value: "PG", label: { id: "Protocollo", args: {} } }];
const column = (type: string, path = "campo") => ({ path, control: { type, options } }) as Column;

test.each([
  ["choice", " protocollo ", "PG"],
  ["choice", "pg", "PG"],
  ["choice", "Proto", "Proto"],
  ["flag", "YES", "true"],
  ["text", " Yes ", "Yes"],
])("in a %s cell, %j is read as %j", (type, text, value) => {
  expect(readCell(column(type), text)).toBe(value);
});

test.each([
  [column("choice"), "PG", "Protocollo"],
  [column("choice"), "XX", "XX"],
  [column("choice", "chiave/registro"), "PG", "PG"],
  [column("flag"), "", "No"],
  [column("date"), "2025-03-04", "04/03/2025"],
])("cell %# shows its value as a person reads it", (shownIn, value, text) => {
  expect(showCell(shownIn, value)).toBe(text);
});

test("a finding on a group is on each of its cells, and one on the whole unit is on none", () => {
  const isOnNumero = (path: string) => isOnCell(finding(path), column("text", "chiave/numero"));
  expect(["chiave/numero", "chiave", "chiave/anno", ""].map(isOnNumero)).toEqual([true, true, false, false]);
});
