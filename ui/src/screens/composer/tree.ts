import type {
  Componente,
  ContentUnit,
  Documento,
  Finding,
  Inclusione,
  RecordRow,
  RecordView,
  Ruolo,
  StoredFile,
} from "../../api/generated";
import { keyOf, titleOf } from "../../components/states";
import { t } from "../../lib/i18n";
import { isWithin, join } from "../../lib/paths";

interface Common {
  key: string;
  parent?: TreeNode;
  children: TreeNode[];
  depth: number;
  name: string;
  /** The record whose form describes this node, and the parts of that form. */
  row: RecordRow;
  parts: string[];
  /** Those that sit on this node and on none below it. */
  findings: Finding[];
}

/** A unit or a key inside a fascicolo has its position in `contenuto` as `entry`. */
export type TreeNode = Common &
  (
    | { kind: "fascicolo" }
    | { kind: "sottofascicolo"; path: string }
    | { kind: "unita"; entry?: number }
    | { kind: "chiave"; entry: number }
    | { kind: "documento"; id: string; ruolo: Ruolo; sole?: Componente; file: StoredFile | null }
    | { kind: "componente" | "sottocomponente"; id: string; file: StoredFile | null }
  );

type Own<Node> = Node extends TreeNode ? Omit<Node, "parent" | "children" | "depth" | "findings"> : never;

function attach(parent: TreeNode | undefined, own: Own<TreeNode>): TreeNode {
  const node: TreeNode = { ...own, parent, children: [], depth: parent ? parent.depth + 1 : 0, findings: [] };
  parent?.children.push(node);
  return node;
}

const nameOf = (componente: Componente) => componente.nome || t("ui-component-without-file");

function addComponent(
  parent: TreeNode,
  kind: "componente" | "sottocomponente",
  componente: Componente,
  path: string,
) {
  const { id, file } = componente;
  const node = attach(parent, {
    kind,
    key: `${parent.row.id} ${id}`,
    id,
    file,
    name: nameOf(componente),
    row: parent.row,
    parts: [path],
  });
  componente.sottocomponenti.forEach((inner, index) =>
    addComponent(node, "sottocomponente", inner, `${path}/sottocomponenti/${index}`),
  );
}

/** A document that is just one file is one row, which stands for its component too. */
function addDocument(unit: TreeNode, documento: Documento, path: string) {
  const { id, ruolo, componenti } = documento;
  const [first] = componenti;
  const sole = componenti.length === 1 && first?.sottocomponenti.length === 0 ? first : undefined;
  const node = attach(unit, {
    kind: "documento",
    key: `${unit.row.id} ${id}`,
    id,
    ruolo,
    sole,
    file: sole?.file ?? null,
    name: sole ? nameOf(sole) : documento.descrizione || documento.tipo || t("ui-node-documento"),
    row: unit.row,
    parts: sole ? [path, `${path}/componenti/0`] : [path],
  });
  if (!sole)
    componenti.forEach((each, index) =>
      addComponent(node, "componente", each, `${path}/componenti/${index}`),
    );
}

function addUnit(parent: TreeNode | undefined, { row, unita, findings }: ContentUnit, entry?: number) {
  const node = attach(parent, { kind: "unita", key: row.id, entry, name: titleOf(row), row, parts: [""] });
  unita.documenti.forEach((documento, index) => addDocument(node, documento, `documenti/${index}`));
  for (const finding of findings) nodeAt(node, finding.path).findings.push(finding);
  return node;
}

export const keyEntry = (entry: number) => `entry ${entry}`;

function addKey(parent: TreeNode, { chiave }: Inclusione, entry: number) {
  const name = [chiave.registro, chiave.anno, chiave.numero].filter(Boolean).join("-") || t("ui-key-missing");
  return attach(parent, {
    kind: "chiave",
    key: keyEntry(entry),
    entry,
    name,
    row: parent.row,
    parts: [join("contenuto", entry)],
  });
}

