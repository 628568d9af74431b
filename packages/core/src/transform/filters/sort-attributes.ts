import type { MarkupEventSource } from '../../tree/event-source.ts';
import type { Attribute } from '../../tree/types.ts';
import { type Filtered, runFilter } from './filter.ts';

function byName(first: Attribute, second: Attribute): number {
  return first.name < second.name ? -1 : Number(first.name > second.name);
}

/** Puts the attributes of each element in the order of their names, the same in every locale. */
export function sortAttributes<Source extends MarkupEventSource>(events: Source): Filtered<Source> {
  return runFilter('sortAttributes', events, (event) => {
    if (event?.kind === 'start') return [{ ...event, attributes: [...event.attributes].sort(byName) }];
    return event ? [event] : [];
  });
}
