import type { Rapporto, Remark } from "../../api/generated";
import { ActionButton } from "../../components/ActionButton";
import { toneOf } from "../../components/Badge";
import { CheckList } from "../../components/CheckList";
import { Section } from "../../components/layout";
import { Notice } from "../../components/Notice";
import { say, t } from "../../lib/i18n";
import { Comparisons } from "./Comparisons";
import { isUnitComparison, isUnitNote, Units } from "./Units";

interface RapportoBodyProps {
  rapporto: Rapporto;
  /** With it, a remark that points at a field can lead there. */
  onCorrect?: (path: string) => unknown;
  showsAll?: boolean;
  isAdopted?: boolean;
}

/** What the conservator said and how it compares with what was sent. It never states the verdict. */
export function RapportoBody({ rapporto, onCorrect, showsAll, isAdopted }: RapportoBodyProps) {
  const { remarks, checks } = rapporto;
  const notes = rapporto.notes.filter((note) => !isUnitNote(note));
  return (
    <>
      {remarks.length > 0 && (
        <Section title={t("ui-remarks")}>
          {remarks.map((remark, index) => (
            <RemarkView key={index} remark={remark} onCorrect={onCorrect} />
          ))}
        </Section>
      )}
      {notes.length > 0 && (
        <Notice tone="info">
          {notes.map((note, index) => (
            <p key={index}>{say(note)}</p>
          ))}
        </Notice>
      )}
      <Units rapporto={rapporto} showsAll={showsAll} />
      <Comparisons
        of={isAdopted ? "adopted" : "rapporto"}
        comparisons={rapporto.comparisons.filter((each) => !isUnitComparison(each))}
        showsAll={showsAll}
      />
      {checks.length > 0 && (
        <Section title={t("ui-their-checks")}>
          <CheckList checks={checks} />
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
