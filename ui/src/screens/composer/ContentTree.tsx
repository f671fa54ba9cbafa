import { useVirtualizer } from "@tanstack/react-virtual";
import { FileDown, Plus } from "lucide-react";
import { useCallback, useEffect, useId, useMemo, useRef, useState, type KeyboardEvent } from "react";
import { isDialogOpen } from "../../components/Dialog";
import { MenuButton } from "../../components/Menu";
import { attempt } from "../../components/toasts";
import { t } from "../../lib/i18n";
import { ROW_STEPS } from "../../lib/keys";
import { useFirstFocus } from "../../lib/useFirstFocus";
import { addFiles } from "../records/importing";
import { additionsTo, menuOf } from "./menus";
import { receiverOf, removalOf, stepOf } from "./moves";
import { ancestorsOf, entriesIn, flatten, isDraft, isFolder, keyEntry, type TreeNode } from "./tree";
import { hasTwoLines, TreeRow } from "./TreeRow";
import { useTreeDrag } from "./useTreeDrag";

const ROW_HEIGHT = { plain: 28, twoLines: 44 };
/** With more units than this, they start folded. */
const MOST_UNFOLDED = 25;

interface ContentTreeProps {
  root: TreeNode;
  selected: TreeNode;
  onSelect: (key: string) => void;
}

export function ContentTree({ root, selected, onSelect }: ContentTreeProps) {
  const id = useId();
  const scroller = useRef<HTMLDivElement>(null);
  useFirstFocus(scroller);
  const [unfolded, setUnfolded] = useState<Record<string, boolean>>({});
  const [menuKey, setMenuKey] = useState<string>();
  const startsUnfolded = useMemo(() => entriesIn(root).length <= MOST_UNFOLDED, [root]);
  const isOpen = useCallback(
    (node: TreeNode) =>
      node === root ||
      ancestorsOf(selected).includes(node) ||
      (unfolded[node.key] ?? (startsUnfolded || isFolder(node))),
    [root, selected, unfolded, startsUnfolded],
  );
  const rows = useMemo(() => flatten(root, isOpen), [root, isOpen]);
  const cursor = rows.indexOf(selected);
  const { landing, draggedKey, onPointerDown } = useTreeDrag(root, rows, scroller);
  const virtual = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    estimateSize: (index) =>
      rows[index] && hasTwoLines(rows[index]) ? ROW_HEIGHT.twoLines : ROW_HEIGHT.plain,
    // A new function makes it measure again, which it must when the rows change.
    getItemKey: useCallback((index: number) => rows[index]?.key ?? index, [rows]),
    overscan: 10,
  });
  useEffect(() => virtual.scrollToIndex(cursor), [virtual, cursor]);

  const fold = (node: TreeNode, open: boolean) => setUnfolded({ ...unfolded, [node.key]: open });
  const select = (node: TreeNode | undefined) => node && onSelect(node.key);

  async function shift(step: -1 | 1) {
    const move = stepOf(selected, step);
    await move?.();
    if (move && selected.kind === "chiave") onSelect(keyEntry(selected.entry + step));
  }

  function onKeyDown(event: KeyboardEvent) {
    if (event.target !== event.currentTarget) return;
    const { key, altKey, shiftKey } = event;
    const step = ROW_STEPS[key];
    if (altKey && (step === 1 || step === -1)) attempt(() => shift(step));
    else if (altKey) return;
    else if (step) select(rows[Math.max(0, Math.min(rows.length - 1, cursor + step))]);
    else if (key === "ArrowRight") fold(selected, true);
    else if (key === "ArrowLeft" && selected.children.length > 0 && isOpen(selected)) fold(selected, false);
    else if (key === "ArrowLeft") select(selected.parent);
    else if (key === "Delete") attempt(() => removalOf(selected)?.());
    else if (key === "Enter" || key === "ContextMenu" || (shiftKey && key === "F10"))
      setMenuKey(selected.key);
    else return;
    event.preventDefault();
  }

  const menuFor = (node: TreeNode) => ({
    entries: () => menuOf(node, root, onSelect),
    open: menuKey === node.key,
    onOpenChange: (open: boolean) => setMenuKey(open ? node.key : undefined),
    onCloseAutoFocus(event: Event) {
      event.preventDefault();
      if (!isDialogOpen() && document.activeElement === document.body) scroller.current?.focus();
    },
  });
  const receiver = receiverOf(root, root);
  return (
    <section
      className="panel fill content-pane drop-area"
      data-drop={landing?.node === root ? "into" : undefined}
    >
      <header className="bar">
        <h2 className="grow">{t("ui-content")}</h2>
        {isDraft(root) && (
          <MenuButton variant="quiet" icon={Plus} entries={() => additionsTo(root, onSelect)}>
            {t("ui-add")}
          </MenuButton>
        )}
      </header>
      <div
        ref={scroller}
        className="tree scroll"
        role="tree"
        tabIndex={0}
        aria-label={t("ui-content")}
        aria-activedescendant={`${id}-${cursor}`}
        onKeyDown={onKeyDown}
      >
        <div style={{ position: "relative", height: virtual.getTotalSize() }}>
          {virtual.getVirtualItems().map(({ index, start, size }) => {
            const node = rows[index];
            return (
              node && (
                <TreeRow
                  key={node.key}
                  id={`${id}-${index}`}
                  node={node}
                  isOpen={isOpen(node)}
                  menu={menuFor(node)}
                  aria-selected={node === selected}
                  data-key={node.key}
                  data-dragged={node.key === draggedKey || undefined}
                  data-drop={landing?.node.key === node.key ? landing.place : undefined}
                  style={{ height: size, transform: `translateY(${start}px)` }}
                  onFold={() => fold(node, !isOpen(node))}
                  onClick={(event) => event.currentTarget.contains(event.target as Node) && select(node)}
                  onPointerDown={(press) => onPointerDown(press, node)}
                  onContextMenu={() => {
                    select(node);
                    setMenuKey(node.key);
                  }}
                />
              )
            );
          })}
        </div>
      </div>
      {receiver && (
        <button
          type="button"
          className={`drop-zone ${root.children.length === 0 ? "large" : ""}`}
          data-active={!!landing}
          onClick={() => attempt(() => addFiles(receiver.target))}
        >
          <FileDown />
          {landing ? (
            <strong>{landing.hint}</strong>
          ) : (
            <span>
              <strong>{t("ui-drop-here")}</strong> {t("ui-drop-here.help")}
            </span>
          )}
        </button>
      )}
    </section>
  );
}
