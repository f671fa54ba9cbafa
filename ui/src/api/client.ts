import { keepPreviousData, QueryClient, useQuery } from "@tanstack/react-query";
import { invoke } from "@tauri-apps/api/core";
import type { Calls } from "./generated";

export type CallName = keyof Calls;
export type Params<Name extends CallName> = Calls[Name]["params"];
export type Answer<Name extends CallName> = Calls[Name]["result"];

export const queries = new QueryClient({
  defaultOptions: {
    // The core is in this program, so being offline must not hold anything back.
    queries: { retry: false, networkMode: "always", refetchOnWindowFocus: false, gcTime: 0 },
    mutations: { networkMode: "always" },
  },
});

export function call<Name extends CallName>(name: Name, params: Params<Name>) {
  return invoke<Answer<Name>>("call", { name, params });
}

export function callQuery<Name extends CallName>(name: Name, params: Params<Name>) {
  return { queryKey: [name, params], queryFn: () => call(name, params) };
}

/** The answer to a call that only reads. It is renewed whenever the archive changes. */
export function useCall<Name extends CallName>(
  name: Name,
  params: Params<Name>,
  { enabled = true, keepPrevious = false, isConstant = false } = {},
) {
  return useQuery<Answer<Name>>({
    ...callQuery(name, params),
    enabled,
    staleTime: isConstant ? "static" : 0,
    placeholderData: keepPrevious ? keepPreviousData : undefined,
  });
}
