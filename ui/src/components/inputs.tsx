import { Search } from "lucide-react";
import { useId, type ComponentProps, type ReactNode } from "react";

export interface Option<Value extends string = string> {
  value: Value;
  label: string;
}

interface SelectProps<Value extends string> extends Omit<ComponentProps<"select">, "value" | "onChange"> {
  value: Value;
  options: Option<Value>[];
  onChange: (value: Value) => void;
  /** As wide as its content, for toolbars. */
  fit?: boolean;
}

/** Options that are shown as they are stored. */
export const plainOptions = (values: string[]): Option[] => values.map((value) => ({ value, label: value }));

export function Select<Value extends string>({ options, onChange, fit, ...rest }: SelectProps<Value>) {
  return (
    <select
      className={`input ${fit ? "fit" : ""}`}
      onChange={(event) => onChange(event.target.value as Value)}
      {...rest}
    >
      {options.map(({ value, label }) => (
        <option key={value} value={value}>
          {label}
        </option>
      ))}
    </select>
  );
}

interface TextInputProps extends Omit<ComponentProps<"input">, "onChange"> {
  onChange: (value: string) => void;
}

export function TextInput({ onChange, ...rest }: TextInputProps) {
  return (
    <input
      className="input"
      autoComplete="off"
      spellCheck={false}
      onChange={(event) => onChange(event.target.value)}
      {...rest}
    />
  );
}

export function SearchBox({ label, ...rest }: TextInputProps & { label: string }) {
  return (
    <div className="adorned search">
      <Search />
      <TextInput type="search" aria-label={label} placeholder={label} {...rest} />
    </div>
  );
}

interface Caption {
  label: string;
  help?: string;
}

interface LabelledProps extends Caption {
  children: (id: string) => ReactNode;
}

/** A label and help around a control that is not part of a record's form. */
export function Labelled({ label, help, children }: LabelledProps) {
  const id = useId();
  return (
    <div className="field">
      <label className="field-label" htmlFor={id}>
        {label}
      </label>
      {children(id)}
      {help && <p className="field-help">{help}</p>}
    </div>
  );
}

interface SegmentedProps<Value extends string> {
  label: string;
  value: Value;
  options: Option<Value>[];
  onChange: (value: Value) => void;
}

/** A few choices side by side, for filters and views. */
export function Segmented<Value extends string>({ label, value, options, onChange }: SegmentedProps<Value>) {
  return (
    <div className="segmented" role="group" aria-label={label}>
      {options.map((option) => (
        <button
          key={option.value}
          type="button"
          aria-pressed={option.value === value}
          onClick={() => onChange(option.value)}
        >
          {option.label}
        </button>
      ))}
    </div>
  );
}

export function TextArea({
  onChange,
  ...rest
}: Omit<ComponentProps<"textarea">, "onChange"> & { onChange: (value: string) => void }) {
  return <textarea className="input" rows={2} onChange={(event) => onChange(event.target.value)} {...rest} />;
}

export function TextField({ label, help, ...input }: TextInputProps & Caption) {
  return (
    <Labelled label={label} help={help}>
      {(id) => <TextInput id={id} {...input} />}
    </Labelled>
  );
}

export function SelectField<Value extends string>({ label, help, ...select }: SelectProps<Value> & Caption) {
  return (
    <Labelled label={label} help={help}>
      {(id) => <Select id={id} {...select} />}
    </Labelled>
  );
}

interface TickProps extends Caption {
  checked: boolean;
  onChange: (checked: boolean) => void;
}

export function Tick({ label, help, checked, onChange }: TickProps) {
  return (
    <div className="field">
      <label className="check">
        <input type="checkbox" checked={checked} onChange={(event) => onChange(event.target.checked)} />
        {label}
      </label>
      {help && <p className="field-help">{help}</p>}
    </div>
  );
}

interface OptionCardsProps<Value extends string> extends SegmentedProps<Value> {
  options: (Option<Value> & { help: string })[];
}

/** One of a few choices, each with a line that explains it. */
export function OptionCards<Value extends string>({
  label,
  value,
  options,
  onChange,
}: OptionCardsProps<Value>) {
  const name = useId();
  return (
    <div className="option-cards" role="radiogroup" aria-label={label}>
      {options.map((option) => (
        <label key={option.value} className="option-card">
          <input
            type="radio"
            name={name}
            aria-label={option.label}
            checked={option.value === value}
            onChange={() => onChange(option.value)}
          />
          <span>
            <strong>{option.label}</strong>
            <span className="muted small">{option.help}</span>
          </span>
        </label>
      ))}
    </div>
  );
}
