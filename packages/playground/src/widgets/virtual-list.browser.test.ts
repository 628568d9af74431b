import { afterEach, describe, expect, it } from 'vitest';
import { userEvent } from 'vitest/browser';
import styles from '../styles/rows.css?inline';
import { VirtualList } from './virtual-list.ts';

function mount(count) {
  const list = Object.assign(new VirtualList(), { count, selected: -1, label: 'Numbers' });
  list.row = (index) => ({ content: `row ${index}` });
  list.style.cssText = 'display: block; position: relative; height: 240px';
  list.addEventListener('pick', ({ detail }) => {
    list.selected = detail;
  });
  document.body.append(Object.assign(document.createElement('style'), { textContent: styles }), list);
  return list;
}

const activeRow = (list) => document.getElementById(list.querySelector('.rows').getAttribute('aria-activedescendant'));

afterEach(() => document.body.replaceChildren());

describe('VirtualList', () => {
  it('makes only the rows in view, and reaches the last by keyboard', async () => {
    const list = mount(200_000);
    await expect.poll(() => list.textContent).toContain('row 5');
    list.querySelector('.rows').focus();
    await userEvent.keyboard('{End}{ArrowUp}');
    await expect.poll(() => activeRow(list)?.textContent).toBe('row 199998');
    expect(activeRow(list).ariaSetSize).toBe('200000');
    expect(list.querySelectorAll('.row').length).toBeLessThan(25);
  });

  it('shows rows again when it shrinks while scrolled to its end', async () => {
    const list = mount(5000);
    await expect.poll(() => list.textContent).toContain('row 5');
    list.selected = 4999;
    await expect.poll(() => list.textContent).toContain('row 4999');
    Object.assign(list, { count: 3, selected: -1 });
    await expect
      .poll(() => [...list.querySelectorAll('.row')].map((row) => row.textContent))
      .toEqual(['row 0', 'row 1', 'row 2']);
  });
});
