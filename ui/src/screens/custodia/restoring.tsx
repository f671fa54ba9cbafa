import { History } from "lucide-react";
import { useState } from "react";
import { withProgress } from "../../api/actions";
import { call } from "../../api/client";
import { Button } from "../../components/Button";
import { Dialog, openDialog } from "../../components/Dialog";
import { Notice } from "../../components/Notice";
import { t } from "../../lib/i18n";
import { FolderField, openArchive } from "../welcome/archives";
import { CopySummary } from "./reports";

async function restore(backup: string, dir: string) {
  const report = await withProgress(t("ui-restoring"), () => call("restore", { backup, dir }));
  if (!report) return;
  const open = {
    label: t("ui-open-restored"),
    dismissLabel: t("ui-close"),
    run: () => openArchive(report.dir),
  };
  openDialog(
    <Dialog title={t("ui-restored")} wide action={open}>
      {report.flaws.length === 0 && <Notice tone="good">{t("ui-restored.sound")}</Notice>}
      <CopySummary report={report} />
      <p className="muted">{t("ui-restored.help")}</p>
    </Dialog>,
  );
}

function RestoreDialog({ from = "" }: { from?: string }) {
  const [backup, setBackup] = useState(from);
  const [dir, setDir] = useState("");
  const run = () => restore(backup.trim(), dir.trim());
  const disabled = !backup.trim() || !dir.trim();
  return (
    <Dialog
      title={t("ui-restore-title")}
      action={{ label: t("ui-restore-confirm"), run, isLong: true, disabled }}
    >
      <FolderField id="ui-restore-from" value={backup} onChange={setBackup} />
      <FolderField id="ui-restore-to" value={dir} onChange={setDir} />
    </Dialog>
  );
}

export function RestoreButton({ variant, from }: { variant?: "quiet"; from?: string }) {
  return (
    <Button variant={variant} icon={History} onClick={() => openDialog(<RestoreDialog from={from} />)}>
      {t("ui-restore-backup")}
    </Button>
  );
}
