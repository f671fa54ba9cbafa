import {
  ArrowDown,
  ArrowUp,
  Combine,
  Download,
  FilePlus2,
  FlaskConical,
  FolderInput,
  FolderOutput,
  FolderTree,
  KeyRound,
  ListChecks,
  Paperclip,
  Plus,
  Puzzle,
  Search,
  SquareArrowOutUpRight,
  Tag,
  Trash2,
} from "lucide-react";
import { act, offerUndo, rearranging } from "../../api/actions";
import type { Ruolo, Target } from "../../api/generated";
import { openRecord } from "../../app/navigation";
import { openDialog } from "../../components/Dialog";
import { saveCopy } from "../../components/FilePreview";
import type { MenuAction, MenuEntry } from "../../components/Menu";
import { PickDialog } from "../../components/PickDialog";
import { RecordPicker } from "../../components/RecordPicker";
import { t } from "../../lib/i18n";
import { addToFascicolo, applyTemplateEntry } from "../records/actions";
import { editTogether } from "../records/BulkEditDialog";
import { addFiles, importEntries } from "../records/importing";
import { dryRun } from "../records/sending";
import { placeUnprotocolled } from "../records/unprotocolled";
import { intoUnit, moveTo, removalOf, stepOf } from "./moves";
import { askSottofascicolo, groupActions } from "./sottofascicoli";
import {
  describeNode,
  entriesIn,
  firstFile,
  flatten,
  idsOf,
  isDraft,
  keyEntry,
  unitOf,
  unitsIn,
  type TreeNode,
} from "./tree";

type Select = (key: string) => void;

const ROLES: Ruolo[] = ["principale", "allegato", "annesso", "annotazione"];

function fascicoloAdditions(root: TreeNode, select: Select): MenuEntry[] {
  const fascicolo = root.row.id;
  const picker = (
    <RecordPicker
      title={t("ui-choose-unita")}
      query={{ kind: "unita" }}
      onPick={(unit) => addToFascicolo(root.row, [unit.id])}
    />
  );
  async function addByKey() {
    await act("addUnitByKey", { fascicolo });
    select(keyEntry(entriesIn(root).length));
  }
  return [
    ...importEntries({ kind: "fascicolo", id: fascicolo }),
    "separator",
    { label: t("ui-add-existing-unit"), icon: Search, run: () => openDialog(picker) },
    {
      label: t("ui-add-empty-unit"),
      icon: Plus,
      run: async () => select(await act("createRecord", { kind: "unita", template: null, fascicolo })),
    },
    { label: t("ui-add-by-key"), icon: KeyRound, run: addByKey },
  ];
}

function withoutFile(target: Target): MenuAction {
  const run = async () =>
    offerUndo(t("ui-component-added"), await rearranging(() => act("addComponent", { target })));
  return { label: t("ui-add-without-file"), icon: Plus, run };
}

function unitAdditions(unit: TreeNode): MenuEntry[] {
  const isEmpty = unit.children.length === 0;
  return [
    ...ROLES.filter((ruolo) => isEmpty === (ruolo === "principale")).map((ruolo) => ({
      label: t(`ui-add-${ruolo}`),
      icon: isEmpty ? FilePlus2 : Paperclip,
      run: () => addFiles({ kind: "unita", id: unit.row.id, ruolo }),
    })),
    withoutFile(intoUnit(unit)),
  ];
}

/** What can be added to the record at the top of the tree. */
export const additionsTo = (root: TreeNode, select: Select) =>
  root.kind === "fascicolo" ? fascicoloAdditions(root, select) : unitAdditions(root);

function asComponentOf(node: TreeNode): Target | false {
  return node.kind === "documento" && { kind: "documento", unita: node.row.id, documento: node.id };
}

function asSubcomponentOf(node: TreeNode): Target | false {
  const componente = node.kind === "componente" ? node.id : node.kind === "documento" && node.sole?.id;
  return !!componente && { kind: "componente", unita: node.row.id, componente };
}

function partsEntry(label: string, target: Target | false): MenuEntry {
  if (!target) return false;
  return {
    label,
    icon: Puzzle,
    submenu: [
      { label: t("ui-add-files"), icon: FilePlus2, run: () => addFiles(target) },
      withoutFile(target),
    ],
  };
}

/** Lets the user choose among the nodes for which `targetOf` gives a target. */
function moveEntry(
  label: string,
  node: TreeNode,
  among: TreeNode[],
  targetOf: (other: TreeNode) => Target | false,
): MenuAction {
  const own = new Set(flatten(node));
  const entries = among
    .filter((other) => isDraft(other) && !own.has(other) && other !== node.parent)
    .flatMap((other) => {
      const target = targetOf(other);
      return target
        ? [{ name: other.name, detail: describeNode(other), pick: () => moveTo(node, target) }]
        : [];
    });
  const picker = <PickDialog title={label} empty={t("ui-nothing-to-pick")} entries={entries} />;
  return { label, disabled: entries.length === 0, run: () => openDialog(picker) };
}

const asAllegatoOf = (other: TreeNode) => other.kind === "unita" && intoUnit(other);

