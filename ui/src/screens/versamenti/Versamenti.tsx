import { ArrowLeftRight, SearchX, Send } from "lucide-react";
import { useState } from "react";
import { useCall } from "../../api/client";
import type { VersamentoRow } from "../../api/generated";
import { go, type VersamentiFilter } from "../../app/navigation";
import { Button } from "../../components/Button";
import { SearchBox, Segmented } from "../../components/inputs";
import { EmptyState, Loaded, Page } from "../../components/layout";
import { describeVersamento, VersamentoBadge } from "../../components/states";
import { TwoLines, VirtualTable, type Column } from "../../components/VirtualTable";
import { t } from "../../lib/i18n";
import { ArrivalsButton } from "../acquisizione/arrivals";
import { MailNotices } from "../esiti/mail";
import { OutcomeTools } from "../esiti/outcomes";
import { causeOf, Failures } from "./Failures";
import { Pauses, QueueMenu } from "./queue";
import { Standing } from "./Standing";
import { useVersamenti } from "./useVersamenti";
import { FILTERS } from "./filters";
import { VersamentoDetail } from "./VersamentoDetail";

const columns = (): Column<VersamentoRow>[] => [
  {
    label: t("ui-oggetto"),
    width: "minmax(0, 1fr)",
    cell: (row) => <TwoLines first={row.oggetto} second={describeVersamento(row, t(`kind-${row.kind}`))} />,
  },
  { label: t("ui-state"), width: "124px", cell: (row) => <VersamentoBadge row={row} /> },
  { label: t("ui-standing"), width: "140px", cell: (row) => <Standing row={row} /> },
];

export function Versamenti({
  first,
  filter: firstFilter = "all",
}: {
  first?: number;
  filter?: VersamentiFilter;
}) {
  const [filter, setFilter] = useState(firstFilter);
  const [search, setSearch] = useState("");
  const [cause, setCause] = useState<string>();
  const groups = useCall("failureGroups", {}).data ?? [];
  const group = groups.find((each) => causeOf(each) === cause);
  const query = group ? { ids: group.versamenti } : FILTERS[filter];
  const { page, table, selected } = useVersamenti(query, search, first);
  function chooseFilter(next: VersamentiFilter) {
    setFilter(next);
    setCause(undefined);
  }
  const options = (Object.keys(FILTERS) as VersamentiFilter[]).map((value) => ({
    value,
    label: t(`ui-filter-${value}`),
  }));
  const empty =
    filter === "all" && !search ? (
      <EmptyState icon={Send} title={t("ui-empty-versamenti")} text={t("ui-empty-versamenti.help")}>
        <Button onClick={() => go({ screen: "fascicoli" })}>{t("ui-go-to-fascicoli")}</Button>
      </EmptyState>
    ) : (
      <EmptyState icon={SearchX} title={t("ui-no-results")} text={t("ui-no-results.help")} />
    );
  return (
    <Page
      title={t("ui-versamenti")}
      subtitle={t("ui-versamenti.help")}
      actions={
        <>
          <ArrivalsButton />
          <Button icon={ArrowLeftRight} onClick={() => go({ screen: "migrazioni" })}>
            {t("ui-migrazioni")}
          </Button>
          <OutcomeTools />
          <QueueMenu />
        </>
      }
    >
      <Pauses />
      <MailNotices />
      <div className="split">
        <div className="panel fill">
          <div className="bar">
            <SearchBox label={t("ui-search-records")} value={search} onChange={setSearch} />
            <Segmented label={t("ui-state")} value={filter} options={options} onChange={chooseFilter} />
          </div>
          <Failures groups={groups} shown={group} onShow={setCause} />
          <Loaded query={page}>
            {({ total }) =>
              total > 0 ? (
                <VirtualTable {...table} twoLines label={t("ui-versamenti")} columns={columns()} />
              ) : (
                empty
              )
            }
          </Loaded>
        </div>
        {selected !== undefined && (
          <article className="panel fill side">
            <VersamentoDetail key={selected} id={selected} />
          </article>
        )}
      </div>
    </Page>
  );
}
