import { useState } from "react";
import { act } from "../../api/actions";
import type { Handover, VersamentoRow } from "../../api/generated";
import { Dialog } from "../../components/Dialog";
import { Labelled, TextField } from "../../components/inputs";
import { Facts } from "../../components/layout";
import { toast } from "../../components/toasts";
import { PathInput } from "../../form/PathInput";
import { t } from "../../lib/i18n";

/** What the conservator gave in return for a package that a person delivered. */
export function HandoverDialog({ row, handover }: { row: VersamentoRow; handover: Handover }) {
  const [identifier, setIdentifier] = useState(handover.identifier);
  const [report, setReport] = useState("");
  const [returned, setReturned] = useState("");
  async function run() {
    const outcome = { identifier, report: report.trim() || null, returned: returned.trim() || null };
    const state = await act("recordHandover", { versamento: row.id, outcome });
    const isProved = state === "accepted";
    toast({ tone: isProved ? "good" : "warn", title: t(`ui-handover-${isProved ? "proved" : "unproved"}`) });
  }
  const action = {
    label: t("ui-handover-confirm"),
    disabled: identifier.trim() === "" || (report.trim() === "" && handover.reportName === ""),
    run,
  };
  const onFile = handover.reportName && t("ui-handover-on-file", { name: handover.reportName });
  return (
    <Dialog title={`${row.chiave} · ${row.oggetto}`} wide action={action}>
      <p>{t("ui-handover-record.help")}</p>
      <Facts
        facts={[
          [t("ui-handover-zip"), handover.zipName],
          ["SHA-256", handover.sha256 && <code key="hash">{handover.sha256}</code>],
        ]}
      />
      <TextField label={t("ui-outcome-identifier")} value={identifier} onChange={setIdentifier} />
      <Labelled label={t("ui-handover-report")} help={onFile || t("ui-handover-report.help")}>
        {(id) => <PathInput id={id} isFolder={false} value={report} onChange={setReport} />}
      </Labelled>
      <Labelled label={t("ui-handover-returned")} help={t("ui-handover-returned.help")}>
        {(id) => <PathInput id={id} isFolder={false} value={returned} onChange={setReturned} />}
      </Labelled>
    </Dialog>
  );
}
