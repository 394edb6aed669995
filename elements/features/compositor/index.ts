// Hands each glide to the browser whole, so that it keeps moving while script is busy.
import { scrollerFeatures } from '../../flick-scroller/plugins.js';
import { Compositor } from './compositor.js';
import { CAN_FLY } from './engines.js';
import { styles } from './styles.js';

scrollerFeatures.add({
  name: 'compositor',
  styles,
  plugInto: (scroller) => (CAN_FLY ? new Compositor(scroller) : {}),
});
