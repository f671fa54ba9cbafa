import type { Check, CheckResult } from "../api/generated";
import { say, t } from "../lib/i18n";
import { TONE_ICONS, type Tone } from "./Badge";

export const RESULT_TONES: Record<CheckResult, Tone> = {
  passed: "good",
  warning: "warn",
  failed: "bad",
  notRun: "neutral",
};

interface CheckListProps {
  checks: Check[];
  nameOf?: (result: CheckResult) => string;
}

export function CheckList({ checks, nameOf = (result) => t(`result-${result}`) }: CheckListProps) {
  return (
    <ul className="checks">
      {checks.map(({ label, result }, index) => {
        const Icon = TONE_ICONS[RESULT_TONES[result]];
        return (
          <li key={index} className={`row tone-${RESULT_TONES[result]}`} data-result={result}>
            <Icon className="toned" />
            <span className="grow break">{say(label)}</span>
            <span className="toned small">{nameOf(result)}</span>
          </li>
        );
      })}
    </ul>
  );
}
