import { ArrowDown, ArrowUp, ChevronDown, ChevronRight, Plus, Trash2 } from "lucide-react";
import { useEffect, useRef, useState } from "react";
import { Note, type Control, type Field } from "../api/generated";
import { is } from "../api/known";
import { alternate, toastUndo } from "../api/history";
import { Button, IconButton } from "../components/Button";
import { SearchBox } from "../components/inputs";
import { say, t } from "../lib/i18n";
import { asList, asText, isWithin, join, valueAt } from "../lib/paths";
import { matches } from "../lib/search";
import { Caption, FieldFindings, Help } from "./annotations";
import { AnyField, Fields, isScalar, type FieldProps } from "./Fields";
import { FindingCount } from "./FormTabs";
import { useItemHooks } from "./itemHooks";
import { SoggettoPath } from "./NameInput";
import { ScalarField } from "./ScalarField";
import { useForm, type Reveal } from "./source";
import { GroupTools } from "./widgets";

type List = Extract<Control, { type: "list" }>;

const SEARCHABLE_FROM = 10;
const SHOWN_AT_ONCE = 50;

/** The text at a path of an item; for a choice, its label. */
function wordAt({ control: item }: Field, value: unknown, path: string) {
  const text = asText(valueAt(value, path)).trim();
  const control =
    item.type === "group" ? item.fields.find((field) => field.key === path)?.control : undefined;
  const choices =
    control?.type === "choice" ? control.options : control?.type === "text" ? control.suggestions : [];
  const label = choices.find((choice) => choice.value === text)?.label;
  return label && !is(label, Note.Literal) ? say(label) : text;
}

function titleOf({ item, title }: List, value: unknown) {
  const words = title.map((path) => wordAt(item, value, path));
  return words.filter(Boolean).join(" ") || asText(value);
}

export function ListField({ field, path, required, list }: FieldProps & { list: List }) {
  const form = useForm();
  const element = useRef<HTMLElement>(null);
  const items = asList(valueAt(form.value, path));
  const [search, setSearch] = useState("");
  const [limit, setLimit] = useState(SHOWN_AT_ONCE);
  const [chosen, setChosen] = useState<{ index?: number; isNew?: boolean; after?: Reveal }>({
    index: items.length === 1 ? 0 : undefined,
  });

  const asked =
    form.reveal !== chosen.after && form.reveal?.path.startsWith(`${path}/`) ? form.reveal : undefined;
  const open = asked ? Number(asked.path.slice(path.length + 1).split("/")[0]) : chosen.index;
  const choose = (index?: number, isNew = false) => setChosen({ index, isNew, after: form.reveal });

  useEffect(() => {
    if (!chosen.isNew) return;
    const added = element.current?.querySelector(
      `[data-path="${CSS.escape(join(path, chosen.index ?? 0))}"]`,
    );
    added?.querySelector<HTMLElement>(".input")?.focus();
  }, [chosen, path]);

  function add() {
    form.set(path, [...items, list.item.control.type === "group" ? {} : ""]);
    choose(items.length, true);
  }

  function remove(index: number) {
    form.set(path, items.toSpliced(index, 1));
    choose(undefined);
    const name = titleOf(list, items[index]) || say(list.item.label);
    const restore = (current: unknown) => asList(current).toSpliced(index, 0, items[index]);
    const drop = (current: unknown) => asList(current).toSpliced(index, 1);
    const reversal = alternate(
      () => form.update(path, restore),
      () => form.update(path, drop),
    );
    if (!form.isPartial) toastUndo(t("ui-removed-item", { name }), reversal);
  }

  function move(index: number, to: number) {
    form.set(path, items.toSpliced(index, 1).toSpliced(to, 0, items[index]));
    choose(open === index ? to : undefined);
  }

  // The open item always stays, or typing in it could filter it away.
  const found = [...items.keys()].filter(
    (index) => index === open || matches(titleOf(list, items[index]), search),
  );
  const shown = found.filter((index, position) => position < limit || index === open);
  return (
    <section ref={element} className="group list" data-path={path}>
      <header className="group-header">
        <h3 className="grow">
          <Caption field={field} required={required} />
          {items.length > 1 && <span className="muted">{` (${items.length})`}</span>}
        </h3>
        {(items.length >= SEARCHABLE_FROM || search) && (
          <SearchBox label={t("ui-search")} value={search} onChange={setSearch} />
        )}
        {form.extras?.(path)}
        {!form.readOnly && (
          <Button
            variant="quiet"
            icon={Plus}
            data-add={path}
            disabled={list.max !== null && items.length >= list.max}
            aria-label={t("ui-add-to", { name: say(field.label) })}
            onClick={add}
          >
            {t("ui-add")}
          </Button>
        )}
      </header>
      <Help field={field} />
      <FieldFindings path={path} />
      {found.length === 0 && (form.readOnly || search) && <p className="muted small">{t("ui-list-empty")}</p>}
      {shown.map((index) => (
        <Item
          key={index}
          field={list.item}
          path={join(path, index)}
          title={titleOf(list, items[index]) || `${say(list.item.label)} ${index + 1}`}
          isOpen={index === open}
          onToggle={() => choose(index === open ? undefined : index)}
          onRemove={() => remove(index)}
          onUp={index > 0 ? () => move(index, index - 1) : undefined}
          onDown={index < items.length - 1 ? () => move(index, index + 1) : undefined}
        />
      ))}
      {found.length > shown.length && (
        <Button onClick={() => setLimit(limit + 4 * SHOWN_AT_ONCE)}>
          {t("ui-show-more", { count: found.length - shown.length })}
        </Button>
      )}
    </section>
  );
}

