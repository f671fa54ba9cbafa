import { useMemo, useState } from "react";
import { useCall } from "../../api/client";
import { useDebounced } from "../../lib/useDebounced";

const PAGE = 20;
const SCROLL_PAUSE_MS = 40;

/** The units around those in view, and the one under the cursor. The others are never read. */
export function useRows(ids: string[], cursor: number) {
  const [page, setPage] = useState(0);
  const [pages, setPages] = useState(2);
  const from = Math.max(0, useDebounced(page, SCROLL_PAUSE_MS) - 1) * PAGE;
  const near = ids.slice(from, from + (pages + 2) * PAGE);
  const wanted = [...new Set([...near, ...ids.slice(cursor, cursor + 1)])];
  const { data } = useCall("worksheetRows", { ids: wanted }, { keepPrevious: true });
  const units = useMemo(() => new Map(data?.map((unit) => [unit.row.id, unit])), [data]);

  function onRangeChange(first: number, last: number) {
    setPage(Math.floor(first / PAGE));
    setPages((most) => Math.max(most, Math.ceil((last - first) / PAGE)));
  }
  return { units, onRangeChange };
}
