import { useState } from "react";
import { useCall } from "../../api/client";
import type { VersamentoQuery } from "../../api/generated";
import { plainOptions, Select } from "../../components/inputs";
import { useDay } from "../../components/useDay";
import { isoDay } from "../../lib/dates";
import { t } from "../../lib/i18n";

const OUTCOMES = {
  any: {},
  accepted: { states: ["accepted"] },
  warnings: { states: ["accepted"], withWarnings: true },
  refused: { states: ["rejected", "conflict"] },
} satisfies Record<string, VersamentoQuery>;

/** How many days each period has, today included. */
const PERIODS = { any: 0, today: 1, week: 7, month: 30, chosen: 0 };

function daysAgo(count: number) {
  const day = new Date();
  day.setDate(day.getDate() - count);
  return isoDay(day);
}

function optionsOf<Name extends string>(choices: Record<Name, unknown>, label: (name: Name) => string) {
  return (Object.keys(choices) as Name[]).map((value) => ({ value, label: label(value) }));
}

/** The filters of the list of rapporti, and their controls. */
export function useRapportiFilters() {
  const [period, setPeriod] = useState<keyof typeof PERIODS>("any");
  const [from, fromInput] = useDay(t("ui-trail-from"));
  const [to, toInput] = useDay(t("ui-trail-to"));
  const [outcome, setOutcome] = useState<keyof typeof OUTCOMES>("any");
  const [conservatore, setConservatore] = useState("");
  const [tipo, setTipo] = useState("");
  const queues = useCall("queueStatus", {}).data ?? [];
  const catalogue = useCall("catalogue", {}).data;
  const tipi = [...(catalogue?.tipologie ?? []), ...(catalogue?.tipiFascicolo ?? [])].map(({ nome }) => nome);
  const filter: VersamentoQuery = {
    ...OUTCOMES[outcome],
    ...(period === "chosen" && { from, to }),
    ...(PERIODS[period] > 0 && { from: daysAgo(PERIODS[period] - 1) }),
    ...(conservatore && { conservatore }),
    ...(tipo && { tipo }),
  };
  const controls = (
    <>
      <Select
        fit
        aria-label={t("ui-period")}
        value={period}
        options={optionsOf(PERIODS, (name) => t(`ui-period-${name}`))}
        onChange={setPeriod}
      />
      {period === "chosen" && fromInput}
      {period === "chosen" && toInput}
      <Select
        fit
        aria-label={t("ui-outcome")}
        value={outcome}
        options={optionsOf(OUTCOMES, (name) => t(`ui-outcomes-${name}`))}
        onChange={setOutcome}
      />
      {queues.length > 1 && (
        <Select
          fit
          aria-label={t("ui-conservatore")}
          value={conservatore}
          options={[
            { value: "", label: t("ui-any-conservator") },
            ...queues.map((queue) => ({ value: queue.conservatore, label: queue.nome })),
          ]}
          onChange={setConservatore}
        />
      )}
      <Select
        fit
        aria-label={t("field-tipologia")}
        value={tipo}
        options={[{ value: "", label: t("ui-any-type-unita") }, ...plainOptions([...new Set(tipi)])]}
        onChange={setTipo}
      />
    </>
  );
  return { filter, controls, isFiltered: Object.keys(filter).length > 0 };
}
