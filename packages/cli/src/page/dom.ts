import { subtypeName } from '../analysis/parts.js';

export type Child = Node | string;

/** Strings become text nodes, so nothing from a log is ever parsed as HTML. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string>,
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.append(...children);
  return node;
}

export function section(id: string, title: string, ...children: Child[]): HTMLElement {
  return element('section', { id }, element('h2', {}, title), ...children);
}

export function table(headers: string[], rows: Child[][]): HTMLElement {
  const row = (tag: 'th' | 'td', cells: Child[]): HTMLElement =>
    element('tr', {}, ...cells.map((cell) => element(tag, {}, cell)));
  const body = element('tbody', {}, ...rows.map((cells) => row('td', cells)));
  return element(
    'div',
    { class: 'scroll' },
    element('table', {}, element('thead', {}, row('th', headers)), body),
  );
}

/** A paragraph, if there is anything to say. */
export function note(text: string | null): HTMLElement[] {
  return text ? [element('p', {}, text)] : [];
}

export function code(text: string | null | undefined): Child {
  return text ? element('code', {}, text) : '';
}

export function subtype(type: string, name: string): HTMLElement {
  return element('span', { class: 'subtype' }, subtypeName(type, name));
}
