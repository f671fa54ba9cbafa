import { LifeBuoy, ShieldCheck, ShieldQuestion, Wrench } from "lucide-react";
import { act, withProgress } from "../../api/actions";
import type { CareStatus, Verification } from "../../api/generated";
import { ActionButton } from "../../components/ActionButton";
import { Facts, Section } from "../../components/layout";
import { Notice } from "../../components/Notice";
import { attempt, toast } from "../../components/toasts";
import { Verdict } from "../../components/Verdict";
import { showInstant } from "../../lib/dates";
import { t } from "../../lib/i18n";
import { showNumber, showSize } from "../../lib/numbers";
import { pickDestination } from "../../lib/pickers";
import { Every } from "./Every";
import { FlawList, reportRepair } from "./reports";

async function verify() {
  const found = await withProgress(t("ui-verifying-archive"), () => act("verify", {}));
  // Told here too, because a full disk keeps the verdict from being written down.
  if (found?.flawCount) toast({ tone: "warn", title: t("ui-flawed", { count: found.flawCount }) });
  else if (found) toast({ title: t("ui-sound") });
}

async function repair() {
  const report = await withProgress(t("ui-repairing"), () => act("repair", {}));
  if (report) reportRepair(report);
}

async function exportDiagnostics() {
  const path = await pickDestination("faldone-diagnostica.zip");
  if (!path) return;
  await act("exportDiagnostics", { path });
  toast({ title: t("ui-diagnostics-saved") });
}

function Outcome({ last }: { last: Verification | null }) {
  if (!last) {
    const text = t("ui-never-verified.help");
    return <Verdict tone="neutral" icon={ShieldQuestion} title={t("ui-never-verified")} text={text} />;
  }
  const at = showInstant(last.at);
  return last.flawCount === 0 ? (
    <Verdict tone="good" icon={ShieldCheck} title={t("ui-sound")} text={t("ui-sound.help", { at })} />
  ) : (
    <Verdict
      tone="bad"
      title={t("ui-flawed", { count: last.flawCount })}
      text={t("ui-flawed.help", { at })}
    />
  );
}

export function Integrity({ status }: { status: CareStatus }) {
  const { lastVerification: last, schedule } = status;
  const isRepairable = last?.flaws.some(({ sha256 }) => sha256 !== null);
  return (
    <div className="scroll pad stack">
      {status.isOnNetwork && <Notice tone="warn">{t("care-on-network")}</Notice>}
      <Outcome last={last} />
      <div className="row">
        <ActionButton variant={isRepairable ? undefined : "primary"} icon={ShieldCheck} run={verify}>
          {t("ui-verify-now")}
        </ActionButton>
        {isRepairable && (
          <>
            <ActionButton variant="primary" icon={Wrench} run={repair}>
              {t("ui-repair")}
            </ActionButton>
            <span className="muted small">{t("ui-repair.help")}</span>
          </>
        )}
      </div>
      {last && last.flaws.length > 0 && <FlawList opens flaws={last.flaws} />}
      {last && (
        <Facts
          facts={[
            [t("ui-verified-files"), `${showNumber(last.files)} (${showSize(last.bytes)})`],
            [t("ui-verified-released"), last.released > 0 && showNumber(last.released)],
            [t("ui-verified-entries"), showNumber(last.audit.id)],
          ]}
        />
      )}
      <Every
        label={t("ui-verify-every")}
        days={schedule.verifyEveryDays}
        choices={[7, 30, 90, 365]}
        onChange={(verifyEveryDays) =>
          attempt(() => act("setSchedule", { schedule: { ...schedule, verifyEveryDays } }))
        }
      />
      <Section title={t("ui-diagnostics")}>
        <p className="muted">{t("ui-diagnostics.help")}</p>
        <div className="row">
          <ActionButton icon={LifeBuoy} run={exportDiagnostics}>
            {t("ui-export-diagnostics")}
          </ActionButton>
        </div>
      </Section>
    </div>
  );
}
