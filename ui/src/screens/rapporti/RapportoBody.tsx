import type { CheckResult, Rapporto, Remark } from "../../api/generated";
import { ActionButton } from "../../components/ActionButton";
import { TONE_ICONS, toneOf, type Tone } from "../../components/Badge";
import { Section } from "../../components/layout";
import { Notice } from "../../components/Notice";
import { say, t } from "../../lib/i18n";
import { Comparisons } from "./Comparisons";

const RESULT_TONES: Record<CheckResult, Tone> = {
  passed: "good",
  warning: "warn",
  failed: "bad",
  notRun: "neutral",
};

interface RapportoBodyProps {
  rapporto: Rapporto;
  /** With it, a remark that points at a field can lead there. */
  onCorrect?: (path: string) => unknown;
}

/** What the conservator said and how it compares with what was sent. It never states the verdict. */
export function RapportoBody({ rapporto, onCorrect }: RapportoBodyProps) {
  return (
    <>
      {rapporto.notes.map((note, index) => (
        <Notice key={index} tone="info">
          {say(note)}
        </Notice>
      ))}
      {rapporto.remarks.length > 0 && (
        <Section title={t("ui-remarks")}>
          {rapporto.remarks.map((remark, index) => (
            <RemarkView key={index} remark={remark} onCorrect={onCorrect} />
          ))}
        </Section>
      )}
      <Comparisons comparisons={rapporto.comparisons} />
      {rapporto.checks.length > 0 && (
        <Section title={t("ui-their-checks")}>
          <ul className="checks">
            {rapporto.checks.map(({ label, result }, index) => {
              const Icon = TONE_ICONS[RESULT_TONES[result]];
              return (
                <li key={index} className={`row tone-${RESULT_TONES[result]}`}>
                  <Icon className="toned" />
                  <span className="grow break">{say(label)}</span>
                  <span className="toned small">{t(`result-${result}`)}</span>
                </li>
              );
            })}
          </ul>
        </Section>
      )}
    </>
  );
}

function RemarkView({ remark, onCorrect }: { remark: Remark } & Pick<RapportoBodyProps, "onCorrect">) {
  const { code, text, explanation, path } = remark;
  const correct = onCorrect && path !== null && (
    <ActionButton run={() => onCorrect(path)}>{t("ui-go-to-field")}</ActionButton>
  );
  return (
    <Notice tone={toneOf(remark)} title={explanation ? say(explanation) : text} actions={correct}>
      <span className="muted small">
        <code>{code}</code> {explanation && text}
      </span>
    </Notice>
  );
}
