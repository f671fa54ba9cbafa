import { ReceiptText, SearchX } from "lucide-react";
import { useState } from "react";
import { useCall } from "../../api/client";
import type { VersamentoRow } from "../../api/generated";
import { go } from "../../app/navigation";
import { Button } from "../../components/Button";
import { SearchBox } from "../../components/inputs";
import { EmptyState, Loaded, Page } from "../../components/layout";
import { VersamentoBadge } from "../../components/states";
import { TwoLines, VirtualTable, type Column } from "../../components/VirtualTable";
import { showInstant } from "../../lib/dates";
import { t } from "../../lib/i18n";
import { OutcomeTools } from "../esiti/outcomes";
import { useVersamenti } from "../versamenti/useVersamenti";
import { RapportoView } from "./RapportoView";

const columns = (): Column<VersamentoRow>[] => [
  {
    label: t("ui-oggetto"),
    width: "minmax(0, 1fr)",
    cell: (row) => (
      <TwoLines
        first={row.oggetto}
        second={`${row.chiave} · ${showInstant(row.settledAt ?? row.createdAt)}`}
      />
    ),
  },
  { label: t("ui-outcome"), width: "116px", cell: (row) => <VersamentoBadge row={row} /> },
];

export function Rapporti({ first }: { first?: number }) {
  const [search, setSearch] = useState("");
  const { page, table, selected } = useVersamenti({ withRapporto: true }, search, first);
  const isEmpty = page.data?.total === 0 && !search && selected === undefined;
  return (
    <Page title={t("ui-rapporti")} subtitle={t("ui-rapporti.help")} actions={<OutcomeTools />}>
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
            </div>
            <Loaded query={page}>
              {({ total }) =>
                total > 0 ? (
                  <VirtualTable {...table} twoLines label={t("ui-rapporti")} columns={columns()} />
                ) : (
                  <EmptyState icon={SearchX} title={t("ui-no-results")} />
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
