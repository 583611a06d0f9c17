import type { KeyboardEvent } from "react";

interface Props<T> {
  label: string;
  tabs: readonly (readonly [value: T, title: string])[];
  value: T;
  onChange: (value: T) => void;
}

export function Tabs<T extends string>({ label, tabs, value, onChange }: Props<T>) {
  function move(event: KeyboardEvent, from: number): void {
    const targets: Record<string, number> = {
      ArrowLeft: from - 1,
      ArrowRight: from + 1,
      Home: 0,
      End: -1,
    };
    if (!(event.key in targets)) return;
    event.preventDefault();
    const to = (targets[event.key]! + tabs.length) % tabs.length;
    (event.currentTarget.parentElement!.children[to] as HTMLElement).focus();
    onChange(tabs[to]![0]);
  }
  return (
    <div className="tabs" role="tablist" aria-label={label}>
      {tabs.map(([tab, title], i) => (
        <button
          key={tab}
          role="tab"
          aria-selected={tab === value}
          tabIndex={tab === value ? 0 : -1}
          onClick={() => onChange(tab)}
          onKeyDown={(event) => move(event, i)}
        >
          {title}
        </button>
      ))}
    </div>
  );
}
