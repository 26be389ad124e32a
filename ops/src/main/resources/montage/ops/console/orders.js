import { live, read } from './api.js';
import { field, filters, h, panel, select } from './dom.js';
import { date, number, orderLink, side, some, status, time } from './format.js';
import { eventTable } from './messages.js';
import { paged, table } from './table.js';

const STATUSES = ['open', 'filled', 'cancelled', 'expired', 'rejected'];

/** With `full`, every column. */
export const orderTable = (full = false) => table([
  ['Order', order => orderLink(order.id), 'right'],
  full && ['Day', order => date(order.enteredAt), 'dim'],
  ['Entered', order => time(order.enteredAt)],
  ['Firm', order => order.firm],
  full && ['Session', order => order.session, 'dim'],
  full && ['ClOrdID', order => order.clOrdId, 'name mono'],
  ['Side', order => side(order.side)],
  ['Qty', order => number(order.quantity), 'right'],
  ['Symbol', order => order.symbol, 'name'],
  ['Price', order => order.price, 'right'],
  full && ['Terms', order => [order.type, order.timeInForce, order.route].filter(Boolean).join(' '), 'name dim'],
  ['Status', order => status(order.status)],
  ['Filled', order => some(order.filled), 'right'],
  full && ['Average', order => order.averagePrice, 'right'],
  ['Why it closed', order => h('span', { title: order.reason }, order.reason), 'clipped dim'],
].filter(Boolean), {
  key: order => order.id,
  open: order => location.assign(`#/orders/${order.id}`),
  empty: full ? 'No order matches.' : 'No orders yet.',
});

export function ordersPage(signal, query) {
  const choices = Object.fromEntries([['', 'Any status'], ...STATUSES.map(word => [word, word])]);
  const search = filters(() => orders.restart(),
    field('clOrdId', 'ClOrdID, past or present', query, 'long'),
    field('symbol', 'Symbol', query),
    field('firm', 'Firm', query),
    field('session', 'Session', query),
    select({ name: 'status', 'aria-label': 'Status' }, choices, query.get('status')));
  const orders = paged(signal, orderTable(true), '/api/orders', search.values);
  const jump = event => {
    event.preventDefault();
    location.assign(`#/orders/${event.target.elements.order.value.trim()}`);
  };
  const byNumber = h('form', { submit: jump },
    h('input', { name: 'order', placeholder: 'Go to OrderID', 'aria-label': 'Go to OrderID', required: true, pattern: '\\s*\\d+\\s*' }));

  const declined = eventTable();
  const declinedPanel = panel('Requests of that name that were declined before they reached the matcher',
    { id: 'declined', size: 'fit' }, declined.element);
  declinedPanel.hidden = true;
  live(signal, async () => {
    const { clOrdId } = search.values();
    const events = clOrdId ? await read(`/api/session-events?${new URLSearchParams({ clOrdId, limit: 8 })}`) : [];
    declined.show(events.reverse());
    declinedPanel.hidden = events.length === 0;
  });
  return [panel('Orders', { id: 'orders', tools: [search, byNumber] }, orders.element), declinedPanel];
}
