import { listen } from "@tauri-apps/api/event";
import { dismissErrors, toast } from "../components/toasts";
import { t } from "../lib/i18n";
import { createStore } from "../lib/store";
import { call, type CallName, type Params } from "./client";
import { refresh, refreshSoon, saveDrafts } from "./drafts";
import type { Change, DeskEvent } from "./generated";
import { toastUndo, type Reversal } from "./history";

export interface Work {
  title: string;
  done: number;
  total: number;
  name: string;
}

/** The import or retrieval under way. The core reports on one at a time. */
export const work = createStore<Work | null>(null);

/** How many calls are moving parts of a record. Meanwhile, typing could land on the wrong part. */
export const rearrangements = createStore(0);

export function listenToDesk() {
  return listen<DeskEvent>("desk", ({ payload }) => {
    const current = work.get();
    if (payload.type === "changed") refreshSoon();
    else if (current) work.set({ ...current, ...payload });
  });
}

/** Makes a call that changes something: after what was typed is saved, and before reading again. */
export async function act<Name extends CallName>(name: Name, params: Params<Name>) {
  await saveDrafts();
  try {
    const answer = await call(name, params);
    dismissErrors();
    return answer;
  } finally {
    await refresh();
  }
}

export async function rearranging<T>(run: () => Promise<T>) {
  rearrangements.set(rearrangements.get() + 1);
  try {
    return await run();
  } finally {
    rearrangements.set(rearrangements.get() - 1);
  }
}

export const reverting =
  (changes: Change[]): Reversal =>
  async () => {
    const reverted = [];
    for (const change of changes.toReversed())
      reverted.push(await rearranging(() => act("revert", { change })));
    return reverting(reverted);
  };

/** Long work passes the `place` where it began, because the user may have left it since. */
export function offerUndo(title: string, change: Change | Change[], place?: string) {
  toastUndo(title, reverting([change].flat()), place);
}

/** Shows the progress of `run`. Gives nothing if other long work is still going on. */
export async function withProgress<T>(title: string, run: () => Promise<T>) {
  if (work.get()) return void toast({ tone: "warn", title: t("ui-work-busy") });
  work.set({ title, done: 0, total: 0, name: "" });
  try {
    return await run();
  } finally {
    work.set(null);
  }
}
