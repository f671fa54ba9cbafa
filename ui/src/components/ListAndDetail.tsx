import { useState, type ReactNode } from "react";
import { Loaded } from "./layout";
import { usePagedRows, type PageQuery } from "./usePagedRows";
import { VirtualTable, type Column } from "./VirtualTable";

interface ListAndDetailProps<Row> {
  label: string;
  pageQuery: PageQuery<Row>;
  columns: Column<Row>[];
  /** The id of the row that is open at first. Without it, the top one is. */
  first?: number;
  empty: ReactNode;
  children: (open: Row) => ReactNode;
}

/** A list, and beside it the row that is open. */
export function ListAndDetail<Row extends { id: number }>(props: ListAndDetailProps<Row>) {
  const { first: page, findRow, table } = usePagedRows(props.pageQuery);
  const [chosen, setChosen] = useState<Row>();
  const wanted = chosen?.id ?? props.first;
  // The row as last read, unless it has scrolled out of the pages that are fetched.
  const open = findRow(({ id }) => id === wanted) ?? chosen ?? table.rowAt(0);
  return (
    <Loaded query={page}>
      {() =>
        open ? (
          <div className="split">
            <div className="panel fill side">
              <VirtualTable
                {...table}
                twoLines
                label={props.label}
                columns={props.columns}
                isSelected={(row) => row.id === open.id}
                onOpen={setChosen}
              />
            </div>
            <article key={open.id} className="panel fill">
              {props.children(open)}
            </article>
          </div>
        ) : (
          <div className="panel fill">{props.empty}</div>
        )
      }
    </Loaded>
  );
}
