import { Ban } from "lucide-react";
import { callQuery } from "../../api/client";
import { useAbleTo } from "../../api/conservators";
import type { Annullamento } from "../../api/generated";
import { Badge } from "../../components/Badge";
import { Button } from "../../components/Button";
import { openDialog } from "../../components/Dialog";
import { EmptyState, Page } from "../../components/layout";
import { ListAndDetail } from "../../components/ListAndDetail";
import { RecordPicker } from "../../components/RecordPicker";
import { TwoLines, type Column } from "../../components/VirtualTable";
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
  const begin = useAbleTo("annulment").length > 0 && (
    <Button icon={Ban} onClick={chooseRecord}>
      {t("ui-new-annulment")}
    </Button>
  );
  return (
    <Page title={t("ui-annullamenti")} subtitle={t("ui-annullamenti.help")} actions={begin}>
      <ListAndDetail
        label={t("ui-annullamenti")}
        pageQuery={(range) => callQuery("listAnnullamenti", range)}
        columns={columns()}
        first={first}
        empty={
          <EmptyState
            icon={Ban}
            title={t("ui-empty-annullamenti")}
            text={t(begin ? "ui-empty-annullamenti.help" : "ui-annulment-not-offered")}
          />
        }
      >
        {(request) => <AnnullamentoView request={request} />}
      </ListAndDetail>
    </Page>
  );
}
