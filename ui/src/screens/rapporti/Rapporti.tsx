import { CheckCheck, FileSearch, ReceiptText, SearchX, Sheet } from "lucide-react";
import { useState } from "react";
import { call, useCall } from "../../api/client";
import type { VersamentoQuery, VersamentoRow } from "../../api/generated";
import { go } from "../../app/navigation";
import { Button } from "../../components/Button";
import { SearchBox, Tick } from "../../components/inputs";
import { EmptyState, Loaded, Page } from "../../components/layout";
import { MenuButton, type MenuEntry } from "../../components/Menu";
import { describeVersamento, VersamentoBadge } from "../../components/states";
import { toast } from "../../components/toasts";
import { TwoLines, VirtualTable, type Column } from "../../components/VirtualTable";
import { isoDay, showInstant } from "../../lib/dates";
import { t } from "../../lib/i18n";
import { pickDestination } from "../../lib/pickers";
import { OutcomeTools } from "../esiti/outcomes";
import { useVersamenti } from "../versamenti/useVersamenti";
import { RapportoView } from "./RapportoView";
import { openReplyFile } from "./ReplyDialog";

const columns = (): Column<VersamentoRow>[] => [
  {
    label: t("ui-oggetto"),
    width: "minmax(0, 1fr)",
    cell: (row) => (
      <TwoLines
        first={row.oggetto}
        second={describeVersamento(row, showInstant(row.settledAt ?? row.createdAt))}
      />
    ),
  },
  { label: t("ui-outcome"), width: "116px", cell: (row) => <VersamentoBadge row={row} /> },
  {
    label: t("ui-reviewed-column"),
    width: "32px",
    cell: (row) =>
      row.reviewedAt && <CheckCheck className="toned tone-good" role="img" aria-label={t("ui-reviewed")} />,
  },
];

async function exportList(query: VersamentoQuery) {
  const path = await pickDestination(`Rapporti ${isoDay(new Date())}.csv`);
  if (!path) return;
  const count = await call("exportRapportiCsv", { query, path });
  toast({ title: t("ui-rapporti-exported", { count }), detail: path });
}

export function Rapporti({ first }: { first?: number }) {
  const [search, setSearch] = useState("");
  const [onlyNew, setOnlyNew] = useState(false);
  const filter = { withRapporto: true, reviewed: onlyNew ? false : undefined };
  const { page, table, selected } = useVersamenti(filter, search, first);
  const isEmpty = page.data?.total === 0 && !search && !onlyNew && selected === undefined;
  const entries = (): MenuEntry[] => [
    {
      label: t("ui-export-rapporti"),
      icon: Sheet,
      disabled: !page.data?.total,
      run: () => exportList({ ...filter, search }),
    },
    { label: t("ui-open-reply"), icon: FileSearch, run: openReplyFile },
  ];
  const actions = (
    <>
      <OutcomeTools />
      <MenuButton entries={entries}>{t("ui-more-actions")}</MenuButton>
    </>
  );
  return (
    <Page title={t("ui-rapporti")} subtitle={t("ui-rapporti.help")} actions={actions}>
      {isEmpty ? (
        <div className="panel fill">
          <EmptyState icon={ReceiptText} title={t("ui-empty-rapporti")} text={t("ui-empty-rapporti.help")}>
            <Button onClick={() => go({ screen: "fascicoli" })}>{t("ui-go-to-fascicoli")}</Button>
          </EmptyState>
        </div>
      ) : (
        <div className="split">
          <div className="panel fill side">
            <div className="bar">
              <SearchBox label={t("ui-search-records")} value={search} onChange={setSearch} />
              <Tick label={t("ui-to-review")} checked={onlyNew} onChange={setOnlyNew} />
            </div>
            <Loaded query={page}>
              {({ total }) =>
                total > 0 ? (
                  <VirtualTable {...table} twoLines label={t("ui-rapporti")} columns={columns()} />
                ) : (
                  <EmptyState
                    icon={search ? SearchX : CheckCheck}
                    title={t(search ? "ui-no-results" : "ui-all-reviewed")}
                  />
                )
              }
            </Loaded>
          </div>
          <article className="panel fill">
            {selected !== undefined && <Open key={selected} id={selected} />}
          </article>
        </div>
      )}
    </Page>
  );
}

function Open({ id }: { id: number }) {
  return <Loaded query={useCall("openVersamento", { id })}>{(view) => <RapportoView view={view} />}</Loaded>;
}
