import { act } from "../../api/actions";
import { Dialog, openDialog } from "../../components/Dialog";
import { Section } from "../../components/layout";
import { MessageList } from "../../components/LongList";
import { Notice } from "../../components/Notice";
import { toast } from "../../components/toasts";
import { t } from "../../lib/i18n";
import { pickFile } from "../../lib/pickers";

/** Shows what Sacer's export of a struttura would change in the catalogue, and offers to apply it. */
export async function importStruttura() {
  const path = await pickFile(["xml"]);
  if (!path) return;
  const { struttura, changes, left } = await act("previewStruttura", { path });
  const action = {
    label: t("ui-struttura-apply"),
    run: () => act("importStruttura", { path }).then(() => toast({ title: t("struttura-in-draft") })),
  };
  openDialog(
    <Dialog
      title={t("ui-struttura-title", { name: struttura })}
      wide
      action={changes.length > 0 ? action : undefined}
    >
      <div className="stack" tabIndex={0}>
        <Notice tone="warn">{t("struttura-unseen")}</Notice>
        <Section title={t("struttura-changes", { count: changes.length })}>
          <MessageList messages={changes} />
        </Section>
        {left.length > 0 && (
          <Section title={t("struttura-left", { count: left.length })}>
            <MessageList messages={left} />
          </Section>
        )}
      </div>
    </Dialog>,
  );
}
