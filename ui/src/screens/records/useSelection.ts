import { useState } from "react";
import { call } from "../../api/client";
import type { RecordQuery, RecordRow } from "../../api/generated";
import { attempt } from "../../components/toasts";
import type { Selection } from "../../components/VirtualTable";

const NONE: ReadonlySet<string> = new Set();

/** The ticked rows of a list. Another search or filter starts afresh, so no action reaches a hidden row. */
export function useSelection(
  query: RecordQuery,
  count: number,
  rowAt: (index: number) => RecordRow | undefined,
) {
  const scope = JSON.stringify({ ...query, sort: undefined, descending: undefined });
  const [ticked, setTicked] = useState({ scope, ids: NONE });
  if (ticked.scope !== scope) setTicked({ scope, ids: NONE });
  const { ids } = ticked;
  const set = (next: Iterable<string>) => setTicked({ scope, ids: new Set(next) });
  // A range may reach rows that were never fetched.
  const tickRange = (start: number, end?: number) =>
    attempt(async () => set([...ids, ...(await call("listRecordIds", { query })).slice(start, end)]));

  const isAll = count > 0 && ids.size >= count;
  const selection: Selection = {
    isAll,
    toggleAll: () => (isAll ? set([]) : tickRange(0)),
    toggle(index, from) {
      if (from !== undefined) return tickRange(Math.min(index, from), Math.max(index, from) + 1);
      const id = rowAt(index)?.id;
      if (id !== undefined) set(ids.has(id) ? [...ids].filter((each) => each !== id) : [...ids, id]);
    },
  };
  return { ids, selection, set, clear: () => set([]) };
}
