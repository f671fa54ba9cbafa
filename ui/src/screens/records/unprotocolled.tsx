import { useState } from "react";
import { act, offerUndo, rearranging } from "../../api/actions";
import { call, useCall } from "../../api/client";
import type { RecordQuery, RecordRow } from "../../api/generated";
import { Dialog, openDialog } from "../../components/Dialog";
import { OptionCards, SearchBox, SelectField, TextField, Tick } from "../../components/inputs";
import { Section } from "../../components/layout";
import { LongList } from "../../components/LongList";
import { Notice } from "../../components/Notice";
import { keyOf, titleOf } from "../../components/states";
import { toast } from "../../components/toasts";
import { t } from "../../lib/i18n";

const DRAFT_UNITS: RecordQuery = { kind: "unita", states: ["draft"] };
const MOST_OFFERED = 200;
/** Stands for a registro that is yet to be made. No code is blank. */
const NEW_REGISTRO = " ";

export async function findUnnumbered(query: RecordQuery) {
  const ids = await call("listRecordIds", { query: { ...query, unnumbered: true } });
  if (ids.length === 0) toast({ tone: "info", title: t("ui-none-unnumbered") });
  return ids;
}

/** Asks where units that were never protocolled belong. They may go under one of `among`, or of any draft. */
export async function placeUnprotocolled(ids: string[], among?: string[]) {
  const { rows } = await act("listRecords", { query: { ...DRAFT_UNITS, ids, limit: ids.length } });
  const positions = new Map(ids.map((id, index) => [id, index]));
  const position = ({ id }: RecordRow) => positions.get(id) ?? 0;
  openDialog(<UnprotocolledDialog rows={rows.toSorted((a, b) => position(a) - position(b))} among={among} />);
}

type Way = "allegato" | "annesso" | "registro";

const WAYS: Way[] = ["allegato", "annesso", "registro"];

function UnprotocolledDialog({ rows, among }: { rows: RecordRow[]; among?: string[] }) {
  const [way, setWay] = useState<Way>("allegato");
  const [spared, setSpared] = useState<ReadonlySet<string>>(new Set());
  const [under, setUnder] = useState<RecordRow>();
  const [registro, setRegistro] = useState<RegistroChoice>({ chosen: "", codice: "", descrizione: "" });
  const taken = rows.filter(({ id }) => !spared.has(id));
  const units = taken.map(({ id }) => id);
  const numbered = taken.filter(({ numero }) => numero.trim() !== "").length;
  const codice = (registro.chosen === NEW_REGISTRO ? registro.codice : registro.chosen).trim();
  const count = units.length;

  async function run() {
    if (way === "registro") {
      if (registro.chosen === NEW_REGISTRO) {
        await act("addOwnRegistro", { codice, descrizione: registro.descrizione });
        // Should the move fail, trying again must not make the registro twice.
        setRegistro({ ...registro, chosen: codice });
      }
      offerUndo(t("ui-moved-to-registro", { count, codice }), await act("moveToRegistro", { units, codice }));
    } else if (under) {
      const change = await rearranging(() => act("attachUnits", { units, under: under.id, ruolo: way }));
      offerUndo(t("ui-attached-under", { count, key: keyOf(under) }), change);
    }
  }

  function spare(id: string, isTaken: boolean) {
    setSpared(new Set(isTaken ? [...spared].filter((each) => each !== id) : [...spared, id]));
  }

  const isComplete = count > 0 && (way === "registro" ? codice !== "" : under && !units.includes(under.id));
  const options = WAYS.map((value) => ({
    value,
    label: t(`ui-way-${value}`),
    help: t(`ui-way-${value}.help`),
  }));
  return (
    <Dialog
      title={t("ui-unprotocolled.title")}
      wide
      action={{ label: t("ui-unprotocolled.apply", { count }), run, disabled: !isComplete }}
    >
      <div className="panel short-list">
        <LongList items={rows}>
          {(row) => (
            <li key={row.id}>
              <Tick
                label={titleOf(row)}
                checked={!spared.has(row.id)}
                onChange={(isTaken) => spare(row.id, isTaken)}
              />
            </li>
          )}
        </LongList>
      </div>
      {numbered > 0 && way !== "registro" && (
        <Notice tone="warn">{t("ui-unprotocolled.numbered", { count: numbered })}</Notice>
      )}
      <OptionCards label={t("ui-unprotocolled.title")} value={way} options={options} onChange={setWay} />
      {way === "registro" ? (
        <RegistroFields value={registro} onChange={setRegistro} />
      ) : (
        <MainUnitChoice among={among} except={units} value={under} onChange={setUnder} />
      )}
    </Dialog>
  );
}

interface MainUnitChoiceProps {
  among?: string[];
  except: string[];
  value?: RecordRow;
  onChange: (row: RecordRow) => void;
}

function MainUnitChoice({ among, except, value, onChange }: MainUnitChoiceProps) {
  const [search, setSearch] = useState("");
  const query: RecordQuery = {
    ...DRAFT_UNITS,
    ids: among,
    search,
    sort: "chiave",
    descending: true,
    limit: MOST_OFFERED,
  };
  const page = useCall("listRecords", { query }, { keepPrevious: true }).data;
  const rows = page?.rows.filter(({ id, numero }) => numero.trim() !== "" && !except.includes(id)).reverse();
  return (
    <Section
      title={t("ui-main-unit")}
      actions={<SearchBox label={t("ui-search-records")} value={search} onChange={setSearch} />}
    >
      <div className="short-list" role="radiogroup" aria-label={t("ui-main-unit")}>
        {rows?.map((row) => (
          <label key={row.id} className="check">
            <input
              type="radio"
              name="under"
              aria-label={`${keyOf(row)} · ${titleOf(row)}`}
              checked={row.id === value?.id}
              onChange={() => onChange(row)}
            />
            <strong>{keyOf(row)}</strong>
            <span className="grow clip">{titleOf(row)}</span>
          </label>
        ))}
        {rows?.length === 0 && <p className="muted">{t("ui-main-unit.none")}</p>}
        {page && page.total > MOST_OFFERED && <p className="muted">{t("ui-search-for-more")}</p>}
      </div>
    </Section>
  );
}

interface RegistroChoice {
  chosen: string;
  /** Of a new one. */
  codice: string;
  descrizione: string;
}

function RegistroFields({
  value,
  onChange,
}: {
  value: RegistroChoice;
  onChange: (value: RegistroChoice) => void;
}) {
  const own =
    useCall("catalogue", {}).data?.registri.filter(({ numerazione }) => numerazione !== "altrove") ?? [];
  const options = [
    { value: "", label: "" },
    ...own.map(({ codice, descrizione }) => ({ value: codice, label: `${codice} · ${descrizione}` })),
    { value: NEW_REGISTRO, label: t("ui-own-registro.new") },
  ];
  return (
    <>
      <SelectField
        label={t("ui-own-registro")}
        value={value.chosen}
        options={options}
        onChange={(chosen) => onChange({ ...value, chosen })}
      />
      {value.chosen === NEW_REGISTRO && (
        <>
          <div className="fields">
            <TextField
              label={t("ui-own-registro.code")}
              value={value.codice}
              onChange={(codice) => onChange({ ...value, codice })}
            />
            <TextField
              label={t("ui-own-registro.description")}
              value={value.descrizione}
              onChange={(descrizione) => onChange({ ...value, descrizione })}
            />
          </div>
          <Notice tone="warn">{t("ui-own-registro.help")}</Notice>
        </>
      )}
    </>
  );
}
