import { CircleHelp, RotateCw } from "lucide-react";
import { act } from "../../api/actions";
import type { FailureGroup } from "../../api/generated";
import { ActionButton } from "../../components/ActionButton";
import { Count } from "../../components/Badge";
import { Button } from "../../components/Button";
import { openDialog } from "../../components/Dialog";
import { say, t } from "../../lib/i18n";
import { NoneHeldDialog } from "./DoubtDialog";

/** Names a group from one reading to the next, while its members come and go. */
export const causeOf = ({ cause, code, canRetry }: FailureGroup) => `${cause.id} ${code} ${canRetry}`;

interface FailuresProps {
  groups: FailureGroup[];
  shown: FailureGroup | undefined;
  onShow: (cause: string | undefined) => void;
}

/** Failures by cause. Pressing one narrows the list to it. */
export function Failures({ groups, shown, onShow }: FailuresProps) {
  const total = groups.reduce((sum, group) => sum + group.records.length, 0);
  if (total < 2 && !shown) return null;
  return (
    <section className="failures" aria-label={t("ui-failures")}>
      <h3 className="muted small">{t("ui-failures")}</h3>
      <ul>
        {groups.map((group) => (
          <li key={causeOf(group)} className="row">
            <button
              type="button"
              className="row grow"
              aria-pressed={group === shown}
              title={say(group.cause)}
              onClick={() => onShow(group === shown ? undefined : causeOf(group))}
            >
              <Count tone={group.canRetry ? "warn" : "bad"} value={group.records.length} />
              {group.code && <code>{group.code}</code>}
              <span className="grow clip">{say(group.cause)}</span>
              <span className="link small">{t(group === shown ? "ui-show-all" : "ui-show")}</span>
            </button>
            {group.isInDoubt && group.versamenti.length > 1 && (
              <Button
                variant="quiet"
                icon={CircleHelp}
                onClick={() => openDialog(<NoneHeldDialog group={group} />)}
              >
                {t("ui-doubt-decide-all")}
              </Button>
            )}
            {group.canRetry && !group.isInDoubt && (
              <ActionButton variant="quiet" icon={RotateCw} run={() => act("retry", { ids: group.records })}>
                {t("ui-retry-these")}
              </ActionButton>
            )}
          </li>
        ))}
      </ul>
    </section>
  );
}
