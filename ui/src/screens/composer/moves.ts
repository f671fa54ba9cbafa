import { act, offerUndo, rearranging } from "../../api/actions";
import type { Target } from "../../api/generated";
import { t } from "../../lib/i18n";
import { askBeforeMerging } from "./merging";
import { pathOf, putInSottofascicolo } from "./sottofascicoli";
import { entryOf, isDraft, isFolder, unitOf, type TreeNode } from "./tree";

/** Where something that is being dragged would land, and how to say so. */
export interface Landing {
  node: TreeNode;
  place: "before" | "after" | "into";
  hint: string;
  run: () => Promise<void>;
}

const idOf = (node: TreeNode | undefined) => (node && "id" in node ? node.id : undefined);

export async function moveTo(node: TreeNode, target: Target) {
  if (node.kind !== "unita") return moveNode(node, target);
  const { fascicoli } = await act("openRecord", { id: node.row.id });
  const others = fascicoli.filter(({ id, state }) => state === "draft" && id !== node.parent?.row.id);
  if (others.length === 0) return moveNode(node, target);
  askBeforeMerging(node.name, others, () => moveNode(node, target));
}

async function moveNode(node: TreeNode, target: Target) {
  const change = await rearranging(() =>
    act("moveNode", { unita: node.row.id, node: idOf(node) ?? null, target }),
  );
  offerUndo(t("ui-moved", { name: node.name }), change);
}

/** An entry of a fascicolo as the core finds it, even if others have come or gone since it was shown. */
const entryName = (node: TreeNode, position: number) =>
  node.kind === "unita" ? `@${node.row.id}` : String(position);

export async function moveEntry(node: TreeNode, to: number) {
  const [from, fascicolo] = [entryOf(node), node.parent?.row.id];
  if (from === undefined || fascicolo === undefined || from === to) return;
  offerUndo(
    t("ui-moved", { name: node.name }),
    await rearranging(() => act("moveEntry", { fascicolo, entry: entryName(node, from), to })),
  );
}

/** What goes into a unit is an allegato, unless it has no document yet. */
export function intoUnit(unit: TreeNode): Target {
  return { kind: "unita", id: unit.row.id, ruolo: unit.children.length === 0 ? "principale" : "allegato" };
}

/** Where files dropped on a node go: into its unit, else into the fascicolo as units of their own. */
export function receiverOf(node: TreeNode, root: TreeNode) {
  const unit = unitOf(node);
  if (unit && isDraft(unit)) {
    const hint = t(unit.children.length === 0 ? "ui-drop-as-main" : "ui-drop-as-allegati", {
      name: unit.name,
    });
    return { node: unit, target: intoUnit(unit), hint };
  }
  if (root.kind !== "fascicolo" || !isDraft(root)) return undefined;
  return {
    node: root,
    target: { kind: "fascicolo", id: root.row.id } satisfies Target,
    hint: t("ui-drop-new-units"),
  };
}

/** Next to another document, in its role. After the main document come the allegati. */
function beside(other: TreeNode & { kind: "documento" }, place: "before" | "after"): Target {
  const { row, ruolo, id, parent } = other;
  if (place === "before")
    return { kind: "unita", id: row.id, ruolo, before: ruolo === "principale" ? undefined : id };
  const role = ruolo === "principale" ? "allegato" : ruolo;
  const next = parent?.children[parent.children.indexOf(other) + 1];
  return {
    kind: "unita",
    id: row.id,
    ruolo: role,
    before: next?.kind === "documento" && next.ruolo === role ? next.id : undefined,
  };
}

function groupLanding(dragged: TreeNode, folder: TreeNode): Landing | undefined {
  if (dragged.kind !== "unita" || folder === dragged.parent) return undefined;
  const name = pathOf(folder);
  return {
    node: folder,
    place: "into",
    hint: t(name ? "ui-drop-in-sottofascicolo" : "ui-drop-out-of-sottofascicolo", { name }),
    run: () => putInSottofascicolo(folder.row.id, [dragged.row.id], name),
  };
}

