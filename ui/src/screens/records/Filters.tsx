import { useCall } from "../../api/client";
import type { Kind, RecordQuery, State } from "../../api/generated";
import { plainOptions, SearchBox, Select, TextInput, Tick, type Option } from "../../components/inputs";
import { STATES } from "../../components/states";
import { t } from "../../lib/i18n";

export interface Filter {
  search: string;
  state: State | "";
  tipo: string;
  anno: string;
  registro: string;
  classifica: string;
  conservatore: string;
  loose: boolean;
}

export const NO_FILTER: Filter = {
  search: "",
  state: "",
  tipo: "",
  anno: "",
  registro: "",
  classifica: "",
  conservatore: "",
  loose: false,
};

/** A search stops here, so that its first letters answer at once in any archive. */
const MOST_FOUND = 10_000;

export const isCutShort = (query: RecordQuery, total: number) =>
  Boolean(query.search?.trim()) && total === MOST_FOUND;

export function queryOf(filter: Filter): RecordQuery {
  return {
    search: filter.search,
    atMost: MOST_FOUND,
    states: filter.state ? [filter.state] : undefined,
    tipo: filter.tipo || undefined,
    anno: filter.anno.length === 4 ? Number(filter.anno) : undefined,
    registro: filter.registro || undefined,
    classifica: filter.classifica || undefined,
    conservatore: filter.conservatore || undefined,
    loose: filter.loose || undefined,
  };
}

interface FiltersProps {
  /** Without it, for units and fascicoli together. */
  kind?: Kind;
  filter: Filter;
  onChange: (change: Partial<Filter>) => void;
}

/** With `all`, also by registro, classification and conservator. */
export function Facets({ kind, filter, onChange, all }: FiltersProps & { all?: boolean }) {
  const catalogue = useCall("catalogue", {}).data;
  const conservatori = useCall("queueStatus", {}, { enabled: all === true }).data ?? [];
  const types = [
    ...(kind === "fascicolo" ? [] : (catalogue?.tipologie ?? [])),
    ...(kind === "unita" ? [] : (catalogue?.tipiFascicolo ?? [])),
  ];
  const choice = (name: keyof Filter, label: string, any: string, options: Option[]) => (
    <Select
      fit
      aria-label={label}
      value={String(filter[name])}
      options={[{ value: "", label: any }, ...options]}
      onChange={(value) => onChange({ [name]: value })}
    />
  );
  const states = Object.keys(STATES).map((value) => ({ value, label: t(`state-${value}`) }));
  const names = [...new Set(types.map(({ nome }) => nome))];
  const registri = plainOptions(catalogue?.registri.map(({ codice }) => codice) ?? []);
  const voci = (catalogue?.titolario ?? []).map(({ codice, descrizione }) => ({
    value: codice,
    label: `${codice} ${descrizione}`,
  }));
  const places = conservatori.map(({ conservatore, nome }) => ({ value: conservatore, label: nome }));
  return (
    <>
      {choice("state", t("ui-state"), t("ui-any-state"), states)}
      {choice(
        "tipo",
        t(`ui-type-${kind ?? "unita"}`),
        t(`ui-any-type-${kind ?? "unita"}`),
        plainOptions(names),
      )}
      <TextInput
        className="input year"
        aria-label={t("ui-year")}
        placeholder={t("ui-year")}
        inputMode="numeric"
        value={filter.anno}
        onChange={(anno) => onChange({ anno: anno.replace(/\D/g, "").slice(0, 4) })}
      />
      {all && (
        <>
          {choice("registro", t("ui-filter-registro"), t("ui-filter-registro.any"), registri)}
          {choice("classifica", t("ui-filter-classifica"), t("ui-filter-classifica.any"), voci)}
          {choice("conservatore", t("ui-conservatore"), t("ui-filter-any-conservatore"), places)}
        </>
      )}
    </>
  );
}

export function Filters({ kind, filter, onChange }: FiltersProps) {
  return (
    <>
      <SearchBox
        label={t("ui-search-records")}
        value={filter.search}
        onChange={(search) => onChange({ search })}
      />
      <Facets kind={kind} filter={filter} onChange={onChange} />
      {kind === "unita" && (
        <Tick label={t("ui-loose")} checked={filter.loose} onChange={(loose) => onChange({ loose })} />
      )}
    </>
  );
}
