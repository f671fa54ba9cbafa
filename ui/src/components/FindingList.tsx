import type { Finding } from "../api/generated";
import { say, t } from "../lib/i18n";
import { Announcement } from "./Announcement";
import { TONE_ICONS, toneOf } from "./Badge";

/** Errors first. Each one is a button that leads to its field. */
export function FindingList({
  findings,
  onPick,
}: {
  findings: Finding[];
  onPick: (finding: Finding) => void;
}) {
  const sorted = findings.toSorted((a, b) => Number(b.severity === "error") - Number(a.severity === "error"));
  return (
    <ul>
      {sorted.map((finding, index) => {
        const Icon = TONE_ICONS[toneOf(finding)];
        return (
          <li key={index}>
            <button
              type="button"
              className={`finding tone-${toneOf(finding)}`}
              onClick={() => onPick(finding)}
            >
              <Icon />
              <span className="grow">
                {finding.label && <strong>{say(finding.label)}</strong>}
                <span>{say(finding.message)}</span>
                {/* Our own codes mean nothing to an archivist; the conservator's are in its manuals. */}
                {!finding.code.startsWith("FALDONE-") && <code className="muted">{finding.code}</code>}
              </span>
            </button>
          </li>
        );
      })}
    </ul>
  );
}

/** Tells a screen reader how many findings there are, and the gravest one. */
export function FindingsAnnouncement({ findings }: { findings: Finding[] }) {
  const errors = findings.filter(({ severity }) => severity === "error");
  const warnings = findings.length - errors.length;
  const first = errors[0] ?? findings[0];
  const parts = [
    errors.length > 0 && t("ui-errors", { count: errors.length }),
    warnings > 0 && t("ui-warnings", { count: warnings }),
    first?.label && say(first.label),
    first ? say(first.message) : t("ui-no-errors"),
  ];
  return <Announcement text={parts.filter(Boolean).join(". ")} />;
}
