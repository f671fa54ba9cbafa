import { FileSearch } from "lucide-react";
import { Badge } from "../../components/Badge";
import { FindingList } from "../../components/FindingList";
import { Select } from "../../components/inputs";
import { EmptyState, Loaded } from "../../components/layout";
import { keyOf, titleOf } from "../../components/states";
import { XmlView } from "../../components/XmlView";
import { t } from "../../lib/i18n";
import { ruleName } from "./model";
import type { Editor } from "./useEditor";

/** What the draft would write for a real unit, and what would stop it. */
export function Preview({ editor }: { editor: Editor }) {
  const { mapping, findings } = editor;
  const problems = findings.length > 0 && (
    <div className="map-findings">
      <FindingList findings={findings} onPick={editor.reveal} />
    </div>
  );
  const ruleOf = (index: number | null) => (index === null ? undefined : mapping.rules[index]);
  return (
    <Loaded query={editor.preview}>
      {({ units, unit, files, indexXml }) =>
        unit === null ? (
          <>
            {problems}
            <EmptyState
              icon={FileSearch}
              title={t("ui-map-no-unit")}
              text={t("ui-map-no-unit.help", { name: mapping.tipologia })}
            />
          </>
        ) : (
          <>
            <div className="bar">
              <Select
                aria-label={t("ui-map-unit")}
                value={unit}
                options={units.map((row) => ({ value: row.id, label: `${keyOf(row)} · ${titleOf(row)}` }))}
                onChange={editor.setUnit}
              />
            </div>
            {problems}
            <ul className="map-files small">
              {files.map(({ name, rule }, index) => {
                const covering = ruleOf(rule);
                return (
                  <li key={index}>
                    <span className="clip" title={name}>
                      {name}
                    </span>
                    {covering ? (
                      <span className="muted clip" title={ruleName(covering.selector)}>
                        {ruleName(covering.selector)}
                      </span>
                    ) : (
                      <Badge tone="bad">{t("ui-map-uncovered")}</Badge>
                    )}
                  </li>
                );
              })}
            </ul>
            <XmlView xml={indexXml} label={t("ui-preview")} />
          </>
        )
      }
    </Loaded>
  );
}
