import { expect } from '@open-wc/testing';

/**
 * The plain form of a method changes nothing. The `result` and `Local` forms give the same answer
 * in the very object, also when `result` is the receiver or an argument.
 */
export function expectThreeForms(receiver, name, ...args) {
  const Type = receiver.constructor;
  const before = new Type(receiver);
  const expected = receiver[name](...args);
  const expectIn = (target, returned) => expect(returned, name).to.equal(target).and.eql(expected);
  expect(expected, name).not.to.equal(receiver);

  const result = new Type();
  expectIn(result, receiver[name](...args, result));
  expect(receiver, name).to.eql(before);

  const own = new Type(receiver);
  expectIn(own, own[name](...args, own));

  const local = new Type(receiver);
  expectIn(local, local[`${name}Local`](...args));

  if (args[0] instanceof Type) {
    const operand = new Type(args[0]);
    expectIn(operand, receiver[name](operand, ...args.slice(1), operand));
  }
}
