import { useMemo, useState } from "react";
import type { Worksheet } from "../../api/generated";
import { createMemory, type WorksheetScope } from "../../app/navigation";
import type { Column } from "./cells";
import { useCursor } from "./useCursor";
import { useRows } from "./useRows";
import { useWriting } from "./useWriting";

export interface Order {
  sort?: string;
  descending?: boolean;
}

/** The order that the rows were read in, how many times one was asked for, and how to ask. */
interface Sorting {
  order: Order;
  times: number;
  sort: (order: Order) => void;
}

/** The columns that the user has shown or hidden, by path. */
const chosenColumns = createMemory<Partial<Record<string, boolean>>>({});

/** A sorted sheet keeps its order until it is sorted again, or a row would run away as it is typed in. */
function useSteadyOrder(ids: string[], { order, times }: Sorting) {
  const [first, setFirst] = useState({ times, ids });
  if (first.times !== times) setFirst({ times, ids });
  return useMemo(() => {
    if (order.sort === undefined) return ids;
    const present = new Set(ids);
    return [...new Set([...first.ids.filter((id) => present.has(id)), ...ids])];
  }, [ids, first, order]);
}

/** A column that was shown for its guesses stays once they are confirmed. */
function useColumns(all: Column[]) {
  const chosen = chosenColumns.useValue();
  const [withGuesses, setWithGuesses] = useState<string[]>([]);
  const fresh = all.filter(({ path, guessed }) => guessed > 0 && !withGuesses.includes(path));
  if (fresh.length > 0) setWithGuesses([...withGuesses, ...fresh.map(({ path }) => path)]);
  return useMemo(
    () => all.filter(({ path, isUsual }) => chosen[path] ?? (isUsual || withGuesses.includes(path))),
    [all, chosen, withGuesses],
  );
}

export const showColumns = (choices: Record<string, boolean>) =>
  chosenColumns.set({ ...chosenColumns.get(), ...choices });

/** What the grid, its toolbar and its side panes share. */
export function useSheet(scope: WorksheetScope, worksheet: Worksheet, sorting: Sorting) {
  const ids = useSteadyOrder(worksheet.ids, sorting);
  const columns = useColumns(worksheet.columns);
  const cursor = useCursor(ids.length, columns.length);
  const [everTicked, setTicked] = useState<ReadonlySet<string>>(new Set());
  const ticked = useMemo(() => new Set(ids.filter((id) => everTicked.has(id))), [ids, everTicked]);
  const rows = useRows(ids, cursor.cell.row);
  const { top, bottom, left, right } = cursor.range;
  const rangeIds = ids.slice(top, bottom + 1);
  return {
    ...rows,
    ...useWriting(),
    scope,
    ids,
    ...sorting,
    columns,
    allColumns: worksheet.columns,
    unnumbered: worksheet.unnumbered,
    cursor,
    unit: rows.units.get(ids[cursor.cell.row] ?? ""),
    column: columns[cursor.cell.column],
    rangeIds,
    rangeColumns: columns.slice(left, right + 1),
    ticked,
    /** The rows that an action is for: those ticked, else those that the selected cells are on. */
    chosenIds: ticked.size > 0 ? [...ticked] : rangeIds,
    tickOnly: (next: string[]) => setTicked(new Set(next)),
    toggle(some: string[]) {
      const next = new Set(ticked);
      const isClearing = some.every((id) => ticked.has(id));
      for (const id of some) next[isClearing ? "delete" : "add"](id);
      setTicked(next);
    },
  };
}

export type Sheet = ReturnType<typeof useSheet>;
