import type { Finding, Mapping, Selector, Source, TargetField } from "../../api/generated";
import { t } from "../../lib/i18n";
import { isWithin } from "../../lib/paths";

/** Its fields describe the file itself, and cannot be renamed or removed. */
export const FILE_SECTION = "file";

/** A field of the class, with where it is in the mapping. */
export interface Placed {
  field: TargetField;
  path: string;
  parent?: TargetField;
}

export function placedFields({ targets }: Mapping): Placed[] {
  return targets.flatMap((field, index) => [
    { field, path: `targets/${index}` },
    ...(field.complex ? field.children : []).map((child, position) => ({
      field: child,
      path: `targets/${index}/children/${position}`,
      parent: field,
    })),
  ]);
}

/** The class has metadata, and no rule gives a value to any of them. */
export function isUnlinked(mapping: Mapping) {
  const metadata = placedFields(mapping).filter(({ field }) => field.section !== FILE_SECTION);
  const isLinked = ({ field }: Placed) => mapping.rules.some(({ sources }) => field.id in sources);
  return metadata.length > 0 && !metadata.some(isLinked);
}

export const nameOf = ({ name }: TargetField) => name.trim() || t("ui-map-unnamed");

export const isDefault = (selector: Selector) => Object.values(selector).every((part) => part === "");

export function ruleName(selector: Selector) {
  if (isDefault(selector)) return t("ui-map-default-rule");
  const role = selector.ruolo && t(`choice-ruolo-${selector.ruolo}`);
  const { tipoDocumento, tipoComponente, tipoSottocomponente } = selector;
  return [role, tipoDocumento, tipoComponente, tipoSottocomponente].filter(Boolean).join(" › ");
}

/** A rule's own source for a field, or else the one that it takes from the default rule. */
export function sourceUnder(mapping: Mapping, rule: number, id: string) {
  const own = mapping.rules[rule]?.sources[id];
  const source: Source | undefined =
    own ?? mapping.rules.find(({ selector }) => isDefault(selector))?.sources[id];
  return source && { source, isInherited: !own };
}

export function findingsAbout({ field, path }: Placed, rule: number, findings: Finding[]) {
  return findings.filter(
    (finding) =>
      (isWithin(finding.path, path) && !isWithin(finding.path, `${path}/children`)) ||
      isWithin(finding.path, `rules/${rule}/sources/${field.id}`),
  );
}

export function newField(values: Partial<TargetField>): TargetField {
  return {
    id: "",
    section: "",
    namespace: "",
    name: "",
    required: false,
    isDate: false,
    complex: false,
    nodeNamespace: "",
    nodeName: "",
    children: [],
    ...values,
  };
}

export function newSource(kind: Source["kind"]): Source {
  return { kind, value: "", fallback: "", conversion: "none", dateFormat: "", table: [] };
}
