// The bundle holds these as plain values, so that --help loads no reader and no family.
import { FORMATS as formats, readingOptions } from '@subcover/io';
import type { OptionDescription } from '@subcover/types';

export const FORMATS: readonly string[] = formats;
export const READING_OPTIONS: readonly OptionDescription[] = readingOptions();
