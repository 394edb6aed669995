// Each module attaches itself to the screens of index.html.
import './screens/title.js';
import './screens/levels.js';
import './screens/play.js';
import './screens/dialogs.js';
import './screens/shop.js';
import './screens/item.js';
import './screens/leaderboard.js';
import './screens/settings.js';
import './screens/wallet.js';
import './screens/meter.js';
