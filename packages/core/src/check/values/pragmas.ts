import { splitOnAsciiWhitespace, wordSet } from '../../standard/ascii.ts';
import { table } from '../facts/table.ts';
import { quote } from '../words.ts';
import { firstProblem, matching, type Problem } from './problem.ts';
import { filledUrlProblem } from './url.ts';

// The content of <meta http-equiv>: https://html.spec.whatwg.org/multipage/semantics.html#pragma-directives

const SOURCE_DIRECTIVES = /* @__PURE__ */ wordSet(
  `base-uri child-src connect-src default-src fenced-frame-src font-src form-action frame-ancestors frame-src img-src
  manifest-src media-src navigate-to object-src prefetch-src script-src script-src-attr script-src-elem style-src
  style-src-attr style-src-elem worker-src`,
);
/** The other directives, each with what a word after it looks like. */
const OTHER_DIRECTIVES = /* @__PURE__ */ table({
  'block-all-mixed-content upgrade-insecure-requests': /^$/,
  'plugin-types report-to report-uri trusted-types': /./,
  'require-trusted-types-for': /^'script'$/,
  sandbox: /^allow-/,
  webrtc: /^'(?:allow|block)'$/,
});
const SOURCE_KEYWORDS = /* @__PURE__ */ wordSet(
  `'self' 'none' 'unsafe-inline' 'unsafe-eval' 'unsafe-hashes' 'strict-dynamic' 'report-sample' 'wasm-unsafe-eval'
  'unsafe-allow-redirects' 'inline-speculation-rules' 'trusted-types-eval' 'report-sha256' 'report-sha384'
  'report-sha512'`,
);
const DIGEST_SOURCE = /^'(?:nonce-[\w+/-]+|sha256-[\w+/-]{43}|sha384-[\w+/-]{64}|sha512-[\w+/-]{86})={0,2}'$/;
const PLACE_SOURCE =
  /^(?:[a-z][a-z\d+.-]*:|(?:[a-z][a-z\d+.-]*:\/\/)?(?:\*|(?:\*\.)?[a-z\d][a-z\d.-]*)(?::(?:\d+|\*))?(?:\/.*)?)$/;

function sourceProblem(source: string): Problem {
  if (SOURCE_KEYWORDS.has(`'${source}'`)) return `Put the keyword ${source} in single quotes`;
  if (SOURCE_KEYWORDS.has(source) || DIGEST_SOURCE.test(source) || PLACE_SOURCE.test(source)) return undefined;
  return `Write a scheme, a host, a nonce, a hash or a keyword such as 'self' in place of ${quote(source)}`;
}

/** https://w3c.github.io/webappsec-csp/#framework-policy */
export function securityPolicyProblem(policy: string): Problem {
  if (/[^\t\n\f\r -~]/.test(policy)) return 'Write the policy in ASCII, with international hosts in Punycode';
  return firstProblem(policy.toLowerCase().split(/[;,]/), (directive) => {
    const [name, ...sources] = splitOnAsciiWhitespace(directive);
    if (name === undefined) return undefined;
    const word = OTHER_DIRECTIVES.get(name);
    if (word) return firstProblem(sources, matching(word, `Correct what follows ${quote(name)}`));
    if (sources.length > 1 && sources.includes("'none'")) return "Write 'none' alone, or remove it";
    if (!SOURCE_DIRECTIVES.has(name)) return `Remove or correct the unknown directive ${quote(name)}`;
    return firstProblem(sources, sourceProblem);
  });
}

/** Checks the delay and address of a refresh. */
export function refreshProblem(content: string): Problem {
  if (/^\d+$/.test(content)) return undefined;
  const url = /^\d+;[\t\n\f\r ]+url=(?!['"])(.*)$/is.exec(content)?.[1];
  return url ? filledUrlProblem(url) : 'Write a number of seconds, or a text like "5; url=next.html" without quotes';
}
