import { CheckCheck } from "lucide-react";
import { useEffect, useState } from "react";
import { act } from "../../api/actions";
import { call, useCall } from "../../api/client";
import type { VersamentoQuery, VersamentoRow } from "../../api/generated";
import { isEditable } from "../../app/shortcuts";
import { ActionButton } from "../../components/ActionButton";
import { Dialog, isDialogOpen } from "../../components/Dialog";
import { Loaded } from "../../components/layout";
import { Notice } from "../../components/Notice";
import { attempt, toast } from "../../components/toasts";
import type { Selection } from "../../components/VirtualTable";
import { say, t } from "../../lib/i18n";

export async function reviewAll(ids: number[], reviewed = true) {
  const count = await act("reviewRapporti", { ids, reviewed });
  toast({ title: t(reviewed ? "ui-reviewed-many" : "ui-unreviewed-many", { count }) });
}

/** The ticks of a list of rapporti. They are dropped when its filters change. */
export function useTicks(
  query: VersamentoQuery,
  count: number,
  rowAt: (index: number) => VersamentoRow | undefined,
) {
  const scope = JSON.stringify(query);
  const [kept, keep] = useState({ scope, ids: new Set<number>() });
  const ticked = kept.scope === scope ? kept.ids : new Set<number>();
  const tick = (ids: number[]) => keep({ scope, ids: new Set(ids) });
  const untick = (id: number) => tick([...ticked].filter((other) => other !== id));
  const listed = () => call("listVersamentoIds", { query });
  const isAll = count > 0 && ticked.size >= count;
  const selection: Selection = {
    isAll,
    isTicked: (index) => ticked.has(rowAt(index)?.id ?? 0),
    toggleAll: () => attempt(async () => tick(isAll ? [] : await listed())),
    toggle(index, from) {
      const id = rowAt(index)?.id;
      if (from !== undefined) {
        const range = (ids: number[]) => ids.slice(Math.min(index, from), Math.max(index, from) + 1);
        attempt(async () => tick([...ticked, ...range(await listed())]));
      } else if (id !== undefined) {
        if (ticked.has(id)) untick(id);
        else tick([...ticked, id]);
      }
    },
  };
  return { selection, ticked: [...ticked], untick, clear: () => tick([]) };
}

/** The key E, outside a text field and a dialog. Holding it down counts once. */
export function useReviewKey(run: () => unknown) {
  useEffect(() => {
    function onKeyDown({ key, repeat, ctrlKey, metaKey, altKey, target }: KeyboardEvent) {
      const isTaken =
        isEditable(target) || (target instanceof Element && target.closest("select, [role=menu]"));
      if (key.toLowerCase() === "e" && !(repeat || ctrlKey || metaKey || altKey || isTaken || isDialogOpen()))
        attempt(run);
    }
    addEventListener("keydown", onKeyDown);
    return () => removeEventListener("keydown", onKeyDown);
  }, [run]);
}

/** The warnings of the listed rapporti that nobody has reviewed, by cause. */
export function WarningsDialog({ query }: { query: VersamentoQuery }) {
  return (
    <Dialog title={t("ui-warning-groups")} wide>
      <Loaded query={useCall("warningGroups", { query: { ...query, reviewed: false } })}>
        {(groups) => (
          <>
            <p className="muted">{t(groups.length > 0 ? "ui-warning-groups.help" : "ui-no-warnings-left")}</p>
            {groups.map(({ key, code, cause, versamenti }) => (
              <Notice
                key={key}
                tone="warn"
                title={say(cause)}
                actions={
                  <ActionButton icon={CheckCheck} run={() => reviewAll(versamenti)}>
                    {t("ui-review-many", { count: versamenti.length })}
                  </ActionButton>
                }
              >
                <code className="small">{code}</code>
              </Notice>
            ))}
          </>
        )}
      </Loaded>
    </Dialog>
  );
}
