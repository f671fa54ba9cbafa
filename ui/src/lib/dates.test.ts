import { expect, test } from "vitest";
import { showDay, showInstant } from "./dates";

test.each([
  ["2025-03-04", "04/03/2025"],
  ["2025-03-04T09:05:00", "04/03/2025 09:05"],
  ["2025-03-04T09:05:07", "04/03/2025 09:05:07"],
  ["4/3/20", "4/3/20"],
  [null, ""],
])("the stored day %s is shown as %j", (stored, shown) => {
  expect(showDay(stored)).toBe(shown);
});

test("an instant is shown in local time, and anything else as it is", () => {
  const instant = new Date(2025, 11, 31, 23, 59, 7).toISOString();
  expect([showInstant(instant), showInstant(instant, true), showInstant("ieri")]).toEqual([
    "31/12/2025 23:59",
    "31/12/2025 23:59:07",
    "ieri",
  ]);
});
