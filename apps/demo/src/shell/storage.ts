// Browsers throw when storage is full or switched off, and the page has to carry on.

export function recall(key: string): string | undefined {
  try {
    return localStorage.getItem(`subcover.${key}`) ?? undefined;
  } catch {
    return undefined;
  }
}

/** Whether the text was kept. */
export function remember(key: string, text: string): boolean {
  try {
    localStorage.setItem(`subcover.${key}`, text);
    return true;
  } catch {
    return false;
  }
}
