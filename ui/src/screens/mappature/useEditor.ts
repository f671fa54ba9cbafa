import { useState } from "react";
import { act } from "../../api/actions";
import { useCall } from "../../api/client";
import { editLater, type OpenDraft } from "../../api/drafts";
import type { Draft } from "../../api/Draft";
import type { Finding, Mapping, MappingView, SourceNode, Suggestion } from "../../api/generated";
import { alternate, toastUndo } from "../../api/history";
import { toast } from "../../components/toasts";
import { say, t } from "../../lib/i18n";
import { nameOf, placedFields } from "./model";

/** What the details pane is about: the class (`""`), the current rule, or the path of a field. */
export const THE_CLASS = "";
export const THE_RULE = "rule";

/** The state that the editor's panes share, and the changes that more than one of them makes. */
export function useEditor(id: string, open: OpenDraft<MappingView>, view: MappingView) {
  const mapping = open.value as Mapping;
  const [chosenRule, setRule] = useState(0);
  const [unit, setUnit] = useState<string | null>(null);
  const [selected, setSelected] = useState(THE_CLASS);
  const [tab, setTab] = useState<"details" | "preview">(mapping.classCode ? "preview" : "details");
  const [picked, pick] = useState<SourceNode>();
  const rule = Math.max(0, Math.min(chosenRule, mapping.rules.length - 1));
  const preview = useCall("previewMapping", { id, unit, rule }, { keepPrevious: true });

  function select(what: string) {
    setSelected(what);
    setTab("details");
  }

  function reveal({ path }: Finding) {
    const [list, index, part, target] = path.split("/");
    if (list === "rules" && index !== undefined) setRule(Number(index));
    const fields = placedFields(mapping);
    const field =
      part === "sources"
        ? fields.find((each) => each.field.id === target)
        : fields.findLast((each) => `${path}/`.startsWith(`${each.path}/`));
    select(field?.path ?? (list === "rules" ? THE_RULE : THE_CLASS));
  }

  async function connect(source: SourceNode, path: string) {
    const field = placedFields(mapping).find((each) => each.path === path)?.field;
    if (!field) return;
    pick(undefined);
    await act("connectSource", { id, rule, target: field.id, source: source.path });
    setSelected(path);
    toast({ title: t("ui-map-connected", { source: say(source.label), target: nameOf(field) }) });
  }

  async function confirm(suggestions: Suggestion[]) {
    for (const suggestion of suggestions) await act("connectSource", { id, rule, ...suggestion });
  }

  /** Undoing brings back the fields and the rules together, since rules name fields. */
  function remove(name: string, path: string, remaining: unknown) {
    const { targets, rules } = mapping;
    const apply = () => open.draft.edit(path, remaining);
    const restore = () => {
      open.draft.edit("targets", targets);
      open.draft.edit("rules", rules);
    };
    const later = (edit: () => void) => () => editLater(open.draft as Draft<unknown>, edit);
    apply();
    toastUndo(t("ui-removed-item", { name }), alternate(later(restore), later(apply)));
  }

  const findings = [...view.findings, ...(preview.data?.findings ?? [])];
  const state = { id, open, view, mapping, rule, preview, findings, selected, tab, picked };
  return { ...state, setRule, setUnit, setTab, select, reveal, pick, connect, confirm, remove };
}

export type Editor = ReturnType<typeof useEditor>;
