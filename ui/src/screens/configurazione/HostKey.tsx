import { Fingerprint } from "lucide-react";
import { act } from "../../api/actions";
import { Problem, type Message } from "../../api/generated";
import { is } from "../../api/known";
import { Button } from "../../components/Button";
import { Dialog, openDialog } from "../../components/Dialog";
import { toast } from "../../components/toasts";
import { t } from "../../lib/i18n";
import "./configurazione.css";

interface HostKeyProps {
  /** Its id or its name. */
  conservatore: string;
  problem: Message;
  onConfirmed?: () => unknown;
}

/** Only for a first connection. A key that changed is never one click away from being trusted. */
export function HostKeyButton(props: HostKeyProps) {
  if (!is(props.problem, Problem.HostKeyUnknown)) return null;
  return (
    <Button variant="primary" icon={Fingerprint} onClick={() => openDialog(<HostKeyDialog {...props} />)}>
      {t("ui-host-key-check")}
    </Button>
  );
}

function HostKeyDialog({ conservatore, problem, onConfirmed }: HostKeyProps) {
  const fingerprint = String(problem.args.fingerprint);
  async function run() {
    await act("trustHostKey", { conservatore, fingerprint });
    toast({ title: t("ui-host-key-confirmed") });
    await onConfirmed?.();
  }
  return (
    <Dialog title={t("ui-host-key-title")} action={{ label: t("ui-host-key-confirm"), run }}>
      <p>{t("ui-host-key-title.help", { host: String(problem.args.host) })}</p>
      <code className="fingerprint break" tabIndex={0}>
        {fingerprint}
      </code>
    </Dialog>
  );
}
