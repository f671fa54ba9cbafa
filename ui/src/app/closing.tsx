import { getCurrentWindow } from "@tauri-apps/api/window";
import { work } from "../api/actions";
import { saveDrafts } from "../api/drafts";
import { Dialog, openDialog } from "../components/Dialog";
import { t } from "../lib/i18n";

function askBeforeClosing(reason: string) {
  const action = { label: t("ui-close-anyway"), danger: true, run: () => getCurrentWindow().destroy() };
  openDialog(
    <Dialog title={t("ui-close-title")} action={action}>
      <p>{reason}</p>
    </Dialog>,
  );
}

/** The window closes only once all that was typed is on disk, or the user has been told that it is not. */
export function saveBeforeClosing() {
  return getCurrentWindow().onCloseRequested(async (closing) => {
    const isSaved = await saveDrafts().then(
      () => true,
      () => false,
    );
    if (isSaved && !work.get()) return;
    closing.preventDefault();
    askBeforeClosing(t(isSaved ? "ui-close-working" : "ui-close-unsaved"));
  });
}
