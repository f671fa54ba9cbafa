import { expect, test } from "vitest";
import { historyKey } from "./keys";

test.each([
  ["Ctrl+z", "undo"],
  ["Ctrl+Z", "undo"],
  ["Meta+z", "undo"],
  ["Ctrl+Shift+Z", "redo"],
  ["Ctrl+y", "redo"],
  ["Ctrl+Shift+y", undefined],
  // This is how Windows reports AltGr.
  ["Ctrl+Alt+z", undefined],
  ["z", undefined],
])("%s means %s", (keys, expected) => {
  const has = (modifier: string) => keys.includes(`${modifier}+`);
  const held = { ctrlKey: has("Ctrl"), metaKey: has("Meta"), altKey: has("Alt"), shiftKey: has("Shift") };
  expect(historyKey({ key: keys.slice(-1), ...held })).toBe(expected);
});
