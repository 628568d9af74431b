import type { Element, Node } from '../../tree/types.ts';
import { childText, get, has, htmlName } from '../read.ts';
import type { CheckContext, Checker } from '../types.ts';
import { SYNTAXES } from '../values/syntaxes.ts';
import { quote } from '../words.ts';
import { byName } from './dispatch.ts';

/** Checks what may occur only once in a page or a part of it, and the text of `time`. */
export function checkDocument({ root, error, warning }: CheckContext): Checker {
  /** The root, and each open dialog and popover. Each may have one element with `autofocus`. */
  const focusScopes: { node: Node; hasAutofocus: boolean }[] = [{ node: root, hasAutofocus: false }];
  const mediaWithDefault = new Set<Node | null>();
  const openGroups = new Set<string>();
  let hasMain = false;

  const checkElement = byName({
    main(main): void {
      if (has(main, 'hidden')) return;
      if (hasMain) error('duplicate-element', 'Keep one <main>, or give the others "hidden".', main);
      hasMain = true;
    },
    track(track): void {
      if (!has(track, 'default')) return;
      if (mediaWithDefault.has(track.parent))
        error('duplicate-choice', 'Make only one <track> the "default".', track, 'default');
      mediaWithDefault.add(track.parent);
    },
    details(details): void {
      const group = has(details, 'open') && get(details, 'name');
      if (!group) return;
      if (openGroups.has(group))
        warning('duplicate-choice', `Open only one <details> named ${quote(group)}.`, details, 'open');
      openGroups.add(group);
    },
    time(time): void {
      const problem = has(time, 'datetime') ? undefined : SYNTAXES.get('any-time')?.check(childText(time), time);
      if (problem !== undefined) error('bad-content', `${problem} in this <time>, or in its "datetime".`, time);
    },
  });

  return {
    startElement(element: Element): void {
      checkElement(element);
      if (htmlName(element) === 'dialog' || has(element, 'popover'))
        focusScopes.push({ node: element, hasAutofocus: false });
      if (!has(element, 'autofocus')) return;
      const scope = focusScopes[focusScopes.length - 1];
      if (scope.hasAutofocus) {
        error(
          'duplicate-choice',
          'Give "autofocus" to only one element of a page, dialog or popover.',
          element,
          'autofocus',
        );
      }
      scope.hasAutofocus = true;
    },
    endElement(element: Element): void {
      if (focusScopes[focusScopes.length - 1].node === element) focusScopes.pop();
    },
  };
}
