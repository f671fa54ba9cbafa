import { useState } from "react";
import { call, queries } from "../../api/client";
import { saveDrafts } from "../../api/drafts";
import type { Status } from "../../api/generated";
import { forgetUndos } from "../../api/history";
import { startAt, type Route } from "../../app/navigation";
import { Dialog } from "../../components/Dialog";
import { Labelled } from "../../components/inputs";
import { PathInput } from "../../form/PathInput";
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

export const openArchive = (dir: string) => switchArchive(() => call("openArchive", { dir }));

export async function openExisting() {
  const dir = await pickFolder();
  if (dir) await openArchive(dir);
}

interface FolderFieldProps {
  /** Of its label, which has a help. */
  id: string;
  value: string;
  onChange: (dir: string) => void;
}

export function FolderField({ id, value, onChange }: FolderFieldProps) {
  return (
    <Labelled label={t(id)} help={t(`${id}.help`)}>
      {(control) => <PathInput isFolder id={control} value={value} onChange={onChange} />}
    </Labelled>
  );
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
      <FolderField id="ui-archive-folder" value={dir} onChange={setDir} />
    </Dialog>
  );
}
