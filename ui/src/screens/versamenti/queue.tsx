import { ListOrdered, Pause, Play, RefreshCw, RotateCw, Undo2 } from "lucide-react";
import { act } from "../../api/actions";
import { call, useCall } from "../../api/client";
import { Problem, type QueueStatus } from "../../api/generated";
import { is } from "../../api/known";
import { go } from "../../app/navigation";
import { ActionButton } from "../../components/ActionButton";
import { Button } from "../../components/Button";
import { Dialog, openDialog } from "../../components/Dialog";
import { MenuButton, type MenuEntry } from "../../components/Menu";
import { Notice } from "../../components/Notice";
import { reportBulk } from "../../components/SkippedDialog";
import { countOf } from "../../components/states";
import { toast } from "../../components/toasts";
import { say, t } from "../../lib/i18n";
import { HostKeyButton } from "../configurazione/HostKey";
import { FOLLOWED_UP } from "../records/PreservedActions";
import { refreshStandings } from "./Conservation";

export const togglePause = ({ conservatore, paused }: QueueStatus) =>
  act("setPaused", { conservatore, paused: !paused });

const openSettings = () => go({ screen: "configurazione", pane: "setup:conservatori" });

async function retryAll() {
  const count = await act("retryAll", {});
  toast({ tone: "info", title: t("ui-retried", { count }) });
}

export async function withdraw(ids: string[]) {
  const { done, skipped } = await act("cancelSending", { ids });
  reportBulk(t("ui-withdrawn-many", { count: done.length }), done.length, skipped);
}

export function confirmWithdrawal(ids: string[]) {
  openDialog(
    <Dialog title={t("ui-withdraw")} action={{ label: t("ui-withdraw"), run: () => withdraw(ids) }}>
      <p>{t("ui-withdraw-question", { count: ids.length })}</p>
    </Dialog>,
  );
}

/** What can be done to the queue as a whole. */
export function QueueMenu() {
  const queues = useCall("queueStatus", {}).data ?? [];
  const counts = useCall("overview", {}).data?.counts ?? [];
  const canRetry = useCall("failureGroups", {}).data?.some((group) => group.canRetry);
  const entries = (): MenuEntry[] => [
    ...queues.map((queue) => ({
      label: t(queue.paused ? "ui-resume-to" : "ui-pause-to", { name: queue.nome }),
      icon: queue.paused ? Play : Pause,
      run: () => togglePause(queue),
    })),
    "separator",
    { label: t("ui-retry-all"), icon: RotateCw, disabled: !canRetry, run: retryAll },
    {
      label: t("ui-withdraw-all"),
      icon: Undo2,
      disabled: countOf(counts, ["queued"]) === 0,
      run: async () => confirmWithdrawal(await call("listRecordIds", { query: { states: ["queued"] } })),
    },
    "separator",
    queues.some((queue) => queue.abilities.states) && {
      label: t("ui-read-all-states"),
      icon: RefreshCw,
      disabled: countOf(counts, ["accepted"]) === 0,
      run: async () => refreshStandings(await call("listRecordIds", { query: FOLLOWED_UP })),
    },
  ];
  return (
    <MenuButton icon={ListOrdered} entries={entries}>
      {t("ui-manage-queue")}
    </MenuButton>
  );
}

/** A notice for each conservator to which nothing is leaving. */
export function Pauses() {
  return useCall("queueStatus", {}).data?.map((queue) => {
    const { conservatore, nome, paused, waiting } = queue;
    if (!paused) return null;
    const isByChoice = is(paused, Problem.PausedByHand);
    const actions = (
      <>
        {is(paused, Problem.HostKeyUnknown) ? (
          <HostKeyButton conservatore={conservatore} problem={paused} />
        ) : (
          !isByChoice && (
            <Button onClick={openSettings}>
              {t(is(paused, Problem.LoginRefused) ? "ui-check-credentials" : "ui-check-account")}
            </Button>
          )
        )}
        <ActionButton icon={Play} run={() => togglePause(queue)}>
          {t("ui-resume")}
        </ActionButton>
      </>
    );
    return (
      <Notice
        key={conservatore}
        tone={isByChoice ? "warn" : "bad"}
        title={t(waiting > 0 ? "ui-paused-waiting" : "ui-paused", { name: nome, count: waiting })}
        actions={actions}
      >
        {!isByChoice && say(paused)}
      </Notice>
    );
  });
}
