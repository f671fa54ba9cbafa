import { useContext, useId, type ComponentProps } from "react";
import { Note, type Choice, type Control, type Field } from "../api/generated";
import { is } from "../api/known";
import { remember } from "../api/history";
import { Combobox } from "../components/Combobox";
import { Select, TextArea, TextInput } from "../components/inputs";
import { say, t } from "../lib/i18n";
import { asList, asText, join, valueAt } from "../lib/paths";
import { Caption, FieldFindings, Help, useFieldFindings } from "./annotations";
import { DateInput } from "./DateInput";
import { FieldOrigin } from "./FieldOrigin";
import type { FieldProps } from "./Fields";
import { NAME_KEYS, NameInput, SoggettoPath } from "./NameInput";
import { SentClass } from "./SentClass";
import { PathInput } from "./PathInput";
import { isRetention, RetentionInput } from "./RetentionInput";
import { restoring, useForm } from "./source";
import { TitolarioInput } from "./TitolarioInput";
import { enterField, leaveField } from "./untouched";

/** Text that may be longer than this gets a whole row. */
const LONG_TEXT = 256;
/** The counter appears once a text has used this share of its limit. */
const NEAR_LIMIT = 0.8;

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
  const findings = useFieldFindings(path);
  const { control } = field;
  const value = valueAt(form.value, path);
  /** Text has the undo of its own control. What is picked or ticked needs ours. */
  function choose(next: unknown) {
    form.set(path, next);
    // A new item's required choice has no value until the core gives it one, so none to go back to.
    const canGoBack = value !== undefined || control.type === "flag" || !required;
    if (!form.isPartial && canGoBack)
      remember(
        t("ui-changed-field", { name: say(field.label) }),
        restoring(form, path, value ?? (control.type === "flag" ? false : ""), next),
      );
  }
  const input: InputProps = {
    id,
    value: asText(value),
    onChange: (next) => (control.type === "choice" ? choose(next) : form.set(path, next)),
    readOnly: form.readOnly,
    "aria-invalid": findings.some((finding) => finding.severity === "error"),
    "aria-required": required,
    "aria-describedby": `${id}-notes`,
  };
  return (
    <div
      className={`field ${isWhole(field) ? "whole" : ""}`}
      data-path={path}
      onFocus={() => enterField(form, path)}
      onBlur={() => leaveField(form, path)}
    >
      {control.type === "flag" ? (
        <label className="check field-label">
          <input
            type="checkbox"
            checked={value === true}
            disabled={form.readOnly}
            onChange={(event) => choose(event.target.checked)}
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
        <FieldOrigin path={path} name={say(field.label)} />
        {!isItem && <Help field={field} />}
      </div>
    </div>
  );
}

function Limit({ control, text }: { control: Control; text: string }) {
  if (control.type !== "text" || control.maxLength === null) return null;
  const length = [...text].length;
  if (length < NEAR_LIMIT * control.maxLength) return null;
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
  if (isRetention(field)) return <RetentionInput {...input} />;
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
const isCode = ({ value, label }: Choice) => !is(label, Note.Literal) && /^[A-Z][a-z]+[A-Z]\w+$/.test(value);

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
  function toggle(value: string) {
    const next = ticked.includes(value) ? ticked.filter((each) => each !== value) : [...ticked, value];
    form.set(path, next);
    if (!form.isPartial)
      remember(t("ui-changed-field", { name: label }), restoring(form, path, ticked, next));
  }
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
