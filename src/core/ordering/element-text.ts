interface Element {
  $$typeof?: unknown;
  type?: unknown;
  props?: { children?: unknown; 'aria-hidden'?: unknown };
  /** A lazy node, as a Server Component sends. `_init` throws while it is pending. */
  _init?(payload: unknown): unknown;
  _payload?: unknown;
}

/** Bounds the walk, whatever an element holds. */
const MAX_NODES = 1000;
/** Stands where an element starts or ends. Dates read it as a space, and numbers as a note's start. */
const EDGE = '\u2028';
/** Stands before words on a value's next line. It is invisible, also to a collator. */
export const NEXT_LINE = '\u2063';
/** What follows an edge may be a number, or words that are more than a short unit. */
const EDGES = /([\d%\p{L}]?)(\s*\u2028\s*)(?=(\+?\p{Sc}?\d)|((?!\p{Ll}{1,3}\s*$)\p{L})|)/gu;

/** React elements are known by their shape, so that the core needs no React. */
export const isElement = (value: unknown): value is Element =>
  typeof (value as Element | null | undefined)?.$$typeof === 'symbol';

/** The text in an element's children. Components are not run. */
export function textOfElement(element: Element): string {
  let nodesLeft = MAX_NODES;
  let text = '';
  function add(node: unknown): void {
    if (nodesLeft-- < 0) return;
    if (Array.isArray(node)) node.forEach(add);
    else if (!isElement(node)) text += /string|number|bigint/.test(typeof node) ? node : '';
    else if (node._init) add(node._init(node._payload));
    else if (String(node.props?.['aria-hidden']) !== 'true') {
      // Raised text is a note, unless it comes first, as a currency may.
      const isNote = node.type === 'sup' && text.trim();
      text += isNote ? '[' : EDGE;
      add(node.props?.children);
      text += isNote ? ']' : EDGE;
    }
  }
  add(element);
  // An edge stays only where it keeps a number apart from another, or from the words below it.
  function keepOrDrop(
    _: string,
    before: string,
    gap: string,
    number: string,
    word: string,
    at: number,
  ) {
    const space = gap.replaceAll(EDGE, '');
    const followsDigit = /\d/.test(text.slice(0, at + 1));
    if (number && (/[\d%]/.test(before) || (before && !space && followsDigit)))
      return before + EDGE;
    const startsLine = word && followsDigit && (!space || gap.length > space.length + 1);
    return before + (startsLine ? NEXT_LINE : '') + space;
  }
  return text
    .replace(EDGES, keepOrDrop)
    .replace(/m\[([23])]/, (_, power: string) => (power === '2' ? 'm²' : 'm³'))
    .trim();
}
