import { UserPen } from "lucide-react";
import { useState } from "react";
import { act } from "../../api/actions";
import type { VersamentoRow } from "../../api/generated";
import { Button } from "../../components/Button";
import { Dialog, openDialog } from "../../components/Dialog";
import { TextField } from "../../components/inputs";
import { toast } from "../../components/toasts";
import { t } from "../../lib/i18n";

interface CorrectVerdictProps {
  row: VersamentoRow;
  onCorrected?: () => unknown;
}

/** Takes back a verdict that a person gave. */
export function CorrectVerdict(props: CorrectVerdictProps) {
  const { verdictByHand, state } = props.row;
  if (!verdictByHand || (state !== "accepted" && state !== "rejected")) return null;
  return (
    <Button icon={UserPen} onClick={() => openDialog(<CorrectionDialog {...props} />)}>
      {t("ui-correct-verdict")}
    </Button>
  );
}

function CorrectionDialog({ row, onCorrected }: CorrectVerdictProps) {
  const [reason, setReason] = useState("");
  async function run() {
    const state = await act("correctVerdict", { versamento: row.id, reason });
    const isAwaited = state === "delivered";
    toast({
      tone: isAwaited ? "info" : "warn",
      title: t(isAwaited ? "ui-verdict-taken-back" : "ui-refusal-doubted"),
    });
    await onCorrected?.();
  }
  const action = { label: t("ui-take-back-verdict"), danger: true, disabled: reason.trim() === "", run };
  return (
    <Dialog title={`${row.chiave} · ${row.oggetto}`} action={action}>
      <p>{t("ui-correct-verdict.help")}</p>
      <TextField label={t("ui-outcome-reason")} value={reason} onChange={setReason} />
    </Dialog>
  );
}
