import { define } from '../shared/define.js';
import { FlickScrollerElement } from './flick-scroller.js';

define('flick-scroller', FlickScrollerElement);

export { FlickScrollerElement };

declare global {
  interface HTMLElementTagNameMap {
    'flick-scroller': FlickScrollerElement;
  }
}
