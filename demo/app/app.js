const { TRAILS } = window;
const $ = (selector) => document.querySelector(selector);
const cardOf = (trail) => fill($('#card').content.firstElementChild.cloneNode(true), trail);
const isShort = matchMedia('(max-height: 480px)');
let isSignedIn = false;

function fill(element, trail) {
  for (const part of element.querySelectorAll('[data-field]')) {
    part.textContent = trail[part.dataset.field];
  }
  element.style.setProperty('--hue', trail.hue);
  element.dataset.screenParams = `id=${trail.id}`;
  return element;
}
function filter() {
  const kinds = new FormData($('#kinds')).getAll('kind');
  for (const [id, card] of document.querySelectorAll('#results .card').entries()) {
    card.hidden = kinds.length > 0 && !kinds.includes(TRAILS[id].kind);
  }
}
function showResults() {
  $('#results').append(...TRAILS.map(cardOf));
  filter();
}
function fitSheet() {
  $('[name=filter]').sheet = isShort.matches ? '0.9' : '0.45 0.7';
}
async function fetchNews() {
  await new Promise((resolve) => setTimeout(resolve, 800));
  $('#latest').prepend($('#latest').lastElementChild);
}
function guard(event) {
  if (event.name === 'account' && !isSignedIn) event.redirect('sign-in');
  if (event.name === 'trail' && !TRAILS[event.params.id]?.about) event.redirect('not-found');
}

$('#latest').append(...TRAILS.map(cardOf));
$('#kinds').addEventListener('change', filter);
// After Back from another page, the browser ticks the boxes again, and fires no `change`.
addEventListener('pageshow', () => setTimeout(filter));
isShort.addEventListener('change', fitSheet);
fitSheet();
$('#feed').addEventListener('flick-refresh', (event) => event.waitUntil(fetchNews()));
document.addEventListener('click', ({ target }) => {
  if (target.matches('#sign-in, #sign-out')) isSignedIn = target.id === 'sign-in';
});
document.addEventListener('screen-open', guard, true);
$('[name=explore]').onWake('all', showResults);
for (const tab of document.querySelectorAll('screen-tabs > screen-space')) {
  tab.onWake('trail', (screen) => fill(screen, TRAILS[screen.params.id]));
}
