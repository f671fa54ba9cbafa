import { withProgress } from "../../api/actions";
import { queries } from "../../api/client";
import { t } from "../../lib/i18n";

const REFRESH_EVERY_MS = 2000;

/** Shows the progress of an import, and lets a list of records show what has come in so far. */
export async function whileImporting<T>(run: () => Promise<T>) {
  // A slow read is left to finish: on a busy disk, starting it again would never show anything.
  const refreshList = () =>
    void queries.invalidateQueries({ queryKey: ["listRecords"] }, { cancelRefetch: false });
  const timer = setInterval(refreshList, REFRESH_EVERY_MS);
  try {
    return await withProgress(t("ui-importing"), run);
  } finally {
    clearInterval(timer);
  }
}
