import { FileArchive } from "lucide-react";
import { act, withProgress } from "../../api/actions";
import type { VersamentoRow } from "../../api/generated";
import { ActionButton } from "../../components/ActionButton";
import { Dialog, openDialog } from "../../components/Dialog";
import { t } from "../../lib/i18n";
import { pickDestination } from "../../lib/pickers";

/** For a unit that is too large to send: writes the ZIP that a person uploads. */
export function PreIngestButton({ row }: { row: VersamentoRow }) {
  async function write() {
    const path = await pickDestination(`${row.chiave}.zip`);
    if (!path) return;
    const run = () => act("writeForPreIngest", { versamento: row.id, path });
    if ((await withProgress(t("ui-pre-ingest-writing"), run)) === undefined) return;
    openDialog(
      <Dialog title={t("ui-pre-ingest-written")}>
        <code className="break">{path}</code>
        <p>{t("ui-pre-ingest-written.help")}</p>
      </Dialog>,
    );
  }
  return (
    <ActionButton variant={row.state === "queued" ? "primary" : undefined} icon={FileArchive} run={write}>
      {t("ui-pre-ingest-write")}
    </ActionButton>
  );
}
