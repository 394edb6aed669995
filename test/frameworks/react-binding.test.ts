import '../../elements/index.js';
import { react } from './bindings/react.js';
import { testStays } from './bindings/stays.js';

describe("React's Space and Screen", () => testStays(react));
