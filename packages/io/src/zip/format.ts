// The records of a ZIP file, from PKWARE's APPNOTE.TXT, section 4.3.

export const SIGNATURE = {
  local: 0x04034b50,
  central: 0x02014b50,
  end: 0x06054b50,
  locator64: 0x07064b50,
};

/** In bytes, without the names and comments that follow. */
export const LENGTH = { local: 30, central: 46, end: 22, locator64: 20 };

export const METHOD = { stored: 0, deflated: 8 };
