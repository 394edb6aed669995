// Fills the screens of tv.html. Focus, scrolling and Back need no script.
import { filmOf, FILMS, SHELF_NAMES } from './films.js';
import { keptIds, setKept } from './my-list.js';
import { drawScenery } from './scenery.js';

const space = document.querySelector('screen-space');

const stamp = (id) =>
  document.importNode(document.getElementById(id).content.firstElementChild, true);

/** Gives a part of the page a film's picture and texts, and points its buttons at that film. */
function show(part, film) {
  drawScenery(part.querySelector('.art'), film);
  const texts = {
    'h1, .name': film.title,
    '.blurb': film.blurb,
    '.shelf': film.shelf,
    '.facts': `${film.minutes} min · No narration`,
  };
  for (const [selector, text] of Object.entries(texts)) part.querySelector(selector)?.append(text);
  for (const button of part.querySelectorAll('[data-screen-add]')) {
    button.dataset.screenParams = `id=${film.id}`;
  }
}

function tileOf(film) {
  const tile = stamp('tile');
  show(tile, film);
  tile.dataset.screenParams = `id=${film.id}`;
  return tile;
}

function addRow(name, films) {
  const section = document.getElementById('rows').appendChild(stamp('row'));
  const row = section.querySelector('flick-scroller');
  section.querySelector('h2').textContent = name;
  row.append(...films.map(tileOf));
  return row;
}

show(document.querySelector('.hero'), FILMS[0]);
const [firstRow] = SHELF_NAMES.map((name) =>
  addRow(
    name,
    FILMS.filter((film) => film.shelf === name),
  ),
);
const keptFilms = keptIds().flatMap((id) => FILMS.find((film) => film.id === id) ?? []);
const myList = addRow('My list', keptFilms);
myList.parentElement.hidden = !keptFilms.length;
firstRow.parentElement.after(myList.parentElement);

// A film can have two tiles, and it is the pressed one whose picture travels to the details.
space.addEventListener('click', ({ target }) => {
  const pressed = target.closest('[data-screen-add=film]');
  if (!pressed) return;
  space.querySelector('.tile [data-screen-shared]')?.removeAttribute('data-screen-shared');
  pressed.querySelector('.art')?.setAttribute('data-screen-shared', 'art');
});

space.onWake('all', (screen) => {
  const byTitle = [...FILMS].sort((a, b) => a.title.localeCompare(b.title));
  screen.querySelector('.grid').append(...byTitle.map(tileOf));
  screen.querySelector('.tile').autofocus = true;
});

space.onWake('player', (screen) => show(screen, filmOf(screen.params.id)));

space.onWake('film', (screen) => {
  const film = filmOf(screen.params.id);
  const keep = screen.querySelector('.keep');
  const keptTile = () => myList.querySelector(`[data-screen-params="id=${film.id}"]`);
  show(screen, film);
  screen.dataset.light = film.light;
  keep.setAttribute('aria-pressed', !!keptTile());
  keep.onclick = () => {
    setKept(film.id, !keptTile());
    if (keptTile()) keptTile().remove();
    else myList.append(tileOf(film));
    myList.parentElement.hidden = !myList.children.length;
    keep.setAttribute('aria-pressed', !!keptTile());
  };
});

async function askToExit() {
  if ((await space.ask('exit')) !== 'yes') return;
  // Each platform closes an app in its own way: see docs/controls.md.
  if (window.tizen) window.tizen.application.getCurrentApplication().exit();
  else space.add('closed');
}

document.getElementById('exit').onclick = askToExit;
space.addEventListener('screen-exit', (event) => {
  event.preventDefault();
  askToExit();
});
