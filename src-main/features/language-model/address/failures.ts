/** What went wrong at an address, in words that name the cause and the remedy. */
import { APIConnectionError, APIError } from 'openai';
import { KEY_VARIABLE } from '../../../core/language-model.ts';
import { Problem } from '../../../core/problem.ts';
import { tidy } from '../../../engine/text/fold.ts';
import { Outage } from '../connection.ts';
import { isLoopback } from './address.ts';

const QUOTED_LENGTH = 200;

export interface Attempt {
  address: string;
  key: string | undefined;
}

export function notAModelServer(address: string): Outage {
  return new Outage(
    'network',
    `${address} answered, but not as a language model does. Check the address: it usually ends in /v1.`,
  );
}

/** The messages and codes of an error and of all its causes. */
export function detailOf(error: unknown): string {
  if (!(error instanceof Error)) return '';
  return `${error.message} ${(error as NodeJS.ErrnoException).code ?? ''} ${detailOf(error.cause)}`;
}

export function isOutOfCredit({ status, message, code }: APIError): boolean {
  return (
    status === 402 || (status === 429 && /insufficient_quota|billing|credit/i.test(`${code} ${message}`))
  );
}

function pointedElsewhere(host: string): Outage {
  return new Outage(
    'network',
    `${host} pointed to another address, and nothing was sent there. Check the address, and whether it should begin with https.`,
  );
}

function unreachable(url: URL, detail: string): Problem {
  const { host } = url;
  const outage = (message: string): Outage => new Outage('network', message);
  if (/REDIRECT/i.test(detail)) return pointedElsewhere(host);
  if (/CERT|SIGNATURE/i.test(detail))
    return outage(
      `This computer does not trust the certificate shown for ${host}. Ask whoever runs that server.`,
    );
  if (/SSL|EPROTO/i.test(detail))
    return outage(
      `${host} does not take an encrypted connection. Check whether its address begins with http://.`,
    );
  if (/PROXY|TUNNEL/i.test(detail))
    return outage(`${host} could not be reached through the proxy. Check the proxy's settings.`);
  if (wasCut(detail))
    return new Problem('network', `The connection to ${host} was cut. Check that its server is running.`);
  return outage(
    isLoopback(url)
      ? `Nothing answers at ${host}. Start the program that serves the model, such as Ollama or LM Studio.`
      : `${host} could not be reached. Check the address, your internet connection and any proxy.`,
  );
}

export function wasCut(detail: string): boolean {
  return /RESET|EPIPE|UND_ERR_SOCKET|CONNECTION_CLOSED|EMPTY_RESPONSE/.test(detail);
}

function refused(error: APIError, status: number, { address, key }: Attempt): Problem {
  const { host } = new URL(address);
  const outage = (message: string): Outage => new Outage('network', message);
  if (status < 400) return pointedElsewhere(host);
  // These replies are not quoted, since they often repeat a part of the key.
  if (status === 401 || status === 403) {
    return outage(
      key
        ? `${host} refused the key (status ${status}). Check it, and that it may use this model.`
        : `${host} wants a key (status ${status}), and none was given for this address. Enter it in the language model's settings, or put it in ${KEY_VARIABLE} and set the address again (--with-key).`,
    );
  }
  if (status === 407)
    return outage('The proxy wants a name and password (status 407). Ask whoever runs the network.');
  if (isOutOfCredit(error))
    return outage(`${host} says that the account has no credit left. Check it with the service.`);

  const text =
    typeof error.error === 'string'
      ? error.error
      : error.message.replace(/^\d+ (status code \(no body\))?/, '');
  const said = tidy((key ? text.replaceAll(key, '[the key]') : text).replace(/\p{Cc}/gu, ' '));
  const reply = `status ${status}${said && !said.startsWith('<') ? `: “${said.slice(0, QUOTED_LENGTH)}”` : ''}`;
  if (status === 404 || status === 405)
    return outage(
      `${host} does not know this address or model (${reply}). Check the model's name, and the address, which usually ends in /v1.`,
    );
  if (status === 429 || status === 503)
    return outage(`${host} is too busy to answer (${reply}). Try again later.`);
  return new Problem(
    'network',
    status < 500
      ? `${host} refused the request (${reply}). Check the model's name, or choose another model.`
      : `${host} failed to answer (${reply}). Try again, or choose another model.`,
  );
}

export function failureOf(error: unknown, attempt: Attempt): Problem {
  const cause = error instanceof APIConnectionError ? error.cause : error;
  if (cause instanceof Problem) return cause;
  if (!(error instanceof APIError)) return notAModelServer(attempt.address);
  return error.status
    ? refused(error, error.status, attempt)
    : unreachable(new URL(attempt.address), detailOf(error));
}
