import { Inbox, MailCheck, MailX, RefreshCw } from "lucide-react";
import { useState } from "react";
import { act } from "../../api/actions";
import { useCall } from "../../api/client";
import { useAbleTo } from "../../api/conservators";
import type { VersamentoRow, VersamentoView } from "../../api/generated";
import { ActionButton } from "../../components/ActionButton";
import { Button } from "../../components/Button";
import { Dialog, openDialog } from "../../components/Dialog";
import { TextField } from "../../components/inputs";
import { attempt } from "../../components/toasts";
import { useFileDrop } from "../../lib/fileDrop";
import { t } from "../../lib/i18n";
import { pickFiles } from "../../lib/pickers";
import { CorrectVerdict } from "./CorrectVerdict";
import "./esiti.css";
import { HandoverDialog } from "./HandoverDialog";
import { checkMail } from "./mail";
import { askOutcomes } from "./OutcomeDialog";

async function examine(paths: string[]) {
  if (paths.length > 0) await askOutcomes(() => act("examineReports", { paths }));
}

const pickReports = async () => examine(await pickFiles());

/** Asks for the conservator's proof that it holds a versamento. */
export async function askForProof({ row, handover }: VersamentoView) {
  if (handover) openDialog(<HandoverDialog row={row} handover={handover} />);
  else await pickReports();
}

/** For a screen's header: takes the reports that come by mail, dropped anywhere or picked. */
export function OutcomeTools() {
  const expectsReports = useAbleTo("answersByReport").length > 0;
  const hasMailbox = (useCall("tray", {}).data?.mailboxes.length ?? 0) > 0;
  const mail = useCall("practiceMail", {}, { enabled: expectsReports }).data ?? [];
  const hovered = useFileDrop((paths) => attempt(() => examine(paths)), expectsReports);
  if (!expectsReports) return null;
  return (
    <>
      {mail.length > 0 && (
        <ActionButton
          variant="primary"
          icon={Inbox}
          title={t("ui-outcome-practice.help")}
          run={() => examine(mail)}
        >
          {t("ui-outcome-practice", { count: mail.length })}
        </ActionButton>
      )}
      {hasMailbox && (
        <ActionButton icon={RefreshCw} run={checkMail}>
          {t("ui-mail-check")}
        </ActionButton>
      )}
      <ActionButton icon={MailCheck} title={t("ui-outcome-open.help")} run={pickReports}>
        {t("ui-outcome-open")}
      </ActionButton>
      {hovered && (
        <div className="outcome-drop" data-drop="into">
          <MailCheck />
          {t("ui-outcome-drop")}
        </div>
      )}
    </>
  );
}

/** For a versamento whose outcome is in a person's hands. */
export function OutcomeActions({ view }: { view: VersamentoView }) {
  const { row, handover } = view;
  if (!row.isCurrent || row.state !== "delivered") return <CorrectVerdict row={row} />;
  return (
    <>
      {!view.goesByPreIngest && (
        <ActionButton variant="primary" icon={MailCheck} run={() => askForProof(view)}>
          {t(handover ? "ui-handover-record" : "ui-outcome-record")}
        </ActionButton>
      )}
      <Button icon={MailX} onClick={() => openDialog(<RefusalDialog row={row} />)}>
        {t("ui-outcome-refusal")}
      </Button>
    </>
  );
}

/** For a refusal that does not quote the package, or for a package that never arrived. */
function RefusalDialog({ row }: { row: VersamentoRow }) {
  const [remark, setRemark] = useState("");
  const outcome = {
    versamento: row.id,
    report: null,
    accepted: false,
    identifier: "",
    fileIdentifiers: [],
    remark,
  };
  const action = {
    label: t("ui-outcome-as-refused"),
    danger: true,
    disabled: remark.trim() === "",
    run: () => act("confirmOutcomes", { outcomes: [outcome] }),
  };
  return (
    <Dialog title={`${row.chiave} · ${row.oggetto}`} action={action}>
      <p>{t("ui-outcome-refusal.help")}</p>
      <TextField label={t("ui-outcome-reason")} value={remark} onChange={setRemark} />
    </Dialog>
  );
}
