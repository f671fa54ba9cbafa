import { useState } from "react";
import { callQuery } from "../../api/client";
import type { VersamentoQuery, VersamentoRow } from "../../api/generated";
import { usePagedRows } from "../../components/usePagedRows";
import { useDebounced } from "../../lib/useDebounced";

/** A list of versamenti with one of them open: the one that was chosen, else the newest. */
export function useVersamenti(filter: VersamentoQuery, search: string, first?: number) {
  const query = { ...filter, search: useDebounced(search) };
  const scope = JSON.stringify(query);
  const [chosen, setChosen] = useState({ scope, id: first });
  const rows = usePagedRows((range) => callQuery("listVersamenti", { query: { ...query, ...range } }));
  const selected = (chosen.scope === scope ? chosen.id : undefined) ?? rows.table.rowAt(0)?.id;
  const table = {
    ...rows.table,
    isSelected: (row: VersamentoRow) => row.id === selected,
    onOpen: (row: VersamentoRow) => setChosen({ scope, id: row.id }),
  };
  return { page: rows.first, table, selected, query, openIndex: rows.findIndex(table.isSelected) };
}
