import { Ban } from "lucide-react";
import { useState } from "react";
import { callQuery } from "../../api/client";
import { useAbleTo } from "../../api/conservators";
import type { Annullamento } from "../../api/generated";
import { Badge } from "../../components/Badge";
import { Button } from "../../components/Button";
import { openDialog } from "../../components/Dialog";
import { EmptyState, Loaded, Page } from "../../components/layout";
import { RecordPicker } from "../../components/RecordPicker";
import { usePagedRows } from "../../components/usePagedRows";
import { TwoLines, VirtualTable, type Column } from "../../components/VirtualTable";
import { showInstant } from "../../lib/dates";
import { t } from "../../lib/i18n";
import { FOLLOWED_UP } from "../records/PreservedActions";
import { askAnnulment } from "./AnnulDialog";
import { AnnullamentoView, LOOKS, summaryOf } from "./AnnullamentoView";

const KEYS_NAMED = 5;

const columns = (): Column<Annullamento>[] => [
  {
    label: t("ui-request"),
    width: "minmax(0, 1fr)",
    cell: ({ items, at, motivazione }) => (
      <TwoLines
        first={items
          .slice(0, KEYS_NAMED)
          .map(({ chiave }) => chiave)
          .join(", ")}
        second={`${showInstant(at)} · ${motivazione}`}
      />
    ),
  },
  {
    label: t("ui-outcome"),
    width: "120px",
    cell: (row) => {
      const summary = summaryOf(row);
      return (
        <Badge {...LOOKS[summary]}>
          {t(summary === "partial" ? "ui-annulled-in-part" : `annulment-${summary}`)}
        </Badge>
      );
    },
  },
];

function chooseRecord() {
  openDialog(
    <RecordPicker
      title={t("ui-choose-to-annul")}
      query={FOLLOWED_UP}
      onPick={({ id }) => askAnnulment([id])}
    />,
  );
}

export function Annullamenti({ first }: { first?: number }) {
  const { first: page, findRow, table } = usePagedRows((range) => callQuery("listAnnullamenti", range));
  const [chosen, setChosen] = useState<Annullamento>();
  const wanted = chosen?.id ?? first;
  const open = findRow(({ id }) => id === wanted) ?? chosen ?? table.rowAt(0);
  const begin = useAbleTo("annulment").length > 0 && (
    <Button icon={Ban} onClick={chooseRecord}>
      {t("ui-new-annulment")}
    </Button>
  );
  return (
    <Page title={t("ui-annullamenti")} subtitle={t("ui-annullamenti.help")} actions={begin}>
      <Loaded query={page}>
        {() =>
          open ? (
            <div className="split">
              <div className="panel fill side">
                <VirtualTable
                  {...table}
                  twoLines
                  label={t("ui-annullamenti")}
                  columns={columns()}
                  isSelected={(row) => row.id === open.id}
                  onOpen={setChosen}
                />
              </div>
              <article className="panel fill">
                <AnnullamentoView key={open.id} request={open} />
              </article>
            </div>
          ) : (
            <div className="panel fill">
              <EmptyState
                icon={Ban}
                title={t("ui-empty-annullamenti")}
                text={t(begin ? "ui-empty-annullamenti.help" : "ui-annulment-not-offered")}
              />
            </div>
          )
        }
      </Loaded>
    </Page>
  );
}
