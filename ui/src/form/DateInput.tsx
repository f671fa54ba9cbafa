import { CalendarCheck } from "lucide-react";
import { useState } from "react";
import { call } from "../api/client";
import { IconButton } from "../components/Button";
import { TextInput } from "../components/inputs";
import { attempt } from "../components/toasts";
import { isoDay, showDay } from "../lib/dates";
import { t } from "../lib/i18n";
import type { InputProps } from "./ScalarField";
import { useForm } from "./source";

export function DateInput({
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
