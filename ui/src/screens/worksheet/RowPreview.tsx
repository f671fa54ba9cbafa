import { useState } from "react";
import type { ContentUnit } from "../../api/generated";
import { PreviewPane } from "../../components/FilePreview";
import { Select } from "../../components/inputs";
import { t } from "../../lib/i18n";
import { useDebounced } from "../../lib/useDebounced";

/** Holding an arrow down must not draw every file on the way. */
const SETTLE_MS = 120;

export function RowPreview({ unit: current }: { unit: ContentUnit | undefined }) {
  const unit = useDebounced(current, SETTLE_MS);
  const [chosen, setChosen] = useState({ unit: "", position: 0 });
  const files = (unit?.unita.documenti ?? []).flatMap(({ ruolo, componenti }) =>
    componenti.flatMap(({ nome, file }) => (file ? [{ name: nome, sha256: file.sha256, ruolo }] : [])),
  );
  const position = chosen.unit === unit?.row.id && files[chosen.position] ? chosen.position : 0;
  const chooser =
    unit && files.length > 1 ? (
      <Select
        aria-label={t("ui-preview-file")}
        value={String(position)}
        options={files.map(({ name, ruolo }, index) => ({
          value: String(index),
          label: `${name} (${t(`ui-role-${ruolo}`)})`,
        }))}
        onChange={(value) => setChosen({ unit: unit.row.id, position: Number(value) })}
      />
    ) : undefined;
  return (
    <aside className="panel fill row-preview" aria-label={t("ui-preview")}>
      <PreviewPane file={files[position]} chooser={chooser} />
    </aside>
  );
}
