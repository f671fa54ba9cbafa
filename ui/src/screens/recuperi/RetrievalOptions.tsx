import {
  RETRIEVAL_OPTIONS,
  type Documento,
  type FileNaming,
  type Retrieval,
  type RetrievalKind,
  type Unita,
} from "../../api/generated";
import { OptionCards, SelectField, TextField } from "../../components/inputs";
import { t } from "../../lib/i18n";

type Selector = Pick<Retrieval, "document" | "component" | "documentType">;
type Scope = "whole" | "document" | "component" | "type";

const NAMINGS: FileNaming[] = ["conservator", "original", "originalPath"];

export const ALL_KINDS = Object.keys(RETRIEVAL_OPTIONS) as RetrievalKind[];

/** Those that make sense for many records at once. */
export const canBeWhole = (kind: RetrievalKind) => RETRIEVAL_OPTIONS[kind].includes("whole");

export interface Part {
  scope: Scope;
  label: string;
  selector: Selector;
}

const whole = (): Part => ({ scope: "whole", label: t("ui-part-whole"), selector: {} });

const ofType = (name: string): Part => ({
  scope: "type",
  label: t("ui-part-type", { name }),
  selector: { documentType: name },
});

function partsOfDocument({ id, ruolo, descrizione, componenti }: Documento): Part[] {
  const names = componenti.flatMap((each) => [each, ...each.sottocomponenti]).map(({ nome }) => nome);
  const label = `${t(`choice-ruolo-${ruolo}`)}: ${descrizione || names.join(", ")}`;
  return [
    { scope: "document", label, selector: { document: id } },
    ...names.map((name, index): Part => ({
      scope: "component",
      label: t("ui-part-component", { name: name || t("ui-component-without-file") }),
      selector: { document: id, component: index + 1 },
    })),
  ];
}

export const partsOfTypes = (types: string[]) => [whole(), ...[...new Set(types)].map(ofType)];

export function partsOfUnit({ documenti }: Unita): Part[] {
  const [, ...types] = partsOfTypes(documenti.map(({ tipo }) => tipo));
  return [whole(), ...documenti.flatMap(partsOfDocument), ...types];
}

interface RetrievalOptionsProps {
  kinds: RetrievalKind[];
  /** What can be chosen; empty if only the whole can. Without them, as for a unit of others, its parts are typed. */
  parts?: Part[];
  value: Retrieval;
  onChange: (value: Retrieval) => void;
}

/** Which package, of how much of the record, and under which file names. */
export function RetrievalOptions({ kinds, parts, value, onChange }: RetrievalOptionsProps) {
  const partsFor = (kind: RetrievalKind) =>
    parts?.filter(({ scope }) => RETRIEVAL_OPTIONS[kind].includes(scope)) ?? [];
  const { kind, naming } = value;
  const offered = partsFor(kind);
  const isChosen = ({ selector }: Part) =>
    selector.document === value.document &&
    selector.component === value.component &&
    selector.documentType === value.documentType;
  return (
    <>
      <OptionCards
        label={t("ui-package")}
        value={kind}
        options={kinds.map((each) => ({
          value: each,
          label: t(`retrieval-${each}`),
          help: t(`retrieval-${each}.help`),
        }))}
        onChange={(next) => onChange({ kind: next, ...partsFor(next)[0]?.selector })}
      />
      <div className="fields">
        {offered.some(({ scope }) => scope !== "whole") && (
          <SelectField
            label={t("ui-part")}
            value={String(offered.findIndex(isChosen))}
            options={offered.map(({ label }, index) => ({ value: String(index), label }))}
            onChange={(index) => onChange({ kind, naming, ...offered[Number(index)]?.selector })}
          />
        )}
        {!parts && <TypedPart value={value} onChange={onChange} />}
        {RETRIEVAL_OPTIONS[kind].includes("naming") && parts?.length !== 0 && (
          <SelectField
            label={t("ui-naming")}
            value={naming ?? "conservator"}
            options={NAMINGS.map((each) => ({ value: each, label: t(`naming-${each}`) }))}
            onChange={(next) => onChange({ ...value, naming: next })}
          />
        )}
      </div>
    </>
  );
}

function TypedPart({ value, onChange }: Pick<RetrievalOptionsProps, "value" | "onChange">) {
  const scopes = RETRIEVAL_OPTIONS[value.kind];
  const placeholder = scopes.includes("whole") ? t("ui-part-any") : undefined;
  return (
    <>
      {scopes.includes("component") && (
        <>
          <TextField
            label={t("ui-document-id")}
            placeholder={placeholder}
            value={value.document ?? ""}
            onChange={(text) => onChange({ ...value, document: text || undefined })}
          />
          <TextField
            label={t("ui-component-number")}
            placeholder={placeholder}
            inputMode="numeric"
            maxLength={5}
            value={String(value.component ?? "")}
            onChange={(text) =>
              onChange({ ...value, component: Number(text.replace(/\D/g, "")) || undefined })
            }
          />
        </>
      )}
      {scopes.includes("type") && (
        <TextField
          label={t("ui-document-type")}
          placeholder={placeholder}
          value={value.documentType ?? ""}
          onChange={(text) => onChange({ ...value, documentType: text || undefined })}
        />
      )}
    </>
  );
}
