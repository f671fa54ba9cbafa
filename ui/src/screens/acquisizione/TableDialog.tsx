import { Download } from "lucide-react";
import { useState } from "react";
import { act, offerUndo } from "../../api/actions";
import { call, useCall } from "../../api/client";
import type { TableOptions, TablePreview } from "../../api/generated";
import { currentPlace } from "../../api/history";
import { ActionButton } from "../../components/ActionButton";
import { Badge } from "../../components/Badge";
import { Dialog, openDialog } from "../../components/Dialog";
import { plainOptions, SelectField } from "../../components/inputs";
import { Loaded } from "../../components/layout";
import { saveAs } from "../../components/saveAs";
import { attempt, toast } from "../../components/toasts";
import { t } from "../../lib/i18n";
import { fileNameOf, pickFile } from "../../lib/pickers";
import { whileImporting } from "../records/whileImporting";
import { CellFindings, DraftUpdates, SHEET_EXTENSIONS, SheetColumns } from "./sheetParts";

export const openTableImport = () => openDialog(<TableDialog />);

/** The dialog closes so that work can go on during a long import, and comes back as it was if that fails. */
async function importTable(path: string, options: TableOptions) {
  const place = currentPlace();
  const done = await whileImporting(() => act("importTable", { path, options })).catch((error: unknown) => {
    openDialog(<TableDialog earlier={{ path, options }} />);
    throw error;
  });
  if (!done) return;
  const { report, updates, findings } = done;
  const title = t(report.cancelled ? "ui-table-stopped" : "ui-table-imported", { count: report.files });
  if (report.files + updates.length > 0) offerUndo(title, report.change, place);
  else toast({ tone: "warn", title });
  if (findings.length === 0) return;
  openDialog(
    <Dialog title={title}>
      <CellFindings findings={findings} />
    </Dialog>,
  );
}

function saveTemplate(tipologia: string) {
  return saveAs(`${tipologia}.csv`, (path) => call("saveTableTemplate", { tipologia, path }));
}

function TableDialog({ earlier }: { earlier?: { path: string; options: TableOptions } }) {
  const names = useCall("catalogue", {}).data?.tipologie.map(({ nome }) => nome) ?? [];
  const [path, setPath] = useState(earlier?.path ?? "");
  const [chosen, setChosen] = useState<TableOptions>(earlier?.options ?? {});
  const tipologia = chosen.tipologia ?? names[0];
  const options = { ...chosen, tipologia };
  const preview = useCall("previewTable", { path, options }, { enabled: path !== "", keepPrevious: true });
  async function chooseSheet() {
    const picked = await pickFile(SHEET_EXTENSIONS);
    if (!picked) return;
    setPath(picked);
    setChosen({ tipologia });
    if (picked === path) await preview.refetch();
  }
  const action = {
    label: t("ui-import"),
    run: () => attempt(() => importTable(path, options)),
    disabled:
      !preview.data || preview.data.newRows + preview.data.updates.length === 0 || preview.isPlaceholderData,
  };
  return (
    <Dialog title={t("ui-table")} wide action={action}>
      <SelectField
        label={t("ui-table-tipologia")}
        help={t("ui-table.help")}
        value={tipologia ?? ""}
        options={plainOptions(names)}
        onChange={(name) => setChosen({ tipologia: name })}
      />
      <div className="row">
        <ActionButton run={chooseSheet}>{t("ui-table-choose")}</ActionButton>
        <strong className="grow clip">{fileNameOf(path)}</strong>
        {tipologia !== undefined && (
          <ActionButton variant="quiet" icon={Download} run={() => saveTemplate(tipologia)}>
            {t("ui-table-template")}
          </ActionButton>
        )}
      </div>
      {path !== "" && (
        <Loaded query={preview}>
          {(data) => <Sheet preview={data} onMatch={(columns) => setChosen({ tipologia, columns })} />}
        </Loaded>
      )}
    </Dialog>
  );
}

function Sheet({ preview, onMatch }: { preview: TablePreview; onMatch: (columns: string[]) => void }) {
  const { findings, updates, newRows, updatedRows, knownRows, refusedRows, newFascicoli } = preview;
  return (
    <>
      <div className="row wrap" role="status">
        <Badge tone={newRows > 0 ? "good" : "neutral"}>{t("ui-table-new", { count: newRows })}</Badge>
        {newFascicoli > 0 && <Badge tone="good">{t("ui-table-fascicoli", { count: newFascicoli })}</Badge>}
        {updatedRows > 0 && <Badge tone="warn">{t("ui-sheet-updated", { count: updatedRows })}</Badge>}
        {knownRows > 0 && <Badge tone="info">{t("ui-table-known", { count: knownRows })}</Badge>}
        {refusedRows > 0 && <Badge tone="bad">{t("ui-table-refused", { count: refusedRows })}</Badge>}
      </div>
      <SheetColumns {...preview} onMatch={onMatch} />
      <CellFindings findings={findings} />
      <DraftUpdates updates={updates} />
    </>
  );
}
