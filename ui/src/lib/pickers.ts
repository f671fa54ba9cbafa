import { open, save } from "@tauri-apps/plugin-dialog";
import { t } from "./i18n";

export async function pickFiles() {
  return (await open({ title: t("ui-pick-files"), multiple: true })) ?? [];
}

export function pickFile(extensions: string[]) {
  const filters = [
    {
      name: extensions.join(", ").toUpperCase(),
      extensions: extensions.flatMap((each) => [each, each.toUpperCase()]),
    },
    { name: t("ui-all-files"), extensions: ["*"] },
  ];
  return open({ title: t("ui-pick-file"), filters });
}

export function pickAnyFile() {
  return open({ title: t("ui-pick-file") });
}

export function pickFolder() {
  return open({ title: t("ui-pick-folder"), directory: true });
}

export const asFileName = (name: string) => name.replace(/[\\/:*?"<>|]/g, "_");

export function pickDestination(name: string) {
  return save({ title: t("ui-save-as"), defaultPath: asFileName(name) });
}

export const fileNameOf = (path: string) => path.split(/[\\/]/).at(-1) ?? path;
