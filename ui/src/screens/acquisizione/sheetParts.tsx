import type { CellFinding, Choice, DraftUpdate, TableColumn } from "../../api/generated";
import { toneOf } from "../../components/Badge";
import { Select } from "../../components/inputs";
import { Section } from "../../components/layout";
import { LongList } from "../../components/LongList";
import { Notice } from "../../components/Notice";
import { say, t } from "../../lib/i18n";
import "./acquisizione.css";

export const SHEET_EXTENSIONS = ["csv", "xlsx", "xls", "ods"];

interface ColumnsProps {
  columns: TableColumn[];
  fields: Choice[];
  onMatch: (columns: string[]) => void;
}

/** How each column of a sheet was understood, and a way to change that. */
export function SheetColumns({ columns, fields, onMatch }: ColumnsProps) {
  const options = [
    { value: "", label: t("ui-table-ignore") },
    ...fields.map(({ value, label }) => ({ value, label: say(label) })),
  ];
  const matched = columns.map(({ field }) => field);
  if (columns.length === 0) return null;
  return (
    <Section title={t("ui-table-columns")}>
      <p className="muted small">{t("ui-sheet-columns-remembered")}</p>
      {columns.map(({ name, heading, sample, field }, index) => (
        <label key={name} className="sheet-column" data-column={name}>
          <code className="muted">{name}</code>
          <strong className="clip">{heading}</strong>
          <span className="muted clip">{sample}</span>
          <Select value={field} options={options} onChange={(next) => onMatch(matched.with(index, next))} />
        </label>
      ))}
      {columns.map(
        ({ name, note }) =>
          note && (
            <Notice key={name} tone="info">
              {say(note)}
            </Notice>
          ),
      )}
    </Section>
  );
}

export function CellFindings({ findings }: { findings: CellFinding[] }) {
  const placeOf = ({ row, column, label }: CellFinding) =>
    [t(column ? "ui-table-cell" : "ui-table-row", { row: String(row), column }), label && say(label)]
      .filter(Boolean)
      .join(" · ");
  if (findings.length === 0) return null;
  return (
    <Section title={t("ui-checks")}>
      <LongList className="stack tight" items={findings}>
        {(finding, index) => (
          <li key={index}>
            <Notice tone={toneOf(finding)} title={placeOf(finding)}>
              {say(finding.message)}
            </Notice>
          </li>
        )}
      </LongList>
    </Section>
  );
}

/** Each value that the sheet would change, with both its sides. */
export function DraftUpdates({ updates }: { updates: DraftUpdate[] }) {
  if (updates.length === 0) return null;
  return (
    <Section title={t("ui-sheet-changes")}>
      <LongList className="stack" items={updates}>
        {({ row, record, title, changes }) => (
          <li key={record}>
            <table className="sheet-changes">
              <caption>
                <strong>{title}</strong>
                <span className="muted">{` · ${t("ui-table-row", { row: String(row) })}`}</span>
              </caption>
              <thead>
                <tr>
                  <th scope="col">{t("ui-sheet-field")}</th>
                  <th scope="col">{t("ui-sheet-before")}</th>
                  <th scope="col">{t("ui-sheet-after")}</th>
                </tr>
              </thead>
              <tbody>
                {changes.map(({ label, before, after }, index) => (
                  <tr key={index}>
                    <th scope="row">{say(label)}</th>
                    <td className="muted">{before || t("ui-sheet-blank")}</td>
                    <td>
                      {after}
                      {before === after && <span className="muted">{` – ${t("ui-sheet-confirms")}`}</span>}
                    </td>
                  </tr>
                ))}
              </tbody>
            </table>
          </li>
        )}
      </LongList>
    </Section>
  );
}
