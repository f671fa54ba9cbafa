import { useState } from "react";
import { useCall } from "../api/client";
import type { RecordQuery, RecordRow } from "../api/generated";
import { t } from "../lib/i18n";
import { PickDialog } from "./PickDialog";
import { keyOf, StateBadge, titleOf } from "./states";

interface RecordPickerProps {
  title: string;
  query: RecordQuery;
  onPick: (row: RecordRow) => unknown;
}

export function RecordPicker({ title, query, onPick }: RecordPickerProps) {
  const [search, setSearch] = useState("");
  // One more than the dialog shows, so that it can say that there are others.
  const page = useCall(
    "listRecords",
    { query: { ...query, search, limit: 501, atMost: 501 } },
    { keepPrevious: true },
  );
  const entries = page.data?.rows.map((row) => ({
    name: `${keyOf(row)} · ${titleOf(row)}`,
    detail: query.kind ? <StateBadge {...row} /> : t(`kind-${row.kind}`),
    pick: () => onPick(row),
  }));
  return (
    <PickDialog
      title={title}
      empty={t("ui-nothing-to-pick")}
      entries={entries}
      error={page.error}
      onSearch={setSearch}
    />
  );
}
