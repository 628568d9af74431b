import { CoppiceError } from '../errors.ts';
import { describeValue } from '../options.ts';
import type { SourceRange } from '../tree/types.ts';
import type { Finding, FindingCode } from './policy.ts';

/** Makes a finding, with its message. */
export function createFinding(
  code: FindingCode,
  tag: string,
  location: SourceRange | null,
  attribute: string | null = null,
  value: string | null = null,
): Finding {
  const node = tag[0] === '#' ? tag.slice(1) : `<${tag}>`;
  const subject = attribute === null ? node : `${describeValue(value)} in ${attribute} of ${node}`;
  const message = `${code.replaceAll('-', ' ').replace('url', 'URL')}: ${subject}`;
  return { code, message, tag, attribute, value, location };
}

/** Content that a policy with `onUnsafe: 'throw'` does not allow. */
export class UnsafeContentError extends CoppiceError {
  override name: string = 'UnsafeContentError';
  /** The first thing that would have been removed. */
  readonly finding: Finding;

  constructor(finding: Finding) {
    const { location } = finding;
    super(finding.code, finding.message + (location ? ` (line ${location.line}, column ${location.column})` : ''));
    this.finding = finding;
  }
}
