import fc from 'fast-check';
import { beforeEach, vi } from 'vitest';

fc.configureGlobal({ seed: Number(process.env.SEED ?? 2718) });

// Most tests feed messy data on purpose. The warnings have tests of their own.
beforeEach(() => void vi.spyOn(console, 'warn').mockImplementation(() => {}));
