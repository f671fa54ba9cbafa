import { expect, test } from "vitest";
import { isBlank, isWithin, valueAt, withValue } from "./paths";

test.each([
  ["documenti/1/tipo", "documenti/1", true],
  ["documenti/1", "documenti/1", true],
  ["documenti/1", "", true],
  ["documenti/10", "documenti/1", false],
  ["documenti", "documenti/1", false],
])("%s within %j is %s", (path, ancestor, expected) => {
  expect(isWithin(path, ancestor)).toBe(expected);
});

test.each([
  ["a/1/b", 2],
  ["a/2/b", undefined],
  ["a/1/b/c", undefined],
  ["constructor", undefined],
])("the value at %s is %s", (path, expected) => {
  expect(valueAt({ a: [{ b: 1 }, { b: 2 }] }, path)).toBe(expected);
});

test("setting a value makes what lies above it, and leaves the original alone", () => {
  const original = { a: [{ b: 1 }, { b: 2 }] };
  expect(withValue(original, "a/1/b", 3)).toEqual({ a: [{ b: 1 }, { b: 3 }] });
  expect(withValue(undefined, "c/0/d", "x")).toEqual({ c: [{ d: "x" }] });
  expect(original).toEqual({ a: [{ b: 1 }, { b: 2 }] });
});

test.each([
  [{ nome: " ", voci: [{ attiva: false }], file: null }, true],
  [{ voci: [{ nome: "0" }] }, false],
  [true, false],
])("%j is blank: %s", (value, expected) => {
  expect(isBlank(value)).toBe(expected);
});
