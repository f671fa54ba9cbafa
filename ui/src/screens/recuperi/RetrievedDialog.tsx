import { call } from "../../api/client";
import type { Recupero, RetrievalReport } from "../../api/generated";
import { Dialog } from "../../components/Dialog";
import { Section } from "../../components/layout";
import { Notice } from "../../components/Notice";
import { SkippedList } from "../../components/SkippedDialog";
import { toast } from "../../components/toasts";
import { t } from "../../lib/i18n";
import { asFileName, pickFolder } from "../../lib/pickers";
import { writeReport } from "./RecuperoView";

async function extractEach(recuperi: Recupero[]) {
  const parent = await pickFolder();
  if (!parent) return;
  for (const { id, chiave } of recuperi) {
    const dir = `${parent}/${asFileName(chiave)}`;
    await call("exportRecupero", { id, dir });
    await writeReport(id, dir);
  }
  toast({ title: t("ui-extracted-many", { count: recuperi.length }), detail: parent });
}

/** How a retrieval of many records went. A package that differs is not extracted with the rest. */
export function RetrievedDialog({ recuperi, skipped }: RetrievalReport) {
  const sound = recuperi.filter(({ differs }) => !differs);
  const differing = recuperi.filter(({ differs }) => differs);
  const unchecked = sound.filter(({ verified }) => !verified).length;
  const extract = {
    label: t("ui-extract-all", { count: sound.length }),
    dismissLabel: t("ui-close"),
    staysOpen: true,
    run: () => extractEach(sound),
  };
  return (
    <Dialog
      title={t("ui-retrieval-outcome")}
      wide={skipped.length > 0}
      action={sound.length > 0 ? extract : undefined}
    >
      {sound.length > 0 && (
        <Notice
          tone={unchecked > 0 ? "warn" : "good"}
          title={t("ui-retrieved-many", { count: sound.length })}
        >
          {unchecked > 0 ? t("ui-some-unchecked", { count: unchecked }) : t("ui-all-verified")}
        </Notice>
      )}
      {differing.length > 0 && (
        <Notice tone="bad" title={t("ui-packages-differ", { count: differing.length })}>
          {differing.map(({ chiave }) => chiave).join(", ")}
        </Notice>
      )}
      {skipped.length > 0 && (
        <Section title={t("ui-skipped", { count: skipped.length })}>
          <SkippedList skipped={skipped} />
        </Section>
      )}
    </Dialog>
  );
}
