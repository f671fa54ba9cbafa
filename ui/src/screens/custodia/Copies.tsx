import { DatabaseBackup, FolderOpen, FolderOutput } from "lucide-react";
import { useState } from "react";
import { act, withProgress } from "../../api/actions";
import { call } from "../../api/client";
import type { CareStatus } from "../../api/generated";
import { ActionButton } from "../../components/ActionButton";
import { Dialog, openDialog } from "../../components/Dialog";
import { Tick } from "../../components/inputs";
import { Section } from "../../components/layout";
import { Notice } from "../../components/Notice";
import { attempt, toast } from "../../components/toasts";
import { language, say, t } from "../../lib/i18n";
import { pickFolder } from "../../lib/pickers";
import { Every } from "./Every";
import { CopySummary } from "./reports";
import { RestoreButton } from "./restoring";

/** A folder is remembered only once a backup has gone into it. */
async function backUp(dir: string | null, reread: boolean) {
  if (!dir) return;
  const report = await withProgress(t("ui-backing-up"), () => act("backUp", { dir, reread }));
  if (!report) return;
  // The schedule may have changed during a long backup.
  const { schedule } = await call("careStatus", {});
  await act("setSchedule", { schedule: { ...schedule, backupDir: report.dir } });
  toast(
    report.flaws.length > 0 ? { tone: "warn", title: t("ui-copy-flawed") } : { title: t("ui-backed-up") },
  );
}

async function exportAll() {
  const dir = await pickFolder();
  const run = (dir: string) => act("exportArchive", { dir, language: language() });
  const report = dir && (await withProgress(t("ui-exporting-all"), () => run(dir)));
  if (!report) return;
  openDialog(
    <Dialog title={t("ui-exported-all")} wide>
      <CopySummary report={report} />
    </Dialog>,
  );
}

export function Copies({ status }: { status: CareStatus }) {
  const { schedule, lastBackup, backupProblem, isRestored } = status;
  const [reread, setReread] = useState(false);
  const dir = isRestored ? undefined : (schedule.backupDir ?? lastBackup?.dir);
  return (
    <div className="scroll pad stack">
      <Section title={t("ui-backup")}>
        <p className="muted">{t("ui-backup.help")}</p>
        {backupProblem && (
          <Notice tone="warn" title={t("ui-backup-failed")}>
            {say(backupProblem)}
          </Notice>
        )}
        {isRestored && <Notice tone="info">{t("ui-restored-backup")}</Notice>}
        {lastBackup ? (
          <CopySummary report={lastBackup} />
        ) : (
          <Notice tone="warn" title={t("ui-no-backup")}>
            {t("ui-no-backup.help")}
          </Notice>
        )}
        <div className="row wrap">
          {dir && (
            <ActionButton variant="primary" icon={DatabaseBackup} run={() => backUp(dir, reread)}>
              {t("ui-back-up-now")}
            </ActionButton>
          )}
          <ActionButton
            variant={dir ? undefined : "primary"}
            icon={FolderOpen}
            run={async () => backUp(await pickFolder(), reread)}
          >
            {t(dir ? "ui-back-up-elsewhere" : "ui-back-up-first")}
          </ActionButton>
          {dir && <Tick label={t("ui-backup-reread")} checked={reread} onChange={setReread} />}
        </div>
        <Every
          label={t("ui-backup-every")}
          days={schedule.backupEveryDays}
          choices={[1, 7, 30]}
          disabled={!dir}
          onChange={(backupEveryDays) =>
            attempt(() =>
              act("setSchedule", { schedule: { ...schedule, backupDir: dir ?? null, backupEveryDays } }),
            )
          }
        />
      </Section>
      <Section title={t("ui-restore-title")}>
        <div className="row">
          <p className="muted grow">{t("ui-restore-title.help")}</p>
          <RestoreButton from={lastBackup?.dir} />
        </div>
      </Section>
      <Section title={t("ui-export-all")}>
        <div className="row">
          <p className="muted grow">{t("ui-export-all.help")}</p>
          <ActionButton icon={FolderOutput} run={exportAll}>
            {t("ui-export-all.action")}
          </ActionButton>
        </div>
      </Section>
    </div>
  );
}
