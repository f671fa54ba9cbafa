import {
  ArrowLeftRight,
  CalendarClock,
  CircleHelp,
  PencilLine,
  RotateCw,
  Send,
  SquareArrowOutUpRight,
  Undo2,
} from "lucide-react";
import type { ReactNode } from "react";
import { act } from "../../api/actions";
import { useCall } from "../../api/client";
import type { VersamentoRow, VersamentoView } from "../../api/generated";
import { go, openRecord } from "../../app/navigation";
import { ActionButton } from "../../components/ActionButton";
import { Button } from "../../components/Button";
import { Dialog, openDialog } from "../../components/Dialog";
import { Notice } from "../../components/Notice";
import { REFUSED } from "../../components/states";
import { t } from "../../lib/i18n";
import { OutcomeActions } from "../esiti/outcomes";
import { PreIngestButton } from "../esiti/PreIngestButton";
import { PreservedActions } from "../records/PreservedActions";
import { RescheduleDialog } from "../records/schedule";
import { reopen } from "../records/sending";
import { DoubtDialog } from "./DoubtDialog";
import { togglePause, withdraw } from "./queue";

/** What can be done next with a versamento. */
export function VersamentoActions({ view, children }: { view: VersamentoView; children?: ReactNode }) {
  const { row } = view;
  const isMigration = row.operation === "migration";
  return (
    <div className="row wrap actions">
      {children}
      {view.goesByPreIngest && <PreIngestButton row={row} />}
      <OutcomeActions view={view} />
      {row.isCurrent && view.isInDoubt && (
        <Button variant="primary" icon={CircleHelp} onClick={() => openDialog(<DoubtDialog view={view} />)}>
          {t("ui-doubt-decide")}
        </Button>
      )}
      {row.isCurrent && !view.isInDoubt && (!isMigration || row.state === "annulled") && (
        <NextSteps row={row} />
      )}
      {isMigration && (
        <Button icon={ArrowLeftRight} onClick={() => go({ screen: "migrazioni" })}>
          {t("ui-migration-go")}
        </Button>
      )}
      <PreservedActions view={view} />
      <Button icon={SquareArrowOutUpRight} onClick={() => openRecord(row.record)}>
        {t(`ui-open-${row.kind}`)}
      </Button>
    </div>
  );
}

function NextSteps({ row }: { row: VersamentoRow }) {
  const { record, state, problem, scheduledAt } = row;
  const queues = useCall("queueStatus", {}).data;
  // A pause also hides the next attempt, which comes back when sending resumes.
  const pause = queues?.find(({ nome, paused }) => nome === row.conservatore && paused);
  const isQueued = state === "queued";
  const isGivenUp = state === "unconfirmed" && row.nextAttemptAt === null && !pause;
  const retry = () => act("retry", { ids: [record] });
  return (
    <>
      {REFUSED.includes(state) && (
        <ActionButton variant="primary" icon={PencilLine} run={() => reopen(row)}>
          {t("ui-reopen")}
        </ActionButton>
      )}
      {state === "annulled" && (
        <ActionButton icon={PencilLine} run={() => reopen(row)}>
          {t("ui-reopen-annulled")}
        </ActionButton>
      )}
      {isQueued && scheduledAt ? (
        <ActionButton variant="primary" icon={Send} run={retry}>
          {t("ui-send-now")}
        </ActionButton>
      ) : (
        problem &&
        (isQueued || state === "unconfirmed") && (
          <ActionButton variant="primary" icon={RotateCw} run={pause ? () => togglePause(pause) : retry}>
            {t(pause ? "ui-resume" : "ui-retry-now")}
          </ActionButton>
        )
      )}
      {isQueued && row.operation === "submission" && (
        <Button icon={CalendarClock} onClick={() => openDialog(<RescheduleDialog row={row} />)}>
          {t("ui-reschedule")}
        </Button>
      )}
      {isQueued && (
        <ActionButton icon={Undo2} run={() => reopen(row)}>
          {t("ui-withdraw")}
        </ActionButton>
      )}
      {state === "sending" && (
        <ActionButton icon={Undo2} run={() => withdraw([record])}>
          {t("ui-break-off")}
        </ActionButton>
      )}
      {isGivenUp && (
        <Button icon={PencilLine} onClick={() => openDialog(<ReopenUnconfirmed row={row} />)}>
          {t("ui-reopen-unconfirmed")}
        </Button>
      )}
    </>
  );
}

function ReopenUnconfirmed({ row }: { row: VersamentoRow }) {
  const action = { label: t("ui-reopen-anyway"), danger: true, run: () => reopen(row) };
  return (
    <Dialog title={t("ui-reopen-title", { key: row.chiave })} action={action}>
      <p className="break">{t("ui-reopen-title.help", { oggetto: row.oggetto })}</p>
      <Notice tone="warn" title={t("ui-may-be-held")}>
        {t("ui-may-be-held.help")}
      </Notice>
    </Dialog>
  );
}
