import { expect } from '@open-wc/testing';
import { MessageBundle } from './message-bundle.js';

function filled(Class, messages, parent?) {
  const bundle = new Class();
  bundle.init(null, 'test', messages, parent);
  return bundle;
}

describe('a subclass of MessageBundle', () => {
  class Bracketed extends MessageBundle {
    getResourceString(key, reportMissing) {
      const text = key === 'extra' ? 'More {0}' : super.getResourceString(key, reportMissing);
      return text && `[${text}]`;
    }
  }

  it('has its getResourceString heeded, by its children too', () => {
    const bundle = filled(Bracketed, { hi: 'Hi {0}' });
    const child = filled(MessageBundle, { bye: 'Bye' }, bundle);
    expect([bundle.get('hi', 'Ann'), bundle.xlate('extra|~tea'), bundle.getAll('h')]).to.eql([
      '[Hi Ann]',
      '[More tea]',
      ['[Hi {0}]'],
    ]);
    expect([child.get('hi'), child.get('bye'), child.exists('extra')]).to.eql([
      '[Hi {0}]',
      'Bye',
      true,
    ]);
  });

  it('has its getSuffix heeded', () => {
    class Dual extends MessageBundle {
      getSuffix(args) {
        return args[0] === 2 ? '.pair' : super.getSuffix(args);
      }
    }
    const bundle = filled(Dual, { 'eggs.pair': 'a pair', 'eggs.n': '{0} eggs' });
    expect([bundle.get('eggs', 2), bundle.get('eggs', 3)]).to.eql(['a pair', '3 eggs']);
  });
});
