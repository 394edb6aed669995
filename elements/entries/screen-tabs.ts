import '../features/nesting/index.js';

export { ScreenTabsElement } from '../screen-tabs/define.js';
