import type { Comparison } from "../../api/generated";
import { Badge } from "../../components/Badge";
import { Section } from "../../components/layout";
import { LongList } from "../../components/LongList";
import { showDay } from "../../lib/dates";
import { say, t } from "../../lib/i18n";
import "./rapporti.css";

/** A rapporto is set beside what was sent; a package, beside what its rapporti or index promise. */
const WORDS = {
  rapporto: { title: "ui-comparisons", ours: "ui-ours", theirs: "ui-theirs" },
  adopted: { title: "ui-adopted-comparisons", ours: "ui-adopted-ours", theirs: "ui-theirs" },
  package: { title: "ui-package-comparisons", ours: "verification-expected", theirs: "verification-found" },
};

interface ComparisonsProps {
  comparisons: Comparison[];
  of?: keyof typeof WORDS;
  showsAll?: boolean;
}

/** Ours beside the conservator's. Whatever differs comes first, then the hashes. */
export function Comparisons({ comparisons, of = "rapporto", showsAll }: ComparisonsProps) {
  if (comparisons.length === 0) return null;
  const rank = ({ agrees, isHash }: Comparison) => (agrees ? 2 : 0) + (isHash ? 0 : 1);
  const agreeing = comparisons.filter((comparison) => comparison.agrees).length;
  const tally = (
    <span className="muted small">{t("ui-agreeing", { agreeing, total: comparisons.length })}</span>
  );
  return (
    <Section title={t(WORDS[of].title)} actions={tally}>
      <LongList
        className="comparisons"
        items={comparisons.toSorted((a, b) => rank(a) - rank(b))}
        showsAll={showsAll}
      >
        {(comparison, index) => <Line key={index} comparison={comparison} of={of} />}
      </LongList>
    </Section>
  );
}

function Line({ comparison, of }: { comparison: Comparison; of: keyof typeof WORDS }) {
  const { label, isHash, ours, theirs, agrees, urn } = comparison;
  const isBrief = agrees && !isHash;
  const show = (value: string) =>
    value === "" ? t("ui-absent") : isHash ? <code>{value}</code> : showDay(value);
  return (
    <li data-agrees={agrees} data-hash={isHash}>
      <div className="row">
        <span className="grow break">
          <strong>{say(label)}</strong> {isBrief && <span className="muted beside">{showDay(ours)}</span>}
        </span>
        <Badge tone={agrees ? "good" : "bad"}>{t(agrees ? "ui-agrees" : "ui-differs")}</Badge>
      </div>
      <dl className="facts small">
        {!isBrief && (
          <>
            <dt>{t(WORDS[of].ours)}</dt>
            <dd>{show(ours)}</dd>
            <dt>{t(WORDS[of].theirs)}</dt>
            <dd>{show(theirs)}</dd>
          </>
        )}
        {urn && (
          <>
            <dt>{t("ui-urn")}</dt>
            <dd className="urn">
              <code>{urn}</code>
            </dd>
          </>
        )}
      </dl>
    </li>
  );
}
