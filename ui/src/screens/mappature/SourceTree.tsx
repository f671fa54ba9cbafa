import { ChevronDown, ChevronRight, GripVertical } from "lucide-react";
import { useState, type KeyboardEvent, type PointerEvent } from "react";
import type { SourceNode } from "../../api/generated";
import { SearchBox } from "../../components/inputs";
import { Loaded } from "../../components/layout";
import { attempt } from "../../components/toasts";
import { say, t } from "../../lib/i18n";
import { followDrag } from "../../lib/pointerDrag";
import { matches } from "../../lib/search";
import { moveAmongRows } from "./rowKeys";
import type { Editor } from "./useEditor";

interface Row {
  node: SourceNode;
  key: string;
  depth: number;
  isOpen: boolean;
}

const shown = (sample: string) => (["true", "false"].includes(sample) ? t(`ui-flag-${sample}`) : sample);

const describe = (node: SourceNode) => `${say(node.label)} ${node.path} ${node.sample}`;

function sought(nodes: SourceNode[], search: string): SourceNode[] {
  return nodes.flatMap((node) => {
    if (matches(describe(node), search)) return [node];
    const children = sought(node.children, search);
    return children.length > 0 ? [{ ...node, children }] : [];
  });
}

function rowsOf(nodes: SourceNode[], isOpen: (key: string) => boolean, parent = "", depth = 0): Row[] {
  return nodes.flatMap((node) => {
    const key = `${parent}/${node.path || say(node.label)}`;
    const row = { node, key, depth, isOpen: node.children.length > 0 && isOpen(key) };
    return [row, ...(row.isOpen ? rowsOf(node.children, isOpen, key, depth + 1) : [])];
  });
}

interface SourceTreeProps {
  editor: Editor;
  /** Told the path of the field that a dragged source is over. */
  onHover: (path: string | undefined) => void;
}

export function SourceTree({ editor, onHover }: SourceTreeProps) {
  const [search, setSearch] = useState("");
  const [closed, setClosed] = useState<ReadonlySet<string>>(new Set());
  const [focused, setFocused] = useState<string>();
  const [ghost, setGhost] = useState<{ x: number; y: number; label: string }>();

  function toggle({ key, isOpen }: Row) {
    setClosed(new Set(isOpen ? [...closed, key] : [...closed].filter((each) => each !== key)));
  }

  function choose(row: Row, byKeyboard: boolean) {
    if (!row.node.path) return toggle(row);
    editor.pick(editor.picked?.path === row.node.path ? undefined : row.node);
    if (byKeyboard) document.querySelector<HTMLElement>(".map-targets [data-row][tabindex='0']")?.focus();
  }

  function drag(press: PointerEvent, { node }: Row) {
    if (!node.path) return;
    let over: string | undefined;
    followDrag(press, {
      scroller: document.querySelector(".map-targets"),
      onMove(x, y) {
        over = document.elementFromPoint(x, y)?.closest<HTMLElement>("[data-target]")?.dataset.target;
        onHover(over);
        setGhost({ x, y, label: say(node.label) });
      },
      onEnd(isDropped) {
        const path = over;
        onHover(undefined);
        setGhost(undefined);
        if (isDropped && path) attempt(() => editor.connect(node, path));
      },
    });
  }

  function onKeyDown(event: KeyboardEvent, row: Row) {
    const isToggle = event.key === (row.isOpen ? "ArrowLeft" : "ArrowRight") && row.node.children.length > 0;
    if (isToggle) toggle(row);
    else if (event.key === "Enter" || event.key === " ") choose(row, true);
    else return;
    event.preventDefault();
  }

  function tree(nodes: SourceNode[]) {
    const rows = rowsOf(sought(nodes, search), (key) => search !== "" || !closed.has(key));
    const stop = rows.find(({ key }) => key === focused) ?? rows[0];
    if (!stop) return <p className="muted pad">{t("ui-no-results")}</p>;
    return (
      <div className="scroll" role="tree" aria-label={t("ui-map-sources")} onKeyDown={moveAmongRows}>
        {rows.map((row) => {
          const { node, key, depth, isOpen } = row;
          const Chevron = isOpen ? ChevronDown : ChevronRight;
          return (
            <div
              key={key}
              role="treeitem"
              className={`map-source ${node.path ? "" : "heading"}`}
              style={{ paddingLeft: 6 + 14 * depth }}
              title={[node.path, node.sample].filter(Boolean).join("\n")}
              tabIndex={row === stop ? 0 : -1}
              data-row
              data-source={node.path}
              aria-level={depth + 1}
              aria-expanded={node.children.length > 0 ? isOpen : undefined}
              aria-selected={node.path !== "" && editor.picked?.path === node.path}
              onFocus={() => setFocused(key)}
              onClick={(event) =>
                (event.target as Element).closest(".chevron") ? toggle(row) : choose(row, false)
              }
              onKeyDown={(event) => onKeyDown(event, row)}
              onPointerDown={(press) => drag(press, row)}
            >
              {node.children.length > 0 ? <Chevron className="chevron" /> : <GripVertical className="grip" />}
              <span className="clip">{say(node.label)}</span>
              <span className="sample grow clip muted small">{shown(node.sample)}</span>
            </div>
          );
        })}
      </div>
    );
  }

  return (
    <section className="panel fill map-sources">
      <header className="bar">
        <h2>{t("ui-map-sources")}</h2>
        <SearchBox label={t("ui-map-search")} value={search} onChange={setSearch} />
      </header>
      <Loaded query={editor.preview}>{({ sources }) => tree(sources)}</Loaded>
      {ghost && (
        <span className="map-ghost" style={{ left: ghost.x + 12, top: ghost.y + 8 }}>
          {ghost.label}
        </span>
      )}
    </section>
  );
}
