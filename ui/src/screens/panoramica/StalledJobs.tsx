import { useCall } from "../../api/client";
import type { StalledJob } from "../../api/generated";
import { Notice } from "../../components/Notice";
import { say, t } from "../../lib/i18n";

export function StalledJobs({ stalled }: { stalled: StalledJob[] }) {
  const backupProblem = useCall("careStatus", {}).data?.backupProblem;
  // A backup that failed has a notice of its own.
  const shown = stalled.filter(({ job }) => job !== "scheduledCare" || !backupProblem);
  return shown.map(({ job, problem }) => (
    <Notice key={job} tone="bad" title={t("ui-job-stalled", { job })}>
      {t("ui-job-stalled.help")} {say(problem)}
    </Notice>
  ));
}
