import { CalendarCheck, FileInput } from "lucide-react";
import { useContext, useId, useState, type ComponentProps } from "react";
import { call } from "../api/client";
import type { Choice, Control, Field } from "../api/generated";
import { Badge } from "../components/Badge";
import { IconButton } from "../components/Button";
import { Combobox } from "../components/Combobox";
import { Select, TextArea, TextInput } from "../components/inputs";
import { attempt } from "../components/toasts";
import { isoDay, showDay } from "../lib/dates";
import { say, t } from "../lib/i18n";
import { asList, asText, join, valueAt } from "../lib/paths";
import { Caption, FieldFindings, Help } from "./annotations";
import type { FieldProps } from "./Fields";
import { NAME_KEYS, NameInput, SoggettoPath } from "./NameInput";
import { SentClass } from "./SentClass";
import { PathInput } from "./PathInput";
import { useForm } from "./source";
import { TitolarioInput } from "./TitolarioInput";

/** Text that may be longer than this gets a whole row. */
const LONG_TEXT = 256;

export interface InputProps extends Pick<
  ComponentProps<"input">,
  "id" | "readOnly" | "aria-invalid" | "aria-required" | "aria-describedby"
> {
  value: string;
  onChange: (value: string) => void;
}

export function isWhole({ control, widget }: Field) {
  if (widget === "titolario" || control.type === "choices") return true;
  return control.type === "text" && (control.multiline || (control.maxLength ?? 0) > LONG_TEXT);
}

export function ScalarField({ field, path, required, isItem }: FieldProps & { isItem?: boolean }) {
  const form = useForm();
  const id = useId();
  const { control } = field;
  const value = valueAt(form.value, path);
  const input: InputProps = {
    id,
    value: asText(value),
    onChange: (next) => form.set(path, next),
    readOnly: form.readOnly,
    "aria-invalid": form.findingsAt.get(path)?.some((finding) => finding.severity === "error"),
    "aria-required": required,
    "aria-describedby": `${id}-notes`,
  };
  return (
    <div className={`field ${isWhole(field) ? "whole" : ""}`} data-path={path}>
      {control.type === "flag" ? (
        <label className="check field-label">
          <input
            type="checkbox"
            checked={value === true}
            disabled={form.readOnly}
            onChange={(event) => form.set(path, event.target.checked)}
          />
          <Caption field={field} required={false} />
        </label>
      ) : (
        <>
          <div className={isItem ? "hidden-label" : "field-top"}>
            <label className="field-label" htmlFor={id}>
              <Caption field={field} required={required} />
            </label>
            {!form.readOnly && <Limit control={control} text={input.value} />}
          </div>
          <Input field={field} path={path} input={input} />
        </>
      )}
      <div id={`${id}-notes`}>
        <FieldFindings path={path} />
        {asList(valueAt(form.value, "ricavati")).includes(path) && (
          <Badge tone="info" icon={FileInput}>
            {t("ui-read-from-file")}
          </Badge>
        )}
        {!isItem && <Help field={field} />}
      </div>
    </div>
  );
}

function Limit({ control, text }: { control: Control; text: string }) {
  if (control.type === "integer" && control.min !== null && control.max !== null) {
    return <span className="limit">{`${control.min}–${control.max}`}</span>;
  }
  if (control.type !== "text" || control.maxLength === null) return null;
  const length = [...text].length;
  return (
    <span
      className={`limit ${length > control.maxLength ? "over" : ""}`}
    >{`${length}/${control.maxLength}`}</span>
  );
}

