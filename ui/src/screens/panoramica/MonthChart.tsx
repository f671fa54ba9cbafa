import type { MonthCount } from "../../api/generated";
import { isoDay, showMonth } from "../../lib/dates";
import { t } from "../../lib/i18n";
import { showNumber } from "../../lib/numbers";

const SERIES_COLOURS = 5;

function lastTwelveMonths() {
  const now = new Date();
  return Array.from({ length: 12 }, (_, index) =>
    isoDay(new Date(now.getFullYear(), now.getMonth() - 11 + index)).slice(0, 7),
  );
}

/** Accepted submissions by month, stacked by conservator. */
export function MonthChart({ counts }: { counts: MonthCount[] }) {
  const conservatori = [...new Set(counts.map((each) => each.conservatore))].sort();
  const seriesOf = (name: string) => `series-${conservatori.indexOf(name) % SERIES_COLOURS}`;
  const months = lastTwelveMonths().map((month) => {
    const parts = counts.filter((each) => each.month === month);
    return { month, parts, total: parts.reduce((sum, each) => sum + each.count, 0) };
  });
  const highest = Math.max(1, ...months.map(({ total }) => total));
  return (
    <figure className="panel fill chart">
      <figcaption className="bar">
        <h2 className="grow">{t("ui-chart")}</h2>
        {conservatori.map((name) => (
          <span key={name} className="row muted small">
            <i className={seriesOf(name)} />
            {name}
          </span>
        ))}
        {counts.length === 0 && <span className="muted small">{t("ui-chart-empty")}</span>}
      </figcaption>
      <ol>
        {months.map(({ month, parts, total }) => {
          const label = `${showMonth(month, "long")}: ${parts.map((part) => `${part.conservatore} ${part.count}`).join(", ") || 0}`;
          return (
            <li key={month} title={label} aria-label={label}>
              <div className="column">
                <div style={{ height: `${(100 * total) / highest}%` }}>
                  {total > 0 && <strong>{showNumber(total)}</strong>}
                  {parts.map(({ conservatore, count }) => (
                    <div key={conservatore} className={seriesOf(conservatore)} style={{ flex: count }} />
                  ))}
                </div>
              </div>
              <span className="muted small">{showMonth(month, "short")}</span>
            </li>
          );
        })}
      </ol>
    </figure>
  );
}
