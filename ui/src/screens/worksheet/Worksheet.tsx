import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { ArrowLeft, Columns3, Redo2, Table2, Undo2 } from "lucide-react";
import { useRef, useState } from "react";
import { call, useCall } from "../../api/client";
import type { Worksheet as WorksheetView } from "../../api/generated";
import { takeLatest } from "../../api/history";
import { goBack, type WorksheetScope } from "../../app/navigation";
import { Button, IconButton } from "../../components/Button";
import { openDialog } from "../../components/Dialog";
import { EmptyState, Loaded } from "../../components/layout";
import { SaveState } from "../../components/SaveState";
import { titleOf } from "../../components/states";
import { t } from "../../lib/i18n";
import { CellNotes } from "./CellNotes";
import { ColumnsDialog } from "./ColumnsDialog";
import { Grid } from "./Grid";
import { RowPreview } from "./RowPreview";
import { Toolbar } from "./Toolbar";
import { useSheet, type Order, type Sheet } from "./useSheet";
import "./worksheet.css";

/** What has been sent cannot be typed in, so it has no row. */
async function readDrafts({ fascicolo, ids }: WorksheetScope, order: Order) {
  const worksheet = await call("openWorksheet", { query: { ...(ids ? { ids } : { fascicolo }), ...order } });
  const drafts = new Set(await call("listRecordIds", { query: { ids: worksheet.ids, states: ["draft"] } }));
  return { ...worksheet, ids: worksheet.ids.filter((id) => drafts.has(id)) };
}

export function Worksheet({ scope }: { scope: WorksheetScope }) {
  // Counted, so that sorting again by the same column takes in what was typed since.
  const [{ order, times }, setSorting] = useState<{ order: Order; times: number }>({ order: {}, times: 0 });
  const query = useQuery({
    queryKey: ["openWorksheet", scope, times, order],
    queryFn: async () => ({
      times,
      order,
      worksheet: await readDrafts(scope, order),
    }),
    placeholderData: keepPreviousData,
  });
  const sort = (next: Order) => setSorting({ order: next, times: times + 1 });
  return <Loaded query={query}>{(read) => <Panes scope={scope} sort={sort} {...read} />}</Loaded>;
}

interface PanesProps {
  scope: WorksheetScope;
  worksheet: WorksheetView;
  order: Order;
  times: number;
  sort: (order: Order) => void;
}

function Panes({ scope, worksheet, order, times, sort }: PanesProps) {
  const sheet = useSheet(scope, worksheet, { order, times, sort });
  const input = useRef<HTMLInputElement>(null);
  const focusGrid = () => input.current?.focus({ preventScroll: true });
  return (
    <div className="worksheet fill">
      <Header sheet={sheet} focusGrid={focusGrid} />
      <div className="page-body fill">
        {sheet.ids.length === 0 ? (
          <div className="panel fill">
            <EmptyState icon={Table2} title={t("ui-worksheet-empty")} text={t("ui-worksheet-empty.help")} />
          </div>
        ) : (
          <div className="split">
            <section className="panel fill">
              <Toolbar sheet={sheet} focusGrid={focusGrid} />
              <Grid sheet={sheet} input={input} />
              <CellNotes sheet={sheet} focusGrid={focusGrid} />
              <p className="bar footer muted small">{t("ui-worksheet.keys")}</p>
            </section>
            <RowPreview unit={sheet.unit} />
          </div>
        )}
      </div>
    </div>
  );
}

function Header({ sheet, focusGrid }: { sheet: Sheet; focusGrid: () => void }) {
  const { scope, ids, columns, allColumns, unsaved } = sheet;
  function chooseColumns() {
    focusGrid();
    openDialog(<ColumnsDialog all={allColumns} shown={columns} />);
  }
  const holder = scope.fascicolo === undefined ? [] : [scope.fascicolo];
  const fascicolo = useCall("listRecords", { query: { ids: holder } }, { enabled: holder.length > 0 }).data
    ?.rows[0];
  const count = allColumns.reduce((sum, { guessed }) => sum + guessed, 0);
  const facts = [
    fascicolo && titleOf(fascicolo),
    t("ui-count-unita", { count: ids.length }),
    count > 0 && t("ui-guesses", { count }),
  ];
  return (
    <header className="page-header">
      <IconButton icon={ArrowLeft} label={t("ui-back")} onClick={goBack} />
      <div className="grow">
        <h1>{t("ui-worksheet")}</h1>
        <p className="muted small clip">{facts.filter(Boolean).join(" · ")}</p>
      </div>
      <SaveState drafts={[{ isSaving: unsaved.size > 0 }]} />
      <IconButton icon={Undo2} label={t("ui-menu-undo")} onClick={() => takeLatest("undo")} />
      <IconButton icon={Redo2} label={t("ui-menu-redo")} onClick={() => takeLatest("redo")} />
      <Button icon={Columns3} onClick={chooseColumns}>
        {t("ui-columns")}
      </Button>
      <Button variant="primary" onClick={goBack}>
        {t("ui-worksheet.done")}
      </Button>
    </header>
  );
}
