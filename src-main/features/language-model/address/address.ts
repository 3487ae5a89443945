/** An address as the user types it, and as it is stored and compared. */
import { Problem } from '../../../core/problem.ts';

const CHAT_PATH = '/chat/completions';

/** It says where the first server is. That one may well forward what it gets. */
export function isLoopback({ hostname }: URL): boolean {
  return /^(localhost|127(\.\d+){3}|\[::1\])$/.test(hostname);
}

/** `localhost:11434` gives `http://localhost:11434/v1`. No message repeats the text, which may be a key pasted amiss. */
export function canonicalAddress(typed: string): string {
  const text = typed.trim();
  const hasScheme = /^[a-z][\w+.-]*:\/\//i.test(text);
  const whole = hasScheme ? text : `https://${text}`;
  const url = URL.canParse(whole) ? new URL(whole) : undefined;
  // A single word is more likely a key or a model's name than a host.
  if (!url || !/^https?:$/.test(url.protocol) || !(hasScheme || /[.:]|^localhost/.test(text)))
    throw new Problem('usage', 'That is not a web address. Give one such as http://localhost:11434/v1.');
  if (url.username || url.password || url.search || url.hash) {
    throw new Problem(
      'usage',
      'An address is stored unencrypted, so it may hold no password and nothing after a “?” or “#”. Give the key separately.',
    );
  }
  const scheme = !hasScheme && isLoopback(url) ? 'http:' : url.protocol;
  // A service whose routes lie at its root is named by the whole address of its chat route.
  const path = url.pathname.replace(/\/+$/, '').replace(/(?<=.)\/(chat\/completions|models)$/, '');
  return `${scheme}//${url.host}${path || '/v1'}`;
}

export function baseOf(address: string): string {
  return address.endsWith(CHAT_PATH) ? address.slice(0, -CHAT_PATH.length) : address;
}

export function chatUrlOf(address: string): string {
  return baseOf(address) + CHAT_PATH;
}
