import { isWithin } from "../lib/paths";
import type { RecordView } from "./generated";

const isOfContent = ({ path }: { path: string }) => isWithin(path, "contenuto");

/** A fascicolo's own fields as just saved, with its contenuto as last read. */
export function withContentOf(earlier: RecordView, own: RecordView): RecordView {
  if (earlier.record.kind !== "fascicolo" || own.record.kind !== "fascicolo") return own;
  return {
    ...own,
    record: { ...own.record, contenuto: earlier.record.contenuto },
    form: { ...own.form, parts: [...own.form.parts, ...earlier.form.parts.filter(isOfContent)] },
    findings: [...own.findings, ...earlier.findings.filter(isOfContent)],
    content: earlier.content,
  };
}
