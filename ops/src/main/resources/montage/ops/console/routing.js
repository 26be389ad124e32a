import { button, offers } from './actions.js';
import { live, read } from './api.js';
import { column, panel, row, span } from './dom.js';
import { date, light, number, orderLink, pairs, some, time } from './format.js';
import { table } from './table.js';

const FIGURES_PERIOD_MILLIS = 5000;

const link = up => light(up ? 'good' : 'bad', up ? 'up' : 'down');

/** The columns for a row's `figures`, which a market lacks until it has had a child. */
const FIGURES = [
  ['Children', ({ figures }) => figures && number(figures.children), 'right'],
  ['Sent', ({ figures }) => figures && number(figures.sent), 'right'],
  ['Filled', ({ figures }) => figures && `${figures.fillRate}%`, 'right'],
  ['Improved $', ({ figures }) => figures?.improvement, 'right'],
  ['Fees $', ({ figures }) => figures?.fees, 'right'],
  ['p50 ms', ({ figures }) => figures?.medianMillis, 'right'],
  ['p99 ms', ({ figures }) => figures?.p99Millis, 'right'],
];

const marketTable = () => table([
  ['Market', market => market.name],
  ['Kind', market => market.kind, 'dim'],
  ['Orders', market => link(market.linked)],
  ['Quotes', market => link(market.quoting)],
  ...FIGURES,
  ['Trouble', market => [
    market.selfHelp && span('warn', `Self-help: ${market.selfHelp} `),
    span('dim', pairs(market.traits ?? {})),
  ], 'prose'],
  ['', (market, latest) => [
    offers('sim-market') && button('Faults', 'sim-market', () => ({ market: market.name, ...latest().traits })),
    button(market.selfHelp ? 'Lift self-help' : 'Self-help', 'self-help',
      () => ({ market: market.name, state: market.selfHelp ? 'off' : 'on' })),
  ], 'right'],
], { key: market => market.name, empty: 'This venue has no away markets.' });

const childTable = () => table([
  ['Child', child => child.id, 'right'],
  ['Order', child => orderLink(child.orderId), 'right'],
  ['Market', child => child.market],
  ['Qty', child => number(child.quantity), 'right'],
  ['Price', child => child.price, 'right'],
  ['Held', child => some(child.left), 'right'],
  ['State', child => child.doubt
    ? span('bad', `In doubt: ${child.doubt}`)
    : `${child.stay}${child.recalled ? ', recalled' : ''}`, 'prose'],
  ['', child => child.doubt && button('Resolve', 'resolve', () => ({ id: child.id })), 'right'],
], { key: child => child.id, empty: 'No child is out.' });

const eventTable = () => table([
  ['Time', event => time(event.happenedAt, 0)],
  ['Market', event => event.market],
  ['Event', event => event.kind],
  ['Detail', event => [event.childId && `Child ${event.childId}: `, event.text, event.operator && ` (${event.operator})`], 'prose'],
], { empty: 'No trouble so far.' });

export function routingPage(signal) {
  const [markets, children, events] = [marketTable(), childTable(), eventTable()];
  const strategies = table([['Strategy', ({ figures }) => figures.strategy], ...FIGURES], { empty: 'Nothing was routed today.' });
  let report = [];

  live(signal, async () => {
    report = await read(`/api/reports/routing?date=${date((await read('/api/overview')).marketTime)}`);
    strategies.show(report.filter(figures => figures.market === 'all').map(figures => ({ figures })));
  }, FIGURES_PERIOD_MILLIS);
  live(signal, async () => {
    const [routing, simulated] = await Promise.all([read('/api/routing'), offers('sim-markets') ? read('/api/sim/markets') : []]);
    markets.show(routing.markets.map(market => ({
      ...market,
      figures: report.find(figures => figures.market === market.name && figures.strategy === 'all'),
      traits: simulated.find(each => each.name === market.name)?.traits,
    })));
    children.show(routing.children.sort((a, b) => Boolean(b.doubt) - Boolean(a.doubt)));
    events.show(routing.events.reverse());
  });

  return [
    panel("Away markets, with today's figures", { id: 'markets' }, markets.element),
    row('',
      panel('Open children', { id: 'children' }, children.element),
      column('',
        panel('Strategies today', { id: 'strategies' }, strategies.element),
        panel('Latest events', { id: 'events' }, events.element))),
  ];
}
