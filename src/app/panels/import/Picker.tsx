import { useId, useState, type KeyboardEvent } from "react";

const VISIBLE_ROWS = 5;

interface Props {
  label: string;
  titles: readonly string[];
  /** A position among the titles. */
  value: number;
  onChange: (value: number) => void;
}

/** The positions of the titles that have all the words. An equal title comes first. */
function matching(titles: readonly string[], query: string): number[] {
  const wanted = query.trim().toLowerCase();
  const words = wanted.split(/\s+/);
  const lower = titles.map((title) => title.toLowerCase());
  const rank = (i: number) => (lower[i] === wanted ? 0 : lower[i]!.endsWith(wanted) ? 1 : 2);
  return [...lower.keys()]
    .filter((i) => words.every((word) => lower[i]!.includes(word)))
    .sort((a, b) => rank(a) - rank(b));
}

/** A list that a search narrows. The best match is picked at once, and the arrow keys move on. */
export function Picker({ label, titles, value, onChange }: Props) {
  const id = useId();
  const [query, setQuery] = useState("");
  const shown = matching(titles, query);

  function search(to: string): void {
    setQuery(to);
    const [best] = matching(titles, to);
    if (to.trim() !== "" && best !== undefined && best !== value) onChange(best);
  }

  function move(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!step) return;
    event.preventDefault();
    const next = shown[shown.indexOf(value) + step];
    if (next !== undefined) onChange(next);
  }

  return (
    <div className="picker">
      <label htmlFor={id}>{label}</label>
      <input
        type="search"
        aria-label="Search the names"
        placeholder={`Search ${titles.length.toLocaleString("en")} names`}
        spellCheck={false}
        value={query}
        onChange={({ target }) => search(target.value)}
        onKeyDown={move}
      />
      <select
        id={id}
        size={Math.min(titles.length, VISIBLE_ROWS)}
        value={value}
        onChange={({ target }) => onChange(Number(target.value))}
      >
        {shown.map((i) => (
          <option key={i} value={i}>
            {titles[i]}
          </option>
        ))}
        {shown.length === 0 && <option disabled>No name has these words</option>}
      </select>
    </div>
  );
}
