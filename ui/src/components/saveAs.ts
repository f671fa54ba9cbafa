import { t } from "../lib/i18n";
import { pickDestination } from "../lib/pickers";
import { toast } from "./toasts";

/** Asks where to save, proposing `name`. Unless the user gives up, writes there and says so. */
export async function saveAs(name: string, write: (path: string) => Promise<unknown>) {
  const path = await pickDestination(name);
  if (!path) return;
  await write(path);
  toast({ title: t("ui-saved-to"), detail: path });
}
