import { useSearchParams } from "wouter";

/** A setting kept in the address, so that a link, a bookmark or a kiosk's start page holds it. Empty when unset. */
export function useChoice(name: string): [string, (value: string) => void] {
  const [search, setSearch] = useSearchParams();
  function choose(value: string): void {
    const next = new URLSearchParams(location.search);
    if (value === "") next.delete(name);
    else next.set(name, value);
    setSearch(next, { replace: true });
  }
  return [search.get(name) ?? "", choose];
}
