import { expect, test } from 'vitest';
import { createRandom } from '../../../../test/support/random.js';
import { Category, nameOf, Tag } from '../standard/tags.ts';
import { FormattingList } from './formatting-list.ts';
import { Context, OpenElement, OpenElements } from './open-elements.ts';

function elementOf(text, attributes = []) {
  const name = nameOf(text);
  return new OpenElement(text, name, attributes, Context.Html, name.categories);
}

test('the stack answers as a search of an array does', () => {
  const names = ['b', 'i', 'div', 'form', 'table', 'x-y', 'li'];
  const isSpecial = (element) => element.categories & Category.Special;
  const isBoundary = (element) => element.categories & Category.ScopeBoundary;
  for (let seed = 0; seed < 100; seed++) {
    const random = createRandom(seed);
    const stack = new OpenElements(null);
    const model = [elementOf('html')];
    stack.push(model[0]);
    for (let step = 0; step < 100; step++) {
      const index = random.below(model.length);
      const element = model[index];
      const blockIndex = model.findIndex((other, at) => at > index && isSpecial(other));
      if (random.chance(0.6)) {
        model.push(elementOf(random.pick(names)));
        stack.push(model.at(-1));
      } else if (element.tag === Tag.B && blockIndex > 0) {
        model.splice(blockIndex + 1, 0, elementOf('b'));
        stack.moveAbove(element, model[blockIndex + 1], model[blockIndex]);
        model.splice(index, 1);
      } else if (!isBoundary(element)) stack.remove(model.splice(index, 1)[0]);

      const name = nameOf(random.pick(names));
      const search = (stops) => {
        const found = model.findLast((other) => other.name.text === name.text || stops(other));
        return found.name.text === name.text ? found : null;
      };
      const orderOf = (found) => found?.order;
      expect(orderOf(stack.beforeSpecial(name))).toBe(orderOf(search(isSpecial)));
      if (name.tag !== Tag.Other) expect(orderOf(stack.inScope(name.tag))).toBe(orderOf(search(isBoundary)));
      expect(stack.depth).toBe(model.length);
    }
  }
});

function entriesOf(list) {
  const entries = [];
  for (let entry = list.last; entry; entry = entry.previous) entries.unshift(entry.element);
  return entries;
}

test('the formatting list keeps three twins between markers', () => {
  const list = new FormattingList();
  const twin = (index) => elementOf('b', index % 2 ? ['x', '1', 'y', '2'] : ['y', '2', 'x', '1']);
  const elements = [twin(0), elementOf('b', ['x', '2']), twin(1), twin(2), twin(3)];
  for (const element of elements) list.push(element);
  const kept = () => entriesOf(list).map((element) => elements.indexOf(element));
  expect(kept()).toEqual([1, 2, 3, 4]);

  list.pushMarker();
  expect(list.find(Tag.B)).toBeNull();
  list.push(twin(4));
  expect(kept()).toEqual([1, 2, 3, 4, -1]);
  list.clearToMarker();
  expect(list.find(Tag.B).element).toBe(elements[4]);
});