function Input({ field, path, input }: { field: Field; path: string; input: InputProps }) {
  const { control } = field;
  const soggetto = useContext(SoggettoPath);
  if (field.widget === "titolario" && control.type === "text" && control.suggestions.length > 0) {
    return <SentClass words={control.suggestions} {...input} />;
  }
  if (field.widget === "titolario") return <TitolarioInput {...input} />;
  if (field.widget === "file" || field.widget === "folder") {
    return <PathInput isFolder={field.widget === "folder"} {...input} />;
  }
  if (soggetto && !input.readOnly && NAME_KEYS.some((key) => path === join(soggetto, key))) {
    return <NameInput soggetto={soggetto} {...input} />;
  }
  switch (control.type) {
    case "choice":
      return <ChoiceInput choices={control.options} {...input} />;
    case "choices":
      return <Ticks label={say(field.label)} choices={control.options} path={path} />;
    case "date":
    case "dateTime":
      return <DateInput path={path} withTime={control.type === "dateTime"} {...input} />;
    case "text": {
      if (control.multiline) return <TextArea {...input} />;
      if (control.suggestions.length === 0) return <TextInput {...input} />;
      return <SuggestingInput choices={control.suggestions} {...input} />;
    }
    default:
      return <TextInput inputMode="decimal" {...input} />;
  }
}

/** A standard's run-together code, such as `AmministrazioneTitolare`, reads better as its label. */
const isCode = ({ value, label }: Choice) => label.id !== "literal" && /^[A-Z][a-z]+[A-Z]\w+$/.test(value);

function SuggestingInput({ choices, value, onChange, ...input }: InputProps & { choices: Choice[] }) {
  const suggestions = choices.map((choice) => {
    const label = say(choice.label);
    const shown = isCode(choice) ? label : choice.value;
    return {
      value: shown,
      detail: label === shown ? "" : label.replace(`${shown} – `, ""),
      stored: choice.value,
    };
  });
  const text = {
    value: suggestions.find(({ stored }) => stored === value)?.value ?? value,
    onChange: (typed: string) => onChange(suggestions.find((each) => each.value === typed)?.stored ?? typed),
  };
  return input.readOnly ? (
    <TextInput {...input} {...text} />
  ) : (
    <Combobox suggestions={suggestions} {...input} {...text} />
  );
}

/** A value that is no longer among the options is still shown. */
function optionsWith(choices: Choice[], values: string[]) {
  const options = choices.map(({ value, label }) => ({ value, label: say(label) }));
  const others = values.filter((value) => !options.some((option) => option.value === value));
  return [...others.map((value) => ({ value, label: value })), ...options];
}

function ChoiceInput({ choices, readOnly, ...input }: InputProps & { choices: Choice[] }) {
  const { isPartial } = useForm();
  const mayBeEmpty = isPartial || !input["aria-required"];
  const values = mayBeEmpty && input.value !== "" ? ["", input.value] : [input.value];
  return <Select options={optionsWith(choices, values)} disabled={readOnly} {...input} />;
}

function Ticks({ label, choices, path }: { label: string; choices: Choice[]; path: string }) {
  const form = useForm();
  const ticked = asList(valueAt(form.value, path)).map(asText);
  const toggle = (value: string) =>
    form.set(path, ticked.includes(value) ? ticked.filter((each) => each !== value) : [...ticked, value]);
  return (
    <div className="ticks" role="group" aria-label={label}>
      {optionsWith(choices, ticked).map((option) => (
        <label key={option.value} className="check">
          <input
            type="checkbox"
            checked={ticked.includes(option.value)}
            disabled={form.readOnly}
            onChange={() => toggle(option.value)}
          />
          {option.label}
        </label>
      ))}
    </div>
  );
}

function DateInput({
  path,
  withTime,
  value,
  onChange,
  ...input
}: InputProps & { path: string; withTime: boolean }) {
  const form = useForm();
  const [typed, setTyped] = useState<string>();
  async function tidy() {
    setTyped(undefined);
    if (withTime || typed !== value) return;
    const tidied = await call("normaliseDate", { text: value });
    if (tidied && tidied !== value)
      await form.update(path, (current) => (current === value ? tidied : current));
  }
  return (
    <div className="adorned">
      <TextInput
        {...input}
        value={typed === value ? value : showDay(value)}
        placeholder={input.readOnly ? undefined : t(withTime ? "ui-date-time-format" : "ui-date-format")}
        onChange={(text) => {
          setTyped(text);
          onChange(text);
        }}
        onBlur={() => attempt(tidy)}
      />
      {!input.readOnly && (
        <IconButton
          icon={CalendarCheck}
          label={t("ui-today")}
          tabIndex={-1}
          onClick={() => onChange(showDay(isoDay(new Date())))}
        />
      )}
    </div>
  );
}
