interface Element {
  $$typeof?: unknown;
  props?: { children?: unknown };
}

/** Bounds the walk, whatever an element holds. */
const MAX_NODES = 1000;

/** React elements are known by their shape, so that the core needs no React. */
export const isElement = (value: unknown): value is Element =>
  typeof (value as Element | null | undefined)?.$$typeof === 'symbol';

/** The text in an element's children. Components are not run. */
export function textOfElement(element: Element): string {
  let nodesLeft = MAX_NODES;
  function textOf(node: unknown): string {
    if (nodesLeft-- < 0) return '';
    if (Array.isArray(node)) return node.map(textOf).join('');
    if (isElement(node)) return textOf(node.props?.children);
    return /string|number|bigint/.test(typeof node) ? String(node) : '';
  }
  return textOf(element).trim();
}
