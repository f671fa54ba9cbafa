import { useCall } from "../../api/client";
import type { Kind, State } from "../../api/generated";
import { SearchBox, Select, TextInput } from "../../components/inputs";
import { STATES } from "../../components/states";
import { t } from "../../lib/i18n";

export interface Filter {
  search: string;
  state: State | "";
  tipo: string;
  anno: string;
  loose: boolean;
}

export const NO_FILTER: Filter = { search: "", state: "", tipo: "", anno: "", loose: false };

interface FiltersProps {
  kind: Kind;
  filter: Filter;
  onChange: (change: Partial<Filter>) => void;
}

export function Filters({ kind, filter, onChange }: FiltersProps) {
  const catalogue = useCall("catalogue", {}).data;
  const types = (kind === "unita" ? catalogue?.tipologie : catalogue?.tipiFascicolo) ?? [];
  const states = (Object.keys(STATES) as State[]).map((value) => ({ value, label: t(`state-${value}`) }));
  return (
    <>
      <SearchBox
        label={t("ui-search-records")}
        value={filter.search}
        onChange={(search) => onChange({ search })}
      />
      <Select<Filter["state"]>
        fit
        aria-label={t("ui-state")}
        value={filter.state}
        options={[{ value: "", label: t("ui-any-state") }, ...states]}
        onChange={(state) => onChange({ state })}
      />
      <Select
        fit
        aria-label={t(`ui-type-${kind}`)}
        value={filter.tipo}
        options={[
          { value: "", label: t(`ui-any-type-${kind}`) },
          ...types.map(({ nome }) => ({ value: nome, label: nome })),
        ]}
        onChange={(tipo) => onChange({ tipo })}
      />
      <TextInput
        className="input year"
        aria-label={t("ui-year")}
        placeholder={t("ui-year")}
        inputMode="numeric"
        value={filter.anno}
        onChange={(anno) => onChange({ anno: anno.replace(/\D/g, "").slice(0, 4) })}
      />
      {kind === "unita" && (
        <label className="check">
          <input
            type="checkbox"
            checked={filter.loose}
            onChange={(event) => onChange({ loose: event.target.checked })}
          />
          {t("ui-loose")}
        </label>
      )}
    </>
  );
}
