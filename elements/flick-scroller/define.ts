import { define } from '../dom/define.js';
import { FlickScrollerElement } from './flick-scroller.js';

define('flick-scroller', FlickScrollerElement);

export { FlickScrollerElement };
