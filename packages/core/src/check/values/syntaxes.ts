import { asciiLowercase, splitOnAsciiWhitespace, trimAsciiWhitespace } from '../../standard/ascii.ts';
import type { Element } from '../../tree/types.ts';
import { has, isBlank } from '../read.ts';
import { either } from '../words.ts';
import { autocompleteProblem } from './autocomplete.ts';
import { isAnyTime, isDate, isGlobalDateTime, isLocalDateTime, isMonth, isTime, isWeek } from './dates.ts';
import { languageProblem } from './language.ts';
import { mediaQueriesProblem, sizesProblem } from './media.ts';
import { acceptProblem, mimeTypeProblem } from './mime-type.ts';
import { integerBetween, isNumber } from './numbers.ts';
import { firstProblem, matching, type Problem } from './problem.ts';
import { readSrcset } from './srcset.ts';
import { isCustomElementName, isEmailAddress, keywordList, tokensProblem } from './tokens.ts';
import { absoluteUrlProblem, filledUrlProblem, httpUrlProblem, urlProblem } from './url.ts';

type ValueCheck = (value: string, element: Element) => Problem;

/** What an attribute's value must look like, and the code of the message when it does not. */
export interface Syntax {
  readonly code: string;
  readonly check: ValueCheck;
}

function passing(test: (value: string) => boolean, advice: string): (value: string) => Problem {
  return (value) => (test(value) ? undefined : advice);
}

function filledTokens(check?: (token: string) => Problem): ValueCheck {
  return (value) => (isBlank(value) ? 'Write a value, or remove the attribute' : tokensProblem(value, check));
}

function emailProblem(value: string, input: Element): Problem {
  const addresses = has(input, 'multiple') ? value.split(',') : [value];
  const isValid = addresses.every((address) => isEmailAddress(trimAsciiWhitespace(address)));
  return isValid ? undefined : 'Write an address such as "name@example.com"; a list needs commas and "multiple"';
}

function iconSizesProblem(value: string): Problem {
  const check = matching(/^(?:any|[1-9]\d*x[1-9]\d*)$/, 'Write "any", or sizes such as "16x16 32x32"');
  return isBlank(value) ? check(value) : tokensProblem(asciiLowercase(value), check);
}

function sandboxCheck(): ValueCheck {
  const check = keywordList(
    `allow-downloads allow-forms allow-modals allow-orientation-lock allow-pointer-lock allow-popups
    allow-popups-to-escape-sandbox allow-presentation allow-same-origin allow-scripts allow-top-navigation
    allow-storage-access-by-user-activation allow-top-navigation-by-user-activation
    allow-top-navigation-to-custom-protocols`,
  );
  return (value) => {
    const tokens = splitOnAsciiWhitespace(asciiLowercase(value));
    const clashes =
      tokens.includes('allow-top-navigation') && tokens.includes('allow-top-navigation-by-user-activation');
    return clashes ? 'Keep either "allow-top-navigation" or "allow-top-navigation-by-user-activation"' : check(value);
  };
}

