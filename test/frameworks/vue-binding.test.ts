import '../../elements/index.js';
import { testHydration } from './bindings/hydration.js';
import { testLoading } from './bindings/loading.js';
import { testMessages } from './bindings/messages.js';
import { testPaths } from './bindings/paths.js';
import { vue } from './bindings/vue.js';
import { testStays } from './bindings/stays.js';

describe('the Vue binding', () => {
  describe('stays', () => testStays(vue));
  describe('slow content', () => testLoading(vue));
  describe('messages', () => testMessages(vue));
  describe('paths', () => testPaths(vue));
  describe('hydration', () => testHydration(vue));
});