function fileMoves(node: TreeNode, root: TreeNode): MenuEntry[] {
  const inUnit = flatten(unitOf(node) ?? node);
  const outside: Target =
    root.kind === "fascicolo" ? { kind: "fascicolo", id: root.row.id } : { kind: "archive" };
  const toUnitOfArchive = (
    <RecordPicker
      title={t("ui-move-to-unit")}
      query={{ kind: "unita", states: ["draft"] }}
      onPick={({ id, items }) =>
        moveTo(node, { kind: "unita", id, ruolo: items === 0 ? "principale" : "allegato" })
      }
    />
  );
  const roles = ROLES.map((ruolo) => ({
    label: t(`choice-ruolo-${ruolo}`),
    disabled: node.kind === "documento" && node.ruolo === ruolo,
    run: () => moveTo(node, { kind: "unita", id: node.row.id, ruolo }),
  }));
  const places: MenuEntry[] = [
    root.kind === "fascicolo"
      ? moveEntry(t("ui-move-to-unit"), node, unitsIn(root), asAllegatoOf)
      : { label: t("ui-move-to-unit"), run: () => openDialog(toUnitOfArchive) },
    { label: t("ui-move-to-own-unit"), disabled: !isDraft(root), run: () => moveTo(node, outside) },
    moveEntry(t("ui-move-as-component"), node, inUnit, asComponentOf),
    moveEntry(t("ui-move-as-subcomponent"), node, inUnit, asSubcomponentOf),
  ];
  return [
    { label: t("ui-change-role"), icon: Tag, submenu: roles },
    { label: t("ui-move"), icon: FolderInput, submenu: places },
    "separator",
    partsEntry(t("ui-add-component"), asComponentOf(node)),
    partsEntry(t("ui-add-subcomponent"), asSubcomponentOf(node)),
  ];
}

function unprotocolledEntry(folder: TreeNode, root: TreeNode): MenuAction {
  const ids = idsOf(unitsIn(folder).filter((unit) => isDraft(unit) && unit.row.numero.trim() === ""));
  return {
    label: t("ui-unprotocolled"),
    icon: Paperclip,
    disabled: ids.length === 0,
    run: () => placeUnprotocolled(ids, idsOf(unitsIn(root))),
  };
}

function edits(node: TreeNode, root: TreeNode, select: Select): MenuEntry[] {
  switch (node.kind) {
    case "fascicolo": {
      const drafts = idsOf(unitsIn(node).filter(isDraft));
      const together = {
        label: t("ui-edit-all-units"),
        icon: ListChecks,
        disabled: drafts.length === 0,
        run: () => editTogether(drafts),
      };
      return [...fascicoloAdditions(node, select), "separator", together, unprotocolledEntry(node, root)];
    }
    case "sottofascicolo":
      return [...groupActions(node), unprotocolledEntry(node, root)];
    case "unita":
      return [
        ...unitAdditions(node),
        "separator",
        node !== root &&
          isDraft(root) && {
            ...moveEntry(t("ui-merge-into"), node, unitsIn(root), asAllegatoOf),
            icon: Combine,
          },
        {
          label: t("ui-unprotocolled.one"),
          icon: Paperclip,
          run: () => placeUnprotocolled([node.row.id], node === root ? undefined : idsOf(unitsIn(root))),
        },
        node !== root &&
          isDraft(root) && {
            label: t("ui-set-sottofascicolo"),
            icon: FolderTree,
            run: () => askSottofascicolo(root.row.id, [node.row.id]),
          },
        applyTemplateEntry("unita", [node.row.id]),
        { label: t("ui-dry-run"), icon: FlaskConical, run: () => dryRun(node.row.id) },
      ];
    case "chiave":
      return [];
    default:
      return fileMoves(node, root);
  }
}

/** Everything that dragging can do is here too, for the keyboard. */
export function menuOf(node: TreeNode, root: TreeNode, select: Select): MenuEntry[] {
  const [up, down, remove] = [stepOf(node, -1), stepOf(node, 1), removalOf(node)];
  const file = "file" in node && node.file && firstFile(node);
  const isMovable = !!(up ?? down);
  const isUnit = node.kind === "unita";
  return [
    ...(isDraft(node) ? edits(node, root, select) : []),
    "separator",
    isMovable && { label: t("ui-move-up"), icon: ArrowUp, shortcut: "Alt+↑", disabled: !up, run: up },
    isMovable && { label: t("ui-move-down"), icon: ArrowDown, shortcut: "Alt+↓", disabled: !down, run: down },
    !!file && { label: t("ui-save-copy"), icon: Download, run: () => saveCopy(file) },
    isUnit &&
      node !== root && {
        label: t("ui-open-alone"),
        icon: SquareArrowOutUpRight,
        run: () => openRecord(node.row.id),
      },
    "separator",
    !!remove && {
      label: t(isUnit ? "ui-take-out" : "ui-remove"),
      icon: isUnit ? FolderOutput : Trash2,
      shortcut: t("ui-key-delete"),
      danger: true,
      run: remove,
    },
  ];
}
