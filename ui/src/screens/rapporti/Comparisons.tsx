import { useState } from "react";
import type { Comparison } from "../../api/generated";
import { Badge } from "../../components/Badge";
import { Button } from "../../components/Button";
import { Section } from "../../components/layout";
import { showDay } from "../../lib/dates";
import { say, t } from "../../lib/i18n";
import "./rapporti.css";

const SHOWN_AT_FIRST = 50;

/** Ours beside the conservator's. Whatever differs comes first, then the hashes. */
export function Comparisons({ comparisons }: { comparisons: Comparison[] }) {
  const [limit, setLimit] = useState(SHOWN_AT_FIRST);
  if (comparisons.length === 0) return null;
  const rank = ({ agrees, isHash }: Comparison) => (agrees ? 2 : 0) + (isHash ? 0 : 1);
  const shown = comparisons.toSorted((a, b) => rank(a) - rank(b)).slice(0, limit);
  const agreeing = comparisons.filter((comparison) => comparison.agrees).length;
  const tally = (
    <span className="muted small">{t("ui-agreeing", { agreeing, total: comparisons.length })}</span>
  );
  return (
    <Section title={t("ui-comparisons")} actions={tally}>
      <ul className="comparisons">
        {shown.map((comparison, index) => (
          <Line key={index} {...comparison} />
        ))}
      </ul>
      {comparisons.length > limit && (
        <Button onClick={() => setLimit(limit * 5)}>
          {t("ui-show-more", { count: comparisons.length - limit })}
        </Button>
      )}
    </Section>
  );
}

function Line({ label, isHash, ours, theirs, agrees, urn }: Comparison) {
  const isBrief = agrees && !isHash;
  const show = (value: string) =>
    value === "" ? t("ui-absent") : isHash ? <code>{value}</code> : showDay(value);
  return (
    <li data-agrees={agrees} data-hash={isHash}>
      <div className="row">
        <span className="grow break" title={urn}>
          <strong>{say(label)}</strong> {isBrief && <span className="muted beside">{showDay(ours)}</span>}
        </span>
        <Badge tone={agrees ? "good" : "bad"}>{t(agrees ? "ui-agrees" : "ui-differs")}</Badge>
      </div>
      {!isBrief && (
        <dl className="facts small">
          <dt>{t("ui-ours")}</dt>
          <dd>{show(ours)}</dd>
          <dt>{t("ui-theirs")}</dt>
          <dd>{show(theirs)}</dd>
        </dl>
      )}
    </li>
  );
}
