import { expect, test } from "vitest";
import type { Field } from "../api/generated";
import { fieldFor } from "./locate";

const text = (key: string, when?: Field["when"]) => ({ key, when, control: { type: "text" } }) as Field;
const group = (key: string, ...fields: Field[]) => ({ key, control: { type: "group", fields } }) as Field;
const list = (key: string, item: Field) => ({ key, control: { type: "list", item } }) as Field;

const person = group("", text("tipo"), text("cognome", { key: "tipo", values: ["PF"] }));
const fields = [group("", text("oggetto")), group("chiave", text("anno")), list("soggetti", person)];
const record = { soggetti: [{ tipo: "PF" }, { tipo: "PG" }] };

test.each([
  ["oggetto", "oggetto"],
  ["chiave/anno", "chiave/anno"],
  ["chiave/ignoto", "chiave"],
  ["soggetti/0/cognome", "soggetti/0/cognome"],
  // A field that is hidden, and an item that is not there.
  ["soggetti/1/cognome", "soggetti/1"],
  ["soggetti/2/tipo", "soggetti"],
  ["", "oggetto"],
  ["ignoto", undefined],
])("a finding at %j leads to the field %s", (path, expected) => {
  expect(fieldFor(path, fields, record, "")).toBe(expected);
});
