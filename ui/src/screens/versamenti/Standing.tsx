import type { VersamentoRow } from "../../api/generated";
import { Progress } from "../../components/layout";
import { UNDER_WAY } from "../../components/states";
import { showInstant } from "../../lib/dates";
import { say, t } from "../../lib/i18n";
import { showSize } from "../../lib/numbers";

/** Where a versamento stands: its progress, its next attempt, or when it was settled. */
export function Standing({ row }: { row: VersamentoRow }) {
  if (row.state !== "sending" || row.totalBytes === 0) {
    const { standing } = row;
    return (
      <span className="muted small standing">
        {describe(row)}
        {standing && !row.isAnnulmentOpen && (
          <code className="block clip" title={say(standing.explanation)}>
            {standing.state}
          </code>
        )}
      </span>
    );
  }
  const label = t("ui-sent-of", { sent: showSize(row.sentBytes), total: showSize(row.totalBytes) });
  return (
    <div className="stack tight standing">
      <Progress done={row.sentBytes} total={row.totalBytes} label={label} />
      <span className="muted small clip">{label}</span>
    </div>
  );
}

function describe(row: VersamentoRow) {
  const { state, nextAttemptAt, scheduledAt, problem, settledAt, createdAt } = row;
  if (row.isAnnulmentOpen) return t("ui-annulment-asked");
  if (state === "queued" && scheduledAt) return t("ui-scheduled-for", { at: showInstant(scheduledAt) });
  if (state === "delivered" || state === "sending") return t("ui-outcome-awaited");
  if (!UNDER_WAY.includes(state)) return showInstant(settledAt ?? createdAt);
  if (!problem) return t("ui-waiting-turn");
  return nextAttemptAt
    ? t("ui-next-attempt", { at: showInstant(nextAttemptAt, true) })
    : t("ui-waiting-person");
}
