import { ArchiveRestore, Plus } from "lucide-react";
import { useState } from "react";
import { callQuery } from "../../api/client";
import type { Recupero } from "../../api/generated";
import { Badge } from "../../components/Badge";
import { Button } from "../../components/Button";
import { openDialog } from "../../components/Dialog";
import { EmptyState, Loaded, Page } from "../../components/layout";
import { RecordPicker } from "../../components/RecordPicker";
import { usePagedRows } from "../../components/usePagedRows";
import { TwoLines, VirtualTable, type Column } from "../../components/VirtualTable";
import { showInstant } from "../../lib/dates";
import { t } from "../../lib/i18n";
import { RecuperoView } from "./RecuperoView";
import { askRetrievalOf } from "./RetrieveDialog";

const columns = (): Column<Recupero>[] => [
  {
    label: t("ui-oggetto"),
    width: "minmax(0, 1fr)",
    cell: (row) => <TwoLines first={row.oggetto} second={`${row.chiave} · ${showInstant(row.at)}`} />,
  },
  {
    label: t("ui-outcome"),
    width: "112px",
    cell: ({ verified }) => (
      <Badge tone={verified ? "good" : "bad"}>{t(verified ? "ui-verified" : "ui-differs")}</Badge>
    ),
  },
];

function chooseRecord() {
  openDialog(
    <RecordPicker
      title={t("ui-choose-to-retrieve")}
      query={{ kind: "unita", states: ["accepted"] }}
      onPick={askRetrievalOf}
    />,
  );
}

export function Recuperi({ first }: { first?: number }) {
  const { first: page, table } = usePagedRows((range) => callQuery("listRecuperi", range));
  const [chosen, setChosen] = useState<Recupero>();
  const open = chosen ?? page.data?.rows.find((row) => row.id === first) ?? table.rowAt(0);
  const begin = (
    <Button variant="primary" icon={Plus} onClick={chooseRecord}>
      {t("ui-new-recupero")}
    </Button>
  );
  return (
    <Page title={t("ui-recuperi")} subtitle={t("ui-recuperi.help")} actions={begin}>
      <Loaded query={page}>
        {() =>
          open ? (
            <div className="split">
              <div className="panel fill side">
                <VirtualTable
                  {...table}
                  twoLines
                  label={t("ui-recuperi")}
                  columns={columns()}
                  isSelected={(row) => row.id === open.id}
                  onOpen={setChosen}
                />
              </div>
              <article className="panel fill">
                <RecuperoView key={open.id} recupero={open} />
              </article>
            </div>
          ) : (
            <div className="panel fill">
              <EmptyState
                icon={ArchiveRestore}
                title={t("ui-empty-recuperi")}
                text={t("ui-empty-recuperi.help")}
              >
                {begin}
              </EmptyState>
            </div>
          )
        }
      </Loaded>
    </Page>
  );
}
