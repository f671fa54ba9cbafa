import { PlugZap } from "lucide-react";
import { useState } from "react";
import { act } from "../../api/actions";
import { useCall } from "../../api/client";
import { Problem, type ConnectionStep } from "../../api/generated";
import { is } from "../../api/known";
import { ActionButton } from "../../components/ActionButton";
import { CheckList } from "../../components/CheckList";
import { Dialog, openDialog } from "../../components/Dialog";
import { Notice } from "../../components/Notice";
import { AccountPanel } from "../../conservators/registry";
import { say, t } from "../../lib/i18n";
import { HostKeyButton } from "./HostKey";

/** The button that tries a conservator's saved settings, if it can be tried. */
export function ConnectionTest({ conservatore }: { conservatore: string }) {
  const queue = useCall("queueStatus", {}).data?.find((each) => each.conservatore === conservatore);
  const account = useCall("openSetup", {}).data?.setup.conservatori.find(({ id }) => id === conservatore);
  if (!queue?.abilities.connectionTest) return null;
  const test = () => act("testConnection", { conservatore });
  const run = async () =>
    openDialog(
      <StepsDialog conservatore={conservatore} name={queue.nome} first={await test()} test={test} />,
    );
  return (
    <div className="stack grow">
      {account && <AccountPanel account={account} />}
      <div className="row">
        <ActionButton icon={PlugZap} run={run}>
          {t("ui-test-connection")}
        </ActionButton>
      </div>
    </div>
  );
}

interface StepsDialogProps {
  conservatore: string;
  name: string;
  first: ConnectionStep[];
  test: () => Promise<ConnectionStep[]>;
}

function StepsDialog({ conservatore, name, first, test }: StepsDialogProps) {
  const [steps, setSteps] = useState(first);
  const failed = steps.find((step) => step.result === "failed");
  const again = {
    label: t("ui-try-again"),
    secondary: true,
    staysOpen: true,
    run: async () => setSteps(await test()),
  };
  return (
    <Dialog title={t("ui-connection-to", { name })} action={failed && again}>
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
    </Dialog>
  );
}
