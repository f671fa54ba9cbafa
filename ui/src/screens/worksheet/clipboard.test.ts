import { expect, test } from "vitest";
import { parseBlock } from "./clipboard";

test.each([
  ["", [[""]]],
  ["a\t\tc\r\n", [["a", "", "c"]]],
  ["a\n\nb", [["a"], [""], ["b"]]],
  ['"due\r\nrighe"\t"con\ttab"', [["due\nrighe", "con\ttab"]]],
  ['"detto ""Rossi"""', [['detto "Rossi"']]],
  ['"Aida" in piazza\ttubo da 3"', [['"Aida" in piazza', 'tubo da 3"']]],
])("the pasted text %j", (text, rows) => {
  expect(parseBlock(text)).toEqual(rows);
});
