import type { KeyboardEvent } from "react";
import { takeLatest } from "../../api/history";
import { goBack } from "../../app/navigation";
import { historyKey, isCtrl, ROW_STEPS } from "../../lib/keys";
import { clearCells, confirmSelection, copyCells, fillDown } from "./operations";
import type { Sheet } from "./useSheet";

const COLUMN_STEPS: Partial<Record<string, number>> = {
  ArrowRight: 1,
  ArrowLeft: -1,
  End: Infinity,
  Home: -Infinity,
};

/** How many rows down and columns right a key moves by. With Ctrl it goes all the way. */
export function stepOf({ key, ctrlKey, metaKey }: KeyboardEvent): [number, number] | undefined {
  const [down, right] = [ROW_STEPS[key], COLUMN_STEPS[key]];
  const isFar = ctrlKey || metaKey;
  if (down && right) return [isFar ? down : 0, right];
  if (down) return [isFar ? down * Infinity : down, 0];
  return right ? [0, isFar ? right * Infinity : right] : undefined;
}

export function selectAllCells({ cursor, ids, columns }: Sheet) {
  cursor.select({ row: 0, column: 0 }, { row: ids.length - 1, column: columns.length - 1 });
}

/** What a key does while no cell is being typed in. */
export function commandOf(event: KeyboardEvent, sheet: Sheet): (() => unknown) | undefined {
  const { key, shiftKey, altKey } = event;
  const { cursor, columns } = sheet;
  const [step, direction] = [stepOf(event), historyKey(event)];
  if (altKey) return key === "ArrowLeft" ? goBack : undefined;
  if (step) return () => cursor.moveBy(...step, shiftKey);
  if (direction) return () => takeLatest(direction);
  if (key === "Tab") {
    // Past either end of the row, Tab leaves the grid.
    const right = shiftKey ? -1 : 1;
    return columns[cursor.cell.column + right] && (() => cursor.moveBy(0, right));
  }
  if (key === " ") return () => sheet.toggle(sheet.rangeIds);
  if (key === "Delete" || key === "Backspace") return () => clearCells(sheet);
  if (key === "Escape") return () => (sheet.ticked.size > 0 ? sheet.tickOnly([]) : cursor.moveBy(0, 0));
  if (isCtrl(event, "a")) return () => selectAllCells(sheet);
  if (isCtrl(event, "c")) return () => copyCells(sheet);
  if (isCtrl(event, "d")) return () => fillDown(sheet);
  return isCtrl(event, "Enter") ? () => confirmSelection(sheet) : undefined;
}
