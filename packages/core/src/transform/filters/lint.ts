import { CoppiceError } from '../../errors.ts';
import { checkOptions, describeValue } from '../../options.ts';
import { VOID_ELEMENTS } from '../../standard/elements.ts';
import { HTML_NAMESPACE } from '../../standard/namespaces.ts';
import type { MarkupEventSource } from '../../tree/event-source.ts';
import type { EndEvent, MarkupEvent, StartEvent } from '../../tree/events.ts';
import { type Filtered, runFilter } from './filter.ts';

/** The options of `lint`. */
export interface LintOptions {
  /** Every element must be ended, in order. The default is true; markup as `stream` yields it often is not. */
  readonly requireMatchingTags?: boolean;
}

const STRING_FIELDS: Readonly<Record<MarkupEvent['kind'], readonly string[]>> = {
  start: ['name'],
  end: ['name'],
  text: ['data'],
  comment: ['data'],
  doctype: ['name', 'publicId', 'systemId'],
  instruction: ['target', 'data'],
  entity: ['name'],
};

function isNamespace(value: unknown): boolean {
  return value === null || (typeof value === 'string' && value !== '');
}

function attributeProblem({ name: element, attributes }: StartEvent): string | null {
  if (!Array.isArray(attributes)) return `the attributes of <${element}> are not an array`;
  const names = new Set<string>();
  for (const attribute of attributes) {
    const { name, value, namespace } = attribute ?? {};
    if (typeof name !== 'string' || name === '') return `an attribute of <${element}> has no name`;
    const subject = `the attribute "${name}" of <${element}>`;
    if (typeof value !== 'string') return `${subject} has ${describeValue(value)} as its value, not a string`;
    if (!isNamespace(namespace)) return `the namespace of ${subject} is neither a URI nor null`;
    if (names.has(name)) return `${subject} is there twice`;
    names.add(name);
  }
  return null;
}

function tagProblem(event: StartEvent | EndEvent): string | null {
  const { name, namespace } = event;
  if (name === '') return 'its name is empty';
  if (!isNamespace(namespace)) return `the namespace of <${name}> is neither a URI nor null`;
  const isVoid = namespace === HTML_NAMESPACE && VOID_ELEMENTS.has(name);
  if (event.kind === 'end') return isVoid ? `<${name}> is void, and has no end` : null;
  const expected = namespace === HTML_NAMESPACE ? isVoid : Boolean(event.empty);
  return event.empty === expected ? attributeProblem(event) : `"empty" must be ${expected} for <${name}>`;
}

function eventProblem(event: MarkupEvent): string | null {
  if (!Object.hasOwn(STRING_FIELDS, event.kind)) return `its kind is ${describeValue(event.kind)}`;
  const field = STRING_FIELDS[event.kind].find((name) => typeof Reflect.get(event, name) !== 'string');
  if (field) return `its "${field}" is ${describeValue(Reflect.get(event, field))}, not a string`;
  if (event.kind === 'text' && event.data === '') return 'its text is empty';
  return event.kind === 'start' || event.kind === 'end' ? tagProblem(event) : null;
}

function nestingProblem(event: MarkupEvent, open: StartEvent[]): string | null {
  if (event.kind === 'start' && !event.empty) open.push(event);
  if (event.kind !== 'end') return null;
  const start = open.pop();
  if (!start) return `</${event.name}> ends nothing`;
  if (start.name !== event.name) return `</${event.name}> comes where </${start.name}> is due`;
  return start.namespace === event.namespace ? null : `</${event.name}> is not in the namespace of its start`;
}

/** Passes events on unchanged, and throws at the first that is malformed. It is for testing your own filters. */
export function lint<Source extends MarkupEventSource>(events: Source, options?: LintOptions): Filtered<Source> {
  checkOptions('lint', options, { requireMatchingTags: 'boolean' });
  const open: StartEvent[] = [];
  let count = 0;
  return runFilter('lint', events, (event) => {
    if (event === null) {
      const unended = open.pop();
      if (unended) throw new CoppiceError('invalid-event', `lint: the events end while <${unended.name}> is open.`);
      return [];
    }
    count++;
    const problem =
      eventProblem(event) ?? (options?.requireMatchingTags === false ? null : nestingProblem(event, open));
    if (problem) throw new CoppiceError('invalid-event', `lint: event ${count} is wrong: ${problem}.`);
    return [event];
  });
}
