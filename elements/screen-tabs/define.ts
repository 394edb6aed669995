import { define } from '../dom/define.js';
import '../screen-space/define.js';
import { ScreenTabsElement } from './screen-tabs.js';

define('screen-tabs', ScreenTabsElement);

export { ScreenTabsElement };
