import { Eye, MailCheck, RefreshCw } from "lucide-react";
import { act } from "../../api/actions";
import { call, useCall } from "../../api/client";
import type { StrayMail } from "../../api/generated";
import { ActionButton } from "../../components/ActionButton";
import { Button } from "../../components/Button";
import { Dialog, openDialog } from "../../components/Dialog";
import { enlarge } from "../../components/FilePreview";
import { Notice } from "../../components/Notice";
import { toast } from "../../components/toasts";
import { showInstant } from "../../lib/dates";
import { say, t } from "../../lib/i18n";
import { askOutcomes } from "./OutcomeDialog";

export async function checkMail() {
  const { mailboxes, toConfirm } = await act("checkMail", {});
  if (mailboxes.every(({ problem }) => problem === null)) {
    toast({ tone: "info", title: t("ui-mail-checked", { count: toConfirm }) });
  }
}

const confirmMailed = () => askOutcomes(() => call("mailedReports", {}));

/** What the mailboxes have brought, or why they could not be read. */
export function MailNotices() {
  const tray = useCall("tray", {}).data;
  if (!tray) return null;
  const again = (
    <ActionButton icon={RefreshCw} run={checkMail}>
      {t("ui-mail-check")}
    </ActionButton>
  );
  const confirm = (
    <ActionButton variant="primary" icon={MailCheck} run={confirmMailed}>
      {t("ui-mail-confirm")}
    </ActionButton>
  );
  const read = <Button onClick={() => openDialog(<Strays />)}>{t("ui-mail-read")}</Button>;
  return (
    <>
      {tray.mailboxes.map(
        ({ conservatore, problem }) =>
          problem && (
            <Notice key={conservatore} tone="warn" title={t("ui-mail-of", { conservatore })} actions={again}>
              {say(problem)}
            </Notice>
          ),
      )}
      {tray.toConfirm > 0 && (
        <Notice tone="info" title={t("ui-mail-to-confirm", { count: tray.toConfirm })} actions={confirm} />
      )}
      {tray.strays.length > 0 && (
        <Notice tone="warn" title={t("ui-mail-strays", { count: tray.strays.length })} actions={read} />
      )}
    </>
  );
}

function Strays() {
  const strays = useCall("tray", {}).data?.strays ?? [];
  return (
    <Dialog title={t("ui-mail-strays-title")} wide>
      <p className="muted">{t(strays.length > 0 ? "ui-mail-strays-title.help" : "ui-mail-all-read")}</p>
      {strays.map((mail) => (
        <Stray key={mail.id} mail={mail} />
      ))}
    </Dialog>
  );
}

function Stray({ mail: { id, subject, sender, fetchedAt, sha256 } }: { mail: StrayMail }) {
  return (
    <div className="row">
      <div className="grow">
        <strong className="block clip">{subject}</strong>
        <span className="block clip muted small">
          {sender} · {showInstant(fetchedAt)}
        </span>
      </div>
      <Button icon={Eye} onClick={() => enlarge({ name: `${subject || sender}.eml`, sha256 })}>
        {t("ui-mail-open")}
      </Button>
      <ActionButton run={() => act("dismissMail", { id })}>{t("ui-mail-dismiss")}</ActionButton>
    </div>
  );
}
