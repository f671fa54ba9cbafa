import { Download } from "lucide-react";
import { useState } from "react";
import { act, offerUndo } from "../../api/actions";
import { call, useCall } from "../../api/client";
import type { CellFinding, TableOptions, TablePreview } from "../../api/generated";
import { ActionButton } from "../../components/ActionButton";
import { Badge, toneOf } from "../../components/Badge";
import { Dialog, openDialog } from "../../components/Dialog";
import { plainOptions, Select, SelectField } from "../../components/inputs";
import { Loaded, Section } from "../../components/layout";
import { LongList } from "../../components/LongList";
import { Notice } from "../../components/Notice";
import { saveAs } from "../../components/saveAs";
import { attempt, toast } from "../../components/toasts";
import { say, t } from "../../lib/i18n";
import { fileNameOf, pickFile } from "../../lib/pickers";
import { whileImporting } from "../records/whileImporting";
import "./acquisizione.css";

export const openTableImport = () => openDialog(<TableDialog />);

async function importTable(path: string, options: TableOptions) {
  const done = await whileImporting(() => act("importTable", { path, options }));
  if (!done) return;
  const { report, findings } = done;
  const title = t(report.cancelled ? "ui-table-stopped" : "ui-table-imported", { count: report.files });
  if (report.files > 0) offerUndo(title, report.change);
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

function TableDialog() {
  const names = useCall("catalogue", {}).data?.tipologie.map(({ nome }) => nome) ?? [];
  const [path, setPath] = useState("");
  const [chosen, setChosen] = useState<TableOptions>({});
  const tipologia = chosen.tipologia ?? names[0];
  const options = { ...chosen, tipologia };
  const preview = useCall("previewTable", { path, options }, { enabled: path !== "", keepPrevious: true });
  async function chooseSheet() {
    const picked = await pickFile(["csv", "xlsx", "ods"]);
    if (!picked) return;
    setPath(picked);
    setChosen({ tipologia });
    if (picked === path) await preview.refetch();
  }
  const action = {
    label: t("ui-import"),
    run: () => attempt(() => importTable(path, options)),
    disabled: !preview.data?.newRows || preview.isPlaceholderData,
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
  const { columns, findings, newRows, knownRows, refusedRows, newFascicoli } = preview;
  const fields = [
    { value: "", label: t("ui-table-ignore") },
    ...preview.fields.map(({ value, label }) => ({ value, label: say(label) })),
  ];
  const matched = columns.map(({ field }) => field);
  return (
    <>
      <div className="row wrap" role="status">
        <Badge tone={newRows > 0 ? "good" : "neutral"}>{t("ui-table-new", { count: newRows })}</Badge>
        {newFascicoli > 0 && <Badge tone="good">{t("ui-table-fascicoli", { count: newFascicoli })}</Badge>}
        {knownRows > 0 && <Badge tone="info">{t("ui-table-known", { count: knownRows })}</Badge>}
        {refusedRows > 0 && <Badge tone="bad">{t("ui-table-refused", { count: refusedRows })}</Badge>}
      </div>
      <Section title={t("ui-table-columns")}>
        {columns.map(({ name, heading, sample, field }, index) => (
          <label key={name} className="sheet-column" data-column={name}>
            <code className="muted">{name}</code>
            <strong className="clip">{heading}</strong>
            <span className="muted clip">{sample}</span>
            <Select value={field} options={fields} onChange={(next) => onMatch(matched.with(index, next))} />
          </label>
        ))}
      </Section>
      {findings.length > 0 && <CellFindings findings={findings} />}
    </>
  );
}

function CellFindings({ findings }: { findings: CellFinding[] }) {
  const placeOf = ({ row, column, label }: CellFinding) =>
    [t(column ? "ui-table-cell" : "ui-table-row", { row: String(row), column }), label && say(label)]
      .filter(Boolean)
      .join(" · ");
  return (
    <Section title={t("ui-checks")}>
      <LongList className="stack tight" items={findings}>
        {(finding, index) => (
          <li key={index}>
            <Notice tone={toneOf(finding)} title={placeOf(finding)}>
              {say(finding.message)}
            </Notice>
          </li>
        )}
      </LongList>
    </Section>
  );
}
