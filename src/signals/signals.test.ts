import { expect } from '@open-wc/testing';
import { reportedBy } from '../../test/helpers/reports.js';
import { closeAll } from './closeable.js';
import { Signal } from './signal.js';
import { Value } from './value.js';

describe('Signal', () => {
  it('skips a listener closed during an emission, and defers one connected during it', () => {
    const signal = new Signal();
    const heard = [];
    const first = signal.connect(() => {
      first.close();
      second.close();
      signal.connect((event) => heard.push(`late ${event}`));
    });
    const second = signal.connect((event) => heard.push(`second ${event}`));
    signal.emit(1);
    signal.emit(2);
    expect(heard).to.eql(['late 2']);
  });

  it('tells its owner of the first and the last listener only', () => {
    const demand = [];
    const signal = new Signal(() => demand.push(signal.hasConnections()));
    const connections = [signal.connect(() => {}), signal.connect(() => {})];
    for (const connection of [...connections, ...connections]) connection.close();
    expect(demand).to.eql([true, false]);
  });

  it('refuses a listener that is no function', () => {
    expect(() => new Signal().connect(undefined)).to.throw('must be a function');
  });
});

describe('Value', () => {
  it('notifies of changes only', () => {
    const value = new Value(1);
    const heard = [];
    value.connectNotify((now, before) => heard.push([now, before]));
    value.update(1);
    expect(value.update(2)).to.equal(1);
    expect(heard).to.eql([
      [1, undefined],
      [2, 1],
    ]);
  });
});

describe('closeAll', () => {
  it('closes objects and functions, past one that throws', async () => {
    const closed = [];
    const items = [
      () => closed.push('function'),
      () => JSON.parse('{'),
      { close: () => closed.push('object') },
    ];
    expect(await reportedBy(() => closeAll(items))).to.have.length(1);
    expect(closed).to.eql(['object', 'function']);
    expect(items).to.eql([]);
  });
});
