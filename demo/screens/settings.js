import { save } from '../game/save.js';
import { space } from './page.js';

const LANGUAGES = ['en', 'de', 'ru', 'ar'];
const root = document.documentElement;

if (!LANGUAGES.includes(save.language.get())) save.language.update('en');

// The texts follow `lang`. Transitions, swipes and scrollers follow `dir`.
save.language.connectNotify((lang) =>
  Object.assign(root, { lang, dir: lang === 'ar' ? 'rtl' : 'ltr' }),
);
save.theme.connectNotify((theme) => {
  root.dataset.theme = theme;
});

space.onWake('settings', (screen) => {
  const form = screen.querySelector('form');
  form.elements.language.value = save.language.get();
  form.elements.theme.value = save.theme.get();
  form.elements.meter.checked = save.meter.get();
  form.onchange = ({ target }) =>
    save[target.name]?.update(target.type === 'checkbox' ? target.checked : target.value);
  form.onsubmit = (event) => event.preventDefault();
  screen.querySelector('#count').oninput = ({ target }) => {
    screen.querySelector('.sample').args = [target.valueAsNumber];
  };
});
