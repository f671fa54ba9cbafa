import { useRef, useState } from "react";
import { reverting } from "../../api/actions";
import { call, queries } from "../../api/client";
import { refreshSoon } from "../../api/drafts";
import type { FieldValue } from "../../api/generated";
import { currentPlace, remember, toastUndo } from "../../api/history";
import { dismissErrors, toastError } from "../../components/toasts";

export type Unsaved = ReadonlyMap<string, FieldValue>;

export const cellKey = (record: string, path: string) => `${record} ${path}`;

/** Saves cells in the order they were typed, and shows their new values meanwhile. */
export function useWriting() {
  const [unsaved, setUnsaved] = useState<Unsaved>(new Map());
  // Kept, because the last cell may be saved as the worksheet is being left.
  const [place] = useState(currentPlace);
  const last = useRef<Promise<unknown>>(Promise.resolve());

  /** `title` names the step for undo. More than one cell is also told in a message. */
  function write(title: string, cells: FieldValue[]) {
    if (cells.length === 0) return;

    const entries = cells.map((cell) => [cellKey(cell.record, cell.path), cell] as const);
    setUnsaved((earlier) => new Map([...earlier, ...entries]));

    async function save() {
      // Not `act`: reading a large worksheet again after each cell would hold up the next.
      const change = await call("editCells", { cells });
      dismissErrors();
      (cells.length > 1 ? toastUndo : remember)(title, reverting([change]), place);
    }
    async function showSaved() {
      await queries.invalidateQueries({ queryKey: ["worksheetRows"] });
      const saved = new Set(cells);
      setUnsaved((earlier) => new Map([...earlier].filter(([, cell]) => !saved.has(cell))));
      refreshSoon();
    }
    last.current = last.current.then(save).catch(toastError).then(showSaved);
  }

  return { unsaved, write, untilSaved: () => last.current };
}
