import { call } from "../../api/client";
import { confirmGuesses } from "../../api/confirming";
import { toast } from "../../components/toasts";
import { t } from "../../lib/i18n";
import { cellValue, readCell, showCell, type Column } from "./cells";
import { copyBlock, parseBlock } from "./clipboard";
import type { Sheet } from "./useSheet";

/** Rows as they are once what was typed is saved, whether or not they are in view. */
async function readRows(sheet: Sheet, ids: string[]) {
  await sheet.untilSaved();
  return call("worksheetRows", { ids });
}

export function clearCells({ rangeIds, rangeColumns, write }: Sheet) {
  const cells = rangeIds.flatMap((record) =>
    rangeColumns.map((column) => ({ record, path: column.path, value: "" })),
  );
  write(t("ui-cells-cleared", { count: cells.length }), cells);
}

/** Copies the first selected row into the others. With one row selected, copies the row above it. */
export async function fillDown(sheet: Sheet) {
  const { ids, rangeIds, rangeColumns, cursor } = sheet;
  const first = rangeIds.length > 1 ? rangeIds[0] : ids[cursor.range.top - 1];
  const targets = rangeIds.filter((id) => id !== first);
  const [source] = first === undefined ? [] : await readRows(sheet, [first]);
  if (!source) return;
  const cells = targets.flatMap((record) =>
    rangeColumns.map((column) => ({
      record,
      path: column.path,
      value: cellValue(source, column),
    })),
  );
  sheet.write(t("ui-cells-filled", { count: cells.length }), cells);
}

export async function copyCells(sheet: Sheet) {
  const { rangeIds, rangeColumns } = sheet;
  const rows = readRows(sheet, rangeIds).then((units) =>
    units.map((unit) => rangeColumns.map((column) => showCell(column, cellValue(unit, column)))),
  );
  await copyBlock(rows);
  toast({ title: t("ui-cells-copied", { count: rangeIds.length * rangeColumns.length }) });
}

/** One value fills the whole selection. A block begins at its first cell, and must fit. */
export function pasteCells({ ids, columns, cursor, rangeIds, rangeColumns, write }: Sheet, text: string) {
  const { top, left } = cursor.range;
  const parsed = parseBlock(text);
  const [only, ...others] = parsed.flat();
  const block = others.length > 0 ? parsed : rangeIds.map(() => rangeColumns.map(() => only ?? ""));
  const [height, width] = [block.length, block.reduce((most, row) => Math.max(most, row.length), 0)];
  // Part of a block would be lost in silence, and the rest is likely to be on the wrong rows.
  if (top + height > ids.length || left + width > columns.length) {
    const room = { height, width, rows: ids.length - top, columns: columns.length - left };
    return toast({ tone: "bad", title: t("ui-paste-too-large"), detail: t("ui-paste-too-large.help", room) });
  }
  const cells = ids.slice(top, top + height).flatMap((record, row) =>
    columns.slice(left, left + width).flatMap((column, index) => {
      const pasted = block[row]?.[index];
      return pasted === undefined ? [] : [{ record, path: column.path, value: readCell(column, pasted) }];
    }),
  );
  write(t("ui-cells-pasted", { count: cells.length }), cells);
  cursor.select({ row: top, column: left }, { row: top + height - 1, column: left + width - 1 });
}

/** Only columns that are shown can be confirmed: nobody vouches for what they cannot see. */
export async function confirmCells(sheet: Sheet, ids: string[], columns: Column[]) {
  await sheet.untilSaved();
  const guesses = await call("guesses", { ids });
  await confirmGuesses(guesses.filter((guess) => columns.some(({ path }) => path === guess.path)));
}

export const confirmSelection = (sheet: Sheet) =>
  confirmCells(sheet, sheet.chosenIds, sheet.ticked.size > 0 ? sheet.columns : sheet.rangeColumns);
