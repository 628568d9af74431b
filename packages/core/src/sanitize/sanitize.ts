import type { Input } from '../parser/options.ts';
import { writeTree } from '../serialize/html-tree.ts';
import { assertParentNode } from '../transform/arguments.ts';
import type { ParentNode } from '../tree/types.ts';
import type { CompiledPolicy } from './compile.ts';
import type { Finding, Policy } from './policy.ts';
import { compiledPolicy } from './policy-cache.ts';
import { Run } from './run.ts';

/** Sanitized HTML, with what was removed from it. */
export interface SanitizeReport {
  readonly html: string;
  /** Whether there are no findings. Use `html` even so: the input may have unclosed tags. */
  readonly clean: boolean;
  /** In source order. */
  readonly findings: readonly Finding[];
}

/** The sanitizing functions, bound to one policy. */
export interface Sanitizer {
  readonly sanitize: (input: Input) => string;
  readonly sanitizeWithReport: (input: Input) => SanitizeReport;
  readonly sanitizeTree: <Root extends ParentNode>(root: Root) => Root;
}

function cleanText(input: Input, compiled: CompiledPolicy, wantsFindings = false): SanitizeReport {
  const run = new Run(wantsFindings ? 'sanitizeWithReport' : 'sanitize', compiled, wantsFindings);
  const root = run.parse(input, { isDocument: compiled.policy.document });
  const findings = run.clean(root);
  return { html: writeTree(root, false), clean: findings.length === 0, findings };
}

function cleanNode<Root extends ParentNode>(root: Root, compiled: CompiledPolicy): Root {
  assertParentNode('sanitizeTree', root);
  new Run('sanitizeTree', compiled).clean(root);
  return root;
}

/** Makes untrusted HTML safe to place in an element such as `<div>`. */
export function sanitize(input: Input, policy?: Policy): string {
  return cleanText(input, compiledPolicy(policy)).html;
}

/** Sanitizes, and tells what was removed, why and where. */
export function sanitizeWithReport(input: Input, policy?: Policy): SanitizeReport {
  return cleanText(input, compiledPolicy(policy), true);
}

/** Sanitizes a tree in place, and returns it. `root` itself stays; if its tag is not allowed, it loses its attributes. */
export function sanitizeTree<Root extends ParentNode>(root: Root, policy?: Policy): Root {
  return cleanNode(root, compiledPolicy(policy));
}

/** Checks a policy now, and gives functions that keep to it even if the object is changed later. */
export function createSanitizer(policy?: Policy): Sanitizer {
  const compiled = compiledPolicy(policy);
  return {
    sanitize: (input) => cleanText(input, compiled).html,
    sanitizeWithReport: (input) => cleanText(input, compiled, true),
    sanitizeTree: (root) => cleanNode(root, compiled),
  };
}
