import { FolderOpen } from "lucide-react";
import { useState } from "react";
import { call, queries } from "../../api/client";
import { saveDrafts } from "../../api/drafts";
import type { Status } from "../../api/generated";
import { startAt, type Route } from "../../app/navigation";
import { ActionButton } from "../../components/ActionButton";
import { Dialog } from "../../components/Dialog";
import { Labelled, TextInput } from "../../components/inputs";
import { forgetUndos } from "../../components/toasts";
import { t } from "../../lib/i18n";
import { pickFolder } from "../../lib/pickers";

/** Leaves the open archive, if any, with everything saved and nothing of it left on screen. */
async function switchArchive(change: () => Promise<Status>, first?: Route) {
  await saveDrafts();
  const status = await change();
  forgetUndos();
  queries.setQueryData(["status", {}], status);
  startAt(first);
}

export const openDemo = (dir: string) => switchArchive(() => call("createArchive", { dir, demo: true }));

export const closeArchive = () => switchArchive(() => call("closeArchive", {}));

export async function openExisting() {
  const dir = await pickFolder();
  if (dir) await switchArchive(() => call("openArchive", { dir }));
}

export function NewArchiveDialog({ proposed }: { proposed: string }) {
  const [dir, setDir] = useState(proposed);
  const run = () =>
    switchArchive(() => call("createArchive", { dir, demo: false }), { screen: "configurazione" });
  return (
    <Dialog
      title={t("ui-new-archive")}
      action={{ label: t("ui-create-archive"), run, disabled: !dir.trim() }}
    >
      <Labelled label={t("ui-archive-folder")} help={t("ui-archive-folder.help")}>
        {(id) => (
          <div className="row">
            <TextInput id={id} value={dir} onChange={setDir} />
            <ActionButton icon={FolderOpen} run={async () => setDir((await pickFolder()) ?? dir)}>
              {t("ui-browse")}
            </ActionButton>
          </div>
        )}
      </Labelled>
    </Dialog>
  );
}
