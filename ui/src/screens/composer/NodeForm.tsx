import { rearrangements } from "../../api/actions";
import type { OpenDraft } from "../../api/drafts";
import type { RecordView } from "../../api/generated";
import { ActionButton } from "../../components/ActionButton";
import { Badge } from "../../components/Badge";
import { EmptyState } from "../../components/layout";
import { ErrorNotice } from "../../components/Notice";
import { StateBadge } from "../../components/states";
import { FormTabs, sheetsOf } from "../../form/FormTabs";
import { sourceOf, type Reveal } from "../../form/source";
import { t } from "../../lib/i18n";
import { showSize } from "../../lib/numbers";
import { join } from "../../lib/paths";
import { groupActions } from "./sottofascicoli";
import { describeNode, entriesIn, entryOf, isDraft, type TreeNode } from "./tree";
import { iconOf } from "./TreeRow";

function sheetsAt(open: OpenDraft<RecordView>, paths: string[]) {
  const source = { ...sourceOf(open, open.view?.row.state !== "draft"), record: open.view?.row.id };
  return paths.flatMap((path) =>
    sheetsOf(
      open.view?.form.parts.find((part) => part.path === path),
      source,
    ),
  );
}

interface NodeFormProps {
  node: TreeNode;
  own: OpenDraft<RecordView>;
  /** The record at the top of the tree, which holds each unit's place in a fascicolo. */
  top: OpenDraft<RecordView>;
  reveal?: Reveal;
}

export function NodeForm({ node, own, top, reveal }: NodeFormProps) {
  const isRearranging = rearrangements.useValue() > 0;
  const entry = node.kind === "unita" ? entryOf(node) : undefined;
  const sheets = [
    ...sheetsAt(own, node.parts),
    ...(own.view && entry !== undefined ? sheetsAt(top, [join("contenuto", entry)]) : []),
  ];
  const Icon = iconOf(node);
  const file = "file" in node ? node.file : null;
  return (
    <section className="panel fill form-pane" inert={isRearranging}>
      <header className="bar">
        <Icon className="muted" />
        <h2 className="clip">
          {node.kind === "fascicolo" || node.kind === "unita" ? describeNode(node) : node.name}
        </h2>
        <span className="muted small grow clip">
          {node.kind === "fascicolo" || node.kind === "unita"
            ? node.row.tipo
            : [describeNode(node), file?.format, file && showSize(file.size)].filter(Boolean).join(" · ")}
        </span>
        {file?.brokenSignature ? (
          <Badge tone="bad">{t("ui-signature-broken")}</Badge>
        ) : (
          file?.signed && <Badge tone="info">{t("ui-signed")}</Badge>
        )}
        {node.row.state !== top.view?.row.state && <StateBadge {...node.row} />}
      </header>
      {own.loadError !== undefined && (
        <div className="pad">
          <ErrorNotice error={own.loadError} />
        </div>
      )}
      <FormTabs subject={node.key} sheets={sheets} reveal={reveal} />
      {node.kind === "sottofascicolo" && (
        <EmptyState
          icon={Icon}
          title={t("ui-count-unita", { count: entriesIn(node).length })}
          text={t("ui-node-sottofascicolo.help")}
        >
          {isDraft(node) &&
            groupActions(node).map(({ label, icon, run }) => (
              <ActionButton key={label} icon={icon} run={() => run?.()}>
                {label}
              </ActionButton>
            ))}
        </EmptyState>
      )}
    </section>
  );
}
