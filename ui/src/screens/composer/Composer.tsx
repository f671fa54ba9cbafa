import { memo, useCallback, useMemo, useState } from "react";
import { useRecord, type OpenDraft } from "../../api/drafts";
import type { RecordView } from "../../api/generated";
import { goBack } from "../../app/navigation";
import { Button } from "../../components/Button";
import { Loading } from "../../components/layout";
import { ErrorNotice } from "../../components/Notice";
import type { Reveal } from "../../form/source";
import { showAllFindings } from "../../form/untouched";
import { t } from "../../lib/i18n";
import "./composer.css";
import { FIRST_FIELD } from "../records/actions";
import { ReleasedNotice } from "../records/releasing";
import { ComposerHeader } from "./ComposerHeader";
import { ContentTree } from "./ContentTree";
import { Inspector, type InspectorTab } from "./Inspector";
import { NodeForm } from "./NodeForm";
import { ancestorsOf, buildTree, flatten, nodeAt, type TreeNode } from "./tree";

export function Composer({ id, field }: { id: string; field?: string }) {
  const top = useRecord(id);
  if (top.loadError !== undefined) {
    return (
      <div className="pad">
        <ErrorNotice error={top.loadError} actions={<Button onClick={goBack}>{t("ui-back")}</Button>} />
      </div>
    );
  }
  return top.view ? <Panes top={top} view={top.view} field={field} /> : <Loading />;
}

interface Choice {
  /** The chosen node, then those above it: when it is removed, the nearest of them takes over. */
  keys: string[];
  reveal?: Reveal;
}

// With thousands of units, drawing these again at each keystroke would slow typing down.
const SteadyTree = memo(ContentTree);
const SteadyInspector = memo(Inspector);

const CONTENT = ["contenuto", "documenti"];

const keysOf = (node: TreeNode) => [node, ...ancestorsOf(node).reverse()].map(({ key }) => key);

function Panes({ top, view, field }: { top: OpenDraft<RecordView>; view: RecordView; field?: string }) {
  const root = useMemo(() => buildTree(view), [view]);
  const nodes = useMemo(() => new Map(flatten(root).map((node) => [node.key, node])), [root]);
  const [choice, setChoice] = useState<Choice>(
    field
      ? { keys: keysOf(nodeAt(root, field)), reveal: { path: field, isStart: field === FIRST_FIELD } }
      : { keys: [] },
  );
  const [tab, setTab] = useState<InspectorTab>("checks");
  const selected = choice.keys.map((key) => nodes.get(key)).find(Boolean) ?? root;
  const own = useRecord(selected.row.id);

  const select = useCallback(
    (key: string) => {
      const node = nodes.get(key);
      setChoice({ keys: node ? keysOf(node) : [key] });
    },
    [nodes],
  );
  const reveal = useCallback((node: TreeNode, path: string) => {
    setChoice({ keys: keysOf(node), reveal: { path } });
    // Missing content has no field: it is mended by adding files.
    if (!node.parent && CONTENT.includes(path)) document.querySelector<HTMLElement>(".drop-zone")?.focus();
  }, []);

  function showFirstError() {
    setTab("checks");
    showAllFindings();
    for (const node of nodes.values()) {
      const error = node.findings.find((finding) => finding.severity === "error");
      if (error) return reveal(node, error.path);
    }
  }

  return (
    <div className="composer fill">
      <ComposerHeader view={view} drafts={[top, own]} selected={selected} onBlocked={showFirstError} />
      <div className="page-body fill">
        <ReleasedNotice view={view} />
        <div className="split">
          <SteadyTree root={root} selected={selected} onSelect={select} />
          <NodeForm node={selected} own={own} top={top} reveal={choice.reveal} />
          <SteadyInspector root={root} selected={selected} tab={tab} onTab={setTab} onReveal={reveal} />
        </div>
      </div>
    </div>
  );
}
