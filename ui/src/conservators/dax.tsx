import { FileCode } from "lucide-react";
import { act } from "../api/actions";
import type { Conservatore } from "../api/generated";
import { ActionButton } from "../components/ActionButton";
import { Badge } from "../components/Badge";
import { Section } from "../components/layout";
import { t } from "../lib/i18n";
import { pickFile } from "../lib/pickers";

/** Which schema the manifests of a DAX account are checked against. */
export function ManifestSchema({ account }: { account: Conservatore }) {
  if (account.dax.route !== "service") return null;
  const conservatore = account.id;
  const kind = account.dax.xsd === "" ? "ours" : "official";
  async function importSchema() {
    const path = await pickFile(["xsd"]);
    if (path !== null) await act("importDaxSchema", { conservatore, path });
  }
  return (
    <Section title={t("ui-dax-schema")}>
      <p className="field-help">{t(`ui-dax-schema-${kind}.help`)}</p>
      <div className="row wrap">
        <Badge tone={kind === "ours" ? "warn" : "good"}>{t(`ui-dax-schema-${kind}`)}</Badge>
        <span className="grow" />
        {kind === "official" && (
          <ActionButton variant="quiet" run={() => act("forgetDaxSchema", { conservatore })}>
            {t("ui-dax-schema-remove")}
          </ActionButton>
        )}
        <ActionButton icon={FileCode} run={importSchema}>
          {t("ui-dax-schema-import")}
        </ActionButton>
      </div>
    </Section>
  );
}
