import { BookOpenCheck } from "lucide-react";
import { useState } from "react";
import { act, offerUndo } from "../../api/actions";
import { useCall } from "../../api/client";
import type { JoinOptions, JoinReport } from "../../api/generated";
import { ActionButton } from "../../components/ActionButton";
import { Badge, type Tone } from "../../components/Badge";
import { Dialog, openDialog } from "../../components/Dialog";
import { plainOptions, SelectField } from "../../components/inputs";
import { Loaded, Section } from "../../components/layout";
import { LongList } from "../../components/LongList";
import type { MenuEntry } from "../../components/Menu";
import { t } from "../../lib/i18n";
import { fileNameOf, pickFile } from "../../lib/pickers";
import { CellFindings, DraftUpdates, SHEET_EXTENSIONS, SheetColumns } from "./sheetParts";

/** With the id of a fascicolo, only its units are filled. */
export const joinEntry = (fascicolo?: string): MenuEntry => ({
  label: t("ui-join-entry"),
  icon: BookOpenCheck,
  run: () => openDialog(<JoinDialog fascicolo={fascicolo} />),
});

function JoinDialog({ fascicolo }: { fascicolo?: string }) {
  const [path, setPath] = useState("");
  const [options, setOptions] = useState<JoinOptions>({ fascicolo });
  const preview = useCall("previewJoin", { path, options }, { enabled: path !== "", keepPrevious: true });

  async function chooseSheet() {
    const picked = await pickFile(SHEET_EXTENSIONS);
    if (!picked) return;
    setPath(picked);
    setOptions({ ...options, columns: undefined });
    if (picked === path) await preview.refetch();
  }

  async function run() {
    const { report, change } = await act("joinTable", { path, options });
    offerUndo(t("ui-joined", { count: report.updates.length }), change);
  }

  const isReady = preview.isSuccess && !preview.isPlaceholderData;
  const disabled = !isReady || preview.data.updates.length + preview.data.conflicts === 0;
  return (
    <Dialog title={t("ui-join")} wide action={{ label: t("ui-join-run"), run, disabled }}>
      <p className="muted">{t("ui-join.help")}</p>
      <div className="row">
        <ActionButton run={chooseSheet}>{t("ui-table-choose")}</ActionButton>
        <strong className="grow clip">{fileNameOf(path)}</strong>
      </div>
      {path !== "" && (
        <Loaded query={preview}>
          {(report) => <Report report={report} onChange={(more) => setOptions({ ...options, ...more })} />}
        </Loaded>
      )}
    </Dialog>
  );
}

function Report({ report, onChange }: { report: JoinReport; onChange: (options: JoinOptions) => void }) {
  const registri = useCall("catalogue", {}).data?.registri.map(({ codice }) => codice.trim()) ?? [];
  const { updates, unmatched, unmatchedRows } = report;
  const counts: [id: string, count: number, tone: Tone][] = [
    ["ui-join-agreeing", report.agreeing, "info"],
    ["ui-join-conflicts", report.conflicts, "bad"],
    ["ui-join-ambiguous", report.ambiguous.length, "bad"],
    ["ui-join-left", report.draftsLeft, "neutral"],
    ["ui-join-unmatched", unmatchedRows, "neutral"],
  ];
  return (
    <>
      <div className="row wrap" role="status">
        <Badge tone={updates.length > 0 ? "good" : "neutral"}>
          {t("ui-join-to-fill", { count: updates.length })}
        </Badge>
        {counts.map(
          ([id, count, tone]) =>
            count > 0 && (
              <Badge key={id} tone={tone}>
                {t(id, { count })}
              </Badge>
            ),
        )}
      </div>
      <SelectField
        label={t("ui-join-registro")}
        value={report.registro}
        options={plainOptions(registri)}
        onChange={(registro) => onChange({ registro })}
      />
      <SheetColumns {...report} onMatch={(columns) => onChange({ columns })} />
      <CellFindings findings={report.findings} />
      <DraftUpdates updates={updates} />
      {unmatchedRows > 0 && (
        <Section title={t("ui-join-unmatched", { count: unmatchedRows })}>
          <LongList className="bullets" items={unmatched}>
            {({ row, text }) => <li key={row}>{`${t("ui-table-row", { row: String(row) })}: ${text}`}</li>}
          </LongList>
          {unmatchedRows > unmatched.length && (
            <p className="muted small">{t("ui-sheet-first", { count: unmatched.length })}</p>
          )}
        </Section>
      )}
    </>
  );
}
