import { CloudDownload } from "lucide-react";
import { act, withProgress } from "../../api/actions";
import { call } from "../../api/client";
import type { RecordView, ReleaseReport } from "../../api/generated";
import { ActionButton } from "../../components/ActionButton";
import { Dialog, openDialog } from "../../components/Dialog";
import { Section } from "../../components/layout";
import { Notice } from "../../components/Notice";
import { SkippedList } from "../../components/SkippedDialog";
import { attempt, toast } from "../../components/toasts";
import { t } from "../../lib/i18n";
import { showSize } from "../../lib/numbers";
import { reportRepair } from "../custodia/reports";

const amountOf = ({ files, bytes }: ReleaseReport) => ({ count: files, size: showSize(bytes) });

async function release(ids: string[]) {
  const report = await withProgress(t("ui-releasing"), () => act("release", { ids }));
  if (report) toast({ title: t("ui-released", amountOf(report)) });
}

export async function askRelease(ids: string[]) {
  const plan = await call("planRelease", { ids });
  const action = { label: t("ui-release-confirm"), danger: true, run: () => attempt(() => release(ids)) };
  openDialog(
    <Dialog title={t("ui-release-title")} wide action={plan.files > 0 ? action : undefined}>
      {plan.files > 0 ? (
        <Notice tone="warn" title={t("ui-release-plan", amountOf(plan))}>
          {t("ui-release-title.help")}
        </Notice>
      ) : (
        <Notice tone="info">{t("ui-release-nothing")}</Notice>
      )}
      {plan.skipped.length > 0 && (
        <Section title={t("ui-release-kept")}>
          <SkippedList skipped={plan.skipped} />
        </Section>
      )}
    </Dialog>,
  );
}

export async function recall(ids: string[]) {
  const report = await withProgress(t("ui-recalling"), () => act("recall", { ids }));
  if (report) reportRepair(report);
}

export function ReleasedNotice({ view }: { view: RecordView }) {
  if (view.releasedFiles === 0) return null;
  const action = (
    <ActionButton icon={CloudDownload} run={() => recall([view.row.id])}>
      {t("ui-recall")}
    </ActionButton>
  );
  return (
    <Notice tone="info" actions={action}>
      {t("ui-has-released", { count: view.releasedFiles })}
    </Notice>
  );
}
