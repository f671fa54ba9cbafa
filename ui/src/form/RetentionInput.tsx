import type { Field } from "../api/generated";
import { Combobox } from "../components/Combobox";
import { TextInput } from "../components/inputs";
import { t } from "../lib/i18n";
import type { InputProps } from "./ScalarField";

/** How the standards write permanent preservation. */
const FOR_EVER = "9999";

export const isRetention = ({ widget }: Field) => widget === "retention";

export function showRetention(stored: string) {
  const years = stored.trim();
  if (years === FOR_EVER) return t("ui-retention-for-ever");
  return /^\d+$/.test(years) ? t("ui-retention-years", { count: Number(years) }) : years;
}

/** A number of years, or the word for permanent preservation. */
export function RetentionInput({ value, onChange, ...input }: InputProps) {
  const word = t("ui-retention-for-ever");
  const text = {
    value: value === FOR_EVER ? word : value,
    onChange: (typed: string) => onChange(typed.toLowerCase() === word.toLowerCase() ? FOR_EVER : typed),
  };
  if (input.readOnly) return <TextInput {...input} {...text} />;
  return <Combobox suggestions={[{ value: word }]} {...input} {...text} />;
}
