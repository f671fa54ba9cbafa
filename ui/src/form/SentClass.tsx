import type { Choice } from "../api/generated";
import { TextInput } from "../components/inputs";
import { say } from "../lib/i18n";
import type { InputProps } from "./ScalarField";

/** The class of a record that was sent, with the titolario's words of that time. */
export function SentClass({ words, ...input }: InputProps & { words: Choice[] }) {
  const label = words.find(({ value }) => value === input.value.trim())?.label;
  return (
    <>
      <TextInput {...input} />
      {label && <p className="small chosen-voce">{say(label)}</p>}
    </>
  );
}
