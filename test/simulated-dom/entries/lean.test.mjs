import 'screen-space/lean';
import { pageIn } from '../page.mjs';
import { testTags } from '../tags.mjs';

testTags(pageIn(window));
