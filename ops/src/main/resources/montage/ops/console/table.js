import { get, live, refresh } from './api.js';
import { h, update } from './dom.js';

/**
 * A table that is changed in place, cell by cell.
 *
 * Each column is [heading, content, style]. `content` takes the row, and a function that gives that row as it is by
 * the time of a click. `key` tells rows apart, and `open` is what Enter or a click does to one.
 */
export function table(columns, { key, open, style, empty = 'Nothing yet.', kind }) {
  const body = h('tbody');
  const note = h('p', { class: 'empty', hidden: true }, empty);
  const grid = h('table', { class: kind, hidden: true },
    h('thead', {}, h('tr', {}, columns.map(([heading, , cell]) => h('th', { class: cell?.match(/right|price/)?.[0], scope: 'col' }, heading)))),
    body);
  let lines = new Map();

  function newLine() {
    const choose = event => {
      if (open && !event.target.closest('a, button') && getSelection().isCollapsed) {
        open(line.data);
      }
    };
    const line = h('tr', { tabindex: -1, click: choose, keydown: event => event.key === 'Enter' && choose(event) },
      columns.map(([, , cell]) => h('td', { class: cell })));
    return line;
  }

  function show(rows) {
    const before = lines;
    lines = new Map();
    rows.forEach((data, index) => {
      const name = key ? key(data) : index;
      const line = before.get(name) ?? newLine();
      before.delete(name);
      lines.set(name, line);
      line.data = data;
      line.className = `${open ? 'opens' : ''} ${style?.(data) || ''}`;
      columns.forEach(([, content], i) => update(line.cells[i], content(data, () => line.data)));
    });
    before.forEach(line => line.remove());
    [...lines.values()].forEach((line, index) => {
      line.tabIndex = index === 0 ? 0 : -1;
      if (body.rows[index] !== line) {
        body.insertBefore(line, body.rows[index] ?? null);
      }
    });
    grid.hidden = rows.length === 0;
    note.hidden = rows.length > 0;
  }

  return { element: h('div', {}, grid, note), show };
}

/**
 * Keeps a table filled from a paged route, with buttons for the other pages. `query` gives the present filters, and
 * `newestFirst` turns each page over. The result's `restart` goes back to the first page.
 */
export function paged(signal, view, path, query, { newestFirst = true } = {}) {
  let page = null;
  let next = null;
  const turn = to => {
    page = to;
    refresh();
  };
  const address = () => page ?? `${path}?${new URLSearchParams({ limit: 100, ...query() })}`;
  const first = h('button', { hidden: true, click: () => turn(null) }, newestFirst ? 'Newest' : 'First');
  const more = h('button', { hidden: true, click: () => turn(next) }, newestFirst ? 'Older' : 'Next');
  live(signal, async () => {
    const asked = address();
    const answer = await get(asked);
    if (asked === address()) {
      view.show(newestFirst ? answer.body.reverse() : answer.body);
      next = answer.next;
      first.hidden = !page;
      more.hidden = !next;
    }
  });
  return { element: [view.element, h('div', { class: 'pager' }, first, more)], restart: () => turn(null) };
}
