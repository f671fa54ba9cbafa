import { invoke } from "@tauri-apps/api/core";
import { useEffect, useRef } from "react";
import { call, useCall } from "../api/client";
import type { QueueStatus } from "../api/generated";
import { attempt } from "../components/toasts";
import { t } from "../lib/i18n";

/** How many submissions will leave by themselves, as long as Faldone stays open. */
export const countLeaving = (queues: QueueStatus[]) =>
  queues.reduce((sum, { paused, waiting }) => sum + (paused ? 0 : waiting), 0);

async function notifyOfEnd() {
  const count = (await call("overview", {})).attention.length;
  const body = t(count === 0 ? "ui-batch-calm" : "ui-batch-attention", { count });
  await invoke("notify", { title: t("ui-batch-ended"), body });
}

/** Tells someone who has turned to other work that the queue has stopped. It names no record. */
export function useBatchNotice() {
  const queues = useCall("queueStatus", {}).data;
  const isSending = countLeaving(queues ?? []) > 0;
  const wasSending = useRef(false);
  useEffect(() => {
    if (wasSending.current && !isSending && !document.hasFocus()) attempt(notifyOfEnd);
    wasSending.current = isSending;
  }, [isSending]);
}
