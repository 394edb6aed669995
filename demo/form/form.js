// The fields are the one place where the answers are. They are in no template, so Back keeps them.
const DRAFT = 'cabin draft';

const space = document.querySelector('screen-space');
const steps = [...space.querySelectorAll('form[data-step]')];
const order = [...space.querySelectorAll('game-screen')].map((screen) =>
  screen.getAttribute('name'),
);
const screenOf = (step) => step.closest('game-screen').getAttribute('name');
const readAnswers = () => new URLSearchParams(steps.flatMap((step) => [...new FormData(step)]));

/** Where storage is forbidden, a reload goes back to the first step. */
function withStorage(action) {
  try {
    return action(sessionStorage);
  } catch {
    return null;
  }
}

function restore(draft) {
  for (const field of steps.flatMap((step) => [...step.querySelectorAll('[name]')])) {
    const isTick = field.matches('[type=checkbox], [type=radio]');
    if (isTick) field.checked = draft.getAll(field.name).includes(field.value);
    else field.value = draft.get(field.name) ?? field.value;
  }
}

function today() {
  const now = new Date();
  return new Date(now - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

space.querySelector('[name=Arrival]').min = today();
restore(new URLSearchParams(withStorage((storage) => storage.getItem(DRAFT)) ?? ''));
space.addEventListener('input', () =>
  withStorage((storage) => storage.setItem(DRAFT, readAnswers())),
);

// Forward, a reload and a typed URL pass no Next button, but they all come through here.
space.addEventListener('screen-open', (event) => {
  const earlier = steps.filter((step) => order.indexOf(screenOf(step)) < order.indexOf(event.name));
  const missing = earlier.find((step) => !step.checkValidity());
  if (missing) event.redirect(screenOf(missing));
});

space.onWake('review', (review) => {
  const answers = readAnswers();
  const line = (tag, textContent) => Object.assign(document.createElement(tag), { textContent });
  for (const name of new Set(answers.keys())) {
    const value = answers.getAll(name).join(', ').trim();
    if (value) review.querySelector('dl').append(line('dt', name), line('dd', value));
  }
  review.querySelector('#book').onclick = () => review.querySelector('dialog').showModal();
});
