import { useState } from "react";

export interface Place {
  row: number;
  column: number;
}

const START: Place = { row: 0, column: 0 };

const within = (value: number, count: number) => Math.max(0, Math.min(count - 1, value));

/** The cell that has the keyboard, and the rectangle between it and the corner that Shift moves. */
export function useCursor(rows: number, columns: number) {
  const [wanted, setWanted] = useState({ cell: START, corner: START, inView: START });
  const clamp = ({ row, column }: Place) => ({ row: within(row, rows), column: within(column, columns) });
  const [cell, corner] = [clamp(wanted.cell), clamp(wanted.corner)];
  const range = {
    top: Math.min(cell.row, corner.row),
    bottom: Math.max(cell.row, corner.row),
    left: Math.min(cell.column, corner.column),
    right: Math.max(cell.column, corner.column),
  };

  function moveTo(place: Place, isExtending = false) {
    const to = clamp(place);
    setWanted({ cell: isExtending ? cell : to, corner: to, inView: to });
  }

  function moveBy(down: number, right: number, isExtending = false) {
    const { row, column } = isExtending ? corner : cell;
    moveTo({ row: row + down, column: column + right }, isExtending);
  }

  /** Nothing is clamped yet, so it may name a column that is about to be shown. */
  const select = (from: Place, to: Place, inView = from) => setWanted({ cell: from, corner: to, inView });

  return { cell, range, inView: wanted.inView, moveTo, moveBy, select };
}

export type Cursor = ReturnType<typeof useCursor>;
