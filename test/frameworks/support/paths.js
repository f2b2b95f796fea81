import { dirname, join } from 'node:path';

export const FOLDER = dirname(import.meta.dirname);
export const APP = join(FOLDER, 'generated');
