import { distinctValues } from './arrays/distinct.js';
import { finish } from './arrays/steps.js';
import { detect } from './detect/detect.js';
import { NATIVE_FORMAT } from './detect/formats.js';
import { readUniform } from './detect/uniform.js';
import { formatWithoutRows } from './detect/without-rows.js';
import { rankColumn } from './fast-paths/rank.js';
import type { Engine, FormatOf } from './rank/engine.js';

const detection = { detect, readUniform, nativeFormat: NATIVE_FORMAT };

/** The engine with detection and the fast paths. Nothing else imports them. */
export const fullEngine: Engine = (column, earlier) => rankColumn(detection, column, earlier);

export const detectedFormatOf: FormatOf = (criterion, values) =>
  values ? finish(detect(finish(distinctValues(values)), criterion)) : formatWithoutRows(criterion);
