/** A host's address for the full lab, made absolute. Anything that could run as a script is dropped. */
export function safeAddress(address: string | null | undefined): string | null {
  if (!address || typeof document === 'undefined') return null;
  try {
    const url = new URL(address, document.baseURI);
    return /^(https?|file):$/.test(url.protocol) ? url.href.split('#')[0] : null;
  } catch {
    return null;
  }
}
