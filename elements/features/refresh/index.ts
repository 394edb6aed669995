// The `refresh` attribute: a pull past a scroller's start fires `flick-refresh`.
import { scrollerFeatures } from '../../flick-scroller/plugins.js';
import { Refresh } from './refresh.js';
import { styles } from './styles.js';

export { FlickRefreshEvent } from './events.js';

scrollerFeatures.add({ name: 'refresh', styles, plugInto: (scroller) => new Refresh(scroller) });
