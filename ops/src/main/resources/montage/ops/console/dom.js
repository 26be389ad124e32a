// Elements are built here and never from markup, so a member's text is only ever text.

const SVG = 'http://www.w3.org/2000/svg';

function fill(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === 'function') {
      element.addEventListener(name, value);
    } else if (value != null && value !== false) {
      element.setAttribute(name, value === true ? '' : value);
    }
  }
  element.append(...children.flat(Infinity).filter(child => child != null && child !== false));
  return element;
}

/** An attribute whose value is a function is a listener for the event of that name. */
export const h = (tag, attributes = {}, ...children) => fill(document.createElement(tag), attributes, children);
export const svg = (tag, attributes, ...children) => fill(document.createElementNS(SVG, tag), attributes, children);

export const span = (style, ...children) => h('span', { class: style }, children);
export const row = (style, ...children) => h('div', { class: `row ${style}` }, children);
export const column = (style, ...children) => h('div', { class: `column ${style}` }, children);

/** Leaves the element alone if nothing has changed, so that a selection or the focus survives a refresh. */
export function update(element, ...children) {
  const fresh = fill(element.cloneNode(false), {}, children);
  if (!fresh.isEqualNode(element)) {
    element.replaceChildren(...fresh.childNodes);
  }
}

export function panel(title, { id, size = '', tools = [] }, ...body) {
  return h('section', { id, class: size },
    h('header', {}, h('h2', {}, title), tools),
    h('div', { class: 'body' }, body));
}

/** The children of a list of facts, from labels to values. One without a value is left out. */
export function facts(values) {
  return Object.entries(values)
    .filter(([, value]) => value != null && value !== '')
    .map(([label, value]) => h('div', {}, h('dt', {}, label), h('dd', {}, value)));
}

export function select(attributes, choices, chosen) {
  return h('select', attributes, Object.entries(choices)
    .map(([value, label]) => h('option', { value, selected: value === chosen }, label)));
}

/** A search form. Its values go into the address, so that a search can be reloaded or passed on. */
export function filters(changed, ...controls) {
  const apply = event => {
    event.preventDefault();
    history.replaceState(null, '', `${location.hash.split('?')[0]}?${new URLSearchParams(form.values())}`);
    changed();
  };
  const form = h('form', { role: 'search', submit: apply }, controls, h('button', {}, 'Search'));
  form.addEventListener('change', event => event.target.type !== 'text' && apply(event));
  form.values = () => Object.fromEntries([...new FormData(form)].filter(([, value]) => value !== ''));
  return form;
}

export const field = (name, label, query, style) =>
  h('input', { type: 'text', name, placeholder: label, 'aria-label': label, value: query.get(name), class: style });

/** Opens a modal dialog, which is gone once it closes. */
export function modal(...children) {
  const dialog = h('dialog', { close: () => dialog.remove() }, children);
  document.body.append(dialog);
  dialog.showModal();
  return dialog;
}
