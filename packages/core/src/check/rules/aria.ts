import type { Element } from '../../tree/types.ts';
import {
  ALLOWED_ROLES,
  ARIA_ATTRIBUTES,
  BORROWED_ROLES,
  FORMER_ROLES,
  LIMITED_ELEMENTS,
  NAMELESS_ROLES,
  NATIVE_ROLES,
  REQUIRED_STATES,
  ROLES,
  SUPPORTING_ROLES,
} from '../facts/aria.ts';
import { INPUT_ATTRIBUTE_TYPES } from '../facts/attributes.ts';
import { has, keyword, keywords } from '../read.ts';
import type { CheckContext, Checker } from '../types.ts';
import { readDeclarations } from '../values/syntaxes.ts';
import { either, quote, tag } from '../words.ts';
import { RoleStructure } from './role-structure.ts';
import { OUTSIDE, type Semantics, semanticsOf } from './roles.ts';
import { checkValue } from './values.ts';

const SYNTAXES = /* @__PURE__ */ readDeclarations(ARIA_ATTRIBUTES);

/** What in the element's own markup says otherwise than an ARIA attribute. https://w3c.github.io/html-aria/#docconformance-attr */
function nativeRival(element: Element, { variant }: Semantics, state: string): string | false {
  const value = keyword(element, `aria-${state}`);
  switch (state) {
    case 'checked':
      return (variant === 'input:checkbox' || variant === 'input:radio') && 'the state of the input';
    case 'readonly':
      if (value === 'true')
        return /^(?:true|plaintext-only|)$/.test(keyword(element, 'contenteditable') ?? 'false') && '"contenteditable"';
      return has(element, state) && quote(state);
    case 'disabled':
    case 'required':
      return has(element, state) && value === 'false' && quote(state);
    case 'placeholder':
    case 'valuemax':
    case 'valuemin': {
      const attribute = state.replace('value', '');
      return has(element, attribute) && quote(attribute);
    }
    case 'colspan':
    case 'rowspan':
      return (keyword(element, state) ?? value) !== value && quote(state);
    case 'expanded':
      if (variant === 'summary:details') return 'the state of the <details>';
      return has(element, 'popovertarget') ? '"popovertarget"' : has(element, 'command') && '"command"';
    case 'pressed':
      return variant === 'summary:details' && 'the state of the <details>';
    case 'hidden':
      if (value !== 'true') return has(element, 'hidden') && '"hidden"';
      return variant === 'body' ? 'the purpose of a page' : keyword(element, 'hidden') === 'until-found' && '"hidden"';
    default:
      return false;
  }
}

/** Whether the element has an attribute of its own with the same meaning, as `required` is to `aria-required`. */
function hasCounterpart(variant: string, state: string): boolean {
  if (variant.startsWith('select')) return state === 'multiselectable';
  if (!variant.startsWith('input:') || !/^(?:placeholder|readonly|required|valuemin|valuemax)$/.test(state))
    return false;
  return INPUT_ATTRIBUTE_TYPES.get(state.replace('value', ''))?.has(variant.slice('input:'.length)) === true;
}

/** The roles that an attribute needs, if the element has none of them. */
function lackingRoles(variant: string, role: string, state: string): ReadonlySet<string> | undefined {
  const roles = SUPPORTING_ROLES.get(state);
  // A custom element can have a role that only its script knows.
  const isCustom = role === '' && variant.includes('-');
  return roles?.has(role) || isCustom || hasCounterpart(variant, state) ? undefined : roles;
}

/** Why an element may not have an ARIA attribute that its role supports, if it may not. */
function objection(element: Element, semantics: Semantics, role: string, state: string): string | false {
  const { variant } = semantics;
  if (LIMITED_ELEMENTS.get(variant)?.has(state) === false) return `This ${tag(element.name)} does not take it`;
  if (/^(?:label|labelledby|braillelabel)$/.test(state) && NAMELESS_ROLES.has(role)) {
    return `It needs a role that can have a name, which ${quote(role)} cannot`;
  }
  const rival = nativeRival(element, semantics, state);
  return rival && `It contradicts ${rival}`;
}

/** Checks roles and ARIA attributes: that they exist, suit their element, and stand where they belong. */
export function checkAria(context: CheckContext): Checker {
  const { error, warning } = context;
  const stack = [OUTSIDE];
  const structure = new RoleStructure(context);

  function checkRole(element: Element, { variant, explicitRole: role }: Semantics): void {
    const words = keywords(element, 'role');
    const unknown = words.length === 0 ? '' : words.find((word) => !ROLES.has(word));
    if (unknown !== undefined)
      error('unknown-role', `ARIA has no role ${quote(unknown)}. Correct or remove it.`, element, 'role');
    if (role === undefined) return;
    const allowed = ALLOWED_ROLES.get(variant);
    const isNative = role === NATIVE_ROLES.get(variant) || (variant === 'img:decorative' && role === 'presentation');
    if (isNative) {
      warning(
        'needless-attribute',
        `Remove "role": this ${tag(element.name)} is ${quote(role)} without it.`,
        element,
        'role',
      );
      return;
    }
    if (allowed?.has(role) === false) {
      const advice =
        allowed.size > 0 && allowed.size < 8 ? `, or write ${either(allowed)}` : ', or use another element';
      error(
        'role-not-allowed',
        `This ${tag(element.name)} cannot have the role ${quote(role)}. Remove it${advice}.`,
        element,
        'role',
      );
    }
    const state = variant === 'input:checkbox' && role === 'button' ? 'aria-pressed' : REQUIRED_STATES.get(role);
    const isImplied = state !== 'aria-pressed' && /^(?:input:(?:checkbox|radio|range)|h\d)$/.test(variant);
    if (state !== undefined && !isImplied && !has(element, state)) {
      error('missing-attribute', `Add ${quote(state)}, which the role ${quote(role)} needs.`, element, state);
    }
  }

  function checkState(element: Element, semantics: Semantics, attribute: string, value: string): void {
    const state = attribute.slice('aria-'.length);
    const syntax = SYNTAXES.get(state);
    if (syntax === undefined) {
      error('unknown-aria', `ARIA has no attribute ${quote(attribute)}. Correct or remove it.`, element, attribute);
      return;
    }
    checkValue(error, element, attribute, value, syntax);
    const role = semantics.role ?? BORROWED_ROLES.get(semantics.variant) ?? '';
    const roles = lackingRoles(semantics.variant, role, state);
    const reason = roles ? `It needs the role ${either(roles)}` : objection(element, semantics, role, state);
    const report = roles && FORMER_ROLES.get(state)?.test(role) ? warning : error;
    if (reason) report('aria-not-allowed', `Remove ${quote(attribute)}. ${reason}.`, element, attribute);
  }

  return {
    startElement(element: Element): void {
      const parent = stack[stack.length - 1];
      const semantics = semanticsOf(element, parent);
      const list = element.attributeList;
      for (let index = 0; index < list.length; index += 2) {
        if (list[index] === 'role') checkRole(element, semantics);
        else if (list[index].startsWith('aria-')) checkState(element, semantics, list[index], list[index + 1]);
      }
      structure.enter(element, semantics, parent);
      stack.push(semantics);
    },
    endElement: (element) => structure.leave(element, stack.pop() as Semantics),
    endDocument: () => structure.finish(),
  };
}