/** The checks by the code of their messages, then by the name that the attribute tables use. */
function checksByCode(): Record<string, Record<string, ValueCheck>> {
  const isDigest = matching(
    /^sha(?:256|384|512)-[\w+/-]+={0,2}(?:\?.*)?$/,
    'Write hashes such as "sha384-" and Base64',
  );
  return {
    'bad-url': {
      url: urlProblem,
      'filled-url': filledUrlProblem,
      'absolute-url': absoluteUrlProblem,
      'absolute-urls': filledTokens(absoluteUrlProblem),
      'http-urls': (value) => firstProblem(splitOnAsciiWhitespace(value), httpUrlProblem),
    },
    'bad-srcset': { srcset: (value) => readSrcset(value).problem },
    'bad-sizes': { sizes: sizesProblem, 'icon-sizes': iconSizesProblem },
    'bad-media-query': { 'media-queries': mediaQueriesProblem },
    'bad-number': {
      integer: integerBetween(Number.NEGATIVE_INFINITY),
      count: integerBetween(0),
      positive: integerBetween(1),
      'count-or-unknown': (value) => (/^(?:-1|\d+)$/.test(value) ? undefined : 'Write a whole number of -1 or more'),
      'column-span': integerBetween(1, 1000),
      'row-span': integerBetween(0, 65534),
      'heading-offset': integerBetween(0, 8),
      number: passing(isNumber, 'Write a number such as "2" or "-0.5"'),
      'unsigned-number': passing((value) => isNumber(value) && Number(value) >= 0, 'Write a number of 0 or more'),
      'positive-number': passing((value) => isNumber(value) && Number(value) > 0, 'Write a number above 0'),
      step: passing(
        (value) => /^any$/i.test(value) || (isNumber(value) && Number(value) > 0),
        'Write "any" or a number above 0',
      ),
    },
    'bad-datetime': {
      date: passing(isDate, 'Write a date that exists, such as "2026-12-31"'),
      month: passing(isMonth, 'Write a month such as "2026-12"'),
      week: passing(isWeek, 'Write a week that exists, such as "2026-W52"'),
      time: passing(isTime, 'Write a time such as "09:30" or "09:30:15"'),
      'local-time': passing(isLocalDateTime, 'Write a date and time that exist, such as "2026-12-31T09:30"'),
      'edit-time': passing(
        (value) => isDate(value) || isGlobalDateTime(value),
        'Write a date that exists, such as "2026-12-31", or one with a time and zone, such as "2026-12-31T09:30Z"',
      ),
      'any-time': passing(
        (value) => isAnyTime(trimAsciiWhitespace(value)),
        'Write a date, time or duration such as "2026-12-31", "2026-12-31T09:30Z" or "PT2H"',
      ),
    },
    'bad-language': {
      language: (value) => (value === '' ? undefined : languageProblem(value)),
    },
    'bad-mime-type': {
      'mime-type': mimeTypeProblem,
      accept: acceptProblem,
      'script-type': (value) =>
        /^(?:module|importmap|speculationrules|)$/i.test(value) ? undefined : mimeTypeProblem(value),
    },
    'bad-autocomplete': { autocomplete: autocompleteProblem },
    'bad-rel': { rel: (value) => tokensProblem(asciiLowercase(value)) },
    'bad-keyword': {
      blocking: keywordList('render'),
      relevant: keywordList('additions removals text all'),
      'drop-effects': keywordList('copy execute link move none popup'),
      sandbox: sandboxCheck(),
      'list-type': matching(/^[1aAiI]$/, 'Write "1", "a", "A", "i" or "I"'),
      command: matching(
        /^(?:--|(?:(?:toggle|show|hide)-popover|close|request-close|show-modal)$)/i,
        'Write a built-in command such as "show-modal" or "toggle-popover", or begin your own with "--"',
      ),
    },
    'bad-value': {
      filled: matching(/./s, 'Write a value, or remove the attribute'),
      line: matching(/^[^\n\r]*$/, 'Remove the line break'),
      id: matching(/^[^\t\n\f\r ]+$/, 'Write at least one character, and no spaces'),
      ids: matching(/[^\t\n\f\r ]/, 'Write at least one id, or remove the attribute'),
      tokens: filledTokens(),
      'hash-name': matching(/^#./s, 'Write "#" and the name of a <map>'),
      target: matching(
        /^(?:[^_]|_(?:blank|self|parent|top)$)/i,
        'Write "_blank", "_self", "_parent", "_top" or a name that does not begin with "_"',
      ),
      'target-name': matching(/^[^_]/, 'Write a name that does not begin with "_"'),
      'custom-name': passing(
        isCustomElementName,
        'Write a lowercase name with a hyphen that SVG and MathML do not reserve',
      ),
      color: matching(/^#[\da-f]{6}$/i, 'Write "#" and six hexadecimal digits, the one form that every browser reads'),
      email: emailProblem,
      keys: (value) => tokensProblem(value, matching(/^.$/su, 'Write single characters, with spaces between them')),
      integrity: (value) => firstProblem(splitOnAsciiWhitespace(value), isDigest),
      properties: filledTokens((name) => (/[.:]/.test(name) ? absoluteUrlProblem(name) : undefined)),
    },
  };
}

/** The named syntaxes. */
export const SYNTAXES: ReadonlyMap<string, Syntax> = /* @__PURE__ */ (() =>
  new Map(
    Object.entries(checksByCode()).flatMap(([code, checks]) =>
      Object.entries(checks).map(([name, check]) => [name, { code, check }] as const),
    ),
  ))();

function oneOf(keywords: readonly string[], advice: string): Syntax {
  const accepts = (value: string): boolean => keywords.includes(value) || keywords.includes(asciiLowercase(value));
  return { code: 'bad-keyword', check: passing(accepts, advice) };
}

/** Reads the notation of the attribute tables. An attribute that takes any text has the syntax null. */
export function readDeclarations(declarations: string): Map<string, Syntax | null> {
  const syntaxes = new Map<string, Syntax | null>();
  for (const declaration of splitOnAsciiWhitespace(declarations)) {
    const [, name, mark, detail] = /^((?:xml:)?[^?=:]+)(.?)(.*)$/.exec(declaration) as RegExpExecArray;
    const keywords = detail.split('|');
    if (mark === '') syntaxes.set(name, null);
    else if (mark === '?')
      syntaxes.set(name, oneOf(['', name], 'Write it without a value to turn it on, or remove it'));
    else if (mark === '=') syntaxes.set(name, oneOf(keywords, `Write ${either(keywords.filter(Boolean))}`));
    else syntaxes.set(name, SYNTAXES.get(detail) as Syntax);
  }
  return syntaxes;
}
