import { useState } from "react";
import { act, offerUndo } from "../../api/actions";
import { useCall } from "../../api/client";
import type { Edit, Form } from "../../api/generated";
import { Dialog, openDialog } from "../../components/Dialog";
import { FormTabs, sheetsOf } from "../../form/FormTabs";
import type { FormSource } from "../../form/source";
import { t } from "../../lib/i18n";
import { isBlank, isWithin, valueAt, withValue } from "../../lib/paths";
import { useDebounced } from "../../lib/useDebounced";

/** Long enough for a date not to be refused while it is half typed. */
const CHECK_AFTER_MS = 500;

interface Typed {
  value: unknown;
  touched: string[];
}

export async function editTogether(ids: string[]) {
  openDialog(<BulkEditDialog ids={ids} form={await act("bulkForm", { ids })} />);
}

/** One edit for each outermost thing that was touched. A flag counts even when it ends up unticked. */
function editsOf({ value, touched }: Typed): Edit[] {
  return touched
    .filter((path) => !touched.some((other) => other !== path && isWithin(path, other)))
    .map((path) => ({ path, value: valueAt(value, path) }))
    .filter((edit) => typeof edit.value === "boolean" || !isBlank(edit.value));
}

function BulkEditDialog({ ids, form }: { ids: string[]; form: Form }) {
  const [typed, setTyped] = useState<Typed>({ value: {}, touched: [] });
  const change = (path: string, next: (current: unknown) => unknown) =>
    setTyped(({ value, touched }) => ({
      value: withValue(value, path, next(valueAt(value, path))),
      touched: [...new Set([...touched, path])],
    }));
  const edits = editsOf(typed);
  const settled = editsOf(useDebounced(typed, CHECK_AFTER_MS));
  const findings = useCall("checkBulk", { ids, edits: settled }, { keepPrevious: true }).data ?? [];
  const source: FormSource = {
    value: typed.value,
    findings,
    readOnly: false,
    isPartial: true,
    set: (path, value) => change(path, () => value),
    update: (path, next) => Promise.resolve(change(path, next)),
  };
  async function run() {
    offerUndo(t("ui-edited-together", { count: ids.length }), await act("editMany", { ids, edits }));
  }
  const action = {
    label: t("ui-apply-fields", { count: edits.length }),
    run,
    disabled: edits.length === 0 || findings.some(({ severity }) => severity === "error"),
  };
  return (
    <Dialog title={t("ui-edit-together-title", { count: ids.length })} wide tall action={action}>
      <FormTabs
        sheets={form.parts.flatMap((part) => sheetsOf(part, source))}
        header={<p className="muted">{t("ui-edit-together-title.help")}</p>}
      />
    </Dialog>
  );
}
