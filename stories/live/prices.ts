import { useEffect, useState } from 'react';

const NAMES = ['Barley', 'Cocoa', 'Coffee', 'Cotton', 'Oats', 'Rice', 'Sugar', 'Wheat'];

/** Made-up prices that move every `interval` milliseconds. */
export function usePrices(interval: number) {
  const [tick, setTick] = useState(0);
  useEffect(() => {
    const timer = setInterval(() => setTick((count) => count + 1), interval);
    return () => clearInterval(timer);
  }, [interval]);
  return NAMES.map((id, index) => {
    const change = 4 * Math.sin(index * 2.4 + tick * (0.25 + index / 20));
    return { id, change, price: (60 + index * 23) * (1 + change / 100) };
  });
}

export type Quote = ReturnType<typeof usePrices>[number];
