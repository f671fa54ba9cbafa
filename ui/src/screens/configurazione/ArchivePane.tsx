import { FolderOpen, LogOut } from "lucide-react";
import type { ArchiveInfo } from "../../api/generated";
import { ActionButton } from "../../components/ActionButton";
import { Facts, Section } from "../../components/layout";
import { noLegalValue } from "../../components/states";
import { t } from "../../lib/i18n";
import { closeArchive, openExisting } from "../welcome/archives";

const SHORTCUTS = [
  "screens",
  "everywhere",
  "search",
  "back",
  "undo",
  "send",
  "move",
  "menu",
  "zoom",
  "guide",
];

export function ArchivePane({ archive }: { archive: ArchiveInfo }) {
  return (
    <>
      <Facts
        facts={[
          [t("ui-archive-folder"), <code key="dir">{archive.dir}</code>],
          [t("ui-legal-value"), archive.legalValue ? t("ui-legal-value-yes") : noLegalValue(archive)],
        ]}
      />
      <div className="row">
        <ActionButton icon={FolderOpen} run={openExisting}>
          {t("ui-open-another")}
        </ActionButton>
        <ActionButton icon={LogOut} run={closeArchive}>
          {t("ui-close-archive")}
        </ActionButton>
      </div>
      <p className="muted">{t("ui-close-archive.help")}</p>
      <Section title={t("ui-shortcuts")}>
        <Facts facts={SHORTCUTS.map((id) => [t(`ui-shortcut-${id}.keys`), t(`ui-shortcut-${id}`)])} />
      </Section>
    </>
  );
}
