import { trimAsciiWhitespace } from '../../standard/ascii.ts';
import { quote } from '../words.ts';
import { mimeTypeProblem } from './mime-type.ts';
import type { Problem } from './problem.ts';

// Browsers repair much that is not valid: https://url.spec.whatwg.org/#validation-error

const SCHEME = /^[a-z][a-z\d+.-]*:/i;
const SPECIAL_SCHEME = /^(?:https?|wss?|ftp|file):$/;
const UNUSUAL_UNIT = /[^\w!$&-/:;=?@~]/;
const BAD_UNIT = /[^\w!$-/:;=?@~\xa0-\u{10fffd}]|%(?![\da-fA-F]{2})|[\p{NChar}\p{Cs}]/u;
/** Far above what DNS allows. It keeps the conversion of international names, which is quadratic, cheap. */
const MAX_HOST_LENGTH = 1000;

function unitProblem(text: string): Problem {
  const unit = UNUSUAL_UNIT.test(text) ? BAD_UNIT.exec(text)?.[0] : undefined;
  if (unit === undefined) return undefined;
  if (unit === '\\') return 'Write "/" for the backslash, or encode it as %5C';
  if (/\p{Cs}/u.test(unit)) return 'Remove the lone surrogate';
  return `Write ${unit === ' ' ? 'the space' : quote(unit)} as ${encodeURIComponent(unit)}`;
}

function parseHost(host: string): string | null {
  try {
    return new URL(`http://${host}`).hostname;
  } catch {
    return null;
  }
}

function domainProblem(host: string): Problem {
  if (host === '') return 'Write a host after "//"';
  if (host.length > MAX_HOST_LENGTH) return 'Shorten the host';
  const isPlain = /^[\w.-]*\.[a-z]+$/i.test(host) && !/xn--/i.test(host);
  const parsed = isPlain ? host : unitProblem(host) === undefined && parseHost(host);
  // Some browsers escape a forbidden character where others refuse the host.
  if (!parsed || /^\.|\.\.|%(?!2A)/.test(parsed)) return `Correct the host ${quote(host)}`;
  if (isPlain || !/^[\d.]+$/.test(parsed)) return undefined;
  const isDecimal = host.split('.').every((part) => /^(?:0|[1-9]\d*)$/.test(part) && Number(part) <= 255);
  return isDecimal ? undefined : 'Write an IPv4 address as four decimal numbers from 0 to 255';
}

function authorityProblem(authority: string, scheme: string): Problem {
  if (authority.includes('@')) return 'Remove the user name and password';
  const portStart = authority.indexOf(':', authority.startsWith('[') ? authority.indexOf(']') : 0);
  const host = portStart < 0 ? authority : authority.slice(0, portStart);
  if (portStart >= 0) {
    const port = authority.slice(portStart + 1);
    if (scheme === 'file:' || host === '') return 'Write a host without a port, or both';
    if (!/^\d*$/.test(port) || Number(port) > 65535) return 'Write the port as a number from 0 to 65535';
  }
  if (host.startsWith('['))
    return /^\[[\da-f:.]+\]$/i.test(host) && parseHost(host) ? undefined : 'Correct the IPv6 address';
  if (scheme === 'file:' && host === '') return undefined;
  return scheme === '' || SPECIAL_SCHEME.test(scheme) ? domainProblem(host) : unitProblem(host);
}

function dataProblem(body: string): Problem {
  const comma = body.indexOf(',');
  const type = body.slice(0, comma).replace(/;base64$/i, '');
  const isValid = comma >= 0 && (type === '' || !mimeTypeProblem(type.startsWith(';') ? `text/plain${type}` : type));
  if (!isValid) return 'Write a data URL as "data:type/subtype,content"';
  const isBase64 = type.length < comma;
  return isBase64 && /[^a-zA-Z\d+/=%]/.test(body.slice(comma + 1).split('#', 1)[0])
    ? 'Write Base64 after ";base64,"'
    : undefined;
}

/** Checks a URL, absolute or relative, that may be empty and may have spaces around it. */
export function urlProblem(value: string): Problem {
  const url = trimAsciiWhitespace(value);
  const scheme = SCHEME.exec(url)?.[0].toLowerCase() ?? '';
  // What follows is a script, which browsers take as it stands.
  if (scheme === 'javascript:') return undefined;
  let rest = url.slice(scheme.length);
  let problem: Problem;
  if (scheme === 'data:') problem = dataProblem(rest);
  else if (rest.startsWith('//')) {
    const authority = (/^\/\/([^/\\?#]*)/.exec(rest) as RegExpExecArray)[1];
    problem = authorityProblem(authority, scheme);
    rest = rest.slice(2 + authority.length);
  } else if (SPECIAL_SCHEME.test(scheme)) problem = `Write "//" after "${scheme}"`;
  const hash = rest.indexOf('#');
  return (
    problem ?? (hash < 0 ? unitProblem(rest) : (unitProblem(rest.slice(0, hash)) ?? unitProblem(rest.slice(hash + 1))))
  );
}

/** Checks a URL that must not be empty. */
export function filledUrlProblem(value: string): Problem {
  return trimAsciiWhitespace(value) === '' ? 'Write a URL, or remove the attribute' : urlProblem(value);
}

/** Checks a URL that must have a scheme. */
export function absoluteUrlProblem(value: string): Problem {
  return SCHEME.test(trimAsciiWhitespace(value)) ? urlProblem(value) : 'Write an absolute URL, such as "https://…"';
}

/** Checks a URL that is relative, or else of HTTP. */
export function httpUrlProblem(value: string): Problem {
  return SCHEME.test(value) && !/^https?:/i.test(value) ? 'Write only http and https URLs' : urlProblem(value);
}
