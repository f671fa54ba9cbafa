import { PlugZap } from "lucide-react";
import { useState } from "react";
import { act } from "../../api/actions";
import { useCall } from "../../api/client";
import { Problem, type AccountView, type ConnectionStep } from "../../api/generated";
import { is } from "../../api/known";
import { ActionButton } from "../../components/ActionButton";
import { CheckList } from "../../components/CheckList";
import { Dialog, openDialog } from "../../components/Dialog";
import { Facts, Section } from "../../components/layout";
import { Notice } from "../../components/Notice";
import { AccountPanel } from "../../conservators/registry";
import { say, t } from "../../lib/i18n";
import { FirstContactButton } from "./FirstContact";
import { HostKeyButton } from "./HostKey";

/** The buttons that try a conservator's saved settings. */
export function ConnectionTest({ conservatore }: { conservatore: string }) {
  const queue = useCall("queueStatus", {}).data?.find((each) => each.conservatore === conservatore);
  const account = useCall("openSetup", {}).data?.setup.conservatori.find(({ id }) => id === conservatore);
  if (!queue) return null;
  async function test(): Promise<Tested> {
    const steps = await act("testConnection", { conservatore });
    const isSurveyed = queue?.abilities.listing && steps.every(({ result }) => result !== "failed");
    return { steps, survey: isSurveyed ? await act("surveyAccount", { conservatore }) : undefined };
  }
  const run = async () =>
    openDialog(
      <StepsDialog conservatore={conservatore} name={queue.nome} first={await test()} test={test} />,
    );
  return (
    <div className="stack grow">
      {account && <AccountPanel account={account} />}
      <div className="row">
        {queue.abilities.connectionTest && (
          <ActionButton icon={PlugZap} run={run}>
            {t("ui-test-connection")}
          </ActionButton>
        )}
        {account && account.uso !== "produzione" && <FirstContactButton queue={queue} />}
      </div>
    </div>
  );
}

interface Tested {
  steps: ConnectionStep[];
  survey?: AccountView;
}

interface StepsDialogProps {
  conservatore: string;
  name: string;
  first: Tested;
  test: () => Promise<Tested>;
}

function StepsDialog({ conservatore, name, first, test }: StepsDialogProps) {
  const [{ steps, survey }, setTested] = useState(first);
  const failed = steps.find((step) => step.result === "failed");
  const again = {
    label: t("ui-try-again"),
    secondary: true,
    staysOpen: true,
    run: async () => setTested(await test()),
  };
  return (
    <Dialog title={t("ui-connection-to", { name })} wide={!!survey} action={failed && again}>
      {failed ? (
        <Notice tone="bad" title={t("ui-connection-failed", { step: say(failed.label) })}>
          {failed.problem && say(failed.problem)}
        </Notice>
      ) : (
        <Notice tone="good" title={t("ui-connection-works")}>
          {t("ui-connection-works.help")}
        </Notice>
      )}
      {failed?.problem && is(failed.problem, Problem.HostKeyUnknown) && (
        <div className="row">
          <HostKeyButton conservatore={conservatore} problem={failed.problem} onConfirmed={again.run} />
        </div>
      )}
      <CheckList checks={steps} />
      {survey && <Survey {...survey} />}
    </Dialog>
  );
}

function Survey({ services, organisations, names }: AccountView) {
  const problems = new Set(services.flatMap(({ problem }) => (problem ? [say(problem)] : [])));
  return (
    <div className="stack" tabIndex={0}>
      <Section title={t("ui-account-services")}>
        <CheckList checks={services} nameOf={(result) => t(`ui-right-${result}`)} />
        {[...problems].map((problem) => (
          <p key={problem} className="muted small">
            {problem}
          </p>
        ))}
      </Section>
      {organisations.length + names.length > 0 && (
        <Section title={t("ui-account-names")}>
          <Facts
            facts={[
              [t("ui-account-strutture"), organisations.join(", ")],
              ...names.map(({ label, allowed }): [string, string] => [say(label), allowed.join(", ")]),
            ]}
          />
        </Section>
      )}
      {names.map(
        ({ label, notAllowed }) =>
          notAllowed.length > 0 && (
            <Notice key={label.id} tone="warn" title={`${say(label)}: ${notAllowed.join(", ")}`}>
              {t("ui-account-not-allowed")}
            </Notice>
          ),
      )}
    </div>
  );
}
