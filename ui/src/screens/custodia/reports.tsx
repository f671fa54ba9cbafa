import type { CopyReport, Flaw, RepairReport } from "../../api/generated";
import { openRecord } from "../../app/navigation";
import { Button } from "../../components/Button";
import { Dialog, openDialog } from "../../components/Dialog";
import { Facts } from "../../components/layout";
import { LongList, MessageList } from "../../components/LongList";
import { Notice } from "../../components/Notice";
import { toast } from "../../components/toasts";
import { showInstant } from "../../lib/dates";
import { say, t } from "../../lib/i18n";
import { showNumber } from "../../lib/numbers";

export function FlawList({ flaws, opens }: { flaws: Flaw[]; opens?: boolean }) {
  return (
    <LongList className="panel flaws" items={flaws}>
      {({ message, record }, index) => (
        <li key={index}>
          <div className="line">
            <span className="grow break">{say(message)}</span>
            {opens && record && <Button onClick={() => openRecord(record)}>{t("ui-flaw-open")}</Button>}
          </div>
        </li>
      )}
    </LongList>
  );
}

export function CopySummary({ report }: { report: CopyReport }) {
  return (
    <>
      <Facts
        facts={[
          [t("ui-copy-folder"), <code key="dir">{report.dir}</code>],
          [t("ui-copy-at"), showInstant(report.at)],
          [t("ui-copy-records"), showNumber(report.records)],
          [t("ui-copy-files"), t("ui-copy-files.value", { files: report.files, copied: report.copied })],
        ]}
      />
      {report.released > 0 && (
        <Notice tone="info">{t("care-released-left-out", { count: report.released })}</Notice>
      )}
      {report.flaws.length > 0 && (
        <>
          <Notice tone="bad" title={t("ui-copy-flawed")} />
          <FlawList flaws={report.flaws} />
        </>
      )}
    </>
  );
}

export function reportRepair({ repaired, problems }: RepairReport) {
  const summary = t("ui-repaired", { count: repaired });
  if (problems.length === 0) return toast({ title: summary });
  openDialog(
    <Dialog title={t("ui-not-repaired")} wide>
      {repaired > 0 && <Notice tone="good">{summary}</Notice>}
      <MessageList messages={problems} />
    </Dialog>,
  );
}
