import { splitOnAsciiWhitespace } from '../../standard/ascii.ts';
import type { Element } from '../../tree/types.ts';
import { CONTEXT_ROLES, CONTROL_ROLES, FLAT_ROLES, ITEM_ROLES } from '../facts/aria.ts';
import { get, has, htmlName } from '../read.ts';
import type { CheckContext } from '../types.ts';
import { either, quote, tag } from '../words.ts';
import type { Semantics } from './roles.ts';
import { Tally } from './tally.ts';

const GROUPING_ROLES = ['menu', 'menubar', 'tree'];

/** An element with an id, by which `aria-owns` can give it, and all inside it, another parent. */
interface Ownable {
  readonly element: Element;
  readonly id: string;
  readonly outer: Ownable | undefined;
}

/** Checks that roles are inside those they need, and outside those they must avoid. */
export class RoleStructure {
  readonly #context: CheckContext;
  readonly #openRoles = new Tally();
  readonly #openControls: string[] = [];
  readonly #ownables: Ownable[] = [];
  readonly #ownedIds = new Set<string>();
  readonly #strays: { element: Element; role: string; ownable: Ownable | undefined }[] = [];
  #ownable: Ownable | undefined;
  #selectedTab: Element | undefined;
  #hasTabPanel = false;

  constructor(context: CheckContext) {
    this.#context = context;
  }

  /** Notes the start of an element. */
  enter(element: Element, { explicitRole, role }: Semantics, parent: Semantics): void {
    const id = get(element, 'id');
    if (id !== null) {
      this.#ownable = { element, id, outer: this.#ownable };
      this.#ownables.push(this.#ownable);
    }
    if (has(element, 'aria-owns')) {
      for (const owned of splitOnAsciiWhitespace(get(element, 'aria-owns') as string)) this.#ownedIds.add(owned);
    }
    if (explicitRole !== undefined) this.#checkPlace(element, explicitRole, parent.explicitRole ?? '');
    if (role === 'heading') this.#checkHeading(element);
    if (role === 'tab' && get(element, 'aria-selected') === 'true') this.#selectedTab ??= element;
    this.#hasTabPanel ||= role === 'tabpanel';
    if (role !== undefined) this.#openRoles.add(role, 1);
    if (isControlContainer(element)) this.#openControls.push(element.name);
  }

  /** Notes the end of an element. */
  leave(element: Element, { role }: Semantics): void {
    if (this.#ownable?.element === element) this.#ownable = this.#ownable.outer;
    if (role !== undefined) this.#openRoles.add(role, -1);
    if (isControlContainer(element)) this.#openControls.pop();
  }

  /** Reports the roles that turned out to have no owner. */
  finish(): void {
    const { root, error } = this.#context;
    if (root.kind !== 'document') return;
    if (this.#selectedTab !== undefined && !this.#hasTabPanel) {
      error(
        'missing-child',
        'Add an element with the role "tabpanel" for this selected tab.',
        this.#selectedTab,
        'role',
      );
    }
    const owned = new Set<Ownable | undefined>();
    for (const ownable of this.#ownables) {
      if (this.#ownedIds.has(ownable.id) || owned.has(ownable.outer)) owned.add(ownable);
    }
    for (const { element, role, ownable } of this.#strays) {
      if (owned.has(ownable)) continue;
      const message = `Put the role ${quote(role)} inside the role ${either(CONTEXT_ROLES.get(role) ?? [])}.`;
      error('missing-ancestor', message, element, 'role');
    }
  }

  #checkHeading(heading: Element): void {
    const flat = this.#openRoles.firstOf(FLAT_ROLES);
    if (flat === undefined) return;
    const message = `Move this heading out of the ${quote(flat)} around it, whose content is read as plain text.`;
    this.#context.error('forbidden-descendant', message, heading);
  }

  #checkPlace(element: Element, role: string, parentRole: string): void {
    // A group holds what the menu or tree around it holds.
    const listRole =
      parentRole === 'group' ? this.#openRoles.firstOf(GROUPING_ROLES) : htmlName(element) === 'li' && parentRole;
    const itemRoles = ITEM_ROLES.get(listRole || '');
    const isMisfit =
      itemRoles?.has(role) === false ||
      (parentRole === 'rowgroup' && role !== 'row') ||
      (parentRole === 'list' && role === 'group');
    if (isMisfit && role !== 'none' && role !== 'presentation') {
      const message = `Change the role ${quote(role)}, which a child of the role ${quote(parentRole)} cannot have.`;
      this.#context.error('role-not-allowed', message, element, 'role');
    }
    const contexts = CONTEXT_ROLES.get(role);
    if (contexts !== undefined && this.#openRoles.firstOf(contexts) === undefined) {
      this.#strays.push({ element, role, ownable: this.#ownable });
    }
    const container = this.#openControls.at(-1);
    if (container !== undefined && CONTROL_ROLES.has(role)) {
      const message = `Move the role ${quote(role)} out of the ${tag(container)} around it, which must not hold a control.`;
      this.#context.error('forbidden-descendant', message, element, 'role');
    }
  }
}

function isControlContainer(element: Element): boolean {
  const name = htmlName(element);
  return name === 'a' || name === 'button';
}
