import { RefreshCw } from "lucide-react";
import { act, withProgress } from "../../api/actions";
import type { Standing, VersamentoView } from "../../api/generated";
import { go } from "../../app/navigation";
import { ActionButton } from "../../components/ActionButton";
import { Button } from "../../components/Button";
import { Section } from "../../components/layout";
import { Notice } from "../../components/Notice";
import { reportBulk } from "../../components/SkippedDialog";
import { showInstant } from "../../lib/dates";
import { say, t } from "../../lib/i18n";

export async function refreshStandings(ids: string[]) {
  const report = await withProgress(t("ui-reading-states"), () => act("refreshStandings", { ids }));
  if (report)
    reportBulk(t("ui-states-read", { count: report.done.length }), report.done.length, report.skipped);
}

/** A state in the conservator's own word, and what that means. */
export function StandingView({ standing }: { standing: Standing }) {
  return (
    <div className="stack tight break" data-standing>
      <code>{standing.state}</code>
      <p>{say(standing.explanation)}</p>
      {standing.urn && <code className="muted">{standing.urn}</code>}
    </div>
  );
}

/** Where a preserved record stands at its conservator. */
export function Conservation({ view: { row, followsUp } }: { view: VersamentoView }) {
  if (!["submission", "migration"].includes(row.operation) || !(followsUp || row.standing)) return null;
  const refresh = followsUp && (
    <ActionButton variant="quiet" icon={RefreshCw} run={() => refreshStandings([row.record])}>
      {t("ui-ask-now")}
    </ActionButton>
  );
  const follow = <Button onClick={() => go({ screen: "annullamenti" })}>{t("ui-show")}</Button>;
  return (
    <Section title={t("ui-conservation")} actions={refresh}>
      {row.isAnnulmentOpen && (
        <Notice tone="warn" actions={follow}>
          {t("ui-annulment-open")}
        </Notice>
      )}
      {row.standing && <StandingView standing={row.standing} />}
      <p className="muted small">
        {row.checkedAt ? t("ui-checked-at", { at: showInstant(row.checkedAt) }) : t("ui-never-checked")}
      </p>
    </Section>
  );
}