interface ItemProps {
  field: Field;
  path: string;
  title: string;
  isOpen: boolean;
  onToggle: () => void;
  onRemove: () => void;
  onUp?: () => void;
  onDown?: () => void;
}

function Item({ field, path, title, isOpen, onToggle, onRemove, onUp, onDown }: ItemProps) {
  const form = useForm();
  const { outline, remove } = useItemHooks(path, onRemove);
  const tools = !form.readOnly && (
    <div className="item-tools">
      {(onUp ?? onDown) && (
        <>
          <IconButton icon={ArrowUp} label={t("ui-move-up")} disabled={!onUp} onClick={onUp} />
          <IconButton icon={ArrowDown} label={t("ui-move-down")} disabled={!onDown} onClick={onDown} />
        </>
      )}
      <IconButton icon={Trash2} label={t("ui-remove")} onClick={remove} />
    </div>
  );
  if (field.control.type !== "group") {
    return (
      <div className="item-line">
        {isScalar(field) ? (
          <ScalarField field={field} path={path} required isItem />
        ) : (
          <AnyField field={field} path={path} required />
        )}
        {tools}
      </div>
    );
  }
  return (
    <div className="item" data-path={path} style={outline && { marginLeft: `${1.5 * outline.depth}em` }}>
      <div className="item-header">
        <button type="button" className="row grow" aria-expanded={isOpen} onClick={onToggle}>
          {isOpen ? <ChevronDown /> : <ChevronRight />}
          <span className="clip">{title}</span>
          {outline?.detail && <span className="muted small clip">{outline.detail}</span>}
          {field.widget === "soggetto" && !isOpen && (
            <span className="muted small clip">{wordAt(field, valueAt(form.value, path), "ruolo")}</span>
          )}
          <FindingCount findings={form.findings.filter((finding) => isWithin(finding.path, path))} />
        </button>
        {isOpen && <GroupTools field={field} path={path} />}
        {tools}
      </div>
      {isOpen && (
        <div className="item-body stack">
          <FieldFindings path={path} />
          <SoggettoPath value={field.widget === "soggetto" ? path : null}>
            <Fields fields={field.control.fields} at={path} inUse />
          </SoggettoPath>
          {form.extras?.(path)}
        </div>
      )}
    </div>
  );
}
