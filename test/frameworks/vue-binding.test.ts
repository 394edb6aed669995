import '../../elements/index.js';
import { vue } from './bindings/vue.js';
import { testStays } from './bindings/stays.js';

describe("Vue's Space and Screen", () => testStays(vue));
