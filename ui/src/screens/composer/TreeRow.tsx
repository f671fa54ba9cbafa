import {
  ChevronDown,
  ChevronRight,
  Ellipsis,
  File,
  Files,
  FileSignature,
  FileStack,
  FileText,
  FolderOpen,
  FolderTree,
  KeyRound,
  Paperclip,
  ShieldX,
  Signature,
} from "lucide-react";
import type { ComponentProps } from "react";
import { Count } from "../../components/Badge";
import { IconButton } from "../../components/Button";
import { Menu, type MenuEntry } from "../../components/Menu";
import { GuessCount } from "../../components/origins";
import { keyOf, STATES } from "../../components/states";
import { FindingCount } from "../../form/FormTabs";
import { showDay } from "../../lib/dates";
import { t } from "../../lib/i18n";
import { describeNode, entriesIn, firstFile, flatten, isDraft, type TreeNode } from "./tree";

const INDENT = 14;

export const hasTwoLines = ({ kind }: TreeNode) =>
  kind === "fascicolo" || kind === "unita" || kind === "chiave";

export function iconOf(node: TreeNode) {
  if (node.kind === "fascicolo") return FolderOpen;
  if (node.kind === "sottofascicolo") return FolderTree;
  if (node.kind === "unita") return Files;
  if (node.kind === "chiave") return KeyRound;
  if (node.file?.signed) return FileSignature;
  if (node.kind !== "documento") return File;
  if (!node.sole) return FileStack;
  return node.ruolo === "principale" ? FileText : Paperclip;
}

function secondLine(node: TreeNode) {
  if (node.kind === "chiave") return describeNode(node);
  const { row } = node;
  if (node.kind === "unita") return keyOf(row);
  return `${keyOf(row)} · ${t("ui-count-unita", { count: row.items })}`;
}

/** Of a unit's main file. */
function SignatureMark({ node }: { node: TreeNode }) {
  const file = node.kind === "unita" ? firstFile(node) : undefined;
  if (!file?.signed) return null;
  const [Icon, tone, label] = file.brokenSignature
    ? [ShieldX, "bad", t("ui-signature-broken")]
    : [Signature, "info", t("ui-signed")];
  return (
    <span className={`row toned tone-${tone}`} role="img" title={label} aria-label={label}>
      <Icon />
    </span>
  );
}

function Status({ node, isOpen }: { node: TreeNode; isOpen: boolean }) {
  const { state, errors } = node.row;
  if (node.kind === "unita" && node.parent && state !== "draft") {
    const { icon: Icon, tone } = STATES[state];
    return (
      <span
        className={`row toned tone-${tone}`}
        role="img"
        title={t(`state-${state}`)}
        aria-label={t(`state-${state}`)}
      >
        <Icon />
      </span>
    );
  }
  const findings = isOpen ? node.findings : flatten(node).flatMap((each) => each.findings);
  // Findings come for the first units only; the others still have their count.
  if (node.kind === "unita" && !isOpen && findings.length === 0) return <Count tone="bad" value={errors} />;
  return <FindingCount findings={findings} />;
}

interface TreeRowProps extends ComponentProps<"div"> {
  node: TreeNode;
  isOpen: boolean;
  onFold: () => void;
  menu: {
    entries: () => MenuEntry[];
    open: boolean;
    onOpenChange: (open: boolean) => void;
    onCloseAutoFocus: (event: Event) => void;
  };
}

export function TreeRow({ node, isOpen, onFold, menu, ...rest }: TreeRowProps) {
  const Icon = iconOf(node);
  const Chevron = isOpen ? ChevronDown : ChevronRight;
  const folds = node.children.length > 0 && node.depth > 0;
  const hasMenu = node.depth > 0 || node.row.state === "draft";
  return (
    <div
      role="treeitem"
      className={`tree-row ${node.kind}`}
      aria-level={node.depth + 1}
      aria-expanded={folds ? isOpen : undefined}
      {...rest}
    >
      {node.depth > 0 && (
        <span className="fold" style={{ marginLeft: INDENT * (node.depth - 1) }} onClick={onFold}>
          {folds && <Chevron />}
        </span>
      )}
      <Icon className="kind" />
      <div className="grow">
        <div className="name-line">
          <span className="name grow clip" title={node.name}>
            {node.name}
          </span>
          {node.kind === "documento" && <span className="role">{t(`ui-role-${node.ruolo}`)}</span>}
          {node.kind === "sottofascicolo" && (
            <span className="role">{t("ui-count-unita", { count: entriesIn(node).length })}</span>
          )}
          {(node.kind === "unita" || node.kind === "fascicolo") && isDraft(node) && (
            <GuessCount count={node.row.guessed.length} />
          )}
          <Status node={node} isOpen={isOpen} />
          {hasMenu && (
            <Menu {...menu}>
              <IconButton icon={Ellipsis} label={t("ui-actions-on", { name: node.name })} tabIndex={-1} />
            </Menu>
          )}
        </div>
        {hasTwoLines(node) && (
          <div className="facts-line">
            <span className="muted clip">{secondLine(node)}</span>
            {node.kind === "unita" && <span className="muted">{showDay(node.row.data)}</span>}
            <SignatureMark node={node} />
          </div>
        )}
      </div>
    </div>
  );
}
