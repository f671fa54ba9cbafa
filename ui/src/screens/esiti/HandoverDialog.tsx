import { useState } from "react";
import { act } from "../../api/actions";
import { useCall } from "../../api/client";
import type { Handover, VersamentoRow } from "../../api/generated";
import { Dialog } from "../../components/Dialog";
import { Labelled, TextField, Tick } from "../../components/inputs";
import { Facts } from "../../components/layout";
import { toast } from "../../components/toasts";
import { PathInput } from "../../form/PathInput";
import { t } from "../../lib/i18n";
import { useDebounced } from "../../lib/useDebounced";
import { RefusalSigns, ReportText } from "./ReportCard";

/** What the conservator gave in return for a package that a person delivered. */
export function HandoverDialog({ row, handover }: { row: VersamentoRow; handover: Handover }) {
  const [identifier, setIdentifier] = useState(handover.identifier);
  const [report, setReport] = useState("");
  const [returned, setReturned] = useState("");
  const path = useDebounced(report.trim()) || null;
  const enabled = path !== null || handover.reportName !== "";
  const read = useCall("readHandoverReport", { versamento: row.id, path }, { enabled });
  const wording = enabled ? read.data : undefined;
  const [acceptedWording, setAcceptedWording] = useState<string>();
  const hasSigns = (wording?.signs.length ?? 0) > 0;
  const despiteSigns = hasSigns && acceptedWording === wording?.id;
  async function run() {
    const outcome = { identifier, report: report.trim() || null, returned: returned.trim() || null };
    const state = await act("recordReadHandover", { versamento: row.id, outcome, despiteSigns });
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
      {wording && (
        <div className="outcome stack">
          <RefusalSigns wording={wording} />
          {wording.text ? (
            <ReportText text={wording.text} />
          ) : (
            <p className="muted">{t("ui-handover-no-text")}</p>
          )}
          {hasSigns && (
            <Tick
              label={t("ui-handover-despite")}
              checked={despiteSigns}
              onChange={(isTicked) => setAcceptedWording(isTicked ? wording.id : undefined)}
            />
          )}
        </div>
      )}
      <Labelled label={t("ui-handover-returned")} help={t("ui-handover-returned.help")}>
        {(id) => <PathInput id={id} isFolder={false} value={returned} onChange={setReturned} />}
      </Labelled>
    </Dialog>
  );
}
