/** Enough for the texts of 100,000 rows. */
const MAX_KEPT_BYTES = 2e6;

interface TypedArrayClass<List> {
  new (buffer: ArrayBuffer, offset: number, length: number): List;
  BYTES_PER_ELEMENT: number;
}

let kept = new Map<unknown, ArrayBuffer>();

/**
 * Lends one zeroed array again and again, because fresh memory can cost more than a pass over it.
 * Safe where the borrower runs none of the user's code and nothing borrowed outlives its sort.
 */
export function scratch<List>(List: TypedArrayClass<List>): (length: number) => List {
  return function borrow(length) {
    const bytes = length * List.BYTES_PER_ELEMENT;
    let buffer = kept.get(borrow);
    if (buffer && buffer.byteLength >= bytes) new Uint8Array(buffer, 0, bytes).fill(0);
    else {
      buffer = new ArrayBuffer(bytes);
      if (bytes <= MAX_KEPT_BYTES) kept.set(borrow, buffer);
    }
    return new List(buffer, 0, length);
  };
}

/** Lets a sort that is pausing keep what it has borrowed, since others may run meanwhile. */
export function giveAwayScratch(): void {
  kept = new Map();
}
