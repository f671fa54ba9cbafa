import { Plus, Trash2, Unlink } from "lucide-react";
import { toneOf } from "../../components/Badge";
import { Button } from "../../components/Button";
import { Section } from "../../components/layout";
import { Notice } from "../../components/Notice";
import { sheetsOf, SheetView } from "../../form/FormTabs";
import { sourceOf } from "../../form/source";
import { say, t } from "../../lib/i18n";
import {
  FILE_SECTION,
  findingsAbout,
  nameOf,
  newField,
  newSource,
  placedFields,
  ruleName,
  sourceUnder,
  type Placed,
} from "./model";
import { THE_CLASS, THE_RULE, type Editor } from "./useEditor";

/** The form of whatever is selected: the class, the current rule, or a field and its source. */
export function Details({ editor }: { editor: Editor }) {
  const placed = placedFields(editor.mapping).find(({ path }) => path === editor.selected);
  return (
    <div key={`${editor.selected} ${editor.rule}`} className="scroll pad stack">
      {placed ? (
        <FieldDetails editor={editor} placed={placed} />
      ) : editor.selected === THE_RULE ? (
        <RuleDetails editor={editor} />
      ) : (
        <Section title={t("ui-map-class")}>
          <PartForm editor={editor} path={THE_CLASS} />
        </Section>
      )}
    </div>
  );
}

function PartForm({ editor, path }: { editor: Editor; path: string }) {
  const part = editor.view.form.parts.find((each) => each.path === path);
  return sheetsOf(part, sourceOf(editor.open)).map((sheet) => <SheetView key={sheet.id} sheet={sheet} />);
}

function Notices({ editor, paths }: { editor: Editor; paths: string[] }) {
  return editor.findings
    .filter(({ path }) => paths.includes(path))
    .map((finding, index) => (
      <Notice key={index} tone={toneOf(finding)}>
        {say(finding.message)}
      </Notice>
    ));
}

function RuleDetails({ editor }: { editor: Editor }) {
  const { mapping, rule } = editor;
  const selector = mapping.rules[rule]?.selector;
  const remove = selector && (
    <Button
      variant="quiet"
      icon={Trash2}
      onClick={() => editor.remove(ruleName(selector), "rules", mapping.rules.toSpliced(rule, 1))}
    >
      {t("ui-remove")}
    </Button>
  );
  return (
    <Section title={t("ui-map-rule")} actions={remove}>
      <p className="muted small">{t("ui-map-rule.help")}</p>
      <Notices editor={editor} paths={["rules", `rules/${rule}`]} />
      <PartForm editor={editor} path={`rules/${rule}/selector`} />
    </Section>
  );
}

function FieldDetails({ editor, placed }: { editor: Editor; placed: Placed }) {
  const { field, path, parent } = placed;
  const { mapping, rule, open } = editor;
  function remove() {
    const others = (parent?.children ?? mapping.targets).filter((each) => each !== field);
    editor.remove(nameOf(field), path.slice(0, path.lastIndexOf("/")), others);
    editor.select(THE_CLASS);
  }
  function addChild() {
    open.draft.edit(`${path}/children`, [...field.children, newField({})]);
    editor.select(`${path}/children/${field.children.length}`);
  }
  const offFields = findingsAbout(placed, rule, editor.findings)
    .map((finding) => finding.path)
    .filter((at) => at === path || at.endsWith(`/${field.id}`));
  const removal = (
    <Button variant="quiet" icon={Trash2} onClick={remove}>
      {t("ui-remove")}
    </Button>
  );
  return (
    <>
      <h2 className="break">{parent ? `${nameOf(parent)} › ${nameOf(field)}` : nameOf(field)}</h2>
      <Notices editor={editor} paths={offFields} />
      {field.complex ? (
        <p className="muted small">{t("ui-map-complex-hint")}</p>
      ) : (
        field.id !== "" &&
        field.name !== "" &&
        mapping.rules.length > 0 && <SourceDetails editor={editor} id={field.id} />
      )}
      {field.section !== FILE_SECTION && (
        <Section title={t("ui-map-in-class")} actions={removal}>
          <PartForm editor={editor} path={path} />
        </Section>
      )}
      {field.complex && (
        <Button icon={Plus} onClick={addChild}>
          {t("ui-map-add-child")}
        </Button>
      )}
    </>
  );
}

function SourceDetails({ editor, id }: { editor: Editor; id: string }) {
  const { mapping, rule, open } = editor;
  const at = `rules/${rule}/sources`;
  const found = sourceUnder(mapping, rule, id);
  function disconnect() {
    const others = Object.entries(mapping.rules[rule]?.sources ?? {}).filter(([target]) => target !== id);
    editor.remove(t("ui-map-source"), at, Object.fromEntries(others));
  }
  const unlink = found?.isInherited === false && (
    <Button variant="quiet" icon={Unlink} onClick={disconnect}>
      {t("ui-map-disconnect")}
    </Button>
  );
  return (
    <Section title={t("ui-map-source")} actions={unlink}>
      {!found ? (
        <>
          <p className="muted small">{t("ui-map-no-source")}</p>
          <div className="row wrap">
            {(["constant", "template"] as const).map((kind) => (
              <Button key={kind} onClick={() => open.draft.edit(`${at}/${id}`, newSource(kind))}>
                {t(`choice-origine-${kind}`)}
              </Button>
            ))}
          </div>
        </>
      ) : found.isInherited ? (
        <>
          <p className="muted small">{t("ui-map-inherited")}</p>
          <Button onClick={() => open.draft.edit(`${at}/${id}`, found.source)}>{t("ui-map-override")}</Button>
        </>
      ) : (
        <PartForm editor={editor} path={`${at}/${id}`} />
      )}
    </Section>
  );
}
