import { Check, TriangleAlert, LoaderCircle } from "lucide-react";
import type { DraftState } from "../api/Draft";
import { t } from "../lib/i18n";

/** Tells that there is nothing to save by hand. */
export function SaveState({ drafts }: { drafts: DraftState<unknown>[] }) {
  const hasFailed = drafts.some((draft) => draft.saveError !== undefined || draft.clashes !== undefined);
  const isSaving = drafts.some((draft) => draft.isSaving);
  const [Icon, state] = hasFailed
    ? [TriangleAlert, "failed"]
    : isSaving
      ? [LoaderCircle, "saving"]
      : [Check, "saved"];
  return (
    <span className="save-state muted small" data-state={state}>
      <Icon />
      {t(`ui-draft-${state}`)}
    </span>
  );
}
