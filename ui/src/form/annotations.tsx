import type { Field } from "../api/generated";
import { TONE_ICONS, toneOf } from "../components/Badge";
import { isUnconfirmed } from "../components/origins";
import { say, t, translate } from "../lib/i18n";
import { useForm } from "./source";

export function Caption({ field, required }: { field: Field; required: boolean }) {
  const { readOnly, isPartial } = useForm();
  return (
    <>
      {say(field.label)}
      {required && !readOnly && !isPartial && (
        <span className="required" title={t("ui-required")}>
          {" *"}
        </span>
      )}
    </>
  );
}

export function Help({ field }: { field: Field }) {
  const { readOnly } = useForm();
  const help = field.stale
    ? t("ui-stale-field")
    : field.help || translate(`${field.label.id}.help`, field.label.args);
  return help && !readOnly ? <p className="field-help">{help}</p> : null;
}

/** That a guess waits to be confirmed is told by its mark. */
export function useFieldFindings(path: string) {
  return (
    useForm()
      .findingsAt.get(path)
      ?.filter((finding) => !isUnconfirmed(finding)) ?? []
  );
}

export function FieldFindings({ path }: { path: string }) {
  return useFieldFindings(path).map((finding, index) => {
    const Icon = TONE_ICONS[toneOf(finding)];
    return (
      <p key={index} className={`field-finding tone-${toneOf(finding)}`}>
        <Icon />
        <span>{say(finding.message)}</span>
      </p>
    );
  });
}
