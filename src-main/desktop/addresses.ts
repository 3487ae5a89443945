/** Which addresses are ours, and which may be handed to the system's browser. */

export const SCHEME = 'termwright';
export const PAGE_ADDRESS = `${SCHEME}://app/`;

/** Where the makers of the published references and of the language models state their terms of use. */
const CREDITED_SITES = [
  'https://hpo.jax.org/',
  'https://github.com/obophenotype/',
  'https://creativecommons.org/licenses/',
  'https://huggingface.co/tencent/',
  'https://huggingface.co/Qwen/',
];

export function isOwnAddress(address: string | undefined): boolean {
  return address?.startsWith(PAGE_ADDRESS) ?? false;
}

/** A query is refused, since it could carry the user's terms out. */
export function isCreditLink(address: string): boolean {
  if (!URL.canParse(address)) return false;
  const { href, search } = new URL(address);
  return search === '' && CREDITED_SITES.some((site) => href.startsWith(site));
}
