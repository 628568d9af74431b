import type { Element } from '../../tree/types.ts';
import { INPUT_VALUE_SYNTAXES } from '../facts/attributes.ts';
import { htmlName } from '../read.ts';
import type { CheckContext, Checker, Report } from '../types.ts';
import { SYNTAXES, type Syntax } from '../values/syntaxes.ts';
import { quote, tag } from '../words.ts';
import { declarationsOf, GLOBAL_SYNTAXES, inputType } from './declarations.ts';

/** Reports a value that does not have its syntax. */
export function checkValue(
  error: Report,
  element: Element,
  attribute: string,
  value: string,
  syntax: Syntax | null | undefined,
): void {
  const problem = syntax?.check(value, element);
  if (!syntax || problem === undefined) return;
  const subject = `The ${quote(attribute)} of ${tag(element.name)}`;
  error(syntax.code, `${subject} cannot be ${quote(value)}. ${problem}.`, element, attribute);
}

function inputSyntax(input: Element, attribute: string, value: string): Syntax | undefined {
  if (attribute !== 'value' && attribute !== 'min' && attribute !== 'max') return undefined;
  const type = inputType(input);
  const isUnset = attribute === 'value' && value === '' && type !== 'range';
  return isUnset ? undefined : SYNTAXES.get(INPUT_VALUE_SYNTAXES.get(type) ?? '');
}

/** Checks the syntax of attribute values. */
export function checkValues({ error }: CheckContext): Checker {
  return {
    startElement(element: Element): void {
      const list = element.attributeList;
      const name = list.length > 0 ? htmlName(element) : '';
      if (name === '') return;
      const { syntaxes } = declarationsOf(element, name);
      for (let index = 0; index < list.length; index += 2) {
        const attribute = list[index];
        const value = list[index + 1];
        const declared = syntaxes.get(attribute) ?? GLOBAL_SYNTAXES.get(attribute);
        const syntax = declared ?? (name === 'input' ? inputSyntax(element, attribute, value) : null);
        checkValue(error, element, attribute, value, syntax);
      }
    },
  };
}
