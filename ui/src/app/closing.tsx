import { getCurrentWindow } from "@tauri-apps/api/window";
import { work } from "../api/actions";
import { call } from "../api/client";
import { saveDrafts } from "../api/drafts";
import { Dialog, openDialog } from "../components/Dialog";
import { t } from "../lib/i18n";
import { countLeaving } from "./batch";

function askBeforeClosing(reason: string) {
  const action = { label: t("ui-close-anyway"), danger: true, run: () => getCurrentWindow().destroy() };
  openDialog(
    <Dialog title={t("ui-close-title")} action={action}>
      <p>{reason}</p>
    </Dialog>,
  );
}

const QUIET_MS = 200;

/** The web view hands keys over one at a time, so the request to close can overtake the last few. */
async function untilTypingEnds() {
  let isTyping: boolean;
  const notice = () => (isTyping = true);
  addEventListener("input", notice, true);
  do {
    isTyping = false;
    await new Promise((resolve) => setTimeout(resolve, QUIET_MS));
  } while (isTyping);
  removeEventListener("input", notice, true);
}

/** The window closes only once all that was typed is on disk, or the user has been told that it is not. */
export function saveBeforeClosing() {
  return getCurrentWindow().onCloseRequested(async (closing) => {
    await untilTypingEnds();
    const isSaved = await saveDrafts().then(
      () => true,
      () => false,
    );
    // With no archive open there is no queue.
    const count = await call("queueStatus", {}).then(countLeaving, () => 0);
    if (isSaved && !work.get() && count === 0) return;
    closing.preventDefault();
    const reason = !isSaved ? "ui-close-unsaved" : work.get() ? "ui-close-working" : "ui-close-sending";
    askBeforeClosing(t(reason, { count }));
  });
}
