import { ArchiveRestore, PencilLine, RotateCw, SquareArrowOutUpRight, Undo2 } from "lucide-react";
import type { ReactNode } from "react";
import { act } from "../../api/actions";
import type { VersamentoView } from "../../api/generated";
import { openRecord } from "../../app/navigation";
import { ActionButton } from "../../components/ActionButton";
import { Button } from "../../components/Button";
import { REFUSED } from "../../components/states";
import { t } from "../../lib/i18n";
import { OutcomeActions } from "../esiti/outcomes";
import { reopen } from "../records/sending";
import { askRetrieval } from "../recuperi/RetrieveDialog";

/** What can be done next with a versamento. */
export function VersamentoActions({ view, children }: { view: VersamentoView; children?: ReactNode }) {
  const { record, kind, state, isCurrent, problem } = view.row;
  const isWaiting = isCurrent && problem !== null && (state === "queued" || state === "unconfirmed");
  return (
    <div className="row wrap actions">
      {children}
      <OutcomeActions row={view.row} />
      {isCurrent && REFUSED.includes(state) && (
        <ActionButton variant="primary" icon={PencilLine} run={() => reopen(record)}>
          {t("ui-reopen")}
        </ActionButton>
      )}
      {isWaiting && (
        <ActionButton variant="primary" icon={RotateCw} run={() => act("retry", { ids: [record] })}>
          {t("ui-retry-now")}
        </ActionButton>
      )}
      {isCurrent && state === "queued" && (
        <ActionButton icon={Undo2} run={() => reopen(record)}>
          {t("ui-withdraw")}
        </ActionButton>
      )}
      {view.retrievable.length > 0 && (
        <Button icon={ArchiveRestore} onClick={() => askRetrieval(view)}>
          {t("ui-retrieve")}
        </Button>
      )}
      <Button icon={SquareArrowOutUpRight} onClick={() => openRecord(record)}>
        {t(`ui-open-${kind}`)}
      </Button>
    </div>
  );
}
