// A program travels in the address as gzip, whose checksum gives away a link that was cut short.

const pipe = (data, transform) => new Response(new Blob([data]).stream().pipeThrough(transform));

export async function encode({ markup, script }) {
  const packed = pipe(JSON.stringify({ markup, script }), new CompressionStream('gzip'));
  const bytes = new Uint8Array(await packed.arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

/** Gives the program, or undefined if `code` is not one that `encode` wrote. */
export async function decode(code) {
  try {
    const binary = atob(code.replaceAll('-', '+').replaceAll('_', '/'));
    const bytes = Uint8Array.from(binary, (character) => character.charCodeAt(0));
    const { markup, script } = await pipe(bytes, new DecompressionStream('gzip')).json();
    if (typeof markup === 'string' && typeof script === 'string') return { markup, script };
  } catch {
    return undefined;
  }
}
