/** Compares item by item; a list comes before a longer one that starts with it. */
export function compareLists<Item>(
  a: Item[],
  b: Item[],
  compare: (a: Item, b: Item) => number,
): number {
  for (let i = 0; i < a.length && i < b.length; i++) {
    const order = compare(a[i], b[i]);
    if (order) return order;
  }
  return a.length - b.length;
}
