import { FolderOpen } from "lucide-react";
import { ActionButton } from "../components/ActionButton";
import { TextInput } from "../components/inputs";
import { t } from "../lib/i18n";
import { pickAnyFile, pickFolder } from "../lib/pickers";
import type { InputProps } from "./ScalarField";

/** A path that can be typed, or chosen with the system's picker. */
export function PathInput({ isFolder, ...input }: InputProps & { isFolder: boolean }) {
  async function browse() {
    const path = await (isFolder ? pickFolder() : pickAnyFile());
    if (path) input.onChange(path);
  }
  return (
    <div className="row">
      <TextInput {...input} />
      {!input.readOnly && (
        <ActionButton icon={FolderOpen} run={browse}>
          {t("ui-browse")}
        </ActionButton>
      )}
    </div>
  );
}
