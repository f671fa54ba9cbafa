import { Labelled, Select } from "../../components/inputs";
import { t } from "../../lib/i18n";

interface EveryProps {
  label: string;
  days: number;
  choices: number[];
  disabled?: boolean;
  onChange: (days: number) => void;
}

/** How often something is done by itself. */
export function Every({ label, days, choices, disabled, onChange }: EveryProps) {
  const options = [...new Set([0, ...choices, days])].map((count) => ({
    value: String(count),
    label: count === 0 ? t("ui-every-never") : t("ui-every-days", { count }),
  }));
  return (
    <Labelled label={label} help={t("ui-every-help")}>
      {(id) => (
        <Select
          id={id}
          fit
          disabled={disabled}
          value={String(days)}
          options={options}
          onChange={(value) => onChange(Number(value))}
        />
      )}
    </Labelled>
  );
}
