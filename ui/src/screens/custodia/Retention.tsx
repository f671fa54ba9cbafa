import { CalendarCheck, Download } from "lucide-react";
import { useState } from "react";
import { call, callQuery } from "../../api/client";
import type { Expiring } from "../../api/generated";
import { openRecord } from "../../app/navigation";
import { ActionButton } from "../../components/ActionButton";
import { Badge } from "../../components/Badge";
import { Segmented } from "../../components/inputs";
import { EmptyState, Loaded } from "../../components/layout";
import { keyOf, titleOf } from "../../components/states";
import { toast } from "../../components/toasts";
import { usePagedRows } from "../../components/usePagedRows";
import { VirtualTable, type Column } from "../../components/VirtualTable";
import { isoDay, showDay } from "../../lib/dates";
import { language, t } from "../../lib/i18n";
import { pickDestination } from "../../lib/pickers";

const YEARS_AHEAD = [0, 1, 5, 10];

const columns = (): Column<Expiring>[] => [
  { label: t("ui-key"), width: "140px", cell: keyOf },
  { label: t("ui-oggetto"), width: "minmax(0, 2fr)", cell: titleOf },
  { label: t("ui-type-unita"), width: "minmax(0, 1fr)", cell: (row) => row.tipo },
  { label: t("ui-retention-period"), width: "50px", cell: (row) => String(row.years) },
  {
    label: t("ui-retention-until"),
    width: "190px",
    cell: ({ until }) => (
      <span className="row">
        {showDay(until)}
        {until < isoDay(new Date()) && <Badge tone="warn">{t("ui-retention-ended")}</Badge>}
      </span>
    ),
  },
];

async function exportList(years: number) {
  const path = await pickDestination(t("ui-export-retention.name"));
  if (!path) return;
  const count = await call("exportExpiring", { years, path, language: language() });
  toast({ title: t("ui-retention-exported", { count }) });
}

export function Retention() {
  const [years, setYears] = useState(1);
  const { first, table } = usePagedRows((range) => callQuery("listExpiring", { years, ...range }));
  const options = YEARS_AHEAD.map((ahead) => ({
    value: String(ahead),
    label: t("ui-retention-by", { year: String(new Date().getFullYear() + ahead) }),
  }));
  return (
    <>
      <div className="bar">
        <Segmented
          label={t("ui-retention-until")}
          value={String(years)}
          options={options}
          onChange={(value) => setYears(Number(value))}
        />
        <span className="grow" />
        <ActionButton icon={Download} disabled={table.count === 0} run={() => exportList(years)}>
          {t("ui-export-retention")}
        </ActionButton>
      </div>
      <Loaded query={first}>
        {({ total }) =>
          total === 0 ? (
            <EmptyState
              icon={CalendarCheck}
              title={t("ui-retention-none")}
              text={t("ui-retention-none.help")}
            />
          ) : (
            <VirtualTable
              {...table}
              opensOnEnter
              label={t("ui-tab-retention")}
              columns={columns()}
              isSelected={() => false}
              onOpen={(row) => openRecord(row.id)}
            />
          )
        }
      </Loaded>
      <div className="bar footer muted small">
        <span className="grow">{t("ui-found", { count: table.count })}</span>
        {t("ui-retention-note")}
      </div>
    </>
  );
}
