import { useLayoutEffect, useState, type RefObject } from "react";

/** Whether an element is at most `width` pixels wide. */
export function useIsNarrow(element: RefObject<HTMLElement | null>, width: number): boolean {
  const [isNarrow, setNarrow] = useState(false);
  useLayoutEffect(() => {
    const measured = element.current!;
    const measure = () => setNarrow(measured.clientWidth <= width);
    measure();
    const observer = new ResizeObserver(measure);
    observer.observe(measured);
    return () => observer.disconnect();
  }, [element, width]);
  return isNarrow;
}
