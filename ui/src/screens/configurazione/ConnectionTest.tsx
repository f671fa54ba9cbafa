import { PlugZap } from "lucide-react";
import { useState } from "react";
import { act } from "../../api/actions";
import { useFollowingUp } from "../../api/conservators";
import type { ConnectionStep } from "../../api/generated";
import { ActionButton } from "../../components/ActionButton";
import { CheckList } from "../../components/CheckList";
import { Dialog, openDialog } from "../../components/Dialog";
import { Notice } from "../../components/Notice";
import { say, t } from "../../lib/i18n";

/** The button that tries a conservator's saved settings, if it can be tried. */
export function ConnectionTest({ conservatore }: { conservatore: string }) {
  const queue = useFollowingUp().find((each) => each.conservatore === conservatore);
  if (!queue) return null;
  const test = () => act("testConnection", { conservatore });
  const run = async () => openDialog(<StepsDialog name={queue.nome} first={await test()} test={test} />);
  return (
    <ActionButton icon={PlugZap} run={run}>
      {t("ui-test-connection")}
    </ActionButton>
  );
}

interface StepsDialogProps {
  name: string;
  first: ConnectionStep[];
  test: () => Promise<ConnectionStep[]>;
}

function StepsDialog({ name, first, test }: StepsDialogProps) {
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
      <CheckList checks={steps} />
    </Dialog>
  );
}
