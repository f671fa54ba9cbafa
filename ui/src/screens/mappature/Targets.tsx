import { ArrowLeft, Boxes, Check, Plus, Sparkles } from "lucide-react";
import { Note, type Source, type SourceNode } from "../../api/generated";
import { is } from "../../api/known";
import { ActionButton } from "../../components/ActionButton";
import { TONE_ICONS, toneOf } from "../../components/Badge";
import { Button, IconButton } from "../../components/Button";
import { Menu, type MenuEntry } from "../../components/Menu";
import { attempt } from "../../components/toasts";
import { say, t } from "../../lib/i18n";
import {
  FILE_SECTION,
  findingsAbout,
  nameOf,
  newField,
  placedFields,
  sourceUnder,
  type Placed,
} from "./model";
import { moveAmongRows } from "./rowKeys";
import type { Editor } from "./useEditor";

/** The label of each source, with that of its group where the label alone would not tell. */
function labelsOf(nodes: SourceNode[], group?: SourceNode): [string, string][] {
  return nodes.flatMap((node): [string, string][] => {
    const isObvious = !group || is(group.label, Note.UnitSources) || group.path === "datiSpecifici";
    const label = isObvious ? say(node.label) : `${say(group.label)} › ${say(node.label)}`;
    return [[node.path, label], ...labelsOf(node.children, node)];
  });
}

/** The fields of the class, each with its source under the current rule and its value. */
export function Targets({ editor, hovered }: { editor: Editor; hovered?: string }) {
  const { mapping, view, preview, picked } = editor;
  const fields = placedFields(mapping);
  const labels = new Map(labelsOf(preview.data?.sources ?? []));
  const suggestions = preview.isPlaceholderData ? [] : (preview.data?.suggestions ?? []);
  const stop = fields.find(({ path }) => path === editor.selected) ?? fields[0];

  function add(section: string, complex: boolean) {
    const like = mapping.targets.findLast((field) => field.section !== FILE_SECTION);
    const likeComplex = mapping.targets.findLast((field) => field.complex && complex);
    const field = newField({
      section,
      complex,
      namespace: like?.namespace ?? mapping.classNamespace,
      nodeName: likeComplex?.nodeName ?? "",
      nodeNamespace: likeComplex?.nodeNamespace ?? "",
    });
    editor.open.draft.edit("targets", [...mapping.targets, field]);
    editor.select(`targets/${mapping.targets.length}`);
  }
  const additions = (section: string): MenuEntry[] => [
    { label: t("ui-map-add-single"), icon: Plus, run: () => add(section, false) },
    view.hasGroups && { label: t("ui-map-add-complex"), icon: Boxes, run: () => add(section, true) },
  ];

  return (
    <section className="panel fill">
      <header className={`bar ${picked ? "selecting" : ""}`}>
        {picked ? (
          <>
            <strong className="grow clip" role="status">
              {t("ui-map-choose-target", { source: say(picked.label) })}
            </strong>
            <Button onClick={() => editor.pick(undefined)}>{t("ui-cancel")}</Button>
          </>
        ) : (
          <>
            <h2 className="grow clip">{t("ui-map-targets")}</h2>
            {suggestions.length > 0 && (
              <ActionButton icon={Sparkles} run={() => editor.confirm(suggestions)}>
                {t("ui-map-confirm-all", { count: suggestions.length })}
              </ActionButton>
            )}
          </>
        )}
      </header>
      <div className="scroll map-targets" onKeyDown={moveAmongRows}>
        {[FILE_SECTION, ...view.sections].map((section) => (
          <section key={section} data-section={section}>
            <header className="row">
              <h3 className="grow clip">{t(`choice-sezione-${section}`)}</h3>
              {section !== FILE_SECTION && (
                <Menu entries={() => additions(section)}>
                  <IconButton icon={Plus} label={t("ui-map-add-field")} />
                </Menu>
              )}
            </header>
            {fields
              .filter(({ field, parent }) => (parent ?? field).section === section)
              .map((placed) => (
                <TargetRow
                  key={placed.path}
                  editor={editor}
                  placed={placed}
                  labels={labels}
                  suggested={suggestions.find(({ target }) => target === placed.field.id)?.source}
                  isStop={placed === stop}
                  isHovered={placed.path === hovered}
                />
              ))}
          </section>
        ))}
      </div>
    </section>
  );
}

interface TargetRowProps {
  editor: Editor;
  placed: Placed;
  labels: Map<string, string>;
  suggested?: string;
  isStop: boolean;
  isHovered: boolean;
}

function TargetRow({ editor, placed, labels, suggested, isStop, isHovered }: TargetRowProps) {
  const { field, path, parent } = placed;
  const { picked, rule } = editor;
  const found = field.complex ? undefined : sourceUnder(editor.mapping, rule, field.id);
  const [finding] = findingsAbout(placed, rule, editor.findings);
  const Icon = finding && TONE_ICONS[toneOf(finding)];
  const value = editor.preview.data?.values[field.id];
  const describe = ({ kind, value }: Source) =>
    kind === "path" ? (labels.get(value) ?? value) : `“${value}”`;
  return (
    <div
      className={`map-target ${parent ? "child" : ""}`}
      data-target={path}
      data-name={parent ? `${parent.name}/${field.name}` : field.name}
      data-drop={isHovered ? "into" : undefined}
    >
      <button
        type="button"
        data-row
        tabIndex={isStop ? 0 : -1}
        aria-current={path === editor.selected && editor.tab === "details"}
        onClick={() => (picked ? attempt(() => editor.connect(picked, path)) : editor.select(path))}
      >
        <span className="row">
          {field.complex && <Boxes className="muted" />}
          <strong className="clip" title={field.name}>
            {nameOf(field)}
          </strong>
          {field.required && (
            <span className="required" title={t("ui-required")}>
              *
            </span>
          )}
          {finding && Icon && (
            <Icon className={`toned tone-${toneOf(finding)}`} role="img" aria-label={say(finding.message)} />
          )}
        </span>
        {found && (
          <span
            className={`map-link ${found.isInherited ? "inherited" : ""}`}
            title={found.isInherited ? t("ui-map-inherited") : found.source.value}
          >
            <ArrowLeft />
            <span className="clip">{describe(found.source)}</span>
          </span>
        )}
        {found && (
          <span className="value clip muted small" title={value}>
            {value}
          </span>
        )}
        {!found && suggested && (
          <span className="map-link suggested">
            <Sparkles />
            <span className="clip">
              {t("ui-map-perhaps", { source: labels.get(suggested) ?? suggested })}
            </span>
          </span>
        )}
      </button>
      {!found && suggested && !picked && (
        <ActionButton
          variant="quiet"
          icon={Check}
          run={() => editor.confirm([{ target: field.id, source: suggested }])}
        >
          {t("ui-map-confirm")}
        </ActionButton>
      )}
    </div>
  );
}