function entryLanding(dragged: TreeNode, from: number, over: TreeNode, height: number): Landing | undefined {
  const node = unitOf(over) ?? over;
  if (isFolder(node)) return groupLanding(dragged, node);
  const position = entryOf(node);
  if (position === undefined || node.key === dragged.key) return undefined;
  const mayMerge = dragged.kind === "unita" && node.kind === "unita" && isDraft(dragged) && isDraft(node);
  if (mayMerge && (over !== node || Math.abs(height - 0.5) < 0.22)) {
    return {
      node,
      place: "into",
      hint: t("ui-drop-as-allegati", { name: node.name }),
      run: () => moveTo(dragged, intoUnit(node)),
    };
  }
  if (node.parent && node.parent !== dragged.parent) return groupLanding(dragged, node.parent);
  const place = over === node && height < 0.5 ? "before" : "after";
  const gap = position + Number(place === "after");
  const to = gap > from ? gap - 1 : gap;
  return {
    node,
    place,
    hint: t("ui-drop-position", { position: to + 1 }),
    run: () => moveEntry(dragged, to),
  };
}

/** `height` is how far down `over` the pointer is, from 0 to 1. */
export function landingOf(dragged: TreeNode, over: TreeNode, height: number): Landing | undefined {
  const entry = entryOf(dragged);
  if (entry !== undefined) return entryLanding(dragged, entry, over, height);
  if (over.key === dragged.key || over.parent?.key === dragged.key || !isDraft(over)) return undefined;
  const land = (place: Landing["place"], hint: string, target: Target) => ({
    node: over,
    place,
    hint,
    run: () => moveTo(dragged, target),
  });
  switch (over.kind) {
    case "fascicolo":
      return land("into", t("ui-drop-own-unit"), { kind: "fascicolo", id: over.row.id });
    case "unita":
      return land("into", t("ui-drop-as-allegati", { name: over.name }), intoUnit(over));
    case "documento": {
      if (dragged.kind !== "documento") {
        return land("into", t("ui-drop-as-component", { name: over.name }), {
          kind: "documento",
          unita: over.row.id,
          documento: over.id,
        });
      }
      const place = height < 0.5 ? "before" : "after";
      const target = beside(over, place);
      if (target.kind !== "unita" || target.before === dragged.id) return undefined;
      return land(place, t("ui-drop-role", { role: t(`choice-ruolo-${target.ruolo}`) }), target);
    }
    case "componente":
      return land("into", t("ui-drop-as-subcomponent", { name: over.name }), {
        kind: "componente",
        unita: over.row.id,
        componente: over.id,
      });
    default:
      return undefined;
  }
}

export const canDrag = (node: TreeNode) =>
  !isFolder(node) && isDraft(entryOf(node) === undefined ? node.parent && node : node.parent);

/** Moves a node one place up or down, if it can go there. */
export function stepOf(node: TreeNode, step: -1 | 1) {
  const siblings = node.parent?.children.filter((each) => !isFolder(each)) ?? [];
  const neighbour = siblings[siblings.indexOf(node) + step];
  if (!neighbour || !canDrag(node)) return undefined;
  const position = entryOf(neighbour);
  if (position !== undefined) return () => moveEntry(node, position);
  if (node.kind !== "documento" || neighbour.kind !== "documento" || neighbour.ruolo !== node.ruolo)
    return undefined;
  return () => moveTo(node, beside(neighbour, step < 0 ? "before" : "after"));
}

/** Takes a unit out of its fascicolo, or a document or component out of its unit. */
export function removalOf(node: TreeNode) {
  const [index, id, holder] = [entryOf(node), idOf(node), node.parent?.row.id];
  if (!canDrag(node) || holder === undefined) return undefined;
  const remove = () =>
    index === undefined
      ? act("removeNode", { unita: holder, node: id ?? "" })
      : act("removeEntry", { fascicolo: holder, entry: entryName(node, index) });
  const message = node.kind === "unita" ? "ui-removed-from-fascicolo" : "ui-removed-item";
  return async () => offerUndo(t(message, { name: node.name }), await rearranging(remove));
}
