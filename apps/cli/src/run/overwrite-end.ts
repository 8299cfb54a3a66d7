import { open } from 'node:fs/promises';

/**
 * Puts text in place of the last `old` bytes of a JSON file, in one write. Gives false
 * if that fails, or if the file no longer has `whole` bytes, and so is not as it was left.
 */
export async function overwriteEnd(
  path: string,
  { whole, old }: { readonly whole: number; readonly old: number },
  text: string,
): Promise<boolean> {
  const file = await open(path, 'r+').catch(() => undefined);
  try {
    if (file === undefined || (await file.stat()).size !== whole) return false;
    const length = Buffer.byteLength(text);
    // Spaces hide the rest of a longer old end until it is cut off.
    const bytes = Buffer.from(text + ' '.repeat(Math.max(0, old - length)));
    const { bytesWritten } = await file.write(bytes, 0, bytes.length, whole - old);
    if (length < old) await file.truncate(whole - old + length);
    await file.datasync();
    return bytesWritten === bytes.length;
  } catch {
    return false;
  } finally {
    await file?.close();
  }
}
