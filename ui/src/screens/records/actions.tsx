import { FolderInput, LayoutTemplate } from "lucide-react";
import { act, offerUndo, rearranging } from "../../api/actions";
import { useCall } from "../../api/client";
import type { Kind, RecordRow } from "../../api/generated";
import { openRecord } from "../../app/navigation";
import { openDialog } from "../../components/Dialog";
import type { MenuAction } from "../../components/Menu";
import { PickDialog } from "../../components/PickDialog";
import { RecordPicker } from "../../components/RecordPicker";
import { keyOf } from "../../components/states";
import { toast } from "../../components/toasts";
import { t } from "../../lib/i18n";
import { pickFolder } from "../../lib/pickers";

/** Where the keyboard is in a new record. */
export const FIRST_FIELD = "oggetto";

export async function createRecord(kind: Kind, template: string | null = null) {
  openRecord(await act("createRecord", { kind, template, fascicolo: null }), FIRST_FIELD);
}

/** The undo is offered wherever `onRemoved` has led. */
export async function removeRecords(ids: string[], onRemoved: () => void) {
  const change = await act("removeRecords", { ids });
  onRemoved();
  offerUndo(t("ui-removed-records", { count: ids.length }), change);
}

export async function exportPackage(id: string) {
  const dir = await pickFolder();
  if (!dir) return;
  const written = await act("exportPackage", { id, dir });
  toast({ title: t("ui-files-written", { count: written.length }), detail: dir });
}

function TemplatePicker({ kind, onPick }: { kind: Kind; onPick: (name: string) => unknown }) {
  const { data, error } = useCall("templates", {});
  const templates = data?.filter((template) => template.kind === kind);
  const entries = templates?.map(({ name }) => ({ name, pick: () => onPick(name) }));
  return (
    <PickDialog title={t("ui-oggettario")} empty={t("ui-oggettario-empty")} entries={entries} error={error} />
  );
}

export function createFromTemplate(kind: Kind) {
  openDialog(<TemplatePicker kind={kind} onPick={(name) => createRecord(kind, name)} />);
}

export function applyTemplateEntry(kind: Kind, ids: string[]): MenuAction {
  async function apply(template: string) {
    offerUndo(t("ui-template-applied", { name: template }), await act("applyTemplate", { ids, template }));
  }
  const run = () => openDialog(<TemplatePicker kind={kind} onPick={apply} />);
  return { label: t("ui-apply-template"), icon: LayoutTemplate, run };
}

export async function addToFascicolo(fascicolo: RecordRow, units: string[]) {
  const change = await rearranging(() => act("addToFascicolo", { fascicolo: fascicolo.id, units }));
  offerUndo(t("ui-added-to-fascicolo", { count: units.length, key: keyOf(fascicolo) }), change);
}

export function addToFascicoloEntry(units: string[]): MenuAction {
  const picker = (
    <RecordPicker
      title={t("ui-choose-fascicolo")}
      query={{ kind: "fascicolo", states: ["draft"] }}
      onPick={(fascicolo) => addToFascicolo(fascicolo, units)}
    />
  );
  return { label: t("ui-add-to-fascicolo"), icon: FolderInput, run: () => openDialog(picker) };
}
