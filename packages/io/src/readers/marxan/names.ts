export const SETTINGS_NAME = /(?:^|\/)input\.dat$/i;

/** The names that a folder with no input.dat must have. */
export const USUAL_NAMES = {
  units: /(?:^|\/)pu\.(?:dat|csv|txt)(?:\.gz)?$/i,
  features: /(?:^|\/)spec(?:ies)?\.(?:dat|csv|txt)(?:\.gz)?$/i,
  amounts: /(?:^|\/)(?:puvs(?:pr|p|cf)2?(?:_sporder)?|sporder)\.(?:dat|csv|txt)(?:\.gz)?$/i,
};