/** The fascicolo's summary of a unit's errors, which says nothing new where those are listed. */
const UNIT_HAS_ERRORS = "FALDONE-UNITA";

/** The node of a sottofascicolo, which is made with those above it when its first unit is met. */
function groupAt(root: TreeNode, path: string, made: Map<string, TreeNode>): TreeNode {
  const levels = path.split("/");
  const name = levels.pop();
  if (!name) return root;
  const group =
    made.get(path) ??
    attach(groupAt(root, levels.join("/"), made), {
      kind: "sottofascicolo",
      key: `sottofascicolo ${path}`,
      path,
      name,
      row: root.row,
      parts: [],
    });
  made.set(path, group);
  return group;
}

export function buildTree({ row, record, findings, content }: RecordView): TreeNode {
  if (record.kind === "unita") return addUnit(undefined, { row, unita: record, findings });
  const root = attach(undefined, { kind: "fascicolo", key: row.id, name: titleOf(row), row, parts: [""] });
  const groups = new Map<string, TreeNode>();
  const entries = record.contenuto.map((inclusione, entry) => {
    const unit = content[entry];
    const group = groupAt(root, inclusione.sottofascicolo, groups);
    return unit ? addUnit(group, unit, entry) : addKey(group, inclusione, entry);
  });
  for (const finding of findings) {
    const node = entries[entryAt(finding.path)] ?? root;
    const isRepeated = finding.code === UNIT_HAS_ERRORS && content[entryOf(node) ?? -1]?.findings.length;
    if (!isRepeated) node.findings.push(finding);
  }
  return root;
}

const entryAt = (path: string) => Number(/^contenuto\/(\d+)/.exec(path)?.[1]);

export const isFolder = ({ kind }: TreeNode) => kind === "fascicolo" || kind === "sottofascicolo";

/** The units and keys of a fascicolo or a sottofascicolo, at any depth. */
export const entriesIn = (folder: TreeNode) => flatten(folder, isFolder).filter((node) => !isFolder(node));

export const unitsIn = (folder: TreeNode) => entriesIn(folder).filter(({ kind }) => kind === "unita");

export const idsOf = (nodes: TreeNode[]) => nodes.map(({ row }) => row.id);

/** The node that shows a path of the record that `top` stands for. */
export function nodeAt(top: TreeNode, path: string): TreeNode {
  if (top.kind === "fascicolo") return entriesIn(top).find((node) => entryOf(node) === entryAt(path)) ?? top;
  const inner = top.children.find(({ parts }) => parts.some((part) => isWithin(path, part)));
  return inner ? nodeAt(inner, path) : top;
}

export function flatten(node: TreeNode, isOpen: (node: TreeNode) => boolean = () => true): TreeNode[] {
  return [node, ...(isOpen(node) ? node.children.flatMap((child) => flatten(child, isOpen)) : [])];
}

export const ancestorsOf = (node: TreeNode): TreeNode[] =>
  node.parent ? [...ancestorsOf(node.parent), node.parent] : [];

export const unitOf = (node: TreeNode) => [...ancestorsOf(node), node].find((each) => each.kind === "unita");

export const entryOf = (node: TreeNode) => ("entry" in node ? node.entry : undefined);

export const isDraft = (node: TreeNode | undefined) => node?.row.state === "draft";

/** The node's own file, else the first one inside it. */
export function firstFile(node: TreeNode) {
  if (isFolder(node)) return undefined;
  const [first] = flatten(node).flatMap((each) =>
    "file" in each && each.file ? [{ name: each.name, ...each.file }] : [],
  );
  return first;
}

export function describeNode(node: TreeNode) {
  if (node.kind === "documento") return t(`choice-ruolo-${node.ruolo}`);
  if (node.kind === "fascicolo" || node.kind === "unita")
    return `${t(`kind-${node.kind}`)} ${keyOf(node.row)}`;
  return t(`ui-node-${node.kind}`);
}
