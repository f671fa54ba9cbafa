import { FileCode, Fingerprint } from "lucide-react";
import { act } from "../../api/actions";
import { Problem, type Conservatore, type Message } from "../../api/generated";
import { is } from "../../api/known";
import { ActionButton } from "../../components/ActionButton";
import { Badge } from "../../components/Badge";
import { Button } from "../../components/Button";
import { Dialog, openDialog } from "../../components/Dialog";
import { Section } from "../../components/layout";
import { toast } from "../../components/toasts";
import { t } from "../../lib/i18n";
import { pickFile } from "../../lib/pickers";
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

/** Which schema the manifests of a DAX account are checked against. */
export function DaxSchema({ account }: { account: Conservatore }) {
  if (account.tipo !== "dax" || account.dax.route !== "service") return null;
  const conservatore = account.id;
  const kind = account.dax.xsd === "" ? "ours" : "official";
  async function importSchema() {
    const path = await pickFile(["xsd"]);
    if (path !== null) await act("importDaxSchema", { conservatore, path });
  }
  return (
    <Section title={t("ui-dax-schema")}>
      <p className="field-help">{t(`ui-dax-schema-${kind}.help`)}</p>
      <div className="row wrap">
        <Badge tone={kind === "ours" ? "warn" : "good"}>{t(`ui-dax-schema-${kind}`)}</Badge>
        <span className="grow" />
        {kind === "official" && (
          <ActionButton variant="quiet" run={() => act("forgetDaxSchema", { conservatore })}>
            {t("ui-dax-schema-remove")}
          </ActionButton>
        )}
        <ActionButton icon={FileCode} run={importSchema}>
          {t("ui-dax-schema-import")}
        </ActionButton>
      </div>
    </Section>
  );
}
