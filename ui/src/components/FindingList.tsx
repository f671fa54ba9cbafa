import type { Finding } from "../api/generated";
import { say } from "../lib/i18n";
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
