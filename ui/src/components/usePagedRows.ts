import { keepPreviousData, useQueries, useQuery } from "@tanstack/react-query";
import { useCallback, useState } from "react";
import type { Page } from "../api/generated";

const PAGE_SIZE = 100;

export type PageQuery<Row> = (range: { offset: number; limit: number }) => {
  queryKey: unknown[];
  queryFn: () => Promise<Page<Row>>;
};

/** The rows of a `VirtualTable`, fetched a page at a time as they scroll into view. */
export function usePagedRows<Row>(pageQuery: PageQuery<Row>) {
  const [[firstPage, lastPage], setPages] = useState<[number, number]>([0, 0]);
  const queryFor = (page: number) => pageQuery({ offset: page * PAGE_SIZE, limit: PAGE_SIZE });
  const first = useQuery({ ...queryFor(0), placeholderData: keepPreviousData });
  const wanted = [...new Set([firstPage, lastPage])].filter((page) => page > 0);
  const others = useQueries({ queries: wanted.map(queryFor) });

  const onRangeChange = useCallback((from: number, to: number) => {
    const next: [number, number] = [Math.floor(from / PAGE_SIZE), Math.floor(to / PAGE_SIZE)];
    setPages((pages) => (pages[0] === next[0] && pages[1] === next[1] ? pages : next));
  }, []);

  function rowAt(index: number) {
    const page = Math.floor(index / PAGE_SIZE);
    return (page === 0 ? first : others[wanted.indexOf(page)])?.data?.rows[index % PAGE_SIZE];
  }

  /** Among the rows that are fetched. */
  const findRow = (isWanted: (row: Row) => boolean) =>
    [first, ...others].flatMap((page) => page.data?.rows ?? []).find(isWanted);

  /** Likewise. */
  function findIndex(isWanted: (row: Row) => boolean) {
    const indexes = [0, ...wanted].flatMap((page) =>
      Array.from({ length: PAGE_SIZE }, (_, at) => page * PAGE_SIZE + at),
    );
    return indexes.find((index) => {
      const row = rowAt(index);
      return row !== undefined && isWanted(row);
    });
  }

  return { first, findRow, findIndex, table: { count: first.data?.total ?? 0, rowAt, onRangeChange } };
}
