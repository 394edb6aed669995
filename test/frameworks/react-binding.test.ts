import '../../elements/index.js';
import { testHydration } from './bindings/hydration.js';
import { testLoading } from './bindings/loading.js';
import { testMessages } from './bindings/messages.js';
import { testPaths } from './bindings/paths.js';
import { react } from './bindings/react.js';
import { testStays } from './bindings/stays.js';

describe('the React binding', () => {
  describe('stays', () => testStays(react));
  describe('slow content', () => testLoading(react));
  describe('messages', () => testMessages(react));
  describe('paths', () => testPaths(react));
  describe('hydration', () => testHydration(react));
});
